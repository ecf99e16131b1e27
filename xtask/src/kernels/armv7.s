@ What the Pi 2 and later add. The first Pi stops at the first `movw`.
        .cpu cortex-a7
        .fpu vfpv4
        .syntax unified
        .data
format: .asciz "%08x %08x %08x\n"

        .text
        .global main
main:   push {r4, r5, r6, lr}
        movw r4, #0x5678
        movt r4, #0x9234
        mov r5, #77
        sdiv r1, r4, r5
        mls r2, r1, r5, r4
        udiv r3, r4, r5
        bl show

        mov r0, #0              @ neither hard case of division traps
        sdiv r1, r4, r0
        mov r2, #1 << 31
        mvn r0, #0
        sdiv r2, r2, r0
        rbit r3, r4
        bl show

        sbfx r1, r4, #20, #12
        ubfx r2, r4, #20, #12
        mov r3, r4
        bfi r3, r5, #4, #8
        bfc r3, #24, #4
        dmb ish
        bl show

        vmov.f64 d31, #3.0      @ the upper registers, and a product that is rounded only once
        vmov.f64 d16, #1.0
        vdiv.f64 d17, d16, d31
        vfms.f64 d16, d17, d31
        vmov r2, r1, d16
        vcvt.s32.f64 d17, d17, #16
        vmov r3, r0, d17
        bl show

        mov r0, #0
        pop {r4, r5, r6, pc}

show:   movw r0, #:lower16:format
        movt r0, #:upper16:format
        b printf
