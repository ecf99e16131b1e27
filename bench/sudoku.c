/* The C twin of sudoku.wacc, with the same run-time checks. */
#include "wacc.h"

#define BOARD(i) AT(int, board, i)

static ref puzzle(void) {
  return ARRAY(int, 81,
      8, 0, 0, 0, 0, 0, 0, 0, 0,
      0, 0, 3, 6, 0, 0, 0, 0, 0,
      0, 7, 0, 0, 9, 0, 2, 0, 0,
      0, 5, 0, 0, 0, 7, 0, 0, 0,
      0, 0, 0, 0, 4, 5, 7, 0, 0,
      0, 0, 0, 1, 0, 0, 0, 3, 0,
      0, 0, 1, 0, 0, 0, 0, 6, 8,
      0, 0, 8, 5, 0, 0, 0, 1, 0,
      0, 9, 0, 0, 0, 0, 4, 0, 0);
}

static int fits(ref board, int row, int column, int digit) {
  for (int i = 0; i < 9; i = add(i, 1))
    if (BOARD(add(mul(row, 9), i)) == digit || BOARD(add(mul(i, 9), column)) == digit) return 0;
  int top = sub(row, rem(row, 3)), left = sub(column, rem(column, 3));
  for (int i = 0; i < 9; i = add(i, 1))
    if (BOARD(add(add(mul(add(top, quot(i, 3)), 9), left), rem(i, 3))) == digit) return 0;
  return 1;
}

static int solve(ref board, int square) {
  if (square == 81) return 1;
  if (BOARD(square) != 0) return solve(board, add(square, 1));
  for (int digit = 1; digit <= 9; digit = add(digit, 1))
    if (fits(board, quot(square, 9), rem(square, 9), digit)) {
      BOARD(square) = digit;
      if (solve(board, add(square, 1))) return 1;
      BOARD(square) = 0;
    }
  return 0;
}

int main(void) {
  int total = 0;
  for (int rounds = read_int(0); rounds > 0; rounds = sub(rounds, 1)) {
    ref board = puzzle();
    if (solve(board, 0)) total = add(mul(total, 3), BOARD(rem(rounds, 81)));
    free(board);
  }
  printf("%d\n", total);
}
