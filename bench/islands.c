/* The C twin of islands.wacc, with the same run-time checks. */
#include "wacc.h"

#define SQUARE(y, x) AT(unsigned char, AT(ref, map, y), x)

static ref row(void) { return ARRAY(unsigned char, 24, '.'); }

static int sink(ref map, int y, int x) {
  if (y < 0 || x < 0 || y >= LEN(map) || x >= LEN(AT(ref, map, 0))) return 0;
  if (SQUARE(y, x) != 'X') return 0;
  SQUARE(y, x) = '.';
  int up = sink(map, sub(y, 1), x);
  int down = sink(map, add(y, 1), x);
  int left = sink(map, y, sub(x, 1));
  int right = sink(map, y, add(x, 1));
  return add(add(add(add(1, up), down), left), right);
}

static int max(int a, int b) { return a > b ? a : b; }

int main(void) {
  int rounds = read_int(0), seed = 1, islands = 0, largest = 0;
  ref map = ARRAY(ref, 24, row());
  for (int y = 1; y < LEN(map); y = add(y, 1)) AT(ref, map, y) = row();
  for (; rounds > 0; rounds = sub(rounds, 1)) {
    for (int y = 0; y < LEN(map); y = add(y, 1))
      for (int x = 0; x < LEN(AT(ref, map, y)); x = add(x, 1)) {
        seed = rem(add(mul(seed, 75), 74), 65537);
        if (rem(seed, 10) < 6) SQUARE(y, x) = 'X';
        else SQUARE(y, x) = '.';
      }
    for (int y = 0; y < LEN(map); y = add(y, 1))
      for (int x = 0; x < LEN(AT(ref, map, y)); x = add(x, 1)) {
        int size = sink(map, y, x);
        if (size > 0) {
          islands = add(islands, 1);
          largest = max(largest, size);
        }
      }
  }
  printf("%d %d\n", islands, largest);
}
