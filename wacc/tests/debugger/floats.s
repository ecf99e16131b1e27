@ Halves a number twice, and reads the clock.
	.cpu cortex-a7
	.fpu vfpv4
	.global main
main:	push {r4, lr}
	ldr r4, =number
	vldr d1, [r4]
	vmov.f64 d2, #0.5
	vmul.f64 d1, d1, d2
	vmul.f64 d1, d1, d2
	vcvt.f32.f64 s1, d1
	mov r0, #0
	sub sp, sp, #16
	push {r7, r8}
	add r1, sp, #8
	movw r7, #403
	svc #0
	pop {r7, r8}
	ldr r4, [sp, #8]
	add sp, sp, #16
	pop {r4, pc}

	.data
number:	.double 10.4
