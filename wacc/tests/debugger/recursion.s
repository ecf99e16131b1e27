@ Recursion with no call-frame information, which branches to its own return address.
        .global main
main:   push {r4, lr}
        mov r0, #3
        bl count
        mov r1, #0
        ldr r0, [r1]
        pop {r4, pc}
count:  push {r4, lr}
        subs r0, r0, #1
        bmi done
        bl count
done:   add r0, r0, #1
        pop {r4, pc}
