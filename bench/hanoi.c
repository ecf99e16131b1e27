/* The C twin of hanoi.wacc, with the same run-time checks. */
#include "wacc.h"

static int move(int discs, int from, int to, int spare, ref heights) {
  if (discs == 0) return 0;
  int before = move(sub(discs, 1), from, spare, to, heights);
  AT(int, heights, from) = sub(AT(int, heights, from), 1);
  AT(int, heights, to) = add(AT(int, heights, to), 1);
  int after = move(sub(discs, 1), spare, to, from, heights);
  return add(add(before, 1), after);
}

static int ackermann(int m, int n) {
  int result = add(n, 1);
  if (m > 0) result = ackermann(sub(m, 1), n == 0 ? 1 : ackermann(m, sub(n, 1)));
  return result;
}

int main(void) {
  int discs = read_int(0), n = read_int(0);
  ref heights = ARRAY(int, 3, discs, 0, 0);
  int moves = move(discs, 0, 2, 1, heights);
  printf("%d %d %d\n", moves, AT(int, heights, 2), ackermann(3, n));
}
