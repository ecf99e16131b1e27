@ Should print 1 + 4 + 9 = 14, but one function breaks the calling convention.
        .data
format: .asciz "%d\n"
        .text
        .global main
main:   push {r4, r5, r6, lr}
        mov r4, #0              @ the sum
        mov r5, #1              @ the number to square
loop:   mov r0, r5
        bl square
        add r4, r4, r0
        add r5, r5, #1
        cmp r5, #3
        ble loop
report: ldr r0, =format
        mov r1, r4
        bl printf
        mov r0, #0
        pop {r4, r5, r6, pc}

square: mov r4, r0
        mul r0, r4, r4
        bx lr
