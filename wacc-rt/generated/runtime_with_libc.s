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
	.section	.text.__aeabi_cdcmpeq,"ax",%progbits
	.p2align	2
	.globl	__aeabi_cdcmpeq
	.type	__aeabi_cdcmpeq,%function
	.code	32
	.p2align	2
__aeabi_cdcmpeq:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r0, r1, r2, r3, r12, lr}
	bl	_ZN7wacc_rt3arm4libc5float1_4rank17hc437b4dd1af9d85bE
	cmp	r0, #1
	pop	{r0, r1, r2, r3, r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_cdcmpeq:
.Ltmp1:
	.size	__aeabi_cdcmpeq, .Ltmp1-__aeabi_cdcmpeq
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_cdcmple,"ax",%progbits
	.p2align	2
	.globl	__aeabi_cdcmple
	.type	__aeabi_cdcmple,%function
	.code	32
	.p2align	2
__aeabi_cdcmple:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r0, r1, r2, r3, r12, lr}
	bl	_ZN7wacc_rt3arm4libc5float1_4rank17hc437b4dd1af9d85bE
	cmp	r0, #1
	pop	{r0, r1, r2, r3, r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_cdcmple:
.Ltmp2:
	.size	__aeabi_cdcmple, .Ltmp2-__aeabi_cdcmple
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_cdrcmple,"ax",%progbits
	.p2align	2
	.globl	__aeabi_cdrcmple
	.type	__aeabi_cdrcmple,%function
	.code	32
	.p2align	2
__aeabi_cdrcmple:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r0, r1, r2, r3, r12, lr}
	bl	_ZN7wacc_rt3arm4libc5float1_4rank17h4193b28ee3a9a70fE
	cmp	r0, #1
	pop	{r0, r1, r2, r3, r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_cdrcmple:
.Ltmp3:
	.size	__aeabi_cdrcmple, .Ltmp3-__aeabi_cdrcmple
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_cfcmpeq,"ax",%progbits
	.p2align	2
	.globl	__aeabi_cfcmpeq
	.type	__aeabi_cfcmpeq,%function
	.code	32
	.p2align	2
__aeabi_cfcmpeq:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r0, r1, r2, r3, r12, lr}
	bl	_ZN7wacc_rt3arm4libc5float1_4rank17h8f99879224194bf0E
	cmp	r0, #1
	pop	{r0, r1, r2, r3, r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_cfcmpeq:
.Ltmp4:
	.size	__aeabi_cfcmpeq, .Ltmp4-__aeabi_cfcmpeq
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_cfcmple,"ax",%progbits
	.p2align	2
	.globl	__aeabi_cfcmple
	.type	__aeabi_cfcmple,%function
	.code	32
	.p2align	2
__aeabi_cfcmple:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r0, r1, r2, r3, r12, lr}
	bl	_ZN7wacc_rt3arm4libc5float1_4rank17h8f99879224194bf0E
	cmp	r0, #1
	pop	{r0, r1, r2, r3, r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_cfcmple:
.Ltmp5:
	.size	__aeabi_cfcmple, .Ltmp5-__aeabi_cfcmple
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_cfrcmple,"ax",%progbits
	.p2align	2
	.globl	__aeabi_cfrcmple
	.type	__aeabi_cfrcmple,%function
	.code	32
	.p2align	2
__aeabi_cfrcmple:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r0, r1, r2, r3, r12, lr}
	bl	_ZN7wacc_rt3arm4libc5float1_4rank17h823c02bd13f0764dE
	cmp	r0, #1
	pop	{r0, r1, r2, r3, r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_cfrcmple:
.Ltmp6:
	.size	__aeabi_cfrcmple, .Ltmp6-__aeabi_cfrcmple
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_d2f,"ax",%progbits
	.p2align	2
	.globl	__aeabi_d2f
	.type	__aeabi_d2f,%function
	.code	32
	.p2align	2
__aeabi_d2f:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5float1_6helper17h21c302b215e00038E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_d2f:
.Ltmp7:
	.size	__aeabi_d2f, .Ltmp7-__aeabi_d2f
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_d2iz,"ax",%progbits
	.p2align	2
	.globl	__aeabi_d2iz
	.type	__aeabi_d2iz,%function
	.code	32
	.p2align	2
__aeabi_d2iz:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5float1_6helper17he9e229c21e953156E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_d2iz:
.Ltmp8:
	.size	__aeabi_d2iz, .Ltmp8-__aeabi_d2iz
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_d2lz,"ax",%progbits
	.p2align	2
	.globl	__aeabi_d2lz
	.type	__aeabi_d2lz,%function
	.code	32
	.p2align	2
__aeabi_d2lz:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5float1_6helper17h71b234cf30fe1fb5E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_d2lz:
.Ltmp9:
	.size	__aeabi_d2lz, .Ltmp9-__aeabi_d2lz
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_d2uiz,"ax",%progbits
	.p2align	2
	.globl	__aeabi_d2uiz
	.type	__aeabi_d2uiz,%function
	.code	32
	.p2align	2
__aeabi_d2uiz:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5float1_6helper17hab138788c05c5dd5E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_d2uiz:
.Ltmp10:
	.size	__aeabi_d2uiz, .Ltmp10-__aeabi_d2uiz
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_d2ulz,"ax",%progbits
	.p2align	2
	.globl	__aeabi_d2ulz
	.type	__aeabi_d2ulz,%function
	.code	32
	.p2align	2
__aeabi_d2ulz:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5float1_6helper17h90c1f28a1196a451E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_d2ulz:
.Ltmp11:
	.size	__aeabi_d2ulz, .Ltmp11-__aeabi_d2ulz
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_dadd,"ax",%progbits
	.p2align	2
	.globl	__aeabi_dadd
	.type	__aeabi_dadd,%function
	.code	32
	.p2align	2
__aeabi_dadd:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5float1_6helper17h7dbf79c3762a06d2E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_dadd:
.Ltmp12:
	.size	__aeabi_dadd, .Ltmp12-__aeabi_dadd
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_dcmpeq,"ax",%progbits
	.p2align	2
	.globl	__aeabi_dcmpeq
	.type	__aeabi_dcmpeq,%function
	.code	32
	.p2align	2
__aeabi_dcmpeq:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5float1_6helper17h8d01f6fccfc81542E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_dcmpeq:
.Ltmp13:
	.size	__aeabi_dcmpeq, .Ltmp13-__aeabi_dcmpeq
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_dcmpge,"ax",%progbits
	.p2align	2
	.globl	__aeabi_dcmpge
	.type	__aeabi_dcmpge,%function
	.code	32
	.p2align	2
__aeabi_dcmpge:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5float1_6helper17h700c50426c300d10E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_dcmpge:
.Ltmp14:
	.size	__aeabi_dcmpge, .Ltmp14-__aeabi_dcmpge
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_dcmpgt,"ax",%progbits
	.p2align	2
	.globl	__aeabi_dcmpgt
	.type	__aeabi_dcmpgt,%function
	.code	32
	.p2align	2
__aeabi_dcmpgt:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5float1_6helper17h0938f74adee0edd0E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_dcmpgt:
.Ltmp15:
	.size	__aeabi_dcmpgt, .Ltmp15-__aeabi_dcmpgt
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_dcmple,"ax",%progbits
	.p2align	2
	.globl	__aeabi_dcmple
	.type	__aeabi_dcmple,%function
	.code	32
	.p2align	2
__aeabi_dcmple:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5float1_6helper17hcacd87443c938276E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_dcmple:
.Ltmp16:
	.size	__aeabi_dcmple, .Ltmp16-__aeabi_dcmple
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_dcmplt,"ax",%progbits
	.p2align	2
	.globl	__aeabi_dcmplt
	.type	__aeabi_dcmplt,%function
	.code	32
	.p2align	2
__aeabi_dcmplt:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5float1_6helper17he1dcc6222c604104E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_dcmplt:
.Ltmp17:
	.size	__aeabi_dcmplt, .Ltmp17-__aeabi_dcmplt
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_dcmpun,"ax",%progbits
	.p2align	2
	.globl	__aeabi_dcmpun
	.type	__aeabi_dcmpun,%function
	.code	32
	.p2align	2
__aeabi_dcmpun:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5float1_6helper17h39b1153bba96a19fE
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_dcmpun:
.Ltmp18:
	.size	__aeabi_dcmpun, .Ltmp18-__aeabi_dcmpun
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_ddiv,"ax",%progbits
	.p2align	2
	.globl	__aeabi_ddiv
	.type	__aeabi_ddiv,%function
	.code	32
	.p2align	2
__aeabi_ddiv:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5float1_6helper17hd94f456c9e6d6694E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_ddiv:
.Ltmp19:
	.size	__aeabi_ddiv, .Ltmp19-__aeabi_ddiv
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_dmul,"ax",%progbits
	.p2align	2
	.globl	__aeabi_dmul
	.type	__aeabi_dmul,%function
	.code	32
	.p2align	2
__aeabi_dmul:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5float1_6helper17h026cbf1f03bc2f0bE
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_dmul:
.Ltmp20:
	.size	__aeabi_dmul, .Ltmp20-__aeabi_dmul
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_dneg,"ax",%progbits
	.p2align	2
	.globl	__aeabi_dneg
	.type	__aeabi_dneg,%function
	.code	32
	.p2align	2
__aeabi_dneg:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5float1_6helper17h4804b968f1e288f1E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_dneg:
.Ltmp21:
	.size	__aeabi_dneg, .Ltmp21-__aeabi_dneg
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_drsub,"ax",%progbits
	.p2align	2
	.globl	__aeabi_drsub
	.type	__aeabi_drsub,%function
	.code	32
	.p2align	2
__aeabi_drsub:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5float1_6helper17h01f7354fc2af76c7E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_drsub:
.Ltmp22:
	.size	__aeabi_drsub, .Ltmp22-__aeabi_drsub
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_dsub,"ax",%progbits
	.p2align	2
	.globl	__aeabi_dsub
	.type	__aeabi_dsub,%function
	.code	32
	.p2align	2
__aeabi_dsub:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5float1_6helper17h9e528c648acbff4cE
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_dsub:
.Ltmp23:
	.size	__aeabi_dsub, .Ltmp23-__aeabi_dsub
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_f2d,"ax",%progbits
	.p2align	2
	.globl	__aeabi_f2d
	.type	__aeabi_f2d,%function
	.code	32
	.p2align	2
__aeabi_f2d:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5float1_6helper17hb44336883d292ab4E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_f2d:
.Ltmp24:
	.size	__aeabi_f2d, .Ltmp24-__aeabi_f2d
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_f2iz,"ax",%progbits
	.p2align	2
	.globl	__aeabi_f2iz
	.type	__aeabi_f2iz,%function
	.code	32
	.p2align	2
__aeabi_f2iz:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5float1_6helper17hb766586ba3858a1eE
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_f2iz:
.Ltmp25:
	.size	__aeabi_f2iz, .Ltmp25-__aeabi_f2iz
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_f2lz,"ax",%progbits
	.p2align	2
	.globl	__aeabi_f2lz
	.type	__aeabi_f2lz,%function
	.code	32
	.p2align	2
__aeabi_f2lz:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5float1_6helper17h5009ee1ae306443bE
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_f2lz:
.Ltmp26:
	.size	__aeabi_f2lz, .Ltmp26-__aeabi_f2lz
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_f2uiz,"ax",%progbits
	.p2align	2
	.globl	__aeabi_f2uiz
	.type	__aeabi_f2uiz,%function
	.code	32
	.p2align	2
__aeabi_f2uiz:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5float1_6helper17h7194310450cdc1efE
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_f2uiz:
.Ltmp27:
	.size	__aeabi_f2uiz, .Ltmp27-__aeabi_f2uiz
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_f2ulz,"ax",%progbits
	.p2align	2
	.globl	__aeabi_f2ulz
	.type	__aeabi_f2ulz,%function
	.code	32
	.p2align	2
__aeabi_f2ulz:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5float1_6helper17h1ecf7c253da22b78E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_f2ulz:
.Ltmp28:
	.size	__aeabi_f2ulz, .Ltmp28-__aeabi_f2ulz
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_fadd,"ax",%progbits
	.p2align	2
	.globl	__aeabi_fadd
	.type	__aeabi_fadd,%function
	.code	32
	.p2align	2
__aeabi_fadd:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5float1_6helper17hfa6176ae72d2322cE
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_fadd:
.Ltmp29:
	.size	__aeabi_fadd, .Ltmp29-__aeabi_fadd
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_fcmpeq,"ax",%progbits
	.p2align	2
	.globl	__aeabi_fcmpeq
	.type	__aeabi_fcmpeq,%function
	.code	32
	.p2align	2
__aeabi_fcmpeq:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5float1_6helper17hf655d174d78a4986E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_fcmpeq:
.Ltmp30:
	.size	__aeabi_fcmpeq, .Ltmp30-__aeabi_fcmpeq
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_fcmpge,"ax",%progbits
	.p2align	2
	.globl	__aeabi_fcmpge
	.type	__aeabi_fcmpge,%function
	.code	32
	.p2align	2
__aeabi_fcmpge:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5float1_6helper17h5609b5cacfcf629fE
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_fcmpge:
.Ltmp31:
	.size	__aeabi_fcmpge, .Ltmp31-__aeabi_fcmpge
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_fcmpgt,"ax",%progbits
	.p2align	2
	.globl	__aeabi_fcmpgt
	.type	__aeabi_fcmpgt,%function
	.code	32
	.p2align	2
__aeabi_fcmpgt:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5float1_6helper17hb4349113024be901E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_fcmpgt:
.Ltmp32:
	.size	__aeabi_fcmpgt, .Ltmp32-__aeabi_fcmpgt
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_fcmple,"ax",%progbits
	.p2align	2
	.globl	__aeabi_fcmple
	.type	__aeabi_fcmple,%function
	.code	32
	.p2align	2
__aeabi_fcmple:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5float1_6helper17h8c385baeec82c473E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_fcmple:
.Ltmp33:
	.size	__aeabi_fcmple, .Ltmp33-__aeabi_fcmple
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_fcmplt,"ax",%progbits
	.p2align	2
	.globl	__aeabi_fcmplt
	.type	__aeabi_fcmplt,%function
	.code	32
	.p2align	2
__aeabi_fcmplt:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5float1_6helper17h0f493b0559deddfbE
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_fcmplt:
.Ltmp34:
	.size	__aeabi_fcmplt, .Ltmp34-__aeabi_fcmplt
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_fcmpun,"ax",%progbits
	.p2align	2
	.globl	__aeabi_fcmpun
	.type	__aeabi_fcmpun,%function
	.code	32
	.p2align	2
__aeabi_fcmpun:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5float1_6helper17h0ad2ec81d406fea6E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_fcmpun:
.Ltmp35:
	.size	__aeabi_fcmpun, .Ltmp35-__aeabi_fcmpun
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_fdiv,"ax",%progbits
	.p2align	2
	.globl	__aeabi_fdiv
	.type	__aeabi_fdiv,%function
	.code	32
	.p2align	2
__aeabi_fdiv:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5float1_6helper17hcf8518019c6f3d64E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_fdiv:
.Ltmp36:
	.size	__aeabi_fdiv, .Ltmp36-__aeabi_fdiv
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_fmul,"ax",%progbits
	.p2align	2
	.globl	__aeabi_fmul
	.type	__aeabi_fmul,%function
	.code	32
	.p2align	2
__aeabi_fmul:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5float1_6helper17h15d9ed6ca19e3b2fE
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_fmul:
.Ltmp37:
	.size	__aeabi_fmul, .Ltmp37-__aeabi_fmul
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_fneg,"ax",%progbits
	.p2align	2
	.globl	__aeabi_fneg
	.type	__aeabi_fneg,%function
	.code	32
	.p2align	2
__aeabi_fneg:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5float1_6helper17h5abe88d95dc7f34dE
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_fneg:
.Ltmp38:
	.size	__aeabi_fneg, .Ltmp38-__aeabi_fneg
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_frsub,"ax",%progbits
	.p2align	2
	.globl	__aeabi_frsub
	.type	__aeabi_frsub,%function
	.code	32
	.p2align	2
__aeabi_frsub:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5float1_6helper17h75c2614272b2125cE
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_frsub:
.Ltmp39:
	.size	__aeabi_frsub, .Ltmp39-__aeabi_frsub
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_fsub,"ax",%progbits
	.p2align	2
	.globl	__aeabi_fsub
	.type	__aeabi_fsub,%function
	.code	32
	.p2align	2
__aeabi_fsub:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5float1_6helper17h148819410e6e6fafE
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_fsub:
.Ltmp40:
	.size	__aeabi_fsub, .Ltmp40-__aeabi_fsub
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_i2d,"ax",%progbits
	.p2align	2
	.globl	__aeabi_i2d
	.type	__aeabi_i2d,%function
	.code	32
	.p2align	2
__aeabi_i2d:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5float1_6helper17h5c5cb33177985fb9E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_i2d:
.Ltmp41:
	.size	__aeabi_i2d, .Ltmp41-__aeabi_i2d
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_i2f,"ax",%progbits
	.p2align	2
	.globl	__aeabi_i2f
	.type	__aeabi_i2f,%function
	.code	32
	.p2align	2
__aeabi_i2f:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5float1_6helper17h3833d829ac4a4abaE
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_i2f:
.Ltmp42:
	.size	__aeabi_i2f, .Ltmp42-__aeabi_i2f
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
.Ltmp43:
	.size	__aeabi_idiv, .Ltmp43-__aeabi_idiv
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
.Ltmp44:
	.size	__aeabi_idiv0, .Ltmp44-__aeabi_idiv0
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
.Ltmp45:
	.size	__aeabi_idivmod, .Ltmp45-__aeabi_idivmod
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_l2d,"ax",%progbits
	.p2align	2
	.globl	__aeabi_l2d
	.type	__aeabi_l2d,%function
	.code	32
	.p2align	2
__aeabi_l2d:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5float1_6helper17h9239be0edde7ab10E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_l2d:
.Ltmp46:
	.size	__aeabi_l2d, .Ltmp46-__aeabi_l2d
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_l2f,"ax",%progbits
	.p2align	2
	.globl	__aeabi_l2f
	.type	__aeabi_l2f,%function
	.code	32
	.p2align	2
__aeabi_l2f:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5float1_6helper17hc818ce0d5f29e699E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_l2f:
.Ltmp47:
	.size	__aeabi_l2f, .Ltmp47-__aeabi_l2f
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_lasr,"ax",%progbits
	.p2align	2
	.globl	__aeabi_lasr
	.type	__aeabi_lasr,%function
	.code	32
	.p2align	2
__aeabi_lasr:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc4bits1_6helper17h1eb8db07ba636c68E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_lasr:
.Ltmp48:
	.size	__aeabi_lasr, .Ltmp48-__aeabi_lasr
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_lcmp,"ax",%progbits
	.p2align	2
	.globl	__aeabi_lcmp
	.type	__aeabi_lcmp,%function
	.code	32
	.p2align	2
__aeabi_lcmp:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc4bits1_6helper17h404823c2af7c83edE
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_lcmp:
.Ltmp49:
	.size	__aeabi_lcmp, .Ltmp49-__aeabi_lcmp
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_ldiv0,"ax",%progbits
	.p2align	2
	.globl	__aeabi_ldiv0
	.type	__aeabi_ldiv0,%function
	.code	32
	.p2align	2
__aeabi_ldiv0:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc8division14divide_by_zero17h15d022bc7f81324eE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end___aeabi_ldiv0:
.Ltmp50:
	.size	__aeabi_ldiv0, .Ltmp50-__aeabi_ldiv0
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_ldivmod,"ax",%progbits
	.p2align	2
	.globl	__aeabi_ldivmod
	.type	__aeabi_ldivmod,%function
	.code	32
	.p2align	2
__aeabi_ldivmod:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r0, r1, r2, r3, r12, lr}
	mov	r0, sp
	bl	_ZN7wacc_rt3arm4libc8division14replace_signed17h296b4cf1a82a9039E
	pop	{r0, r1, r2, r3, r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_ldivmod:
.Ltmp51:
	.size	__aeabi_ldivmod, .Ltmp51-__aeabi_ldivmod
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_llsl,"ax",%progbits
	.p2align	2
	.globl	__aeabi_llsl
	.type	__aeabi_llsl,%function
	.code	32
	.p2align	2
__aeabi_llsl:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc4bits1_6helper17h85575cbae256b57fE
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_llsl:
.Ltmp52:
	.size	__aeabi_llsl, .Ltmp52-__aeabi_llsl
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_llsr,"ax",%progbits
	.p2align	2
	.globl	__aeabi_llsr
	.type	__aeabi_llsr,%function
	.code	32
	.p2align	2
__aeabi_llsr:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc4bits1_6helper17h09965bfe13de1cf4E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_llsr:
.Ltmp53:
	.size	__aeabi_llsr, .Ltmp53-__aeabi_llsr
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_lmul,"ax",%progbits
	.p2align	2
	.globl	__aeabi_lmul
	.type	__aeabi_lmul,%function
	.code	32
	.p2align	2
__aeabi_lmul:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc4bits1_6helper17h78372c3b15e5db71E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_lmul:
.Ltmp54:
	.size	__aeabi_lmul, .Ltmp54-__aeabi_lmul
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
.Ltmp55:
	.size	__aeabi_memclr, .Ltmp55-__aeabi_memclr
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
.Ltmp56:
	.size	__aeabi_memclr4, .Ltmp56-__aeabi_memclr4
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
.Ltmp57:
	.size	__aeabi_memclr8, .Ltmp57-__aeabi_memclr8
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
.Ltmp58:
	.size	__aeabi_memcpy, .Ltmp58-__aeabi_memcpy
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
.Ltmp59:
	.size	__aeabi_memcpy4, .Ltmp59-__aeabi_memcpy4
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
.Ltmp60:
	.size	__aeabi_memcpy8, .Ltmp60-__aeabi_memcpy8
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
.Ltmp61:
	.size	__aeabi_memmove, .Ltmp61-__aeabi_memmove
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
.Ltmp62:
	.size	__aeabi_memmove4, .Ltmp62-__aeabi_memmove4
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
.Ltmp63:
	.size	__aeabi_memmove8, .Ltmp63-__aeabi_memmove8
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
.Ltmp64:
	.size	__aeabi_memset, .Ltmp64-__aeabi_memset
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
.Ltmp65:
	.size	__aeabi_memset4, .Ltmp65-__aeabi_memset4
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
.Ltmp66:
	.size	__aeabi_memset8, .Ltmp66-__aeabi_memset8
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_ui2d,"ax",%progbits
	.p2align	2
	.globl	__aeabi_ui2d
	.type	__aeabi_ui2d,%function
	.code	32
	.p2align	2
__aeabi_ui2d:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5float1_6helper17h8f38910073c0f057E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_ui2d:
.Ltmp67:
	.size	__aeabi_ui2d, .Ltmp67-__aeabi_ui2d
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_ui2f,"ax",%progbits
	.p2align	2
	.globl	__aeabi_ui2f
	.type	__aeabi_ui2f,%function
	.code	32
	.p2align	2
__aeabi_ui2f:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5float1_6helper17hf4ca75c1f61b057aE
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_ui2f:
.Ltmp68:
	.size	__aeabi_ui2f, .Ltmp68-__aeabi_ui2f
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
.Ltmp69:
	.size	__aeabi_uidiv, .Ltmp69-__aeabi_uidiv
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
.Ltmp70:
	.size	__aeabi_uidivmod, .Ltmp70-__aeabi_uidivmod
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_ul2d,"ax",%progbits
	.p2align	2
	.globl	__aeabi_ul2d
	.type	__aeabi_ul2d,%function
	.code	32
	.p2align	2
__aeabi_ul2d:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5float1_6helper17ha6355d5c6228c3faE
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_ul2d:
.Ltmp71:
	.size	__aeabi_ul2d, .Ltmp71-__aeabi_ul2d
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_ul2f,"ax",%progbits
	.p2align	2
	.globl	__aeabi_ul2f
	.type	__aeabi_ul2f,%function
	.code	32
	.p2align	2
__aeabi_ul2f:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5float1_6helper17h847bd3d5256c652dE
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_ul2f:
.Ltmp72:
	.size	__aeabi_ul2f, .Ltmp72-__aeabi_ul2f
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_ulcmp,"ax",%progbits
	.p2align	2
	.globl	__aeabi_ulcmp
	.type	__aeabi_ulcmp,%function
	.code	32
	.p2align	2
__aeabi_ulcmp:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc4bits1_6helper17hffb3ac0f29f56782E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_ulcmp:
.Ltmp73:
	.size	__aeabi_ulcmp, .Ltmp73-__aeabi_ulcmp
	.text

	.code	32
	.p2align	2
	.section	.text.__aeabi_uldivmod,"ax",%progbits
	.p2align	2
	.globl	__aeabi_uldivmod
	.type	__aeabi_uldivmod,%function
	.code	32
	.p2align	2
__aeabi_uldivmod:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r0, r1, r2, r3, r12, lr}
	mov	r0, sp
	bl	_ZN7wacc_rt3arm4libc8division16replace_unsigned17hc1d6c12cdfee09dcE
	pop	{r0, r1, r2, r3, r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___aeabi_uldivmod:
.Ltmp74:
	.size	__aeabi_uldivmod, .Ltmp74-__aeabi_uldivmod
	.text

	.code	32
	.p2align	2
	.section	.text.__ashldi3,"ax",%progbits
	.p2align	2
	.globl	__ashldi3
	.type	__ashldi3,%function
	.code	32
	.p2align	2
__ashldi3:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc4bits1_6helper17h85575cbae256b57fE
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___ashldi3:
.Ltmp75:
	.size	__ashldi3, .Ltmp75-__ashldi3
	.text

	.code	32
	.p2align	2
	.section	.text.__ashrdi3,"ax",%progbits
	.p2align	2
	.globl	__ashrdi3
	.type	__ashrdi3,%function
	.code	32
	.p2align	2
__ashrdi3:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc4bits1_6helper17h1eb8db07ba636c68E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___ashrdi3:
.Ltmp76:
	.size	__ashrdi3, .Ltmp76-__ashrdi3
	.text

	.code	32
	.p2align	2
	.section	.text.__assert_fail,"ax",%progbits
	.p2align	2
	.globl	__assert_fail
	.type	__assert_fail,%function
	.code	32
	.p2align	2
__assert_fail:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc7process13__assert_fail17h5e80618db7fc427aE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end___assert_fail:
.Ltmp77:
	.size	__assert_fail, .Ltmp77-__assert_fail
	.text

	.code	32
	.p2align	2
	.section	.text.__bswapdi2,"ax",%progbits
	.p2align	2
	.globl	__bswapdi2
	.type	__bswapdi2,%function
	.code	32
	.p2align	2
__bswapdi2:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc4bits1_6helper17hf326890d34137f1dE
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___bswapdi2:
.Ltmp78:
	.size	__bswapdi2, .Ltmp78-__bswapdi2
	.text

	.code	32
	.p2align	2
	.section	.text.__bswapsi2,"ax",%progbits
	.p2align	2
	.globl	__bswapsi2
	.type	__bswapsi2,%function
	.code	32
	.p2align	2
__bswapsi2:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc4bits1_6helper17h243fa81031e2af24E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___bswapsi2:
.Ltmp79:
	.size	__bswapsi2, .Ltmp79-__bswapsi2
	.text

	.code	32
	.p2align	2
	.section	.text.__clear_cache,"ax",%progbits
	.p2align	2
	.globl	__clear_cache
	.type	__clear_cache,%function
	.code	32
	.p2align	2
__clear_cache:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc7process13__clear_cache17h53df386d2df89403E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end___clear_cache:
.Ltmp80:
	.size	__clear_cache, .Ltmp80-__clear_cache
	.text

	.code	32
	.p2align	2
	.section	.text.__clrsbdi2,"ax",%progbits
	.p2align	2
	.globl	__clrsbdi2
	.type	__clrsbdi2,%function
	.code	32
	.p2align	2
__clrsbdi2:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc4bits1_6helper17hdf30afd3818a0179E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___clrsbdi2:
.Ltmp81:
	.size	__clrsbdi2, .Ltmp81-__clrsbdi2
	.text

	.code	32
	.p2align	2
	.section	.text.__clrsbsi2,"ax",%progbits
	.p2align	2
	.globl	__clrsbsi2
	.type	__clrsbsi2,%function
	.code	32
	.p2align	2
__clrsbsi2:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc4bits1_6helper17h065a6e74cb9d6014E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___clrsbsi2:
.Ltmp82:
	.size	__clrsbsi2, .Ltmp82-__clrsbsi2
	.text

	.code	32
	.p2align	2
	.section	.text.__clzdi2,"ax",%progbits
	.p2align	2
	.globl	__clzdi2
	.type	__clzdi2,%function
	.code	32
	.p2align	2
__clzdi2:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc4bits1_6helper17h91362a75b6f0ba01E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___clzdi2:
.Ltmp83:
	.size	__clzdi2, .Ltmp83-__clzdi2
	.text

	.code	32
	.p2align	2
	.section	.text.__clzsi2,"ax",%progbits
	.p2align	2
	.globl	__clzsi2
	.type	__clzsi2,%function
	.code	32
	.p2align	2
__clzsi2:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc4bits1_6helper17h1f20663e0e4b6f20E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___clzsi2:
.Ltmp84:
	.size	__clzsi2, .Ltmp84-__clzsi2
	.text

	.code	32
	.p2align	2
	.section	.text.__ctype_b_loc,"ax",%progbits
	.p2align	2
	.globl	__ctype_b_loc
	.type	__ctype_b_loc,%function
	.code	32
	.p2align	2
__ctype_b_loc:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5ctype1_6helper17h088c91e4c3f7d143E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___ctype_b_loc:
.Ltmp85:
	.size	__ctype_b_loc, .Ltmp85-__ctype_b_loc
	.text

	.code	32
	.p2align	2
	.section	.text.__ctype_tolower_loc,"ax",%progbits
	.p2align	2
	.globl	__ctype_tolower_loc
	.type	__ctype_tolower_loc,%function
	.code	32
	.p2align	2
__ctype_tolower_loc:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5ctype1_6helper17h4d0426ef99dcc7edE
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___ctype_tolower_loc:
.Ltmp86:
	.size	__ctype_tolower_loc, .Ltmp86-__ctype_tolower_loc
	.text

	.code	32
	.p2align	2
	.section	.text.__ctype_toupper_loc,"ax",%progbits
	.p2align	2
	.globl	__ctype_toupper_loc
	.type	__ctype_toupper_loc,%function
	.code	32
	.p2align	2
__ctype_toupper_loc:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5ctype1_6helper17h6ab6281cedfbf5c9E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___ctype_toupper_loc:
.Ltmp87:
	.size	__ctype_toupper_loc, .Ltmp87-__ctype_toupper_loc
	.text

	.code	32
	.p2align	2
	.section	.text.__ctzdi2,"ax",%progbits
	.p2align	2
	.globl	__ctzdi2
	.type	__ctzdi2,%function
	.code	32
	.p2align	2
__ctzdi2:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc4bits1_6helper17h5a3423796baa4eddE
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___ctzdi2:
.Ltmp88:
	.size	__ctzdi2, .Ltmp88-__ctzdi2
	.text

	.code	32
	.p2align	2
	.section	.text.__ctzsi2,"ax",%progbits
	.p2align	2
	.globl	__ctzsi2
	.type	__ctzsi2,%function
	.code	32
	.p2align	2
__ctzsi2:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc4bits1_6helper17hd792dbc16e76d3e4E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___ctzsi2:
.Ltmp89:
	.size	__ctzsi2, .Ltmp89-__ctzsi2
	.text

	.code	32
	.p2align	2
	.section	.text.__divdi3,"ax",%progbits
	.p2align	2
	.globl	__divdi3
	.type	__divdi3,%function
	.code	32
	.p2align	2
__divdi3:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc8division1_6helper17h731d39e461a123f0E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___divdi3:
.Ltmp90:
	.size	__divdi3, .Ltmp90-__divdi3
	.text

	.code	32
	.p2align	2
	.section	.text.__divsi3,"ax",%progbits
	.p2align	2
	.globl	__divsi3
	.type	__divsi3,%function
	.code	32
	.p2align	2
__divsi3:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc8division6signed17he6863a8566cb574cE
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___divsi3:
.Ltmp91:
	.size	__divsi3, .Ltmp91-__divsi3
	.text

	.code	32
	.p2align	2
	.section	.text.__errno_location,"ax",%progbits
	.p2align	2
	.globl	__errno_location
	.type	__errno_location,%function
	.code	32
	.p2align	2
__errno_location:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5errno1_6helper17h822b718ef61e4be8E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___errno_location:
.Ltmp92:
	.size	__errno_location, .Ltmp92-__errno_location
	.text

	.code	32
	.p2align	2
	.section	.text.__ffsdi2,"ax",%progbits
	.p2align	2
	.globl	__ffsdi2
	.type	__ffsdi2,%function
	.code	32
	.p2align	2
__ffsdi2:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc4bits1_6helper17hcdb64d7670be8760E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___ffsdi2:
.Ltmp93:
	.size	__ffsdi2, .Ltmp93-__ffsdi2
	.text

	.code	32
	.p2align	2
	.section	.text.__ffssi2,"ax",%progbits
	.p2align	2
	.globl	__ffssi2
	.type	__ffssi2,%function
	.code	32
	.p2align	2
__ffssi2:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc4bits1_6helper17h2adb42e7014791d9E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___ffssi2:
.Ltmp94:
	.size	__ffssi2, .Ltmp94-__ffssi2
	.text

	.code	32
	.p2align	2
	.section	.text.__getdelim,"ax",%progbits
	.p2align	2
	.globl	__getdelim
	.type	__getdelim,%function
	.code	32
	.p2align	2
__getdelim:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc5input8getdelim17h7190c1b947941366E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end___getdelim:
.Ltmp95:
	.size	__getdelim, .Ltmp95-__getdelim
	.text

	.code	32
	.p2align	2
	.section	.text.__hard_atof,"ax",%progbits
	.p2align	2
	.globl	__hard_atof
	.type	__hard_atof,%function
	.code	32
	.p2align	2
__hard_atof:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	.inst	0xe1a00000
	bl	_ZN7wacc_rt3arm4libc7numbers4atof17h48daaae71d239e05E
	.inst	0xec410b10
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end___hard_atof:
.Ltmp96:
	.size	__hard_atof, .Ltmp96-__hard_atof
	.text

	.code	32
	.p2align	2
	.section	.text.__hard_fabs,"ax",%progbits
	.p2align	2
	.globl	__hard_fabs
	.type	__hard_fabs,%function
	.code	32
	.p2align	2
__hard_fabs:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	.inst	0xec510b10
	bl	_ZN7wacc_rt3arm4libc4math4fabs17h78025cb8c6c7f414E
	.inst	0xec410b10
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end___hard_fabs:
.Ltmp97:
	.size	__hard_fabs, .Ltmp97-__hard_fabs
	.text

	.code	32
	.p2align	2
	.section	.text.__hard_fabsf,"ax",%progbits
	.p2align	2
	.globl	__hard_fabsf
	.type	__hard_fabsf,%function
	.code	32
	.p2align	2
__hard_fabsf:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	.inst	0xee100a10
	bl	_ZN7wacc_rt3arm4libc4math5fabsf17h87fdd72481ebb14aE
	.inst	0xee000a10
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end___hard_fabsf:
.Ltmp98:
	.size	__hard_fabsf, .Ltmp98-__hard_fabsf
	.text

	.code	32
	.p2align	2
	.section	.text.__hard_sqrt,"ax",%progbits
	.p2align	2
	.globl	__hard_sqrt
	.type	__hard_sqrt,%function
	.code	32
	.p2align	2
__hard_sqrt:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	.inst	0xec510b10
	bl	_ZN7wacc_rt3arm4libc4math4sqrt17hea4b3ff1e9addaacE
	.inst	0xec410b10
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end___hard_sqrt:
.Ltmp99:
	.size	__hard_sqrt, .Ltmp99-__hard_sqrt
	.text

	.code	32
	.p2align	2
	.section	.text.__hard_sqrtf,"ax",%progbits
	.p2align	2
	.globl	__hard_sqrtf
	.type	__hard_sqrtf,%function
	.code	32
	.p2align	2
__hard_sqrtf:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	.inst	0xee100a10
	bl	_ZN7wacc_rt3arm4libc4math5sqrtf17hcc484d22b8213ef0E
	.inst	0xee000a10
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end___hard_sqrtf:
.Ltmp100:
	.size	__hard_sqrtf, .Ltmp100-__hard_sqrtf
	.text

	.code	32
	.p2align	2
	.section	.text.__hard_strtod,"ax",%progbits
	.p2align	2
	.globl	__hard_strtod
	.type	__hard_strtod,%function
	.code	32
	.p2align	2
__hard_strtod:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	.inst	0xe1a00000
	bl	_ZN7wacc_rt3arm4libc7numbers6strtod17h3841f08b216688e6E
	.inst	0xec410b10
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end___hard_strtod:
.Ltmp101:
	.size	__hard_strtod, .Ltmp101-__hard_strtod
	.text

	.code	32
	.p2align	2
	.section	.text.__hard_strtof,"ax",%progbits
	.p2align	2
	.globl	__hard_strtof
	.type	__hard_strtof,%function
	.code	32
	.p2align	2
__hard_strtof:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	.inst	0xe1a00000
	bl	_ZN7wacc_rt3arm4libc7numbers6strtof17h5e5eaf1220d46b24E
	.inst	0xee000a10
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end___hard_strtof:
.Ltmp102:
	.size	__hard_strtof, .Ltmp102-__hard_strtof
	.text

	.code	32
	.p2align	2
	.section	.text.__hard_strtold,"ax",%progbits
	.p2align	2
	.globl	__hard_strtold
	.type	__hard_strtold,%function
	.code	32
	.p2align	2
__hard_strtold:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	.inst	0xe1a00000
	bl	_ZN7wacc_rt3arm4libc7numbers6strtod17h3841f08b216688e6E
	.inst	0xec410b10
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end___hard_strtold:
.Ltmp103:
	.size	__hard_strtold, .Ltmp103-__hard_strtold
	.text

	.code	32
	.p2align	2
	.section	.text.__isoc23_fscanf,"ax",%progbits
	.p2align	2
	.globl	__isoc23_fscanf
	.type	__isoc23_fscanf,%function
	.code	32
	.p2align	2
__isoc23_fscanf:
	mov	r12, sp
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	push	{r0, r1, r2, r3, r12, lr}
	mov	r0, sp
	bl	_ZN7wacc_rt3arm4libc5input10c23_fscanf17h8e8997dc7c583529E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end___isoc23_fscanf:
.Ltmp104:
	.size	__isoc23_fscanf, .Ltmp104-__isoc23_fscanf
	.text

	.code	32
	.p2align	2
	.section	.text.__isoc23_scanf,"ax",%progbits
	.p2align	2
	.globl	__isoc23_scanf
	.type	__isoc23_scanf,%function
	.code	32
	.p2align	2
__isoc23_scanf:
	mov	r12, sp
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	push	{r0, r1, r2, r3, r12, lr}
	mov	r0, sp
	bl	_ZN7wacc_rt3arm4libc5input9c23_scanf17h53e09f533390ebb3E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end___isoc23_scanf:
.Ltmp105:
	.size	__isoc23_scanf, .Ltmp105-__isoc23_scanf
	.text

	.code	32
	.p2align	2
	.section	.text.__isoc23_sscanf,"ax",%progbits
	.p2align	2
	.globl	__isoc23_sscanf
	.type	__isoc23_sscanf,%function
	.code	32
	.p2align	2
__isoc23_sscanf:
	mov	r12, sp
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	push	{r0, r1, r2, r3, r12, lr}
	mov	r0, sp
	bl	_ZN7wacc_rt3arm4libc5input10c23_sscanf17h755983083fa1d290E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end___isoc23_sscanf:
.Ltmp106:
	.size	__isoc23_sscanf, .Ltmp106-__isoc23_sscanf
	.text

	.code	32
	.p2align	2
	.section	.text.__isoc23_strtoimax,"ax",%progbits
	.p2align	2
	.globl	__isoc23_strtoimax
	.type	__isoc23_strtoimax,%function
	.code	32
	.p2align	2
__isoc23_strtoimax:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc7numbers1_3c2317h0febdfca41e8296cE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end___isoc23_strtoimax:
.Ltmp107:
	.size	__isoc23_strtoimax, .Ltmp107-__isoc23_strtoimax
	.text

	.code	32
	.p2align	2
	.section	.text.__isoc23_strtol,"ax",%progbits
	.p2align	2
	.globl	__isoc23_strtol
	.type	__isoc23_strtol,%function
	.code	32
	.p2align	2
__isoc23_strtol:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc7numbers1_3c2317hdf3744f583ba89e0E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end___isoc23_strtol:
.Ltmp108:
	.size	__isoc23_strtol, .Ltmp108-__isoc23_strtol
	.text

	.code	32
	.p2align	2
	.section	.text.__isoc23_strtoll,"ax",%progbits
	.p2align	2
	.globl	__isoc23_strtoll
	.type	__isoc23_strtoll,%function
	.code	32
	.p2align	2
__isoc23_strtoll:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc7numbers1_3c2317h0febdfca41e8296cE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end___isoc23_strtoll:
.Ltmp109:
	.size	__isoc23_strtoll, .Ltmp109-__isoc23_strtoll
	.text

	.code	32
	.p2align	2
	.section	.text.__isoc23_strtoul,"ax",%progbits
	.p2align	2
	.globl	__isoc23_strtoul
	.type	__isoc23_strtoul,%function
	.code	32
	.p2align	2
__isoc23_strtoul:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc7numbers1_3c2317h22607a155a7af407E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end___isoc23_strtoul:
.Ltmp110:
	.size	__isoc23_strtoul, .Ltmp110-__isoc23_strtoul
	.text

	.code	32
	.p2align	2
	.section	.text.__isoc23_strtoull,"ax",%progbits
	.p2align	2
	.globl	__isoc23_strtoull
	.type	__isoc23_strtoull,%function
	.code	32
	.p2align	2
__isoc23_strtoull:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc7numbers1_3c2317h382c5eb0785ae4beE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end___isoc23_strtoull:
.Ltmp111:
	.size	__isoc23_strtoull, .Ltmp111-__isoc23_strtoull
	.text

	.code	32
	.p2align	2
	.section	.text.__isoc23_strtoumax,"ax",%progbits
	.p2align	2
	.globl	__isoc23_strtoumax
	.type	__isoc23_strtoumax,%function
	.code	32
	.p2align	2
__isoc23_strtoumax:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc7numbers1_3c2317h382c5eb0785ae4beE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end___isoc23_strtoumax:
.Ltmp112:
	.size	__isoc23_strtoumax, .Ltmp112-__isoc23_strtoumax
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
.Ltmp113:
	.size	__isoc99_fscanf, .Ltmp113-__isoc99_fscanf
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
.Ltmp114:
	.size	__isoc99_scanf, .Ltmp114-__isoc99_scanf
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
.Ltmp115:
	.size	__isoc99_sscanf, .Ltmp115-__isoc99_sscanf
	.text

	.code	32
	.p2align	2
	.section	.text.__lshrdi3,"ax",%progbits
	.p2align	2
	.globl	__lshrdi3
	.type	__lshrdi3,%function
	.code	32
	.p2align	2
__lshrdi3:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc4bits1_6helper17h09965bfe13de1cf4E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___lshrdi3:
.Ltmp116:
	.size	__lshrdi3, .Ltmp116-__lshrdi3
	.text

	.code	32
	.p2align	2
	.section	.text.__moddi3,"ax",%progbits
	.p2align	2
	.globl	__moddi3
	.type	__moddi3,%function
	.code	32
	.p2align	2
__moddi3:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc8division1_6helper17hdf260b9103571b7fE
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___moddi3:
.Ltmp117:
	.size	__moddi3, .Ltmp117-__moddi3
	.text

	.code	32
	.p2align	2
	.section	.text.__modsi3,"ax",%progbits
	.p2align	2
	.globl	__modsi3
	.type	__modsi3,%function
	.code	32
	.p2align	2
__modsi3:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc8division1_6helper17h2a447c6ae45130c0E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___modsi3:
.Ltmp118:
	.size	__modsi3, .Ltmp118-__modsi3
	.text

	.code	32
	.p2align	2
	.section	.text.__muldi3,"ax",%progbits
	.p2align	2
	.globl	__muldi3
	.type	__muldi3,%function
	.code	32
	.p2align	2
__muldi3:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc4bits1_6helper17h78372c3b15e5db71E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___muldi3:
.Ltmp119:
	.size	__muldi3, .Ltmp119-__muldi3
	.text

	.code	32
	.p2align	2
	.section	.text.__paritydi2,"ax",%progbits
	.p2align	2
	.globl	__paritydi2
	.type	__paritydi2,%function
	.code	32
	.p2align	2
__paritydi2:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc4bits1_6helper17hb0c2ebbfdf33e951E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___paritydi2:
.Ltmp120:
	.size	__paritydi2, .Ltmp120-__paritydi2
	.text

	.code	32
	.p2align	2
	.section	.text.__paritysi2,"ax",%progbits
	.p2align	2
	.globl	__paritysi2
	.type	__paritysi2,%function
	.code	32
	.p2align	2
__paritysi2:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc4bits1_6helper17h9d1a52001e5bac4dE
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___paritysi2:
.Ltmp121:
	.size	__paritysi2, .Ltmp121-__paritysi2
	.text

	.code	32
	.p2align	2
	.section	.text.__popcountdi2,"ax",%progbits
	.p2align	2
	.globl	__popcountdi2
	.type	__popcountdi2,%function
	.code	32
	.p2align	2
__popcountdi2:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc4bits1_6helper17h457752bdfb83cd55E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___popcountdi2:
.Ltmp122:
	.size	__popcountdi2, .Ltmp122-__popcountdi2
	.text

	.code	32
	.p2align	2
	.section	.text.__popcountsi2,"ax",%progbits
	.p2align	2
	.globl	__popcountsi2
	.type	__popcountsi2,%function
	.code	32
	.p2align	2
__popcountsi2:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc4bits1_6helper17h72f02254cd31d064E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___popcountsi2:
.Ltmp123:
	.size	__popcountsi2, .Ltmp123-__popcountsi2
	.text

	.code	32
	.p2align	2
	.section	.text.__strtok_r,"ax",%progbits
	.p2align	2
	.globl	__strtok_r
	.type	__strtok_r,%function
	.code	32
	.p2align	2
__strtok_r:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6string8strtok_r17h23ea922f01ab59ecE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end___strtok_r:
.Ltmp124:
	.size	__strtok_r, .Ltmp124-__strtok_r
	.text

	.code	32
	.p2align	2
	.section	.text.__time64,"ax",%progbits
	.p2align	2
	.globl	__time64
	.type	__time64,%function
	.code	32
	.p2align	2
__time64:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc4time8__time6417hebfc5fe573221281E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end___time64:
.Ltmp125:
	.size	__time64, .Ltmp125-__time64
	.text

	.code	32
	.p2align	2
	.section	.text.__udivdi3,"ax",%progbits
	.p2align	2
	.globl	__udivdi3
	.type	__udivdi3,%function
	.code	32
	.p2align	2
__udivdi3:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc8division1_6helper17hd09d7d2ad533d2a7E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___udivdi3:
.Ltmp126:
	.size	__udivdi3, .Ltmp126-__udivdi3
	.text

	.code	32
	.p2align	2
	.section	.text.__udivsi3,"ax",%progbits
	.p2align	2
	.globl	__udivsi3
	.type	__udivsi3,%function
	.code	32
	.p2align	2
__udivsi3:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc8division8unsigned17h34c0b01384671371E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___udivsi3:
.Ltmp127:
	.size	__udivsi3, .Ltmp127-__udivsi3
	.text

	.code	32
	.p2align	2
	.section	.text.__umoddi3,"ax",%progbits
	.p2align	2
	.globl	__umoddi3
	.type	__umoddi3,%function
	.code	32
	.p2align	2
__umoddi3:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc8division1_6helper17he64c8d9637882d53E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___umoddi3:
.Ltmp128:
	.size	__umoddi3, .Ltmp128-__umoddi3
	.text

	.code	32
	.p2align	2
	.section	.text.__umodsi3,"ax",%progbits
	.p2align	2
	.globl	__umodsi3
	.type	__umodsi3,%function
	.code	32
	.p2align	2
__umodsi3:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc8division1_6helper17h81449da7766da4a3E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end___umodsi3:
.Ltmp129:
	.size	__umodsi3, .Ltmp129-__umodsi3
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
.Ltmp130:
	.size	__wacc_bad_char, .Ltmp130-__wacc_bad_char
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
.Ltmp131:
	.size	__wacc_bad_index, .Ltmp131-__wacc_bad_index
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
.Ltmp132:
	.size	__wacc_divide_by_zero, .Ltmp132-__wacc_divide_by_zero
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
.Ltmp133:
	.size	__wacc_null_pair, .Ltmp133-__wacc_null_pair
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
.Ltmp134:
	.size	__wacc_old_bad_index, .Ltmp134-__wacc_old_bad_index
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
.Ltmp135:
	.size	__wacc_old_divide_by_zero, .Ltmp135-__wacc_old_divide_by_zero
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
.Ltmp136:
	.size	__wacc_old_null_pair, .Ltmp136-__wacc_old_null_pair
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
.Ltmp137:
	.size	__wacc_old_overflow, .Ltmp137-__wacc_old_overflow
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
.Ltmp138:
	.size	__wacc_overflow, .Ltmp138-__wacc_overflow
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
.Ltmp139:
	.size	_exit, .Ltmp139-_exit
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
.Ltmp140:
	.size	_start, .Ltmp140-_start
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
.Ltmp141:
	.size	abort, .Ltmp141-abort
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
.Ltmp142:
	.size	abs, .Ltmp142-abs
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
.Ltmp143:
	.size	atexit, .Ltmp143-atexit
	.text

	.code	32
	.p2align	2
	.section	.text.atof,"ax",%progbits
	.p2align	2
	.globl	atof
	.type	atof,%function
	.code	32
	.p2align	2
atof:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc7numbers4atof17h48daaae71d239e05E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_atof:
.Ltmp144:
	.size	atof, .Ltmp144-atof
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
	bl	_ZN7wacc_rt3arm4libc7numbers4atoi17h2d20a7e4529c5693E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_atoi:
.Ltmp145:
	.size	atoi, .Ltmp145-atoi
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
	bl	_ZN7wacc_rt3arm4libc7numbers4atoi17h2d20a7e4529c5693E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_atol:
.Ltmp146:
	.size	atol, .Ltmp146-atol
	.text

	.code	32
	.p2align	2
	.section	.text.atoll,"ax",%progbits
	.p2align	2
	.globl	atoll
	.type	atoll,%function
	.code	32
	.p2align	2
atoll:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc7numbers5atoll17h673efff8c7d227c5E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_atoll:
.Ltmp147:
	.size	atoll, .Ltmp147-atoll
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
.Ltmp148:
	.size	bcmp, .Ltmp148-bcmp
	.text

	.code	32
	.p2align	2
	.section	.text.bsearch,"ax",%progbits
	.p2align	2
	.globl	bsearch
	.type	bsearch,%function
	.code	32
	.p2align	2
bsearch:
	ldr	r12, [sp]
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc6search7bsearch17hdf28c3de3e7acca5E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_bsearch:
.Ltmp149:
	.size	bsearch, .Ltmp149-bsearch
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
.Ltmp150:
	.size	calloc, .Ltmp150-calloc
	.text

	.code	32
	.p2align	2
	.section	.text.clock,"ax",%progbits
	.p2align	2
	.globl	clock
	.type	clock,%function
	.code	32
	.p2align	2
clock:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc4time5clock17h23027aaa043835f0E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_clock:
.Ltmp151:
	.size	clock, .Ltmp151-clock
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
.Ltmp152:
	.size	exit, .Ltmp152-exit
	.text

	.code	32
	.p2align	2
	.section	.text.fabs,"ax",%progbits
	.p2align	2
	.globl	fabs
	.type	fabs,%function
	.code	32
	.p2align	2
fabs:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc4math4fabs17h78025cb8c6c7f414E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_fabs:
.Ltmp153:
	.size	fabs, .Ltmp153-fabs
	.text

	.code	32
	.p2align	2
	.section	.text.fabsf,"ax",%progbits
	.p2align	2
	.globl	fabsf
	.type	fabsf,%function
	.code	32
	.p2align	2
fabsf:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc4math5fabsf17h87fdd72481ebb14aE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_fabsf:
.Ltmp154:
	.size	fabsf, .Ltmp154-fabsf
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
.Ltmp155:
	.size	fflush, .Ltmp155-fflush
	.text

	.code	32
	.p2align	2
	.section	.text.ffs,"ax",%progbits
	.p2align	2
	.globl	ffs
	.type	ffs,%function
	.code	32
	.p2align	2
ffs:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc4bits1_6helper17h2adb42e7014791d9E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end_ffs:
.Ltmp156:
	.size	ffs, .Ltmp156-ffs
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
.Ltmp157:
	.size	fgetc, .Ltmp157-fgetc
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
.Ltmp158:
	.size	fgets, .Ltmp158-fgets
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
.Ltmp159:
	.size	fprintf, .Ltmp159-fprintf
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
.Ltmp160:
	.size	fputc, .Ltmp160-fputc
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
.Ltmp161:
	.size	fputs, .Ltmp161-fputs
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
.Ltmp162:
	.size	free, .Ltmp162-free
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
.Ltmp163:
	.size	fscanf, .Ltmp163-fscanf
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
.Ltmp164:
	.size	fwrite, .Ltmp164-fwrite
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
.Ltmp165:
	.size	getc, .Ltmp165-getc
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
.Ltmp166:
	.size	getchar, .Ltmp166-getchar
	.text

	.code	32
	.p2align	2
	.section	.text.getdelim,"ax",%progbits
	.p2align	2
	.globl	getdelim
	.type	getdelim,%function
	.code	32
	.p2align	2
getdelim:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc5input8getdelim17h7190c1b947941366E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_getdelim:
.Ltmp167:
	.size	getdelim, .Ltmp167-getdelim
	.text

	.code	32
	.p2align	2
	.section	.text.getline,"ax",%progbits
	.p2align	2
	.globl	getline
	.type	getline,%function
	.code	32
	.p2align	2
getline:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc5input7getline17hebb0066c4d7ce08cE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_getline:
.Ltmp168:
	.size	getline, .Ltmp168-getline
	.text

	.code	32
	.p2align	2
	.section	.text.isalnum,"ax",%progbits
	.p2align	2
	.globl	isalnum
	.type	isalnum,%function
	.code	32
	.p2align	2
isalnum:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5ctype1_6helper17ha42f335e13006957E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end_isalnum:
.Ltmp169:
	.size	isalnum, .Ltmp169-isalnum
	.text

	.code	32
	.p2align	2
	.section	.text.isalpha,"ax",%progbits
	.p2align	2
	.globl	isalpha
	.type	isalpha,%function
	.code	32
	.p2align	2
isalpha:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5ctype1_6helper17h3bbabb3e749d41e2E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end_isalpha:
.Ltmp170:
	.size	isalpha, .Ltmp170-isalpha
	.text

	.code	32
	.p2align	2
	.section	.text.isascii,"ax",%progbits
	.p2align	2
	.globl	isascii
	.type	isascii,%function
	.code	32
	.p2align	2
isascii:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5ctype1_6helper17h2b0da9ed5c4a7f85E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end_isascii:
.Ltmp171:
	.size	isascii, .Ltmp171-isascii
	.text

	.code	32
	.p2align	2
	.section	.text.isblank,"ax",%progbits
	.p2align	2
	.globl	isblank
	.type	isblank,%function
	.code	32
	.p2align	2
isblank:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5ctype1_6helper17h21b19094905afdddE
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end_isblank:
.Ltmp172:
	.size	isblank, .Ltmp172-isblank
	.text

	.code	32
	.p2align	2
	.section	.text.iscntrl,"ax",%progbits
	.p2align	2
	.globl	iscntrl
	.type	iscntrl,%function
	.code	32
	.p2align	2
iscntrl:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5ctype1_6helper17h91f6fc3c974de1b9E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end_iscntrl:
.Ltmp173:
	.size	iscntrl, .Ltmp173-iscntrl
	.text

	.code	32
	.p2align	2
	.section	.text.isdigit,"ax",%progbits
	.p2align	2
	.globl	isdigit
	.type	isdigit,%function
	.code	32
	.p2align	2
isdigit:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5ctype1_6helper17haa630d11c0072dbdE
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end_isdigit:
.Ltmp174:
	.size	isdigit, .Ltmp174-isdigit
	.text

	.code	32
	.p2align	2
	.section	.text.isgraph,"ax",%progbits
	.p2align	2
	.globl	isgraph
	.type	isgraph,%function
	.code	32
	.p2align	2
isgraph:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5ctype1_6helper17h70e6c6826aad5ce8E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end_isgraph:
.Ltmp175:
	.size	isgraph, .Ltmp175-isgraph
	.text

	.code	32
	.p2align	2
	.section	.text.islower,"ax",%progbits
	.p2align	2
	.globl	islower
	.type	islower,%function
	.code	32
	.p2align	2
islower:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5ctype1_6helper17h6191fa0d2774aae2E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end_islower:
.Ltmp176:
	.size	islower, .Ltmp176-islower
	.text

	.code	32
	.p2align	2
	.section	.text.isprint,"ax",%progbits
	.p2align	2
	.globl	isprint
	.type	isprint,%function
	.code	32
	.p2align	2
isprint:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5ctype1_6helper17h37adfed8ff92fad7E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end_isprint:
.Ltmp177:
	.size	isprint, .Ltmp177-isprint
	.text

	.code	32
	.p2align	2
	.section	.text.ispunct,"ax",%progbits
	.p2align	2
	.globl	ispunct
	.type	ispunct,%function
	.code	32
	.p2align	2
ispunct:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5ctype1_6helper17h758753f2bdea6ec0E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end_ispunct:
.Ltmp178:
	.size	ispunct, .Ltmp178-ispunct
	.text

	.code	32
	.p2align	2
	.section	.text.isspace,"ax",%progbits
	.p2align	2
	.globl	isspace
	.type	isspace,%function
	.code	32
	.p2align	2
isspace:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5ctype1_6helper17h9631b8ef4ed09f48E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end_isspace:
.Ltmp179:
	.size	isspace, .Ltmp179-isspace
	.text

	.code	32
	.p2align	2
	.section	.text.isupper,"ax",%progbits
	.p2align	2
	.globl	isupper
	.type	isupper,%function
	.code	32
	.p2align	2
isupper:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5ctype1_6helper17hd746c8095e3d0d42E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end_isupper:
.Ltmp180:
	.size	isupper, .Ltmp180-isupper
	.text

	.code	32
	.p2align	2
	.section	.text.isxdigit,"ax",%progbits
	.p2align	2
	.globl	isxdigit
	.type	isxdigit,%function
	.code	32
	.p2align	2
isxdigit:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5ctype1_6helper17heb0ca9e85ff890fcE
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end_isxdigit:
.Ltmp181:
	.size	isxdigit, .Ltmp181-isxdigit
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
.Ltmp182:
	.size	labs, .Ltmp182-labs
	.text

	.code	32
	.p2align	2
	.section	.text.llabs,"ax",%progbits
	.p2align	2
	.globl	llabs
	.type	llabs,%function
	.code	32
	.p2align	2
llabs:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6stdlib5llabs17h6301ac0cf885e6deE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_llabs:
.Ltmp183:
	.size	llabs, .Ltmp183-llabs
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
.Ltmp184:
	.size	malloc, .Ltmp184-malloc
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
.Ltmp185:
	.size	memchr, .Ltmp185-memchr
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
.Ltmp186:
	.size	memcmp, .Ltmp186-memcmp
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
.Ltmp187:
	.size	memcpy, .Ltmp187-memcpy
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
.Ltmp188:
	.size	memmove, .Ltmp188-memmove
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
.Ltmp189:
	.size	memset, .Ltmp189-memset
	.text

	.code	32
	.p2align	2
	.section	.text.perror,"ax",%progbits
	.p2align	2
	.globl	perror
	.type	perror,%function
	.code	32
	.p2align	2
perror:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc5errno6perror17h9823d8cc1ad9371cE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_perror:
.Ltmp190:
	.size	perror, .Ltmp190-perror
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
.Ltmp191:
	.size	printf, .Ltmp191-printf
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
.Ltmp192:
	.size	putc, .Ltmp192-putc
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
.Ltmp193:
	.size	putchar, .Ltmp193-putchar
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
.Ltmp194:
	.size	puts, .Ltmp194-puts
	.text

	.code	32
	.p2align	2
	.section	.text.qsort,"ax",%progbits
	.p2align	2
	.globl	qsort
	.type	qsort,%function
	.code	32
	.p2align	2
qsort:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6search5qsort17h8ee8414c836d5b06E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_qsort:
.Ltmp195:
	.size	qsort, .Ltmp195-qsort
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
.Ltmp196:
	.size	raise, .Ltmp196-raise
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
.Ltmp197:
	.size	rand, .Ltmp197-rand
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
.Ltmp198:
	.size	read, .Ltmp198-read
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
.Ltmp199:
	.size	realloc, .Ltmp199-realloc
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
.Ltmp200:
	.size	scanf, .Ltmp200-scanf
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
.Ltmp201:
	.size	setbuf, .Ltmp201-setbuf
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
.Ltmp202:
	.size	setvbuf, .Ltmp202-setvbuf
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
.Ltmp203:
	.size	snprintf, .Ltmp203-snprintf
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
.Ltmp204:
	.size	sprintf, .Ltmp204-sprintf
	.text

	.code	32
	.p2align	2
	.section	.text.sqrt,"ax",%progbits
	.p2align	2
	.globl	sqrt
	.type	sqrt,%function
	.code	32
	.p2align	2
sqrt:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc4math4sqrt17hea4b3ff1e9addaacE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_sqrt:
.Ltmp205:
	.size	sqrt, .Ltmp205-sqrt
	.text

	.code	32
	.p2align	2
	.section	.text.sqrtf,"ax",%progbits
	.p2align	2
	.globl	sqrtf
	.type	sqrtf,%function
	.code	32
	.p2align	2
sqrtf:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc4math5sqrtf17hcc484d22b8213ef0E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_sqrtf:
.Ltmp206:
	.size	sqrtf, .Ltmp206-sqrtf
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
.Ltmp207:
	.size	srand, .Ltmp207-srand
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
.Ltmp208:
	.size	sscanf, .Ltmp208-sscanf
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
.Ltmp209:
	.size	stpcpy, .Ltmp209-stpcpy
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
.Ltmp210:
	.size	strcat, .Ltmp210-strcat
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
.Ltmp211:
	.size	strchr, .Ltmp211-strchr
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
.Ltmp212:
	.size	strcmp, .Ltmp212-strcmp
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
.Ltmp213:
	.size	strcpy, .Ltmp213-strcpy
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
.Ltmp214:
	.size	strcspn, .Ltmp214-strcspn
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
.Ltmp215:
	.size	strdup, .Ltmp215-strdup
	.text

	.code	32
	.p2align	2
	.section	.text.strerror,"ax",%progbits
	.p2align	2
	.globl	strerror
	.type	strerror,%function
	.code	32
	.p2align	2
strerror:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc5errno8strerror17h32eb461d6b79596aE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_strerror:
.Ltmp216:
	.size	strerror, .Ltmp216-strerror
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
.Ltmp217:
	.size	strlen, .Ltmp217-strlen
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
.Ltmp218:
	.size	strncat, .Ltmp218-strncat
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
.Ltmp219:
	.size	strncmp, .Ltmp219-strncmp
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
.Ltmp220:
	.size	strncpy, .Ltmp220-strncpy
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
.Ltmp221:
	.size	strndup, .Ltmp221-strndup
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
.Ltmp222:
	.size	strnlen, .Ltmp222-strnlen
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
.Ltmp223:
	.size	strrchr, .Ltmp223-strrchr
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
.Ltmp224:
	.size	strspn, .Ltmp224-strspn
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
.Ltmp225:
	.size	strstr, .Ltmp225-strstr
	.text

	.code	32
	.p2align	2
	.section	.text.strtod,"ax",%progbits
	.p2align	2
	.globl	strtod
	.type	strtod,%function
	.code	32
	.p2align	2
strtod:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc7numbers6strtod17h3841f08b216688e6E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_strtod:
.Ltmp226:
	.size	strtod, .Ltmp226-strtod
	.text

	.code	32
	.p2align	2
	.section	.text.strtof,"ax",%progbits
	.p2align	2
	.globl	strtof
	.type	strtof,%function
	.code	32
	.p2align	2
strtof:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc7numbers6strtof17h5e5eaf1220d46b24E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_strtof:
.Ltmp227:
	.size	strtof, .Ltmp227-strtof
	.text

	.code	32
	.p2align	2
	.section	.text.strtoimax,"ax",%progbits
	.p2align	2
	.globl	strtoimax
	.type	strtoimax,%function
	.code	32
	.p2align	2
strtoimax:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc7numbers1_3c9917h03816f062d29f79dE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_strtoimax:
.Ltmp228:
	.size	strtoimax, .Ltmp228-strtoimax
	.text

	.code	32
	.p2align	2
	.section	.text.strtok,"ax",%progbits
	.p2align	2
	.globl	strtok
	.type	strtok,%function
	.code	32
	.p2align	2
strtok:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6string6strtok17h18ffe2027d2c7ab3E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_strtok:
.Ltmp229:
	.size	strtok, .Ltmp229-strtok
	.text

	.code	32
	.p2align	2
	.section	.text.strtok_r,"ax",%progbits
	.p2align	2
	.globl	strtok_r
	.type	strtok_r,%function
	.code	32
	.p2align	2
strtok_r:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc6string8strtok_r17h23ea922f01ab59ecE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_strtok_r:
.Ltmp230:
	.size	strtok_r, .Ltmp230-strtok_r
	.text

	.code	32
	.p2align	2
	.section	.text.strtol,"ax",%progbits
	.p2align	2
	.globl	strtol
	.type	strtol,%function
	.code	32
	.p2align	2
strtol:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc7numbers1_3c9917hc806eae461593704E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_strtol:
.Ltmp231:
	.size	strtol, .Ltmp231-strtol
	.text

	.code	32
	.p2align	2
	.section	.text.strtold,"ax",%progbits
	.p2align	2
	.globl	strtold
	.type	strtold,%function
	.code	32
	.p2align	2
strtold:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc7numbers6strtod17h3841f08b216688e6E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_strtold:
.Ltmp232:
	.size	strtold, .Ltmp232-strtold
	.text

	.code	32
	.p2align	2
	.section	.text.strtoll,"ax",%progbits
	.p2align	2
	.globl	strtoll
	.type	strtoll,%function
	.code	32
	.p2align	2
strtoll:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc7numbers1_3c9917h03816f062d29f79dE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_strtoll:
.Ltmp233:
	.size	strtoll, .Ltmp233-strtoll
	.text

	.code	32
	.p2align	2
	.section	.text.strtoul,"ax",%progbits
	.p2align	2
	.globl	strtoul
	.type	strtoul,%function
	.code	32
	.p2align	2
strtoul:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc7numbers1_3c9917h1c828b93cbe015edE
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_strtoul:
.Ltmp234:
	.size	strtoul, .Ltmp234-strtoul
	.text

	.code	32
	.p2align	2
	.section	.text.strtoull,"ax",%progbits
	.p2align	2
	.globl	strtoull
	.type	strtoull,%function
	.code	32
	.p2align	2
strtoull:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc7numbers1_3c9917h6774815c479cae91E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_strtoull:
.Ltmp235:
	.size	strtoull, .Ltmp235-strtoull
	.text

	.code	32
	.p2align	2
	.section	.text.strtoumax,"ax",%progbits
	.p2align	2
	.globl	strtoumax
	.type	strtoumax,%function
	.code	32
	.p2align	2
strtoumax:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc7numbers1_3c9917h6774815c479cae91E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_strtoumax:
.Ltmp236:
	.size	strtoumax, .Ltmp236-strtoumax
	.text

	.code	32
	.p2align	2
	.section	.text.time,"ax",%progbits
	.p2align	2
	.globl	time
	.type	time,%function
	.code	32
	.p2align	2
time:
	push	{r4, lr}
	mov	r4, sp
	bic	sp, sp, #7
	bl	_ZN7wacc_rt3arm4libc4time4time17h98fc3b7a597ae842E
	mov	sp, r4
	pop	{r4, pc}
.Lfunc_end_time:
.Ltmp237:
	.size	time, .Ltmp237-time
	.text

	.code	32
	.p2align	2
	.section	.text.toascii,"ax",%progbits
	.p2align	2
	.globl	toascii
	.type	toascii,%function
	.code	32
	.p2align	2
toascii:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5ctype1_6helper17h362994a4fdfa0d20E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end_toascii:
.Ltmp238:
	.size	toascii, .Ltmp238-toascii
	.text

	.code	32
	.p2align	2
	.section	.text.tolower,"ax",%progbits
	.p2align	2
	.globl	tolower
	.type	tolower,%function
	.code	32
	.p2align	2
tolower:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5ctype1_6helper17hf17767ebe7b8c545E
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end_tolower:
.Ltmp239:
	.size	tolower, .Ltmp239-tolower
	.text

	.code	32
	.p2align	2
	.section	.text.toupper,"ax",%progbits
	.p2align	2
	.globl	toupper
	.type	toupper,%function
	.code	32
	.p2align	2
toupper:
	mov	r12, sp
	bic	sp, sp, #7
	push	{r12, lr}
	bl	_ZN7wacc_rt3arm4libc5ctype1_6helper17hceede2f59bb78b3bE
	pop	{r12, lr}
	mov	sp, r12
	bx	lr
.Lfunc_end_toupper:
.Ltmp240:
	.size	toupper, .Ltmp240-toupper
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
.Ltmp241:
	.size	ungetc, .Ltmp241-ungetc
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
.Ltmp242:
	.size	write, .Ltmp242-write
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

	.section	.text._ZN7wacc_rt3arm4libc4bits1_6helper17h065a6e74cb9d6014E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc4bits1_6helper17h065a6e74cb9d6014E,%function
	.code	32
_ZN7wacc_rt3arm4libc4bits1_6helper17h065a6e74cb9d6014E:
	.fnstart
	eor	r0, r0, r0, asr #31
	clz	r0, r0
	sub	r0, r0, #1
	bx	lr
.Lfunc_end4:
	.size	_ZN7wacc_rt3arm4libc4bits1_6helper17h065a6e74cb9d6014E, .Lfunc_end4-_ZN7wacc_rt3arm4libc4bits1_6helper17h065a6e74cb9d6014E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc4bits1_6helper17h09965bfe13de1cf4E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc4bits1_6helper17h09965bfe13de1cf4E,%function
	.code	32
_ZN7wacc_rt3arm4libc4bits1_6helper17h09965bfe13de1cf4E:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	lsr	lr, r0, r2
	rsb	r0, r2, #32
	subs	r12, r2, #32
	lsr	r3, r1, r2
	orr	r0, lr, r1, lsl r0
	lsrpl	r0, r1, r12
	movpl	r3, #0
	mov	r1, #0
	cmp	r2, #64
	movhs	r3, r1
	movhs	r0, r1
	mov	r1, r3
	pop	{r11, pc}
.Lfunc_end5:
	.size	_ZN7wacc_rt3arm4libc4bits1_6helper17h09965bfe13de1cf4E, .Lfunc_end5-_ZN7wacc_rt3arm4libc4bits1_6helper17h09965bfe13de1cf4E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc4bits1_6helper17h1eb8db07ba636c68E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc4bits1_6helper17h1eb8db07ba636c68E,%function
	.code	32
_ZN7wacc_rt3arm4libc4bits1_6helper17h1eb8db07ba636c68E:
	.fnstart
	cmp	r2, #63
	movhs	r2, #63
	rsb	r3, r2, #32
	lsr	r0, r0, r2
	orr	r0, r0, r1, lsl r3
	subs	r3, r2, #32
	asr	r2, r1, r2
	asrpl	r2, r1, #31
	asrpl	r0, r1, r3
	mov	r1, r2
	bx	lr
.Lfunc_end6:
	.size	_ZN7wacc_rt3arm4libc4bits1_6helper17h1eb8db07ba636c68E, .Lfunc_end6-_ZN7wacc_rt3arm4libc4bits1_6helper17h1eb8db07ba636c68E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc4bits1_6helper17h1f20663e0e4b6f20E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc4bits1_6helper17h1f20663e0e4b6f20E,%function
	.code	32
_ZN7wacc_rt3arm4libc4bits1_6helper17h1f20663e0e4b6f20E:
	.fnstart
	clz	r0, r0
	bx	lr
.Lfunc_end7:
	.size	_ZN7wacc_rt3arm4libc4bits1_6helper17h1f20663e0e4b6f20E, .Lfunc_end7-_ZN7wacc_rt3arm4libc4bits1_6helper17h1f20663e0e4b6f20E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc4bits1_6helper17h243fa81031e2af24E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc4bits1_6helper17h243fa81031e2af24E,%function
	.code	32
_ZN7wacc_rt3arm4libc4bits1_6helper17h243fa81031e2af24E:
	.fnstart
	rev	r0, r0
	bx	lr
.Lfunc_end8:
	.size	_ZN7wacc_rt3arm4libc4bits1_6helper17h243fa81031e2af24E, .Lfunc_end8-_ZN7wacc_rt3arm4libc4bits1_6helper17h243fa81031e2af24E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc4bits1_6helper17h2adb42e7014791d9E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc4bits1_6helper17h2adb42e7014791d9E,%function
	.code	32
_ZN7wacc_rt3arm4libc4bits1_6helper17h2adb42e7014791d9E:
	.fnstart
	sub	r1, r0, #1
	bic	r1, r1, r0
	clz	r1, r1
	cmp	r0, #0
	rsbne	r0, r1, #33
	bx	lr
.Lfunc_end9:
	.size	_ZN7wacc_rt3arm4libc4bits1_6helper17h2adb42e7014791d9E, .Lfunc_end9-_ZN7wacc_rt3arm4libc4bits1_6helper17h2adb42e7014791d9E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc4bits1_6helper17h404823c2af7c83edE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc4bits1_6helper17h404823c2af7c83edE,%function
	.code	32
_ZN7wacc_rt3arm4libc4bits1_6helper17h404823c2af7c83edE:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	subs	lr, r0, r2
	sbcs	lr, r1, r3
	mov	lr, #0
	movlt	lr, #1
	subs	r0, r2, r0
	mov	r12, #0
	sbcs	r0, r3, r1
	movlt	r12, #1
	sub	r0, r12, lr
	pop	{r11, pc}
.Lfunc_end10:
	.size	_ZN7wacc_rt3arm4libc4bits1_6helper17h404823c2af7c83edE, .Lfunc_end10-_ZN7wacc_rt3arm4libc4bits1_6helper17h404823c2af7c83edE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc4bits1_6helper17h457752bdfb83cd55E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc4bits1_6helper17h457752bdfb83cd55E,%function
	.code	32
_ZN7wacc_rt3arm4libc4bits1_6helper17h457752bdfb83cd55E:
	.fnstart
	.save	{r4, lr}
	push	{r4, lr}
	ldr	r12, .LCPI11_0
	ldr	lr, .LCPI11_2
	and	r3, r12, r1, lsr #1
	sub	r1, r1, r3
	ldr	r3, .LCPI11_1
	ldr	r4, .LCPI11_3
	and	r2, r3, r1, lsr #2
	and	r1, r1, r3
	add	r1, r1, r2
	and	r2, r12, r0, lsr #1
	sub	r0, r0, r2
	and	r2, r3, r0, lsr #2
	and	r0, r0, r3
	add	r0, r0, r2
	add	r0, r0, r0, lsr #4
	add	r1, r1, r1, lsr #4
	and	r0, r0, lr
	and	r1, r1, lr
	mul	r0, r0, r4
	mul	r1, r1, r4
	lsr	r0, r0, #24
	add	r0, r0, r1, lsr #24
	pop	{r4, pc}
	.p2align	2
.LCPI11_0:
	.long	1431655765
.LCPI11_1:
	.long	858993459
.LCPI11_2:
	.long	252645135
.LCPI11_3:
	.long	16843009
.Lfunc_end11:
	.size	_ZN7wacc_rt3arm4libc4bits1_6helper17h457752bdfb83cd55E, .Lfunc_end11-_ZN7wacc_rt3arm4libc4bits1_6helper17h457752bdfb83cd55E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc4bits1_6helper17h5a3423796baa4eddE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc4bits1_6helper17h5a3423796baa4eddE,%function
	.code	32
_ZN7wacc_rt3arm4libc4bits1_6helper17h5a3423796baa4eddE:
	.fnstart
	sub	r3, r1, #1
	sub	r2, r0, #1
	bic	r1, r3, r1
	bic	r2, r2, r0
	clz	r1, r1
	clz	r2, r2
	rsb	r1, r1, #64
	cmp	r0, #0
	rsbne	r1, r2, #32
	mov	r0, r1
	bx	lr
.Lfunc_end12:
	.size	_ZN7wacc_rt3arm4libc4bits1_6helper17h5a3423796baa4eddE, .Lfunc_end12-_ZN7wacc_rt3arm4libc4bits1_6helper17h5a3423796baa4eddE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc4bits1_6helper17h72f02254cd31d064E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc4bits1_6helper17h72f02254cd31d064E,%function
	.code	32
_ZN7wacc_rt3arm4libc4bits1_6helper17h72f02254cd31d064E:
	.fnstart
	ldr	r1, .LCPI13_0
	and	r1, r1, r0, lsr #1
	sub	r0, r0, r1
	ldr	r1, .LCPI13_1
	and	r2, r1, r0, lsr #2
	and	r0, r0, r1
	add	r0, r0, r2
	ldr	r1, .LCPI13_2
	add	r0, r0, r0, lsr #4
	and	r0, r0, r1
	ldr	r1, .LCPI13_3
	mul	r0, r0, r1
	lsr	r0, r0, #24
	bx	lr
	.p2align	2
.LCPI13_0:
	.long	1431655765
.LCPI13_1:
	.long	858993459
.LCPI13_2:
	.long	252645135
.LCPI13_3:
	.long	16843009
.Lfunc_end13:
	.size	_ZN7wacc_rt3arm4libc4bits1_6helper17h72f02254cd31d064E, .Lfunc_end13-_ZN7wacc_rt3arm4libc4bits1_6helper17h72f02254cd31d064E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc4bits1_6helper17h78372c3b15e5db71E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc4bits1_6helper17h78372c3b15e5db71E,%function
	.code	32
_ZN7wacc_rt3arm4libc4bits1_6helper17h78372c3b15e5db71E:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	umull	r12, lr, r2, r0
	mla	r1, r2, r1, lr
	mla	r1, r3, r0, r1
	mov	r0, r12
	pop	{r11, pc}
.Lfunc_end14:
	.size	_ZN7wacc_rt3arm4libc4bits1_6helper17h78372c3b15e5db71E, .Lfunc_end14-_ZN7wacc_rt3arm4libc4bits1_6helper17h78372c3b15e5db71E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc4bits1_6helper17h85575cbae256b57fE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc4bits1_6helper17h85575cbae256b57fE,%function
	.code	32
_ZN7wacc_rt3arm4libc4bits1_6helper17h85575cbae256b57fE:
	.fnstart
	rsb	r3, r2, #32
	lsr	r3, r0, r3
	orr	r1, r3, r1, lsl r2
	subs	r3, r2, #32
	lslpl	r1, r0, r3
	lsl	r0, r0, r2
	movpl	r0, #0
	mov	r3, #0
	cmp	r2, #64
	movhs	r0, r3
	movhs	r1, r3
	bx	lr
.Lfunc_end15:
	.size	_ZN7wacc_rt3arm4libc4bits1_6helper17h85575cbae256b57fE, .Lfunc_end15-_ZN7wacc_rt3arm4libc4bits1_6helper17h85575cbae256b57fE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc4bits1_6helper17h91362a75b6f0ba01E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc4bits1_6helper17h91362a75b6f0ba01E,%function
	.code	32
_ZN7wacc_rt3arm4libc4bits1_6helper17h91362a75b6f0ba01E:
	.fnstart
	clz	r0, r0
	add	r0, r0, #32
	cmp	r1, #0
	clzne	r0, r1
	bx	lr
.Lfunc_end16:
	.size	_ZN7wacc_rt3arm4libc4bits1_6helper17h91362a75b6f0ba01E, .Lfunc_end16-_ZN7wacc_rt3arm4libc4bits1_6helper17h91362a75b6f0ba01E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc4bits1_6helper17h9d1a52001e5bac4dE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc4bits1_6helper17h9d1a52001e5bac4dE,%function
	.code	32
_ZN7wacc_rt3arm4libc4bits1_6helper17h9d1a52001e5bac4dE:
	.fnstart
	eor	r0, r0, r0, lsr #16
	eor	r0, r0, r0, lsr #8
	eor	r0, r0, r0, lsr #4
	eor	r0, r0, r0, lsr #2
	eor	r0, r0, r0, lsr #1
	and	r0, r0, #1
	bx	lr
.Lfunc_end17:
	.size	_ZN7wacc_rt3arm4libc4bits1_6helper17h9d1a52001e5bac4dE, .Lfunc_end17-_ZN7wacc_rt3arm4libc4bits1_6helper17h9d1a52001e5bac4dE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc4bits1_6helper17hb0c2ebbfdf33e951E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc4bits1_6helper17hb0c2ebbfdf33e951E,%function
	.code	32
_ZN7wacc_rt3arm4libc4bits1_6helper17hb0c2ebbfdf33e951E:
	.fnstart
	eor	r0, r0, r1
	eor	r0, r0, r0, lsr #16
	eor	r0, r0, r0, lsr #8
	eor	r0, r0, r0, lsr #4
	eor	r0, r0, r0, lsr #2
	eor	r0, r0, r0, lsr #1
	and	r0, r0, #1
	bx	lr
.Lfunc_end18:
	.size	_ZN7wacc_rt3arm4libc4bits1_6helper17hb0c2ebbfdf33e951E, .Lfunc_end18-_ZN7wacc_rt3arm4libc4bits1_6helper17hb0c2ebbfdf33e951E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc4bits1_6helper17hcdb64d7670be8760E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc4bits1_6helper17hcdb64d7670be8760E,%function
	.code	32
_ZN7wacc_rt3arm4libc4bits1_6helper17hcdb64d7670be8760E:
	.fnstart
	sub	r3, r1, #1
	sub	r2, r0, #1
	bic	r3, r3, r1
	bic	r2, r2, r0
	clz	r3, r3
	clz	r2, r2
	rsb	r3, r3, #64
	cmp	r0, #0
	rsbne	r3, r2, #32
	orrs	r0, r0, r1
	addne	r0, r3, #1
	bx	lr
.Lfunc_end19:
	.size	_ZN7wacc_rt3arm4libc4bits1_6helper17hcdb64d7670be8760E, .Lfunc_end19-_ZN7wacc_rt3arm4libc4bits1_6helper17hcdb64d7670be8760E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc4bits1_6helper17hd792dbc16e76d3e4E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc4bits1_6helper17hd792dbc16e76d3e4E,%function
	.code	32
_ZN7wacc_rt3arm4libc4bits1_6helper17hd792dbc16e76d3e4E:
	.fnstart
	sub	r1, r0, #1
	bic	r0, r1, r0
	clz	r0, r0
	rsb	r0, r0, #32
	bx	lr
.Lfunc_end20:
	.size	_ZN7wacc_rt3arm4libc4bits1_6helper17hd792dbc16e76d3e4E, .Lfunc_end20-_ZN7wacc_rt3arm4libc4bits1_6helper17hd792dbc16e76d3e4E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc4bits1_6helper17hdf30afd3818a0179E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc4bits1_6helper17hdf30afd3818a0179E,%function
	.code	32
_ZN7wacc_rt3arm4libc4bits1_6helper17hdf30afd3818a0179E:
	.fnstart
	eor	r0, r0, r1, asr #31
	clz	r0, r0
	eors	r1, r1, r1, asr #31
	add	r0, r0, #32
	clzne	r0, r1
	sub	r0, r0, #1
	bx	lr
.Lfunc_end21:
	.size	_ZN7wacc_rt3arm4libc4bits1_6helper17hdf30afd3818a0179E, .Lfunc_end21-_ZN7wacc_rt3arm4libc4bits1_6helper17hdf30afd3818a0179E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc4bits1_6helper17hf326890d34137f1dE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc4bits1_6helper17hf326890d34137f1dE,%function
	.code	32
_ZN7wacc_rt3arm4libc4bits1_6helper17hf326890d34137f1dE:
	.fnstart
	rev	r2, r1
	rev	r1, r0
	mov	r0, r2
	bx	lr
.Lfunc_end22:
	.size	_ZN7wacc_rt3arm4libc4bits1_6helper17hf326890d34137f1dE, .Lfunc_end22-_ZN7wacc_rt3arm4libc4bits1_6helper17hf326890d34137f1dE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc4bits1_6helper17hffb3ac0f29f56782E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc4bits1_6helper17hffb3ac0f29f56782E,%function
	.code	32
_ZN7wacc_rt3arm4libc4bits1_6helper17hffb3ac0f29f56782E:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	subs	lr, r0, r2
	sbcs	lr, r1, r3
	mov	lr, #0
	movlo	lr, #1
	subs	r0, r2, r0
	mov	r12, #0
	sbcs	r0, r3, r1
	movlo	r12, #1
	sub	r0, r12, lr
	pop	{r11, pc}
.Lfunc_end23:
	.size	_ZN7wacc_rt3arm4libc4bits1_6helper17hffb3ac0f29f56782E, .Lfunc_end23-_ZN7wacc_rt3arm4libc4bits1_6helper17hffb3ac0f29f56782E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc4math4fabs17h78025cb8c6c7f414E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc4math4fabs17h78025cb8c6c7f414E,%function
	.code	32
_ZN7wacc_rt3arm4libc4math4fabs17h78025cb8c6c7f414E:
	.fnstart
	bic	r1, r1, #-2147483648
	bx	lr
.Lfunc_end24:
	.size	_ZN7wacc_rt3arm4libc4math4fabs17h78025cb8c6c7f414E, .Lfunc_end24-_ZN7wacc_rt3arm4libc4math4fabs17h78025cb8c6c7f414E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc4math4sqrt17hea4b3ff1e9addaacE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc4math4sqrt17hea4b3ff1e9addaacE,%function
	.code	32
_ZN7wacc_rt3arm4libc4math4sqrt17hea4b3ff1e9addaacE:
	.fnstart
	.save	{r4, r5, r6, r7, r8, lr}
	push	{r4, r5, r6, r7, r8, lr}
	.pad	#8
	sub	sp, sp, #8
	mov	r2, #267386880
	bic	r3, r1, #-2147483648
	orr	r2, r2, #1879048192
	rsbs	r7, r0, #0
	sbcs	r7, r2, r3
	bhs	.LBB25_2
	orr	r1, r1, #66584576
	orr	r1, r1, #2080374784
	add	sp, sp, #8
	pop	{r4, r5, r6, r7, r8, pc}
.LBB25_2:
	cmn	r1, #1
	bgt	.LBB25_5
	orrs	r3, r0, r3
	beq	.LBB25_5
	ldr	r0, .LCPI25_0
	mov	r1, #33
	str	r1, [r0]
	mov	r1, #66584576
	orr	r1, r1, #2080374784
	mov	r0, #0
	add	sp, sp, #8
	pop	{r4, r5, r6, r7, r8, pc}
.LBB25_5:
	eor	r3, r1, #-2147483648
	orrs	r3, r0, r3
	beq	.LBB25_7
	orrs	r3, r0, r1
	eorne	r2, r1, r2
	orrsne	r2, r0, r2
	bne	.LBB25_8
.LBB25_7:
	add	sp, sp, #8
	pop	{r4, r5, r6, r7, r8, pc}
.LBB25_8:
	ldr	r2, .LCPI25_1
	mov	r3, #255
	orr	r3, r3, #1792
	and	r2, r1, r2
	ands	r1, r3, r1, lsr #20
	mvn	r3, #49
	sub	r1, r1, #51
	sub	r3, r3, #1024
	subne	r3, r1, #1024
	orrne	r2, r2, #1048576
	clz	r1, r0
	add	r1, r1, #32
	cmp	r2, #0
	clzne	r1, r2
	rsb	r7, r1, #33
	sub	r6, r1, #1
	lsr	r7, r0, r7
	subs	r1, r1, #33
	orr	r2, r7, r2, lsl r6
	lslpl	r2, r0, r1
	lsl	r0, r0, r6
	sub	r12, r3, r6
	and	r1, r12, #1
	movpl	r0, #0
	lsr	r3, r0, #1
	eor	r7, r1, #31
	lsl	r2, r2, r1
	orr	lr, r2, r3, lsr r7
	lsl	r0, r0, r1
	mov	r5, #0
	mov	r1, #56
	mov	r3, #0
	mov	r2, #0
	mov	r4, #0
	b	.LBB25_10
.LBB25_9:
	lsl	r3, r3, #1
	lsl	r7, lr, #2
	orr	r3, r3, r5, lsr #31
	orr	lr, r7, r0, lsr #30
	lsl	r0, r0, #2
	subs	r1, r1, #1
	mov	r5, r8
	beq	.LBB25_12
.LBB25_10:
	lsl	r4, r4, #2
	lsl	r6, r3, #2
	orr	r4, r4, r2, lsr #30
	lsl	r2, r2, #2
	orr	r7, r6, r5, lsr #30
	orr	r2, r2, lr, lsr #30
	lsl	r8, r5, #1
	rsbs	r6, r2, r5, lsl #2
	sbcs	r6, r7, r4
	bhs	.LBB25_9
	lsl	r6, r5, #2
	mvn	r6, r6
	mvn	r7, r7
	adds	r2, r2, r6
	adc	r4, r4, r7
	orr	r8, r8, #1
	b	.LBB25_9
.LBB25_12:
	mvn	r0, #23
	add	r0, r0, r12, asr #1
	str	r0, [sp]
	orrs	r0, r2, r4
	movne	r0, #1
	orr	r2, r8, r0
	mov	r0, #0
	bl	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$5round17h1300f2bc56d12bcaE
	add	sp, sp, #8
	pop	{r4, r5, r6, r7, r8, pc}
	.p2align	2
.LCPI25_0:
	.long	_ZN7wacc_rt3arm4libc5errno5ERRNO17h5c8a5b26d017f5f8E
.LCPI25_1:
	.long	1048575
.Lfunc_end25:
	.size	_ZN7wacc_rt3arm4libc4math4sqrt17hea4b3ff1e9addaacE, .Lfunc_end25-_ZN7wacc_rt3arm4libc4math4sqrt17hea4b3ff1e9addaacE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc4math5fabsf17h87fdd72481ebb14aE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc4math5fabsf17h87fdd72481ebb14aE,%function
	.code	32
_ZN7wacc_rt3arm4libc4math5fabsf17h87fdd72481ebb14aE:
	.fnstart
	bic	r0, r0, #-2147483648
	bx	lr
.Lfunc_end26:
	.size	_ZN7wacc_rt3arm4libc4math5fabsf17h87fdd72481ebb14aE, .Lfunc_end26-_ZN7wacc_rt3arm4libc4math5fabsf17h87fdd72481ebb14aE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc4math5sqrtf17hcc484d22b8213ef0E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc4math5sqrtf17hcc484d22b8213ef0E,%function
	.code	32
_ZN7wacc_rt3arm4libc4math5sqrtf17hcc484d22b8213ef0E:
	.fnstart
	mov	r2, #1065353216
	bic	r1, r0, #-2147483648
	orr	r2, r2, #1073741824
	cmp	r1, r2
	orrhi	r0, r0, #1069547520
	orrhi	r0, r0, #1073741824
	bxhi	lr
.LBB27_1:
	cmn	r0, #1
	bgt	.LBB27_4
	cmp	r1, #0
	beq	.LBB27_4
	ldr	r0, .LCPI27_0
	mov	r1, #33
	str	r1, [r0]
	mov	r0, #1069547520
	orr	r0, r0, #1073741824
	bx	lr
.LBB27_4:
	cmp	r1, #0
	cmpne	r1, r2
	bne	.LBB27_6
	bx	lr
.LBB27_6:
	.save	{r4, r5, r6, r7, r8, lr}
	push	{r4, r5, r6, r7, r8, lr}
	.pad	#8
	sub	sp, sp, #8
	ldr	r1, .LCPI27_1
	mov	r2, #255
	tst	r2, r0, lsr #23
	and	r1, r0, r1
	orrne	r1, r1, #8388608
	lsr	r0, r0, #23
	clz	r2, r1
	rsb	r3, r2, #1
	mvn	r6, #149
	uxtab	r0, r6, r0
	sub	r7, r2, #1
	add	r2, r2, #31
	mvneq	r0, #148
	lsr	r3, r1, r3
	cmp	r7, #0
	sub	r12, r0, r2
	lslpl	r3, r1, r7
	lsl	r1, r1, r2
	and	r0, r12, #1
	movpl	r1, #0
	lsr	r2, r1, #1
	eor	r7, r0, #31
	lsl	r3, r3, r0
	orr	lr, r3, r2, lsr r7
	lsl	r1, r1, r0
	mov	r5, #0
	mov	r0, #27
	mov	r3, #0
	mov	r2, #0
	mov	r4, #0
	b	.LBB27_8
.LBB27_7:
	lsl	r3, r3, #1
	lsl	r7, lr, #2
	orr	r3, r3, r5, lsr #31
	orr	lr, r7, r1, lsr #30
	lsl	r1, r1, #2
	subs	r0, r0, #1
	mov	r5, r8
	beq	.LBB27_10
.LBB27_8:
	lsl	r4, r4, #2
	lsl	r6, r3, #2
	orr	r4, r4, r2, lsr #30
	lsl	r2, r2, #2
	orr	r7, r6, r5, lsr #30
	orr	r2, r2, lr, lsr #30
	lsl	r8, r5, #1
	rsbs	r6, r2, r5, lsl #2
	sbcs	r6, r7, r4
	bhs	.LBB27_7
	lsl	r6, r5, #2
	mvn	r6, r6
	mvn	r7, r7
	adds	r2, r2, r6
	adc	r4, r4, r7
	orr	r8, r8, #1
	b	.LBB27_7
.LBB27_10:
	mov	r0, #5
	add	r0, r0, r12, asr #1
	str	r0, [sp]
	orrs	r0, r2, r4
	movne	r0, #1
	orr	r2, r8, r0
	mov	r0, #0
	bl	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$5round17hce075d396b2df335E
	add	sp, sp, #8
	pop	{r4, r5, r6, r7, r8, pc}
	.p2align	2
.LCPI27_0:
	.long	_ZN7wacc_rt3arm4libc5errno5ERRNO17h5c8a5b26d017f5f8E
.LCPI27_1:
	.long	8388607
.Lfunc_end27:
	.size	_ZN7wacc_rt3arm4libc4math5sqrtf17hcc484d22b8213ef0E, .Lfunc_end27-_ZN7wacc_rt3arm4libc4math5sqrtf17hcc484d22b8213ef0E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc4time4time17h98fc3b7a597ae842E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc4time4time17h98fc3b7a597ae842E,%function
	.code	32
_ZN7wacc_rt3arm4libc4time4time17h98fc3b7a597ae842E:
	.fnstart
	.save	{r7, lr}
	push	{r7, lr}
	.pad	#24
	sub	sp, sp, #24
	mov	r3, r0
	mov	r0, #0
	mov	r2, #0
	mov	r7, #147
	str	r0, [sp, #12]
	str	r0, [sp, #8]
	str	r0, [sp, #4]
	str	r0, [sp]
	str	r0, [sp, #20]
	str	r0, [sp, #16]
	orr	r7, r7, #256
	mov	r1, sp
	@APP
	svc	#0
	@NO_APP
	cmn	r0, #38
	bne	.LBB28_2
	mov	r7, #7
	mov	r0, #0
	orr	r7, r7, #256
	add	r1, sp, #16
	@APP
	svc	#0
	@NO_APP
	ldr	r1, [sp, #16]
	str	r1, [sp]
	asr	r1, r1, #31
	str	r1, [sp, #4]
.LBB28_2:
	cmp	r0, #0
	bmi	.LBB28_4
	ldr	r0, [sp]
	mvnne	r0, #0
	b	.LBB28_5
.LBB28_4:
	ldr	r1, .LCPI28_0
	rsb	r0, r0, #0
	str	r0, [r1]
	mvn	r0, #0
.LBB28_5:
	cmp	r3, #0
	strne	r0, [r3]
	add	sp, sp, #24
	pop	{r7, pc}
	.p2align	2
.LCPI28_0:
	.long	_ZN7wacc_rt3arm4libc5errno5ERRNO17h5c8a5b26d017f5f8E
.Lfunc_end28:
	.size	_ZN7wacc_rt3arm4libc4time4time17h98fc3b7a597ae842E, .Lfunc_end28-_ZN7wacc_rt3arm4libc4time4time17h98fc3b7a597ae842E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc4time5clock17h23027aaa043835f0E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc4time5clock17h23027aaa043835f0E,%function
	.code	32
_ZN7wacc_rt3arm4libc4time5clock17h23027aaa043835f0E:
	.fnstart
	.save	{r7, lr}
	push	{r7, lr}
	.pad	#24
	sub	sp, sp, #24
	mov	r0, #0
	mov	r2, #0
	mov	r7, #147
	str	r0, [sp, #12]
	str	r0, [sp, #8]
	str	r0, [sp, #4]
	str	r0, [sp]
	str	r0, [sp, #20]
	str	r0, [sp, #16]
	mov	r0, #2
	orr	r7, r7, #256
	mov	r1, sp
	@APP
	svc	#0
	@NO_APP
	cmn	r0, #38
	bne	.LBB29_2
	mov	r7, #7
	mov	r0, #2
	orr	r7, r7, #256
	add	r1, sp, #16
	@APP
	svc	#0
	@NO_APP
	ldr	r1, [sp, #16]
	ldr	r2, [sp, #20]
	str	r1, [sp]
	str	r2, [sp, #8]
	asr	r2, r2, #31
	asr	r1, r1, #31
	str	r2, [sp, #12]
	str	r1, [sp, #4]
.LBB29_2:
	cmp	r0, #0
	bmi	.LBB29_5
	bne	.LBB29_6
	ldr	r0, .LCPI29_0
	ldr	r2, [sp, #8]
	ldr	r1, [sp]
	umull	r0, r2, r2, r0
	mov	r0, #576
	orr	r0, r0, #999424
	mul	r0, r1, r0
	add	r0, r0, r2, lsr #6
	add	sp, sp, #24
	pop	{r7, pc}
.LBB29_5:
	ldr	r1, .LCPI29_1
	rsb	r0, r0, #0
	str	r0, [r1]
.LBB29_6:
	mvn	r0, #0
	add	sp, sp, #24
	pop	{r7, pc}
	.p2align	2
.LCPI29_0:
	.long	274877907
.LCPI29_1:
	.long	_ZN7wacc_rt3arm4libc5errno5ERRNO17h5c8a5b26d017f5f8E
.Lfunc_end29:
	.size	_ZN7wacc_rt3arm4libc4time5clock17h23027aaa043835f0E, .Lfunc_end29-_ZN7wacc_rt3arm4libc4time5clock17h23027aaa043835f0E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc4time8__time6417hebfc5fe573221281E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc4time8__time6417hebfc5fe573221281E,%function
	.code	32
_ZN7wacc_rt3arm4libc4time8__time6417hebfc5fe573221281E:
	.fnstart
	.save	{r7, lr}
	push	{r7, lr}
	.pad	#24
	sub	sp, sp, #24
	mov	r3, r0
	mov	r0, #0
	mov	r2, #0
	mov	r7, #147
	str	r0, [sp, #12]
	str	r0, [sp, #8]
	str	r0, [sp, #4]
	str	r0, [sp]
	str	r0, [sp, #20]
	str	r0, [sp, #16]
	orr	r7, r7, #256
	mov	r1, sp
	@APP
	svc	#0
	@NO_APP
	cmn	r0, #38
	bne	.LBB30_2
	mov	r7, #7
	mov	r0, #0
	orr	r7, r7, #256
	add	r1, sp, #16
	@APP
	svc	#0
	@NO_APP
	ldr	r1, [sp, #16]
	str	r1, [sp]
	asr	r1, r1, #31
	str	r1, [sp, #4]
.LBB30_2:
	mvn	r2, #0
	cmp	r0, #0
	bmi	.LBB30_4
	ldm	sp, {r0, r1}
	movne	r1, r2
	movne	r0, r2
	b	.LBB30_5
.LBB30_4:
	ldr	r1, .LCPI30_0
	rsb	r0, r0, #0
	str	r0, [r1]
	mvn	r0, #0
	mvn	r1, #0
.LBB30_5:
	cmp	r3, #0
	strne	r0, [r3]
	strne	r1, [r3, #4]
	add	sp, sp, #24
	pop	{r7, pc}
	.p2align	2
.LCPI30_0:
	.long	_ZN7wacc_rt3arm4libc5errno5ERRNO17h5c8a5b26d017f5f8E
.Lfunc_end30:
	.size	_ZN7wacc_rt3arm4libc4time8__time6417hebfc5fe573221281E, .Lfunc_end30-_ZN7wacc_rt3arm4libc4time8__time6417hebfc5fe573221281E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5ctype1_6helper17h088c91e4c3f7d143E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5ctype1_6helper17h088c91e4c3f7d143E,%function
	.code	32
_ZN7wacc_rt3arm4libc5ctype1_6helper17h088c91e4c3f7d143E:
	.fnstart
	ldr	r0, .LCPI31_0
	bx	lr
	.p2align	2
.LCPI31_0:
	.long	_ZN7wacc_rt3arm4libc5ctype14CLASSES_ORIGIN17h25829548c9db7fdeE
.Lfunc_end31:
	.size	_ZN7wacc_rt3arm4libc5ctype1_6helper17h088c91e4c3f7d143E, .Lfunc_end31-_ZN7wacc_rt3arm4libc5ctype1_6helper17h088c91e4c3f7d143E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5ctype1_6helper17h21b19094905afdddE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5ctype1_6helper17h21b19094905afdddE,%function
	.code	32
_ZN7wacc_rt3arm4libc5ctype1_6helper17h21b19094905afdddE:
	.fnstart
	add	r1, r0, #128
	lsr	r2, r1, #7
	mov	r0, #0
	cmp	r2, #2
	bxhi	lr
.LBB32_1:
	ldr	r0, .LCPI32_0
	add	r0, r0, r1, lsl #1
	ldrh	r0, [r0]
	and	r0, r0, #1
	bx	lr
	.p2align	2
.LCPI32_0:
	.long	_ZN7wacc_rt4libc10characters7CLASSES17h6337e644fcf3f7c8E
.Lfunc_end32:
	.size	_ZN7wacc_rt3arm4libc5ctype1_6helper17h21b19094905afdddE, .Lfunc_end32-_ZN7wacc_rt3arm4libc5ctype1_6helper17h21b19094905afdddE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5ctype1_6helper17h2b0da9ed5c4a7f85E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5ctype1_6helper17h2b0da9ed5c4a7f85E,%function
	.code	32
_ZN7wacc_rt3arm4libc5ctype1_6helper17h2b0da9ed5c4a7f85E:
	.fnstart
	mov	r1, #0
	cmp	r0, #128
	movlo	r1, #1
	mov	r0, r1
	bx	lr
.Lfunc_end33:
	.size	_ZN7wacc_rt3arm4libc5ctype1_6helper17h2b0da9ed5c4a7f85E, .Lfunc_end33-_ZN7wacc_rt3arm4libc5ctype1_6helper17h2b0da9ed5c4a7f85E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5ctype1_6helper17h362994a4fdfa0d20E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5ctype1_6helper17h362994a4fdfa0d20E,%function
	.code	32
_ZN7wacc_rt3arm4libc5ctype1_6helper17h362994a4fdfa0d20E:
	.fnstart
	and	r0, r0, #127
	bx	lr
.Lfunc_end34:
	.size	_ZN7wacc_rt3arm4libc5ctype1_6helper17h362994a4fdfa0d20E, .Lfunc_end34-_ZN7wacc_rt3arm4libc5ctype1_6helper17h362994a4fdfa0d20E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5ctype1_6helper17h37adfed8ff92fad7E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5ctype1_6helper17h37adfed8ff92fad7E,%function
	.code	32
_ZN7wacc_rt3arm4libc5ctype1_6helper17h37adfed8ff92fad7E:
	.fnstart
	add	r1, r0, #128
	lsr	r2, r1, #7
	mov	r0, #0
	cmp	r2, #2
	bxhi	lr
.LBB35_1:
	ldr	r0, .LCPI35_0
	add	r0, r0, r1, lsl #1
	ldrh	r0, [r0]
	and	r0, r0, #16384
	bx	lr
	.p2align	2
.LCPI35_0:
	.long	_ZN7wacc_rt4libc10characters7CLASSES17h6337e644fcf3f7c8E
.Lfunc_end35:
	.size	_ZN7wacc_rt3arm4libc5ctype1_6helper17h37adfed8ff92fad7E, .Lfunc_end35-_ZN7wacc_rt3arm4libc5ctype1_6helper17h37adfed8ff92fad7E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5ctype1_6helper17h3bbabb3e749d41e2E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5ctype1_6helper17h3bbabb3e749d41e2E,%function
	.code	32
_ZN7wacc_rt3arm4libc5ctype1_6helper17h3bbabb3e749d41e2E:
	.fnstart
	add	r1, r0, #128
	lsr	r2, r1, #7
	mov	r0, #0
	cmp	r2, #2
	bxhi	lr
.LBB36_1:
	ldr	r0, .LCPI36_0
	add	r0, r0, r1, lsl #1
	ldrh	r0, [r0]
	and	r0, r0, #1024
	bx	lr
	.p2align	2
.LCPI36_0:
	.long	_ZN7wacc_rt4libc10characters7CLASSES17h6337e644fcf3f7c8E
.Lfunc_end36:
	.size	_ZN7wacc_rt3arm4libc5ctype1_6helper17h3bbabb3e749d41e2E, .Lfunc_end36-_ZN7wacc_rt3arm4libc5ctype1_6helper17h3bbabb3e749d41e2E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5ctype1_6helper17h4d0426ef99dcc7edE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5ctype1_6helper17h4d0426ef99dcc7edE,%function
	.code	32
_ZN7wacc_rt3arm4libc5ctype1_6helper17h4d0426ef99dcc7edE:
	.fnstart
	ldr	r0, .LCPI37_0
	bx	lr
	.p2align	2
.LCPI37_0:
	.long	_ZN7wacc_rt3arm4libc5ctype17LOWER_CASE_ORIGIN17h14f82b7348656c46E
.Lfunc_end37:
	.size	_ZN7wacc_rt3arm4libc5ctype1_6helper17h4d0426ef99dcc7edE, .Lfunc_end37-_ZN7wacc_rt3arm4libc5ctype1_6helper17h4d0426ef99dcc7edE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5ctype1_6helper17h6191fa0d2774aae2E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5ctype1_6helper17h6191fa0d2774aae2E,%function
	.code	32
_ZN7wacc_rt3arm4libc5ctype1_6helper17h6191fa0d2774aae2E:
	.fnstart
	add	r1, r0, #128
	lsr	r2, r1, #7
	mov	r0, #0
	cmp	r2, #2
	bxhi	lr
.LBB38_1:
	ldr	r0, .LCPI38_0
	add	r0, r0, r1, lsl #1
	ldrh	r0, [r0]
	and	r0, r0, #512
	bx	lr
	.p2align	2
.LCPI38_0:
	.long	_ZN7wacc_rt4libc10characters7CLASSES17h6337e644fcf3f7c8E
.Lfunc_end38:
	.size	_ZN7wacc_rt3arm4libc5ctype1_6helper17h6191fa0d2774aae2E, .Lfunc_end38-_ZN7wacc_rt3arm4libc5ctype1_6helper17h6191fa0d2774aae2E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5ctype1_6helper17h6ab6281cedfbf5c9E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5ctype1_6helper17h6ab6281cedfbf5c9E,%function
	.code	32
_ZN7wacc_rt3arm4libc5ctype1_6helper17h6ab6281cedfbf5c9E:
	.fnstart
	ldr	r0, .LCPI39_0
	bx	lr
	.p2align	2
.LCPI39_0:
	.long	_ZN7wacc_rt3arm4libc5ctype17UPPER_CASE_ORIGIN17hd90af11aaf9ca0d0E
.Lfunc_end39:
	.size	_ZN7wacc_rt3arm4libc5ctype1_6helper17h6ab6281cedfbf5c9E, .Lfunc_end39-_ZN7wacc_rt3arm4libc5ctype1_6helper17h6ab6281cedfbf5c9E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5ctype1_6helper17h70e6c6826aad5ce8E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5ctype1_6helper17h70e6c6826aad5ce8E,%function
	.code	32
_ZN7wacc_rt3arm4libc5ctype1_6helper17h70e6c6826aad5ce8E:
	.fnstart
	add	r1, r0, #128
	lsr	r2, r1, #7
	mov	r0, #0
	cmp	r2, #2
	bxhi	lr
.LBB40_1:
	ldr	r0, .LCPI40_0
	add	r0, r0, r1, lsl #1
	ldrh	r0, [r0]
	and	r0, r0, #32768
	bx	lr
	.p2align	2
.LCPI40_0:
	.long	_ZN7wacc_rt4libc10characters7CLASSES17h6337e644fcf3f7c8E
.Lfunc_end40:
	.size	_ZN7wacc_rt3arm4libc5ctype1_6helper17h70e6c6826aad5ce8E, .Lfunc_end40-_ZN7wacc_rt3arm4libc5ctype1_6helper17h70e6c6826aad5ce8E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5ctype1_6helper17h758753f2bdea6ec0E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5ctype1_6helper17h758753f2bdea6ec0E,%function
	.code	32
_ZN7wacc_rt3arm4libc5ctype1_6helper17h758753f2bdea6ec0E:
	.fnstart
	add	r1, r0, #128
	lsr	r2, r1, #7
	mov	r0, #0
	cmp	r2, #2
	bxhi	lr
.LBB41_1:
	ldr	r0, .LCPI41_0
	add	r0, r0, r1, lsl #1
	ldrh	r0, [r0]
	and	r0, r0, #4
	bx	lr
	.p2align	2
.LCPI41_0:
	.long	_ZN7wacc_rt4libc10characters7CLASSES17h6337e644fcf3f7c8E
.Lfunc_end41:
	.size	_ZN7wacc_rt3arm4libc5ctype1_6helper17h758753f2bdea6ec0E, .Lfunc_end41-_ZN7wacc_rt3arm4libc5ctype1_6helper17h758753f2bdea6ec0E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5ctype1_6helper17h91f6fc3c974de1b9E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5ctype1_6helper17h91f6fc3c974de1b9E,%function
	.code	32
_ZN7wacc_rt3arm4libc5ctype1_6helper17h91f6fc3c974de1b9E:
	.fnstart
	add	r1, r0, #128
	lsr	r2, r1, #7
	mov	r0, #0
	cmp	r2, #2
	bxhi	lr
.LBB42_1:
	ldr	r0, .LCPI42_0
	add	r0, r0, r1, lsl #1
	ldrh	r0, [r0]
	and	r0, r0, #2
	bx	lr
	.p2align	2
.LCPI42_0:
	.long	_ZN7wacc_rt4libc10characters7CLASSES17h6337e644fcf3f7c8E
.Lfunc_end42:
	.size	_ZN7wacc_rt3arm4libc5ctype1_6helper17h91f6fc3c974de1b9E, .Lfunc_end42-_ZN7wacc_rt3arm4libc5ctype1_6helper17h91f6fc3c974de1b9E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5ctype1_6helper17h9631b8ef4ed09f48E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5ctype1_6helper17h9631b8ef4ed09f48E,%function
	.code	32
_ZN7wacc_rt3arm4libc5ctype1_6helper17h9631b8ef4ed09f48E:
	.fnstart
	add	r1, r0, #128
	lsr	r2, r1, #7
	mov	r0, #0
	cmp	r2, #2
	bxhi	lr
.LBB43_1:
	ldr	r0, .LCPI43_0
	add	r0, r0, r1, lsl #1
	ldrh	r0, [r0]
	and	r0, r0, #8192
	bx	lr
	.p2align	2
.LCPI43_0:
	.long	_ZN7wacc_rt4libc10characters7CLASSES17h6337e644fcf3f7c8E
.Lfunc_end43:
	.size	_ZN7wacc_rt3arm4libc5ctype1_6helper17h9631b8ef4ed09f48E, .Lfunc_end43-_ZN7wacc_rt3arm4libc5ctype1_6helper17h9631b8ef4ed09f48E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5ctype1_6helper17ha42f335e13006957E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5ctype1_6helper17ha42f335e13006957E,%function
	.code	32
_ZN7wacc_rt3arm4libc5ctype1_6helper17ha42f335e13006957E:
	.fnstart
	add	r1, r0, #128
	lsr	r2, r1, #7
	mov	r0, #0
	cmp	r2, #2
	bxhi	lr
.LBB44_1:
	ldr	r0, .LCPI44_0
	add	r0, r0, r1, lsl #1
	ldrh	r0, [r0]
	and	r0, r0, #8
	bx	lr
	.p2align	2
.LCPI44_0:
	.long	_ZN7wacc_rt4libc10characters7CLASSES17h6337e644fcf3f7c8E
.Lfunc_end44:
	.size	_ZN7wacc_rt3arm4libc5ctype1_6helper17ha42f335e13006957E, .Lfunc_end44-_ZN7wacc_rt3arm4libc5ctype1_6helper17ha42f335e13006957E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5ctype1_6helper17haa630d11c0072dbdE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5ctype1_6helper17haa630d11c0072dbdE,%function
	.code	32
_ZN7wacc_rt3arm4libc5ctype1_6helper17haa630d11c0072dbdE:
	.fnstart
	add	r1, r0, #128
	lsr	r2, r1, #7
	mov	r0, #0
	cmp	r2, #2
	bxhi	lr
.LBB45_1:
	ldr	r0, .LCPI45_0
	add	r0, r0, r1, lsl #1
	ldrh	r0, [r0]
	and	r0, r0, #2048
	bx	lr
	.p2align	2
.LCPI45_0:
	.long	_ZN7wacc_rt4libc10characters7CLASSES17h6337e644fcf3f7c8E
.Lfunc_end45:
	.size	_ZN7wacc_rt3arm4libc5ctype1_6helper17haa630d11c0072dbdE, .Lfunc_end45-_ZN7wacc_rt3arm4libc5ctype1_6helper17haa630d11c0072dbdE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5ctype1_6helper17hceede2f59bb78b3bE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5ctype1_6helper17hceede2f59bb78b3bE,%function
	.code	32
_ZN7wacc_rt3arm4libc5ctype1_6helper17hceede2f59bb78b3bE:
	.fnstart
	add	r1, r0, #128
	lsr	r2, r1, #7
	cmp	r2, #2
	ldrls	r0, .LCPI46_0
	ldrls	r0, [r0, r1, lsl #2]
	bx	lr
	.p2align	2
.LCPI46_0:
	.long	_ZN7wacc_rt4libc10characters10UPPER_CASE17hcb47cc7eb201f78bE
.Lfunc_end46:
	.size	_ZN7wacc_rt3arm4libc5ctype1_6helper17hceede2f59bb78b3bE, .Lfunc_end46-_ZN7wacc_rt3arm4libc5ctype1_6helper17hceede2f59bb78b3bE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5ctype1_6helper17hd746c8095e3d0d42E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5ctype1_6helper17hd746c8095e3d0d42E,%function
	.code	32
_ZN7wacc_rt3arm4libc5ctype1_6helper17hd746c8095e3d0d42E:
	.fnstart
	add	r1, r0, #128
	lsr	r2, r1, #7
	mov	r0, #0
	cmp	r2, #2
	bxhi	lr
.LBB47_1:
	ldr	r0, .LCPI47_0
	add	r0, r0, r1, lsl #1
	ldrh	r0, [r0]
	and	r0, r0, #256
	bx	lr
	.p2align	2
.LCPI47_0:
	.long	_ZN7wacc_rt4libc10characters7CLASSES17h6337e644fcf3f7c8E
.Lfunc_end47:
	.size	_ZN7wacc_rt3arm4libc5ctype1_6helper17hd746c8095e3d0d42E, .Lfunc_end47-_ZN7wacc_rt3arm4libc5ctype1_6helper17hd746c8095e3d0d42E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5ctype1_6helper17heb0ca9e85ff890fcE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5ctype1_6helper17heb0ca9e85ff890fcE,%function
	.code	32
_ZN7wacc_rt3arm4libc5ctype1_6helper17heb0ca9e85ff890fcE:
	.fnstart
	add	r1, r0, #128
	lsr	r2, r1, #7
	mov	r0, #0
	cmp	r2, #2
	bxhi	lr
.LBB48_1:
	ldr	r0, .LCPI48_0
	add	r0, r0, r1, lsl #1
	ldrh	r0, [r0]
	and	r0, r0, #4096
	bx	lr
	.p2align	2
.LCPI48_0:
	.long	_ZN7wacc_rt4libc10characters7CLASSES17h6337e644fcf3f7c8E
.Lfunc_end48:
	.size	_ZN7wacc_rt3arm4libc5ctype1_6helper17heb0ca9e85ff890fcE, .Lfunc_end48-_ZN7wacc_rt3arm4libc5ctype1_6helper17heb0ca9e85ff890fcE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5ctype1_6helper17hf17767ebe7b8c545E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5ctype1_6helper17hf17767ebe7b8c545E,%function
	.code	32
_ZN7wacc_rt3arm4libc5ctype1_6helper17hf17767ebe7b8c545E:
	.fnstart
	add	r1, r0, #128
	lsr	r2, r1, #7
	cmp	r2, #2
	ldrls	r0, .LCPI49_0
	ldrls	r0, [r0, r1, lsl #2]
	bx	lr
	.p2align	2
.LCPI49_0:
	.long	_ZN7wacc_rt4libc10characters10LOWER_CASE17h48b6a5abe8ca17a9E
.Lfunc_end49:
	.size	_ZN7wacc_rt3arm4libc5ctype1_6helper17hf17767ebe7b8c545E, .Lfunc_end49-_ZN7wacc_rt3arm4libc5ctype1_6helper17hf17767ebe7b8c545E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5errno1_6helper17h822b718ef61e4be8E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5errno1_6helper17h822b718ef61e4be8E,%function
	.code	32
_ZN7wacc_rt3arm4libc5errno1_6helper17h822b718ef61e4be8E:
	.fnstart
	ldr	r0, .LCPI50_0
	bx	lr
	.p2align	2
.LCPI50_0:
	.long	_ZN7wacc_rt3arm4libc5errno5ERRNO17h5c8a5b26d017f5f8E
.Lfunc_end50:
	.size	_ZN7wacc_rt3arm4libc5errno1_6helper17h822b718ef61e4be8E, .Lfunc_end50-_ZN7wacc_rt3arm4libc5errno1_6helper17h822b718ef61e4be8E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5errno6perror17h9823d8cc1ad9371cE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5errno6perror17h9823d8cc1ad9371cE,%function
	.code	32
_ZN7wacc_rt3arm4libc5errno6perror17h9823d8cc1ad9371cE:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	.pad	#48
	sub	sp, sp, #48
	cmp	r0, #0
	ldrbne	r1, [r0]
	cmpne	r1, #0
	beq	.LBB51_6
	mov	r1, #0
.LBB51_2:
	ldrb	r2, [r0, r1]
	cmp	r2, #0
	beq	.LBB51_5
	add	r1, r1, #1
	cmn	r1, #1
	bne	.LBB51_2
	mvn	r1, #0
.LBB51_5:
	mov	r2, #2
	add	r3, sp, #16
	str	r2, [sp, #28]
	ldr	r2, .LCPI51_0
	stm	r3, {r0, r1, r2}
	add	r0, sp, #16
	mov	r1, #2
	bl	_ZN7wacc_rt3arm4libc6output6report17h65e6ccdb4a352e61E
.LBB51_6:
	ldr	r0, .LCPI51_1
	mov	r1, #0
	strb	r1, [sp, #47]
	strb	r1, [sp, #46]
	ldr	r0, [r0]
	strb	r1, [sp, #45]
	strb	r1, [sp, #44]
	strb	r1, [sp, #43]
	strb	r1, [sp, #42]
	strb	r1, [sp, #41]
	strb	r1, [sp, #40]
	strb	r1, [sp, #39]
	strb	r1, [sp, #38]
	strb	r1, [sp, #37]
	strb	r1, [sp, #36]
	strb	r1, [sp, #35]
	strb	r1, [sp, #34]
	strb	r1, [sp, #33]
	strb	r1, [sp, #32]
	strb	r1, [sp, #31]
	strb	r1, [sp, #30]
	strb	r1, [sp, #29]
	strb	r1, [sp, #28]
	strb	r1, [sp, #27]
	strb	r1, [sp, #26]
	strb	r1, [sp, #25]
	strb	r1, [sp, #24]
	strb	r1, [sp, #23]
	strb	r1, [sp, #22]
	strb	r1, [sp, #21]
	strb	r1, [sp, #20]
	strb	r1, [sp, #19]
	strb	r1, [sp, #18]
	strb	r1, [sp, #17]
	strb	r1, [sp, #16]
	add	r1, sp, #16
	bl	_ZN7wacc_rt4libc6errors8describe17h76e86db9f3a00bd5E
	mov	r2, #1
	str	r2, [sp, #12]
	ldr	r2, .LCPI51_2
	stm	sp, {r0, r1, r2}
	mov	r0, sp
	mov	r1, #2
	bl	_ZN7wacc_rt3arm4libc6output6report17h65e6ccdb4a352e61E
	add	sp, sp, #48
	pop	{r11, pc}
	.p2align	2
.LCPI51_0:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.0
.LCPI51_1:
	.long	_ZN7wacc_rt3arm4libc5errno5ERRNO17h5c8a5b26d017f5f8E
.LCPI51_2:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.1
.Lfunc_end51:
	.size	_ZN7wacc_rt3arm4libc5errno6perror17h9823d8cc1ad9371cE, .Lfunc_end51-_ZN7wacc_rt3arm4libc5errno6perror17h9823d8cc1ad9371cE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5errno8strerror17h32eb461d6b79596aE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5errno8strerror17h32eb461d6b79596aE,%function
	.code	32
_ZN7wacc_rt3arm4libc5errno8strerror17h32eb461d6b79596aE:
	.fnstart
	ldr	r1, .LCPI52_0
	b	_ZN7wacc_rt4libc6errors8describe17h76e86db9f3a00bd5E
	.p2align	2
.LCPI52_0:
	.long	_ZN7wacc_rt3arm4libc5errno13UNKNOWN_ERROR17h96c86cf7ae40d813E
.Lfunc_end52:
	.size	_ZN7wacc_rt3arm4libc5errno8strerror17h32eb461d6b79596aE, .Lfunc_end52-_ZN7wacc_rt3arm4libc5errno8strerror17h32eb461d6b79596aE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5float1_4rank17h4193b28ee3a9a70fE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5float1_4rank17h4193b28ee3a9a70fE,%function
	.code	32
_ZN7wacc_rt3arm4libc5float1_4rank17h4193b28ee3a9a70fE:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	mov	lr, r3
	mov	r12, r1
	mov	r3, r0
	mov	r0, r2
	mov	r2, r3
	mov	r1, lr
	mov	r3, r12
	bl	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$7compare17h04e579d3b6211af5E
	uxtb	r1, r0
	cmp	r1, #2
	addne	r1, r0, #1
	uxtb	r0, r1
	pop	{r11, pc}
.Lfunc_end53:
	.size	_ZN7wacc_rt3arm4libc5float1_4rank17h4193b28ee3a9a70fE, .Lfunc_end53-_ZN7wacc_rt3arm4libc5float1_4rank17h4193b28ee3a9a70fE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5float1_4rank17h823c02bd13f0764dE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5float1_4rank17h823c02bd13f0764dE,%function
	.code	32
_ZN7wacc_rt3arm4libc5float1_4rank17h823c02bd13f0764dE:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	mov	r2, r0
	mov	r0, r1
	mov	r1, #0
	mov	r3, #0
	bl	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$7compare17h3f69018f42224743E
	uxtb	r1, r0
	cmp	r1, #2
	addne	r1, r0, #1
	uxtb	r0, r1
	pop	{r11, pc}
.Lfunc_end54:
	.size	_ZN7wacc_rt3arm4libc5float1_4rank17h823c02bd13f0764dE, .Lfunc_end54-_ZN7wacc_rt3arm4libc5float1_4rank17h823c02bd13f0764dE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5float1_4rank17h8f99879224194bf0E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5float1_4rank17h8f99879224194bf0E,%function
	.code	32
_ZN7wacc_rt3arm4libc5float1_4rank17h8f99879224194bf0E:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	mov	r2, r1
	mov	r1, #0
	mov	r3, #0
	bl	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$7compare17h3f69018f42224743E
	uxtb	r1, r0
	cmp	r1, #2
	addne	r1, r0, #1
	uxtb	r0, r1
	pop	{r11, pc}
.Lfunc_end55:
	.size	_ZN7wacc_rt3arm4libc5float1_4rank17h8f99879224194bf0E, .Lfunc_end55-_ZN7wacc_rt3arm4libc5float1_4rank17h8f99879224194bf0E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5float1_4rank17hc437b4dd1af9d85bE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5float1_4rank17hc437b4dd1af9d85bE,%function
	.code	32
_ZN7wacc_rt3arm4libc5float1_4rank17hc437b4dd1af9d85bE:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	bl	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$7compare17h04e579d3b6211af5E
	uxtb	r1, r0
	cmp	r1, #2
	addne	r1, r0, #1
	uxtb	r0, r1
	pop	{r11, pc}
.Lfunc_end56:
	.size	_ZN7wacc_rt3arm4libc5float1_4rank17hc437b4dd1af9d85bE, .Lfunc_end56-_ZN7wacc_rt3arm4libc5float1_4rank17hc437b4dd1af9d85bE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5float1_6helper17h01f7354fc2af76c7E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5float1_6helper17h01f7354fc2af76c7E,%function
	.code	32
_ZN7wacc_rt3arm4libc5float1_6helper17h01f7354fc2af76c7E:
	.fnstart
	eor	r1, r1, #-2147483648
	b	_ZN7wacc_rt4libc5float10arithmetic58_$LT$impl$u20$wacc_rt..libc..float..Float$LT$_$C$_$GT$$GT$3add17h1022b03363b3247dE
.Lfunc_end57:
	.size	_ZN7wacc_rt3arm4libc5float1_6helper17h01f7354fc2af76c7E, .Lfunc_end57-_ZN7wacc_rt3arm4libc5float1_6helper17h01f7354fc2af76c7E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5float1_6helper17h026cbf1f03bc2f0bE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5float1_6helper17h026cbf1f03bc2f0bE,%function
	.code	32
_ZN7wacc_rt3arm4libc5float1_6helper17h026cbf1f03bc2f0bE:
	.fnstart
	b	_ZN7wacc_rt4libc5float10arithmetic58_$LT$impl$u20$wacc_rt..libc..float..Float$LT$_$C$_$GT$$GT$8multiply17h66c4c2738ea0768bE
.Lfunc_end58:
	.size	_ZN7wacc_rt3arm4libc5float1_6helper17h026cbf1f03bc2f0bE, .Lfunc_end58-_ZN7wacc_rt3arm4libc5float1_6helper17h026cbf1f03bc2f0bE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5float1_6helper17h0938f74adee0edd0E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5float1_6helper17h0938f74adee0edd0E,%function
	.code	32
_ZN7wacc_rt3arm4libc5float1_6helper17h0938f74adee0edd0E:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	bl	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$7compare17h04e579d3b6211af5E
	mvn	r1, #0
	uxtab	r0, r1, r0
	clz	r0, r0
	lsr	r0, r0, #5
	pop	{r11, pc}
.Lfunc_end59:
	.size	_ZN7wacc_rt3arm4libc5float1_6helper17h0938f74adee0edd0E, .Lfunc_end59-_ZN7wacc_rt3arm4libc5float1_6helper17h0938f74adee0edd0E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5float1_6helper17h0ad2ec81d406fea6E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5float1_6helper17h0ad2ec81d406fea6E,%function
	.code	32
_ZN7wacc_rt3arm4libc5float1_6helper17h0ad2ec81d406fea6E:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	mov	r2, r1
	mov	r1, #0
	mov	r3, #0
	bl	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$7compare17h3f69018f42224743E
	mvn	r1, #1
	uxtab	r0, r1, r0
	clz	r0, r0
	lsr	r0, r0, #5
	pop	{r11, pc}
.Lfunc_end60:
	.size	_ZN7wacc_rt3arm4libc5float1_6helper17h0ad2ec81d406fea6E, .Lfunc_end60-_ZN7wacc_rt3arm4libc5float1_6helper17h0ad2ec81d406fea6E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5float1_6helper17h0f493b0559deddfbE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5float1_6helper17h0f493b0559deddfbE,%function
	.code	32
_ZN7wacc_rt3arm4libc5float1_6helper17h0f493b0559deddfbE:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	mov	r2, r1
	mov	r1, #0
	mov	r3, #0
	bl	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$7compare17h3f69018f42224743E
	mvn	r0, r0
	uxtb	r0, r0
	clz	r0, r0
	lsr	r0, r0, #5
	pop	{r11, pc}
.Lfunc_end61:
	.size	_ZN7wacc_rt3arm4libc5float1_6helper17h0f493b0559deddfbE, .Lfunc_end61-_ZN7wacc_rt3arm4libc5float1_6helper17h0f493b0559deddfbE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5float1_6helper17h148819410e6e6fafE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5float1_6helper17h148819410e6e6fafE,%function
	.code	32
_ZN7wacc_rt3arm4libc5float1_6helper17h148819410e6e6fafE:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	eor	r2, r1, #-2147483648
	mov	r1, #0
	mov	r3, #0
	bl	_ZN7wacc_rt4libc5float10arithmetic58_$LT$impl$u20$wacc_rt..libc..float..Float$LT$_$C$_$GT$$GT$3add17hb04c81e5ef6c15a5E
	pop	{r11, pc}
.Lfunc_end62:
	.size	_ZN7wacc_rt3arm4libc5float1_6helper17h148819410e6e6fafE, .Lfunc_end62-_ZN7wacc_rt3arm4libc5float1_6helper17h148819410e6e6fafE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5float1_6helper17h15d9ed6ca19e3b2fE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5float1_6helper17h15d9ed6ca19e3b2fE,%function
	.code	32
_ZN7wacc_rt3arm4libc5float1_6helper17h15d9ed6ca19e3b2fE:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	mov	r2, r1
	mov	r1, #0
	mov	r3, #0
	bl	_ZN7wacc_rt4libc5float10arithmetic58_$LT$impl$u20$wacc_rt..libc..float..Float$LT$_$C$_$GT$$GT$8multiply17hd888808cb0591de0E
	pop	{r11, pc}
.Lfunc_end63:
	.size	_ZN7wacc_rt3arm4libc5float1_6helper17h15d9ed6ca19e3b2fE, .Lfunc_end63-_ZN7wacc_rt3arm4libc5float1_6helper17h15d9ed6ca19e3b2fE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5float1_6helper17h1ecf7c253da22b78E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5float1_6helper17h1ecf7c253da22b78E,%function
	.code	32
_ZN7wacc_rt3arm4libc5float1_6helper17h1ecf7c253da22b78E:
	.fnstart
	mov	r1, #0
	b	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$11to_unsigned17h473cf3e02a769e9bE
.Lfunc_end64:
	.size	_ZN7wacc_rt3arm4libc5float1_6helper17h1ecf7c253da22b78E, .Lfunc_end64-_ZN7wacc_rt3arm4libc5float1_6helper17h1ecf7c253da22b78E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5float1_6helper17h21c302b215e00038E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5float1_6helper17h21c302b215e00038E,%function
	.code	32
_ZN7wacc_rt3arm4libc5float1_6helper17h21c302b215e00038E:
	.fnstart
	mov	r3, #267386880
	mov	r2, r0
	bic	r12, r1, #-2147483648
	orr	r3, r3, #1879048192
	rsbs	r0, r0, #0
	sbcs	r0, r3, r12
	movlo	r0, #1069547520
	orrlo	r0, r0, #1073741824
	bxlo	lr
.LBB65_1:
	eor	r0, r12, r3
	orrs	r0, r2, r0
	moveq	r0, #1065353216
	orreq	r0, r0, #-1073741824
	andeq	r0, r1, r0
	bxeq	lr
.LBB65_2:
	.save	{r11, lr}
	push	{r11, lr}
	.pad	#8
	sub	sp, sp, #8
	lsrs	r3, r12, #20
	mvn	r0, #50
	mvn	r3, #49
	sub	r0, r0, #1024
	sub	r3, r3, #1024
	addne	r3, r0, r12, lsr #20
	ldr	r0, .LCPI65_0
	str	r3, [sp]
	and	r3, r1, r0
	lsr	r0, r1, #31
	orrne	r3, r3, #1048576
	bl	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$5round17hce075d396b2df335E
	add	sp, sp, #8
	pop	{r11, pc}
	.p2align	2
.LCPI65_0:
	.long	1048575
.Lfunc_end65:
	.size	_ZN7wacc_rt3arm4libc5float1_6helper17h21c302b215e00038E, .Lfunc_end65-_ZN7wacc_rt3arm4libc5float1_6helper17h21c302b215e00038E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5float1_6helper17h3833d829ac4a4abaE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5float1_6helper17h3833d829ac4a4abaE,%function
	.code	32
_ZN7wacc_rt3arm4libc5float1_6helper17h3833d829ac4a4abaE:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	.pad	#8
	sub	sp, sp, #8
	mov	r2, r0
	mov	r0, #0
	str	r0, [sp]
	cmp	r2, #0
	lsr	r0, r2, #31
	rsbmi	r2, r2, #0
	mov	r3, #0
	bl	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$5round17hce075d396b2df335E
	add	sp, sp, #8
	pop	{r11, pc}
.Lfunc_end66:
	.size	_ZN7wacc_rt3arm4libc5float1_6helper17h3833d829ac4a4abaE, .Lfunc_end66-_ZN7wacc_rt3arm4libc5float1_6helper17h3833d829ac4a4abaE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5float1_6helper17h39b1153bba96a19fE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5float1_6helper17h39b1153bba96a19fE,%function
	.code	32
_ZN7wacc_rt3arm4libc5float1_6helper17h39b1153bba96a19fE:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	bl	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$7compare17h04e579d3b6211af5E
	mvn	r1, #1
	uxtab	r0, r1, r0
	clz	r0, r0
	lsr	r0, r0, #5
	pop	{r11, pc}
.Lfunc_end67:
	.size	_ZN7wacc_rt3arm4libc5float1_6helper17h39b1153bba96a19fE, .Lfunc_end67-_ZN7wacc_rt3arm4libc5float1_6helper17h39b1153bba96a19fE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5float1_6helper17h4804b968f1e288f1E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5float1_6helper17h4804b968f1e288f1E,%function
	.code	32
_ZN7wacc_rt3arm4libc5float1_6helper17h4804b968f1e288f1E:
	.fnstart
	eor	r1, r1, #-2147483648
	bx	lr
.Lfunc_end68:
	.size	_ZN7wacc_rt3arm4libc5float1_6helper17h4804b968f1e288f1E, .Lfunc_end68-_ZN7wacc_rt3arm4libc5float1_6helper17h4804b968f1e288f1E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5float1_6helper17h5009ee1ae306443bE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5float1_6helper17h5009ee1ae306443bE,%function
	.code	32
_ZN7wacc_rt3arm4libc5float1_6helper17h5009ee1ae306443bE:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	cmp	r0, #0
	bmi	.LBB69_3
	mov	r1, #0
	bl	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$11to_unsigned17h473cf3e02a769e9bE
	cmp	r1, #0
	poppl	{r11, pc}
.LBB69_2:
	mvn	r1, #-2147483648
	mvn	r0, #0
	pop	{r11, pc}
.LBB69_3:
	bic	r0, r0, #-2147483648
	mov	r1, #0
	bl	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$11to_unsigned17h473cf3e02a769e9bE
	rsbs	r0, r0, #0
	mov	r2, r1
	rsc	r1, r1, #0
	ands	r3, r2, r1
	mov	r3, #0
	movmi	r3, #1
	cmp	r2, #0
	mov	r2, #0
	movmi	r2, #1
	teq	r2, r3
	movne	r1, #-2147483648
	movne	r0, #0
	pop	{r11, pc}
.Lfunc_end69:
	.size	_ZN7wacc_rt3arm4libc5float1_6helper17h5009ee1ae306443bE, .Lfunc_end69-_ZN7wacc_rt3arm4libc5float1_6helper17h5009ee1ae306443bE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5float1_6helper17h5609b5cacfcf629fE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5float1_6helper17h5609b5cacfcf629fE,%function
	.code	32
_ZN7wacc_rt3arm4libc5float1_6helper17h5609b5cacfcf629fE:
	.fnstart
	.save	{r4, lr}
	push	{r4, lr}
	mov	r2, r1
	mov	r1, #0
	mov	r3, #0
	mov	r4, #0
	bl	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$7compare17h3f69018f42224743E
	uxtb	r1, r0
	subs	r1, r1, #2
	movne	r1, #1
	sxtb	r0, r0
	cmn	r0, #1
	movgt	r4, #1
	and	r0, r1, r4
	pop	{r4, pc}
.Lfunc_end70:
	.size	_ZN7wacc_rt3arm4libc5float1_6helper17h5609b5cacfcf629fE, .Lfunc_end70-_ZN7wacc_rt3arm4libc5float1_6helper17h5609b5cacfcf629fE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5float1_6helper17h5abe88d95dc7f34dE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5float1_6helper17h5abe88d95dc7f34dE,%function
	.code	32
_ZN7wacc_rt3arm4libc5float1_6helper17h5abe88d95dc7f34dE:
	.fnstart
	eor	r0, r0, #-2147483648
	bx	lr
.Lfunc_end71:
	.size	_ZN7wacc_rt3arm4libc5float1_6helper17h5abe88d95dc7f34dE, .Lfunc_end71-_ZN7wacc_rt3arm4libc5float1_6helper17h5abe88d95dc7f34dE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5float1_6helper17h5c5cb33177985fb9E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5float1_6helper17h5c5cb33177985fb9E,%function
	.code	32
_ZN7wacc_rt3arm4libc5float1_6helper17h5c5cb33177985fb9E:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	.pad	#8
	sub	sp, sp, #8
	mov	r2, r0
	mov	r0, #0
	str	r0, [sp]
	cmp	r2, #0
	lsr	r0, r2, #31
	rsbmi	r2, r2, #0
	mov	r3, #0
	bl	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$5round17h1300f2bc56d12bcaE
	add	sp, sp, #8
	pop	{r11, pc}
.Lfunc_end72:
	.size	_ZN7wacc_rt3arm4libc5float1_6helper17h5c5cb33177985fb9E, .Lfunc_end72-_ZN7wacc_rt3arm4libc5float1_6helper17h5c5cb33177985fb9E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5float1_6helper17h700c50426c300d10E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5float1_6helper17h700c50426c300d10E,%function
	.code	32
_ZN7wacc_rt3arm4libc5float1_6helper17h700c50426c300d10E:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	bl	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$7compare17h04e579d3b6211af5E
	uxtb	r1, r0
	subs	r1, r1, #2
	movne	r1, #1
	sxtb	r0, r0
	mov	r2, #0
	cmn	r0, #1
	movgt	r2, #1
	and	r0, r1, r2
	pop	{r11, pc}
.Lfunc_end73:
	.size	_ZN7wacc_rt3arm4libc5float1_6helper17h700c50426c300d10E, .Lfunc_end73-_ZN7wacc_rt3arm4libc5float1_6helper17h700c50426c300d10E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5float1_6helper17h7194310450cdc1efE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5float1_6helper17h7194310450cdc1efE,%function
	.code	32
_ZN7wacc_rt3arm4libc5float1_6helper17h7194310450cdc1efE:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	mov	r1, #0
	bl	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$11to_unsigned17h473cf3e02a769e9bE
	cmp	r1, #0
	mvnne	r0, #0
	pop	{r11, pc}
.Lfunc_end74:
	.size	_ZN7wacc_rt3arm4libc5float1_6helper17h7194310450cdc1efE, .Lfunc_end74-_ZN7wacc_rt3arm4libc5float1_6helper17h7194310450cdc1efE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5float1_6helper17h71b234cf30fe1fb5E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5float1_6helper17h71b234cf30fe1fb5E,%function
	.code	32
_ZN7wacc_rt3arm4libc5float1_6helper17h71b234cf30fe1fb5E:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	cmp	r1, #0
	bmi	.LBB75_3
	bl	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$11to_unsigned17hb19fe9eab972b926E
	cmp	r1, #0
	poppl	{r11, pc}
.LBB75_2:
	mvn	r1, #-2147483648
	mvn	r0, #0
	pop	{r11, pc}
.LBB75_3:
	bic	r1, r1, #-2147483648
	bl	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$11to_unsigned17hb19fe9eab972b926E
	rsbs	r0, r0, #0
	mov	r2, r1
	rsc	r1, r1, #0
	ands	r3, r2, r1
	mov	r3, #0
	movmi	r3, #1
	cmp	r2, #0
	mov	r2, #0
	movmi	r2, #1
	teq	r2, r3
	movne	r1, #-2147483648
	movne	r0, #0
	pop	{r11, pc}
.Lfunc_end75:
	.size	_ZN7wacc_rt3arm4libc5float1_6helper17h71b234cf30fe1fb5E, .Lfunc_end75-_ZN7wacc_rt3arm4libc5float1_6helper17h71b234cf30fe1fb5E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5float1_6helper17h75c2614272b2125cE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5float1_6helper17h75c2614272b2125cE,%function
	.code	32
_ZN7wacc_rt3arm4libc5float1_6helper17h75c2614272b2125cE:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	mov	r2, r1
	eor	r0, r0, #-2147483648
	mov	r1, #0
	mov	r3, #0
	bl	_ZN7wacc_rt4libc5float10arithmetic58_$LT$impl$u20$wacc_rt..libc..float..Float$LT$_$C$_$GT$$GT$3add17hb04c81e5ef6c15a5E
	pop	{r11, pc}
.Lfunc_end76:
	.size	_ZN7wacc_rt3arm4libc5float1_6helper17h75c2614272b2125cE, .Lfunc_end76-_ZN7wacc_rt3arm4libc5float1_6helper17h75c2614272b2125cE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5float1_6helper17h7dbf79c3762a06d2E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5float1_6helper17h7dbf79c3762a06d2E,%function
	.code	32
_ZN7wacc_rt3arm4libc5float1_6helper17h7dbf79c3762a06d2E:
	.fnstart
	b	_ZN7wacc_rt4libc5float10arithmetic58_$LT$impl$u20$wacc_rt..libc..float..Float$LT$_$C$_$GT$$GT$3add17h1022b03363b3247dE
.Lfunc_end77:
	.size	_ZN7wacc_rt3arm4libc5float1_6helper17h7dbf79c3762a06d2E, .Lfunc_end77-_ZN7wacc_rt3arm4libc5float1_6helper17h7dbf79c3762a06d2E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5float1_6helper17h847bd3d5256c652dE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5float1_6helper17h847bd3d5256c652dE,%function
	.code	32
_ZN7wacc_rt3arm4libc5float1_6helper17h847bd3d5256c652dE:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	.pad	#8
	sub	sp, sp, #8
	mov	r2, r0
	mov	r0, #0
	mov	r3, r1
	str	r0, [sp]
	bl	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$5round17hce075d396b2df335E
	add	sp, sp, #8
	pop	{r11, pc}
.Lfunc_end78:
	.size	_ZN7wacc_rt3arm4libc5float1_6helper17h847bd3d5256c652dE, .Lfunc_end78-_ZN7wacc_rt3arm4libc5float1_6helper17h847bd3d5256c652dE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5float1_6helper17h8c385baeec82c473E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5float1_6helper17h8c385baeec82c473E,%function
	.code	32
_ZN7wacc_rt3arm4libc5float1_6helper17h8c385baeec82c473E:
	.fnstart
	.save	{r4, lr}
	push	{r4, lr}
	mov	r2, r1
	mov	r1, #0
	mov	r3, #0
	mov	r4, #0
	bl	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$7compare17h3f69018f42224743E
	sxtb	r0, r0
	cmp	r0, #1
	movlt	r4, #1
	mov	r0, r4
	pop	{r4, pc}
.Lfunc_end79:
	.size	_ZN7wacc_rt3arm4libc5float1_6helper17h8c385baeec82c473E, .Lfunc_end79-_ZN7wacc_rt3arm4libc5float1_6helper17h8c385baeec82c473E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5float1_6helper17h8d01f6fccfc81542E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5float1_6helper17h8d01f6fccfc81542E,%function
	.code	32
_ZN7wacc_rt3arm4libc5float1_6helper17h8d01f6fccfc81542E:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	bl	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$7compare17h04e579d3b6211af5E
	uxtb	r0, r0
	clz	r0, r0
	lsr	r0, r0, #5
	pop	{r11, pc}
.Lfunc_end80:
	.size	_ZN7wacc_rt3arm4libc5float1_6helper17h8d01f6fccfc81542E, .Lfunc_end80-_ZN7wacc_rt3arm4libc5float1_6helper17h8d01f6fccfc81542E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5float1_6helper17h8f38910073c0f057E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5float1_6helper17h8f38910073c0f057E,%function
	.code	32
_ZN7wacc_rt3arm4libc5float1_6helper17h8f38910073c0f057E:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	.pad	#8
	sub	sp, sp, #8
	mov	r2, r0
	mov	r0, #0
	mov	r3, #0
	str	r0, [sp]
	bl	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$5round17h1300f2bc56d12bcaE
	add	sp, sp, #8
	pop	{r11, pc}
.Lfunc_end81:
	.size	_ZN7wacc_rt3arm4libc5float1_6helper17h8f38910073c0f057E, .Lfunc_end81-_ZN7wacc_rt3arm4libc5float1_6helper17h8f38910073c0f057E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5float1_6helper17h90c1f28a1196a451E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5float1_6helper17h90c1f28a1196a451E,%function
	.code	32
_ZN7wacc_rt3arm4libc5float1_6helper17h90c1f28a1196a451E:
	.fnstart
	b	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$11to_unsigned17hb19fe9eab972b926E
.Lfunc_end82:
	.size	_ZN7wacc_rt3arm4libc5float1_6helper17h90c1f28a1196a451E, .Lfunc_end82-_ZN7wacc_rt3arm4libc5float1_6helper17h90c1f28a1196a451E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5float1_6helper17h9239be0edde7ab10E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5float1_6helper17h9239be0edde7ab10E,%function
	.code	32
_ZN7wacc_rt3arm4libc5float1_6helper17h9239be0edde7ab10E:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	.pad	#8
	sub	sp, sp, #8
	mov	r2, #0
	eor	r0, r0, r1, asr #31
	str	r2, [sp]
	subs	r2, r0, r1, asr #31
	eor	r3, r1, r1, asr #31
	sbc	r3, r3, r1, asr #31
	lsr	r0, r1, #31
	bl	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$5round17h1300f2bc56d12bcaE
	add	sp, sp, #8
	pop	{r11, pc}
.Lfunc_end83:
	.size	_ZN7wacc_rt3arm4libc5float1_6helper17h9239be0edde7ab10E, .Lfunc_end83-_ZN7wacc_rt3arm4libc5float1_6helper17h9239be0edde7ab10E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5float1_6helper17h9e528c648acbff4cE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5float1_6helper17h9e528c648acbff4cE,%function
	.code	32
_ZN7wacc_rt3arm4libc5float1_6helper17h9e528c648acbff4cE:
	.fnstart
	eor	r3, r3, #-2147483648
	b	_ZN7wacc_rt4libc5float10arithmetic58_$LT$impl$u20$wacc_rt..libc..float..Float$LT$_$C$_$GT$$GT$3add17h1022b03363b3247dE
.Lfunc_end84:
	.size	_ZN7wacc_rt3arm4libc5float1_6helper17h9e528c648acbff4cE, .Lfunc_end84-_ZN7wacc_rt3arm4libc5float1_6helper17h9e528c648acbff4cE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5float1_6helper17ha6355d5c6228c3faE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5float1_6helper17ha6355d5c6228c3faE,%function
	.code	32
_ZN7wacc_rt3arm4libc5float1_6helper17ha6355d5c6228c3faE:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	.pad	#8
	sub	sp, sp, #8
	mov	r2, r0
	mov	r0, #0
	mov	r3, r1
	str	r0, [sp]
	bl	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$5round17h1300f2bc56d12bcaE
	add	sp, sp, #8
	pop	{r11, pc}
.Lfunc_end85:
	.size	_ZN7wacc_rt3arm4libc5float1_6helper17ha6355d5c6228c3faE, .Lfunc_end85-_ZN7wacc_rt3arm4libc5float1_6helper17ha6355d5c6228c3faE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5float1_6helper17hab138788c05c5dd5E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5float1_6helper17hab138788c05c5dd5E,%function
	.code	32
_ZN7wacc_rt3arm4libc5float1_6helper17hab138788c05c5dd5E:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	bl	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$11to_unsigned17hb19fe9eab972b926E
	cmp	r1, #0
	mvnne	r0, #0
	pop	{r11, pc}
.Lfunc_end86:
	.size	_ZN7wacc_rt3arm4libc5float1_6helper17hab138788c05c5dd5E, .Lfunc_end86-_ZN7wacc_rt3arm4libc5float1_6helper17hab138788c05c5dd5E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5float1_6helper17hb4349113024be901E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5float1_6helper17hb4349113024be901E,%function
	.code	32
_ZN7wacc_rt3arm4libc5float1_6helper17hb4349113024be901E:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	mov	r2, r1
	mov	r1, #0
	mov	r3, #0
	bl	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$7compare17h3f69018f42224743E
	mvn	r1, #0
	uxtab	r0, r1, r0
	clz	r0, r0
	lsr	r0, r0, #5
	pop	{r11, pc}
.Lfunc_end87:
	.size	_ZN7wacc_rt3arm4libc5float1_6helper17hb4349113024be901E, .Lfunc_end87-_ZN7wacc_rt3arm4libc5float1_6helper17hb4349113024be901E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5float1_6helper17hb44336883d292ab4E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5float1_6helper17hb44336883d292ab4E,%function
	.code	32
_ZN7wacc_rt3arm4libc5float1_6helper17hb44336883d292ab4E:
	.fnstart
	bic	r1, r0, #-2147483648
	lsr	r2, r1, #23
	cmp	r2, #255
	bhs	.LBB88_2
	.save	{r11, lr}
	push	{r11, lr}
	.pad	#8
	sub	sp, sp, #8
	mvn	r3, #149
	add	r1, r3, r1, lsr #23
	cmp	r2, #0
	mvneq	r1, #148
	str	r1, [sp]
	ldr	r1, .LCPI88_0
	mov	r3, #0
	and	r2, r0, r1
	lsr	r0, r0, #31
	orrne	r2, r2, #8388608
	bl	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$5round17h1300f2bc56d12bcaE
	add	sp, sp, #8
	pop	{r11, pc}
.LBB88_2:
	mov	r3, #267386880
	eor	r1, r1, #1065353216
	eors	r2, r1, #1073741824
	mov	r1, #66584576
	orr	r3, r3, #1879048192
	orr	r1, r1, #2080374784
	lslne	r2, r0, #29
	orrne	r3, r1, r0, lsr #3
	and	r0, r0, #-2147483648
	orr	r1, r3, r0
	mov	r0, r2
	bx	lr
	.p2align	2
.LCPI88_0:
	.long	8388607
.Lfunc_end88:
	.size	_ZN7wacc_rt3arm4libc5float1_6helper17hb44336883d292ab4E, .Lfunc_end88-_ZN7wacc_rt3arm4libc5float1_6helper17hb44336883d292ab4E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5float1_6helper17hb766586ba3858a1eE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5float1_6helper17hb766586ba3858a1eE,%function
	.code	32
_ZN7wacc_rt3arm4libc5float1_6helper17hb766586ba3858a1eE:
	.fnstart
	.save	{r4, r5, r11, lr}
	push	{r4, r5, r11, lr}
	cmp	r0, #0
	bmi	.LBB89_2
	mov	r1, #0
	bl	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$11to_unsigned17h473cf3e02a769e9bE
	cmp	r1, #0
	mvnmi	r0, #0
	mvnmi	r1, #-2147483648
	mvn	r2, #-2147483648
	cmn	r0, #-2147483647
	movhs	r0, r2
	cmp	r1, #0
	movne	r0, r2
	pop	{r4, r5, r11, pc}
.LBB89_2:
	bic	r0, r0, #-2147483648
	mov	r1, #0
	mov	r5, #0
	bl	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$11to_unsigned17h473cf3e02a769e9bE
	rsbs	r2, r0, #0
	mvn	r0, #-2147483648
	rsc	r3, r1, #0
	subs	r4, r2, r0
	sbcs	r4, r3, #0
	movlt	r0, r2
	mvn	r4, #0
	subs	r2, r2, #-2147483648
	sbcs	r2, r3, r4
	movlt	r0, #-2147483648
	ands	r2, r1, r3
	mov	r2, #0
	movmi	r2, #1
	cmp	r1, #0
	movmi	r5, #1
	teq	r5, r2
	movne	r0, #-2147483648
	pop	{r4, r5, r11, pc}
.Lfunc_end89:
	.size	_ZN7wacc_rt3arm4libc5float1_6helper17hb766586ba3858a1eE, .Lfunc_end89-_ZN7wacc_rt3arm4libc5float1_6helper17hb766586ba3858a1eE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5float1_6helper17hc818ce0d5f29e699E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5float1_6helper17hc818ce0d5f29e699E,%function
	.code	32
_ZN7wacc_rt3arm4libc5float1_6helper17hc818ce0d5f29e699E:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	.pad	#8
	sub	sp, sp, #8
	mov	r2, #0
	eor	r0, r0, r1, asr #31
	str	r2, [sp]
	subs	r2, r0, r1, asr #31
	eor	r3, r1, r1, asr #31
	sbc	r3, r3, r1, asr #31
	lsr	r0, r1, #31
	bl	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$5round17hce075d396b2df335E
	add	sp, sp, #8
	pop	{r11, pc}
.Lfunc_end90:
	.size	_ZN7wacc_rt3arm4libc5float1_6helper17hc818ce0d5f29e699E, .Lfunc_end90-_ZN7wacc_rt3arm4libc5float1_6helper17hc818ce0d5f29e699E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5float1_6helper17hcacd87443c938276E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5float1_6helper17hcacd87443c938276E,%function
	.code	32
_ZN7wacc_rt3arm4libc5float1_6helper17hcacd87443c938276E:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	bl	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$7compare17h04e579d3b6211af5E
	sxtb	r1, r0
	mov	r0, #0
	cmp	r1, #1
	movlt	r0, #1
	pop	{r11, pc}
.Lfunc_end91:
	.size	_ZN7wacc_rt3arm4libc5float1_6helper17hcacd87443c938276E, .Lfunc_end91-_ZN7wacc_rt3arm4libc5float1_6helper17hcacd87443c938276E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5float1_6helper17hcf8518019c6f3d64E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5float1_6helper17hcf8518019c6f3d64E,%function
	.code	32
_ZN7wacc_rt3arm4libc5float1_6helper17hcf8518019c6f3d64E:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	mov	r2, r1
	mov	r1, #0
	mov	r3, #0
	bl	_ZN7wacc_rt4libc5float10arithmetic58_$LT$impl$u20$wacc_rt..libc..float..Float$LT$_$C$_$GT$$GT$6divide17hb9341356ee604410E
	pop	{r11, pc}
.Lfunc_end92:
	.size	_ZN7wacc_rt3arm4libc5float1_6helper17hcf8518019c6f3d64E, .Lfunc_end92-_ZN7wacc_rt3arm4libc5float1_6helper17hcf8518019c6f3d64E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5float1_6helper17hd94f456c9e6d6694E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5float1_6helper17hd94f456c9e6d6694E,%function
	.code	32
_ZN7wacc_rt3arm4libc5float1_6helper17hd94f456c9e6d6694E:
	.fnstart
	b	_ZN7wacc_rt4libc5float10arithmetic58_$LT$impl$u20$wacc_rt..libc..float..Float$LT$_$C$_$GT$$GT$6divide17hd03924fce4e27afcE
.Lfunc_end93:
	.size	_ZN7wacc_rt3arm4libc5float1_6helper17hd94f456c9e6d6694E, .Lfunc_end93-_ZN7wacc_rt3arm4libc5float1_6helper17hd94f456c9e6d6694E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5float1_6helper17he1dcc6222c604104E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5float1_6helper17he1dcc6222c604104E,%function
	.code	32
_ZN7wacc_rt3arm4libc5float1_6helper17he1dcc6222c604104E:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	bl	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$7compare17h04e579d3b6211af5E
	mvn	r0, r0
	uxtb	r0, r0
	clz	r0, r0
	lsr	r0, r0, #5
	pop	{r11, pc}
.Lfunc_end94:
	.size	_ZN7wacc_rt3arm4libc5float1_6helper17he1dcc6222c604104E, .Lfunc_end94-_ZN7wacc_rt3arm4libc5float1_6helper17he1dcc6222c604104E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5float1_6helper17he9e229c21e953156E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5float1_6helper17he9e229c21e953156E,%function
	.code	32
_ZN7wacc_rt3arm4libc5float1_6helper17he9e229c21e953156E:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	cmp	r1, #0
	bmi	.LBB95_2
	bl	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$11to_unsigned17hb19fe9eab972b926E
	cmp	r1, #0
	mvnmi	r0, #0
	mvnmi	r1, #-2147483648
	mvn	r2, #-2147483648
	cmn	r0, #-2147483647
	movhs	r0, r2
	cmp	r1, #0
	movne	r0, r2
	pop	{r11, pc}
.LBB95_2:
	bic	r1, r1, #-2147483648
	bl	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$11to_unsigned17hb19fe9eab972b926E
	rsbs	r2, r0, #0
	mvn	r0, #-2147483648
	rsc	r12, r1, #0
	subs	r3, r2, r0
	sbcs	r3, r12, #0
	movlt	r0, r2
	mvn	r3, #0
	subs	r2, r2, #-2147483648
	sbcs	r2, r12, r3
	movlt	r0, #-2147483648
	ands	r2, r1, r12
	mov	r3, #0
	movmi	r3, #1
	mov	r2, #0
	cmp	r1, #0
	movmi	r2, #1
	teq	r2, r3
	movne	r0, #-2147483648
	pop	{r11, pc}
.Lfunc_end95:
	.size	_ZN7wacc_rt3arm4libc5float1_6helper17he9e229c21e953156E, .Lfunc_end95-_ZN7wacc_rt3arm4libc5float1_6helper17he9e229c21e953156E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5float1_6helper17hf4ca75c1f61b057aE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5float1_6helper17hf4ca75c1f61b057aE,%function
	.code	32
_ZN7wacc_rt3arm4libc5float1_6helper17hf4ca75c1f61b057aE:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	.pad	#8
	sub	sp, sp, #8
	mov	r2, r0
	mov	r0, #0
	mov	r3, #0
	str	r0, [sp]
	bl	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$5round17hce075d396b2df335E
	add	sp, sp, #8
	pop	{r11, pc}
.Lfunc_end96:
	.size	_ZN7wacc_rt3arm4libc5float1_6helper17hf4ca75c1f61b057aE, .Lfunc_end96-_ZN7wacc_rt3arm4libc5float1_6helper17hf4ca75c1f61b057aE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5float1_6helper17hf655d174d78a4986E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5float1_6helper17hf655d174d78a4986E,%function
	.code	32
_ZN7wacc_rt3arm4libc5float1_6helper17hf655d174d78a4986E:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	mov	r2, r1
	mov	r1, #0
	mov	r3, #0
	bl	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$7compare17h3f69018f42224743E
	uxtb	r0, r0
	clz	r0, r0
	lsr	r0, r0, #5
	pop	{r11, pc}
.Lfunc_end97:
	.size	_ZN7wacc_rt3arm4libc5float1_6helper17hf655d174d78a4986E, .Lfunc_end97-_ZN7wacc_rt3arm4libc5float1_6helper17hf655d174d78a4986E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5float1_6helper17hfa6176ae72d2322cE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5float1_6helper17hfa6176ae72d2322cE,%function
	.code	32
_ZN7wacc_rt3arm4libc5float1_6helper17hfa6176ae72d2322cE:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	mov	r2, r1
	mov	r1, #0
	mov	r3, #0
	bl	_ZN7wacc_rt4libc5float10arithmetic58_$LT$impl$u20$wacc_rt..libc..float..Float$LT$_$C$_$GT$$GT$3add17hb04c81e5ef6c15a5E
	pop	{r11, pc}
.Lfunc_end98:
	.size	_ZN7wacc_rt3arm4libc5float1_6helper17hfa6176ae72d2322cE, .Lfunc_end98-_ZN7wacc_rt3arm4libc5float1_6helper17hfa6176ae72d2322cE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5input10c23_fscanf17h8e8997dc7c583529E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5input10c23_fscanf17h8e8997dc7c583529E,%function
	.code	32
_ZN7wacc_rt3arm4libc5input10c23_fscanf17h8e8997dc7c583529E:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	.pad	#8
	sub	sp, sp, #8
	mov	r1, #1
	stm	sp, {r0, r1}
	ldr	r0, [r0]
	ldr	r1, .LCPI99_0
	cmp	r0, r1
	blo	.LBB99_3
	add	r1, r1, #3
	cmp	r0, r1
	bhs	.LBB99_3
	ldrb	r0, [r0]
	mov	r1, sp
	mov	r2, #1
	bl	_ZN7wacc_rt3arm4libc5input9scan_from17h136dac86f51e3326E
	add	sp, sp, #8
	pop	{r11, pc}
.LBB99_3:
	ldrb	r0, [r0]
	ldr	r0, .LCPI99_1
	mov	r1, #56
	bl	_ZN7wacc_rt3arm7process5abort17h3e9a2a4704f393daE
	.p2align	2
.LCPI99_0:
	.long	_ZN7wacc_rt3arm4libc6stream7STREAMS17h901daf261f908aa5E
.LCPI99_1:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.12
.Lfunc_end99:
	.size	_ZN7wacc_rt3arm4libc5input10c23_fscanf17h8e8997dc7c583529E, .Lfunc_end99-_ZN7wacc_rt3arm4libc5input10c23_fscanf17h8e8997dc7c583529E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5input10c23_sscanf17h755983083fa1d290E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5input10c23_sscanf17h755983083fa1d290E,%function
	.code	32
_ZN7wacc_rt3arm4libc5input10c23_sscanf17h755983083fa1d290E:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	.pad	#8
	sub	sp, sp, #8
	mov	r1, #1
	stm	sp, {r0, r1}
	ldr	r0, [r0]
	mov	r1, #0
.LBB100_1:
	ldrb	r2, [r0, r1]
	cmp	r2, #0
	beq	.LBB100_4
	add	r1, r1, #1
	cmn	r1, #1
	bne	.LBB100_1
	mvn	r1, #0
.LBB100_4:
	mov	r2, sp
	mov	r3, #1
	bl	_ZN7wacc_rt3arm4libc5input9scan_from17hba27abd87f827f9aE
	add	sp, sp, #8
	pop	{r11, pc}
.Lfunc_end100:
	.size	_ZN7wacc_rt3arm4libc5input10c23_sscanf17h755983083fa1d290E, .Lfunc_end100-_ZN7wacc_rt3arm4libc5input10c23_sscanf17h755983083fa1d290E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5input5fgetc17hc06acedfb580f355E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5input5fgetc17hc06acedfb580f355E,%function
	.code	32
_ZN7wacc_rt3arm4libc5input5fgetc17hc06acedfb580f355E:
	.fnstart
	.save	{r4, lr}
	push	{r4, lr}
	ldr	r1, .LCPI101_0
	cmp	r0, r1
	blo	.LBB101_6
	add	r1, r1, #3
	cmp	r0, r1
	bhs	.LBB101_6
	ldrb	r1, [r0]
	mvn	r0, #0
	cmp	r1, #0
	beq	.LBB101_4
	pop	{r4, pc}
.LBB101_4:
	ldr	r4, .LCPI101_2
	ldrd	r0, r1, [r4]
	cmp	r0, r1
	beq	.LBB101_7
.LBB101_5:
	mov	r1, #255
	orr	r1, r1, #16128
	and	r1, r0, r1
	add	r0, r0, #1
	str	r0, [r4], r1
	ldrb	r0, [r4, #9]
	pop	{r4, pc}
.LBB101_6:
	ldrb	r0, [r0]
	ldr	r0, .LCPI101_1
	mov	r1, #56
	bl	_ZN7wacc_rt3arm7process5abort17h3e9a2a4704f393daE
.LBB101_7:
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	mov	r1, r0
	mvn	r0, #0
	cmp	r1, #0
	popeq	{r4, pc}
.LBB101_8:
	ldr	r0, [r4]
	b	.LBB101_5
	.p2align	2
.LCPI101_0:
	.long	_ZN7wacc_rt3arm4libc6stream7STREAMS17h901daf261f908aa5E
.LCPI101_1:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.12
.LCPI101_2:
	.long	_ZN7wacc_rt3arm5stdio6READER17h328979190f3a2c42E
.Lfunc_end101:
	.size	_ZN7wacc_rt3arm4libc5input5fgetc17hc06acedfb580f355E, .Lfunc_end101-_ZN7wacc_rt3arm4libc5input5fgetc17hc06acedfb580f355E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5input5fgets17hd677215dc3fc5265E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5input5fgets17hd677215dc3fc5265E,%function
	.code	32
_ZN7wacc_rt3arm4libc5input5fgets17hd677215dc3fc5265E:
	.fnstart
	.save	{r4, r5, r6, r7, r8, r9, r10, lr}
	push	{r4, r5, r6, r7, r8, r9, r10, lr}
	ldr	r3, .LCPI102_0
	cmp	r2, r3
	blo	.LBB102_17
	add	r3, r3, #3
	cmp	r2, r3
	bhs	.LBB102_17
	mov	r4, #0
	cmp	r1, #1
	blt	.LBB102_5
	ldrb	r8, [r2]
	beq	.LBB102_7
	cmp	r8, #0
	beq	.LBB102_6
.LBB102_5:
	mov	r0, r4
	pop	{r4, r5, r6, r7, r8, r9, r10, pc}
.LBB102_6:
	ldr	r2, .LCPI102_2
	ldrd	r2, r3, [r2]
	cmp	r2, r3
	beq	.LBB102_19
.LBB102_7:
	ldr	r5, .LCPI102_2
	mov	r9, #255
	sub	r7, r1, #1
	mov	r6, #0
	orr	r9, r9, #16128
	mov	r4, r0
.LBB102_8:
	cmp	r7, r6
	beq	.LBB102_14
	cmp	r8, #0
	bne	.LBB102_15
	ldrd	r2, r3, [r5]
	cmp	r2, r3
	beq	.LBB102_12
.LBB102_11:
	and	r1, r2, r9
	mov	r3, r5
	add	r2, r2, #1
	str	r2, [r3], r1
	add	r4, r4, #1
	ldrb	r1, [r3, #9]
	strb	r1, [r0, r6]
	add	r6, r6, #1
	cmp	r1, #10
	bne	.LBB102_8
	b	.LBB102_14
.LBB102_12:
	mov	r10, r0
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	cmp	r0, #0
	beq	.LBB102_18
	ldr	r2, [r5]
	mov	r0, r10
	b	.LBB102_11
.LBB102_14:
	add	r4, r0, r6
	b	.LBB102_16
.LBB102_15:
	mov	r4, r0
.LBB102_16:
	mov	r1, #0
	strb	r1, [r4]
	mov	r4, r0
	mov	r0, r4
	pop	{r4, r5, r6, r7, r8, r9, r10, pc}
.LBB102_17:
	ldrb	r0, [r2]
	ldr	r0, .LCPI102_1
	mov	r1, #56
	bl	_ZN7wacc_rt3arm7process5abort17h3e9a2a4704f393daE
.LBB102_18:
	mov	r0, r10
	b	.LBB102_16
.LBB102_19:
	mov	r5, r0
	mov	r6, r1
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	mov	r2, r0
	mov	r1, r6
	mov	r0, r5
	cmp	r2, #0
	beq	.LBB102_5
	b	.LBB102_7
	.p2align	2
.LCPI102_0:
	.long	_ZN7wacc_rt3arm4libc6stream7STREAMS17h901daf261f908aa5E
.LCPI102_1:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.12
.LCPI102_2:
	.long	_ZN7wacc_rt3arm5stdio6READER17h328979190f3a2c42E
.Lfunc_end102:
	.size	_ZN7wacc_rt3arm4libc5input5fgets17hd677215dc3fc5265E, .Lfunc_end102-_ZN7wacc_rt3arm4libc5input5fgets17hd677215dc3fc5265E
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
	mov	r2, #0
	str	r0, [sp, #4]
	bl	_ZN7wacc_rt3arm4libc5input9scan_from17h136dac86f51e3326E
	add	sp, sp, #8
	pop	{r11, pc}
.Lfunc_end103:
	.size	_ZN7wacc_rt3arm4libc5input5scanf17ha3ee1c1e2dbc217fE, .Lfunc_end103-_ZN7wacc_rt3arm4libc5input5scanf17ha3ee1c1e2dbc217fE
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
	ldr	r1, .LCPI104_0
	cmp	r0, r1
	blo	.LBB104_3
	add	r1, r1, #3
	cmp	r0, r1
	bhs	.LBB104_3
	ldrb	r0, [r0]
	mov	r1, sp
	mov	r2, #0
	bl	_ZN7wacc_rt3arm4libc5input9scan_from17h136dac86f51e3326E
	add	sp, sp, #8
	pop	{r11, pc}
.LBB104_3:
	ldrb	r0, [r0]
	ldr	r0, .LCPI104_1
	mov	r1, #56
	bl	_ZN7wacc_rt3arm7process5abort17h3e9a2a4704f393daE
	.p2align	2
.LCPI104_0:
	.long	_ZN7wacc_rt3arm4libc6stream7STREAMS17h901daf261f908aa5E
.LCPI104_1:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.12
.Lfunc_end104:
	.size	_ZN7wacc_rt3arm4libc5input6fscanf17h4039696f92f9126fE, .Lfunc_end104-_ZN7wacc_rt3arm4libc5input6fscanf17h4039696f92f9126fE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5input6sscanf17hc1c750432718c668E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5input6sscanf17hc1c750432718c668E,%function
	.code	32
_ZN7wacc_rt3arm4libc5input6sscanf17hc1c750432718c668E:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	.pad	#8
	sub	sp, sp, #8
	mov	r1, #1
	stm	sp, {r0, r1}
	ldr	r0, [r0]
	mov	r1, #0
.LBB105_1:
	ldrb	r2, [r0, r1]
	cmp	r2, #0
	beq	.LBB105_4
	add	r1, r1, #1
	cmn	r1, #1
	bne	.LBB105_1
	mvn	r1, #0
.LBB105_4:
	mov	r2, sp
	mov	r3, #0
	bl	_ZN7wacc_rt3arm4libc5input9scan_from17hba27abd87f827f9aE
	add	sp, sp, #8
	pop	{r11, pc}
.Lfunc_end105:
	.size	_ZN7wacc_rt3arm4libc5input6sscanf17hc1c750432718c668E, .Lfunc_end105-_ZN7wacc_rt3arm4libc5input6sscanf17hc1c750432718c668E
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
	beq	.LBB106_4
	ldr	r3, .LCPI106_0
	cmp	r1, r3
	blo	.LBB106_9
	add	r3, r3, #3
	cmp	r1, r3
	bhs	.LBB106_9
	ldrb	r1, [r1]
	cmp	r1, #0
	beq	.LBB106_5
.LBB106_4:
	mov	r0, r2
	pop	{r4, r5, r11, pc}
.LBB106_5:
	ldr	r1, .LCPI106_2
	ldrd	r4, r5, [r1]
	cmp	r4, r5
	bne	.LBB106_7
	mov	r4, #16384
	str	r4, [r1, #4]
	b	.LBB106_8
.LBB106_7:
	cmp	r4, #0
	beq	.LBB106_4
.LBB106_8:
	mov	r3, #255
	sub	r2, r4, #1
	orr	r3, r3, #16128
	and	r3, r2, r3
	str	r2, [r1], r3
	uxtb	r2, r0
	strb	r0, [r1, #9]
	mov	r0, r2
	pop	{r4, r5, r11, pc}
.LBB106_9:
	ldrb	r0, [r1]
	ldr	r0, .LCPI106_1
	mov	r1, #56
	bl	_ZN7wacc_rt3arm7process5abort17h3e9a2a4704f393daE
	.p2align	2
.LCPI106_0:
	.long	_ZN7wacc_rt3arm4libc6stream7STREAMS17h901daf261f908aa5E
.LCPI106_1:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.12
.LCPI106_2:
	.long	_ZN7wacc_rt3arm5stdio6READER17h328979190f3a2c42E
.Lfunc_end106:
	.size	_ZN7wacc_rt3arm4libc5input6ungetc17hecfc167bf0de292eE, .Lfunc_end106-_ZN7wacc_rt3arm4libc5input6ungetc17hecfc167bf0de292eE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5input7getchar17h9195c77a3151b1f2E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5input7getchar17h9195c77a3151b1f2E,%function
	.code	32
_ZN7wacc_rt3arm4libc5input7getchar17h9195c77a3151b1f2E:
	.fnstart
	.save	{r4, lr}
	push	{r4, lr}
	ldr	r4, .LCPI107_0
	ldrd	r0, r1, [r4]
	cmp	r0, r1
	beq	.LBB107_2
.LBB107_1:
	mov	r1, #255
	orr	r1, r1, #16128
	and	r1, r0, r1
	add	r0, r0, #1
	str	r0, [r4], r1
	ldrb	r0, [r4, #9]
	pop	{r4, pc}
.LBB107_2:
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	mov	r1, r0
	mvn	r0, #0
	cmp	r1, #0
	popeq	{r4, pc}
.LBB107_3:
	ldr	r0, [r4]
	b	.LBB107_1
	.p2align	2
.LCPI107_0:
	.long	_ZN7wacc_rt3arm5stdio6READER17h328979190f3a2c42E
.Lfunc_end107:
	.size	_ZN7wacc_rt3arm4libc5input7getchar17h9195c77a3151b1f2E, .Lfunc_end107-_ZN7wacc_rt3arm4libc5input7getchar17h9195c77a3151b1f2E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5input7getline17hebb0066c4d7ce08cE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5input7getline17hebb0066c4d7ce08cE,%function
	.code	32
_ZN7wacc_rt3arm4libc5input7getline17hebb0066c4d7ce08cE:
	.fnstart
	mov	r3, r2
	mov	r2, #10
	b	_ZN7wacc_rt3arm4libc5input8getdelim17h7190c1b947941366E
.Lfunc_end108:
	.size	_ZN7wacc_rt3arm4libc5input7getline17hebb0066c4d7ce08cE, .Lfunc_end108-_ZN7wacc_rt3arm4libc5input7getline17hebb0066c4d7ce08cE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5input8getdelim17h7190c1b947941366E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5input8getdelim17h7190c1b947941366E,%function
	.code	32
_ZN7wacc_rt3arm4libc5input8getdelim17h7190c1b947941366E:
	.fnstart
	.save	{r4, r5, r6, r7, r8, r9, r10, r11, lr}
	push	{r4, r5, r6, r7, r8, r9, r10, r11, lr}
	.pad	#4
	sub	sp, sp, #4
	cmp	r0, #0
	cmpne	r1, #0
	bne	.LBB109_4
	ldr	r0, .LCPI109_3
	mov	r1, #22
.LBB109_2:
	str	r1, [r0]
	mvn	r11, #0
.LBB109_3:
	mov	r0, r11
	add	sp, sp, #4
	pop	{r4, r5, r6, r7, r8, r9, r10, r11, pc}
.LBB109_4:
	mov	r9, r0
	ldr	r0, .LCPI109_0
	cmp	r3, r0
	blo	.LBB109_21
	add	r0, r0, #3
	cmp	r3, r0
	bhs	.LBB109_21
	ldr	r0, [r9]
	ldrb	r10, [r3]
	str	r1, [sp]
	cmp	r0, #0
	ldrne	r0, [r1]
	cmpne	r0, #0
	bne	.LBB109_9
	mov	r0, #0
	mov	r1, #120
	mov	r5, r2
	mov	r6, #120
	bl	realloc
	cmp	r0, #0
	beq	.LBB109_19
	ldr	r1, [sp]
	mov	r2, r5
	str	r0, [r9]
	str	r6, [r1]
.LBB109_9:
	ldr	r7, .LCPI109_2
	mov	r5, #255
	mov	r6, #0
	orr	r5, r5, #16128
	mvn	r11, #0
	uxtb	r4, r2
	b	.LBB109_11
.LBB109_10:
	ldr	r0, [r9]
	cmp	r8, r4
	strb	r8, [r0, r6]
	add	r6, r6, #1
	beq	.LBB109_18
.LBB109_11:
	cmp	r10, #0
	bne	.LBB109_3
	ldm	r7, {r0, r3}
	cmp	r0, r3
	beq	.LBB109_16
.LBB109_13:
	and	r3, r0, r5
	mov	r2, r7
	add	r0, r0, #1
	str	r0, [r2], r3
	ldr	r0, [r1]
	ldrb	r8, [r2, #9]
	add	r2, r6, #2
	cmp	r2, r0
	bls	.LBB109_10
	cmp	r0, #0
	mov	r5, r7
	mvnmi	r7, #0
	lslpl	r7, r0, #1
	ldr	r0, [r9]
	mov	r1, r7
	bl	realloc
	cmp	r0, #0
	beq	.LBB109_20
	ldr	r1, [sp]
	str	r0, [r9]
	str	r7, [r1]
	mov	r7, r5
	mov	r5, #255
	orr	r5, r5, #16128
	b	.LBB109_10
.LBB109_16:
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	cmp	r0, #0
	beq	.LBB109_18
	ldr	r0, [r7]
	ldr	r1, [sp]
	b	.LBB109_13
.LBB109_18:
	cmp	r6, #0
	ldrne	r0, [r9]
	movne	r11, r6
	movne	r1, #0
	strbne	r1, [r0, r6]
	b	.LBB109_3
.LBB109_19:
	ldr	r0, .LCPI109_3
	mov	r1, #12
	b	.LBB109_2
.LBB109_20:
	ldr	r0, .LCPI109_3
	mov	r1, #12
	str	r1, [r0]
	b	.LBB109_3
.LBB109_21:
	ldrb	r0, [r3]
	ldr	r0, .LCPI109_1
	mov	r1, #56
	bl	_ZN7wacc_rt3arm7process5abort17h3e9a2a4704f393daE
	.p2align	2
.LCPI109_0:
	.long	_ZN7wacc_rt3arm4libc6stream7STREAMS17h901daf261f908aa5E
.LCPI109_1:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.12
.LCPI109_2:
	.long	_ZN7wacc_rt3arm5stdio6READER17h328979190f3a2c42E
.LCPI109_3:
	.long	_ZN7wacc_rt3arm4libc5errno5ERRNO17h5c8a5b26d017f5f8E
.Lfunc_end109:
	.size	_ZN7wacc_rt3arm4libc5input8getdelim17h7190c1b947941366E, .Lfunc_end109-_ZN7wacc_rt3arm4libc5input8getdelim17h7190c1b947941366E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5input9c23_scanf17h53e09f533390ebb3E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5input9c23_scanf17h53e09f533390ebb3E,%function
	.code	32
_ZN7wacc_rt3arm4libc5input9c23_scanf17h53e09f533390ebb3E:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	.pad	#8
	sub	sp, sp, #8
	str	r0, [sp]
	mov	r0, #0
	mov	r1, sp
	mov	r2, #1
	str	r0, [sp, #4]
	bl	_ZN7wacc_rt3arm4libc5input9scan_from17h136dac86f51e3326E
	add	sp, sp, #8
	pop	{r11, pc}
.Lfunc_end110:
	.size	_ZN7wacc_rt3arm4libc5input9c23_scanf17h53e09f533390ebb3E, .Lfunc_end110-_ZN7wacc_rt3arm4libc5input9c23_scanf17h53e09f533390ebb3E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5input9scan_from17h136dac86f51e3326E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5input9scan_from17h136dac86f51e3326E,%function
	.code	32
_ZN7wacc_rt3arm4libc5input9scan_from17h136dac86f51e3326E:
	.fnstart
	.save	{r4, r5, r6, r7, r8, r9, r10, r11, lr}
	push	{r4, r5, r6, r7, r8, r9, r10, r11, lr}
	.pad	#900
	sub	sp, sp, #900
	ldr	r3, [r1, #4]
	ldr	r4, [r1]
	str	r1, [sp, #28]
	add	r6, r3, #1
	cmp	r3, #4
	str	r6, [r1, #4]
	bhs	.LBB111_2
	add	r3, r4, r3, lsl #2
	b	.LBB111_3
.LBB111_2:
	ldr	r7, [r4, #16]
	add	r3, r7, r3, lsl #2
	sub	r3, r3, #16
.LBB111_3:
	ldr	r3, [r3]
	cmp	r3, #0
	beq	.LBB111_440
	mov	r5, #0
.LBB111_5:
	ldrb	r7, [r3, r5]
	cmp	r7, #0
	beq	.LBB111_8
	add	r5, r5, #1
	cmn	r5, #1
	bne	.LBB111_5
	mvn	r5, #0
.LBB111_8:
	mvn	r12, #0
	mov	lr, #0
	cmp	r5, #0
	str	r3, [sp, #56]
	strb	r2, [sp, #77]
	str	r6, [sp, #72]
	str	r12, [sp, #68]
	str	lr, [sp, #64]
	strb	r0, [sp, #76]
	beq	.LBB111_450
	add	r0, sp, #80
	mov	r8, #10
	add	r0, r0, #8
	str	r0, [sp, #16]
	b	.LBB111_14
.LBB111_10:
	mvn	r5, #0
.LBB111_11:
	str	r5, [sp, #64]
.LBB111_12:
	mov	r0, #0
.LBB111_13:
	ldr	r5, [sp, #60]
	add	lr, r0, lr
	mov	r8, #10
	cmp	r5, #0
	beq	.LBB111_450
.LBB111_14:
	ldr	r10, [sp, #56]
	sub	r0, r5, #1
	str	r0, [sp, #60]
	mov	r1, r10
	ldrb	r6, [r1], #1
	str	r1, [sp, #56]
	cmp	r6, #37
	beq	.LBB111_17
	cmp	r6, #32
	bne	.LBB111_21
	ldr	r9, [sp, #64]
	b	.LBB111_22
.LBB111_17:
	mov	r9, #1
	cmp	r0, #0
	beq	.LBB111_37
	mov	r2, #0
	str	r2, [sp, #36]
	mov	r4, #0
	mov	r3, r0
	mov	r2, r1
.LBB111_19:
	ldrb	r6, [r2]
	sub	r7, r6, #48
	uxtb	r7, r7
	cmp	r7, #9
	bhi	.LBB111_38
	umull	r4, r6, r4, r8
	cmp	r6, #0
	mvnne	r4, #0
	adds	r4, r4, r7
	add	r2, r2, #1
	sub	r3, r3, #1
	movhs	r4, r12
	cmp	r3, #0
	bne	.LBB111_19
	b	.LBB111_41
.LBB111_21:
	ldr	r9, [sp, #64]
	sub	r0, r6, #9
	cmp	r0, #4
	bhi	.LBB111_31
.LBB111_22:
	ldr	r7, .LCPI111_15
	mov	r4, #255
	orr	r4, r4, #16128
	cmn	r9, #1
	beq	.LBB111_10
	ldrb	r6, [sp, #76]
	mov	r5, r9
	b	.LBB111_25
.LBB111_24:
	add	r5, r5, #1
	add	r0, r0, #1
	cmn	r5, #1
	str	r0, [r7]
	beq	.LBB111_10
.LBB111_25:
	cmp	r6, #0
	bne	.LBB111_36
	ldrd	r0, r1, [r7]
	cmp	r0, r1
	beq	.LBB111_29
.LBB111_27:
	and	r1, r0, r4
	add	r1, r7, r1
	ldrb	r1, [r1, #9]
	sub	r2, r1, #9
	cmp	r2, #5
	blo	.LBB111_24
	cmp	r1, #32
	beq	.LBB111_24
	b	.LBB111_11
.LBB111_29:
	mov	r8, lr
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	cmp	r0, #0
	beq	.LBB111_359
	ldr	r0, [r7]
	mov	lr, r8
	mvn	r12, #0
	b	.LBB111_27
.LBB111_31:
	cmn	r9, #1
	beq	.LBB111_441
	ldrb	r0, [sp, #76]
	cmp	r0, #0
	bne	.LBB111_441
	ldr	r7, .LCPI111_15
	ldrd	r0, r1, [r7]
	cmp	r0, r1
	beq	.LBB111_354
.LBB111_34:
	mov	r1, #255
	orr	r1, r1, #16128
	and	r1, r0, r1
	add	r1, r7, r1
	ldrb	r1, [r1, #9]
	cmp	r1, r6
	bne	.LBB111_450
	add	r0, r0, #1
	str	r0, [r7]
	add	r0, r9, #1
	str	r0, [sp, #64]
	b	.LBB111_12
.LBB111_36:
	mov	r5, r9
	b	.LBB111_11
.LBB111_37:
	mov	r0, #0
	str	r0, [sp, #36]
	mov	r6, lr
	mov	r4, #0
	mov	r11, #0
	b	.LBB111_57
.LBB111_38:
	cmp	r4, #0
	beq	.LBB111_41
	cmp	r6, #36
	bne	.LBB111_41
	ldr	r0, [sp, #72]
	ldr	r1, [sp, #28]
	add	r0, r4, r0
	sub	r0, r0, #1
	str	r0, [r1, #4]
	sub	r0, r3, #1
	add	r1, r2, #1
	str	r0, [sp, #60]
	str	r1, [sp, #56]
.LBB111_41:
	mov	r11, #0
	cmp	r0, #0
	beq	.LBB111_44
	ldrb	r3, [r1]
	subs	r9, r3, #42
	movne	r9, #1
	cmp	r3, #42
	beq	.LBB111_45
	mov	r2, r3
	b	.LBB111_47
.LBB111_44:
	mov	r6, lr
	mov	r4, #0
	b	.LBB111_57
.LBB111_45:
	subs	r0, r0, #1
	add	r1, r1, #1
	str	r0, [sp, #60]
	str	r1, [sp, #56]
	beq	.LBB111_54
	ldrb	r2, [r1]
.LBB111_47:
	sub	r3, r3, #42
	clz	r3, r3
	lsr	r4, r3, #5
	cmp	r2, #39
	bne	.LBB111_50
	subs	r0, r0, #1
	add	r1, r1, #1
	str	r0, [sp, #60]
	str	r1, [sp, #56]
	beq	.LBB111_161
	ldrb	r2, [r1]
.LBB111_50:
	sub	r3, r2, #48
	uxtb	r2, r3
	cmp	r2, #9
	bhi	.LBB111_56
	add	r2, r1, r0
.LBB111_52:
	umull	r7, r6, r11, r8
	cmp	r6, #0
	mvnne	r7, #0
	uxtb	r3, r3
	adds	r11, r7, r3
	movhs	r11, r12
	subs	r0, r0, #1
	beq	.LBB111_55
	add	r1, r1, #1
	ldrb	r3, [r1]
	sub	r3, r3, #48
	uxtb	r7, r3
	cmp	r7, #9
	bls	.LBB111_52
	b	.LBB111_56
.LBB111_54:
	mov	r6, lr
	mov	r9, #0
	mov	r4, #1
	b	.LBB111_57
.LBB111_55:
	mov	r0, #0
	mov	r1, r2
.LBB111_56:
	mov	r6, lr
	str	r0, [sp, #60]
	str	r1, [sp, #56]
.LBB111_57:
	add	r0, sp, #56
	bl	_ZN7wacc_rt4libc10conversion6Length4read17hffa9711fc51742d1E
	ldr	r8, [sp, #60]
	cmp	r8, #0
	beq	.LBB111_446
	ldr	r2, [sp, #56]
	sub	r1, r8, #1
	str	r1, [sp, #36]
	str	r1, [sp, #60]
	str	r2, [sp, #24]
	ldrb	r1, [r2], #1
	mov	lr, r6
	mvn	r12, #0
	sub	r3, r1, #88
	mov	r6, r1
	cmp	r3, #32
	str	r9, [sp, #32]
	str	r2, [sp, #44]
	str	r2, [sp, #56]
	str	r4, [sp, #48]
	bhi	.LBB111_72
	adr	r1, .LJTI111_0
	ldr	pc, [r1, r3, lsl #2]
	.p2align	2
.LJTI111_0:
	.long	.LBB111_61
	.long	.LBB111_72
	.long	.LBB111_72
	.long	.LBB111_72
	.long	.LBB111_72
	.long	.LBB111_72
	.long	.LBB111_72
	.long	.LBB111_72
	.long	.LBB111_72
	.long	.LBB111_72
	.long	.LBB111_61
	.long	.LBB111_72
	.long	.LBB111_61
	.long	.LBB111_72
	.long	.LBB111_72
	.long	.LBB111_72
	.long	.LBB111_72
	.long	.LBB111_61
	.long	.LBB111_72
	.long	.LBB111_72
	.long	.LBB111_72
	.long	.LBB111_72
	.long	.LBB111_72
	.long	.LBB111_61
	.long	.LBB111_61
	.long	.LBB111_72
	.long	.LBB111_72
	.long	.LBB111_72
	.long	.LBB111_72
	.long	.LBB111_61
	.long	.LBB111_72
	.long	.LBB111_72
	.long	.LBB111_61
.LBB111_61:
	ldr	r5, [sp, #64]
	cmn	r5, #1
	beq	.LBB111_63
	ldrb	r1, [sp, #76]
	cmp	r1, #0
	beq	.LBB111_64
.LBB111_63:
	cmp	r6, #37
	bne	.LBB111_76
	b	.LBB111_441
.LBB111_64:
	mov	r9, r6
	ldr	r6, .LCPI111_15
	mov	r4, #255
	mov	r10, r3
	orr	r4, r4, #16128
	ldr	r2, [r6]
	ldr	r1, [r6, #4]
	b	.LBB111_66
.LBB111_65:
	add	r2, r2, #1
	add	r5, r5, #1
	cmn	r5, #1
	str	r2, [r6]
	beq	.LBB111_71
.LBB111_66:
	cmp	r2, r1
	beq	.LBB111_69
.LBB111_67:
	and	r3, r2, r4
	add	r3, r6, r3
	ldrb	r3, [r3, #9]
	sub	r7, r3, #9
	cmp	r7, #5
	blo	.LBB111_65
	cmp	r3, #32
	beq	.LBB111_65
	b	.LBB111_204
.LBB111_69:
	mov	r4, r0
	mov	r7, lr
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	mov	r1, r0
	mvn	r12, #0
	mov	lr, r7
	mov	r0, r4
	cmp	r1, #0
	beq	.LBB111_204
	ldr	r2, [r6]
	ldr	r1, [r6, #4]
	mov	r4, #255
	orr	r4, r4, #16128
	b	.LBB111_67
.LBB111_71:
	ldr	r4, [sp, #48]
	mov	r6, r9
	mov	r3, r10
	cmp	r9, #37
	str	r12, [sp, #64]
	bne	.LBB111_76
	b	.LBB111_441
.LBB111_72:
	sub	r1, r6, #65
	cmp	r1, #26
	mov	r1, r6
	orrlo	r1, r1, #32
	sub	r1, r1, #97
	cmp	r1, #6
	bhi	.LBB111_208
	mov	r7, r3
	mov	r2, #1
	mov	r3, #113
	tst	r3, r2, lsl r1
	mov	r3, r7
	beq	.LBB111_208
	sub	r1, r6, #91
	cmp	r1, #19
	bhi	.LBB111_61
	ldr	r3, .LCPI111_16
	tst	r3, r2, lsl r1
	mov	r3, r7
	beq	.LBB111_61
.LBB111_76:
	uxtb	r0, r0
	cmp	r4, #0
	str	r0, [sp, #52]
	beq	.LBB111_79
	mov	r0, #0
	cmp	r6, #110
	beq	.LBB111_13
	ldr	r9, [sp, #64]
	b	.LBB111_87
.LBB111_79:
	mov	r5, r3
	ldr	r3, [sp, #28]
	ldrd	r0, r1, [r3]
	add	r2, r1, #1
	cmp	r1, #4
	str	r2, [r3, #4]
	bhs	.LBB111_81
	add	r0, r0, r1, lsl #2
	b	.LBB111_82
.LBB111_81:
	ldr	r0, [r0, #16]
	add	r0, r0, r1, lsl #2
	sub	r0, r0, #16
.LBB111_82:
	ldr	r9, [sp, #64]
	ldr	r0, [r0]
	cmp	r6, #110
	str	r0, [sp, #40]
	bne	.LBB111_86
	adr	r0, .LJTI111_2
	ldr	r1, [sp, #52]
	ldr	pc, [r0, r1, lsl #2]
	.p2align	2
.LJTI111_2:
	.long	.LBB111_163
	.long	.LBB111_164
	.long	.LBB111_85
	.long	.LBB111_85
	.long	.LBB111_162
.LBB111_85:
	ldr	r0, [sp, #40]
	str	r9, [r0]
	b	.LBB111_12
.LBB111_86:
	mov	r3, r5
.LBB111_87:
	cmn	r9, #1
	beq	.LBB111_441
	ldrb	r0, [sp, #76]
	cmp	r0, #0
	bne	.LBB111_441
	ldr	r0, .LCPI111_15
	ldrd	r0, r1, [r0]
	cmp	r0, r1
	beq	.LBB111_358
.LBB111_90:
	cmp	r11, #0
	beq	.LBB111_92
	adds	r7, r9, r11
	movhs	r7, r12
	b	.LBB111_94
.LBB111_92:
	mvn	r7, #0
	cmp	r6, #99
	bne	.LBB111_94
	add	r7, r9, #1
	str	r6, [sp, #24]
	str	r7, [sp, #68]
	b	.LBB111_99
.LBB111_94:
	cmp	r6, #91
	str	r7, [sp, #68]
	beq	.LBB111_128
	cmp	r6, #99
	beq	.LBB111_98
	cmp	r6, #115
	bne	.LBB111_135
	str	r6, [sp, #24]
	mov	r8, #1
	b	.LBB111_100
.LBB111_98:
	str	r6, [sp, #24]
.LBB111_99:
	mov	r8, #0
.LBB111_100:
.LBB111_101:
	ldr	r0, [sp, #52]
	mov	r6, #1
	cmp	r0, #3
	moveq	r6, #4
	cmp	r9, r7
	bhs	.LBB111_450
	mov	r10, r7
	mov	r7, #0
	b	.LBB111_105
.LBB111_103:
	ldr	r1, [sp, #40]
	str	r0, [r1, r7]
.LBB111_104:
	add	r9, r9, #1
	add	r7, r7, r6
	cmp	r9, r10
	beq	.LBB111_141
.LBB111_105:
	ldr	r1, .LCPI111_15
	ldrd	r2, r3, [r1]
	cmp	r2, r3
	beq	.LBB111_126
.LBB111_106:
	mov	r0, #255
	orr	r0, r0, #16128
	and	r0, r2, r0
	add	r0, r1, r0
	cmp	r8, #0
	ldrb	r0, [r0, #9]
	beq	.LBB111_123
	cmp	r8, #2
	bne	.LBB111_118
	ldr	r3, [sp, #44]
	mov	r1, r11
	b	.LBB111_112
.LBB111_109:
	mov	r5, r4
.LBB111_110:
	sub	r1, r1, #1
	add	r3, r3, #1
	mov	r4, r5
.LBB111_111:
	cmp	r0, r5
	cmpls	r4, r0
	bls	.LBB111_120
.LBB111_112:
	cmp	r1, #2
	bls	.LBB111_116
	ldrb	r4, [r3]
	ldrb	r5, [r3, #1]
	cmp	r5, #45
	bne	.LBB111_109
	ldrb	r5, [r3, #2]
	cmp	r4, r5
	bhi	.LBB111_109
	add	r3, r3, #3
	sub	r1, r1, #3
	b	.LBB111_111
.LBB111_116:
	cmp	r1, #0
	beq	.LBB111_122
	ldrb	r5, [r3]
	b	.LBB111_110
.LBB111_118:
	sub	r1, r0, #9
	cmp	r1, #23
	bhi	.LBB111_123
	mov	r4, #31
	mov	r3, #1
	orr	r4, r4, #8388608
	tst	r4, r3, lsl r1
	b	.LBB111_121
.LBB111_120:
	ldr	r1, [sp, #36]
	tst	r1, #1
.LBB111_121:
	ldr	r4, [sp, #48]
	beq	.LBB111_123
	b	.LBB111_142
.LBB111_122:
	ldr	r4, [sp, #48]
	ldr	r1, [sp, #36]
	tst	r1, #1
	beq	.LBB111_142
.LBB111_123:
	add	r1, r2, #1
	ldr	r2, .LCPI111_15
	cmp	r4, #0
	str	r1, [r2]
	bne	.LBB111_104
	ldr	r1, [sp, #52]
	cmp	r1, #3
	beq	.LBB111_103
	ldr	r1, [sp, #40]
	strb	r0, [r1, r7]
	b	.LBB111_104
.LBB111_126:
	mov	r4, lr
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	cmp	r0, #0
	beq	.LBB111_362
	ldr	r1, .LCPI111_15
	mov	lr, r4
	ldr	r4, [sp, #48]
	mvn	r12, #0
	ldr	r2, [r1]
	b	.LBB111_106
.LBB111_128:
	sub	r2, r8, #1
	cmp	r2, #0
	beq	.LBB111_135
	ldr	r0, [sp, #44]
	ldrb	r0, [r0]
	subs	r0, r0, #94
	bne	.LBB111_131
	ldr	r1, [sp, #24]
	sub	r2, r8, #2
	str	r2, [sp, #60]
	add	r1, r1, #2
	str	r1, [sp, #44]
	str	r1, [sp, #56]
.LBB111_131:
	cmp	r2, #2
	blo	.LBB111_135
	clz	r0, r0
	lsr	r0, r0, #5
	str	r0, [sp, #36]
	mov	r0, #1
.LBB111_133:
	ldr	r1, [sp, #44]
	ldrb	r1, [r1, r0]
	cmp	r1, #93
	beq	.LBB111_233
	add	r0, r0, #1
	cmp	r2, r0
	bne	.LBB111_133
.LBB111_135:
	sub	r0, r6, #65
	cmp	r0, #26
	mov	r0, r6
	orrlo	r0, r0, #32
	sub	r0, r0, #97
	cmp	r0, #6
	bhi	.LBB111_200
	mov	r1, #1
	mov	r2, #113
	tst	r2, r1, lsl r0
	beq	.LBB111_200
	ldr	r11, [sp, #32]
	mov	r10, #0
	cmp	r9, r7
	bhs	.LBB111_146
	ldr	r2, .LCPI111_15
	ldrd	r0, r1, [r2]
	cmp	r0, r1
	beq	.LBB111_363
.LBB111_139:
	mov	r1, #255
	orr	r1, r1, #16128
	and	r1, r0, r1
	add	r1, r2, r1
	ldrb	r1, [r1, #9]
	str	r1, [sp, #44]
	sub	r1, r1, #43
	tst	r1, #253
	bne	.LBB111_147
	add	r9, r9, #1
	mov	r10, #1
	add	r0, r0, #1
	str	r0, [r2]
	str	r9, [sp, #64]
	cmp	r9, r7
	blo	.LBB111_148
	b	.LBB111_450
.LBB111_141:
	mov	r9, r10
.LBB111_142:
	ldr	r11, [sp, #32]
	ldr	r0, [sp, #24]
	cmp	r7, #0
	str	r9, [sp, #64]
	beq	.LBB111_450
	sub	r0, r0, #99
	clz	r0, r0
	lsr	r0, r0, #5
	orrs	r0, r4, r0
	bne	.LBB111_439
	ldr	r0, [sp, #52]
	cmp	r0, #3
	bne	.LBB111_160
	ldr	r1, [sp, #40]
	mov	r0, #0
	str	r0, [r1, r7]
	b	.LBB111_439
.LBB111_146:
.LBB111_147:
	cmp	r9, r7
	bhs	.LBB111_450
.LBB111_148:
	ldr	r2, .LCPI111_15
	ldrd	r0, r1, [r2]
	cmp	r0, r1
	beq	.LBB111_360
.LBB111_149:
	mov	r1, #255
	orr	r1, r1, #16128
	and	r1, r0, r1
	add	r1, r2, r1
	ldrb	r1, [r1, #9]
	sub	r2, r1, #65
	uxtb	r3, r2
	cmp	r3, #26
	mov	r3, r1
	orrlo	r3, r3, #32
	cmp	r3, #105
	beq	.LBB111_165
	cmp	r3, #110
	bne	.LBB111_192
	ldr	r3, .LCPI111_15
	ldr	r3, [r3, #4]
	cmp	r0, r3
	beq	.LBB111_365
.LBB111_152:
	uxtb	r2, r2
	cmp	r2, #26
	orrlo	r1, r1, #32
	cmp	r1, #110
	bne	.LBB111_450
	ldr	r3, .LCPI111_15
	add	r0, r0, #1
	add	r1, r9, #1
	cmp	r1, r7
	str	r0, [r3]
	beq	.LBB111_450
	ldr	r1, [r3, #4]
	cmp	r0, r1
	beq	.LBB111_371
.LBB111_155:
	mov	r1, #255
	orr	r1, r1, #16128
	and	r1, r0, r1
	add	r1, r3, r1
	ldrb	r1, [r1, #9]
	sub	r2, r1, #65
	cmp	r2, #26
	orrlo	r1, r1, #32
	cmp	r1, #97
	bne	.LBB111_450
	add	r0, r0, #1
	add	r1, r9, #2
	cmp	r1, r7
	str	r0, [r3]
	beq	.LBB111_450
	ldr	r1, [r3, #4]
	cmp	r0, r1
	beq	.LBB111_375
.LBB111_158:
	mov	r1, #255
	orr	r1, r1, #16128
	and	r1, r0, r1
	add	r1, r3, r1
	ldrb	r1, [r1, #9]
	sub	r2, r1, #65
	cmp	r2, #26
	orrlo	r1, r1, #32
	cmp	r1, #110
	bne	.LBB111_450
	add	r0, r0, #1
	str	r0, [r3]
	add	r0, r9, #3
	str	r0, [sp, #64]
	mov	r8, #0
	mov	r6, #2
	mov	r5, #0
	b	.LBB111_248
.LBB111_160:
	ldr	r1, [sp, #40]
	mov	r0, #0
	strb	r0, [r1, r7]
	b	.LBB111_439
.LBB111_161:
	mov	r6, lr
	b	.LBB111_57
.LBB111_162:
	ldr	r1, [sp, #40]
	mov	r0, #0
	str	r0, [r1, #4]
	str	r9, [r1]
	b	.LBB111_13
.LBB111_163:
	ldr	r0, [sp, #40]
	strb	r9, [r0]
	b	.LBB111_12
.LBB111_164:
	ldr	r0, [sp, #40]
	strh	r9, [r0]
	b	.LBB111_12
.LBB111_165:
	ldr	r3, .LCPI111_15
	ldr	r3, [r3, #4]
	cmp	r0, r3
	beq	.LBB111_367
.LBB111_166:
	uxtb	r2, r2
	cmp	r2, #26
	orrlo	r1, r1, #32
	cmp	r1, #105
	bne	.LBB111_450
	ldr	r3, .LCPI111_15
	add	r0, r0, #1
	add	r1, r9, #1
	cmp	r1, r7
	str	r0, [r3]
	beq	.LBB111_450
	ldr	r1, [r3, #4]
	cmp	r0, r1
	beq	.LBB111_373
.LBB111_169:
	mov	r1, #255
	orr	r1, r1, #16128
	and	r1, r0, r1
	add	r1, r3, r1
	ldrb	r1, [r1, #9]
	sub	r2, r1, #65
	cmp	r2, #26
	orrlo	r1, r1, #32
	cmp	r1, #110
	bne	.LBB111_450
	add	r0, r0, #1
	add	r1, r9, #2
	cmp	r1, r7
	str	r0, [r3]
	beq	.LBB111_450
	ldr	r1, [r3, #4]
	cmp	r0, r1
	beq	.LBB111_377
.LBB111_172:
	mov	r1, #255
	orr	r1, r1, #16128
	and	r1, r0, r1
	add	r1, r3, r1
	ldrb	r1, [r1, #9]
	sub	r2, r1, #65
	cmp	r2, #26
	orrlo	r1, r1, #32
	cmp	r1, #102
	bne	.LBB111_450
	add	r0, r0, #1
	mov	r6, #1
	add	r1, r9, #3
	cmp	r1, r7
	str	r0, [r3]
	str	r1, [sp, #64]
	bhs	.LBB111_191
	ldr	r1, [r3, #4]
	cmp	r0, r1
	beq	.LBB111_382
.LBB111_175:
	mov	r1, #255
	orr	r1, r1, #16128
	and	r1, r0, r1
	add	r1, r3, r1
	ldrb	r1, [r1, #9]
	orr	r2, r1, #32
	cmp	r2, #105
	bne	.LBB111_191
	ldr	r2, [r3, #4]
	cmp	r0, r2
	beq	.LBB111_394
.LBB111_177:
	sub	r2, r1, #65
	cmp	r2, #26
	orrlo	r1, r1, #32
	cmp	r1, #105
	bne	.LBB111_450
	ldr	r3, .LCPI111_15
	add	r0, r0, #1
	add	r1, r9, #4
	cmp	r1, r7
	str	r0, [r3]
	str	r1, [sp, #64]
	beq	.LBB111_450
	ldr	r1, [r3, #4]
	cmp	r0, r1
	beq	.LBB111_396
.LBB111_180:
	mov	r1, #255
	orr	r1, r1, #16128
	and	r1, r0, r1
	add	r1, r3, r1
	ldrb	r1, [r1, #9]
	sub	r2, r1, #65
	cmp	r2, #26
	orrlo	r1, r1, #32
	cmp	r1, #110
	bne	.LBB111_450
	add	r0, r0, #1
	add	r1, r9, #5
	cmp	r1, r7
	str	r0, [r3]
	beq	.LBB111_450
	ldr	r1, [r3, #4]
	cmp	r0, r1
	beq	.LBB111_398
.LBB111_183:
	mov	r1, #255
	orr	r1, r1, #16128
	and	r1, r0, r1
	add	r1, r3, r1
	ldrb	r1, [r1, #9]
	sub	r2, r1, #65
	cmp	r2, #26
	orrlo	r1, r1, #32
	cmp	r1, #105
	bne	.LBB111_450
	add	r0, r0, #1
	add	r1, r9, #6
	cmp	r1, r7
	str	r0, [r3]
	beq	.LBB111_450
	ldr	r1, [r3, #4]
	cmp	r0, r1
	beq	.LBB111_400
.LBB111_186:
	mov	r1, #255
	orr	r1, r1, #16128
	and	r1, r0, r1
	add	r1, r3, r1
	ldrb	r1, [r1, #9]
	sub	r2, r1, #65
	cmp	r2, #26
	orrlo	r1, r1, #32
	cmp	r1, #116
	bne	.LBB111_450
	add	r0, r0, #1
	add	r1, r9, #7
	cmp	r1, r7
	str	r0, [r3]
	beq	.LBB111_450
	ldr	r1, [r3, #4]
	cmp	r0, r1
	beq	.LBB111_402
.LBB111_189:
	mov	r1, #255
	orr	r1, r1, #16128
	and	r1, r0, r1
	add	r1, r3, r1
	ldrb	r1, [r1, #9]
	sub	r2, r1, #65
	cmp	r2, #26
	orrlo	r1, r1, #32
	cmp	r1, #121
	bne	.LBB111_450
	add	r0, r0, #1
	str	r0, [r3]
	add	r0, r9, #8
	str	r0, [sp, #64]
.LBB111_191:
	b	.LBB111_248
.LBB111_192:
	ldr	r2, .LCPI111_15
	str	r7, [sp, #20]
	str	r10, [sp, #36]
	ldr	r2, [r2, #4]
	cmp	r0, r2
	beq	.LBB111_369
.LBB111_193:
	mov	r8, #0
	cmp	r1, #48
	bne	.LBB111_211
	ldr	r1, .LCPI111_15
	add	r0, r0, #1
	add	r7, r9, #1
	add	r6, r9, #2
	str	r0, [r1]
	ldr	r1, [sp, #20]
	mov	r8, #1
	str	r7, [sp, #64]
	cmp	r6, r1
	cmplo	r7, r1
	bhs	.LBB111_212
	ldr	r2, .LCPI111_15
	ldr	r1, [r2, #4]
	cmp	r0, r1
	beq	.LBB111_407
.LBB111_196:
	mov	r1, #255
	orr	r1, r1, #16128
	and	r1, r0, r1
	add	r1, r2, r1
	ldrb	r1, [r1, #9]
	sub	r2, r1, #65
	cmp	r2, #26
	orrlo	r1, r1, #32
	cmp	r1, #120
	bne	.LBB111_212
	add	r1, r0, #1
	ldr	r0, .LCPI111_15
	ldr	r5, [sp, #20]
	str	r1, [r0]
	ldr	r0, [r0, #4]
	cmp	r1, r0
	beq	.LBB111_413
.LBB111_198:
	mov	r0, #255
	ldr	r2, .LCPI111_15
	orr	r0, r0, #16128
	and	r0, r1, r0
	add	r0, r2, r0
	ldrb	r0, [r0, #9]
	cmp	r0, #46
	bne	.LBB111_328
	mov	r0, #0
	b	.LBB111_329
.LBB111_200:
	cmp	r3, #32
	bhi	.LBB111_450
	adr	r0, .LJTI111_3
	mov	r11, #10
	ldr	pc, [r0, r3, lsl #2]
	.p2align	2
.LJTI111_3:
	.long	.LBB111_203
	.long	.LBB111_450
	.long	.LBB111_450
	.long	.LBB111_450
	.long	.LBB111_450
	.long	.LBB111_450
	.long	.LBB111_450
	.long	.LBB111_450
	.long	.LBB111_450
	.long	.LBB111_450
	.long	.LBB111_268
	.long	.LBB111_450
	.long	.LBB111_270
	.long	.LBB111_450
	.long	.LBB111_450
	.long	.LBB111_450
	.long	.LBB111_450
	.long	.LBB111_267
	.long	.LBB111_450
	.long	.LBB111_450
	.long	.LBB111_450
	.long	.LBB111_450
	.long	.LBB111_450
	.long	.LBB111_269
	.long	.LBB111_203
	.long	.LBB111_450
	.long	.LBB111_450
	.long	.LBB111_450
	.long	.LBB111_450
	.long	.LBB111_270
	.long	.LBB111_450
	.long	.LBB111_450
	.long	.LBB111_203
.LBB111_203:
	mov	r11, #16
	b	.LBB111_270
.LBB111_204:
	ldr	r4, [sp, #48]
	mov	r6, r9
	mov	r3, r10
	cmp	r9, #37
	str	r5, [sp, #64]
	bne	.LBB111_76
	ldr	r2, .LCPI111_15
	ldrd	r0, r1, [r2]
	cmp	r0, r1
	beq	.LBB111_390
.LBB111_206:
	mov	r1, #255
	orr	r1, r1, #16128
	and	r1, r0, r1
	add	r1, r2, r1
	ldrb	r1, [r1, #9]
	cmp	r1, #37
	bne	.LBB111_450
	add	r0, r0, #1
	str	r0, [r2]
	add	r0, r5, #1
	str	r0, [sp, #64]
	b	.LBB111_12
.LBB111_208:
	sub	r1, r6, #91
	cmp	r1, #24
	bhi	.LBB111_266
	adr	r2, .LJTI111_1
	ldr	pc, [r2, r1, lsl #2]
	.p2align	2
.LJTI111_1:
	.long	.LBB111_76
	.long	.LBB111_445
	.long	.LBB111_445
	.long	.LBB111_445
	.long	.LBB111_445
	.long	.LBB111_445
	.long	.LBB111_445
	.long	.LBB111_445
	.long	.LBB111_76
	.long	.LBB111_445
	.long	.LBB111_445
	.long	.LBB111_445
	.long	.LBB111_445
	.long	.LBB111_445
	.long	.LBB111_445
	.long	.LBB111_445
	.long	.LBB111_445
	.long	.LBB111_445
	.long	.LBB111_445
	.long	.LBB111_76
	.long	.LBB111_445
	.long	.LBB111_445
	.long	.LBB111_445
	.long	.LBB111_445
	.long	.LBB111_61
.LBB111_211:
	mov	r7, r9
.LBB111_212:
	add	r0, sp, #80
	mov	r1, #820
	mov	r10, lr
	bl	__aeabi_memclr8
	ldr	r0, [sp, #20]
	cmp	r7, r0
	bhs	.LBB111_231
	ldr	r0, .LCPI111_15
	mov	r11, #0
	mov	r5, #0
	mov	r6, #0
	ldr	r0, [r0]
	mov	r9, #0
	b	.LBB111_217
.LBB111_214:
	sub	r9, r9, #1
.LBB111_215:
	mov	r8, #1
	bic	r1, r8, r5
	add	r11, r11, r1
.LBB111_216:
	ldr	r1, [sp, #20]
	add	r7, r7, #1
	cmp	r1, r7
	beq	.LBB111_237
.LBB111_217:
	ldr	r4, .LCPI111_15
	ldr	r1, [r4, #4]
	cmp	r0, r1
	beq	.LBB111_223
.LBB111_218:
	mov	r1, #255
	orr	r1, r1, #16128
	and	r1, r0, r1
	add	r1, r4, r1
	ldrb	r2, [r1, #9]
	sub	r3, r2, #65
	sub	r1, r2, #48
	bic	r3, r3, #32
	cmp	r2, #57
	addhi	r1, r3, #10
	cmp	r1, #9
	bhi	.LBB111_225
	add	r0, r0, #1
	orrs	r2, r1, r6
	str	r0, [r4]
	beq	.LBB111_214
	cmp	r6, #800
	bhs	.LBB111_222
	ldr	r2, [sp, #16]
	orr	r1, r1, #48
	strb	r1, [r2, r6]
	add	r6, r6, #1
	b	.LBB111_215
.LBB111_222:
	ldrb	r2, [sp, #897]
	cmp	r1, #0
	movne	r1, #1
	orr	r1, r1, r2
	strb	r1, [sp, #897]
	b	.LBB111_215
.LBB111_223:
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	cmp	r0, #0
	beq	.LBB111_225
	ldr	r0, [r4]
	b	.LBB111_218
.LBB111_225:
	tst	r5, #1
	bne	.LBB111_238
	ldr	r2, .LCPI111_15
	ldrd	r0, r1, [r2]
	cmp	r0, r1
	beq	.LBB111_229
.LBB111_227:
	mov	r1, #255
	orr	r1, r1, #16128
	and	r1, r0, r1
	add	r1, r2, r1
	ldrb	r1, [r1, #9]
	cmp	r1, #46
	bne	.LBB111_238
	add	r0, r0, #1
	mov	r5, #1
	str	r0, [r2]
	b	.LBB111_216
.LBB111_229:
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	cmp	r0, #0
	beq	.LBB111_238
	ldr	r2, .LCPI111_15
	ldr	r0, [r2]
	b	.LBB111_227
.LBB111_231:
	cmp	r8, #0
	beq	.LBB111_442
	add	r0, sp, #64
	mov	r1, #101
	bl	_ZN7wacc_rt4libc4real13read_exponent17h55f1d4fbb3e9d179E
	b	.LBB111_244
.LBB111_233:
	sub	r0, r0, #1
	add	r11, r0, #1
	cmp	r11, r2
	bhi	.LBB111_454
	add	r0, r0, #2
	cmp	r2, r0
	blo	.LBB111_454
	sub	r1, r2, r0
	str	r1, [sp, #60]
	ldr	r1, [sp, #44]
	mov	r8, #2
	str	r6, [sp, #24]
	add	r0, r1, r0
	str	r0, [sp, #56]
	b	.LBB111_101
	.p2align	2
.LCPI111_15:
	.long	_ZN7wacc_rt3arm5stdio6READER17h328979190f3a2c42E
	.p2align	2
.LBB111_237:
	ldr	r7, [sp, #20]
.LBB111_238:
	ldr	r4, [sp, #48]
	tst	r8, #1
	str	r6, [sp, #80]
	str	r7, [sp, #64]
	beq	.LBB111_442
	add	r0, sp, #64
	mov	r1, #101
	bl	_ZN7wacc_rt4libc4real13read_exponent17h55f1d4fbb3e9d179E
	cmp	r6, #0
	beq	.LBB111_244
	add	r1, r11, r9
	add	r0, r1, r0
	ldr	r1, .LCPI111_17
	cmn	r0, #400
	movle	r0, r1
	ldr	r1, .LCPI111_18
	cmp	r0, #400
	movge	r0, #400
	str	r0, [sp, #84]
	mul	r8, r0, r1
	mov	r0, #62
	sub	r1, r0, r8, asr #16
	add	r0, sp, #80
	bl	_ZN7wacc_rt4libc7decimal7Decimal5scale17h636b79effa76b0a7E
	ldr	r2, [sp, #84]
	ldr	r0, [sp, #80]
	cmp	r2, #0
	beq	.LBB111_245
	mov	r1, #41
	mov	r4, #10
	orr	r1, r1, #768
	cmp	r0, r1
	bhi	.LBB111_454
	mov	lr, r10
	ldr	r11, [sp, #32]
	ldr	r10, [sp, #36]
	mov	r5, #0
	mov	r3, #0
	mov	r1, #0
	mvn	r12, #0
.LBB111_243:
	cmp	r1, r0
	ldrlo	r6, [sp, #16]
	mov	r7, #0
	add	r5, r5, r5, lsl #2
	ldrblo	r7, [r6, r1]
	umull	r3, r6, r3, r4
	sublo	r7, r7, #48
	add	r6, r6, r5, lsl #1
	uxtb	r7, r7
	adds	r3, r3, r7
	add	r1, r1, #1
	adc	r5, r6, #0
	cmp	r2, r1
	bne	.LBB111_243
	b	.LBB111_246
.LBB111_244:
	mov	lr, r10
	mov	r1, #0
	mov	r8, #0
	mov	r5, #0
	mvn	r12, #0
	ldr	r11, [sp, #32]
	ldr	r10, [sp, #36]
	b	.LBB111_247
.LBB111_245:
	mov	lr, r10
	mov	r3, #0
	mov	r5, #0
	mvn	r12, #0
	ldr	r11, [sp, #32]
	ldr	r10, [sp, #36]
.LBB111_246:
	cmp	r0, r2
	ldrb	r2, [sp, #897]
	mov	r0, #0
	movhi	r0, #1
	mvn	r1, #61
	orr	r0, r2, r0
	add	r1, r1, r8, asr #16
	orr	r8, r3, r0
	ldr	r4, [sp, #48]
.LBB111_247:
	mov	r6, #0
.LBB111_248:
	ldr	r2, [sp, #44]
.LBB111_249:
	mvn	r0, #44
	uxtab	r0, r0, r2
	clz	r0, r0
	lsr	r0, r0, #5
	ldr	r2, [sp, #52]
	and	r0, r10, r0
	cmp	r2, #2
	bls	.LBB111_256
	cmp	r6, #2
	beq	.LBB111_262
	mov	r3, #267386880
	orr	r3, r3, #1879048192
	mov	r7, #0
	cmp	r6, #1
	beq	.LBB111_303
	orrs	r2, r8, r5
	beq	.LBB111_264
	clz	r2, r8
	add	r2, r2, #32
	cmp	r5, #0
	clzne	r2, r5
	sub	r6, r1, r2
	mov	r1, #62
	orr	r1, r1, #1024
	mov	r4, #254
	add	r1, r6, r1
	orr	r4, r4, #1792
	cmp	r1, r4
	ldr	r4, [sp, #48]
	bgt	.LBB111_303
	rsb	r3, r2, #32
	subs	r7, r2, #32
	lsr	r3, r8, r3
	orr	r3, r3, r5, lsl r2
	lsl	r2, r8, r2
	lslpl	r3, r8, r7
	movpl	r2, #0
	cmp	r1, #1
	blt	.LBB111_301
	mov	r7, r3
	b	.LBB111_302
.LBB111_256:
	mov	r2, #1065353216
	orr	r2, r2, #1073741824
	cmp	r6, #2
	beq	.LBB111_263
	cmp	r6, #1
	beq	.LBB111_307
	orrs	r3, r8, r5
	beq	.LBB111_265
	clz	r3, r8
	add	r3, r3, #32
	cmp	r5, #0
	clzne	r3, r5
	sub	r6, r1, r3
	add	r1, r6, #190
	cmp	r1, #254
	bgt	.LBB111_307
	rsb	r2, r3, #32
	subs	r7, r3, #32
	lsr	r2, r8, r2
	orr	r2, r2, r5, lsl r3
	lsl	r3, r8, r3
	lslpl	r2, r8, r7
	movpl	r3, #0
	cmp	r1, #1
	blt	.LBB111_305
	mov	r7, r2
	b	.LBB111_306
.LBB111_262:
	ldr	r1, .LCPI111_19
	mov	r2, #66584576
	orr	r2, r2, #2080374784
	and	r1, r5, r1
	orr	r3, r1, r2
	mov	r7, r8
	b	.LBB111_303
.LBB111_263:
	ldr	r1, .LCPI111_20
	add	r2, r2, #4194304
	and	r1, r8, r1
	orr	r2, r1, r2
	b	.LBB111_307
.LBB111_264:
	mov	r3, #0
	b	.LBB111_303
.LBB111_265:
	mov	r2, #0
	b	.LBB111_307
.LBB111_266:
	cmp	r6, #37
	beq	.LBB111_61
	b	.LBB111_445
.LBB111_267:
	mov	r11, #0
	b	.LBB111_270
.LBB111_268:
	mov	r11, #2
	b	.LBB111_270
.LBB111_269:
	mov	r11, #8
.LBB111_270:
	ldr	r0, [sp, #52]
	ldrb	r10, [sp, #77]
	mov	r3, #0
	cmp	r0, #4
	mvn	r4, #0
	mov	r5, #0
	mvneq	r3, #0
	mvneq	r4, #0
	cmp	r9, r7
	bhs	.LBB111_274
	ldr	r2, .LCPI111_15
	ldrd	r0, r1, [r2]
	cmp	r0, r1
	beq	.LBB111_384
.LBB111_272:
	mov	r1, #255
	orr	r1, r1, #16128
	and	r1, r0, r1
	add	r1, r2, r1
	ldrb	r1, [r1, #9]
	str	r1, [sp, #12]
	sub	r1, r1, #43
	tst	r1, #253
	beq	.LBB111_275
	mov	r0, #0
	b	.LBB111_276
.LBB111_274:
	mov	r0, #0
	b	.LBB111_276
.LBB111_275:
	add	r0, r0, #1
	str	r0, [r2]
	add	r9, r9, #1
	mov	r0, #1
	str	r9, [sp, #64]
.LBB111_276:
	str	r0, [sp, #36]
	cmp	r9, r7
	bhs	.LBB111_280
.LBB111_277:
	ldr	r2, .LCPI111_1
	ldrd	r0, r1, [r2]
	cmp	r0, r1
	beq	.LBB111_386
.LBB111_278:
	mov	r1, #255
	orr	r1, r1, #16128
	and	r1, r0, r1
	add	r1, r2, r1
	ldrb	r1, [r1, #9]
	cmp	r1, #48
	bne	.LBB111_280
	add	r0, r0, #1
	add	r9, r9, #1
	str	r0, [r2]
	str	r9, [sp, #64]
	mov	r5, #1
.LBB111_280:
	sub	r0, r6, #98
	clz	r0, r0
	lsr	r0, r0, #5
	orr	r8, r0, r10
	cmp	r11, #0
	str	r5, [sp, #44]
	beq	.LBB111_291
	cmp	r11, #2
	beq	.LBB111_286
	cmp	r11, #16
	bne	.LBB111_300
	ldr	r10, [sp, #48]
	cmp	r9, r7
	mov	r0, #0
	mov	r11, #16
	movlo	r0, #1
	tst	r5, r0
	beq	.LBB111_310
	mov	r10, r6
	mov	r6, r7
	ldr	r7, .LCPI111_1
	ldrd	r0, r1, [r7]
	cmp	r0, r1
	beq	.LBB111_411
.LBB111_285:
	mov	r1, #255
	orr	r1, r1, #16128
	and	r1, r0, r1
	add	r1, r7, r1
	mov	r11, #16
	ldrb	r1, [r1, #9]
	sub	r2, r1, #65
	cmp	r2, #26
	orrlo	r1, r1, #32
	cmp	r1, #120
	beq	.LBB111_298
	b	.LBB111_299
.LBB111_286:
	mov	r11, #2
	and	r0, r8, r5
	cmp	r0, #1
	bne	.LBB111_300
	ldr	r10, [sp, #48]
	cmp	r9, r7
	bhs	.LBB111_310
	mov	r10, r6
	mov	r6, r7
	ldr	r7, .LCPI111_1
	ldrd	r0, r1, [r7]
	cmp	r0, r1
	beq	.LBB111_409
.LBB111_289:
	mov	r1, #255
	orr	r1, r1, #16128
	and	r1, r0, r1
	add	r1, r7, r1
	mov	r11, #2
	ldrb	r1, [r1, #9]
	sub	r2, r1, #65
	cmp	r2, #26
	orrlo	r1, r1, #32
	cmp	r1, #98
	beq	.LBB111_298
	b	.LBB111_299
	.p2align	2
.LCPI111_16:
	.long	524545
	.p2align	2
.LBB111_291:
	mov	r11, #10
	cmp	r5, #0
	beq	.LBB111_300
	cmp	r9, r7
	bhs	.LBB111_309
	mov	r10, r6
	mov	r6, r7
	ldr	r7, .LCPI111_1
	ldrd	r0, r1, [r7]
	cmp	r0, r1
	beq	.LBB111_417
.LBB111_294:
	mov	r1, #255
	orr	r1, r1, #16128
	and	r1, r0, r1
	add	r1, r7, r1
	mov	r11, #16
	ldrb	r1, [r1, #9]
	sub	r2, r1, #65
	cmp	r2, #26
	orrlo	r1, r1, #32
	cmp	r1, #120
	beq	.LBB111_298
.LBB111_295:
	tst	r8, #1
	beq	.LBB111_353
	ldr	r7, .LCPI111_1
	ldrd	r0, r1, [r7]
	cmp	r0, r1
	beq	.LBB111_420
.LBB111_297:
	mov	r1, #255
	orr	r1, r1, #16128
	and	r1, r0, r1
	add	r1, r7, r1
	mov	r11, #2
	ldrb	r1, [r1, #9]
	sub	r2, r1, #65
	cmp	r2, #26
	orrlo	r1, r1, #32
	cmp	r1, #98
	bne	.LBB111_353
.LBB111_298:
	add	r9, r9, #1
	add	r0, r0, #1
	str	r0, [r7]
	str	r9, [sp, #64]
.LBB111_299:
	ldr	r0, [sp, #48]
	mov	r7, r6
	mov	r6, r10
	mov	r10, r0
	cmp	r9, r7
	blo	.LBB111_311
	b	.LBB111_424
.LBB111_300:
	ldr	r10, [sp, #48]
	cmp	r9, r7
	blo	.LBB111_311
	b	.LBB111_424
.LBB111_301:
	mvn	r8, #124
	sub	r8, r8, #1024
	sub	r7, r8, r6
	mvn	r5, #31
	add	r4, r7, #64
	sub	r12, r5, r7
	lsr	r5, r2, r4
	adds	r7, r7, #32
	orr	r5, r5, r3, lsl r12
	lsrpl	r5, r3, r7
	lsr	r7, r3, r4
	movpl	r7, #0
	cmp	r6, r8
	mov	r6, #0
	movls	r7, r6
	movls	r5, r6
	and	r6, r4, #63
	rsb	r4, r6, #32
	lsr	r4, r5, r4
	orr	r12, r4, r7, lsl r6
	subs	r4, r6, #32
	lsl	r6, r5, r6
	lslpl	r12, r5, r4
	movpl	r6, #0
	eor	r3, r12, r3
	eor	r2, r6, r2
	orrs	r2, r2, r3
	movne	r2, #1
	mvn	r12, #0
	orr	r2, r5, r2
.LBB111_302:
	lsr	r3, r2, #11
	cmp	r1, #1
	mov	r4, #1
	orr	r6, r3, r7, lsl #21
	movle	r1, r4
	and	r4, r4, r2, lsr #11
	lsr	r5, r7, #11
	sub	r1, r1, #1
	adds	r7, r6, #1
	adc	r3, r5, r1, lsl #20
	rsbs	r4, r4, #0
	mov	r4, #-2147483648
	sbcs	r2, r4, r2, lsl #21
	movhs	r7, r6
	addhs	r3, r5, r1, lsl #20
	ldr	r4, [sp, #48]
.LBB111_303:
	cmp	r4, #0
	bne	.LBB111_439
	ldr	r1, [sp, #40]
	cmp	r0, #0
	addne	r3, r3, #-2147483648
	str	r7, [r1]
	str	r3, [r1, #4]
	b	.LBB111_439
.LBB111_305:
	mvn	r7, #188
	sub	r5, r7, r6
	rsb	r4, r5, #32
	lsr	r7, r3, r5
	orr	r4, r7, r2, lsl r4
	mvn	r7, #220
	subs	r7, r7, r6
	lsrpl	r4, r2, r7
	lsr	r7, r2, r5
	movpl	r7, #0
	cmn	r6, #253
	mov	r6, #0
	movls	r7, r6
	movls	r4, r6
	and	r6, r5, #63
	rsb	r5, r6, #32
	lsr	r5, r4, r5
	orr	r12, r5, r7, lsl r6
	subs	r5, r6, #32
	lsl	r6, r4, r6
	lslpl	r12, r4, r5
	movpl	r6, #0
	eor	r2, r12, r2
	eor	r3, r6, r3
	orrs	r2, r3, r2
	movne	r2, #1
	mvn	r12, #0
	orr	r3, r4, r2
.LBB111_306:
	cmp	r1, #1
	mov	r2, #1
	movle	r1, r2
	lsl	r6, r7, #24
	orr	r6, r6, r3, lsr #8
	lsl	r3, r3, #24
	sub	r1, r1, #1
	lsr	r2, r7, #8
	adds	r1, r2, r1, lsl #23
	mov	r4, #1
	orr	r3, r3, r7, lsr #8
	orr	r4, r4, #-16777216
	and	r3, r3, r4
	adds	r2, r1, #1
	rsbs	r3, r3, #0
	rscs	r3, r6, #-2147483648
	movhs	r2, r1
	ldr	r4, [sp, #48]
.LBB111_307:
	cmp	r4, #0
	bne	.LBB111_439
	cmp	r0, #0
	ldr	r0, [sp, #40]
	addne	r2, r2, #-2147483648
	str	r2, [r0]
	b	.LBB111_439
.LBB111_309:
	mov	r11, #8
	ldr	r10, [sp, #48]
.LBB111_310:
	cmp	r9, r7
	bhs	.LBB111_424
.LBB111_311:
	ldr	r2, .LCPI111_1
	ldrd	r0, r1, [r2]
	cmp	r0, r1
	beq	.LBB111_388
.LBB111_312:
	mov	r1, #255
	orr	r1, r1, #16128
	and	r1, r0, r1
	add	r1, r2, r1
	ldrb	r1, [r1, #9]
	sub	r2, r1, #65
	sub	r8, r1, #48
	bic	r2, r2, #32
	cmp	r1, #57
	addhi	r8, r2, #10
	cmp	r8, r11
	bhs	.LBB111_424
	ldr	r1, .LCPI111_1
	add	r5, r9, #1
	add	r0, r0, #1
	cmp	r5, r7
	str	r0, [r1]
	str	r5, [sp, #64]
	bne	.LBB111_315
	mov	r5, #0
	mov	r7, #1
	ldr	r10, [sp, #48]
	b	.LBB111_426
.LBB111_315:
	ldr	r9, [r1, #4]
	str	r7, [sp, #20]
	mov	r7, #1
	mov	r10, r1
	mov	r2, #0
	str	r3, [sp, #8]
	str	r4, [sp, #4]
	str	r2, [sp, #44]
	b	.LBB111_318
.LBB111_316:
	mov	r7, #0
.LBB111_317:
	ldr	r1, [sp, #20]
	add	r5, r5, #1
	cmp	r1, r5
	beq	.LBB111_326
.LBB111_318:
	cmp	r0, r9
	beq	.LBB111_323
.LBB111_319:
	mov	r1, #255
	orr	r1, r1, #16128
	and	r1, r0, r1
	add	r1, r10, r1
	ldrb	r1, [r1, #9]
	sub	r3, r1, #65
	sub	r2, r1, #48
	bic	r3, r3, #32
	cmp	r1, #57
	addhi	r2, r3, #10
	cmp	r2, r11
	bhs	.LBB111_327
	add	r0, r0, #1
	tst	r7, #1
	str	r0, [r10]
	beq	.LBB111_316
	ldr	r4, [sp, #44]
	mov	r12, r6
	umull	r3, r1, r8, r11
	umull	r6, r4, r4, r11
	mov	r7, #0
	adds	r1, r1, r6
	adc	r6, r7, #0
	cmp	r4, #0
	movne	r4, #1
	orrs	r6, r4, r6
	bne	.LBB111_325
	adds	r2, r3, r2
	adcs	r3, r1, #0
	adcs	r1, r7, #0
	mov	r6, r12
	moveq	r7, #1
	moveq	r8, r2
	streq	r3, [sp, #44]
	b	.LBB111_317
.LBB111_323:
	str	r6, [sp, #24]
	mov	r6, lr
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	cmp	r0, #0
	beq	.LBB111_414
	ldr	r10, .LCPI111_1
	mov	lr, r6
	ldr	r6, [sp, #24]
	ldm	r10, {r0, r9}
	b	.LBB111_319
.LBB111_325:
	mov	r6, r12
	b	.LBB111_317
.LBB111_326:
	ldr	r5, [sp, #20]
.LBB111_327:
	str	r5, [sp, #64]
	ldr	r4, [sp, #4]
	ldr	r3, [sp, #8]
	ldr	r10, [sp, #48]
	ldr	r5, [sp, #44]
	mvn	r12, #0
	b	.LBB111_426
.LBB111_328:
	sub	r2, r0, #58
	and	r0, r0, #223
	cmn	r2, #10
	mov	r2, #0
	sub	r0, r0, #71
	movlo	r2, #1
	cmn	r0, #6
	mov	r0, #0
	movlo	r0, #1
	and	r0, r2, r0
.LBB111_329:
	str	r0, [sp, #12]
.LBB111_330:
	add	r0, r9, #3
	ldr	r4, .LCPI111_1
	cmp	r5, r0
	movhi	r0, r5
	mov	r7, #0
	mov	r10, #0
	mov	r9, #0
	mov	r8, #0
	mov	r5, #0
	str	r0, [sp, #8]
	mov	r0, #0
	str	r0, [sp, #24]
	b	.LBB111_334
.LBB111_331:
	cmp	r0, #0
	movne	r0, #1
	orr	r8, r8, r0
.LBB111_332:
	mov	r7, #1
	bic	r0, r7, r9
	add	r10, r10, r0
.LBB111_333:
	ldr	r0, [sp, #20]
	add	r6, r6, #1
	cmp	r6, r0
	bhs	.LBB111_346
.LBB111_334:
	ldr	r0, [r4, #4]
	cmp	r1, r0
	beq	.LBB111_338
.LBB111_335:
	mov	r0, #255
	orr	r0, r0, #16128
	and	r0, r1, r0
	add	r0, r4, r0
	ldrb	r2, [r0, #9]
	sub	r3, r2, #65
	sub	r0, r2, #48
	bic	r3, r3, #32
	cmp	r2, #57
	addhi	r0, r3, #10
	cmp	r0, #15
	bhi	.LBB111_340
	add	r1, r1, #1
	cmn	r5, #-268435455
	str	r1, [r4]
	bhi	.LBB111_331
	lsl	r2, r5, #4
	orr	r5, r2, r8, lsr #28
	ldr	r2, [sp, #24]
	orr	r0, r0, r8, lsl #4
	add	r2, r2, #1
	str	r2, [sp, #24]
	mov	r8, r0
	b	.LBB111_332
.LBB111_338:
	mov	r4, lr
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	mov	lr, r4
	ldr	r4, .LCPI111_1
	mvn	r12, #0
	cmp	r0, #0
	beq	.LBB111_340
	ldr	r1, [r4]
	b	.LBB111_335
.LBB111_340:
	tst	r9, #1
	bne	.LBB111_347
	ldrd	r0, r1, [r4]
	ldr	r11, [sp, #32]
	cmp	r0, r1
	beq	.LBB111_344
.LBB111_342:
	mov	r1, #255
	orr	r1, r1, #16128
	and	r1, r0, r1
	add	r1, r4, r1
	ldrb	r1, [r1, #9]
	cmp	r1, #46
	bne	.LBB111_348
	add	r1, r0, #1
	mov	r9, #1
	str	r1, [r4]
	b	.LBB111_333
.LBB111_344:
	mov	r9, lr
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	cmp	r0, #0
	beq	.LBB111_419
	ldr	r4, .LCPI111_1
	ldr	r11, [sp, #32]
	mov	lr, r9
	mvn	r12, #0
	ldr	r0, [r4]
	b	.LBB111_342
.LBB111_346:
	ldr	r6, [sp, #8]
.LBB111_347:
	ldr	r11, [sp, #32]
.LBB111_348:
	ldr	r4, [sp, #48]
	tst	r7, #1
	str	r6, [sp, #64]
	beq	.LBB111_351
	add	r0, sp, #64
	mov	r1, #112
	mov	r7, lr
	bl	_ZN7wacc_rt4libc4real13read_exponent17h55f1d4fbb3e9d179E
	ldr	r1, [sp, #12]
	cmp	r1, #0
	bne	.LBB111_451
	ldr	r1, [sp, #24]
	mov	r6, #0
	mov	lr, r7
	sub	r1, r10, r1
	ldr	r10, [sp, #36]
	add	r1, r0, r1, lsl #2
	mvn	r12, #0
	b	.LBB111_248
.LBB111_351:
	ldr	r2, [sp, #44]
	ldr	r0, [sp, #12]
	cmp	r0, #0
	bne	.LBB111_450
	mov	r8, #0
	mov	r5, #0
	mov	r1, #0
	mov	r6, #0
	ldr	r10, [sp, #36]
	b	.LBB111_249
.LBB111_353:
	mov	r11, #8
	b	.LBB111_299
.LBB111_354:
	mov	r5, lr
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	mvn	r12, #0
	mov	lr, r5
	cmp	r0, #0
	beq	.LBB111_441
	ldr	r7, .LCPI111_1
	ldrd	r0, r1, [r7]
	cmp	r0, r1
	bne	.LBB111_34
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	cmp	r0, #0
	beq	.LBB111_452
	ldr	r0, [r7]
	mov	lr, r5
	mvn	r12, #0
	b	.LBB111_34
.LBB111_358:
	mov	r5, lr
	mov	r7, r3
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	mov	r3, r7
	mvn	r12, #0
	mov	lr, r5
	cmp	r0, #0
	bne	.LBB111_90
	b	.LBB111_441
.LBB111_359:
	mov	lr, r8
	mvn	r12, #0
	b	.LBB111_11
.LBB111_360:
	mov	r4, lr
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	cmp	r0, #0
	beq	.LBB111_453
	ldr	r2, .LCPI111_1
	mov	lr, r4
	ldr	r4, [sp, #48]
	mvn	r12, #0
	ldr	r0, [r2]
	b	.LBB111_149
.LBB111_362:
	mov	lr, r4
	ldr	r4, [sp, #48]
	mvn	r12, #0
	b	.LBB111_142
.LBB111_363:
	mov	r4, lr
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	cmp	r0, #0
	beq	.LBB111_379
	ldr	r2, .LCPI111_1
	mov	lr, r4
	ldr	r11, [sp, #32]
	ldr	r4, [sp, #48]
	ldr	r0, [r2]
	mvn	r12, #0
	mov	r10, #0
	b	.LBB111_139
.LBB111_365:
	mov	r4, lr
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	cmp	r0, #0
	beq	.LBB111_453
	ldr	r2, .LCPI111_1
	mov	r1, #255
	orr	r1, r1, #16128
	mov	lr, r4
	ldr	r0, [r2]
	ldr	r11, [sp, #32]
	ldr	r4, [sp, #48]
	and	r1, r0, r1
	add	r1, r2, r1
	mvn	r12, #0
	ldrb	r1, [r1, #9]
	sub	r2, r1, #65
	b	.LBB111_152
.LBB111_367:
	mov	r4, lr
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	cmp	r0, #0
	beq	.LBB111_453
	ldr	r2, .LCPI111_1
	mov	r1, #255
	orr	r1, r1, #16128
	mov	lr, r4
	ldr	r0, [r2]
	ldr	r11, [sp, #32]
	ldr	r4, [sp, #48]
	and	r1, r0, r1
	add	r1, r2, r1
	mvn	r12, #0
	ldrb	r1, [r1, #9]
	sub	r2, r1, #65
	b	.LBB111_166
.LBB111_369:
	mov	r4, lr
	mov	r8, #0
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	cmp	r0, #0
	beq	.LBB111_380
	ldr	r2, .LCPI111_1
	mov	r1, #255
	orr	r1, r1, #16128
	mov	lr, r4
	ldr	r0, [r2]
	ldr	r4, [sp, #48]
	mvn	r12, #0
	and	r1, r0, r1
	add	r1, r2, r1
	ldrb	r1, [r1, #9]
	b	.LBB111_193
.LBB111_371:
	mov	r4, lr
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	cmp	r0, #0
	beq	.LBB111_453
	ldr	r3, .LCPI111_1
	mov	lr, r4
	ldr	r11, [sp, #32]
	ldr	r4, [sp, #48]
	ldr	r0, [r3]
	mvn	r12, #0
	b	.LBB111_155
.LBB111_373:
	mov	r4, lr
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	cmp	r0, #0
	beq	.LBB111_453
	ldr	r3, .LCPI111_1
	mov	lr, r4
	ldr	r11, [sp, #32]
	ldr	r4, [sp, #48]
	ldr	r0, [r3]
	mvn	r12, #0
	b	.LBB111_169
.LBB111_375:
	mov	r4, lr
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	cmp	r0, #0
	beq	.LBB111_453
	ldr	r3, .LCPI111_1
	mov	lr, r4
	ldr	r11, [sp, #32]
	ldr	r4, [sp, #48]
	ldr	r0, [r3]
	mvn	r12, #0
	b	.LBB111_158
.LBB111_377:
	mov	r4, lr
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	cmp	r0, #0
	beq	.LBB111_453
	ldr	r3, .LCPI111_1
	mov	lr, r4
	ldr	r11, [sp, #32]
	ldr	r4, [sp, #48]
	ldr	r0, [r3]
	mvn	r12, #0
	b	.LBB111_172
.LBB111_379:
	mov	lr, r4
	mvn	r12, #0
	ldr	r11, [sp, #32]
	ldr	r4, [sp, #48]
	mov	r10, #0
	cmp	r9, r7
	blo	.LBB111_148
	b	.LBB111_450
.LBB111_380:
	mov	r7, r9
.LBB111_381:
	mov	lr, r4
	ldr	r4, [sp, #48]
	b	.LBB111_212
.LBB111_382:
	mov	r4, lr
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	cmp	r0, #0
	beq	.LBB111_404
	ldr	r3, .LCPI111_1
	mov	lr, r4
	ldr	r11, [sp, #32]
	ldr	r4, [sp, #48]
	ldr	r0, [r3]
	mvn	r12, #0
	b	.LBB111_175
.LBB111_384:
	mov	r8, r6
	str	r3, [sp, #8]
	mov	r6, lr
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	cmp	r0, #0
	beq	.LBB111_405
	ldr	r2, .LCPI111_1
	ldr	r3, [sp, #8]
	mov	lr, r6
	mvn	r12, #0
	ldr	r0, [r2]
	mov	r6, r8
	mov	r5, #0
	b	.LBB111_272
.LBB111_386:
	mov	r8, r6
	str	r3, [sp, #8]
	mov	r6, lr
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	cmp	r0, #0
	beq	.LBB111_406
	ldr	r2, .LCPI111_1
	ldr	r3, [sp, #8]
	mov	lr, r6
	mvn	r12, #0
	ldr	r0, [r2]
	mov	r6, r8
	mov	r5, #0
	b	.LBB111_278
.LBB111_388:
	mov	r8, lr
	mov	r10, r3
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	mov	r3, r10
	ldr	r10, [sp, #48]
	mvn	r12, #0
	mov	lr, r8
	cmp	r0, #0
	beq	.LBB111_424
	ldr	r2, .LCPI111_1
	ldr	r0, [r2]
	b	.LBB111_312
.LBB111_390:
	mov	r4, lr
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	mvn	r12, #0
	mov	lr, r4
	cmp	r0, #0
	beq	.LBB111_441
	ldr	r2, .LCPI111_1
	ldrd	r0, r1, [r2]
	cmp	r0, r1
	bne	.LBB111_206
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	cmp	r0, #0
	beq	.LBB111_453
	ldr	r2, .LCPI111_1
	mov	lr, r4
	mvn	r12, #0
	ldr	r0, [r2]
	b	.LBB111_206
.LBB111_394:
	mov	r4, lr
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	cmp	r0, #0
	beq	.LBB111_453
	ldr	r2, .LCPI111_1
	mov	r1, #255
	orr	r1, r1, #16128
	mov	lr, r4
	ldr	r0, [r2]
	ldr	r11, [sp, #32]
	ldr	r4, [sp, #48]
	and	r1, r0, r1
	add	r1, r2, r1
	mvn	r12, #0
	ldrb	r1, [r1, #9]
	b	.LBB111_177
.LBB111_396:
	mov	r4, lr
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	cmp	r0, #0
	beq	.LBB111_453
	ldr	r3, .LCPI111_1
	mov	lr, r4
	ldr	r11, [sp, #32]
	ldr	r4, [sp, #48]
	ldr	r0, [r3]
	mvn	r12, #0
	b	.LBB111_180
.LBB111_398:
	mov	r4, lr
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	cmp	r0, #0
	beq	.LBB111_453
	ldr	r3, .LCPI111_1
	mov	lr, r4
	ldr	r11, [sp, #32]
	ldr	r4, [sp, #48]
	ldr	r0, [r3]
	mvn	r12, #0
	b	.LBB111_183
.LBB111_400:
	mov	r4, lr
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	cmp	r0, #0
	beq	.LBB111_453
	ldr	r3, .LCPI111_1
	mov	lr, r4
	ldr	r11, [sp, #32]
	ldr	r4, [sp, #48]
	ldr	r0, [r3]
	mvn	r12, #0
	b	.LBB111_186
.LBB111_402:
	mov	r4, lr
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	cmp	r0, #0
	beq	.LBB111_453
	ldr	r3, .LCPI111_1
	mov	lr, r4
	ldr	r11, [sp, #32]
	ldr	r4, [sp, #48]
	ldr	r0, [r3]
	mvn	r12, #0
	b	.LBB111_189
.LBB111_404:
	mov	lr, r4
	mvn	r12, #0
	ldr	r11, [sp, #32]
	ldr	r4, [sp, #48]
	b	.LBB111_248
.LBB111_405:
	mov	lr, r6
	mov	r0, #0
	str	r0, [sp, #36]
	mvn	r12, #0
	mov	r6, r8
	ldr	r3, [sp, #8]
	mov	r5, #0
	cmp	r9, r7
	blo	.LBB111_277
	b	.LBB111_280
.LBB111_406:
	mov	lr, r6
	mvn	r12, #0
	mov	r6, r8
	ldr	r3, [sp, #8]
	mov	r5, #0
	b	.LBB111_280
.LBB111_407:
	mov	r4, lr
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	cmp	r0, #0
	beq	.LBB111_381
	ldr	r2, .LCPI111_1
	mov	lr, r4
	ldr	r4, [sp, #48]
	mvn	r12, #0
	ldr	r0, [r2]
	b	.LBB111_196
.LBB111_409:
	str	r3, [sp, #8]
	mov	r8, lr
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	cmp	r0, #0
	beq	.LBB111_423
	ldr	r7, .LCPI111_1
	ldr	r3, [sp, #8]
	mov	lr, r8
	mvn	r12, #0
	ldr	r0, [r7]
	b	.LBB111_289
.LBB111_411:
	str	r3, [sp, #8]
	mov	r8, lr
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	cmp	r0, #0
	beq	.LBB111_423
	ldr	r7, .LCPI111_1
	ldr	r3, [sp, #8]
	mov	lr, r8
	mvn	r12, #0
	ldr	r0, [r7]
	b	.LBB111_285
.LBB111_413:
	mov	r4, lr
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	ldr	r1, .LCPI111_1
	mvn	r12, #0
	mov	lr, r4
	mov	r2, #1
	ldr	r1, [r1]
	cmp	r0, #0
	str	r2, [sp, #12]
	bne	.LBB111_198
	b	.LBB111_330
.LBB111_414:
	mov	lr, r6
	ldr	r6, [sp, #24]
	b	.LBB111_327
	.p2align	2
.LCPI111_17:
	.long	4294966896
	.p2align	2
.LCPI111_18:
	.long	217706
	.p2align	2
.LBB111_417:
	mov	r11, lr
	str	r3, [sp, #8]
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	ldr	r3, [sp, #8]
	mvn	r12, #0
	mov	lr, r11
	cmp	r0, #0
	beq	.LBB111_295
	ldr	r0, [r7]
	b	.LBB111_294
.LBB111_419:
	mov	lr, r9
	mvn	r12, #0
	b	.LBB111_347
.LBB111_420:
	str	r3, [sp, #8]
	mov	r8, lr
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	cmp	r0, #0
	beq	.LBB111_422
	ldr	r7, .LCPI111_1
	ldr	r3, [sp, #8]
	mov	lr, r8
	mvn	r12, #0
	ldr	r0, [r7]
	b	.LBB111_297
.LBB111_422:
	mov	r11, #8
.LBB111_423:
	ldr	r0, [sp, #48]
	mov	r7, r6
	mov	r6, r10
	mov	lr, r8
	mvn	r12, #0
	mov	r10, r0
	ldr	r3, [sp, #8]
	cmp	r9, r7
	blo	.LBB111_311
.LBB111_424:
	ldr	r0, [sp, #44]
	cmp	r0, #0
	beq	.LBB111_450
	mov	r8, #0
	mov	r7, #1
	mov	r5, #0
.LBB111_426:
	ldr	r1, [sp, #12]
	mvn	r0, #44
	cmp	r6, #100
	cmpne	r6, #105
	uxtab	r0, r0, r1
	clz	r0, r0
	ldr	r1, [sp, #36]
	lsr	r0, r0, #5
	and	r2, r1, r0
	bne	.LBB111_430
	tst	r7, #1
	mvn	r7, #0
	mov	r0, r3
	mvn	r3, #0
	movne	r7, r5
	movne	r3, r8
	lsrs	r1, r0, #1
	rrx	r0, r4
	cmp	r2, #0
	beq	.LBB111_429
	cmp	r7, #0
	mov	r6, #0
	movmi	r6, #1
	rsbs	r2, r3, #0
	rsc	r3, r7, #0
	ands	r7, r7, r3
	mov	r7, #0
	movmi	r7, #1
	teq	r6, r7
	movne	r2, #0
	mvn	r4, r0
	movne	r3, #-2147483648
	mvn	r1, r1
	subs	r0, r4, r2
	sbcs	r0, r1, r3
	movlt	r1, r3
	mov	r3, r1
	movlt	r4, r2
	b	.LBB111_432
.LBB111_429:
	cmp	r7, #0
	mvnmi	r8, #0
	mvnmi	r5, #-2147483648
	subs	r2, r0, r8
	sbcs	r2, r1, r5
	movlo	r5, r1
	movlo	r8, r0
	mov	r4, r8
	mov	r3, r5
	b	.LBB111_432
.LBB111_430:
	subs	r0, r4, r8
	sbcs	r0, r3, r5
	mov	r0, #0
	movhs	r0, #1
	tst	r7, r0
	beq	.LBB111_432
	rsbs	r4, r8, #0
	rsc	r3, r5, #0
	cmp	r2, #0
	moveq	r4, r8
	moveq	r3, r5
.LBB111_432:
	ldr	r11, [sp, #32]
	cmp	r10, #0
	bne	.LBB111_439
	adr	r0, .LJTI111_4
	ldr	r1, [sp, #52]
	ldr	pc, [r0, r1, lsl #2]
	.p2align	2
.LJTI111_4:
	.long	.LBB111_437
	.long	.LBB111_438
	.long	.LBB111_435
	.long	.LBB111_435
	.long	.LBB111_436
.LBB111_435:
	ldr	r0, [sp, #40]
	str	r4, [r0]
	b	.LBB111_439
.LBB111_436:
	ldr	r0, [sp, #40]
	str	r4, [r0]
	str	r3, [r0, #4]
	b	.LBB111_439
.LBB111_437:
	ldr	r0, [sp, #40]
	strb	r4, [r0]
	b	.LBB111_439
.LBB111_438:
	ldr	r0, [sp, #40]
	strh	r4, [r0]
.LBB111_439:
	str	r12, [sp, #68]
	mov	r0, r11
	b	.LBB111_13
.LBB111_440:
	mvn	lr, #0
	b	.LBB111_450
.LBB111_441:
	cmp	lr, #0
	mvneq	lr, #0
	b	.LBB111_450
.LBB111_442:
	mov	lr, r10
	b	.LBB111_450
	.p2align	2
.LCPI111_19:
	.long	524287
	.p2align	2
.LCPI111_20:
	.long	4194303
	.p2align	2
.LBB111_445:
	ldr	r0, [sp, #36]
	mov	r6, lr
	cmp	r0, r5
	bhi	.LBB111_454
.LBB111_446:
	mov	r0, #26
	str	r0, [sp, #92]
	ldr	r0, .LCPI111_6
	mov	r1, #2
	str	r0, [sp, #88]
	mov	r0, #5
	str	r0, [sp, #84]
	ldr	r0, .LCPI111_7
	str	r0, [sp, #80]
	add	r0, sp, #80
	bl	_ZN7wacc_rt3arm4libc6output6report17h65e6ccdb4a352e61E
	ldr	r0, [sp, #36]
	subs	r4, r5, r0
	beq	.LBB111_449
	ldr	r8, .LCPI111_8
	add	r5, sp, #80
	mov	r7, r10
.LBB111_448:
	ldrb	r0, [r7], #1
	mov	r1, #1
	cmp	r0, #10
	mov	r0, #1
	moveq	r0, #2
	str	r0, [sp, #84]
	mov	r0, r5
	moveq	r10, r8
	str	r10, [sp, #80]
	bl	_ZN7wacc_rt3arm4libc6output6report17h65e6ccdb4a352e61E
	subs	r4, r4, #1
	mov	r10, r7
	bne	.LBB111_448
.LBB111_449:
	ldr	r0, .LCPI111_9
	mov	r1, #1
	bl	_ZN7wacc_rt3arm4libc6output6report17h65e6ccdb4a352e61E
	mov	lr, r6
.LBB111_450:
	mov	r0, lr
	add	sp, sp, #900
	pop	{r4, r5, r6, r7, r8, r9, r10, r11, pc}
.LBB111_451:
	mov	lr, r7
	b	.LBB111_450
.LBB111_452:
	mov	lr, r5
	b	.LBB111_450
.LBB111_453:
	mov	lr, r4
	b	.LBB111_450
.LBB111_454:
	.inst	0xe7ffdefe
	.p2align	2
.LCPI111_1:
	.long	_ZN7wacc_rt3arm5stdio6READER17h328979190f3a2c42E
.LCPI111_6:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.6
.LCPI111_7:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.2
.LCPI111_8:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.7
.LCPI111_9:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.9
.Lfunc_end111:
	.size	_ZN7wacc_rt3arm4libc5input9scan_from17h136dac86f51e3326E, .Lfunc_end111-_ZN7wacc_rt3arm4libc5input9scan_from17h136dac86f51e3326E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc5input9scan_from17hba27abd87f827f9aE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc5input9scan_from17hba27abd87f827f9aE,%function
	.code	32
_ZN7wacc_rt3arm4libc5input9scan_from17hba27abd87f827f9aE:
	.fnstart
	.save	{r4, r5, r6, r7, r8, r9, r10, r11, lr}
	push	{r4, r5, r6, r7, r8, r9, r10, r11, lr}
	.pad	#916
	sub	sp, sp, #916
	ldrd	r4, r5, [r2]
	add	r6, r5, #1
	cmp	r5, #4
	str	r2, [sp, #40]
	str	r6, [r2, #4]
	bhs	.LBB112_2
	add	r2, r4, r5, lsl #2
	b	.LBB112_3
.LBB112_2:
	ldr	r2, [r4, #16]
	add	r2, r2, r5, lsl #2
	sub	r2, r2, #16
.LBB112_3:
	ldr	r2, [r2]
	cmp	r2, #0
	beq	.LBB112_10
	mov	r5, #0
.LBB112_5:
	ldrb	r7, [r2, r5]
	cmp	r7, #0
	beq	.LBB112_8
	add	r5, r5, #1
	cmn	r5, #1
	bne	.LBB112_5
	mvn	r5, #0
.LBB112_8:
	mvn	r12, #0
	mov	r8, #0
	str	r2, [sp, #64]
	add	r2, sp, #72
	cmp	r5, #0
	strb	r3, [sp, #92]
	str	r6, [sp, #44]
	str	r6, [sp, #88]
	str	r12, [sp, #84]
	stm	r2, {r0, r1, r8}
	beq	.LBB112_356
	add	r0, sp, #96
	mov	lr, #10
	add	r0, r0, #8
	str	r0, [sp, #20]
	b	.LBB112_15
.LBB112_10:
	mvn	r8, #0
	b	.LBB112_356
.LBB112_11:
	strb	r1, [r10, r0]
.LBB112_12:
	mvn	r12, #0
	str	r12, [sp, #84]
.LBB112_13:
	ldr	r8, [sp, #60]
.LBB112_14:
	ldr	r5, [sp, #68]
	add	r8, r9, r8
	cmp	r5, #0
	beq	.LBB112_356
.LBB112_15:
	ldr	r9, [sp, #64]
	sub	r0, r5, #1
	str	r0, [sp, #68]
	mov	r1, r9
	ldrb	r2, [r1], #1
	str	r1, [sp, #64]
	cmp	r2, #37
	beq	.LBB112_18
	cmp	r2, #32
	bne	.LBB112_22
	ldr	r0, [sp, #80]
	ldr	r1, [sp, #84]
	b	.LBB112_23
.LBB112_18:
	mov	r10, #0
	mov	r2, #1
	cmp	r0, #0
	str	r2, [sp, #52]
	beq	.LBB112_33
	mov	r7, #0
	mov	r3, r0
	mov	r2, r1
.LBB112_20:
	ldrb	r4, [r2]
	sub	r6, r4, #48
	uxtb	r6, r6
	cmp	r6, #9
	bhi	.LBB112_34
	umull	r7, r4, r7, lr
	cmp	r4, #0
	mvnne	r7, #0
	adds	r7, r7, r6
	add	r2, r2, #1
	sub	r3, r3, #1
	movhs	r7, r12
	cmp	r3, #0
	bne	.LBB112_20
	b	.LBB112_37
.LBB112_22:
	ldr	r0, [sp, #80]
	ldr	r1, [sp, #84]
	sub	r3, r2, #9
	cmp	r3, #4
	bhi	.LBB112_29
.LBB112_23:
	mov	r9, #0
	cmp	r0, r1
	bhs	.LBB112_14
	ldr	r2, [sp, #72]
	ldr	r3, [sp, #76]
	add	r2, r2, #1
	sub	r3, r3, #1
	b	.LBB112_26
.LBB112_25:
	add	r0, r0, #1
	str	r2, [sp, #72]
	str	r3, [sp, #76]
	add	r2, r2, #1
	sub	r3, r3, #1
	cmp	r1, r0
	str	r0, [sp, #80]
	beq	.LBB112_14
.LBB112_26:
	cmn	r3, #1
	beq	.LBB112_14
	ldrb	r7, [r2, #-1]
	sub	r6, r7, #9
	cmp	r6, #5
	blo	.LBB112_25
	cmp	r7, #32
	beq	.LBB112_25
	b	.LBB112_14
.LBB112_29:
	cmp	r0, r1
	str	r8, [sp, #60]
	bhs	.LBB112_349
	ldr	r1, [sp, #76]
	cmp	r1, #0
	beq	.LBB112_349
	ldr	r3, [sp, #72]
	ldrb	r7, [r3]
	cmp	r7, r2
	bne	.LBB112_350
	sub	r1, r1, #1
	str	r1, [sp, #76]
	add	r1, r3, #1
	str	r1, [sp, #72]
	add	r0, r0, #1
	b	.LBB112_73
.LBB112_33:
	mov	r0, #0
	str	r0, [sp, #56]
	mov	r11, #0
	b	.LBB112_54
.LBB112_34:
	cmp	r7, #0
	beq	.LBB112_37
	cmp	r4, #36
	bne	.LBB112_37
	ldr	r0, [sp, #88]
	add	r0, r7, r0
	sub	r1, r0, #1
	ldr	r0, [sp, #40]
	str	r1, [sp, #44]
	str	r1, [r0, #4]
	sub	r0, r3, #1
	add	r1, r2, #1
	str	r0, [sp, #68]
	str	r1, [sp, #64]
.LBB112_37:
	mov	r11, #0
	cmp	r0, #0
	beq	.LBB112_40
	ldrb	r3, [r1]
	subs	r2, r3, #42
	movne	r2, #1
	cmp	r3, #42
	str	r2, [sp, #52]
	beq	.LBB112_41
	mov	r2, r3
	b	.LBB112_43
.LBB112_40:
	mov	r0, #0
	str	r0, [sp, #56]
	b	.LBB112_54
.LBB112_41:
	subs	r0, r0, #1
	add	r1, r1, #1
	str	r0, [sp, #68]
	str	r1, [sp, #64]
	beq	.LBB112_51
	ldrb	r2, [r1]
.LBB112_43:
	sub	r3, r3, #42
	clz	r3, r3
	lsr	r3, r3, #5
	cmp	r2, #39
	str	r3, [sp, #56]
	bne	.LBB112_46
	subs	r0, r0, #1
	add	r1, r1, #1
	mov	r4, #10
	str	r0, [sp, #68]
	str	r1, [sp, #64]
	beq	.LBB112_54
	ldrb	r2, [r1]
	b	.LBB112_47
.LBB112_46:
	mov	r4, #10
.LBB112_47:
	sub	r3, r2, #48
	uxtb	r2, r3
	cmp	r2, #9
	bhi	.LBB112_53
	add	r2, r1, r0
.LBB112_49:
	umull	r7, r6, r11, r4
	cmp	r6, #0
	mvnne	r7, #0
	uxtb	r3, r3
	adds	r11, r7, r3
	movhs	r11, r12
	subs	r0, r0, #1
	beq	.LBB112_52
	add	r1, r1, #1
	ldrb	r3, [r1]
	sub	r3, r3, #48
	uxtb	r7, r3
	cmp	r7, #9
	bls	.LBB112_49
	b	.LBB112_53
.LBB112_51:
	mov	r0, #0
	str	r0, [sp, #52]
	mov	r0, #1
	str	r0, [sp, #56]
	b	.LBB112_54
.LBB112_52:
	mov	r0, #0
	mov	r1, r2
.LBB112_53:
	str	r0, [sp, #68]
	str	r1, [sp, #64]
.LBB112_54:
	add	r0, sp, #64
	bl	_ZN7wacc_rt4libc10conversion6Length4read17hffa9711fc51742d1E
	ldr	r7, [sp, #68]
	cmp	r7, #0
	beq	.LBB112_352
	ldr	r1, [sp, #64]
	str	r8, [sp, #60]
	sub	r8, r7, #1
	str	r1, [sp, #32]
	ldrb	r6, [r1], #1
	mvn	r12, #0
	mov	lr, #10
	sub	r2, r6, #88
	cmp	r2, #32
	str	r8, [sp, #68]
	str	r1, [sp, #48]
	str	r1, [sp, #64]
	str	r2, [sp, #36]
	bhi	.LBB112_75
	adr	r2, .LJTI112_0
	sub	r1, r6, #88
	ldr	pc, [r2, r1, lsl #2]
	.p2align	2
.LJTI112_0:
	.long	.LBB112_58
	.long	.LBB112_75
	.long	.LBB112_75
	.long	.LBB112_75
	.long	.LBB112_75
	.long	.LBB112_75
	.long	.LBB112_75
	.long	.LBB112_75
	.long	.LBB112_75
	.long	.LBB112_75
	.long	.LBB112_58
	.long	.LBB112_75
	.long	.LBB112_58
	.long	.LBB112_75
	.long	.LBB112_75
	.long	.LBB112_75
	.long	.LBB112_75
	.long	.LBB112_58
	.long	.LBB112_75
	.long	.LBB112_75
	.long	.LBB112_75
	.long	.LBB112_75
	.long	.LBB112_75
	.long	.LBB112_58
	.long	.LBB112_58
	.long	.LBB112_75
	.long	.LBB112_75
	.long	.LBB112_75
	.long	.LBB112_75
	.long	.LBB112_58
	.long	.LBB112_75
	.long	.LBB112_75
	.long	.LBB112_58
.LBB112_58:
	ldr	r2, [sp, #80]
	ldr	r4, [sp, #84]
	cmp	r2, r4
	bhs	.LBB112_68
	ldr	r9, [sp, #76]
	ldr	r3, [sp, #72]
	mov	r8, r6
	sub	r5, r2, r4
	sub	lr, r9, #1
	mov	r12, #0
	mov	r6, r2
	b	.LBB112_61
.LBB112_60:
	add	r1, r3, r12
	add	r1, r1, #1
	str	r1, [sp, #72]
	add	r1, r2, r12
	str	lr, [sp, #76]
	add	r12, r12, #1
	add	r6, r6, #1
	sub	lr, lr, #1
	add	r1, r1, #1
	str	r1, [sp, #80]
	adds	r1, r5, r12
	beq	.LBB112_66
.LBB112_61:
	cmp	r9, r12
	beq	.LBB112_65
	ldrb	r10, [r3, r12]
	sub	r1, r10, #9
	cmp	r1, #5
	blo	.LBB112_60
	cmp	r10, #32
	beq	.LBB112_60
	add	r2, r2, r12
	b	.LBB112_67
.LBB112_65:
	mov	r2, r6
	b	.LBB112_67
.LBB112_66:
	mov	r2, r4
.LBB112_67:
	mov	r6, r8
	mvn	r12, #0
	mov	lr, #10
	sub	r8, r7, #1
.LBB112_68:
	cmp	r6, #37
	bne	.LBB112_79
	cmp	r2, r4
	bhs	.LBB112_349
	ldr	r0, [sp, #76]
	cmp	r0, #0
	beq	.LBB112_349
	ldr	r1, [sp, #72]
	ldrb	r3, [r1]
	cmp	r3, #37
	bne	.LBB112_350
	sub	r0, r0, #1
	str	r0, [sp, #76]
	add	r0, r1, #1
	str	r0, [sp, #72]
	add	r0, r2, #1
.LBB112_73:
	str	r0, [sp, #80]
.LBB112_74:
	mov	r9, #0
	b	.LBB112_13
.LBB112_75:
	sub	r2, r6, #65
	cmp	r2, #26
	mov	r2, r6
	orrlo	r2, r2, #32
	sub	r2, r2, #97
	cmp	r2, #6
	bhi	.LBB112_190
	mov	r1, #1
	mov	r3, #113
	tst	r3, r1, lsl r2
	beq	.LBB112_190
	sub	r2, r6, #91
	cmp	r2, #19
	bhi	.LBB112_58
	ldr	r3, .LCPI112_14
	tst	r3, r1, lsl r2
	beq	.LBB112_58
.LBB112_79:
	uxtb	r10, r0
	ldr	r0, [sp, #56]
	cmp	r0, #0
	beq	.LBB112_82
	cmp	r6, #110
	beq	.LBB112_74
	str	r6, [sp, #28]
	ldr	r9, [sp, #80]
	b	.LBB112_90
.LBB112_82:
	ldr	r1, [sp, #40]
	ldr	r3, [sp, #44]
	ldr	r2, [r1]
	add	r0, r3, #1
	cmp	r3, #4
	str	r0, [r1, #4]
	bhs	.LBB112_84
	add	r2, r2, r3, lsl #2
	b	.LBB112_85
.LBB112_84:
	ldr	r1, [r2, #16]
	add	r1, r1, r3, lsl #2
	sub	r2, r1, #16
.LBB112_85:
	ldr	r9, [sp, #80]
	ldr	r1, [r2]
	cmp	r6, #110
	str	r1, [sp, #24]
	bne	.LBB112_89
	adr	r1, .LJTI112_2
	ldr	r8, [sp, #60]
	ldr	pc, [r1, r10, lsl #2]
	.p2align	2
.LJTI112_2:
	.long	.LBB112_157
	.long	.LBB112_158
	.long	.LBB112_88
	.long	.LBB112_88
	.long	.LBB112_156
.LBB112_88:
	ldr	r1, [sp, #24]
	str	r9, [r1]
	b	.LBB112_159
.LBB112_89:
	str	r6, [sp, #28]
	str	r0, [sp, #44]
.LBB112_90:
	ldr	r0, [sp, #84]
	cmp	r9, r0
	bhs	.LBB112_349
	ldr	r6, [sp, #76]
	cmp	r6, #0
	beq	.LBB112_349
	cmp	r11, #0
	beq	.LBB112_94
	adds	r5, r9, r11
	movhs	r5, r12
	b	.LBB112_96
.LBB112_94:
	ldr	r0, [sp, #28]
	mvn	r5, #0
	cmp	r0, #99
	bne	.LBB112_96
	add	r0, r9, #1
	str	r0, [sp, #84]
	sub	r0, r10, #3
	clz	r0, r0
	lsr	r12, r0, #5
	cmp	r10, #3
	mov	r6, #1
	moveq	r6, #4
	mov	r3, #0
	b	.LBB112_104
.LBB112_96:
	ldr	r0, [sp, #28]
	str	r5, [sp, #84]
	cmp	r0, #91
	beq	.LBB112_132
	cmp	r0, #99
	beq	.LBB112_100
	cmp	r0, #115
	bne	.LBB112_139
	mov	r3, #1
	b	.LBB112_101
.LBB112_100:
	mov	r3, #0
.LBB112_101:
.LBB112_102:
	cmp	r10, #3
	mov	r6, #1
	moveq	r6, #4
	cmp	r9, r5
	bhs	.LBB112_350
	sub	r0, r10, #3
	clz	r0, r0
	lsr	r12, r0, #5
.LBB112_104:
	ldr	r10, [sp, #24]
	mov	r0, #0
	b	.LBB112_107
.LBB112_105:
	str	r1, [r10, r0]
.LBB112_106:
	ldr	r9, [sp, #80]
	ldr	r1, [sp, #84]
	add	r0, r0, r6
	cmp	r9, r1
	bhs	.LBB112_128
.LBB112_107:
	ldr	r7, [sp, #76]
	cmp	r7, #0
	beq	.LBB112_128
	ldr	lr, [sp, #72]
	cmp	r3, #0
	ldrb	r1, [lr]
	beq	.LBB112_124
	cmp	r3, #2
	bne	.LBB112_120
	ldr	r11, [sp, #36]
	mov	r2, r8
	b	.LBB112_114
.LBB112_111:
	mov	r4, r5
.LBB112_112:
	sub	r11, r11, #1
	add	r2, r2, #1
	mov	r5, r4
.LBB112_113:
	cmp	r1, r4
	cmpls	r5, r1
	bls	.LBB112_122
.LBB112_114:
	cmp	r11, #2
	bls	.LBB112_118
	ldrb	r5, [r2]
	ldrb	r4, [r2, #1]
	cmp	r4, #45
	bne	.LBB112_111
	ldrb	r4, [r2, #2]
	cmp	r5, r4
	bhi	.LBB112_111
	add	r2, r2, #3
	sub	r11, r11, #3
	b	.LBB112_113
.LBB112_118:
	cmp	r11, #0
	beq	.LBB112_123
	ldrb	r4, [r2]
	b	.LBB112_112
.LBB112_120:
	sub	r2, r1, #9
	cmp	r2, #23
	bhi	.LBB112_124
	mov	r5, #31
	mov	r4, #1
	orr	r5, r5, #8388608
	tst	r5, r4, lsl r2
	beq	.LBB112_124
	b	.LBB112_127
.LBB112_122:
	ldr	r2, [sp, #32]
	tst	r2, #1
	beq	.LBB112_124
	b	.LBB112_127
.LBB112_123:
	ldr	r2, [sp, #32]
	tst	r2, #1
	beq	.LBB112_127
.LBB112_124:
	sub	r2, r7, #1
	str	r2, [sp, #76]
	add	r2, lr, #1
	str	r2, [sp, #72]
	add	r2, r9, #1
	str	r2, [sp, #80]
	ldr	r2, [sp, #56]
	mov	lr, #10
	cmp	r2, #0
	bne	.LBB112_106
	cmp	r12, #0
	bne	.LBB112_105
	strb	r1, [r10, r0]
	b	.LBB112_106
.LBB112_127:
	mov	lr, #10
.LBB112_128:
	cmp	r0, #0
	beq	.LBB112_350
	ldr	r1, [sp, #28]
	ldr	r9, [sp, #52]
	ldr	r2, [sp, #56]
	sub	r1, r1, #99
	clz	r1, r1
	lsr	r1, r1, #5
	orrs	r1, r2, r1
	bne	.LBB112_12
	mov	r1, #0
	cmp	r12, #0
	beq	.LBB112_11
	str	r1, [r10, r0]
	b	.LBB112_12
.LBB112_132:
	cmp	r8, #0
	beq	.LBB112_139
	ldr	r0, [sp, #48]
	ldrb	r0, [r0]
	subs	r0, r0, #94
	bne	.LBB112_135
	ldr	r1, [sp, #32]
	sub	r8, r7, #2
	str	r8, [sp, #68]
	add	r1, r1, #2
	str	r1, [sp, #48]
	str	r1, [sp, #64]
.LBB112_135:
	cmp	r8, #2
	blo	.LBB112_139
	clz	r0, r0
	lsr	r0, r0, #5
	str	r0, [sp, #32]
	mov	r0, #1
.LBB112_137:
	ldr	r1, [sp, #48]
	ldrb	r1, [r1, r0]
	cmp	r1, #93
	beq	.LBB112_208
	add	r0, r0, #1
	cmp	r8, r0
	bne	.LBB112_137
.LBB112_139:
	ldr	r1, [sp, #28]
	str	r10, [sp, #16]
	sub	r0, r1, #65
	cmp	r0, #26
	mov	r0, r1
	orrlo	r0, r0, #32
	sub	r0, r0, #97
	cmp	r0, #6
	str	r1, [sp, #28]
	bhi	.LBB112_193
	mov	r1, #1
	mov	r2, #113
	tst	r2, r1, lsl r0
	beq	.LBB112_193
	ldr	r8, [sp, #60]
	mov	r12, #0
	cmp	r9, r5
	bhs	.LBB112_144
	ldr	r0, [sp, #72]
	ldrb	r3, [r0]
	sub	r1, r3, #43
	tst	r1, #253
	bne	.LBB112_145
	sub	r6, r6, #1
	add	r9, r9, #1
	mov	r12, #1
	add	r0, r0, #1
	str	r6, [sp, #76]
	str	r0, [sp, #72]
	str	r9, [sp, #80]
	b	.LBB112_145
.LBB112_144:
.LBB112_145:
	cmp	r9, r5
	bhs	.LBB112_356
	cmp	r6, #0
	beq	.LBB112_356
	ldr	r4, [sp, #72]
	ldrb	r7, [r4]
	sub	r0, r7, #65
	cmp	r0, #26
	mov	r0, r7
	orrlo	r0, r0, #32
	cmp	r0, #105
	beq	.LBB112_160
	cmp	r0, #110
	bne	.LBB112_185
	cmp	r6, #1
	beq	.LBB112_356
	add	r0, r9, #1
	cmp	r0, r5
	bhs	.LBB112_356
	ldrb	r0, [r4, #1]
	sub	r1, r0, #65
	cmp	r1, #26
	orrlo	r0, r0, #32
	cmp	r0, #97
	bne	.LBB112_356
	cmp	r6, #2
	beq	.LBB112_356
	add	r0, r9, #2
	cmp	r0, r5
	bhs	.LBB112_356
	ldrb	r0, [r4, #2]
	sub	r1, r0, #65
	cmp	r1, #26
	orrlo	r0, r0, #32
	cmp	r0, #110
	bne	.LBB112_356
	sub	r0, r6, #3
	str	r0, [sp, #76]
	add	r0, r4, #3
	str	r0, [sp, #72]
	add	r0, r9, #3
	str	r0, [sp, #80]
	mov	r8, #0
	mov	r1, #2
	mov	r5, #0
	b	.LBB112_184
.LBB112_156:
	ldr	r2, [sp, #24]
	mov	r1, #0
	str	r1, [r2, #4]
	str	r9, [r2]
	b	.LBB112_159
.LBB112_157:
	ldr	r1, [sp, #24]
	strb	r9, [r1]
	b	.LBB112_159
.LBB112_158:
	ldr	r1, [sp, #24]
	strh	r9, [r1]
.LBB112_159:
	mov	r9, #0
	str	r0, [sp, #44]
	b	.LBB112_14
.LBB112_160:
	cmp	r6, #1
	beq	.LBB112_356
	add	r0, r9, #1
	cmp	r0, r5
	bhs	.LBB112_356
	ldrb	r0, [r4, #1]
	sub	r1, r0, #65
	cmp	r1, #26
	orrlo	r0, r0, #32
	cmp	r0, #110
	bne	.LBB112_356
	cmp	r6, #2
	beq	.LBB112_356
	add	r0, r9, #2
	cmp	r0, r5
	bhs	.LBB112_356
	ldrb	r0, [r4, #2]
	sub	r1, r0, #65
	cmp	r1, #26
	orrlo	r0, r0, #32
	cmp	r0, #102
	bne	.LBB112_356
	subs	r1, r6, #3
	add	r0, r4, #3
	add	r2, r9, #3
	str	r1, [sp, #76]
	mov	r1, #1
	str	r0, [sp, #72]
	str	r2, [sp, #80]
	beq	.LBB112_183
	cmp	r2, r5
	bhs	.LBB112_183
	ldrb	r0, [r0]
	orr	r2, r0, #32
	cmp	r2, #105
	bne	.LBB112_183
	cmp	r0, #91
	movhs	r2, r0
	cmp	r2, #105
	bne	.LBB112_356
	cmp	r6, #4
	beq	.LBB112_356
	add	r0, r9, #4
	cmp	r0, r5
	bhs	.LBB112_356
	ldrb	r0, [r4, #4]
	sub	r2, r0, #65
	cmp	r2, #26
	orrlo	r0, r0, #32
	cmp	r0, #110
	bne	.LBB112_356
	cmp	r6, #5
	beq	.LBB112_356
	add	r0, r9, #5
	cmp	r0, r5
	bhs	.LBB112_356
	ldrb	r0, [r4, #5]
	sub	r2, r0, #65
	cmp	r2, #26
	orrlo	r0, r0, #32
	cmp	r0, #105
	bne	.LBB112_356
	cmp	r6, #6
	beq	.LBB112_356
	add	r0, r9, #6
	cmp	r0, r5
	bhs	.LBB112_356
	ldrb	r0, [r4, #6]
	sub	r2, r0, #65
	cmp	r2, #26
	orrlo	r0, r0, #32
	cmp	r0, #116
	bne	.LBB112_356
	cmp	r6, #7
	beq	.LBB112_356
	add	r0, r9, #7
	cmp	r0, r5
	bhs	.LBB112_356
	ldrb	r0, [r4, #7]
	sub	r2, r0, #65
	cmp	r2, #26
	orrlo	r0, r0, #32
	cmp	r0, #121
	bne	.LBB112_356
	sub	r0, r6, #8
	str	r0, [sp, #76]
	add	r0, r4, #8
	str	r0, [sp, #72]
	add	r0, r9, #8
	str	r0, [sp, #80]
.LBB112_183:
.LBB112_184:
	ldr	r9, [sp, #52]
	ldr	r10, [sp, #24]
	b	.LBB112_287
.LBB112_185:
	cmp	r7, #48
	str	r5, [sp, #48]
	str	r12, [sp, #32]
	str	r3, [sp, #36]
	bne	.LBB112_197
	ldr	r1, [sp, #48]
	add	lr, r9, #2
	sub	r5, r6, #1
	cmp	lr, r1
	ldrlo	r1, [sp, #48]
	add	r11, r9, #1
	add	r0, r4, #1
	cmplo	r11, r1
	str	r5, [sp, #76]
	str	r0, [sp, #72]
	str	r11, [sp, #80]
	blo	.LBB112_233
.LBB112_187:
	mov	r4, r0
	add	r0, sp, #96
	mov	r1, #820
	bl	__aeabi_memclr8
	cmp	r5, #0
	beq	.LBB112_251
	ldr	r0, [sp, #48]
	cmp	r11, r0
	bhs	.LBB112_251
	mov	r3, r5
	ldrb	r1, [r4]
	b	.LBB112_198
.LBB112_190:
	sub	r2, r6, #91
	cmp	r2, #24
	bhi	.LBB112_211
	adr	r3, .LJTI112_1
	ldr	pc, [r3, r2, lsl #2]
	.p2align	2
.LJTI112_1:
	.long	.LBB112_79
	.long	.LBB112_351
	.long	.LBB112_351
	.long	.LBB112_351
	.long	.LBB112_351
	.long	.LBB112_351
	.long	.LBB112_351
	.long	.LBB112_351
	.long	.LBB112_79
	.long	.LBB112_351
	.long	.LBB112_351
	.long	.LBB112_351
	.long	.LBB112_351
	.long	.LBB112_351
	.long	.LBB112_351
	.long	.LBB112_351
	.long	.LBB112_351
	.long	.LBB112_351
	.long	.LBB112_351
	.long	.LBB112_79
	.long	.LBB112_351
	.long	.LBB112_351
	.long	.LBB112_351
	.long	.LBB112_351
	.long	.LBB112_58
.LBB112_193:
	ldr	r1, [sp, #36]
	ldr	r8, [sp, #60]
	cmp	r1, #32
	bhi	.LBB112_356
	adr	r0, .LJTI112_3
	mov	r2, #10
	ldr	pc, [r0, r1, lsl #2]
	.p2align	2
.LJTI112_3:
	.long	.LBB112_196
	.long	.LBB112_356
	.long	.LBB112_356
	.long	.LBB112_356
	.long	.LBB112_356
	.long	.LBB112_356
	.long	.LBB112_356
	.long	.LBB112_356
	.long	.LBB112_356
	.long	.LBB112_356
	.long	.LBB112_255
	.long	.LBB112_356
	.long	.LBB112_257
	.long	.LBB112_356
	.long	.LBB112_356
	.long	.LBB112_356
	.long	.LBB112_356
	.long	.LBB112_254
	.long	.LBB112_356
	.long	.LBB112_356
	.long	.LBB112_356
	.long	.LBB112_356
	.long	.LBB112_356
	.long	.LBB112_256
	.long	.LBB112_196
	.long	.LBB112_356
	.long	.LBB112_356
	.long	.LBB112_356
	.long	.LBB112_356
	.long	.LBB112_257
	.long	.LBB112_356
	.long	.LBB112_356
	.long	.LBB112_196
.LBB112_196:
	mov	r2, #16
	b	.LBB112_257
.LBB112_197:
	add	r0, sp, #96
	mov	r1, #820
	bl	__aeabi_memclr8
	mov	r1, r7
	mov	r11, r9
	mov	r3, r6
.LBB112_198:
	sub	r0, r1, #65
	sub	r5, r1, #48
	bic	r0, r0, #32
	cmp	r1, #57
	addhi	r5, r0, #10
	ldr	r9, [sp, #52]
	ldr	r10, [sp, #24]
	cmp	r5, #9
	mov	r0, #0
	movhi	r0, #1
	cmp	r5, #10
	blo	.LBB112_205
	cmp	r1, #46
	bne	.LBB112_203
	ldr	r1, [sp, #48]
	add	r11, r11, #1
	sub	r3, r3, #1
	add	r4, r4, #1
	cmp	r11, r1
	str	r3, [sp, #76]
	str	r4, [sp, #72]
	str	r11, [sp, #80]
	bhs	.LBB112_203
	cmp	r3, #0
	beq	.LBB112_203
	ldrb	r1, [r4]
	sub	r2, r1, #65
	sub	r6, r1, #48
	bic	r2, r2, #32
	cmp	r1, #57
	addhi	r6, r2, #10
	cmp	r6, #9
	bls	.LBB112_206
.LBB112_203:
	cmp	r7, #48
	bne	.LBB112_350
	add	r0, sp, #72
	mov	r1, #101
	bl	_ZN7wacc_rt4libc4real13read_exponent17he2b3460351e69705E
	b	.LBB112_252
.LBB112_205:
	mov	r6, r5
.LBB112_206:
	sub	r1, r3, #1
	add	r2, r4, #1
	add	r3, r11, #1
	cmp	r6, #0
	str	r1, [sp, #76]
	str	r2, [sp, #72]
	str	r3, [sp, #80]
	beq	.LBB112_212
	mov	r9, #1
	mov	r8, #0
	orr	r7, r6, #48
	strb	r7, [sp, #104]
	b	.LBB112_213
.LBB112_208:
	sub	r0, r0, #1
	add	r1, r0, #1
	cmp	r1, r8
	str	r1, [sp, #36]
	bhi	.LBB112_357
	add	r0, r0, #2
	cmp	r8, r0
	blo	.LBB112_357
	sub	r1, r8, r0
	ldr	r8, [sp, #48]
	mov	r3, #2
	str	r1, [sp, #68]
	add	r0, r8, r0
	str	r0, [sp, #64]
	b	.LBB112_102
.LBB112_211:
	cmp	r6, #37
	beq	.LBB112_58
	b	.LBB112_351
.LBB112_212:
	mov	r9, #0
	mvn	r8, #0
.LBB112_213:
	ldr	r12, [sp, #48]
	cmp	r5, #10
	mov	r7, #0
	movlo	r7, #1
	b	.LBB112_216
.LBB112_214:
	sub	r8, r8, #1
.LBB112_215:
	mov	r6, #1
	bic	r6, r6, r0
	add	r7, r7, r6
.LBB112_216:
	cmp	r3, r12
	bhs	.LBB112_227
	cmp	r1, #0
	beq	.LBB112_227
	ldrb	r4, [r2]
	sub	r6, r4, #65
	sub	r5, r4, #48
	bic	r6, r6, #32
	cmp	r4, #57
	addhi	r5, r6, #10
	cmp	r5, #10
	blo	.LBB112_223
	subs	r6, r4, #46
	movne	r6, #1
	orr	r0, r0, r6
	tst	r0, #1
	bne	.LBB112_227
	add	r3, r3, #1
	sub	r1, r1, #1
	add	r2, r2, #1
	cmp	r3, r12
	str	r1, [sp, #76]
	str	r2, [sp, #72]
	str	r3, [sp, #80]
	bhs	.LBB112_227
	cmp	r1, #0
	beq	.LBB112_227
	ldrb	r0, [r2]
	sub	r6, r0, #65
	sub	r5, r0, #48
	cmp	r0, #57
	bic	r6, r6, #32
	addhi	r5, r6, #10
	mov	r0, #1
	cmp	r5, #9
	bhi	.LBB112_227
.LBB112_223:
	sub	r1, r1, #1
	add	r2, r2, #1
	add	r3, r3, #1
	orrs	r6, r5, r9
	str	r1, [sp, #76]
	str	r2, [sp, #72]
	str	r3, [sp, #80]
	beq	.LBB112_214
	cmp	r9, #800
	bhs	.LBB112_226
	orr	r6, r5, #48
	ldr	r5, [sp, #20]
	strb	r6, [r5, r9]
	add	r9, r9, #1
	b	.LBB112_215
.LBB112_226:
	ldrb	r6, [sp, #913]
	cmp	r5, #0
	movne	r5, #1
	orr	r6, r5, r6
	strb	r6, [sp, #913]
	b	.LBB112_215
.LBB112_227:
	add	r0, sp, #72
	mov	r1, #101
	str	r9, [sp, #96]
	bl	_ZN7wacc_rt4libc4real13read_exponent17he2b3460351e69705E
	cmp	r9, #0
	beq	.LBB112_232
	add	r1, r8, r7
	add	r0, r1, r0
	ldr	r1, .LCPI112_1
	cmn	r0, #400
	movle	r0, r1
	ldr	r1, .LCPI112_2
	cmp	r0, #400
	movge	r0, #400
	str	r0, [sp, #100]
	mul	r8, r0, r1
	mov	r0, #62
	sub	r1, r0, r8, asr #16
	add	r0, sp, #96
	bl	_ZN7wacc_rt4libc7decimal7Decimal5scale17h636b79effa76b0a7E
	ldr	r1, [sp, #100]
	ldr	r0, [sp, #96]
	cmp	r1, #0
	beq	.LBB112_284
	ldr	r6, [sp, #20]
	mov	r2, #41
	mov	lr, #10
	orr	r2, r2, #768
	cmp	r0, r2
	bhi	.LBB112_357
	ldr	r9, [sp, #52]
	ldr	r12, [sp, #32]
	mov	r5, #0
	mov	r3, #0
	mov	r2, #0
.LBB112_231:
	cmp	r2, r0
	mov	r7, #0
	ldrblo	r7, [r6, r2]
	umull	r3, r4, r3, lr
	add	r5, r5, r5, lsl #2
	sublo	r7, r7, #48
	add	r5, r4, r5, lsl #1
	uxtb	r7, r7
	adds	r3, r3, r7
	add	r2, r2, #1
	adc	r5, r5, #0
	cmp	r1, r2
	bne	.LBB112_231
	b	.LBB112_285
.LBB112_232:
	mov	r2, #0
	mov	r8, #0
	mov	r5, #0
	mov	lr, #10
	ldr	r9, [sp, #52]
	b	.LBB112_253
.LBB112_233:
	cmp	r5, #0
	beq	.LBB112_251
	ldrb	r1, [r0]
	sub	r2, r1, #65
	cmp	r2, #26
	orrlo	r1, r1, #32
	cmp	r1, #120
	bne	.LBB112_187
	subs	r11, r6, #2
	add	r2, r4, #2
	str	lr, [sp, #80]
	str	r11, [sp, #76]
	str	r2, [sp, #72]
	beq	.LBB112_356
	ldrb	r3, [r2]
	mov	r12, #0
	mov	r1, #0
	cmp	r3, #46
	beq	.LBB112_238
	sub	r7, r3, #58
	and	r3, r3, #223
	cmn	r7, #10
	mov	r7, #0
	sub	r3, r3, #71
	movlo	r7, #1
	cmn	r3, #6
	mov	r3, #0
	movlo	r3, #1
	and	r1, r7, r3
.LBB112_238:
	add	r7, r9, #3
	sub	r3, r6, #3
	mov	r10, #0
	mov	r9, #0
	mov	r0, #0
	mov	r5, #0
	mov	r8, #0
	str	r1, [sp, #12]
	mov	r1, #0
	str	r1, [sp, #28]
.LBB112_239:
	ldrb	r4, [r2]
	sub	r1, r4, #65
	sub	r6, r4, #48
	bic	r1, r1, #32
	cmp	r4, #57
	addhi	r6, r1, #10
	cmp	r6, #15
	bhi	.LBB112_242
	add	r2, r2, #1
	cmn	r5, #-268435455
	str	r3, [sp, #76]
	str	r7, [sp, #80]
	str	r2, [sp, #72]
	bhi	.LBB112_244
	lsl	r1, r5, #4
	orr	r5, r1, r12, lsr #28
	ldr	r1, [sp, #28]
	orr	r8, r6, r12, lsl #4
	add	r1, r1, #1
	str	r1, [sp, #28]
	b	.LBB112_245
.LBB112_242:
	subs	r1, r4, #46
	movne	r1, #1
	orr	r1, r0, r1
	tst	r1, #1
	bne	.LBB112_248
	add	r2, r2, #1
	sub	r11, r11, #1
	add	lr, lr, #1
	mov	r0, #1
	str	r3, [sp, #76]
	str	r7, [sp, #80]
	str	r2, [sp, #72]
	b	.LBB112_246
.LBB112_244:
	cmp	r6, #0
	movne	r6, #1
	orr	r8, r12, r6
.LBB112_245:
	mov	r10, #1
	bic	r1, r10, r0
	sub	r11, r11, #1
	add	lr, lr, #1
	add	r9, r9, r1
	mov	r12, r8
.LBB112_246:
	ldr	r1, [sp, #48]
	cmp	r7, r1
	bhs	.LBB112_248
	sub	r1, r3, #1
	cmp	r3, #0
	add	r7, r7, #1
	mov	r3, r1
	bne	.LBB112_239
.LBB112_248:
	tst	r10, #1
	beq	.LBB112_347
	add	r0, sp, #72
	mov	r1, #112
	bl	_ZN7wacc_rt4libc4real13read_exponent17he2b3460351e69705E
	ldr	r10, [sp, #24]
	ldr	r1, [sp, #12]
	cmp	r1, #0
	bne	.LBB112_350
	ldr	r1, [sp, #28]
	ldr	r12, [sp, #32]
	mov	lr, #10
	sub	r1, r9, r1
	ldr	r9, [sp, #52]
	add	r2, r0, r1, lsl #2
	b	.LBB112_286
.LBB112_251:
	add	r0, sp, #72
	mov	r1, #101
	bl	_ZN7wacc_rt4libc4real13read_exponent17he2b3460351e69705E
	ldr	r9, [sp, #52]
	ldr	r10, [sp, #24]
.LBB112_252:
	mov	r2, #0
	mov	r8, #0
	mov	r5, #0
	mov	lr, #10
.LBB112_253:
	ldr	r12, [sp, #32]
	b	.LBB112_286
.LBB112_254:
	mov	r2, #0
	b	.LBB112_257
.LBB112_255:
	mov	r2, #2
	b	.LBB112_257
.LBB112_256:
	mov	r2, #8
.LBB112_257:
	ldrb	r1, [sp, #92]
	cmp	r10, #4
	mov	r11, #0
	mvn	r8, #0
	mov	r4, #0
	mvneq	r11, #0
	mvneq	r8, #0
	cmp	r9, r5
	bhs	.LBB112_260
	ldr	r0, [sp, #72]
	ldrb	r3, [r0]
	str	r3, [sp, #36]
	sub	r3, r3, #43
	tst	r3, #253
	beq	.LBB112_261
	mov	lr, #0
	b	.LBB112_262
.LBB112_260:
	mov	lr, #0
	b	.LBB112_262
.LBB112_261:
	sub	r6, r6, #1
	add	r9, r9, #1
	mov	lr, #1
	add	r0, r0, #1
	str	r6, [sp, #76]
	str	r0, [sp, #72]
	str	r9, [sp, #80]
.LBB112_262:
	cmp	r9, r5
	bhs	.LBB112_267
	cmp	r6, #0
	beq	.LBB112_266
	ldr	r0, [sp, #72]
	ldrb	r3, [r0]
	cmp	r3, #48
	bne	.LBB112_267
	sub	r6, r6, #1
	add	r0, r0, #1
	add	r9, r9, #1
	str	r6, [sp, #76]
	str	r0, [sp, #72]
	str	r9, [sp, #80]
	mov	r4, #1
	b	.LBB112_267
.LBB112_266:
	mov	r6, #0
.LBB112_267:
	ldr	r0, [sp, #28]
	cmp	r2, #0
	sub	r0, r0, #98
	clz	r0, r0
	lsr	r0, r0, #5
	orr	r7, r0, r1
	beq	.LBB112_278
	cmp	r2, #2
	beq	.LBB112_274
	cmp	r2, #16
	bne	.LBB112_316
	mov	r2, #16
	cmp	r4, #0
	beq	.LBB112_316
	cmp	r9, r5
	bhs	.LBB112_316
	cmp	r6, #0
	beq	.LBB112_313
	ldr	r1, [sp, #72]
	ldrb	r0, [r1]
	sub	r2, r0, #65
	cmp	r2, #26
	mov	r2, #16
	orrlo	r0, r0, #32
	cmp	r0, #120
	beq	.LBB112_283
	b	.LBB112_316
.LBB112_274:
	mov	r2, #2
	tst	r7, r4
	beq	.LBB112_316
	cmp	r9, r5
	bhs	.LBB112_316
	cmp	r6, #0
	beq	.LBB112_313
	ldr	r1, [sp, #72]
	ldrb	r0, [r1]
	sub	r2, r0, #65
	cmp	r2, #26
	mov	r2, #2
	orrlo	r0, r0, #32
	cmp	r0, #98
	beq	.LBB112_283
	b	.LBB112_316
.LBB112_278:
	mov	r2, #10
	cmp	r4, #0
	beq	.LBB112_316
	cmp	r9, r5
	bhs	.LBB112_315
	cmp	r6, #0
	beq	.LBB112_314
	ldr	r1, [sp, #72]
	ldrb	r0, [r1]
	sub	r2, r0, #65
	cmp	r2, #26
	orrlo	r0, r0, #32
	mov	r2, #16
	cmp	r0, #120
	beq	.LBB112_283
	subs	r0, r0, #98
	movne	r0, #1
	mvn	r2, r7
	orr	r0, r2, r0
	mov	r2, #2
	tst	r0, #1
	bne	.LBB112_315
.LBB112_283:
	sub	r6, r6, #1
	add	r9, r9, #1
	add	r0, r1, #1
	str	r6, [sp, #76]
	str	r0, [sp, #72]
	str	r9, [sp, #80]
	b	.LBB112_316
.LBB112_284:
	mov	r3, #0
	mov	r5, #0
	mov	lr, #10
	ldr	r9, [sp, #52]
	ldr	r12, [sp, #32]
.LBB112_285:
	cmp	r0, r1
	ldrb	r1, [sp, #913]
	mov	r0, #0
	movhi	r0, #1
	mvn	r2, #61
	orr	r0, r1, r0
	add	r2, r2, r8, asr #16
	orr	r8, r3, r0
.LBB112_286:
	mov	r1, #0
	ldr	r3, [sp, #36]
.LBB112_287:
	mvn	r0, #44
	uxtab	r0, r0, r3
	clz	r0, r0
	lsr	r0, r0, #5
	ldr	r3, [sp, #16]
	and	r0, r12, r0
	cmp	r3, #2
	bls	.LBB112_294
	cmp	r1, #2
	beq	.LBB112_300
	mov	r3, #267386880
	orr	r3, r3, #1879048192
	mov	r6, #0
	cmp	r1, #1
	beq	.LBB112_307
	orrs	r1, r8, r5
	beq	.LBB112_302
	clz	r1, r8
	add	r7, r1, #32
	cmp	r5, #0
	mov	r1, #62
	clzne	r7, r5
	sub	r4, r2, r7
	orr	r1, r1, #1024
	mov	r2, #254
	add	r1, r4, r1
	orr	r2, r2, #1792
	cmp	r1, r2
	bgt	.LBB112_307
	rsb	r2, r7, #32
	lsr	r2, r8, r2
	orr	r3, r2, r5, lsl r7
	subs	r2, r7, #32
	lslpl	r3, r8, r2
	lsl	r2, r8, r7
	movpl	r2, #0
	cmp	r1, #1
	blt	.LBB112_305
	mov	r7, r3
	b	.LBB112_306
.LBB112_294:
	mov	r3, #1065353216
	orr	r3, r3, #1073741824
	cmp	r1, #2
	beq	.LBB112_301
	cmp	r1, #1
	beq	.LBB112_311
	orrs	r1, r8, r5
	beq	.LBB112_303
	clz	r1, r8
	add	r7, r1, #32
	cmp	r5, #0
	clzne	r7, r5
	sub	r6, r2, r7
	add	r1, r6, #190
	cmp	r1, #254
	bgt	.LBB112_311
	rsb	r2, r7, #32
	lsr	r2, r8, r2
	orr	r3, r2, r5, lsl r7
	subs	r2, r7, #32
	lslpl	r3, r8, r2
	lsl	r2, r8, r7
	movpl	r2, #0
	cmp	r1, #1
	blt	.LBB112_309
	mov	r7, r3
	b	.LBB112_310
.LBB112_300:
	ldr	r1, .LCPI112_4
	mov	r2, #66584576
	orr	r2, r2, #2080374784
	and	r1, r5, r1
	orr	r3, r1, r2
	mov	r6, r8
	b	.LBB112_307
.LBB112_301:
	ldr	r1, .LCPI112_3
	add	r2, r3, #4194304
	and	r1, r8, r1
	orr	r3, r1, r2
	b	.LBB112_311
.LBB112_302:
	mov	r3, #0
	b	.LBB112_307
.LBB112_303:
	mov	r3, #0
	b	.LBB112_311
	.p2align	2
.LCPI112_14:
	.long	524545
	.p2align	2
.LBB112_305:
	mvn	lr, #124
	sub	lr, lr, #1024
	sub	r7, lr, r4
	mvn	r6, #31
	add	r5, r7, #64
	sub	r12, r6, r7
	lsr	r6, r2, r5
	adds	r7, r7, #32
	orr	r6, r6, r3, lsl r12
	lsrpl	r6, r3, r7
	lsr	r7, r3, r5
	movpl	r7, #0
	cmp	r4, lr
	mov	r4, #0
	and	r5, r5, #63
	movls	r7, r4
	movls	r6, r4
	rsb	r4, r5, #32
	mov	lr, #10
	lsr	r4, r6, r4
	orr	r12, r4, r7, lsl r5
	subs	r4, r5, #32
	lsl	r5, r6, r5
	lslpl	r12, r6, r4
	movpl	r5, #0
	eor	r3, r12, r3
	eor	r2, r5, r2
	orrs	r2, r2, r3
	movne	r2, #1
	orr	r2, r6, r2
.LBB112_306:
	lsr	r3, r2, #11
	orr	r5, r3, r7, lsl #21
	cmp	r1, #1
	mov	r4, #1
	movle	r1, r4
	and	r4, r4, r2, lsr #11
	sub	r1, r1, #1
	lsr	r7, r7, #11
	adds	r6, r5, #1
	adc	r3, r7, r1, lsl #20
	rsbs	r4, r4, #0
	mov	r4, #-2147483648
	sbcs	r2, r4, r2, lsl #21
	movhs	r6, r5
	addhs	r3, r7, r1, lsl #20
.LBB112_307:
	ldr	r1, [sp, #56]
	cmp	r1, #0
	bne	.LBB112_12
	cmp	r0, #0
	addne	r3, r3, #-2147483648
	str	r6, [r10]
	str	r3, [r10, #4]
	b	.LBB112_12
.LBB112_309:
	mvn	r7, #188
	sub	r5, r7, r6
	rsb	r4, r5, #32
	lsr	r7, r2, r5
	orr	r4, r7, r3, lsl r4
	mvn	r7, #220
	subs	r7, r7, r6
	lsrpl	r4, r3, r7
	lsr	r7, r3, r5
	movpl	r7, #0
	cmn	r6, #253
	mov	r6, #0
	movls	r7, r6
	movls	r4, r6
	and	r6, r5, #63
	rsb	r5, r6, #32
	lsr	r5, r4, r5
	orr	r12, r5, r7, lsl r6
	subs	r5, r6, #32
	lsl	r6, r4, r6
	lslpl	r12, r4, r5
	movpl	r6, #0
	eor	r3, r12, r3
	eor	r2, r6, r2
	orrs	r2, r2, r3
	movne	r2, #1
	orr	r2, r4, r2
.LBB112_310:
	cmp	r1, #1
	mov	r3, #1
	movle	r1, r3
	lsl	r6, r7, #24
	orr	r6, r6, r2, lsr #8
	lsl	r2, r2, #24
	sub	r1, r1, #1
	lsr	r3, r7, #8
	adds	r1, r3, r1, lsl #23
	orr	r2, r2, r7, lsr #8
	mov	r7, #1
	orr	r7, r7, #-16777216
	adds	r3, r1, #1
	and	r2, r2, r7
	rsbs	r2, r2, #0
	rscs	r2, r6, #-2147483648
	movhs	r3, r1
.LBB112_311:
	ldr	r1, [sp, #56]
	cmp	r1, #0
	bne	.LBB112_12
	cmp	r0, #0
	addne	r3, r3, #-2147483648
	str	r3, [r10]
	b	.LBB112_12
.LBB112_313:
	mov	r6, #0
	b	.LBB112_316
.LBB112_314:
	mov	r6, #0
.LBB112_315:
	mov	r2, #8
.LBB112_316:
	cmp	r9, r5
	str	lr, [sp, #48]
	bhs	.LBB112_321
	cmp	r6, #0
	beq	.LBB112_321
	ldr	r3, [sp, #72]
	ldrb	r0, [r3]
	sub	r1, r0, #65
	sub	r7, r0, #48
	bic	r1, r1, #32
	cmp	r0, #57
	addhi	r7, r1, #10
	cmp	r7, r2
	bhs	.LBB112_321
	sub	r0, r6, #1
	str	r0, [sp, #32]
	str	r0, [sp, #76]
	add	r0, r3, #1
	str	r0, [sp, #72]
	add	r0, r9, #1
	cmp	r0, r5
	str	r0, [sp, #80]
	bne	.LBB112_338
	mov	r10, #0
	mov	r1, #1
	b	.LBB112_323
.LBB112_321:
	cmp	r4, #0
	beq	.LBB112_350
	mov	r7, #0
	mov	r1, #1
	mov	r10, #0
.LBB112_323:
	ldr	r6, [sp, #28]
.LBB112_324:
	ldr	r2, [sp, #36]
	mvn	r0, #44
	cmp	r6, #100
	cmpne	r6, #105
	uxtab	r0, r0, r2
	clz	r0, r0
	ldr	r2, [sp, #48]
	lsr	r0, r0, #5
	and	r2, r2, r0
	bne	.LBB112_333
	tst	r1, #1
	mvn	r5, #0
	mvn	r3, #0
	ldr	r9, [sp, #52]
	movne	r5, r10
	movne	r3, r7
	lsrs	r1, r11, #1
	rrx	r0, r8
	mov	lr, #10
	cmp	r2, #0
	beq	.LBB112_327
	cmp	r5, #0
	mov	r6, #0
	movmi	r6, #1
	rsbs	r2, r3, #0
	rsc	r7, r5, #0
	ands	r3, r5, r7
	mov	r3, #0
	movmi	r3, #1
	teq	r6, r3
	movne	r2, #0
	mvn	r8, r0
	movne	r7, #-2147483648
	mvn	r11, r1
	subs	r0, r8, r2
	sbcs	r0, r11, r7
	movlt	r11, r7
	movlt	r8, r2
	b	.LBB112_328
.LBB112_327:
	cmp	r5, #0
	mvnmi	r7, #0
	mvnmi	r10, #-2147483648
	subs	r2, r0, r7
	sbcs	r2, r1, r10
	movlo	r10, r1
	movlo	r7, r0
	mov	r8, r7
	mov	r11, r10
.LBB112_328:
	ldr	r3, [sp, #16]
.LBB112_329:
	ldr	r1, [sp, #24]
	ldr	r0, [sp, #56]
	cmp	r0, #0
	bne	.LBB112_12
	adr	r0, .LJTI112_4
	ldr	pc, [r0, r3, lsl #2]
	.p2align	2
.LJTI112_4:
	.long	.LBB112_336
	.long	.LBB112_337
	.long	.LBB112_332
	.long	.LBB112_332
	.long	.LBB112_335
.LBB112_332:
	str	r8, [r1]
	b	.LBB112_12
.LBB112_333:
	subs	r0, r8, r7
	ldr	r9, [sp, #52]
	ldr	r3, [sp, #16]
	sbcs	r0, r11, r10
	mov	r0, #0
	mov	lr, #10
	movhs	r0, #1
	tst	r1, r0
	beq	.LBB112_329
	rsbs	r8, r7, #0
	rsc	r11, r10, #0
	cmp	r2, #0
	moveq	r8, r7
	moveq	r11, r10
	b	.LBB112_329
.LBB112_335:
	str	r8, [r1]
	str	r11, [r1, #4]
	b	.LBB112_12
.LBB112_336:
	strb	r8, [r1]
	b	.LBB112_12
.LBB112_337:
	strh	r8, [r1]
	b	.LBB112_12
.LBB112_338:
	sub	lr, r6, #2
	ldr	r6, [sp, #28]
	mvn	r0, r9
	mov	r10, #0
	mov	r1, #1
	mov	r4, #0
	add	r0, r0, r5
	str	r0, [sp, #12]
	str	r8, [sp, #8]
	b	.LBB112_341
.LBB112_339:
	mov	r1, #0
	ldr	r6, [sp, #28]
.LBB112_340:
	ldr	r0, [sp, #12]
	add	r4, r4, #1
	sub	lr, lr, #1
	mov	r3, r12
	cmp	r0, r4
	beq	.LBB112_324
.LBB112_341:
	ldr	r0, [sp, #32]
	cmp	r0, r4
	beq	.LBB112_324
	mov	r12, r3
	add	r3, r3, r4
	ldrb	r0, [r3, #1]
	sub	r6, r0, #65
	sub	r5, r0, #48
	bic	r6, r6, #32
	cmp	r0, #57
	addhi	r5, r6, #10
	cmp	r5, r2
	bhs	.LBB112_323
	add	r0, r3, #2
	str	r0, [sp, #72]
	add	r0, r9, r4
	add	r0, r0, #2
	tst	r1, #1
	str	lr, [sp, #76]
	str	r0, [sp, #80]
	beq	.LBB112_339
	mov	r8, r11
	umull	r6, r11, r10, r2
	umull	r3, r0, r7, r2
	mov	r1, #0
	adds	r0, r0, r6
	adc	r6, r1, #0
	cmp	r11, #0
	movne	r11, #1
	orrs	r6, r11, r6
	bne	.LBB112_346
	adds	r3, r3, r5
	adcs	r5, r0, #0
	mov	r11, r8
	ldr	r6, [sp, #28]
	ldr	r8, [sp, #8]
	adcs	r0, r1, #0
	moveq	r1, #1
	moveq	r7, r3
	moveq	r10, r5
	b	.LBB112_340
.LBB112_346:
	mov	r11, r8
	ldr	r6, [sp, #28]
	ldr	r8, [sp, #8]
	b	.LBB112_340
.LBB112_347:
	ldr	r10, [sp, #24]
	ldr	r12, [sp, #32]
	ldr	r3, [sp, #36]
	ldr	r0, [sp, #12]
	mov	lr, #10
	cmp	r0, #0
	bne	.LBB112_350
	mov	r8, #0
	mov	r5, #0
	mov	r2, #0
	mov	r1, #0
	ldr	r9, [sp, #52]
	b	.LBB112_287
.LBB112_349:
	ldr	r8, [sp, #60]
	cmp	r8, #0
	mvneq	r8, #0
	b	.LBB112_356
.LBB112_350:
	ldr	r8, [sp, #60]
	b	.LBB112_356
.LBB112_351:
	mov	r10, r8
	cmp	r8, r5
	ldr	r8, [sp, #60]
	bhi	.LBB112_357
.LBB112_352:
	mov	r0, #26
	str	r0, [sp, #108]
	ldr	r0, .LCPI112_5
	mov	r1, #2
	str	r0, [sp, #104]
	mov	r0, #5
	str	r0, [sp, #100]
	ldr	r0, .LCPI112_6
	str	r0, [sp, #96]
	add	r0, sp, #96
	bl	_ZN7wacc_rt3arm4libc6output6report17h65e6ccdb4a352e61E
	subs	r4, r5, r10
	beq	.LBB112_355
	ldr	r7, .LCPI112_7
	add	r5, sp, #96
	mov	r6, r9
.LBB112_354:
	ldrb	r0, [r6], #1
	mov	r1, #1
	cmp	r0, #10
	mov	r0, #1
	moveq	r0, #2
	str	r0, [sp, #100]
	mov	r0, r5
	moveq	r9, r7
	str	r9, [sp, #96]
	bl	_ZN7wacc_rt3arm4libc6output6report17h65e6ccdb4a352e61E
	subs	r4, r4, #1
	mov	r9, r6
	bne	.LBB112_354
.LBB112_355:
	ldr	r0, .LCPI112_8
	mov	r1, #1
	bl	_ZN7wacc_rt3arm4libc6output6report17h65e6ccdb4a352e61E
.LBB112_356:
	mov	r0, r8
	add	sp, sp, #916
	pop	{r4, r5, r6, r7, r8, r9, r10, r11, pc}
.LBB112_357:
	.inst	0xe7ffdefe
	.p2align	2
.LCPI112_1:
	.long	4294966896
.LCPI112_2:
	.long	217706
.LCPI112_3:
	.long	4194303
.LCPI112_4:
	.long	524287
.LCPI112_5:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.6
.LCPI112_6:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.2
.LCPI112_7:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.7
.LCPI112_8:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.9
.Lfunc_end112:
	.size	_ZN7wacc_rt3arm4libc5input9scan_from17hba27abd87f827f9aE, .Lfunc_end112-_ZN7wacc_rt3arm4libc5input9scan_from17hba27abd87f827f9aE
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
.Lfunc_end113:
	.size	_ZN7wacc_rt3arm4libc6memory4fill17he35528cb04b270faE, .Lfunc_end113-_ZN7wacc_rt3arm4libc6memory4fill17he35528cb04b270faE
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
.Lfunc_end114:
	.size	_ZN7wacc_rt3arm4libc6memory5clear17h4229b16e6b6a8240E, .Lfunc_end114-_ZN7wacc_rt3arm4libc6memory5clear17h4229b16e6b6a8240E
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
.LBB115_1:
	cmp	r2, r1
	beq	.LBB115_4
	ldrb	r4, [r12, r1]
	mov	r3, r1
	add	r1, r1, #1
	cmp	r4, lr
	bne	.LBB115_1
	add	r0, r12, r3
.LBB115_4:
	pop	{r4, pc}
.Lfunc_end115:
	.size	_ZN7wacc_rt3arm4libc6memory6memchr17h39b9d912f889e5d1E, .Lfunc_end115-_ZN7wacc_rt3arm4libc6memory6memchr17h39b9d912f889e5d1E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6memory6memcmp17h7418d185a75a29bbE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6memory6memcmp17h7418d185a75a29bbE,%function
	.code	32
_ZN7wacc_rt3arm4libc6memory6memcmp17h7418d185a75a29bbE:
	.fnstart
.LBB116_1:
	cmp	r2, #0
	moveq	r0, #0
	bxeq	lr
.LBB116_2:
	ldrb	r12, [r1], #1
	ldrb	r3, [r0], #1
	sub	r2, r2, #1
	subs	r3, r3, r12
	movne	r0, r3
	bxne	lr
	b	.LBB116_1
.Lfunc_end116:
	.size	_ZN7wacc_rt3arm4libc6memory6memcmp17h7418d185a75a29bbE, .Lfunc_end116-_ZN7wacc_rt3arm4libc6memory6memcmp17h7418d185a75a29bbE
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
	beq	.LBB117_3
	mov	lr, r1
	mov	r3, r0
.LBB117_2:
	ldr	r4, [lr], #4
	subs	r12, r12, #1
	str	r4, [r3], #4
	bne	.LBB117_2
.LBB117_3:
	bic	r3, r2, #3
	cmp	r3, r2
	popeq	{r4, pc}
.LBB117_4:
	ldrb	r4, [r1, r3]
	strb	r4, [r0, r3]
	add	r3, r3, #1
	cmp	r3, r2
	blo	.LBB117_4
	pop	{r4, pc}
.Lfunc_end117:
	.size	_ZN7wacc_rt3arm4libc6memory6memcpy17h68129ec025334d87E, .Lfunc_end117-_ZN7wacc_rt3arm4libc6memory6memcpy17h68129ec025334d87E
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
	beq	.LBB118_3
	ldr	r3, .LCPI118_0
	uxtb	r12, r1
	mul	r12, r12, r3
	mov	r3, r0
.LBB118_2:
	str	r12, [r3], #4
	subs	lr, lr, #1
	bne	.LBB118_2
.LBB118_3:
	bic	r3, r2, #3
	cmp	r3, r2
	popeq	{r11, pc}
.LBB118_4:
	strb	r1, [r0, r3]
	add	r3, r3, #1
	cmp	r3, r2
	blo	.LBB118_4
	pop	{r11, pc}
	.p2align	2
.LCPI118_0:
	.long	16843009
.Lfunc_end118:
	.size	_ZN7wacc_rt3arm4libc6memory6memset17h78436290356f8626E, .Lfunc_end118-_ZN7wacc_rt3arm4libc6memory6memset17h78436290356f8626E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6memory7memmove17he3afc54ff687abcaE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6memory7memmove17he3afc54ff687abcaE,%function
	.code	32
_ZN7wacc_rt3arm4libc6memory7memmove17he3afc54ff687abcaE:
	.fnstart
	sub	r3, r0, r1
	cmp	r3, r2
	bhs	.LBB119_4
	sub	r12, r0, #1
	sub	r1, r1, #1
.LBB119_2:
	ldrb	r3, [r1, r2]
	strb	r3, [r12, r2]
	subs	r2, r2, #1
	bne	.LBB119_2
	bx	lr
.LBB119_4:
	.save	{r11, lr}
	push	{r11, lr}
	bl	_ZN7wacc_rt3arm4libc6memory6memcpy17h68129ec025334d87E
	pop	{r11, pc}
.Lfunc_end119:
	.size	_ZN7wacc_rt3arm4libc6memory7memmove17he3afc54ff687abcaE, .Lfunc_end119-_ZN7wacc_rt3arm4libc6memory7memmove17he3afc54ff687abcaE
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
	beq	.LBB120_8
	ldr	r0, [r0, #4]
	lsrs	r4, r2, #2
	and	r12, r2, #3
	ldr	lr, [r0]
	beq	.LBB120_4
	mov	r5, lr
	mov	r6, r1
.LBB120_3:
	ldr	r7, [r6], #4
	subs	r4, r4, #1
	str	r7, [r5], #4
	bne	.LBB120_3
.LBB120_4:
	cmp	r12, #0
	beq	.LBB120_7
	bic	r5, r2, #-2147483645
	add	r4, r1, r5
	add	r1, lr, r5
	ldrb	r6, [r4]
	cmp	r12, #1
	strb	r6, [r1]
	beq	.LBB120_7
	ldrb	r7, [r4, #1]
	cmp	r12, #2
	strb	r7, [r1, #1]
	ldrbne	r7, [r4, #2]
	strbne	r7, [r1, #2]
.LBB120_7:
	ldr	r1, [r0]
	ldr	r7, [r3]
	add	r1, r1, r2
	str	r1, [r0]
	sub	r0, r7, r2
	str	r0, [r3]
.LBB120_8:
	pop	{r4, r5, r6, r7, r11, pc}
.Lfunc_end120:
	.size	_ZN7wacc_rt3arm4libc6output15print_to_buffer28_$u7b$$u7b$closure$u7d$$u7d$17h6a5b8cdbb9867a68E, .Lfunc_end120-_ZN7wacc_rt3arm4libc6output15print_to_buffer28_$u7b$$u7b$closure$u7d$$u7d$17h6a5b8cdbb9867a68E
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
.Lfunc_end121:
	.size	_ZN7wacc_rt3arm4libc6output15print_to_stream28_$u7b$$u7b$closure$u7d$$u7d$17h5b3b93b56cf0acadE, .Lfunc_end121-_ZN7wacc_rt3arm4libc6output15print_to_stream28_$u7b$$u7b$closure$u7d$$u7d$17h5b3b93b56cf0acadE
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
.LBB122_1:
	ldrb	r0, [r1, r4]
	cmp	r0, #0
	beq	.LBB122_4
	add	r4, r4, #1
	cmn	r4, #1
	bne	.LBB122_1
	mvn	r4, #0
.LBB122_4:
	mov	r0, #1
	mov	r2, r4
	bl	_ZN7wacc_rt3arm4libc6output5write17hc4b154b4596fde22E
	mov	r1, r0
	mvn	r0, #0
	cmp	r1, #0
	popeq	{r4, pc}
.LBB122_5:
	ldr	r1, .LCPI122_0
	mov	r0, #1
	mov	r2, #1
	bl	_ZN7wacc_rt3arm4libc6output5write17hc4b154b4596fde22E
	mov	r1, r0
	mvn	r0, #0
	cmp	r1, #0
	addne	r0, r4, #1
	pop	{r4, pc}
	.p2align	2
.LCPI122_0:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.1
.Lfunc_end122:
	.size	_ZN7wacc_rt3arm4libc6output4puts17hf83632f4825a93d6E, .Lfunc_end122-_ZN7wacc_rt3arm4libc6output4puts17hf83632f4825a93d6E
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
	ldr	r0, .LCPI123_0
	cmp	r1, r0
	blo	.LBB123_3
	add	r0, r0, #3
	cmp	r1, r0
	bhs	.LBB123_3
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
.LBB123_3:
	ldrb	r0, [r1]
	ldr	r0, .LCPI123_1
	mov	r1, #56
	bl	_ZN7wacc_rt3arm7process5abort17h3e9a2a4704f393daE
	.p2align	2
.LCPI123_0:
	.long	_ZN7wacc_rt3arm4libc6stream7STREAMS17h901daf261f908aa5E
.LCPI123_1:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.12
.Lfunc_end123:
	.size	_ZN7wacc_rt3arm4libc6output5fputc17hc45325545402838aE, .Lfunc_end123-_ZN7wacc_rt3arm4libc6output5fputc17hc45325545402838aE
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
	ldr	r0, .LCPI124_0
	cmp	r1, r0
	blo	.LBB124_7
	add	r0, r0, #3
	cmp	r1, r0
	bhs	.LBB124_7
	ldrb	r0, [r1]
	mov	r2, #0
.LBB124_3:
	ldrb	r1, [r3, r2]
	cmp	r1, #0
	beq	.LBB124_6
	add	r2, r2, #1
	cmn	r2, #1
	bne	.LBB124_3
	mvn	r2, #0
.LBB124_6:
	mov	r1, r3
	bl	_ZN7wacc_rt3arm4libc6output5write17hc4b154b4596fde22E
	mvn	r1, #0
	cmp	r0, #0
	movne	r1, #1
	mov	r0, r1
	pop	{r11, pc}
.LBB124_7:
	ldrb	r0, [r1]
	ldr	r0, .LCPI124_1
	mov	r1, #56
	bl	_ZN7wacc_rt3arm7process5abort17h3e9a2a4704f393daE
	.p2align	2
.LCPI124_0:
	.long	_ZN7wacc_rt3arm4libc6stream7STREAMS17h901daf261f908aa5E
.LCPI124_1:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.12
.Lfunc_end124:
	.size	_ZN7wacc_rt3arm4libc6output5fputs17h97671509c7713eb4E, .Lfunc_end124-_ZN7wacc_rt3arm4libc6output5fputs17h97671509c7713eb4E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6output5print17hd39d9ca2eaa3c5ecE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6output5print17hd39d9ca2eaa3c5ecE,%function
	.code	32
_ZN7wacc_rt3arm4libc6output5print17hd39d9ca2eaa3c5ecE:
	.fnstart
	.save	{r4, r5, r6, r7, r8, r9, r10, r11, lr}
	push	{r4, r5, r6, r7, r8, r9, r10, r11, lr}
	.pad	#180
	sub	sp, sp, #180
	ldr	r3, [r2, #4]
	ldr	r7, [r2]
	mov	r11, r2
	add	r8, r3, #1
	cmp	r3, #4
	str	r8, [r2, #4]
	bhs	.LBB125_2
	add	r2, r7, r3, lsl #2
	b	.LBB125_3
.LBB125_2:
	ldr	r2, [r7, #16]
	add	r2, r2, r3, lsl #2
	sub	r2, r2, #16
.LBB125_3:
	ldr	r10, [r2]
	cmp	r10, #0
	beq	.LBB125_200
	mov	r6, #0
	str	r7, [sp, #44]
.LBB125_5:
	ldrb	r2, [r10, r6]
	cmp	r2, #0
	beq	.LBB125_8
	add	r6, r6, #1
	cmn	r6, #1
	bne	.LBB125_5
	mvn	r6, #0
.LBB125_8:
	ldr	r2, .LCPI125_16
	add	r5, sp, #100
	add	r3, sp, #100
	str	r8, [sp, #96]
	ldr	r2, [r2]
	str	r6, [sp, #92]
	str	r10, [sp, #88]
	str	r2, [sp, #36]
	mov	r2, #0
	stm	r3, {r0, r1, r2}
	str	r11, [sp, #52]
.LBB125_9:
	mov	r4, #0
	cmp	r6, #0
	beq	.LBB125_14
.LBB125_10:
	ldrb	r0, [r10, r4]
	cmp	r0, #37
	beq	.LBB125_13
	add	r4, r4, #1
	cmp	r6, r4
	bne	.LBB125_10
	mov	r4, r6
	b	.LBB125_14
.LBB125_13:
	cmp	r4, r6
	bhi	.LBB125_202
.LBB125_14:
	mov	r0, r5
	mov	r1, r10
	mov	r2, r4
	sub	r7, r6, r4
	str	r7, [sp, #84]
	bl	_ZN7wacc_rt4libc6format6Output5write17h1306b9808262b608E
	cmp	r6, r4
	beq	.LBB125_201
	ldr	r12, .LCPI125_17
	str	r8, [sp, #56]
	add	r8, r10, r4
	add	r11, r8, #1
	subs	r9, r7, #1
	mov	lr, #10
	mvn	r5, #0
	str	r10, [sp, #60]
	str	r11, [sp, #80]
	str	r7, [sp, #40]
	beq	.LBB125_197
	mov	r7, #0
	mov	r0, r9
	mov	r1, r11
.LBB125_17:
	ldrb	r3, [r1]
	sub	r2, r3, #48
	uxtb	r2, r2
	cmp	r2, #9
	bhi	.LBB125_19
	umull	r3, r7, r7, lr
	cmp	r7, #0
	mvnne	r3, #0
	adds	r7, r3, r2
	add	r1, r1, #1
	sub	r0, r0, #1
	movhs	r7, r5
	cmp	r0, #0
	bne	.LBB125_17
	b	.LBB125_22
.LBB125_19:
	cmp	r7, #0
	beq	.LBB125_34
	cmp	r3, #36
	bne	.LBB125_22
	add	r11, r1, #1
	sub	r9, r0, #1
	mov	r0, #1
	str	r11, [sp, #80]
	b	.LBB125_23
.LBB125_22:
	mov	r0, #0
.LBB125_23:
	str	r0, [sp, #48]
	cmp	r9, #0
	beq	.LBB125_197
.LBB125_24:
	mov	r1, #1
	add	r0, r11, r9
	mov	r10, #0
	str	r1, [sp, #76]
	mov	r1, #0
	str	r1, [sp, #72]
	str	r1, [sp, #68]
	str	r1, [sp, #64]
	b	.LBB125_27
.LBB125_25:
	mov	r1, #1
	str	r1, [sp, #68]
.LBB125_26:
	add	r11, r11, #1
	subs	r9, r9, #1
	beq	.LBB125_196
.LBB125_27:
	ldrb	r1, [r11]
	sub	r2, r1, #32
	cmp	r2, #16
	bhi	.LBB125_35
	adr	r3, .LJTI125_0
	ldr	pc, [r3, r2, lsl #2]
	.p2align	2
.LJTI125_0:
	.long	.LBB125_30
	.long	.LBB125_35
	.long	.LBB125_35
	.long	.LBB125_32
	.long	.LBB125_35
	.long	.LBB125_35
	.long	.LBB125_35
	.long	.LBB125_26
	.long	.LBB125_35
	.long	.LBB125_35
	.long	.LBB125_35
	.long	.LBB125_31
	.long	.LBB125_35
	.long	.LBB125_33
	.long	.LBB125_35
	.long	.LBB125_35
	.long	.LBB125_25
.LBB125_30:
	cmp	r10, #0
	ldr	r1, [sp, #76]
	mov	r10, #1
	moveq	r1, r12
	str	r1, [sp, #76]
	b	.LBB125_26
.LBB125_31:
	ldr	r1, .LCPI125_2
	mov	r10, #1
	str	r1, [sp, #76]
	b	.LBB125_26
.LBB125_32:
	mov	r1, #1
	str	r1, [sp, #64]
	b	.LBB125_26
.LBB125_33:
	mov	r1, #1
	str	r1, [sp, #72]
	b	.LBB125_26
.LBB125_34:
	mov	r0, #0
	str	r0, [sp, #48]
	mov	r7, #0
	cmp	r9, #0
	bne	.LBB125_24
	b	.LBB125_197
.LBB125_35:
	cmp	r1, #42
	str	r9, [sp, #84]
	str	r11, [sp, #80]
	bne	.LBB125_40
	subs	r9, r9, #1
	add	r11, r11, #1
	str	r9, [sp, #84]
	str	r11, [sp, #80]
	beq	.LBB125_45
	ldr	r12, [sp, #52]
	mov	r1, #0
	mov	r2, r9
	mov	r0, r11
.LBB125_38:
	ldrb	r5, [r0]
	sub	r3, r5, #48
	uxtb	r3, r3
	cmp	r3, #9
	bhi	.LBB125_46
	umull	r1, r5, r1, lr
	cmp	r5, #0
	mvnne	r1, #0
	adds	r1, r1, r3
	mvn	r5, #0
	add	r0, r0, #1
	sub	r2, r2, #1
	movhs	r1, r5
	cmp	r2, #0
	bne	.LBB125_38
	b	.LBB125_52
.LBB125_40:
	ldrb	r2, [r11]
	sub	r1, r2, #48
	uxtb	r3, r1
	cmp	r3, #9
	bhi	.LBB125_44
	mov	r3, #0
.LBB125_42:
	umull	r2, r3, r3, lr
	cmp	r3, #0
	mvnne	r2, #0
	uxtb	r1, r1
	adds	r3, r2, r1
	movhs	r3, r5
	subs	r9, r9, #1
	beq	.LBB125_49
	add	r11, r11, #1
	ldrb	r1, [r11]
	sub	r1, r1, #48
	uxtb	r2, r1
	cmp	r2, #9
	bls	.LBB125_42
	b	.LBB125_50
.LBB125_44:
	mov	r3, #0
	cmp	r2, #46
	beq	.LBB125_58
	b	.LBB125_65
.LBB125_45:
	mov	r9, #0
	ldr	r12, [sp, #52]
	b	.LBB125_52
.LBB125_46:
	cmp	r1, #0
	beq	.LBB125_51
	cmp	r5, #36
	mvn	r5, #0
	bne	.LBB125_52
	add	r11, r0, #1
	add	r0, sp, #88
	sub	r9, r2, #1
	str	r9, [sp, #84]
	str	r11, [sp, #80]
	bl	_ZN7wacc_rt4libc6format6syntax6Format11position_of17hacaf3edc5e15965eE
	ldr	r12, [sp, #52]
	mov	lr, #10
	str	r0, [sp, #56]
	b	.LBB125_52
.LBB125_49:
	mov	r9, #0
	mov	r11, r0
.LBB125_50:
	cmn	r3, #1
	str	r9, [sp, #84]
	str	r11, [sp, #80]
	bgt	.LBB125_56
	b	.LBB125_197
.LBB125_51:
	mvn	r5, #0
.LBB125_52:
	ldr	r2, [sp, #56]
	add	r0, r2, #1
	cmp	r2, #4
	str	r0, [r12, #4]
	bhs	.LBB125_54
	ldr	r1, [sp, #44]
	add	r1, r1, r2, lsl #2
	b	.LBB125_55
.LBB125_54:
	ldr	r1, [sp, #44]
	ldr	r1, [r1, #16]
	add	r1, r1, r2, lsl #2
	sub	r1, r1, #16
.LBB125_55:
	ldr	r3, [r1]
	str	r0, [sp, #56]
.LBB125_56:
	cmp	r9, #0
	beq	.LBB125_65
	ldrb	r2, [r11]
	cmp	r2, #46
	bne	.LBB125_65
.LBB125_58:
	subs	r0, r9, #1
	add	r12, r11, #1
	mov	r1, #1
	str	r0, [sp, #84]
	str	r12, [sp, #80]
	beq	.LBB125_66
	ldrb	r2, [r12]
	cmp	r2, #42
	bne	.LBB125_67
	subs	r0, r9, #2
	add	r2, r11, #2
	str	r0, [sp, #84]
	str	r2, [sp, #80]
	beq	.LBB125_73
	ldr	r12, [sp, #52]
	mov	r11, r3
	mov	r1, #0
.LBB125_62:
	ldrb	r5, [r2]
	sub	r3, r5, #48
	uxtb	r3, r3
	cmp	r3, #9
	bhi	.LBB125_74
	umull	r1, r5, r1, lr
	cmp	r5, #0
	mvnne	r1, #0
	adds	r1, r1, r3
	mvn	r5, #0
	add	r2, r2, #1
	sub	r0, r0, #1
	movhs	r1, r5
	cmp	r0, #0
	bne	.LBB125_62
	mov	r9, r12
	mov	r3, r11
	b	.LBB125_80
.LBB125_65:
	ldr	r0, [sp, #56]
	ldr	r1, [sp, #72]
	cmp	r3, #0
	str	r0, [sp, #24]
	mov	r0, #0
	str	r0, [sp, #28]
	movmi	r0, #1
	rsbmi	r3, r3, #0
	orr	r0, r1, r0
	str	r3, [sp, #32]
	str	r0, [sp, #20]
	mvn	r9, #0
	b	.LBB125_86
.LBB125_66:
	mov	r9, #0
	b	.LBB125_84
.LBB125_67:
	str	r3, [sp, #32]
	sub	r3, r2, #48
	uxtb	r2, r3
	cmp	r2, #9
	bhi	.LBB125_72
	add	r12, r11, r9
	mov	lr, #10
	add	r2, r11, #2
	mov	r9, #0
.LBB125_69:
	umull	r5, r1, r9, lr
	cmp	r1, #0
	mvnne	r5, #0
	uxtb	r1, r3
	adds	r9, r5, r1
	mvn	r5, #0
	movhs	r9, r5
	subs	r0, r0, #1
	beq	.LBB125_77
	ldrb	r3, [r2], #1
	sub	r3, r3, #48
	uxtb	r5, r3
	cmp	r5, #9
	bls	.LBB125_69
	sub	r12, r2, #1
	mvn	r5, #0
	b	.LBB125_78
.LBB125_72:
	mov	r9, #0
	b	.LBB125_78
.LBB125_73:
	ldr	r9, [sp, #52]
	b	.LBB125_80
.LBB125_74:
	mov	r3, r11
	cmp	r1, #0
	beq	.LBB125_79
	cmp	r5, #36
	mov	r9, r12
	mvn	r5, #0
	bne	.LBB125_80
	sub	r0, r0, #1
	str	r0, [sp, #84]
	add	r0, r2, #1
	str	r0, [sp, #80]
	add	r0, sp, #88
	bl	_ZN7wacc_rt4libc6format6syntax6Format11position_of17hacaf3edc5e15965eE
	mov	r3, r11
	str	r0, [sp, #56]
	b	.LBB125_80
.LBB125_77:
	mov	r0, #0
.LBB125_78:
	str	r0, [sp, #84]
	mvn	r0, r9
	ldr	r3, [sp, #32]
	lsr	r1, r0, #31
	str	r12, [sp, #80]
	b	.LBB125_84
.LBB125_79:
	mov	r9, r12
	mvn	r5, #0
.LBB125_80:
	ldr	r2, [sp, #56]
	add	r0, r2, #1
	cmp	r2, #4
	str	r0, [r9, #4]
	bhs	.LBB125_82
	ldr	r1, [sp, #44]
	add	r1, r1, r2, lsl #2
	b	.LBB125_83
.LBB125_82:
	ldr	r1, [sp, #44]
	ldr	r1, [r1, #16]
	add	r1, r1, r2, lsl #2
	sub	r1, r1, #16
.LBB125_83:
	ldr	r9, [r1]
	str	r0, [sp, #56]
	mov	r1, #1
.LBB125_84:
	cmp	r1, #1
	bne	.LBB125_197
	ldr	r1, [sp, #72]
	cmp	r3, #0
	mov	r0, #0
	movmi	r0, #1
	orr	r0, r1, r0
	str	r0, [sp, #20]
	mvn	r0, r9
	lsr	r0, r0, #31
	str	r0, [sp, #28]
	ldr	r0, [sp, #56]
	rsbmi	r3, r3, #0
	str	r3, [sp, #32]
	str	r0, [sp, #24]
.LBB125_86:
	add	r0, sp, #80
	bl	_ZN7wacc_rt4libc10conversion6Length4read17hffa9711fc51742d1E
	ldr	r1, [sp, #84]
	ldr	r3, [sp, #32]
	cmp	r1, #0
	beq	.LBB125_197
	str	r9, [sp, #72]
	uxtb	r9, r0
	sub	r0, r1, #1
	str	r0, [sp, #16]
	str	r0, [sp, #84]
	ldr	r0, [sp, #80]
	ldr	lr, [sp, #20]
	str	r1, [sp, #12]
	ldr	r1, [sp, #48]
	ldrb	r11, [r0], #1
	str	r0, [sp, #60]
	str	r0, [sp, #80]
	and	r0, lr, #1
	str	r0, [sp, #56]
	mov	r0, #0
	cmp	r1, #0
	bne	.LBB125_195
.LBB125_88:
	ldr	r1, [sp, #64]
	ldr	r2, [sp, #68]
	str	r7, [sp, #116]
	and	r1, r1, #1
	strb	r1, [sp, #142]
	ldr	r1, [sp, #56]
	and	r2, r2, #1
	strb	r2, [sp, #141]
	strb	r1, [sp, #140]
	ldr	r1, [sp, #72]
	ldr	r2, [sp, #76]
	str	r0, [sp, #112]
	str	r1, [sp, #124]
	ldr	r1, [sp, #28]
	sub	r0, r11, #37
	mov	r7, r11
	cmp	r0, #83
	strb	r9, [sp, #143]
	str	r3, [sp, #136]
	str	r10, [sp, #132]
	str	r2, [sp, #128]
	str	r1, [sp, #120]
	strb	r11, [sp, #144]
	bhi	.LBB125_130
	adr	r1, .LJTI125_1
	mov	r12, r9
	mov	r3, r10
	ldr	pc, [r1, r0, lsl #2]
	.p2align	2
.LJTI125_1:
	.long	.LBB125_114
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_91
	.long	.LBB125_99
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_101
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_91
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_91
	.long	.LBB125_99
	.long	.LBB125_95
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_95
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_111
	.long	.LBB125_126
	.long	.LBB125_91
	.long	.LBB125_128
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_101
	.long	.LBB125_130
	.long	.LBB125_91
	.long	.LBB125_130
	.long	.LBB125_130
	.long	.LBB125_91
.LBB125_91:
	adr	r0, .LJTI125_3
	ldr	r3, [sp, #44]
	ldr	r11, [sp, #52]
	ldr	r1, [sp, #24]
	ldr	pc, [r0, r12, lsl #2]
	.p2align	2
.LJTI125_3:
	.long	.LBB125_105
	.long	.LBB125_107
	.long	.LBB125_93
	.long	.LBB125_93
	.long	.LBB125_103
.LBB125_93:
	ldr	r10, [sp, #60]
	add	r8, r1, #1
	cmp	r1, #4
	str	r8, [r11, #4]
	bhs	.LBB125_109
	ldr	r6, [sp, #16]
	add	r0, r3, r1, lsl #2
	b	.LBB125_110
.LBB125_95:
	adr	r0, .LJTI125_4
	ldr	r7, [sp, #44]
	ldr	r11, [sp, #52]
	ldr	r1, [sp, #24]
	ldr	pc, [r0, r12, lsl #2]
	.p2align	2
.LJTI125_4:
	.long	.LBB125_161
	.long	.LBB125_163
	.long	.LBB125_97
	.long	.LBB125_97
	.long	.LBB125_159
.LBB125_97:
	ldr	r10, [sp, #60]
	add	r8, r1, #1
	cmp	r1, #4
	str	r8, [r11, #4]
	bhs	.LBB125_165
	ldr	r6, [sp, #16]
	add	r0, r7, r1, lsl #2
	b	.LBB125_166
.LBB125_99:
	ldr	r1, [sp, #24]
	ldr	r11, [sp, #52]
	ldr	r10, [sp, #60]
	add	r8, r1, #1
	cmp	r1, #4
	str	r8, [r11, #4]
	bhs	.LBB125_112
	ldr	r0, [sp, #44]
	ldr	r9, [sp, #16]
	add	r0, r0, r1, lsl #2
	b	.LBB125_113
.LBB125_101:
	ldr	r2, [sp, #24]
	ldr	r11, [sp, #52]
	add	r1, r2, #1
	cmp	r2, #4
	str	r1, [r11, #4]
	bhs	.LBB125_116
	ldr	r0, [sp, #44]
	add	r0, r0, r2, lsl #2
	b	.LBB125_117
.LBB125_103:
	and	r0, r1, #1
	add	r0, r0, r1
	cmp	r0, #4
	bhs	.LBB125_135
	add	r2, r3, r0, lsl #2
	b	.LBB125_136
.LBB125_105:
	ldr	r10, [sp, #60]
	add	r8, r1, #1
	cmp	r1, #4
	str	r8, [r11, #4]
	bhs	.LBB125_140
	ldr	r6, [sp, #16]
	add	r0, r3, r1, lsl #2
	b	.LBB125_141
.LBB125_107:
	ldr	r10, [sp, #60]
	add	r8, r1, #1
	cmp	r1, #4
	str	r8, [r11, #4]
	bhs	.LBB125_142
	ldr	r6, [sp, #16]
	add	r0, r3, r1, lsl #2
	b	.LBB125_143
.LBB125_109:
	ldr	r0, [r3, #16]
	ldr	r6, [sp, #16]
	add	r0, r0, r1, lsl #2
	sub	r0, r0, #16
.LBB125_110:
	add	r5, sp, #100
	ldr	r0, [r0]
	b	.LBB125_144
.LBB125_111:
	ldr	r0, [sp, #36]
	add	r1, sp, #148
	mov	r7, #0
	strb	r7, [sp, #179]
	strb	r7, [sp, #178]
	strb	r7, [sp, #177]
	strb	r7, [sp, #176]
	strb	r7, [sp, #175]
	strb	r7, [sp, #174]
	strb	r7, [sp, #173]
	strb	r7, [sp, #172]
	strb	r7, [sp, #171]
	strb	r7, [sp, #170]
	strb	r7, [sp, #169]
	strb	r7, [sp, #168]
	strb	r7, [sp, #167]
	strb	r7, [sp, #166]
	strb	r7, [sp, #165]
	strb	r7, [sp, #164]
	strb	r7, [sp, #163]
	strb	r7, [sp, #162]
	strb	r7, [sp, #161]
	strb	r7, [sp, #160]
	strb	r7, [sp, #159]
	strb	r7, [sp, #158]
	strb	r7, [sp, #157]
	strb	r7, [sp, #156]
	strb	r7, [sp, #155]
	strb	r7, [sp, #154]
	strb	r7, [sp, #153]
	strb	r7, [sp, #152]
	strb	r7, [sp, #151]
	strb	r7, [sp, #150]
	strb	r7, [sp, #149]
	strb	r7, [sp, #148]
	mov	r5, lr
	bl	_ZN7wacc_rt4libc6errors8describe17h76e86db9f3a00bd5E
	ldr	r6, [sp, #72]
	mov	r8, r0
	ldr	r0, [sp, #28]
	cmp	r6, r1
	movhs	r6, r1
	cmp	r0, #0
	ldr	r0, [sp, #32]
	moveq	r6, r1
	mov	r1, #32
	subs	r4, r0, r6
	movlo	r4, r7
	tst	r5, #1
	mov	r7, r4
	movne	r7, #0
	add	r5, sp, #100
	mov	r0, r5
	mov	r2, r7
	bl	_ZN7wacc_rt4libc6format6Output6repeat17h230df2ab4364de29E
	mov	r0, r5
	mov	r1, r8
	mov	r2, r6
	bl	_ZN7wacc_rt4libc6format6Output5write17h1306b9808262b608E
	sub	r2, r4, r7
	mov	r0, r5
	mov	r1, #32
	bl	_ZN7wacc_rt4libc6format6Output6repeat17h230df2ab4364de29E
	b	.LBB125_115
.LBB125_112:
	ldr	r0, [sp, #44]
	ldr	r9, [sp, #16]
	ldr	r0, [r0, #16]
	add	r0, r0, r1, lsl #2
	sub	r0, r0, #16
.LBB125_113:
	ldr	r0, [r0]
	ldr	r1, [sp, #32]
	add	r5, sp, #100
	strb	r0, [sp, #148]
	cmp	r1, #0
	mov	r0, r1
	movne	r0, #1
	sub	r6, r1, r0
	tst	lr, #1
	mov	r4, r6
	movne	r4, #0
	mov	r0, r5
	mov	r1, #32
	mov	r2, r4
	bl	_ZN7wacc_rt4libc6format6Output6repeat17h230df2ab4364de29E
	mov	r0, r5
	add	r1, sp, #148
	mov	r2, #1
	bl	_ZN7wacc_rt4libc6format6Output5write17h1306b9808262b608E
	sub	r2, r6, r4
	mov	r0, r5
	mov	r1, #32
	bl	_ZN7wacc_rt4libc6format6Output6repeat17h230df2ab4364de29E
	mov	r6, r9
	b	.LBB125_9
.LBB125_114:
	ldr	r1, .LCPI125_3
	add	r5, sp, #100
	mov	r0, r5
	mov	r2, #1
	bl	_ZN7wacc_rt4libc6format6Output5write17h1306b9808262b608E
.LBB125_115:
	ldr	r8, [sp, #24]
	ldr	r6, [sp, #16]
	ldr	r10, [sp, #60]
	b	.LBB125_9
.LBB125_116:
	ldr	r0, [sp, #44]
	ldr	r0, [r0, #16]
	add	r0, r0, r2, lsl #2
	sub	r0, r0, #16
.LBB125_117:
	ldr	r3, [sp, #28]
	ldr	r10, [sp, #60]
	ldr	r2, [sp, #32]
	ldr	r6, [r0]
	cmp	r3, #0
	ldr	r3, [sp, #72]
	moveq	r3, r5
	add	r5, sp, #100
	cmp	r6, #0
	str	r1, [sp, #56]
	beq	.LBB125_134
	cmp	r12, #3
	cmpne	r7, #83
	bne	.LBB125_153
	mov	r7, #0
	cmp	r3, #0
	beq	.LBB125_123
.LBB125_120:
	ldr	r0, [r6, r7, lsl #2]
	cmp	r0, #0
	beq	.LBB125_123
	add	r7, r7, #1
	cmp	r3, r7
	bne	.LBB125_120
	mov	r7, r3
.LBB125_123:
	subs	r8, r2, r7
	mov	r0, #0
	movlo	r8, r0
	tst	lr, #1
	mov	r9, r8
	movne	r9, #0
	mov	r0, r5
	mov	r1, #32
	mov	r2, r9
	bl	_ZN7wacc_rt4libc6format6Output6repeat17h230df2ab4364de29E
	add	r4, sp, #148
	cmp	r7, #0
	beq	.LBB125_125
.LBB125_124:
	ldr	r0, [r6], #4
	mov	r1, r4
	mov	r2, #1
	strb	r0, [sp, #148]
	mov	r0, r5
	bl	_ZN7wacc_rt4libc6format6Output5write17h1306b9808262b608E
	subs	r7, r7, #1
	bne	.LBB125_124
.LBB125_125:
	sub	r2, r8, r9
	b	.LBB125_158
.LBB125_126:
	ldr	r1, [sp, #24]
	ldr	r11, [sp, #52]
	add	r8, r1, #1
	cmp	r1, #4
	str	r8, [r11, #4]
	bhs	.LBB125_146
	ldr	r0, [sp, #44]
	add	r0, r0, r1, lsl #2
	b	.LBB125_147
.LBB125_128:
	ldr	r1, [sp, #24]
	ldr	r11, [sp, #52]
	add	r8, r1, #1
	cmp	r1, #4
	str	r8, [r11, #4]
	bhs	.LBB125_150
	ldr	r0, [sp, #44]
	add	r0, r0, r1, lsl #2
	b	.LBB125_151
.LBB125_130:
	sub	r0, r7, #65
	cmp	r0, #26
	ldr	r10, [sp, #60]
	orrlo	r7, r7, #32
	sub	r0, r7, #97
	cmp	r0, #6
	bhi	.LBB125_190
	mov	r1, #1
	mov	r2, #113
	tst	r2, r1, lsl r0
	beq	.LBB125_190
	ldr	r1, [sp, #24]
	and	r0, r1, #1
	add	r0, r0, r1
	cmp	r0, #4
	bhs	.LBB125_167
	ldr	r3, [sp, #44]
	add	r2, r3, r0, lsl #2
	b	.LBB125_168
.LBB125_134:
	cmp	r3, #6
	mov	r6, #6
	ldr	r9, .LCPI125_4
	movlo	r6, #0
	movlo	r9, #1
	subs	r4, r2, r6
	mov	r0, #0
	movlo	r4, r0
	tst	lr, #1
	mov	r7, r4
	movne	r7, #0
	mov	r0, r5
	mov	r1, #32
	mov	r2, r7
	bl	_ZN7wacc_rt4libc6format6Output6repeat17h230df2ab4364de29E
	mov	r0, r5
	mov	r1, r9
	mov	r2, r6
	bl	_ZN7wacc_rt4libc6format6Output5write17h1306b9808262b608E
	sub	r2, r4, r7
	mov	r0, r5
	mov	r1, #32
	ldr	r8, [sp, #56]
	bl	_ZN7wacc_rt4libc6format6Output6repeat17h230df2ab4364de29E
	ldr	r6, [sp, #16]
	b	.LBB125_9
.LBB125_135:
	ldr	r1, [r3, #16]
	add	r1, r1, r0, lsl #2
	sub	r2, r1, #16
.LBB125_136:
	add	r1, r0, #1
	add	r8, r0, #2
	ldr	r10, [sp, #60]
	ldr	r0, [r2]
	add	r5, sp, #100
	cmp	r1, #4
	str	r8, [r11, #4]
	bhs	.LBB125_138
	ldr	r6, [sp, #16]
	add	r1, r3, r1, lsl #2
	b	.LBB125_139
.LBB125_138:
	ldr	r2, [r3, #16]
	ldr	r6, [sp, #16]
	add	r1, r2, r1, lsl #2
	sub	r1, r1, #16
.LBB125_139:
	ldr	r1, [r1]
	b	.LBB125_145
.LBB125_140:
	ldr	r0, [r3, #16]
	ldr	r6, [sp, #16]
	add	r0, r0, r1, lsl #2
	sub	r0, r0, #16
.LBB125_141:
	add	r5, sp, #100
	ldrb	r0, [r0]
	b	.LBB125_144
.LBB125_142:
	ldr	r0, [r3, #16]
	ldr	r6, [sp, #16]
	add	r0, r0, r1, lsl #2
	sub	r0, r0, #16
.LBB125_143:
	add	r5, sp, #100
	ldrh	r0, [r0]
.LBB125_144:
	mov	r1, #0
.LBB125_145:
	strd	r0, r1, [sp]
	add	r0, sp, #112
	mov	r1, r5
	mov	r2, #1
	mov	r3, #0
	bl	_ZN7wacc_rt4libc6format59_$LT$impl$u20$wacc_rt..libc..format..syntax..Conversion$GT$6number17h867cff4b7b935810E
	b	.LBB125_9
.LBB125_146:
	ldr	r0, [sp, #44]
	ldr	r0, [r0, #16]
	add	r0, r0, r1, lsl #2
	sub	r0, r0, #16
.LBB125_147:
	ldr	r0, [r0]
	ldr	r1, [sp, #108]
	ldr	r10, [sp, #60]
	adr	r2, .LJTI125_2
	add	r5, sp, #100
	ldr	pc, [r2, r12, lsl #2]
	.p2align	2
.LJTI125_2:
	.long	.LBB125_149
	.long	.LBB125_188
	.long	.LBB125_187
	.long	.LBB125_187
	.long	.LBB125_186
.LBB125_149:
	strb	r1, [r0]
	ldr	r6, [sp, #16]
	b	.LBB125_9
.LBB125_150:
	ldr	r0, [sp, #44]
	ldr	r0, [r0, #16]
	add	r0, r0, r1, lsl #2
	sub	r0, r0, #16
.LBB125_151:
	ldr	r0, [r0]
	ldr	r10, [sp, #60]
	ldr	r6, [sp, #16]
	add	r5, sp, #100
	cmp	r0, #0
	beq	.LBB125_172
	mov	r1, #0
	strd	r0, r1, [sp]
	b	.LBB125_184
.LBB125_153:
	mov	r7, #0
	cmp	r3, #0
	beq	.LBB125_157
.LBB125_154:
	ldrb	r0, [r6, r7]
	cmp	r0, #0
	beq	.LBB125_157
	add	r7, r7, #1
	cmp	r3, r7
	bne	.LBB125_154
	mov	r7, r3
.LBB125_157:
	subs	r9, r2, r7
	mov	r0, #0
	movlo	r9, r0
	tst	lr, #1
	mov	r4, r9
	movne	r4, #0
	mov	r0, r5
	mov	r1, #32
	mov	r2, r4
	bl	_ZN7wacc_rt4libc6format6Output6repeat17h230df2ab4364de29E
	mov	r0, r5
	mov	r1, r6
	mov	r2, r7
	bl	_ZN7wacc_rt4libc6format6Output5write17h1306b9808262b608E
	sub	r2, r9, r4
.LBB125_158:
	mov	r0, r5
	mov	r1, #32
	bl	_ZN7wacc_rt4libc6format6Output6repeat17h230df2ab4364de29E
	ldr	r6, [sp, #16]
	ldr	r8, [sp, #56]
	b	.LBB125_9
.LBB125_159:
	and	r0, r1, #1
	add	r0, r0, r1
	cmp	r0, #4
	bhs	.LBB125_173
	add	r6, r7, r0, lsl #2
	b	.LBB125_174
.LBB125_161:
	ldr	r10, [sp, #60]
	add	r8, r1, #1
	cmp	r1, #4
	str	r8, [r11, #4]
	bhs	.LBB125_178
	ldr	r6, [sp, #16]
	add	r0, r7, r1, lsl #2
	b	.LBB125_179
.LBB125_163:
	ldr	r10, [sp, #60]
	add	r8, r1, #1
	cmp	r1, #4
	str	r8, [r11, #4]
	bhs	.LBB125_180
	ldr	r6, [sp, #16]
	add	r0, r7, r1, lsl #2
	b	.LBB125_181
.LBB125_165:
	ldr	r0, [r7, #16]
	ldr	r6, [sp, #16]
	add	r0, r0, r1, lsl #2
	sub	r0, r0, #16
.LBB125_166:
	ldr	r0, [r0]
	b	.LBB125_182
.LBB125_167:
	ldr	r3, [sp, #44]
	ldr	r1, [r3, #16]
	add	r1, r1, r0, lsl #2
	sub	r2, r1, #16
.LBB125_168:
	ldr	r11, [sp, #52]
	ldr	r2, [r2]
	add	r1, r0, #1
	add	r8, r0, #2
	add	r5, sp, #100
	cmp	r1, #4
	str	r8, [r11, #4]
	bhs	.LBB125_170
	ldr	r6, [sp, #16]
	add	r0, r3, r1, lsl #2
	b	.LBB125_171
.LBB125_170:
	ldr	r0, [r3, #16]
	ldr	r6, [sp, #16]
	add	r0, r0, r1, lsl #2
	sub	r0, r0, #16
.LBB125_171:
	ldr	r3, [r0]
	add	r0, sp, #112
	mov	r1, r5
	bl	_ZN7wacc_rt4libc6format4real59_$LT$impl$u20$wacc_rt..libc..format..syntax..Conversion$GT$4real17h2895078884094724E
	b	.LBB125_9
.LBB125_172:
	ldr	r0, [sp, #32]
	mov	r1, #32
	subs	r7, r0, #5
	mov	r0, #0
	movlo	r7, r0
	tst	lr, #1
	mov	r4, r7
	movne	r4, #0
	mov	r0, r5
	mov	r2, r4
	bl	_ZN7wacc_rt4libc6format6Output6repeat17h230df2ab4364de29E
	ldr	r1, .LCPI125_5
	mov	r0, r5
	mov	r2, #5
	bl	_ZN7wacc_rt4libc6format6Output5write17h1306b9808262b608E
	sub	r2, r7, r4
	mov	r0, r5
	mov	r1, #32
	bl	_ZN7wacc_rt4libc6format6Output6repeat17h230df2ab4364de29E
	b	.LBB125_9
.LBB125_173:
	ldr	r1, [r7, #16]
	add	r1, r1, r0, lsl #2
	sub	r6, r1, #16
.LBB125_174:
	add	r1, r0, #1
	add	r8, r0, #2
	ldr	r10, [sp, #60]
	ldr	r0, [r6]
	add	r5, sp, #100
	cmp	r1, #4
	str	r8, [r11, #4]
	bhs	.LBB125_176
	ldr	r6, [sp, #16]
	add	r1, r7, r1, lsl #2
	b	.LBB125_177
.LBB125_176:
	ldr	r7, [r7, #16]
	ldr	r6, [sp, #16]
	add	r1, r7, r1, lsl #2
	sub	r1, r1, #16
.LBB125_177:
	ldr	r1, [r1]
	b	.LBB125_183
.LBB125_178:
	ldr	r0, [r7, #16]
	ldr	r6, [sp, #16]
	add	r0, r0, r1, lsl #2
	sub	r0, r0, #16
.LBB125_179:
	ldrsb	r0, [r0]
	b	.LBB125_182
.LBB125_180:
	ldr	r0, [r7, #16]
	ldr	r6, [sp, #16]
	add	r0, r0, r1, lsl #2
	sub	r0, r0, #16
.LBB125_181:
	ldrsh	r0, [r0]
.LBB125_182:
	add	r5, sp, #100
	asr	r1, r0, #31
.LBB125_183:
	eor	r0, r0, r1, asr #31
	subs	r0, r0, r1, asr #31
	eor	r7, r1, r1, asr #31
	sbc	r7, r7, r1, asr #31
	stm	sp, {r0, r7}
	ldr	r0, .LCPI125_6
	cmp	r1, #0
	movmi	r3, #1
	movmi	r2, r0
.LBB125_184:
	add	r0, sp, #112
	mov	r1, r5
	bl	_ZN7wacc_rt4libc6format59_$LT$impl$u20$wacc_rt..libc..format..syntax..Conversion$GT$6number17h867cff4b7b935810E
	b	.LBB125_9
	.p2align	2
.LCPI125_16:
	.long	_ZN7wacc_rt3arm4libc5errno5ERRNO17h5c8a5b26d017f5f8E
	.p2align	2
.LBB125_186:
	mov	r2, #0
	str	r2, [r0, #4]
.LBB125_187:
	str	r1, [r0]
	ldr	r6, [sp, #16]
	b	.LBB125_9
.LBB125_188:
	strh	r1, [r0]
	ldr	r6, [sp, #16]
	b	.LBB125_9
	.p2align	2
.LCPI125_17:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.44
	.p2align	2
.LBB125_190:
	ldr	r11, [sp, #12]
	ldr	r9, [sp, #40]
	sub	r7, r11, #1
	subs	r0, r9, r7
	str	r0, [sp, #76]
	blo	.LBB125_202
	mov	r0, #26
	str	r0, [sp, #160]
	ldr	r0, .LCPI125_7
	add	r5, sp, #148
	mov	r1, #2
	str	r0, [sp, #156]
	mov	r0, #6
	str	r0, [sp, #152]
	ldr	r0, .LCPI125_8
	str	r0, [sp, #148]
	mov	r0, r5
	bl	_ZN7wacc_rt3arm4libc6output6report17h65e6ccdb4a352e61E
	cmp	r9, r7
	ldr	r7, .LCPI125_9
	beq	.LBB125_194
	mvn	r1, r6
	add	r0, r4, r11
	add	r4, r1, r0
	mov	r0, r8
	mov	r6, r8
.LBB125_193:
	ldrb	r1, [r6], #1
	cmp	r1, #10
	mov	r1, #1
	moveq	r1, #2
	moveq	r0, r7
	str	r1, [sp, #152]
	str	r0, [sp, #148]
	mov	r0, r5
	mov	r1, #1
	bl	_ZN7wacc_rt3arm4libc6output6report17h65e6ccdb4a352e61E
	adds	r4, r4, #1
	mov	r0, r6
	bne	.LBB125_193
.LBB125_194:
	ldr	r0, .LCPI125_10
	mov	r1, #1
	bl	_ZN7wacc_rt3arm4libc6output6report17h65e6ccdb4a352e61E
	ldr	r2, [sp, #76]
	add	r5, sp, #100
	mov	r0, r5
	mov	r1, r8
	bl	_ZN7wacc_rt4libc6format6Output5write17h1306b9808262b608E
	ldr	r8, [sp, #24]
	ldr	r6, [sp, #16]
	b	.LBB125_9
.LBB125_195:
	add	r0, sp, #88
	mov	r1, r7
	bl	_ZN7wacc_rt4libc6format6syntax6Format11position_of17hacaf3edc5e15965eE
	mov	r1, r0
	ldr	r0, [sp, #52]
	ldr	lr, [sp, #20]
	ldr	r3, [sp, #32]
	str	r1, [sp, #24]
	str	r1, [r0, #4]
	mov	r0, #1
	b	.LBB125_88
.LBB125_196:
	str	r0, [sp, #80]
.LBB125_197:
	ldr	r0, [sp, #60]
	add	r4, sp, #112
	mov	r1, #2
	add	r5, r0, r6
	mov	r0, #26
	str	r0, [sp, #124]
	ldr	r0, .LCPI125_7
	str	r0, [sp, #120]
	mov	r0, #6
	str	r0, [sp, #116]
	ldr	r0, .LCPI125_8
	str	r0, [sp, #112]
	mov	r0, r4
	bl	_ZN7wacc_rt3arm4libc6output6report17h65e6ccdb4a352e61E
	ldr	r7, .LCPI125_9
	mov	r6, r8
.LBB125_198:
	ldrb	r0, [r6], #1
	mov	r1, #1
	cmp	r0, #10
	mov	r0, #1
	moveq	r0, #2
	str	r0, [sp, #116]
	mov	r0, r4
	moveq	r8, r7
	str	r8, [sp, #112]
	bl	_ZN7wacc_rt3arm4libc6output6report17h65e6ccdb4a352e61E
	mov	r8, r6
	cmp	r6, r5
	bne	.LBB125_198
	ldr	r0, .LCPI125_10
	mov	r1, #1
	bl	_ZN7wacc_rt3arm4libc6output6report17h65e6ccdb4a352e61E
.LBB125_200:
	mvn	r0, #0
	add	sp, sp, #180
	pop	{r4, r5, r6, r7, r8, r9, r10, r11, pc}
.LBB125_201:
	ldr	r0, [sp, #108]
	add	sp, sp, #180
	pop	{r4, r5, r6, r7, r8, r9, r10, r11, pc}
.LBB125_202:
	.inst	0xe7ffdefe
	.p2align	2
.LCPI125_2:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.43
.LCPI125_3:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.36
.LCPI125_4:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.42
.LCPI125_5:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.35
.LCPI125_6:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.33
.LCPI125_7:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.6
.LCPI125_8:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.5
.LCPI125_9:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.7
.LCPI125_10:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.9
.Lfunc_end125:
	.size	_ZN7wacc_rt3arm4libc6output5print17hd39d9ca2eaa3c5ecE, .Lfunc_end125-_ZN7wacc_rt3arm4libc6output5print17hd39d9ca2eaa3c5ecE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6output5write17hc4b154b4596fde22E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6output5write17hc4b154b4596fde22E,%function
	.code	32
_ZN7wacc_rt3arm4libc6output5write17hc4b154b4596fde22E:
	.fnstart
	.save	{r4, r5, r6, r7, r11, lr}
	push	{r4, r5, r6, r7, r11, lr}
	uxtb	r0, r0
	cmp	r0, #0
	beq	.LBB126_7
	mov	r4, r2
	mov	r5, r1
	cmp	r0, #1
	bne	.LBB126_9
	mov	r0, r5
	mov	r1, r4
	bl	_ZN7wacc_rt3arm5stdio5print17h73a92ee4d93860eaE
	ldr	r0, .LCPI126_0
	ldr	r0, [r0]
	cmp	r0, #1
	beq	.LBB126_5
	cmp	r0, #2
	bleq	_ZN7wacc_rt6output6Writer5flush17hcb4f86f884736094E
	b	.LBB126_6
.LBB126_4:
	ldrb	r0, [r5], #1
	sub	r4, r4, #1
	cmp	r0, #10
	beq	.LBB126_18
.LBB126_5:
	cmp	r4, #0
	bne	.LBB126_4
.LBB126_6:
	ldr	r0, .LCPI126_1
	mov	r2, #0
	ldrb	r1, [r0]
	strb	r2, [r0]
	eor	r6, r1, #1
	and	r0, r6, #1
	pop	{r4, r5, r6, r7, r11, pc}
.LBB126_7:
	ldr	r0, .LCPI126_2
	mov	r1, #9
	str	r1, [r0]
.LBB126_8:
	mov	r6, #0
	b	.LBB126_17
.LBB126_9:
	mov	r6, #1
	cmp	r4, #0
	beq	.LBB126_17
	mov	r7, #4
.LBB126_11:
	mov	r0, #2
	mov	r1, r5
	mov	r2, r4
	@APP
	svc	#0
	@NO_APP
	cmn	r0, #4
	beq	.LBB126_11
	cmn	r0, #11
	beq	.LBB126_16
	cmp	r0, #1
	blt	.LBB126_8
	bic	r0, r0, r0, asr #31
	cmp	r4, r0
	blo	.LBB126_19
	add	r5, r5, r0
	subs	r4, r4, r0
	bne	.LBB126_11
	b	.LBB126_17
.LBB126_16:
	mov	r0, #2
	mov	r1, #4
	bl	_ZN7wacc_rt3arm5linux8wait_for17h05072061c71e8ac9E
	b	.LBB126_11
.LBB126_17:
	and	r0, r6, #1
	pop	{r4, r5, r6, r7, r11, pc}
.LBB126_18:
	bl	_ZN7wacc_rt6output6Writer5flush17hcb4f86f884736094E
	b	.LBB126_6
.LBB126_19:
	.inst	0xe7ffdefe
	.p2align	2
.LCPI126_0:
	.long	_ZN7wacc_rt3arm4libc6output9BUFFERING17he3f2feb1b146509dE.0
.LCPI126_1:
	.long	_ZN7wacc_rt3arm5stdio6WRITER17h0c2a145b7127cc2dE.2
.LCPI126_2:
	.long	_ZN7wacc_rt3arm4libc5errno5ERRNO17h5c8a5b26d017f5f8E
.Lfunc_end126:
	.size	_ZN7wacc_rt3arm4libc6output5write17hc4b154b4596fde22E, .Lfunc_end126-_ZN7wacc_rt3arm4libc6output5write17hc4b154b4596fde22E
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
	beq	.LBB127_9
	ldr	r1, .LCPI127_0
	cmp	r0, r1
	blo	.LBB127_10
	add	r1, r1, #3
	cmp	r0, r1
	bhs	.LBB127_10
	ldrb	r1, [r0]
	mov	r0, #0
	cmp	r1, #0
	beq	.LBB127_6
	cmp	r1, #1
	beq	.LBB127_9
.LBB127_5:
	pop	{r7, pc}
.LBB127_6:
	ldr	r3, .LCPI127_2
	ldr	r2, [r3]
	ldr	r1, [r3, #4]
	cmp	r2, r1
	popeq	{r7, pc}
.LBB127_7:
	sub	r1, r2, r1
	mov	r7, #19
	mov	r2, #1
	@APP
	svc	#0
	@NO_APP
	mov	r1, r0
	mov	r0, #0
	cmp	r1, #0
	bmi	.LBB127_5
	ldr	r1, [r3, #4]
	strb	r0, [r3, #8]
	str	r1, [r3]
	pop	{r7, pc}
.LBB127_9:
	bl	_ZN7wacc_rt6output6Writer5flush17hcb4f86f884736094E
	ldr	r0, .LCPI127_3
	mov	r2, #0
	ldrb	r1, [r0]
	strb	r2, [r0]
	rsb	r0, r1, #0
	pop	{r7, pc}
.LBB127_10:
	ldrb	r0, [r0]
	ldr	r0, .LCPI127_1
	mov	r1, #56
	bl	_ZN7wacc_rt3arm7process5abort17h3e9a2a4704f393daE
	.p2align	2
.LCPI127_0:
	.long	_ZN7wacc_rt3arm4libc6stream7STREAMS17h901daf261f908aa5E
.LCPI127_1:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.12
.LCPI127_2:
	.long	_ZN7wacc_rt3arm5stdio6READER17h328979190f3a2c42E
.LCPI127_3:
	.long	_ZN7wacc_rt3arm5stdio6WRITER17h0c2a145b7127cc2dE.2
.Lfunc_end127:
	.size	_ZN7wacc_rt3arm4libc6output6fflush17h719a44ff32aa98faE, .Lfunc_end127-_ZN7wacc_rt3arm4libc6output6fflush17h719a44ff32aa98faE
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
	beq	.LBB128_4
	mov	r12, r0
	ldr	r0, .LCPI128_0
	cmp	r3, r0
	blo	.LBB128_5
	add	r0, r0, #3
	cmp	r3, r0
	bhs	.LBB128_5
	ldrb	r0, [r3]
	mov	r1, r12
	bl	_ZN7wacc_rt3arm4libc6output5write17hc4b154b4596fde22E
	cmp	r0, #0
	moveq	r4, r0
	mov	r0, r4
	pop	{r4, pc}
.LBB128_4:
	mov	r0, #0
	pop	{r4, pc}
.LBB128_5:
	ldrb	r0, [r3]
	ldr	r0, .LCPI128_1
	mov	r1, #56
	bl	_ZN7wacc_rt3arm7process5abort17h3e9a2a4704f393daE
	.p2align	2
.LCPI128_0:
	.long	_ZN7wacc_rt3arm4libc6stream7STREAMS17h901daf261f908aa5E
.LCPI128_1:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.12
.Lfunc_end128:
	.size	_ZN7wacc_rt3arm4libc6output6fwrite17h0674875823b5d3a8E, .Lfunc_end128-_ZN7wacc_rt3arm4libc6output6fwrite17h0674875823b5d3a8E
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
	ldr	r1, .LCPI129_0
	str	r0, [sp, #20]
	add	r0, sp, #15
	str	r0, [sp, #16]
	add	r0, sp, #16
	add	r2, sp, #4
	bl	_ZN7wacc_rt3arm4libc6output5print17hd39d9ca2eaa3c5ecE
	ldrb	r1, [sp, #15]
	cmp	r1, #0
	mvneq	r0, #0
	add	sp, sp, #24
	pop	{r11, pc}
	.p2align	2
.LCPI129_0:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.4
.Lfunc_end129:
	.size	_ZN7wacc_rt3arm4libc6output6printf17ha4799535e1813e63E, .Lfunc_end129-_ZN7wacc_rt3arm4libc6output6printf17ha4799535e1813e63E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6output6report17h65e6ccdb4a352e61E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6output6report17h65e6ccdb4a352e61E,%function
	.code	32
_ZN7wacc_rt3arm4libc6output6report17h65e6ccdb4a352e61E:
	.fnstart
	.save	{r4, r5, r11, lr}
	push	{r4, r5, r11, lr}
	ldrd	r2, r3, [r0]
	mov	r5, r1
	mov	r4, r0
	mov	r1, r2
	mov	r0, #2
	mov	r2, r3
	bl	_ZN7wacc_rt3arm4libc6output5write17hc4b154b4596fde22E
	cmp	r5, #1
	beq	.LBB130_3
	ldrd	r2, r3, [r4, #8]
	mov	r0, #2
	mov	r1, r2
	mov	r2, r3
	bl	_ZN7wacc_rt3arm4libc6output5write17hc4b154b4596fde22E
	cmp	r5, #2
	popeq	{r4, r5, r11, pc}
.LBB130_2:
	ldrd	r2, r3, [r4, #16]
	mov	r0, #2
	mov	r1, r2
	mov	r2, r3
	bl	_ZN7wacc_rt3arm4libc6output5write17hc4b154b4596fde22E
	cmp	r5, #3
	bne	.LBB130_4
.LBB130_3:
	pop	{r4, r5, r11, pc}
.LBB130_4:
	ldrd	r2, r3, [r4, #24]
	mov	r0, #2
	mov	r1, r2
	mov	r2, r3
	pop	{r4, r5, r11, lr}
	b	_ZN7wacc_rt3arm4libc6output5write17hc4b154b4596fde22E
.Lfunc_end130:
	.size	_ZN7wacc_rt3arm4libc6output6report17h65e6ccdb4a352e61E, .Lfunc_end130-_ZN7wacc_rt3arm4libc6output6report17h65e6ccdb4a352e61E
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
	ldr	r1, .LCPI131_0
	mov	r2, #0
	moveq	r2, #2
	cmp	r0, r1
	blo	.LBB131_4
	add	r1, r1, #3
	cmp	r0, r1
	bhs	.LBB131_4
	ldrb	r0, [r0]
	cmp	r0, #1
	popne	{r11, pc}
.LBB131_3:
	ldr	r0, .LCPI131_2
	str	r2, [r0]
	bl	_ZN7wacc_rt6output6Writer5flush17hcb4f86f884736094E
	ldr	r0, .LCPI131_3
	mov	r1, #0
	strb	r1, [r0]
	pop	{r11, pc}
.LBB131_4:
	ldrb	r0, [r0]
	ldr	r0, .LCPI131_1
	mov	r1, #56
	bl	_ZN7wacc_rt3arm7process5abort17h3e9a2a4704f393daE
	.p2align	2
.LCPI131_0:
	.long	_ZN7wacc_rt3arm4libc6stream7STREAMS17h901daf261f908aa5E
.LCPI131_1:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.12
.LCPI131_2:
	.long	_ZN7wacc_rt3arm4libc6output9BUFFERING17he3f2feb1b146509dE.0
.LCPI131_3:
	.long	_ZN7wacc_rt3arm5stdio6WRITER17h0c2a145b7127cc2dE.2
.Lfunc_end131:
	.size	_ZN7wacc_rt3arm4libc6output6setbuf17h891993452534c4c4E, .Lfunc_end131-_ZN7wacc_rt3arm4libc6output6setbuf17h891993452534c4c4E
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
	ldr	r1, .LCPI132_0
	cmp	r0, r1
	blo	.LBB132_3
	add	r1, r1, #3
	cmp	r0, r1
	bhs	.LBB132_3
	ldrb	r0, [r0]
	ldr	r1, .LCPI132_2
	add	r2, sp, #4
	strb	r0, [sp, #14]
	mov	r0, #1
	strb	r0, [sp, #15]
	add	r0, sp, #14
	str	r0, [sp, #20]
	add	r0, sp, #15
	str	r0, [sp, #16]
	add	r0, sp, #16
	bl	_ZN7wacc_rt3arm4libc6output5print17hd39d9ca2eaa3c5ecE
	ldrb	r1, [sp, #15]
	cmp	r1, #0
	mvneq	r0, #0
	add	sp, sp, #24
	pop	{r11, pc}
.LBB132_3:
	ldrb	r0, [r0]
	ldr	r0, .LCPI132_1
	mov	r1, #56
	bl	_ZN7wacc_rt3arm7process5abort17h3e9a2a4704f393daE
	.p2align	2
.LCPI132_0:
	.long	_ZN7wacc_rt3arm4libc6stream7STREAMS17h901daf261f908aa5E
.LCPI132_1:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.12
.LCPI132_2:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.4
.Lfunc_end132:
	.size	_ZN7wacc_rt3arm4libc6output7fprintf17h01b1bcc816b6fbbcE, .Lfunc_end132-_ZN7wacc_rt3arm4libc6output7fprintf17h01b1bcc816b6fbbcE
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
.Lfunc_end133:
	.size	_ZN7wacc_rt3arm4libc6output7putchar17h0e5dd3b41e0a10cbE, .Lfunc_end133-_ZN7wacc_rt3arm4libc6output7putchar17h0e5dd3b41e0a10cbE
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
	bhi	.LBB134_4
	ldr	r1, .LCPI134_0
	cmp	r0, r1
	blo	.LBB134_6
	add	r1, r1, #3
	cmp	r0, r1
	bhs	.LBB134_6
	ldrb	r0, [r0]
	mov	r1, #0
	cmp	r0, #1
	beq	.LBB134_5
.LBB134_4:
	mov	r0, r1
	pop	{r11, pc}
.LBB134_5:
	ldr	r0, .LCPI134_2
	str	r2, [r0]
	bl	_ZN7wacc_rt6output6Writer5flush17hcb4f86f884736094E
	ldr	r0, .LCPI134_3
	mov	r2, #0
	ldrb	r1, [r0]
	strb	r2, [r0]
	rsb	r1, r1, #0
	mov	r0, r1
	pop	{r11, pc}
.LBB134_6:
	ldrb	r0, [r0]
	ldr	r0, .LCPI134_1
	mov	r1, #56
	bl	_ZN7wacc_rt3arm7process5abort17h3e9a2a4704f393daE
	.p2align	2
.LCPI134_0:
	.long	_ZN7wacc_rt3arm4libc6stream7STREAMS17h901daf261f908aa5E
.LCPI134_1:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.12
.LCPI134_2:
	.long	_ZN7wacc_rt3arm4libc6output9BUFFERING17he3f2feb1b146509dE.0
.LCPI134_3:
	.long	_ZN7wacc_rt3arm5stdio6WRITER17h0c2a145b7127cc2dE.2
.Lfunc_end134:
	.size	_ZN7wacc_rt3arm4libc6output7setvbuf17h6d3b25e8392e73ddE, .Lfunc_end134-_ZN7wacc_rt3arm4libc6output7setvbuf17h6d3b25e8392e73ddE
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
	ldr	r1, .LCPI135_0
	mov	r2, sp
	str	r0, [sp, #8]
	mvn	r0, #1
	str	r0, [sp, #12]
	add	r0, sp, #8
	str	r0, [sp, #20]
	add	r0, sp, #12
	str	r0, [sp, #16]
	add	r0, sp, #16
	bl	_ZN7wacc_rt3arm4libc6output5print17hd39d9ca2eaa3c5ecE
	ldr	r2, [sp, #8]
	mov	r1, #0
	strb	r1, [r2]
	add	sp, sp, #24
	pop	{r11, pc}
	.p2align	2
.LCPI135_0:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.3
.Lfunc_end135:
	.size	_ZN7wacc_rt3arm4libc6output7sprintf17h8c44077b84c4d935E, .Lfunc_end135-_ZN7wacc_rt3arm4libc6output7sprintf17h8c44077b84c4d935E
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
	ldr	r1, .LCPI136_0
	str	r0, [sp, #20]
	add	r0, sp, #12
	str	r0, [sp, #16]
	add	r0, sp, #16
	mov	r2, sp
	bl	_ZN7wacc_rt3arm4libc6output5print17hd39d9ca2eaa3c5ecE
	cmp	r5, #0
	ldrne	r1, [sp, #8]
	movne	r2, #0
	strbne	r2, [r1]
	add	sp, sp, #24
	pop	{r5, pc}
	.p2align	2
.LCPI136_0:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.3
.Lfunc_end136:
	.size	_ZN7wacc_rt3arm4libc6output8snprintf17h277cc8c1d80169eaE, .Lfunc_end136-_ZN7wacc_rt3arm4libc6output8snprintf17h277cc8c1d80169eaE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6search5qsort17h8ee8414c836d5b06E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6search5qsort17h8ee8414c836d5b06E,%function
	.code	32
_ZN7wacc_rt3arm4libc6search5qsort17h8ee8414c836d5b06E:
	.fnstart
	.save	{r4, r5, r6, r7, r8, r9, r10, r11, lr}
	push	{r4, r5, r6, r7, r8, r9, r10, r11, lr}
	.pad	#12
	sub	sp, sp, #12
	mov	r5, r0
	mov	r0, sp
	ldr	r9, .LCPI137_0
	mov	r8, r1
	stmib	sp, {r0, r2}
	umull	r0, r1, r1, r2
	cmp	r1, #0
	mvnne	r0, #0
	mov	r6, r2
	str	r3, [sp]
	ldr	r4, [r9]
	bl	_ZN7wacc_rt3arm4libc6stdlib6malloc17h207d73127ddb69adE
	cmp	r0, #0
	beq	.LBB137_7
	mov	r7, r0
	add	r0, sp, #4
	mov	r1, r5
	mov	r2, r8
	mov	r3, r7
	bl	_ZN7wacc_rt4libc4sort15Sorter$LT$F$GT$10merge_sort17he63716d84c17d0a9E
	sub	r0, r7, #4
	and	r1, r0, #7
	cmp	r1, #4
	bne	.LBB137_6
	ldr	r1, .LCPI137_1
	ldr	r3, [r1]
	cmp	r3, r0
	ldrls	r6, [r1, #4]
	cmpls	r0, r6
	bhs	.LBB137_6
	ldr	r5, [r0]
	eor	r2, r5, #1
	cmp	r2, #16
	blt	.LBB137_6
	ands	r4, r2, #7
	bne	.LBB137_6
	add	r4, r0, r2
	sub	r4, r4, #8
	cmp	r3, r4
	cmpls	r4, r6
	blo	.LBB137_16
.LBB137_6:
	ldr	r0, .LCPI137_2
	mov	r1, #87
	bl	_ZN7wacc_rt3arm7process5abort17h3e9a2a4704f393daE
.LBB137_7:
	cmp	r8, #2
	str	r4, [r9]
	blo	.LBB137_20
	rsb	r11, r6, #0
	mov	r9, #1
	mov	r10, r5
	b	.LBB137_10
.LBB137_9:
	add	r10, r10, r6
	cmp	r9, r8
	beq	.LBB137_20
.LBB137_10:
	mov	r4, r9
	add	r9, r9, #1
	mov	r7, r10
	b	.LBB137_12
.LBB137_11:
	add	r7, r7, r11
	cmp	r4, #0
	beq	.LBB137_9
.LBB137_12:
	sub	r4, r4, #1
	ldr	r2, [sp]
	mla	r0, r4, r6, r5
	add	r1, r0, r6
	blx	r2
	cmp	r0, #1
	blt	.LBB137_9
	cmp	r6, #0
	beq	.LBB137_11
	add	r0, r7, r6
	mov	r1, #0
.LBB137_15:
	ldrb	r2, [r7, r1]
	ldrb	r3, [r0, r1]
	strb	r2, [r0, r1]
	strb	r3, [r7, r1]
	add	r1, r1, #1
	cmp	r6, r1
	bne	.LBB137_15
	b	.LBB137_11
.LBB137_16:
	lsr	r3, r5, #3
	cmp	r5, #256
	blo	.LBB137_19
	sub	r6, r3, #1
	clz	r3, r3
	rsb	r5, r3, #29
	lsl	r3, r3, #2
	rsb	r3, r3, r6, lsr r5
	cmn	r3, #8
	bge	.LBB137_6
	add	r3, r3, #133
.LBB137_19:
	add	r1, r1, r3, lsl #2
	sub	r12, r7, #4
	ldr	r3, [r1, #12]
	mvn	r6, r0
	eor	r3, r3, r0, lsr #12
	stm	r12, {r2, r3, r6}
	str	r0, [r1, #12]
.LBB137_20:
	add	sp, sp, #12
	pop	{r4, r5, r6, r7, r8, r9, r10, r11, pc}
	.p2align	2
.LCPI137_0:
	.long	_ZN7wacc_rt3arm4libc5errno5ERRNO17h5c8a5b26d017f5f8E
.LCPI137_1:
	.long	_ZN7wacc_rt3arm4libc6stdlib6CHUNKS17hb750b248bda10d10E
.LCPI137_2:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.10
.Lfunc_end137:
	.size	_ZN7wacc_rt3arm4libc6search5qsort17h8ee8414c836d5b06E, .Lfunc_end137-_ZN7wacc_rt3arm4libc6search5qsort17h8ee8414c836d5b06E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6search7bsearch17hdf28c3de3e7acca5E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6search7bsearch17hdf28c3de3e7acca5E,%function
	.code	32
_ZN7wacc_rt3arm4libc6search7bsearch17hdf28c3de3e7acca5E:
	.fnstart
	.save	{r4, r5, r6, r7, r8, r9, r10, r11, lr}
	push	{r4, r5, r6, r7, r8, r9, r10, r11, lr}
	.pad	#4
	sub	sp, sp, #4
	cmp	r2, #0
	beq	.LBB138_7
	ldr	r9, [sp, #40]
	mov	r8, r3
	mov	r6, r2
	mov	r10, r1
	mov	r11, r0
	mov	r5, #0
	b	.LBB138_4
.LBB138_2:
	mov	r6, r7
.LBB138_3:
	cmp	r5, r6
	bhs	.LBB138_7
.LBB138_4:
	eor	r0, r6, r5
	and	r1, r6, r5
	add	r7, r1, r0, lsr #1
	mov	r0, r11
	mla	r4, r8, r7, r10
	mov	r1, r4
	blx	r9
	cmp	r0, #0
	bmi	.LBB138_2
	beq	.LBB138_8
	add	r5, r7, #1
	b	.LBB138_3
.LBB138_7:
	mov	r4, #0
.LBB138_8:
	mov	r0, r4
	add	sp, sp, #4
	pop	{r4, r5, r6, r7, r8, r9, r10, r11, pc}
.Lfunc_end138:
	.size	_ZN7wacc_rt3arm4libc6search7bsearch17hdf28c3de3e7acca5E, .Lfunc_end138-_ZN7wacc_rt3arm4libc6search7bsearch17hdf28c3de3e7acca5E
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
.Lfunc_end139:
	.size	_ZN7wacc_rt3arm4libc6stdlib3abs17hb37dd26227da01cfE, .Lfunc_end139-_ZN7wacc_rt3arm4libc6stdlib3abs17hb37dd26227da01cfE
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
	beq	.LBB140_11
	sub	r1, r0, #4
	and	r2, r1, #7
	cmp	r2, #4
	bne	.LBB140_6
	ldr	r12, .LCPI140_0
	ldr	lr, [r12]
	cmp	lr, r1
	ldrls	r2, [r12, #4]
	cmpls	r1, r2
	bhs	.LBB140_6
	ldr	r4, [r1]
	eor	r3, r4, #1
	cmp	r3, #16
	blt	.LBB140_6
	ands	r5, r3, #7
	bne	.LBB140_6
	add	r5, r1, r3
	sub	r5, r5, #8
	cmp	lr, r5
	cmpls	r5, r2
	blo	.LBB140_7
.LBB140_6:
	ldr	r0, .LCPI140_1
	mov	r1, #87
	bl	_ZN7wacc_rt3arm7process5abort17h3e9a2a4704f393daE
.LBB140_7:
	lsr	r2, r4, #3
	cmp	r4, #256
	blo	.LBB140_10
	sub	r5, r2, #1
	clz	r2, r2
	rsb	r4, r2, #29
	lsl	r2, r2, #2
	rsb	r2, r2, r5, lsr r4
	cmn	r2, #9
	bgt	.LBB140_6
	add	r2, r2, #133
.LBB140_10:
	add	r2, r12, r2, lsl #2
	mvn	r4, r1
	ldr	r5, [r2, #12]
	str	r4, [r0, #4]
	eor	r5, r5, r1, lsr #12
	stmda	r0, {r3, r5}
	str	r1, [r2, #12]
.LBB140_11:
	pop	{r4, r5, r11, pc}
	.p2align	2
.LCPI140_0:
	.long	_ZN7wacc_rt3arm4libc6stdlib6CHUNKS17hb750b248bda10d10E
.LCPI140_1:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.10
.Lfunc_end140:
	.size	_ZN7wacc_rt3arm4libc6stdlib4free17hed2afc3751d46bf7E, .Lfunc_end140-_ZN7wacc_rt3arm4libc6stdlib4free17hed2afc3751d46bf7E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6stdlib4rand17hd6f6cfe2b8d49155E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6stdlib4rand17hd6f6cfe2b8d49155E,%function
	.code	32
_ZN7wacc_rt3arm4libc6stdlib4rand17hd6f6cfe2b8d49155E:
	.fnstart
	.save	{r4, r5, r6, lr}
	push	{r4, r5, r6, lr}
	ldr	r0, .LCPI141_0
	ldrb	r1, [r0, #128]
	cmp	r1, #0
	beq	.LBB141_2
	ldr	r3, [r0]
	b	.LBB141_7
.LBB141_2:
	ldr	r12, .LCPI141_1
	ldr	lr, .LCPI141_2
	ldr	r4, .LCPI141_3
	mov	r2, #167
	mov	r3, #1
	mov	r1, #4
	orr	r2, r2, #16640
.LBB141_3:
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
	bne	.LBB141_3
	mov	r1, #1
	strb	r1, [r0, #128]
	mov	r1, #54
	mov	r2, #3
	orr	r1, r1, #256
	str	r2, [r0]
.LBB141_5:
	cmp	r2, #31
	bhs	.LBB141_9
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
	bne	.LBB141_5
.LBB141_7:
	cmp	r3, #31
	bhs	.LBB141_9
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
.LBB141_9:
	.inst	0xe7ffdefe
	.p2align	2
.LCPI141_0:
	.long	_ZN7wacc_rt3arm4libc6stdlib6RANDOM17hc5aae1687709e1c2E
.LCPI141_1:
	.long	2202930015
.LCPI141_2:
	.long	127773
.LCPI141_3:
	.long	4294964460
.Lfunc_end141:
	.size	_ZN7wacc_rt3arm4libc6stdlib4rand17hd6f6cfe2b8d49155E, .Lfunc_end141-_ZN7wacc_rt3arm4libc6stdlib4rand17hd6f6cfe2b8d49155E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6stdlib5llabs17h6301ac0cf885e6deE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6stdlib5llabs17h6301ac0cf885e6deE,%function
	.code	32
_ZN7wacc_rt3arm4libc6stdlib5llabs17h6301ac0cf885e6deE:
	.fnstart
	eor	r0, r0, r1, asr #31
	subs	r0, r0, r1, asr #31
	eor	r2, r1, r1, asr #31
	sbc	r1, r2, r1, asr #31
	bx	lr
.Lfunc_end142:
	.size	_ZN7wacc_rt3arm4libc6stdlib5llabs17h6301ac0cf885e6deE, .Lfunc_end142-_ZN7wacc_rt3arm4libc6stdlib5llabs17h6301ac0cf885e6deE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6stdlib5srand17h643589c8aa6721d0E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6stdlib5srand17h643589c8aa6721d0E,%function
	.code	32
_ZN7wacc_rt3arm4libc6stdlib5srand17h643589c8aa6721d0E:
	.fnstart
	.save	{r4, r5, r6, lr}
	push	{r4, r5, r6, lr}
	ldr	r1, .LCPI143_0
	ldr	r12, .LCPI143_1
	ldr	lr, .LCPI143_2
	ldr	r4, .LCPI143_3
	cmp	r0, #1
	mov	r3, #167
	movls	r0, #1
	mov	r2, #4
	orr	r3, r3, #16640
.LBB143_1:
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
	bne	.LBB143_1
	mov	r0, #1
	strb	r0, [r1, #128]
	mov	r0, #54
	mov	r2, #3
	orr	r0, r0, #256
	str	r2, [r1]
.LBB143_3:
	cmp	r2, #31
	bhs	.LBB143_6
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
	bne	.LBB143_3
	pop	{r4, r5, r6, pc}
.LBB143_6:
	.inst	0xe7ffdefe
	.p2align	2
.LCPI143_0:
	.long	_ZN7wacc_rt3arm4libc6stdlib6RANDOM17hc5aae1687709e1c2E
.LCPI143_1:
	.long	2202930015
.LCPI143_2:
	.long	127773
.LCPI143_3:
	.long	4294964460
.Lfunc_end143:
	.size	_ZN7wacc_rt3arm4libc6stdlib5srand17h643589c8aa6721d0E, .Lfunc_end143-_ZN7wacc_rt3arm4libc6stdlib5srand17h643589c8aa6721d0E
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
	ldr	r3, .LCPI144_0
	sub	r1, r0, #4
	ldr	r2, [r3]
	cmp	r2, r1
	ldrls	r12, [r3, #4]
	cmpls	r1, r12
	blo	.LBB144_2
.LBB144_1:
	pop	{r11, pc}
.LBB144_2:
	and	r3, r1, #7
	cmp	r3, #4
	bne	.LBB144_1
	ldr	r3, [r1]
	eor	lr, r3, #1
	cmp	lr, #16
	blt	.LBB144_1
	ands	r3, lr, #7
	bne	.LBB144_1
	add	r1, r1, lr
	sub	r1, r1, #8
	cmp	r2, r1
	cmpls	r1, r12
	bhs	.LBB144_1
	sub	r2, lr, #4
	mov	r1, #0
	bl	_ZN7wacc_rt3arm4libc6memory6memset17h78436290356f8626E
	pop	{r11, pc}
	.p2align	2
.LCPI144_0:
	.long	_ZN7wacc_rt3arm4libc6stdlib6CHUNKS17hb750b248bda10d10E
.Lfunc_end144:
	.size	_ZN7wacc_rt3arm4libc6stdlib6calloc17h18baf26cdd995e8fE, .Lfunc_end144-_ZN7wacc_rt3arm4libc6stdlib6calloc17h18baf26cdd995e8fE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6stdlib6malloc17h207d73127ddb69adE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6stdlib6malloc17h207d73127ddb69adE,%function
	.code	32
_ZN7wacc_rt3arm4libc6stdlib6malloc17h207d73127ddb69adE:
	.fnstart
	.save	{r4, r5, r6, lr}
	push	{r4, r5, r6, lr}
	cmn	r0, #-2147483643
	bhi	.LBB145_14
	cmp	r0, #12
	mov	r1, r0
	movls	r1, #12
	add	r2, r1, #11
	lsr	r1, r2, #3
	cmp	r0, #244
	bhi	.LBB145_3
	and	r4, r2, #504
	b	.LBB145_5
.LBB145_3:
	sub	r0, r1, #1
	clz	r1, r1
	rsb	r2, r1, #29
	lsl	r1, r1, #2
	rsb	r1, r1, r0, lsr r2
	cmn	r1, #9
	bgt	.LBB145_14
	mov	r3, #1
	add	r0, r3, r0, lsr r2
	lsl	r0, r0, r2
	lsl	r4, r0, #3
	add	r1, r1, #133
.LBB145_5:
	ldr	r5, .LCPI145_0
	add	r2, r5, r1, lsl #2
	ldr	r6, [r5]
	ldr	r0, [r2, #12]
	ldr	r1, [r5, #4]
	cmp	r6, r0
	cmpls	r0, r1
	blo	.LBB145_10
.LBB145_6:
	ldr	r0, [r5, #8]
	sub	r0, r0, r1
	cmp	r0, r4
	blo	.LBB145_12
.LBB145_7:
	add	r0, r1, r4
	cmp	r1, #0
	str	r0, [r5, #4]
	beq	.LBB145_14
.LBB145_8:
	orr	r0, r4, #1
	str	r0, [r1], #4
	cmp	r1, #0
	beq	.LBB145_14
	mov	r0, r1
	pop	{r4, r5, r6, pc}
.LBB145_10:
	and	r3, r0, #7
	cmp	r3, #4
	ldreq	r3, [r0]
	cmpeq	r3, r4
	bne	.LBB145_6
	ldr	r1, [r0, #4]
	eor	r1, r1, r0, lsr #12
	str	r1, [r2, #12]
	mov	r1, #0
	str	r1, [r0, #8]
	mov	r1, r0
	b	.LBB145_8
.LBB145_12:
	mov	r0, r4
	bl	_ZN7wacc_rt5arena14Arena$LT$_$GT$4grow17h5377bc875b74b031E
	cmp	r0, #0
	beq	.LBB145_14
	ldr	r1, [r5, #4]
	b	.LBB145_7
.LBB145_14:
	ldr	r0, .LCPI145_1
	mov	r1, #12
	str	r1, [r0]
	mov	r1, #0
	mov	r0, r1
	pop	{r4, r5, r6, pc}
	.p2align	2
.LCPI145_0:
	.long	_ZN7wacc_rt3arm4libc6stdlib6CHUNKS17hb750b248bda10d10E
.LCPI145_1:
	.long	_ZN7wacc_rt3arm4libc5errno5ERRNO17h5c8a5b26d017f5f8E
.Lfunc_end145:
	.size	_ZN7wacc_rt3arm4libc6stdlib6malloc17h207d73127ddb69adE, .Lfunc_end145-_ZN7wacc_rt3arm4libc6stdlib6malloc17h207d73127ddb69adE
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
	beq	.LBB146_7
	sub	r6, r0, #4
	and	r2, r6, #7
	cmp	r2, #4
	bne	.LBB146_6
	ldr	r8, .LCPI146_0
	ldr	r5, [r8]
	cmp	r5, r6
	ldrls	r4, [r8, #4]
	cmpls	r6, r4
	bhs	.LBB146_6
	ldr	r3, [r6]
	eor	r2, r3, #1
	cmp	r2, #16
	blt	.LBB146_6
	ands	r7, r2, #7
	bne	.LBB146_6
	add	r7, r6, r2
	sub	r7, r7, #8
	cmp	r5, r7
	cmpls	r7, r4
	blo	.LBB146_8
.LBB146_6:
	ldr	r0, .LCPI146_1
	mov	r1, #56
	bl	_ZN7wacc_rt3arm7process5abort17h3e9a2a4704f393daE
.LBB146_7:
	mov	r0, r1
	pop	{r4, r5, r6, r7, r8, lr}
	b	_ZN7wacc_rt3arm4libc6stdlib6malloc17h207d73127ddb69adE
.LBB146_8:
	cmp	r1, #0
	beq	.LBB146_16
	sub	r5, r2, #4
	cmp	r1, r5
	popls	{r4, r5, r6, r7, r8, pc}
.LBB146_10:
	mov	r4, r0
	mov	r0, r1
	bl	_ZN7wacc_rt3arm4libc6stdlib6malloc17h207d73127ddb69adE
	cmp	r0, #0
	beq	.LBB146_20
	mov	r1, r4
	mov	r2, r5
	bl	_ZN7wacc_rt3arm4libc6memory6memcpy17h68129ec025334d87E
	ldr	r2, [r8]
	cmp	r2, r6
	ldrls	r3, [r8, #4]
	cmpls	r6, r3
	bhs	.LBB146_15
	ldr	r5, [r6]
	eor	r1, r5, #1
	cmp	r1, #16
	blt	.LBB146_15
	ands	r7, r1, #7
	bne	.LBB146_15
	add	r7, r6, r1
	sub	r7, r7, #8
	cmp	r2, r7
	cmpls	r7, r3
	blo	.LBB146_21
.LBB146_15:
	ldr	r0, .LCPI146_2
	mov	r1, #87
	bl	_ZN7wacc_rt3arm7process5abort17h3e9a2a4704f393daE
.LBB146_16:
	lsr	r1, r3, #3
	cmp	r3, #256
	blo	.LBB146_19
	sub	r3, r1, #1
	clz	r1, r1
	rsb	r7, r1, #29
	lsl	r1, r1, #2
	rsb	r1, r1, r3, lsr r7
	cmn	r1, #8
	bge	.LBB146_15
	add	r1, r1, #133
.LBB146_19:
	add	r1, r8, r1, lsl #2
	sub	r0, r0, #4
	ldr	r3, [r1, #12]
	mvn	r7, r6
	eor	r3, r3, r6, lsr #12
	stm	r0, {r2, r3, r7}
	mov	r0, #0
	str	r6, [r1, #12]
	pop	{r4, r5, r6, r7, r8, pc}
.LBB146_20:
	mov	r0, #0
	pop	{r4, r5, r6, r7, r8, pc}
.LBB146_21:
	lsr	r2, r5, #3
	cmp	r5, #256
	blo	.LBB146_24
	sub	r3, r2, #1
	clz	r2, r2
	rsb	r7, r2, #29
	lsl	r2, r2, #2
	rsb	r2, r2, r3, lsr r7
	cmn	r2, #8
	bge	.LBB146_15
	add	r2, r2, #133
.LBB146_24:
	add	r2, r8, r2, lsl #2
	sub	r12, r4, #4
	ldr	r3, [r2, #12]
	mvn	r7, r6
	eor	r3, r3, r6, lsr #12
	stm	r12, {r1, r3, r7}
	str	r6, [r2, #12]
	pop	{r4, r5, r6, r7, r8, pc}
	.p2align	2
.LCPI146_0:
	.long	_ZN7wacc_rt3arm4libc6stdlib6CHUNKS17hb750b248bda10d10E
.LCPI146_1:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.11
.LCPI146_2:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.10
.Lfunc_end146:
	.size	_ZN7wacc_rt3arm4libc6stdlib7realloc17hdf4e003c43185d9bE, .Lfunc_end146-_ZN7wacc_rt3arm4libc6stdlib7realloc17hdf4e003c43185d9bE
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
.LBB147_1:
	ldrb	r2, [r1, r4]
	cmp	r2, #0
	beq	.LBB147_4
	add	r4, r4, #1
	cmn	r4, #1
	bne	.LBB147_1
	mvn	r4, #0
.LBB147_4:
	mov	r2, r4
	bl	_ZN7wacc_rt3arm4libc6memory6memcpy17h68129ec025334d87E
	mov	r1, #0
	strb	r1, [r0, r4]!
	pop	{r4, pc}
.Lfunc_end147:
	.size	_ZN7wacc_rt3arm4libc6string6stpcpy17hcc68e6e1651ff3f1E, .Lfunc_end147-_ZN7wacc_rt3arm4libc6string6stpcpy17hcc68e6e1651ff3f1E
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
.LBB148_1:
	ldrb	r3, [r6, r2]
	cmp	r3, #0
	beq	.LBB148_4
	add	r2, r2, #1
	cmn	r2, #1
	bne	.LBB148_1
	mvn	r2, #0
.LBB148_4:
	mov	r4, #0
.LBB148_5:
	ldrb	r3, [r1, r4]
	cmp	r3, #0
	beq	.LBB148_8
	add	r4, r4, #1
	cmn	r4, #1
	bne	.LBB148_5
	mvn	r4, #0
.LBB148_8:
	add	r5, r6, r2
	mov	r0, r5
	mov	r2, r4
	bl	_ZN7wacc_rt3arm4libc6memory6memcpy17h68129ec025334d87E
	mov	r0, #0
	strb	r0, [r5, r4]
	mov	r0, r6
	pop	{r4, r5, r6, pc}
.Lfunc_end148:
	.size	_ZN7wacc_rt3arm4libc6string6strcat17hbc15a5684cf9051dE, .Lfunc_end148-_ZN7wacc_rt3arm4libc6string6strcat17hbc15a5684cf9051dE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6string6strchr17h0b23b083263d72b3E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6string6strchr17h0b23b083263d72b3E,%function
	.code	32
_ZN7wacc_rt3arm4libc6string6strchr17h0b23b083263d72b3E:
	.fnstart
	ldrb	r2, [r0]
	uxtb	r1, r1
.LBB149_1:
	cmp	r2, r1
	bxeq	lr
.LBB149_2:
	cmp	r2, #0
	beq	.LBB149_4
	ldrb	r2, [r0, #1]!
	b	.LBB149_1
.LBB149_4:
	mov	r0, #0
	bx	lr
.Lfunc_end149:
	.size	_ZN7wacc_rt3arm4libc6string6strchr17h0b23b083263d72b3E, .Lfunc_end149-_ZN7wacc_rt3arm4libc6string6strchr17h0b23b083263d72b3E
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
.LBB150_1:
	subs	r2, r4, #1
	beq	.LBB150_5
	ldrb	r3, [r12, -r4]
	ldrb	lr, [r1, -r4]
	cmp	r3, #0
	beq	.LBB150_4
	mov	r4, r2
	cmp	r3, lr
	beq	.LBB150_1
.LBB150_4:
	sub	r0, r3, lr
.LBB150_5:
	pop	{r4, pc}
.Lfunc_end150:
	.size	_ZN7wacc_rt3arm4libc6string6strcmp17hd8f603a18e529a46E, .Lfunc_end150-_ZN7wacc_rt3arm4libc6string6strcmp17hd8f603a18e529a46E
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
.LBB151_1:
	ldrb	r2, [r1, r4]
	cmp	r2, #0
	beq	.LBB151_4
	add	r4, r4, #1
	cmn	r4, #1
	bne	.LBB151_1
	mvn	r4, #0
.LBB151_4:
	mov	r2, r4
	bl	_ZN7wacc_rt3arm4libc6memory6memcpy17h68129ec025334d87E
	mov	r1, #0
	strb	r1, [r0, r4]
	pop	{r4, pc}
.Lfunc_end151:
	.size	_ZN7wacc_rt3arm4libc6string6strcpy17h0cc8bbae3f7a6424E, .Lfunc_end151-_ZN7wacc_rt3arm4libc6string6strcpy17h0cc8bbae3f7a6424E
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
.LBB152_1:
	ldrb	r0, [r5, r4]
	cmp	r0, #0
	beq	.LBB152_4
	add	r4, r4, #1
	cmn	r4, #1
	bne	.LBB152_1
	mvn	r4, #0
.LBB152_4:
	add	r0, r4, #1
	bl	malloc
	cmp	r0, #0
	beq	.LBB152_6
	mov	r1, r5
	mov	r2, r4
	bl	_ZN7wacc_rt3arm4libc6memory6memcpy17h68129ec025334d87E
	mov	r1, #0
	strb	r1, [r0, r4]
.LBB152_6:
	pop	{r4, r5, r11, pc}
.Lfunc_end152:
	.size	_ZN7wacc_rt3arm4libc6string6strdup17h3361288ab214de14E, .Lfunc_end152-_ZN7wacc_rt3arm4libc6string6strdup17h3361288ab214de14E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6string6strlen17h6ed98842dafb1dabE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6string6strlen17h6ed98842dafb1dabE,%function
	.code	32
_ZN7wacc_rt3arm4libc6string6strlen17h6ed98842dafb1dabE:
	.fnstart
	mov	r1, r0
	mov	r0, #0
.LBB153_1:
	ldrb	r2, [r1, r0]
	cmp	r2, #0
	bxeq	lr
.LBB153_2:
	add	r0, r0, #1
	cmn	r0, #1
	bne	.LBB153_1
	mvn	r0, #0
	bx	lr
.Lfunc_end153:
	.size	_ZN7wacc_rt3arm4libc6string6strlen17h6ed98842dafb1dabE, .Lfunc_end153-_ZN7wacc_rt3arm4libc6string6strlen17h6ed98842dafb1dabE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6string6strspn17h284d71e5834c3e27E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6string6strspn17h284d71e5834c3e27E,%function
	.code	32
_ZN7wacc_rt3arm4libc6string6strspn17h284d71e5834c3e27E:
	.fnstart
	mov	r3, #0
.LBB154_1:
	ldrb	r2, [r1, r3]
	cmp	r2, #0
	beq	.LBB154_4
	add	r3, r3, #1
	cmn	r3, #1
	bne	.LBB154_1
	mvn	r3, #0
.LBB154_4:
	ldrb	r2, [r0]
	cmp	r2, #0
	moveq	r0, #0
	bxeq	lr
.LBB154_5:
	.save	{r4, r5, r6, lr}
	push	{r4, r5, r6, lr}
	mov	r12, #0
	mov	lr, #1
.LBB154_6:
	mov	r4, r3
	mov	r5, r1
.LBB154_7:
	cmp	r4, #0
	beq	.LBB154_10
	ldrb	r6, [r5], #1
	sub	r4, r4, #1
	cmp	r6, r2
	bne	.LBB154_7
	ldrb	r2, [r0, lr]
	add	lr, lr, #1
	add	r12, r12, #1
	cmp	r2, #0
	bne	.LBB154_6
.LBB154_10:
	pop	{r4, r5, r6, lr}
	mov	r0, r12
	bx	lr
.Lfunc_end154:
	.size	_ZN7wacc_rt3arm4libc6string6strspn17h284d71e5834c3e27E, .Lfunc_end154-_ZN7wacc_rt3arm4libc6string6strspn17h284d71e5834c3e27E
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
.LBB155_1:
	ldrb	r2, [r1, r12]
	cmp	r2, #0
	beq	.LBB155_4
	add	r12, r12, #1
	cmn	r12, #1
	bne	.LBB155_1
	mvn	r12, #0
.LBB155_4:
	mov	r3, #0
.LBB155_5:
	cmp	r12, r3
	beq	.LBB155_12
	ldrb	r2, [r0, r3]
	ldrb	lr, [r1, r3]
	cmp	r2, #0
	beq	.LBB155_8
	add	r3, r3, #1
	cmp	r2, lr
	beq	.LBB155_5
.LBB155_8:
	cmp	r2, lr
	beq	.LBB155_12
	ldrb	r2, [r0]
	cmp	r2, #0
	beq	.LBB155_11
	add	r0, r0, #1
	b	.LBB155_4
.LBB155_11:
	mov	r0, #0
.LBB155_12:
	pop	{r11, pc}
.Lfunc_end155:
	.size	_ZN7wacc_rt3arm4libc6string6strstr17h7ce81a519fe78653E, .Lfunc_end155-_ZN7wacc_rt3arm4libc6string6strstr17h7ce81a519fe78653E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6string6strtok17h18ffe2027d2c7ab3E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6string6strtok17h18ffe2027d2c7ab3E,%function
	.code	32
_ZN7wacc_rt3arm4libc6string6strtok17h18ffe2027d2c7ab3E:
	.fnstart
	.save	{r4, r5, r6, r7, r8, lr}
	push	{r4, r5, r6, r7, r8, lr}
	ldr	r12, .LCPI156_0
	cmp	r0, #0
	ldr	lr, [r12]
	movne	lr, r0
	mov	r0, #0
.LBB156_1:
	ldrb	r2, [r1, r0]
	cmp	r2, #0
	beq	.LBB156_4
	add	r0, r0, #1
	cmn	r0, #1
	bne	.LBB156_1
	mvn	r0, #0
.LBB156_4:
	ldrb	r4, [lr]
	mov	r7, #0
	mov	r2, #0
	cmp	r4, #0
	beq	.LBB156_10
	mov	r8, #1
.LBB156_6:
	mov	r6, r0
	mov	r3, r1
.LBB156_7:
	cmp	r6, #0
	beq	.LBB156_10
	ldrb	r5, [r3], #1
	sub	r6, r6, #1
	cmp	r5, r4
	bne	.LBB156_7
	ldrb	r4, [lr, r8]
	add	r8, r8, #1
	add	r2, r2, #1
	cmp	r4, #0
	bne	.LBB156_6
.LBB156_10:
	add	r0, lr, r2
.LBB156_11:
	ldrb	r2, [r1, r7]
	cmp	r2, #0
	beq	.LBB156_14
	add	r7, r7, #1
	cmn	r7, #1
	bne	.LBB156_11
	mvn	r7, #0
.LBB156_14:
	ldrb	r4, [r0]
	mov	r2, #0
	cmp	r4, #0
	beq	.LBB156_20
	mov	lr, #1
.LBB156_16:
	mov	r3, r7
	mov	r6, r1
.LBB156_17:
	cmp	r3, #0
	beq	.LBB156_19
	ldrb	r5, [r6], #1
	sub	r3, r3, #1
	cmp	r5, r4
	bne	.LBB156_17
	b	.LBB156_20
.LBB156_19:
	ldrb	r4, [r0, lr]
	add	lr, lr, #1
	add	r2, r2, #1
	cmp	r4, #0
	bne	.LBB156_16
.LBB156_20:
	add	r1, r0, r2
	str	r1, [r12]
	ldrb	r3, [r0, r2]
	cmp	r3, #0
	movne	r3, #0
	strbne	r3, [r1], #1
	strne	r1, [r12]
	cmp	r2, #0
	moveq	r0, r2
	pop	{r4, r5, r6, r7, r8, pc}
	.p2align	2
.LCPI156_0:
	.long	_ZN7wacc_rt3arm4libc6string7UNSPLIT17hebe7dd28ccec2e27E.0
.Lfunc_end156:
	.size	_ZN7wacc_rt3arm4libc6string6strtok17h18ffe2027d2c7ab3E, .Lfunc_end156-_ZN7wacc_rt3arm4libc6string6strtok17h18ffe2027d2c7ab3E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6string7strcspn17hc111cf490fba113fE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6string7strcspn17hc111cf490fba113fE,%function
	.code	32
_ZN7wacc_rt3arm4libc6string7strcspn17hc111cf490fba113fE:
	.fnstart
	mov	r3, #0
.LBB157_1:
	ldrb	r2, [r1, r3]
	cmp	r2, #0
	beq	.LBB157_4
	add	r3, r3, #1
	cmn	r3, #1
	bne	.LBB157_1
	mvn	r3, #0
.LBB157_4:
	ldrb	r2, [r0]
	cmp	r2, #0
	moveq	r0, #0
	bxeq	lr
.LBB157_5:
	.save	{r4, r5, r6, lr}
	push	{r4, r5, r6, lr}
	mov	r12, #0
	mov	lr, #1
.LBB157_6:
	mov	r4, r3
	mov	r5, r1
.LBB157_7:
	cmp	r4, #0
	beq	.LBB157_9
	ldrb	r6, [r5], #1
	sub	r4, r4, #1
	cmp	r6, r2
	bne	.LBB157_7
	b	.LBB157_10
.LBB157_9:
	ldrb	r2, [r0, lr]
	add	lr, lr, #1
	add	r12, r12, #1
	cmp	r2, #0
	bne	.LBB157_6
.LBB157_10:
	pop	{r4, r5, r6, lr}
	mov	r0, r12
	bx	lr
.Lfunc_end157:
	.size	_ZN7wacc_rt3arm4libc6string7strcspn17hc111cf490fba113fE, .Lfunc_end157-_ZN7wacc_rt3arm4libc6string7strcspn17hc111cf490fba113fE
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
.LBB158_1:
	ldrb	r7, [r0, r3]
	cmp	r7, #0
	beq	.LBB158_4
	add	r3, r3, #1
	cmn	r3, #1
	bne	.LBB158_1
	mvn	r3, #0
.LBB158_4:
	mov	r7, #0
	mov	r4, #0
	cmp	r2, #0
	beq	.LBB158_8
.LBB158_5:
	ldrb	r6, [r1, r4]
	cmp	r6, #0
	beq	.LBB158_8
	add	r4, r4, #1
	cmp	r2, r4
	bne	.LBB158_5
	mov	r4, r2
.LBB158_8:
	add	r5, r0, r3
	mov	r6, r0
	mov	r0, r5
	mov	r2, r4
	bl	_ZN7wacc_rt3arm4libc6memory6memcpy17h68129ec025334d87E
	mov	r0, r6
	strb	r7, [r5, r4]
	pop	{r4, r5, r6, r7, r11, pc}
.Lfunc_end158:
	.size	_ZN7wacc_rt3arm4libc6string7strncat17hb08277e594b7295dE, .Lfunc_end158-_ZN7wacc_rt3arm4libc6string7strncat17hb08277e594b7295dE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6string7strncmp17h0c3bc16629c51a63E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6string7strncmp17h0c3bc16629c51a63E,%function
	.code	32
_ZN7wacc_rt3arm4libc6string7strncmp17h0c3bc16629c51a63E:
	.fnstart
.LBB159_1:
	cmp	r2, #0
	moveq	r0, #0
	bxeq	lr
.LBB159_2:
	ldrb	r3, [r0], #1
	ldrb	r12, [r1], #1
	cmp	r3, #0
	beq	.LBB159_4
	sub	r2, r2, #1
	cmp	r3, r12
	beq	.LBB159_1
.LBB159_4:
	sub	r0, r3, r12
	bx	lr
.Lfunc_end159:
	.size	_ZN7wacc_rt3arm4libc6string7strncmp17h0c3bc16629c51a63E, .Lfunc_end159-_ZN7wacc_rt3arm4libc6string7strncmp17h0c3bc16629c51a63E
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
	beq	.LBB160_4
.LBB160_1:
	ldrb	r1, [r4, r5]
	cmp	r1, #0
	beq	.LBB160_4
	add	r5, r5, #1
	cmp	r2, r5
	bne	.LBB160_1
	mov	r5, r2
.LBB160_4:
	add	r0, r6, r5
	sub	r2, r2, r5
	mov	r1, #0
	bl	_ZN7wacc_rt3arm4libc6memory6memset17h78436290356f8626E
	mov	r0, r6
	mov	r1, r4
	mov	r2, r5
	pop	{r4, r5, r6, lr}
	b	_ZN7wacc_rt3arm4libc6memory6memcpy17h68129ec025334d87E
.Lfunc_end160:
	.size	_ZN7wacc_rt3arm4libc6string7strncpy17h3c1f6d8ef5fb3fd6E, .Lfunc_end160-_ZN7wacc_rt3arm4libc6string7strncpy17h3c1f6d8ef5fb3fd6E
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
	beq	.LBB161_4
.LBB161_1:
	ldrb	r0, [r4, r5]
	cmp	r0, #0
	beq	.LBB161_4
	add	r5, r5, #1
	cmp	r1, r5
	bne	.LBB161_1
	mov	r5, r1
.LBB161_4:
	add	r0, r5, #1
	bl	malloc
	cmp	r0, #0
	beq	.LBB161_6
	mov	r1, r4
	mov	r2, r5
	bl	_ZN7wacc_rt3arm4libc6memory6memcpy17h68129ec025334d87E
	mov	r1, #0
	strb	r1, [r0, r5]
.LBB161_6:
	pop	{r4, r5, r11, pc}
.Lfunc_end161:
	.size	_ZN7wacc_rt3arm4libc6string7strndup17h1e25e03fd2ffd107E, .Lfunc_end161-_ZN7wacc_rt3arm4libc6string7strndup17h1e25e03fd2ffd107E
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
.LBB162_1:
	mov	r2, r0
	mov	r0, #0
.LBB162_2:
	ldrb	r3, [r2, r0]
	cmp	r3, #0
	bxeq	lr
.LBB162_3:
	add	r0, r0, #1
	cmp	r1, r0
	bne	.LBB162_2
	mov	r0, r1
	bx	lr
.Lfunc_end162:
	.size	_ZN7wacc_rt3arm4libc6string7strnlen17hc7c5d09a65d4ab91E, .Lfunc_end162-_ZN7wacc_rt3arm4libc6string7strnlen17hc7c5d09a65d4ab91E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6string7strrchr17h0e6b51228f219c9bE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6string7strrchr17h0e6b51228f219c9bE,%function
	.code	32
_ZN7wacc_rt3arm4libc6string7strrchr17h0e6b51228f219c9bE:
	.fnstart
	mov	r2, #0
.LBB163_1:
	ldrb	r3, [r0, r2]
	cmp	r3, #0
	beq	.LBB163_4
	add	r2, r2, #1
	cmn	r2, #1
	bne	.LBB163_1
	mvn	r2, #0
.LBB163_4:
	uxtb	r12, r1
.LBB163_5:
	cmp	r2, #0
	beq	.LBB163_7
	ldrb	r1, [r0, r2]
	mov	r3, r2
	sub	r2, r2, #1
	cmp	r1, r12
	addeq	r0, r0, r3
	bxeq	lr
	b	.LBB163_5
.LBB163_7:
	ldrb	r1, [r0]
	cmp	r1, r12
	movne	r0, #0
	bx	lr
.Lfunc_end163:
	.size	_ZN7wacc_rt3arm4libc6string7strrchr17h0e6b51228f219c9bE, .Lfunc_end163-_ZN7wacc_rt3arm4libc6string7strrchr17h0e6b51228f219c9bE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc6string8strtok_r17h23ea922f01ab59ecE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc6string8strtok_r17h23ea922f01ab59ecE,%function
	.code	32
_ZN7wacc_rt3arm4libc6string8strtok_r17h23ea922f01ab59ecE:
	.fnstart
	.save	{r4, r5, r6, r7, r8, lr}
	push	{r4, r5, r6, r7, r8, lr}
	cmp	r0, #0
	ldreq	r0, [r2]
	mov	r3, #0
.LBB164_1:
	ldrb	r7, [r1, r3]
	cmp	r7, #0
	beq	.LBB164_4
	add	r3, r3, #1
	cmn	r3, #1
	bne	.LBB164_1
	mvn	r3, #0
.LBB164_4:
	ldrb	r4, [r0]
	mov	r12, #0
	mov	lr, #0
	cmp	r4, #0
	beq	.LBB164_10
	mov	r8, #1
.LBB164_6:
	mov	r6, r3
	mov	r7, r1
.LBB164_7:
	cmp	r6, #0
	beq	.LBB164_10
	ldrb	r5, [r7], #1
	sub	r6, r6, #1
	cmp	r5, r4
	bne	.LBB164_7
	ldrb	r4, [r0, r8]
	add	r8, r8, #1
	add	lr, lr, #1
	cmp	r4, #0
	bne	.LBB164_6
.LBB164_10:
	add	r0, r0, lr
.LBB164_11:
	ldrb	r3, [r1, r12]
	cmp	r3, #0
	beq	.LBB164_14
	add	r12, r12, #1
	cmn	r12, #1
	bne	.LBB164_11
	mvn	r12, #0
.LBB164_14:
	ldrb	r4, [r0]
	mov	r3, #0
	cmp	r4, #0
	beq	.LBB164_20
	mov	lr, #1
.LBB164_16:
	mov	r6, r12
	mov	r7, r1
.LBB164_17:
	cmp	r6, #0
	beq	.LBB164_19
	ldrb	r5, [r7], #1
	sub	r6, r6, #1
	cmp	r5, r4
	bne	.LBB164_17
	b	.LBB164_20
.LBB164_19:
	ldrb	r4, [r0, lr]
	add	lr, lr, #1
	add	r3, r3, #1
	cmp	r4, #0
	bne	.LBB164_16
.LBB164_20:
	add	r1, r0, r3
	str	r1, [r2]
	ldrb	r7, [r0, r3]
	cmp	r7, #0
	movne	r7, #0
	strbne	r7, [r1], #1
	strne	r1, [r2]
	cmp	r3, #0
	moveq	r0, r3
	pop	{r4, r5, r6, r7, r8, pc}
.Lfunc_end164:
	.size	_ZN7wacc_rt3arm4libc6string8strtok_r17h23ea922f01ab59ecE, .Lfunc_end164-_ZN7wacc_rt3arm4libc6string8strtok_r17h23ea922f01ab59ecE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc7numbers1_3c2317h0febdfca41e8296cE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc7numbers1_3c2317h0febdfca41e8296cE,%function
	.code	32
_ZN7wacc_rt3arm4libc7numbers1_3c2317h0febdfca41e8296cE:
	.fnstart
	.save	{r4, lr}
	push	{r4, lr}
	.pad	#32
	sub	sp, sp, #32
	mov	r3, r2
	mov	r2, r1
	mov	r1, r0
	mov	r0, #1
	add	r4, sp, #8
	str	r0, [sp]
	mov	r0, r4
	bl	_ZN7wacc_rt3arm4libc7numbers7integer17h561937e502539037E
	mov	r0, r4
	mvn	r2, #0
	mvn	r3, #-2147483648
	bl	_ZN7wacc_rt3arm4libc7numbers6signed17h93cb4d14bb7de98eE
	add	sp, sp, #32
	pop	{r4, pc}
.Lfunc_end165:
	.size	_ZN7wacc_rt3arm4libc7numbers1_3c2317h0febdfca41e8296cE, .Lfunc_end165-_ZN7wacc_rt3arm4libc7numbers1_3c2317h0febdfca41e8296cE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc7numbers1_3c2317h22607a155a7af407E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc7numbers1_3c2317h22607a155a7af407E,%function
	.code	32
_ZN7wacc_rt3arm4libc7numbers1_3c2317h22607a155a7af407E:
	.fnstart
	.save	{r4, lr}
	push	{r4, lr}
	.pad	#32
	sub	sp, sp, #32
	mov	r3, r2
	mov	r2, r1
	mov	r1, r0
	mov	r0, #1
	add	r4, sp, #8
	str	r0, [sp]
	mov	r0, r4
	bl	_ZN7wacc_rt3arm4libc7numbers7integer17h561937e502539037E
	mov	r0, r4
	mvn	r2, #0
	mov	r3, #0
	bl	_ZN7wacc_rt3arm4libc7numbers8unsigned17hda6e3850c6321365E
	add	sp, sp, #32
	pop	{r4, pc}
.Lfunc_end166:
	.size	_ZN7wacc_rt3arm4libc7numbers1_3c2317h22607a155a7af407E, .Lfunc_end166-_ZN7wacc_rt3arm4libc7numbers1_3c2317h22607a155a7af407E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc7numbers1_3c2317h382c5eb0785ae4beE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc7numbers1_3c2317h382c5eb0785ae4beE,%function
	.code	32
_ZN7wacc_rt3arm4libc7numbers1_3c2317h382c5eb0785ae4beE:
	.fnstart
	.save	{r4, lr}
	push	{r4, lr}
	.pad	#32
	sub	sp, sp, #32
	mov	r3, r2
	mov	r2, r1
	mov	r1, r0
	mov	r0, #1
	add	r4, sp, #8
	str	r0, [sp]
	mov	r0, r4
	bl	_ZN7wacc_rt3arm4libc7numbers7integer17h561937e502539037E
	mov	r0, r4
	mvn	r2, #0
	mvn	r3, #0
	bl	_ZN7wacc_rt3arm4libc7numbers8unsigned17hda6e3850c6321365E
	add	sp, sp, #32
	pop	{r4, pc}
.Lfunc_end167:
	.size	_ZN7wacc_rt3arm4libc7numbers1_3c2317h382c5eb0785ae4beE, .Lfunc_end167-_ZN7wacc_rt3arm4libc7numbers1_3c2317h382c5eb0785ae4beE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc7numbers1_3c2317hdf3744f583ba89e0E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc7numbers1_3c2317hdf3744f583ba89e0E,%function
	.code	32
_ZN7wacc_rt3arm4libc7numbers1_3c2317hdf3744f583ba89e0E:
	.fnstart
	.save	{r4, lr}
	push	{r4, lr}
	.pad	#32
	sub	sp, sp, #32
	mov	r3, r2
	mov	r2, r1
	mov	r1, r0
	mov	r0, #1
	add	r4, sp, #8
	str	r0, [sp]
	mov	r0, r4
	bl	_ZN7wacc_rt3arm4libc7numbers7integer17h561937e502539037E
	mov	r0, r4
	mvn	r2, #-2147483648
	mov	r3, #0
	bl	_ZN7wacc_rt3arm4libc7numbers6signed17h93cb4d14bb7de98eE
	add	sp, sp, #32
	pop	{r4, pc}
.Lfunc_end168:
	.size	_ZN7wacc_rt3arm4libc7numbers1_3c2317hdf3744f583ba89e0E, .Lfunc_end168-_ZN7wacc_rt3arm4libc7numbers1_3c2317hdf3744f583ba89e0E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc7numbers1_3c9917h03816f062d29f79dE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc7numbers1_3c9917h03816f062d29f79dE,%function
	.code	32
_ZN7wacc_rt3arm4libc7numbers1_3c9917h03816f062d29f79dE:
	.fnstart
	.save	{r4, lr}
	push	{r4, lr}
	.pad	#32
	sub	sp, sp, #32
	mov	r3, r2
	mov	r2, r1
	mov	r1, r0
	mov	r0, #0
	add	r4, sp, #8
	str	r0, [sp]
	mov	r0, r4
	bl	_ZN7wacc_rt3arm4libc7numbers7integer17h561937e502539037E
	mov	r0, r4
	mvn	r2, #0
	mvn	r3, #-2147483648
	bl	_ZN7wacc_rt3arm4libc7numbers6signed17h93cb4d14bb7de98eE
	add	sp, sp, #32
	pop	{r4, pc}
.Lfunc_end169:
	.size	_ZN7wacc_rt3arm4libc7numbers1_3c9917h03816f062d29f79dE, .Lfunc_end169-_ZN7wacc_rt3arm4libc7numbers1_3c9917h03816f062d29f79dE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc7numbers1_3c9917h1c828b93cbe015edE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc7numbers1_3c9917h1c828b93cbe015edE,%function
	.code	32
_ZN7wacc_rt3arm4libc7numbers1_3c9917h1c828b93cbe015edE:
	.fnstart
	.save	{r4, lr}
	push	{r4, lr}
	.pad	#32
	sub	sp, sp, #32
	mov	r3, r2
	mov	r2, r1
	mov	r1, r0
	mov	r0, #0
	add	r4, sp, #8
	str	r0, [sp]
	mov	r0, r4
	bl	_ZN7wacc_rt3arm4libc7numbers7integer17h561937e502539037E
	mov	r0, r4
	mvn	r2, #0
	mov	r3, #0
	bl	_ZN7wacc_rt3arm4libc7numbers8unsigned17hda6e3850c6321365E
	add	sp, sp, #32
	pop	{r4, pc}
.Lfunc_end170:
	.size	_ZN7wacc_rt3arm4libc7numbers1_3c9917h1c828b93cbe015edE, .Lfunc_end170-_ZN7wacc_rt3arm4libc7numbers1_3c9917h1c828b93cbe015edE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc7numbers1_3c9917h6774815c479cae91E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc7numbers1_3c9917h6774815c479cae91E,%function
	.code	32
_ZN7wacc_rt3arm4libc7numbers1_3c9917h6774815c479cae91E:
	.fnstart
	.save	{r4, lr}
	push	{r4, lr}
	.pad	#32
	sub	sp, sp, #32
	mov	r3, r2
	mov	r2, r1
	mov	r1, r0
	mov	r0, #0
	add	r4, sp, #8
	str	r0, [sp]
	mov	r0, r4
	bl	_ZN7wacc_rt3arm4libc7numbers7integer17h561937e502539037E
	mov	r0, r4
	mvn	r2, #0
	mvn	r3, #0
	bl	_ZN7wacc_rt3arm4libc7numbers8unsigned17hda6e3850c6321365E
	add	sp, sp, #32
	pop	{r4, pc}
.Lfunc_end171:
	.size	_ZN7wacc_rt3arm4libc7numbers1_3c9917h6774815c479cae91E, .Lfunc_end171-_ZN7wacc_rt3arm4libc7numbers1_3c9917h6774815c479cae91E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc7numbers1_3c9917hc806eae461593704E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc7numbers1_3c9917hc806eae461593704E,%function
	.code	32
_ZN7wacc_rt3arm4libc7numbers1_3c9917hc806eae461593704E:
	.fnstart
	.save	{r4, lr}
	push	{r4, lr}
	.pad	#32
	sub	sp, sp, #32
	mov	r3, r2
	mov	r2, r1
	mov	r1, r0
	mov	r0, #0
	add	r4, sp, #8
	str	r0, [sp]
	mov	r0, r4
	bl	_ZN7wacc_rt3arm4libc7numbers7integer17h561937e502539037E
	mov	r0, r4
	mvn	r2, #-2147483648
	mov	r3, #0
	bl	_ZN7wacc_rt3arm4libc7numbers6signed17h93cb4d14bb7de98eE
	add	sp, sp, #32
	pop	{r4, pc}
.Lfunc_end172:
	.size	_ZN7wacc_rt3arm4libc7numbers1_3c9917hc806eae461593704E, .Lfunc_end172-_ZN7wacc_rt3arm4libc7numbers1_3c9917hc806eae461593704E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc7numbers4atof17h48daaae71d239e05E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc7numbers4atof17h48daaae71d239e05E,%function
	.code	32
_ZN7wacc_rt3arm4libc7numbers4atof17h48daaae71d239e05E:
	.fnstart
	mov	r1, #0
	b	_ZN7wacc_rt3arm4libc7numbers6strtod17h3841f08b216688e6E
.Lfunc_end173:
	.size	_ZN7wacc_rt3arm4libc7numbers4atof17h48daaae71d239e05E, .Lfunc_end173-_ZN7wacc_rt3arm4libc7numbers4atof17h48daaae71d239e05E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc7numbers4atoi17h2d20a7e4529c5693E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc7numbers4atoi17h2d20a7e4529c5693E,%function
	.code	32
_ZN7wacc_rt3arm4libc7numbers4atoi17h2d20a7e4529c5693E:
	.fnstart
	.save	{r4, lr}
	push	{r4, lr}
	.pad	#32
	sub	sp, sp, #32
	mov	r1, r0
	mov	r0, #0
	add	r4, sp, #8
	str	r0, [sp]
	mov	r0, r4
	mov	r2, #0
	mov	r3, #10
	bl	_ZN7wacc_rt3arm4libc7numbers7integer17h561937e502539037E
	mov	r0, r4
	mvn	r2, #-2147483648
	mov	r3, #0
	bl	_ZN7wacc_rt3arm4libc7numbers6signed17h93cb4d14bb7de98eE
	add	sp, sp, #32
	pop	{r4, pc}
.Lfunc_end174:
	.size	_ZN7wacc_rt3arm4libc7numbers4atoi17h2d20a7e4529c5693E, .Lfunc_end174-_ZN7wacc_rt3arm4libc7numbers4atoi17h2d20a7e4529c5693E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc7numbers5atoll17h673efff8c7d227c5E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc7numbers5atoll17h673efff8c7d227c5E,%function
	.code	32
_ZN7wacc_rt3arm4libc7numbers5atoll17h673efff8c7d227c5E:
	.fnstart
	.save	{r4, lr}
	push	{r4, lr}
	.pad	#32
	sub	sp, sp, #32
	mov	r1, r0
	mov	r0, #0
	add	r4, sp, #8
	str	r0, [sp]
	mov	r0, r4
	mov	r2, #0
	mov	r3, #10
	bl	_ZN7wacc_rt3arm4libc7numbers7integer17h561937e502539037E
	mov	r0, r4
	mvn	r2, #0
	mvn	r3, #-2147483648
	bl	_ZN7wacc_rt3arm4libc7numbers6signed17h93cb4d14bb7de98eE
	add	sp, sp, #32
	pop	{r4, pc}
.Lfunc_end175:
	.size	_ZN7wacc_rt3arm4libc7numbers5atoll17h673efff8c7d227c5E, .Lfunc_end175-_ZN7wacc_rt3arm4libc7numbers5atoll17h673efff8c7d227c5E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc7numbers6signed17h93cb4d14bb7de98eE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc7numbers6signed17h93cb4d14bb7de98eE,%function
	.code	32
_ZN7wacc_rt3arm4libc7numbers6signed17h93cb4d14bb7de98eE:
	.fnstart
	.save	{r4, r5, r11, lr}
	push	{r4, r5, r11, lr}
	ldr	r12, [r0]
	and	r1, r12, #3
	cmp	r1, #2
	beq	.LBB176_4
	cmp	r12, #0
	bne	.LBB176_5
	ldr	r12, .LCPI176_0
	ldrb	r0, [r0, #16]
	mov	r1, #34
	cmp	r0, #0
	str	r1, [r12]
	beq	.LBB176_9
.LBB176_3:
	mov	r12, #-2147483648
	mov	lr, #0
	b	.LBB176_7
.LBB176_4:
	mov	r0, #0
	mov	r1, #0
	pop	{r4, r5, r11, pc}
.LBB176_5:
	ldrb	r12, [r0, #16]
	ldrd	r0, r1, [r0, #8]
	adds	lr, r2, r12
	adc	r5, r3, #0
	subs	r4, lr, r0
	sbcs	r5, r5, r1
	ldrlo	r5, .LCPI176_0
	movlo	r4, #34
	strlo	r4, [r5]
	cmp	r12, #0
	beq	.LBB176_8
	cmp	r1, #0
	mov	r5, #0
	movmi	r5, #1
	rsbs	lr, r0, #0
	rsc	r12, r1, #0
	mov	r4, #0
	ands	r0, r1, r12
	movmi	r4, #1
	teq	r5, r4
	bne	.LBB176_3
.LBB176_7:
	mvn	r0, r2
	mvn	r1, r3
	subs	r2, r0, lr
	sbcs	r2, r1, r12
	movlt	r0, lr
	movlt	r1, r12
	pop	{r4, r5, r11, pc}
.LBB176_8:
	cmp	r1, #0
	bpl	.LBB176_10
.LBB176_9:
	mvn	r1, #-2147483648
	mvn	r0, #0
.LBB176_10:
	subs	r5, r2, r0
	sbcs	r5, r3, r1
	movlo	r0, r2
	movlo	r1, r3
	pop	{r4, r5, r11, pc}
	.p2align	2
.LCPI176_0:
	.long	_ZN7wacc_rt3arm4libc5errno5ERRNO17h5c8a5b26d017f5f8E
.Lfunc_end176:
	.size	_ZN7wacc_rt3arm4libc7numbers6signed17h93cb4d14bb7de98eE, .Lfunc_end176-_ZN7wacc_rt3arm4libc7numbers6signed17h93cb4d14bb7de98eE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc7numbers6strtod17h3841f08b216688e6E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc7numbers6strtod17h3841f08b216688e6E,%function
	.code	32
_ZN7wacc_rt3arm4libc7numbers6strtod17h3841f08b216688e6E:
	.fnstart
	.save	{r4, r5, r6, r7, r8, lr}
	push	{r4, r5, r6, r7, r8, lr}
	.pad	#32
	sub	sp, sp, #32
	mov	r4, r1
	str	r0, [sp, #28]
	b	.LBB177_2
.LBB177_1:
	add	r0, r0, #1
.LBB177_2:
	ldrb	r1, [r0]
	sub	r2, r1, #9
	cmp	r2, #5
	blo	.LBB177_1
	cmp	r1, #32
	beq	.LBB177_1
	str	r0, [sp, #24]
	mov	r0, sp
	add	r1, sp, #24
	bl	_ZN7wacc_rt3arm4libc7numbers9read_real17h18995a5b828f02f6E
	cmp	r4, #0
	ldrne	r0, [sp, #28]
	ldr	r2, [sp]
	mov	r1, #0
	strne	r0, [r4]
	mov	r0, #0
	cmp	r2, #3
	beq	.LBB177_14
	ldr	r0, [sp, #8]
	ldr	r3, [sp, #12]
	ldrb	r1, [sp, #16]
	cmp	r2, #0
	beq	.LBB177_8
	cmp	r2, #1
	bne	.LBB177_11
	mov	r2, #267386880
	orr	r2, r2, #1879048192
	mov	r0, #0
	b	.LBB177_13
.LBB177_8:
	orrs	r2, r0, r3
	beq	.LBB177_12
	clz	r2, r0
	ldr	r4, [sp, #4]
	add	r2, r2, #32
	cmp	r3, #0
	clzne	r2, r3
	sub	lr, r4, r2
	add	r4, lr, #62
	add	r12, r4, #1024
	mov	r4, #255
	orr	r4, r4, #1792
	cmp	r12, r4
	blt	.LBB177_15
	mov	r0, #267386880
	orr	r0, r0, #1879048192
	orr	r1, r0, r1, lsl #31
	mov	r0, #0
	b	.LBB177_21
.LBB177_11:
	ldr	r2, .LCPI177_0
	and	r2, r3, r2
	orr	r2, r2, #66584576
	orr	r2, r2, #2080374784
	b	.LBB177_13
.LBB177_12:
	mov	r0, #0
	mov	r2, #0
.LBB177_13:
	orr	r1, r2, r1, lsl #31
.LBB177_14:
	add	sp, sp, #32
	pop	{r4, r5, r6, r7, r8, pc}
.LBB177_15:
	rsb	r4, r2, #32
	lsr	r4, r0, r4
	orr	r4, r4, r3, lsl r2
	subs	r3, r2, #32
	lslpl	r4, r0, r3
	lsl	r3, r0, r2
	movpl	r3, #0
	cmp	r12, #1
	blt	.LBB177_17
	mov	r0, r4
	b	.LBB177_18
.LBB177_17:
	mvn	r2, #124
	sub	r2, r2, #1024
	sub	r0, r2, lr
	mvn	r5, #31
	add	r6, r0, #64
	sub	r5, r5, r0
	lsr	r7, r3, r6
	adds	r0, r0, #32
	orr	r5, r7, r4, lsl r5
	lsrpl	r5, r4, r0
	lsr	r0, r4, r6
	movpl	r0, #0
	cmp	lr, r2
	mov	r7, #0
	and	r2, r6, #63
	movls	r0, r7
	movls	r5, r7
	rsb	r7, r2, #32
	subs	r6, r2, #32
	lsr	r7, r5, r7
	orr	r7, r7, r0, lsl r2
	lslpl	r7, r5, r6
	lsl	r2, r5, r2
	movpl	r2, #0
	eor	r7, r7, r4
	eor	r2, r2, r3
	orrs	r2, r2, r7
	movne	r2, #1
	orr	r3, r5, r2
.LBB177_18:
	mov	r2, #1
	cmp	r12, #1
	and	lr, r2, r3, lsr #11
	movgt	r2, r12
	sub	r4, r2, #1
	lsr	r2, r3, #11
	orr	r5, r2, r0, lsl #21
	lsr	r6, r0, #11
	adds	r0, r5, #1
	adc	r2, r6, r4, lsl #20
	rsbs	r7, lr, #0
	mov	r8, #-2147483648
	sbcs	r7, r8, r3, lsl #21
	addhs	r2, r6, r4, lsl #20
	add	r1, r2, r1, lsl #31
	mov	r6, #267386880
	movhs	r0, r5
	mvn	r7, r2
	orr	r6, r6, #1879048192
	tst	r7, r6
	beq	.LBB177_21
	cmp	r12, #0
	bgt	.LBB177_14
	lsls	r2, r3, #21
	beq	.LBB177_14
.LBB177_21:
	ldr	r2, .LCPI177_1
	mov	r3, #34
	str	r3, [r2]
	add	sp, sp, #32
	pop	{r4, r5, r6, r7, r8, pc}
	.p2align	2
.LCPI177_0:
	.long	524287
.LCPI177_1:
	.long	_ZN7wacc_rt3arm4libc5errno5ERRNO17h5c8a5b26d017f5f8E
.Lfunc_end177:
	.size	_ZN7wacc_rt3arm4libc7numbers6strtod17h3841f08b216688e6E, .Lfunc_end177-_ZN7wacc_rt3arm4libc7numbers6strtod17h3841f08b216688e6E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc7numbers6strtof17h5e5eaf1220d46b24E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc7numbers6strtof17h5e5eaf1220d46b24E,%function
	.code	32
_ZN7wacc_rt3arm4libc7numbers6strtof17h5e5eaf1220d46b24E:
	.fnstart
	.save	{r4, r5, r6, r7, r11, lr}
	push	{r4, r5, r6, r7, r11, lr}
	.pad	#32
	sub	sp, sp, #32
	mov	r4, r1
	str	r0, [sp, #28]
	b	.LBB178_2
.LBB178_1:
	add	r0, r0, #1
.LBB178_2:
	ldrb	r1, [r0]
	sub	r2, r1, #9
	cmp	r2, #5
	blo	.LBB178_1
	cmp	r1, #32
	beq	.LBB178_1
	str	r0, [sp, #24]
	mov	r0, sp
	add	r1, sp, #24
	bl	_ZN7wacc_rt3arm4libc7numbers9read_real17h18995a5b828f02f6E
	cmp	r4, #0
	ldrne	r0, [sp, #28]
	ldr	r2, [sp]
	strne	r0, [r4]
	mov	r0, #0
	cmp	r2, #3
	bne	.LBB178_6
.LBB178_5:
	add	sp, sp, #32
	pop	{r4, r5, r6, r7, r11, pc}
.LBB178_6:
	ldr	r3, [sp, #8]
	ldrb	r0, [sp, #16]
	mov	r1, #1065353216
	orr	r1, r1, #1073741824
	cmp	r2, #0
	beq	.LBB178_9
	cmp	r2, #1
	beq	.LBB178_13
	ldr	r2, .LCPI178_0
	add	r1, r1, #4194304
	and	r2, r3, r2
	orr	r1, r2, r1
	b	.LBB178_13
.LBB178_9:
	ldr	r5, [sp, #12]
	orrs	r2, r3, r5
	beq	.LBB178_12
	clz	r4, r3
	ldr	r2, [sp, #4]
	add	r4, r4, #32
	cmp	r5, #0
	clzne	r4, r5
	sub	r6, r2, r4
	add	r12, r6, #190
	cmp	r12, #255
	blt	.LBB178_14
	orr	r0, r1, r0, lsl #31
	b	.LBB178_20
.LBB178_12:
	mov	r1, #0
.LBB178_13:
	add	r0, r1, r0, lsl #31
	add	sp, sp, #32
	pop	{r4, r5, r6, r7, r11, pc}
.LBB178_14:
	rsb	r2, r4, #32
	lsr	r2, r3, r2
	orr	lr, r2, r5, lsl r4
	subs	r2, r4, #32
	lslpl	lr, r3, r2
	lsl	r3, r3, r4
	movpl	r3, #0
	cmp	r12, #1
	blt	.LBB178_16
	mov	r4, lr
	b	.LBB178_17
.LBB178_16:
	mvn	r2, #188
	sub	r2, r2, r6
	rsb	r5, r2, #32
	lsr	r4, r3, r2
	orr	r5, r4, lr, lsl r5
	mvn	r4, #220
	subs	r4, r4, r6
	mov	r7, #0
	lsrpl	r5, lr, r4
	lsr	r4, lr, r2
	and	r2, r2, #63
	movpl	r4, #0
	cmn	r6, #253
	rsb	r6, r2, #32
	movls	r5, r7
	movls	r4, r7
	lsr	r6, r5, r6
	subs	r7, r2, #32
	orr	r6, r6, r4, lsl r2
	lslpl	r6, r5, r7
	lsl	r2, r5, r2
	movpl	r2, #0
	eor	r7, r6, lr
	eor	r2, r2, r3
	orrs	r2, r2, r7
	movne	r2, #1
	orr	r3, r5, r2
.LBB178_17:
	cmp	r12, #1
	mov	r2, r12
	movle	r2, #1
	sub	r2, r2, #1
	lsr	r6, r4, #8
	adds	r6, r6, r2, lsl #23
	lsl	r2, r4, #24
	orr	lr, r2, r3, lsr #8
	lsl	r3, r3, #24
	mov	r2, #1
	orr	r4, r3, r4, lsr #8
	orr	r2, r2, #-16777216
	adds	r5, r6, #1
	and	r2, r4, r2
	rsbs	r2, r2, #0
	rscs	r2, lr, #-2147483648
	movhs	r5, r6
	add	r0, r5, r0, lsl #31
	mvn	r2, r5
	tst	r2, r1
	beq	.LBB178_20
	cmp	r12, #0
	bgt	.LBB178_5
	orrs	r1, r3, lr
	beq	.LBB178_5
.LBB178_20:
	ldr	r1, .LCPI178_1
	mov	r2, #34
	str	r2, [r1]
	add	sp, sp, #32
	pop	{r4, r5, r6, r7, r11, pc}
	.p2align	2
.LCPI178_0:
	.long	4194303
.LCPI178_1:
	.long	_ZN7wacc_rt3arm4libc5errno5ERRNO17h5c8a5b26d017f5f8E
.Lfunc_end178:
	.size	_ZN7wacc_rt3arm4libc7numbers6strtof17h5e5eaf1220d46b24E, .Lfunc_end178-_ZN7wacc_rt3arm4libc7numbers6strtof17h5e5eaf1220d46b24E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc7numbers7integer17h561937e502539037E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc7numbers7integer17h561937e502539037E,%function
	.code	32
_ZN7wacc_rt3arm4libc7numbers7integer17h561937e502539037E:
	.fnstart
	cmp	r3, #1
	beq	.LBB179_7
	cmp	r3, #37
	bhs	.LBB179_7
	.save	{r4, r5, r11, lr}
	push	{r4, r5, r11, lr}
	.pad	#8
	sub	sp, sp, #8
	ldr	r12, [sp, #24]
	mov	r5, r2
	str	r1, [sp, #4]
	b	.LBB179_4
.LBB179_3:
	add	r1, r1, #1
.LBB179_4:
	ldrb	r2, [r1]
	sub	r4, r2, #9
	cmp	r4, #5
	blo	.LBB179_3
	cmp	r2, #32
	beq	.LBB179_3
	str	r1, [sp]
	mov	r2, r3
	mov	r1, sp
	mov	r3, r12
	bl	_ZN7wacc_rt4libc4text7Integer4read17hacaa86e6f9973044E
	cmp	r5, #0
	ldrne	r0, [sp, #4]
	strne	r0, [r5]
	add	sp, sp, #8
	pop	{r4, r5, r11, pc}
.LBB179_7:
	mov	r2, #2
	mov	r1, #0
	str	r2, [r0]
	str	r1, [r0, #4]
	ldr	r0, .LCPI179_0
	mov	r1, #22
	str	r1, [r0]
	bx	lr
	.p2align	2
.LCPI179_0:
	.long	_ZN7wacc_rt3arm4libc5errno5ERRNO17h5c8a5b26d017f5f8E
.Lfunc_end179:
	.size	_ZN7wacc_rt3arm4libc7numbers7integer17h561937e502539037E, .Lfunc_end179-_ZN7wacc_rt3arm4libc7numbers7integer17h561937e502539037E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc7numbers8unsigned17hda6e3850c6321365E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc7numbers8unsigned17hda6e3850c6321365E,%function
	.code	32
_ZN7wacc_rt3arm4libc7numbers8unsigned17hda6e3850c6321365E:
	.fnstart
	.save	{r4, r5, r11, lr}
	push	{r4, r5, r11, lr}
	ldrd	r4, r5, [r0]
	mov	r12, r0
	mov	r1, #0
	eor	r0, r4, #2
	orrs	r0, r0, r5
	mov	r0, #0
	popeq	{r4, r5, r11, pc}
.LBB180_1:
	tst	r4, #1
	beq	.LBB180_3
	ldrd	r4, r5, [r12, #8]
	subs	r0, r2, r4
	sbcs	r0, r3, r5
	bhs	.LBB180_4
.LBB180_3:
	ldr	r0, .LCPI180_0
	mov	r1, #34
	str	r1, [r0]
	mov	r0, r2
	mov	r1, r3
	pop	{r4, r5, r11, pc}
.LBB180_4:
	ldrb	r2, [r12, #16]
	rsbs	r0, r4, #0
	rsc	r1, r5, #0
	cmp	r2, #0
	moveq	r0, r4
	moveq	r1, r5
	pop	{r4, r5, r11, pc}
	.p2align	2
.LCPI180_0:
	.long	_ZN7wacc_rt3arm4libc5errno5ERRNO17h5c8a5b26d017f5f8E
.Lfunc_end180:
	.size	_ZN7wacc_rt3arm4libc7numbers8unsigned17hda6e3850c6321365E, .Lfunc_end180-_ZN7wacc_rt3arm4libc7numbers8unsigned17hda6e3850c6321365E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc7numbers9read_real17h18995a5b828f02f6E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc7numbers9read_real17h18995a5b828f02f6E,%function
	.code	32
_ZN7wacc_rt3arm4libc7numbers9read_real17h18995a5b828f02f6E:
	.fnstart
	.save	{r4, r5, r6, r7, r8, r9, r10, r11, lr}
	push	{r4, r5, r6, r7, r8, r9, r10, r11, lr}
	.pad	#868
	sub	sp, sp, #868
	ldr	r4, [r1]
	ldrb	r2, [r4]
	cmp	r2, #0
	beq	.LBB181_69
	sub	r3, r2, #43
	tst	r3, #253
	beq	.LBB181_3
	mov	r8, #0
	b	.LBB181_5
.LBB181_3:
	ldrb	r3, [r4, #1]!
	str	r4, [r1]
	cmp	r3, #0
	beq	.LBB181_69
	sub	r2, r2, #45
	clz	r2, r2
	lsr	r8, r2, #5
	mov	r2, r3
.LBB181_5:
	sub	r3, r2, #65
	uxtb	r3, r3
	cmp	r3, #26
	mov	r3, r2
	orrlo	r3, r3, #32
	cmp	r3, #105
	beq	.LBB181_14
	cmp	r3, #110
	bne	.LBB181_29
	mov	r3, r4
	ldrb	r2, [r3, #1]!
	str	r3, [r1]
	cmp	r2, #0
	beq	.LBB181_69
	sub	r3, r2, #65
	cmp	r3, #26
	orrlo	r2, r2, #32
	cmp	r2, #97
	bne	.LBB181_69
	mov	r3, r4
	ldrb	r2, [r3, #2]!
	str	r3, [r1]
	cmp	r2, #0
	beq	.LBB181_69
	sub	r3, r2, #65
	cmp	r3, #26
	orrlo	r2, r2, #32
	cmp	r2, #110
	bne	.LBB181_69
	mov	r2, r4
	mov	r9, #0
	ldrb	r3, [r2, #3]!
	mov	r10, #2
	str	r2, [r1]
	cmp	r3, #40
	str	r2, [r1, #4]
	bne	.LBB181_104
	add	r2, r4, #4
	str	r2, [r1]
	str	r2, [sp, #52]
	str	r2, [sp, #48]
	ldrb	r2, [r4, #4]
	cmp	r2, #0
	beq	.LBB181_104
	add	r3, r4, #5
	b	.LBB181_56
.LBB181_14:
	mov	r3, r4
	ldrb	r2, [r3, #1]!
	str	r3, [r1]
	cmp	r2, #0
	beq	.LBB181_69
	sub	r3, r2, #65
	cmp	r3, #26
	orrlo	r2, r2, #32
	cmp	r2, #110
	bne	.LBB181_69
	mov	r3, r4
	ldrb	r2, [r3, #2]!
	str	r3, [r1]
	cmp	r2, #0
	beq	.LBB181_69
	sub	r3, r2, #65
	cmp	r3, #26
	orrlo	r2, r2, #32
	cmp	r2, #102
	bne	.LBB181_69
	mov	r3, r4
	ldrb	r2, [r3, #3]!
	str	r3, [r1]
	str	r3, [r1, #4]
	orr	r3, r2, #32
	cmp	r3, #105
	bne	.LBB181_81
	cmp	r2, #91
	mov	r10, #1
	movhs	r3, r2
	cmp	r3, #105
	bne	.LBB181_78
	mov	r3, r4
	ldrb	r2, [r3, #4]!
	str	r3, [r1]
	cmp	r2, #0
	beq	.LBB181_78
	sub	r3, r2, #65
	cmp	r3, #26
	orrlo	r2, r2, #32
	cmp	r2, #110
	bne	.LBB181_78
	mov	r3, r4
	ldrb	r2, [r3, #5]!
	str	r3, [r1]
	cmp	r2, #0
	beq	.LBB181_78
	sub	r3, r2, #65
	cmp	r3, #26
	orrlo	r2, r2, #32
	cmp	r2, #105
	bne	.LBB181_78
	mov	r3, r4
	ldrb	r2, [r3, #6]!
	str	r3, [r1]
	cmp	r2, #0
	beq	.LBB181_78
	sub	r3, r2, #65
	cmp	r3, #26
	orrlo	r2, r2, #32
	cmp	r2, #116
	bne	.LBB181_78
	mov	r3, r4
	ldrb	r2, [r3, #7]!
	str	r3, [r1]
	cmp	r2, #0
	beq	.LBB181_78
	sub	r3, r2, #65
	cmp	r3, #26
	orrlo	r2, r2, #32
	cmp	r2, #121
	bne	.LBB181_78
	add	r2, r4, #8
	str	r2, [r1]
	str	r2, [r1, #4]
	b	.LBB181_82
.LBB181_29:
	subs	r2, r2, #48
	bne	.LBB181_41
	mov	r7, r4
	ldrb	r3, [r7, #1]!
	str	r7, [r1]
	str	r7, [r1, #4]
	cmp	r3, #0
	beq	.LBB181_42
	sub	r6, r3, #65
	cmp	r6, #26
	orrlo	r3, r3, #32
	cmp	r3, #120
	bne	.LBB181_42
	mov	r2, r4
	ldrb	r10, [r2, #2]!
	str	r2, [r1]
	cmp	r10, #0
	beq	.LBB181_78
	mov	r12, #0
	cmp	r10, #46
	beq	.LBB181_35
	and	r7, r10, #223
	sub	r2, r10, #58
	cmn	r2, #10
	mov	r2, #0
	sub	r7, r7, #71
	movlo	r2, #1
	mov	r3, #0
	cmn	r7, #6
	movlo	r3, #1
	and	r12, r2, r3
.LBB181_35:
	sub	r2, r10, #65
	sub	r6, r10, #48
	bic	r2, r2, #32
	cmp	r10, #57
	addhi	r6, r2, #10
	cmp	r6, #15
	mov	r11, #0
	movhi	r11, #1
	mov	r2, #0
	mov	r3, #2
	mov	r9, r6
	cmp	r6, #16
	blo	.LBB181_39
	cmp	r10, #46
	bne	.LBB181_79
	mov	r5, r4
	ldrb	r3, [r5, #3]!
	str	r5, [r1]
	cmp	r3, #0
	beq	.LBB181_79
	sub	r7, r3, #65
	sub	r9, r3, #48
	cmp	r3, #57
	bic	r7, r7, #32
	addhi	r9, r7, #10
	mov	r3, #3
	cmp	r9, #15
	bhi	.LBB181_79
.LBB181_39:
	add	r7, r4, r3
	cmp	r6, #16
	ldrb	r3, [r7, #1]!
	mov	r10, #0
	movlo	r10, #1
	cmp	r3, #0
	str	r8, [sp, #12]
	str	r7, [r1]
	str	r7, [r1, #4]
	beq	.LBB181_100
	mov	lr, #1
	mov	r8, #1
	b	.LBB181_73
.LBB181_41:
	mov	r7, r4
.LBB181_42:
	str	r0, [sp, #20]
	clz	r0, r2
	add	r4, sp, #48
	mov	r9, r1
	lsr	r5, r0, #5
	mov	r0, r4
	mov	r1, #820
	bl	__aeabi_memclr8
	ldrb	r3, [r7]
	add	r0, r4, #8
	str	r0, [sp, #16]
	cmp	r3, #0
	beq	.LBB181_62
	mov	r4, r9
	ldr	r0, [sp, #20]
	ldr	r9, [sp, #16]
	mov	r11, #0
	mov	r12, #1
	mov	r10, #0
	mov	r6, #0
	mov	lr, #0
	b	.LBB181_48
.LBB181_44:
	sub	lr, lr, #1
.LBB181_45:
	bic	r1, r12, r6
	add	r10, r10, r1
.LBB181_46:
	str	r7, [r4, #4]
	mov	r5, #1
.LBB181_47:
	ldrb	r3, [r7]
	cmp	r3, #0
	beq	.LBB181_63
.LBB181_48:
	sub	r1, r3, #65
	sub	r2, r3, #48
	bic	r1, r1, #32
	cmp	r3, #57
	addhi	r2, r1, #10
	cmp	r2, #9
	bhi	.LBB181_52
	add	r7, r7, #1
	orrs	r1, r2, r11
	str	r7, [r4]
	beq	.LBB181_44
	cmp	r11, #800
	bhs	.LBB181_54
	orr	r1, r2, #48
	strb	r1, [r9, r11]
	add	r11, r11, #1
	b	.LBB181_45
.LBB181_52:
	subs	r1, r3, #46
	movne	r1, #1
	orr	r1, r1, r6
	tst	r1, #1
	bne	.LBB181_63
	add	r7, r7, #1
	tst	r5, #1
	mov	r6, #1
	mov	r5, #0
	str	r7, [r4]
	bne	.LBB181_46
	b	.LBB181_47
.LBB181_54:
	ldrb	r1, [sp, #865]
	cmp	r2, #0
	movne	r2, #1
	orr	r1, r2, r1
	strb	r1, [sp, #865]
	b	.LBB181_45
.LBB181_55:
	str	r3, [r1]
	ldrb	r2, [r3], #1
	cmp	r2, #0
	beq	.LBB181_103
.LBB181_56:
	cmp	r2, #95
	beq	.LBB181_55
	sub	r7, r2, #48
	cmp	r7, #10
	blo	.LBB181_55
	and	r7, r2, #223
	sub	r7, r7, #65
	cmp	r7, #25
	bls	.LBB181_55
	cmp	r2, #41
	mov	r9, #0
	mov	r2, #0
	bne	.LBB181_109
	sub	r2, r3, #1
	add	r2, r2, #1
	str	r2, [r1]
	str	r2, [r1, #4]
	add	r2, sp, #24
	mov	r4, r0
	mov	r0, r2
	add	r1, sp, #48
	mov	r2, #0
	mov	r3, #0
	bl	_ZN7wacc_rt4libc4text7Integer4read17hacaa86e6f9973044E
	ldr	r1, [sp, #52]
	mov	r0, r4
	mov	r2, #0
	ldrb	r1, [r1]
	cmp	r1, #41
	bne	.LBB181_109
	add	r0, sp, #24
	mvn	r2, #0
	mvn	r3, #0
	bl	_ZN7wacc_rt3arm4libc7numbers8unsigned17hda6e3850c6321365E
	mov	r9, r0
	mov	r0, r4
	mov	r2, r1
	b	.LBB181_99
.LBB181_62:
	mov	lr, #0
	mov	r11, #0
	mov	r10, #0
	ldr	r0, [sp, #20]
	mov	r4, r9
.LBB181_63:
	tst	r5, #1
	str	lr, [sp, #52]
	str	r11, [sp, #48]
	beq	.LBB181_69
	ldrb	r2, [r7]
	mov	r9, #0
	mov	r6, #0
	cmp	r2, #0
	beq	.LBB181_90
	sub	r1, r2, #65
	cmp	r1, #26
	orrlo	r2, r2, #32
	cmp	r2, #101
	bne	.LBB181_90
	mov	r3, r7
	ldrb	r2, [r3, #1]!
	str	r3, [r4]
	cmp	r2, #0
	beq	.LBB181_90
	sub	r1, r2, #43
	tst	r1, #253
	beq	.LBB181_83
	mov	r1, #0
	mov	r7, r3
	str	r8, [sp, #12]
	str	r1, [sp, #8]
	mov	r3, r2
	b	.LBB181_85
.LBB181_69:
	mov	r1, #3
	str	r1, [r0]
	add	sp, sp, #868
	pop	{r4, r5, r6, r7, r8, r9, r10, r11, pc}
.LBB181_70:
	cmp	r5, #0
	movne	r5, #1
	orr	r9, r9, r5
.LBB181_71:
	bic	r3, lr, r11
	add	r10, r10, r3
.LBB181_72:
	str	r7, [r1, #4]
	ldrb	r3, [r7]
	cmp	r3, #0
	beq	.LBB181_101
.LBB181_73:
	sub	r6, r3, #65
	sub	r5, r3, #48
	bic	r4, r6, #32
	cmp	r3, #57
	addhi	r5, r4, #10
	cmp	r5, #16
	bhs	.LBB181_76
	add	r7, r7, #1
	cmn	r2, #-268435455
	str	r7, [r1]
	bhi	.LBB181_70
	orr	r3, r5, r9, lsl #4
	lsl	r2, r2, #4
	orr	r2, r2, r9, lsr #28
	add	r8, r8, #1
	mov	r9, r3
	b	.LBB181_71
.LBB181_76:
	subs	r4, r3, #46
	movne	r4, #1
	orr	r4, r4, r11
	tst	r4, #1
	bne	.LBB181_105
	add	r7, r7, #1
	str	r7, [r1]
	mov	r11, #1
	b	.LBB181_72
.LBB181_78:
	mov	r9, #0
	mov	r2, #0
	mov	r7, #0
	orr	r8, r8, #256
	b	.LBB181_99
.LBB181_79:
	mov	r9, #0
	mov	r7, #0
	mov	r10, #0
	cmp	r12, #0
	beq	.LBB181_99
	orr	r8, r8, #256
	b	.LBB181_99
.LBB181_81:
	mov	r10, #1
.LBB181_82:
	b	.LBB181_99
.LBB181_83:
	sub	r1, r2, #45
	ldrb	r3, [r7, #2]!
	clz	r1, r1
	lsr	r1, r1, #5
	cmp	r3, #0
	str	r7, [r4]
	beq	.LBB181_89
	str	r1, [sp, #8]
	str	r8, [sp, #12]
.LBB181_85:
	ldr	r8, .LCPI181_0
	add	r7, r7, #1
	mvn	r5, #47
	mvn	r12, #64
.LBB181_86:
	uxtab	r1, r12, r3
	uxtab	r2, r5, r3
	uxtb	r3, r3
	bic	r1, r1, #32
	cmp	r3, #57
	addhi	r2, r1, #10
	cmp	r2, #9
	bhi	.LBB181_88
	add	r1, r6, r6, lsl #2
	add	r6, r2, r1, lsl #1
	str	r7, [r4]
	str	r7, [r4, #4]
	ldrb	r3, [r7], #1
	cmp	r6, r8
	movge	r6, r8
	cmp	r3, #0
	bne	.LBB181_86
.LBB181_88:
	ldr	r8, [sp, #12]
	ldr	r1, [sp, #8]
.LBB181_89:
	cmp	r1, #0
	rsbne	r6, r6, #0
.LBB181_90:
	cmp	r11, #0
	beq	.LBB181_95
	add	r0, r10, lr
	add	r0, r0, r6
	ldr	r1, .LCPI181_1
	cmn	r0, #400
	movgt	r1, r0
	ldr	r0, .LCPI181_2
	cmp	r1, #400
	movge	r1, #400
	mov	r11, r8
	mul	r8, r1, r0
	str	r1, [sp, #52]
	mov	r0, #62
	sub	r1, r0, r8, asr #16
	add	r0, sp, #48
	bl	_ZN7wacc_rt4libc7decimal7Decimal5scale17h636b79effa76b0a7E
	ldr	r6, [sp, #52]
	ldr	r3, [sp, #48]
	mov	r12, #0
	cmp	r6, #0
	beq	.LBB181_96
	mov	r0, #41
	orr	r0, r0, #768
	cmp	r3, r0
	bhi	.LBB181_117
	ldr	r0, [sp, #20]
	ldr	r9, [sp, #16]
	mov	r2, #0
	mov	lr, #10
	mov	r5, #0
	mov	r4, #0
.LBB181_94:
	cmp	r4, r3
	mov	r1, #0
	ldrblo	r1, [r9, r4]
	umull	r5, r7, r5, lr
	add	r2, r2, r2, lsl #2
	sublo	r1, r1, #48
	add	r2, r7, r2, lsl #1
	uxtb	r1, r1
	adds	r5, r5, r1
	add	r4, r4, #1
	adc	r2, r2, #0
	cmp	r6, r4
	bne	.LBB181_94
	b	.LBB181_97
.LBB181_95:
	mov	r7, #0
	mov	r2, #0
	b	.LBB181_98
.LBB181_96:
	mov	r5, #0
	mov	r2, #0
	ldr	r0, [sp, #20]
.LBB181_97:
	mvn	r1, #61
	add	r7, r1, r8, asr #16
	ldrb	r1, [sp, #865]
	cmp	r3, r6
	movhi	r12, #1
	orr	r1, r1, r12
	orr	r9, r5, r1
	mov	r8, r11
.LBB181_98:
	mov	r10, #0
.LBB181_99:
	add	r1, r0, #8
	mov	r3, #0
	str	r10, [r0]
	str	r7, [r0, #4]
	str	r9, [r1]
	stmib	r1, {r2, r8}
	str	r3, [r1, #12]
	add	sp, sp, #868
	pop	{r4, r5, r6, r7, r8, r9, r10, r11, pc}
.LBB181_100:
	mov	r8, #1
.LBB181_101:
	sub	r8, r10, r8
	mov	r6, #0
.LBB181_102:
	add	r7, r6, r8, lsl #2
	ldr	r8, [sp, #12]
	cmp	r12, #0
	mov	r10, #0
	orrne	r8, r8, #256
	b	.LBB181_99
.LBB181_103:
	mov	r9, #0
.LBB181_104:
	mov	r2, #0
	b	.LBB181_99
.LBB181_105:
	cmp	r6, #26
	sub	r8, r10, r8
	mov	r6, #0
	orrlo	r3, r3, #32
	cmp	r3, #112
	bne	.LBB181_102
	mov	r4, r7
	ldrb	r3, [r4, #1]!
	str	r4, [r1]
	cmp	r3, #0
	beq	.LBB181_102
	sub	r5, r3, #43
	tst	r5, #253
	beq	.LBB181_110
	mov	r7, #0
	str	r7, [sp, #20]
	mov	r7, r4
	mov	r4, r3
	b	.LBB181_112
.LBB181_109:
	b	.LBB181_99
.LBB181_110:
	sub	r3, r3, #45
	ldrb	r4, [r7, #2]!
	clz	r3, r3
	lsr	r3, r3, #5
	cmp	r4, #0
	str	r7, [r1]
	beq	.LBB181_116
	str	r3, [sp, #20]
.LBB181_112:
	ldr	r10, .LCPI181_0
	add	r7, r7, #1
	mvn	r11, #64
.LBB181_113:
	mvn	r3, #47
	uxtab	lr, r11, r4
	uxtab	r5, r3, r4
	uxtb	r4, r4
	bic	r3, lr, #32
	cmp	r4, #57
	addhi	r5, r3, #10
	cmp	r5, #9
	bhi	.LBB181_115
	add	r3, r6, r6, lsl #2
	add	r6, r5, r3, lsl #1
	str	r7, [r1]
	str	r7, [r1, #4]
	ldrb	r4, [r7], #1
	cmp	r6, r10
	movge	r6, r10
	cmp	r4, #0
	bne	.LBB181_113
.LBB181_115:
	ldr	r3, [sp, #20]
.LBB181_116:
	cmp	r3, #0
	rsbne	r6, r6, #0
	b	.LBB181_102
.LBB181_117:
	.inst	0xe7ffdefe
	.p2align	2
.LCPI181_0:
	.long	100000000
.LCPI181_1:
	.long	4294966896
.LCPI181_2:
	.long	217706
.Lfunc_end181:
	.size	_ZN7wacc_rt3arm4libc7numbers9read_real17h18995a5b828f02f6E, .Lfunc_end181-_ZN7wacc_rt3arm4libc7numbers9read_real17h18995a5b828f02f6E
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
	mov	r5, r1
	ldr	r0, [r1]
	ldr	r1, .LCPI182_0
	ldr	r7, .LCPI182_1
	str	r0, [r1]
	ldr	r0, .LCPI182_2
	subs	r0, r0, r7
	beq	.LBB182_3
	lsr	r1, r0, #2
	mov	r4, #1
	cmp	r1, #1
	lsrhi	r4, r0, #2
	mov	r8, r2
.LBB182_2:
	ldr	r3, [r7], #4
	mov	r0, r6
	mov	r1, r5
	mov	r2, r8
	blx	r3
	subs	r4, r4, #1
	bne	.LBB182_2
.LBB182_3:
	pop	{r4, r5, r6, r7, r8, pc}
	.p2align	2
.LCPI182_0:
	.long	_ZN7wacc_rt3arm4libc7process12PROGRAM_PATH17h18d1013280c089ffE.0
.LCPI182_1:
	.long	__init_array_start
.LCPI182_2:
	.long	__init_array_end
.Lfunc_end182:
	.size	_ZN7wacc_rt3arm4libc7process10initialise17h7d8a7956272d9a80E, .Lfunc_end182-_ZN7wacc_rt3arm4libc7process10initialise17h7d8a7956272d9a80E
	.fnend

	.section	.text.unlikely._ZN7wacc_rt3arm4libc7process13__assert_fail17h5e80618db7fc427aE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc7process13__assert_fail17h5e80618db7fc427aE,%function
	.code	32
_ZN7wacc_rt3arm4libc7process13__assert_fail17h5e80618db7fc427aE:
	.fnstart
	.save	{r4, r5, r6, r7, r8, r9, r11, lr}
	push	{r4, r5, r6, r7, r8, r9, r11, lr}
	.pad	#48
	sub	sp, sp, #48
	mov	r9, r3
	mov	r8, r2
	mov	r6, r1
	mov	r4, r0
	bl	_ZN7wacc_rt6output6Writer5flush17hcb4f86f884736094E
	ldr	r0, .LCPI183_0
	ldr	r0, [r0]
	cmp	r0, #0
	beq	.LBB183_10
	mov	r7, #0
.LBB183_2:
	ldrb	r1, [r0, r7]
	cmp	r1, #0
	beq	.LBB183_5
	add	r7, r7, #1
	cmn	r7, #1
	bne	.LBB183_2
	mvn	r7, #0
.LBB183_5:
	sub	r2, r0, #1
	mov	r1, r7
.LBB183_6:
	cmp	r1, #0
	beq	.LBB183_9
	ldrb	r5, [r2, r1]
	mov	r3, r1
	sub	r1, r1, #1
	cmp	r5, #47
	bne	.LBB183_6
	add	r0, r0, r3
	sub	r7, r7, r3
.LBB183_9:
	mov	r1, #2
	str	r1, [sp, #16]
	ldr	r1, .LCPI183_1
	stmib	sp, {r0, r7}
	str	r1, [sp, #12]
	add	r0, sp, #4
	mov	r1, #2
	bl	_ZN7wacc_rt3arm4libc6output6report17h65e6ccdb4a352e61E
.LBB183_10:
	mov	r0, #0
.LBB183_11:
	ldrb	r1, [r6, r0]
	cmp	r1, #0
	beq	.LBB183_14
	add	r0, r0, #1
	cmn	r0, #1
	bne	.LBB183_11
	mvn	r0, #0
.LBB183_14:
	mov	r1, #0
	ldr	r2, .LCPI183_2
	strh	r1, [sp, #44]
	str	r1, [sp, #40]
	str	r1, [sp, #36]
	cmp	r8, #0
	mov	r1, r8
	rsbmi	r1, r1, #0
	mov	r7, #100
	umull	r2, r3, r1, r2
	lsr	r2, r3, #5
	ldr	r12, .LCPI183_3
	mul	r3, r2, r7
	cmp	r1, #100
	sub	r3, r1, r3
	add	r3, r12, r3, lsl #1
	ldrh	r3, [r3]
	strh	r3, [sp, #46]
	mov	r3, #10
	bhs	.LBB183_16
	mov	r2, r1
	b	.LBB183_20
.LBB183_16:
	ldr	lr, .LCPI183_4
	umull	r3, r5, r2, lr
	mul	r3, r5, r7
	mov	r5, #1808
	orr	r5, r5, #8192
	sub	r3, r2, r3
	add	r3, r12, r3, lsl #1
	cmp	r1, r5
	ldrh	r3, [r3]
	strh	r3, [sp, #44]
	mov	r3, #8
	blo	.LBB183_20
	ldr	r2, .LCPI183_5
	umull	r2, r3, r1, r2
	lsr	r2, r3, #13
	umull	r7, r5, r2, lr
	mov	lr, #100
	smulbb	r5, r5, lr
	rsb	r3, r5, r3, lsr #13
	add	r3, r12, r3, lsl #1
	mov	r5, #576
	ldrh	r3, [r3]
	orr	r5, r5, #999424
	cmp	r1, r5
	strh	r3, [sp, #42]
	mov	r3, #6
	blo	.LBB183_20
	ldr	r2, .LCPI183_6
	mov	r5, #123
	orr	r5, r5, #5120
	umull	r2, r3, r1, r2
	lsr	r2, r3, #18
	smulbb	r5, r2, r5
	lsr	r5, r5, #19
	smulbb	r7, r5, lr
	rsb	r3, r7, r3, lsr #18
	ldr	r7, .LCPI183_7
	uxth	r3, r3
	add	r3, r12, r3, lsl #1
	cmp	r1, r7
	ldrh	r3, [r3]
	strh	r3, [sp, #40]
	mov	r3, #4
	blo	.LBB183_20
	ldr	r2, .LCPI183_8
	mov	r3, #2
	umull	r1, r2, r1, r2
	lsr	r2, r2, #25
	add	r1, r12, r2, lsl #1
	ldrh	r1, [r1]
	strh	r1, [sp, #38]
.LBB183_20:
	cmp	r2, #10
	orrlo	r3, r3, #1
	cmn	r8, #1
	suble	r3, r3, #1
	add	r1, sp, #36
	movle	r2, #45
	strble	r2, [r1, r3]
	mov	r2, #2
	str	r2, [sp, #32]
	mov	r2, #1
	str	r0, [sp, #8]
	rsb	r0, r3, #12
	ldr	r7, .LCPI183_1
	str	r2, [sp, #16]
	ldr	r2, .LCPI183_9
	str	r0, [sp, #24]
	add	r0, r1, r3
	str	r0, [sp, #20]
	add	r0, sp, #4
	mov	r1, #4
	str	r7, [sp, #28]
	str	r2, [sp, #12]
	str	r6, [sp, #4]
	bl	_ZN7wacc_rt3arm4libc6output6report17h65e6ccdb4a352e61E
	cmp	r9, #0
	beq	.LBB183_26
	mov	r0, #0
.LBB183_22:
	ldrb	r1, [r9, r0]
	cmp	r1, #0
	beq	.LBB183_25
	add	r0, r0, #1
	cmn	r0, #1
	bne	.LBB183_22
	mvn	r0, #0
.LBB183_25:
	mov	r1, #2
	str	r0, [sp, #8]
	add	r0, sp, #4
	str	r1, [sp, #16]
	str	r7, [sp, #12]
	str	r9, [sp, #4]
	bl	_ZN7wacc_rt3arm4libc6output6report17h65e6ccdb4a352e61E
.LBB183_26:
	mov	r0, #0
.LBB183_27:
	ldrb	r1, [r4, r0]
	cmp	r1, #0
	beq	.LBB183_30
	add	r0, r0, #1
	cmn	r0, #1
	bne	.LBB183_27
	mvn	r0, #0
.LBB183_30:
	mov	r1, #10
	str	r0, [sp, #16]
	mov	r0, #11
	str	r1, [sp, #24]
	ldr	r1, .LCPI183_10
	str	r0, [sp, #8]
	ldr	r0, .LCPI183_11
	str	r1, [sp, #20]
	mov	r1, #3
	str	r0, [sp, #4]
	add	r0, sp, #4
	str	r4, [sp, #12]
	bl	_ZN7wacc_rt3arm4libc6output6report17h65e6ccdb4a352e61E
	bl	_ZN7wacc_rt3arm4libc7process5abort17hc3df6c9e32f3e76eE
	.p2align	2
.LCPI183_0:
	.long	_ZN7wacc_rt3arm4libc7process12PROGRAM_PATH17h18d1013280c089ffE.0
.LCPI183_1:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.0
.LCPI183_2:
	.long	1374389535
.LCPI183_3:
	.long	_ZN7wacc_rt6digits11DIGIT_PAIRS17hf195fe356f9f9f9aE
.LCPI183_4:
	.long	42949673
.LCPI183_5:
	.long	3518437209
.LCPI183_6:
	.long	1125899907
.LCPI183_7:
	.long	100000000
.LCPI183_8:
	.long	1441151881
.LCPI183_9:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.13
.LCPI183_10:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.15
.LCPI183_11:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.14
.Lfunc_end183:
	.size	_ZN7wacc_rt3arm4libc7process13__assert_fail17h5e80618db7fc427aE, .Lfunc_end183-_ZN7wacc_rt3arm4libc7process13__assert_fail17h5e80618db7fc427aE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc7process13__clear_cache17h53df386d2df89403E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc7process13__clear_cache17h53df386d2df89403E,%function
	.code	32
_ZN7wacc_rt3arm4libc7process13__clear_cache17h53df386d2df89403E:
	.fnstart
	.save	{r7, lr}
	push	{r7, lr}
	mov	r7, #2
	orr	r7, r7, #983040
	mov	r2, #0
	@APP
	svc	#0
	@NO_APP
	pop	{r7, pc}
.Lfunc_end184:
	.size	_ZN7wacc_rt3arm4libc7process13__clear_cache17h53df386d2df89403E, .Lfunc_end184-_ZN7wacc_rt3arm4libc7process13__clear_cache17h53df386d2df89403E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc7process4exit17h7831db8ebfc463e0E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc7process4exit17h7831db8ebfc463e0E,%function
	.code	32
_ZN7wacc_rt3arm4libc7process4exit17h7831db8ebfc463e0E:
	.fnstart
	.save	{r4, r5, r6, r7, r11, lr}
	push	{r4, r5, r6, r7, r11, lr}
	ldr	r5, .LCPI185_0
	mov	r4, r0
	ldr	r0, [r5]
	cmp	r0, #0
	bne	.LBB185_5
.LBB185_1:
	ldr	r6, .LCPI185_4
	ldr	r0, .LCPI185_2
	ldr	r5, .LCPI185_3
	sub	r1, r5, r0
	ldr	r0, [r6]
	cmp	r0, r1, lsr #2
	bhs	.LBB185_4
	lsr	r7, r1, #2
.LBB185_3:
	add	r1, r0, #1
	mvn	r0, r0
	str	r1, [r6]
	ldr	r0, [r5, r0, lsl #2]
	blx	r0
	ldr	r0, [r6]
	cmp	r0, r7
	blo	.LBB185_3
.LBB185_4:
	mov	r0, r4
	bl	__wacc_exit
.LBB185_5:
	ldr	r6, .LCPI185_1
	b	.LBB185_7
.LBB185_6:
	cmp	r0, #0
	beq	.LBB185_1
.LBB185_7:
	sub	r1, r0, #1
	cmp	r0, #33
	str	r1, [r5]
	bhs	.LBB185_10
	ldr	r2, [r6, r1, lsl #2]
	mov	r0, r1
	cmp	r2, #0
	beq	.LBB185_6
	blx	r2
	ldr	r0, [r5]
	b	.LBB185_6
.LBB185_10:
	.inst	0xe7ffdefe
	.p2align	2
.LCPI185_0:
	.long	_ZN7wacc_rt3arm4libc7process18EXIT_HANDLER_COUNT17h63ea95a118cff682E.0
.LCPI185_1:
	.long	_ZN7wacc_rt3arm4libc7process13EXIT_HANDLERS17h0f5e37c9796c6a11E
.LCPI185_2:
	.long	__fini_array_start
.LCPI185_3:
	.long	__fini_array_end
.LCPI185_4:
	.long	_ZN7wacc_rt3arm4libc7process14FINALISERS_RUN17hb28f2f4c79458989E.0
.Lfunc_end185:
	.size	_ZN7wacc_rt3arm4libc7process4exit17h7831db8ebfc463e0E, .Lfunc_end185-_ZN7wacc_rt3arm4libc7process4exit17h7831db8ebfc463e0E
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
	cmp	r0, #0
	ldrmi	r2, .LCPI186_0
	rsbmi	r1, r0, #0
	orr	r0, r0, r0, asr #31
	strmi	r1, [r2]
	pop	{r7, pc}
	.p2align	2
.LCPI186_0:
	.long	_ZN7wacc_rt3arm4libc5errno5ERRNO17h5c8a5b26d017f5f8E
.Lfunc_end186:
	.size	_ZN7wacc_rt3arm4libc7process4read17h17030b61e4be8b6aE, .Lfunc_end186-_ZN7wacc_rt3arm4libc7process4read17h17030b61e4be8b6aE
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
.LBB187_1:
	mov	r0, r3
	@APP
	svc	#0
	@NO_APP
	b	.LBB187_1
.Lfunc_end187:
	.size	_ZN7wacc_rt3arm4libc7process5_exit17h3beaf30d760f317dE, .Lfunc_end187-_ZN7wacc_rt3arm4libc7process5_exit17h3beaf30d760f317dE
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
.Lfunc_end188:
	.size	_ZN7wacc_rt3arm4libc7process5abort17hc3df6c9e32f3e76eE, .Lfunc_end188-_ZN7wacc_rt3arm4libc7process5abort17hc3df6c9e32f3e76eE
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
	cmp	r0, #0
	ldrmi	r2, .LCPI189_0
	rsbmi	r1, r0, #0
	orr	r0, r0, r0, asr #31
	strmi	r1, [r2]
	pop	{r4, r7, r11, pc}
	.p2align	2
.LCPI189_0:
	.long	_ZN7wacc_rt3arm4libc5errno5ERRNO17h5c8a5b26d017f5f8E
.Lfunc_end189:
	.size	_ZN7wacc_rt3arm4libc7process5raise17h1fe254a9fd0a9deaE, .Lfunc_end189-_ZN7wacc_rt3arm4libc7process5raise17h1fe254a9fd0a9deaE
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
	cmp	r0, #0
	ldrmi	r2, .LCPI190_0
	rsbmi	r1, r0, #0
	orr	r0, r0, r0, asr #31
	strmi	r1, [r2]
	pop	{r7, pc}
	.p2align	2
.LCPI190_0:
	.long	_ZN7wacc_rt3arm4libc5errno5ERRNO17h5c8a5b26d017f5f8E
.Lfunc_end190:
	.size	_ZN7wacc_rt3arm4libc7process5write17ha4428be0fc66a7d4E, .Lfunc_end190-_ZN7wacc_rt3arm4libc7process5write17ha4428be0fc66a7d4E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc7process6atexit17h6c121bfdf4e8c364E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc7process6atexit17h6c121bfdf4e8c364E,%function
	.code	32
_ZN7wacc_rt3arm4libc7process6atexit17h6c121bfdf4e8c364E:
	.fnstart
	ldr	r2, .LCPI191_0
	mvn	r1, #0
	ldr	r3, [r2]
	cmp	r3, #31
	bhi	.LBB191_2
	ldr	r1, .LCPI191_1
	str	r0, [r1, r3, lsl #2]
	mov	r1, #0
	add	r0, r3, #1
	str	r0, [r2]
.LBB191_2:
	mov	r0, r1
	bx	lr
	.p2align	2
.LCPI191_0:
	.long	_ZN7wacc_rt3arm4libc7process18EXIT_HANDLER_COUNT17h63ea95a118cff682E.0
.LCPI191_1:
	.long	_ZN7wacc_rt3arm4libc7process13EXIT_HANDLERS17h0f5e37c9796c6a11E
.Lfunc_end191:
	.size	_ZN7wacc_rt3arm4libc7process6atexit17h6c121bfdf4e8c364E, .Lfunc_end191-_ZN7wacc_rt3arm4libc7process6atexit17h6c121bfdf4e8c364E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc8division11long_signed17h0a5a3ab2e055b6ebE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc8division11long_signed17h0a5a3ab2e055b6ebE,%function
	.code	32
_ZN7wacc_rt3arm4libc8division11long_signed17h0a5a3ab2e055b6ebE:
	.fnstart
	.save	{r4, r5, r6, r7, r8, lr}
	push	{r4, r5, r6, r7, r8, lr}
	.pad	#24
	sub	sp, sp, #24
	mov	r8, r0
	ldr	r6, [sp, #52]
	ldr	r0, [sp, #48]
	orrs	r1, r0, r6
	beq	.LBB192_3
	eor	r0, r0, r6, asr #31
	subs	r0, r0, r6, asr #31
	eor	r1, r6, r6, asr #31
	sbc	r1, r1, r6, asr #31
	mov	r5, r3
	strd	r0, r1, [sp]
	eor	r0, r2, r3, asr #31
	subs	r2, r0, r3, asr #31
	eor	r1, r3, r3, asr #31
	sbc	r3, r1, r3, asr #31
	add	r0, sp, #8
	bl	_ZN7wacc_rt4libc13long_division8unsigned17h9c6750a0cb4fbb4cE
	add	r7, sp, #8
	ldm	r7, {r2, r3, r4, r7}
	rsbs	r0, r2, #0
	rsc	r1, r3, #0
	eors	r6, r6, r5
	movpl	r1, r3
	movpl	r0, r2
	rsbs	r2, r4, #0
	rsc	r3, r7, #0
	cmp	r5, #0
	movpl	r2, r4
	movpl	r3, r7
.LBB192_2:
	stm	r8, {r0, r1, r2, r3}
	add	sp, sp, #24
	pop	{r4, r5, r6, r7, r8, pc}
.LBB192_3:
	bl	_ZN7wacc_rt3arm4libc8division14divide_by_zero17h15d022bc7f81324eE
	mov	r0, #0
	mov	r1, #0
	mov	r2, #0
	mov	r3, #0
	b	.LBB192_2
.Lfunc_end192:
	.size	_ZN7wacc_rt3arm4libc8division11long_signed17h0a5a3ab2e055b6ebE, .Lfunc_end192-_ZN7wacc_rt3arm4libc8division11long_signed17h0a5a3ab2e055b6ebE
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
.Lfunc_end193:
	.size	_ZN7wacc_rt3arm4libc8division14divide_by_zero17h15d022bc7f81324eE, .Lfunc_end193-_ZN7wacc_rt3arm4libc8division14divide_by_zero17h15d022bc7f81324eE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc8division14replace_signed17h296b4cf1a82a9039E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc8division14replace_signed17h296b4cf1a82a9039E,%function
	.code	32
_ZN7wacc_rt3arm4libc8division14replace_signed17h296b4cf1a82a9039E:
	.fnstart
	.save	{r4, lr}
	push	{r4, lr}
	.pad	#24
	sub	sp, sp, #24
	mov	r4, r0
	ldm	r0, {r2, r3}
	ldr	r1, [r4, #12]
	ldr	r0, [r0, #8]
	strd	r0, r1, [sp]
	add	r0, sp, #8
	bl	_ZN7wacc_rt3arm4libc8division11long_signed17h0a5a3ab2e055b6ebE
	add	r3, sp, #8
	ldm	r3, {r0, r1, r2, r3}
	stm	r4, {r0, r1, r2, r3}
	add	sp, sp, #24
	pop	{r4, pc}
.Lfunc_end194:
	.size	_ZN7wacc_rt3arm4libc8division14replace_signed17h296b4cf1a82a9039E, .Lfunc_end194-_ZN7wacc_rt3arm4libc8division14replace_signed17h296b4cf1a82a9039E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc8division16replace_unsigned17hc1d6c12cdfee09dcE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc8division16replace_unsigned17hc1d6c12cdfee09dcE,%function
	.code	32
_ZN7wacc_rt3arm4libc8division16replace_unsigned17hc1d6c12cdfee09dcE:
	.fnstart
	.save	{r4, r5, r11, lr}
	push	{r4, r5, r11, lr}
	.pad	#24
	sub	sp, sp, #24
	mov	r5, r0
	mov	r4, r0
	ldr	r1, [r0, #12]
	ldr	r0, [r5, #8]!
	orrs	r2, r0, r1
	beq	.LBB195_3
	ldrd	r2, r3, [r4]
	strd	r0, r1, [sp]
	add	r0, sp, #8
	bl	_ZN7wacc_rt4libc13long_division8unsigned17h9c6750a0cb4fbb4cE
	ldr	r2, [sp, #8]
	ldr	r3, [sp, #12]
	ldr	r0, [sp, #16]
	ldr	r1, [sp, #20]
.LBB195_2:
	strd	r0, r1, [r5]
	strd	r2, r3, [r4]
	add	sp, sp, #24
	pop	{r4, r5, r11, pc}
.LBB195_3:
	bl	_ZN7wacc_rt3arm4libc8division14divide_by_zero17h15d022bc7f81324eE
	mov	r0, #0
	mov	r1, #0
	mov	r2, #0
	mov	r3, #0
	b	.LBB195_2
.Lfunc_end195:
	.size	_ZN7wacc_rt3arm4libc8division16replace_unsigned17hc1d6c12cdfee09dcE, .Lfunc_end195-_ZN7wacc_rt3arm4libc8division16replace_unsigned17hc1d6c12cdfee09dcE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc8division1_6helper17h2a447c6ae45130c0E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc8division1_6helper17h2a447c6ae45130c0E,%function
	.code	32
_ZN7wacc_rt3arm4libc8division1_6helper17h2a447c6ae45130c0E:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	bl	_ZN7wacc_rt3arm4libc8division6signed17he6863a8566cb574cE
	mov	r0, r1
	pop	{r11, pc}
.Lfunc_end196:
	.size	_ZN7wacc_rt3arm4libc8division1_6helper17h2a447c6ae45130c0E, .Lfunc_end196-_ZN7wacc_rt3arm4libc8division1_6helper17h2a447c6ae45130c0E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc8division1_6helper17h731d39e461a123f0E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc8division1_6helper17h731d39e461a123f0E,%function
	.code	32
_ZN7wacc_rt3arm4libc8division1_6helper17h731d39e461a123f0E:
	.fnstart
	.save	{r4, lr}
	push	{r4, lr}
	.pad	#24
	sub	sp, sp, #24
	mov	r4, r2
	mov	r2, r0
	str	r4, [sp]
	str	r3, [sp, #4]
	add	r0, sp, #8
	mov	r3, r1
	bl	_ZN7wacc_rt3arm4libc8division11long_signed17h0a5a3ab2e055b6ebE
	ldr	r0, [sp, #8]
	ldr	r1, [sp, #12]
	add	sp, sp, #24
	pop	{r4, pc}
.Lfunc_end197:
	.size	_ZN7wacc_rt3arm4libc8division1_6helper17h731d39e461a123f0E, .Lfunc_end197-_ZN7wacc_rt3arm4libc8division1_6helper17h731d39e461a123f0E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc8division1_6helper17h81449da7766da4a3E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc8division1_6helper17h81449da7766da4a3E,%function
	.code	32
_ZN7wacc_rt3arm4libc8division1_6helper17h81449da7766da4a3E:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	cmp	r1, #0
	beq	.LBB198_2
	bl	__wacc_divide_unsigned
	mov	r0, r1
	pop	{r11, pc}
.LBB198_2:
	bl	_ZN7wacc_rt3arm4libc8division14divide_by_zero17h15d022bc7f81324eE
	mov	r0, #0
	pop	{r11, pc}
.Lfunc_end198:
	.size	_ZN7wacc_rt3arm4libc8division1_6helper17h81449da7766da4a3E, .Lfunc_end198-_ZN7wacc_rt3arm4libc8division1_6helper17h81449da7766da4a3E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc8division1_6helper17hd09d7d2ad533d2a7E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc8division1_6helper17hd09d7d2ad533d2a7E,%function
	.code	32
_ZN7wacc_rt3arm4libc8division1_6helper17hd09d7d2ad533d2a7E:
	.fnstart
	.save	{r4, lr}
	push	{r4, lr}
	.pad	#24
	sub	sp, sp, #24
	mov	r4, r2
	mov	r2, r0
	orrs	r0, r4, r3
	beq	.LBB199_2
	str	r4, [sp]
	str	r3, [sp, #4]
	add	r0, sp, #8
	mov	r3, r1
	bl	_ZN7wacc_rt4libc13long_division8unsigned17h9c6750a0cb4fbb4cE
	ldr	r0, [sp, #8]
	ldr	r1, [sp, #12]
	add	sp, sp, #24
	pop	{r4, pc}
.LBB199_2:
	bl	_ZN7wacc_rt3arm4libc8division14divide_by_zero17h15d022bc7f81324eE
	mov	r0, #0
	mov	r1, #0
	add	sp, sp, #24
	pop	{r4, pc}
.Lfunc_end199:
	.size	_ZN7wacc_rt3arm4libc8division1_6helper17hd09d7d2ad533d2a7E, .Lfunc_end199-_ZN7wacc_rt3arm4libc8division1_6helper17hd09d7d2ad533d2a7E
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc8division1_6helper17hdf260b9103571b7fE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc8division1_6helper17hdf260b9103571b7fE,%function
	.code	32
_ZN7wacc_rt3arm4libc8division1_6helper17hdf260b9103571b7fE:
	.fnstart
	.save	{r4, lr}
	push	{r4, lr}
	.pad	#24
	sub	sp, sp, #24
	mov	r4, r2
	mov	r2, r0
	str	r4, [sp]
	str	r3, [sp, #4]
	add	r0, sp, #8
	mov	r3, r1
	bl	_ZN7wacc_rt3arm4libc8division11long_signed17h0a5a3ab2e055b6ebE
	ldr	r0, [sp, #16]
	ldr	r1, [sp, #20]
	add	sp, sp, #24
	pop	{r4, pc}
.Lfunc_end200:
	.size	_ZN7wacc_rt3arm4libc8division1_6helper17hdf260b9103571b7fE, .Lfunc_end200-_ZN7wacc_rt3arm4libc8division1_6helper17hdf260b9103571b7fE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc8division1_6helper17he64c8d9637882d53E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc8division1_6helper17he64c8d9637882d53E,%function
	.code	32
_ZN7wacc_rt3arm4libc8division1_6helper17he64c8d9637882d53E:
	.fnstart
	.save	{r4, lr}
	push	{r4, lr}
	.pad	#24
	sub	sp, sp, #24
	mov	r4, r2
	mov	r2, r0
	orrs	r0, r4, r3
	beq	.LBB201_2
	str	r4, [sp]
	str	r3, [sp, #4]
	add	r0, sp, #8
	mov	r3, r1
	bl	_ZN7wacc_rt4libc13long_division8unsigned17h9c6750a0cb4fbb4cE
	ldr	r0, [sp, #16]
	ldr	r1, [sp, #20]
	add	sp, sp, #24
	pop	{r4, pc}
.LBB201_2:
	bl	_ZN7wacc_rt3arm4libc8division14divide_by_zero17h15d022bc7f81324eE
	mov	r0, #0
	mov	r1, #0
	add	sp, sp, #24
	pop	{r4, pc}
.Lfunc_end201:
	.size	_ZN7wacc_rt3arm4libc8division1_6helper17he64c8d9637882d53E, .Lfunc_end201-_ZN7wacc_rt3arm4libc8division1_6helper17he64c8d9637882d53E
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
	beq	.LBB202_5
	mov	r2, r1
	rsbmi	r2, r2, #0
	cmp	r2, #256
	bhi	.LBB202_3
	ldr	r3, .LCPI202_0
	ldr	r3, [r3, r2, lsl #2]
	b	.LBB202_4
.LBB202_3:
	clz	r3, r2
	rsb	r12, r3, #24
	rsb	r4, r2, #0
	lsr	r3, r2, r12
	uxtb	lr, r3
	ldr	r3, .LCPI202_0
	add	r3, r3, lr, lsl #2
	ldr	lr, [r3, #4]
	lsr	r3, lr, r12
	mul	r5, r3, r4
	umull	r3, r5, r5, r3
	add	r3, r5, lr, lsr r12
	mul	r5, r3, r4
	umull	r5, r4, r5, r3
	add	r3, r3, r4
.LBB202_4:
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
.LBB202_5:
	bl	_ZN7wacc_rt3arm4libc8division14divide_by_zero17h15d022bc7f81324eE
	mov	r0, #0
	mov	r1, #0
	pop	{r4, r5, r11, pc}
	.p2align	2
.LCPI202_0:
	.long	_ZN7wacc_rt6divide11RECIPROCALS17hfaa7b4a865357414E
.Lfunc_end202:
	.size	_ZN7wacc_rt3arm4libc8division6signed17he6863a8566cb574cE, .Lfunc_end202-_ZN7wacc_rt3arm4libc8division6signed17he6863a8566cb574cE
	.fnend

	.section	.text._ZN7wacc_rt3arm4libc8division8unsigned17h34c0b01384671371E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm4libc8division8unsigned17h34c0b01384671371E,%function
	.code	32
_ZN7wacc_rt3arm4libc8division8unsigned17h34c0b01384671371E:
	.fnstart
	cmp	r1, #0
	beq	.LBB203_2
	b	__wacc_divide_unsigned
.LBB203_2:
	.save	{r11, lr}
	push	{r11, lr}
	bl	_ZN7wacc_rt3arm4libc8division14divide_by_zero17h15d022bc7f81324eE
	mov	r0, #0
	mov	r1, #0
	pop	{r11, pc}
.Lfunc_end203:
	.size	_ZN7wacc_rt3arm4libc8division8unsigned17h34c0b01384671371E, .Lfunc_end203-_ZN7wacc_rt3arm4libc8division8unsigned17h34c0b01384671371E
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
.LBB204_1:
	mov	r0, #2
	mov	r1, r5
	mov	r2, r4
	@APP
	svc	#0
	@NO_APP
	cmn	r0, #4
	beq	.LBB204_1
	cmn	r0, #11
	bne	.LBB204_4
	mov	r0, #2
	mov	r1, #4
	bl	_ZN7wacc_rt3arm5linux8wait_for17h05072061c71e8ac9E
	b	.LBB204_1
.LBB204_4:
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
.LBB204_5:
	mov	r0, #134
	@APP
	svc	#0
	@NO_APP
	b	.LBB204_5
.Lfunc_end204:
	.size	_ZN7wacc_rt3arm5linux5abort17h287fcb19696223c6E, .Lfunc_end204-_ZN7wacc_rt3arm5linux5abort17h287fcb19696223c6E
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
.Lfunc_end205:
	.size	_ZN7wacc_rt3arm5linux8wait_for17h05072061c71e8ac9E, .Lfunc_end205-_ZN7wacc_rt3arm5linux8wait_for17h05072061c71e8ac9E
	.fnend

	.section	.text.unlikely._ZN7wacc_rt3arm5stdio5flush17h7fd063ba06eb8752E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm5stdio5flush17h7fd063ba06eb8752E,%function
	.code	32
_ZN7wacc_rt3arm5stdio5flush17h7fd063ba06eb8752E:
	.fnstart
	b	_ZN7wacc_rt6output6Writer5flush17hcb4f86f884736094E
.Lfunc_end206:
	.size	_ZN7wacc_rt3arm5stdio5flush17h7fd063ba06eb8752E, .Lfunc_end206-_ZN7wacc_rt3arm5stdio5flush17h7fd063ba06eb8752E
	.fnend

	.section	.text._ZN7wacc_rt3arm5stdio5print17h73a92ee4d93860eaE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm5stdio5print17h73a92ee4d93860eaE,%function
	.code	32
_ZN7wacc_rt3arm5stdio5print17h73a92ee4d93860eaE:
	.fnstart
	.save	{r4, r5, r6, r7, r11, lr}
	push	{r4, r5, r6, r7, r11, lr}
	ldr	r2, .LCPI207_1
	ldrb	r2, [r2]
	cmp	r2, #2
	bne	.LBB207_9
	ldr	lr, .LCPI207_0
	mov	r2, #255
	orr	r2, r2, #32512
	ldr	r3, [lr]
	and	r2, r3, r2
	rsb	r6, r2, #32768
	cmp	r1, r6
	bhs	.LBB207_9
	lsrs	r4, r1, #2
	add	r2, lr, r2
	and	r12, r1, #3
	beq	.LBB207_5
	add	r5, r2, #4
	mov	r6, r0
.LBB207_4:
	ldr	r7, [r6], #4
	subs	r4, r4, #1
	str	r7, [r5], #4
	bne	.LBB207_4
.LBB207_5:
	cmp	r12, #0
	beq	.LBB207_8
	bic	r4, r1, #-2147483645
	add	r5, r2, r4
	add	r2, r0, r4
	add	r0, r5, #4
	ldrb	r4, [r2]
	cmp	r12, #1
	strb	r4, [r0]
	beq	.LBB207_8
	cmp	r12, #2
	ldrb	r4, [r2, #1]
	ldrbne	r2, [r2, #2]
	strb	r4, [r0, #1]
	strbne	r2, [r0, #2]
.LBB207_8:
	add	r0, r3, r1
	@MEMBARRIER
	str	r0, [lr]
	pop	{r4, r5, r6, r7, r11, pc}
.LBB207_9:
	pop	{r4, r5, r6, r7, r11, lr}
	b	_ZN7wacc_rt6output6Writer14write_bytewise17hadc9aa454a6b10ccE
	.p2align	2
.LCPI207_0:
	.long	__stdout_ring
.LCPI207_1:
	.long	_ZN7wacc_rt3arm5stdio6WRITER17h0c2a145b7127cc2dE.1
.Lfunc_end207:
	.size	_ZN7wacc_rt3arm5stdio5print17h73a92ee4d93860eaE, .Lfunc_end207-_ZN7wacc_rt3arm5stdio5print17h73a92ee4d93860eaE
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
	ldr	r0, .LCPI208_0
	bl	_ZN7wacc_rt3arm7failure16fail_with_number17h54de716ff3ae8096E
	.p2align	2
.LCPI208_0:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.18
.Lfunc_end208:
	.size	_ZN7wacc_rt3arm7failure15__wacc_bad_char6report17h9197118372e994b1E, .Lfunc_end208-_ZN7wacc_rt3arm7failure15__wacc_bad_char6report17h9197118372e994b1E
	.fnend

	.section	.text.unlikely._ZN7wacc_rt3arm7failure15__wacc_overflow6report17h383c7912f04afcc7E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm7failure15__wacc_overflow6report17h383c7912f04afcc7E,%function
	.code	32
_ZN7wacc_rt3arm7failure15__wacc_overflow6report17h383c7912f04afcc7E:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	ldr	r0, .LCPI209_0
	mov	r1, #52
	bl	_ZN7wacc_rt3arm7failure4fail17h5429b2730cb9e1f6E
	.p2align	2
.LCPI209_0:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.19
.Lfunc_end209:
	.size	_ZN7wacc_rt3arm7failure15__wacc_overflow6report17h383c7912f04afcc7E, .Lfunc_end209-_ZN7wacc_rt3arm7failure15__wacc_overflow6report17h383c7912f04afcc7E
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
	ldr	r0, .LCPI210_0
	bl	_ZN7wacc_rt3arm7failure16fail_with_number17h54de716ff3ae8096E
	.p2align	2
.LCPI210_0:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.22
.Lfunc_end210:
	.size	_ZN7wacc_rt3arm7failure16__wacc_bad_index6report17hb761122cbf5a6417E, .Lfunc_end210-_ZN7wacc_rt3arm7failure16__wacc_bad_index6report17hb761122cbf5a6417E
	.fnend

	.section	.text.unlikely._ZN7wacc_rt3arm7failure16__wacc_null_pair6report17h346d20d5e2119c20E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm7failure16__wacc_null_pair6report17h346d20d5e2119c20E,%function
	.code	32
_ZN7wacc_rt3arm7failure16__wacc_null_pair6report17h346d20d5e2119c20E:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	ldr	r0, .LCPI211_0
	mov	r1, #45
	bl	_ZN7wacc_rt3arm7failure4fail17h5429b2730cb9e1f6E
	.p2align	2
.LCPI211_0:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.23
.Lfunc_end211:
	.size	_ZN7wacc_rt3arm7failure16__wacc_null_pair6report17h346d20d5e2119c20E, .Lfunc_end211-_ZN7wacc_rt3arm7failure16__wacc_null_pair6report17h346d20d5e2119c20E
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
.Lfunc_end212:
	.size	_ZN7wacc_rt3arm7failure16fail_with_number17h54de716ff3ae8096E, .Lfunc_end212-_ZN7wacc_rt3arm7failure16fail_with_number17h54de716ff3ae8096E
	.fnend

	.section	.text.unlikely._ZN7wacc_rt3arm7failure19__wacc_old_overflow6report17hdc2ce50f07684eacE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm7failure19__wacc_old_overflow6report17hdc2ce50f07684eacE,%function
	.code	32
_ZN7wacc_rt3arm7failure19__wacc_old_overflow6report17hdc2ce50f07684eacE:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	ldr	r0, .LCPI213_0
	mov	r1, #82
	bl	_ZN7wacc_rt3arm7failure4fail17h5429b2730cb9e1f6E
	.p2align	2
.LCPI213_0:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.24
.Lfunc_end213:
	.size	_ZN7wacc_rt3arm7failure19__wacc_old_overflow6report17hdc2ce50f07684eacE, .Lfunc_end213-_ZN7wacc_rt3arm7failure19__wacc_old_overflow6report17hdc2ce50f07684eacE
	.fnend

	.section	.text.unlikely._ZN7wacc_rt3arm7failure20__wacc_old_bad_index6report17h5ba0d5e80f3fa62aE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm7failure20__wacc_old_bad_index6report17h5ba0d5e80f3fa62aE,%function
	.code	32
_ZN7wacc_rt3arm7failure20__wacc_old_bad_index6report17h5ba0d5e80f3fa62aE:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	ldr	r1, .LCPI214_0
	ldr	r2, .LCPI214_1
	cmp	r0, #0
	movmi	r2, r1
	mov	r1, #44
	movmi	r1, #43
	mov	r0, r2
	bl	_ZN7wacc_rt3arm7failure4fail17h5429b2730cb9e1f6E
	.p2align	2
.LCPI214_0:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.26
.LCPI214_1:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.25
.Lfunc_end214:
	.size	_ZN7wacc_rt3arm7failure20__wacc_old_bad_index6report17h5ba0d5e80f3fa62aE, .Lfunc_end214-_ZN7wacc_rt3arm7failure20__wacc_old_bad_index6report17h5ba0d5e80f3fa62aE
	.fnend

	.section	.text.unlikely._ZN7wacc_rt3arm7failure20__wacc_old_null_pair6report17h78344a0754664704E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm7failure20__wacc_old_null_pair6report17h78344a0754664704E,%function
	.code	32
_ZN7wacc_rt3arm7failure20__wacc_old_null_pair6report17h78344a0754664704E:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	ldr	r0, .LCPI215_0
	mov	r1, #49
	bl	_ZN7wacc_rt3arm7failure4fail17h5429b2730cb9e1f6E
	.p2align	2
.LCPI215_0:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.27
.Lfunc_end215:
	.size	_ZN7wacc_rt3arm7failure20__wacc_old_null_pair6report17h78344a0754664704E, .Lfunc_end215-_ZN7wacc_rt3arm7failure20__wacc_old_null_pair6report17h78344a0754664704E
	.fnend

	.section	.text.unlikely._ZN7wacc_rt3arm7failure21__wacc_divide_by_zero6report17h6e6fac4350ac3161E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm7failure21__wacc_divide_by_zero6report17h6e6fac4350ac3161E,%function
	.code	32
_ZN7wacc_rt3arm7failure21__wacc_divide_by_zero6report17h6e6fac4350ac3161E:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	ldr	r0, .LCPI216_0
	mov	r1, #40
	bl	_ZN7wacc_rt3arm7failure4fail17h5429b2730cb9e1f6E
	.p2align	2
.LCPI216_0:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.28
.Lfunc_end216:
	.size	_ZN7wacc_rt3arm7failure21__wacc_divide_by_zero6report17h6e6fac4350ac3161E, .Lfunc_end216-_ZN7wacc_rt3arm7failure21__wacc_divide_by_zero6report17h6e6fac4350ac3161E
	.fnend

	.section	.text.unlikely._ZN7wacc_rt3arm7failure25__wacc_old_divide_by_zero6report17h213963985a87561fE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt3arm7failure25__wacc_old_divide_by_zero6report17h213963985a87561fE,%function
	.code	32
_ZN7wacc_rt3arm7failure25__wacc_old_divide_by_zero6report17h213963985a87561fE:
	.fnstart
	.save	{r11, lr}
	push	{r11, lr}
	ldr	r0, .LCPI217_0
	mov	r1, #44
	bl	_ZN7wacc_rt3arm7failure4fail17h5429b2730cb9e1f6E
	.p2align	2
.LCPI217_0:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.29
.Lfunc_end217:
	.size	_ZN7wacc_rt3arm7failure25__wacc_old_divide_by_zero6report17h213963985a87561fE, .Lfunc_end217-_ZN7wacc_rt3arm7failure25__wacc_old_divide_by_zero6report17h213963985a87561fE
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
.Lfunc_end218:
	.size	_ZN7wacc_rt3arm7failure4fail17h5429b2730cb9e1f6E, .Lfunc_end218-_ZN7wacc_rt3arm7failure4fail17h5429b2730cb9e1f6E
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
.Lfunc_end219:
	.size	_ZN7wacc_rt3arm7process5abort17h3e9a2a4704f393daE, .Lfunc_end219-_ZN7wacc_rt3arm7process5abort17h3e9a2a4704f393daE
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
	beq	.LBB220_8
	ldr	r3, [r1]
	ldrb	r7, [r3]
	sub	r4, r7, #76
	cmp	r4, #46
	bhi	.LBB220_8
	adr	r7, .LJTI220_0
	ldr	pc, [r7, r4, lsl #2]
	.p2align	2
.LJTI220_0:
	.long	.LBB220_4
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_4
	.long	.LBB220_8
	.long	.LBB220_4
	.long	.LBB220_8
	.long	.LBB220_4
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_4
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_4
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_4
.LBB220_4:
	add	r8, r3, #1
	sub	r7, r2, #1
	str	r8, [r1]
	cmp	r4, #37
	str	r7, [r1, #4]
	bhi	.LBB220_8
	adr	r6, .LJTI220_1
	ldr	pc, [r6, r4, lsl #2]
	.p2align	2
.LJTI220_1:
	.long	.LBB220_7
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_9
	.long	.LBB220_8
	.long	.LBB220_7
	.long	.LBB220_8
	.long	.LBB220_12
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_8
	.long	.LBB220_7
.LBB220_7:
	mov	r0, #4
.LBB220_8:
	pop	{r4, r5, r6, r7, r8, pc}
.LBB220_9:
	mov	r0, #1
	cmp	r7, #0
	beq	.LBB220_8
	ldrb	r7, [r8]
	cmp	r7, #104
	bne	.LBB220_8
	mov	r0, #0
	sub	r5, r2, #2
	add	r4, r3, #2
	strd	r4, r5, [r1]
	pop	{r4, r5, r6, r7, r8, pc}
.LBB220_12:
	mov	r0, #3
	cmp	r7, #0
	beq	.LBB220_8
	ldrb	r7, [r8]
	cmp	r7, #108
	popne	{r4, r5, r6, r7, r8, pc}
.LBB220_14:
	sub	r5, r2, #2
	add	r4, r3, #2
	strd	r4, r5, [r1]
	b	.LBB220_7
.Lfunc_end220:
	.size	_ZN7wacc_rt4libc10conversion6Length4read17hffa9711fc51742d1E, .Lfunc_end220-_ZN7wacc_rt4libc10conversion6Length4read17hffa9711fc51742d1E
	.fnend

	.section	.text._ZN7wacc_rt4libc13long_division8unsigned17h9c6750a0cb4fbb4cE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt4libc13long_division8unsigned17h9c6750a0cb4fbb4cE,%function
	.code	32
_ZN7wacc_rt4libc13long_division8unsigned17h9c6750a0cb4fbb4cE:
	.fnstart
	.save	{r4, r5, r6, r7, r8, lr}
	push	{r4, r5, r6, r7, r8, lr}
	ldr	r12, [sp, #24]
	ldr	r1, [sp, #28]
	mov	r8, #0
	subs	r5, r2, r12
	sbcs	r5, r3, r1
	bhs	.LBB221_2
.LBB221_1:
	mov	lr, #0
	b	.LBB221_16
.LBB221_2:
	cmp	r3, #0
	beq	.LBB221_7
	orrs	r6, r1, r12, lsr #16
	beq	.LBB221_9
	clz	r6, r2
	clz	r5, r12
	add	r6, r6, #32
	cmp	r3, #0
	clzne	r6, r3
	add	r5, r5, #32
	cmp	r1, #0
	clzne	r5, r1
	sub	r6, r5, r6
	cmn	r6, #1
	beq	.LBB221_1
	and	r5, r6, #63
	rsb	r4, r5, #32
	mov	lr, #0
	lsr	r4, r12, r4
	orr	r4, r4, r1, lsl r5
	subs	r1, r5, #32
	lslpl	r4, r12, r1
	lsl	r1, r12, r5
	movpl	r1, #0
	add	r12, r6, #1
.LBB221_6:
	mov	r7, r2
	subs	r2, r2, r1
	mov	r6, r3
	sbcs	r3, r3, r4
	mov	r5, #0
	movhs	r5, #1
	cmp	r5, #0
	moveq	r2, r7
	lsl	r7, lr, #1
	moveq	r3, r6
	lsrs	r4, r4, #1
	rrx	r1, r1
	orr	lr, r7, r8, lsr #31
	orr	r8, r5, r8, lsl #1
	subs	r12, r12, #1
	bne	.LBB221_6
	b	.LBB221_16
.LBB221_7:
	cmp	r12, #256
	bhi	.LBB221_11
	ldr	r1, .LCPI221_0
	ldr	r1, [r1, r12, lsl #2]
	umull	r6, r5, r2, r1
	mla	r8, r3, r1, r5
	mul	r1, r8, r12
	sub	r2, r2, r1
	b	.LBB221_12
.LBB221_9:
	cmp	r12, #256
	bhi	.LBB221_13
	ldr	r1, .LCPI221_0
	ldr	r4, [r1, r12, lsl #2]
	umull	r1, lr, r3, r4
	mul	r1, lr, r12
	sub	r1, r3, r1
	subs	r3, r1, r12
	movlo	r3, r1
	lsl	r1, r3, #16
	orr	r3, r1, r2, lsr #16
	addhs	lr, lr, #1
	umull	r5, r1, r3, r4
	mul	r5, r1, r12
	sub	r3, r3, r5
	cmp	r3, r12
	subhs	r3, r3, r12
	addhs	r1, r1, #1
	pkhbt	r2, r2, r3, lsl #16
	umull	r4, r3, r2, r4
	mul	r4, r3, r12
	sub	r2, r2, r4
	b	.LBB221_14
.LBB221_11:
	clz	r1, r12
	rsb	r1, r1, #24
	ldr	r5, .LCPI221_0
	lsr	r6, r12, r1
	rsb	lr, r12, #0
	uxtb	r6, r6
	add	r6, r5, r6, lsl #2
	ldr	r6, [r6, #4]
	lsr	r5, r6, r1
	mul	r4, r5, lr
	umull	r4, r5, r4, r5
	add	r1, r5, r6, lsr r1
	mul	r6, r1, lr
	umull	r6, r5, r6, r1
	add	r1, r1, r5
	umull	r6, r5, r2, r1
	mla	r8, r3, r1, r5
	mul	r1, r8, r12
	sub	r2, r2, r1
	cmp	r2, r12
	addhs	r8, r8, #1
	subhs	r2, r2, r12
.LBB221_12:
	cmp	r2, r12
	subhs	r2, r2, r12
	addhs	r8, r8, #1
	mov	lr, #0
	b	.LBB221_15
.LBB221_13:
	clz	r1, r12
	rsb	r1, r1, #24
	ldr	r5, .LCPI221_0
	lsr	r6, r12, r1
	rsb	lr, r12, #0
	uxtb	r6, r6
	add	r6, r5, r6, lsl #2
	ldr	r6, [r6, #4]
	lsr	r5, r6, r1
	mul	r4, r5, lr
	umull	r4, r5, r4, r5
	add	r1, r5, r6, lsr r1
	mul	r6, r1, lr
	umull	r6, r5, r6, r1
	add	r4, r1, r5
	umull	r1, lr, r3, r4
	mul	r1, lr, r12
	sub	r1, r3, r1
	cmp	r1, r12
	subhs	r1, r1, r12
	addhs	lr, lr, #1
	subs	r3, r1, r12
	movlo	r3, r1
	lsl	r1, r3, #16
	orr	r3, r1, r2, lsr #16
	addhs	lr, lr, #1
	umull	r5, r1, r3, r4
	mul	r5, r1, r12
	sub	r3, r3, r5
	cmp	r3, r12
	subhs	r3, r3, r12
	addhs	r1, r1, #1
	cmp	r3, r12
	subhs	r3, r3, r12
	addhs	r1, r1, #1
	pkhbt	r2, r2, r3, lsl #16
	umull	r4, r3, r2, r4
	mul	r4, r3, r12
	sub	r2, r2, r4
	cmp	r2, r12
	subhs	r2, r2, r12
	addhs	r3, r3, #1
.LBB221_14:
	cmp	r2, r12
	addhs	r3, r3, #1
	subhs	r2, r2, r12
	orr	r8, r3, r1, lsl #16
.LBB221_15:
	mov	r3, #0
.LBB221_16:
	stm	r0, {r8, lr}
	str	r2, [r0, #8]
	str	r3, [r0, #12]
	pop	{r4, r5, r6, r7, r8, pc}
	.p2align	2
.LCPI221_0:
	.long	_ZN7wacc_rt6divide11RECIPROCALS17hfaa7b4a865357414E
.Lfunc_end221:
	.size	_ZN7wacc_rt4libc13long_division8unsigned17h9c6750a0cb4fbb4cE, .Lfunc_end221-_ZN7wacc_rt4libc13long_division8unsigned17h9c6750a0cb4fbb4cE
	.fnend

	.section	.text._ZN7wacc_rt4libc4real13read_exponent17h55f1d4fbb3e9d179E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt4libc4real13read_exponent17h55f1d4fbb3e9d179E,%function
	.code	32
_ZN7wacc_rt4libc4real13read_exponent17h55f1d4fbb3e9d179E:
	.fnstart
	.save	{r4, r5, r6, r7, r8, r9, r10, r11, lr}
	push	{r4, r5, r6, r7, r8, r9, r10, r11, lr}
	.pad	#4
	sub	sp, sp, #4
	ldr	r8, [r0]
	ldr	r5, [r0, #4]
	mov	r4, r1
	mov	r1, r0
	mov	r0, #0
	cmp	r8, r5
	bhs	.LBB222_2
	ldrb	r2, [r1, #12]
	cmp	r2, #0
	beq	.LBB222_3
.LBB222_2:
	add	sp, sp, #4
	pop	{r4, r5, r6, r7, r8, r9, r10, r11, pc}
.LBB222_3:
	ldr	r10, .LCPI222_0
	ldrd	r2, r3, [r10]
	cmp	r2, r3
	beq	.LBB222_18
.LBB222_4:
	mov	r9, #255
	orr	r9, r9, #16128
	and	r7, r2, r9
	add	r7, r10, r7
	uxtb	r3, r4
	ldrb	r7, [r7, #9]
	sub	r6, r7, #65
	cmp	r6, #26
	orrlo	r7, r7, #32
	cmp	r7, r3
	bne	.LBB222_2
	add	r7, r8, #1
	add	r3, r2, #1
	cmp	r7, r5
	str	r3, [r10]
	str	r7, [r1]
	bhs	.LBB222_9
	ldr	r2, [r10, #4]
	cmp	r3, r2
	beq	.LBB222_21
.LBB222_7:
	and	r2, r3, r9
	add	r2, r10, r2
	ldrb	r2, [r2, #9]
	sub	r6, r2, #43
	tst	r6, #253
	beq	.LBB222_10
	mov	r3, #0
	b	.LBB222_11
.LBB222_9:
	mov	r3, #0
	b	.LBB222_11
.LBB222_10:
	add	r3, r3, #1
	str	r3, [r10]
	add	r7, r8, #2
	mov	r3, #1
	str	r7, [r1]
.LBB222_11:
	mvn	r6, #44
	uxtab	r2, r6, r2
	clz	r2, r2
	lsr	r2, r2, #5
	and	r8, r3, r2
	cmp	r7, r5
	bhs	.LBB222_24
	ldr	r11, .LCPI222_1
	ldm	r10, {r2, r12}
.LBB222_13:
	cmp	r2, r12
	beq	.LBB222_16
.LBB222_14:
	and	r6, r2, r9
	add	r6, r10, r6
	ldrb	r4, [r6, #9]
	sub	r3, r4, #65
	sub	r6, r4, #48
	bic	r3, r3, #32
	cmp	r4, #57
	addhi	r6, r3, #10
	cmp	r6, #9
	bhi	.LBB222_24
	add	r0, r0, r0, lsl #2
	add	r0, r6, r0, lsl #1
	cmp	r0, r11
	add	r2, r2, #1
	add	r7, r7, #1
	movge	r0, r11
	cmp	r5, r7
	str	r2, [r10]
	str	r7, [r1]
	bne	.LBB222_13
	b	.LBB222_24
.LBB222_16:
	mov	r6, r1
	mov	r4, r0
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	cmp	r0, #0
	beq	.LBB222_23
	ldm	r10, {r2, r12}
	mov	r0, r4
	mov	r1, r6
	b	.LBB222_14
.LBB222_18:
	mov	r6, r1
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	cmp	r0, #0
	beq	.LBB222_20
	ldr	r2, [r10]
	mov	r0, #0
	mov	r1, r6
	b	.LBB222_4
.LBB222_20:
	mov	r0, #0
	add	sp, sp, #4
	pop	{r4, r5, r6, r7, r8, r9, r10, r11, pc}
.LBB222_21:
	mov	r4, r1
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	cmp	r0, #0
	beq	.LBB222_25
	ldr	r3, [r10]
	mov	r0, #0
	mov	r1, r4
	b	.LBB222_7
.LBB222_23:
	mov	r0, r4
.LBB222_24:
	cmp	r8, #0
	rsbne	r0, r0, #0
	add	sp, sp, #4
	pop	{r4, r5, r6, r7, r8, r9, r10, r11, pc}
.LBB222_25:
	mov	r3, #0
	mov	r0, #0
	mov	r1, r4
	b	.LBB222_11
	.p2align	2
.LCPI222_0:
	.long	_ZN7wacc_rt3arm5stdio6READER17h328979190f3a2c42E
.LCPI222_1:
	.long	100000000
.Lfunc_end222:
	.size	_ZN7wacc_rt4libc4real13read_exponent17h55f1d4fbb3e9d179E, .Lfunc_end222-_ZN7wacc_rt4libc4real13read_exponent17h55f1d4fbb3e9d179E
	.fnend

	.section	.text._ZN7wacc_rt4libc4real13read_exponent17he2b3460351e69705E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt4libc4real13read_exponent17he2b3460351e69705E,%function
	.code	32
_ZN7wacc_rt4libc4real13read_exponent17he2b3460351e69705E:
	.fnstart
	.save	{r4, r5, r6, r7, r8, r9, r11, lr}
	push	{r4, r5, r6, r7, r8, r9, r11, lr}
	ldr	r4, [r0, #8]
	ldr	r11, [r0, #12]
	mov	r2, r0
	mov	r0, #0
	cmp	r4, r11
	bhs	.LBB223_15
	ldr	r7, [r2, #4]
	cmp	r7, #0
	beq	.LBB223_15
	ldr	r9, [r2]
	uxtb	r1, r1
	ldrb	r5, [r9]
	sub	r6, r5, #65
	cmp	r6, #26
	orrlo	r5, r5, #32
	cmp	r5, r1
	popne	{r4, r5, r6, r7, r8, r9, r11, pc}
.LBB223_3:
	add	r1, r4, #1
	sub	r12, r7, #1
	add	lr, r9, #1
	cmp	r1, r11
	str	lr, [r2]
	str	r12, [r2, #4]
	str	r1, [r2, #8]
	bhs	.LBB223_7
	mov	r5, #0
	cmp	r12, #0
	beq	.LBB223_8
	ldrb	r8, [lr]
	sub	r6, r8, #43
	tst	r6, #253
	bne	.LBB223_9
	sub	r12, r7, #2
	add	lr, r9, #2
	add	r1, r4, #2
	mov	r5, #1
	str	lr, [r2]
	str	r12, [r2, #4]
	str	r1, [r2, #8]
	b	.LBB223_9
.LBB223_7:
	mov	r5, #0
	b	.LBB223_9
.LBB223_8:
	mov	r12, #0
.LBB223_9:
	mvn	r4, #44
	uxtab	r4, r4, r8
	clz	r4, r4
	lsr	r4, r4, #5
	and	r8, r5, r4
	cmp	r1, r11
	bhs	.LBB223_14
	sub	r5, r12, #1
	ldr	r12, .LCPI223_0
	add	r4, lr, #1
.LBB223_11:
	cmn	r5, #1
	beq	.LBB223_14
	ldrb	r6, [r4, #-1]
	sub	r3, r6, #65
	sub	r7, r6, #48
	bic	r3, r3, #32
	cmp	r6, #57
	addhi	r7, r3, #10
	cmp	r7, #9
	bhi	.LBB223_14
	add	r0, r0, r0, lsl #2
	add	r0, r7, r0, lsl #1
	cmp	r0, r12
	stm	r2, {r4, r5}
	add	r1, r1, #1
	movge	r0, r12
	add	r4, r4, #1
	sub	r5, r5, #1
	cmp	r11, r1
	str	r1, [r2, #8]
	bne	.LBB223_11
.LBB223_14:
	cmp	r8, #0
	rsbne	r0, r0, #0
.LBB223_15:
	pop	{r4, r5, r6, r7, r8, r9, r11, pc}
	.p2align	2
.LCPI223_0:
	.long	100000000
.Lfunc_end223:
	.size	_ZN7wacc_rt4libc4real13read_exponent17he2b3460351e69705E, .Lfunc_end223-_ZN7wacc_rt4libc4real13read_exponent17he2b3460351e69705E
	.fnend

	.section	".text._ZN7wacc_rt4libc4sort15Sorter$LT$F$GT$10merge_sort17he63716d84c17d0a9E","ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt4libc4sort15Sorter$LT$F$GT$10merge_sort17he63716d84c17d0a9E,%function
	.code	32
_ZN7wacc_rt4libc4sort15Sorter$LT$F$GT$10merge_sort17he63716d84c17d0a9E:
	.fnstart
	.save	{r4, r5, r6, r7, r8, r9, r10, r11, lr}
	push	{r4, r5, r6, r7, r8, r9, r10, r11, lr}
	.pad	#28
	sub	sp, sp, #28
	lsrs	r5, r2, #1
	beq	.LBB224_19
	mov	r9, r2
	mov	r2, r5
	mov	r10, r3
	mov	r4, r1
	mov	r11, r0
	ldr	r6, [r0, #4]
	bl	_ZN7wacc_rt4libc4sort15Sorter$LT$F$GT$10merge_sort17he63716d84c17d0a9E
	mla	r7, r6, r5, r4
	sub	r2, r9, r5
	mov	r0, r11
	mov	r1, r7
	mov	r3, r10
	bl	_ZN7wacc_rt4libc4sort15Sorter$LT$F$GT$10merge_sort17he63716d84c17d0a9E
	mul	r0, r6, r5
	str	r4, [sp, #20]
	str	r7, [sp, #16]
	cmp	r0, #0
	str	r7, [sp, #24]
	beq	.LBB224_19
	mla	r0, r6, r9, r4
	lsr	r8, r6, #2
	str	r0, [sp, #12]
	ldr	r0, [r11]
	mov	r7, r4
	and	r9, r6, #3
	str	r0, [sp, #4]
	mov	r4, #0
	mov	r0, r6
	str	r10, [sp, #8]
	str	r7, [sp]
	b	.LBB224_4
.LBB224_3:
	add	r1, r7, r6
	str	r1, [r0]
	ldr	r7, [sp, #20]
	ldr	r1, [sp, #16]
	add	r10, r10, r6
	add	r0, r11, r6
	add	r4, r4, r6
	cmp	r1, r7
	bls	.LBB224_13
.LBB224_4:
	ldr	r5, [sp, #24]
	mov	r11, r0
	ldr	r0, [sp, #12]
	cmp	r0, r5
	beq	.LBB224_7
	ldr	r0, [sp, #4]
	mov	r1, r5
	ldr	r2, [r0]
	mov	r0, r7
	blx	r2
	cmp	r0, #0
	ble	.LBB224_7
	add	r0, sp, #24
	mov	r7, r5
	b	.LBB224_8
.LBB224_7:
	add	r0, sp, #20
.LBB224_8:
	mov	r1, r10
	mov	r2, r7
	mov	r3, r8
	cmp	r8, #0
	beq	.LBB224_10
.LBB224_9:
	ldr	r5, [r2], #4
	subs	r3, r3, #1
	str	r5, [r1], #4
	bne	.LBB224_9
.LBB224_10:
	cmp	r9, #0
	beq	.LBB224_3
	ldr	r2, [sp, #8]
	bic	r3, r6, #-2147483645
	add	r1, r7, r3
	add	r2, r2, r4
	add	r2, r2, r3
	ldrb	r3, [r1]
	cmp	r9, #1
	strb	r3, [r2]
	beq	.LBB224_3
	ldrb	r3, [r1, #1]
	cmp	r9, #2
	strb	r3, [r2, #1]
	ldrbne	r1, [r1, #2]
	strbne	r1, [r2, #2]
	b	.LBB224_3
.LBB224_13:
	ldr	r6, [sp, #8]
	ldr	r5, [sp]
	and	r0, r4, #3
	lsrs	r1, r4, #2
	beq	.LBB224_16
	lsr	r1, r11, #2
	mov	r2, r5
	mov	r3, r6
.LBB224_15:
	ldr	r7, [r3], #4
	subs	r1, r1, #1
	str	r7, [r2], #4
	bne	.LBB224_15
.LBB224_16:
	cmp	r0, #0
	beq	.LBB224_19
	bic	r1, r4, #-2147483645
	add	r2, r6, r1
	add	r1, r5, r1
	ldrb	r3, [r2]
	cmp	r0, #1
	strb	r3, [r1]
	beq	.LBB224_19
	ldrb	r3, [r2, #1]
	cmp	r0, #2
	strb	r3, [r1, #1]
	ldrbne	r0, [r2, #2]
	strbne	r0, [r1, #2]
.LBB224_19:
	add	sp, sp, #28
	pop	{r4, r5, r6, r7, r8, r9, r10, r11, pc}
.Lfunc_end224:
	.size	_ZN7wacc_rt4libc4sort15Sorter$LT$F$GT$10merge_sort17he63716d84c17d0a9E, .Lfunc_end224-_ZN7wacc_rt4libc4sort15Sorter$LT$F$GT$10merge_sort17he63716d84c17d0a9E
	.fnend

	.section	.text._ZN7wacc_rt4libc4text7Integer4read17hacaa86e6f9973044E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt4libc4text7Integer4read17hacaa86e6f9973044E,%function
	.code	32
_ZN7wacc_rt4libc4text7Integer4read17hacaa86e6f9973044E:
	.fnstart
	.save	{r4, r5, r6, r7, r8, r9, r10, r11, lr}
	push	{r4, r5, r6, r7, r8, r9, r10, r11, lr}
	.pad	#4
	sub	sp, sp, #4
	ldr	lr, [r1]
	mov	r11, r2
	mov	r4, #0
	ldrb	r7, [lr]
	cmp	r7, #0
	beq	.LBB225_9
	sub	r6, r7, #43
	tst	r6, #253
	ldrbeq	r5, [lr, #1]!
	movne	r5, r7
	sub	r7, r7, #45
	clz	r7, r7
	lsr	r7, r7, #5
	streq	lr, [r1]
	cmp	r5, #48
	bne	.LBB225_3
	add	lr, lr, #1
	str	lr, [r1]
	str	lr, [r1, #4]
	mov	r4, #1
.LBB225_3:
	cmp	r11, #0
	beq	.LBB225_10
.LBB225_4:
	cmp	r11, #2
	beq	.LBB225_16
	cmp	r11, #16
	bne	.LBB225_20
	mov	r11, #16
	cmp	r4, #0
	beq	.LBB225_20
	ldrb	r3, [lr]
	cmp	r3, #0
	beq	.LBB225_33
	sub	r2, r3, #65
	cmp	r2, #26
	orrlo	r3, r3, #32
	cmp	r3, #120
	beq	.LBB225_19
	b	.LBB225_20
.LBB225_9:
	mov	r7, #0
	cmp	r11, #0
	bne	.LBB225_4
.LBB225_10:
	mov	r11, #10
	cmp	r4, #0
	beq	.LBB225_20
	ldrb	r5, [lr]
	cmp	r5, #0
	beq	.LBB225_33
	sub	r2, r5, #65
	cmp	r2, #26
	orrlo	r5, r5, #32
	mov	r11, #16
	cmp	r5, #120
	beq	.LBB225_19
	cmp	r3, #0
	beq	.LBB225_15
	mov	r11, #2
	cmp	r5, #98
	beq	.LBB225_19
.LBB225_15:
	mov	r11, #8
	b	.LBB225_20
.LBB225_16:
	mov	r11, #2
	tst	r3, r4
	beq	.LBB225_20
	ldrb	r3, [lr]
	cmp	r3, #0
	beq	.LBB225_33
	sub	r2, r3, #65
	cmp	r2, #26
	orrlo	r3, r3, #32
	cmp	r3, #98
	bne	.LBB225_20
.LBB225_19:
	add	lr, lr, #1
	str	lr, [r1]
.LBB225_20:
	ldrb	r5, [lr]
	cmp	r11, #36
	mov	r12, r11
	movhs	r12, #36
	cmp	r5, #0
	beq	.LBB225_30
	sub	r6, r5, #65
	sub	r10, r5, #48
	bic	r6, r6, #32
	cmp	r5, #57
	addhi	r10, r6, #10
	cmp	r10, r12
	bhs	.LBB225_30
	add	r4, lr, #1
	str	r4, [r1]
	str	r4, [r1, #4]
	ldrb	r5, [lr, #1]
	str	r7, [sp]
	cmp	r5, #0
	beq	.LBB225_38
	add	r4, lr, #2
	mov	lr, #0
	mov	r8, #1
	mov	r9, #0
	b	.LBB225_26
.LBB225_24:
	mov	r8, #0
.LBB225_25:
	ldrb	r5, [r4], #1
	cmp	r5, #0
	beq	.LBB225_36
.LBB225_26:
	sub	r6, r5, #65
	sub	r7, r5, #48
	bic	r6, r6, #32
	cmp	r5, #57
	addhi	r7, r6, #10
	cmp	r7, r12
	bhs	.LBB225_36
	mov	r9, #0
	tst	r8, #1
	str	r4, [r1]
	str	r4, [r1, #4]
	beq	.LBB225_24
	umull	r3, r2, lr, r11
	umull	r5, r6, r10, r11
	mov	r8, #0
	adds	r6, r6, r3
	adc	r3, r8, #0
	cmp	r2, #0
	movne	r2, #1
	orrs	r2, r2, r3
	bne	.LBB225_25
	adds	r7, r5, r7
	adcs	r6, r6, #0
	adcs	r2, r9, #0
	moveq	r8, #1
	moveq	r10, r7
	moveq	lr, r6
	b	.LBB225_25
.LBB225_30:
	mov	r10, #0
	mov	r8, #2
	cmp	r4, #0
	beq	.LBB225_32
	str	r7, [sp]
	b	.LBB225_34
.LBB225_32:
	mov	r9, #0
	b	.LBB225_37
.LBB225_33:
	str	r7, [sp]
	mov	r10, #0
.LBB225_34:
	mov	r8, #1
	mov	lr, #0
.LBB225_35:
	mov	r9, #0
.LBB225_36:
	ldr	r1, [sp]
	str	r10, [r0, #8]
	str	lr, [r0, #12]
	strb	r1, [r0, #16]
.LBB225_37:
	strd	r8, r9, [r0]
	add	sp, sp, #4
	pop	{r4, r5, r6, r7, r8, r9, r10, r11, pc}
.LBB225_38:
	mov	lr, #0
	mov	r8, #1
	b	.LBB225_35
.Lfunc_end225:
	.size	_ZN7wacc_rt4libc4text7Integer4read17hacaa86e6f9973044E, .Lfunc_end225-_ZN7wacc_rt4libc4text7Integer4read17hacaa86e6f9973044E
	.fnend

	.section	".text._ZN7wacc_rt4libc5float10arithmetic58_$LT$impl$u20$wacc_rt..libc..float..Float$LT$_$C$_$GT$$GT$3add17h1022b03363b3247dE","ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt4libc5float10arithmetic58_$LT$impl$u20$wacc_rt..libc..float..Float$LT$_$C$_$GT$$GT$3add17h1022b03363b3247dE,%function
	.code	32
_ZN7wacc_rt4libc5float10arithmetic58_$LT$impl$u20$wacc_rt..libc..float..Float$LT$_$C$_$GT$$GT$3add17h1022b03363b3247dE:
	.fnstart
	.save	{r4, r5, r6, r7, r8, r9, r10, lr}
	push	{r4, r5, r6, r7, r8, r9, r10, lr}
	.pad	#8
	sub	sp, sp, #8
	mov	r5, #267386880
	eor	r12, r3, r1
	bic	r4, r3, #-2147483648
	bic	lr, r1, #-2147483648
	orr	r5, r5, #1879048192
	cmp	lr, r5
	bhs	.LBB226_3
	ldr	r6, .LCPI226_0
	cmp	r4, r6
	bls	.LBB226_7
	eor	r1, r4, r5
	orr	r0, r3, #66584576
	orrs	r1, r2, r1
	orrne	r3, r0, #2080374784
	mov	r0, r2
	mov	r1, r3
	add	sp, sp, #8
	pop	{r4, r5, r6, r7, r8, r9, r10, pc}
.LBB226_3:
	rsbs	r2, r2, #0
	sbcs	r2, r5, r4
	mov	r2, #0
	movlo	r2, #1
	mov	r3, #0
	cmp	r12, #0
	movmi	r3, #1
	cmp	r4, r5
	blo	.LBB226_6
	orrs	r2, r3, r2
	beq	.LBB226_6
	orr	r1, r1, #66584576
	orr	r1, r1, #2080374784
	add	sp, sp, #8
	pop	{r4, r5, r6, r7, r8, r9, r10, pc}
.LBB226_6:
	eor	r3, lr, r5
	orr	r2, r1, #66584576
	orrs	r3, r0, r3
	orrne	r1, r2, #2080374784
	add	sp, sp, #8
	pop	{r4, r5, r6, r7, r8, r9, r10, pc}
.LBB226_7:
	subs	r5, r0, r2
	sbcs	r6, lr, r4
	mov	r6, r3
	mov	r10, r2
	movlo	r6, r1
	movlo	r10, r0
	lsl	r5, r6, #10
	orr	r5, r5, r10, lsr #22
	mvn	lr, #49
	movlo	r0, r2
	mov	r2, #255
	sub	lr, lr, #1024
	movlo	r1, r3
	orr	r2, r2, #1792
	ands	r3, r2, r6, lsr #20
	mvn	r6, #50
	bic	r5, r5, #-1073741824
	sub	r6, r6, #1024
	mov	r7, lr
	orrne	r5, r5, #1073741824
	addne	r7, r3, r6
	ands	r2, r2, r1, lsr #20
	addne	lr, r2, r6
	sub	r7, lr, r7
	lsl	r2, r10, #10
	rsb	r3, r7, #32
	lsr	r2, r2, r7
	orr	r2, r2, r5, lsl r3
	lsl	r3, r1, #10
	orr	r3, r3, r0, lsr #22
	bic	r9, r3, #-1073741824
	orrne	r9, r9, #1073741824
	subs	r6, r7, #32
	mov	r8, #0
	lsrpl	r2, r5, r6
	lsr	r6, r5, r7
	movpl	r6, #0
	cmp	r7, #64
	and	r7, r7, #63
	rsb	r3, r7, #32
	movhs	r2, r8
	movhs	r6, r8
	lsr	r3, r2, r3
	subs	r4, r7, #32
	orr	r3, r3, r6, lsl r7
	lslpl	r3, r2, r4
	lsl	r4, r2, r7
	movpl	r4, #0
	eor	r4, r4, r10, lsl #10
	eor	r3, r3, r5
	orrs	r3, r4, r3
	movne	r3, #1
	lsl	r4, r0, #10
	lsr	r0, r1, #31
	orr	r2, r2, r3
	cmp	r12, #0
	bmi	.LBB226_9
	adds	r2, r2, r4
	adc	r3, r6, r9
	b	.LBB226_10
.LBB226_9:
	subs	r2, r4, r2
	sbc	r3, r9, r6
	orrs	r1, r2, r3
	movne	r1, #1
	and	r0, r0, r1
.LBB226_10:
	sub	r1, lr, #10
	str	r1, [sp]
	bl	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$5round17h1300f2bc56d12bcaE
	add	sp, sp, #8
	pop	{r4, r5, r6, r7, r8, r9, r10, pc}
	.p2align	2
.LCPI226_0:
	.long	2146435071
.Lfunc_end226:
	.size	_ZN7wacc_rt4libc5float10arithmetic58_$LT$impl$u20$wacc_rt..libc..float..Float$LT$_$C$_$GT$$GT$3add17h1022b03363b3247dE, .Lfunc_end226-_ZN7wacc_rt4libc5float10arithmetic58_$LT$impl$u20$wacc_rt..libc..float..Float$LT$_$C$_$GT$$GT$3add17h1022b03363b3247dE
	.fnend

	.section	".text._ZN7wacc_rt4libc5float10arithmetic58_$LT$impl$u20$wacc_rt..libc..float..Float$LT$_$C$_$GT$$GT$3add17hb04c81e5ef6c15a5E","ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt4libc5float10arithmetic58_$LT$impl$u20$wacc_rt..libc..float..Float$LT$_$C$_$GT$$GT$3add17hb04c81e5ef6c15a5E,%function
	.code	32
_ZN7wacc_rt4libc5float10arithmetic58_$LT$impl$u20$wacc_rt..libc..float..Float$LT$_$C$_$GT$$GT$3add17hb04c81e5ef6c15a5E:
	.fnstart
	.save	{r4, r5, r6, r7, r8, r9, r11, lr}
	push	{r4, r5, r6, r7, r8, r9, r11, lr}
	.pad	#8
	sub	sp, sp, #8
	mvn	r7, #-2147483648
	subs	r6, r7, r2
	rscs	r6, r3, #0
	mov	r6, #0
	movlo	r6, #1
	subs	r7, r7, r0
	rscs	r7, r1, #0
	mov	r7, #0
	mov	r8, #1065353216
	movlo	r7, #1
	orr	r8, r8, #1073741824
	eor	r12, r7, r6
	bic	lr, r0, #-2147483648
	mov	r5, #0
	subs	r6, r8, #1
	sbc	r9, r5, #0
	lsr	r7, lr, #23
	bic	r4, r2, #-2147483648
	cmp	r7, #255
	bhs	.LBB227_3
	subs	r5, r6, r4
	sbcs	r5, r9, #0
	bhs	.LBB227_7
	orr	r0, r2, #1069547520
	teq	r4, r8
	orrne	r2, r0, #1073741824
	mov	r0, r2
	mov	r1, r3
	add	sp, sp, #8
	pop	{r4, r5, r6, r7, r8, r9, r11, pc}
.LBB227_3:
	mov	r2, #1069547520
	cmp	r4, r8
	movhi	r5, #1
	orr	r2, r2, #1073741824
	subs	r3, r6, r4
	sbcs	r3, r9, #0
	bhs	.LBB227_6
	orrs	r3, r12, r5
	beq	.LBB227_6
	orr	r0, r0, r2
	add	sp, sp, #8
	pop	{r4, r5, r6, r7, r8, r9, r11, pc}
.LBB227_6:
	teq	lr, r8
	orrne	r0, r0, r2
	add	sp, sp, #8
	pop	{r4, r5, r6, r7, r8, r9, r11, pc}
.LBB227_7:
	cmp	lr, r4
	mov	r9, r0
	movlo	r9, r2
	movlo	r2, r0
	mvn	r0, #127
	sub	r0, r0, #-1073741824
	movlo	r1, r3
	mov	r4, #255
	and	r5, r0, r2, lsl #7
	tst	r4, r2, lsr #23
	lsr	r2, r2, #23
	mvn	r7, #149
	lsr	r6, r9, #23
	uxtab	r2, r7, r2
	orrne	r5, r5, #1073741824
	mvneq	r2, #148
	tst	r4, r9, lsr #23
	uxtab	lr, r7, r6
	mvneq	lr, #148
	sub	r7, lr, r2
	and	r8, r0, r9, lsl #7
	rsb	r2, r7, #32
	orrne	r8, r8, #1073741824
	subs	r0, r7, #32
	lsl	r2, r5, r2
	lsr	r6, r5, r7
	lsrpl	r2, r5, r0
	movpl	r6, #0
	cmp	r7, #64
	and	r7, r7, #63
	mov	r0, #0
	rsb	r4, r7, #32
	movhs	r2, r0
	movhs	r6, r0
	lsr	r4, r2, r4
	subs	r3, r7, #32
	orr	r4, r4, r6, lsl r7
	lslpl	r4, r2, r3
	eor	r3, r4, r5
	lsl	r4, r2, r7
	movpl	r4, #0
	orrs	r3, r4, r3
	movne	r3, #1
	orr	r2, r2, r3
	mvn	r3, #-2147483648
	subs	r3, r3, r9
	rscs	r1, r1, #0
	movlo	r0, #1
	cmp	r12, #0
	beq	.LBB227_9
	rsbs	r2, r2, #0
	sbc	r3, r8, r6
	orrs	r1, r2, r3
	movne	r1, #1
	and	r0, r0, r1
	b	.LBB227_10
.LBB227_9:
	add	r3, r6, r8
.LBB227_10:
	sub	r1, lr, #39
	str	r1, [sp]
	bl	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$5round17hce075d396b2df335E
	mov	r1, #0
	add	sp, sp, #8
	pop	{r4, r5, r6, r7, r8, r9, r11, pc}
.Lfunc_end227:
	.size	_ZN7wacc_rt4libc5float10arithmetic58_$LT$impl$u20$wacc_rt..libc..float..Float$LT$_$C$_$GT$$GT$3add17hb04c81e5ef6c15a5E, .Lfunc_end227-_ZN7wacc_rt4libc5float10arithmetic58_$LT$impl$u20$wacc_rt..libc..float..Float$LT$_$C$_$GT$$GT$3add17hb04c81e5ef6c15a5E
	.fnend

	.section	".text._ZN7wacc_rt4libc5float10arithmetic58_$LT$impl$u20$wacc_rt..libc..float..Float$LT$_$C$_$GT$$GT$6divide17hb9341356ee604410E","ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt4libc5float10arithmetic58_$LT$impl$u20$wacc_rt..libc..float..Float$LT$_$C$_$GT$$GT$6divide17hb9341356ee604410E,%function
	.code	32
_ZN7wacc_rt4libc5float10arithmetic58_$LT$impl$u20$wacc_rt..libc..float..Float$LT$_$C$_$GT$$GT$6divide17hb9341356ee604410E:
	.fnstart
	.save	{r4, r5, r6, r7, r8, r9, r10, r11, lr}
	push	{r4, r5, r6, r7, r8, r9, r10, r11, lr}
	.pad	#12
	sub	sp, sp, #12
	mvn	r6, #-2147483648
	subs	r7, r6, r2
	rscs	r7, r3, #0
	mov	r7, #0
	movlo	r7, #1
	subs	r6, r6, r0
	mov	r5, #1065353216
	mov	r4, #0
	rscs	r6, r1, #0
	movlo	r4, #1
	bics	r12, r0, #-2147483648
	orr	r5, r5, #1073741824
	beq	.LBB228_6
	cmp	r12, r5
	bhi	.LBB228_14
	bic	r6, r2, #-2147483648
	mov	lr, #0
	cmp	r6, r5
	movlo	lr, #1
	teq	r12, r5
	bne	.LBB228_4
	cmp	r6, r5
	bhs	.LBB228_14
.LBB228_4:
	cmp	r6, r5
	bls	.LBB228_8
.LBB228_5:
	add	r0, r5, #4194304
	orr	r0, r2, r0
	mov	r1, r3
	add	sp, sp, #12
	pop	{r4, r5, r6, r7, r8, r9, r10, r11, pc}
.LBB228_6:
	bics	r6, r2, #-2147483648
	beq	.LBB228_14
	mov	lr, #0
	cmp	r6, r5
	movlo	lr, #1
	cmp	r6, r5
	bhi	.LBB228_5
.LBB228_8:
	mov	r8, r5
	ldr	r5, .LCPI228_0
	mov	r3, r0
	eor	r0, r4, r7
	orr	r4, r5, #2130706432
	mov	r1, #0
	subs	r4, r4, r12
	sbcs	r4, r1, #0
	blo	.LBB228_15
	cmp	r6, #0
	beq	.LBB228_15
	cmp	r12, #0
	movne	r12, #1
	tst	r12, lr
	beq	.LBB228_16
	and	r1, r2, r5
	lsr	r2, r2, #23
	and	r5, r3, r5
	uxtb	r12, r2
	cmp	r12, #0
	orrne	r1, r1, #8388608
	clz	r6, r1
	rsb	r2, r6, #1
	subs	r7, r6, #1
	lsr	r10, r1, r2
	lslpl	r10, r1, r7
	add	r7, r6, #31
	add	r2, r6, #32
	lsl	r11, r1, r7
	lsr	r1, r3, #23
	movpl	r11, #0
	uxtb	lr, r1
	cmp	lr, #0
	orrne	r5, r5, #8388608
	clz	r3, r5
	rsb	r1, r3, #1
	subs	r7, r3, #1
	lsr	r1, r5, r1
	lslpl	r1, r5, r7
	add	r7, r3, #31
	add	r9, r3, #32
	lsl	r5, r5, r7
	movpl	r5, #0
	mov	r3, #0
	mov	r6, #27
	mov	r7, #0
	str	r2, [sp, #8]
.LBB228_12:
	subs	r2, r5, r11
	sbcs	r4, r1, r10
	mov	r8, #0
	movhs	r8, #1
	cmp	r8, #0
	moveq	r4, r1
	moveq	r2, r5
	lsl	r1, r4, #1
	orr	r1, r1, r2, lsr #31
	lsl	r5, r2, #1
	lsl	r2, r3, #1
	orr	r3, r2, r7, lsr #31
	orr	r2, r7, r8
	lsl	r7, r2, #1
	subs	r6, r6, #1
	bne	.LBB228_12
	rsb	r2, r12, #150
	cmp	r12, #0
	moveq	r2, #149
	sub	r6, lr, #177
	cmp	lr, #0
	mvneq	r6, #175
	add	r2, r6, r2
	ldr	r6, [sp, #8]
	orrs	r1, r5, r1
	sub	r2, r2, r9
	add	r2, r2, r6
	movne	r1, #1
	str	r2, [sp]
	orr	r2, r7, r1
	bl	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$5round17hce075d396b2df335E
	mov	r1, #0
	add	sp, sp, #12
	pop	{r4, r5, r6, r7, r8, r9, r10, r11, pc}
.LBB228_14:
	add	r2, r5, #4194304
	orr	r0, r0, r2
	add	sp, sp, #12
	pop	{r4, r5, r6, r7, r8, r9, r10, r11, pc}
.LBB228_15:
	cmp	r0, #0
	mov	r0, r8
	orrne	r0, r0, #-2147483648
	add	sp, sp, #12
	pop	{r4, r5, r6, r7, r8, r9, r10, r11, pc}
.LBB228_16:
	cmp	r0, #0
	movne	r0, #-2147483648
	add	sp, sp, #12
	pop	{r4, r5, r6, r7, r8, r9, r10, r11, pc}
	.p2align	2
.LCPI228_0:
	.long	8388607
.Lfunc_end228:
	.size	_ZN7wacc_rt4libc5float10arithmetic58_$LT$impl$u20$wacc_rt..libc..float..Float$LT$_$C$_$GT$$GT$6divide17hb9341356ee604410E, .Lfunc_end228-_ZN7wacc_rt4libc5float10arithmetic58_$LT$impl$u20$wacc_rt..libc..float..Float$LT$_$C$_$GT$$GT$6divide17hb9341356ee604410E
	.fnend

	.section	".text._ZN7wacc_rt4libc5float10arithmetic58_$LT$impl$u20$wacc_rt..libc..float..Float$LT$_$C$_$GT$$GT$6divide17hd03924fce4e27afcE","ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt4libc5float10arithmetic58_$LT$impl$u20$wacc_rt..libc..float..Float$LT$_$C$_$GT$$GT$6divide17hd03924fce4e27afcE,%function
	.code	32
_ZN7wacc_rt4libc5float10arithmetic58_$LT$impl$u20$wacc_rt..libc..float..Float$LT$_$C$_$GT$$GT$6divide17hd03924fce4e27afcE:
	.fnstart
	.save	{r4, r5, r6, r7, r8, r9, r10, r11, lr}
	push	{r4, r5, r6, r7, r8, r9, r10, r11, lr}
	.pad	#12
	sub	sp, sp, #12
	mov	r12, #267386880
	bic	r5, r1, #-2147483648
	orrs	r8, r0, r5
	orr	r12, r12, #1879048192
	beq	.LBB229_4
	subs	r7, r0, #1
	sbcs	r7, r5, r12
	bhs	.LBB229_8
	bic	r7, r3, #-2147483648
	mov	r6, #0
	cmp	r7, r12
	movlo	r6, #1
	eor	r4, r5, r12
	orrs	r4, r0, r4
	bne	.LBB229_6
	ldr	r4, .LCPI229_0
	cmp	r7, r4
	bhi	.LBB229_8
	b	.LBB229_6
.LBB229_4:
	bic	r7, r3, #-2147483648
	orrs	r6, r2, r7
	beq	.LBB229_8
	mov	r6, #0
	cmp	r7, r12
	movlo	r6, #1
.LBB229_6:
	rsbs	r4, r2, #0
	sbcs	r4, r12, r7
	bhs	.LBB229_10
	orr	r0, r3, #66584576
	orr	r12, r0, #2080374784
	mov	r0, r2
	b	.LBB229_9
.LBB229_8:
	orr	r1, r1, #66584576
	orr	r12, r1, #2080374784
.LBB229_9:
	mov	r1, r12
	add	sp, sp, #12
	pop	{r4, r5, r6, r7, r8, r9, r10, r11, pc}
.LBB229_10:
	ldr	r4, .LCPI229_0
	eor	lr, r3, r1
	cmp	r5, r4
	bhi	.LBB229_16
	orrs	r4, r2, r7
	beq	.LBB229_16
	cmp	r8, #0
	movne	r8, #1
	tst	r8, r6
	beq	.LBB229_17
	ldr	r4, .LCPI229_1
	mov	r6, #255
	orr	r6, r6, #1792
	and	r5, r3, r4
	ands	r3, r6, r3, lsr #20
	orrne	r5, r5, #1048576
	str	r3, [sp, #8]
	clz	r3, r2
	add	r12, r3, #32
	cmp	r5, #0
	clzne	r12, r5
	rsb	r3, r12, #33
	sub	r7, r12, #1
	lsr	r3, r2, r3
	orr	r11, r3, r5, lsl r7
	subs	r3, r12, #33
	lsl	r7, r2, r7
	lslpl	r11, r2, r3
	movpl	r7, #0
	ands	r9, r6, r1, lsr #20
	and	r3, r1, r4
	orrne	r3, r3, #1048576
	clz	r1, r0
	add	r10, r1, #32
	cmp	r3, #0
	clzne	r10, r3
	rsb	r1, r10, #33
	sub	r4, r10, #1
	lsr	r1, r0, r1
	orr	r6, r1, r3, lsl r4
	subs	r1, r10, #33
	lsl	r4, r0, r4
	lslpl	r6, r0, r1
	movpl	r4, #0
	mov	r3, #0
	mov	r1, #56
	mov	r0, #0
.LBB229_14:
	subs	r2, r4, r7
	sbcs	r5, r6, r11
	mov	r8, #0
	movhs	r8, #1
	cmp	r8, #0
	moveq	r5, r6
	moveq	r2, r4
	lsl	r4, r5, #1
	orr	r6, r4, r2, lsr #31
	lsl	r4, r2, #1
	lsl	r2, r3, #1
	orr	r3, r2, r0, lsr #31
	orr	r0, r0, r8
	lsl	r0, r0, #1
	subs	r1, r1, #1
	bne	.LBB229_14
	ldr	r2, [sp, #8]
	mov	r1, #51
	mov	r5, #50
	mvn	r7, #105
	orr	r1, r1, #1024
	orr	r5, r5, #1024
	cmp	r2, #0
	subne	r5, r1, r2
	sub	r1, r9, #107
	sub	r7, r7, #1024
	cmp	r9, #0
	subne	r7, r1, #1024
	add	r1, r7, r5
	sub	r1, r1, r10
	add	r1, r1, r12
	str	r1, [sp]
	orrs	r1, r4, r6
	movne	r1, #1
	orr	r2, r0, r1
	lsr	r0, lr, #31
	bl	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$5round17h1300f2bc56d12bcaE
	add	sp, sp, #12
	pop	{r4, r5, r6, r7, r8, r9, r10, r11, pc}
.LBB229_16:
	mov	r0, #267386880
	orr	r0, r0, #-268435456
	cmp	lr, #0
	movmi	r12, r0
	mov	r0, #0
	b	.LBB229_9
.LBB229_17:
	and	r12, lr, #-2147483648
	mov	r0, #0
	b	.LBB229_9
	.p2align	2
.LCPI229_0:
	.long	2146435071
.LCPI229_1:
	.long	1048575
.Lfunc_end229:
	.size	_ZN7wacc_rt4libc5float10arithmetic58_$LT$impl$u20$wacc_rt..libc..float..Float$LT$_$C$_$GT$$GT$6divide17hd03924fce4e27afcE, .Lfunc_end229-_ZN7wacc_rt4libc5float10arithmetic58_$LT$impl$u20$wacc_rt..libc..float..Float$LT$_$C$_$GT$$GT$6divide17hd03924fce4e27afcE
	.fnend

	.section	".text._ZN7wacc_rt4libc5float10arithmetic58_$LT$impl$u20$wacc_rt..libc..float..Float$LT$_$C$_$GT$$GT$8multiply17h66c4c2738ea0768bE","ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt4libc5float10arithmetic58_$LT$impl$u20$wacc_rt..libc..float..Float$LT$_$C$_$GT$$GT$8multiply17h66c4c2738ea0768bE,%function
	.code	32
_ZN7wacc_rt4libc5float10arithmetic58_$LT$impl$u20$wacc_rt..libc..float..Float$LT$_$C$_$GT$$GT$8multiply17h66c4c2738ea0768bE:
	.fnstart
	.save	{r4, r5, r6, r7, r8, r9, r10, lr}
	push	{r4, r5, r6, r7, r8, r9, r10, lr}
	.pad	#8
	sub	sp, sp, #8
	bic	r5, r1, #-2147483648
	eor	r12, r3, r1
	orrs	lr, r0, r5
	beq	.LBB230_6
	ldr	r6, .LCPI230_0
	bic	r4, r3, #-2147483648
	cmp	r5, r6
	mov	r6, #267386880
	orr	r6, r6, #1879048192
	cmpls	r4, r6
	blo	.LBB230_9
	rsbs	r7, r0, #0
	sbcs	r5, r6, r5
	blo	.LBB230_8
	orrs	r5, r2, r4
	beq	.LBB230_8
.LBB230_4:
	mov	r1, #267386880
	clz	r0, lr
	orr	r1, r1, #1879048192
	subs	r6, r2, #1
	lsr	r7, r0, #5
	sbcs	r6, r4, r1
	mov	r6, #0
	mov	r0, #0
	movlo	r6, #1
	mvn	r7, r7
	tst	r7, r6
	bne	.LBB230_12
	orr	r0, r3, #66584576
	orr	r1, r0, #2080374784
	mov	r0, r2
	add	sp, sp, #8
	pop	{r4, r5, r6, r7, r8, r9, r10, pc}
.LBB230_6:
	mov	r5, #267386880
	mvn	r4, r3
	orr	r5, r5, #1879048192
	tst	r4, r5
	bne	.LBB230_11
	bic	r4, r3, #-2147483648
	orrs	r5, r2, r4
	bne	.LBB230_4
.LBB230_8:
	orr	r1, r1, #66584576
	orr	r1, r1, #2080374784
	add	sp, sp, #8
	pop	{r4, r5, r6, r7, r8, r9, r10, pc}
.LBB230_9:
	orrs	r7, r2, r4
	beq	.LBB230_11
	ldr	r4, .LCPI230_1
	mov	r5, #255
	orr	r5, r5, #1792
	and	lr, r1, r4
	ands	r1, r5, r1, lsr #20
	sub	r1, r1, #243
	mvn	r6, #49
	sub	r1, r1, #768
	sub	r6, r6, #1024
	orrne	lr, lr, #1048576
	addeq	r1, r6, #64
	and	r4, r3, r4
	ands	r3, r5, r3, lsr #20
	sub	r3, r3, #51
	subne	r6, r3, #1024
	orrne	r4, r4, #1048576
	clz	r3, r2
	add	r5, r3, #32
	clz	r3, r0
	cmp	r4, #0
	clzne	r5, r4
	add	r3, r3, #32
	cmp	lr, #0
	clzne	r3, lr
	add	r1, r1, r6
	add	r7, r3, r5
	sub	r1, r1, r7
	add	r1, r1, #2
	str	r1, [sp]
	rsb	r1, r5, #33
	sub	r6, r5, #1
	lsr	r1, r2, r1
	orr	r1, r1, r4, lsl r6
	subs	r4, r5, #33
	mov	r9, #0
	lslpl	r1, r2, r4
	sub	r4, r3, #1
	lsl	r2, r2, r6
	movpl	r2, #0
	subs	r10, r3, #33
	lsl	r5, r0, r4
	movpl	r5, #0
	umull	r8, r7, r2, r5
	mov	r6, #0
	rsb	r3, r3, #33
	umlal	r7, r6, r1, r5
	lsr	r3, r0, r3
	orr	r5, r3, lr, lsl r4
	lslpl	r5, r0, r10
	mov	r0, r6
	mov	r3, r7
	umlal	r3, r0, r2, r5
	orrs	r4, r8, r3
	umull	r2, r3, r2, r5
	movne	r4, #1
	adds	r2, r2, r7
	adcs	r2, r6, r3
	adc	r3, r9, #0
	umlal	r0, r3, r1, r5
	orr	r2, r4, r0
	lsr	r0, r12, #31
	bl	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$5round17h1300f2bc56d12bcaE
	add	sp, sp, #8
	pop	{r4, r5, r6, r7, r8, r9, r10, pc}
.LBB230_11:
	and	r1, r12, #-2147483648
	mov	r0, #0
	add	sp, sp, #8
	pop	{r4, r5, r6, r7, r8, r9, r10, pc}
.LBB230_12:
	mov	r2, #267386880
	orr	r2, r2, #-268435456
	cmp	r12, #0
	movmi	r1, r2
	add	sp, sp, #8
	pop	{r4, r5, r6, r7, r8, r9, r10, pc}
	.p2align	2
.LCPI230_0:
	.long	2146435071
.LCPI230_1:
	.long	1048575
.Lfunc_end230:
	.size	_ZN7wacc_rt4libc5float10arithmetic58_$LT$impl$u20$wacc_rt..libc..float..Float$LT$_$C$_$GT$$GT$8multiply17h66c4c2738ea0768bE, .Lfunc_end230-_ZN7wacc_rt4libc5float10arithmetic58_$LT$impl$u20$wacc_rt..libc..float..Float$LT$_$C$_$GT$$GT$8multiply17h66c4c2738ea0768bE
	.fnend

	.section	".text._ZN7wacc_rt4libc5float10arithmetic58_$LT$impl$u20$wacc_rt..libc..float..Float$LT$_$C$_$GT$$GT$8multiply17hd888808cb0591de0E","ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt4libc5float10arithmetic58_$LT$impl$u20$wacc_rt..libc..float..Float$LT$_$C$_$GT$$GT$8multiply17hd888808cb0591de0E,%function
	.code	32
_ZN7wacc_rt4libc5float10arithmetic58_$LT$impl$u20$wacc_rt..libc..float..Float$LT$_$C$_$GT$$GT$8multiply17hd888808cb0591de0E:
	.fnstart
	.save	{r4, r5, r6, r7, r8, r9, r11, lr}
	push	{r4, r5, r6, r7, r8, r9, r11, lr}
	.pad	#8
	sub	sp, sp, #8
	mvn	r5, #-2147483648
	subs	r4, r5, r2
	rscs	r4, r3, #0
	mov	r4, #0
	mov	r12, r0
	movlo	r4, #1
	subs	r5, r5, r12
	mov	r0, #0
	rscs	r5, r1, #0
	movlo	r0, #1
	mov	lr, #1065353216
	eor	r0, r0, r4
	bics	r4, r12, #-2147483648
	orr	lr, lr, #1073741824
	beq	.LBB231_6
	bic	r5, r2, #-2147483648
	cmp	r4, lr
	cmplo	r5, lr
	blo	.LBB231_9
	cmp	r4, lr
	bhi	.LBB231_8
	cmp	r5, #0
	beq	.LBB231_8
.LBB231_4:
	clz	r1, r4
	lsr	r4, r1, #5
	cmp	r5, lr
	mov	r5, #0
	mov	r1, #0
	movls	r5, #1
	mvn	r4, r4
	tst	r4, r5
	bne	.LBB231_13
	add	r0, lr, #4194304
	orr	r0, r2, r0
	mov	r1, r3
	add	sp, sp, #8
	pop	{r4, r5, r6, r7, r8, r9, r11, pc}
.LBB231_6:
	mvn	r5, r2
	tst	r5, lr
	bne	.LBB231_11
	bic	r5, r2, #-2147483648
	cmp	r5, #0
	bne	.LBB231_4
.LBB231_8:
	add	r0, lr, #4194304
	orr	r0, r12, r0
	add	sp, sp, #8
	pop	{r4, r5, r6, r7, r8, r9, r11, pc}
.LBB231_9:
	cmp	r5, #0
	beq	.LBB231_11
	ldr	r1, .LCPI231_0
	mov	r5, #255
	tst	r5, r2, lsr #23
	and	r3, r2, r1
	lsr	r2, r2, #23
	mvn	r4, #149
	uxtab	r2, r4, r2
	orrne	r3, r3, #8388608
	mvneq	r2, #148
	tst	r5, r12, lsr #23
	and	r1, r12, r1
	lsr	r12, r12, #23
	mvn	r6, #85
	uxtab	r6, r6, r12
	orrne	r1, r1, #8388608
	mvneq	r6, #84
	clz	r4, r1
	clz	r5, r3
	add	r2, r6, r2
	add	lr, r5, r4
	sub	r2, r2, lr
	sub	r2, r2, #62
	str	r2, [sp]
	rsb	r2, r5, #1
	subs	r6, r5, #1
	lsr	r9, r3, r2
	lslpl	r9, r3, r6
	add	r6, r5, #31
	mov	r7, #0
	lsl	r3, r3, r6
	add	r6, r4, #31
	movpl	r3, #0
	subs	lr, r4, #1
	lsl	r6, r1, r6
	movpl	r6, #0
	umull	r12, r2, r3, r6
	umlal	r2, r7, r9, r6
	rsb	r4, r4, #1
	mov	r8, #0
	lsr	r4, r1, r4
	lslpl	r4, r1, lr
	mov	r1, r7
	mov	r5, r2
	umlal	r5, r1, r3, r4
	orrs	r6, r12, r5
	umull	r3, r5, r3, r4
	movne	r6, #1
	adds	r2, r3, r2
	adcs	r2, r7, r5
	adc	r3, r8, #0
	umlal	r1, r3, r9, r4
	orr	r2, r6, r1
	bl	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$5round17hce075d396b2df335E
	b	.LBB231_12
.LBB231_11:
	cmp	r0, #0
	movne	r0, #-2147483648
.LBB231_12:
	mov	r1, #0
	add	sp, sp, #8
	pop	{r4, r5, r6, r7, r8, r9, r11, pc}
.LBB231_13:
	cmp	r0, #0
	orrne	lr, lr, #-2147483648
	mov	r0, lr
	add	sp, sp, #8
	pop	{r4, r5, r6, r7, r8, r9, r11, pc}
	.p2align	2
.LCPI231_0:
	.long	8388607
.Lfunc_end231:
	.size	_ZN7wacc_rt4libc5float10arithmetic58_$LT$impl$u20$wacc_rt..libc..float..Float$LT$_$C$_$GT$$GT$8multiply17hd888808cb0591de0E, .Lfunc_end231-_ZN7wacc_rt4libc5float10arithmetic58_$LT$impl$u20$wacc_rt..libc..float..Float$LT$_$C$_$GT$$GT$8multiply17hd888808cb0591de0E
	.fnend

	.section	".text._ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$11to_unsigned17h473cf3e02a769e9bE","ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$11to_unsigned17h473cf3e02a769e9bE,%function
	.code	32
_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$11to_unsigned17h473cf3e02a769e9bE:
	.fnstart
	.save	{r4, lr}
	push	{r4, lr}
	mov	r2, r0
	ldr	r0, .LCPI232_0
	bic	r3, r2, #-2147483648
	mvn	r4, #-2147483648
	and	r12, r2, r0
	lsrs	r0, r3, #23
	mvn	r0, #149
	add	lr, r0, r3, lsr #23
	orrne	r12, r12, #8388608
	mvneq	lr, #148
	mov	r0, #0
	subs	r2, r4, r2
	rscs	r1, r1, #0
	blo	.LBB232_6
	mov	r1, #1065353216
	orr	r1, r1, #1073741824
	cmp	r3, r1
	mov	r1, #0
	bhi	.LBB232_5
	cmp	lr, #0
	bmi	.LBB232_7
	clz	r0, r12
	add	r1, r0, #32
	cmp	lr, r1
	mvn	r0, #0
	mvn	r1, #0
	pophi	{r4, pc}
.LBB232_4:
	and	r0, lr, #63
	rsb	r1, r0, #32
	subs	r2, r0, #32
	lsr	r1, r12, r1
	lsl	r0, r12, r0
	lslpl	r1, r12, r2
	movpl	r0, #0
.LBB232_5:
	pop	{r4, pc}
.LBB232_6:
	mov	r1, #0
	pop	{r4, pc}
.LBB232_7:
	rsb	r1, lr, #0
	cmp	r1, #63
	movhs	r1, #63
	lsr	r0, r12, r1
	subs	r1, r1, #32
	mov	r1, #0
	movpl	r0, #0
	movpl	r1, #0
	pop	{r4, pc}
	.p2align	2
.LCPI232_0:
	.long	8388607
.Lfunc_end232:
	.size	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$11to_unsigned17h473cf3e02a769e9bE, .Lfunc_end232-_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$11to_unsigned17h473cf3e02a769e9bE
	.fnend

	.section	".text._ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$11to_unsigned17hb19fe9eab972b926E","ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$11to_unsigned17hb19fe9eab972b926E,%function
	.code	32
_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$11to_unsigned17hb19fe9eab972b926E:
	.fnstart
	.save	{r4, r5, r11, lr}
	push	{r4, r5, r11, lr}
	mov	r3, r1
	ldr	r1, .LCPI233_0
	bic	r4, r3, #-2147483648
	mvn	r2, #49
	and	lr, r3, r1
	lsrs	r1, r4, #20
	mvn	r1, #50
	sub	r2, r2, #1024
	sub	r1, r1, #1024
	addne	r2, r1, r4, lsr #20
	orrne	lr, lr, #1048576
	mov	r1, #0
	mov	r12, #0
	cmp	r3, #0
	bmi	.LBB233_5
	mov	r3, #267386880
	orr	r3, r3, #1879048192
	rsbs	r5, r0, #0
	sbcs	r3, r3, r4
	blo	.LBB233_5
	cmp	r2, #0
	bmi	.LBB233_6
	clz	r1, r0
	add	r1, r1, #32
	cmp	lr, #0
	clzne	r1, lr
	cmp	r2, r1
	mvn	r12, #0
	mvn	r1, #0
	bhi	.LBB233_5
	and	r2, r2, #63
	rsb	r1, r2, #32
	subs	r3, r2, #32
	lsr	r1, r0, r1
	orr	r1, r1, lr, lsl r2
	lsl	r12, r0, r2
	lslpl	r1, r0, r3
	movpl	r12, #0
.LBB233_5:
	mov	r0, r12
	pop	{r4, r5, r11, pc}
.LBB233_6:
	rsb	r1, r2, #0
	cmp	r1, #63
	movhs	r1, #63
	rsb	r2, r1, #32
	lsr	r0, r0, r1
	orr	r12, r0, lr, lsl r2
	subs	r0, r1, #32
	lsr	r1, lr, r1
	lsrpl	r12, lr, r0
	movpl	r1, #0
	mov	r0, r12
	pop	{r4, r5, r11, pc}
	.p2align	2
.LCPI233_0:
	.long	1048575
.Lfunc_end233:
	.size	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$11to_unsigned17hb19fe9eab972b926E, .Lfunc_end233-_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$11to_unsigned17hb19fe9eab972b926E
	.fnend

	.section	".text._ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$5round17h1300f2bc56d12bcaE","ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$5round17h1300f2bc56d12bcaE,%function
	.code	32
_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$5round17h1300f2bc56d12bcaE:
	.fnstart
	mov	r12, #-2147483648
	orrs	r1, r2, r3
	beq	.LBB234_3
	.save	{r4, r5, r6, r7, r8, lr}
	push	{r4, r5, r6, r7, r8, lr}
	clz	r5, r2
	ldr	r1, [sp, #24]
	add	r5, r5, #32
	cmp	r3, #0
	clzne	r5, r3
	sub	r1, r1, r5
	cmp	r1, #960
	ble	.LBB234_4
	mov	r1, #267386880
	orr	r1, r1, #1879048192
	mov	r2, #0
	b	.LBB234_8
.LBB234_3:
	mov	r2, #0
	mov	r1, #0
	b	.LBB234_9
.LBB234_4:
	rsb	r4, r5, #32
	lsr	r4, r2, r4
	orr	r4, r4, r3, lsl r5
	subs	r3, r5, #32
	lslpl	r4, r2, r3
	lsl	r2, r2, r5
	mvn	r3, #60
	movpl	r2, #0
	sub	r3, r3, #1024
	cmp	r1, r3
	bge	.LBB234_6
	sub	r6, r3, r1
	rsb	r5, r6, #32
	lsr	r7, r2, r6
	orr	r5, r7, r4, lsl r5
	subs	r7, r6, #32
	lsr	lr, r4, r6
	sub	r8, r3, #64
	lsrpl	r5, r4, r7
	movpl	lr, #0
	mov	r7, #0
	cmp	r1, r8
	and	r6, r6, #63
	movls	lr, r7
	movls	r5, r7
	rsb	r7, r6, #32
	lsr	r7, r5, r7
	orr	r8, r7, lr, lsl r6
	subs	r7, r6, #32
	lsl	r6, r5, r6
	lslpl	r8, r5, r7
	movpl	r6, #0
	eor	r4, r8, r4
	eor	r2, r6, r2
	orrs	r2, r2, r4
	movne	r2, #1
	orr	r2, r5, r2
	b	.LBB234_7
.LBB234_6:
	mov	lr, r4
.LBB234_7:
	cmp	r1, r3
	movgt	r3, r1
	add	r1, r3, #61
	add	r7, r1, #1024
	lsr	r1, r2, #11
	mov	r6, #1
	orr	r4, r1, lr, lsl #21
	and	r6, r6, r2, lsr #11
	lsr	r5, lr, #11
	adds	r3, r4, #1
	adc	r1, r5, r7, lsl #20
	rsbs	r6, r6, #0
	sbcs	r2, r12, r2, lsl #21
	addhs	r1, r5, r7, lsl #20
	mov	r7, #267386880
	orr	r7, r7, #1879048192
	movhs	r3, r4
	bics	r2, r7, r1
	moveq	r1, r7
	movne	r2, r3
.LBB234_8:
	pop	{r4, r5, r6, r7, r8, lr}
.LBB234_9:
	cmp	r0, #0
	orrne	r1, r1, r12
	mov	r0, r2
	bx	lr
.Lfunc_end234:
	.size	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$5round17h1300f2bc56d12bcaE, .Lfunc_end234-_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$5round17h1300f2bc56d12bcaE
	.fnend

	.section	".text._ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$5round17hce075d396b2df335E","ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$5round17hce075d396b2df335E,%function
	.code	32
_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$5round17hce075d396b2df335E:
	.fnstart
	orrs	r1, r2, r3
	beq	.LBB235_3
	.save	{r4, r5, r6, r7, r11, lr}
	push	{r4, r5, r6, r7, r11, lr}
	clz	r5, r2
	ldr	r1, [sp, #24]
	add	r5, r5, #32
	cmp	r3, #0
	mov	r12, #1065353216
	clzne	r5, r3
	sub	lr, r1, r5
	mov	r1, #0
	orr	r12, r12, #1073741824
	cmp	lr, #64
	ble	.LBB235_4
	mov	r2, r12
	b	.LBB235_8
.LBB235_3:
	mov	r2, #0
	mov	r1, #0
	b	.LBB235_9
.LBB235_4:
	rsb	r1, r5, #32
	lsr	r1, r2, r1
	orr	r4, r1, r3, lsl r5
	subs	r1, r5, #32
	lslpl	r4, r2, r1
	lsl	r1, r2, r5
	movpl	r1, #0
	cmn	lr, #189
	bge	.LBB235_6
	mvn	r2, #188
	sub	r5, r2, lr
	rsb	r3, r5, #32
	lsr	r2, r1, r5
	orr	r2, r2, r4, lsl r3
	mvn	r3, #220
	subs	r3, r3, lr
	mov	r6, #0
	lsrpl	r2, r4, r3
	lsr	r3, r4, r5
	movpl	r3, #0
	cmn	lr, #253
	and	r5, r5, #63
	movls	r3, r6
	movls	r2, r6
	rsb	r6, r5, #32
	subs	r7, r5, #32
	lsr	r6, r2, r6
	orr	r6, r6, r3, lsl r5
	lsl	r5, r2, r5
	lslpl	r6, r2, r7
	movpl	r5, #0
	eor	r4, r6, r4
	eor	r1, r5, r1
	orrs	r1, r1, r4
	movne	r1, #1
	orr	r1, r2, r1
	b	.LBB235_7
.LBB235_6:
	mov	r3, r4
.LBB235_7:
	cmn	lr, #189
	lsl	r6, r3, #24
	mvnle	lr, #188
	add	r2, lr, #189
	lsr	r4, r3, #8
	orr	r6, r6, r1, lsr #8
	lsl	r1, r1, #24
	orr	r1, r1, r3, lsr #8
	mov	r3, #1
	lsr	r5, r2, #9
	adds	lr, r4, r2, lsl #23
	orr	r3, r3, #-16777216
	adc	r5, r5, #0
	adds	r2, lr, #1
	and	r1, r1, r3
	adc	r4, r5, #0
	rsbs	r1, r1, #0
	rscs	r1, r6, #-2147483648
	movhs	r2, lr
	movhs	r4, r5
	bics	r1, r12, r2
	movne	r1, r4
	moveq	r2, r12
.LBB235_8:
	pop	{r4, r5, r6, r7, r11, lr}
.LBB235_9:
	cmp	r0, #0
	orrne	r2, r2, #-2147483648
	mov	r0, r2
	bx	lr
.Lfunc_end235:
	.size	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$5round17hce075d396b2df335E, .Lfunc_end235-_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$5round17hce075d396b2df335E
	.fnend

	.section	".text._ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$7compare17h04e579d3b6211af5E","ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$7compare17h04e579d3b6211af5E,%function
	.code	32
_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$7compare17h04e579d3b6211af5E:
	.fnstart
	.save	{r4, r5, r11, lr}
	push	{r4, r5, r11, lr}
	mov	r5, #267386880
	bic	r12, r1, #-2147483648
	orr	r5, r5, #1879048192
	rsbs	r4, r0, #0
	sbcs	r4, r5, r12
	blo	.LBB236_3
	bic	lr, r3, #-2147483648
	rsbs	r4, r2, #0
	sbcs	r4, r5, lr
	blo	.LBB236_3
	rsbs	r4, r2, #0
	rsc	r5, lr, #0
	cmp	r3, #0
	movpl	r4, r2
	movpl	r5, r3
	rsbs	r2, r0, #0
	rsc	r3, r12, #0
	cmp	r1, #0
	movpl	r2, r0
	movpl	r3, r1
	subs	r1, r2, r4
	sbcs	r1, r3, r5
	mov	r1, #0
	movlt	r1, #1
	subs	r2, r4, r2
	mov	r0, #0
	sbcs	r2, r5, r3
	movlt	r0, #1
	sub	r0, r0, r1
	pop	{r4, r5, r11, pc}
.LBB236_3:
	mov	r0, #2
	pop	{r4, r5, r11, pc}
.Lfunc_end236:
	.size	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$7compare17h04e579d3b6211af5E, .Lfunc_end236-_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$7compare17h04e579d3b6211af5E
	.fnend

	.section	".text._ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$7compare17h3f69018f42224743E","ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$7compare17h3f69018f42224743E,%function
	.code	32
_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$7compare17h3f69018f42224743E:
	.fnstart
	.save	{r4, r5, r6, lr}
	push	{r4, r5, r6, lr}
	mov	r5, #1065353216
	bic	r12, r0, #-2147483648
	orr	r5, r5, #1073741824
	mov	lr, #0
	subs	r4, r5, r12
	sbcs	r4, lr, #0
	blo	.LBB237_3
	bic	r4, r2, #-2147483648
	add	r5, r5, #1
	subs	r5, r4, r5
	sbcs	r5, lr, #0
	bhs	.LBB237_3
	mov	r5, #0
	rsbs	r4, r4, #0
	sbc	lr, r5, #0
	subs	r6, r2, #-2147483648
	sbcs	r6, r3, #0
	movlo	lr, r3
	movlo	r4, r2
	rsbs	r2, r12, #0
	sbc	r3, r5, #0
	subs	r6, r0, #-2147483648
	sbcs	r6, r1, #0
	movlo	r2, r0
	movlo	r3, r1
	subs	r0, r2, r4
	sbcs	r0, r3, lr
	mov	r0, #0
	movlt	r0, #1
	subs	r1, r4, r2
	sbcs	r1, lr, r3
	movlt	r5, #1
	sub	r0, r5, r0
	pop	{r4, r5, r6, pc}
.LBB237_3:
	mov	r0, #2
	pop	{r4, r5, r6, pc}
.Lfunc_end237:
	.size	_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$7compare17h3f69018f42224743E, .Lfunc_end237-_ZN7wacc_rt4libc5float18Float$LT$_$C$_$GT$7compare17h3f69018f42224743E
	.fnend

	.section	.text._ZN7wacc_rt4libc6errors8describe17h76e86db9f3a00bd5E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt4libc6errors8describe17h76e86db9f3a00bd5E,%function
	.code	32
_ZN7wacc_rt4libc6errors8describe17h76e86db9f3a00bd5E:
	.fnstart
	.save	{r4, r5, r6, r7, r11, lr}
	push	{r4, r5, r6, r7, r11, lr}
	.pad	#12
	sub	sp, sp, #12
	cmp	r0, #0
	beq	.LBB238_10
	mov	r12, #43
	ldr	r2, .LCPI238_0
	orr	r12, r12, #3072
	mov	lr, #0
	mov	r4, r12
	mov	r5, #0
	mov	r3, r0
	b	.LBB238_5
.LBB238_2:
	add	r7, r6, #1
	sub	r12, r4, r7
	add	r2, r2, r7
	mov	r5, #0
	mov	r4, r12
	subs	r3, r3, #1
	bne	.LBB238_5
	b	.LBB238_11
.LBB238_3:
	mov	r4, #0
.LBB238_4:
	mov	lr, #1
	subs	r3, r3, #1
	beq	.LBB238_11
.LBB238_5:
	tst	r5, #1
	bne	.LBB238_17
	mov	r5, #1
	cmp	r4, #0
	beq	.LBB238_3
	mov	r6, #0
.LBB238_8:
	ldrb	r7, [r2, r6]
	cmp	r7, #0
	beq	.LBB238_2
	add	r6, r6, #1
	cmp	r4, r6
	bne	.LBB238_8
	b	.LBB238_4
.LBB238_10:
	mov	r12, #43
	orr	r12, r12, #3072
	ldr	r2, .LCPI238_0
	b	.LBB238_12
.LBB238_11:
	clz	r3, r12
	lsr	r3, r3, #5
	orr	r3, lr, r3
	tst	r3, #1
	bne	.LBB238_17
.LBB238_12:
	add	r5, r2, r12
	mov	r3, #0
.LBB238_13:
	ldrb	r7, [r2, r3]
	cmp	r7, #0
	beq	.LBB238_16
	add	r3, r3, #1
	add	r7, r2, r3
	cmp	r7, r5
	bne	.LBB238_13
	mov	r3, r12
.LBB238_16:
	cmp	r2, #0
	cmpne	r3, #0
	bne	.LBB238_34
.LBB238_17:
	mov	r2, #0
	strh	r2, [sp, #8]
	str	r2, [sp, #4]
	str	r2, [sp]
	ldr	r2, .LCPI238_1
	cmp	r0, #0
	mov	r3, r0
	rsbmi	r3, r3, #0
	mov	r6, #100
	umull	r2, r7, r3, r2
	lsr	r4, r7, #5
	ldr	r5, .LCPI238_2
	mul	r2, r4, r6
	cmp	r3, #100
	sub	r2, r3, r2
	add	r2, r5, r2, lsl #1
	ldrh	r2, [r2]
	strh	r2, [sp, #10]
	mov	r2, #10
	bhs	.LBB238_19
	mov	r4, r3
	b	.LBB238_23
.LBB238_19:
	ldr	r12, .LCPI238_3
	umull	r2, r7, r4, r12
	mul	r2, r7, r6
	mov	r7, #1808
	orr	r7, r7, #8192
	sub	r2, r4, r2
	add	r2, r5, r2, lsl #1
	cmp	r3, r7
	ldrh	r2, [r2]
	strh	r2, [sp, #8]
	mov	r2, #8
	blo	.LBB238_23
	ldr	r2, .LCPI238_4
	umull	r2, r7, r3, r2
	lsr	r4, r7, #13
	umull	r2, r6, r4, r12
	mov	r12, #100
	smulbb	r2, r6, r12
	rsb	r2, r2, r7, lsr #13
	add	r2, r5, r2, lsl #1
	mov	r7, #576
	ldrh	r2, [r2]
	orr	r7, r7, #999424
	cmp	r3, r7
	strh	r2, [sp, #6]
	mov	r2, #6
	blo	.LBB238_23
	ldr	r2, .LCPI238_5
	umull	r2, r7, r3, r2
	mov	r2, #123
	lsr	r4, r7, #18
	orr	r2, r2, #5120
	smulbb	r2, r4, r2
	lsr	r2, r2, #19
	smulbb	r2, r2, r12
	rsb	r2, r2, r7, lsr #18
	ldr	r7, .LCPI238_6
	uxth	r2, r2
	add	r2, r5, r2, lsl #1
	cmp	r3, r7
	ldrh	r2, [r2]
	strh	r2, [sp, #4]
	mov	r2, #4
	blo	.LBB238_23
	ldr	r2, .LCPI238_7
	umull	r2, r3, r3, r2
	lsr	r4, r3, #25
	add	r2, r5, r4, lsl #1
	ldrh	r2, [r2]
	strh	r2, [sp, #2]
	mov	r2, #2
.LBB238_23:
	cmp	r4, #10
	orrlo	r2, r2, #1
	mov	r12, sp
	cmn	r0, #1
	bgt	.LBB238_25
	sub	r2, r2, #1
	mov	r0, #45
	strb	r0, [r12, r2]
.LBB238_25:
	ldr	r4, .LCPI238_8
	mov	r3, #0
	mov	r5, r4
.LBB238_26:
	cmp	r5, #0
	addne	r0, r4, #14
	cmpne	r5, r0
	bne	.LBB238_29
	cmp	r2, #12
	beq	.LBB238_32
	add	r5, r12, r2
	add	r2, r2, #1
	mov	r0, #0
	b	.LBB238_30
.LBB238_29:
	add	r0, r5, #1
.LBB238_30:
	cmp	r3, #32
	beq	.LBB238_35
	ldrb	r7, [r5]
	mov	r5, r0
	strb	r7, [r1, r3]
	add	r3, r3, #1
	b	.LBB238_26
.LBB238_32:
	cmp	r3, #31
	bhi	.LBB238_35
	mov	r2, r1
	mov	r0, #0
	strb	r0, [r1, r3]
.LBB238_34:
	mov	r0, r2
	mov	r1, r3
	add	sp, sp, #12
	pop	{r4, r5, r6, r7, r11, pc}
.LBB238_35:
	.inst	0xe7ffdefe
	.p2align	2
.LCPI238_0:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.30
.LCPI238_1:
	.long	1374389535
.LCPI238_2:
	.long	_ZN7wacc_rt6digits11DIGIT_PAIRS17hf195fe356f9f9f9aE
.LCPI238_3:
	.long	42949673
.LCPI238_4:
	.long	3518437209
.LCPI238_5:
	.long	1125899907
.LCPI238_6:
	.long	100000000
.LCPI238_7:
	.long	1441151881
.LCPI238_8:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.31
.Lfunc_end238:
	.size	_ZN7wacc_rt4libc6errors8describe17h76e86db9f3a00bd5E, .Lfunc_end238-_ZN7wacc_rt4libc6errors8describe17h76e86db9f3a00bd5E
	.fnend

	.section	".text._ZN7wacc_rt4libc6format4real59_$LT$impl$u20$wacc_rt..libc..format..syntax..Conversion$GT$4real17h2895078884094724E","ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt4libc6format4real59_$LT$impl$u20$wacc_rt..libc..format..syntax..Conversion$GT$4real17h2895078884094724E,%function
	.code	32
_ZN7wacc_rt4libc6format4real59_$LT$impl$u20$wacc_rt..libc..format..syntax..Conversion$GT$4real17h2895078884094724E:
	.fnstart
	.save	{r4, r5, r6, r7, r8, r9, r10, r11, lr}
	push	{r4, r5, r6, r7, r8, r9, r10, r11, lr}
	.pad	#1004
	sub	sp, sp, #1004
	mov	r4, r0
	ldr	r10, [r0, #20]
	ldr	r0, [r0, #16]
	mov	r8, #267386880
	cmn	r3, #1
	ldr	r11, .LCPI239_0
	movle	r10, #1
	mov	r12, r1
	movgt	r11, r0
	bic	r6, r3, #-2147483648
	orr	r8, r8, #1879048192
	cmp	r6, r8
	str	r10, [sp, #92]
	bhs	.LBB239_4
	ldrb	r9, [r4, #32]
	ldr	r0, .LCPI239_3
	str	r11, [sp, #84]
	sub	r1, r9, #65
	mvn	r11, #49
	cmp	r1, #26
	orrlo	r9, r9, #32
	and	r7, r3, r0
	sub	r11, r11, #1024
	cmp	r9, #97
	str	r4, [sp, #88]
	bne	.LBB239_5
	lsrs	lr, r6, #20
	orrne	r7, r7, #1048576
	sub	r0, r7, #1
	bic	r0, r0, r7
	str	r1, [sp, #76]
	sub	r1, r2, #1
	clz	r0, r0
	bic	r1, r1, r2
	rsb	r0, r0, #64
	clz	r1, r1
	cmp	r2, #0
	rsbne	r0, r1, #32
	mov	r1, #13
	sub	r3, r1, r0, lsr #2
	cmp	r1, r0, lsr #2
	ldr	r0, [r4, #8]
	movlo	r3, #0
	ldr	r4, [r4, #12]
	cmp	r0, #0
	clz	r0, lr
	moveq	r4, r3
	lsr	r0, r0, #5
	cmp	r4, #12
	str	r0, [sp, #64]
	str	r12, [sp, #80]
	str	r4, [sp, #72]
	bhi	.LBB239_21
	mov	r0, #19
	sub	r0, r0, r4, lsl #2
	cmp	r0, #0
	mvn	r3, #0
	lslpl	r3, r3, r0
	mvn	r0, r3
	mov	r3, #51
	sub	r3, r3, r4, lsl #2
	mvn	r1, #0
	lsl	r1, r1, r3
	mov	r3, #52
	sub	r3, r3, r4, lsl #2
	mov	r5, r6
	lsr	r6, r2, r3
	rsb	r3, r3, #32
	movpl	r1, #0
	orr	r3, r6, r7, lsl r3
	mov	r6, #20
	mvn	r1, r1
	sub	r6, r6, r4, lsl #2
	adds	r1, r2, r1
	adc	r0, r7, r0
	cmp	r6, #0
	lsrpl	r3, r7, r6
	and	r3, r3, #1
	adds	r1, r1, r3
	adc	r7, r0, #0
	lsr	r0, r1, #28
	orr	r0, r0, r7, lsl #4
	str	r0, [sp, #44]
	lsr	r0, r1, #24
	orr	r0, r0, r7, lsl #8
	str	r0, [sp, #48]
	lsr	r0, r1, #20
	orr	r0, r0, r7, lsl #12
	str	r0, [sp, #52]
	lsr	r0, r1, #16
	orr	r0, r0, r7, lsl #16
	str	r0, [sp, #56]
	lsr	r0, r1, #12
	orr	r0, r0, r7, lsl #20
	str	r0, [sp, #60]
	lsr	r0, r1, #8
	orr	r0, r0, r7, lsl #24
	str	r0, [sp, #68]
	lsr	r0, r1, #4
	mov	r6, r5
	orr	r9, r0, r7, lsl #28
	lsr	r5, r7, #20
	lsr	r0, r7, #16
	lsr	r4, r7, #12
	lsr	r8, r7, #8
	lsr	r12, r7, #4
	b	.LBB239_22
.LBB239_4:
	ldr	r1, [r4, #24]
	add	r0, r10, #3
	str	r6, [sp, #84]
	subs	r5, r1, r0
	ldrb	r0, [r4, #28]
	mov	r6, #0
	movlo	r5, r6
	cmp	r0, #0
	mov	r7, r5
	movne	r7, #0
	mov	r9, r2
	mov	r0, r12
	mov	r1, #32
	mov	r2, r7
	mov	r10, r12
	bl	_ZN7wacc_rt4libc6format6Output6repeat17h230df2ab4364de29E
	ldr	r2, [sp, #92]
	mov	r0, r10
	mov	r1, r11
	bl	_ZN7wacc_rt4libc6format6Output5write17h1306b9808262b608E
	ldr	r0, [sp, #84]
	ldr	r1, .LCPI239_2
	mvn	r2, #96
	eor	r0, r0, r8
	orrs	r0, r9, r0
	ldr	r0, .LCPI239_1
	moveq	r1, r0
	ldrb	r0, [r4, #32]
	add	r2, r2, r1, lsr #8
	sub	r0, r0, #65
	cmp	r0, #26
	movlo	r6, #32
	eor	r0, r6, r1, lsr #16
	strb	r0, [sp, #98]
	uxtb	r2, r2
	cmp	r2, #26
	lsr	r0, r1, #8
	eorlo	r0, r6, r1, lsr #8
	eor	r1, r6, r1
	mov	r2, #3
	uxtb	r1, r1
	orr	r0, r1, r0, lsl #8
	strh	r0, [sp, #96]
	add	r1, sp, #96
	mov	r0, r10
	bl	_ZN7wacc_rt4libc6format6Output5write17h1306b9808262b608E
	sub	r2, r5, r7
	mov	r0, r10
	mov	r1, #32
	bl	_ZN7wacc_rt4libc6format6Output6repeat17h230df2ab4364de29E
	add	sp, sp, #1004
	pop	{r4, r5, r6, r7, r8, r9, r10, r11, pc}
.LBB239_5:
	add	r0, sp, #96
	mov	r1, #820
	mov	r4, r2
	mov	r5, r3
	mov	r8, r12
	bl	__aeabi_memclr8
	add	r10, sp, #920
	mov	r0, r10
	mov	r1, #64
	bl	__aeabi_memclr8
	mov	r0, #255
	orr	r0, r0, #1792
	ands	r0, r0, r5, lsr #20
	mov	r3, r7
	sub	r0, r0, #51
	subne	r11, r0, #1024
	orrne	r3, r3, #1048576
	orrs	r0, r4, r3
	beq	.LBB239_17
	str	r8, [sp, #80]
	ldr	r8, .LCPI239_4
	add	r7, sp, #984
	mov	r2, r4
	str	r11, [sp, #76]
	add	r5, r10, #63
	add	r6, r7, #8
	mov	r11, #0
	mov	r10, #10
	mov	r4, #0
.LBB239_7:
	mov	r0, r7
	strd	r10, r11, [sp]
	bl	_ZN7wacc_rt4libc13long_division8unsigned17h9c6750a0cb4fbb4cE
	add	r0, r4, #63
	cmp	r0, #63
	bhi	.LBB239_35
	ldr	r0, [r6]
	ldr	r2, [sp, #984]
	ldr	r3, [sp, #988]
	and	r0, r0, #15
	ldrb	r0, [r8, r0]
	strb	r0, [r5, r4]
	sub	r4, r4, #1
	orrs	r0, r2, r3
	bne	.LBB239_7
	ldr	r8, [sp, #80]
	ldr	r11, [sp, #76]
	add	r10, sp, #920
	add	r0, sp, #96
	add	r3, r0, #8
	rsb	r1, r4, #0
	add	r2, r10, #64
	mov	r0, #0
	b	.LBB239_12
.LBB239_10:
	mov	r0, #0
	cmp	r1, #1
	beq	.LBB239_17
.LBB239_11:
	sub	r1, r1, #1
.LBB239_12:
	ldrb	r7, [r2, -r1]
	cmp	r0, #0
	sub	r6, r7, #48
	tsteq	r6, #255
	beq	.LBB239_10
	cmp	r0, #800
	bhs	.LBB239_15
	strb	r7, [r3, r0]
	add	r0, r0, #1
	cmp	r1, #1
	bne	.LBB239_11
	b	.LBB239_16
.LBB239_15:
	uxtb	r7, r6
	ldrb	r6, [sp, #913]
	cmp	r7, #0
	movne	r7, #1
	orr	r7, r7, r6
	strb	r7, [sp, #913]
	cmp	r1, #1
	bne	.LBB239_11
.LBB239_16:
	mov	r1, #42
	orr	r1, r1, #768
	cmp	r0, r1
	str	r0, [sp, #96]
	blo	.LBB239_18
	b	.LBB239_35
.LBB239_17:
	mov	r0, #0
	str	r0, [sp, #96]
	mov	r0, #1
.LBB239_18:
	add	r7, sp, #96
	str	r0, [sp, #100]
	mov	r0, r7
	mov	r1, r11
	bl	_ZN7wacc_rt4libc7decimal7Decimal5scale17h636b79effa76b0a7E
	ldr	r0, [sp, #88]
	ldrd	r4, r5, [r0, #8]
	cmp	r4, #0
	moveq	r5, #6
	cmp	r9, #101
	beq	.LBB239_23
	mov	r11, r7
	cmp	r9, #102
	bne	.LBB239_24
	ldr	r0, [sp, #100]
	qadd	r7, r5, r0
	b	.LBB239_25
.LBB239_21:
	lsr	r0, r2, #28
	orr	r0, r0, r7, lsl #4
	str	r0, [sp, #44]
	lsr	r0, r2, #24
	orr	r0, r0, r7, lsl #8
	str	r0, [sp, #48]
	lsr	r0, r2, #20
	orr	r0, r0, r7, lsl #12
	str	r0, [sp, #52]
	lsr	r0, r2, #16
	orr	r0, r0, r7, lsl #16
	str	r0, [sp, #56]
	lsr	r0, r2, #12
	orr	r0, r0, r7, lsl #20
	str	r0, [sp, #60]
	lsr	r0, r2, #8
	orr	r0, r0, r7, lsl #24
	str	r0, [sp, #68]
	lsr	r0, r2, #4
	orr	r9, r0, r7, lsl #28
	lsr	r5, r7, #20
	lsr	r0, r7, #16
	lsr	r4, r7, #12
	lsr	r8, r7, #8
	lsr	r12, r7, #4
	mov	r1, r2
.LBB239_22:
	ldr	r10, .LCPI239_4
	and	r0, r0, #15
	and	r1, r1, #15
	ldrb	r3, [r10, r5]
	ldr	r5, [sp, #64]
	strb	r3, [sp, #920]
	sub	r3, lr, #255
	sub	r3, r3, #768
	cmp	r5, #0
	addne	r3, r11, #52
	orrs	r2, r2, r6
	movne	r2, r3
	str	r2, [sp, #64]
	ldrb	r2, [r10, r0]
	cmp	r0, #9
	and	r0, r4, #15
	str	r2, [sp, #40]
	eorhi	r2, r2, #32
	str	r2, [sp, #36]
	ldrb	r2, [r10, r0]
	cmp	r0, #9
	and	r0, r8, #15
	str	r2, [sp, #32]
	eorhi	r2, r2, #32
	str	r2, [sp, #28]
	ldrb	r2, [r10, r0]
	cmp	r0, #9
	and	r0, r12, #15
	str	r2, [sp, #24]
	ldrb	r6, [r10, r0]
	eorhi	r2, r2, #32
	cmp	r0, #9
	and	r0, r7, #15
	str	r6, [sp, #16]
	eorhi	r6, r6, #32
	ldrb	r7, [r10, r0]
	cmp	r0, #9
	ldr	r0, [sp, #44]
	str	r7, [sp, #12]
	eorhi	r7, r7, #32
	and	r0, r0, #15
	cmp	r0, #9
	ldrb	r4, [r10, r0]
	ldr	r0, [sp, #48]
	str	r2, [sp, #20]
	str	r4, [sp, #44]
	and	r0, r0, #15
	eorhi	r4, r4, #32
	ldrb	lr, [r10, r0]
	cmp	r0, #9
	ldr	r0, [sp, #52]
	str	lr, [sp, #48]
	eorhi	lr, lr, #32
	and	r0, r0, #15
	cmp	r0, #9
	ldrb	r8, [r10, r0]
	ldr	r0, [sp, #56]
	and	r2, r9, #15
	str	r8, [sp, #52]
	and	r0, r0, #15
	eorhi	r8, r8, #32
	ldrb	r3, [r10, r0]
	cmp	r0, #9
	ldr	r0, [sp, #60]
	str	r3, [sp, #56]
	eorhi	r3, r3, #32
	and	r11, r0, #15
	cmp	r11, #9
	ldrb	r0, [r10, r11]
	ldrb	r12, [r10, r1]
	mov	r11, r0
	str	r0, [sp, #60]
	ldr	r0, [sp, #68]
	eorhi	r11, r11, #32
	ldr	r9, [sp, #76]
	and	r0, r0, #15
	cmp	r0, #9
	ldrb	r5, [r10, r0]
	ldrb	r10, [r10, r2]
	mov	r0, r5
	eorhi	r0, r0, #32
	cmp	r1, #9
	mov	r1, r12
	eorhi	r1, r1, #32
	cmp	r2, #9
	mov	r2, r10
	eorhi	r2, r2, #32
	cmp	r9, #26
	movhs	r0, r5
	strb	r0, [sp, #931]
	ldr	r0, [sp, #60]
	movhs	r1, r12
	strb	r1, [sp, #933]
	movhs	r11, r0
	ldr	r0, [sp, #56]
	ldr	r1, [sp, #24]
	movhs	r2, r10
	movhs	r3, r0
	ldr	r0, [sp, #52]
	strb	r2, [sp, #932]
	strb	r11, [sp, #930]
	movhs	r8, r0
	ldr	r0, [sp, #48]
	strb	r3, [sp, #929]
	strb	r8, [sp, #928]
	movhs	lr, r0
	ldr	r0, [sp, #44]
	strb	lr, [sp, #927]
	movhs	r4, r0
	ldr	r0, [sp, #12]
	strb	r4, [sp, #926]
	movhs	r7, r0
	ldr	r0, [sp, #16]
	strb	r7, [sp, #925]
	movhs	r6, r0
	ldr	r0, [sp, #20]
	movhs	r0, r1
	ldr	r1, [sp, #32]
	strb	r0, [sp, #923]
	ldr	r0, [sp, #28]
	movhs	r0, r1
	ldr	r1, [sp, #40]
	strb	r0, [sp, #922]
	ldr	r0, [sp, #36]
	movhs	r0, r1
	strb	r0, [sp, #921]
	ldr	r0, [sp, #72]
	mov	r1, #14
	str	r1, [sp, #116]
	add	r1, sp, #920
	str	r0, [sp, #124]
	mov	r0, #1
	str	r1, [sp, #112]
	mov	r1, #2
	str	r1, [sp, #108]
	add	r1, sp, #984
	str	r0, [sp, #120]
	str	r0, [sp, #96]
	mov	r0, #120
	str	r1, [sp, #104]
	ldr	r1, [sp, #64]
	movlo	r0, #88
	strb	r0, [sp, #985]
	mov	r0, #48
	strb	r0, [sp, #984]
	add	r0, sp, #96
	str	r1, [sp, #100]
	str	r0, [sp]
	strb	r6, [sp, #924]
	ldr	r0, [sp, #88]
	ldr	r1, [sp, #80]
	b	.LBB239_32
.LBB239_23:
	mov	r4, #1
	qadd	r1, r5, r4
	add	r0, sp, #96
	bl	_ZN7wacc_rt4libc7decimal7Decimal5round17hbfe7b227af75c669E
	ldr	r1, [sp, #100]
	ldr	r0, [sp, #88]
	mov	r12, #1
	sub	r6, r1, #1
	mov	r1, r8
	b	.LBB239_30
.LBB239_24:
	cmp	r5, #1
	mov	r7, r5
	movle	r7, #1
.LBB239_25:
	add	r0, sp, #96
	mov	r1, r7
	bl	_ZN7wacc_rt4libc7decimal7Decimal5round17hbfe7b227af75c669E
	ldr	r4, [sp, #100]
	mov	r12, #0
	cmp	r9, #103
	sub	r6, r4, #1
	bne	.LBB239_28
	ldr	r0, [sp, #88]
	cmp	r6, r7
	mov	r2, #0
	movge	r2, #1
	mov	r1, #0
	cmn	r6, #4
	movlt	r1, #1
	orrs	r12, r1, r2
	ldrb	r2, [r0, #30]
	movne	r4, #1
	mov	r1, r8
	cmp	r2, #0
	beq	.LBB239_33
	qsub	r5, r7, r4
	b	.LBB239_29
.LBB239_28:
	ldr	r0, [sp, #88]
	mov	r1, r8
.LBB239_29:
	mov	r7, r11
.LBB239_30:
	ldr	r2, [sp, #96]
	mov	r3, #42
	orr	r3, r3, #768
	cmp	r2, r3
	bhs	.LBB239_35
.LBB239_31:
	add	r3, sp, #940
	stm	r3, {r2, r4, r5}
	mov	r2, #0
	str	r2, [sp, #932]
	mov	r2, #1
	str	r2, [sp, #928]
	add	r2, r7, #8
	str	r6, [sp, #924]
	str	r12, [sp, #920]
	str	r2, [sp, #936]
	str	r10, [sp]
.LBB239_32:
	ldr	r2, [sp, #84]
	ldr	r3, [sp, #92]
	bl	_ZN7wacc_rt4libc6format4real59_$LT$impl$u20$wacc_rt..libc..format..syntax..Conversion$GT$7lay_out17h9c406fb89b4ab39aE
	add	sp, sp, #1004
	pop	{r4, r5, r6, r7, r8, r9, r10, r11, pc}
.LBB239_33:
	ldr	r2, [sp, #96]
	mov	r3, #42
	orr	r3, r3, #768
	cmp	r2, r3
	bhs	.LBB239_35
	sub	r3, r2, r4
	mov	r7, r11
	bic	r5, r3, r3, asr #31
	b	.LBB239_31
.LBB239_35:
	.inst	0xe7ffdefe
	.p2align	2
.LCPI239_0:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.33
.LCPI239_1:
	.long	6712937
.LCPI239_2:
	.long	7233902
.LCPI239_3:
	.long	1048575
.LCPI239_4:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.32
.Lfunc_end239:
	.size	_ZN7wacc_rt4libc6format4real59_$LT$impl$u20$wacc_rt..libc..format..syntax..Conversion$GT$4real17h2895078884094724E, .Lfunc_end239-_ZN7wacc_rt4libc6format4real59_$LT$impl$u20$wacc_rt..libc..format..syntax..Conversion$GT$4real17h2895078884094724E
	.fnend

	.section	".text._ZN7wacc_rt4libc6format4real59_$LT$impl$u20$wacc_rt..libc..format..syntax..Conversion$GT$7lay_out17h9c406fb89b4ab39aE","ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt4libc6format4real59_$LT$impl$u20$wacc_rt..libc..format..syntax..Conversion$GT$7lay_out17h9c406fb89b4ab39aE,%function
	.code	32
_ZN7wacc_rt4libc6format4real59_$LT$impl$u20$wacc_rt..libc..format..syntax..Conversion$GT$7lay_out17h9c406fb89b4ab39aE:
	.fnstart
	.save	{r4, r5, r6, r7, r8, r9, r10, r11, lr}
	push	{r4, r5, r6, r7, r8, r9, r10, r11, lr}
	.pad	#84
	sub	sp, sp, #84
	str	r1, [sp, #56]
	ldr	r1, [sp, #120]
	mov	r11, r3
	mov	r4, #1
	str	r2, [sp, #44]
	ldr	r3, [r1, #8]
	ldr	r10, [r1, #24]
	ldr	lr, [r1, #28]
	str	r3, [sp, #48]
	ldr	r3, [r1, #12]
	cmp	r10, #1
	movgt	r4, r10
	str	r3, [sp, #40]
	ldr	r3, [r1, #16]
	cmp	lr, #0
	mov	r6, lr
	str	r3, [sp, #52]
	ldr	r3, [r1, #20]
	movne	r6, #1
	ldm	r1, {r2, r7}
	str	r3, [sp, #64]
	ldrb	r3, [r0, #30]
	mov	r5, #1
	mov	r12, #0
	orr	r3, r6, r3
	ands	r1, r3, #1
	str	r1, [sp, #60]
	ldr	r1, .LCPI240_0
	moveq	r1, r5
	str	r1, [sp, #36]
	cmp	r2, #1
	mov	r1, #0
	mov	r2, #1
	mov	r3, #0
	strb	r12, [sp, #70]
	strh	r12, [sp, #68]
	str	r12, [sp, #80]
	str	r12, [sp, #76]
	str	r12, [sp, #72]
	bne	.LBB240_17
	ldrb	r3, [r0, #32]
	str	r4, [sp, #4]
	cmp	r3, #65
	blo	.LBB240_4
	cmp	r3, #91
	mov	r2, r3
	orrlo	r2, r2, #32
	mov	r6, #101
	cmp	r2, #97
	moveq	r6, #112
	cmp	r3, #91
	mov	r3, #48
	andlo	r6, r6, #85
	cmp	r7, #0
	strb	r6, [sp, #68]
	bmi	.LBB240_6
	cmp	r2, #97
	mov	r1, #2
	mov	r2, r7
	strb	r3, [sp, #70]
	mov	r3, #43
	strb	r3, [sp, #69]
	bne	.LBB240_9
	b	.LBB240_10
.LBB240_4:
	mov	r2, #101
	strb	r2, [sp, #68]
	mov	r2, #48
	cmn	r7, #1
	ble	.LBB240_7
	strb	r2, [sp, #70]
	mov	r2, #43
	strb	r2, [sp, #69]
	mov	r2, r7
	b	.LBB240_9
.LBB240_6:
	mov	r1, #2
	strb	r3, [sp, #70]
	mov	r3, #45
	cmp	r2, #97
	strb	r3, [sp, #69]
	bne	.LBB240_8
	b	.LBB240_10
.LBB240_7:
	strb	r2, [sp, #70]
	mov	r2, #45
	strb	r2, [sp, #69]
.LBB240_8:
	rsb	r2, r7, #0
.LBB240_9:
	mov	r1, #2
	cmp	r2, #10
	movlt	r1, #3
.LBB240_10:
	ldr	r2, .LCPI240_1
	cmp	r7, #0
	rsbmi	r7, r7, #0
	mov	r4, #100
	umull	r2, r3, r7, r2
	lsr	r2, r3, #5
	cmp	r7, #100
	mul	r3, r2, r4
	sub	r6, r7, r3
	ldr	r3, .LCPI240_2
	add	r6, r3, r6, lsl #1
	ldrh	r6, [r6]
	strh	r6, [sp, #82]
	mov	r6, #10
	bhs	.LBB240_12
	mov	r2, r7
	b	.LBB240_15
.LBB240_12:
	ldr	r8, .LCPI240_3
	umull	r6, r5, r2, r8
	mul	r6, r5, r4
	mov	r5, #1808
	orr	r5, r5, #8192
	sub	r6, r2, r6
	add	r6, r3, r6, lsl #1
	cmp	r7, r5
	ldrh	r6, [r6]
	strh	r6, [sp, #80]
	mov	r6, #8
	blo	.LBB240_15
	ldr	r2, .LCPI240_4
	umull	r2, r6, r7, r2
	lsr	r2, r6, #13
	umull	r5, r4, r2, r8
	mov	r5, #100
	smulbb	r4, r4, r5
	rsb	r6, r4, r6, lsr #13
	add	r6, r3, r6, lsl #1
	mov	r4, #576
	ldrh	r6, [r6]
	orr	r4, r4, #999424
	cmp	r7, r4
	strh	r6, [sp, #78]
	mov	r6, #6
	blo	.LBB240_15
	ldr	r2, .LCPI240_5
	mov	r4, #123
	orr	r4, r4, #5120
	umull	r2, r6, r7, r2
	lsr	r2, r6, #18
	smulbb	r4, r2, r4
	lsr	r4, r4, #19
	smulbb	r5, r4, r5
	rsb	r6, r5, r6, lsr #18
	ldr	r5, .LCPI240_6
	uxth	r6, r6
	add	r6, r3, r6, lsl #1
	cmp	r7, r5
	ldrh	r6, [r6]
	strh	r6, [sp, #76]
	mov	r6, #4
	bhi	.LBB240_20
.LBB240_15:
	cmp	r2, #10
	orrlo	r6, r6, #1
.LBB240_16:
	ldr	r4, [sp, #4]
	add	r2, sp, #72
	add	r5, r2, r6
	rsb	r3, r6, #12
	add	r2, sp, #68
.LBB240_17:
	ldr	r8, [sp, #40]
	str	r2, [sp, #16]
	str	r5, [sp, #24]
	add	r2, r8, r11
	ldr	r5, [sp, #60]
	add	r2, r2, r4
	add	r2, r2, lr
	add	r2, r2, r5
	add	r2, r2, r1
	str	r3, [sp, #20]
	add	r2, r2, r3
	ldr	r3, [r0, #24]
	ldrb	r7, [r0, #28]
	ldrb	r0, [r0, #29]
	subs	r5, r3, r2
	movlo	r5, r12
	cmp	r7, #0
	movne	r5, #0
	cmp	r0, #0
	moveq	r5, r0
	add	r0, r5, r2
	subs	r0, r3, r0
	ldr	r6, [sp, #56]
	movlo	r0, r12
	cmp	r7, #0
	mov	r2, r0
	str	r1, [sp, #28]
	str	r0, [sp, #12]
	movne	r2, #0
	mov	r0, r6
	mov	r1, #32
	str	r2, [sp, #8]
	str	lr, [sp, #32]
	bl	_ZN7wacc_rt4libc6format6Output6repeat17h230df2ab4364de29E
	ldr	r1, [sp, #44]
	mov	r0, r6
	mov	r2, r11
	bl	_ZN7wacc_rt4libc6format6Output5write17h1306b9808262b608E
	ldr	r1, [sp, #48]
	mov	r0, r6
	mov	r2, r8
	bl	_ZN7wacc_rt4libc6format6Output5write17h1306b9808262b608E
	mov	r0, r6
	mov	r1, #48
	mov	r2, r5
	bl	_ZN7wacc_rt4libc6format6Output6repeat17h230df2ab4364de29E
	sub	r8, r10, r4
	ldr	r0, [sp, #64]
	bic	r7, r8, r8, asr #31
	cmp	r0, r7
	bic	r9, r10, r10, asr #31
	movlo	r7, r0
	cmp	r9, r7
	blo	.LBB240_21
	and	r0, r10, r10, asr #31
	subs	r5, r0, r8
	mov	r11, #0
	movle	r5, r11
	mov	r0, r6
	mov	r1, #48
	mov	r2, r5
	bl	_ZN7wacc_rt4libc6format6Output6repeat17h230df2ab4364de29E
	ldr	r0, [sp, #52]
	add	r1, r0, r7
	ldr	r0, [sp, #64]
	cmp	r0, r9
	movlo	r9, r0
	sub	r7, r9, r7
	mov	r0, r6
	mov	r2, r7
	bl	_ZN7wacc_rt4libc6format6Output5write17h1306b9808262b608E
	cmp	r8, r10
	add	r0, r5, r7
	movge	r4, r11
	sub	r2, r4, r0
	mov	r0, r6
	mov	r1, #48
	bl	_ZN7wacc_rt4libc6format6Output6repeat17h230df2ab4364de29E
	ldr	r1, [sp, #36]
	ldr	r2, [sp, #60]
	mov	r0, r6
	bl	_ZN7wacc_rt4libc6format6Output5write17h1306b9808262b608E
	ldr	r0, [sp, #32]
	ldr	r7, [sp, #64]
	mov	r1, r10
	cmp	r0, #0
	movmi	r11, #1
	adds	r8, r10, r0
	mov	r0, #1
	movvc	r0, #0
	cmp	r11, r0
	mvnne	r8, #-2147483648
	bic	r4, r8, r8, asr #31
	cmp	r4, r9
	blo	.LBB240_21
	and	r0, r8, r8, asr #31
	ldr	r6, [sp, #56]
	subs	r5, r0, r1
	mov	r11, #0
	movle	r5, r11
	mov	r10, r1
	mov	r0, r6
	mov	r1, #48
	mov	r2, r5
	bl	_ZN7wacc_rt4libc6format6Output6repeat17h230df2ab4364de29E
	cmp	r7, r4
	ldr	r0, [sp, #52]
	movlo	r4, r7
	sub	r7, r4, r9
	add	r1, r0, r9
	mov	r0, r6
	mov	r2, r7
	bl	_ZN7wacc_rt4libc6format6Output5write17h1306b9808262b608E
	subs	r0, r8, r10
	movle	r0, r11
	add	r1, r5, r7
	sub	r2, r0, r1
	mov	r0, r6
	mov	r1, #48
	bl	_ZN7wacc_rt4libc6format6Output6repeat17h230df2ab4364de29E
	ldr	r1, [sp, #16]
	ldr	r2, [sp, #28]
	mov	r0, r6
	bl	_ZN7wacc_rt4libc6format6Output5write17h1306b9808262b608E
	ldr	r1, [sp, #24]
	ldr	r2, [sp, #20]
	mov	r0, r6
	bl	_ZN7wacc_rt4libc6format6Output5write17h1306b9808262b608E
	ldr	r0, [sp, #12]
	ldr	r1, [sp, #8]
	sub	r2, r0, r1
	mov	r0, r6
	mov	r1, #32
	bl	_ZN7wacc_rt4libc6format6Output6repeat17h230df2ab4364de29E
	add	sp, sp, #84
	pop	{r4, r5, r6, r7, r8, r9, r10, r11, pc}
.LBB240_20:
	ldr	r2, .LCPI240_7
	umull	r2, r6, r7, r2
	mov	r2, #126
	and	r2, r2, r6, lsr #24
	add	r2, r3, r2
	mov	r6, #2
	ldrh	r2, [r2]
	strh	r2, [sp, #74]
	ldr	r2, .LCPI240_8
	cmp	r7, r2
	movlo	r6, #3
	cmn	r7, #1
	movle	r6, #1
	movle	r2, #45
	strble	r2, [sp, #73]
	b	.LBB240_16
.LBB240_21:
	.inst	0xe7ffdefe
	.p2align	2
.LCPI240_0:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.34
.LCPI240_1:
	.long	1374389535
.LCPI240_2:
	.long	_ZN7wacc_rt6digits11DIGIT_PAIRS17hf195fe356f9f9f9aE
.LCPI240_3:
	.long	42949673
.LCPI240_4:
	.long	3518437209
.LCPI240_5:
	.long	1125899907
.LCPI240_6:
	.long	99999999
.LCPI240_7:
	.long	1441151881
.LCPI240_8:
	.long	1000000000
.Lfunc_end240:
	.size	_ZN7wacc_rt4libc6format4real59_$LT$impl$u20$wacc_rt..libc..format..syntax..Conversion$GT$7lay_out17h9c406fb89b4ab39aE, .Lfunc_end240-_ZN7wacc_rt4libc6format4real59_$LT$impl$u20$wacc_rt..libc..format..syntax..Conversion$GT$7lay_out17h9c406fb89b4ab39aE
	.fnend

	.section	".text._ZN7wacc_rt4libc6format59_$LT$impl$u20$wacc_rt..libc..format..syntax..Conversion$GT$6number17h867cff4b7b935810E","ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt4libc6format59_$LT$impl$u20$wacc_rt..libc..format..syntax..Conversion$GT$6number17h867cff4b7b935810E,%function
	.code	32
_ZN7wacc_rt4libc6format59_$LT$impl$u20$wacc_rt..libc..format..syntax..Conversion$GT$6number17h867cff4b7b935810E:
	.fnstart
	.save	{r4, r5, r6, r7, r8, r9, r10, r11, lr}
	push	{r4, r5, r6, r7, r8, r9, r10, r11, lr}
	.pad	#116
	sub	sp, sp, #116
	str	r2, [sp, #16]
	ldrb	r12, [r0, #30]
	ldr	lr, [sp, #156]
	ldr	r2, [sp, #152]
	mov	r11, r0
	cmp	r12, #0
	str	r1, [sp, #24]
	str	r3, [sp, #20]
	beq	.LBB241_6
	ldrb	r6, [r11, #32]
	mov	r0, #10
	sub	r10, r6, #66
	cmp	r10, #54
	bhi	.LBB241_11
	adr	r5, .LJTI241_1
	ldr	r9, .LCPI241_0
	mov	r4, #0
	mov	r8, #16
	mov	r7, #2
	ldr	r3, .LCPI241_1
	ldr	pc, [r5, r10, lsl #2]
	.p2align	2
.LJTI241_1:
	.long	.LBB241_4
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_14
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_19
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_12
	.long	.LBB241_13
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_16
.LBB241_4:
	orrs	r0, r2, lr
	beq	.LBB241_33
	ldr	r0, .LCPI241_2
	mov	r10, r2
	mov	r4, lr
	b	.LBB241_21
.LBB241_6:
	ldrb	r6, [r11, #32]
	mov	r0, #10
	sub	r10, r6, #66
	cmp	r10, #54
	bhi	.LBB241_11
	adr	r5, .LJTI241_0
	ldr	r9, .LCPI241_0
	mov	r4, #0
	mov	r8, #16
	mov	r7, #2
	ldr	r3, .LCPI241_1
	ldr	pc, [r5, r10, lsl #2]
	.p2align	2
.LJTI241_0:
	.long	.LBB241_9
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_10
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_9
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_12
	.long	.LBB241_13
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_11
	.long	.LBB241_10
.LBB241_9:
	mov	r0, #2
	b	.LBB241_11
.LBB241_10:
	mov	r0, #16
.LBB241_11:
	ldr	r7, .LCPI241_5
	ldr	r9, .LCPI241_0
	cmp	r6, #88
	moveq	r9, r7
	mov	r7, #0
	mov	r3, #1
	mov	r8, r0
	mov	r4, #0
	b	.LBB241_13
.LBB241_12:
	mov	r8, #8
	mov	r7, #0
	mov	r3, #1
	mov	r4, r12
.LBB241_13:
	add	r0, sp, #32
	mov	r1, #64
	str	r4, [sp, #8]
	str	r7, [sp, #28]
	str	r3, [sp, #12]
	mov	r10, #64
	mov	r4, lr
	mov	r5, r2
	bl	__aeabi_memclr8
	mov	r2, r5
	mov	r3, r4
	orrs	r0, r5, r4
	bne	.LBB241_23
	b	.LBB241_27
.LBB241_14:
	orrs	r0, r2, lr
	beq	.LBB241_33
	ldr	r0, .LCPI241_4
	b	.LBB241_18
.LBB241_16:
	orrs	r0, r2, lr
	beq	.LBB241_33
	ldr	r0, .LCPI241_1
.LBB241_18:
	mov	r10, r2
	mov	r4, lr
	b	.LBB241_22
.LBB241_19:
	orrs	r0, r2, lr
	beq	.LBB241_33
	mov	r10, r2
	mov	r4, lr
	ldr	r0, .LCPI241_3
.LBB241_21:
	mov	r8, #2
.LBB241_22:
	str	r0, [sp, #12]
	add	r0, sp, #32
	mov	r1, #64
	bl	__aeabi_memclr8
	ldr	r0, .LCPI241_5
	ldr	r9, .LCPI241_0
	cmp	r6, #88
	moveq	r9, r0
	mov	r0, #0
	str	r0, [sp, #8]
	mov	r0, #2
	str	r0, [sp, #28]
	mov	r3, r4
	mov	r2, r10
.LBB241_23:
	add	r6, sp, #96
	add	r10, r6, #8
	mov	r4, #63
	mov	r5, #0
	add	r7, sp, #32
.LBB241_24:
	mov	r0, r6
	str	r8, [sp]
	str	r5, [sp, #4]
	bl	_ZN7wacc_rt4libc13long_division8unsigned17h9c6750a0cb4fbb4cE
	cmp	r4, #63
	bhi	.LBB241_34
	ldr	r0, [r10]
	ldr	r2, [sp, #96]
	ldr	r3, [sp, #100]
	and	r0, r0, #15
	ldrb	r0, [r9, r0]
	strb	r0, [r7, r4]
	sub	r4, r4, #1
	orrs	r0, r2, r3
	bne	.LBB241_24
	add	r10, r4, #1
.LBB241_27:
	ldrd	r2, r3, [r11, #8]
	mov	r1, #1
	rsb	r8, r10, #64
	cmp	r2, #0
	moveq	r3, r1
	subs	r3, r3, r8
	mov	r4, #0
	ldr	r7, [sp, #8]
	movlo	r3, r4
	cmp	r3, #1
	movhi	r1, r3
	cmp	r7, #0
	moveq	r1, r3
	cmp	r2, #0
	ldr	r9, [sp, #20]
	ldr	r2, [sp, #28]
	ldr	r0, [r11, #24]
	add	r2, r2, r9
	add	r3, r2, r8
	ldrb	r2, [r11, #28]
	bne	.LBB241_31
	ldrb	r7, [r11, #29]
	tst	r7, #1
	beq	.LBB241_31
	cmp	r2, #0
	bne	.LBB241_31
	subs	r7, r0, r3
	movlo	r7, #0
	cmp	r7, r1
	movls	r7, r1
	b	.LBB241_32
.LBB241_31:
	mov	r7, r1
.LBB241_32:
	add	r1, r7, r3
	subs	r0, r0, r1
	movhs	r4, r0
	ldr	r6, [sp, #24]
	cmp	r2, #0
	mov	r5, r4
	movne	r5, #0
	mov	r0, r6
	mov	r1, #32
	mov	r2, r5
	bl	_ZN7wacc_rt4libc6format6Output6repeat17h230df2ab4364de29E
	ldr	r1, [sp, #16]
	mov	r0, r6
	mov	r2, r9
	bl	_ZN7wacc_rt4libc6format6Output5write17h1306b9808262b608E
	ldr	r1, [sp, #12]
	ldr	r2, [sp, #28]
	mov	r0, r6
	bl	_ZN7wacc_rt4libc6format6Output5write17h1306b9808262b608E
	mov	r0, r6
	mov	r1, #48
	mov	r2, r7
	bl	_ZN7wacc_rt4libc6format6Output6repeat17h230df2ab4364de29E
	add	r0, sp, #32
	add	r1, r0, r10
	mov	r0, r6
	mov	r2, r8
	bl	_ZN7wacc_rt4libc6format6Output5write17h1306b9808262b608E
	sub	r2, r4, r5
	mov	r0, r6
	mov	r1, #32
	bl	_ZN7wacc_rt4libc6format6Output6repeat17h230df2ab4364de29E
	add	sp, sp, #116
	pop	{r4, r5, r6, r7, r8, r9, r10, r11, pc}
.LBB241_33:
	add	r0, sp, #32
	mov	r1, #64
	mov	r10, #64
	bl	__aeabi_memclr8
	mov	r0, #0
	str	r0, [sp, #28]
	mov	r0, #1
	str	r0, [sp, #12]
	mov	r0, #0
	str	r0, [sp, #8]
	b	.LBB241_27
.LBB241_34:
	.inst	0xe7ffdefe
	.p2align	2
.LCPI241_0:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.32
.LCPI241_1:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.37
.LCPI241_2:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.40
.LCPI241_3:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.39
.LCPI241_4:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.38
.LCPI241_5:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.41
.Lfunc_end241:
	.size	_ZN7wacc_rt4libc6format59_$LT$impl$u20$wacc_rt..libc..format..syntax..Conversion$GT$6number17h867cff4b7b935810E, .Lfunc_end241-_ZN7wacc_rt4libc6format59_$LT$impl$u20$wacc_rt..libc..format..syntax..Conversion$GT$6number17h867cff4b7b935810E
	.fnend

	.section	.text._ZN7wacc_rt4libc6format6Output5write17h1306b9808262b608E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt4libc6format6Output5write17h1306b9808262b608E,%function
	.code	32
_ZN7wacc_rt4libc6format6Output5write17h1306b9808262b608E:
	.fnstart
	cmp	r2, #0
	bxeq	lr
.LBB242_1:
	.save	{r11, lr}
	push	{r11, lr}
	ldr	r3, [r0, #8]
	ldm	r0, {r12, lr}
	add	r3, r3, r2
	str	r3, [r0, #8]
	ldr	r3, [lr, #16]
	mov	r0, r12
	pop	{r11, lr}
	bx	r3
.Lfunc_end242:
	.size	_ZN7wacc_rt4libc6format6Output5write17h1306b9808262b608E, .Lfunc_end242-_ZN7wacc_rt4libc6format6Output5write17h1306b9808262b608E
	.fnend

	.section	.text._ZN7wacc_rt4libc6format6Output6repeat17h230df2ab4364de29E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt4libc6format6Output6repeat17h230df2ab4364de29E,%function
	.code	32
_ZN7wacc_rt4libc6format6Output6repeat17h230df2ab4364de29E:
	.fnstart
	cmp	r2, #0
	bxeq	lr
.LBB243_1:
	.save	{r4, r5, r6, r7, r11, lr}
	push	{r4, r5, r6, r7, r11, lr}
	.pad	#8
	sub	sp, sp, #8
	mov	r4, r2
	mov	r5, r1
	mov	r6, r0
	add	r7, sp, #7
.LBB243_2:
	mov	r0, r6
	mov	r1, r7
	mov	r2, #1
	strb	r5, [sp, #7]
	bl	_ZN7wacc_rt4libc6format6Output5write17h1306b9808262b608E
	subs	r4, r4, #1
	bne	.LBB243_2
	add	sp, sp, #8
	pop	{r4, r5, r6, r7, r11, lr}
	bx	lr
.Lfunc_end243:
	.size	_ZN7wacc_rt4libc6format6Output6repeat17h230df2ab4364de29E, .Lfunc_end243-_ZN7wacc_rt4libc6format6Output6repeat17h230df2ab4364de29E
	.fnend

	.section	.text.unlikely._ZN7wacc_rt4libc6format6syntax6Format11position_of17hacaf3edc5e15965eE,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt4libc6format6syntax6Format11position_of17hacaf3edc5e15965eE,%function
	.code	32
_ZN7wacc_rt4libc6format6syntax6Format11position_of17hacaf3edc5e15965eE:
	.fnstart
	.save	{r4, r5, r6, r7, r8, r9, r10, r11, lr}
	push	{r4, r5, r6, r7, r8, r9, r10, r11, lr}
	.pad	#36
	sub	sp, sp, #36
	ldr	lr, [r0, #8]
	cmp	r1, #2
	blo	.LBB244_71
	ldrd	r4, r5, [r0]
	mov	r11, #137
	mov	r6, r1
	mov	r10, #1
	orr	r11, r11, #75776
	mov	r9, #1
	add	r0, r4, r5
	str	r0, [sp, #24]
	str	r1, [sp, #12]
	str	r4, [sp, #20]
	str	r5, [sp, #16]
.LBB244_2:
	ldr	r0, [sp, #24]
	mov	r1, r4
	mov	r2, r5
	cmp	r5, #0
	str	r4, [sp, #28]
	str	r5, [sp, #32]
	beq	.LBB244_69
.LBB244_3:
	mov	r3, #0
.LBB244_4:
	ldrb	r7, [r1, r3]
	cmp	r7, #37
	beq	.LBB244_6
	add	r3, r3, #1
	add	r7, r1, r3
	cmp	r7, r0
	bne	.LBB244_4
	b	.LBB244_69
.LBB244_6:
	cmp	r3, r2
	bhi	.LBB244_72
	cmp	r2, r3
	mvnne	r0, r3
	addsne	r0, r2, r0
	beq	.LBB244_69
	add	r1, r1, r3
	add	r1, r1, #1
	mov	r8, #0
	mov	r2, r0
	mov	r3, r1
	mov	r12, #10
	mvn	r5, #0
.LBB244_9:
	ldrb	r7, [r3]
	sub	r6, r7, #48
	uxtb	r4, r6
	cmp	r4, #9
	bhi	.LBB244_12
	umull	r7, r6, r8, r12
	cmp	r6, #0
	mvnne	r7, #0
	adds	r8, r7, r4
	add	r3, r3, #1
	sub	r2, r2, #1
	movhs	r8, r5
	cmp	r2, #0
	bne	.LBB244_9
	mov	r2, #0
	str	r2, [sp, #8]
	b	.LBB244_16
.LBB244_12:
	cmp	r8, #0
	beq	.LBB244_15
	ldr	r6, [sp, #12]
	ldr	r4, [sp, #20]
	ldr	r5, [sp, #16]
	cmp	r7, #36
	bne	.LBB244_17
	sub	r0, r2, #1
	add	r1, r3, #1
	mov	r2, #1
	b	.LBB244_18
.LBB244_15:
	mov	r2, #0
	str	r2, [sp, #8]
	mov	r8, #0
.LBB244_16:
	ldr	r6, [sp, #12]
	ldr	r4, [sp, #20]
	ldr	r5, [sp, #16]
	cmp	r0, #0
	bne	.LBB244_19
	b	.LBB244_69
.LBB244_17:
	mov	r2, #0
.LBB244_18:
	str	r2, [sp, #8]
	cmp	r0, #0
	beq	.LBB244_69
.LBB244_19:
	add	r12, r1, r0
.LBB244_20:
	ldrb	r2, [r1]
	sub	r3, r2, #32
	cmp	r3, #16
	bhi	.LBB244_23
	tst	r11, r10, lsl r3
	beq	.LBB244_23
	add	r1, r1, #1
	subs	r0, r0, #1
	bne	.LBB244_20
	b	.LBB244_69
.LBB244_23:
	cmp	r2, #42
	str	r0, [sp, #32]
	str	r1, [sp, #28]
	bne	.LBB244_28
	subs	r0, r0, #1
	add	r1, r1, #1
	str	r0, [sp, #32]
	str	r1, [sp, #28]
	beq	.LBB244_57
	mov	r4, #0
	mov	r3, r0
	mov	r2, r1
	mov	r12, #10
	mvn	r5, #0
.LBB244_26:
	ldrb	r6, [r2]
	sub	r7, r6, #48
	uxtb	r7, r7
	cmp	r7, #9
	bhi	.LBB244_32
	umull	r4, r6, r4, r12
	cmp	r6, #0
	mvnne	r4, #0
	adds	r4, r4, r7
	add	r2, r2, #1
	sub	r3, r3, #1
	movhs	r4, r5
	cmp	r3, #0
	bne	.LBB244_26
	b	.LBB244_34
.LBB244_28:
	ldrb	r3, [r1]
	sub	r2, r3, #48
	uxtb	r7, r2
	cmp	r7, #9
	bhi	.LBB244_39
	mov	r3, #0
.LBB244_30:
	mov	r5, #10
	umull	r3, r7, r3, r5
	cmp	r7, #0
	mvnne	r3, #0
	uxtb	r2, r2
	adds	r3, r3, r2
	mvn	r2, #0
	movhs	r3, r2
	subs	r0, r0, #1
	beq	.LBB244_35
	add	r1, r1, #1
	ldrb	r2, [r1]
	sub	r2, r2, #48
	uxtb	r7, r2
	cmp	r7, #9
	bls	.LBB244_30
	b	.LBB244_36
.LBB244_32:
	cmp	r4, #0
	beq	.LBB244_34
	cmp	r6, #36
	subeq	r0, r3, #1
	addeq	r1, r2, #1
	ldr	r6, [sp, #12]
	ldr	r4, [sp, #20]
	ldr	r5, [sp, #16]
	streq	r0, [sp, #32]
	streq	r1, [sp, #28]
	b	.LBB244_37
.LBB244_34:
	ldr	r6, [sp, #12]
	ldr	r4, [sp, #20]
	ldr	r5, [sp, #16]
	b	.LBB244_37
.LBB244_35:
	mov	r0, #0
	mov	r1, r12
.LBB244_36:
	ldr	r5, [sp, #16]
	cmn	r3, #1
	str	r0, [sp, #32]
	str	r1, [sp, #28]
	ble	.LBB244_69
.LBB244_37:
	cmp	r0, #0
	beq	.LBB244_57
	ldrb	r3, [r1]
.LBB244_39:
	cmp	r3, #46
	bne	.LBB244_57
	subs	r12, r0, #1
	add	r3, r1, #1
	str	r12, [sp, #32]
	str	r3, [sp, #28]
	beq	.LBB244_57
	ldrb	r2, [r3]
	cmp	r2, #42
	bne	.LBB244_46
	subs	r0, r0, #2
	add	r1, r1, #2
	str	r0, [sp, #32]
	str	r1, [sp, #28]
	beq	.LBB244_57
	mov	r2, #0
.LBB244_44:
	ldrb	r7, [r1]
	sub	r3, r7, #48
	uxtb	r3, r3
	cmp	r3, #9
	bhi	.LBB244_51
	mov	r7, #10
	umull	r2, r7, r2, r7
	cmp	r7, #0
	mvnne	r2, #0
	adds	r2, r2, r3
	mvn	r3, #0
	add	r1, r1, #1
	sub	r0, r0, #1
	movhs	r2, r3
	cmp	r0, #0
	bne	.LBB244_44
	b	.LBB244_57
.LBB244_46:
	sub	r2, r2, #48
	uxtb	r7, r2
	cmp	r7, #9
	bhi	.LBB244_54
	add	r0, r1, r0
	add	r3, r1, #2
	mov	r1, #0
.LBB244_48:
	mov	r5, #10
	umull	r1, r7, r1, r5
	cmp	r7, #0
	mvnne	r1, #0
	uxtb	r2, r2
	ldr	r5, [sp, #16]
	adds	r1, r1, r2
	mvn	r2, #0
	movhs	r1, r2
	subs	r12, r12, #1
	beq	.LBB244_55
	ldrb	r2, [r3], #1
	sub	r2, r2, #48
	uxtb	r7, r2
	cmp	r7, #9
	bls	.LBB244_48
	sub	r0, r3, #1
	b	.LBB244_56
.LBB244_51:
	cmp	r2, #0
	beq	.LBB244_57
	cmp	r7, #36
	bne	.LBB244_57
	add	r3, r1, #1
	sub	r12, r0, #1
.LBB244_54:
	str	r12, [sp, #32]
	str	r3, [sp, #28]
	b	.LBB244_57
.LBB244_55:
	mov	r12, #0
.LBB244_56:
	cmn	r1, #1
	str	r12, [sp, #32]
	str	r0, [sp, #28]
	ble	.LBB244_69
.LBB244_57:
	add	r0, sp, #28
	mov	r4, lr
	bl	_ZN7wacc_rt4libc10conversion6Length4read17hffa9711fc51742d1E
	mov	lr, r4
	ldr	r3, [sp, #32]
	ldr	r4, [sp, #20]
	cmp	r3, #0
	beq	.LBB244_69
	ldr	r1, [sp, #28]
	sub	r7, r8, r9
	clz	r7, r7
	str	r1, [sp, #4]
	ldrb	r12, [r1], #1
	ldr	r4, [sp, #8]
	lsr	r7, r7, #5
	sub	r2, r3, #1
	and	r7, r4, r7
	cmp	r7, #1
	str	r2, [sp, #32]
	str	r1, [sp, #28]
	bne	.LBB244_65
	sub	r7, r12, #65
	cmp	r7, #26
	sub	r7, r12, #66
	orrlo	r12, r12, #32
	cmp	r7, #54
	bhi	.LBB244_66
	adr	r6, .LJTI244_0
	ldr	pc, [r6, r7, lsl #2]
	.p2align	2
.LJTI244_0:
	.long	.LBB244_62
	.long	.LBB244_66
	.long	.LBB244_66
	.long	.LBB244_66
	.long	.LBB244_66
	.long	.LBB244_66
	.long	.LBB244_66
	.long	.LBB244_66
	.long	.LBB244_66
	.long	.LBB244_66
	.long	.LBB244_66
	.long	.LBB244_66
	.long	.LBB244_66
	.long	.LBB244_66
	.long	.LBB244_66
	.long	.LBB244_66
	.long	.LBB244_66
	.long	.LBB244_66
	.long	.LBB244_66
	.long	.LBB244_66
	.long	.LBB244_66
	.long	.LBB244_66
	.long	.LBB244_62
	.long	.LBB244_66
	.long	.LBB244_66
	.long	.LBB244_66
	.long	.LBB244_66
	.long	.LBB244_66
	.long	.LBB244_66
	.long	.LBB244_66
	.long	.LBB244_66
	.long	.LBB244_66
	.long	.LBB244_62
	.long	.LBB244_66
	.long	.LBB244_62
	.long	.LBB244_66
	.long	.LBB244_66
	.long	.LBB244_66
	.long	.LBB244_66
	.long	.LBB244_62
	.long	.LBB244_66
	.long	.LBB244_66
	.long	.LBB244_66
	.long	.LBB244_66
	.long	.LBB244_66
	.long	.LBB244_62
	.long	.LBB244_66
	.long	.LBB244_66
	.long	.LBB244_66
	.long	.LBB244_66
	.long	.LBB244_66
	.long	.LBB244_62
	.long	.LBB244_66
	.long	.LBB244_66
	.long	.LBB244_62
.LBB244_62:
	ldr	r6, [sp, #12]
	sub	r7, r12, #97
	cmp	r7, #6
	bhi	.LBB244_64
	mov	r4, #113
	tst	r4, r10, lsl r7
	bne	.LBB244_68
.LBB244_64:
	uxtb	r0, r0
	cmp	r0, #4
	beq	.LBB244_68
.LBB244_65:
	ldr	r0, [sp, #4]
	ldr	r4, [sp, #20]
	cmp	r2, #0
	add	r0, r0, r3
	bne	.LBB244_3
	b	.LBB244_69
.LBB244_66:
	ldr	r6, [sp, #12]
	sub	r0, r12, #97
	cmp	r0, #6
	bhi	.LBB244_65
	mov	r4, #113
	tst	r4, r10, lsl r0
	beq	.LBB244_65
.LBB244_68:
	and	r0, lr, #1
	add	r0, lr, r0
	add	lr, r0, #2
	ldr	r4, [sp, #20]
	b	.LBB244_70
.LBB244_69:
	add	lr, lr, #1
.LBB244_70:
	add	r9, r9, #1
	cmp	r9, r6
	bne	.LBB244_2
.LBB244_71:
	mov	r0, lr
	add	sp, sp, #36
	pop	{r4, r5, r6, r7, r8, r9, r10, r11, pc}
.LBB244_72:
	.inst	0xe7ffdefe
.Lfunc_end244:
	.size	_ZN7wacc_rt4libc6format6syntax6Format11position_of17hacaf3edc5e15965eE, .Lfunc_end244-_ZN7wacc_rt4libc6format6syntax6Format11position_of17hacaf3edc5e15965eE
	.fnend

	.section	.text._ZN7wacc_rt4libc7decimal7Decimal5round17hbfe7b227af75c669E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt4libc7decimal7Decimal5round17hbfe7b227af75c669E,%function
	.code	32
_ZN7wacc_rt4libc7decimal7Decimal5round17hbfe7b227af75c669E:
	.fnstart
	.save	{r4, lr}
	push	{r4, lr}
	cmn	r1, #1
	ble	.LBB245_9
	ldr	r2, [r0]
	mov	r3, #42
	orr	r3, r3, #768
	cmp	r2, r3
	bhs	.LBB245_27
	cmp	r2, r1
	poplo	{r4, pc}
.LBB245_3:
	add	r12, r0, #8
	sub	r2, r2, r1
	add	r3, r12, r1
	cmp	r2, #1
	beq	.LBB245_10
	cmp	r2, #0
	bne	.LBB245_13
.LBB245_5:
	add	r12, r0, r1
	mov	r3, #0
.LBB245_6:
	adds	r2, r1, r3
	beq	.LBB245_8
	add	r2, r12, r3
	sub	r3, r3, #1
	ldrb	r2, [r2, #7]
	cmp	r2, #57
	beq	.LBB245_6
.LBB245_8:
	str	r1, [r0]
	b	.LBB245_22
.LBB245_9:
	mov	r1, #0
	str	r1, [r0]
	pop	{r4, pc}
.LBB245_10:
	ldrb	r2, [r3]
	cmp	r2, #53
	bne	.LBB245_14
	cmp	r1, #0
	beq	.LBB245_5
	ldrb	lr, [r3, #-1]
	b	.LBB245_15
.LBB245_13:
	ldrb	r2, [r3]
.LBB245_14:
	mov	lr, #0
	cmp	r2, #52
	movhi	lr, #1
.LBB245_15:
	mov	r3, r1
.LBB245_16:
	cmp	r3, #0
	beq	.LBB245_20
	mov	r2, r3
	add	r3, r0, r3
	ldrb	r4, [r3, #7]
	sub	r3, r2, #1
	cmp	r4, #57
	beq	.LBB245_16
	tst	lr, #1
	str	r1, [r0]
	beq	.LBB245_23
	ldrb	r1, [r12, r3]
	add	r1, r1, #1
	strb	r1, [r12, r3]
	str	r2, [r0]
	pop	{r4, pc}
.LBB245_20:
	tst	lr, #1
	str	r1, [r0]
	beq	.LBB245_22
	mov	r1, #1
	str	r1, [r0]
	mov	r1, #49
	strb	r1, [r0, #8]
	ldr	r1, [r0, #4]
	add	r1, r1, #1
	str	r1, [r0, #4]
	pop	{r4, pc}
.LBB245_22:
	cmp	r1, #0
	beq	.LBB245_26
.LBB245_23:
	add	r1, r1, #7
.LBB245_24:
	ldrb	r2, [r0, r1]
	cmp	r2, #48
	bne	.LBB245_26
	sub	r2, r1, #8
	sub	r1, r1, #1
	cmp	r1, #7
	str	r2, [r0]
	bne	.LBB245_24
.LBB245_26:
	pop	{r4, pc}
.LBB245_27:
	.inst	0xe7ffdefe
.Lfunc_end245:
	.size	_ZN7wacc_rt4libc7decimal7Decimal5round17hbfe7b227af75c669E, .Lfunc_end245-_ZN7wacc_rt4libc7decimal7Decimal5round17hbfe7b227af75c669E
	.fnend

	.section	.text._ZN7wacc_rt4libc7decimal7Decimal5scale17h636b79effa76b0a7E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt4libc7decimal7Decimal5scale17h636b79effa76b0a7E,%function
	.code	32
_ZN7wacc_rt4libc7decimal7Decimal5scale17h636b79effa76b0a7E:
	.fnstart
	.save	{r4, r5, r6, r7, r8, r9, r10, r11, lr}
	push	{r4, r5, r6, r7, r8, r9, r10, r11, lr}
	.pad	#4
	sub	sp, sp, #4
	ldr	r4, [r0]
	cmp	r1, #0
	str	r1, [sp]
	cmpne	r4, #0
	bne	.LBB246_8
	mov	r10, r4
.LBB246_2:
	mov	r1, #41
	orr	r1, r1, #768
	cmp	r10, r1
	bhi	.LBB246_38
	cmp	r10, #0
	beq	.LBB246_7
	add	r1, r10, #7
.LBB246_5:
	ldrb	r2, [r0, r1]
	cmp	r2, #48
	bne	.LBB246_7
	sub	r2, r1, #8
	sub	r1, r1, #1
	cmp	r1, #7
	str	r2, [r0]
	bne	.LBB246_5
.LBB246_7:
	add	sp, sp, #4
	pop	{r4, r5, r6, r7, r8, r9, r10, r11, pc}
.LBB246_8:
	ldr	r9, [sp]
	ldr	lr, .LCPI246_0
	cmp	r9, #0
	rsbmi	r9, r9, #0
.LBB246_9:
	cmp	r9, #28
	mov	r12, r9
	ldr	r1, [sp]
	movhs	r12, #28
	cmp	r1, #0
	ble	.LBB246_25
	adds	r6, r4, #9
	beq	.LBB246_39
	mov	r8, #41
	sub	r5, r4, #1
	mov	r7, #0
	orr	r8, r8, #768
.LBB246_12:
	adds	r1, r5, #10
	blo	.LBB246_14
	mov	r1, r7
	b	.LBB246_16
.LBB246_14:
	cmp	r5, #808
	cmpls	r1, r8
	bhi	.LBB246_38
	add	r1, r0, r5
	ldrb	r1, [r1, #8]
	sub	r1, r1, #48
	uxtb	r1, r1
	add	r1, r7, r1, lsl r12
.LBB246_16:
	umull	r7, r3, r1, lr
	lsr	r7, r3, #3
	add	r3, r7, r7, lsl #2
	add	r2, r0, r5
	sub	r1, r1, r3, lsl #1
	sub	r5, r5, #1
	cmn	r5, #10
	strb	r1, [r2, #17]
	bne	.LBB246_12
	mov	r1, #0
	str	r1, [r0]
	ldr	r1, [r0, #4]
	mvn	r2, #808
	add	r5, r1, #9
	mvn	r1, #800
	add	r1, r4, r1
	cmp	r1, r2
	str	r5, [r0, #4]
	blo	.LBB246_38
	mov	r3, r9
	mov	r10, #0
	mov	r4, #0
	mov	r7, #0
	b	.LBB246_21
.LBB246_19:
	sub	r5, r5, #1
	mov	r7, #0
	str	r5, [r0, #4]
.LBB246_20:
	add	r4, r4, #1
	cmp	r6, r4
	beq	.LBB246_36
.LBB246_21:
	add	r1, r0, r4
	cmp	r7, #0
	ldrb	r1, [r1, #8]
	cmpeq	r1, #0
	beq	.LBB246_19
	cmp	r7, #800
	bhs	.LBB246_24
	add	r10, r7, #1
	add	r1, r1, #48
	add	r2, r0, #8
	strb	r1, [r2, r7]
	str	r10, [r0]
	mov	r7, r10
	b	.LBB246_20
.LBB246_24:
	ldrb	r2, [r0, #817]
	cmp	r1, #0
	movne	r1, #1
	orr	r1, r1, r2
	strb	r1, [r0, #817]
	b	.LBB246_20
.LBB246_25:
	mvn	r1, #0
	ldr	r8, [r0, #4]
	mvn	r6, r1, lsl r12
	mov	r3, r9
	mov	r10, #0
	mov	r9, #0
	mov	r7, #0
	mov	r5, #0
	str	r10, [r0]
.LBB246_26:
	add	r1, r7, r7, lsl #2
	lsl	r11, r1, #1
	cmp	r9, r4
	bhs	.LBB246_29
	cmp	r9, #808
	bhi	.LBB246_38
	add	r1, r0, r9
	ldrb	r1, [r1, #8]
	sub	r1, r1, #48
	uxtab	r11, r11, r1
.LBB246_29:
	lsr	r1, r11, r12
	cmp	r5, #0
	tsteq	r1, #255
	beq	.LBB246_32
	cmp	r5, #800
	bhs	.LBB246_33
	add	r10, r5, #1
	add	r1, r1, #48
	add	r2, r0, #8
	strb	r1, [r2, r5]
	mov	r5, r10
	str	r10, [r0]
	b	.LBB246_34
.LBB246_32:
	sub	r8, r8, #1
	str	r8, [r0, #4]
	mov	r5, #0
	b	.LBB246_34
.LBB246_33:
	ldrb	r7, [r0, #817]
	uxtb	r1, r1
	cmp	r1, #0
	movne	r1, #1
	orr	r1, r1, r7
	strb	r1, [r0, #817]
.LBB246_34:
	add	r9, r9, #1
	and	r7, r11, r6
	cmp	r9, r4
	blo	.LBB246_26
	cmp	r7, #0
	bne	.LBB246_26
.LBB246_36:
	subs	r9, r3, r12
	beq	.LBB246_2
	mov	r4, r10
	cmp	r10, #0
	bne	.LBB246_9
	b	.LBB246_2
.LBB246_38:
	.inst	0xe7ffdefe
.LBB246_39:
	mov	r1, #0
	str	r1, [r0]
	ldr	r1, [r0, #4]
	add	r1, r1, #9
	str	r1, [r0, #4]
	add	sp, sp, #4
	pop	{r4, r5, r6, r7, r8, r9, r10, r11, pc}
	.p2align	2
.LCPI246_0:
	.long	3435973837
.Lfunc_end246:
	.size	_ZN7wacc_rt4libc7decimal7Decimal5scale17h636b79effa76b0a7E, .Lfunc_end246-_ZN7wacc_rt4libc7decimal7Decimal5scale17h636b79effa76b0a7E
	.fnend

	.section	".text.unlikely._ZN7wacc_rt5arena14Arena$LT$_$GT$4grow17h5377bc875b74b031E","ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt5arena14Arena$LT$_$GT$4grow17h5377bc875b74b031E,%function
	.code	32
_ZN7wacc_rt5arena14Arena$LT$_$GT$4grow17h5377bc875b74b031E:
	.fnstart
	.save	{r7, lr}
	push	{r7, lr}
	ldr	lr, .LCPI247_0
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
	beq	.LBB247_2
	add	r0, r0, #7
	ldr	r1, [lr]
	orr	r0, r0, #4
	bic	r0, r0, #3
	cmp	r1, #0
	str	r0, [lr, #4]
	str	r0, [lr, #8]
	streq	r0, [lr]
	b	.LBB247_3
.LBB247_2:
	ldr	r0, [lr, #4]
.LBB247_3:
	mvn	r1, r0
	add	r2, r12, #1048576
	cmp	r2, r1
	bhi	.LBB247_6
	add	r3, r0, r2
	mov	r0, r3
	mov	r1, #0
	mov	r2, #0
	@APP
	svc	#0
	@NO_APP
	cmp	r3, r0
	beq	.LBB247_9
	ldr	r0, [lr, #4]
	mvn	r1, r0
.LBB247_6:
	cmp	r12, r1
	bhi	.LBB247_10
	add	r3, r0, r12
	mov	r12, #0
	mov	r0, r3
	mov	r1, #0
	mov	r2, #0
	@APP
	svc	#0
	@NO_APP
	cmp	r3, r0
	beq	.LBB247_9
	mov	r0, r12
	pop	{r7, pc}
.LBB247_9:
	mov	r12, #1
	str	r3, [lr, #8]
	mov	r0, r12
	pop	{r7, pc}
.LBB247_10:
	mov	r0, #0
	pop	{r7, pc}
	.p2align	2
.LCPI247_0:
	.long	_ZN7wacc_rt3arm4libc6stdlib6CHUNKS17hb750b248bda10d10E
.Lfunc_end247:
	.size	_ZN7wacc_rt5arena14Arena$LT$_$GT$4grow17h5377bc875b74b031E, .Lfunc_end247-_ZN7wacc_rt5arena14Arena$LT$_$GT$4grow17h5377bc875b74b031E
	.fnend

	.section	".text.unlikely._ZN7wacc_rt5arena14Arena$LT$_$GT$4grow17h80ac6acc3beedc4fE","ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt5arena14Arena$LT$_$GT$4grow17h80ac6acc3beedc4fE,%function
	.code	32
_ZN7wacc_rt5arena14Arena$LT$_$GT$4grow17h80ac6acc3beedc4fE:
	.fnstart
	.save	{r7, lr}
	push	{r7, lr}
	ldr	lr, .LCPI248_0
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
	beq	.LBB248_2
	ldr	r1, [lr, #4]
	add	r0, r0, #7
	bic	r0, r0, #7
	cmp	r1, #0
	str	r0, [lr, #8]
	str	r0, [lr, #12]
	streq	r0, [lr, #4]
	b	.LBB248_3
.LBB248_2:
	ldr	r0, [lr, #8]
.LBB248_3:
	mvn	r1, r0
	add	r2, r12, #1048576
	cmp	r2, r1
	bhi	.LBB248_6
	add	r3, r0, r2
	mov	r0, r3
	mov	r1, #0
	mov	r2, #0
	@APP
	svc	#0
	@NO_APP
	cmp	r3, r0
	beq	.LBB248_9
	ldr	r0, [lr, #8]
	mvn	r1, r0
.LBB248_6:
	cmp	r12, r1
	bhi	.LBB248_10
	add	r3, r0, r12
	mov	r12, #0
	mov	r0, r3
	mov	r1, #0
	mov	r2, #0
	@APP
	svc	#0
	@NO_APP
	cmp	r3, r0
	beq	.LBB248_9
	mov	r0, r12
	pop	{r7, pc}
.LBB248_9:
	mov	r12, #1
	str	r3, [lr, #12]
	mov	r0, r12
	pop	{r7, pc}
.LBB248_10:
	mov	r0, #0
	pop	{r7, pc}
	.p2align	2
.LCPI248_0:
	.long	_ZN7wacc_rt3arm10allocation4HEAP17h7aa2c53e3fd8a5c3E
.Lfunc_end248:
	.size	_ZN7wacc_rt5arena14Arena$LT$_$GT$4grow17h80ac6acc3beedc4fE, .Lfunc_end248-_ZN7wacc_rt5arena14Arena$LT$_$GT$4grow17h80ac6acc3beedc4fE
	.fnend

	.section	.text.unlikely._ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E,%function
	.code	32
_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E:
	.fnstart
	.save	{r4, lr}
	push	{r4, lr}
	ldr	r4, .LCPI249_0
	mov	r0, #0
	ldrb	r1, [r4, #8]
	cmp	r1, #0
	popne	{r4, pc}
.LBB249_1:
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
.LCPI249_0:
	.long	_ZN7wacc_rt3arm5stdio6READER17h328979190f3a2c42E
.Lfunc_end249:
	.size	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E, .Lfunc_end249-_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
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
	ldr	r8, .LCPI250_0
	mov	r5, r0
	mov	r4, r1
	ldrb	r0, [r8]
	cmp	r0, #0
	bne	.LBB250_2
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
.LBB250_2:
	cmp	r4, #0
	beq	.LBB250_9
	ldr	r7, .LCPI250_1
	mov	r6, #255
	orr	r6, r6, #32512
	b	.LBB250_6
.LBB250_4:
	bl	_ZN7wacc_rt6output6Writer5flush17hcb4f86f884736094E
.LBB250_5:
	subs	r4, r4, #1
	beq	.LBB250_9
.LBB250_6:
	ldr	r1, [r7]
	and	r0, r1, r6
	add	r2, r7, r0
	ldrb	r0, [r5], #1
	add	r1, r1, #1
	tst	r1, r6
	strb	r0, [r2, #4]
	@MEMBARRIER
	str	r1, [r7]
	beq	.LBB250_4
	cmp	r0, #10
	bne	.LBB250_5
	ldrb	r0, [r8]
	cmp	r0, #2
	blne	_ZN7wacc_rt6output6Writer8end_line17h9ed2cbe97db8b9a7E
	b	.LBB250_5
.LBB250_9:
	add	sp, sp, #40
	pop	{r4, r5, r6, r7, r8, pc}
	.p2align	2
.LCPI250_0:
	.long	_ZN7wacc_rt3arm5stdio6WRITER17h0c2a145b7127cc2dE.1
.LCPI250_1:
	.long	__stdout_ring
.Lfunc_end250:
	.size	_ZN7wacc_rt6output6Writer14write_bytewise17hadc9aa454a6b10ccE, .Lfunc_end250-_ZN7wacc_rt6output6Writer14write_bytewise17hadc9aa454a6b10ccE
	.fnend

	.section	.text.unlikely._ZN7wacc_rt6output6Writer5flush17hcb4f86f884736094E,"ax",%progbits
	.p2align	2
	.type	_ZN7wacc_rt6output6Writer5flush17hcb4f86f884736094E,%function
	.code	32
_ZN7wacc_rt6output6Writer5flush17hcb4f86f884736094E:
	.fnstart
	.save	{r4, r5, r6, r7, r8, r9, r11, lr}
	push	{r4, r5, r6, r7, r8, r9, r11, lr}
	ldr	r8, .LCPI251_0
	ldr	r0, .LCPI251_1
	mov	r2, #255
	orr	r2, r2, #32512
	ldr	r1, [r8]
	ldr	r6, [r0]
	sub	r4, r6, r1
	and	r1, r1, r2
	rsb	r2, r1, #32768
	cmp	r4, r2
	bhi	.LBB251_11
	mov	r9, #0
	cmp	r4, #0
	beq	.LBB251_10
	add	r0, r0, r1
	add	r5, r0, #4
	mov	r7, #4
.LBB251_3:
	mov	r0, #1
	mov	r1, r5
	mov	r2, r4
	@APP
	svc	#0
	@NO_APP
	cmn	r0, #4
	beq	.LBB251_3
	cmn	r0, #11
	beq	.LBB251_8
	cmp	r0, #0
	ble	.LBB251_9
	bic	r0, r0, r0, asr #31
	cmp	r4, r0
	blo	.LBB251_11
	add	r5, r5, r0
	subs	r4, r4, r0
	bne	.LBB251_3
	b	.LBB251_10
.LBB251_8:
	mov	r0, #1
	mov	r1, #4
	bl	_ZN7wacc_rt3arm5linux8wait_for17h05072061c71e8ac9E
	b	.LBB251_3
.LBB251_9:
	mov	r9, #1
.LBB251_10:
	ldr	r0, .LCPI251_2
	str	r6, [r8]
	ldrb	r1, [r0]
	orr	r1, r9, r1
	strb	r1, [r0]
	pop	{r4, r5, r6, r7, r8, r9, r11, pc}
.LBB251_11:
	.inst	0xe7ffdefe
	.p2align	2
.LCPI251_0:
	.long	_ZN7wacc_rt3arm5stdio6WRITER17h0c2a145b7127cc2dE.0
.LCPI251_1:
	.long	__stdout_ring
.LCPI251_2:
	.long	_ZN7wacc_rt3arm5stdio6WRITER17h0c2a145b7127cc2dE.2
.Lfunc_end251:
	.size	_ZN7wacc_rt6output6Writer5flush17hcb4f86f884736094E, .Lfunc_end251-_ZN7wacc_rt6output6Writer5flush17hcb4f86f884736094E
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
	ldr	r3, .LCPI252_0
	ldrb	r1, [r3]
	cmp	r1, #0
	bne	.LBB252_2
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
.LBB252_2:
	cmp	r1, #1
	bleq	_ZN7wacc_rt6output6Writer5flush17hcb4f86f884736094E
	add	sp, sp, #40
	pop	{r7, pc}
	.p2align	2
.LCPI252_0:
	.long	_ZN7wacc_rt3arm5stdio6WRITER17h0c2a145b7127cc2dE.1
.Lfunc_end252:
	.size	_ZN7wacc_rt6output6Writer8end_line17h9ed2cbe97db8b9a7E, .Lfunc_end252-_ZN7wacc_rt6output6Writer8end_line17h9ed2cbe97db8b9a7E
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
.LBB253_1:
	ldr	r3, [r1], #4
	subs	r2, r2, #1
	str	r3, [r0], #4
	bne	.LBB253_1
	bx	lr
.Lfunc_end253:
	.size	__wacc_copy_words, .Lfunc_end253-__wacc_copy_words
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
	bhi	.LBB254_2
	ldr	r3, .LCPI254_0
	ldr	r3, [r3, r2, lsl #2]
	b	.LBB254_3
.LBB254_2:
	clz	r3, r2
	rsb	r12, r3, #24
	rsb	r4, r2, #0
	lsr	r3, r2, r12
	uxtb	lr, r3
	ldr	r3, .LCPI254_0
	add	r3, r3, lr, lsl #2
	ldr	lr, [r3, #4]
	lsr	r3, lr, r12
	mul	r5, r3, r4
	umull	r3, r5, r5, r3
	add	r3, r5, lr, lsr r12
	mul	r5, r3, r4
	umull	r5, r4, r5, r3
	add	r3, r3, r4
.LBB254_3:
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
.LCPI254_0:
	.long	_ZN7wacc_rt6divide11RECIPROCALS17hfaa7b4a865357414E
.Lfunc_end254:
	.size	__wacc_divide, .Lfunc_end254-__wacc_divide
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
	bhi	.LBB255_4
	ldr	r0, .LCPI255_0
	ldr	r0, [r0, r1, lsl #2]
	umull	r3, r0, r0, r2
	mul	r3, r1, r0
	sub	r2, r2, r3
	cmp	r2, r1
	blo	.LBB255_3
.LBB255_2:
	sub	r2, r2, r1
	add	r0, r0, #1
.LBB255_3:
	mov	r1, r2
	bx	lr
.LBB255_4:
	.save	{r4, lr}
	push	{r4, lr}
	clz	r0, r1
	rsb	r0, r0, #24
	rsb	lr, r1, #0
	lsr	r3, r1, r0
	uxtb	r12, r3
	ldr	r3, .LCPI255_0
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
	bhs	.LBB255_2
	b	.LBB255_3
	.p2align	2
.LCPI255_0:
	.long	_ZN7wacc_rt6divide11RECIPROCALS17hfaa7b4a865357414E
.Lfunc_end255:
	.size	__wacc_divide_unsigned, .Lfunc_end255-__wacc_divide_unsigned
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
	ldr	r3, .LCPI256_0
	ldrd	r0, r1, [r3]
	cmp	r0, r1
	beq	.LBB256_2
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
.LBB256_2:
	mov	r7, #248
	mov	r1, #0
	mov	r2, #0
.LBB256_3:
	mov	r0, r4
	@APP
	svc	#0
	@NO_APP
	b	.LBB256_3
	.p2align	2
.LCPI256_0:
	.long	_ZN7wacc_rt3arm5stdio6READER17h328979190f3a2c42E
.Lfunc_end256:
	.size	__wacc_exit, .Lfunc_end256-__wacc_exit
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
	ldr	r12, .LCPI257_0
	sub	r1, r0, #8
	ldr	r2, [r12, #4]
	cmp	r2, r1
	ldrls	r2, [r12, #8]
	cmpls	r1, r2
	bhs	.LBB257_3
	tst	r1, #7
	bne	.LBB257_3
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
.LBB257_3:
	ldr	r0, .LCPI257_1
	mov	r1, #53
	bl	_ZN7wacc_rt3arm7process5abort17h3e9a2a4704f393daE
	.p2align	2
.LCPI257_0:
	.long	_ZN7wacc_rt3arm10allocation4HEAP17h7aa2c53e3fd8a5c3E
.LCPI257_1:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.45
.Lfunc_end257:
	.size	__wacc_free_array, .Lfunc_end257-__wacc_free_array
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
	ldr	r12, .LCPI258_0
	sub	r1, r0, #8
	ldr	r2, [r12, #4]
	cmp	r2, r1
	ldrls	r2, [r12, #8]
	cmpls	r1, r2
	bhs	.LBB258_3
	tst	r1, #7
	bne	.LBB258_3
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
.LBB258_3:
	ldr	r0, .LCPI258_1
	mov	r1, #53
	bl	_ZN7wacc_rt3arm7process5abort17h3e9a2a4704f393daE
	.p2align	2
.LCPI258_0:
	.long	_ZN7wacc_rt3arm10allocation4HEAP17h7aa2c53e3fd8a5c3E
.LCPI258_1:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.45
.Lfunc_end258:
	.size	__wacc_free_guarded_pair, .Lfunc_end258-__wacc_free_guarded_pair
	.fnend

	.section	.text.__wacc_free_pair,"ax",%progbits
	.globl	__wacc_free_pair
	.p2align	2
	.type	__wacc_free_pair,%function
	.code	32
__wacc_free_pair:
	.fnstart
	ldr	r1, .LCPI259_0
	ldr	r2, [r1]
	str	r2, [r0]
	str	r0, [r1]
	bx	lr
	.p2align	2
.LCPI259_0:
	.long	_ZN7wacc_rt3arm10allocation4HEAP17h7aa2c53e3fd8a5c3E
.Lfunc_end259:
	.size	__wacc_free_pair, .Lfunc_end259-__wacc_free_pair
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
	bmi	.LBB260_12
	mov	r5, r0
	add	r0, r1, #7
	lsr	r6, r0, #3
	cmp	r1, #249
	bhs	.LBB260_3
	mov	r1, r6
	b	.LBB260_5
.LBB260_3:
	clz	r2, r6
	rsb	r1, r2, #29
	sub	r0, r6, #1
	lsl	r2, r2, #2
	rsb	r2, r2, r0, lsr r1
	cmn	r2, #9
	bgt	.LBB260_12
	mov	r3, #1
	add	r0, r3, r0, lsr r1
	lsl	r1, r0, r1
	add	r6, r2, #133
.LBB260_5:
	ldr	r7, .LCPI260_0
	add	r2, r7, r6, lsl #2
	ldr	r0, [r2, #16]
	cmp	r0, #0
	beq	.LBB260_7
	ldr	r1, [r0, #4]
	str	r1, [r2, #16]
	b	.LBB260_9
.LBB260_7:
	mov	r0, #8
	add	r4, r0, r1, lsl #3
	ldrd	r0, r1, [r7, #8]
	sub	r1, r1, r0
	cmp	r1, r4
	blo	.LBB260_10
.LBB260_8:
	add	r1, r0, r4
	cmp	r0, #0
	str	r1, [r7, #8]
	beq	.LBB260_12
.LBB260_9:
	eor	r1, r0, #-1526726656
	add	r4, r1, r6
	strd	r4, r5, [r0]
	add	r0, r0, #8
	pop	{r4, r5, r6, r7, r11, pc}
.LBB260_10:
	mov	r0, r4
	bl	_ZN7wacc_rt5arena14Arena$LT$_$GT$4grow17h80ac6acc3beedc4fE
	cmp	r0, #0
	beq	.LBB260_12
	ldr	r0, [r7, #8]
	b	.LBB260_8
.LBB260_12:
	bl	__wacc_out_of_memory
	.p2align	2
.LCPI260_0:
	.long	_ZN7wacc_rt3arm10allocation4HEAP17h7aa2c53e3fd8a5c3E
.Lfunc_end260:
	.size	__wacc_new_array, .Lfunc_end260-__wacc_new_array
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
	ldr	r4, .LCPI261_0
	ldr	r2, [r4, #20]
	cmp	r2, #0
	beq	.LBB261_2
	ldr	r3, [r2, #4]
	str	r3, [r4, #20]
	b	.LBB261_4
.LBB261_2:
	ldrd	r2, r3, [r4, #8]
	sub	r3, r3, r2
	cmp	r3, #15
	bls	.LBB261_5
.LBB261_3:
	add	r3, r2, #16
	cmp	r2, #0
	str	r3, [r4, #8]
	beq	.LBB261_7
.LBB261_4:
	str	r1, [r2, #12]
	eor	r1, r2, #-1526726656
	add	r1, r1, #1
	str	r1, [r2]
	str	r0, [r2, #8]!
	mov	r0, r2
	pop	{r4, r5, r6, pc}
.LBB261_5:
	mov	r5, r0
	mov	r0, #16
	mov	r6, r1
	bl	_ZN7wacc_rt5arena14Arena$LT$_$GT$4grow17h80ac6acc3beedc4fE
	cmp	r0, #0
	beq	.LBB261_7
	ldr	r2, [r4, #8]
	mov	r1, r6
	mov	r0, r5
	b	.LBB261_3
.LBB261_7:
	bl	__wacc_out_of_memory
	.p2align	2
.LCPI261_0:
	.long	_ZN7wacc_rt3arm10allocation4HEAP17h7aa2c53e3fd8a5c3E
.Lfunc_end261:
	.size	__wacc_new_guarded_pair, .Lfunc_end261-__wacc_new_guarded_pair
	.fnend

	.section	.text.__wacc_new_pair,"ax",%progbits
	.globl	__wacc_new_pair
	.p2align	2
	.type	__wacc_new_pair,%function
	.code	32
__wacc_new_pair:
	.fnstart
	ldr	r12, .LCPI262_0
	mov	r2, r0
	ldr	r0, [r12]
	cmp	r0, #0
	ldrne	r3, [r0]
	strne	r3, [r12]
	strne	r2, [r0]
	strne	r1, [r0, #4]
	bxne	lr
.LBB262_1:
	mov	r0, r2
	b	_ZN7wacc_rt3arm10allocation23new_pair_from_new_cells17h54c73e084d7a7059E
	.p2align	2
.LCPI262_0:
	.long	_ZN7wacc_rt3arm10allocation4HEAP17h7aa2c53e3fd8a5c3E
.Lfunc_end262:
	.size	__wacc_new_pair, .Lfunc_end262-__wacc_new_pair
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
	ldr	r0, .LCPI263_0
	mov	r1, #27
	bl	_ZN7wacc_rt3arm7failure4fail17h5429b2730cb9e1f6E
	.p2align	2
.LCPI263_0:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.46
.Lfunc_end263:
	.size	__wacc_out_of_memory, .Lfunc_end263-__wacc_out_of_memory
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
	beq	.LBB264_9
	ldr	lr, .LCPI264_1
	and	r3, r0, #15
	add	r1, sp, #4
	ldrb	r3, [lr, r3]
	add	r2, r1, #11
	strb	r3, [sp, #15]
	lsrs	r3, r0, #4
	beq	.LBB264_10
	and	r3, r3, #15
	add	r12, r1, #10
	ldrb	r3, [lr, r3]
	strb	r3, [sp, #14]
	lsrs	r3, r0, #8
	beq	.LBB264_11
	and	r3, r3, #15
	add	r2, r1, #9
	ldrb	r3, [lr, r3]
	strb	r3, [sp, #13]
	lsrs	r3, r0, #12
	beq	.LBB264_12
	and	r3, r3, #15
	add	r12, r1, #8
	ldrb	r3, [lr, r3]
	strb	r3, [sp, #12]
	lsrs	r3, r0, #16
	beq	.LBB264_13
	and	r3, r3, #15
	add	r2, r1, #7
	ldrb	r3, [lr, r3]
	strb	r3, [sp, #11]
	lsrs	r3, r0, #20
	beq	.LBB264_14
	and	r3, r3, #15
	add	r12, r1, #6
	ldrb	r3, [lr, r3]
	strb	r3, [sp, #10]
	lsrs	r3, r0, #24
	beq	.LBB264_15
	and	r3, r3, #15
	lsrs	r0, r0, #28
	ldrb	r3, [lr, r3]
	add	r2, r1, #5
	strb	r3, [sp, #9]
	beq	.LBB264_19
	ldrb	r0, [lr, r0]
	add	r3, r1, #4
	mov	r1, #10
	strb	r0, [sp, #8]
	mov	r0, r2
	mov	r2, r3
	b	.LBB264_17
.LBB264_9:
	ldr	r0, .LCPI264_0
	mov	r1, #5
	b	.LBB264_18
.LBB264_10:
	add	r0, r1, #12
	mov	r1, #3
	b	.LBB264_17
.LBB264_11:
	mov	r1, #4
	b	.LBB264_16
.LBB264_12:
	mov	r1, #5
	mov	r0, r12
	b	.LBB264_17
.LBB264_13:
	mov	r1, #6
	b	.LBB264_16
.LBB264_14:
	mov	r1, #7
	mov	r0, r12
	b	.LBB264_17
.LBB264_15:
	mov	r1, #8
.LBB264_16:
	mov	r0, r2
	mov	r2, r12
.LBB264_17:
	mov	r3, #48
	strb	r3, [r0, #-3]!
	mov	r3, #120
	strb	r3, [r2, #-1]
.LBB264_18:
	bl	_ZN7wacc_rt3arm5stdio5print17h73a92ee4d93860eaE
	add	sp, sp, #16
	pop	{r11, pc}
.LBB264_19:
	mov	r1, #9
	mov	r0, r12
	b	.LBB264_17
	.p2align	2
.LCPI264_0:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.35
.LCPI264_1:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.32
.Lfunc_end264:
	.size	__wacc_print_address, .Lfunc_end264-__wacc_print_address
	.fnend

	.section	.text.__wacc_print_bool,"ax",%progbits
	.globl	__wacc_print_bool
	.p2align	2
	.type	__wacc_print_bool,%function
	.code	32
__wacc_print_bool:
	.fnstart
	ldr	r1, .LCPI265_0
	ldr	r2, .LCPI265_1
	cmp	r0, #0
	moveq	r2, r1
	mov	r1, #4
	moveq	r1, #5
	mov	r0, r2
	b	_ZN7wacc_rt3arm5stdio5print17h73a92ee4d93860eaE
	.p2align	2
.LCPI265_0:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.47
.LCPI265_1:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.48
.Lfunc_end265:
	.size	__wacc_print_bool, .Lfunc_end265-__wacc_print_bool
	.fnend

	.section	.text.__wacc_print_char,"ax",%progbits
	.globl	__wacc_print_char
	.p2align	2
	.type	__wacc_print_char,%function
	.code	32
__wacc_print_char:
	.fnstart
	ldr	r1, .LCPI266_0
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
	beq	.LBB266_4
	uxtb	r0, r0
	cmp	r0, #10
	bxne	lr
.LBB266_2:
	ldr	r0, .LCPI266_1
	ldrb	r0, [r0]
	cmp	r0, #2
	bne	.LBB266_5
	bx	lr
.LBB266_4:
	b	_ZN7wacc_rt6output6Writer5flush17hcb4f86f884736094E
.LBB266_5:
	b	_ZN7wacc_rt6output6Writer8end_line17h9ed2cbe97db8b9a7E
	.p2align	2
.LCPI266_0:
	.long	__stdout_ring
.LCPI266_1:
	.long	_ZN7wacc_rt3arm5stdio6WRITER17h0c2a145b7127cc2dE.1
.Lfunc_end266:
	.size	__wacc_print_char, .Lfunc_end266-__wacc_print_char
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
	ldr	r2, .LCPI267_0
	strh	r1, [sp, #12]
	str	r1, [sp, #8]
	str	r1, [sp, #4]
	cmp	r0, #0
	mov	r1, r0
	rsbmi	r1, r1, #0
	mov	r4, #100
	umull	r2, r3, r1, r2
	lsr	r2, r3, #5
	ldr	r12, .LCPI267_1
	mul	r3, r2, r4
	cmp	r1, #100
	sub	r3, r1, r3
	add	r3, r12, r3, lsl #1
	ldrh	r3, [r3]
	strh	r3, [sp, #14]
	mov	r3, #10
	bhs	.LBB267_2
	mov	r2, r1
	b	.LBB267_6
.LBB267_2:
	ldr	lr, .LCPI267_2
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
	blo	.LBB267_6
	ldr	r2, .LCPI267_3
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
	blo	.LBB267_6
	ldr	r2, .LCPI267_4
	mov	r4, #123
	orr	r4, r4, #5120
	umull	r2, r3, r1, r2
	lsr	r2, r3, #18
	smulbb	r4, r2, r4
	lsr	r4, r4, #19
	smulbb	r5, r4, lr
	rsb	r3, r5, r3, lsr #18
	ldr	r5, .LCPI267_5
	uxth	r3, r3
	add	r3, r12, r3, lsl #1
	cmp	r1, r5
	ldrh	r3, [r3]
	strh	r3, [sp, #8]
	mov	r3, #4
	blo	.LBB267_6
	ldr	r2, .LCPI267_6
	mov	r3, #2
	umull	r1, r2, r1, r2
	lsr	r2, r2, #25
	add	r1, r12, r2, lsl #1
	ldrh	r1, [r1]
	strh	r1, [sp, #6]
.LBB267_6:
	cmp	r2, #10
	orrlo	r3, r3, #1
	cmn	r0, #1
	add	r0, sp, #4
	bgt	.LBB267_8
	sub	r3, r3, #1
	mov	r1, #45
	strb	r1, [r0, r3]
.LBB267_8:
	add	r0, r0, r3
	rsb	r1, r3, #12
	bl	_ZN7wacc_rt3arm5stdio5print17h73a92ee4d93860eaE
	add	sp, sp, #16
	pop	{r4, r5, r11, pc}
	.p2align	2
.LCPI267_0:
	.long	1374389535
.LCPI267_1:
	.long	_ZN7wacc_rt6digits11DIGIT_PAIRS17hf195fe356f9f9f9aE
.LCPI267_2:
	.long	42949673
.LCPI267_3:
	.long	3518437209
.LCPI267_4:
	.long	1125899907
.LCPI267_5:
	.long	100000000
.LCPI267_6:
	.long	1441151881
.Lfunc_end267:
	.size	__wacc_print_int, .Lfunc_end267-__wacc_print_int
	.fnend

	.section	.text.__wacc_print_newline,"ax",%progbits
	.globl	__wacc_print_newline
	.p2align	2
	.type	__wacc_print_newline,%function
	.code	32
__wacc_print_newline:
	.fnstart
	ldr	r0, .LCPI268_0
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
	beq	.LBB268_3
	ldr	r0, .LCPI268_1
	ldrb	r0, [r0]
	cmp	r0, #2
	bxeq	lr
.LBB268_2:
	b	_ZN7wacc_rt6output6Writer8end_line17h9ed2cbe97db8b9a7E
.LBB268_3:
	b	_ZN7wacc_rt6output6Writer5flush17hcb4f86f884736094E
	.p2align	2
.LCPI268_0:
	.long	__stdout_ring
.LCPI268_1:
	.long	_ZN7wacc_rt3arm5stdio6WRITER17h0c2a145b7127cc2dE.1
.Lfunc_end268:
	.size	__wacc_print_newline, .Lfunc_end268-__wacc_print_newline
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
.Lfunc_end269:
	.size	__wacc_print_string, .Lfunc_end269-__wacc_print_string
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
	ldr	r7, .LCPI270_0
	mov	r5, #255
	orr	r5, r5, #16128
	ldr	r2, [r7]
	ldr	r1, [r7, #4]
.LBB270_1:
	cmp	r2, r1
	beq	.LBB270_4
.LBB270_2:
	and	r3, r2, r5
	mov	r4, r7
	add	r2, r2, #1
	str	r2, [r4], r3
	ldrb	r3, [r4, #9]
	sub	r6, r3, #9
	cmp	r6, #5
	blo	.LBB270_1
	cmp	r3, #32
	beq	.LBB270_1
	b	.LBB270_6
.LBB270_4:
	mov	r6, r0
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	cmp	r0, #0
	beq	.LBB270_7
	ldr	r2, [r7]
	ldr	r1, [r7, #4]
	mov	r0, r6
	b	.LBB270_2
.LBB270_6:
	uxtb	r0, r3
	pop	{r4, r5, r6, r7, r11, pc}
.LBB270_7:
	uxtb	r0, r6
	pop	{r4, r5, r6, r7, r11, pc}
	.p2align	2
.LCPI270_0:
	.long	_ZN7wacc_rt3arm5stdio6READER17h328979190f3a2c42E
.Lfunc_end270:
	.size	__wacc_read_char, .Lfunc_end270-__wacc_read_char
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
	ldr	r4, .LCPI271_0
	mov	r5, #255
	orr	r5, r5, #16128
	ldrd	r2, r3, [r4]
	b	.LBB271_2
.LBB271_1:
	add	r2, r2, #1
	str	r2, [r4]
.LBB271_2:
	cmp	r2, r3
	beq	.LBB271_5
.LBB271_3:
	and	r1, r2, r5
	add	r1, r4, r1
	ldrb	r6, [r1, #9]
	sub	r1, r6, #9
	cmp	r1, #5
	blo	.LBB271_1
	cmp	r6, #32
	beq	.LBB271_1
	b	.LBB271_7
.LBB271_5:
	mov	r6, r0
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	cmp	r0, #0
	beq	.LBB271_17
	ldrd	r2, r3, [r4]
	mov	r0, r6
	b	.LBB271_3
.LBB271_7:
	cmp	r6, #43
	cmpne	r6, #45
	addeq	r2, r2, #1
	streq	r2, [r4]
	cmp	r2, r3
	beq	.LBB271_18
.LBB271_8:
	and	r1, r2, r5
	add	r1, r4, r1
	ldrb	r1, [r1, #9]
	sub	r1, r1, #48
	cmp	r1, #9
	pophi	{r4, r5, r6, r7, r11, pc}
.LBB271_9:
	ldr	r3, [r4, #4]
	add	r2, r2, #1
	mov	r0, r1
	str	r2, [r4]
	cmp	r2, r3
	beq	.LBB271_12
.LBB271_10:
	and	r1, r2, r5
	add	r1, r4, r1
	ldrb	r1, [r1, #9]
	sub	r1, r1, #48
	cmp	r1, #9
	bhi	.LBB271_14
	cmp	r0, #268435456
	movhs	r0, #268435456
	add	r0, r0, r0, lsl #2
	add	r2, r2, #1
	str	r2, [r4]
	add	r0, r1, r0, lsl #1
	cmp	r2, r3
	bne	.LBB271_10
.LBB271_12:
	mov	r7, r0
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	mov	r1, r0
	mov	r0, r7
	cmp	r1, #0
	beq	.LBB271_14
	ldrd	r2, r3, [r4]
	b	.LBB271_10
.LBB271_14:
	cmp	r6, #45
	bne	.LBB271_16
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
.LBB271_16:
	cmp	r0, #0
	mvnmi	r0, #-2147483648
	pop	{r4, r5, r6, r7, r11, pc}
.LBB271_17:
	mov	r0, r6
	pop	{r4, r5, r6, r7, r11, pc}
.LBB271_18:
	mov	r7, r0
	bl	_ZN7wacc_rt5input6Reader6refill17hebfae585cc9de218E
	cmp	r0, #0
	beq	.LBB271_20
	ldr	r2, [r4]
	mov	r0, r7
	b	.LBB271_8
.LBB271_20:
	mov	r0, r7
	pop	{r4, r5, r6, r7, r11, pc}
	.p2align	2
.LCPI271_0:
	.long	_ZN7wacc_rt3arm5stdio6READER17h328979190f3a2c42E
.Lfunc_end271:
	.size	__wacc_read_int, .Lfunc_end271-__wacc_read_int
	.fnend

	.type	_ZN7wacc_rt3arm4libc5ctype14CLASSES_ORIGIN17h25829548c9db7fdeE,%object
	.section	.rodata._ZN7wacc_rt3arm4libc5ctype14CLASSES_ORIGIN17h25829548c9db7fdeE,"a",%progbits
	.p2align	2, 0x0
_ZN7wacc_rt3arm4libc5ctype14CLASSES_ORIGIN17h25829548c9db7fdeE:
	.long	_ZN7wacc_rt4libc10characters7CLASSES17h6337e644fcf3f7c8E+256
	.size	_ZN7wacc_rt3arm4libc5ctype14CLASSES_ORIGIN17h25829548c9db7fdeE, 4

	.type	_ZN7wacc_rt3arm4libc5ctype17LOWER_CASE_ORIGIN17h14f82b7348656c46E,%object
	.section	.rodata._ZN7wacc_rt3arm4libc5ctype17LOWER_CASE_ORIGIN17h14f82b7348656c46E,"a",%progbits
	.p2align	2, 0x0
_ZN7wacc_rt3arm4libc5ctype17LOWER_CASE_ORIGIN17h14f82b7348656c46E:
	.long	_ZN7wacc_rt4libc10characters10LOWER_CASE17h48b6a5abe8ca17a9E+512
	.size	_ZN7wacc_rt3arm4libc5ctype17LOWER_CASE_ORIGIN17h14f82b7348656c46E, 4

	.type	_ZN7wacc_rt3arm4libc5ctype17UPPER_CASE_ORIGIN17hd90af11aaf9ca0d0E,%object
	.section	.rodata._ZN7wacc_rt3arm4libc5ctype17UPPER_CASE_ORIGIN17hd90af11aaf9ca0d0E,"a",%progbits
	.p2align	2, 0x0
_ZN7wacc_rt3arm4libc5ctype17UPPER_CASE_ORIGIN17hd90af11aaf9ca0d0E:
	.long	_ZN7wacc_rt4libc10characters10UPPER_CASE17hcb47cc7eb201f78bE+512
	.size	_ZN7wacc_rt3arm4libc5ctype17UPPER_CASE_ORIGIN17hd90af11aaf9ca0d0E, 4

	.type	_ZN7wacc_rt3arm4libc5errno13UNKNOWN_ERROR17h96c86cf7ae40d813E,%object
	.section	.bss._ZN7wacc_rt3arm4libc5errno13UNKNOWN_ERROR17h96c86cf7ae40d813E,"aw",%nobits
_ZN7wacc_rt3arm4libc5errno13UNKNOWN_ERROR17h96c86cf7ae40d813E:
	.zero	32
	.size	_ZN7wacc_rt3arm4libc5errno13UNKNOWN_ERROR17h96c86cf7ae40d813E, 32

	.type	_ZN7wacc_rt3arm4libc6stream7STREAMS17h901daf261f908aa5E,%object
	.section	.rodata._ZN7wacc_rt3arm4libc6stream7STREAMS17h901daf261f908aa5E,"a",%progbits
_ZN7wacc_rt3arm4libc6stream7STREAMS17h901daf261f908aa5E:
	.ascii	"\000\001\002"
	.size	_ZN7wacc_rt3arm4libc6stream7STREAMS17h901daf261f908aa5E, 3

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

	.type	_ZN7wacc_rt3arm4libc5errno5ERRNO17h5c8a5b26d017f5f8E,%object
	.section	.bss._ZN7wacc_rt3arm4libc5errno5ERRNO17h5c8a5b26d017f5f8E,"aw",%nobits
	.p2align	2, 0x0
_ZN7wacc_rt3arm4libc5errno5ERRNO17h5c8a5b26d017f5f8E:
	.zero	4
	.size	_ZN7wacc_rt3arm4libc5errno5ERRNO17h5c8a5b26d017f5f8E, 4

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.0,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.0,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.0:
	.ascii	": "
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.0, 2

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.1,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.1,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.1:
	.byte	10
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.1, 1

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.2,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.2,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.2:
	.ascii	"scanf"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.2, 5

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.3,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.3,"a",%progbits
	.p2align	2, 0x0
.Lanon.7b088e158172ea2899f133e1b2865d59.3:
	.asciz	"\000\000\000\000\b\000\000\000\004\000\000"
	.long	_ZN4core3ops8function6FnOnce40call_once$u7b$$u7b$vtable.shim$u7d$$u7d$17h38eb75d048858503E
	.long	_ZN7wacc_rt3arm4libc6output15print_to_buffer28_$u7b$$u7b$closure$u7d$$u7d$17h6a5b8cdbb9867a68E
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.3, 20

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.4,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.4,"a",%progbits
	.p2align	2, 0x0
.Lanon.7b088e158172ea2899f133e1b2865d59.4:
	.asciz	"\000\000\000\000\b\000\000\000\004\000\000"
	.long	_ZN4core3ops8function6FnOnce40call_once$u7b$$u7b$vtable.shim$u7d$$u7d$17hf301eb0ad8020b6eE
	.long	_ZN7wacc_rt3arm4libc6output15print_to_stream28_$u7b$$u7b$closure$u7d$$u7d$17h5b3b93b56cf0acadE
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.4, 20

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.5,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.5,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.5:
	.ascii	"printf"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.5, 6

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.6,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.6,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.6:
	.ascii	": unsupported conversion `"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.6, 26

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.7,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.7,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.7:
	.ascii	"\\n"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.7, 2

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.8,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.8,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.8:
	.ascii	"`\n"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.8, 2

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.9,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.9,"a",%progbits
	.p2align	2, 0x0
.Lanon.7b088e158172ea2899f133e1b2865d59.9:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.8
	.asciz	"\002\000\000"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.9, 8

	.type	_ZN7wacc_rt3arm4libc6output9BUFFERING17he3f2feb1b146509dE.0,%object
	.section	.bss._ZN7wacc_rt3arm4libc6output9BUFFERING17he3f2feb1b146509dE.0,"aw",%nobits
	.p2align	2, 0x0
_ZN7wacc_rt3arm4libc6output9BUFFERING17he3f2feb1b146509dE.0:
	.long	0
	.size	_ZN7wacc_rt3arm4libc6output9BUFFERING17he3f2feb1b146509dE.0, 4

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.10,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.10,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.10:
	.ascii	"free: this was already freed, was never allocated, or follows a block that was overrun\n"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.10, 87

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

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.11,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.11,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.11:
	.ascii	"realloc: this was already freed, or was never allocated\n"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.11, 56

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.12,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.12,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.12:
	.ascii	"this FILE * is not the value of stdin, stdout or stderr\n"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.12, 56

	.type	_ZN7wacc_rt3arm4libc6string7UNSPLIT17hebe7dd28ccec2e27E.0,%object
	.section	.bss._ZN7wacc_rt3arm4libc6string7UNSPLIT17hebe7dd28ccec2e27E.0,"aw",%nobits
	.p2align	2, 0x0
_ZN7wacc_rt3arm4libc6string7UNSPLIT17hebe7dd28ccec2e27E.0:
	.long	0
	.size	_ZN7wacc_rt3arm4libc6string7UNSPLIT17hebe7dd28ccec2e27E.0, 4

	.type	_ZN7wacc_rt3arm4libc7process12PROGRAM_PATH17h18d1013280c089ffE.0,%object
	.section	.bss._ZN7wacc_rt3arm4libc7process12PROGRAM_PATH17h18d1013280c089ffE.0,"aw",%nobits
	.p2align	2, 0x0
_ZN7wacc_rt3arm4libc7process12PROGRAM_PATH17h18d1013280c089ffE.0:
	.long	0
	.size	_ZN7wacc_rt3arm4libc7process12PROGRAM_PATH17h18d1013280c089ffE.0, 4

	.type	_ZN7wacc_rt3arm4libc7process13EXIT_HANDLERS17h0f5e37c9796c6a11E,%object
	.section	.bss._ZN7wacc_rt3arm4libc7process13EXIT_HANDLERS17h0f5e37c9796c6a11E,"aw",%nobits
	.p2align	2, 0x0
_ZN7wacc_rt3arm4libc7process13EXIT_HANDLERS17h0f5e37c9796c6a11E:
	.zero	128
	.size	_ZN7wacc_rt3arm4libc7process13EXIT_HANDLERS17h0f5e37c9796c6a11E, 128

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.13,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.13,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.13:
	.byte	58
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.13, 1

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.14,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.14,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.14:
	.ascii	"Assertion `"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.14, 11

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.15,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.15,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.15:
	.ascii	"' failed.\n"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.15, 10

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

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.16,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.16,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.16:
	.ascii	"fatal error: int "
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.16, 17

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.17,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.17,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.17:
	.ascii	" is not ascii character 0-127 \n"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.17, 31

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.18,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.18,"a",%progbits
	.p2align	2, 0x0
.Lanon.7b088e158172ea2899f133e1b2865d59.18:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.16
	.asciz	"\021\000\000"
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.17
	.asciz	"\037\000\000"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.18, 16

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.19,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.19,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.19:
	.ascii	"fatal error: integer overflow or underflow occurred\n"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.19, 52

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.20,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.20,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.20:
	.ascii	"fatal error: array index "
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.20, 25

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.21,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.21,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.21:
	.ascii	" out of bounds\n"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.21, 15

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.22,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.22,"a",%progbits
	.p2align	2, 0x0
.Lanon.7b088e158172ea2899f133e1b2865d59.22:
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.20
	.asciz	"\031\000\000"
	.long	.Lanon.7b088e158172ea2899f133e1b2865d59.21
	.asciz	"\017\000\000"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.22, 16

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.23,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.23,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.23:
	.ascii	"fatal error: null pair dereferenced or freed\n"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.23, 45

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.24,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.24,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.24:
	.ascii	"OverflowError: the result is too small/large to store in a 4-byte signed-integer.\n"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.24, 82

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.25,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.25,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.25:
	.ascii	"ArrayIndexOutOfBoundsError: index too large\n"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.25, 44

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.26,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.26,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.26:
	.ascii	"ArrayIndexOutOfBoundsError: negative index\n"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.26, 43

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.27,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.27,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.27:
	.ascii	"NullReferenceError: dereference a null reference\n"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.27, 49

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.28,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.28,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.28:
	.ascii	"fatal error: division or modulo by zero\n"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.28, 40

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.29,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.29,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.29:
	.ascii	"DivideByZeroError: divide or modulo by zero\n"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.29, 44

	.type	_ZN7wacc_rt4libc10characters10LOWER_CASE17h48b6a5abe8ca17a9E,%object
	.section	.rodata._ZN7wacc_rt4libc10characters10LOWER_CASE17h48b6a5abe8ca17a9E,"a",%progbits
	.p2align	2, 0x0
_ZN7wacc_rt4libc10characters10LOWER_CASE17h48b6a5abe8ca17a9E:
	.asciz	"\200\000\000\000\201\000\000\000\202\000\000\000\203\000\000\000\204\000\000\000\205\000\000\000\206\000\000\000\207\000\000\000\210\000\000\000\211\000\000\000\212\000\000\000\213\000\000\000\214\000\000\000\215\000\000\000\216\000\000\000\217\000\000\000\220\000\000\000\221\000\000\000\222\000\000\000\223\000\000\000\224\000\000\000\225\000\000\000\226\000\000\000\227\000\000\000\230\000\000\000\231\000\000\000\232\000\000\000\233\000\000\000\234\000\000\000\235\000\000\000\236\000\000\000\237\000\000\000\240\000\000\000\241\000\000\000\242\000\000\000\243\000\000\000\244\000\000\000\245\000\000\000\246\000\000\000\247\000\000\000\250\000\000\000\251\000\000\000\252\000\000\000\253\000\000\000\254\000\000\000\255\000\000\000\256\000\000\000\257\000\000\000\260\000\000\000\261\000\000\000\262\000\000\000\263\000\000\000\264\000\000\000\265\000\000\000\266\000\000\000\267\000\000\000\270\000\000\000\271\000\000\000\272\000\000\000\273\000\000\000\274\000\000\000\275\000\000\000\276\000\000\000\277\000\000\000\300\000\000\000\301\000\000\000\302\000\000\000\303\000\000\000\304\000\000\000\305\000\000\000\306\000\000\000\307\000\000\000\310\000\000\000\311\000\000\000\312\000\000\000\313\000\000\000\314\000\000\000\315\000\000\000\316\000\000\000\317\000\000\000\320\000\000\000\321\000\000\000\322\000\000\000\323\000\000\000\324\000\000\000\325\000\000\000\326\000\000\000\327\000\000\000\330\000\000\000\331\000\000\000\332\000\000\000\333\000\000\000\334\000\000\000\335\000\000\000\336\000\000\000\337\000\000\000\340\000\000\000\341\000\000\000\342\000\000\000\343\000\000\000\344\000\000\000\345\000\000\000\346\000\000\000\347\000\000\000\350\000\000\000\351\000\000\000\352\000\000\000\353\000\000\000\354\000\000\000\355\000\000\000\356\000\000\000\357\000\000\000\360\000\000\000\361\000\000\000\362\000\000\000\363\000\000\000\364\000\000\000\365\000\000\000\366\000\000\000\367\000\000\000\370\000\000\000\371\000\000\000\372\000\000\000\373\000\000\000\374\000\000\000\375\000\000\000\376\000\000\000\377\377\377\377\000\000\000\000\001\000\000\000\002\000\000\000\003\000\000\000\004\000\000\000\005\000\000\000\006\000\000\000\007\000\000\000\b\000\000\000\t\000\000\000\n\000\000\000\013\000\000\000\f\000\000\000\r\000\000\000\016\000\000\000\017\000\000\000\020\000\000\000\021\000\000\000\022\000\000\000\023\000\000\000\024\000\000\000\025\000\000\000\026\000\000\000\027\000\000\000\030\000\000\000\031\000\000\000\032\000\000\000\033\000\000\000\034\000\000\000\035\000\000\000\036\000\000\000\037\000\000\000 \000\000\000!\000\000\000\"\000\000\000#\000\000\000$\000\000\000%\000\000\000&\000\000\000'\000\000\000(\000\000\000)\000\000\000*\000\000\000+\000\000\000,\000\000\000-\000\000\000.\000\000\000/\000\000\0000\000\000\0001\000\000\0002\000\000\0003\000\000\0004\000\000\0005\000\000\0006\000\000\0007\000\000\0008\000\000\0009\000\000\000:\000\000\000;\000\000\000<\000\000\000=\000\000\000>\000\000\000?\000\000\000@\000\000\000a\000\000\000b\000\000\000c\000\000\000d\000\000\000e\000\000\000f\000\000\000g\000\000\000h\000\000\000i\000\000\000j\000\000\000k\000\000\000l\000\000\000m\000\000\000n\000\000\000o\000\000\000p\000\000\000q\000\000\000r\000\000\000s\000\000\000t\000\000\000u\000\000\000v\000\000\000w\000\000\000x\000\000\000y\000\000\000z\000\000\000[\000\000\000\\\000\000\000]\000\000\000^\000\000\000_\000\000\000`\000\000\000a\000\000\000b\000\000\000c\000\000\000d\000\000\000e\000\000\000f\000\000\000g\000\000\000h\000\000\000i\000\000\000j\000\000\000k\000\000\000l\000\000\000m\000\000\000n\000\000\000o\000\000\000p\000\000\000q\000\000\000r\000\000\000s\000\000\000t\000\000\000u\000\000\000v\000\000\000w\000\000\000x\000\000\000y\000\000\000z\000\000\000{\000\000\000|\000\000\000}\000\000\000~\000\000\000\177\000\000\000\200\000\000\000\201\000\000\000\202\000\000\000\203\000\000\000\204\000\000\000\205\000\000\000\206\000\000\000\207\000\000\000\210\000\000\000\211\000\000\000\212\000\000\000\213\000\000\000\214\000\000\000\215\000\000\000\216\000\000\000\217\000\000\000\220\000\000\000\221\000\000\000\222\000\000\000\223\000\000\000\224\000\000\000\225\000\000\000\226\000\000\000\227\000\000\000\230\000\000\000\231\000\000\000\232\000\000\000\233\000\000\000\234\000\000\000\235\000\000\000\236\000\000\000\237\000\000\000\240\000\000\000\241\000\000\000\242\000\000\000\243\000\000\000\244\000\000\000\245\000\000\000\246\000\000\000\247\000\000\000\250\000\000\000\251\000\000\000\252\000\000\000\253\000\000\000\254\000\000\000\255\000\000\000\256\000\000\000\257\000\000\000\260\000\000\000\261\000\000\000\262\000\000\000\263\000\000\000\264\000\000\000\265\000\000\000\266\000\000\000\267\000\000\000\270\000\000\000\271\000\000\000\272\000\000\000\273\000\000\000\274\000\000\000\275\000\000\000\276\000\000\000\277\000\000\000\300\000\000\000\301\000\000\000\302\000\000\000\303\000\000\000\304\000\000\000\305\000\000\000\306\000\000\000\307\000\000\000\310\000\000\000\311\000\000\000\312\000\000\000\313\000\000\000\314\000\000\000\315\000\000\000\316\000\000\000\317\000\000\000\320\000\000\000\321\000\000\000\322\000\000\000\323\000\000\000\324\000\000\000\325\000\000\000\326\000\000\000\327\000\000\000\330\000\000\000\331\000\000\000\332\000\000\000\333\000\000\000\334\000\000\000\335\000\000\000\336\000\000\000\337\000\000\000\340\000\000\000\341\000\000\000\342\000\000\000\343\000\000\000\344\000\000\000\345\000\000\000\346\000\000\000\347\000\000\000\350\000\000\000\351\000\000\000\352\000\000\000\353\000\000\000\354\000\000\000\355\000\000\000\356\000\000\000\357\000\000\000\360\000\000\000\361\000\000\000\362\000\000\000\363\000\000\000\364\000\000\000\365\000\000\000\366\000\000\000\367\000\000\000\370\000\000\000\371\000\000\000\372\000\000\000\373\000\000\000\374\000\000\000\375\000\000\000\376\000\000\000\377\000\000"
	.size	_ZN7wacc_rt4libc10characters10LOWER_CASE17h48b6a5abe8ca17a9E, 1536

	.type	_ZN7wacc_rt4libc10characters10UPPER_CASE17hcb47cc7eb201f78bE,%object
	.section	.rodata._ZN7wacc_rt4libc10characters10UPPER_CASE17hcb47cc7eb201f78bE,"a",%progbits
	.p2align	2, 0x0
_ZN7wacc_rt4libc10characters10UPPER_CASE17hcb47cc7eb201f78bE:
	.asciz	"\200\000\000\000\201\000\000\000\202\000\000\000\203\000\000\000\204\000\000\000\205\000\000\000\206\000\000\000\207\000\000\000\210\000\000\000\211\000\000\000\212\000\000\000\213\000\000\000\214\000\000\000\215\000\000\000\216\000\000\000\217\000\000\000\220\000\000\000\221\000\000\000\222\000\000\000\223\000\000\000\224\000\000\000\225\000\000\000\226\000\000\000\227\000\000\000\230\000\000\000\231\000\000\000\232\000\000\000\233\000\000\000\234\000\000\000\235\000\000\000\236\000\000\000\237\000\000\000\240\000\000\000\241\000\000\000\242\000\000\000\243\000\000\000\244\000\000\000\245\000\000\000\246\000\000\000\247\000\000\000\250\000\000\000\251\000\000\000\252\000\000\000\253\000\000\000\254\000\000\000\255\000\000\000\256\000\000\000\257\000\000\000\260\000\000\000\261\000\000\000\262\000\000\000\263\000\000\000\264\000\000\000\265\000\000\000\266\000\000\000\267\000\000\000\270\000\000\000\271\000\000\000\272\000\000\000\273\000\000\000\274\000\000\000\275\000\000\000\276\000\000\000\277\000\000\000\300\000\000\000\301\000\000\000\302\000\000\000\303\000\000\000\304\000\000\000\305\000\000\000\306\000\000\000\307\000\000\000\310\000\000\000\311\000\000\000\312\000\000\000\313\000\000\000\314\000\000\000\315\000\000\000\316\000\000\000\317\000\000\000\320\000\000\000\321\000\000\000\322\000\000\000\323\000\000\000\324\000\000\000\325\000\000\000\326\000\000\000\327\000\000\000\330\000\000\000\331\000\000\000\332\000\000\000\333\000\000\000\334\000\000\000\335\000\000\000\336\000\000\000\337\000\000\000\340\000\000\000\341\000\000\000\342\000\000\000\343\000\000\000\344\000\000\000\345\000\000\000\346\000\000\000\347\000\000\000\350\000\000\000\351\000\000\000\352\000\000\000\353\000\000\000\354\000\000\000\355\000\000\000\356\000\000\000\357\000\000\000\360\000\000\000\361\000\000\000\362\000\000\000\363\000\000\000\364\000\000\000\365\000\000\000\366\000\000\000\367\000\000\000\370\000\000\000\371\000\000\000\372\000\000\000\373\000\000\000\374\000\000\000\375\000\000\000\376\000\000\000\377\377\377\377\000\000\000\000\001\000\000\000\002\000\000\000\003\000\000\000\004\000\000\000\005\000\000\000\006\000\000\000\007\000\000\000\b\000\000\000\t\000\000\000\n\000\000\000\013\000\000\000\f\000\000\000\r\000\000\000\016\000\000\000\017\000\000\000\020\000\000\000\021\000\000\000\022\000\000\000\023\000\000\000\024\000\000\000\025\000\000\000\026\000\000\000\027\000\000\000\030\000\000\000\031\000\000\000\032\000\000\000\033\000\000\000\034\000\000\000\035\000\000\000\036\000\000\000\037\000\000\000 \000\000\000!\000\000\000\"\000\000\000#\000\000\000$\000\000\000%\000\000\000&\000\000\000'\000\000\000(\000\000\000)\000\000\000*\000\000\000+\000\000\000,\000\000\000-\000\000\000.\000\000\000/\000\000\0000\000\000\0001\000\000\0002\000\000\0003\000\000\0004\000\000\0005\000\000\0006\000\000\0007\000\000\0008\000\000\0009\000\000\000:\000\000\000;\000\000\000<\000\000\000=\000\000\000>\000\000\000?\000\000\000@\000\000\000A\000\000\000B\000\000\000C\000\000\000D\000\000\000E\000\000\000F\000\000\000G\000\000\000H\000\000\000I\000\000\000J\000\000\000K\000\000\000L\000\000\000M\000\000\000N\000\000\000O\000\000\000P\000\000\000Q\000\000\000R\000\000\000S\000\000\000T\000\000\000U\000\000\000V\000\000\000W\000\000\000X\000\000\000Y\000\000\000Z\000\000\000[\000\000\000\\\000\000\000]\000\000\000^\000\000\000_\000\000\000`\000\000\000A\000\000\000B\000\000\000C\000\000\000D\000\000\000E\000\000\000F\000\000\000G\000\000\000H\000\000\000I\000\000\000J\000\000\000K\000\000\000L\000\000\000M\000\000\000N\000\000\000O\000\000\000P\000\000\000Q\000\000\000R\000\000\000S\000\000\000T\000\000\000U\000\000\000V\000\000\000W\000\000\000X\000\000\000Y\000\000\000Z\000\000\000{\000\000\000|\000\000\000}\000\000\000~\000\000\000\177\000\000\000\200\000\000\000\201\000\000\000\202\000\000\000\203\000\000\000\204\000\000\000\205\000\000\000\206\000\000\000\207\000\000\000\210\000\000\000\211\000\000\000\212\000\000\000\213\000\000\000\214\000\000\000\215\000\000\000\216\000\000\000\217\000\000\000\220\000\000\000\221\000\000\000\222\000\000\000\223\000\000\000\224\000\000\000\225\000\000\000\226\000\000\000\227\000\000\000\230\000\000\000\231\000\000\000\232\000\000\000\233\000\000\000\234\000\000\000\235\000\000\000\236\000\000\000\237\000\000\000\240\000\000\000\241\000\000\000\242\000\000\000\243\000\000\000\244\000\000\000\245\000\000\000\246\000\000\000\247\000\000\000\250\000\000\000\251\000\000\000\252\000\000\000\253\000\000\000\254\000\000\000\255\000\000\000\256\000\000\000\257\000\000\000\260\000\000\000\261\000\000\000\262\000\000\000\263\000\000\000\264\000\000\000\265\000\000\000\266\000\000\000\267\000\000\000\270\000\000\000\271\000\000\000\272\000\000\000\273\000\000\000\274\000\000\000\275\000\000\000\276\000\000\000\277\000\000\000\300\000\000\000\301\000\000\000\302\000\000\000\303\000\000\000\304\000\000\000\305\000\000\000\306\000\000\000\307\000\000\000\310\000\000\000\311\000\000\000\312\000\000\000\313\000\000\000\314\000\000\000\315\000\000\000\316\000\000\000\317\000\000\000\320\000\000\000\321\000\000\000\322\000\000\000\323\000\000\000\324\000\000\000\325\000\000\000\326\000\000\000\327\000\000\000\330\000\000\000\331\000\000\000\332\000\000\000\333\000\000\000\334\000\000\000\335\000\000\000\336\000\000\000\337\000\000\000\340\000\000\000\341\000\000\000\342\000\000\000\343\000\000\000\344\000\000\000\345\000\000\000\346\000\000\000\347\000\000\000\350\000\000\000\351\000\000\000\352\000\000\000\353\000\000\000\354\000\000\000\355\000\000\000\356\000\000\000\357\000\000\000\360\000\000\000\361\000\000\000\362\000\000\000\363\000\000\000\364\000\000\000\365\000\000\000\366\000\000\000\367\000\000\000\370\000\000\000\371\000\000\000\372\000\000\000\373\000\000\000\374\000\000\000\375\000\000\000\376\000\000\000\377\000\000"
	.size	_ZN7wacc_rt4libc10characters10UPPER_CASE17hcb47cc7eb201f78bE, 1536

	.type	_ZN7wacc_rt4libc10characters7CLASSES17h6337e644fcf3f7c8E,%object
	.section	.rodata._ZN7wacc_rt4libc10characters7CLASSES17h6337e644fcf3f7c8E,"a",%progbits
	.p2align	1, 0x0
_ZN7wacc_rt4libc10characters7CLASSES17h6337e644fcf3f7c8E:
	.asciz	"\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\002\000\002\000\002\000\002\000\002\000\002\000\002\000\002\000\002\000\003 \002 \002 \002 \002 \002\000\002\000\002\000\002\000\002\000\002\000\002\000\002\000\002\000\002\000\002\000\002\000\002\000\002\000\002\000\002\000\002\000\002\000\001`\004\300\004\300\004\300\004\300\004\300\004\300\004\300\004\300\004\300\004\300\004\300\004\300\004\300\004\300\004\300\b\330\b\330\b\330\b\330\b\330\b\330\b\330\b\330\b\330\b\330\004\300\004\300\004\300\004\300\004\300\004\300\004\300\b\325\b\325\b\325\b\325\b\325\b\325\b\305\b\305\b\305\b\305\b\305\b\305\b\305\b\305\b\305\b\305\b\305\b\305\b\305\b\305\b\305\b\305\b\305\b\305\b\305\b\305\004\300\004\300\004\300\004\300\004\300\004\300\b\326\b\326\b\326\b\326\b\326\b\326\b\306\b\306\b\306\b\306\b\306\b\306\b\306\b\306\b\306\b\306\b\306\b\306\b\306\b\306\b\306\b\306\b\306\b\306\b\306\b\306\004\300\004\300\004\300\004\300\002\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000\000"
	.size	_ZN7wacc_rt4libc10characters7CLASSES17h6337e644fcf3f7c8E, 768

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.30,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.30,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.30:
	.asciz	"Success\000Operation not permitted\000No such file or directory\000No such process\000Interrupted system call\000Input/output error\000No such device or address\000Argument list too long\000Exec format error\000Bad file descriptor\000No child processes\000Resource temporarily unavailable\000Cannot allocate memory\000Permission denied\000Bad address\000Block device required\000Device or resource busy\000File exists\000Invalid cross-device link\000No such device\000Not a directory\000Is a directory\000Invalid argument\000Too many open files in system\000Too many open files\000Inappropriate ioctl for device\000Text file busy\000File too large\000No space left on device\000Illegal seek\000Read-only file system\000Too many links\000Broken pipe\000Numerical argument out of domain\000Numerical result out of range\000Resource deadlock avoided\000File name too long\000No locks available\000Function not implemented\000Directory not empty\000Too many levels of symbolic links\000\000No message of desired type\000Identifier removed\000Channel number out of range\000Level 2 not synchronized\000Level 3 halted\000Level 3 reset\000Link number out of range\000Protocol driver not attached\000No CSI structure available\000Level 2 halted\000Invalid exchange\000Invalid request descriptor\000Exchange full\000No anode\000Invalid request code\000Invalid slot\000\000Bad font file format\000Device not a stream\000No data available\000Timer expired\000Out of streams resources\000Machine is not on the network\000Package not installed\000Object is remote\000Link has been severed\000Advertise error\000Srmount error\000Communication error on send\000Protocol error\000Multihop attempted\000RFS specific error\000Bad message\000Value too large for defined data type\000Name not unique on network\000File descriptor in bad state\000Remote address changed\000Can not access a needed shared library\000Accessing a corrupted shared library\000.lib section in a.out corrupted\000Attempting to link in too many shared libraries\000Cannot exec a shared library directly\000Invalid or incomplete multibyte or wide character\000Interrupted system call should be restarted\000Streams pipe error\000Too many users\000Socket operation on non-socket\000Destination address required\000Message too long\000Protocol wrong type for socket\000Protocol not available\000Protocol not supported\000Socket type not supported\000Operation not supported\000Protocol family not supported\000Address family not supported by protocol\000Address already in use\000Cannot assign requested address\000Network is down\000Network is unreachable\000Network dropped connection on reset\000Software caused connection abort\000Connection reset by peer\000No buffer space available\000Transport endpoint is already connected\000Transport endpoint is not connected\000Cannot send after transport endpoint shutdown\000Too many references: cannot splice\000Connection timed out\000Connection refused\000Host is down\000No route to host\000Operation already in progress\000Operation now in progress\000Stale file handle\000Structure needs cleaning\000Not a XENIX named type file\000No XENIX semaphores available\000Is a named type file\000Remote I/O error\000Disk quota exceeded\000No medium found\000Wrong medium type\000Operation canceled\000Required key not available\000Key has expired\000Key has been revoked\000Key was rejected by service\000Owner died\000State not recoverable\000Operation not possible due to RF-kill\000Memory page has hardware error"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.30, 3115

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.31,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.31,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.31:
	.ascii	"Unknown error "
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.31, 14

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.32,%object
	.section	.rodata.cst16,"aM",%progbits,16
.Lanon.7b088e158172ea2899f133e1b2865d59.32:
	.ascii	"0123456789abcdef"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.32, 16

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.33,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.33,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.33:
	.byte	45
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.33, 1

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.34,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.34,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.34:
	.byte	46
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.34, 1

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.35,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.35,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.35:
	.ascii	"(nil)"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.35, 5

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.36,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.36,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.36:
	.byte	37
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.36, 1

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.37,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.37,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.37:
	.ascii	"0x"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.37, 2

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.38,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.38,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.38:
	.ascii	"0X"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.38, 2

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.39,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.39,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.39:
	.ascii	"0b"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.39, 2

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.40,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.40,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.40:
	.ascii	"0B"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.40, 2

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.41,%object
	.section	.rodata.cst16,"aM",%progbits,16
.Lanon.7b088e158172ea2899f133e1b2865d59.41:
	.ascii	"0123456789ABCDEF"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.41, 16

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.42,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.42,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.42:
	.ascii	"(null)"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.42, 6

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.43,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.43,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.43:
	.byte	43
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.43, 1

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.44,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.44,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.44:
	.byte	32
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.44, 1

	.type	_ZN7wacc_rt6digits11DIGIT_PAIRS17hf195fe356f9f9f9aE,%object
	.section	.rodata._ZN7wacc_rt6digits11DIGIT_PAIRS17hf195fe356f9f9f9aE,"a",%progbits
_ZN7wacc_rt6digits11DIGIT_PAIRS17hf195fe356f9f9f9aE:
	.ascii	"00010203040506070809101112131415161718192021222324252627282930313233343536373839404142434445464748495051525354555657585960616263646566676869707172737475767778798081828384858687888990919293949596979899"
	.size	_ZN7wacc_rt6digits11DIGIT_PAIRS17hf195fe356f9f9f9aE, 200

	.type	_ZN7wacc_rt6divide11RECIPROCALS17hfaa7b4a865357414E,%object
	.section	.rodata._ZN7wacc_rt6divide11RECIPROCALS17hfaa7b4a865357414E,"a",%progbits
	.p2align	2, 0x0
_ZN7wacc_rt6divide11RECIPROCALS17hfaa7b4a865357414E:
	.asciz	"\000\000\000\000\377\377\377\377\377\377\377\177UUUU\377\377\377?3333\252\252\252*$I\222$\377\377\377\037\034\307q\034\231\231\231\031t\321E\027UUU\025\023;\261\023\222$I\022\021\021\021\021\377\377\377\017\017\017\017\017\216\3438\016^Cy\r\314\314\314\f\f\3030\f\272\350\242\013,d!\013\252\252\252\n\243p=\n\211\235\330\t^B{\tI\222$\t\260\334\323\b\210\210\210\b\204\020B\b\377\377\377\007|\360\301\007\207\207\207\007\007uP\007\307q\034\007E>\353\006\257\241\274\006\006i\220\006fff\006cp>\006\206a\030\006\320\027\364\005]t\321\005\005[\260\005\026\262\220\005\nbr\005UUU\005)x9\005Q\270\036\005\005\005\005\005\304N\354\004>\207\324\004/\241\275\004J\220\247\004$I\222\004\037\301}\004X\356i\004\227\307V\004DDD\004S\\2\004B\b!\004\004A\020\004\377\377\377\003\003?\360\003>\370\340\0035&\322\003\303\303\303\003\016\314\265\003\203:\250\003\321\n\233\003\3438\216\003\340\300\201\003\"\237u\0036\320i\003\327P^\003\354\035S\003\2034H\003\322\221=\003333\003\037\026)\00318\037\003!\227\025\003\3030\f\003\003\003\003\003\350\013\372\002\220I\361\002.\272\350\002\013\\\340\002\202-\330\002\002-\320\002\013Y\310\002,\260\300\002\0051\271\002F\332\261\002\252\252\252\002\375\240\243\002\024\274\234\002\324\372\225\002(\\\217\002\f\337\210\002\202\202\202\002\227E|\002b'v\002\002'p\002\237Cj\002i|d\002\227\320^\002i?Y\002%\310S\002\027jN\002\222$I\002\360\366C\002\217\340>\002\325\3409\002,\3674\002\002#0\002\313c+\002\002\271&\002\"\"\"\002\255\236\035\002).\031\002!\320\024\002!\204\020\002\272I\f\002\202 \b\002\020\b\004\002\377\377\377\001\360\007\374\001\201\037\370\001YF\364\001\037|\360\001{\300\354\001\032\023\351\001\254s\345\001\341\341\341\001n]\336\001\007\346\332\001e{\327\001A\035\324\001X\313\320\001h\205\315\0010K\312\001q\034\307\001\360\370\303\001p\340\300\001\270\322\275\001\221\317\272\001\303\326\267\001\033\350\264\001d\003\262\001k(\257\001\001W\254\001\366\216\251\001\032\320\246\001A\032\244\001?m\241\001\351\310\236\001\024-\234\001\231\231\231\001O\016\227\001\017\213\224\001\264\017\222\001\030\234\217\001\0300\215\001\220\313\212\001_n\210\001a\030\206\001w\311\203\001\201\201\201\001_@\177\001\364\005}\001 \322z\001\310\244x\001\316}v\001\027]t\001\207Br\001\005.p\001v\037n\001\301\026l\001\315\023j\001\201\026h\001\306\036f\001\205,d\001\247?b\001\026X`\001\273u^\001\202\230\\\001V\300Z\001#\355X\001\323\036W\001UUU\001\224\220S\001~\320Q\001\001\025P\001\n^N\001\210\253L\001j\375J\001\236SI\001\024\256G\001\274\fF\001\206oD\001b\326B\001AAA\001\023\260?\001\313\">\001Z\231<\001\261\023;\001\302\2219\001\201\0238\001\337\2306\001\317!5\001E\2563\0014>2\001\220\3210\001Kh/\001\\\002.\001\264\237,\001J@+\001\022\344)\001\001\213(\001\0135'\001'\342%\001I\222$\001gE#\001x\373!\001p\264 \001Gp\037\001\363.\036\001j\360\034\001\244\264\033\001\226{\032\0018E\031\001\201\021\030\001h\340\026\001\345\261\025\001\360\205\024\001\201\\\023\001\2165\022\001\021\021\021\001\001\357\017\001V\317\016\001\n\262\r\001\024\227\f\001n~\013\001\020h\n\001\363S\t\001\020B\b\001`2\007\001\335$\006\001\177\031\005\001A\020\004\001\033\t\003\001\b\004\002\001\001\001\001\001\377\377\377"
	.size	_ZN7wacc_rt6divide11RECIPROCALS17hfaa7b4a865357414E, 1028

	.type	__stdout_ring,%object
	.section	.bss.__stdout_ring,"aw",%nobits
	.globl	__stdout_ring
	.p2align	2, 0x0
__stdout_ring:
	.zero	32772
	.size	__stdout_ring, 32772

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.45,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.45,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.45:
	.ascii	"free: this was already freed, or was never allocated\n"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.45, 53

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.46,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.46,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.46:
	.ascii	"fatal error: out of memory\n"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.46, 27

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.47,%object
	.section	.rodata..Lanon.7b088e158172ea2899f133e1b2865d59.47,"a",%progbits
.Lanon.7b088e158172ea2899f133e1b2865d59.47:
	.ascii	"false"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.47, 5

	.type	.Lanon.7b088e158172ea2899f133e1b2865d59.48,%object
	.section	.rodata.cst4,"aM",%progbits,4
.Lanon.7b088e158172ea2899f133e1b2865d59.48:
	.ascii	"true"
	.size	.Lanon.7b088e158172ea2899f133e1b2865d59.48, 4

	.ident	"rustc version 1.96.0 (ac68faa20 2026-05-25) (built from a source tarball)"
	.section	".note.GNU-stack","",%progbits
	.eabi_attribute	30, 1
