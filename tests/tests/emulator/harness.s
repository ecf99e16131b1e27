@ Runs each entry of `cases` on its STATES states, over and over, so that the last time round it is
@ translated. Then it writes what that round left: r0 to r14 and the CPSR for each state, followed
@ by the scratch memory. A case is entered with its state at r0, and ends with `b capture`.
        .syntax unified
        .global _start
_start: ldr     r4, =cases
next_case:
        mov     r5, #0
next_run:
        and     r2, r5, #STATES - 1
        ldm     r4, {r1, r3}
        add     r0, r3, r2, lsl #6
        ldr     r3, =results
        add     r3, r3, r2, lsl #6
        ldr     r6, =progress
        stm     r6, {r3, r4, r5}
        ldr     r2, [r0, #60]
        msr     cpsr_fs, r2
        bx      r1

capture:
        mcr     p15, 0, r0, c13, c0, 2  @ The one place to put a register while none is free.
        ldr     r0, =progress
        ldr     r0, [r0]
        stmib   r0, {r1-r14}
        mrc     p15, 0, r1, c13, c0, 2
        str     r1, [r0]
        mrs     r1, cpsr
        str     r1, [r0, #60]

        ldr     r6, =progress
        ldm     r6, {r3, r4, r5}
        add     r5, r5, #1
        cmp     r5, #RUNS
        bne     next_run

        mov     r0, #1
        ldr     r1, =results
        mov     r2, #64 * STATES + SCRATCH_SIZE
        mov     r7, #4
        svc     #0
        ldr     r0, [r4, #8]!
        cmp     r0, #0
        bne     next_case
        mov     r7, #1
        svc     #0
        .ltorg

        .data
progress:
        .space  12
        .balign 8
results:
        .space  64 * STATES
scratch:
