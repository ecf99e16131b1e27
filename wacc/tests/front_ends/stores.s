.data
cell:	.word 0, 0

.text
.global main
main:
	ldr r1, =cell
	mov r0, #1
	str r0, [r1]
	mov r0, #2
	str r0, [r1, #4]
	bx lr
