@ Runs each entry of `cases` on each of `states`, and writes a record of what it left.
@ A state and a record both hold d0 to d31, the FPSCR, the CPSR, r0 and r1, and then the memory that
@ r2 points into. A record also has r2 as the case left it.
        .syntax unified
        .cpu    cortex-a7
        .fpu    vfpv4
        .global _start
_start: ldr     r8, =cases
next_case:
        ldr     r9, =states
        ldr     r10, =records
next_state:
        add     r0, r9, #MEMORY
        add     r2, r10, #MEMORY
        vldm    r0, {d0-d7}
        vstm    r2, {d0-d7}
        add     r2, r2, #32
        vldm    r9!, {d0-d15}
        vldm    r9!, {d16-d31}
        ldm     r9!, {r4, r5}
        ldm     r9, {r0, r1}
        vmsr    fpscr, r4
        msr     apsr_nzcvq, r5
        ldr     r3, [r8]
        blx     r3
        vmrs    r4, fpscr
        mrs     r5, apsr
        vstm    r10!, {d0-d15}
        vstm    r10!, {d16-d31}
        stm     r10!, {r4, r5}
        stm     r10, {r0, r1, r2}
        add     r9, r9, #RECORD - 264
        add     r10, r10, #RECORD - 264
        ldr     r3, =states + STATES * RECORD
        cmp     r9, r3
        bne     next_state

        mov     r0, #1
        ldr     r1, =records
        ldr     r2, =STATES * RECORD
        mov     r7, #4
        svc     #0
        ldr     r0, [r8, #4]!
        cmp     r0, #0
        bne     next_case
        mov     r7, #1
        svc     #0
        .ltorg

        .lcomm  records, STATES * RECORD
