@ A little of everything that the assembler reads. It prints "7 55".
	.syntax unified
	.equ	LIMIT, (1 << 3) + 2
	.macro	store value, index=0, rest:vararg
	mov	r3, #\value
	str	r3, [r4, #4 * \index]
	.endm

	.section .rodata, "a", %progbits
format:	.asciz	"%d %d\n"
	.balign	4, 0
table:	.word	main, 2f - 1f, 'a', . - format
	.data
	.irp	number, 1, 2, 3
	.byte	\number
	.endr
	.rept	2
	.hword	0x1234
	.endr
	.fill	2, 4, 7
	.comm	shared, 8, 4
	.bss
cells:	.space	16

	.text
	.global	main
	.type	main, %function
	.weak	absent
main:	push	{r4-r6, lr}
	ldr	r4, =cells
	store	7, index=1
	mov	r2, #0
	.if	LIMIT > 5
	mov	r5, #LIMIT
	.else
	.error	"too small"
	.endif
1:	add	r2, r2, r5, lsl #0
	subs	r5, r5, #1
	bne	1b
2:	ldr	r1, [r4, #4]!
	smull	r5, r6, r1, r2
	ldrsh	r6, [r4], #-4
	uxtb	r6, r6, ror #8
	ldmia	r4, {r5, r6}
	adr	r3, 1b
	ldr	r0, =format
	bl	printf
	mov	r0, #0
	pop	{r4-r6, pc}
	.ltorg
	.size	main, . - main
