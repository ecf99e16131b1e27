@ Generated from wacc-rt/src by `just runtime`. Do not edit.
@ SHA-256 of the sources: 81c823301dab0e29a8d6d2f6a820b9cb8691d9fd4731e96b37717c0242b34de1
	.syntax	unified
	.eabi_attribute	67, "2.09"
	.cpu	arm1176jzf-s
	.eabi_attribute	6, 6
	.eabi_attribute	8, 1
	.eabi_attribute	9, 1
	.fpu	vfpv2
	.eabi_attribute	34, 1
	.eabi_attribute	68, 1
	.eabi_attribute	17, 1
	.eabi_attribute	20, 1
	.eabi_attribute	21, 1
	.eabi_attribute	23, 3
	.eabi_attribute	24, 1
	.eabi_attribute	25, 1
	.eabi_attribute	38, 1
	.eabi_attribute	14, 0
	.file	"wacc_rt.cde805ccde0cad84-cgu.0"

	.section	.text.__wacc_bad_char,"ax",%progbits
	.p2align	2
	.globl	__wacc_bad_char
	.type	__wacc_bad_char,%function
	.code	32
	.p2align	2
__wacc_bad_char:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm7failure15__wacc_bad_char6report17hfaaee0b714984548E
.Lfunc_end___wacc_bad_char:
.Ltmp0:
	.size	__wacc_bad_char, .Ltmp0-__wacc_bad_char
	.text

	.code	32
	.p2align	2
	.section	.text.__wacc_bad_index,"ax",%progbits
	.p2align	2
	.globl	__wacc_bad_index
	.type	__wacc_bad_index,%function
	.code	32
	.p2align	2
__wacc_bad_index:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm7failure16__wacc_bad_index6report17hd93dbfc9e5aa0c5fE
.Lfunc_end___wacc_bad_index:
.Ltmp1:
	.size	__wacc_bad_index, .Ltmp1-__wacc_bad_index
	.text

	.code	32
	.p2align	2
	.section	.text.__wacc_divide_by_zero,"ax",%progbits
	.p2align	2
	.globl	__wacc_divide_by_zero
	.type	__wacc_divide_by_zero,%function
	.code	32
	.p2align	2
__wacc_divide_by_zero:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm7failure21__wacc_divide_by_zero6report17hfdf91e500a73c1b9E
.Lfunc_end___wacc_divide_by_zero:
.Ltmp2:
	.size	__wacc_divide_by_zero, .Ltmp2-__wacc_divide_by_zero
	.text

	.code	32
	.p2align	2
	.section	.text.__wacc_null_pair,"ax",%progbits
	.p2align	2
	.globl	__wacc_null_pair
	.type	__wacc_null_pair,%function
	.code	32
	.p2align	2
__wacc_null_pair:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm7failure16__wacc_null_pair6report17h5d91db37e0fc9a6eE
.Lfunc_end___wacc_null_pair:
.Ltmp3:
	.size	__wacc_null_pair, .Ltmp3-__wacc_null_pair
	.text

	.code	32
	.p2align	2
	.section	.text.__wacc_old_bad_index,"ax",%progbits
	.p2align	2
	.globl	__wacc_old_bad_index
	.type	__wacc_old_bad_index,%function
	.code	32
	.p2align	2
__wacc_old_bad_index:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm7failure20__wacc_old_bad_index6report17hd0d9a4a71293abfeE
.Lfunc_end___wacc_old_bad_index:
.Ltmp4:
	.size	__wacc_old_bad_index, .Ltmp4-__wacc_old_bad_index
	.text

	.code	32
	.p2align	2
	.section	.text.__wacc_old_divide_by_zero,"ax",%progbits
	.p2align	2
	.globl	__wacc_old_divide_by_zero
	.type	__wacc_old_divide_by_zero,%function
	.code	32
	.p2align	2
__wacc_old_divide_by_zero:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm7failure25__wacc_old_divide_by_zero6report17h7c1e74e4744f01caE
.Lfunc_end___wacc_old_divide_by_zero:
.Ltmp5:
	.size	__wacc_old_divide_by_zero, .Ltmp5-__wacc_old_divide_by_zero
	.text

	.code	32
	.p2align	2
	.section	.text.__wacc_old_null_pair,"ax",%progbits
	.p2align	2
	.globl	__wacc_old_null_pair
	.type	__wacc_old_null_pair,%function
	.code	32
	.p2align	2
__wacc_old_null_pair:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm7failure20__wacc_old_null_pair6report17hb436e77098ad62cdE
.Lfunc_end___wacc_old_null_pair:
.Ltmp6:
	.size	__wacc_old_null_pair, .Ltmp6-__wacc_old_null_pair
	.text

	.code	32
	.p2align	2
	.section	.text.__wacc_old_overflow,"ax",%progbits
	.p2align	2
	.globl	__wacc_old_overflow
	.type	__wacc_old_overflow,%function
	.code	32
	.p2align	2
__wacc_old_overflow:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm7failure19__wacc_old_overflow6report17h74932578d46e1e1fE
.Lfunc_end___wacc_old_overflow:
.Ltmp7:
	.size	__wacc_old_overflow, .Ltmp7-__wacc_old_overflow
	.text

	.code	32
	.p2align	2
	.section	.text.__wacc_overflow,"ax",%progbits
	.p2align	2
	.globl	__wacc_overflow
	.type	__wacc_overflow,%function
	.code	32
	.p2align	2
__wacc_overflow:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm7failure15__wacc_overflow6report17h6c959daefe896cdaE
.Lfunc_end___wacc_overflow:
.Ltmp8:
	.size	__wacc_overflow, .Ltmp8-__wacc_overflow
	.text

	.code	32
	.p2align	2
	.section	.text._start,"ax",%progbits
	.p2align	2
	.globl	_start
	.type	_start,%function
	.code	32
	.p2align	2
_start:
	mov	r11, #0
	ldr	r0, [sp]
	add	r1, sp, #4
	bic	sp, sp, #7
	bl	main
	bic	sp, sp, #7
	bl	__wacc_exit
.Lfunc_end__start:
.Ltmp9:
	.size	_start, .Ltmp9-_start
	.text

	.code	32
	.p2align	2


	.section	".text.unlikely._ZN71_$LT$wacc_rt..arm..linux..Linux$u20$as$u20$wacc_rt..kernel..Streams$GT$4read17h2ebb898af061caeeE","ax",%progbits
	.p2align	2
	.type	_ZN71_$LT$wacc_rt..arm..linux..Linux$u20$as$u20$wacc_rt..kernel..Streams$GT$4read17h2ebb898af061caeeE,%function
	.code	32
_ZN71_$LT$wacc_rt..arm..linux..Linux$u20$as$u20$wacc_rt..kernel..Streams$GT$4read17h2ebb898af061caeeE:
	.fnstart
	.save	{r4, r7, r11, lr}
	push	{r4, r7, r11, lr}
	bl	_ZN7wacc_rt6output6Writer5flush17h852269d2a12c59d5E
	ldr	r0, .LCPI0_0
	mov	r7, #3
	add	r4, r0, #9
	b	.LBB0_3
.LBB0_1:
	cmn	r0, #11
	bicne	r0, r0, r0, asr #31
	popne	{r4, r7, r11, pc}
.LBB0_2:
	mov	r0, #0
	mov	r1, #1
	bl	_ZN7wacc_rt3arm5linux8wait_for17h9205954f83de7f8eE
.LBB0_3:
	mov	r0, #0
	mov	r1, r4
	mov	r2, #16384
	@APP
	svc	#0
	@NO_APP
	cmn	r0, #4
	bne	.LBB0_1
	b	.LBB0_3
	.p2align	2
.LCPI0_0:
	.long	_ZN7wacc_rt3arm5stdio6READER17h158b33b5e67b848dE
.Lfunc_end0:
	.size	_ZN71_$LT$wacc_rt..arm..linux..Linux$u20$as$u20$wacc_rt..kernel..Streams$GT$4read17h2ebb898af061caeeE, .Lfunc_end0-_ZN71_$LT$wacc_rt..arm..linux..Linux$u20$as$u20$wacc_rt..kernel..Streams$GT$4read17h2ebb898af061caeeE
	.fnend

	.section	.text._ZN7wacc_rt3arm10allocation23new_pair_from_new_cells17hd368ef74180ee446E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm10allocation23new_pair_from_new_cells17hd368ef74180ee446E,%function
	.code	32
_ZN7wacc_rt3arm10allocation23new_pair_from_new_cells17hd368ef74180ee446E:
	.fnstart
	.save	{r4, r5, r6, r7, r8, r9, r10, lr}
	push	{r4, r5, r6, r7, r8, r9, r10, lr}
	ldr	r10, .LCPI1_0
	mov	r9, r1
	mov	r8, r0
	ldr	lr, [r10, #8]
	ldr	r1, [r10, #12]
	sub	r1, r1, lr
	lsrs	r1, r1, #11
	beq	.LBB1_5
.LBB1_1:
	add	r1, lr, #2048
	cmp	lr, #0
	str	r1, [r10, #8]
	beq	.LBB1_7
	ldr	r7, [r10]
	add	r1, lr, #904
	add	r12, r1, #1024
	mov	r2, #16
	mov	r3, #0
.LBB1_3:
	add	r4, r12, r3
	add	r0, lr, r3
	add	r6, r4, #16
	str	r6, [r0, #1936]!
	mov	r5, r0
	str	r7, [r0, #104]
	add	r7, r4, #112
	mov	r1, r0
	str	r7, [r5, #96]!
	add	r7, r4, #96
	str	r5, [r0, #88]
	str	r7, [r1, #80]!
	mov	r5, r0
	str	r1, [r0, #72]
	add	r1, r4, #80
	str	r1, [r5, #64]!
	str	r5, [r0, #56]
	mov	r5, r0
	add	r1, r4, #64
	str	r1, [r5, #48]!
	str	r5, [r0, #40]
	mov	r5, r0
	add	r1, r4, #48
	sub	r2, r2, #1
	str	r1, [r5, #32]!
	str	r4, [r0, #-16]
	add	r1, r4, #32
	mov	r4, r0
	add	r7, lr, r2, lsl #7
	sub	r3, r3, #128
	str	r1, [r4, #16]!
	cmn	r3, #2048
	str	r5, [r0, #24]
	str	r4, [r0, #8]
	str	r0, [r0, #-8]
	bne	.LBB1_3
	ldr	r0, [lr]
	str	r0, [r10]
	mov	r0, lr
	strd	r8, r9, [lr]
	pop	{r4, r5, r6, r7, r8, r9, r10, pc}
.LBB1_5:
	mov	r0, #2048
	bl	_ZN7wacc_rt5arena14Arena$LT$_$GT$4grow17h38f05dd24a8633e8E
	cmp	r0, #0
	beq	.LBB1_7
	ldr	lr, [r10, #8]
	b	.LBB1_1
.LBB1_7:
	bl	__wacc_out_of_memory
	.p2align	2
.LCPI1_0:
	.long	_ZN7wacc_rt3arm10allocation4HEAP17hb35531975f9aeb65E
.Lfunc_end1:
	.size	_ZN7wacc_rt3arm10allocation23new_pair_from_new_cells17hd368ef74180ee446E, .Lfunc_end1-_ZN7wacc_rt3arm10allocation23new_pair_from_new_cells17hd368ef74180ee446E
	.fnend

	.section	.text._ZN7wacc_rt3arm5linux5abort17h4dd01eea7ef0f23fE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm5linux5abort17h4dd01eea7ef0f23fE,%function
	.code	32
_ZN7wacc_rt3arm5linux5abort17h4dd01eea7ef0f23fE:
	.fnstart
	.save	{r4, r7, r11, lr}
	push	{r4, r7, r11, lr}
	ldr	r4, .LCPI2_0
	mov	r7, #4
.LBB2_1:
	mov	r0, #2
	mov	r1, r4
	mov	r2, #53
	@APP
	svc	#0
	@NO_APP
	cmn	r0, #4
	beq	.LBB2_1
	cmn	r0, #11
	bne	.LBB2_4
	mov	r0, #2
	mov	r1, #4
	bl	_ZN7wacc_rt3arm5linux8wait_for17h9205954f83de7f8eE
	b	.LBB2_1
.LBB2_4:
	mov	r7, #20
	mov	r0, #0
	mov	r1, #0
	mov	r2, #0
	@APP
	svc	#0
	@NO_APP
	mov	r7, #37
	mov	r1, #6
	@APP
	svc	#0
	@NO_APP
	mov	r7, #248
	mov	r1, #0
.LBB2_5:
	mov	r0, #134
	@APP
	svc	#0
	@NO_APP
	b	.LBB2_5
	.p2align	2
.LCPI2_0:
	.long	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.16
.Lfunc_end2:
	.size	_ZN7wacc_rt3arm5linux5abort17h4dd01eea7ef0f23fE, .Lfunc_end2-_ZN7wacc_rt3arm5linux5abort17h4dd01eea7ef0f23fE
	.fnend

	.section	.text.unlikely._ZN7wacc_rt3arm5linux8wait_for17h9205954f83de7f8eE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm5linux8wait_for17h9205954f83de7f8eE,%function
	.code	32
_ZN7wacc_rt3arm5linux8wait_for17h9205954f83de7f8eE:
	.fnstart
	.save	{r7, lr}
	push	{r7, lr}
	.pad	#8
	sub	sp, sp, #8
	str	r0, [sp]
	uxth	r0, r1
	str	r0, [sp, #4]
	mov	r0, sp
	mov	r7, #168
	mov	r1, #1
	mvn	r2, #0
	@APP
	svc	#0
	@NO_APP
	add	sp, sp, #8
	pop	{r7, pc}
.Lfunc_end3:
	.size	_ZN7wacc_rt3arm5linux8wait_for17h9205954f83de7f8eE, .Lfunc_end3-_ZN7wacc_rt3arm5linux8wait_for17h9205954f83de7f8eE
	.fnend

	.section	.text.unlikely._ZN7wacc_rt3arm5stdio5flush17hb564267430bdab0eE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm5stdio5flush17hb564267430bdab0eE,%function
	.code	32
_ZN7wacc_rt3arm5stdio5flush17hb564267430bdab0eE:
	.fnstart
	b	_ZN7wacc_rt6output6Writer5flush17h852269d2a12c59d5E
.Lfunc_end4:
	.size	_ZN7wacc_rt3arm5stdio5flush17hb564267430bdab0eE, .Lfunc_end4-_ZN7wacc_rt3arm5stdio5flush17hb564267430bdab0eE
	.fnend

	.section	.text._ZN7wacc_rt3arm5stdio5print17h0f15db59b122b030E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm5stdio5print17h0f15db59b122b030E,%function
	.code	32
_ZN7wacc_rt3arm5stdio5print17h0f15db59b122b030E:
	.fnstart
	.save	{r4, r5, r6, r7, r11, lr}
	push	{r4, r5, r6, r7, r11, lr}
	ldr	r2, .LCPI5_1
	ldrb	r2, [r2]
	cmp	r2, #2
	bne	.LBB5_9
	ldr	lr, .LCPI5_0
	mov	r2, #255
	orr	r2, r2, #32512
	ldr	r3, [lr]
	and	r2, r3, r2
	rsb	r6, r2, #32768
	cmp	r1, r6
	bhs	.LBB5_9
	lsrs	r4, r1, #2
	add	r2, lr, r2
	and	r12, r1, #3
	beq	.LBB5_5
	add	r5, r2, #4
	mov	r6, r0
.LBB5_4:
	ldr	r7, [r6], #4
	subs	r4, r4, #1
	str	r7, [r5], #4
	bne	.LBB5_4
.LBB5_5:
	cmp	r12, #0
	beq	.LBB5_8
	mov	r4, #1020
	orr	r4, r4, #31744
	and	r4, r1, r4
	add	r0, r0, r4
	add	r2, r2, r4
	ldrb	r4, [r0]
	add	r2, r2, #4
	cmp	r12, #1
	strb	r4, [r2]
	beq	.LBB5_8
	cmp	r12, #2
	ldrb	r4, [r0, #1]
	ldrbne	r0, [r0, #2]
	strb	r4, [r2, #1]
	strbne	r0, [r2, #2]
.LBB5_8:
	add	r0, r3, r1
	@MEMBARRIER
	str	r0, [lr]
	pop	{r4, r5, r6, r7, r11, pc}
.LBB5_9:
	pop	{r4, r5, r6, r7, r11, lr}
	b	_ZN7wacc_rt6output6Writer14write_bytewise17hf1c36cda7cdc2523E
	.p2align	2
.LCPI5_0:
	.long	__stdout_ring
.LCPI5_1:
	.long	_ZN7wacc_rt3arm5stdio6WRITER17ha5da7ed4122470f6E.1
.Lfunc_end5:
	.size	_ZN7wacc_rt3arm5stdio5print17h0f15db59b122b030E, .Lfunc_end5-_ZN7wacc_rt3arm5stdio5print17h0f15db59b122b030E
	.fnend

	.section	.text.unlikely._ZN7wacc_rt3arm7failure15__wacc_bad_char6report17hfaaee0b714984548E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm7failure15__wacc_bad_char6report17hfaaee0b714984548E,%function
	.code	32
_ZN7wacc_rt3arm7failure15__wacc_bad_char6report17hfaaee0b714984548E:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	mov	r1, r0
	ldr	r0, .LCPI6_0
	bl	_ZN7wacc_rt3arm7failure16fail_with_number17h53118a92d9dabfbcE
	.p2align	2
.LCPI6_0:
	.long	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.2
.Lfunc_end6:
	.size	_ZN7wacc_rt3arm7failure15__wacc_bad_char6report17hfaaee0b714984548E, .Lfunc_end6-_ZN7wacc_rt3arm7failure15__wacc_bad_char6report17hfaaee0b714984548E
	.fnend

	.section	.text.unlikely._ZN7wacc_rt3arm7failure15__wacc_overflow6report17h6c959daefe896cdaE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm7failure15__wacc_overflow6report17h6c959daefe896cdaE,%function
	.code	32
_ZN7wacc_rt3arm7failure15__wacc_overflow6report17h6c959daefe896cdaE:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	ldr	r0, .LCPI7_0
	mov	r1, #52
	bl	_ZN7wacc_rt3arm7failure4fail17h3641b63aec9a3349E
	.p2align	2
.LCPI7_0:
	.long	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.3
.Lfunc_end7:
	.size	_ZN7wacc_rt3arm7failure15__wacc_overflow6report17h6c959daefe896cdaE, .Lfunc_end7-_ZN7wacc_rt3arm7failure15__wacc_overflow6report17h6c959daefe896cdaE
	.fnend

	.section	.text.unlikely._ZN7wacc_rt3arm7failure16__wacc_bad_index6report17hd93dbfc9e5aa0c5fE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm7failure16__wacc_bad_index6report17hd93dbfc9e5aa0c5fE,%function
	.code	32
_ZN7wacc_rt3arm7failure16__wacc_bad_index6report17hd93dbfc9e5aa0c5fE:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	mov	r1, r0
	ldr	r0, .LCPI8_0
	bl	_ZN7wacc_rt3arm7failure16fail_with_number17h53118a92d9dabfbcE
	.p2align	2
.LCPI8_0:
	.long	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.6
.Lfunc_end8:
	.size	_ZN7wacc_rt3arm7failure16__wacc_bad_index6report17hd93dbfc9e5aa0c5fE, .Lfunc_end8-_ZN7wacc_rt3arm7failure16__wacc_bad_index6report17hd93dbfc9e5aa0c5fE
	.fnend

	.section	.text.unlikely._ZN7wacc_rt3arm7failure16__wacc_null_pair6report17h5d91db37e0fc9a6eE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm7failure16__wacc_null_pair6report17h5d91db37e0fc9a6eE,%function
	.code	32
_ZN7wacc_rt3arm7failure16__wacc_null_pair6report17h5d91db37e0fc9a6eE:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	ldr	r0, .LCPI9_0
	mov	r1, #45
	bl	_ZN7wacc_rt3arm7failure4fail17h3641b63aec9a3349E
	.p2align	2
.LCPI9_0:
	.long	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.7
.Lfunc_end9:
	.size	_ZN7wacc_rt3arm7failure16__wacc_null_pair6report17h5d91db37e0fc9a6eE, .Lfunc_end9-_ZN7wacc_rt3arm7failure16__wacc_null_pair6report17h5d91db37e0fc9a6eE
	.fnend

	.section	.text.unlikely._ZN7wacc_rt3arm7failure16fail_with_number17h53118a92d9dabfbcE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm7failure16fail_with_number17h53118a92d9dabfbcE,%function
	.code	32
_ZN7wacc_rt3arm7failure16fail_with_number17h53118a92d9dabfbcE:
	.fnstart
	.save	{r4, r5, r6, lr}
	push	{r4, r5, r6, lr}
	ldr	r2, [r0]
	mov	r4, r1
	ldmib	r0, {r1, r5, r6}
	mov	r0, r2
	bl	_ZN7wacc_rt3arm5stdio5print17h0f15db59b122b030E
	mov	r0, r4
	bl	__wacc_print_int
	mov	r0, r5
	mov	r1, r6
	bl	_ZN7wacc_rt3arm7failure4fail17h3641b63aec9a3349E
.Lfunc_end10:
	.size	_ZN7wacc_rt3arm7failure16fail_with_number17h53118a92d9dabfbcE, .Lfunc_end10-_ZN7wacc_rt3arm7failure16fail_with_number17h53118a92d9dabfbcE
	.fnend

	.section	.text.unlikely._ZN7wacc_rt3arm7failure19__wacc_old_overflow6report17h74932578d46e1e1fE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm7failure19__wacc_old_overflow6report17h74932578d46e1e1fE,%function
	.code	32
_ZN7wacc_rt3arm7failure19__wacc_old_overflow6report17h74932578d46e1e1fE:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	ldr	r0, .LCPI11_0
	mov	r1, #82
	bl	_ZN7wacc_rt3arm7failure4fail17h3641b63aec9a3349E
	.p2align	2
.LCPI11_0:
	.long	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.8
.Lfunc_end11:
	.size	_ZN7wacc_rt3arm7failure19__wacc_old_overflow6report17h74932578d46e1e1fE, .Lfunc_end11-_ZN7wacc_rt3arm7failure19__wacc_old_overflow6report17h74932578d46e1e1fE
	.fnend

	.section	.text.unlikely._ZN7wacc_rt3arm7failure20__wacc_old_bad_index6report17hd0d9a4a71293abfeE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm7failure20__wacc_old_bad_index6report17hd0d9a4a71293abfeE,%function
	.code	32
_ZN7wacc_rt3arm7failure20__wacc_old_bad_index6report17hd0d9a4a71293abfeE:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	ldr	r1, .LCPI12_0
	ldr	r2, .LCPI12_1
	cmp	r0, #0
	movmi	r2, r1
	mov	r1, #44
	movmi	r1, #43
	mov	r0, r2
	bl	_ZN7wacc_rt3arm7failure4fail17h3641b63aec9a3349E
	.p2align	2
.LCPI12_0:
	.long	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.10
.LCPI12_1:
	.long	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.9
.Lfunc_end12:
	.size	_ZN7wacc_rt3arm7failure20__wacc_old_bad_index6report17hd0d9a4a71293abfeE, .Lfunc_end12-_ZN7wacc_rt3arm7failure20__wacc_old_bad_index6report17hd0d9a4a71293abfeE
	.fnend

	.section	.text.unlikely._ZN7wacc_rt3arm7failure20__wacc_old_null_pair6report17hb436e77098ad62cdE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm7failure20__wacc_old_null_pair6report17hb436e77098ad62cdE,%function
	.code	32
_ZN7wacc_rt3arm7failure20__wacc_old_null_pair6report17hb436e77098ad62cdE:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	ldr	r0, .LCPI13_0
	mov	r1, #49
	bl	_ZN7wacc_rt3arm7failure4fail17h3641b63aec9a3349E
	.p2align	2
.LCPI13_0:
	.long	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.11
.Lfunc_end13:
	.size	_ZN7wacc_rt3arm7failure20__wacc_old_null_pair6report17hb436e77098ad62cdE, .Lfunc_end13-_ZN7wacc_rt3arm7failure20__wacc_old_null_pair6report17hb436e77098ad62cdE
	.fnend

	.section	.text.unlikely._ZN7wacc_rt3arm7failure21__wacc_divide_by_zero6report17hfdf91e500a73c1b9E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm7failure21__wacc_divide_by_zero6report17hfdf91e500a73c1b9E,%function
	.code	32
_ZN7wacc_rt3arm7failure21__wacc_divide_by_zero6report17hfdf91e500a73c1b9E:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	ldr	r0, .LCPI14_0
	mov	r1, #40
	bl	_ZN7wacc_rt3arm7failure4fail17h3641b63aec9a3349E
	.p2align	2
.LCPI14_0:
	.long	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.12
.Lfunc_end14:
	.size	_ZN7wacc_rt3arm7failure21__wacc_divide_by_zero6report17hfdf91e500a73c1b9E, .Lfunc_end14-_ZN7wacc_rt3arm7failure21__wacc_divide_by_zero6report17hfdf91e500a73c1b9E
	.fnend

	.section	.text.unlikely._ZN7wacc_rt3arm7failure25__wacc_old_divide_by_zero6report17h7c1e74e4744f01caE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm7failure25__wacc_old_divide_by_zero6report17h7c1e74e4744f01caE,%function
	.code	32
_ZN7wacc_rt3arm7failure25__wacc_old_divide_by_zero6report17h7c1e74e4744f01caE:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	ldr	r0, .LCPI15_0
	mov	r1, #44
	bl	_ZN7wacc_rt3arm7failure4fail17h3641b63aec9a3349E
	.p2align	2
.LCPI15_0:
	.long	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.13
.Lfunc_end15:
	.size	_ZN7wacc_rt3arm7failure25__wacc_old_divide_by_zero6report17h7c1e74e4744f01caE, .Lfunc_end15-_ZN7wacc_rt3arm7failure25__wacc_old_divide_by_zero6report17h7c1e74e4744f01caE
	.fnend

	.section	.text.unlikely._ZN7wacc_rt3arm7failure4fail17h3641b63aec9a3349E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm7failure4fail17h3641b63aec9a3349E,%function
	.code	32
_ZN7wacc_rt3arm7failure4fail17h3641b63aec9a3349E:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	bl	_ZN7wacc_rt3arm5stdio5print17h0f15db59b122b030E
	mov	r0, #255
	bl	__wacc_exit
.Lfunc_end16:
	.size	_ZN7wacc_rt3arm7failure4fail17h3641b63aec9a3349E, .Lfunc_end16-_ZN7wacc_rt3arm7failure4fail17h3641b63aec9a3349E
	.fnend

	.section	.text.unlikely._ZN7wacc_rt3arm7process5abort17h97f9e35b511920bcE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm7process5abort17h97f9e35b511920bcE,%function
	.code	32
_ZN7wacc_rt3arm7process5abort17h97f9e35b511920bcE:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	bl	_ZN7wacc_rt3arm5stdio5flush17hb564267430bdab0eE
	bl	_ZN7wacc_rt3arm5linux5abort17h4dd01eea7ef0f23fE
.Lfunc_end17:
	.size	_ZN7wacc_rt3arm7process5abort17h97f9e35b511920bcE, .Lfunc_end17-_ZN7wacc_rt3arm7process5abort17h97f9e35b511920bcE
	.fnend

	.section	".text.unlikely._ZN7wacc_rt5arena14Arena$LT$_$GT$4grow17h38f05dd24a8633e8E","ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt5arena14Arena$LT$_$GT$4grow17h38f05dd24a8633e8E,%function
	.code	32
_ZN7wacc_rt5arena14Arena$LT$_$GT$4grow17h38f05dd24a8633e8E:
	.fnstart
	.save	{r7, lr}
	push	{r7, lr}
	ldr	lr, .LCPI18_0
	mov	r12, r0
	mov	r0, #0
	mov	r7, #45
	mov	r1, #0
	mov	r2, #0
	@APP
	svc	#0
	@NO_APP
	ldr	r1, [lr, #12]
	cmp	r1, r0
	beq	.LBB18_2
	ldr	r1, [lr, #4]
	add	r0, r0, #7
	bic	r0, r0, #7
	cmp	r1, #0
	str	r0, [lr, #8]
	str	r0, [lr, #12]
	streq	r0, [lr, #4]
	b	.LBB18_3
.LBB18_2:
	ldr	r0, [lr, #8]
.LBB18_3:
	mvn	r1, r0
	add	r2, r12, #1048576
	cmp	r2, r1
	bhi	.LBB18_6
	add	r3, r0, r2
	mov	r0, r3
	mov	r1, #0
	mov	r2, #0
	@APP
	svc	#0
	@NO_APP
	cmp	r3, r0
	beq	.LBB18_9
	ldr	r0, [lr, #8]
	mvn	r1, r0
.LBB18_6:
	cmp	r12, r1
	bhi	.LBB18_10
	add	r3, r0, r12
	mov	r12, #0
	mov	r0, r3
	mov	r1, #0
	mov	r2, #0
	@APP
	svc	#0
	@NO_APP
	cmp	r3, r0
	beq	.LBB18_9
	mov	r0, r12
	pop	{r7, pc}
.LBB18_9:
	mov	r12, #1
	str	r3, [lr, #12]
	mov	r0, r12
	pop	{r7, pc}
.LBB18_10:
	mov	r0, #0
	pop	{r7, pc}
	.p2align	2
.LCPI18_0:
	.long	_ZN7wacc_rt3arm10allocation4HEAP17hb35531975f9aeb65E
.Lfunc_end18:
	.size	_ZN7wacc_rt5arena14Arena$LT$_$GT$4grow17h38f05dd24a8633e8E, .Lfunc_end18-_ZN7wacc_rt5arena14Arena$LT$_$GT$4grow17h38f05dd24a8633e8E
	.fnend

	.section	.text.unlikely._ZN7wacc_rt5input6Reader6refill17hbc8706d3e2b9a143E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt5input6Reader6refill17hbc8706d3e2b9a143E,%function
	.code	32
_ZN7wacc_rt5input6Reader6refill17hbc8706d3e2b9a143E:
	.fnstart
	.save	{r4, lr}
	push	{r4, lr}
	ldr	r4, .LCPI19_0
	mov	r1, #0
	ldrb	r0, [r4, #8]
	cmp	r0, #0
	beq	.LBB19_2
	mov	r0, r1
	pop	{r4, pc}
.LBB19_2:
	bl	_ZN71_$LT$wacc_rt..arm..linux..Linux$u20$as$u20$wacc_rt..kernel..Streams$GT$4read17h2ebb898af061caeeE
	mov	r1, r0
	mov	r0, #0
	strd	r0, r1, [r4]
	clz	r0, r1
	cmp	r1, #0
	lsr	r0, r0, #5
	movne	r1, #1
	strb	r0, [r4, #8]
	mov	r0, r1
	pop	{r4, pc}
	.p2align	2
.LCPI19_0:
	.long	_ZN7wacc_rt3arm5stdio6READER17h158b33b5e67b848dE
.Lfunc_end19:
	.size	_ZN7wacc_rt5input6Reader6refill17hbc8706d3e2b9a143E, .Lfunc_end19-_ZN7wacc_rt5input6Reader6refill17hbc8706d3e2b9a143E
	.fnend

	.section	.text.unlikely._ZN7wacc_rt6output6Writer14write_bytewise17hf1c36cda7cdc2523E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt6output6Writer14write_bytewise17hf1c36cda7cdc2523E,%function
	.code	32
_ZN7wacc_rt6output6Writer14write_bytewise17hf1c36cda7cdc2523E:
	.fnstart
	.save	{r4, r5, r6, r7, r8, lr}
	push	{r4, r5, r6, r7, r8, lr}
	.pad	#40
	sub	sp, sp, #40
	ldr	r8, .LCPI20_0
	mov	r5, r0
	mov	r4, r1
	ldrb	r0, [r8]
	cmp	r0, #0
	bne	.LBB20_2
	mov	r1, #1
	orr	r1, r1, #21504
	mov	r0, #1
	add	r2, sp, #4
	mov	r7, #54
	@APP
	svc	#0
	@NO_APP
	mov	r1, #2
	cmp	r0, #0
	moveq	r1, #1
	strb	r1, [r8]
.LBB20_2:
	cmp	r4, #0
	beq	.LBB20_9
	ldr	r7, .LCPI20_1
	mov	r6, #255
	orr	r6, r6, #32512
	b	.LBB20_6
.LBB20_4:
	bl	_ZN7wacc_rt6output6Writer5flush17h852269d2a12c59d5E
.LBB20_5:
	subs	r4, r4, #1
	beq	.LBB20_9
.LBB20_6:
	ldr	r1, [r7]
	and	r0, r1, r6
	add	r2, r7, r0
	ldrb	r0, [r5], #1
	add	r1, r1, #1
	tst	r1, r6
	strb	r0, [r2, #4]
	@MEMBARRIER
	str	r1, [r7]
	beq	.LBB20_4
	cmp	r0, #10
	bne	.LBB20_5
	ldrb	r0, [r8]
	cmp	r0, #2
	blne	_ZN7wacc_rt6output6Writer8end_line17hff2b4cfb82dc504bE
	b	.LBB20_5
.LBB20_9:
	add	sp, sp, #40
	pop	{r4, r5, r6, r7, r8, pc}
	.p2align	2
.LCPI20_0:
	.long	_ZN7wacc_rt3arm5stdio6WRITER17ha5da7ed4122470f6E.1
.LCPI20_1:
	.long	__stdout_ring
.Lfunc_end20:
	.size	_ZN7wacc_rt6output6Writer14write_bytewise17hf1c36cda7cdc2523E, .Lfunc_end20-_ZN7wacc_rt6output6Writer14write_bytewise17hf1c36cda7cdc2523E
	.fnend

	.section	.text.unlikely._ZN7wacc_rt6output6Writer5flush17h852269d2a12c59d5E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt6output6Writer5flush17h852269d2a12c59d5E,%function
	.code	32
_ZN7wacc_rt6output6Writer5flush17h852269d2a12c59d5E:
	.fnstart
	.save	{r4, r5, r6, r7, r8, r9, r11, lr}
	push	{r4, r5, r6, r7, r8, r9, r11, lr}
	ldr	r8, .LCPI21_0
	ldr	r0, .LCPI21_1
	mov	r2, #255
	orr	r2, r2, #32512
	ldr	r1, [r8]
	ldr	r6, [r0]
	sub	r4, r6, r1
	and	r1, r1, r2
	rsb	r2, r1, #32768
	cmp	r4, r2
	bhi	.LBB21_11
	mov	r9, #0
	cmp	r4, #0
	beq	.LBB21_10
	add	r0, r0, r1
	add	r5, r0, #4
	mov	r7, #4
.LBB21_3:
	mov	r0, #1
	mov	r1, r5
	mov	r2, r4
	@APP
	svc	#0
	@NO_APP
	cmn	r0, #4
	beq	.LBB21_3
	cmn	r0, #11
	beq	.LBB21_8
	cmp	r0, #0
	ble	.LBB21_9
	bic	r0, r0, r0, asr #31
	cmp	r4, r0
	blo	.LBB21_11
	add	r5, r5, r0
	subs	r4, r4, r0
	bne	.LBB21_3
	b	.LBB21_10
.LBB21_8:
	mov	r0, #1
	mov	r1, #4
	bl	_ZN7wacc_rt3arm5linux8wait_for17h9205954f83de7f8eE
	b	.LBB21_3
.LBB21_9:
	mov	r9, #1
.LBB21_10:
	ldr	r0, .LCPI21_2
	str	r6, [r8]
	ldrb	r1, [r0]
	orr	r1, r9, r1
	strb	r1, [r0]
	pop	{r4, r5, r6, r7, r8, r9, r11, pc}
.LBB21_11:
	.inst	0xe7ffdefe
	.p2align	2
.LCPI21_0:
	.long	_ZN7wacc_rt3arm5stdio6WRITER17ha5da7ed4122470f6E.0
.LCPI21_1:
	.long	__stdout_ring
.LCPI21_2:
	.long	_ZN7wacc_rt3arm5stdio6WRITER17ha5da7ed4122470f6E.2
.Lfunc_end21:
	.size	_ZN7wacc_rt6output6Writer5flush17h852269d2a12c59d5E, .Lfunc_end21-_ZN7wacc_rt6output6Writer5flush17h852269d2a12c59d5E
	.fnend

	.section	.text.unlikely._ZN7wacc_rt6output6Writer8end_line17hff2b4cfb82dc504bE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt6output6Writer8end_line17hff2b4cfb82dc504bE,%function
	.code	32
_ZN7wacc_rt6output6Writer8end_line17hff2b4cfb82dc504bE:
	.fnstart
	.save	{r7, lr}
	push	{r7, lr}
	.pad	#40
	sub	sp, sp, #40
	ldr	r3, .LCPI22_0
	ldrb	r1, [r3]
	cmp	r1, #0
	bne	.LBB22_2
	mov	r1, #1
	orr	r1, r1, #21504
	mov	r0, #1
	add	r2, sp, #4
	mov	r7, #54
	@APP
	svc	#0
	@NO_APP
	mov	r1, #2
	cmp	r0, #0
	moveq	r1, #1
	strb	r1, [r3]
.LBB22_2:
	cmp	r1, #1
	bleq	_ZN7wacc_rt6output6Writer5flush17h852269d2a12c59d5E
	add	sp, sp, #40
	pop	{r7, pc}
	.p2align	2
.LCPI22_0:
	.long	_ZN7wacc_rt3arm5stdio6WRITER17ha5da7ed4122470f6E.1
.Lfunc_end22:
	.size	_ZN7wacc_rt6output6Writer8end_line17hff2b4cfb82dc504bE, .Lfunc_end22-_ZN7wacc_rt6output6Writer8end_line17hff2b4cfb82dc504bE
	.fnend

	.section	.text.__wacc_copy_words,"ax",%progbits
	.globl	__wacc_copy_words
	.p2align	2
	.type	__wacc_copy_words,%function
	.code	32
__wacc_copy_words:
	.fnstart
	cmp	r2, #0
	bxeq	lr
.LBB23_1:
	ldr	r3, [r1], #4
	subs	r2, r2, #1
	str	r3, [r0], #4
	bne	.LBB23_1
	bx	lr
.Lfunc_end23:
	.size	__wacc_copy_words, .Lfunc_end23-__wacc_copy_words
	.fnend

	.section	.text.__wacc_divide,"ax",%progbits
	.globl	__wacc_divide
	.p2align	2
	.type	__wacc_divide,%function
	.code	32
__wacc_divide:
	.fnstart
	.save	{r4, r5, r11, lr}
	push	{r4, r5, r11, lr}
	cmp	r1, #0
	mov	r2, r1
	rsbmi	r2, r2, #0
	cmp	r2, #256
	bhi	.LBB24_2
	ldr	r3, .LCPI24_0
	ldr	r3, [r3, r2, lsl #2]
	b	.LBB24_3
.LBB24_2:
	clz	r3, r2
	rsb	r12, r3, #24
	rsb	r4, r2, #0
	lsr	r3, r2, r12
	uxtb	lr, r3
	ldr	r3, .LCPI24_0
	add	r3, r3, lr, lsl #2
	ldr	lr, [r3, #4]
	lsr	r3, lr, r12
	mul	r5, r3, r4
	umull	r3, r5, r5, r3
	add	r3, r5, lr, lsr r12
	mul	r5, r3, r4
	umull	r5, r4, r5, r3
	add	r3, r3, r4
.LBB24_3:
	cmp	r0, #0
	mov	r5, r0
	rsbmi	r5, r5, #0
	umull	r3, r4, r3, r5
	mvn	r3, r4
	mla	r3, r2, r3, r5
	and	r2, r2, r3, asr #31
	add	r2, r2, r3
	eor	r2, r2, r0, asr #31
	add	r3, r4, r3, asr #31
	sub	r2, r2, r0, asr #31
	eor	r0, r1, r0
	add	r3, r3, #1
	eor	r1, r3, r0, asr #31
	sub	r0, r1, r0, asr #31
	mov	r1, r2
	pop	{r4, r5, r11, pc}
	.p2align	2
.LCPI24_0:
	.long	_ZN7wacc_rt6divide11RECIPROCALS17h0e9ef06f89417e87E
.Lfunc_end24:
	.size	__wacc_divide, .Lfunc_end24-__wacc_divide
	.fnend

	.section	.text.__wacc_divide_unsigned,"ax",%progbits
	.globl	__wacc_divide_unsigned
	.p2align	2
	.type	__wacc_divide_unsigned,%function
	.code	32
__wacc_divide_unsigned:
	.fnstart
	mov	r2, r0
	cmp	r1, #256
	bhi	.LBB25_4
	ldr	r0, .LCPI25_0
	ldr	r0, [r0, r1, lsl #2]
	umull	r3, r0, r0, r2
	mul	r3, r1, r0
	sub	r2, r2, r3
	cmp	r2, r1
	blo	.LBB25_3
.LBB25_2:
	sub	r2, r2, r1
	add	r0, r0, #1
.LBB25_3:
	mov	r1, r2
	bx	lr
.LBB25_4:
	.save	{r4, lr}
	push	{r4, lr}
	clz	r0, r1
	rsb	r0, r0, #24
	rsb	lr, r1, #0
	lsr	r3, r1, r0
	uxtb	r12, r3
	ldr	r3, .LCPI25_0
	add	r3, r3, r12, lsl #2
	ldr	r12, [r3, #4]
	lsr	r3, r12, r0
	mul	r4, r3, lr
	umull	r3, r4, r4, r3
	add	r0, r4, r12, lsr r0
	mul	r3, r0, lr
	umull	r3, r4, r3, r0
	add	r0, r0, r4
	umull	r3, r0, r0, r2
	mul	r3, r1, r0
	sub	r2, r2, r3
	cmp	r2, r1
	addhs	r0, r0, #1
	subhs	r2, r2, r1
	cmp	r2, r1
	pop	{r4, lr}
	bhs	.LBB25_2
	b	.LBB25_3
	.p2align	2
.LCPI25_0:
	.long	_ZN7wacc_rt6divide11RECIPROCALS17h0e9ef06f89417e87E
.Lfunc_end25:
	.size	__wacc_divide_unsigned, .Lfunc_end25-__wacc_divide_unsigned
	.fnend

	.section	.text.unlikely.__wacc_exit,"ax",%progbits
	.globl	__wacc_exit
	.p2align	2
	.type	__wacc_exit,%function
	.code	32
__wacc_exit:
	.fnstart
	.save	{r4, r7, r11, lr}
	push	{r4, r7, r11, lr}
	mov	r4, r0
	bl	_ZN7wacc_rt6output6Writer5flush17h852269d2a12c59d5E
	ldr	r3, .LCPI26_0
	ldrd	r0, r1, [r3]
	cmp	r0, r1
	beq	.LBB26_2
	sub	r1, r0, r1
	mov	r0, #0
	mov	r7, #19
	mov	r2, #1
	@APP
	svc	#0
	@NO_APP
	cmp	r0, #0
	ldrpl	r0, [r3, #4]
	mov	r12, #0
	strbpl	r12, [r3, #8]
	strpl	r0, [r3]
.LBB26_2:
	mov	r7, #248
	mov	r1, #0
	mov	r2, #0
.LBB26_3:
	mov	r0, r4
	@APP
	svc	#0
	@NO_APP
	b	.LBB26_3
	.p2align	2
.LCPI26_0:
	.long	_ZN7wacc_rt3arm5stdio6READER17h158b33b5e67b848dE
.Lfunc_end26:
	.size	__wacc_exit, .Lfunc_end26-__wacc_exit
	.fnend

	.section	.text.__wacc_free_array,"ax",%progbits
	.globl	__wacc_free_array
	.p2align	2
	.type	__wacc_free_array,%function
	.code	32
__wacc_free_array:
	.fnstart
	.save	{r4, r5, r11, lr}
	push	{r4, r5, r11, lr}
	ldr	r12, .LCPI27_0
	sub	r1, r0, #8
	ldr	r2, [r12, #4]
	cmp	r2, r1
	ldrls	r2, [r12, #8]
	cmpls	r1, r2
	bhs	.LBB27_3
	tst	r1, #7
	bne	.LBB27_3
	ldr	r2, [r1]
	eor	r3, r1, #-1526726656
	sub	r2, r2, r3
	cmp	r2, #124
	addls	r2, r12, r2, lsl #2
	subls	r4, r3, #1
	ldrls	r5, [r2, #16]
	strdls	r4, r5, [r0, #-8]
	strls	r1, [r2, #16]
	popls	{r4, r5, r11, pc}
.LBB27_3:
	bl	_ZN7wacc_rt3arm7process5abort17h97f9e35b511920bcE
	.p2align	2
.LCPI27_0:
	.long	_ZN7wacc_rt3arm10allocation4HEAP17hb35531975f9aeb65E
.Lfunc_end27:
	.size	__wacc_free_array, .Lfunc_end27-__wacc_free_array
	.fnend

	.section	.text.__wacc_free_guarded_pair,"ax",%progbits
	.globl	__wacc_free_guarded_pair
	.p2align	2
	.type	__wacc_free_guarded_pair,%function
	.code	32
__wacc_free_guarded_pair:
	.fnstart
	.save	{r4, r5, r11, lr}
	push	{r4, r5, r11, lr}
	ldr	r12, .LCPI28_0
	sub	r1, r0, #8
	ldr	r2, [r12, #4]
	cmp	r2, r1
	ldrls	r2, [r12, #8]
	cmpls	r1, r2
	bhs	.LBB28_3
	tst	r1, #7
	bne	.LBB28_3
	ldr	r2, [r1]
	eor	r3, r1, #-1526726656
	sub	r2, r2, r3
	cmp	r2, #124
	addls	r2, r12, r2, lsl #2
	subls	r4, r3, #1
	ldrls	r5, [r2, #16]
	strdls	r4, r5, [r0, #-8]
	strls	r1, [r2, #16]
	popls	{r4, r5, r11, pc}
.LBB28_3:
	bl	_ZN7wacc_rt3arm7process5abort17h97f9e35b511920bcE
	.p2align	2
.LCPI28_0:
	.long	_ZN7wacc_rt3arm10allocation4HEAP17hb35531975f9aeb65E
.Lfunc_end28:
	.size	__wacc_free_guarded_pair, .Lfunc_end28-__wacc_free_guarded_pair
	.fnend

	.section	.text.__wacc_free_pair,"ax",%progbits
	.globl	__wacc_free_pair
	.p2align	2
	.type	__wacc_free_pair,%function
	.code	32
__wacc_free_pair:
	.fnstart
	ldr	r1, .LCPI29_0
	ldr	r2, [r1]
	str	r2, [r0]
	str	r0, [r1]
	bx	lr
	.p2align	2
.LCPI29_0:
	.long	_ZN7wacc_rt3arm10allocation4HEAP17hb35531975f9aeb65E
.Lfunc_end29:
	.size	__wacc_free_pair, .Lfunc_end29-__wacc_free_pair
	.fnend

	.section	.text.__wacc_new_array,"ax",%progbits
	.globl	__wacc_new_array
	.p2align	2
	.type	__wacc_new_array,%function
	.code	32
__wacc_new_array:
	.fnstart
	.save	{r4, r5, r6, r7, r11, lr}
	push	{r4, r5, r6, r7, r11, lr}
	cmp	r1, #0
	bmi	.LBB30_12
	mov	r5, r0
	add	r0, r1, #7
	lsr	r0, r0, #3
	cmp	r1, #249
	bhs	.LBB30_3
	mov	r6, r0
	b	.LBB30_4
.LBB30_3:
	clz	r2, r0
	rsb	r3, r2, #29
	sub	r1, r0, #1
	mov	r0, #1
	add	r0, r0, r1, lsr r3
	lsl	r2, r2, #2
	rsb	r1, r2, r1, lsr r3
	lsl	r0, r0, r3
	add	r6, r1, #133
.LBB30_4:
	cmp	r6, #124
	bhi	.LBB30_12
	ldr	r7, .LCPI30_0
	add	r1, r7, r6, lsl #2
	ldr	r2, [r1, #16]
	cmp	r2, #0
	beq	.LBB30_7
	ldr	r0, [r2, #4]
	str	r0, [r1, #16]
	b	.LBB30_9
.LBB30_7:
	ldrd	r2, r3, [r7, #8]
	mov	r1, #8
	add	r4, r1, r0, lsl #3
	sub	r0, r3, r2
	cmp	r0, r4
	blo	.LBB30_10
.LBB30_8:
	add	r0, r2, r4
	cmp	r2, #0
	str	r0, [r7, #8]
	beq	.LBB30_12
.LBB30_9:
	eor	r0, r2, #-1526726656
	add	r4, r0, r6
	add	r0, r2, #8
	strd	r4, r5, [r2]
	pop	{r4, r5, r6, r7, r11, pc}
.LBB30_10:
	mov	r0, r4
	bl	_ZN7wacc_rt5arena14Arena$LT$_$GT$4grow17h38f05dd24a8633e8E
	cmp	r0, #0
	beq	.LBB30_12
	ldr	r2, [r7, #8]
	b	.LBB30_8
.LBB30_12:
	bl	__wacc_out_of_memory
	.p2align	2
.LCPI30_0:
	.long	_ZN7wacc_rt3arm10allocation4HEAP17hb35531975f9aeb65E
.Lfunc_end30:
	.size	__wacc_new_array, .Lfunc_end30-__wacc_new_array
	.fnend

	.section	.text.__wacc_new_guarded_pair,"ax",%progbits
	.globl	__wacc_new_guarded_pair
	.p2align	2
	.type	__wacc_new_guarded_pair,%function
	.code	32
__wacc_new_guarded_pair:
	.fnstart
	.save	{r4, r5, r6, lr}
	push	{r4, r5, r6, lr}
	ldr	r4, .LCPI31_0
	ldr	r2, [r4, #20]
	cmp	r2, #0
	beq	.LBB31_2
	ldr	r3, [r2, #4]
	str	r3, [r4, #20]
	b	.LBB31_4
.LBB31_2:
	ldrd	r2, r3, [r4, #8]
	sub	r3, r3, r2
	cmp	r3, #15
	bls	.LBB31_5
.LBB31_3:
	add	r3, r2, #16
	cmp	r2, #0
	str	r3, [r4, #8]
	beq	.LBB31_7
.LBB31_4:
	str	r1, [r2, #12]
	eor	r1, r2, #-1526726656
	add	r1, r1, #1
	str	r1, [r2]
	str	r0, [r2, #8]!
	mov	r0, r2
	pop	{r4, r5, r6, pc}
.LBB31_5:
	mov	r5, r0
	mov	r0, #16
	mov	r6, r1
	bl	_ZN7wacc_rt5arena14Arena$LT$_$GT$4grow17h38f05dd24a8633e8E
	cmp	r0, #0
	beq	.LBB31_7
	ldr	r2, [r4, #8]
	mov	r1, r6
	mov	r0, r5
	b	.LBB31_3
.LBB31_7:
	bl	__wacc_out_of_memory
	.p2align	2
.LCPI31_0:
	.long	_ZN7wacc_rt3arm10allocation4HEAP17hb35531975f9aeb65E
.Lfunc_end31:
	.size	__wacc_new_guarded_pair, .Lfunc_end31-__wacc_new_guarded_pair
	.fnend

	.section	.text.__wacc_new_pair,"ax",%progbits
	.globl	__wacc_new_pair
	.p2align	2
	.type	__wacc_new_pair,%function
	.code	32
__wacc_new_pair:
	.fnstart
	ldr	r12, .LCPI32_0
	mov	r2, r0
	ldr	r0, [r12]
	cmp	r0, #0
	ldrne	r3, [r0]
	strne	r3, [r12]
	strne	r2, [r0]
	strne	r1, [r0, #4]
	bxne	lr
.LBB32_1:
	mov	r0, r2
	b	_ZN7wacc_rt3arm10allocation23new_pair_from_new_cells17hd368ef74180ee446E
	.p2align	2
.LCPI32_0:
	.long	_ZN7wacc_rt3arm10allocation4HEAP17hb35531975f9aeb65E
.Lfunc_end32:
	.size	__wacc_new_pair, .Lfunc_end32-__wacc_new_pair
	.fnend

	.section	.text.unlikely.__wacc_out_of_memory,"ax",%progbits
	.globl	__wacc_out_of_memory
	.p2align	2
	.type	__wacc_out_of_memory,%function
	.code	32
__wacc_out_of_memory:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	ldr	r0, .LCPI33_0
	mov	r1, #27
	bl	_ZN7wacc_rt3arm7failure4fail17h3641b63aec9a3349E
	.p2align	2
.LCPI33_0:
	.long	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.17
.Lfunc_end33:
	.size	__wacc_out_of_memory, .Lfunc_end33-__wacc_out_of_memory
	.fnend

	.section	.text.__wacc_print_address,"ax",%progbits
	.globl	__wacc_print_address
	.p2align	2
	.type	__wacc_print_address,%function
	.code	32
__wacc_print_address:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	.pad	#16
	sub	sp, sp, #16
	mov	r1, #0
	cmp	r0, #0
	str	r1, [sp, #12]
	str	r1, [sp, #8]
	str	r1, [sp, #4]
	beq	.LBB34_9
	ldr	lr, .LCPI34_1
	and	r3, r0, #15
	add	r1, sp, #4
	ldrb	r3, [lr, r3]
	add	r2, r1, #11
	strb	r3, [sp, #15]
	lsrs	r3, r0, #4
	beq	.LBB34_10
	and	r3, r3, #15
	add	r12, r1, #10
	ldrb	r3, [lr, r3]
	strb	r3, [sp, #14]
	lsrs	r3, r0, #8
	beq	.LBB34_11
	and	r3, r3, #15
	add	r2, r1, #9
	ldrb	r3, [lr, r3]
	strb	r3, [sp, #13]
	lsrs	r3, r0, #12
	beq	.LBB34_12
	and	r3, r3, #15
	add	r12, r1, #8
	ldrb	r3, [lr, r3]
	strb	r3, [sp, #12]
	lsrs	r3, r0, #16
	beq	.LBB34_13
	and	r3, r3, #15
	add	r2, r1, #7
	ldrb	r3, [lr, r3]
	strb	r3, [sp, #11]
	lsrs	r3, r0, #20
	beq	.LBB34_14
	and	r3, r3, #15
	add	r12, r1, #6
	ldrb	r3, [lr, r3]
	strb	r3, [sp, #10]
	lsrs	r3, r0, #24
	beq	.LBB34_15
	and	r3, r3, #15
	lsrs	r0, r0, #28
	ldrb	r3, [lr, r3]
	add	r2, r1, #5
	strb	r3, [sp, #9]
	beq	.LBB34_19
	ldrb	r0, [lr, r0]
	add	r3, r1, #4
	mov	r1, #10
	strb	r0, [sp, #8]
	mov	r0, r2
	mov	r2, r3
	b	.LBB34_17
.LBB34_9:
	ldr	r0, .LCPI34_0
	mov	r1, #5
	b	.LBB34_18
.LBB34_10:
	add	r0, r1, #12
	mov	r1, #3
	b	.LBB34_17
.LBB34_11:
	mov	r1, #4
	b	.LBB34_16
.LBB34_12:
	mov	r1, #5
	mov	r0, r12
	b	.LBB34_17
.LBB34_13:
	mov	r1, #6
	b	.LBB34_16
.LBB34_14:
	mov	r1, #7
	mov	r0, r12
	b	.LBB34_17
.LBB34_15:
	mov	r1, #8
.LBB34_16:
	mov	r0, r2
	mov	r2, r12
.LBB34_17:
	mov	r3, #48
	strb	r3, [r0, #-3]!
	mov	r3, #120
	strb	r3, [r2, #-1]
.LBB34_18:
	bl	_ZN7wacc_rt3arm5stdio5print17h0f15db59b122b030E
	add	sp, sp, #16
	pop	{r11, pc}
.LBB34_19:
	mov	r1, #9
	mov	r0, r12
	b	.LBB34_17
	.p2align	2
.LCPI34_0:
	.long	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.14
.LCPI34_1:
	.long	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.15
.Lfunc_end34:
	.size	__wacc_print_address, .Lfunc_end34-__wacc_print_address
	.fnend

	.section	.text.__wacc_print_bool,"ax",%progbits
	.globl	__wacc_print_bool
	.p2align	2
	.type	__wacc_print_bool,%function
	.code	32
__wacc_print_bool:
	.fnstart
	ldr	r1, .LCPI35_0
	ldr	r2, .LCPI35_1
	cmp	r0, #0
	moveq	r2, r1
	mov	r1, #4
	moveq	r1, #5
	mov	r0, r2
	b	_ZN7wacc_rt3arm5stdio5print17h0f15db59b122b030E
	.p2align	2
.LCPI35_0:
	.long	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.18
.LCPI35_1:
	.long	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.19
.Lfunc_end35:
	.size	__wacc_print_bool, .Lfunc_end35-__wacc_print_bool
	.fnend

	.section	.text.__wacc_print_char,"ax",%progbits
	.globl	__wacc_print_char
	.p2align	2
	.type	__wacc_print_char,%function
	.code	32
__wacc_print_char:
	.fnstart
	ldr	r1, .LCPI36_0
	mov	r12, #255
	orr	r12, r12, #32512
	ldr	r2, [r1]
	and	r3, r2, r12
	add	r3, r1, r3
	add	r2, r2, #1
	strb	r0, [r3, #4]
	@MEMBARRIER
	tst	r2, r12
	str	r2, [r1]
	beq	.LBB36_4
	uxtb	r0, r0
	cmp	r0, #10
	bxne	lr
.LBB36_2:
	ldr	r0, .LCPI36_1
	ldrb	r0, [r0]
	cmp	r0, #2
	bne	.LBB36_5
	bx	lr
.LBB36_4:
	b	_ZN7wacc_rt6output6Writer5flush17h852269d2a12c59d5E
.LBB36_5:
	b	_ZN7wacc_rt6output6Writer8end_line17hff2b4cfb82dc504bE
	.p2align	2
.LCPI36_0:
	.long	__stdout_ring
.LCPI36_1:
	.long	_ZN7wacc_rt3arm5stdio6WRITER17ha5da7ed4122470f6E.1
.Lfunc_end36:
	.size	__wacc_print_char, .Lfunc_end36-__wacc_print_char
	.fnend

	.section	.text.__wacc_print_int,"ax",%progbits
	.globl	__wacc_print_int
	.p2align	2
	.type	__wacc_print_int,%function
	.code	32
__wacc_print_int:
	.fnstart
	.save	{r4, r5, r11, lr}
	push	{r4, r5, r11, lr}
	.pad	#16
	sub	sp, sp, #16
	mov	r1, #0
	ldr	r2, .LCPI37_0
	strh	r1, [sp, #12]
	str	r1, [sp, #8]
	str	r1, [sp, #4]
	cmp	r0, #0
	mov	r1, r0
	rsbmi	r1, r1, #0
	mov	r4, #100
	umull	r2, r3, r1, r2
	lsr	r2, r3, #5
	ldr	r12, .LCPI37_1
	mul	r3, r2, r4
	cmp	r1, #100
	sub	r3, r1, r3
	add	r3, r12, r3, lsl #1
	ldrh	r3, [r3]
	strh	r3, [sp, #14]
	mov	r3, #10
	bhs	.LBB37_2
	mov	r2, r1
	b	.LBB37_6
.LBB37_2:
	ldr	lr, .LCPI37_2
	umull	r3, r5, r2, lr
	mul	r3, r5, r4
	mov	r4, #1808
	orr	r4, r4, #8192
	sub	r3, r2, r3
	add	r3, r12, r3, lsl #1
	cmp	r1, r4
	ldrh	r3, [r3]
	strh	r3, [sp, #12]
	mov	r3, #8
	blo	.LBB37_6
	ldr	r2, .LCPI37_3
	umull	r2, r3, r1, r2
	lsr	r2, r3, #13
	umull	r5, r4, r2, lr
	mov	lr, #100
	smulbb	r4, r4, lr
	rsb	r3, r4, r3, lsr #13
	add	r3, r12, r3, lsl #1
	mov	r4, #576
	ldrh	r3, [r3]
	orr	r4, r4, #999424
	cmp	r1, r4
	strh	r3, [sp, #10]
	mov	r3, #6
	blo	.LBB37_6
	ldr	r2, .LCPI37_4
	mov	r4, #123
	orr	r4, r4, #5120
	umull	r2, r3, r1, r2
	lsr	r2, r3, #18
	smulbb	r4, r2, r4
	lsr	r4, r4, #19
	smulbb	r5, r4, lr
	rsb	r3, r5, r3, lsr #18
	ldr	r5, .LCPI37_5
	uxth	r3, r3
	add	r3, r12, r3, lsl #1
	cmp	r1, r5
	ldrh	r3, [r3]
	strh	r3, [sp, #8]
	mov	r3, #4
	blo	.LBB37_6
	ldr	r2, .LCPI37_6
	mov	r3, #2
	umull	r1, r2, r1, r2
	lsr	r2, r2, #25
	add	r1, r12, r2, lsl #1
	ldrh	r1, [r1]
	strh	r1, [sp, #6]
.LBB37_6:
	cmp	r2, #10
	orrlo	r3, r3, #1
	cmn	r0, #1
	add	r0, sp, #4
	bgt	.LBB37_8
	sub	r3, r3, #1
	mov	r1, #45
	strb	r1, [r0, r3]
.LBB37_8:
	add	r0, r0, r3
	rsb	r1, r3, #12
	bl	_ZN7wacc_rt3arm5stdio5print17h0f15db59b122b030E
	add	sp, sp, #16
	pop	{r4, r5, r11, pc}
	.p2align	2
.LCPI37_0:
	.long	1374389535
.LCPI37_1:
	.long	_ZN7wacc_rt6digits11DIGIT_PAIRS17h14480da8c6f3fec8E
.LCPI37_2:
	.long	42949673
.LCPI37_3:
	.long	3518437209
.LCPI37_4:
	.long	1125899907
.LCPI37_5:
	.long	100000000
.LCPI37_6:
	.long	1441151881
.Lfunc_end37:
	.size	__wacc_print_int, .Lfunc_end37-__wacc_print_int
	.fnend

	.section	.text.__wacc_print_newline,"ax",%progbits
	.globl	__wacc_print_newline
	.p2align	2
	.type	__wacc_print_newline,%function
	.code	32
__wacc_print_newline:
	.fnstart
	ldr	r0, .LCPI38_0
	mov	r12, #255
	orr	r12, r12, #32512
	mov	r2, #10
	ldr	r1, [r0]
	and	r3, r1, r12
	add	r3, r0, r3
	add	r1, r1, #1
	strb	r2, [r3, #4]
	@MEMBARRIER
	tst	r1, r12
	str	r1, [r0]
	beq	.LBB38_3
	ldr	r0, .LCPI38_1
	ldrb	r0, [r0]
	cmp	r0, #2
	bxeq	lr
.LBB38_2:
	b	_ZN7wacc_rt6output6Writer8end_line17hff2b4cfb82dc504bE
.LBB38_3:
	b	_ZN7wacc_rt6output6Writer5flush17h852269d2a12c59d5E
	.p2align	2
.LCPI38_0:
	.long	__stdout_ring
.LCPI38_1:
	.long	_ZN7wacc_rt3arm5stdio6WRITER17ha5da7ed4122470f6E.1
.Lfunc_end38:
	.size	__wacc_print_newline, .Lfunc_end38-__wacc_print_newline
	.fnend

	.section	.text.__wacc_print_string,"ax",%progbits
	.globl	__wacc_print_string
	.p2align	2
	.type	__wacc_print_string,%function
	.code	32
__wacc_print_string:
	.fnstart
	ldr	r1, [r0, #-4]
	b	_ZN7wacc_rt3arm5stdio5print17h0f15db59b122b030E
.Lfunc_end39:
	.size	__wacc_print_string, .Lfunc_end39-__wacc_print_string
	.fnend

	.section	.text.__wacc_read_char,"ax",%progbits
	.globl	__wacc_read_char
	.p2align	2
	.type	__wacc_read_char,%function
	.code	32
__wacc_read_char:
	.fnstart
	.save	{r4, r5, r6, r7, r11, lr}
	push	{r4, r5, r6, r7, r11, lr}
	ldr	r7, .LCPI40_0
	mov	r5, #255
	orr	r5, r5, #16128
	ldr	r2, [r7]
	ldr	r1, [r7, #4]
.LBB40_1:
	cmp	r2, r1
	beq	.LBB40_4
.LBB40_2:
	and	r3, r2, r5
	mov	r4, r7
	add	r2, r2, #1
	str	r2, [r4], r3
	ldrb	r3, [r4, #9]
	sub	r6, r3, #9
	cmp	r6, #5
	blo	.LBB40_1
	cmp	r3, #32
	beq	.LBB40_1
	b	.LBB40_6
.LBB40_4:
	mov	r6, r0
	bl	_ZN7wacc_rt5input6Reader6refill17hbc8706d3e2b9a143E
	cmp	r0, #0
	beq	.LBB40_7
	ldr	r2, [r7]
	ldr	r1, [r7, #4]
	mov	r0, r6
	b	.LBB40_2
.LBB40_6:
	uxtb	r0, r3
	pop	{r4, r5, r6, r7, r11, pc}
.LBB40_7:
	uxtb	r0, r6
	pop	{r4, r5, r6, r7, r11, pc}
	.p2align	2
.LCPI40_0:
	.long	_ZN7wacc_rt3arm5stdio6READER17h158b33b5e67b848dE
.Lfunc_end40:
	.size	__wacc_read_char, .Lfunc_end40-__wacc_read_char
	.fnend

	.section	.text.__wacc_read_int,"ax",%progbits
	.globl	__wacc_read_int
	.p2align	2
	.type	__wacc_read_int,%function
	.code	32
__wacc_read_int:
	.fnstart
	.save	{r4, r5, r6, r7, r11, lr}
	push	{r4, r5, r6, r7, r11, lr}
	ldr	r4, .LCPI41_0
	mov	r5, #255
	orr	r5, r5, #16128
	ldrd	r2, r3, [r4]
	b	.LBB41_2
.LBB41_1:
	add	r2, r2, #1
	str	r2, [r4]
.LBB41_2:
	cmp	r2, r3
	beq	.LBB41_5
.LBB41_3:
	and	r1, r2, r5
	add	r1, r4, r1
	ldrb	r6, [r1, #9]
	sub	r1, r6, #9
	cmp	r1, #5
	blo	.LBB41_1
	cmp	r6, #32
	beq	.LBB41_1
	b	.LBB41_7
.LBB41_5:
	mov	r6, r0
	bl	_ZN7wacc_rt5input6Reader6refill17hbc8706d3e2b9a143E
	cmp	r0, #0
	beq	.LBB41_17
	ldrd	r2, r3, [r4]
	mov	r0, r6
	b	.LBB41_3
.LBB41_7:
	cmp	r6, #43
	cmpne	r6, #45
	addeq	r2, r2, #1
	streq	r2, [r4]
	cmp	r2, r3
	beq	.LBB41_18
.LBB41_8:
	and	r1, r2, r5
	add	r1, r4, r1
	ldrb	r1, [r1, #9]
	sub	r1, r1, #48
	cmp	r1, #9
	pophi	{r4, r5, r6, r7, r11, pc}
.LBB41_9:
	ldr	r3, [r4, #4]
	add	r2, r2, #1
	mov	r0, r1
	str	r2, [r4]
	cmp	r2, r3
	beq	.LBB41_12
.LBB41_10:
	and	r1, r2, r5
	add	r1, r4, r1
	ldrb	r1, [r1, #9]
	sub	r1, r1, #48
	cmp	r1, #9
	bhi	.LBB41_14
	cmp	r0, #268435456
	movhs	r0, #268435456
	add	r0, r0, r0, lsl #2
	add	r2, r2, #1
	str	r2, [r4]
	add	r0, r1, r0, lsl #1
	cmp	r2, r3
	bne	.LBB41_10
.LBB41_12:
	mov	r7, r0
	bl	_ZN7wacc_rt5input6Reader6refill17hbc8706d3e2b9a143E
	mov	r1, r0
	mov	r0, r7
	cmp	r1, #0
	beq	.LBB41_14
	ldrd	r2, r3, [r4]
	b	.LBB41_10
.LBB41_14:
	cmp	r6, #45
	bne	.LBB41_16
	mov	r2, #0
	mov	r1, #1
	cmp	r2, r0
	movvc	r1, #0
	cmp	r0, #0
	movmi	r2, #1
	teq	r2, r1
	rsbeq	r0, r0, #0
	movne	r0, #-2147483648
	pop	{r4, r5, r6, r7, r11, pc}
.LBB41_16:
	cmp	r0, #0
	mvnmi	r0, #-2147483648
	pop	{r4, r5, r6, r7, r11, pc}
.LBB41_17:
	mov	r0, r6
	pop	{r4, r5, r6, r7, r11, pc}
.LBB41_18:
	mov	r7, r0
	bl	_ZN7wacc_rt5input6Reader6refill17hbc8706d3e2b9a143E
	cmp	r0, #0
	beq	.LBB41_20
	ldr	r2, [r4]
	mov	r0, r7
	b	.LBB41_8
.LBB41_20:
	mov	r0, r7
	pop	{r4, r5, r6, r7, r11, pc}
	.p2align	2
.LCPI41_0:
	.long	_ZN7wacc_rt3arm5stdio6READER17h158b33b5e67b848dE
.Lfunc_end41:
	.size	__wacc_read_int, .Lfunc_end41-__wacc_read_int
	.fnend

	.type	_ZN7wacc_rt3arm10allocation4HEAP17hb35531975f9aeb65E,%object
	.section	.bss._ZN7wacc_rt3arm10allocation4HEAP17hb35531975f9aeb65E,"aw",%nobits
	.p2align	2, 0x0
_ZN7wacc_rt3arm10allocation4HEAP17hb35531975f9aeb65E:
	.zero	516
	.size	_ZN7wacc_rt3arm10allocation4HEAP17hb35531975f9aeb65E, 516

	.type	_ZN7wacc_rt3arm5stdio6READER17h158b33b5e67b848dE,%object
	.section	.bss._ZN7wacc_rt3arm5stdio6READER17h158b33b5e67b848dE,"aw",%nobits
	.p2align	2, 0x0
_ZN7wacc_rt3arm5stdio6READER17h158b33b5e67b848dE:
	.zero	16393
	.zero	3
	.size	_ZN7wacc_rt3arm5stdio6READER17h158b33b5e67b848dE, 16396

	.type	_ZN7wacc_rt3arm5stdio6WRITER17ha5da7ed4122470f6E.0,%object
	.section	.bss._ZN7wacc_rt3arm5stdio6WRITER17ha5da7ed4122470f6E.0,"aw",%nobits
	.p2align	2, 0x0
_ZN7wacc_rt3arm5stdio6WRITER17ha5da7ed4122470f6E.0:
	.long	0
	.size	_ZN7wacc_rt3arm5stdio6WRITER17ha5da7ed4122470f6E.0, 4

	.type	_ZN7wacc_rt3arm5stdio6WRITER17ha5da7ed4122470f6E.1,%object
	.section	.bss._ZN7wacc_rt3arm5stdio6WRITER17ha5da7ed4122470f6E.1,"aw",%nobits
	.p2align	2, 0x0
_ZN7wacc_rt3arm5stdio6WRITER17ha5da7ed4122470f6E.1:
	.byte	0
	.size	_ZN7wacc_rt3arm5stdio6WRITER17ha5da7ed4122470f6E.1, 1

	.type	_ZN7wacc_rt3arm5stdio6WRITER17ha5da7ed4122470f6E.2,%object
	.section	.bss._ZN7wacc_rt3arm5stdio6WRITER17ha5da7ed4122470f6E.2,"aw",%nobits
_ZN7wacc_rt3arm5stdio6WRITER17ha5da7ed4122470f6E.2:
	.byte	0
	.size	_ZN7wacc_rt3arm5stdio6WRITER17ha5da7ed4122470f6E.2, 1

	.type	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.0,%object
	.section	.rodata..Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.0,"a",%progbits
.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.0:
	.ascii	"fatal error: int "
	.size	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.0, 17

	.type	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.1,%object
	.section	.rodata..Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.1,"a",%progbits
.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.1:
	.ascii	" is not ascii character 0-127 \n"
	.size	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.1, 31

	.type	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.2,%object
	.section	.rodata..Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.2,"a",%progbits
	.p2align	2, 0x0
.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.2:
	.long	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.0
	.asciz	"\021\000\000"
	.long	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.1
	.asciz	"\037\000\000"
	.size	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.2, 16

	.type	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.3,%object
	.section	.rodata..Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.3,"a",%progbits
.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.3:
	.ascii	"fatal error: integer overflow or underflow occurred\n"
	.size	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.3, 52

	.type	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.4,%object
	.section	.rodata..Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.4,"a",%progbits
.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.4:
	.ascii	"fatal error: array index "
	.size	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.4, 25

	.type	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.5,%object
	.section	.rodata..Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.5,"a",%progbits
.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.5:
	.ascii	" out of bounds\n"
	.size	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.5, 15

	.type	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.6,%object
	.section	.rodata..Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.6,"a",%progbits
	.p2align	2, 0x0
.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.6:
	.long	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.4
	.asciz	"\031\000\000"
	.long	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.5
	.asciz	"\017\000\000"
	.size	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.6, 16

	.type	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.7,%object
	.section	.rodata..Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.7,"a",%progbits
.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.7:
	.ascii	"fatal error: null pair dereferenced or freed\n"
	.size	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.7, 45

	.type	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.8,%object
	.section	.rodata..Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.8,"a",%progbits
.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.8:
	.ascii	"OverflowError: the result is too small/large to store in a 4-byte signed-integer.\n"
	.size	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.8, 82

	.type	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.9,%object
	.section	.rodata..Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.9,"a",%progbits
.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.9:
	.ascii	"ArrayIndexOutOfBoundsError: index too large\n"
	.size	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.9, 44

	.type	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.10,%object
	.section	.rodata..Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.10,"a",%progbits
.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.10:
	.ascii	"ArrayIndexOutOfBoundsError: negative index\n"
	.size	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.10, 43

	.type	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.11,%object
	.section	.rodata..Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.11,"a",%progbits
.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.11:
	.ascii	"NullReferenceError: dereference a null reference\n"
	.size	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.11, 49

	.type	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.12,%object
	.section	.rodata..Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.12,"a",%progbits
.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.12:
	.ascii	"fatal error: division or modulo by zero\n"
	.size	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.12, 40

	.type	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.13,%object
	.section	.rodata..Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.13,"a",%progbits
.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.13:
	.ascii	"DivideByZeroError: divide or modulo by zero\n"
	.size	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.13, 44

	.type	_ZN7wacc_rt6digits11DIGIT_PAIRS17h14480da8c6f3fec8E,%object
	.section	.rodata._ZN7wacc_rt6digits11DIGIT_PAIRS17h14480da8c6f3fec8E,"a",%progbits
_ZN7wacc_rt6digits11DIGIT_PAIRS17h14480da8c6f3fec8E:
	.ascii	"00010203040506070809101112131415161718192021222324252627282930313233343536373839404142434445464748495051525354555657585960616263646566676869707172737475767778798081828384858687888990919293949596979899"
	.size	_ZN7wacc_rt6digits11DIGIT_PAIRS17h14480da8c6f3fec8E, 200

	.type	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.14,%object
	.section	.rodata..Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.14,"a",%progbits
.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.14:
	.ascii	"(nil)"
	.size	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.14, 5

	.type	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.15,%object
	.section	.rodata.cst16,"aM",%progbits,16
.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.15:
	.ascii	"0123456789abcdef"
	.size	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.15, 16

	.type	_ZN7wacc_rt6divide11RECIPROCALS17h0e9ef06f89417e87E,%object
	.section	.rodata._ZN7wacc_rt6divide11RECIPROCALS17h0e9ef06f89417e87E,"a",%progbits
	.p2align	2, 0x0
_ZN7wacc_rt6divide11RECIPROCALS17h0e9ef06f89417e87E:
	.asciz	"\000\000\000\000\377\377\377\377\377\377\377\177UUUU\377\377\377?3333\252\252\252*$I\222$\377\377\377\037\034\307q\034\231\231\231\031t\321E\027UUU\025\023;\261\023\222$I\022\021\021\021\021\377\377\377\017\017\017\017\017\216\3438\016^Cy\r\314\314\314\f\f\3030\f\272\350\242\013,d!\013\252\252\252\n\243p=\n\211\235\330\t^B{\tI\222$\t\260\334\323\b\210\210\210\b\204\020B\b\377\377\377\007|\360\301\007\207\207\207\007\007uP\007\307q\034\007E>\353\006\257\241\274\006\006i\220\006fff\006cp>\006\206a\030\006\320\027\364\005]t\321\005\005[\260\005\026\262\220\005\nbr\005UUU\005)x9\005Q\270\036\005\005\005\005\005\304N\354\004>\207\324\004/\241\275\004J\220\247\004$I\222\004\037\301}\004X\356i\004\227\307V\004DDD\004S\\2\004B\b!\004\004A\020\004\377\377\377\003\003?\360\003>\370\340\0035&\322\003\303\303\303\003\016\314\265\003\203:\250\003\321\n\233\003\3438\216\003\340\300\201\003\"\237u\0036\320i\003\327P^\003\354\035S\003\2034H\003\322\221=\003333\003\037\026)\00318\037\003!\227\025\003\3030\f\003\003\003\003\003\350\013\372\002\220I\361\002.\272\350\002\013\\\340\002\202-\330\002\002-\320\002\013Y\310\002,\260\300\002\0051\271\002F\332\261\002\252\252\252\002\375\240\243\002\024\274\234\002\324\372\225\002(\\\217\002\f\337\210\002\202\202\202\002\227E|\002b'v\002\002'p\002\237Cj\002i|d\002\227\320^\002i?Y\002%\310S\002\027jN\002\222$I\002\360\366C\002\217\340>\002\325\3409\002,\3674\002\002#0\002\313c+\002\002\271&\002\"\"\"\002\255\236\035\002).\031\002!\320\024\002!\204\020\002\272I\f\002\202 \b\002\020\b\004\002\377\377\377\001\360\007\374\001\201\037\370\001YF\364\001\037|\360\001{\300\354\001\032\023\351\001\254s\345\001\341\341\341\001n]\336\001\007\346\332\001e{\327\001A\035\324\001X\313\320\001h\205\315\0010K\312\001q\034\307\001\360\370\303\001p\340\300\001\270\322\275\001\221\317\272\001\303\326\267\001\033\350\264\001d\003\262\001k(\257\001\001W\254\001\366\216\251\001\032\320\246\001A\032\244\001?m\241\001\351\310\236\001\024-\234\001\231\231\231\001O\016\227\001\017\213\224\001\264\017\222\001\030\234\217\001\0300\215\001\220\313\212\001_n\210\001a\030\206\001w\311\203\001\201\201\201\001_@\177\001\364\005}\001 \322z\001\310\244x\001\316}v\001\027]t\001\207Br\001\005.p\001v\037n\001\301\026l\001\315\023j\001\201\026h\001\306\036f\001\205,d\001\247?b\001\026X`\001\273u^\001\202\230\\\001V\300Z\001#\355X\001\323\036W\001UUU\001\224\220S\001~\320Q\001\001\025P\001\n^N\001\210\253L\001j\375J\001\236SI\001\024\256G\001\274\fF\001\206oD\001b\326B\001AAA\001\023\260?\001\313\">\001Z\231<\001\261\023;\001\302\2219\001\201\0238\001\337\2306\001\317!5\001E\2563\0014>2\001\220\3210\001Kh/\001\\\002.\001\264\237,\001J@+\001\022\344)\001\001\213(\001\0135'\001'\342%\001I\222$\001gE#\001x\373!\001p\264 \001Gp\037\001\363.\036\001j\360\034\001\244\264\033\001\226{\032\0018E\031\001\201\021\030\001h\340\026\001\345\261\025\001\360\205\024\001\201\\\023\001\2165\022\001\021\021\021\001\001\357\017\001V\317\016\001\n\262\r\001\024\227\f\001n~\013\001\020h\n\001\363S\t\001\020B\b\001`2\007\001\335$\006\001\177\031\005\001A\020\004\001\033\t\003\001\b\004\002\001\001\001\001\001\377\377\377"
	.size	_ZN7wacc_rt6divide11RECIPROCALS17h0e9ef06f89417e87E, 1028

	.type	__stdout_ring,%object
	.section	.bss.__stdout_ring,"aw",%nobits
	.globl	__stdout_ring
	.p2align	2, 0x0
__stdout_ring:
	.zero	32772
	.size	__stdout_ring, 32772

	.type	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.16,%object
	.section	.rodata..Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.16,"a",%progbits
.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.16:
	.ascii	"free: this was already freed, or was never allocated\n"
	.size	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.16, 53

	.type	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.17,%object
	.section	.rodata..Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.17,"a",%progbits
.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.17:
	.ascii	"fatal error: out of memory\n"
	.size	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.17, 27

	.type	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.18,%object
	.section	.rodata..Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.18,"a",%progbits
.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.18:
	.ascii	"false"
	.size	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.18, 5

	.type	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.19,%object
	.section	.rodata.cst4,"aM",%progbits,4
.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.19:
	.ascii	"true"
	.size	.Lanon.d389fcbef7ebfeabd2f3fc5a59c2260f.19, 4

	.ident	"rustc version 1.96.0 (ac68faa20 2026-05-25) (built from a source tarball)"
	.section	".note.GNU-stack","",%progbits
	.eabi_attribute	30, 1
