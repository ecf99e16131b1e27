@ What needs layout or the linker, among ARMv7's instructions and floating point.
        .cpu cortex-a7
        .fpu vfpv4
start:  movw r0, #:lower16:far
        movt r0, #:upper16:far
        movw r1, :lower16:.Lnear - 32768
        movt r1, :upper16:.Lnear - 32768
        movw r2, #:lower16:outside + 32767
        movt r2, #:upper16:outside + 32767
        movw r3, #:lower16:(far - (1f + 8))
        movt r3, #:upper16:(far - (1f + 8))
1:      add r3, pc, r3
        movw r4, #:lower16:(start - end)
        movt r4, #:upper16:(start - end)
        movw r5, #:lower16:later
        mov r6, #later

total   .req d9
        vldr total, pi
        vstr s1, [sp, #-offset]
        .unreq total

@ A double is aligned, and the next word takes the gap.
        vldr s0, =5
        vldr d0, =0x123456789abcdef0
        ldr r0, =0x12345
        vldr d1, =0x123456789abcdef0
        vldr s1, =far
        vldr d2, =-1
        .ltorg
pi:     .double 3.14159265358979323846
        vldr d0, pi
        nop
        ldr r0, =0x12345
        .ltorg
end:
        later = 0x4321
        offset = 1020

        .data
.Lnear: .float 1.5
        .double 4.9e-324
        .space 0x12340
far:    .word 0
