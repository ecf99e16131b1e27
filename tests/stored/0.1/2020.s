	.syntax unified
	.text
	.p2align 2

	.global main
	.type main, %function
main:
	@ 3: begin
	push {r4, r5, r6, r7, r12, lr}
	@ 6: read ending;
	mov r0, #0
	bl __wacc_read_int
	mov r6, r0
	@ 7: read letter;
	mov r0, #97
	bl __wacc_read_char
	mov r7, r0
	@ 8: int[] primes = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];
	mov r0, #12
	mov r1, #48
	bl __wacc_new_array
	mov r4, r0
	ldr r1, =.Ldata1
	mov r2, #12
	bl __wacc_copy_words
	@ 9: pair(int, char) both = newpair(ending, letter);
	mov r0, r6
	mov r1, r7
	bl __wacc_new_pair
	mov r5, r0
	@ 10: print "ending ";
	ldr r0, =.Ldata0
	bl __wacc_print_string
	@ 11: println ending;
	mov r0, r6
	bl __wacc_print_int
	bl __wacc_print_newline
	@ 12: println letter;
	mov r0, r7
	bl __wacc_print_char
	bl __wacc_print_newline
	@ 13: println ending > 2;
	cmp r6, #2
	mov r0, #0
	movgt r0, #1
	bl __wacc_print_bool
	bl __wacc_print_newline
	@ 14: println both;
	mov r0, r5
	bl __wacc_print_address
	bl __wacc_print_newline
	@ 15: println -1000 / primes[ending];
	cmp r6, #12
	blcs __wacc_old_bad_index.r6
	ldr r1, [r4, r6, lsl #2]
	cmp r1, #0
	bleq __wacc_old_divide_by_zero
	ldr r0, =-1000
	bl __wacc_divide
	bl __wacc_print_int
	bl __wacc_print_newline
	@ 16: println 1000 % (ending + 1);
	add r1, r6, #1
	mov r0, #1000
	bl __wacc_divide_unsigned
	mov r0, r1
	bl __wacc_print_int
	bl __wacc_print_newline
	@ 17: free both;
	mov r0, r5
	bl __wacc_free_pair
	@ 19: if ending == 1 then println 2147483647 + ending else skip fi;
	cmp r6, #1
	bne .L1
	subs r0, r6, #0x80000001
	blvs __wacc_old_overflow
	bl __wacc_print_int
	bl __wacc_print_newline
.L1:
	@ 20: if ending == 2 then println ending / (primes[0] - 2) else skip fi;
	cmp r6, #2
	bne .L2
	ldr r12, [r4]
	subs r1, r12, #2
	blvs __wacc_old_overflow
	cmp r1, #0
	bleq __wacc_old_divide_by_zero
	mov r0, r6
	bl __wacc_divide
	bl __wacc_print_int
	bl __wacc_print_newline
.L2:
	@ 21: if ending == 3 then ending = fst both else skip fi;
	cmp r6, #3
	bne .L3
	mov r0, #0
	cmp r0, #0
	bleq __wacc_old_null_pair
	ldr r6, [r0]
.L3:
	@ 22: if ending == 4 then println primes[ending * 3] else skip fi;
	cmp r6, #4
	bne .L4
	mov r0, #12
	cmp r0, #12
	blls __wacc_old_bad_index.12
	ldr r0, [r4, #48]
	bl __wacc_print_int
	bl __wacc_print_newline
.L4:
	@ 23: if ending == 5 then println chr (ending * 100) else skip fi;
	cmp r6, #5
	bne .L5
	mov r0, #500
	cmp r0, #127
	blhi __wacc_bad_char
	bl __wacc_print_char
	bl __wacc_print_newline
.L5:
	@ 24: while ending == 6 do skip done;
	cmp r6, #6
	beq .L5
	@ 25: free primes;
	mov r0, r4
	bl __wacc_free_array
	@ 26: exit 42
	mov r0, #42
	bl __wacc_exit
	.ltorg
	.size main, . - main

	.type __wacc_old_bad_index.r6, %function
__wacc_old_bad_index.r6:
	mov r0, r6
	b __wacc_old_bad_index
	.size __wacc_old_bad_index.r6, . - __wacc_old_bad_index.r6

	.type __wacc_old_bad_index.12, %function
__wacc_old_bad_index.12:
	ldr r0, =12
	b __wacc_old_bad_index
	.ltorg
	.size __wacc_old_bad_index.12, . - __wacc_old_bad_index.12

	.data
	.p2align 2
	.word 7
.Ldata0:
	.ascii "ending "
	.p2align 2
.Ldata1:
	.word 2
	.word 3
	.word 5
	.word 7
	.word 11
	.word 13
	.word 17
	.word 19
	.word 23
	.word 29
	.word 31
	.word 37
