@ Calls with a plain branch, often enough for the interpreter to take its quickest way.
        .global main
main:   push {r4, lr}
        mov r4, #9
again:  mov lr, pc
        b count
        b again

count:  subs r4, r4, #1
        bxne lr
last:   mov r0, #0
        pop {r4, pc}
