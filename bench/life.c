/* The C twin of life.wacc, with the same run-time checks. */
#include "wacc.h"

#define CELL(board, y, x) AT(int, AT(ref, board, y), x)

static ref row(void) { return ARRAY(int, 20, 0); }

static ref grid(void) {
  ref rows = ARRAY(ref, 16, row());
  for (int i = 1; i < LEN(rows); i = add(i, 1)) AT(ref, rows, i) = row();
  return rows;
}

static int cell_at(ref board, int y, int x) {
  if (y < 0 || y >= LEN(board) || x < 0 || x >= LEN(AT(ref, board, y))) return 0;
  return CELL(board, y, x);
}

static int neighbours(ref board, int y, int x) {
  int count = 0;
  for (int dy = -1; dy <= 1; dy = add(dy, 1))
    for (int dx = -1; dx <= 1; dx = add(dx, 1))
      if (dx != 0 || dy != 0) count = add(count, cell_at(board, add(y, dy), add(x, dx)));
  return count;
}

static int step(ref now, ref next) {
  int population = 0;
  for (int y = 0; y < LEN(now); y = add(y, 1))
    for (int x = 0; x < LEN(AT(ref, now, y)); x = add(x, 1)) {
      int n = neighbours(now, y, x);
      if (n == 3 || (n == 2 && CELL(now, y, x) == 1)) {
        CELL(next, y, x) = 1;
        population = add(population, 1);
      } else {
        CELL(next, y, x) = 0;
      }
    }
  return population;
}

int main(void) {
  int generations = read_int(0), seed = 7, total = 0;
  ref now = grid(), next = grid();
  for (; generations > 0; generations = sub(generations, 1)) {
    seed = rem(add(mul(seed, 421), 17), 65521);
    CELL(now, rem(seed, 16), rem(seed, 20)) = 1;
    CELL(now, rem(seed, 16), rem(seed, 19)) = 1;
    CELL(now, rem(seed, 15), rem(seed, 20)) = 1;
    total = add(total, step(now, next));
    ref old = now;
    now = next;
    next = old;
  }
  printf("%d\n", total);
}
