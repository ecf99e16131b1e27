@ Changes enough words to exceed the memory that history may take.
        .global main
main:   push {r4, lr}
        mov r4, #60
sweep:  mov r0, r4
        mov r1, r4
        mov r2, r4
        mov r3, r4
        ldr r12, =cells
        add lr, r12, #0x100000
again:  stm r12!, {r0, r1, r2, r3}
        cmp r12, lr
        bne again
        subs r4, r4, #1
        bne sweep
        mov r0, #0
        pop {r4, pc}

        .bss
cells:  .space 0x100000
