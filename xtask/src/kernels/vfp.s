@ The floating point of every Pi. It prints d0 and FPSCR in hex after each experiment.
        .cpu arm1176jzf-s
        .fpu vfp
        .syntax unified
        .data
        .align 3
two:    .double 2.0
tiny:   .float 2e-38
format: .asciz "%08x%08x %08x\n"

        .text
        .global main
main:   push {r4, lr}
        vpush {d8}
        ldr r0, =two
        vldr d8, [r0]           @ it must outlive every call, and the kernel's work in them
        bl show                 @ the state in which a process starts

        mov r4, #0              @ each rounding mode
round:  vmsr fpscr, r4
        vsqrt.f64 d1, d8
        vadd.f64 d2, d1, d8
        vdiv.f64 d0, d8, d2
        vmla.f64 d0, d1, d2
        bl show
        vsqrt.f64 d1, d8
        vneg.f64 d1, d1
        vcvt.f32.f64 s0, d1
        vcvtr.s32.f64 s1, d1
        bl show
        add r4, r4, #1 << 22
        cmp r4, #1 << 24
        bne round

        bl shrink               @ a result too small to be normal
        mov r0, #1 << 24        @ and the same, flushed to zero
        vmsr fpscr, r0
        bl shrink

        vsub.f64 d1, d8, d8
        vdiv.f64 d0, d8, d1     @ infinity
        bl show
        vsub.f64 d1, d8, d8
        vdiv.f64 d0, d1, d1     @ not a number
        vcmp.f64 d0, d8
        bl show

        vcvt.s32.f64 s0, d8
        vmov r0, s0
        vpop {d8}
        pop {r4, pc}

shrink: ldr r0, =tiny
        vldr s1, [r0]
        vcvt.f32.f64 s2, d8
        vdiv.f32 s0, s1, s2
@ Prints d0 and FPSCR, and clears the exception flags.
show:   push {r4, lr}
        vmrs r3, fpscr
        bic r0, r3, #0xff
        vmsr fpscr, r0
        vmov r2, r1, d0
        ldr r0, =format
        bl printf
        mov r0, #0
        bl fflush
        pop {r4, pc}
