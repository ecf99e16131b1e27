@ Stores enough to exceed the memory that history may take.
        .global main
main:   ldr r0, =3600000
again:  stmdb sp, {r0, r1, r2, r3}
        subs r0, r0, #1
        bne again
        bx lr
