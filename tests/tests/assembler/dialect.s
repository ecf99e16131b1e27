# Features of the GNU dialect whose bytes are easy to get wrong. It is never run.
count	.req r5
	.equ STEP, 010
	.global main
main:	PUSH {r4-r6, lr}; push {lr}; pop {pc}; push {sp}; stmfd sp!, {r0}
	ldreqb count, [fp, #-STEP]!	// divided syntax
	addnes r0, r1; smulleqs r0, r1, r2, r3; ldmeqfd sp!, {r0, r1}
	mov r0, #-1; add r0, #-4; cmp r0, #-2; and r0, r0, #0xffffff00; adc r0, r0, #-2
	mov r0, #'c'; mov r0, #'\n'; mov r0, #1 + 2 | 4; mov r0, #!0
	lsl r0, #2; asr r0, r1, #32; rrx r0, r1; neg r0, r1; mul r0, r1; swi 0
	mov r0, #finish - main; ldr r0, [r1, #LATER]; ldr r0, [r1, #-0]
1:	ldr r0, =#44; ldr r0, =-44; ldr r0, =0x12345; ldr r1, =0x12345
	ldr r0, =message + 1; ldr r1, =message + 1; ldr r2, =outside
	bne 1b; b 1f; bl outside; bleq main; adr r0, main; adr r0, finish
1:	ldr r0, finish; ldrh r0, 1b
	ldr r0, =0x54321
	.ltorg
	ldr r0, =0x54321
	nop
	.ltorg
finish:	.word message - ., finish - main, outside + 4, shared, hidden
	.ascii "odd"
	.align 4
	.equ LATER, 12
	.set STEP, STEP + 1
	.byte STEP

	.section .rodata
message: .asciz "tab\t\101\x42\"@;", "two"
	.balign 8, 0xff
	.data
	.short 1, -1
	.space 3, 7
	.quad -2
	.comm shared, 8, 4
	.local hidden
	.comm hidden, 4, 4
