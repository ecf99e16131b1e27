@ Generated from wacc-rt/src by `just runtime`. Do not edit.
@ SHA-256 of the sources: 4a92a6123cadd0d98d3bd3a7b198ab6ca54ca718bd2a469c456cea8fa9193abf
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
	.file	"wacc_rt.e9cffb59361a601b-cgu.0"

	.section	.text._Exit,"ax",%progbits
	.p2align	2
	.globl	_Exit
	.type	_Exit,%function
	.code	32
	.p2align	2
_Exit:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc7process5_exit17h3beaf30d760f317dE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end__Exit:
.Ltmp0:
	.size	_Exit, .Ltmp0-_Exit
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_idiv,"ax",%progbits
	.p2align	2
	.globl	__aeabi_idiv
	.type	__aeabi_idiv,%function
	.code	32
	.p2align	2
__aeabi_idiv:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc8division6signed17he6863a8566cb574cE
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_idiv:
.Ltmp1:
	.size	__aeabi_idiv, .Ltmp1-__aeabi_idiv
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_idiv0,"ax",%progbits
	.p2align	2
	.globl	__aeabi_idiv0
	.type	__aeabi_idiv0,%function
	.code	32
	.p2align	2
__aeabi_idiv0:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc8division14divide_by_zero17h15d022bc7f81324eE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end___aeabi_idiv0:
.Ltmp2:
	.size	__aeabi_idiv0, .Ltmp2-__aeabi_idiv0
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_idivmod,"ax",%progbits
	.p2align	2
	.globl	__aeabi_idivmod
	.type	__aeabi_idivmod,%function
	.code	32
	.p2align	2
__aeabi_idivmod:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc8division6signed17he6863a8566cb574cE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end___aeabi_idivmod:
.Ltmp3:
	.size	__aeabi_idivmod, .Ltmp3-__aeabi_idivmod
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_memclr,"ax",%progbits
	.p2align	2
	.globl	__aeabi_memclr
	.type	__aeabi_memclr,%function
	.code	32
	.p2align	2
__aeabi_memclr:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6memory5clear17h4229b16e6b6a8240E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end___aeabi_memclr:
.Ltmp4:
	.size	__aeabi_memclr, .Ltmp4-__aeabi_memclr
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_memclr4,"ax",%progbits
	.p2align	2
	.globl	__aeabi_memclr4
	.type	__aeabi_memclr4,%function
	.code	32
	.p2align	2
__aeabi_memclr4:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6memory5clear17h4229b16e6b6a8240E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end___aeabi_memclr4:
.Ltmp5:
	.size	__aeabi_memclr4, .Ltmp5-__aeabi_memclr4
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_memclr8,"ax",%progbits
	.p2align	2
	.globl	__aeabi_memclr8
	.type	__aeabi_memclr8,%function
	.code	32
	.p2align	2
__aeabi_memclr8:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6memory5clear17h4229b16e6b6a8240E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end___aeabi_memclr8:
.Ltmp6:
	.size	__aeabi_memclr8, .Ltmp6-__aeabi_memclr8
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_memcpy,"ax",%progbits
	.p2align	2
	.globl	__aeabi_memcpy
	.type	__aeabi_memcpy,%function
	.code	32
	.p2align	2
__aeabi_memcpy:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6memory6memcpy17h68129ec025334d87E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end___aeabi_memcpy:
.Ltmp7:
	.size	__aeabi_memcpy, .Ltmp7-__aeabi_memcpy
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_memcpy4,"ax",%progbits
	.p2align	2
	.globl	__aeabi_memcpy4
	.type	__aeabi_memcpy4,%function
	.code	32
	.p2align	2
__aeabi_memcpy4:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6memory6memcpy17h68129ec025334d87E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end___aeabi_memcpy4:
.Ltmp8:
	.size	__aeabi_memcpy4, .Ltmp8-__aeabi_memcpy4
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_memcpy8,"ax",%progbits
	.p2align	2
	.globl	__aeabi_memcpy8
	.type	__aeabi_memcpy8,%function
	.code	32
	.p2align	2
__aeabi_memcpy8:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6memory6memcpy17h68129ec025334d87E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end___aeabi_memcpy8:
.Ltmp9:
	.size	__aeabi_memcpy8, .Ltmp9-__aeabi_memcpy8
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_memmove,"ax",%progbits
	.p2align	2
	.globl	__aeabi_memmove
	.type	__aeabi_memmove,%function
	.code	32
	.p2align	2
__aeabi_memmove:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6memory7memmove17he3afc54ff687abcaE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end___aeabi_memmove:
.Ltmp10:
	.size	__aeabi_memmove, .Ltmp10-__aeabi_memmove
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_memmove4,"ax",%progbits
	.p2align	2
	.globl	__aeabi_memmove4
	.type	__aeabi_memmove4,%function
	.code	32
	.p2align	2
__aeabi_memmove4:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6memory7memmove17he3afc54ff687abcaE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end___aeabi_memmove4:
.Ltmp11:
	.size	__aeabi_memmove4, .Ltmp11-__aeabi_memmove4
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_memmove8,"ax",%progbits
	.p2align	2
	.globl	__aeabi_memmove8
	.type	__aeabi_memmove8,%function
	.code	32
	.p2align	2
__aeabi_memmove8:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6memory7memmove17he3afc54ff687abcaE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end___aeabi_memmove8:
.Ltmp12:
	.size	__aeabi_memmove8, .Ltmp12-__aeabi_memmove8
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_memset,"ax",%progbits
	.p2align	2
	.globl	__aeabi_memset
	.type	__aeabi_memset,%function
	.code	32
	.p2align	2
__aeabi_memset:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6memory4fill17he35528cb04b270faE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end___aeabi_memset:
.Ltmp13:
	.size	__aeabi_memset, .Ltmp13-__aeabi_memset
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_memset4,"ax",%progbits
	.p2align	2
	.globl	__aeabi_memset4
	.type	__aeabi_memset4,%function
	.code	32
	.p2align	2
__aeabi_memset4:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6memory4fill17he35528cb04b270faE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end___aeabi_memset4:
.Ltmp14:
	.size	__aeabi_memset4, .Ltmp14-__aeabi_memset4
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_memset8,"ax",%progbits
	.p2align	2
	.globl	__aeabi_memset8
	.type	__aeabi_memset8,%function
	.code	32
	.p2align	2
__aeabi_memset8:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6memory4fill17he35528cb04b270faE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end___aeabi_memset8:
.Ltmp15:
	.size	__aeabi_memset8, .Ltmp15-__aeabi_memset8
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_uidiv,"ax",%progbits
	.p2align	2
	.globl	__aeabi_uidiv
	.type	__aeabi_uidiv,%function
	.code	32
	.p2align	2
__aeabi_uidiv:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc8division8unsigned17h34c0b01384671371E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_uidiv:
.Ltmp16:
	.size	__aeabi_uidiv, .Ltmp16-__aeabi_uidiv
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_uidivmod,"ax",%progbits
	.p2align	2
	.globl	__aeabi_uidivmod
	.type	__aeabi_uidivmod,%function
	.code	32
	.p2align	2
__aeabi_uidivmod:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc8division8unsigned17h34c0b01384671371E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end___aeabi_uidivmod:
.Ltmp17:
	.size	__aeabi_uidivmod, .Ltmp17-__aeabi_uidivmod
	.text

	.code	32
	.p2align	2
	.section	.text.__isoc99_fscanf,"ax",%progbits
	.p2align	2
	.globl	__isoc99_fscanf
	.type	__isoc99_fscanf,%function
	.code	32
	.p2align	2
__isoc99_fscanf:
	mov	r12, sp
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	push	{r0, r1, r2, r3, r12, lr}
	mov	r0, sp
	bl	_ZN7wacc_rt3arm4libc5input6fscanf17h4039696f92f9126fE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end___isoc99_fscanf:
.Ltmp18:
	.size	__isoc99_fscanf, .Ltmp18-__isoc99_fscanf
	.text

	.code	32
	.p2align	2
	.section	.text.__isoc99_scanf,"ax",%progbits
	.p2align	2
	.globl	__isoc99_scanf
	.type	__isoc99_scanf,%function
	.code	32
	.p2align	2
__isoc99_scanf:
	mov	r12, sp
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	push	{r0, r1, r2, r3, r12, lr}
	mov	r0, sp
	bl	_ZN7wacc_rt3arm4libc5input5scanf17ha3ee1c1e2dbc217fE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end___isoc99_scanf:
.Ltmp19:
	.size	__isoc99_scanf, .Ltmp19-__isoc99_scanf
	.text

	.code	32
	.p2align	2
	.section	.text.__isoc99_sscanf,"ax",%progbits
	.p2align	2
	.globl	__isoc99_sscanf
	.type	__isoc99_sscanf,%function
	.code	32
	.p2align	2
__isoc99_sscanf:
	mov	r12, sp
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	push	{r0, r1, r2, r3, r12, lr}
	mov	r0, sp
	bl	_ZN7wacc_rt3arm4libc5input6sscanf17hc1c750432718c668E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end___isoc99_sscanf:
.Ltmp20:
	.size	__isoc99_sscanf, .Ltmp20-__isoc99_sscanf
	.text

	.code	32
	.p2align	2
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
	bl	_ZN7wacc_rt3arm7failure15__wacc_bad_char6report17h9197118372e994b1E
.Lfunc_end___wacc_bad_char:
.Ltmp21:
	.size	__wacc_bad_char, .Ltmp21-__wacc_bad_char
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
	bl	_ZN7wacc_rt3arm7failure16__wacc_bad_index6report17hb761122cbf5a6417E
.Lfunc_end___wacc_bad_index:
.Ltmp22:
	.size	__wacc_bad_index, .Ltmp22-__wacc_bad_index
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
	bl	_ZN7wacc_rt3arm7failure21__wacc_divide_by_zero6report17h6e6fac4350ac3161E
.Lfunc_end___wacc_divide_by_zero:
.Ltmp23:
	.size	__wacc_divide_by_zero, .Ltmp23-__wacc_divide_by_zero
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
	bl	_ZN7wacc_rt3arm7failure16__wacc_null_pair6report17h346d20d5e2119c20E
.Lfunc_end___wacc_null_pair:
.Ltmp24:
	.size	__wacc_null_pair, .Ltmp24-__wacc_null_pair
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
	bl	_ZN7wacc_rt3arm7failure20__wacc_old_bad_index6report17h5ba0d5e80f3fa62aE
.Lfunc_end___wacc_old_bad_index:
.Ltmp25:
	.size	__wacc_old_bad_index, .Ltmp25-__wacc_old_bad_index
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
	bl	_ZN7wacc_rt3arm7failure25__wacc_old_divide_by_zero6report17h213963985a87561fE
.Lfunc_end___wacc_old_divide_by_zero:
.Ltmp26:
	.size	__wacc_old_divide_by_zero, .Ltmp26-__wacc_old_divide_by_zero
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
	bl	_ZN7wacc_rt3arm7failure20__wacc_old_null_pair6report17h78344a0754664704E
.Lfunc_end___wacc_old_null_pair:
.Ltmp27:
	.size	__wacc_old_null_pair, .Ltmp27-__wacc_old_null_pair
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
	bl	_ZN7wacc_rt3arm7failure19__wacc_old_overflow6report17hdc2ce50f07684eacE
.Lfunc_end___wacc_old_overflow:
.Ltmp28:
	.size	__wacc_old_overflow, .Ltmp28-__wacc_old_overflow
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
	bl	_ZN7wacc_rt3arm7failure15__wacc_overflow6report17h383c7912f04afcc7E
.Lfunc_end___wacc_overflow:
.Ltmp29:
	.size	__wacc_overflow, .Ltmp29-__wacc_overflow
	.text

	.code	32
	.p2align	2
	.section	.text._exit,"ax",%progbits
	.p2align	2
	.globl	_exit
	.type	_exit,%function
	.code	32
	.p2align	2
_exit:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc7process5_exit17h3beaf30d760f317dE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end__exit:
.Ltmp30:
	.size	_exit, .Ltmp30-_exit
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
	ldr	r4, [sp]
	add	r5, sp, #4
	add	r6, r5, r4, lsl #2
	add	r6, r6, #4
	sub	sp, sp, #256
	bic	sp, sp, #7
	push	{r4, r5, r6, r7}
	ldm	sp, {r0, r1, r2}
	bl	_ZN7wacc_rt3arm4libc7process10initialise17h7d8a7956272d9a80E
	pop	{r0, r1, r2, r3}
	bl	main
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc7process4exit17h7831db8ebfc463e0E
.Lfunc_end__start:
.Ltmp31:
	.size	_start, .Ltmp31-_start
	.text

	.code	32
	.p2align	2
	.section	.text.abort,"ax",%progbits
	.p2align	2
	.globl	abort
	.type	abort,%function
	.code	32
	.p2align	2
abort:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc7process5abort17hc3df6c9e32f3e76eE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_abort:
.Ltmp32:
	.size	abort, .Ltmp32-abort
	.text

	.code	32
	.p2align	2
	.section	.text.abs,"ax",%progbits
	.p2align	2
	.globl	abs
	.type	abs,%function
	.code	32
	.p2align	2
abs:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6stdlib3abs17hb37dd26227da01cfE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_abs:
.Ltmp33:
	.size	abs, .Ltmp33-abs
	.text

	.code	32
	.p2align	2
	.section	.text.atexit,"ax",%progbits
	.p2align	2
	.globl	atexit
	.type	atexit,%function
	.code	32
	.p2align	2
atexit:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc7process6atexit17h6c121bfdf4e8c364E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_atexit:
.Ltmp34:
	.size	atexit, .Ltmp34-atexit
	.text

	.code	32
	.p2align	2
	.section	.text.atoi,"ax",%progbits
	.p2align	2
	.globl	atoi
	.type	atoi,%function
	.code	32
	.p2align	2
atoi:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6stdlib4atoi17hedecc36c87b34576E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_atoi:
.Ltmp35:
	.size	atoi, .Ltmp35-atoi
	.text

	.code	32
	.p2align	2
	.section	.text.atol,"ax",%progbits
	.p2align	2
	.globl	atol
	.type	atol,%function
	.code	32
	.p2align	2
atol:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6stdlib4atoi17hedecc36c87b34576E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_atol:
.Ltmp36:
	.size	atol, .Ltmp36-atol
	.text

	.code	32
	.p2align	2
	.section	.text.bcmp,"ax",%progbits
	.p2align	2
	.globl	bcmp
	.type	bcmp,%function
	.code	32
	.p2align	2
bcmp:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6memory6memcmp17h7418d185a75a29bbE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_bcmp:
.Ltmp37:
	.size	bcmp, .Ltmp37-bcmp
	.text

	.code	32
	.p2align	2
	.section	.text.calloc,"ax",%progbits
	.p2align	2
	.globl	calloc
	.type	calloc,%function
	.code	32
	.p2align	2
calloc:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6stdlib6calloc17h18baf26cdd995e8fE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_calloc:
.Ltmp38:
	.size	calloc, .Ltmp38-calloc
	.text

	.code	32
	.p2align	2
	.section	.text.exit,"ax",%progbits
	.p2align	2
	.globl	exit
	.type	exit,%function
	.code	32
	.p2align	2
exit:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc7process4exit17h7831db8ebfc463e0E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_exit:
.Ltmp39:
	.size	exit, .Ltmp39-exit
	.text

	.code	32
	.p2align	2
	.section	.text.fflush,"ax",%progbits
	.p2align	2
	.globl	fflush
	.type	fflush,%function
	.code	32
	.p2align	2
fflush:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6output6fflush17h719a44ff32aa98faE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_fflush:
.Ltmp40:
	.size	fflush, .Ltmp40-fflush
	.text

	.code	32
	.p2align	2
	.section	.text.fgetc,"ax",%progbits
	.p2align	2
	.globl	fgetc
	.type	fgetc,%function
	.code	32
	.p2align	2
fgetc:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc5input5fgetc17hc06acedfb580f355E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_fgetc:
.Ltmp41:
	.size	fgetc, .Ltmp41-fgetc
	.text

	.code	32
	.p2align	2
	.section	.text.fgets,"ax",%progbits
	.p2align	2
	.globl	fgets
	.type	fgets,%function
	.code	32
	.p2align	2
fgets:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc5input5fgets17hd677215dc3fc5265E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_fgets:
.Ltmp42:
	.size	fgets, .Ltmp42-fgets
	.text

	.code	32
	.p2align	2
	.section	.text.fprintf,"ax",%progbits
	.p2align	2
	.globl	fprintf
	.type	fprintf,%function
	.code	32
	.p2align	2
fprintf:
	mov	r12, sp
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	push	{r0, r1, r2, r3, r12, lr}
	mov	r0, sp
	bl	_ZN7wacc_rt3arm4libc6output7fprintf17h01b1bcc816b6fbbcE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_fprintf:
.Ltmp43:
	.size	fprintf, .Ltmp43-fprintf
	.text

	.code	32
	.p2align	2
	.section	.text.fputc,"ax",%progbits
	.p2align	2
	.globl	fputc
	.type	fputc,%function
	.code	32
	.p2align	2
fputc:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6output5fputc17hc45325545402838aE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_fputc:
.Ltmp44:
	.size	fputc, .Ltmp44-fputc
	.text

	.code	32
	.p2align	2
	.section	.text.fputs,"ax",%progbits
	.p2align	2
	.globl	fputs
	.type	fputs,%function
	.code	32
	.p2align	2
fputs:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6output5fputs17h97671509c7713eb4E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_fputs:
.Ltmp45:
	.size	fputs, .Ltmp45-fputs
	.text

	.code	32
	.p2align	2
	.section	.text.free,"ax",%progbits
	.p2align	2
	.globl	free
	.type	free,%function
	.code	32
	.p2align	2
free:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6stdlib4free17hed2afc3751d46bf7E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_free:
.Ltmp46:
	.size	free, .Ltmp46-free
	.text

	.code	32
	.p2align	2
	.section	.text.fscanf,"ax",%progbits
	.p2align	2
	.globl	fscanf
	.type	fscanf,%function
	.code	32
	.p2align	2
fscanf:
	mov	r12, sp
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	push	{r0, r1, r2, r3, r12, lr}
	mov	r0, sp
	bl	_ZN7wacc_rt3arm4libc5input6fscanf17h4039696f92f9126fE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_fscanf:
.Ltmp47:
	.size	fscanf, .Ltmp47-fscanf
	.text

	.code	32
	.p2align	2
	.section	.text.fwrite,"ax",%progbits
	.p2align	2
	.globl	fwrite
	.type	fwrite,%function
	.code	32
	.p2align	2
fwrite:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6output6fwrite17h0674875823b5d3a8E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_fwrite:
.Ltmp48:
	.size	fwrite, .Ltmp48-fwrite
	.text

	.code	32
	.p2align	2
	.section	.text.getc,"ax",%progbits
	.p2align	2
	.globl	getc
	.type	getc,%function
	.code	32
	.p2align	2
getc:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc5input5fgetc17hc06acedfb580f355E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_getc:
.Ltmp49:
	.size	getc, .Ltmp49-getc
	.text

	.code	32
	.p2align	2
	.section	.text.getchar,"ax",%progbits
	.p2align	2
	.globl	getchar
	.type	getchar,%function
	.code	32
	.p2align	2
getchar:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc5input7getchar17h9195c77a3151b1f2E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_getchar:
.Ltmp50:
	.size	getchar, .Ltmp50-getchar
	.text

	.code	32
	.p2align	2
	.section	.text.labs,"ax",%progbits
	.p2align	2
	.globl	labs
	.type	labs,%function
	.code	32
	.p2align	2
labs:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6stdlib3abs17hb37dd26227da01cfE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_labs:
.Ltmp51:
	.size	labs, .Ltmp51-labs
	.text

	.code	32
	.p2align	2
	.section	.text.malloc,"ax",%progbits
	.p2align	2
	.globl	malloc
	.type	malloc,%function
	.code	32
	.p2align	2
malloc:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6stdlib6malloc17h207d73127ddb69adE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_malloc:
.Ltmp52:
	.size	malloc, .Ltmp52-malloc
	.text

	.code	32
	.p2align	2
	.section	.text.memchr,"ax",%progbits
	.p2align	2
	.globl	memchr
	.type	memchr,%function
	.code	32
	.p2align	2
memchr:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6memory6memchr17h39b9d912f889e5d1E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_memchr:
.Ltmp53:
	.size	memchr, .Ltmp53-memchr
	.text

	.code	32
	.p2align	2
	.section	.text.memcmp,"ax",%progbits
	.p2align	2
	.globl	memcmp
	.type	memcmp,%function
	.code	32
	.p2align	2
memcmp:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6memory6memcmp17h7418d185a75a29bbE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_memcmp:
.Ltmp54:
	.size	memcmp, .Ltmp54-memcmp
	.text

	.code	32
	.p2align	2
	.section	.text.memcpy,"ax",%progbits
	.p2align	2
	.globl	memcpy
	.type	memcpy,%function
	.code	32
	.p2align	2
memcpy:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6memory6memcpy17h68129ec025334d87E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_memcpy:
.Ltmp55:
	.size	memcpy, .Ltmp55-memcpy
	.text

	.code	32
	.p2align	2
	.section	.text.memmove,"ax",%progbits
	.p2align	2
	.globl	memmove
	.type	memmove,%function
	.code	32
	.p2align	2
memmove:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6memory7memmove17he3afc54ff687abcaE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_memmove:
.Ltmp56:
	.size	memmove, .Ltmp56-memmove
	.text

	.code	32
	.p2align	2
	.section	.text.memset,"ax",%progbits
	.p2align	2
	.globl	memset
	.type	memset,%function
	.code	32
	.p2align	2
memset:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6memory6memset17h78436290356f8626E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_memset:
.Ltmp57:
	.size	memset, .Ltmp57-memset
	.text

	.code	32
	.p2align	2
	.section	.text.printf,"ax",%progbits
	.p2align	2
	.globl	printf
	.type	printf,%function
	.code	32
	.p2align	2
printf:
	mov	r12, sp
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	push	{r0, r1, r2, r3, r12, lr}
	mov	r0, sp
	bl	_ZN7wacc_rt3arm4libc6output6printf17ha4799535e1813e63E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_printf:
.Ltmp58:
	.size	printf, .Ltmp58-printf
	.text

	.code	32
	.p2align	2
	.section	.text.putc,"ax",%progbits
	.p2align	2
	.globl	putc
	.type	putc,%function
	.code	32
	.p2align	2
putc:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6output5fputc17hc45325545402838aE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_putc:
.Ltmp59:
	.size	putc, .Ltmp59-putc
	.text

	.code	32
	.p2align	2
	.section	.text.putchar,"ax",%progbits
	.p2align	2
	.globl	putchar
	.type	putchar,%function
	.code	32
	.p2align	2
putchar:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6output7putchar17h0e5dd3b41e0a10cbE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_putchar:
.Ltmp60:
	.size	putchar, .Ltmp60-putchar
	.text

	.code	32
	.p2align	2
	.section	.text.puts,"ax",%progbits
	.p2align	2
	.globl	puts
	.type	puts,%function
	.code	32
	.p2align	2
puts:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6output4puts17hf83632f4825a93d6E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_puts:
.Ltmp61:
	.size	puts, .Ltmp61-puts
	.text

	.code	32
	.p2align	2
	.section	.text.raise,"ax",%progbits
	.p2align	2
	.globl	raise
	.type	raise,%function
	.code	32
	.p2align	2
raise:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc7process5raise17h1fe254a9fd0a9deaE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_raise:
.Ltmp62:
	.size	raise, .Ltmp62-raise
	.text

	.code	32
	.p2align	2
	.section	.text.rand,"ax",%progbits
	.p2align	2
	.globl	rand
	.type	rand,%function
	.code	32
	.p2align	2
rand:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6stdlib4rand17hd6f6cfe2b8d49155E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_rand:
.Ltmp63:
	.size	rand, .Ltmp63-rand
	.text

	.code	32
	.p2align	2
	.section	.text.read,"ax",%progbits
	.p2align	2
	.globl	read
	.type	read,%function
	.code	32
	.p2align	2
read:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc7process4read17h17030b61e4be8b6aE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_read:
.Ltmp64:
	.size	read, .Ltmp64-read
	.text

	.code	32
	.p2align	2
	.section	.text.realloc,"ax",%progbits
	.p2align	2
	.globl	realloc
	.type	realloc,%function
	.code	32
	.p2align	2
realloc:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6stdlib7realloc17hdf4e003c43185d9bE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_realloc:
.Ltmp65:
	.size	realloc, .Ltmp65-realloc
	.text

	.code	32
	.p2align	2
	.section	.text.scanf,"ax",%progbits
	.p2align	2
	.globl	scanf
	.type	scanf,%function
	.code	32
	.p2align	2
scanf:
	mov	r12, sp
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	push	{r0, r1, r2, r3, r12, lr}
	mov	r0, sp
	bl	_ZN7wacc_rt3arm4libc5input5scanf17ha3ee1c1e2dbc217fE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_scanf:
.Ltmp66:
	.size	scanf, .Ltmp66-scanf
	.text

	.code	32
	.p2align	2
	.section	.text.setbuf,"ax",%progbits
	.p2align	2
	.globl	setbuf
	.type	setbuf,%function
	.code	32
	.p2align	2
setbuf:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6output6setbuf17h891993452534c4c4E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_setbuf:
.Ltmp67:
	.size	setbuf, .Ltmp67-setbuf
	.text

	.code	32
	.p2align	2
	.section	.text.setvbuf,"ax",%progbits
	.p2align	2
	.globl	setvbuf
	.type	setvbuf,%function
	.code	32
	.p2align	2
setvbuf:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6output7setvbuf17h6d3b25e8392e73ddE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_setvbuf:
.Ltmp68:
	.size	setvbuf, .Ltmp68-setvbuf
	.text

	.code	32
	.p2align	2
	.section	.text.snprintf,"ax",%progbits
	.p2align	2
	.globl	snprintf
	.type	snprintf,%function
	.code	32
	.p2align	2
snprintf:
	mov	r12, sp
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	push	{r0, r1, r2, r3, r12, lr}
	mov	r0, sp
	bl	_ZN7wacc_rt3arm4libc6output8snprintf17h277cc8c1d80169eaE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_snprintf:
.Ltmp69:
	.size	snprintf, .Ltmp69-snprintf
	.text

	.code	32
	.p2align	2
	.section	.text.sprintf,"ax",%progbits
	.p2align	2
	.globl	sprintf
	.type	sprintf,%function
	.code	32
	.p2align	2
sprintf:
	mov	r12, sp
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	push	{r0, r1, r2, r3, r12, lr}
	mov	r0, sp
	bl	_ZN7wacc_rt3arm4libc6output7sprintf17h8c44077b84c4d935E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_sprintf:
.Ltmp70:
	.size	sprintf, .Ltmp70-sprintf
	.text

	.code	32
	.p2align	2
	.section	.text.srand,"ax",%progbits
	.p2align	2
	.globl	srand
	.type	srand,%function
	.code	32
	.p2align	2
srand:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6stdlib5srand17h643589c8aa6721d0E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_srand:
.Ltmp71:
	.size	srand, .Ltmp71-srand
	.text

	.code	32
	.p2align	2
	.section	.text.sscanf,"ax",%progbits
	.p2align	2
	.globl	sscanf
	.type	sscanf,%function
	.code	32
	.p2align	2
sscanf:
	mov	r12, sp
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	push	{r0, r1, r2, r3, r12, lr}
	mov	r0, sp
	bl	_ZN7wacc_rt3arm4libc5input6sscanf17hc1c750432718c668E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_sscanf:
.Ltmp72:
	.size	sscanf, .Ltmp72-sscanf
	.text

	.code	32
	.p2align	2
	.section	.text.stpcpy,"ax",%progbits
	.p2align	2
	.globl	stpcpy
	.type	stpcpy,%function
	.code	32
	.p2align	2
stpcpy:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6string6stpcpy17hcc68e6e1651ff3f1E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_stpcpy:
.Ltmp73:
	.size	stpcpy, .Ltmp73-stpcpy
	.text

	.code	32
	.p2align	2
	.section	.text.strcat,"ax",%progbits
	.p2align	2
	.globl	strcat
	.type	strcat,%function
	.code	32
	.p2align	2
strcat:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6string6strcat17hbc15a5684cf9051dE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_strcat:
.Ltmp74:
	.size	strcat, .Ltmp74-strcat
	.text

	.code	32
	.p2align	2
	.section	.text.strchr,"ax",%progbits
	.p2align	2
	.globl	strchr
	.type	strchr,%function
	.code	32
	.p2align	2
strchr:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6string6strchr17h0b23b083263d72b3E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_strchr:
.Ltmp75:
	.size	strchr, .Ltmp75-strchr
	.text

	.code	32
	.p2align	2
	.section	.text.strcmp,"ax",%progbits
	.p2align	2
	.globl	strcmp
	.type	strcmp,%function
	.code	32
	.p2align	2
strcmp:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6string6strcmp17hd8f603a18e529a46E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_strcmp:
.Ltmp76:
	.size	strcmp, .Ltmp76-strcmp
	.text

	.code	32
	.p2align	2
	.section	.text.strcpy,"ax",%progbits
	.p2align	2
	.globl	strcpy
	.type	strcpy,%function
	.code	32
	.p2align	2
strcpy:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6string6strcpy17h0cc8bbae3f7a6424E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_strcpy:
.Ltmp77:
	.size	strcpy, .Ltmp77-strcpy
	.text

	.code	32
	.p2align	2
	.section	.text.strcspn,"ax",%progbits
	.p2align	2
	.globl	strcspn
	.type	strcspn,%function
	.code	32
	.p2align	2
strcspn:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6string7strcspn17hc111cf490fba113fE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_strcspn:
.Ltmp78:
	.size	strcspn, .Ltmp78-strcspn
	.text

	.code	32
	.p2align	2
	.section	.text.strdup,"ax",%progbits
	.p2align	2
	.globl	strdup
	.type	strdup,%function
	.code	32
	.p2align	2
strdup:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6string6strdup17h3361288ab214de14E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_strdup:
.Ltmp79:
	.size	strdup, .Ltmp79-strdup
	.text

	.code	32
	.p2align	2
	.section	.text.strlen,"ax",%progbits
	.p2align	2
	.globl	strlen
	.type	strlen,%function
	.code	32
	.p2align	2
strlen:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6string6strlen17h6ed98842dafb1dabE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_strlen:
.Ltmp80:
	.size	strlen, .Ltmp80-strlen
	.text

	.code	32
	.p2align	2
	.section	.text.strncat,"ax",%progbits
	.p2align	2
	.globl	strncat
	.type	strncat,%function
	.code	32
	.p2align	2
strncat:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6string7strncat17hb08277e594b7295dE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_strncat:
.Ltmp81:
	.size	strncat, .Ltmp81-strncat
	.text

	.code	32
	.p2align	2
	.section	.text.strncmp,"ax",%progbits
	.p2align	2
	.globl	strncmp
	.type	strncmp,%function
	.code	32
	.p2align	2
strncmp:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6string7strncmp17h0c3bc16629c51a63E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_strncmp:
.Ltmp82:
	.size	strncmp, .Ltmp82-strncmp
	.text

	.code	32
	.p2align	2
	.section	.text.strncpy,"ax",%progbits
	.p2align	2
	.globl	strncpy
	.type	strncpy,%function
	.code	32
	.p2align	2
strncpy:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6string7strncpy17h3c1f6d8ef5fb3fd6E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_strncpy:
.Ltmp83:
	.size	strncpy, .Ltmp83-strncpy
	.text

	.code	32
	.p2align	2
	.section	.text.strndup,"ax",%progbits
	.p2align	2
	.globl	strndup
	.type	strndup,%function
	.code	32
	.p2align	2
strndup:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6string7strndup17h1e25e03fd2ffd107E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_strndup:
.Ltmp84:
	.size	strndup, .Ltmp84-strndup
	.text

	.code	32
	.p2align	2
	.section	.text.strnlen,"ax",%progbits
	.p2align	2
	.globl	strnlen
	.type	strnlen,%function
	.code	32
	.p2align	2
strnlen:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6string7strnlen17hc7c5d09a65d4ab91E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_strnlen:
.Ltmp85:
	.size	strnlen, .Ltmp85-strnlen
	.text

	.code	32
	.p2align	2
	.section	.text.strrchr,"ax",%progbits
	.p2align	2
	.globl	strrchr
	.type	strrchr,%function
	.code	32
	.p2align	2
strrchr:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6string7strrchr17h0e6b51228f219c9bE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_strrchr:
.Ltmp86:
	.size	strrchr, .Ltmp86-strrchr
	.text

	.code	32
	.p2align	2
	.section	.text.strspn,"ax",%progbits
	.p2align	2
	.globl	strspn
	.type	strspn,%function
	.code	32
	.p2align	2
strspn:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6string6strspn17h284d71e5834c3e27E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_strspn:
.Ltmp87:
	.size	strspn, .Ltmp87-strspn
	.text

	.code	32
	.p2align	2
	.section	.text.strstr,"ax",%progbits
	.p2align	2
	.globl	strstr
	.type	strstr,%function
	.code	32
	.p2align	2
strstr:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6string6strstr17h7ce81a519fe78653E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_strstr:
.Ltmp88:
	.size	strstr, .Ltmp88-strstr
	.text

	.code	32
	.p2align	2
	.section	.text.ungetc,"ax",%progbits
	.p2align	2
	.globl	ungetc
	.type	ungetc,%function
	.code	32
	.p2align	2
ungetc:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc5input6ungetc17hecfc167bf0de292eE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_ungetc:
.Ltmp89:
	.size	ungetc, .Ltmp89-ungetc
	.text

	.code	32
	.p2align	2
	.section	.text.write,"ax",%progbits
	.p2align	2
	.globl	write
	.type	write,%function
	.code	32
	.p2align	2
write:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc7process5write17ha4428be0fc66a7d4E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_write:
.Ltmp90:
	.size	write, .Ltmp90-write
	.text

	.code	32
	.p2align	2


	.section	".text._ZN4core3ops8function6FnOnce40call_once$u7b$$u7b$vtable.shim$u7d$$u7d$17h38eb75d048858503E","ax",%progbits
	.p2align	2
	.type	_ZN4core3ops8function6FnOnce40call_once$u7b$$u7b$vtable.shim$u7d$$u7d$17h38eb75d048858503E,%function
	.code	32
_ZN4core3ops8function6FnOnce40call_once$u7b$$u7b$vtable.shim$u7d$$u7d$17h38eb75d048858503E:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	.pad	#8
	sub	sp, sp, #8
	ldm	r0, {r0, r3}
	stm	sp, {r0, r3}
	mov	r0, sp
	bl	_ZN7wacc_rt3arm4libc6output15print_to_buffer28_$u7b$$u7b$closure$u7d$$u7d$17h6a5b8cdbb9867a68E
	add	sp, sp, #8
	pop	{r11, pc}
.Lfunc_end0:
	.size	_ZN4core3ops8function6FnOnce40call_once$u7b$$u7b$vtable.shim$u7d$$u7d$17h38eb75d048858503E, .Lfunc_end0-_ZN4core3ops8function6FnOnce40call_once$u7b$$u7b$vtable.shim$u7d$$u7d$17h38eb75d048858503E
	.fnend

	.section	".text._ZN4core3ops8function6FnOnce40call_once$u7b$$u7b$vtable.shim$u7d$$u7d$17hf301eb0ad8020b6eE","ax",%progbits
	.p2align	2
	.type	_ZN4core3ops8function6FnOnce40call_once$u7b$$u7b$vtable.shim$u7d$$u7d$17hf301eb0ad8020b6eE,%function
	.code	32
_ZN4core3ops8function6FnOnce40call_once$u7b$$u7b$vtable.shim$u7d$$u7d$17hf301eb0ad8020b6eE:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	.pad	#8
	sub	sp, sp, #8
	ldm	r0, {r0, r3}
	stm	sp, {r0, r3}
	mov	r0, sp
	bl	_ZN7wacc_rt3arm4libc6output15print_to_stream28_$u7b$$u7b$closure$u7d$$u7d$17h5b3b93b56cf0acadE
	add	sp, sp, #8
	pop	{r11, pc}
.Lfunc_end1:
	.size	_ZN4core3ops8function6FnOnce40call_once$u7b$$u7b$vtable.shim$u7d$$u7d$17hf301eb0ad8020b6eE, .Lfunc_end1-_ZN4core3ops8function6FnOnce40call_once$u7b$$u7b$vtable.shim$u7d$$u7d$17hf301eb0ad8020b6eE
	.fnend

	.section	".text.unlikely._ZN71_$LT$wacc_rt..arm..linux..Linux$u20$as$u20$wacc_rt..kernel..Streams$GT$4read17hd7cd7cebbd41b6ffE","ax",%progbits
	.p2align	2
	.type	_ZN71_$LT$wacc_rt..arm..linux..Linux$u20$as$u20$wacc_rt..kernel..Streams$GT$4read17hd7cd7cebbd41b6ffE,%function
	.code	32
_ZN71_$LT$wacc_rt..arm..linux..Linux$u20$as$u20$wacc_rt..kernel..Streams$GT$4read17hd7cd7cebbd41b6ffE:
	.fnstart
	.save	{r4, r7, r11, lr}
	push	{r4, r7, r11, lr}
	bl	_ZN7wacc_rt6output6Writer5flush17hcb4f86f884736094E
	ldr	r0, .LCPI2_0
	mov	r7, #3
	add	r4, r0, #73
	b	.LBB2_3
.LBB2_1:
	cmn	r0, #11
	bicne	r0, r0, r0, asr #31
	popne	{r4, r7, r11, pc}
.LBB2_2:
	mov	r0, #0
	mov	r1, #1
	bl	_ZN7wacc_rt3arm5linux8wait_for17h05072061c71e8ac9E
.LBB2_3:
	mov	r0, #0
	mov	r1, r4
	mov	r2, #16320
	@APP
	svc	#0
	@NO_APP
	cmn	r0, #4
	bne	.LBB2_1
	b	.LBB2_3
	.p2align	2
.LCPI2_0:
	.long	_ZN7wacc_rt3arm5stdio6READER17h328979190f3a2c42E
.Lfunc_end2:
	.size	_ZN71_$LT$wacc_rt..arm..linux..Linux$u20$as$u20$wacc_rt..kernel..Streams$GT$4read17hd7cd7cebbd41b6ffE, .Lfunc_end2-_ZN71_$LT$wacc_rt..arm..linux..Linux$u20$as$u20$wacc_rt..kernel..Streams$GT$4read17hd7cd7cebbd41b6ffE
	.fnend

	.section	.text._ZN7wacc_rt3arm10allocation23new_pair_from_new_cells17h54c73e084d7a7059E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm10allocation23new_pair_from_new_cells17h54c73e084d7a7059E,%function
	.code	32
_ZN7wacc_rt3arm10allocation23new_pair_from_new_cells17h54c73e084d7a7059E:
	.fnstart
	.save	{r4, r5, r6, r7, r8, r9, r10, lr}
	push	{r4, r5, r6, r7, r8, r9, r10, lr}
	ldr	r10, .LCPI3_0
	mov	r9, r1
	mov	r8, r0
	ldr	lr, [r10, #8]
	ldr	r1, [r10, #12]
	sub	r1, r1, lr
	lsrs	r1, r1, #11
	beq	.LBB3_5
.LBB3_1:
	add	r1, lr, #2048
	cmp	lr, #0
	str	r1, [r10, #8]
	beq	.LBB3_7
	ldr	r7, [r10]
	add	r1, lr, #904
	add	r12, r1, #1024
	mov	r2, #16
	mov	r3, #0
.LBB3_3:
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
	bne	.LBB3_3
	ldr	r0, [lr]
	str	r0, [r10]
	mov	r0, lr
	strd	r8, r9, [lr]
	pop	{r4, r5, r6, r7, r8, r9, r10, pc}
.LBB3_5:
	mov	r0, #2048
	bl	_ZN7wacc_rt5arena14Arena$LT$_$GT$4grow17h80ac6acc3beedc4fE
	cmp	r0, #0
	beq	.LBB3_7
	ldr	lr, [r10, #8]
	b	.LBB3_1
.LBB3_7:
	bl	__wacc_out_of_memory
	.p2align	2
.LCPI3_0:
	.long	_ZN7wacc_rt3arm10allocation4HEAP17h7aa2c53e3fd8a5c3E
.Lfunc_end3:
	.size	_ZN7wacc_rt3arm10allocation23new_pair_from_new_cells17h54c73e084d7a7059E, .Lfunc_end3-_ZN7wacc_rt3arm10allocation23new_pair_from_new_cells17h54c73e084d7a7059E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5input5fgetc17hc06acedfb580f355E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5input5fgetc17hc06acedfb580f355E,%function
	.code	32
_ZN7wacc_rt3arm4libc5input5fgetc17hc06acedfb580f355E:
	.fnstart
	.save	{r4, lr}
	push	{r4, lr}
	ldr	r1, .LCPI4_0
	cmp	r0, r1
	blo	.LBB4_6
	add	r1, r1, #3
	cmp	r0, r1
	bhs	.LBB4_6
	ldrb	r1, [r0]
	mvn	r0, #0
	cmp	r1, #0
	beq	.LBB4_4
	pop	{r4, pc}
.LBB4_4:
	ldr	r4, .LCPI4_2
	ldrd	r0, r1, [r4]
	cmp	r0, r1
	beq	.LBB4_7
.LBB4_5:
	mov	r1, #255
	orr	r1, r1, #16128
	and	r1, r0, r1
	add	r0, r0, #1
	str	r0, [r4], r1
	ldrb	r0, [r4, #9]
	pop	{r4, pc}
.LBB4_6:
	ldrb	r0, [r0]
	ldr	r0, .LCPI4_1
	mov	r1, #56
	bl	_ZN7wacc_rt3arm7process5abort17h3e9a2a4704f393daE
.LBB4_7:
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	mov	r1, r0
	mvn	r0, #0
	cmp	r1, #0
	popeq	{r4, pc}
.LBB4_8:
	ldr	r0, [r4]
	b	.LBB4_5
	.p2align	2
.LCPI4_0:
	.long	_ZN7wacc_rt3arm4libc6stream7STREAMS17h901daf261f908aa5E
.LCPI4_1:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.5
.LCPI4_2:
	.long	_ZN7wacc_rt3arm5stdio6READER17h328979190f3a2c42E
.Lfunc_end4:
	.size	_ZN7wacc_rt3arm4libc5input5fgetc17hc06acedfb580f355E, .Lfunc_end4-_ZN7wacc_rt3arm4libc5input5fgetc17hc06acedfb580f355E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5input5fgets17hd677215dc3fc5265E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5input5fgets17hd677215dc3fc5265E,%function
	.code	32
_ZN7wacc_rt3arm4libc5input5fgets17hd677215dc3fc5265E:
	.fnstart
	.save	{r4, r5, r6, r7, r8, r9, r10, lr}
	push	{r4, r5, r6, r7, r8, r9, r10, lr}
	ldr	r3, .LCPI5_0
	cmp	r2, r3
	blo	.LBB5_17
	add	r3, r3, #3
	cmp	r2, r3
	bhs	.LBB5_17
	mov	r4, #0
	cmp	r1, #1
	blt	.LBB5_5
	ldrb	r8, [r2]
	beq	.LBB5_7
	cmp	r8, #0
	beq	.LBB5_6
.LBB5_5:
	mov	r0, r4
	pop	{r4, r5, r6, r7, r8, r9, r10, pc}
.LBB5_6:
	ldr	r2, .LCPI5_2
	ldrd	r2, r3, [r2]
	cmp	r2, r3
	beq	.LBB5_19
.LBB5_7:
	ldr	r5, .LCPI5_2
	mov	r9, #255
	sub	r7, r1, #1
	mov	r6, #0
	orr	r9, r9, #16128
	mov	r4, r0
.LBB5_8:
	cmp	r7, r6
	beq	.LBB5_14
	cmp	r8, #0
	bne	.LBB5_15
	ldrd	r2, r3, [r5]
	cmp	r2, r3
	beq	.LBB5_12
.LBB5_11:
	and	r1, r2, r9
	mov	r3, r5
	add	r2, r2, #1
	str	r2, [r3], r1
	add	r4, r4, #1
	ldrb	r1, [r3, #9]
	strb	r1, [r0, r6]
	add	r6, r6, #1
	cmp	r1, #10
	bne	.LBB5_8
	b	.LBB5_14
.LBB5_12:
	mov	r10, r0
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	cmp	r0, #0
	beq	.LBB5_18
	ldr	r2, [r5]
	mov	r0, r10
	b	.LBB5_11
.LBB5_14:
	add	r4, r0, r6
	b	.LBB5_16
.LBB5_15:
	mov	r4, r0
.LBB5_16:
	mov	r1, #0
	strb	r1, [r4]
	mov	r4, r0
	mov	r0, r4
	pop	{r4, r5, r6, r7, r8, r9, r10, pc}
.LBB5_17:
	ldrb	r0, [r2]
	ldr	r0, .LCPI5_1
	mov	r1, #56
	bl	_ZN7wacc_rt3arm7process5abort17h3e9a2a4704f393daE
.LBB5_18:
	mov	r0, r10
	b	.LBB5_16
.LBB5_19:
	mov	r5, r0
	mov	r6, r1
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	mov	r2, r0
	mov	r1, r6
	mov	r0, r5
	cmp	r2, #0
	beq	.LBB5_5
	b	.LBB5_7
	.p2align	2
.LCPI5_0:
	.long	_ZN7wacc_rt3arm4libc6stream7STREAMS17h901daf261f908aa5E
.LCPI5_1:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.5
.LCPI5_2:
	.long	_ZN7wacc_rt3arm5stdio6READER17h328979190f3a2c42E
.Lfunc_end5:
	.size	_ZN7wacc_rt3arm4libc5input5fgets17hd677215dc3fc5265E, .Lfunc_end5-_ZN7wacc_rt3arm4libc5input5fgets17hd677215dc3fc5265E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5input5scanf17ha3ee1c1e2dbc217fE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5input5scanf17ha3ee1c1e2dbc217fE,%function
	.code	32
_ZN7wacc_rt3arm4libc5input5scanf17ha3ee1c1e2dbc217fE:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	.pad	#8
	sub	sp, sp, #8
	str	r0, [sp]
	mov	r0, #0
	mov	r1, sp
	str	r0, [sp, #4]
	bl	_ZN7wacc_rt3arm4libc5input9scan_from17h9bcbfadcd0cb7757E
	add	sp, sp, #8
	pop	{r11, pc}
.Lfunc_end6:
	.size	_ZN7wacc_rt3arm4libc5input5scanf17ha3ee1c1e2dbc217fE, .Lfunc_end6-_ZN7wacc_rt3arm4libc5input5scanf17ha3ee1c1e2dbc217fE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5input6fscanf17h4039696f92f9126fE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5input6fscanf17h4039696f92f9126fE,%function
	.code	32
_ZN7wacc_rt3arm4libc5input6fscanf17h4039696f92f9126fE:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	.pad	#8
	sub	sp, sp, #8
	mov	r1, #1
	stm	sp, {r0, r1}
	ldr	r0, [r0]
	ldr	r1, .LCPI7_0
	cmp	r0, r1
	blo	.LBB7_3
	add	r1, r1, #3
	cmp	r0, r1
	bhs	.LBB7_3
	ldrb	r0, [r0]
	mov	r1, sp
	bl	_ZN7wacc_rt3arm4libc5input9scan_from17h9bcbfadcd0cb7757E
	add	sp, sp, #8
	pop	{r11, pc}
.LBB7_3:
	ldrb	r0, [r0]
	ldr	r0, .LCPI7_1
	mov	r1, #56
	bl	_ZN7wacc_rt3arm7process5abort17h3e9a2a4704f393daE
	.p2align	2
.LCPI7_0:
	.long	_ZN7wacc_rt3arm4libc6stream7STREAMS17h901daf261f908aa5E
.LCPI7_1:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.5
.Lfunc_end7:
	.size	_ZN7wacc_rt3arm4libc5input6fscanf17h4039696f92f9126fE, .Lfunc_end7-_ZN7wacc_rt3arm4libc5input6fscanf17h4039696f92f9126fE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5input6sscanf17hc1c750432718c668E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5input6sscanf17hc1c750432718c668E,%function
	.code	32
_ZN7wacc_rt3arm4libc5input6sscanf17hc1c750432718c668E:
	.fnstart
	.save	{r4, r5, r6, r7, r8, r9, r10, r11, lr}
	push	{r4, r5, r6, r7, r8, r9, r10, r11, lr}
	.pad	#100
	sub	sp, sp, #100
	ldr	r6, [r0]
	mov	r7, #0
.LBB8_1:
	ldrb	r1, [r6, r7]
	cmp	r1, #0
	beq	.LBB8_4
	add	r7, r7, #1
	cmn	r7, #1
	bne	.LBB8_1
	mvn	r7, #0
.LBB8_4:
	ldr	r4, [r0, #4]
	cmp	r4, #0
	beq	.LBB8_9
	mov	r11, #0
.LBB8_6:
	ldrb	r2, [r4, r11]
	cmp	r2, #0
	beq	.LBB8_11
	add	r11, r11, #1
	cmn	r11, #1
	bne	.LBB8_6
	mvn	r11, #0
	str	r11, [sp, #96]
	str	r4, [sp, #92]
	b	.LBB8_12
.LBB8_9:
	mvn	r0, #0
.LBB8_10:
	add	sp, sp, #100
	pop	{r4, r5, r6, r7, r8, r9, r10, r11, pc}
.LBB8_11:
	cmp	r11, #0
	str	r4, [sp, #92]
	str	r11, [sp, #96]
	beq	.LBB8_180
.LBB8_12:
	str	r0, [sp, #56]
	ldr	r0, [r0, #16]
	mvn	r9, #0
	mov	lr, #10
	str	r0, [sp, #52]
	mov	r0, #2
	str	r0, [sp, #68]
	mov	r0, #0
	mov	r8, #0
	b	.LBB8_15
.LBB8_13:
	mov	r10, #0
	mov	r11, r0
	mov	r4, r3
	mvn	r8, #0
.LBB8_14:
	ldr	r0, [sp, #88]
	cmp	r11, #0
	add	r0, r10, r0
	beq	.LBB8_10
.LBB8_15:
	mov	r3, r4
	str	r0, [sp, #88]
	ldrb	r2, [r3], #1
	sub	r0, r11, #1
	str	r0, [sp, #96]
	cmp	r2, #32
	str	r3, [sp, #92]
	beq	.LBB8_26
	cmp	r2, #37
	bne	.LBB8_25
	cmp	r0, #0
	beq	.LBB8_39
	ldrb	r5, [r3]
	mov	r2, r5
	cmp	r5, #42
	bne	.LBB8_21
	subs	r0, r11, #2
	add	r3, r4, #2
	str	r0, [sp, #96]
	str	r3, [sp, #92]
	beq	.LBB8_63
	ldrb	r2, [r3]
.LBB8_21:
	subs	r10, r5, #42
	sub	r1, r2, #48
	movne	r10, #1
	mov	r4, #0
	uxtb	r2, r1
	cmp	r2, #9
	bhi	.LBB8_41
	add	r12, r3, r0
.LBB8_23:
	umull	r2, r4, r4, lr
	cmp	r4, #0
	mvnne	r2, #0
	uxtb	r1, r1
	adds	r4, r2, r1
	movhs	r4, r9
	subs	r0, r0, #1
	beq	.LBB8_40
	add	r3, r3, #1
	ldrb	r1, [r3]
	sub	r1, r1, #48
	uxtb	r2, r1
	cmp	r2, #9
	bls	.LBB8_23
	b	.LBB8_41
.LBB8_25:
	sub	r1, r2, #9
	cmp	r1, #4
	bhi	.LBB8_33
.LBB8_26:
	cmn	r8, #1
	beq	.LBB8_13
	add	r2, r8, r7
	add	r4, r2, #1
	b	.LBB8_29
.LBB8_28:
	add	r8, r8, #1
	add	r6, r6, #1
	sub	r7, r7, #1
	cmn	r8, #1
	beq	.LBB8_37
.LBB8_29:
	mov	r10, #0
	cmp	r7, #0
	beq	.LBB8_36
	ldrb	r1, [r6]
	sub	r5, r1, #9
	cmp	r5, #5
	blo	.LBB8_28
	cmp	r1, #32
	beq	.LBB8_28
	mov	r11, r0
	b	.LBB8_38
.LBB8_33:
	mov	r12, #0
	cmn	r8, #1
	cmpne	r7, #0
	beq	.LBB8_182
	ldrb	r1, [r6]
	cmp	r1, r2
	bne	.LBB8_181
	add	r6, r6, #1
	sub	r7, r7, #1
	add	r8, r8, #1
	mov	r10, #0
	mov	r11, r0
	mov	r4, r3
	mvn	r9, #0
	mov	lr, #10
	b	.LBB8_14
.LBB8_36:
	mov	r11, r0
	mov	r4, r3
	mov	r8, r2
	mov	r7, #0
	b	.LBB8_14
.LBB8_37:
	mov	r11, r0
	mvn	r8, #0
	mov	r7, r4
.LBB8_38:
	mov	r4, r3
	b	.LBB8_14
.LBB8_39:
	mov	r0, #0
	str	r0, [sp, #84]
	mov	r10, #1
	mov	r4, #0
	b	.LBB8_42
.LBB8_40:
	mov	r0, #0
	mov	r3, r12
.LBB8_41:
	sub	r1, r5, #42
	clz	r1, r1
	lsr	r1, r1, #5
	str	r1, [sp, #84]
	str	r0, [sp, #96]
	str	r3, [sp, #92]
.LBB8_42:
	add	r0, sp, #92
	bl	_ZN7wacc_rt4libc10conversion6Length4read17hffa9711fc51742d1E
	ldr	lr, [sp, #96]
	cmp	lr, #0
	beq	.LBB8_181
	ldr	r2, [sp, #92]
	sub	r11, lr, #1
	str	r11, [sp, #96]
	str	r2, [sp, #64]
	ldrb	r3, [r2], #1
	str	r2, [sp, #80]
	str	r2, [sp, #92]
	sub	r2, r3, #91
	cmp	r2, #19
	bhi	.LBB8_52
	mov	r1, r3
	ldr	r3, .LCPI8_0
	mov	r5, #1
	tst	r3, r5, lsl r2
	mov	r3, r1
	beq	.LBB8_52
.LBB8_45:
	uxtb	r1, r0
	ldr	r0, [sp, #84]
	cmp	r0, #0
	beq	.LBB8_48
	cmp	r3, #110
	bne	.LBB8_60
	mov	r10, #0
	b	.LBB8_171
.LBB8_48:
	ldr	r5, [sp, #68]
	ldr	r0, [sp, #52]
	ldr	r2, [sp, #56]
	add	r0, r0, r5, lsl #2
	sub	r0, r0, #16
	cmp	r5, #4
	addlo	r0, r2, r5, lsl #2
	add	r5, r5, #1
	ldr	r2, [r0]
	cmp	r3, #110
	str	r5, [sp, #68]
	bne	.LBB8_59
	adr	r0, .LJTI8_0
	mov	lr, #10
	ldr	r4, [sp, #80]
	ldr	pc, [r0, r1, lsl #2]
	.p2align	2
.LJTI8_0:
	.long	.LBB8_79
	.long	.LBB8_80
	.long	.LBB8_51
	.long	.LBB8_51
	.long	.LBB8_78
.LBB8_51:
	str	r8, [r2]
	mov	r10, #0
	b	.LBB8_14
.LBB8_52:
	cmn	r8, #1
	beq	.LBB8_64
	mvn	r2, r8
	add	r1, r2, r6
	add	r2, r8, r7
	add	r9, r6, r7
	add	r5, r2, #1
	str	r5, [sp, #76]
	b	.LBB8_55
.LBB8_54:
	add	r8, r8, #1
	add	r6, r6, #1
	sub	r7, r7, #1
	cmn	r8, #1
	beq	.LBB8_77
.LBB8_55:
	cmp	r7, #0
	beq	.LBB8_75
	ldrb	r5, [r6]
	sub	r12, r5, #9
	cmp	r12, #5
	blo	.LBB8_54
	cmp	r5, #32
	beq	.LBB8_54
	mov	r2, r8
	b	.LBB8_65
.LBB8_59:
	str	r2, [sp, #72]
.LBB8_60:
	mov	r12, #0
	cmn	r8, #1
	strne	r3, [sp, #76]
	cmpne	r7, #0
	beq	.LBB8_182
	cmp	r4, #0
	beq	.LBB8_69
	adds	r5, r8, r4
	mvn	r0, #0
	movhs	r5, r0
	ldr	r0, [sp, #76]
	b	.LBB8_71
.LBB8_63:
	mov	r0, #1
	str	r0, [sp, #84]
	mov	r10, #0
	mov	r4, #0
	b	.LBB8_42
.LBB8_64:
	mvn	r2, #0
.LBB8_65:
	mov	r9, r6
	cmp	r3, #37
	bne	.LBB8_76
.LBB8_66:
	mov	r12, #0
	cmn	r2, #1
	cmpne	r7, #0
	beq	.LBB8_182
	ldrb	r0, [r9]
	mov	r12, #1
	cmp	r0, #37
	bne	.LBB8_182
	add	r6, r9, #1
	sub	r7, r7, #1
	add	r8, r2, #1
	mov	r10, #0
	b	.LBB8_170
.LBB8_69:
	ldr	r0, [sp, #76]
	mvn	r5, #0
	cmp	r0, #99
	bne	.LBB8_71
	sub	r0, r1, #3
	clz	r0, r0
	cmp	r1, #3
	lsr	r1, r0, #5
	mov	r2, #1
	moveq	r2, #4
	add	r5, r8, #1
	mov	r9, #0
	b	.LBB8_143
.LBB8_71:
	sub	r0, r0, #88
	cmp	r0, #32
	bhi	.LBB8_181
	adr	r4, .LJTI8_1
	mov	r2, #10
	mov	r9, #0
	mov	r12, #1
	ldr	pc, [r4, r0, lsl #2]
	.p2align	2
.LJTI8_1:
	.long	.LBB8_74
	.long	.LBB8_182
	.long	.LBB8_182
	.long	.LBB8_82
	.long	.LBB8_182
	.long	.LBB8_182
	.long	.LBB8_182
	.long	.LBB8_182
	.long	.LBB8_182
	.long	.LBB8_182
	.long	.LBB8_182
	.long	.LBB8_141
	.long	.LBB8_89
	.long	.LBB8_182
	.long	.LBB8_182
	.long	.LBB8_182
	.long	.LBB8_182
	.long	.LBB8_88
	.long	.LBB8_182
	.long	.LBB8_182
	.long	.LBB8_182
	.long	.LBB8_182
	.long	.LBB8_182
	.long	.LBB8_81
	.long	.LBB8_74
	.long	.LBB8_182
	.long	.LBB8_182
	.long	.LBB8_87
	.long	.LBB8_182
	.long	.LBB8_89
	.long	.LBB8_182
	.long	.LBB8_182
	.long	.LBB8_74
.LBB8_74:
	mov	r2, #16
	b	.LBB8_89
.LBB8_75:
	mov	r7, #0
	cmp	r3, #37
	beq	.LBB8_66
.LBB8_76:
	mov	r6, r9
	mov	r8, r2
	mvn	r9, #0
	b	.LBB8_45
.LBB8_77:
	mvn	r2, #0
	ldr	r7, [sp, #76]
	mov	r9, r1
	cmp	r3, #37
	beq	.LBB8_66
	b	.LBB8_76
.LBB8_78:
	mov	r10, #0
	str	r10, [r2, #4]
	str	r8, [r2]
	b	.LBB8_14
.LBB8_79:
	strb	r8, [r2]
	mov	r10, #0
	b	.LBB8_14
.LBB8_80:
	strh	r8, [r2]
	mov	r10, #0
	b	.LBB8_14
.LBB8_81:
	mov	r2, #8
	b	.LBB8_89
.LBB8_82:
	cmp	r11, #0
	beq	.LBB8_182
	ldr	r2, [sp, #64]
	ldr	r3, [sp, #80]
	ldrb	r0, [r2, #1]
	cmp	r0, #94
	addeq	r3, r2, #2
	subeq	r11, lr, #2
	cmp	r11, #2
	blo	.LBB8_182
	sub	r0, r0, #94
	clz	r0, r0
	lsr	r0, r0, #5
	str	r0, [sp, #60]
	mov	r0, #1
.LBB8_85:
	ldrb	r2, [r3, r0]
	cmp	r2, #93
	beq	.LBB8_138
	add	r0, r0, #1
	cmp	r11, r0
	bne	.LBB8_85
	b	.LBB8_181
.LBB8_87:
	mov	r9, #1
	b	.LBB8_141
.LBB8_88:
	mov	r2, #0
.LBB8_89:
	cmp	r1, #4
	mvn	r9, #0
	mov	lr, #0
	mvn	r0, #0
	mov	r12, #0
	moveq	lr, r0
	moveq	r9, r9
	cmp	r8, r5
	bhs	.LBB8_92
	ldrb	r3, [r6]
	sub	r0, r3, #43
	tst	r0, #253
	bne	.LBB8_93
	add	r6, r6, #1
	sub	r7, r7, #1
	add	r8, r8, #1
	mov	r4, #1
	cmp	r8, r5
	bhs	.LBB8_97
	b	.LBB8_94
.LBB8_92:
.LBB8_93:
	mov	r4, #0
	cmp	r8, r5
	bhs	.LBB8_97
.LBB8_94:
	cmp	r7, #0
	beq	.LBB8_96
	ldrb	r0, [r6]
	cmp	r0, #48
	addeq	r6, r6, #1
	subeq	r7, r7, #1
	addeq	r8, r8, #1
	moveq	r12, #1
	b	.LBB8_97
.LBB8_96:
	mov	r7, #0
.LBB8_97:
	cmp	r2, #16
	str	r1, [sp, #64]
	beq	.LBB8_103
	cmp	r2, #0
	bne	.LBB8_107
	mov	r2, #10
	cmp	r12, #0
	beq	.LBB8_107
	mov	r2, #8
	cmp	r8, r5
	bhs	.LBB8_107
	cmp	r7, #0
	bne	.LBB8_105
.LBB8_102:
	mov	r7, #0
	b	.LBB8_107
.LBB8_103:
	cmp	r8, r5
	mov	r0, #0
	mov	r2, #16
	movlo	r0, #1
	tst	r12, r0
	beq	.LBB8_107
	cmp	r7, #0
	beq	.LBB8_102
.LBB8_105:
	ldrb	r0, [r6]
	sub	r0, r0, #88
	tst	r0, #223
	bne	.LBB8_107
	add	r6, r6, #1
	sub	r7, r7, #1
	add	r8, r8, #1
	mov	r2, #16
.LBB8_107:
	cmp	r5, r8
	bls	.LBB8_113
	cmp	r7, #0
	beq	.LBB8_113
	cmp	r2, #2
	str	r3, [sp, #20]
	str	r5, [sp, #44]
	blo	.LBB8_183
	ldrb	r0, [r6]
	ldr	r1, [sp, #44]
	sub	r5, r0, #65
	sub	r3, r0, #48
	cmp	r0, #57
	bic	r5, r5, #32
	mov	r0, r3
	addhi	r0, r5, #10
	cmp	r2, #10
	movls	r0, r3
	ldr	r3, [sp, #20]
	cmp	r0, r2
	bhs	.LBB8_113
	add	r12, r8, #1
	add	r5, r6, #1
	sub	r3, r7, #1
	cmp	r12, r1
	str	r3, [sp, #40]
	bne	.LBB8_129
	mov	r2, #0
	mov	r8, r1
	str	r2, [sp, #60]
	mov	r12, #1
	ldr	r7, [sp, #40]
	mov	r6, r5
	ldr	r1, [sp, #64]
	ldr	r3, [sp, #20]
	b	.LBB8_114
.LBB8_113:
	mov	r1, r12
	cmp	r1, #0
	mov	r1, #0
	str	r1, [sp, #60]
	ldr	r1, [sp, #64]
	mov	r0, #0
	mov	r12, #1
	beq	.LBB8_182
.LBB8_114:
	mvn	r2, #44
	uxtab	r2, r2, r3
	clz	r2, r2
	lsr	r2, r2, #5
	ldr	r3, [sp, #76]
	and	r2, r4, r2
	cmp	r3, #100
	cmpne	r3, #105
	bne	.LBB8_124
	ldr	r3, [sp, #60]
	tst	r12, #1
	mvn	r5, #0
	mvn	r4, #0
	movne	r5, r3
	movne	r4, r0
	lsrs	lr, lr, #1
	rrx	r12, r9
	cmp	r2, #0
	beq	.LBB8_117
	cmp	r5, #0
	mov	r3, #0
	movmi	r3, #1
	rsbs	r0, r4, #0
	rsc	r2, r5, #0
	ands	r4, r5, r2
	mov	r4, #0
	movmi	r4, #1
	teq	r3, r4
	movne	r0, #0
	mvn	r9, r12
	movne	r2, #-2147483648
	mvn	lr, lr
	subs	r3, r9, r0
	sbcs	r3, lr, r2
	movlt	lr, r2
	movlt	r9, r0
	b	.LBB8_118
.LBB8_117:
	cmp	r5, #0
	mvnmi	r0, #0
	mvnmi	r3, #-2147483648
	subs	r2, r12, r0
	sbcs	r2, lr, r3
	movlo	r3, lr
	movlo	r0, r12
	mov	r9, r0
	mov	lr, r3
.LBB8_118:
	ldr	r4, [sp, #80]
.LBB8_119:
	ldr	r2, [sp, #72]
	ldr	r0, [sp, #84]
	mov	r5, lr
	mov	lr, #10
	cmp	r0, #0
	beq	.LBB8_121
	mvn	r9, #0
	b	.LBB8_14
.LBB8_121:
	adr	r0, .LJTI8_2
	mov	r3, r9
	mvn	r9, #0
	ldr	pc, [r0, r1, lsl #2]
	.p2align	2
.LJTI8_2:
	.long	.LBB8_127
	.long	.LBB8_128
	.long	.LBB8_123
	.long	.LBB8_123
	.long	.LBB8_126
.LBB8_123:
	str	r3, [r2]
	b	.LBB8_14
.LBB8_124:
	ldr	r5, [sp, #60]
	subs	r3, r9, r0
	ldr	r4, [sp, #80]
	sbcs	r3, lr, r5
	mov	r3, #0
	movhs	r3, #1
	tst	r12, r3
	beq	.LBB8_119
	rsbs	r9, r0, #0
	rsc	lr, r5, #0
	cmp	r2, #0
	moveq	r9, r0
	moveq	lr, r5
	b	.LBB8_119
.LBB8_126:
	str	r3, [r2]
	str	r5, [r2, #4]
	b	.LBB8_14
.LBB8_127:
	strb	r3, [r2]
	b	.LBB8_14
.LBB8_128:
	strh	r3, [r2]
	b	.LBB8_14
.LBB8_129:
	sub	r3, r12, r1
	str	r3, [sp, #28]
	add	r3, r6, r7
	str	r3, [sp, #12]
	sub	r3, r1, r8
	add	r6, r6, r3
	ldr	r3, [sp, #40]
	add	r8, r7, r8
	str	lr, [sp, #16]
	str	r12, [sp, #8]
	sub	r1, r8, r1
	mov	r12, #1
	mov	lr, #0
	mov	r7, r3
	str	r1, [sp, #4]
	mov	r1, #0
	str	r1, [sp, #60]
	str	r4, [sp, #36]
	str	r5, [sp, #32]
	b	.LBB8_132
.LBB8_130:
	mov	r12, #0
.LBB8_131:
	ldr	r1, [sp, #28]
	add	lr, lr, #1
	mov	r2, r0
	adds	r3, r1, lr
	ldr	r1, [sp, #44]
	ldr	r4, [sp, #36]
	ldr	r0, [sp, #48]
	ldr	r5, [sp, #32]
	ldr	r3, [sp, #40]
	sub	r7, r7, #1
	beq	.LBB8_178
.LBB8_132:
	cmp	r3, lr
	beq	.LBB8_176
	ldrb	r4, [r5, lr]
	ldr	r1, [sp, #64]
	str	r0, [sp, #48]
	sub	r3, r4, #65
	sub	r5, r4, #48
	cmp	r4, #57
	bic	r3, r3, #32
	mov	r4, r5
	addhi	r4, r3, #10
	cmp	r2, #10
	movls	r4, r5
	cmp	r4, r2
	bhs	.LBB8_177
	mov	r0, r2
	tst	r12, #1
	beq	.LBB8_130
	ldr	r3, [sp, #48]
	mov	r1, r9
	mov	r12, #0
	umull	r5, r3, r3, r0
	str	r5, [sp, #24]
	ldr	r5, [sp, #60]
	umull	r5, r9, r5, r0
	adds	r3, r3, r5
	adc	r5, r12, #0
	cmp	r9, #0
	movne	r9, #1
	orrs	r5, r9, r5
	bne	.LBB8_137
	ldr	r2, [sp, #24]
	mov	r9, r1
	adds	r4, r2, r4
	adcs	r5, r3, #0
	adcs	r3, r12, #0
	moveq	r12, #1
	streq	r4, [sp, #48]
	streq	r5, [sp, #60]
	b	.LBB8_131
.LBB8_137:
	mov	r9, r1
	b	.LBB8_131
.LBB8_138:
	sub	r0, r0, #1
	add	r2, r0, #1
	cmp	r2, r11
	str	r2, [sp, #48]
	bhi	.LBB8_183
	add	r0, r0, #2
	cmp	r11, r0
	blo	.LBB8_183
	sub	r11, r11, r0
	add	r0, r3, r0
	str	r11, [sp, #96]
	str	r3, [sp, #44]
	str	r0, [sp, #80]
	str	r0, [sp, #92]
	mov	r9, #2
.LBB8_141:
	cmp	r1, #3
	mov	r2, #1
	moveq	r2, #4
	mov	r12, #1
	cmp	r8, r5
	bhs	.LBB8_182
	sub	r0, r1, #3
	clz	r0, r0
	lsr	r1, r0, #5
.LBB8_143:
	ldr	r4, [sp, #72]
	add	r0, r7, r8
	mov	r3, #0
	str	r0, [sp, #40]
	sub	r0, r0, r5
	str	r0, [sp, #36]
	str	r2, [sp, #64]
	b	.LBB8_146
.LBB8_144:
	str	lr, [r4, r3]
.LBB8_145:
	add	r8, r8, #1
	add	r6, r6, #1
	sub	r7, r7, #1
	add	r3, r3, r2
	cmp	r8, r5
	beq	.LBB8_167
.LBB8_146:
	cmp	r7, #0
	beq	.LBB8_166
	ldrb	lr, [r6]
	cmp	r9, #0
	beq	.LBB8_163
	cmp	r9, #2
	bne	.LBB8_159
	ldr	r12, [sp, #48]
	ldr	r0, [sp, #44]
	b	.LBB8_153
.LBB8_150:
	mov	r4, r2
.LBB8_151:
	sub	r12, r12, #1
	add	r0, r0, #1
	mov	r2, r4
.LBB8_152:
	cmp	lr, r4
	cmpls	r2, lr
	bls	.LBB8_161
.LBB8_153:
	cmp	r12, #2
	bls	.LBB8_157
	ldrb	r2, [r0]
	ldrb	r4, [r0, #1]
	cmp	r4, #45
	bne	.LBB8_150
	ldrb	r4, [r0, #2]
	cmp	r2, r4
	bhi	.LBB8_150
	add	r0, r0, #3
	sub	r12, r12, #3
	b	.LBB8_152
.LBB8_157:
	cmp	r12, #0
	beq	.LBB8_162
	ldrb	r4, [r0]
	b	.LBB8_151
.LBB8_159:
	sub	r0, lr, #9
	cmp	r0, #23
	bhi	.LBB8_163
	mov	r12, r1
	mov	r1, r5
	mov	r5, #31
	mov	r2, #1
	orr	r5, r5, #8388608
	tst	r5, r2, lsl r0
	ldr	r2, [sp, #64]
	mov	r5, r1
	mov	r1, r12
	beq	.LBB8_163
	b	.LBB8_168
.LBB8_161:
	ldr	r4, [sp, #72]
	ldr	r2, [sp, #64]
	ldr	r0, [sp, #60]
	tst	r0, #1
	beq	.LBB8_163
	b	.LBB8_168
.LBB8_162:
	ldr	r4, [sp, #72]
	ldr	r2, [sp, #64]
	ldr	r0, [sp, #60]
	tst	r0, #1
	beq	.LBB8_168
.LBB8_163:
	ldr	r0, [sp, #84]
	cmp	r0, #0
	bne	.LBB8_145
	cmp	r1, #0
	bne	.LBB8_144
	strb	lr, [r4, r3]
	b	.LBB8_145
.LBB8_166:
	ldr	r8, [sp, #40]
	mov	r7, #0
	b	.LBB8_168
.LBB8_167:
	mov	r8, r5
	ldr	r7, [sp, #36]
.LBB8_168:
	mov	r12, #1
	cmp	r3, #0
	beq	.LBB8_182
	ldr	r0, [sp, #76]
	ldr	r2, [sp, #84]
	sub	r0, r0, #99
	clz	r0, r0
	lsr	r0, r0, #5
	orrs	r0, r2, r0
	beq	.LBB8_172
.LBB8_170:
	mvn	r9, #0
.LBB8_171:
	mov	lr, #10
	ldr	r4, [sp, #80]
	b	.LBB8_14
.LBB8_172:
	mov	lr, #10
	mov	r0, #0
	cmp	r1, #0
	beq	.LBB8_174
	ldr	r2, [sp, #72]
	str	r0, [r2, r3]
	b	.LBB8_175
.LBB8_174:
	ldr	r2, [sp, #72]
	strb	r0, [r2, r3]
.LBB8_175:
	mvn	r9, #0
	ldr	r4, [sp, #80]
	b	.LBB8_14
.LBB8_176:
	ldr	r6, [sp, #12]
	mov	r7, #0
	b	.LBB8_179
.LBB8_177:
	ldr	r0, [sp, #32]
	ldr	r3, [sp, #20]
	ldr	r4, [sp, #36]
	add	r6, r0, lr
	ldr	r0, [sp, #8]
	add	r8, r0, lr
	ldr	lr, [sp, #16]
	ldr	r0, [sp, #48]
	b	.LBB8_114
.LBB8_178:
	mov	r8, r1
	ldr	r7, [sp, #4]
.LBB8_179:
	ldr	r1, [sp, #64]
	ldr	lr, [sp, #16]
	ldr	r3, [sp, #20]
	b	.LBB8_114
.LBB8_180:
	mov	r0, #0
	add	sp, sp, #100
	pop	{r4, r5, r6, r7, r8, r9, r10, r11, pc}
.LBB8_181:
	mov	r12, #1
.LBB8_182:
	ldr	r0, [sp, #88]
	cmp	r0, #0
	mov	r1, r0
	mvneq	r1, #0
	cmp	r12, #0
	moveq	r0, r1
	add	sp, sp, #100
	pop	{r4, r5, r6, r7, r8, r9, r10, r11, pc}
.LBB8_183:
	.inst	0xe7ffdefe
	.p2align	2
.LCPI8_0:
	.long	524545
.Lfunc_end8:
	.size	_ZN7wacc_rt3arm4libc5input6sscanf17hc1c750432718c668E, .Lfunc_end8-_ZN7wacc_rt3arm4libc5input6sscanf17hc1c750432718c668E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5input6ungetc17hecfc167bf0de292eE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5input6ungetc17hecfc167bf0de292eE,%function
	.code	32
_ZN7wacc_rt3arm4libc5input6ungetc17hecfc167bf0de292eE:
	.fnstart
	.save	{r4, r5, r11, lr}
	push	{r4, r5, r11, lr}
	mvn	r2, #0
	cmn	r0, #1
	beq	.LBB9_4
	ldr	r3, .LCPI9_0
	cmp	r1, r3
	blo	.LBB9_9
	add	r3, r3, #3
	cmp	r1, r3
	bhs	.LBB9_9
	ldrb	r1, [r1]
	cmp	r1, #0
	beq	.LBB9_5
.LBB9_4:
	mov	r0, r2
	pop	{r4, r5, r11, pc}
.LBB9_5:
	ldr	r1, .LCPI9_2
	ldrd	r4, r5, [r1]
	cmp	r4, r5
	bne	.LBB9_7
	mov	r4, #16384
	str	r4, [r1, #4]
	b	.LBB9_8
.LBB9_7:
	cmp	r4, #0
	beq	.LBB9_4
.LBB9_8:
	mov	r3, #255
	sub	r2, r4, #1
	orr	r3, r3, #16128
	and	r3, r2, r3
	str	r2, [r1], r3
	uxtb	r2, r0
	strb	r0, [r1, #9]
	mov	r0, r2
	pop	{r4, r5, r11, pc}
.LBB9_9:
	ldrb	r0, [r1]
	ldr	r0, .LCPI9_1
	mov	r1, #56
	bl	_ZN7wacc_rt3arm7process5abort17h3e9a2a4704f393daE
	.p2align	2
.LCPI9_0:
	.long	_ZN7wacc_rt3arm4libc6stream7STREAMS17h901daf261f908aa5E
.LCPI9_1:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.5
.LCPI9_2:
	.long	_ZN7wacc_rt3arm5stdio6READER17h328979190f3a2c42E
.Lfunc_end9:
	.size	_ZN7wacc_rt3arm4libc5input6ungetc17hecfc167bf0de292eE, .Lfunc_end9-_ZN7wacc_rt3arm4libc5input6ungetc17hecfc167bf0de292eE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5input7getchar17h9195c77a3151b1f2E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5input7getchar17h9195c77a3151b1f2E,%function
	.code	32
_ZN7wacc_rt3arm4libc5input7getchar17h9195c77a3151b1f2E:
	.fnstart
	.save	{r4, lr}
	push	{r4, lr}
	ldr	r4, .LCPI10_0
	ldrd	r0, r1, [r4]
	cmp	r0, r1
	beq	.LBB10_2
.LBB10_1:
	mov	r1, #255
	orr	r1, r1, #16128
	and	r1, r0, r1
	add	r0, r0, #1
	str	r0, [r4], r1
	ldrb	r0, [r4, #9]
	pop	{r4, pc}
.LBB10_2:
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	mov	r1, r0
	mvn	r0, #0
	cmp	r1, #0
	popeq	{r4, pc}
.LBB10_3:
	ldr	r0, [r4]
	b	.LBB10_1
	.p2align	2
.LCPI10_0:
	.long	_ZN7wacc_rt3arm5stdio6READER17h328979190f3a2c42E
.Lfunc_end10:
	.size	_ZN7wacc_rt3arm4libc5input7getchar17h9195c77a3151b1f2E, .Lfunc_end10-_ZN7wacc_rt3arm4libc5input7getchar17h9195c77a3151b1f2E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5input9scan_from17h9bcbfadcd0cb7757E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5input9scan_from17h9bcbfadcd0cb7757E,%function
	.code	32
_ZN7wacc_rt3arm4libc5input9scan_from17h9bcbfadcd0cb7757E:
	.fnstart
	.save	{r4, r5, r6, r7, r8, r9, r10, r11, lr}
	push	{r4, r5, r6, r7, r8, r9, r10, r11, lr}
	.pad	#76
	sub	sp, sp, #76
	ldrd	r2, r3, [r1]
	add	r7, r3, #1
	mov	r8, r0
	cmp	r3, #4
	str	r1, [sp, #28]
	str	r7, [r1, #4]
	bhs	.LBB11_2
	add	r0, r2, r3, lsl #2
	b	.LBB11_3
.LBB11_2:
	ldr	r0, [r2, #16]
	add	r0, r0, r3, lsl #2
	sub	r0, r0, #16
.LBB11_3:
	ldr	r4, [r0]
	cmp	r4, #0
	beq	.LBB11_8
	mov	r9, #0
.LBB11_5:
	ldrb	r0, [r4, r9]
	cmp	r0, #0
	beq	.LBB11_9
	add	r9, r9, #1
	cmn	r9, #1
	bne	.LBB11_5
	mvn	r9, #0
	str	r9, [sp, #72]
	str	r4, [sp, #68]
	b	.LBB11_10
.LBB11_8:
	mvn	lr, #0
	b	.LBB11_223
.LBB11_9:
	cmp	r9, #0
	str	r4, [sp, #68]
	str	r9, [sp, #72]
	beq	.LBB11_219
.LBB11_10:
	ldr	r11, .LCPI11_1
	mvn	r12, #0
	mov	lr, #0
	mov	r10, #0
	str	r7, [sp, #32]
	str	r2, [sp, #20]
	str	r8, [sp, #52]
	b	.LBB11_13
.LBB11_11:
	mov	r9, r5
	mov	r4, r7
.LBB11_12:
	add	lr, r1, lr
	cmp	r9, #0
	beq	.LBB11_223
.LBB11_13:
	mov	r7, r4
	sub	r5, r9, #1
	ldrb	r6, [r7], #1
	str	r5, [sp, #72]
	str	r7, [sp, #68]
	cmp	r6, #32
	beq	.LBB11_24
	cmp	r6, #37
	bne	.LBB11_23
	cmp	r5, #0
	beq	.LBB11_40
	ldrb	r0, [r7]
	mov	r1, r0
	cmp	r0, #42
	bne	.LBB11_19
	subs	r5, r9, #2
	add	r7, r4, #2
	str	r5, [sp, #72]
	str	r7, [sp, #68]
	beq	.LBB11_43
	ldrb	r1, [r7]
.LBB11_19:
	subs	r2, r0, #42
	movne	r2, #1
	str	r2, [sp, #36]
	sub	r2, r1, #48
	mov	r6, #0
	uxtb	r1, r2
	cmp	r1, #9
	bhi	.LBB11_42
	add	r1, r7, r5
	mov	r4, #10
.LBB11_21:
	umull	r3, r6, r6, r4
	cmp	r6, #0
	mvnne	r3, #0
	uxtb	r2, r2
	adds	r6, r3, r2
	movhs	r6, r12
	subs	r5, r5, #1
	beq	.LBB11_41
	add	r7, r7, #1
	ldrb	r2, [r7]
	sub	r2, r2, #48
	uxtb	r3, r2
	cmp	r3, #9
	bls	.LBB11_21
	b	.LBB11_42
.LBB11_23:
	sub	r0, r6, #9
	cmp	r0, #4
	bhi	.LBB11_35
.LBB11_24:
	mov	r1, #0
	tst	r8, #255
	bne	.LBB11_11
	cmn	r10, #1
	beq	.LBB11_11
	ldrd	r0, r1, [r11]
	mov	r6, #255
	orr	r6, r6, #16128
	b	.LBB11_28
.LBB11_27:
	add	r0, r0, #1
	add	r10, r10, #1
	cmn	r10, #1
	str	r0, [r11]
	beq	.LBB11_33
.LBB11_28:
	cmp	r0, r1
	beq	.LBB11_31
.LBB11_29:
	and	r2, r0, r6
	add	r2, r11, r2
	ldrb	r2, [r2, #9]
	sub	r3, r2, #9
	cmp	r3, #5
	blo	.LBB11_27
	cmp	r2, #32
	beq	.LBB11_27
	b	.LBB11_34
.LBB11_31:
	mov	r4, lr
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	cmp	r0, #0
	beq	.LBB11_194
	ldrd	r0, r1, [r11]
	mov	lr, r4
	mvn	r12, #0
	b	.LBB11_29
.LBB11_33:
	mvn	r10, #0
.LBB11_34:
	mov	r9, r5
	mov	r4, r7
	mov	r1, #0
	b	.LBB11_12
.LBB11_35:
	mov	r2, #0
	tst	r8, #255
	bne	.LBB11_222
	cmn	r10, #1
	beq	.LBB11_222
	ldrd	r0, r1, [r11]
	cmp	r0, r1
	beq	.LBB11_195
.LBB11_38:
	mov	r1, #255
	orr	r1, r1, #16128
	and	r1, r0, r1
	add	r1, r11, r1
	ldrb	r1, [r1, #9]
	cmp	r1, r6
	bne	.LBB11_221
	add	r0, r0, #1
	str	r0, [r11]
	add	r10, r10, #1
	mov	r1, #0
	b	.LBB11_11
.LBB11_40:
	mov	r0, #0
	str	r0, [sp, #64]
	mov	r4, lr
	mov	r0, #1
	b	.LBB11_44
.LBB11_41:
	mov	r5, #0
	mov	r7, r1
.LBB11_42:
	sub	r0, r0, #42
	clz	r0, r0
	mov	r4, lr
	lsr	r0, r0, #5
	str	r0, [sp, #64]
	str	r5, [sp, #72]
	str	r7, [sp, #68]
	b	.LBB11_45
.LBB11_43:
	mov	r0, #1
	str	r0, [sp, #64]
	mov	r4, lr
	mov	r0, #0
.LBB11_44:
	str	r0, [sp, #36]
	mov	r6, #0
.LBB11_45:
	add	r0, sp, #68
	bl	_ZN7wacc_rt4libc10conversion6Length4read17hffa9711fc51742d1E
	ldr	r8, [sp, #72]
	cmp	r8, #0
	beq	.LBB11_220
	ldr	r7, [sp, #68]
	sub	r9, r8, #1
	mov	lr, r4
	mov	r1, r7
	str	r9, [sp, #72]
	ldrb	r5, [r1], #1
	str	r1, [sp, #60]
	str	r1, [sp, #68]
	sub	r1, r5, #91
	cmp	r1, #19
	bhi	.LBB11_54
	ldr	r3, .LCPI11_0
	mov	r2, #1
	tst	r3, r2, lsl r1
	beq	.LBB11_54
	ldr	r4, [sp, #60]
	mvn	r12, #0
.LBB11_49:
	uxtb	r0, r0
	str	r0, [sp, #56]
	ldr	r0, [sp, #64]
	cmp	r0, #0
	beq	.LBB11_52
	cmp	r5, #110
	bne	.LBB11_69
	mov	r1, #0
	ldr	r8, [sp, #52]
	b	.LBB11_12
.LBB11_52:
	ldr	r2, [sp, #32]
	ldr	r1, [sp, #28]
	add	r0, r2, #1
	cmp	r2, #4
	str	r0, [r1, #4]
	bhs	.LBB11_63
	ldr	r1, [sp, #20]
	add	r1, r1, r2, lsl #2
	b	.LBB11_64
.LBB11_54:
	ldr	r4, [sp, #60]
	cmn	r10, #1
	beq	.LBB11_80
	ldr	r1, [sp, #52]
	tst	r1, #255
	bne	.LBB11_80
	ldr	r2, [r11]
	ldr	r1, [r11, #4]
	mvn	r12, #0
	str	r5, [sp, #40]
	b	.LBB11_58
.LBB11_57:
	add	r2, r2, #1
	add	r10, r10, #1
	cmn	r10, #1
	str	r2, [r11]
	beq	.LBB11_81
.LBB11_58:
	cmp	r2, r1
	beq	.LBB11_61
.LBB11_59:
	mov	r3, #255
	orr	r3, r3, #16128
	and	r3, r2, r3
	add	r3, r11, r3
	ldrb	r3, [r3, #9]
	sub	r5, r3, #9
	cmp	r5, #5
	blo	.LBB11_57
	cmp	r3, #32
	beq	.LBB11_57
	b	.LBB11_82
.LBB11_61:
	mov	r5, lr
	mov	r4, r0
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	cmp	r0, #0
	beq	.LBB11_210
	mov	r0, r4
	ldr	r2, [r11]
	ldr	r1, [r11, #4]
	ldr	r4, [sp, #60]
	mov	lr, r5
	mvn	r12, #0
	b	.LBB11_59
.LBB11_63:
	ldr	r1, [sp, #20]
	ldr	r1, [r1, #16]
	add	r1, r1, r2, lsl #2
	sub	r1, r1, #16
.LBB11_64:
	ldr	r1, [r1]
	cmp	r5, #110
	str	r1, [sp, #44]
	bne	.LBB11_68
	adr	r1, .LJTI11_0
	ldr	r2, [sp, #56]
	ldr	r8, [sp, #52]
	ldr	pc, [r1, r2, lsl #2]
	.p2align	2
.LJTI11_0:
	.long	.LBB11_89
	.long	.LBB11_90
	.long	.LBB11_67
	.long	.LBB11_67
	.long	.LBB11_88
.LBB11_67:
	ldr	r1, [sp, #44]
	str	r10, [r1]
	b	.LBB11_91
.LBB11_68:
	str	r0, [sp, #32]
.LBB11_69:
	ldr	r0, [sp, #52]
	mov	r2, #0
	tst	r0, #255
	bne	.LBB11_222
	cmn	r10, #1
	beq	.LBB11_222
	ldrd	r0, r1, [r11]
	str	r5, [sp, #40]
	cmp	r0, r1
	beq	.LBB11_199
.LBB11_72:
	cmp	r6, #0
	beq	.LBB11_74
	adds	r0, r10, r6
	movhs	r0, r12
	str	r0, [sp, #48]
	ldr	r0, [sp, #40]
	b	.LBB11_76
.LBB11_74:
	mvn	r0, #0
	str	r0, [sp, #48]
	ldr	r0, [sp, #40]
	cmp	r0, #99
	bne	.LBB11_76
	add	r0, r10, #1
	str	r0, [sp, #48]
	mov	r5, #0
	b	.LBB11_100
.LBB11_76:
	sub	r0, r0, #88
	cmp	r0, #32
	bhi	.LBB11_221
	adr	r1, .LJTI11_1
	mov	r6, #10
	mov	r5, #0
	mov	r2, #1
	ldr	pc, [r1, r0, lsl #2]
	.p2align	2
.LJTI11_1:
	.long	.LBB11_79
	.long	.LBB11_222
	.long	.LBB11_222
	.long	.LBB11_94
	.long	.LBB11_222
	.long	.LBB11_222
	.long	.LBB11_222
	.long	.LBB11_222
	.long	.LBB11_222
	.long	.LBB11_222
	.long	.LBB11_222
	.long	.LBB11_101
	.long	.LBB11_136
	.long	.LBB11_222
	.long	.LBB11_222
	.long	.LBB11_222
	.long	.LBB11_222
	.long	.LBB11_135
	.long	.LBB11_222
	.long	.LBB11_222
	.long	.LBB11_222
	.long	.LBB11_222
	.long	.LBB11_222
	.long	.LBB11_93
	.long	.LBB11_79
	.long	.LBB11_222
	.long	.LBB11_222
	.long	.LBB11_99
	.long	.LBB11_222
	.long	.LBB11_136
	.long	.LBB11_222
	.long	.LBB11_222
	.long	.LBB11_79
.LBB11_79:
	mov	r6, #16
	b	.LBB11_136
.LBB11_80:
	mvn	r12, #0
	cmp	r5, #37
	bne	.LBB11_49
	b	.LBB11_83
.LBB11_81:
	mvn	r10, #0
.LBB11_82:
	ldr	r5, [sp, #40]
	cmp	r5, #37
	bne	.LBB11_49
.LBB11_83:
	ldr	r8, [sp, #52]
	mov	r2, #0
	tst	r8, #255
	bne	.LBB11_222
	cmn	r10, #1
	beq	.LBB11_222
	ldrd	r0, r1, [r11]
	cmp	r0, r1
	beq	.LBB11_200
.LBB11_86:
	mov	r1, #255
	orr	r1, r1, #16128
	and	r1, r0, r1
	add	r1, r11, r1
	mov	r2, #1
	ldrb	r1, [r1, #9]
	cmp	r1, #37
	bne	.LBB11_222
	add	r0, r0, #1
	str	r0, [r11]
	add	r10, r10, #1
	mov	r1, #0
	ldr	r4, [sp, #60]
	b	.LBB11_12
.LBB11_88:
	ldr	r2, [sp, #44]
	mov	r1, #0
	str	r1, [r2, #4]
	str	r10, [r2]
	b	.LBB11_92
.LBB11_89:
	ldr	r1, [sp, #44]
	strb	r10, [r1]
	b	.LBB11_91
.LBB11_90:
	ldr	r1, [sp, #44]
	strh	r10, [r1]
.LBB11_91:
	mov	r1, #0
.LBB11_92:
	str	r0, [sp, #32]
	b	.LBB11_12
.LBB11_93:
	mov	r6, #8
	b	.LBB11_136
.LBB11_94:
	cmp	r9, #0
	beq	.LBB11_222
	ldrb	r0, [r7, #1]
	ldr	r1, [sp, #60]
	cmp	r0, #94
	subeq	r9, r8, #2
	addeq	r1, r7, #2
	cmp	r9, #2
	str	r1, [sp, #24]
	blo	.LBB11_222
	sub	r0, r0, #94
	clz	r0, r0
	lsr	r0, r0, #5
	ldr	r2, [sp, #24]
	str	r0, [sp, #16]
	mov	r0, #1
.LBB11_97:
	ldrb	r1, [r2, r0]
	cmp	r1, #93
	beq	.LBB11_189
	add	r0, r0, #1
	cmp	r9, r0
	bne	.LBB11_97
	b	.LBB11_221
.LBB11_99:
	mov	r5, #1
.LBB11_100:
.LBB11_101:
	ldr	r0, [sp, #56]
	ldr	r7, [sp, #48]
	mov	r8, #1
	cmp	r0, #3
	moveq	r8, #4
	mov	r2, #1
	cmp	r10, r7
	bhs	.LBB11_222
	mov	r6, #0
	b	.LBB11_105
.LBB11_103:
	ldr	r1, [sp, #44]
	str	r0, [r1, r6]
.LBB11_104:
	add	r10, r10, #1
	add	r6, r6, r8
	cmp	r10, r7
	beq	.LBB11_127
.LBB11_105:
	ldrd	r2, r3, [r11]
	cmp	r2, r3
	beq	.LBB11_125
.LBB11_106:
	mov	r0, #255
	orr	r0, r0, #16128
	and	r0, r2, r0
	add	r0, r11, r0
	cmp	r5, #0
	ldrb	r0, [r0, #9]
	beq	.LBB11_122
	cmp	r5, #2
	bne	.LBB11_118
	ldr	r1, [sp, #12]
	ldr	r3, [sp, #24]
	b	.LBB11_112
.LBB11_109:
	mov	r4, r7
.LBB11_110:
	sub	r1, r1, #1
	add	r3, r3, #1
	mov	r7, r4
.LBB11_111:
	cmp	r0, r4
	cmpls	r7, r0
	bls	.LBB11_120
.LBB11_112:
	cmp	r1, #2
	bls	.LBB11_116
	ldrb	r7, [r3]
	ldrb	r4, [r3, #1]
	cmp	r4, #45
	bne	.LBB11_109
	ldrb	r4, [r3, #2]
	cmp	r7, r4
	bhi	.LBB11_109
	add	r3, r3, #3
	sub	r1, r1, #3
	b	.LBB11_111
.LBB11_116:
	cmp	r1, #0
	beq	.LBB11_121
	ldrb	r4, [r3]
	b	.LBB11_110
.LBB11_118:
	sub	r1, r0, #9
	cmp	r1, #23
	bhi	.LBB11_122
	mov	r4, #31
	mov	r3, #1
	orr	r4, r4, #8388608
	tst	r4, r3, lsl r1
	beq	.LBB11_122
	b	.LBB11_128
.LBB11_120:
	ldr	r7, [sp, #48]
	ldr	r1, [sp, #16]
	tst	r1, #1
	beq	.LBB11_122
	b	.LBB11_128
.LBB11_121:
	ldr	r7, [sp, #48]
	ldr	r1, [sp, #16]
	tst	r1, #1
	beq	.LBB11_128
.LBB11_122:
	add	r1, r2, #1
	str	r1, [r11]
	ldr	r1, [sp, #64]
	cmp	r1, #0
	bne	.LBB11_104
	ldr	r1, [sp, #56]
	cmp	r1, #3
	beq	.LBB11_103
	ldr	r1, [sp, #44]
	strb	r0, [r1, r6]
	b	.LBB11_104
.LBB11_125:
	mov	r4, lr
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	cmp	r0, #0
	beq	.LBB11_213
	ldr	r2, [r11]
	mov	lr, r4
	mvn	r12, #0
	b	.LBB11_106
.LBB11_127:
	mov	r10, r7
.LBB11_128:
	mov	r2, #1
	cmp	r6, #0
	beq	.LBB11_222
	ldr	r0, [sp, #40]
	ldr	r1, [sp, #64]
	sub	r0, r0, #99
	clz	r0, r0
	lsr	r0, r0, #5
	orrs	r0, r1, r0
	beq	.LBB11_131
	ldr	r8, [sp, #52]
	b	.LBB11_134
.LBB11_131:
	ldr	r0, [sp, #56]
	ldr	r8, [sp, #52]
	cmp	r0, #3
	mov	r0, #0
	bne	.LBB11_133
	ldr	r1, [sp, #44]
	str	r0, [r1, r6]
	b	.LBB11_134
.LBB11_133:
	ldr	r1, [sp, #44]
	strb	r0, [r1, r6]
.LBB11_134:
	ldr	r1, [sp, #36]
	ldr	r4, [sp, #60]
	b	.LBB11_12
.LBB11_135:
	mov	r6, #0
.LBB11_136:
	ldr	r0, [sp, #56]
	ldr	r4, [sp, #48]
	mov	r7, #0
	cmp	r0, #4
	mov	r0, #0
	moveq	r0, r12
	str	r0, [sp, #8]
	mvn	r0, #0
	moveq	r0, r0
	cmp	r10, r4
	str	r0, [sp, #12]
	bhs	.LBB11_140
	ldrd	r0, r1, [r11]
	cmp	r0, r1
	beq	.LBB11_204
.LBB11_138:
	mov	r1, #255
	orr	r1, r1, #16128
	and	r1, r0, r1
	add	r1, r11, r1
	ldrb	r8, [r1, #9]
	sub	r1, r8, #43
	tst	r1, #253
	bne	.LBB11_141
	add	r10, r10, #1
	mov	r3, #1
	add	r0, r0, #1
	str	r0, [r11]
	cmp	r10, r4
	bhs	.LBB11_144
	b	.LBB11_142
.LBB11_140:
.LBB11_141:
	mov	r3, #0
	cmp	r10, r4
	bhs	.LBB11_144
.LBB11_142:
	ldrd	r0, r1, [r11]
	cmp	r0, r1
	beq	.LBB11_206
.LBB11_143:
	mov	r1, #255
	orr	r1, r1, #16128
	and	r1, r0, r1
	add	r1, r11, r1
	ldrb	r1, [r1, #9]
	cmp	r1, #48
	addeq	r10, r10, #1
	moveq	r7, #1
	addeq	r0, r0, #1
	streq	r0, [r11]
.LBB11_144:
	cmp	r6, #16
	beq	.LBB11_151
	cmp	r6, #0
	bne	.LBB11_154
	mov	r6, #10
	cmp	r7, #0
	beq	.LBB11_154
	mov	r6, #8
	cmp	r10, r4
	bhs	.LBB11_154
	ldrd	r0, r1, [r11]
	cmp	r0, r1
	bne	.LBB11_153
	str	r7, [sp, #24]
	mov	r5, r3
	mov	r4, lr
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	cmp	r0, #0
	beq	.LBB11_218
	mov	lr, r4
	ldr	r0, [r11]
	ldr	r4, [sp, #48]
	ldr	r7, [sp, #24]
	mvn	r12, #0
	mov	r3, r5
	mov	r6, #8
	b	.LBB11_153
.LBB11_151:
	cmp	r10, r4
	mov	r0, #0
	mov	r6, #16
	movlo	r0, #1
	tst	r7, r0
	beq	.LBB11_154
	ldrd	r0, r1, [r11]
	cmp	r0, r1
	beq	.LBB11_214
.LBB11_153:
	mov	r1, #255
	orr	r1, r1, #16128
	and	r1, r0, r1
	add	r1, r11, r1
	ldrb	r1, [r1, #9]
	sub	r1, r1, #88
	tst	r1, #223
	beq	.LBB11_171
.LBB11_154:
	cmp	r10, r4
	bhs	.LBB11_173
.LBB11_155:
	ldrd	r0, r1, [r11]
	cmp	r0, r1
	beq	.LBB11_208
.LBB11_156:
	cmp	r6, #2
	str	r3, [sp, #4]
	blo	.LBB11_224
	mov	r1, #255
	orr	r1, r1, #16128
	and	r1, r0, r1
	add	r1, r11, r1
	ldrb	r1, [r1, #9]
	sub	r3, r1, #65
	sub	r2, r1, #48
	bic	r3, r3, #32
	cmp	r1, #57
	mov	r5, r2
	addhi	r5, r3, #10
	ldr	r3, [sp, #4]
	cmp	r6, #10
	movls	r5, r2
	cmp	r5, r6
	bhs	.LBB11_173
	add	r0, r0, #1
	add	r10, r10, #1
	cmp	r10, r4
	str	r0, [r11]
	bne	.LBB11_160
	mov	r10, r4
	mov	r2, #1
	mov	r4, #0
	b	.LBB11_174
.LBB11_160:
	str	r6, [sp, #24]
	ldr	r6, [r11, #4]
	mov	r7, #1
	mov	r1, #0
	str	r8, [sp]
	str	r1, [sp, #16]
	b	.LBB11_163
.LBB11_161:
	mov	r4, r8
	mov	r7, #0
.LBB11_162:
	add	r10, r10, #1
	cmp	r4, r10
	beq	.LBB11_192
.LBB11_163:
	mov	r8, r4
	cmp	r0, r6
	beq	.LBB11_168
.LBB11_164:
	mov	r1, #255
	orr	r1, r1, #16128
	and	r2, r0, r1
	add	r2, r11, r2
	ldr	r1, [sp, #24]
	ldrb	r2, [r2, #9]
	sub	r4, r2, #65
	sub	r3, r2, #48
	cmp	r2, #57
	bic	r4, r4, #32
	mov	r2, r3
	addhi	r2, r4, #10
	cmp	r1, #10
	movls	r2, r3
	cmp	r2, r1
	bhs	.LBB11_193
	add	r0, r0, #1
	tst	r7, #1
	str	r0, [r11]
	beq	.LBB11_161
	ldr	r7, [sp, #24]
	ldr	r1, [sp, #16]
	mov	r12, #0
	umull	r3, r4, r5, r7
	umull	r1, r7, r1, r7
	adds	r4, r4, r1
	adc	r1, r12, #0
	cmp	r7, #0
	movne	r7, #1
	orrs	r1, r7, r1
	bne	.LBB11_170
	adds	r2, r3, r2
	adcs	r3, r4, #0
	mov	r1, #0
	ldr	r4, [sp, #48]
	adcs	r1, r1, #0
	mov	r7, #0
	moveq	r7, #1
	moveq	r5, r2
	streq	r3, [sp, #16]
	b	.LBB11_162
.LBB11_168:
	mov	r4, lr
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	cmp	r0, #0
	beq	.LBB11_217
	ldm	r11, {r0, r6}
	mov	lr, r4
	b	.LBB11_164
.LBB11_170:
	mov	r7, #0
	ldr	r4, [sp, #48]
	b	.LBB11_162
.LBB11_171:
	add	r10, r10, #1
	add	r0, r0, #1
	str	r0, [r11]
.LBB11_172:
	mov	r6, #16
	cmp	r10, r4
	blo	.LBB11_155
.LBB11_173:
	mov	r5, #0
	mov	r2, #1
	mov	r4, #0
	cmp	r7, #0
	beq	.LBB11_222
.LBB11_174:
	mvn	r0, #44
	uxtab	r0, r0, r8
	clz	r0, r0
	lsr	r0, r0, #5
	mov	r1, r2
	and	r2, r3, r0
	ldr	r0, [sp, #40]
	cmp	r0, #100
	cmpne	r0, #105
	bne	.LBB11_184
	ldr	r0, [sp, #8]
	tst	r1, #1
	mvn	r6, #0
	mvn	r3, #0
	movne	r6, r4
	movne	r3, r5
	lsrs	r1, r0, #1
	ldr	r0, [sp, #12]
	rrx	r0, r0
	cmp	r2, #0
	beq	.LBB11_177
	cmp	r6, #0
	mov	r7, #0
	movmi	r7, #1
	rsbs	r2, r3, #0
	rsc	r3, r6, #0
	ands	r6, r6, r3
	mov	r6, #0
	movmi	r6, #1
	teq	r7, r6
	movne	r2, #0
	mvn	r6, r0
	movne	r3, #-2147483648
	mvn	r7, r1
	subs	r0, r6, r2
	sbcs	r0, r7, r3
	movlt	r7, r3
	movlt	r6, r2
	b	.LBB11_178
.LBB11_177:
	cmp	r6, #0
	mvnmi	r5, #0
	mvnmi	r4, #-2147483648
	subs	r2, r0, r5
	sbcs	r2, r1, r4
	movlo	r4, r1
	movlo	r5, r0
	mov	r6, r5
	mov	r7, r4
.LBB11_178:
	ldr	r1, [sp, #36]
	ldr	r4, [sp, #60]
.LBB11_179:
	ldr	r0, [sp, #64]
	cmp	r0, #0
	beq	.LBB11_181
	ldr	r8, [sp, #52]
	b	.LBB11_12
.LBB11_181:
	ldr	r8, [sp, #52]
	adr	r0, .LJTI11_2
	ldr	r2, [sp, #56]
	ldr	pc, [r0, r2, lsl #2]
	.p2align	2
.LJTI11_2:
	.long	.LBB11_187
	.long	.LBB11_188
	.long	.LBB11_183
	.long	.LBB11_183
	.long	.LBB11_186
.LBB11_183:
	ldr	r0, [sp, #44]
	str	r6, [r0]
	b	.LBB11_12
.LBB11_184:
	ldr	r6, [sp, #12]
	ldr	r7, [sp, #8]
	subs	r0, r6, r5
	sbcs	r0, r7, r4
	mov	r0, #0
	movhs	r0, #1
	tst	r1, r0
	mov	r0, r4
	ldr	r1, [sp, #36]
	ldr	r4, [sp, #60]
	beq	.LBB11_179
	rsbs	r6, r5, #0
	rsc	r7, r0, #0
	cmp	r2, #0
	moveq	r6, r5
	moveq	r7, r0
	b	.LBB11_179
.LBB11_186:
	ldr	r0, [sp, #44]
	str	r6, [r0]
	str	r7, [r0, #4]
	b	.LBB11_12
.LBB11_187:
	ldr	r0, [sp, #44]
	strb	r6, [r0]
	b	.LBB11_12
.LBB11_188:
	ldr	r0, [sp, #44]
	strh	r6, [r0]
	b	.LBB11_12
.LBB11_189:
	sub	r0, r0, #1
	add	r1, r0, #1
	cmp	r1, r9
	str	r1, [sp, #12]
	bhi	.LBB11_224
	add	r0, r0, #2
	cmp	r9, r0
	blo	.LBB11_224
	sub	r9, r9, r0
	mov	r5, #2
	add	r0, r2, r0
	str	r9, [sp, #72]
	str	r0, [sp, #60]
	str	r0, [sp, #68]
	b	.LBB11_101
.LBB11_192:
	mov	r10, r4
.LBB11_193:
	ldr	r8, [sp]
	ldr	r3, [sp, #4]
	ldr	r4, [sp, #16]
	mvn	r12, #0
	mov	r2, r7
	b	.LBB11_174
.LBB11_194:
	mov	lr, r4
	mov	r9, r5
	mov	r4, r7
	mvn	r12, #0
	mov	r1, #0
	b	.LBB11_12
.LBB11_195:
	mov	r4, lr
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	mov	r2, #0
	mvn	r12, #0
	mov	lr, r4
	cmp	r0, #0
	beq	.LBB11_222
	ldrd	r0, r1, [r11]
	cmp	r0, r1
	bne	.LBB11_38
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	cmp	r0, #0
	beq	.LBB11_220
	ldr	r0, [r11]
	mov	lr, r4
	mvn	r12, #0
	b	.LBB11_38
.LBB11_199:
	mov	r4, lr
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	mov	r2, #0
	mvn	r12, #0
	mov	lr, r4
	cmp	r0, #0
	bne	.LBB11_72
	b	.LBB11_222
.LBB11_200:
	mov	r4, lr
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	mov	r2, #0
	mvn	r12, #0
	mov	lr, r4
	cmp	r0, #0
	beq	.LBB11_222
	ldrd	r0, r1, [r11]
	cmp	r0, r1
	bne	.LBB11_86
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	cmp	r0, #0
	beq	.LBB11_220
	ldr	r0, [r11]
	mov	lr, r4
	mvn	r12, #0
	b	.LBB11_86
.LBB11_204:
	mov	r5, r4
	mov	r4, lr
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	cmp	r0, #0
	beq	.LBB11_211
	ldr	r0, [r11]
	mov	lr, r4
	mvn	r12, #0
	mov	r4, r5
	b	.LBB11_138
.LBB11_206:
	mov	r7, r4
	mov	r5, r3
	mov	r4, lr
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	cmp	r0, #0
	beq	.LBB11_212
	ldr	r0, [r11]
	mov	lr, r4
	mov	r4, r7
	mvn	r12, #0
	mov	r3, r5
	mov	r7, #0
	b	.LBB11_143
.LBB11_208:
	str	r7, [sp, #24]
	mov	r7, r4
	mov	r4, lr
	mov	r5, r3
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	mov	lr, r4
	mov	r4, r7
	ldr	r7, [sp, #24]
	mov	r3, r5
	mvn	r12, #0
	cmp	r0, #0
	beq	.LBB11_173
	ldr	r0, [r11]
	b	.LBB11_156
.LBB11_210:
	mov	r0, r4
	mov	lr, r5
	mvn	r12, #0
	ldr	r4, [sp, #60]
	b	.LBB11_82
.LBB11_211:
	mov	lr, r4
	mov	r3, #0
	mvn	r12, #0
	mov	r4, r5
	cmp	r10, r4
	blo	.LBB11_142
	b	.LBB11_144
.LBB11_212:
	mov	lr, r4
	mov	r4, r7
	mvn	r12, #0
	mov	r3, r5
	mov	r7, #0
	b	.LBB11_144
.LBB11_213:
	mov	lr, r4
	mvn	r12, #0
	b	.LBB11_128
.LBB11_214:
	str	r7, [sp, #24]
	mov	r5, r3
	mov	r4, lr
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	cmp	r0, #0
	beq	.LBB11_216
	mov	lr, r4
	ldr	r0, [r11]
	mvn	r12, #0
	ldr	r4, [sp, #48]
	mov	r3, r5
	ldr	r7, [sp, #24]
	mov	r6, #16
	b	.LBB11_153
.LBB11_216:
	mov	lr, r4
	mvn	r12, #0
	ldr	r4, [sp, #48]
	mov	r3, r5
	ldr	r7, [sp, #24]
	b	.LBB11_172
.LBB11_217:
	mov	lr, r4
	b	.LBB11_193
.LBB11_218:
	mov	lr, r4
	mvn	r12, #0
	ldr	r4, [sp, #48]
	mov	r3, r5
	ldr	r7, [sp, #24]
	mov	r6, #8
	cmp	r10, r4
	blo	.LBB11_155
	b	.LBB11_173
.LBB11_219:
	mov	lr, #0
	b	.LBB11_223
.LBB11_220:
	mov	r2, #1
	mov	lr, r4
	b	.LBB11_222
.LBB11_221:
	mov	r2, #1
.LBB11_222:
	cmp	lr, #0
	mov	r0, lr
	mvneq	r0, #0
	cmp	r2, #0
	moveq	lr, r0
.LBB11_223:
	mov	r0, lr
	add	sp, sp, #76
	pop	{r4, r5, r6, r7, r8, r9, r10, r11, pc}
.LBB11_224:
	.inst	0xe7ffdefe
	.p2align	2
.LCPI11_0:
	.long	524545
.LCPI11_1:
	.long	_ZN7wacc_rt3arm5stdio6READER17h328979190f3a2c42E
.Lfunc_end11:
	.size	_ZN7wacc_rt3arm4libc5input9scan_from17h9bcbfadcd0cb7757E, .Lfunc_end11-_ZN7wacc_rt3arm4libc5input9scan_from17h9bcbfadcd0cb7757E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6memory4fill17he35528cb04b270faE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6memory4fill17he35528cb04b270faE,%function
	.code	32
_ZN7wacc_rt3arm4libc6memory4fill17he35528cb04b270faE:
	.fnstart
	mov	r3, r1
	mov	r1, r2
	mov	r2, r3
	b	_ZN7wacc_rt3arm4libc6memory6memset17h78436290356f8626E
.Lfunc_end12:
	.size	_ZN7wacc_rt3arm4libc6memory4fill17he35528cb04b270faE, .Lfunc_end12-_ZN7wacc_rt3arm4libc6memory4fill17he35528cb04b270faE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6memory5clear17h4229b16e6b6a8240E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6memory5clear17h4229b16e6b6a8240E,%function
	.code	32
_ZN7wacc_rt3arm4libc6memory5clear17h4229b16e6b6a8240E:
	.fnstart
	mov	r2, r1
	mov	r1, #0
	b	_ZN7wacc_rt3arm4libc6memory6memset17h78436290356f8626E
.Lfunc_end13:
	.size	_ZN7wacc_rt3arm4libc6memory5clear17h4229b16e6b6a8240E, .Lfunc_end13-_ZN7wacc_rt3arm4libc6memory5clear17h4229b16e6b6a8240E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6memory6memchr17h39b9d912f889e5d1E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6memory6memchr17h39b9d912f889e5d1E,%function
	.code	32
_ZN7wacc_rt3arm4libc6memory6memchr17h39b9d912f889e5d1E:
	.fnstart
	.save	{r4, lr}
	push	{r4, lr}
	mov	r12, r0
	uxtb	lr, r1
	mov	r0, #0
	mov	r1, #0
.LBB14_1:
	cmp	r2, r1
	beq	.LBB14_4
	ldrb	r4, [r12, r1]
	mov	r3, r1
	add	r1, r1, #1
	cmp	r4, lr
	bne	.LBB14_1
	add	r0, r12, r3
.LBB14_4:
	pop	{r4, pc}
.Lfunc_end14:
	.size	_ZN7wacc_rt3arm4libc6memory6memchr17h39b9d912f889e5d1E, .Lfunc_end14-_ZN7wacc_rt3arm4libc6memory6memchr17h39b9d912f889e5d1E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6memory6memcmp17h7418d185a75a29bbE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6memory6memcmp17h7418d185a75a29bbE,%function
	.code	32
_ZN7wacc_rt3arm4libc6memory6memcmp17h7418d185a75a29bbE:
	.fnstart
.LBB15_1:
	cmp	r2, #0
	moveq	r0, #0
	bxeq	lr
.LBB15_2:
	ldrb	r12, [r1], #1
	ldrb	r3, [r0], #1
	sub	r2, r2, #1
	subs	r3, r3, r12
	movne	r0, r3
	bxne	lr
	b	.LBB15_1
.Lfunc_end15:
	.size	_ZN7wacc_rt3arm4libc6memory6memcmp17h7418d185a75a29bbE, .Lfunc_end15-_ZN7wacc_rt3arm4libc6memory6memcmp17h7418d185a75a29bbE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6memory6memcpy17h68129ec025334d87E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6memory6memcpy17h68129ec025334d87E,%function
	.code	32
_ZN7wacc_rt3arm4libc6memory6memcpy17h68129ec025334d87E:
	.fnstart
	.save	{r4, lr}
	push	{r4, lr}
	lsrs	r12, r2, #2
	beq	.LBB16_3
	mov	lr, r1
	mov	r3, r0
.LBB16_2:
	ldr	r4, [lr], #4
	subs	r12, r12, #1
	str	r4, [r3], #4
	bne	.LBB16_2
.LBB16_3:
	bic	r3, r2, #3
	cmp	r3, r2
	popeq	{r4, pc}
.LBB16_4:
	ldrb	r4, [r1, r3]
	strb	r4, [r0, r3]
	add	r3, r3, #1
	cmp	r3, r2
	blo	.LBB16_4
	pop	{r4, pc}
.Lfunc_end16:
	.size	_ZN7wacc_rt3arm4libc6memory6memcpy17h68129ec025334d87E, .Lfunc_end16-_ZN7wacc_rt3arm4libc6memory6memcpy17h68129ec025334d87E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6memory6memset17h78436290356f8626E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6memory6memset17h78436290356f8626E,%function
	.code	32
_ZN7wacc_rt3arm4libc6memory6memset17h78436290356f8626E:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	lsrs	lr, r2, #2
	beq	.LBB17_3
	ldr	r3, .LCPI17_0
	uxtb	r12, r1
	mul	r12, r12, r3
	mov	r3, r0
.LBB17_2:
	str	r12, [r3], #4
	subs	lr, lr, #1
	bne	.LBB17_2
.LBB17_3:
	bic	r3, r2, #3
	cmp	r3, r2
	popeq	{r11, pc}
.LBB17_4:
	strb	r1, [r0, r3]
	add	r3, r3, #1
	cmp	r3, r2
	blo	.LBB17_4
	pop	{r11, pc}
	.p2align	2
.LCPI17_0:
	.long	16843009
.Lfunc_end17:
	.size	_ZN7wacc_rt3arm4libc6memory6memset17h78436290356f8626E, .Lfunc_end17-_ZN7wacc_rt3arm4libc6memory6memset17h78436290356f8626E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6memory7memmove17he3afc54ff687abcaE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6memory7memmove17he3afc54ff687abcaE,%function
	.code	32
_ZN7wacc_rt3arm4libc6memory7memmove17he3afc54ff687abcaE:
	.fnstart
	sub	r3, r0, r1
	cmp	r3, r2
	bhs	.LBB18_4
	sub	r12, r0, #1
	sub	r1, r1, #1
.LBB18_2:
	ldrb	r3, [r1, r2]
	strb	r3, [r12, r2]
	subs	r2, r2, #1
	bne	.LBB18_2
	bx	lr
.LBB18_4:
	.save	{r11, lr}
	push	{r11, lr}
	bl	_ZN7wacc_rt3arm4libc6memory6memcpy17h68129ec025334d87E
	pop	{r11, pc}
.Lfunc_end18:
	.size	_ZN7wacc_rt3arm4libc6memory7memmove17he3afc54ff687abcaE, .Lfunc_end18-_ZN7wacc_rt3arm4libc6memory7memmove17he3afc54ff687abcaE
	.fnend

	.section	".text._ZN7wacc_rt3arm4libc6output15print_to_buffer28_$u7b$$u7b$closure$u7d$$u7d$17h6a5b8cdbb9867a68E","ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6output15print_to_buffer28_$u7b$$u7b$closure$u7d$$u7d$17h6a5b8cdbb9867a68E,%function
	.code	32
_ZN7wacc_rt3arm4libc6output15print_to_buffer28_$u7b$$u7b$closure$u7d$$u7d$17h6a5b8cdbb9867a68E:
	.fnstart
	.save	{r4, r5, r6, r7, r11, lr}
	push	{r4, r5, r6, r7, r11, lr}
	ldr	r3, [r0]
	ldr	r6, [r3]
	cmp	r6, r2
	movlo	r2, r6
	cmp	r2, #0
	beq	.LBB19_8
	ldr	r0, [r0, #4]
	lsrs	r4, r2, #2
	and	r12, r2, #3
	ldr	lr, [r0]
	beq	.LBB19_4
	mov	r5, lr
	mov	r6, r1
.LBB19_3:
	ldr	r7, [r6], #4
	subs	r4, r4, #1
	str	r7, [r5], #4
	bne	.LBB19_3
.LBB19_4:
	cmp	r12, #0
	beq	.LBB19_7
	bic	r5, r2, #-2147483645
	add	r4, r1, r5
	add	r1, lr, r5
	ldrb	r6, [r4]
	cmp	r12, #1
	strb	r6, [r1]
	beq	.LBB19_7
	ldrb	r7, [r4, #1]
	cmp	r12, #2
	strb	r7, [r1, #1]
	ldrbne	r7, [r4, #2]
	strbne	r7, [r1, #2]
.LBB19_7:
	ldr	r1, [r0]
	ldr	r7, [r3]
	add	r1, r1, r2
	str	r1, [r0]
	sub	r0, r7, r2
	str	r0, [r3]
.LBB19_8:
	pop	{r4, r5, r6, r7, r11, pc}
.Lfunc_end19:
	.size	_ZN7wacc_rt3arm4libc6output15print_to_buffer28_$u7b$$u7b$closure$u7d$$u7d$17h6a5b8cdbb9867a68E, .Lfunc_end19-_ZN7wacc_rt3arm4libc6output15print_to_buffer28_$u7b$$u7b$closure$u7d$$u7d$17h6a5b8cdbb9867a68E
	.fnend

	.section	".text._ZN7wacc_rt3arm4libc6output15print_to_stream28_$u7b$$u7b$closure$u7d$$u7d$17h5b3b93b56cf0acadE","ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6output15print_to_stream28_$u7b$$u7b$closure$u7d$$u7d$17h5b3b93b56cf0acadE,%function
	.code	32
_ZN7wacc_rt3arm4libc6output15print_to_stream28_$u7b$$u7b$closure$u7d$$u7d$17h5b3b93b56cf0acadE:
	.fnstart
	.save	{r4, lr}
	push	{r4, lr}
	mov	r4, r0
	ldr	r0, [r0, #4]
	ldrb	r0, [r0]
	bl	_ZN7wacc_rt3arm4libc6output5write17hc4b154b4596fde22E
	ldr	r1, [r4]
	ldrb	r2, [r1]
	and	r0, r0, r2
	strb	r0, [r1]
	pop	{r4, pc}
.Lfunc_end20:
	.size	_ZN7wacc_rt3arm4libc6output15print_to_stream28_$u7b$$u7b$closure$u7d$$u7d$17h5b3b93b56cf0acadE, .Lfunc_end20-_ZN7wacc_rt3arm4libc6output15print_to_stream28_$u7b$$u7b$closure$u7d$$u7d$17h5b3b93b56cf0acadE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6output4puts17hf83632f4825a93d6E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6output4puts17hf83632f4825a93d6E,%function
	.code	32
_ZN7wacc_rt3arm4libc6output4puts17hf83632f4825a93d6E:
	.fnstart
	.save	{r4, lr}
	push	{r4, lr}
	mov	r1, r0
	mov	r4, #0
.LBB21_1:
	ldrb	r0, [r1, r4]
	cmp	r0, #0
	beq	.LBB21_4
	add	r4, r4, #1
	cmn	r4, #1
	bne	.LBB21_1
	mvn	r4, #0
.LBB21_4:
	mov	r0, #1
	mov	r2, r4
	bl	_ZN7wacc_rt3arm4libc6output5write17hc4b154b4596fde22E
	mov	r1, r0
	mvn	r0, #0
	cmp	r1, #0
	popeq	{r4, pc}
.LBB21_5:
	ldr	r1, .LCPI21_0
	mov	r0, #1
	mov	r2, #1
	bl	_ZN7wacc_rt3arm4libc6output5write17hc4b154b4596fde22E
	mov	r1, r0
	mvn	r0, #0
	cmp	r1, #0
	addne	r0, r4, #1
	pop	{r4, pc}
	.p2align	2
.LCPI21_0:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.2
.Lfunc_end21:
	.size	_ZN7wacc_rt3arm4libc6output4puts17hf83632f4825a93d6E, .Lfunc_end21-_ZN7wacc_rt3arm4libc6output4puts17hf83632f4825a93d6E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6output5fputc17hc45325545402838aE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6output5fputc17hc45325545402838aE,%function
	.code	32
_ZN7wacc_rt3arm4libc6output5fputc17hc45325545402838aE:
	.fnstart
	.save	{r4, lr}
	push	{r4, lr}
	.pad	#8
	sub	sp, sp, #8
	mov	r4, r0
	ldr	r0, .LCPI22_0
	cmp	r1, r0
	blo	.LBB22_3
	add	r0, r0, #3
	cmp	r1, r0
	bhs	.LBB22_3
	ldrb	r0, [r1]
	add	r1, sp, #7
	mov	r2, #1
	strb	r4, [sp, #7]
	bl	_ZN7wacc_rt3arm4libc6output5write17hc4b154b4596fde22E
	mvn	r1, #0
	cmp	r0, #0
	uxtbne	r1, r4
	mov	r0, r1
	add	sp, sp, #8
	pop	{r4, pc}
.LBB22_3:
	ldrb	r0, [r1]
	ldr	r0, .LCPI22_1
	mov	r1, #56
	bl	_ZN7wacc_rt3arm7process5abort17h3e9a2a4704f393daE
	.p2align	2
.LCPI22_0:
	.long	_ZN7wacc_rt3arm4libc6stream7STREAMS17h901daf261f908aa5E
.LCPI22_1:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.5
.Lfunc_end22:
	.size	_ZN7wacc_rt3arm4libc6output5fputc17hc45325545402838aE, .Lfunc_end22-_ZN7wacc_rt3arm4libc6output5fputc17hc45325545402838aE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6output5fputs17h97671509c7713eb4E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6output5fputs17h97671509c7713eb4E,%function
	.code	32
_ZN7wacc_rt3arm4libc6output5fputs17h97671509c7713eb4E:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	mov	r3, r0
	ldr	r0, .LCPI23_0
	cmp	r1, r0
	blo	.LBB23_7
	add	r0, r0, #3
	cmp	r1, r0
	bhs	.LBB23_7
	ldrb	r0, [r1]
	mov	r2, #0
.LBB23_3:
	ldrb	r1, [r3, r2]
	cmp	r1, #0
	beq	.LBB23_6
	add	r2, r2, #1
	cmn	r2, #1
	bne	.LBB23_3
	mvn	r2, #0
.LBB23_6:
	mov	r1, r3
	bl	_ZN7wacc_rt3arm4libc6output5write17hc4b154b4596fde22E
	mvn	r1, #0
	cmp	r0, #0
	movne	r1, #1
	mov	r0, r1
	pop	{r11, pc}
.LBB23_7:
	ldrb	r0, [r1]
	ldr	r0, .LCPI23_1
	mov	r1, #56
	bl	_ZN7wacc_rt3arm7process5abort17h3e9a2a4704f393daE
	.p2align	2
.LCPI23_0:
	.long	_ZN7wacc_rt3arm4libc6stream7STREAMS17h901daf261f908aa5E
.LCPI23_1:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.5
.Lfunc_end23:
	.size	_ZN7wacc_rt3arm4libc6output5fputs17h97671509c7713eb4E, .Lfunc_end23-_ZN7wacc_rt3arm4libc6output5fputs17h97671509c7713eb4E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6output5print17hf1a3c86a4a299efdE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6output5print17hf1a3c86a4a299efdE,%function
	.code	32
_ZN7wacc_rt3arm4libc6output5print17hf1a3c86a4a299efdE:
	.fnstart
	.save	{r4, r5, r6, r7, r8, r9, r10, r11, lr}
	push	{r4, r5, r6, r7, r8, r9, r10, r11, lr}
	.pad	#100
	sub	sp, sp, #100
	ldr	r3, [r2, #4]
	ldr	r8, [r2]
	add	r6, r3, #1
	cmp	r3, #4
	str	r6, [r2, #4]
	bhs	.LBB24_2
	add	r3, r8, r3, lsl #2
	b	.LBB24_3
.LBB24_2:
	ldr	r7, [r8, #16]
	add	r3, r7, r3, lsl #2
	sub	r3, r3, #16
.LBB24_3:
	ldr	r9, [r3]
	cmp	r9, #0
	beq	.LBB24_203
	mov	r7, #0
.LBB24_5:
	ldrb	r3, [r9, r7]
	cmp	r3, #0
	beq	.LBB24_8
	add	r7, r7, #1
	cmn	r7, #1
	bne	.LBB24_5
	add	r3, sp, #56
	mov	r4, r2
	mov	r2, #0
	stm	r3, {r0, r1, r2}
	mvn	r7, #0
	b	.LBB24_9
.LBB24_8:
	mov	r4, r2
	mov	r2, #0
	add	r3, sp, #56
	cmp	r7, #0
	stm	r3, {r0, r1, r2}
	beq	.LBB24_204
.LBB24_9:
	ldr	r12, .LCPI24_0
	ldr	lr, .LCPI24_1
	add	r10, r9, r7
	str	r6, [sp, #44]
	str	r4, [sp, #40]
	str	r8, [sp, #36]
.LBB24_10:
	mov	r2, #0
.LBB24_11:
	ldrb	r0, [r9, r2]
	cmp	r0, #37
	beq	.LBB24_14
	add	r2, r2, #1
	add	r0, r9, r2
	cmp	r0, r10
	bne	.LBB24_11
	add	r11, r9, r7
	mov	r5, #0
	mov	r2, r7
	b	.LBB24_16
.LBB24_14:
	cmp	r7, r2
	blo	.LBB24_205
	sub	r5, r7, r2
	add	r11, r9, r2
	cmp	r2, #0
	beq	.LBB24_17
.LBB24_16:
	add	r3, sp, #56
	mov	r7, r12
	ldm	r3, {r0, r1, r3}
	add	r3, r3, r2
	str	r3, [sp, #64]
	ldr	r3, [r1, #16]
	mov	r1, r9
	mov	r6, lr
	blx	r3
	mov	lr, r6
	mov	r12, r7
.LBB24_17:
	cmp	r5, #0
	beq	.LBB24_202
	add	r2, r11, #1
	subs	r1, r5, #1
	str	r2, [sp, #48]
	beq	.LBB24_203
	str	r5, [sp, #32]
	str	r11, [sp, #28]
	add	r3, r11, #2
	mov	r8, #0
	mov	r11, #1
	mov	r0, #0
	mov	r5, #0
	mov	r9, #0
	b	.LBB24_22
.LBB24_20:
	mov	r5, #1
.LBB24_21:
	add	r3, r3, #1
	add	r2, r2, #1
	subs	r1, r1, #1
	beq	.LBB24_203
.LBB24_22:
	ldrb	r7, [r2]
	sub	r4, r7, #32
	cmp	r4, #16
	bhi	.LBB24_29
	adr	r6, .LJTI24_0
	ldr	pc, [r6, r4, lsl #2]
	.p2align	2
.LJTI24_0:
	.long	.LBB24_25
	.long	.LBB24_29
	.long	.LBB24_29
	.long	.LBB24_27
	.long	.LBB24_29
	.long	.LBB24_29
	.long	.LBB24_29
	.long	.LBB24_21
	.long	.LBB24_29
	.long	.LBB24_29
	.long	.LBB24_29
	.long	.LBB24_26
	.long	.LBB24_29
	.long	.LBB24_28
	.long	.LBB24_29
	.long	.LBB24_29
	.long	.LBB24_20
.LBB24_25:
	cmp	r8, #0
	moveq	r11, r12
	mov	r8, #1
	b	.LBB24_21
.LBB24_26:
	mov	r8, #1
	mov	r11, lr
	b	.LBB24_21
.LBB24_27:
	mov	r9, #1
	b	.LBB24_21
.LBB24_28:
	mov	r0, #1
	b	.LBB24_21
.LBB24_29:
	cmp	r7, #42
	str	r1, [sp, #52]
	str	r2, [sp, #48]
	bne	.LBB24_32
	ldr	r7, [sp, #44]
	ldr	r6, [sp, #40]
	sub	r1, r1, #1
	add	r3, r7, #1
	add	r10, r2, #1
	cmp	r7, #4
	str	r3, [r6, #4]
	str	r1, [sp, #52]
	str	r10, [sp, #48]
	bhs	.LBB24_36
	ldr	r2, [sp, #36]
	add	r2, r2, r7, lsl #2
	b	.LBB24_37
.LBB24_32:
	ldrb	r12, [r2]
	ldr	lr, [sp, #44]
	mov	r4, #0
	sub	r7, r12, #48
	uxtb	r6, r7
	cmp	r6, #9
	bhi	.LBB24_42
.LBB24_33:
	mov	r2, #10
	umull	r2, r6, r4, r2
	cmp	r6, #0
	mvnne	r2, #0
	uxtb	r7, r7
	adds	r4, r2, r7
	mvn	r2, #0
	movhs	r4, r2
	subs	r1, r1, #1
	beq	.LBB24_38
	ldrb	r2, [r3], #1
	sub	r7, r2, #48
	uxtb	r2, r7
	cmp	r2, #9
	bls	.LBB24_33
	sub	r10, r3, #1
	b	.LBB24_39
.LBB24_36:
	ldr	r2, [sp, #36]
	ldr	r2, [r2, #16]
	add	r2, r2, r7, lsl #2
	sub	r2, r2, #16
.LBB24_37:
	ldr	r4, [r2]
	mov	lr, r3
	b	.LBB24_40
.LBB24_38:
	mov	r1, #0
.LBB24_39:
	cmn	r4, #1
	str	r1, [sp, #52]
	str	r10, [sp, #48]
	ble	.LBB24_203
.LBB24_40:
	cmp	r1, #0
	beq	.LBB24_47
	ldrb	r12, [r10]
	mov	r2, r10
.LBB24_42:
	str	lr, [sp, #24]
	cmp	r12, #46
	bne	.LBB24_48
	subs	r3, r1, #1
	add	r12, r2, #1
	str	r3, [sp, #52]
	str	r12, [sp, #48]
	beq	.LBB24_49
	ldrb	r7, [r12]
	cmp	r7, #42
	bne	.LBB24_50
	ldr	r6, [sp, #24]
	ldr	r7, [sp, #40]
	sub	r1, r1, #2
	add	r3, r6, #1
	str	r1, [sp, #52]
	add	r1, r2, #2
	cmp	r6, #4
	str	r3, [r7, #4]
	str	r1, [sp, #48]
	bhs	.LBB24_55
	ldr	r1, [sp, #36]
	add	r1, r1, r6, lsl #2
	b	.LBB24_56
.LBB24_47:
	str	lr, [sp, #24]
.LBB24_48:
	cmp	r4, #0
	mov	r1, #0
	str	r1, [sp, #16]
	movmi	r1, #1
	rsbmi	r4, r4, #0
	mvn	r10, #0
	orr	r0, r0, r1
	str	r0, [sp, #20]
	b	.LBB24_62
.LBB24_49:
	cmp	r4, #0
	mov	r1, #0
	movmi	r1, #1
	orr	r0, r0, r1
	str	r0, [sp, #20]
	mov	r0, #1
	rsbmi	r4, r4, #0
	mov	r10, #0
	b	.LBB24_61
.LBB24_50:
	sub	r7, r7, #48
	uxtb	r6, r7
	cmp	r6, #10
	bhs	.LBB24_57
	add	r12, r2, r1
	add	r2, r2, #2
	mov	r10, #0
.LBB24_52:
	mov	r6, #10
	umull	r1, r6, r10, r6
	cmp	r6, #0
	mvnne	r1, #0
	uxtb	r7, r7
	adds	r10, r1, r7
	mvn	r7, #0
	movhs	r10, r7
	subs	r3, r3, #1
	beq	.LBB24_58
	ldrb	r7, [r2], #1
	sub	r7, r7, #48
	uxtb	r6, r7
	cmp	r6, #9
	bls	.LBB24_52
	sub	r12, r2, #1
	b	.LBB24_59
.LBB24_55:
	ldr	r1, [sp, #36]
	ldr	r1, [r1, #16]
	add	r1, r1, r6, lsl #2
	sub	r1, r1, #16
.LBB24_56:
	ldr	r10, [r1]
	str	r3, [sp, #24]
	b	.LBB24_60
.LBB24_57:
	mov	r10, #0
	str	r3, [sp, #52]
	str	r12, [sp, #48]
	b	.LBB24_60
.LBB24_58:
	mov	r3, #0
.LBB24_59:
	cmp	r10, #0
	str	r3, [sp, #52]
	str	r12, [sp, #48]
	bmi	.LBB24_203
.LBB24_60:
	cmp	r4, #0
	mov	r1, #0
	movmi	r1, #1
	orr	r0, r0, r1
	str	r0, [sp, #20]
	mvn	r0, r10
	lsr	r0, r0, #31
	rsbmi	r4, r4, #0
.LBB24_61:
	str	r0, [sp, #16]
.LBB24_62:
	add	r0, sp, #48
	bl	_ZN7wacc_rt4libc10conversion6Length4read17hffa9711fc51742d1E
	ldr	r1, [sp, #52]
	mvn	r2, #0
	cmp	r1, #0
	beq	.LBB24_204
	mov	r2, r9
	ldr	r9, [sp, #48]
	ldr	lr, [sp, #20]
	and	r2, r2, #1
	sub	r7, r1, #1
	ldrb	r6, [r9], #1
	strb	r2, [sp, #90]
	and	r2, r5, #1
	ldr	r1, [sp, #16]
	strb	r2, [sp, #89]
	and	r2, lr, #1
	strb	r2, [sp, #88]
	sub	r2, r6, #37
	uxtb	r0, r0
	cmp	r2, #83
	str	r7, [sp, #52]
	str	r9, [sp, #48]
	strb	r6, [sp, #92]
	strb	r0, [sp, #91]
	str	r4, [sp, #12]
	str	r4, [sp, #84]
	str	r8, [sp, #80]
	str	r11, [sp, #76]
	str	r10, [sp, #72]
	str	r1, [sp, #68]
	bhi	.LBB24_132
	adr	r3, .LJTI24_1
	ldr	r4, [sp, #40]
	ldr	r5, [sp, #24]
	ldr	pc, [r3, r2, lsl #2]
	.p2align	2
.LJTI24_1:
	.long	.LBB24_106
	.long	.LBB24_67
	.long	.LBB24_67
	.long	.LBB24_67
	.long	.LBB24_67
	.long	.LBB24_67
	.long	.LBB24_67
	.long	.LBB24_67
	.long	.LBB24_67
	.long	.LBB24_67
	.long	.LBB24_67
	.long	.LBB24_67
	.long	.LBB24_67
	.long	.LBB24_67
	.long	.LBB24_67
	.long	.LBB24_67
	.long	.LBB24_67
	.long	.LBB24_67
	.long	.LBB24_67
	.long	.LBB24_67
	.long	.LBB24_67
	.long	.LBB24_67
	.long	.LBB24_67
	.long	.LBB24_67
	.long	.LBB24_67
	.long	.LBB24_67
	.long	.LBB24_67
	.long	.LBB24_67
	.long	.LBB24_66
	.long	.LBB24_67
	.long	.LBB24_67
	.long	.LBB24_67
	.long	.LBB24_66
	.long	.LBB24_66
	.long	.LBB24_66
	.long	.LBB24_67
	.long	.LBB24_67
	.long	.LBB24_67
	.long	.LBB24_67
	.long	.LBB24_67
	.long	.LBB24_67
	.long	.LBB24_67
	.long	.LBB24_67
	.long	.LBB24_67
	.long	.LBB24_67
	.long	.LBB24_67
	.long	.LBB24_76
	.long	.LBB24_67
	.long	.LBB24_67
	.long	.LBB24_67
	.long	.LBB24_67
	.long	.LBB24_72
	.long	.LBB24_67
	.long	.LBB24_67
	.long	.LBB24_67
	.long	.LBB24_67
	.long	.LBB24_67
	.long	.LBB24_67
	.long	.LBB24_67
	.long	.LBB24_67
	.long	.LBB24_66
	.long	.LBB24_67
	.long	.LBB24_104
	.long	.LBB24_78
	.long	.LBB24_66
	.long	.LBB24_66
	.long	.LBB24_66
	.long	.LBB24_67
	.long	.LBB24_78
	.long	.LBB24_67
	.long	.LBB24_67
	.long	.LBB24_67
	.long	.LBB24_67
	.long	.LBB24_82
	.long	.LBB24_72
	.long	.LBB24_84
	.long	.LBB24_67
	.long	.LBB24_67
	.long	.LBB24_76
	.long	.LBB24_67
	.long	.LBB24_72
	.long	.LBB24_67
	.long	.LBB24_67
	.long	.LBB24_72
.LBB24_66:
	and	r0, r5, #1
	add	r0, r5, r0
	add	r5, r0, #2
	str	r5, [r4, #4]
.LBB24_67:
	ldr	r0, [sp, #32]
	sub	r2, r0, r7
	cmp	r0, r7
	blo	.LBB24_205
	ldr	r1, [sp, #28]
	bne	.LBB24_70
	str	r5, [sp, #44]
	mov	r7, r0
	b	.LBB24_200
.LBB24_70:
	ldr	r3, [sp, #64]
	ldr	r6, [sp, #60]
	ldr	r0, [sp, #56]
	add	r3, r3, r2
	str	r3, [sp, #64]
	ldr	r3, [r6, #16]
.LBB24_71:
	blx	r3
	str	r5, [sp, #44]
	b	.LBB24_200
.LBB24_72:
	adr	r1, .LJTI24_3
	ldr	r8, [sp, #36]
	ldr	pc, [r1, r0, lsl #2]
	.p2align	2
.LJTI24_3:
	.long	.LBB24_109
	.long	.LBB24_111
	.long	.LBB24_74
	.long	.LBB24_74
	.long	.LBB24_107
.LBB24_74:
	add	r1, r5, #1
	cmp	r5, #4
	str	r1, [r4, #4]
	bhs	.LBB24_113
	add	r0, r8, r5, lsl #2
	b	.LBB24_114
.LBB24_76:
	add	r12, r5, #1
	cmp	r5, #4
	str	r12, [r4, #4]
	bhs	.LBB24_86
	ldr	r8, [sp, #36]
	add	r2, r8, r5, lsl #2
	b	.LBB24_87
.LBB24_78:
	adr	r1, .LJTI24_4
	ldr	pc, [r1, r0, lsl #2]
	.p2align	2
.LJTI24_4:
	.long	.LBB24_165
	.long	.LBB24_167
	.long	.LBB24_80
	.long	.LBB24_80
	.long	.LBB24_163
.LBB24_80:
	add	r1, r5, #1
	cmp	r5, #4
	str	r1, [r4, #4]
	bhs	.LBB24_169
	ldr	r0, [sp, #36]
	add	r0, r0, r5, lsl #2
	b	.LBB24_170
.LBB24_82:
	add	r1, r5, #1
	cmp	r5, #4
	str	r1, [sp, #44]
	str	r1, [r4, #4]
	bhs	.LBB24_125
	ldr	r8, [sp, #36]
	add	r1, r8, r5, lsl #2
	b	.LBB24_126
.LBB24_84:
	add	r1, r5, #1
	cmp	r5, #4
	str	r1, [r4, #4]
	bhs	.LBB24_129
	ldr	r0, [sp, #36]
	add	r0, r0, r5, lsl #2
	b	.LBB24_130
.LBB24_86:
	ldr	r8, [sp, #36]
	ldr	r2, [r8, #16]
	add	r2, r2, r5, lsl #2
	sub	r2, r2, #16
.LBB24_87:
	cmp	r1, #0
	ldr	r1, [r2]
	mvn	r3, #0
	moveq	r10, r3
	cmp	r1, #0
	str	r12, [sp, #44]
	beq	.LBB24_115
	cmp	r0, #3
	cmpne	r6, #83
	bne	.LBB24_138
	mov	r8, #0
	cmp	r10, #0
	str	r1, [sp, #32]
	beq	.LBB24_93
.LBB24_90:
	ldr	r0, [r1, r8, lsl #2]
	cmp	r0, #0
	beq	.LBB24_93
	add	r8, r8, #1
	cmp	r10, r8
	bne	.LBB24_90
	mov	r8, r10
.LBB24_93:
	ldr	r0, [sp, #12]
	subs	r10, r0, r8
	mov	r0, #0
	movlo	r10, r0
	tst	lr, #1
	str	r10, [sp, #24]
	movne	r10, #0
	cmp	r10, #0
	beq	.LBB24_97
	ldr	r0, [sp, #60]
	ldr	r6, [sp, #56]
	ldr	r1, [sp, #64]
	mov	r5, r10
	ldr	r4, [r0, #16]
	add	r11, sp, #99
	str	r1, [sp, #28]
.LBB24_95:
	mov	r0, #32
	strb	r0, [sp, #99]
	mov	r0, r6
	mov	r1, r11
	mov	r2, #1
	blx	r4
	subs	r5, r5, #1
	bne	.LBB24_95
	ldr	r0, [sp, #28]
	add	r0, r0, r10
	str	r0, [sp, #64]
.LBB24_97:
	str	r10, [sp, #28]
	add	r10, sp, #99
	cmp	r8, #0
	beq	.LBB24_101
	ldr	r0, [sp, #60]
	ldr	r6, [sp, #56]
	ldr	r5, [sp, #32]
	ldr	r1, [sp, #64]
	ldr	r11, [r0, #16]
	mov	r4, r8
	str	r1, [sp, #20]
.LBB24_99:
	ldr	r0, [r5], #4
	mov	r1, r10
	mov	r2, #1
	strb	r0, [sp, #99]
	mov	r0, r6
	blx	r11
	subs	r4, r4, #1
	bne	.LBB24_99
	ldr	r0, [sp, #20]
	add	r0, r0, r8
	str	r0, [sp, #64]
.LBB24_101:
	ldr	r0, [sp, #28]
	ldr	r1, [sp, #24]
	cmp	r1, r0
	beq	.LBB24_200
	ldr	r1, [sp, #12]
	ldr	r6, [sp, #64]
	mov	r10, #32
	cmp	r1, r8
	movlo	r8, r1
	add	r0, r0, r8
	sub	r4, r0, r1
	ldr	r0, [sp, #60]
	ldr	r8, [sp, #56]
	add	r11, sp, #99
	ldr	r5, [r0, #16]
.LBB24_103:
	mov	r0, r8
	mov	r1, r11
	mov	r2, #1
	strb	r10, [sp, #99]
	blx	r5
	add	r6, r6, #1
	adds	r4, r4, #1
	blo	.LBB24_103
	b	.LBB24_151
.LBB24_104:
	add	r1, r5, #1
	cmp	r5, #4
	str	r1, [r4, #4]
	bhs	.LBB24_133
	ldr	r0, [sp, #36]
	add	r0, r0, r5, lsl #2
	b	.LBB24_134
.LBB24_106:
	add	r2, sp, #56
	ldm	r2, {r0, r1, r2}
	add	r2, r2, #1
	str	r2, [sp, #64]
	ldr	r3, [r1, #16]
	ldr	r1, .LCPI24_2
	mov	r2, #1
	b	.LBB24_71
.LBB24_107:
	and	r0, r5, #1
	add	r0, r0, r5
	cmp	r0, #4
	bhs	.LBB24_152
	add	r2, r8, r0, lsl #2
	b	.LBB24_153
.LBB24_109:
	add	r1, r5, #1
	cmp	r5, #4
	str	r1, [r4, #4]
	bhs	.LBB24_157
	add	r0, r8, r5, lsl #2
	b	.LBB24_158
.LBB24_111:
	add	r1, r5, #1
	cmp	r5, #4
	str	r1, [r4, #4]
	bhs	.LBB24_159
	add	r0, r8, r5, lsl #2
	b	.LBB24_160
.LBB24_113:
	ldr	r0, [r8, #16]
	add	r0, r0, r5, lsl #2
	sub	r0, r0, #16
.LBB24_114:
	str	r1, [sp, #44]
	ldr	r0, [r0]
	b	.LBB24_161
.LBB24_115:
	ldr	r1, [sp, #12]
	mov	r0, #0
	subs	r5, r1, #6
	movlo	r5, r0
	cmp	r10, #6
	movlo	r5, r1
	tst	lr, #1
	mov	r11, r5
	movne	r11, #0
	cmp	r11, #0
	beq	.LBB24_119
	ldr	r0, [sp, #60]
	ldr	r4, [sp, #56]
	ldr	r1, [sp, #64]
	str	r5, [sp, #32]
	ldr	r6, [r0, #16]
	str	r11, [sp, #28]
	mov	r8, r11
	mov	r5, #32
	add	r11, sp, #99
	str	r1, [sp, #24]
.LBB24_117:
	mov	r0, r4
	mov	r1, r11
	mov	r2, #1
	strb	r5, [sp, #99]
	blx	r6
	subs	r8, r8, #1
	bne	.LBB24_117
	ldr	r11, [sp, #28]
	ldr	r0, [sp, #24]
	ldr	r5, [sp, #32]
	add	r0, r0, r11
	str	r0, [sp, #64]
.LBB24_119:
	cmp	r10, #6
	blo	.LBB24_121
	add	r2, sp, #56
	ldm	r2, {r0, r1, r2}
	ldr	r3, [r1, #16]
	ldr	r1, .LCPI24_3
	add	r2, r2, #6
	str	r2, [sp, #64]
	mov	r2, #6
	blx	r3
.LBB24_121:
	subs	r10, r5, r11
	beq	.LBB24_200
	ldr	r0, [sp, #60]
	ldr	r5, [sp, #56]
	ldr	r1, [sp, #64]
	mov	r4, r10
	ldr	r6, [r0, #16]
	mov	r11, #32
	add	r8, sp, #99
	str	r1, [sp, #32]
.LBB24_123:
	mov	r0, r5
	mov	r1, r8
	mov	r2, #1
	strb	r11, [sp, #99]
	blx	r6
	subs	r4, r4, #1
	bne	.LBB24_123
	ldr	r0, [sp, #32]
	add	r0, r10, r0
	str	r0, [sp, #64]
	b	.LBB24_200
.LBB24_125:
	ldr	r8, [sp, #36]
	ldr	r1, [r8, #16]
	add	r1, r1, r5, lsl #2
	sub	r1, r1, #16
.LBB24_126:
	ldr	r1, [r1]
	ldr	r2, [sp, #64]
	adr	r3, .LJTI24_2
	ldr	r12, .LCPI24_0
	ldr	lr, .LCPI24_1
	ldr	pc, [r3, r0, lsl #2]
	.p2align	2
.LJTI24_2:
	.long	.LBB24_185
	.long	.LBB24_186
	.long	.LBB24_128
	.long	.LBB24_128
	.long	.LBB24_184
.LBB24_128:
	str	r2, [r1]
	b	.LBB24_201
.LBB24_129:
	ldr	r0, [sp, #36]
	ldr	r0, [r0, #16]
	add	r0, r0, r5, lsl #2
	sub	r0, r0, #16
.LBB24_130:
	ldr	r0, [r0]
	str	r1, [sp, #44]
	cmp	r0, #0
	beq	.LBB24_171
	mov	r1, #0
	strd	r0, r1, [sp]
	b	.LBB24_198
.LBB24_132:
	ldr	r5, [sp, #24]
	b	.LBB24_67
.LBB24_133:
	ldr	r0, [sp, #36]
	ldr	r0, [r0, #16]
	add	r0, r0, r5, lsl #2
	sub	r0, r0, #16
.LBB24_134:
	str	r1, [sp, #44]
	ldr	r0, [r0]
	ldr	r1, [sp, #12]
	strb	r0, [sp, #98]
	cmp	r1, #0
	mov	r0, r1
	movne	r0, #1
	sub	r6, r1, r0
	tst	lr, #1
	mov	r10, r6
	movne	r10, #0
	cmp	r10, #0
	beq	.LBB24_179
	ldr	r0, [sp, #60]
	ldr	r11, [sp, #56]
	ldr	r1, [sp, #64]
	str	r6, [sp, #32]
	ldr	r4, [r0, #16]
	mov	r6, r10
	mov	r5, #32
	add	r8, sp, #99
	str	r1, [sp, #28]
.LBB24_136:
	mov	r0, r11
	mov	r1, r8
	mov	r2, #1
	strb	r5, [sp, #99]
	blx	r4
	subs	r6, r6, #1
	bne	.LBB24_136
	ldr	r0, [sp, #28]
	ldr	r6, [sp, #32]
	add	r0, r0, r10
	b	.LBB24_180
.LBB24_138:
	mov	r2, lr
	mov	r6, #0
	cmp	r10, #0
	beq	.LBB24_142
.LBB24_139:
	ldrb	r0, [r1, r6]
	cmp	r0, #0
	beq	.LBB24_142
	add	r6, r6, #1
	cmp	r10, r6
	bne	.LBB24_139
	mov	r6, r10
.LBB24_142:
	ldr	r0, [sp, #12]
	subs	r8, r0, r6
	mov	r0, #0
	movlo	r8, r0
	tst	r2, #1
	mov	r5, r8
	movne	r5, #0
	cmp	r5, #0
	beq	.LBB24_146
	ldr	r0, [sp, #60]
	str	r8, [sp, #28]
	ldr	r8, [sp, #56]
	str	r1, [sp, #32]
	ldr	r11, [r0, #16]
	ldr	r1, [sp, #64]
	mov	r10, r5
	mov	r4, r5
	add	r5, sp, #99
	str	r1, [sp, #24]
.LBB24_144:
	mov	r0, #32
	strb	r0, [sp, #99]
	mov	r0, r8
	mov	r1, r5
	mov	r2, #1
	blx	r11
	subs	r4, r4, #1
	bne	.LBB24_144
	ldr	r0, [sp, #24]
	ldr	r1, [sp, #32]
	ldr	r8, [sp, #28]
	mov	r5, r10
	add	r0, r0, r10
	str	r0, [sp, #64]
.LBB24_146:
	cmp	r6, #0
	beq	.LBB24_148
	ldr	r3, [sp, #60]
	ldr	r2, [sp, #64]
	ldr	r0, [sp, #56]
	ldr	r3, [r3, #16]
	add	r2, r2, r6
	str	r2, [sp, #64]
	mov	r2, r6
	blx	r3
.LBB24_148:
	mov	r10, #32
	cmp	r8, r5
	beq	.LBB24_200
	ldr	r1, [sp, #12]
	ldr	r8, [sp, #56]
	add	r11, sp, #99
	cmp	r1, r6
	movlo	r6, r1
	add	r0, r5, r6
	sub	r4, r0, r1
	ldr	r0, [sp, #60]
	ldr	r6, [sp, #64]
	ldr	r5, [r0, #16]
.LBB24_150:
	mov	r0, r8
	mov	r1, r11
	mov	r2, #1
	strb	r10, [sp, #99]
	blx	r5
	add	r6, r6, #1
	adds	r4, r4, #1
	blo	.LBB24_150
.LBB24_151:
	str	r6, [sp, #64]
	b	.LBB24_200
.LBB24_152:
	ldr	r1, [r8, #16]
	add	r1, r1, r0, lsl #2
	sub	r2, r1, #16
.LBB24_153:
	add	r1, r0, #1
	add	r3, r0, #2
	ldr	r0, [r2]
	cmp	r1, #4
	str	r3, [r4, #4]
	bhs	.LBB24_155
	add	r1, r8, r1, lsl #2
	b	.LBB24_156
.LBB24_155:
	ldr	r2, [r8, #16]
	add	r1, r2, r1, lsl #2
	sub	r1, r1, #16
.LBB24_156:
	ldr	r1, [r1]
	str	r3, [sp, #44]
	b	.LBB24_162
.LBB24_157:
	ldr	r0, [r8, #16]
	add	r0, r0, r5, lsl #2
	sub	r0, r0, #16
.LBB24_158:
	str	r1, [sp, #44]
	ldrb	r0, [r0]
	b	.LBB24_161
.LBB24_159:
	ldr	r0, [r8, #16]
	add	r0, r0, r5, lsl #2
	sub	r0, r0, #16
.LBB24_160:
	str	r1, [sp, #44]
	ldrh	r0, [r0]
.LBB24_161:
	mov	r1, #0
.LBB24_162:
	strd	r0, r1, [sp]
	add	r0, sp, #68
	add	r1, sp, #56
	mov	r2, #1
	mov	r3, #0
	b	.LBB24_199
.LBB24_163:
	and	r0, r5, #1
	add	r0, r0, r5
	cmp	r0, #4
	bhs	.LBB24_187
	ldr	r1, [sp, #36]
	add	r2, r1, r0, lsl #2
	b	.LBB24_188
.LBB24_165:
	add	r1, r5, #1
	cmp	r5, #4
	str	r1, [r4, #4]
	bhs	.LBB24_192
	ldr	r0, [sp, #36]
	add	r0, r0, r5, lsl #2
	b	.LBB24_193
.LBB24_167:
	add	r1, r5, #1
	cmp	r5, #4
	str	r1, [r4, #4]
	bhs	.LBB24_194
	ldr	r0, [sp, #36]
	add	r0, r0, r5, lsl #2
	b	.LBB24_195
.LBB24_169:
	ldr	r0, [sp, #36]
	ldr	r0, [r0, #16]
	add	r0, r0, r5, lsl #2
	sub	r0, r0, #16
.LBB24_170:
	ldr	r0, [r0]
	b	.LBB24_196
.LBB24_171:
	ldr	r0, [sp, #12]
	ldr	r8, [sp, #64]
	ldr	r6, [sp, #56]
	subs	r5, r0, #5
	mov	r0, #0
	movlo	r5, r0
	ldr	r0, [sp, #60]
	tst	lr, #1
	mov	r11, r5
	movne	r11, #0
	ldr	r4, [r0, #16]
	mov	r0, r8
	cmp	r11, #0
	beq	.LBB24_175
	str	r8, [sp, #28]
	str	r5, [sp, #32]
	mov	r5, r11
	mov	r10, #32
	add	r8, sp, #99
.LBB24_173:
	mov	r0, r6
	mov	r1, r8
	mov	r2, #1
	strb	r10, [sp, #99]
	blx	r4
	subs	r5, r5, #1
	bne	.LBB24_173
	ldr	r8, [sp, #28]
	ldr	r5, [sp, #32]
	add	r0, r8, r11
.LBB24_175:
	ldr	r1, .LCPI24_4
	add	r0, r0, #5
	str	r0, [sp, #64]
	mov	r0, r6
	mov	r2, #5
	blx	r4
	cmp	r5, r11
	beq	.LBB24_200
	ldr	r2, [sp, #12]
	mov	r0, #5
	mov	r10, #32
	cmp	r2, #5
	movlo	r0, r2
	add	r1, r11, r0
	sub	r5, r1, r2
	add	r1, r2, r8
	sub	r0, r1, r0
	add	r8, r0, #5
	add	r11, sp, #99
.LBB24_177:
	mov	r0, r6
	mov	r1, r11
	mov	r2, #1
	strb	r10, [sp, #99]
	blx	r4
	adds	r5, r5, #1
	blo	.LBB24_177
	str	r8, [sp, #64]
	b	.LBB24_200
.LBB24_179:
	ldr	r1, [sp, #60]
	ldr	r11, [sp, #56]
	ldr	r0, [sp, #64]
	ldr	r4, [r1, #16]
.LBB24_180:
	add	r5, r0, #1
	mov	r0, r11
	add	r1, sp, #98
	mov	r2, #1
	str	r5, [sp, #64]
	blx	r4
	cmp	r6, r10
	beq	.LBB24_200
	ldr	r1, [sp, #12]
	mov	r0, #1
	mov	r8, #32
	cmp	r1, #1
	movlo	r0, r1
	add	r0, r10, r0
	sub	r6, r0, r1
	add	r10, sp, #99
.LBB24_182:
	mov	r0, r11
	mov	r1, r10
	mov	r2, #1
	strb	r8, [sp, #99]
	blx	r4
	add	r5, r5, #1
	adds	r6, r6, #1
	blo	.LBB24_182
	str	r5, [sp, #64]
	b	.LBB24_200
.LBB24_184:
	mov	r0, #0
	str	r0, [r1, #4]
	str	r2, [r1]
	b	.LBB24_201
.LBB24_185:
	strb	r2, [r1]
	b	.LBB24_201
.LBB24_186:
	strh	r2, [r1]
	b	.LBB24_201
.LBB24_187:
	ldr	r1, [sp, #36]
	ldr	r1, [r1, #16]
	add	r1, r1, r0, lsl #2
	sub	r2, r1, #16
.LBB24_188:
	add	r1, r0, #1
	add	r3, r0, #2
	ldr	r0, [r2]
	cmp	r1, #4
	str	r3, [r4, #4]
	bhs	.LBB24_190
	ldr	r2, [sp, #36]
	add	r1, r2, r1, lsl #2
	b	.LBB24_191
.LBB24_190:
	ldr	r2, [sp, #36]
	ldr	r2, [r2, #16]
	add	r1, r2, r1, lsl #2
	sub	r1, r1, #16
.LBB24_191:
	ldr	r1, [r1]
	str	r3, [sp, #44]
	b	.LBB24_197
.LBB24_192:
	ldr	r0, [sp, #36]
	ldr	r0, [r0, #16]
	add	r0, r0, r5, lsl #2
	sub	r0, r0, #16
.LBB24_193:
	ldrsb	r0, [r0]
	b	.LBB24_196
.LBB24_194:
	ldr	r0, [sp, #36]
	ldr	r0, [r0, #16]
	add	r0, r0, r5, lsl #2
	sub	r0, r0, #16
.LBB24_195:
	ldrsh	r0, [r0]
.LBB24_196:
	str	r1, [sp, #44]
	asr	r1, r0, #31
.LBB24_197:
	eor	r0, r0, r1, asr #31
	subs	r0, r0, r1, asr #31
	eor	r2, r1, r1, asr #31
	sbc	r3, r2, r1, asr #31
	stm	sp, {r0, r3}
	ldr	r0, .LCPI24_5
	cmp	r1, #0
	movmi	r8, #1
	movmi	r11, r0
.LBB24_198:
	add	r0, sp, #68
	add	r1, sp, #56
	mov	r2, r11
	mov	r3, r8
.LBB24_199:
	bl	_ZN7wacc_rt4libc6format10Conversion6number17h939143a0fd668572E
.LBB24_200:
	ldr	r12, .LCPI24_0
	ldr	lr, .LCPI24_1
.LBB24_201:
	add	r10, r9, r7
	cmp	r7, #0
	bne	.LBB24_10
.LBB24_202:
	ldr	r2, [sp, #64]
	b	.LBB24_204
.LBB24_203:
	mvn	r2, #0
.LBB24_204:
	mov	r0, r2
	add	sp, sp, #100
	pop	{r4, r5, r6, r7, r8, r9, r10, r11, pc}
.LBB24_205:
	.inst	0xe7ffdefe
	.p2align	2
.LCPI24_0:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.21
.LCPI24_1:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.20
.LCPI24_2:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.24
.LCPI24_3:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.29
.LCPI24_4:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.23
.LCPI24_5:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.22
.Lfunc_end24:
	.size	_ZN7wacc_rt3arm4libc6output5print17hf1a3c86a4a299efdE, .Lfunc_end24-_ZN7wacc_rt3arm4libc6output5print17hf1a3c86a4a299efdE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6output5write17hc4b154b4596fde22E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6output5write17hc4b154b4596fde22E,%function
	.code	32
_ZN7wacc_rt3arm4libc6output5write17hc4b154b4596fde22E:
	.fnstart
	.save	{r4, r5, r6, r7, r11, lr}
	push	{r4, r5, r6, r7, r11, lr}
	mov	r6, #0
	uxtb	r0, r0
	cmp	r0, #0
	beq	.LBB25_7
	mov	r4, r2
	mov	r5, r1
	cmp	r0, #1
	bne	.LBB25_8
	mov	r0, r5
	mov	r1, r4
	bl	_ZN7wacc_rt3arm5stdio5print17h73a92ee4d93860eaE
	ldr	r0, .LCPI25_0
	ldr	r0, [r0]
	cmp	r0, #1
	beq	.LBB25_5
	cmp	r0, #2
	bleq	_ZN7wacc_rt6output6Writer5flush17hcb4f86f884736094E
	b	.LBB25_6
.LBB25_4:
	ldrb	r0, [r5], #1
	sub	r4, r4, #1
	cmp	r0, #10
	beq	.LBB25_17
.LBB25_5:
	cmp	r4, #0
	bne	.LBB25_4
.LBB25_6:
	ldr	r0, .LCPI25_1
	mov	r2, #0
	ldrb	r1, [r0]
	strb	r2, [r0]
	eor	r6, r1, #1
.LBB25_7:
	and	r0, r6, #1
	pop	{r4, r5, r6, r7, r11, pc}
.LBB25_8:
	cmp	r4, #0
	beq	.LBB25_16
	mov	r7, #4
.LBB25_10:
	mov	r0, #2
	mov	r1, r5
	mov	r2, r4
	@APP
	svc	#0
	@NO_APP
	cmn	r0, #4
	beq	.LBB25_10
	cmn	r0, #11
	beq	.LBB25_15
	cmp	r0, #1
	blt	.LBB25_7
	bic	r0, r0, r0, asr #31
	cmp	r4, r0
	blo	.LBB25_18
	add	r5, r5, r0
	subs	r4, r4, r0
	bne	.LBB25_10
	b	.LBB25_16
.LBB25_15:
	mov	r0, #2
	mov	r1, #4
	bl	_ZN7wacc_rt3arm5linux8wait_for17h05072061c71e8ac9E
	b	.LBB25_10
.LBB25_16:
	mov	r6, #1
	and	r0, r6, #1
	pop	{r4, r5, r6, r7, r11, pc}
.LBB25_17:
	bl	_ZN7wacc_rt6output6Writer5flush17hcb4f86f884736094E
	b	.LBB25_6
.LBB25_18:
	.inst	0xe7ffdefe
	.p2align	2
.LCPI25_0:
	.long	_ZN7wacc_rt3arm4libc6output9BUFFERING17he3f2feb1b146509dE.0
.LCPI25_1:
	.long	_ZN7wacc_rt3arm5stdio6WRITER17h0c2a145b7127cc2dE.2
.Lfunc_end25:
	.size	_ZN7wacc_rt3arm4libc6output5write17hc4b154b4596fde22E, .Lfunc_end25-_ZN7wacc_rt3arm4libc6output5write17hc4b154b4596fde22E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6output6fflush17h719a44ff32aa98faE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6output6fflush17h719a44ff32aa98faE,%function
	.code	32
_ZN7wacc_rt3arm4libc6output6fflush17h719a44ff32aa98faE:
	.fnstart
	.save	{r7, lr}
	push	{r7, lr}
	cmp	r0, #0
	beq	.LBB26_9
	ldr	r1, .LCPI26_0
	cmp	r0, r1
	blo	.LBB26_10
	add	r1, r1, #3
	cmp	r0, r1
	bhs	.LBB26_10
	ldrb	r1, [r0]
	mov	r0, #0
	cmp	r1, #0
	beq	.LBB26_6
	cmp	r1, #1
	beq	.LBB26_9
.LBB26_5:
	pop	{r7, pc}
.LBB26_6:
	ldr	r3, .LCPI26_2
	ldr	r2, [r3]
	ldr	r1, [r3, #4]
	cmp	r2, r1
	popeq	{r7, pc}
.LBB26_7:
	sub	r1, r2, r1
	mov	r7, #19
	mov	r2, #1
	@APP
	svc	#0
	@NO_APP
	mov	r1, r0
	mov	r0, #0
	cmp	r1, #0
	bmi	.LBB26_5
	ldr	r1, [r3, #4]
	strb	r0, [r3, #8]
	str	r1, [r3]
	pop	{r7, pc}
.LBB26_9:
	bl	_ZN7wacc_rt6output6Writer5flush17hcb4f86f884736094E
	ldr	r0, .LCPI26_3
	mov	r2, #0
	ldrb	r1, [r0]
	strb	r2, [r0]
	rsb	r0, r1, #0
	pop	{r7, pc}
.LBB26_10:
	ldrb	r0, [r0]
	ldr	r0, .LCPI26_1
	mov	r1, #56
	bl	_ZN7wacc_rt3arm7process5abort17h3e9a2a4704f393daE
	.p2align	2
.LCPI26_0:
	.long	_ZN7wacc_rt3arm4libc6stream7STREAMS17h901daf261f908aa5E
.LCPI26_1:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.5
.LCPI26_2:
	.long	_ZN7wacc_rt3arm5stdio6READER17h328979190f3a2c42E
.LCPI26_3:
	.long	_ZN7wacc_rt3arm5stdio6WRITER17h0c2a145b7127cc2dE.2
.Lfunc_end26:
	.size	_ZN7wacc_rt3arm4libc6output6fflush17h719a44ff32aa98faE, .Lfunc_end26-_ZN7wacc_rt3arm4libc6output6fflush17h719a44ff32aa98faE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6output6fwrite17h0674875823b5d3a8E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6output6fwrite17h0674875823b5d3a8E,%function
	.code	32
_ZN7wacc_rt3arm4libc6output6fwrite17h0674875823b5d3a8E:
	.fnstart
	.save	{r4, lr}
	push	{r4, lr}
	mov	r4, r2
	mul	r2, r2, r1
	cmp	r2, #0
	beq	.LBB27_4
	mov	r12, r0
	ldr	r0, .LCPI27_0
	cmp	r3, r0
	blo	.LBB27_5
	add	r0, r0, #3
	cmp	r3, r0
	bhs	.LBB27_5
	ldrb	r0, [r3]
	mov	r1, r12
	bl	_ZN7wacc_rt3arm4libc6output5write17hc4b154b4596fde22E
	cmp	r0, #0
	moveq	r4, r0
	mov	r0, r4
	pop	{r4, pc}
.LBB27_4:
	mov	r0, #0
	pop	{r4, pc}
.LBB27_5:
	ldrb	r0, [r3]
	ldr	r0, .LCPI27_1
	mov	r1, #56
	bl	_ZN7wacc_rt3arm7process5abort17h3e9a2a4704f393daE
	.p2align	2
.LCPI27_0:
	.long	_ZN7wacc_rt3arm4libc6stream7STREAMS17h901daf261f908aa5E
.LCPI27_1:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.5
.Lfunc_end27:
	.size	_ZN7wacc_rt3arm4libc6output6fwrite17h0674875823b5d3a8E, .Lfunc_end27-_ZN7wacc_rt3arm4libc6output6fwrite17h0674875823b5d3a8E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6output6printf17ha4799535e1813e63E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6output6printf17ha4799535e1813e63E,%function
	.code	32
_ZN7wacc_rt3arm4libc6output6printf17ha4799535e1813e63E:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	.pad	#24
	sub	sp, sp, #24
	mov	r1, #0
	stmib	sp, {r0, r1}
	mov	r0, #1
	strb	r0, [sp, #14]
	strb	r0, [sp, #15]
	add	r0, sp, #14
	ldr	r1, .LCPI28_0
	str	r0, [sp, #20]
	add	r0, sp, #15
	str	r0, [sp, #16]
	add	r0, sp, #16
	add	r2, sp, #4
	bl	_ZN7wacc_rt3arm4libc6output5print17hf1a3c86a4a299efdE
	ldrb	r1, [sp, #15]
	cmp	r1, #0
	mvneq	r0, #0
	add	sp, sp, #24
	pop	{r11, pc}
	.p2align	2
.LCPI28_0:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.1
.Lfunc_end28:
	.size	_ZN7wacc_rt3arm4libc6output6printf17ha4799535e1813e63E, .Lfunc_end28-_ZN7wacc_rt3arm4libc6output6printf17ha4799535e1813e63E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6output6setbuf17h891993452534c4c4E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6output6setbuf17h891993452534c4c4E,%function
	.code	32
_ZN7wacc_rt3arm4libc6output6setbuf17h891993452534c4c4E:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	cmp	r1, #0
	ldr	r1, .LCPI29_0
	mov	r2, #0
	moveq	r2, #2
	cmp	r0, r1
	blo	.LBB29_4
	add	r1, r1, #3
	cmp	r0, r1
	bhs	.LBB29_4
	ldrb	r0, [r0]
	cmp	r0, #1
	popne	{r11, pc}
.LBB29_3:
	ldr	r0, .LCPI29_2
	str	r2, [r0]
	bl	_ZN7wacc_rt6output6Writer5flush17hcb4f86f884736094E
	ldr	r0, .LCPI29_3
	mov	r1, #0
	strb	r1, [r0]
	pop	{r11, pc}
.LBB29_4:
	ldrb	r0, [r0]
	ldr	r0, .LCPI29_1
	mov	r1, #56
	bl	_ZN7wacc_rt3arm7process5abort17h3e9a2a4704f393daE
	.p2align	2
.LCPI29_0:
	.long	_ZN7wacc_rt3arm4libc6stream7STREAMS17h901daf261f908aa5E
.LCPI29_1:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.5
.LCPI29_2:
	.long	_ZN7wacc_rt3arm4libc6output9BUFFERING17he3f2feb1b146509dE.0
.LCPI29_3:
	.long	_ZN7wacc_rt3arm5stdio6WRITER17h0c2a145b7127cc2dE.2
.Lfunc_end29:
	.size	_ZN7wacc_rt3arm4libc6output6setbuf17h891993452534c4c4E, .Lfunc_end29-_ZN7wacc_rt3arm4libc6output6setbuf17h891993452534c4c4E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6output7fprintf17h01b1bcc816b6fbbcE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6output7fprintf17h01b1bcc816b6fbbcE,%function
	.code	32
_ZN7wacc_rt3arm4libc6output7fprintf17h01b1bcc816b6fbbcE:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	.pad	#24
	sub	sp, sp, #24
	mov	r1, #1
	stmib	sp, {r0, r1}
	ldr	r0, [r0]
	ldr	r1, .LCPI30_0
	cmp	r0, r1
	blo	.LBB30_3
	add	r1, r1, #3
	cmp	r0, r1
	bhs	.LBB30_3
	ldrb	r0, [r0]
	ldr	r1, .LCPI30_2
	add	r2, sp, #4
	strb	r0, [sp, #14]
	mov	r0, #1
	strb	r0, [sp, #15]
	add	r0, sp, #14
	str	r0, [sp, #20]
	add	r0, sp, #15
	str	r0, [sp, #16]
	add	r0, sp, #16
	bl	_ZN7wacc_rt3arm4libc6output5print17hf1a3c86a4a299efdE
	ldrb	r1, [sp, #15]
	cmp	r1, #0
	mvneq	r0, #0
	add	sp, sp, #24
	pop	{r11, pc}
.LBB30_3:
	ldrb	r0, [r0]
	ldr	r0, .LCPI30_1
	mov	r1, #56
	bl	_ZN7wacc_rt3arm7process5abort17h3e9a2a4704f393daE
	.p2align	2
.LCPI30_0:
	.long	_ZN7wacc_rt3arm4libc6stream7STREAMS17h901daf261f908aa5E
.LCPI30_1:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.5
.LCPI30_2:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.1
.Lfunc_end30:
	.size	_ZN7wacc_rt3arm4libc6output7fprintf17h01b1bcc816b6fbbcE, .Lfunc_end30-_ZN7wacc_rt3arm4libc6output7fprintf17h01b1bcc816b6fbbcE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6output7putchar17h0e5dd3b41e0a10cbE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6output7putchar17h0e5dd3b41e0a10cbE,%function
	.code	32
_ZN7wacc_rt3arm4libc6output7putchar17h0e5dd3b41e0a10cbE:
	.fnstart
	.save	{r4, lr}
	push	{r4, lr}
	.pad	#8
	sub	sp, sp, #8
	mov	r4, r0
	strb	r0, [sp, #7]
	add	r1, sp, #7
	mov	r0, #1
	mov	r2, #1
	bl	_ZN7wacc_rt3arm4libc6output5write17hc4b154b4596fde22E
	mvn	r1, #0
	cmp	r0, #0
	uxtbne	r1, r4
	mov	r0, r1
	add	sp, sp, #8
	pop	{r4, pc}
.Lfunc_end31:
	.size	_ZN7wacc_rt3arm4libc6output7putchar17h0e5dd3b41e0a10cbE, .Lfunc_end31-_ZN7wacc_rt3arm4libc6output7putchar17h0e5dd3b41e0a10cbE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6output7setvbuf17h6d3b25e8392e73ddE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6output7setvbuf17h6d3b25e8392e73ddE,%function
	.code	32
_ZN7wacc_rt3arm4libc6output7setvbuf17h6d3b25e8392e73ddE:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	mvn	r1, #0
	cmp	r2, #2
	bhi	.LBB32_4
	ldr	r1, .LCPI32_0
	cmp	r0, r1
	blo	.LBB32_6
	add	r1, r1, #3
	cmp	r0, r1
	bhs	.LBB32_6
	ldrb	r0, [r0]
	mov	r1, #0
	cmp	r0, #1
	beq	.LBB32_5
.LBB32_4:
	mov	r0, r1
	pop	{r11, pc}
.LBB32_5:
	ldr	r0, .LCPI32_2
	str	r2, [r0]
	bl	_ZN7wacc_rt6output6Writer5flush17hcb4f86f884736094E
	ldr	r0, .LCPI32_3
	mov	r2, #0
	ldrb	r1, [r0]
	strb	r2, [r0]
	rsb	r1, r1, #0
	mov	r0, r1
	pop	{r11, pc}
.LBB32_6:
	ldrb	r0, [r0]
	ldr	r0, .LCPI32_1
	mov	r1, #56
	bl	_ZN7wacc_rt3arm7process5abort17h3e9a2a4704f393daE
	.p2align	2
.LCPI32_0:
	.long	_ZN7wacc_rt3arm4libc6stream7STREAMS17h901daf261f908aa5E
.LCPI32_1:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.5
.LCPI32_2:
	.long	_ZN7wacc_rt3arm4libc6output9BUFFERING17he3f2feb1b146509dE.0
.LCPI32_3:
	.long	_ZN7wacc_rt3arm5stdio6WRITER17h0c2a145b7127cc2dE.2
.Lfunc_end32:
	.size	_ZN7wacc_rt3arm4libc6output7setvbuf17h6d3b25e8392e73ddE, .Lfunc_end32-_ZN7wacc_rt3arm4libc6output7setvbuf17h6d3b25e8392e73ddE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6output7sprintf17h8c44077b84c4d935E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6output7sprintf17h8c44077b84c4d935E,%function
	.code	32
_ZN7wacc_rt3arm4libc6output7sprintf17h8c44077b84c4d935E:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	.pad	#24
	sub	sp, sp, #24
	mov	r1, #1
	stm	sp, {r0, r1}
	ldr	r0, [r0]
	ldr	r1, .LCPI33_0
	mov	r2, sp
	str	r0, [sp, #8]
	mvn	r0, #1
	str	r0, [sp, #12]
	add	r0, sp, #8
	str	r0, [sp, #20]
	add	r0, sp, #12
	str	r0, [sp, #16]
	add	r0, sp, #16
	bl	_ZN7wacc_rt3arm4libc6output5print17hf1a3c86a4a299efdE
	ldr	r2, [sp, #8]
	mov	r1, #0
	strb	r1, [r2]
	add	sp, sp, #24
	pop	{r11, pc}
	.p2align	2
.LCPI33_0:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.0
.Lfunc_end33:
	.size	_ZN7wacc_rt3arm4libc6output7sprintf17h8c44077b84c4d935E, .Lfunc_end33-_ZN7wacc_rt3arm4libc6output7sprintf17h8c44077b84c4d935E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6output8snprintf17h277cc8c1d80169eaE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6output8snprintf17h277cc8c1d80169eaE,%function
	.code	32
_ZN7wacc_rt3arm4libc6output8snprintf17h277cc8c1d80169eaE:
	.fnstart
	.save	{r5, lr}
	push	{r5, lr}
	.pad	#24
	sub	sp, sp, #24
	mov	r1, #2
	stm	sp, {r0, r1}
	ldm	r0, {r0, r5}
	str	r0, [sp, #8]
	cmp	r5, #0
	mov	r0, r5
	movne	r0, #1
	sub	r0, r5, r0
	str	r0, [sp, #12]
	add	r0, sp, #8
	ldr	r1, .LCPI34_0
	str	r0, [sp, #20]
	add	r0, sp, #12
	str	r0, [sp, #16]
	add	r0, sp, #16
	mov	r2, sp
	bl	_ZN7wacc_rt3arm4libc6output5print17hf1a3c86a4a299efdE
	cmp	r5, #0
	ldrne	r1, [sp, #8]
	movne	r2, #0
	strbne	r2, [r1]
	add	sp, sp, #24
	pop	{r5, pc}
	.p2align	2
.LCPI34_0:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.0
.Lfunc_end34:
	.size	_ZN7wacc_rt3arm4libc6output8snprintf17h277cc8c1d80169eaE, .Lfunc_end34-_ZN7wacc_rt3arm4libc6output8snprintf17h277cc8c1d80169eaE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6stdlib3abs17hb37dd26227da01cfE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6stdlib3abs17hb37dd26227da01cfE,%function
	.code	32
_ZN7wacc_rt3arm4libc6stdlib3abs17hb37dd26227da01cfE:
	.fnstart
	cmp	r0, #0
	rsbmi	r0, r0, #0
	bx	lr
.Lfunc_end35:
	.size	_ZN7wacc_rt3arm4libc6stdlib3abs17hb37dd26227da01cfE, .Lfunc_end35-_ZN7wacc_rt3arm4libc6stdlib3abs17hb37dd26227da01cfE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6stdlib4atoi17hedecc36c87b34576E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6stdlib4atoi17hedecc36c87b34576E,%function
	.code	32
_ZN7wacc_rt3arm4libc6stdlib4atoi17hedecc36c87b34576E:
	.fnstart
	mov	r3, #0
.LBB36_1:
	ldrb	r1, [r0, r3]
	cmp	r1, #0
	beq	.LBB36_4
	add	r3, r3, #1
	cmn	r3, #1
	bne	.LBB36_1
	mvn	r3, #0
	b	.LBB36_5
.LBB36_4:
	cmp	r3, #0
	moveq	r0, #0
	bxeq	lr
.LBB36_5:
	.save	{r4, r5, r6, r7, r8, r9, r11, lr}
	push	{r4, r5, r6, r7, r8, r9, r11, lr}
	b	.LBB36_7
.LBB36_6:
	add	r0, r0, #1
	subs	r3, r3, #1
	beq	.LBB36_18
.LBB36_7:
	ldrb	r1, [r0]
	sub	r2, r1, #9
	cmp	r2, #5
	blo	.LBB36_6
	cmp	r1, #32
	beq	.LBB36_6
	sub	r2, r1, #43
	tst	r2, #253
	beq	.LBB36_13
	mov	r12, #0
	cmp	r1, #48
	bne	.LBB36_15
.LBB36_11:
	subs	r3, r3, #1
	beq	.LBB36_30
	ldrb	r1, [r0, #1]!
	mov	r4, r0
	mov	r0, #0
	sub	r5, r1, #48
	mov	lr, #0
	mov	r1, #0
	mov	r2, #0
	cmp	r5, #10
	blo	.LBB36_16
	b	.LBB36_28
.LBB36_13:
	subs	r3, r3, #1
	beq	.LBB36_18
	sub	r1, r1, #45
	ldrb	r2, [r0, #1]!
	clz	r1, r1
	lsr	r12, r1, #5
	mov	r1, r2
	cmp	r1, #48
	beq	.LBB36_11
.LBB36_15:
	mov	r4, r0
	sub	r5, r1, #48
	mov	r0, #0
	cmp	r5, #9
	pophi	{r4, r5, r6, r7, r8, r9, r11, pc}
.LBB36_16:
	subs	r3, r3, #1
	beq	.LBB36_27
	add	r1, r4, #1
	mov	lr, #0
	mov	r2, #1
	mov	r8, #10
	mov	r0, r5
	b	.LBB36_21
.LBB36_18:
	mov	r0, #0
	pop	{r4, r5, r6, r7, r8, r9, r11, pc}
.LBB36_19:
	mov	r2, #0
.LBB36_20:
	subs	r3, r3, #1
	beq	.LBB36_25
.LBB36_21:
	ldrb	r5, [r1], #1
	sub	r5, r5, #48
	cmp	r5, #9
	bhi	.LBB36_25
	tst	r2, #1
	beq	.LBB36_19
	umull	r4, r6, lr, r8
	umull	r9, r7, r0, r8
	mov	r2, #0
	adds	r7, r7, r4
	adc	r4, r2, #0
	cmp	r6, #0
	movne	r6, #1
	orrs	r4, r6, r4
	bne	.LBB36_20
	adds	r5, r9, r5
	adcs	r6, r7, #0
	adcs	r4, r2, #0
	moveq	r2, #1
	moveq	r0, r5
	moveq	lr, r6
	b	.LBB36_20
.LBB36_25:
	tst	r2, #1
	mvn	r1, #0
	mvn	r2, #0
	movne	r2, lr
	movne	r1, r0
	cmp	r12, #0
	bne	.LBB36_29
.LBB36_26:
	cmp	r2, #0
	mvnmi	r0, #0
	mvnmi	lr, #-2147483648
	mvn	r1, #-2147483648
	cmn	r0, #-2147483647
	movhs	r0, r1
	cmp	lr, #0
	movne	r0, r1
	pop	{r4, r5, r6, r7, r8, r9, r11, pc}
.LBB36_27:
	mov	lr, #0
	mov	r0, r5
	mov	r1, r5
	mov	r2, #0
.LBB36_28:
	cmp	r12, #0
	beq	.LBB36_26
.LBB36_29:
	cmp	r2, #0
	mov	r3, #0
	movmi	r3, #1
	rsbs	r0, r1, #0
	rsc	r1, r2, #0
	ands	r2, r2, r1
	mov	r2, #0
	movmi	r2, #1
	teq	r3, r2
	movne	r0, #0
	movne	r1, #-2147483648
	mvn	r2, #0
	rsbs	r3, r0, #-2147483648
	sbcs	r1, r2, r1
	movge	r0, #-2147483648
	pop	{r4, r5, r6, r7, r8, r9, r11, pc}
.LBB36_30:
	mov	r0, #0
	mov	lr, #0
	mov	r1, #0
	mov	r2, #0
	cmp	r12, #0
	bne	.LBB36_29
	b	.LBB36_26
.Lfunc_end36:
	.size	_ZN7wacc_rt3arm4libc6stdlib4atoi17hedecc36c87b34576E, .Lfunc_end36-_ZN7wacc_rt3arm4libc6stdlib4atoi17hedecc36c87b34576E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6stdlib4free17hed2afc3751d46bf7E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6stdlib4free17hed2afc3751d46bf7E,%function
	.code	32
_ZN7wacc_rt3arm4libc6stdlib4free17hed2afc3751d46bf7E:
	.fnstart
	.save	{r4, r5, r11, lr}
	push	{r4, r5, r11, lr}
	cmp	r0, #0
	beq	.LBB37_11
	sub	r1, r0, #4
	and	r2, r1, #7
	cmp	r2, #4
	bne	.LBB37_6
	ldr	r12, .LCPI37_0
	ldr	lr, [r12]
	cmp	lr, r1
	ldrls	r2, [r12, #4]
	cmpls	r1, r2
	bhs	.LBB37_6
	ldr	r4, [r1]
	eor	r3, r4, #1
	cmp	r3, #16
	blt	.LBB37_6
	ands	r5, r3, #7
	bne	.LBB37_6
	add	r5, r1, r3
	sub	r5, r5, #8
	cmp	lr, r5
	cmpls	r5, r2
	blo	.LBB37_7
.LBB37_6:
	ldr	r0, .LCPI37_1
	mov	r1, #87
	bl	_ZN7wacc_rt3arm7process5abort17h3e9a2a4704f393daE
.LBB37_7:
	lsr	r2, r4, #3
	cmp	r4, #256
	blo	.LBB37_10
	sub	r5, r2, #1
	clz	r2, r2
	rsb	r4, r2, #29
	lsl	r2, r2, #2
	rsb	r2, r2, r5, lsr r4
	cmn	r2, #9
	bgt	.LBB37_6
	add	r2, r2, #133
.LBB37_10:
	add	r2, r12, r2, lsl #2
	mvn	r4, r1
	ldr	r5, [r2, #12]
	str	r4, [r0, #4]
	eor	r5, r5, r1, lsr #12
	stmda	r0, {r3, r5}
	str	r1, [r2, #12]
.LBB37_11:
	pop	{r4, r5, r11, pc}
	.p2align	2
.LCPI37_0:
	.long	_ZN7wacc_rt3arm4libc6stdlib6CHUNKS17hb750b248bda10d10E
.LCPI37_1:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.3
.Lfunc_end37:
	.size	_ZN7wacc_rt3arm4libc6stdlib4free17hed2afc3751d46bf7E, .Lfunc_end37-_ZN7wacc_rt3arm4libc6stdlib4free17hed2afc3751d46bf7E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6stdlib4rand17hd6f6cfe2b8d49155E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6stdlib4rand17hd6f6cfe2b8d49155E,%function
	.code	32
_ZN7wacc_rt3arm4libc6stdlib4rand17hd6f6cfe2b8d49155E:
	.fnstart
	.save	{r4, r5, r6, lr}
	push	{r4, r5, r6, lr}
	ldr	r0, .LCPI38_0
	ldrb	r1, [r0, #128]
	cmp	r1, #0
	beq	.LBB38_2
	ldr	r3, [r0]
	b	.LBB38_7
.LBB38_2:
	ldr	r12, .LCPI38_1
	ldr	lr, .LCPI38_2
	ldr	r4, .LCPI38_3
	mov	r2, #167
	mov	r3, #1
	mov	r1, #4
	orr	r2, r2, #16640
.LBB38_3:
	smmla	r5, r3, r12, r3
	str	r3, [r0, r1]
	asr	r6, r5, #16
	add	r5, r6, r5, lsr #31
	add	r1, r1, #4
	mul	r6, r5, lr
	sub	r3, r3, r6
	mul	r3, r3, r2
	mla	r3, r5, r4, r3
	cmp	r3, #0
	submi	r3, r3, #-2147483647
	cmp	r1, #128
	bne	.LBB38_3
	mov	r1, #1
	strb	r1, [r0, #128]
	mov	r1, #54
	mov	r2, #3
	orr	r1, r1, #256
	str	r2, [r0]
.LBB38_5:
	cmp	r2, #31
	bhs	.LBB38_9
	add	r6, r0, r2, lsl #2
	cmp	r2, #3
	mvn	r3, #11
	movlo	r3, #112
	ldr	r5, [r6, #4]!
	ldr	r3, [r6, r3]
	add	r3, r3, r5
	str	r3, [r6]
	subs	r3, r2, #30
	addne	r3, r2, #1
	subs	r1, r1, #1
	mov	r2, r3
	str	r3, [r0]
	bne	.LBB38_5
.LBB38_7:
	cmp	r3, #31
	bhs	.LBB38_9
	add	r2, r0, r3, lsl #2
	mvn	r1, #11
	cmp	r3, #3
	movlo	r1, #112
	ldr	r6, [r2, #4]!
	ldr	r1, [r2, r1]
	add	r1, r1, r6
	str	r1, [r2]
	subs	r2, r3, #30
	addne	r2, r3, #1
	str	r2, [r0]
	lsr	r0, r1, #1
	pop	{r4, r5, r6, pc}
.LBB38_9:
	.inst	0xe7ffdefe
	.p2align	2
.LCPI38_0:
	.long	_ZN7wacc_rt3arm4libc6stdlib6RANDOM17hc5aae1687709e1c2E
.LCPI38_1:
	.long	2202930015
.LCPI38_2:
	.long	127773
.LCPI38_3:
	.long	4294964460
.Lfunc_end38:
	.size	_ZN7wacc_rt3arm4libc6stdlib4rand17hd6f6cfe2b8d49155E, .Lfunc_end38-_ZN7wacc_rt3arm4libc6stdlib4rand17hd6f6cfe2b8d49155E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6stdlib5srand17h643589c8aa6721d0E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6stdlib5srand17h643589c8aa6721d0E,%function
	.code	32
_ZN7wacc_rt3arm4libc6stdlib5srand17h643589c8aa6721d0E:
	.fnstart
	.save	{r4, r5, r6, lr}
	push	{r4, r5, r6, lr}
	ldr	r1, .LCPI39_0
	ldr	r12, .LCPI39_1
	ldr	lr, .LCPI39_2
	ldr	r4, .LCPI39_3
	cmp	r0, #1
	mov	r3, #167
	movls	r0, #1
	mov	r2, #4
	orr	r3, r3, #16640
.LBB39_1:
	smmla	r5, r0, r12, r0
	str	r0, [r1, r2]
	asr	r6, r5, #16
	add	r5, r6, r5, lsr #31
	add	r2, r2, #4
	mul	r6, r5, lr
	sub	r0, r0, r6
	mul	r0, r0, r3
	mla	r0, r5, r4, r0
	cmp	r0, #0
	submi	r0, r0, #-2147483647
	cmp	r2, #128
	bne	.LBB39_1
	mov	r0, #1
	strb	r0, [r1, #128]
	mov	r0, #54
	mov	r2, #3
	orr	r0, r0, #256
	str	r2, [r1]
.LBB39_3:
	cmp	r2, #31
	bhs	.LBB39_6
	add	r6, r1, r2, lsl #2
	cmp	r2, #3
	mvn	r3, #11
	movlo	r3, #112
	ldr	r5, [r6, #4]!
	ldr	r3, [r6, r3]
	add	r3, r3, r5
	str	r3, [r6]
	subs	r3, r2, #30
	addne	r3, r2, #1
	subs	r0, r0, #1
	mov	r2, r3
	str	r3, [r1]
	bne	.LBB39_3
	pop	{r4, r5, r6, pc}
.LBB39_6:
	.inst	0xe7ffdefe
	.p2align	2
.LCPI39_0:
	.long	_ZN7wacc_rt3arm4libc6stdlib6RANDOM17hc5aae1687709e1c2E
.LCPI39_1:
	.long	2202930015
.LCPI39_2:
	.long	127773
.LCPI39_3:
	.long	4294964460
.Lfunc_end39:
	.size	_ZN7wacc_rt3arm4libc6stdlib5srand17h643589c8aa6721d0E, .Lfunc_end39-_ZN7wacc_rt3arm4libc6stdlib5srand17h643589c8aa6721d0E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6stdlib6calloc17h18baf26cdd995e8fE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6stdlib6calloc17h18baf26cdd995e8fE,%function
	.code	32
_ZN7wacc_rt3arm4libc6stdlib6calloc17h18baf26cdd995e8fE:
	.fnstart
	umull	r0, r1, r0, r1
	cmp	r1, #0
	mvnne	r0, #0
	.save	{r11, lr}
	push	{r11, lr}
	bl	_ZN7wacc_rt3arm4libc6stdlib6malloc17h207d73127ddb69adE
	ldr	r3, .LCPI40_0
	sub	r1, r0, #4
	ldr	r2, [r3]
	cmp	r2, r1
	ldrls	r12, [r3, #4]
	cmpls	r1, r12
	blo	.LBB40_2
.LBB40_1:
	pop	{r11, pc}
.LBB40_2:
	and	r3, r1, #7
	cmp	r3, #4
	bne	.LBB40_1
	ldr	r3, [r1]
	eor	lr, r3, #1
	cmp	lr, #16
	blt	.LBB40_1
	ands	r3, lr, #7
	bne	.LBB40_1
	add	r1, r1, lr
	sub	r1, r1, #8
	cmp	r2, r1
	cmpls	r1, r12
	bhs	.LBB40_1
	sub	r2, lr, #4
	mov	r1, #0
	bl	_ZN7wacc_rt3arm4libc6memory6memset17h78436290356f8626E
	pop	{r11, pc}
	.p2align	2
.LCPI40_0:
	.long	_ZN7wacc_rt3arm4libc6stdlib6CHUNKS17hb750b248bda10d10E
.Lfunc_end40:
	.size	_ZN7wacc_rt3arm4libc6stdlib6calloc17h18baf26cdd995e8fE, .Lfunc_end40-_ZN7wacc_rt3arm4libc6stdlib6calloc17h18baf26cdd995e8fE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6stdlib6malloc17h207d73127ddb69adE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6stdlib6malloc17h207d73127ddb69adE,%function
	.code	32
_ZN7wacc_rt3arm4libc6stdlib6malloc17h207d73127ddb69adE:
	.fnstart
	.save	{r4, r5, r6, lr}
	push	{r4, r5, r6, lr}
	mov	r1, r0
	mov	r0, #0
	cmn	r1, #-2147483643
	bhi	.LBB41_9
	cmp	r1, #12
	mov	r2, r1
	movls	r2, #12
	add	r3, r2, #11
	lsr	r2, r3, #3
	cmp	r1, #244
	bhi	.LBB41_3
	and	r4, r3, #504
	b	.LBB41_5
.LBB41_3:
	sub	r1, r2, #1
	clz	r2, r2
	rsb	r3, r2, #29
	lsl	r2, r2, #2
	rsb	r2, r2, r1, lsr r3
	cmn	r2, #9
	popgt	{r4, r5, r6, pc}
.LBB41_4:
	mov	r5, #1
	add	r1, r5, r1, lsr r3
	lsl	r1, r1, r3
	lsl	r4, r1, #3
	add	r2, r2, #133
.LBB41_5:
	ldr	r5, .LCPI41_0
	add	r3, r5, r2, lsl #2
	ldr	r6, [r5]
	ldr	r2, [r3, #12]
	ldr	r1, [r5, #4]
	cmp	r6, r2
	cmpls	r2, r1
	blo	.LBB41_10
.LBB41_6:
	ldr	r2, [r5, #8]
	sub	r2, r2, r1
	cmp	r2, r4
	blo	.LBB41_12
.LBB41_7:
	add	r2, r1, r4
	cmp	r1, #0
	str	r2, [r5, #4]
	beq	.LBB41_9
.LBB41_8:
	orr	r0, r4, #1
	str	r0, [r1], #4
	mov	r0, r1
.LBB41_9:
	pop	{r4, r5, r6, pc}
.LBB41_10:
	and	r6, r2, #7
	cmp	r6, #4
	ldreq	r6, [r2]
	cmpeq	r6, r4
	bne	.LBB41_6
	ldr	r0, [r2, #4]
	mov	r1, r2
	eor	r0, r0, r2, lsr #12
	str	r0, [r3, #12]
	mov	r0, #0
	str	r0, [r2, #8]
	b	.LBB41_8
.LBB41_12:
	mov	r0, r4
	bl	_ZN7wacc_rt5arena14Arena$LT$_$GT$4grow17h5377bc875b74b031E
	cmp	r0, #0
	beq	.LBB41_14
	ldr	r1, [r5, #4]
	mov	r0, #0
	b	.LBB41_7
.LBB41_14:
	mov	r0, #0
	pop	{r4, r5, r6, pc}
	.p2align	2
.LCPI41_0:
	.long	_ZN7wacc_rt3arm4libc6stdlib6CHUNKS17hb750b248bda10d10E
.Lfunc_end41:
	.size	_ZN7wacc_rt3arm4libc6stdlib6malloc17h207d73127ddb69adE, .Lfunc_end41-_ZN7wacc_rt3arm4libc6stdlib6malloc17h207d73127ddb69adE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6stdlib7realloc17hdf4e003c43185d9bE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6stdlib7realloc17hdf4e003c43185d9bE,%function
	.code	32
_ZN7wacc_rt3arm4libc6stdlib7realloc17hdf4e003c43185d9bE:
	.fnstart
	.save	{r4, r5, r6, r7, r8, lr}
	push	{r4, r5, r6, r7, r8, lr}
	cmp	r0, #0
	beq	.LBB42_7
	sub	r6, r0, #4
	and	r2, r6, #7
	cmp	r2, #4
	bne	.LBB42_6
	ldr	r8, .LCPI42_0
	ldr	r5, [r8]
	cmp	r5, r6
	ldrls	r4, [r8, #4]
	cmpls	r6, r4
	bhs	.LBB42_6
	ldr	r3, [r6]
	eor	r2, r3, #1
	cmp	r2, #16
	blt	.LBB42_6
	ands	r7, r2, #7
	bne	.LBB42_6
	add	r7, r6, r2
	sub	r7, r7, #8
	cmp	r5, r7
	cmpls	r7, r4
	blo	.LBB42_8
.LBB42_6:
	ldr	r0, .LCPI42_1
	mov	r1, #56
	bl	_ZN7wacc_rt3arm7process5abort17h3e9a2a4704f393daE
.LBB42_7:
	mov	r0, r1
	pop	{r4, r5, r6, r7, r8, lr}
	b	_ZN7wacc_rt3arm4libc6stdlib6malloc17h207d73127ddb69adE
.LBB42_8:
	cmp	r1, #0
	beq	.LBB42_16
	sub	r5, r2, #4
	cmp	r1, r5
	popls	{r4, r5, r6, r7, r8, pc}
.LBB42_10:
	mov	r4, r0
	mov	r0, r1
	bl	_ZN7wacc_rt3arm4libc6stdlib6malloc17h207d73127ddb69adE
	cmp	r0, #0
	beq	.LBB42_20
	mov	r1, r4
	mov	r2, r5
	bl	_ZN7wacc_rt3arm4libc6memory6memcpy17h68129ec025334d87E
	ldr	r2, [r8]
	cmp	r2, r6
	ldrls	r3, [r8, #4]
	cmpls	r6, r3
	bhs	.LBB42_15
	ldr	r5, [r6]
	eor	r1, r5, #1
	cmp	r1, #16
	blt	.LBB42_15
	ands	r7, r1, #7
	bne	.LBB42_15
	add	r7, r6, r1
	sub	r7, r7, #8
	cmp	r2, r7
	cmpls	r7, r3
	blo	.LBB42_21
.LBB42_15:
	ldr	r0, .LCPI42_2
	mov	r1, #87
	bl	_ZN7wacc_rt3arm7process5abort17h3e9a2a4704f393daE
.LBB42_16:
	lsr	r1, r3, #3
	cmp	r3, #256
	blo	.LBB42_19
	sub	r3, r1, #1
	clz	r1, r1
	rsb	r7, r1, #29
	lsl	r1, r1, #2
	rsb	r1, r1, r3, lsr r7
	cmn	r1, #8
	bge	.LBB42_15
	add	r1, r1, #133
.LBB42_19:
	add	r1, r8, r1, lsl #2
	sub	r0, r0, #4
	ldr	r3, [r1, #12]
	mvn	r7, r6
	eor	r3, r3, r6, lsr #12
	stm	r0, {r2, r3, r7}
	mov	r0, #0
	str	r6, [r1, #12]
	pop	{r4, r5, r6, r7, r8, pc}
.LBB42_20:
	mov	r0, #0
	pop	{r4, r5, r6, r7, r8, pc}
.LBB42_21:
	lsr	r2, r5, #3
	cmp	r5, #256
	blo	.LBB42_24
	sub	r3, r2, #1
	clz	r2, r2
	rsb	r7, r2, #29
	lsl	r2, r2, #2
	rsb	r2, r2, r3, lsr r7
	cmn	r2, #8
	bge	.LBB42_15
	add	r2, r2, #133
.LBB42_24:
	add	r2, r8, r2, lsl #2
	sub	r12, r4, #4
	ldr	r3, [r2, #12]
	mvn	r7, r6
	eor	r3, r3, r6, lsr #12
	stm	r12, {r1, r3, r7}
	str	r6, [r2, #12]
	pop	{r4, r5, r6, r7, r8, pc}
	.p2align	2
.LCPI42_0:
	.long	_ZN7wacc_rt3arm4libc6stdlib6CHUNKS17hb750b248bda10d10E
.LCPI42_1:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.4
.LCPI42_2:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.3
.Lfunc_end42:
	.size	_ZN7wacc_rt3arm4libc6stdlib7realloc17hdf4e003c43185d9bE, .Lfunc_end42-_ZN7wacc_rt3arm4libc6stdlib7realloc17hdf4e003c43185d9bE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6string6stpcpy17hcc68e6e1651ff3f1E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6string6stpcpy17hcc68e6e1651ff3f1E,%function
	.code	32
_ZN7wacc_rt3arm4libc6string6stpcpy17hcc68e6e1651ff3f1E:
	.fnstart
	.save	{r4, lr}
	push	{r4, lr}
	mov	r4, #0
.LBB43_1:
	ldrb	r2, [r1, r4]
	cmp	r2, #0
	beq	.LBB43_4
	add	r4, r4, #1
	cmn	r4, #1
	bne	.LBB43_1
	mvn	r4, #0
.LBB43_4:
	mov	r2, r4
	bl	_ZN7wacc_rt3arm4libc6memory6memcpy17h68129ec025334d87E
	mov	r1, #0
	strb	r1, [r0, r4]!
	pop	{r4, pc}
.Lfunc_end43:
	.size	_ZN7wacc_rt3arm4libc6string6stpcpy17hcc68e6e1651ff3f1E, .Lfunc_end43-_ZN7wacc_rt3arm4libc6string6stpcpy17hcc68e6e1651ff3f1E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6string6strcat17hbc15a5684cf9051dE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6string6strcat17hbc15a5684cf9051dE,%function
	.code	32
_ZN7wacc_rt3arm4libc6string6strcat17hbc15a5684cf9051dE:
	.fnstart
	.save	{r4, r5, r6, lr}
	push	{r4, r5, r6, lr}
	mov	r6, r0
	mov	r2, #0
.LBB44_1:
	ldrb	r3, [r6, r2]
	cmp	r3, #0
	beq	.LBB44_4
	add	r2, r2, #1
	cmn	r2, #1
	bne	.LBB44_1
	mvn	r2, #0
.LBB44_4:
	mov	r4, #0
.LBB44_5:
	ldrb	r3, [r1, r4]
	cmp	r3, #0
	beq	.LBB44_8
	add	r4, r4, #1
	cmn	r4, #1
	bne	.LBB44_5
	mvn	r4, #0
.LBB44_8:
	add	r5, r6, r2
	mov	r0, r5
	mov	r2, r4
	bl	_ZN7wacc_rt3arm4libc6memory6memcpy17h68129ec025334d87E
	mov	r0, #0
	strb	r0, [r5, r4]
	mov	r0, r6
	pop	{r4, r5, r6, pc}
.Lfunc_end44:
	.size	_ZN7wacc_rt3arm4libc6string6strcat17hbc15a5684cf9051dE, .Lfunc_end44-_ZN7wacc_rt3arm4libc6string6strcat17hbc15a5684cf9051dE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6string6strchr17h0b23b083263d72b3E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6string6strchr17h0b23b083263d72b3E,%function
	.code	32
_ZN7wacc_rt3arm4libc6string6strchr17h0b23b083263d72b3E:
	.fnstart
	ldrb	r2, [r0]
	uxtb	r1, r1
.LBB45_1:
	cmp	r2, r1
	bxeq	lr
.LBB45_2:
	cmp	r2, #0
	beq	.LBB45_4
	ldrb	r2, [r0, #1]!
	b	.LBB45_1
.LBB45_4:
	mov	r0, #0
	bx	lr
.Lfunc_end45:
	.size	_ZN7wacc_rt3arm4libc6string6strchr17h0b23b083263d72b3E, .Lfunc_end45-_ZN7wacc_rt3arm4libc6string6strchr17h0b23b083263d72b3E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6string6strcmp17hd8f603a18e529a46E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6string6strcmp17hd8f603a18e529a46E,%function
	.code	32
_ZN7wacc_rt3arm4libc6string6strcmp17hd8f603a18e529a46E:
	.fnstart
	.save	{r4, lr}
	push	{r4, lr}
	mov	r12, r0
	mov	r0, #0
	mov	r4, #0
.LBB46_1:
	subs	r2, r4, #1
	beq	.LBB46_5
	ldrb	r3, [r12, -r4]
	ldrb	lr, [r1, -r4]
	cmp	r3, #0
	beq	.LBB46_4
	mov	r4, r2
	cmp	r3, lr
	beq	.LBB46_1
.LBB46_4:
	sub	r0, r3, lr
.LBB46_5:
	pop	{r4, pc}
.Lfunc_end46:
	.size	_ZN7wacc_rt3arm4libc6string6strcmp17hd8f603a18e529a46E, .Lfunc_end46-_ZN7wacc_rt3arm4libc6string6strcmp17hd8f603a18e529a46E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6string6strcpy17h0cc8bbae3f7a6424E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6string6strcpy17h0cc8bbae3f7a6424E,%function
	.code	32
_ZN7wacc_rt3arm4libc6string6strcpy17h0cc8bbae3f7a6424E:
	.fnstart
	.save	{r4, lr}
	push	{r4, lr}
	mov	r4, #0
.LBB47_1:
	ldrb	r2, [r1, r4]
	cmp	r2, #0
	beq	.LBB47_4
	add	r4, r4, #1
	cmn	r4, #1
	bne	.LBB47_1
	mvn	r4, #0
.LBB47_4:
	mov	r2, r4
	bl	_ZN7wacc_rt3arm4libc6memory6memcpy17h68129ec025334d87E
	mov	r1, #0
	strb	r1, [r0, r4]
	pop	{r4, pc}
.Lfunc_end47:
	.size	_ZN7wacc_rt3arm4libc6string6strcpy17h0cc8bbae3f7a6424E, .Lfunc_end47-_ZN7wacc_rt3arm4libc6string6strcpy17h0cc8bbae3f7a6424E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6string6strdup17h3361288ab214de14E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6string6strdup17h3361288ab214de14E,%function
	.code	32
_ZN7wacc_rt3arm4libc6string6strdup17h3361288ab214de14E:
	.fnstart
	.save	{r4, r5, r11, lr}
	push	{r4, r5, r11, lr}
	mov	r5, r0
	mov	r4, #0
.LBB48_1:
	ldrb	r0, [r5, r4]
	cmp	r0, #0
	beq	.LBB48_4
	add	r4, r4, #1
	cmn	r4, #1
	bne	.LBB48_1
	mvn	r4, #0
.LBB48_4:
	add	r0, r4, #1
	bl	malloc
	cmp	r0, #0
	beq	.LBB48_6
	mov	r1, r5
	mov	r2, r4
	bl	_ZN7wacc_rt3arm4libc6memory6memcpy17h68129ec025334d87E
	mov	r1, #0
	strb	r1, [r0, r4]
.LBB48_6:
	pop	{r4, r5, r11, pc}
.Lfunc_end48:
	.size	_ZN7wacc_rt3arm4libc6string6strdup17h3361288ab214de14E, .Lfunc_end48-_ZN7wacc_rt3arm4libc6string6strdup17h3361288ab214de14E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6string6strlen17h6ed98842dafb1dabE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6string6strlen17h6ed98842dafb1dabE,%function
	.code	32
_ZN7wacc_rt3arm4libc6string6strlen17h6ed98842dafb1dabE:
	.fnstart
	mov	r1, r0
	mov	r0, #0
.LBB49_1:
	ldrb	r2, [r1, r0]
	cmp	r2, #0
	bxeq	lr
.LBB49_2:
	add	r0, r0, #1
	cmn	r0, #1
	bne	.LBB49_1
	mvn	r0, #0
	bx	lr
.Lfunc_end49:
	.size	_ZN7wacc_rt3arm4libc6string6strlen17h6ed98842dafb1dabE, .Lfunc_end49-_ZN7wacc_rt3arm4libc6string6strlen17h6ed98842dafb1dabE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6string6strspn17h284d71e5834c3e27E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6string6strspn17h284d71e5834c3e27E,%function
	.code	32
_ZN7wacc_rt3arm4libc6string6strspn17h284d71e5834c3e27E:
	.fnstart
	mov	r3, #0
.LBB50_1:
	ldrb	r2, [r1, r3]
	cmp	r2, #0
	beq	.LBB50_4
	add	r3, r3, #1
	cmn	r3, #1
	bne	.LBB50_1
	mvn	r3, #0
.LBB50_4:
	ldrb	r2, [r0]
	cmp	r2, #0
	moveq	r0, #0
	bxeq	lr
.LBB50_5:
	.save	{r4, r5, r6, lr}
	push	{r4, r5, r6, lr}
	mov	r12, #0
	mov	lr, #1
.LBB50_6:
	mov	r4, r3
	mov	r5, r1
.LBB50_7:
	cmp	r4, #0
	beq	.LBB50_10
	ldrb	r6, [r5], #1
	sub	r4, r4, #1
	cmp	r6, r2
	bne	.LBB50_7
	ldrb	r2, [r0, lr]
	add	lr, lr, #1
	add	r12, r12, #1
	cmp	r2, #0
	bne	.LBB50_6
.LBB50_10:
	pop	{r4, r5, r6, lr}
	mov	r0, r12
	bx	lr
.Lfunc_end50:
	.size	_ZN7wacc_rt3arm4libc6string6strspn17h284d71e5834c3e27E, .Lfunc_end50-_ZN7wacc_rt3arm4libc6string6strspn17h284d71e5834c3e27E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6string6strstr17h7ce81a519fe78653E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6string6strstr17h7ce81a519fe78653E,%function
	.code	32
_ZN7wacc_rt3arm4libc6string6strstr17h7ce81a519fe78653E:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	mov	r12, #0
.LBB51_1:
	ldrb	r2, [r1, r12]
	cmp	r2, #0
	beq	.LBB51_4
	add	r12, r12, #1
	cmn	r12, #1
	bne	.LBB51_1
	mvn	r12, #0
.LBB51_4:
	mov	r3, #0
.LBB51_5:
	cmp	r12, r3
	beq	.LBB51_12
	ldrb	r2, [r0, r3]
	ldrb	lr, [r1, r3]
	cmp	r2, #0
	beq	.LBB51_8
	add	r3, r3, #1
	cmp	r2, lr
	beq	.LBB51_5
.LBB51_8:
	cmp	r2, lr
	beq	.LBB51_12
	ldrb	r2, [r0]
	cmp	r2, #0
	beq	.LBB51_11
	add	r0, r0, #1
	b	.LBB51_4
.LBB51_11:
	mov	r0, #0
.LBB51_12:
	pop	{r11, pc}
.Lfunc_end51:
	.size	_ZN7wacc_rt3arm4libc6string6strstr17h7ce81a519fe78653E, .Lfunc_end51-_ZN7wacc_rt3arm4libc6string6strstr17h7ce81a519fe78653E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6string7strcspn17hc111cf490fba113fE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6string7strcspn17hc111cf490fba113fE,%function
	.code	32
_ZN7wacc_rt3arm4libc6string7strcspn17hc111cf490fba113fE:
	.fnstart
	mov	r3, #0
.LBB52_1:
	ldrb	r2, [r1, r3]
	cmp	r2, #0
	beq	.LBB52_4
	add	r3, r3, #1
	cmn	r3, #1
	bne	.LBB52_1
	mvn	r3, #0
.LBB52_4:
	ldrb	r2, [r0]
	cmp	r2, #0
	moveq	r0, #0
	bxeq	lr
.LBB52_5:
	.save	{r4, r5, r6, lr}
	push	{r4, r5, r6, lr}
	mov	r12, #0
	mov	lr, #1
.LBB52_6:
	mov	r4, r3
	mov	r5, r1
.LBB52_7:
	cmp	r4, #0
	beq	.LBB52_9
	ldrb	r6, [r5], #1
	sub	r4, r4, #1
	cmp	r6, r2
	bne	.LBB52_7
	b	.LBB52_10
.LBB52_9:
	ldrb	r2, [r0, lr]
	add	lr, lr, #1
	add	r12, r12, #1
	cmp	r2, #0
	bne	.LBB52_6
.LBB52_10:
	pop	{r4, r5, r6, lr}
	mov	r0, r12
	bx	lr
.Lfunc_end52:
	.size	_ZN7wacc_rt3arm4libc6string7strcspn17hc111cf490fba113fE, .Lfunc_end52-_ZN7wacc_rt3arm4libc6string7strcspn17hc111cf490fba113fE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6string7strncat17hb08277e594b7295dE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6string7strncat17hb08277e594b7295dE,%function
	.code	32
_ZN7wacc_rt3arm4libc6string7strncat17hb08277e594b7295dE:
	.fnstart
	.save	{r4, r5, r6, r7, r11, lr}
	push	{r4, r5, r6, r7, r11, lr}
	mov	r3, #0
.LBB53_1:
	ldrb	r7, [r0, r3]
	cmp	r7, #0
	beq	.LBB53_4
	add	r3, r3, #1
	cmn	r3, #1
	bne	.LBB53_1
	mvn	r3, #0
.LBB53_4:
	mov	r7, #0
	mov	r4, #0
	cmp	r2, #0
	beq	.LBB53_8
.LBB53_5:
	ldrb	r6, [r1, r4]
	cmp	r6, #0
	beq	.LBB53_8
	add	r4, r4, #1
	cmp	r2, r4
	bne	.LBB53_5
	mov	r4, r2
.LBB53_8:
	add	r5, r0, r3
	mov	r6, r0
	mov	r0, r5
	mov	r2, r4
	bl	_ZN7wacc_rt3arm4libc6memory6memcpy17h68129ec025334d87E
	mov	r0, r6
	strb	r7, [r5, r4]
	pop	{r4, r5, r6, r7, r11, pc}
.Lfunc_end53:
	.size	_ZN7wacc_rt3arm4libc6string7strncat17hb08277e594b7295dE, .Lfunc_end53-_ZN7wacc_rt3arm4libc6string7strncat17hb08277e594b7295dE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6string7strncmp17h0c3bc16629c51a63E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6string7strncmp17h0c3bc16629c51a63E,%function
	.code	32
_ZN7wacc_rt3arm4libc6string7strncmp17h0c3bc16629c51a63E:
	.fnstart
.LBB54_1:
	cmp	r2, #0
	moveq	r0, #0
	bxeq	lr
.LBB54_2:
	ldrb	r3, [r0], #1
	ldrb	r12, [r1], #1
	cmp	r3, #0
	beq	.LBB54_4
	sub	r2, r2, #1
	cmp	r3, r12
	beq	.LBB54_1
.LBB54_4:
	sub	r0, r3, r12
	bx	lr
.Lfunc_end54:
	.size	_ZN7wacc_rt3arm4libc6string7strncmp17h0c3bc16629c51a63E, .Lfunc_end54-_ZN7wacc_rt3arm4libc6string7strncmp17h0c3bc16629c51a63E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6string7strncpy17h3c1f6d8ef5fb3fd6E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6string7strncpy17h3c1f6d8ef5fb3fd6E,%function
	.code	32
_ZN7wacc_rt3arm4libc6string7strncpy17h3c1f6d8ef5fb3fd6E:
	.fnstart
	.save	{r4, r5, r6, lr}
	push	{r4, r5, r6, lr}
	mov	r4, r1
	mov	r6, r0
	mov	r5, #0
	cmp	r2, #0
	beq	.LBB55_4
.LBB55_1:
	ldrb	r1, [r4, r5]
	cmp	r1, #0
	beq	.LBB55_4
	add	r5, r5, #1
	cmp	r2, r5
	bne	.LBB55_1
	mov	r5, r2
.LBB55_4:
	add	r0, r6, r5
	sub	r2, r2, r5
	mov	r1, #0
	bl	_ZN7wacc_rt3arm4libc6memory6memset17h78436290356f8626E
	mov	r0, r6
	mov	r1, r4
	mov	r2, r5
	pop	{r4, r5, r6, lr}
	b	_ZN7wacc_rt3arm4libc6memory6memcpy17h68129ec025334d87E
.Lfunc_end55:
	.size	_ZN7wacc_rt3arm4libc6string7strncpy17h3c1f6d8ef5fb3fd6E, .Lfunc_end55-_ZN7wacc_rt3arm4libc6string7strncpy17h3c1f6d8ef5fb3fd6E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6string7strndup17h1e25e03fd2ffd107E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6string7strndup17h1e25e03fd2ffd107E,%function
	.code	32
_ZN7wacc_rt3arm4libc6string7strndup17h1e25e03fd2ffd107E:
	.fnstart
	.save	{r4, r5, r11, lr}
	push	{r4, r5, r11, lr}
	mov	r4, r0
	mov	r5, #0
	cmp	r1, #0
	beq	.LBB56_4
.LBB56_1:
	ldrb	r0, [r4, r5]
	cmp	r0, #0
	beq	.LBB56_4
	add	r5, r5, #1
	cmp	r1, r5
	bne	.LBB56_1
	mov	r5, r1
.LBB56_4:
	add	r0, r5, #1
	bl	malloc
	cmp	r0, #0
	beq	.LBB56_6
	mov	r1, r4
	mov	r2, r5
	bl	_ZN7wacc_rt3arm4libc6memory6memcpy17h68129ec025334d87E
	mov	r1, #0
	strb	r1, [r0, r5]
.LBB56_6:
	pop	{r4, r5, r11, pc}
.Lfunc_end56:
	.size	_ZN7wacc_rt3arm4libc6string7strndup17h1e25e03fd2ffd107E, .Lfunc_end56-_ZN7wacc_rt3arm4libc6string7strndup17h1e25e03fd2ffd107E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6string7strnlen17hc7c5d09a65d4ab91E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6string7strnlen17hc7c5d09a65d4ab91E,%function
	.code	32
_ZN7wacc_rt3arm4libc6string7strnlen17hc7c5d09a65d4ab91E:
	.fnstart
	cmp	r1, #0
	moveq	r0, #0
	bxeq	lr
.LBB57_1:
	mov	r2, r0
	mov	r0, #0
.LBB57_2:
	ldrb	r3, [r2, r0]
	cmp	r3, #0
	bxeq	lr
.LBB57_3:
	add	r0, r0, #1
	cmp	r1, r0
	bne	.LBB57_2
	mov	r0, r1
	bx	lr
.Lfunc_end57:
	.size	_ZN7wacc_rt3arm4libc6string7strnlen17hc7c5d09a65d4ab91E, .Lfunc_end57-_ZN7wacc_rt3arm4libc6string7strnlen17hc7c5d09a65d4ab91E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6string7strrchr17h0e6b51228f219c9bE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6string7strrchr17h0e6b51228f219c9bE,%function
	.code	32
_ZN7wacc_rt3arm4libc6string7strrchr17h0e6b51228f219c9bE:
	.fnstart
	mov	r2, #0
.LBB58_1:
	ldrb	r3, [r0, r2]
	cmp	r3, #0
	beq	.LBB58_4
	add	r2, r2, #1
	cmn	r2, #1
	bne	.LBB58_1
	mvn	r2, #0
.LBB58_4:
	uxtb	r12, r1
.LBB58_5:
	cmp	r2, #0
	beq	.LBB58_7
	ldrb	r1, [r0, r2]
	mov	r3, r2
	sub	r2, r2, #1
	cmp	r1, r12
	addeq	r0, r0, r3
	bxeq	lr
	b	.LBB58_5
.LBB58_7:
	ldrb	r1, [r0]
	cmp	r1, r12
	movne	r0, #0
	bx	lr
.Lfunc_end58:
	.size	_ZN7wacc_rt3arm4libc6string7strrchr17h0e6b51228f219c9bE, .Lfunc_end58-_ZN7wacc_rt3arm4libc6string7strrchr17h0e6b51228f219c9bE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc7process10initialise17h7d8a7956272d9a80E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc7process10initialise17h7d8a7956272d9a80E,%function
	.code	32
_ZN7wacc_rt3arm4libc7process10initialise17h7d8a7956272d9a80E:
	.fnstart
	.save	{r4, r5, r6, r7, r8, lr}
	push	{r4, r5, r6, r7, r8, lr}
	mov	r6, r0
	ldr	r7, .LCPI59_0
	ldr	r0, .LCPI59_1
	subs	r0, r0, r7
	beq	.LBB59_3
	mov	r5, r1
	lsr	r1, r0, #2
	mov	r4, #1
	cmp	r1, #1
	lsrhi	r4, r0, #2
	mov	r8, r2
.LBB59_2:
	ldr	r3, [r7], #4
	mov	r0, r6
	mov	r1, r5
	mov	r2, r8
	blx	r3
	subs	r4, r4, #1
	bne	.LBB59_2
.LBB59_3:
	pop	{r4, r5, r6, r7, r8, pc}
	.p2align	2
.LCPI59_0:
	.long	__init_array_start
.LCPI59_1:
	.long	__init_array_end
.Lfunc_end59:
	.size	_ZN7wacc_rt3arm4libc7process10initialise17h7d8a7956272d9a80E, .Lfunc_end59-_ZN7wacc_rt3arm4libc7process10initialise17h7d8a7956272d9a80E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc7process4exit17h7831db8ebfc463e0E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc7process4exit17h7831db8ebfc463e0E,%function
	.code	32
_ZN7wacc_rt3arm4libc7process4exit17h7831db8ebfc463e0E:
	.fnstart
	.save	{r4, r5, r6, r7, r11, lr}
	push	{r4, r5, r6, r7, r11, lr}
	ldr	r5, .LCPI60_0
	mov	r4, r0
	ldr	r0, [r5]
	cmp	r0, #0
	bne	.LBB60_5
.LBB60_1:
	ldr	r6, .LCPI60_4
	ldr	r0, .LCPI60_2
	ldr	r5, .LCPI60_3
	sub	r1, r5, r0
	ldr	r0, [r6]
	cmp	r0, r1, lsr #2
	bhs	.LBB60_4
	lsr	r7, r1, #2
.LBB60_3:
	add	r1, r0, #1
	mvn	r0, r0
	str	r1, [r6]
	ldr	r0, [r5, r0, lsl #2]
	blx	r0
	ldr	r0, [r6]
	cmp	r0, r7
	blo	.LBB60_3
.LBB60_4:
	mov	r0, r4
	bl	__wacc_exit
.LBB60_5:
	ldr	r6, .LCPI60_1
	b	.LBB60_7
.LBB60_6:
	cmp	r0, #0
	beq	.LBB60_1
.LBB60_7:
	sub	r1, r0, #1
	cmp	r0, #33
	str	r1, [r5]
	bhs	.LBB60_10
	ldr	r2, [r6, r1, lsl #2]
	mov	r0, r1
	cmp	r2, #0
	beq	.LBB60_6
	blx	r2
	ldr	r0, [r5]
	b	.LBB60_6
.LBB60_10:
	.inst	0xe7ffdefe
	.p2align	2
.LCPI60_0:
	.long	_ZN7wacc_rt3arm4libc7process18EXIT_HANDLER_COUNT17h63ea95a118cff682E.0
.LCPI60_1:
	.long	_ZN7wacc_rt3arm4libc7process13EXIT_HANDLERS17h0f5e37c9796c6a11E
.LCPI60_2:
	.long	__fini_array_start
.LCPI60_3:
	.long	__fini_array_end
.LCPI60_4:
	.long	_ZN7wacc_rt3arm4libc7process14FINALISERS_RUN17hb28f2f4c79458989E.0
.Lfunc_end60:
	.size	_ZN7wacc_rt3arm4libc7process4exit17h7831db8ebfc463e0E, .Lfunc_end60-_ZN7wacc_rt3arm4libc7process4exit17h7831db8ebfc463e0E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc7process4read17h17030b61e4be8b6aE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc7process4read17h17030b61e4be8b6aE,%function
	.code	32
_ZN7wacc_rt3arm4libc7process4read17h17030b61e4be8b6aE:
	.fnstart
	.save	{r7, lr}
	push	{r7, lr}
	mov	r7, #3
	@APP
	svc	#0
	@NO_APP
	orr	r0, r0, r0, asr #31
	pop	{r7, pc}
.Lfunc_end61:
	.size	_ZN7wacc_rt3arm4libc7process4read17h17030b61e4be8b6aE, .Lfunc_end61-_ZN7wacc_rt3arm4libc7process4read17h17030b61e4be8b6aE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc7process5_exit17h3beaf30d760f317dE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc7process5_exit17h3beaf30d760f317dE,%function
	.code	32
_ZN7wacc_rt3arm4libc7process5_exit17h3beaf30d760f317dE:
	.fnstart
	.save	{r7, lr}
	push	{r7, lr}
	mov	r3, r0
	mov	r7, #248
	mov	r1, #0
	mov	r2, #0
.LBB62_1:
	mov	r0, r3
	@APP
	svc	#0
	@NO_APP
	b	.LBB62_1
.Lfunc_end62:
	.size	_ZN7wacc_rt3arm4libc7process5_exit17h3beaf30d760f317dE, .Lfunc_end62-_ZN7wacc_rt3arm4libc7process5_exit17h3beaf30d760f317dE
	.fnend

	.section	.text.unlikely._ZN7wacc_rt3arm4libc7process5abort17hc3df6c9e32f3e76eE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc7process5abort17hc3df6c9e32f3e76eE,%function
	.code	32
_ZN7wacc_rt3arm4libc7process5abort17hc3df6c9e32f3e76eE:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	mov	r0, #1
	mov	r1, #0
	bl	_ZN7wacc_rt3arm7process5abort17h3e9a2a4704f393daE
.Lfunc_end63:
	.size	_ZN7wacc_rt3arm4libc7process5abort17hc3df6c9e32f3e76eE, .Lfunc_end63-_ZN7wacc_rt3arm4libc7process5abort17hc3df6c9e32f3e76eE
	.fnend

	.section	.text.unlikely._ZN7wacc_rt3arm4libc7process5raise17h1fe254a9fd0a9deaE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc7process5raise17h1fe254a9fd0a9deaE,%function
	.code	32
_ZN7wacc_rt3arm4libc7process5raise17h1fe254a9fd0a9deaE:
	.fnstart
	.save	{r4, r7, r11, lr}
	push	{r4, r7, r11, lr}
	mov	r4, r0
	bl	_ZN7wacc_rt6output6Writer5flush17hcb4f86f884736094E
	mov	r0, #0
	mov	r7, #20
	mov	r1, #0
	mov	r2, #0
	@APP
	svc	#0
	@NO_APP
	mov	r7, #37
	mov	r1, r4
	@APP
	svc	#0
	@NO_APP
	orr	r0, r0, r0, asr #31
	pop	{r4, r7, r11, pc}
.Lfunc_end64:
	.size	_ZN7wacc_rt3arm4libc7process5raise17h1fe254a9fd0a9deaE, .Lfunc_end64-_ZN7wacc_rt3arm4libc7process5raise17h1fe254a9fd0a9deaE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc7process5write17ha4428be0fc66a7d4E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc7process5write17ha4428be0fc66a7d4E,%function
	.code	32
_ZN7wacc_rt3arm4libc7process5write17ha4428be0fc66a7d4E:
	.fnstart
	.save	{r7, lr}
	push	{r7, lr}
	mov	r7, #4
	@APP
	svc	#0
	@NO_APP
	orr	r0, r0, r0, asr #31
	pop	{r7, pc}
.Lfunc_end65:
	.size	_ZN7wacc_rt3arm4libc7process5write17ha4428be0fc66a7d4E, .Lfunc_end65-_ZN7wacc_rt3arm4libc7process5write17ha4428be0fc66a7d4E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc7process6atexit17h6c121bfdf4e8c364E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc7process6atexit17h6c121bfdf4e8c364E,%function
	.code	32
_ZN7wacc_rt3arm4libc7process6atexit17h6c121bfdf4e8c364E:
	.fnstart
	ldr	r2, .LCPI66_0
	mvn	r1, #0
	ldr	r3, [r2]
	cmp	r3, #31
	bhi	.LBB66_2
	ldr	r1, .LCPI66_1
	str	r0, [r1, r3, lsl #2]
	mov	r1, #0
	add	r0, r3, #1
	str	r0, [r2]
.LBB66_2:
	mov	r0, r1
	bx	lr
	.p2align	2
.LCPI66_0:
	.long	_ZN7wacc_rt3arm4libc7process18EXIT_HANDLER_COUNT17h63ea95a118cff682E.0
.LCPI66_1:
	.long	_ZN7wacc_rt3arm4libc7process13EXIT_HANDLERS17h0f5e37c9796c6a11E
.Lfunc_end66:
	.size	_ZN7wacc_rt3arm4libc7process6atexit17h6c121bfdf4e8c364E, .Lfunc_end66-_ZN7wacc_rt3arm4libc7process6atexit17h6c121bfdf4e8c364E
	.fnend

	.section	.text.unlikely._ZN7wacc_rt3arm4libc8division14divide_by_zero17h15d022bc7f81324eE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc8division14divide_by_zero17h15d022bc7f81324eE,%function
	.code	32
_ZN7wacc_rt3arm4libc8division14divide_by_zero17h15d022bc7f81324eE:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	mov	r0, #8
	bl	_ZN7wacc_rt3arm4libc7process5raise17h1fe254a9fd0a9deaE
	mov	r0, #0
	mov	r1, #0
	pop	{r11, pc}
.Lfunc_end67:
	.size	_ZN7wacc_rt3arm4libc8division14divide_by_zero17h15d022bc7f81324eE, .Lfunc_end67-_ZN7wacc_rt3arm4libc8division14divide_by_zero17h15d022bc7f81324eE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc8division6signed17he6863a8566cb574cE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc8division6signed17he6863a8566cb574cE,%function
	.code	32
_ZN7wacc_rt3arm4libc8division6signed17he6863a8566cb574cE:
	.fnstart
	.save	{r4, r5, r11, lr}
	push	{r4, r5, r11, lr}
	cmp	r1, #0
	beq	.LBB68_2
	mov	r2, r1
	rsbmi	r2, r2, #0
	clz	r12, r2
	rsb	r4, r2, #0
	lsl	r3, r2, r12
	lsr	r3, r3, #23
	eor	r12, r12, #31
	uxtb	lr, r3
	ldr	r3, .LCPI68_0
	cmp	r0, #0
	ldrb	lr, [r3, lr]
	mov	r3, #-2147483648
	orr	lr, r3, lr, lsl #23
	lsr	r3, lr, r12
	mul	r5, r3, r4
	umull	r3, r5, r5, r3
	add	r3, r5, lr, lsr r12
	mul	r5, r3, r4
	umull	r5, r4, r5, r3
	mov	r5, r0
	add	r3, r3, r4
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
.LBB68_2:
	bl	_ZN7wacc_rt3arm4libc8division14divide_by_zero17h15d022bc7f81324eE
	mov	r0, #0
	mov	r1, #0
	pop	{r4, r5, r11, pc}
	.p2align	2
.LCPI68_0:
	.long	_ZN7wacc_rt6divide11RECIPROCALS17h447be89be555f627E
.Lfunc_end68:
	.size	_ZN7wacc_rt3arm4libc8division6signed17he6863a8566cb574cE, .Lfunc_end68-_ZN7wacc_rt3arm4libc8division6signed17he6863a8566cb574cE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc8division8unsigned17h34c0b01384671371E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc8division8unsigned17h34c0b01384671371E,%function
	.code	32
_ZN7wacc_rt3arm4libc8division8unsigned17h34c0b01384671371E:
	.fnstart
	.save	{r4, lr}
	push	{r4, lr}
	cmp	r1, #0
	beq	.LBB69_2
	clz	r2, r1
	rsb	lr, r1, #0
	lsl	r3, r1, r2
	lsr	r3, r3, #23
	eor	r2, r2, #31
	uxtb	r12, r3
	ldr	r3, .LCPI69_0
	ldrb	r12, [r3, r12]
	mov	r3, #-2147483648
	orr	r12, r3, r12, lsl #23
	lsr	r3, r12, r2
	mul	r4, r3, lr
	umull	r3, r4, r4, r3
	add	r2, r4, r12, lsr r2
	mul	r3, r2, lr
	umull	r3, r4, r3, r2
	add	r2, r2, r4
	umull	r3, r2, r2, r0
	mul	r3, r1, r2
	sub	r0, r0, r3
	cmp	r0, r1
	subhs	r0, r0, r1
	addhs	r2, r2, #1
	subs	r1, r0, r1
	addhs	r2, r2, #1
	movlo	r1, r0
	mov	r0, r2
	pop	{r4, pc}
.LBB69_2:
	bl	_ZN7wacc_rt3arm4libc8division14divide_by_zero17h15d022bc7f81324eE
	mov	r0, #0
	mov	r1, #0
	pop	{r4, pc}
	.p2align	2
.LCPI69_0:
	.long	_ZN7wacc_rt6divide11RECIPROCALS17h447be89be555f627E
.Lfunc_end69:
	.size	_ZN7wacc_rt3arm4libc8division8unsigned17h34c0b01384671371E, .Lfunc_end69-_ZN7wacc_rt3arm4libc8division8unsigned17h34c0b01384671371E
	.fnend

	.section	.text._ZN7wacc_rt3arm5linux5abort17h287fcb19696223c6E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm5linux5abort17h287fcb19696223c6E,%function
	.code	32
_ZN7wacc_rt3arm5linux5abort17h287fcb19696223c6E:
	.fnstart
	.save	{r4, r5, r7, lr}
	push	{r4, r5, r7, lr}
	mov	r4, r1
	mov	r5, r0
	mov	r7, #4
.LBB70_1:
	mov	r0, #2
	mov	r1, r5
	mov	r2, r4
	@APP
	svc	#0
	@NO_APP
	cmn	r0, #4
	beq	.LBB70_1
	cmn	r0, #11
	bne	.LBB70_4
	mov	r0, #2
	mov	r1, #4
	bl	_ZN7wacc_rt3arm5linux8wait_for17h05072061c71e8ac9E
	b	.LBB70_1
.LBB70_4:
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
.LBB70_5:
	mov	r0, #134
	@APP
	svc	#0
	@NO_APP
	b	.LBB70_5
.Lfunc_end70:
	.size	_ZN7wacc_rt3arm5linux5abort17h287fcb19696223c6E, .Lfunc_end70-_ZN7wacc_rt3arm5linux5abort17h287fcb19696223c6E
	.fnend

	.section	.text.unlikely._ZN7wacc_rt3arm5linux8wait_for17h05072061c71e8ac9E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm5linux8wait_for17h05072061c71e8ac9E,%function
	.code	32
_ZN7wacc_rt3arm5linux8wait_for17h05072061c71e8ac9E:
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
.Lfunc_end71:
	.size	_ZN7wacc_rt3arm5linux8wait_for17h05072061c71e8ac9E, .Lfunc_end71-_ZN7wacc_rt3arm5linux8wait_for17h05072061c71e8ac9E
	.fnend

	.section	.text.unlikely._ZN7wacc_rt3arm5stdio5flush17h7fd063ba06eb8752E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm5stdio5flush17h7fd063ba06eb8752E,%function
	.code	32
_ZN7wacc_rt3arm5stdio5flush17h7fd063ba06eb8752E:
	.fnstart
	b	_ZN7wacc_rt6output6Writer5flush17hcb4f86f884736094E
.Lfunc_end72:
	.size	_ZN7wacc_rt3arm5stdio5flush17h7fd063ba06eb8752E, .Lfunc_end72-_ZN7wacc_rt3arm5stdio5flush17h7fd063ba06eb8752E
	.fnend

	.section	.text._ZN7wacc_rt3arm5stdio5print17h73a92ee4d93860eaE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm5stdio5print17h73a92ee4d93860eaE,%function
	.code	32
_ZN7wacc_rt3arm5stdio5print17h73a92ee4d93860eaE:
	.fnstart
	.save	{r4, r5, r6, r7, r11, lr}
	push	{r4, r5, r6, r7, r11, lr}
	ldr	r2, .LCPI73_1
	ldrb	r2, [r2]
	cmp	r2, #2
	bne	.LBB73_9
	ldr	lr, .LCPI73_0
	mov	r2, #255
	orr	r2, r2, #32512
	ldr	r3, [lr]
	and	r2, r3, r2
	rsb	r6, r2, #32768
	cmp	r1, r6
	bhs	.LBB73_9
	lsrs	r4, r1, #2
	add	r2, lr, r2
	and	r12, r1, #3
	beq	.LBB73_5
	add	r5, r2, #4
	mov	r6, r0
.LBB73_4:
	ldr	r7, [r6], #4
	subs	r4, r4, #1
	str	r7, [r5], #4
	bne	.LBB73_4
.LBB73_5:
	cmp	r12, #0
	beq	.LBB73_8
	bic	r4, r1, #-2147483645
	add	r5, r2, r4
	add	r2, r0, r4
	add	r0, r5, #4
	ldrb	r4, [r2]
	cmp	r12, #1
	strb	r4, [r0]
	beq	.LBB73_8
	cmp	r12, #2
	ldrb	r4, [r2, #1]
	ldrbne	r2, [r2, #2]
	strb	r4, [r0, #1]
	strbne	r2, [r0, #2]
.LBB73_8:
	add	r0, r3, r1
	@MEMBARRIER
	str	r0, [lr]
	pop	{r4, r5, r6, r7, r11, pc}
.LBB73_9:
	pop	{r4, r5, r6, r7, r11, lr}
	b	_ZN7wacc_rt6output6Writer14write_bytewise17hadc9aa454a6b10ccE
	.p2align	2
.LCPI73_0:
	.long	__stdout_ring
.LCPI73_1:
	.long	_ZN7wacc_rt3arm5stdio6WRITER17h0c2a145b7127cc2dE.1
.Lfunc_end73:
	.size	_ZN7wacc_rt3arm5stdio5print17h73a92ee4d93860eaE, .Lfunc_end73-_ZN7wacc_rt3arm5stdio5print17h73a92ee4d93860eaE
	.fnend

	.section	.text.unlikely._ZN7wacc_rt3arm7failure15__wacc_bad_char6report17h9197118372e994b1E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm7failure15__wacc_bad_char6report17h9197118372e994b1E,%function
	.code	32
_ZN7wacc_rt3arm7failure15__wacc_bad_char6report17h9197118372e994b1E:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	mov	r1, r0
	ldr	r0, .LCPI74_0
	bl	_ZN7wacc_rt3arm7failure16fail_with_number17h54de716ff3ae8096E
	.p2align	2
.LCPI74_0:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.8
.Lfunc_end74:
	.size	_ZN7wacc_rt3arm7failure15__wacc_bad_char6report17h9197118372e994b1E, .Lfunc_end74-_ZN7wacc_rt3arm7failure15__wacc_bad_char6report17h9197118372e994b1E
	.fnend

	.section	.text.unlikely._ZN7wacc_rt3arm7failure15__wacc_overflow6report17h383c7912f04afcc7E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm7failure15__wacc_overflow6report17h383c7912f04afcc7E,%function
	.code	32
_ZN7wacc_rt3arm7failure15__wacc_overflow6report17h383c7912f04afcc7E:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	ldr	r0, .LCPI75_0
	mov	r1, #52
	bl	_ZN7wacc_rt3arm7failure4fail17h5429b2730cb9e1f6E
	.p2align	2
.LCPI75_0:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.9
.Lfunc_end75:
	.size	_ZN7wacc_rt3arm7failure15__wacc_overflow6report17h383c7912f04afcc7E, .Lfunc_end75-_ZN7wacc_rt3arm7failure15__wacc_overflow6report17h383c7912f04afcc7E
	.fnend

	.section	.text.unlikely._ZN7wacc_rt3arm7failure16__wacc_bad_index6report17hb761122cbf5a6417E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm7failure16__wacc_bad_index6report17hb761122cbf5a6417E,%function
	.code	32
_ZN7wacc_rt3arm7failure16__wacc_bad_index6report17hb761122cbf5a6417E:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	mov	r1, r0
	ldr	r0, .LCPI76_0
	bl	_ZN7wacc_rt3arm7failure16fail_with_number17h54de716ff3ae8096E
	.p2align	2
.LCPI76_0:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.12
.Lfunc_end76:
	.size	_ZN7wacc_rt3arm7failure16__wacc_bad_index6report17hb761122cbf5a6417E, .Lfunc_end76-_ZN7wacc_rt3arm7failure16__wacc_bad_index6report17hb761122cbf5a6417E
	.fnend

	.section	.text.unlikely._ZN7wacc_rt3arm7failure16__wacc_null_pair6report17h346d20d5e2119c20E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm7failure16__wacc_null_pair6report17h346d20d5e2119c20E,%function
	.code	32
_ZN7wacc_rt3arm7failure16__wacc_null_pair6report17h346d20d5e2119c20E:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	ldr	r0, .LCPI77_0
	mov	r1, #45
	bl	_ZN7wacc_rt3arm7failure4fail17h5429b2730cb9e1f6E
	.p2align	2
.LCPI77_0:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.13
.Lfunc_end77:
	.size	_ZN7wacc_rt3arm7failure16__wacc_null_pair6report17h346d20d5e2119c20E, .Lfunc_end77-_ZN7wacc_rt3arm7failure16__wacc_null_pair6report17h346d20d5e2119c20E
	.fnend

	.section	.text.unlikely._ZN7wacc_rt3arm7failure16fail_with_number17h54de716ff3ae8096E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm7failure16fail_with_number17h54de716ff3ae8096E,%function
	.code	32
_ZN7wacc_rt3arm7failure16fail_with_number17h54de716ff3ae8096E:
	.fnstart
	.save	{r4, r5, r6, lr}
	push	{r4, r5, r6, lr}
	ldr	r2, [r0]
	mov	r4, r1
	ldmib	r0, {r1, r5, r6}
	mov	r0, r2
	bl	_ZN7wacc_rt3arm5stdio5print17h73a92ee4d93860eaE
	mov	r0, r4
	bl	__wacc_print_int
	mov	r0, r5
	mov	r1, r6
	bl	_ZN7wacc_rt3arm7failure4fail17h5429b2730cb9e1f6E
.Lfunc_end78:
	.size	_ZN7wacc_rt3arm7failure16fail_with_number17h54de716ff3ae8096E, .Lfunc_end78-_ZN7wacc_rt3arm7failure16fail_with_number17h54de716ff3ae8096E
	.fnend

	.section	.text.unlikely._ZN7wacc_rt3arm7failure19__wacc_old_overflow6report17hdc2ce50f07684eacE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm7failure19__wacc_old_overflow6report17hdc2ce50f07684eacE,%function
	.code	32
_ZN7wacc_rt3arm7failure19__wacc_old_overflow6report17hdc2ce50f07684eacE:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	ldr	r0, .LCPI79_0
	mov	r1, #82
	bl	_ZN7wacc_rt3arm7failure4fail17h5429b2730cb9e1f6E
	.p2align	2
.LCPI79_0:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.14
.Lfunc_end79:
	.size	_ZN7wacc_rt3arm7failure19__wacc_old_overflow6report17hdc2ce50f07684eacE, .Lfunc_end79-_ZN7wacc_rt3arm7failure19__wacc_old_overflow6report17hdc2ce50f07684eacE
	.fnend

	.section	.text.unlikely._ZN7wacc_rt3arm7failure20__wacc_old_bad_index6report17h5ba0d5e80f3fa62aE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm7failure20__wacc_old_bad_index6report17h5ba0d5e80f3fa62aE,%function
	.code	32
_ZN7wacc_rt3arm7failure20__wacc_old_bad_index6report17h5ba0d5e80f3fa62aE:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	ldr	r1, .LCPI80_0
	ldr	r2, .LCPI80_1
	cmp	r0, #0
	movmi	r2, r1
	mov	r1, #44
	movmi	r1, #43
	mov	r0, r2
	bl	_ZN7wacc_rt3arm7failure4fail17h5429b2730cb9e1f6E
	.p2align	2
.LCPI80_0:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.16
.LCPI80_1:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.15
.Lfunc_end80:
	.size	_ZN7wacc_rt3arm7failure20__wacc_old_bad_index6report17h5ba0d5e80f3fa62aE, .Lfunc_end80-_ZN7wacc_rt3arm7failure20__wacc_old_bad_index6report17h5ba0d5e80f3fa62aE
	.fnend

	.section	.text.unlikely._ZN7wacc_rt3arm7failure20__wacc_old_null_pair6report17h78344a0754664704E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm7failure20__wacc_old_null_pair6report17h78344a0754664704E,%function
	.code	32
_ZN7wacc_rt3arm7failure20__wacc_old_null_pair6report17h78344a0754664704E:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	ldr	r0, .LCPI81_0
	mov	r1, #49
	bl	_ZN7wacc_rt3arm7failure4fail17h5429b2730cb9e1f6E
	.p2align	2
.LCPI81_0:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.17
.Lfunc_end81:
	.size	_ZN7wacc_rt3arm7failure20__wacc_old_null_pair6report17h78344a0754664704E, .Lfunc_end81-_ZN7wacc_rt3arm7failure20__wacc_old_null_pair6report17h78344a0754664704E
	.fnend

	.section	.text.unlikely._ZN7wacc_rt3arm7failure21__wacc_divide_by_zero6report17h6e6fac4350ac3161E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm7failure21__wacc_divide_by_zero6report17h6e6fac4350ac3161E,%function
	.code	32
_ZN7wacc_rt3arm7failure21__wacc_divide_by_zero6report17h6e6fac4350ac3161E:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	ldr	r0, .LCPI82_0
	mov	r1, #40
	bl	_ZN7wacc_rt3arm7failure4fail17h5429b2730cb9e1f6E
	.p2align	2
.LCPI82_0:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.18
.Lfunc_end82:
	.size	_ZN7wacc_rt3arm7failure21__wacc_divide_by_zero6report17h6e6fac4350ac3161E, .Lfunc_end82-_ZN7wacc_rt3arm7failure21__wacc_divide_by_zero6report17h6e6fac4350ac3161E
	.fnend

	.section	.text.unlikely._ZN7wacc_rt3arm7failure25__wacc_old_divide_by_zero6report17h213963985a87561fE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm7failure25__wacc_old_divide_by_zero6report17h213963985a87561fE,%function
	.code	32
_ZN7wacc_rt3arm7failure25__wacc_old_divide_by_zero6report17h213963985a87561fE:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	ldr	r0, .LCPI83_0
	mov	r1, #44
	bl	_ZN7wacc_rt3arm7failure4fail17h5429b2730cb9e1f6E
	.p2align	2
.LCPI83_0:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.19
.Lfunc_end83:
	.size	_ZN7wacc_rt3arm7failure25__wacc_old_divide_by_zero6report17h213963985a87561fE, .Lfunc_end83-_ZN7wacc_rt3arm7failure25__wacc_old_divide_by_zero6report17h213963985a87561fE
	.fnend

	.section	.text.unlikely._ZN7wacc_rt3arm7failure4fail17h5429b2730cb9e1f6E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm7failure4fail17h5429b2730cb9e1f6E,%function
	.code	32
_ZN7wacc_rt3arm7failure4fail17h5429b2730cb9e1f6E:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	bl	_ZN7wacc_rt3arm5stdio5print17h73a92ee4d93860eaE
	mov	r0, #255
	bl	__wacc_exit
.Lfunc_end84:
	.size	_ZN7wacc_rt3arm7failure4fail17h5429b2730cb9e1f6E, .Lfunc_end84-_ZN7wacc_rt3arm7failure4fail17h5429b2730cb9e1f6E
	.fnend

	.section	.text.unlikely._ZN7wacc_rt3arm7process5abort17h3e9a2a4704f393daE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm7process5abort17h3e9a2a4704f393daE,%function
	.code	32
_ZN7wacc_rt3arm7process5abort17h3e9a2a4704f393daE:
	.fnstart
	.save	{r4, r5, r11, lr}
	push	{r4, r5, r11, lr}
	mov	r4, r1
	mov	r5, r0
	bl	_ZN7wacc_rt3arm5stdio5flush17h7fd063ba06eb8752E
	mov	r0, r5
	mov	r1, r4
	bl	_ZN7wacc_rt3arm5linux5abort17h287fcb19696223c6E
.Lfunc_end85:
	.size	_ZN7wacc_rt3arm7process5abort17h3e9a2a4704f393daE, .Lfunc_end85-_ZN7wacc_rt3arm7process5abort17h3e9a2a4704f393daE
	.fnend

	.section	.text._ZN7wacc_rt4libc10conversion6Length4read17hffa9711fc51742d1E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt4libc10conversion6Length4read17hffa9711fc51742d1E,%function
	.code	32
_ZN7wacc_rt4libc10conversion6Length4read17hffa9711fc51742d1E:
	.fnstart
	.save	{r4, r5, r6, r7, r8, lr}
	push	{r4, r5, r6, r7, r8, lr}
	ldr	r2, [r0, #4]
	mov	r1, r0
	mov	r0, #2
	cmp	r2, #0
	beq	.LBB86_8
	ldr	r3, [r1]
	ldrb	r7, [r3]
	sub	r4, r7, #76
	cmp	r4, #46
	bhi	.LBB86_8
	adr	r7, .LJTI86_0
	ldr	pc, [r7, r4, lsl #2]
	.p2align	2
.LJTI86_0:
	.long	.LBB86_4
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_4
	.long	.LBB86_8
	.long	.LBB86_4
	.long	.LBB86_8
	.long	.LBB86_4
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_4
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_4
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_4
.LBB86_4:
	add	r8, r3, #1
	sub	r7, r2, #1
	str	r8, [r1]
	cmp	r4, #37
	str	r7, [r1, #4]
	bhi	.LBB86_8
	adr	r6, .LJTI86_1
	ldr	pc, [r6, r4, lsl #2]
	.p2align	2
.LJTI86_1:
	.long	.LBB86_7
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_9
	.long	.LBB86_8
	.long	.LBB86_7
	.long	.LBB86_8
	.long	.LBB86_12
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_8
	.long	.LBB86_7
.LBB86_7:
	mov	r0, #4
.LBB86_8:
	pop	{r4, r5, r6, r7, r8, pc}
.LBB86_9:
	mov	r0, #1
	cmp	r7, #0
	beq	.LBB86_8
	ldrb	r7, [r8]
	cmp	r7, #104
	bne	.LBB86_8
	mov	r0, #0
	sub	r5, r2, #2
	add	r4, r3, #2
	strd	r4, r5, [r1]
	pop	{r4, r5, r6, r7, r8, pc}
.LBB86_12:
	mov	r0, #3
	cmp	r7, #0
	beq	.LBB86_8
	ldrb	r7, [r8]
	cmp	r7, #108
	popne	{r4, r5, r6, r7, r8, pc}
.LBB86_14:
	sub	r5, r2, #2
	add	r4, r3, #2
	strd	r4, r5, [r1]
	b	.LBB86_7
.Lfunc_end86:
	.size	_ZN7wacc_rt4libc10conversion6Length4read17hffa9711fc51742d1E, .Lfunc_end86-_ZN7wacc_rt4libc10conversion6Length4read17hffa9711fc51742d1E
	.fnend

	.section	.text._ZN7wacc_rt4libc6format10Conversion6number17h939143a0fd668572E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt4libc6format10Conversion6number17h939143a0fd668572E,%function
	.code	32
_ZN7wacc_rt4libc6format10Conversion6number17h939143a0fd668572E:
	.fnstart
	.save	{r4, r5, r6, r7, r8, r9, r10, r11, lr}
	push	{r4, r5, r6, r7, r8, r9, r10, r11, lr}
	.pad	#68
	sub	sp, sp, #68
	mov	r11, r1
	mov	r7, r0
	ldrb	r0, [r0, #22]
	ldr	r12, [sp, #108]
	ldr	r1, [sp, #104]
	cmp	r0, #0
	str	r3, [sp, #28]
	str	r2, [sp, #16]
	beq	.LBB87_6
	ldrb	r8, [r7, #24]
	mov	r9, #10
	sub	r4, r8, #88
	cmp	r4, #32
	bhi	.LBB87_10
	ldr	r2, .LCPI87_0
	mov	r10, #0
	mov	r6, #16
	str	r2, [sp, #36]
	adr	r3, .LJTI87_1
	mov	lr, #2
	ldr	r2, .LCPI87_1
	ldr	pc, [r3, r4, lsl #2]
	.p2align	2
.LJTI87_1:
	.long	.LBB87_4
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_11
	.long	.LBB87_12
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_42
.LBB87_4:
	orrs	r0, r1, r12
	beq	.LBB87_45
	ldr	r0, .LCPI87_2
	b	.LBB87_44
.LBB87_6:
	ldrb	r8, [r7, #24]
	mov	r9, #10
	sub	r4, r8, #88
	cmp	r4, #32
	bhi	.LBB87_10
	ldr	r2, .LCPI87_0
	mov	r10, #0
	mov	r6, #16
	str	r2, [sp, #36]
	adr	r3, .LJTI87_0
	mov	lr, #2
	ldr	r2, .LCPI87_1
	ldr	pc, [r3, r4, lsl #2]
	.p2align	2
.LJTI87_0:
	.long	.LBB87_9
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_11
	.long	.LBB87_12
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_10
	.long	.LBB87_9
.LBB87_9:
	mov	r9, #16
.LBB87_10:
	ldr	r2, .LCPI87_3
	ldr	r0, .LCPI87_0
	cmp	r8, #88
	moveq	r0, r2
	str	r0, [sp, #36]
	mov	lr, #0
	mov	r2, #1
	mov	r6, r9
	mov	r10, #0
	b	.LBB87_12
.LBB87_11:
	ldr	r2, .LCPI87_0
	mov	r6, #8
	mov	lr, #0
	str	r2, [sp, #36]
	mov	r2, #1
	mov	r10, r0
.LBB87_12:
	mov	r0, #0
	strh	r0, [sp, #60]
	str	r0, [sp, #56]
	str	r0, [sp, #52]
	str	r0, [sp, #48]
	str	r0, [sp, #44]
	str	r0, [sp, #40]
	orrs	r0, r1, r12
	str	r2, [sp, #12]
	beq	.LBB87_20
	str	r10, [sp, #20]
	str	r7, [sp, #24]
	str	lr, [sp, #32]
.LBB87_14:
	clz	r0, r6
	rsb	r9, r6, #0
	lsl	r2, r6, r0
	lsr	r2, r2, #23
	eor	lr, r0, #31
	mov	r7, #21
	uxtb	r10, r2
.LBB87_15:
	ldr	r0, .LCPI87_4
	cmp	r12, #0
	beq	.LBB87_17
	ldrb	r0, [r0, r10]
	mov	r2, #-2147483648
	orr	r0, r2, r0, lsl #23
	lsr	r2, r0, lr
	mul	r3, r2, r9
	umull	r2, r3, r3, r2
	add	r0, r3, r0, lsr lr
	mul	r2, r0, r9
	umull	r2, r3, r2, r0
	add	r2, r0, r3
	umull	r0, r3, r12, r2
	mul	r0, r6, r3
	sub	r0, r12, r0
	cmp	r0, r6
	subhs	r0, r0, r6
	addhs	r3, r3, #1
	subs	r5, r0, r6
	movlo	r5, r0
	lsl	r0, r5, #16
	orr	r5, r0, r1, lsr #16
	addhs	r3, r3, #1
	umull	r4, r0, r5, r2
	mul	r4, r6, r0
	mov	r12, r3
	sub	r5, r5, r4
	cmp	r5, r6
	subhs	r5, r5, r6
	addhs	r0, r0, #1
	cmp	r5, r6
	subhs	r5, r5, r6
	addhs	r0, r0, #1
	pkhbt	r1, r1, r5, lsl #16
	umull	r2, r5, r1, r2
	mul	r2, r6, r5
	sub	r8, r1, r2
	cmp	r8, r6
	subhs	r8, r8, r6
	addhs	r5, r5, #1
	cmp	r8, r6
	addhs	r5, r5, #1
	orr	r1, r5, r0, lsl #16
	subhs	r8, r8, r6
	cmp	r7, #21
	bls	.LBB87_18
	b	.LBB87_46
.LBB87_17:
	ldrb	r0, [r0, r10]
	mov	r2, #-2147483648
	orr	r0, r2, r0, lsl #23
	lsr	r3, r0, lr
	mul	r2, r3, r9
	umull	r2, r3, r2, r3
	add	r0, r3, r0, lsr lr
	mul	r2, r0, r9
	umull	r2, r3, r2, r0
	add	r0, r0, r3
	umull	r2, r3, r1, r0
	mla	r0, r12, r0, r3
	mov	r12, #0
	mul	r2, r6, r0
	sub	r8, r1, r2
	cmp	r8, r6
	subhs	r8, r8, r6
	addhs	r0, r0, #1
	cmp	r8, r6
	addhs	r0, r0, #1
	subhs	r8, r8, r6
	mov	r1, r0
	cmp	r7, #21
	bhi	.LBB87_46
.LBB87_18:
	ldr	r2, [sp, #36]
	and	r0, r8, #15
	ldrb	r0, [r2, r0]
	add	r2, sp, #40
	strb	r0, [r2, r7]
	sub	r7, r7, #1
	orrs	r0, r1, r12
	bne	.LBB87_15
	add	r12, r7, #1
	ldr	lr, [sp, #32]
	ldr	r7, [sp, #24]
	ldr	r10, [sp, #20]
	b	.LBB87_21
.LBB87_20:
	mov	r12, #22
.LBB87_21:
	ldrd	r2, r3, [r7]
	mov	r0, #1
	rsb	r6, r12, #22
	cmp	r2, #0
	moveq	r3, r0
	subs	r1, r3, r6
	mov	r4, #0
	movlo	r1, r4
	cmp	r1, #1
	movhi	r0, r1
	cmp	r10, #0
	moveq	r0, r1
	ldr	r1, [sp, #28]
	ldr	r5, [r7, #16]
	cmp	r2, #0
	add	r1, lr, r1
	add	r2, r1, r6
	ldrb	r1, [r7, #20]
	str	lr, [sp, #32]
	str	r12, [sp, #24]
	str	r6, [sp, #4]
	bne	.LBB87_25
	ldrb	r3, [r7, #21]
	tst	r3, #1
	beq	.LBB87_25
	cmp	r1, #0
	bne	.LBB87_25
	subs	r9, r5, r2
	movlo	r9, #0
	cmp	r9, r0
	movls	r9, r0
	b	.LBB87_26
.LBB87_25:
	mov	r9, r0
.LBB87_26:
	add	r0, r9, r2
	str	r0, [sp]
	subs	r0, r5, r0
	movhs	r4, r0
	cmp	r1, #0
	str	r4, [sp, #20]
	movne	r4, #0
	cmp	r4, #0
	str	r5, [sp, #8]
	str	r4, [sp, #36]
	beq	.LBB87_29
	ldmib	r11, {r0, r1}
	ldr	r6, [r11]
	ldr	r4, [r0, #16]
	ldr	r10, [sp, #36]
	add	r7, r1, #1
	mov	r8, #32
	add	r5, sp, #67
.LBB87_28:
	mov	r0, r6
	mov	r1, r5
	mov	r2, #1
	str	r7, [r11, #8]
	strb	r8, [sp, #67]
	blx	r4
	add	r7, r7, #1
	subs	r10, r10, #1
	bne	.LBB87_28
.LBB87_29:
	ldr	r0, [sp, #28]
	cmp	r0, #0
	beq	.LBB87_31
	ldm	r11, {r0, r1, r2}
	ldr	r3, [r1, #16]
	ldr	r1, [sp, #16]
	add	r2, r2, #1
	str	r2, [r11, #8]
	mov	r2, #1
	blx	r3
.LBB87_31:
	ldr	r2, [sp, #32]
	ldr	r10, [sp, #36]
	cmp	r2, #0
	beq	.LBB87_33
	ldm	r11, {r0, r1, r3}
	add	r3, r3, r2
	str	r3, [r11, #8]
	ldr	r3, [r1, #16]
	ldr	r1, [sp, #12]
	blx	r3
.LBB87_33:
	cmp	r9, #0
	beq	.LBB87_36
	ldmib	r11, {r0, r1}
	ldr	r5, [r11]
	ldr	r4, [r0, #16]
	add	r7, r1, #1
	mov	r8, #48
	add	r6, sp, #67
.LBB87_35:
	mov	r0, r5
	mov	r1, r6
	mov	r2, #1
	str	r7, [r11, #8]
	strb	r8, [sp, #67]
	blx	r4
	add	r7, r7, #1
	subs	r9, r9, #1
	bne	.LBB87_35
.LBB87_36:
	ldr	r1, [sp, #24]
	cmp	r1, #22
	beq	.LBB87_38
	ldr	r3, [r11, #8]
	ldr	r2, [sp, #4]
	add	r0, sp, #40
	add	r1, r0, r1
	add	r3, r3, r2
	ldm	r11, {r0, r7}
	str	r3, [r11, #8]
	ldr	r3, [r7, #16]
	blx	r3
.LBB87_38:
	ldr	r0, [sp, #20]
	cmp	r0, r10
	beq	.LBB87_41
	ldr	r1, [sp, #8]
	ldr	r0, [sp]
	ldr	r5, [r11]
	mov	r9, #32
	cmp	r1, r0
	movlo	r0, r1
	add	r0, r10, r0
	sub	r4, r0, r1
	ldmib	r11, {r0, r1}
	ldr	r6, [r0, #16]
	add	r7, r1, #1
	add	r8, sp, #67
.LBB87_40:
	mov	r0, r5
	mov	r1, r8
	mov	r2, #1
	str	r7, [r11, #8]
	strb	r9, [sp, #67]
	blx	r6
	add	r7, r7, #1
	adds	r4, r4, #1
	blo	.LBB87_40
.LBB87_41:
	add	sp, sp, #68
	pop	{r4, r5, r6, r7, r8, r9, r10, r11, pc}
.LBB87_42:
	orrs	r0, r1, r12
	beq	.LBB87_45
	ldr	r0, .LCPI87_1
.LBB87_44:
	str	r0, [sp, #12]
	mov	r0, #0
	str	r0, [sp, #20]
	ldr	r0, .LCPI87_3
	mov	r2, #0
	strh	r2, [sp, #60]
	str	r2, [sp, #56]
	str	r2, [sp, #52]
	str	r2, [sp, #48]
	str	r2, [sp, #44]
	str	r2, [sp, #40]
	ldr	r2, .LCPI87_0
	cmp	r8, #88
	moveq	r2, r0
	mov	r0, #2
	str	r7, [sp, #24]
	str	r2, [sp, #36]
	str	r0, [sp, #32]
	b	.LBB87_14
.LBB87_45:
	mov	lr, #0
	mov	r0, #1
	strh	lr, [sp, #60]
	str	lr, [sp, #56]
	str	lr, [sp, #52]
	str	lr, [sp, #48]
	str	lr, [sp, #44]
	str	lr, [sp, #40]
	mov	r12, #22
	str	r0, [sp, #12]
	b	.LBB87_21
.LBB87_46:
	.inst	0xe7ffdefe
	.p2align	2
.LCPI87_0:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.28
.LCPI87_1:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.25
.LCPI87_2:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.26
.LCPI87_3:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.27
.LCPI87_4:
	.long	_ZN7wacc_rt6divide11RECIPROCALS17h447be89be555f627E
.Lfunc_end87:
	.size	_ZN7wacc_rt4libc6format10Conversion6number17h939143a0fd668572E, .Lfunc_end87-_ZN7wacc_rt4libc6format10Conversion6number17h939143a0fd668572E
	.fnend

	.section	".text.unlikely._ZN7wacc_rt5arena14Arena$LT$_$GT$4grow17h5377bc875b74b031E","ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt5arena14Arena$LT$_$GT$4grow17h5377bc875b74b031E,%function
	.code	32
_ZN7wacc_rt5arena14Arena$LT$_$GT$4grow17h5377bc875b74b031E:
	.fnstart
	.save	{r7, lr}
	push	{r7, lr}
	ldr	lr, .LCPI88_0
	mov	r12, r0
	mov	r0, #0
	mov	r7, #45
	mov	r1, #0
	mov	r2, #0
	@APP
	svc	#0
	@NO_APP
	ldr	r1, [lr, #8]
	cmp	r1, r0
	beq	.LBB88_2
	add	r0, r0, #7
	ldr	r1, [lr]
	orr	r0, r0, #4
	bic	r0, r0, #3
	cmp	r1, #0
	str	r0, [lr, #4]
	str	r0, [lr, #8]
	streq	r0, [lr]
	b	.LBB88_3
.LBB88_2:
	ldr	r0, [lr, #4]
.LBB88_3:
	mvn	r1, r0
	add	r2, r12, #1048576
	cmp	r2, r1
	bhi	.LBB88_6
	add	r3, r0, r2
	mov	r0, r3
	mov	r1, #0
	mov	r2, #0
	@APP
	svc	#0
	@NO_APP
	cmp	r3, r0
	beq	.LBB88_9
	ldr	r0, [lr, #4]
	mvn	r1, r0
.LBB88_6:
	cmp	r12, r1
	bhi	.LBB88_10
	add	r3, r0, r12
	mov	r12, #0
	mov	r0, r3
	mov	r1, #0
	mov	r2, #0
	@APP
	svc	#0
	@NO_APP
	cmp	r3, r0
	beq	.LBB88_9
	mov	r0, r12
	pop	{r7, pc}
.LBB88_9:
	mov	r12, #1
	str	r3, [lr, #8]
	mov	r0, r12
	pop	{r7, pc}
.LBB88_10:
	mov	r0, #0
	pop	{r7, pc}
	.p2align	2
.LCPI88_0:
	.long	_ZN7wacc_rt3arm4libc6stdlib6CHUNKS17hb750b248bda10d10E
.Lfunc_end88:
	.size	_ZN7wacc_rt5arena14Arena$LT$_$GT$4grow17h5377bc875b74b031E, .Lfunc_end88-_ZN7wacc_rt5arena14Arena$LT$_$GT$4grow17h5377bc875b74b031E
	.fnend

	.section	".text.unlikely._ZN7wacc_rt5arena14Arena$LT$_$GT$4grow17h80ac6acc3beedc4fE","ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt5arena14Arena$LT$_$GT$4grow17h80ac6acc3beedc4fE,%function
	.code	32
_ZN7wacc_rt5arena14Arena$LT$_$GT$4grow17h80ac6acc3beedc4fE:
	.fnstart
	.save	{r7, lr}
	push	{r7, lr}
	ldr	lr, .LCPI89_0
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
	beq	.LBB89_2
	ldr	r1, [lr, #4]
	add	r0, r0, #7
	bic	r0, r0, #7
	cmp	r1, #0
	str	r0, [lr, #8]
	str	r0, [lr, #12]
	streq	r0, [lr, #4]
	b	.LBB89_3
.LBB89_2:
	ldr	r0, [lr, #8]
.LBB89_3:
	mvn	r1, r0
	add	r2, r12, #1048576
	cmp	r2, r1
	bhi	.LBB89_6
	add	r3, r0, r2
	mov	r0, r3
	mov	r1, #0
	mov	r2, #0
	@APP
	svc	#0
	@NO_APP
	cmp	r3, r0
	beq	.LBB89_9
	ldr	r0, [lr, #8]
	mvn	r1, r0
.LBB89_6:
	cmp	r12, r1
	bhi	.LBB89_10
	add	r3, r0, r12
	mov	r12, #0
	mov	r0, r3
	mov	r1, #0
	mov	r2, #0
	@APP
	svc	#0
	@NO_APP
	cmp	r3, r0
	beq	.LBB89_9
	mov	r0, r12
	pop	{r7, pc}
.LBB89_9:
	mov	r12, #1
	str	r3, [lr, #12]
	mov	r0, r12
	pop	{r7, pc}
.LBB89_10:
	mov	r0, #0
	pop	{r7, pc}
	.p2align	2
.LCPI89_0:
	.long	_ZN7wacc_rt3arm10allocation4HEAP17h7aa2c53e3fd8a5c3E
.Lfunc_end89:
	.size	_ZN7wacc_rt5arena14Arena$LT$_$GT$4grow17h80ac6acc3beedc4fE, .Lfunc_end89-_ZN7wacc_rt5arena14Arena$LT$_$GT$4grow17h80ac6acc3beedc4fE
	.fnend

	.section	.text.unlikely._ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E,%function
	.code	32
_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E:
	.fnstart
	.save	{r4, lr}
	push	{r4, lr}
	ldr	r4, .LCPI90_0
	mov	r0, #0
	ldrb	r1, [r4, #8]
	cmp	r1, #0
	popne	{r4, pc}
.LBB90_1:
	bl	_ZN71_$LT$wacc_rt..arm..linux..Linux$u20$as$u20$wacc_rt..kernel..Streams$GT$4read17hd7cd7cebbd41b6ffE
	clz	r1, r0
	cmp	r0, #0
	add	r3, r0, #64
	lsr	r1, r1, #5
	movne	r0, #1
	mov	r2, #64
	strd	r2, r3, [r4]
	strb	r1, [r4, #8]
	pop	{r4, pc}
	.p2align	2
.LCPI90_0:
	.long	_ZN7wacc_rt3arm5stdio6READER17h328979190f3a2c42E
.Lfunc_end90:
	.size	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E, .Lfunc_end90-_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	.fnend

	.section	.text.unlikely._ZN7wacc_rt6output6Writer14write_bytewise17hadc9aa454a6b10ccE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt6output6Writer14write_bytewise17hadc9aa454a6b10ccE,%function
	.code	32
_ZN7wacc_rt6output6Writer14write_bytewise17hadc9aa454a6b10ccE:
	.fnstart
	.save	{r4, r5, r6, r7, r8, lr}
	push	{r4, r5, r6, r7, r8, lr}
	.pad	#40
	sub	sp, sp, #40
	ldr	r8, .LCPI91_0
	mov	r5, r0
	mov	r4, r1
	ldrb	r0, [r8]
	cmp	r0, #0
	bne	.LBB91_2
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
.LBB91_2:
	cmp	r4, #0
	beq	.LBB91_9
	ldr	r7, .LCPI91_1
	mov	r6, #255
	orr	r6, r6, #32512
	b	.LBB91_6
.LBB91_4:
	bl	_ZN7wacc_rt6output6Writer5flush17hcb4f86f884736094E
.LBB91_5:
	subs	r4, r4, #1
	beq	.LBB91_9
.LBB91_6:
	ldr	r1, [r7]
	and	r0, r1, r6
	add	r2, r7, r0
	ldrb	r0, [r5], #1
	add	r1, r1, #1
	tst	r1, r6
	strb	r0, [r2, #4]
	@MEMBARRIER
	str	r1, [r7]
	beq	.LBB91_4
	cmp	r0, #10
	bne	.LBB91_5
	ldrb	r0, [r8]
	cmp	r0, #2
	blne	_ZN7wacc_rt6output6Writer8end_line17h9ed2cbe97db8b9a7E
	b	.LBB91_5
.LBB91_9:
	add	sp, sp, #40
	pop	{r4, r5, r6, r7, r8, pc}
	.p2align	2
.LCPI91_0:
	.long	_ZN7wacc_rt3arm5stdio6WRITER17h0c2a145b7127cc2dE.1
.LCPI91_1:
	.long	__stdout_ring
.Lfunc_end91:
	.size	_ZN7wacc_rt6output6Writer14write_bytewise17hadc9aa454a6b10ccE, .Lfunc_end91-_ZN7wacc_rt6output6Writer14write_bytewise17hadc9aa454a6b10ccE
	.fnend

	.section	.text.unlikely._ZN7wacc_rt6output6Writer5flush17hcb4f86f884736094E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt6output6Writer5flush17hcb4f86f884736094E,%function
	.code	32
_ZN7wacc_rt6output6Writer5flush17hcb4f86f884736094E:
	.fnstart
	.save	{r4, r5, r6, r7, r8, r9, r11, lr}
	push	{r4, r5, r6, r7, r8, r9, r11, lr}
	ldr	r8, .LCPI92_0
	ldr	r0, .LCPI92_1
	mov	r2, #255
	orr	r2, r2, #32512
	ldr	r1, [r8]
	ldr	r6, [r0]
	sub	r4, r6, r1
	and	r1, r1, r2
	rsb	r2, r1, #32768
	cmp	r4, r2
	bhi	.LBB92_11
	mov	r9, #0
	cmp	r4, #0
	beq	.LBB92_10
	add	r0, r0, r1
	add	r5, r0, #4
	mov	r7, #4
.LBB92_3:
	mov	r0, #1
	mov	r1, r5
	mov	r2, r4
	@APP
	svc	#0
	@NO_APP
	cmn	r0, #4
	beq	.LBB92_3
	cmn	r0, #11
	beq	.LBB92_8
	cmp	r0, #0
	ble	.LBB92_9
	bic	r0, r0, r0, asr #31
	cmp	r4, r0
	blo	.LBB92_11
	add	r5, r5, r0
	subs	r4, r4, r0
	bne	.LBB92_3
	b	.LBB92_10
.LBB92_8:
	mov	r0, #1
	mov	r1, #4
	bl	_ZN7wacc_rt3arm5linux8wait_for17h05072061c71e8ac9E
	b	.LBB92_3
.LBB92_9:
	mov	r9, #1
.LBB92_10:
	ldr	r0, .LCPI92_2
	str	r6, [r8]
	ldrb	r1, [r0]
	orr	r1, r9, r1
	strb	r1, [r0]
	pop	{r4, r5, r6, r7, r8, r9, r11, pc}
.LBB92_11:
	.inst	0xe7ffdefe
	.p2align	2
.LCPI92_0:
	.long	_ZN7wacc_rt3arm5stdio6WRITER17h0c2a145b7127cc2dE.0
.LCPI92_1:
	.long	__stdout_ring
.LCPI92_2:
	.long	_ZN7wacc_rt3arm5stdio6WRITER17h0c2a145b7127cc2dE.2
.Lfunc_end92:
	.size	_ZN7wacc_rt6output6Writer5flush17hcb4f86f884736094E, .Lfunc_end92-_ZN7wacc_rt6output6Writer5flush17hcb4f86f884736094E
	.fnend

	.section	.text.unlikely._ZN7wacc_rt6output6Writer8end_line17h9ed2cbe97db8b9a7E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt6output6Writer8end_line17h9ed2cbe97db8b9a7E,%function
	.code	32
_ZN7wacc_rt6output6Writer8end_line17h9ed2cbe97db8b9a7E:
	.fnstart
	.save	{r7, lr}
	push	{r7, lr}
	.pad	#40
	sub	sp, sp, #40
	ldr	r3, .LCPI93_0
	ldrb	r1, [r3]
	cmp	r1, #0
	bne	.LBB93_2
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
.LBB93_2:
	cmp	r1, #1
	bleq	_ZN7wacc_rt6output6Writer5flush17hcb4f86f884736094E
	add	sp, sp, #40
	pop	{r7, pc}
	.p2align	2
.LCPI93_0:
	.long	_ZN7wacc_rt3arm5stdio6WRITER17h0c2a145b7127cc2dE.1
.Lfunc_end93:
	.size	_ZN7wacc_rt6output6Writer8end_line17h9ed2cbe97db8b9a7E, .Lfunc_end93-_ZN7wacc_rt6output6Writer8end_line17h9ed2cbe97db8b9a7E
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
.LBB94_1:
	ldr	r3, [r1], #4
	subs	r2, r2, #1
	str	r3, [r0], #4
	bne	.LBB94_1
	bx	lr
.Lfunc_end94:
	.size	__wacc_copy_words, .Lfunc_end94-__wacc_copy_words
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
	mov	r3, r1
	rsbmi	r3, r3, #0
	clz	r2, r3
	and	r12, r2, #31
	rsb	r4, r3, #0
	lsl	r2, r3, r12
	lsr	r2, r2, #23
	eor	r12, r12, #31
	uxtb	lr, r2
	ldr	r2, .LCPI95_0
	cmp	r0, #0
	eor	r1, r1, r0
	ldrb	lr, [r2, lr]
	mov	r2, #-2147483648
	orr	lr, r2, lr, lsl #23
	lsr	r2, lr, r12
	mul	r5, r2, r4
	umull	r2, r5, r5, r2
	add	r2, r5, lr, lsr r12
	mul	r5, r2, r4
	umull	r5, r4, r5, r2
	mov	r5, r0
	add	r2, r2, r4
	rsbmi	r5, r5, #0
	umull	r2, r4, r2, r5
	mvn	r2, r4
	mla	r5, r3, r2, r5
	add	r2, r4, r5, asr #31
	add	r2, r2, #1
	eor	r2, r2, r1, asr #31
	sub	r2, r2, r1, asr #31
	and	r1, r3, r5, asr #31
	add	r1, r1, r5
	eor	r1, r1, r0, asr #31
	sub	r1, r1, r0, asr #31
	mov	r0, r2
	pop	{r4, r5, r11, pc}
	.p2align	2
.LCPI95_0:
	.long	_ZN7wacc_rt6divide11RECIPROCALS17h447be89be555f627E
.Lfunc_end95:
	.size	__wacc_divide, .Lfunc_end95-__wacc_divide
	.fnend

	.section	.text.__wacc_divide_unsigned,"ax",%progbits
	.globl	__wacc_divide_unsigned
	.p2align	2
	.type	__wacc_divide_unsigned,%function
	.code	32
__wacc_divide_unsigned:
	.fnstart
	.save	{r4, lr}
	push	{r4, lr}
	clz	r2, r1
	and	r2, r2, #31
	rsb	lr, r1, #0
	lsl	r3, r1, r2
	lsr	r3, r3, #23
	eor	r2, r2, #31
	uxtb	r12, r3
	ldr	r3, .LCPI96_0
	ldrb	r12, [r3, r12]
	mov	r3, #-2147483648
	orr	r12, r3, r12, lsl #23
	lsr	r3, r12, r2
	mul	r4, r3, lr
	umull	r3, r4, r4, r3
	add	r2, r4, r12, lsr r2
	mul	r3, r2, lr
	umull	r3, r4, r3, r2
	add	r2, r2, r4
	umull	r3, r2, r2, r0
	mul	r3, r1, r2
	sub	r3, r0, r3
	cmp	r3, r1
	subhs	r3, r3, r1
	addhs	r2, r2, #1
	cmp	r3, r1
	subhs	r3, r3, r1
	addhs	r2, r2, #1
	mov	r0, r2
	mov	r1, r3
	pop	{r4, pc}
	.p2align	2
.LCPI96_0:
	.long	_ZN7wacc_rt6divide11RECIPROCALS17h447be89be555f627E
.Lfunc_end96:
	.size	__wacc_divide_unsigned, .Lfunc_end96-__wacc_divide_unsigned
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
	bl	_ZN7wacc_rt6output6Writer5flush17hcb4f86f884736094E
	ldr	r3, .LCPI97_0
	ldrd	r0, r1, [r3]
	cmp	r0, r1
	beq	.LBB97_2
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
.LBB97_2:
	mov	r7, #248
	mov	r1, #0
	mov	r2, #0
.LBB97_3:
	mov	r0, r4
	@APP
	svc	#0
	@NO_APP
	b	.LBB97_3
	.p2align	2
.LCPI97_0:
	.long	_ZN7wacc_rt3arm5stdio6READER17h328979190f3a2c42E
.Lfunc_end97:
	.size	__wacc_exit, .Lfunc_end97-__wacc_exit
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
	ldr	r12, .LCPI98_0
	sub	r1, r0, #8
	ldr	r2, [r12, #4]
	cmp	r2, r1
	ldrls	r2, [r12, #8]
	cmpls	r1, r2
	bhs	.LBB98_3
	tst	r1, #7
	bne	.LBB98_3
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
.LBB98_3:
	ldr	r0, .LCPI98_1
	mov	r1, #53
	bl	_ZN7wacc_rt3arm7process5abort17h3e9a2a4704f393daE
	.p2align	2
.LCPI98_0:
	.long	_ZN7wacc_rt3arm10allocation4HEAP17h7aa2c53e3fd8a5c3E
.LCPI98_1:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.30
.Lfunc_end98:
	.size	__wacc_free_array, .Lfunc_end98-__wacc_free_array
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
	ldr	r12, .LCPI99_0
	sub	r1, r0, #8
	ldr	r2, [r12, #4]
	cmp	r2, r1
	ldrls	r2, [r12, #8]
	cmpls	r1, r2
	bhs	.LBB99_3
	tst	r1, #7
	bne	.LBB99_3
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
.LBB99_3:
	ldr	r0, .LCPI99_1
	mov	r1, #53
	bl	_ZN7wacc_rt3arm7process5abort17h3e9a2a4704f393daE
	.p2align	2
.LCPI99_0:
	.long	_ZN7wacc_rt3arm10allocation4HEAP17h7aa2c53e3fd8a5c3E
.LCPI99_1:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.30
.Lfunc_end99:
	.size	__wacc_free_guarded_pair, .Lfunc_end99-__wacc_free_guarded_pair
	.fnend

	.section	.text.__wacc_free_pair,"ax",%progbits
	.globl	__wacc_free_pair
	.p2align	2
	.type	__wacc_free_pair,%function
	.code	32
__wacc_free_pair:
	.fnstart
	ldr	r1, .LCPI100_0
	ldr	r2, [r1]
	str	r2, [r0]
	str	r0, [r1]
	bx	lr
	.p2align	2
.LCPI100_0:
	.long	_ZN7wacc_rt3arm10allocation4HEAP17h7aa2c53e3fd8a5c3E
.Lfunc_end100:
	.size	__wacc_free_pair, .Lfunc_end100-__wacc_free_pair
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
	bmi	.LBB101_12
	mov	r5, r0
	add	r0, r1, #7
	lsr	r6, r0, #3
	cmp	r1, #249
	bhs	.LBB101_3
	mov	r1, r6
	b	.LBB101_5
.LBB101_3:
	clz	r2, r6
	rsb	r1, r2, #29
	sub	r0, r6, #1
	lsl	r2, r2, #2
	rsb	r2, r2, r0, lsr r1
	cmn	r2, #9
	bgt	.LBB101_12
	mov	r3, #1
	add	r0, r3, r0, lsr r1
	lsl	r1, r0, r1
	add	r6, r2, #133
.LBB101_5:
	ldr	r7, .LCPI101_0
	add	r2, r7, r6, lsl #2
	ldr	r0, [r2, #16]
	cmp	r0, #0
	beq	.LBB101_7
	ldr	r1, [r0, #4]
	str	r1, [r2, #16]
	b	.LBB101_9
.LBB101_7:
	mov	r0, #8
	add	r4, r0, r1, lsl #3
	ldrd	r0, r1, [r7, #8]
	sub	r1, r1, r0
	cmp	r1, r4
	blo	.LBB101_10
.LBB101_8:
	add	r1, r0, r4
	cmp	r0, #0
	str	r1, [r7, #8]
	beq	.LBB101_12
.LBB101_9:
	eor	r1, r0, #-1526726656
	add	r4, r1, r6
	strd	r4, r5, [r0]
	add	r0, r0, #8
	pop	{r4, r5, r6, r7, r11, pc}
.LBB101_10:
	mov	r0, r4
	bl	_ZN7wacc_rt5arena14Arena$LT$_$GT$4grow17h80ac6acc3beedc4fE
	cmp	r0, #0
	beq	.LBB101_12
	ldr	r0, [r7, #8]
	b	.LBB101_8
.LBB101_12:
	bl	__wacc_out_of_memory
	.p2align	2
.LCPI101_0:
	.long	_ZN7wacc_rt3arm10allocation4HEAP17h7aa2c53e3fd8a5c3E
.Lfunc_end101:
	.size	__wacc_new_array, .Lfunc_end101-__wacc_new_array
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
	ldr	r4, .LCPI102_0
	ldr	r2, [r4, #20]
	cmp	r2, #0
	beq	.LBB102_2
	ldr	r3, [r2, #4]
	str	r3, [r4, #20]
	b	.LBB102_4
.LBB102_2:
	ldrd	r2, r3, [r4, #8]
	sub	r3, r3, r2
	cmp	r3, #15
	bls	.LBB102_5
.LBB102_3:
	add	r3, r2, #16
	cmp	r2, #0
	str	r3, [r4, #8]
	beq	.LBB102_7
.LBB102_4:
	str	r1, [r2, #12]
	eor	r1, r2, #-1526726656
	add	r1, r1, #1
	str	r1, [r2]
	str	r0, [r2, #8]!
	mov	r0, r2
	pop	{r4, r5, r6, pc}
.LBB102_5:
	mov	r5, r0
	mov	r0, #16
	mov	r6, r1
	bl	_ZN7wacc_rt5arena14Arena$LT$_$GT$4grow17h80ac6acc3beedc4fE
	cmp	r0, #0
	beq	.LBB102_7
	ldr	r2, [r4, #8]
	mov	r1, r6
	mov	r0, r5
	b	.LBB102_3
.LBB102_7:
	bl	__wacc_out_of_memory
	.p2align	2
.LCPI102_0:
	.long	_ZN7wacc_rt3arm10allocation4HEAP17h7aa2c53e3fd8a5c3E
.Lfunc_end102:
	.size	__wacc_new_guarded_pair, .Lfunc_end102-__wacc_new_guarded_pair
	.fnend

	.section	.text.__wacc_new_pair,"ax",%progbits
	.globl	__wacc_new_pair
	.p2align	2
	.type	__wacc_new_pair,%function
	.code	32
__wacc_new_pair:
	.fnstart
	ldr	r12, .LCPI103_0
	mov	r2, r0
	ldr	r0, [r12]
	cmp	r0, #0
	ldrne	r3, [r0]
	strne	r3, [r12]
	strne	r2, [r0]
	strne	r1, [r0, #4]
	bxne	lr
.LBB103_1:
	mov	r0, r2
	b	_ZN7wacc_rt3arm10allocation23new_pair_from_new_cells17h54c73e084d7a7059E
	.p2align	2
.LCPI103_0:
	.long	_ZN7wacc_rt3arm10allocation4HEAP17h7aa2c53e3fd8a5c3E
.Lfunc_end103:
	.size	__wacc_new_pair, .Lfunc_end103-__wacc_new_pair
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
	ldr	r0, .LCPI104_0
	mov	r1, #27
	bl	_ZN7wacc_rt3arm7failure4fail17h5429b2730cb9e1f6E
	.p2align	2
.LCPI104_0:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.31
.Lfunc_end104:
	.size	__wacc_out_of_memory, .Lfunc_end104-__wacc_out_of_memory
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
	beq	.LBB105_9
	ldr	lr, .LCPI105_1
	and	r3, r0, #15
	add	r1, sp, #4
	ldrb	r3, [lr, r3]
	add	r2, r1, #11
	strb	r3, [sp, #15]
	lsrs	r3, r0, #4
	beq	.LBB105_10
	and	r3, r3, #15
	add	r12, r1, #10
	ldrb	r3, [lr, r3]
	strb	r3, [sp, #14]
	lsrs	r3, r0, #8
	beq	.LBB105_11
	and	r3, r3, #15
	add	r2, r1, #9
	ldrb	r3, [lr, r3]
	strb	r3, [sp, #13]
	lsrs	r3, r0, #12
	beq	.LBB105_12
	and	r3, r3, #15
	add	r12, r1, #8
	ldrb	r3, [lr, r3]
	strb	r3, [sp, #12]
	lsrs	r3, r0, #16
	beq	.LBB105_13
	and	r3, r3, #15
	add	r2, r1, #7
	ldrb	r3, [lr, r3]
	strb	r3, [sp, #11]
	lsrs	r3, r0, #20
	beq	.LBB105_14
	and	r3, r3, #15
	add	r12, r1, #6
	ldrb	r3, [lr, r3]
	strb	r3, [sp, #10]
	lsrs	r3, r0, #24
	beq	.LBB105_15
	and	r3, r3, #15
	lsrs	r0, r0, #28
	ldrb	r3, [lr, r3]
	add	r2, r1, #5
	strb	r3, [sp, #9]
	beq	.LBB105_19
	ldrb	r0, [lr, r0]
	add	r3, r1, #4
	mov	r1, #10
	strb	r0, [sp, #8]
	mov	r0, r2
	mov	r2, r3
	b	.LBB105_17
.LBB105_9:
	ldr	r0, .LCPI105_0
	mov	r1, #5
	b	.LBB105_18
.LBB105_10:
	add	r0, r1, #12
	mov	r1, #3
	b	.LBB105_17
.LBB105_11:
	mov	r1, #4
	b	.LBB105_16
.LBB105_12:
	mov	r1, #5
	mov	r0, r12
	b	.LBB105_17
.LBB105_13:
	mov	r1, #6
	b	.LBB105_16
.LBB105_14:
	mov	r1, #7
	mov	r0, r12
	b	.LBB105_17
.LBB105_15:
	mov	r1, #8
.LBB105_16:
	mov	r0, r2
	mov	r2, r12
.LBB105_17:
	mov	r3, #48
	strb	r3, [r0, #-3]!
	mov	r3, #120
	strb	r3, [r2, #-1]
.LBB105_18:
	bl	_ZN7wacc_rt3arm5stdio5print17h73a92ee4d93860eaE
	add	sp, sp, #16
	pop	{r11, pc}
.LBB105_19:
	mov	r1, #9
	mov	r0, r12
	b	.LBB105_17
	.p2align	2
.LCPI105_0:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.23
.LCPI105_1:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.28
.Lfunc_end105:
	.size	__wacc_print_address, .Lfunc_end105-__wacc_print_address
	.fnend

	.section	.text.__wacc_print_bool,"ax",%progbits
	.globl	__wacc_print_bool
	.p2align	2
	.type	__wacc_print_bool,%function
	.code	32
__wacc_print_bool:
	.fnstart
	ldr	r1, .LCPI106_0
	ldr	r2, .LCPI106_1
	cmp	r0, #0
	moveq	r2, r1
	mov	r1, #4
	moveq	r1, #5
	mov	r0, r2
	b	_ZN7wacc_rt3arm5stdio5print17h73a92ee4d93860eaE
	.p2align	2
.LCPI106_0:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.32
.LCPI106_1:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.33
.Lfunc_end106:
	.size	__wacc_print_bool, .Lfunc_end106-__wacc_print_bool
	.fnend

	.section	.text.__wacc_print_char,"ax",%progbits
	.globl	__wacc_print_char
	.p2align	2
	.type	__wacc_print_char,%function
	.code	32
__wacc_print_char:
	.fnstart
	ldr	r1, .LCPI107_0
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
	beq	.LBB107_4
	uxtb	r0, r0
	cmp	r0, #10
	bxne	lr
.LBB107_2:
	ldr	r0, .LCPI107_1
	ldrb	r0, [r0]
	cmp	r0, #2
	bne	.LBB107_5
	bx	lr
.LBB107_4:
	b	_ZN7wacc_rt6output6Writer5flush17hcb4f86f884736094E
.LBB107_5:
	b	_ZN7wacc_rt6output6Writer8end_line17h9ed2cbe97db8b9a7E
	.p2align	2
.LCPI107_0:
	.long	__stdout_ring
.LCPI107_1:
	.long	_ZN7wacc_rt3arm5stdio6WRITER17h0c2a145b7127cc2dE.1
.Lfunc_end107:
	.size	__wacc_print_char, .Lfunc_end107-__wacc_print_char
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
	ldr	r2, .LCPI108_0
	strh	r1, [sp, #12]
	str	r1, [sp, #8]
	str	r1, [sp, #4]
	cmp	r0, #0
	mov	r1, r0
	rsbmi	r1, r1, #0
	mov	r4, #100
	umull	r2, r3, r1, r2
	lsr	r2, r3, #5
	ldr	r12, .LCPI108_1
	mul	r3, r2, r4
	cmp	r1, #100
	sub	r3, r1, r3
	add	r3, r12, r3, lsl #1
	ldrh	r3, [r3]
	strh	r3, [sp, #14]
	mov	r3, #10
	bhs	.LBB108_2
	mov	r2, r1
	b	.LBB108_6
.LBB108_2:
	ldr	lr, .LCPI108_2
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
	blo	.LBB108_6
	ldr	r2, .LCPI108_3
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
	blo	.LBB108_6
	ldr	r2, .LCPI108_4
	mov	r4, #123
	orr	r4, r4, #5120
	umull	r2, r3, r1, r2
	lsr	r2, r3, #18
	smulbb	r4, r2, r4
	lsr	r4, r4, #19
	smulbb	r5, r4, lr
	rsb	r3, r5, r3, lsr #18
	ldr	r5, .LCPI108_5
	uxth	r3, r3
	add	r3, r12, r3, lsl #1
	cmp	r1, r5
	ldrh	r3, [r3]
	strh	r3, [sp, #8]
	mov	r3, #4
	blo	.LBB108_6
	ldr	r2, .LCPI108_6
	mov	r3, #2
	umull	r1, r2, r1, r2
	lsr	r2, r2, #25
	add	r1, r12, r2, lsl #1
	ldrh	r1, [r1]
	strh	r1, [sp, #6]
.LBB108_6:
	cmp	r2, #10
	orrlo	r3, r3, #1
	cmn	r0, #1
	add	r0, sp, #4
	bgt	.LBB108_8
	sub	r3, r3, #1
	mov	r1, #45
	strb	r1, [r0, r3]
.LBB108_8:
	add	r0, r0, r3
	rsb	r1, r3, #12
	bl	_ZN7wacc_rt3arm5stdio5print17h73a92ee4d93860eaE
	add	sp, sp, #16
	pop	{r4, r5, r11, pc}
	.p2align	2
.LCPI108_0:
	.long	1374389535
.LCPI108_1:
	.long	_ZN7wacc_rt6digits11DIGIT_PAIRS17hf195fe356f9f9f9aE
.LCPI108_2:
	.long	42949673
.LCPI108_3:
	.long	3518437209
.LCPI108_4:
	.long	1125899907
.LCPI108_5:
	.long	100000000
.LCPI108_6:
	.long	1441151881
.Lfunc_end108:
	.size	__wacc_print_int, .Lfunc_end108-__wacc_print_int
	.fnend

	.section	.text.__wacc_print_newline,"ax",%progbits
	.globl	__wacc_print_newline
	.p2align	2
	.type	__wacc_print_newline,%function
	.code	32
__wacc_print_newline:
	.fnstart
	ldr	r0, .LCPI109_0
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
	beq	.LBB109_3
	ldr	r0, .LCPI109_1
	ldrb	r0, [r0]
	cmp	r0, #2
	bxeq	lr
.LBB109_2:
	b	_ZN7wacc_rt6output6Writer8end_line17h9ed2cbe97db8b9a7E
.LBB109_3:
	b	_ZN7wacc_rt6output6Writer5flush17hcb4f86f884736094E
	.p2align	2
.LCPI109_0:
	.long	__stdout_ring
.LCPI109_1:
	.long	_ZN7wacc_rt3arm5stdio6WRITER17h0c2a145b7127cc2dE.1
.Lfunc_end109:
	.size	__wacc_print_newline, .Lfunc_end109-__wacc_print_newline
	.fnend

	.section	.text.__wacc_print_string,"ax",%progbits
	.globl	__wacc_print_string
	.p2align	2
	.type	__wacc_print_string,%function
	.code	32
__wacc_print_string:
	.fnstart
	ldr	r1, [r0, #-4]
	b	_ZN7wacc_rt3arm5stdio5print17h73a92ee4d93860eaE
.Lfunc_end110:
	.size	__wacc_print_string, .Lfunc_end110-__wacc_print_string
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
	ldr	r7, .LCPI111_0
	mov	r5, #255
	orr	r5, r5, #16128
	ldr	r2, [r7]
	ldr	r1, [r7, #4]
.LBB111_1:
	cmp	r2, r1
	beq	.LBB111_4
.LBB111_2:
	and	r3, r2, r5
	mov	r4, r7
	add	r2, r2, #1
	str	r2, [r4], r3
	ldrb	r3, [r4, #9]
	sub	r6, r3, #9
	cmp	r6, #5
	blo	.LBB111_1
	cmp	r3, #32
	beq	.LBB111_1
	b	.LBB111_6
.LBB111_4:
	mov	r6, r0
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	cmp	r0, #0
	beq	.LBB111_7
	ldr	r2, [r7]
	ldr	r1, [r7, #4]
	mov	r0, r6
	b	.LBB111_2
.LBB111_6:
	uxtb	r0, r3
	pop	{r4, r5, r6, r7, r11, pc}
.LBB111_7:
	uxtb	r0, r6
	pop	{r4, r5, r6, r7, r11, pc}
	.p2align	2
.LCPI111_0:
	.long	_ZN7wacc_rt3arm5stdio6READER17h328979190f3a2c42E
.Lfunc_end111:
	.size	__wacc_read_char, .Lfunc_end111-__wacc_read_char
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
	ldr	r4, .LCPI112_0
	mov	r5, #255
	orr	r5, r5, #16128
	ldrd	r2, r3, [r4]
	b	.LBB112_2
.LBB112_1:
	add	r2, r2, #1
	str	r2, [r4]
.LBB112_2:
	cmp	r2, r3
	beq	.LBB112_5
.LBB112_3:
	and	r1, r2, r5
	add	r1, r4, r1
	ldrb	r6, [r1, #9]
	sub	r1, r6, #9
	cmp	r1, #5
	blo	.LBB112_1
	cmp	r6, #32
	beq	.LBB112_1
	b	.LBB112_7
.LBB112_5:
	mov	r6, r0
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	cmp	r0, #0
	beq	.LBB112_17
	ldrd	r2, r3, [r4]
	mov	r0, r6
	b	.LBB112_3
.LBB112_7:
	cmp	r6, #43
	cmpne	r6, #45
	addeq	r2, r2, #1
	streq	r2, [r4]
	cmp	r2, r3
	beq	.LBB112_18
.LBB112_8:
	and	r1, r2, r5
	add	r1, r4, r1
	ldrb	r1, [r1, #9]
	sub	r1, r1, #48
	cmp	r1, #9
	pophi	{r4, r5, r6, r7, r11, pc}
.LBB112_9:
	ldr	r3, [r4, #4]
	add	r2, r2, #1
	mov	r0, r1
	str	r2, [r4]
	cmp	r2, r3
	beq	.LBB112_12
.LBB112_10:
	and	r1, r2, r5
	add	r1, r4, r1
	ldrb	r1, [r1, #9]
	sub	r1, r1, #48
	cmp	r1, #9
	bhi	.LBB112_14
	cmp	r0, #268435456
	movhs	r0, #268435456
	add	r0, r0, r0, lsl #2
	add	r2, r2, #1
	str	r2, [r4]
	add	r0, r1, r0, lsl #1
	cmp	r2, r3
	bne	.LBB112_10
.LBB112_12:
	mov	r7, r0
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	mov	r1, r0
	mov	r0, r7
	cmp	r1, #0
	beq	.LBB112_14
	ldrd	r2, r3, [r4]
	b	.LBB112_10
.LBB112_14:
	cmp	r6, #45
	bne	.LBB112_16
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
.LBB112_16:
	cmp	r0, #0
	mvnmi	r0, #-2147483648
	pop	{r4, r5, r6, r7, r11, pc}
.LBB112_17:
	mov	r0, r6
	pop	{r4, r5, r6, r7, r11, pc}
.LBB112_18:
	mov	r7, r0
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	cmp	r0, #0
	beq	.LBB112_20
	ldr	r2, [r4]
	mov	r0, r7
	b	.LBB112_8
.LBB112_20:
	mov	r0, r7
	pop	{r4, r5, r6, r7, r11, pc}
	.p2align	2
.LCPI112_0:
	.long	_ZN7wacc_rt3arm5stdio6READER17h328979190f3a2c42E
.Lfunc_end112:
	.size	__wacc_read_int, .Lfunc_end112-__wacc_read_int
	.fnend

	.type	_ZN7wacc_rt3arm4libc6stream7STREAMS17h901daf261f908aa5E,%object
	.section	.rodata._ZN7wacc_rt3arm4libc6stream7STREAMS17h901daf261f908aa5E,"a",%progbits
_ZN7wacc_rt3arm4libc6stream7STREAMS17h901daf261f908aa5E:
	.ascii	"\000\001\002"
	.size	_ZN7wacc_rt3arm4libc6stream7STREAMS17h901daf261f908aa5E, 3

	.type	_ZN7wacc_rt6divide11RECIPROCALS17h447be89be555f627E,%object
	.section	.rodata._ZN7wacc_rt6divide11RECIPROCALS17h447be89be555f627E,"a",%progbits
_ZN7wacc_rt6divide11RECIPROCALS17h447be89be555f627E:
	.asciz	"\376\374\372\370\366\364\362\360\356\354\352\351\347\345\343\341\340\336\334\332\331\327\325\324\322\320\317\315\313\312\310\307\305\303\302\300\277\275\274\272\271\267\266\264\263\262\260\257\255\254\252\251\250\246\245\244\242\241\240\236\235\234\232\231\230\227\225\224\223\222\220\217\216\215\213\212\211\210\207\206\204\203\202\201\200\177~}{zyxwvutsrqponmlkjihgfedcba`_^]\\[ZYXXWVUTSRQPPONMLKJJIHGFFEDCBBA@?>>=<;;:98876554322100/..-,++*))(''&%%$##\"!!  \037\036\036\035\034\034\033\033\032\031\031\030\030\027\026\026\025\025\024\023\023\022\022\021\021\020\017\017\016\016\r\r\f\f\013\n\n\t\t\b\b\007\007\006\006\005\005\004\004\003\003\002\002\001\001\000"
	.size	_ZN7wacc_rt6divide11RECIPROCALS17h447be89be555f627E, 256

	.type	stderr,%object
	.section	.data.stderr,"aw",%progbits
	.globl	stderr
	.p2align	2, 0x0
stderr:
	.long	_ZN7wacc_rt3arm4libc6stream7STREAMS17h901daf261f908aa5E+2
	.size	stderr, 4

	.type	stdin,%object
	.section	.data.stdin,"aw",%progbits
	.globl	stdin
	.p2align	2, 0x0
stdin:
	.long	_ZN7wacc_rt3arm4libc6stream7STREAMS17h901daf261f908aa5E
	.size	stdin, 4

	.type	stdout,%object
	.section	.data.stdout,"aw",%progbits
	.globl	stdout
	.p2align	2, 0x0
stdout:
	.long	_ZN7wacc_rt3arm4libc6stream7STREAMS17h901daf261f908aa5E+1
	.size	stdout, 4

	.type	_ZN7wacc_rt3arm10allocation4HEAP17h7aa2c53e3fd8a5c3E,%object
	.section	.bss._ZN7wacc_rt3arm10allocation4HEAP17h7aa2c53e3fd8a5c3E,"aw",%nobits
	.p2align	2, 0x0
_ZN7wacc_rt3arm10allocation4HEAP17h7aa2c53e3fd8a5c3E:
	.zero	516
	.size	_ZN7wacc_rt3arm10allocation4HEAP17h7aa2c53e3fd8a5c3E, 516

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.0,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.0,"a",%progbits
	.p2align	2, 0x0
.Lanon.7b088e158172ea2899f133e1b2865d59.0:
	.asciz	"\000\000\000\000\b\000\000\000\004\000\000"
	.long	_ZN4core3ops8function6FnOnce40call_once$u7b$$u7b$vtable.shim$u7d$$u7d$17h38eb75d048858503E
	.long	_ZN7wacc_rt3arm4libc6output15print_to_buffer28_$u7b$$u7b$closure$u7d$$u7d$17h6a5b8cdbb9867a68E
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.0, 20

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.1,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.1,"a",%progbits
	.p2align	2, 0x0
.Lanon.7b088e158172ea2899f133e1b2865d59.1:
	.asciz	"\000\000\000\000\b\000\000\000\004\000\000"
	.long	_ZN4core3ops8function6FnOnce40call_once$u7b$$u7b$vtable.shim$u7d$$u7d$17hf301eb0ad8020b6eE
	.long	_ZN7wacc_rt3arm4libc6output15print_to_stream28_$u7b$$u7b$closure$u7d$$u7d$17h5b3b93b56cf0acadE
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.1, 20

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.2,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.2,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.2:
	.byte	10
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.2, 1

	.type	_ZN7wacc_rt3arm4libc6output9BUFFERING17he3f2feb1b146509dE.0,%object
	.section	.bss._ZN7wacc_rt3arm4libc6output9BUFFERING17he3f2feb1b146509dE.0,"aw",%nobits
	.p2align	2, 0x0
_ZN7wacc_rt3arm4libc6output9BUFFERING17he3f2feb1b146509dE.0:
	.long	0
	.size	_ZN7wacc_rt3arm4libc6output9BUFFERING17he3f2feb1b146509dE.0, 4

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.3,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.3,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.3:
	.ascii	"free: this was already freed, was never allocated, or follows a block that was overrun\n"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.3, 87

	.type	_ZN7wacc_rt3arm4libc6stdlib6CHUNKS17hb750b248bda10d10E,%object
	.section	.bss._ZN7wacc_rt3arm4libc6stdlib6CHUNKS17hb750b248bda10d10E,"aw",%nobits
	.p2align	2, 0x0
_ZN7wacc_rt3arm4libc6stdlib6CHUNKS17hb750b248bda10d10E:
	.zero	512
	.size	_ZN7wacc_rt3arm4libc6stdlib6CHUNKS17hb750b248bda10d10E, 512

	.type	_ZN7wacc_rt3arm4libc6stdlib6RANDOM17hc5aae1687709e1c2E,%object
	.section	.bss._ZN7wacc_rt3arm4libc6stdlib6RANDOM17hc5aae1687709e1c2E,"aw",%nobits
	.p2align	2, 0x0
_ZN7wacc_rt3arm4libc6stdlib6RANDOM17hc5aae1687709e1c2E:
	.zero	129
	.zero	3
	.size	_ZN7wacc_rt3arm4libc6stdlib6RANDOM17hc5aae1687709e1c2E, 132

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.4,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.4,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.4:
	.ascii	"realloc: this was already freed, or was never allocated\n"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.4, 56

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.5,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.5,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.5:
	.ascii	"this FILE * is not the value of stdin, stdout or stderr\n"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.5, 56

	.type	_ZN7wacc_rt3arm4libc7process13EXIT_HANDLERS17h0f5e37c9796c6a11E,%object
	.section	.bss._ZN7wacc_rt3arm4libc7process13EXIT_HANDLERS17h0f5e37c9796c6a11E,"aw",%nobits
	.p2align	2, 0x0
_ZN7wacc_rt3arm4libc7process13EXIT_HANDLERS17h0f5e37c9796c6a11E:
	.zero	128
	.size	_ZN7wacc_rt3arm4libc7process13EXIT_HANDLERS17h0f5e37c9796c6a11E, 128

	.type	_ZN7wacc_rt3arm4libc7process14FINALISERS_RUN17hb28f2f4c79458989E.0,%object
	.section	.bss._ZN7wacc_rt3arm4libc7process14FINALISERS_RUN17hb28f2f4c79458989E.0,"aw",%nobits
	.p2align	2, 0x0
_ZN7wacc_rt3arm4libc7process14FINALISERS_RUN17hb28f2f4c79458989E.0:
	.long	0
	.size	_ZN7wacc_rt3arm4libc7process14FINALISERS_RUN17hb28f2f4c79458989E.0, 4

	.type	_ZN7wacc_rt3arm4libc7process18EXIT_HANDLER_COUNT17h63ea95a118cff682E.0,%object
	.section	.bss._ZN7wacc_rt3arm4libc7process18EXIT_HANDLER_COUNT17h63ea95a118cff682E.0,"aw",%nobits
	.p2align	2, 0x0
_ZN7wacc_rt3arm4libc7process18EXIT_HANDLER_COUNT17h63ea95a118cff682E.0:
	.long	0
	.size	_ZN7wacc_rt3arm4libc7process18EXIT_HANDLER_COUNT17h63ea95a118cff682E.0, 4

	.type	_ZN7wacc_rt3arm5stdio6READER17h328979190f3a2c42E,%object
	.section	.bss._ZN7wacc_rt3arm5stdio6READER17h328979190f3a2c42E,"aw",%nobits
	.p2align	2, 0x0
_ZN7wacc_rt3arm5stdio6READER17h328979190f3a2c42E:
	.zero	16393
	.zero	3
	.size	_ZN7wacc_rt3arm5stdio6READER17h328979190f3a2c42E, 16396

	.type	_ZN7wacc_rt3arm5stdio6WRITER17h0c2a145b7127cc2dE.0,%object
	.section	.bss._ZN7wacc_rt3arm5stdio6WRITER17h0c2a145b7127cc2dE.0,"aw",%nobits
	.p2align	2, 0x0
_ZN7wacc_rt3arm5stdio6WRITER17h0c2a145b7127cc2dE.0:
	.long	0
	.size	_ZN7wacc_rt3arm5stdio6WRITER17h0c2a145b7127cc2dE.0, 4

	.type	_ZN7wacc_rt3arm5stdio6WRITER17h0c2a145b7127cc2dE.1,%object
	.section	.bss._ZN7wacc_rt3arm5stdio6WRITER17h0c2a145b7127cc2dE.1,"aw",%nobits
	.p2align	2, 0x0
_ZN7wacc_rt3arm5stdio6WRITER17h0c2a145b7127cc2dE.1:
	.byte	0
	.size	_ZN7wacc_rt3arm5stdio6WRITER17h0c2a145b7127cc2dE.1, 1

	.type	_ZN7wacc_rt3arm5stdio6WRITER17h0c2a145b7127cc2dE.2,%object
	.section	.bss._ZN7wacc_rt3arm5stdio6WRITER17h0c2a145b7127cc2dE.2,"aw",%nobits
_ZN7wacc_rt3arm5stdio6WRITER17h0c2a145b7127cc2dE.2:
	.byte	0
	.size	_ZN7wacc_rt3arm5stdio6WRITER17h0c2a145b7127cc2dE.2, 1

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.6,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.6,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.6:
	.ascii	"fatal error: int "
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.6, 17

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.7,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.7,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.7:
	.ascii	" is not ascii character 0-127 \n"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.7, 31

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.8,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.8,"a",%progbits
	.p2align	2, 0x0
.Lanon.7b088e158172ea2899f133e1b2865d59.8:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.6
	.asciz	"\021\000\000"
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.7
	.asciz	"\037\000\000"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.8, 16

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.9,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.9,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.9:
	.ascii	"fatal error: integer overflow or underflow occurred\n"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.9, 52

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.10,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.10,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.10:
	.ascii	"fatal error: array index "
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.10, 25

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.11,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.11,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.11:
	.ascii	" out of bounds\n"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.11, 15

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.12,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.12,"a",%progbits
	.p2align	2, 0x0
.Lanon.7b088e158172ea2899f133e1b2865d59.12:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.10
	.asciz	"\031\000\000"
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.11
	.asciz	"\017\000\000"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.12, 16

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.13,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.13,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.13:
	.ascii	"fatal error: null pair dereferenced or freed\n"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.13, 45

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.14,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.14,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.14:
	.ascii	"OverflowError: the result is too small/large to store in a 4-byte signed-integer.\n"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.14, 82

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.15,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.15,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.15:
	.ascii	"ArrayIndexOutOfBoundsError: index too large\n"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.15, 44

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.16,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.16,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.16:
	.ascii	"ArrayIndexOutOfBoundsError: negative index\n"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.16, 43

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.17,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.17,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.17:
	.ascii	"NullReferenceError: dereference a null reference\n"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.17, 49

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.18,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.18,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.18:
	.ascii	"fatal error: division or modulo by zero\n"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.18, 40

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.19,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.19,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.19:
	.ascii	"DivideByZeroError: divide or modulo by zero\n"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.19, 44

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.20,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.20,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.20:
	.byte	43
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.20, 1

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.21,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.21,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.21:
	.byte	32
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.21, 1

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.22,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.22,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.22:
	.byte	45
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.22, 1

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.23,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.23,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.23:
	.ascii	"(nil)"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.23, 5

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.24,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.24,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.24:
	.byte	37
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.24, 1

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.25,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.25,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.25:
	.ascii	"0x"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.25, 2

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.26,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.26,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.26:
	.ascii	"0X"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.26, 2

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.27,%object
	.section	.rodata.cst16,"aM",%progbits,16
.Lanon.7b088e158172ea2899f133e1b2865d59.27:
	.ascii	"0123456789ABCDEF"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.27, 16

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.28,%object
.Lanon.7b088e158172ea2899f133e1b2865d59.28:
	.ascii	"0123456789abcdef"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.28, 16

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.29,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.29,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.29:
	.ascii	"(null)"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.29, 6

	.type	_ZN7wacc_rt6digits11DIGIT_PAIRS17hf195fe356f9f9f9aE,%object
	.section	.rodata._ZN7wacc_rt6digits11DIGIT_PAIRS17hf195fe356f9f9f9aE,"a",%progbits
_ZN7wacc_rt6digits11DIGIT_PAIRS17hf195fe356f9f9f9aE:
	.ascii	"00010203040506070809101112131415161718192021222324252627282930313233343536373839404142434445464748495051525354555657585960616263646566676869707172737475767778798081828384858687888990919293949596979899"
	.size	_ZN7wacc_rt6digits11DIGIT_PAIRS17hf195fe356f9f9f9aE, 200

	.type	__stdout_ring,%object
	.section	.bss.__stdout_ring,"aw",%nobits
	.globl	__stdout_ring
	.p2align	2, 0x0
__stdout_ring:
	.zero	32772
	.size	__stdout_ring, 32772

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.30,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.30,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.30:
	.ascii	"free: this was already freed, or was never allocated\n"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.30, 53

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.31,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.31,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.31:
	.ascii	"fatal error: out of memory\n"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.31, 27

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.32,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.32,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.32:
	.ascii	"false"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.32, 5

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.33,%object
	.section	.rodata.cst4,"aM",%progbits,4
.Lanon.7b088e158172ea2899f133e1b2865d59.33:
	.ascii	"true"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.33, 4

	.ident	"rustc version 1.96.0 (ac68faa20 2026-05-25) (built from a source tarball)"
	.section	".note.GNU-stack","",%progbits
	.eabi_attribute	30, 1
