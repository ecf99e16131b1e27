@ Maps a page, writes to it, and unmaps it.
        .global main
main:   push {r4, r5, r7, lr}
        mov r0, #0
        mov r1, #4096
        mov r2, #3
        mov r3, #0x22
        mov r7, #192
        svc #0
        mov r4, r0
        mov r5, #42
        mov r7, #91
        str r5, [r4]
        svc #0
gone:   pop {r4, r5, r7, pc}
