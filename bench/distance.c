/* The C twin of distance.wacc, with the same run-time checks. */
#include "wacc.h"

static int least(int a, int b) { return a < b ? a : b; }

static int scramble(ref word, int seed) {
  for (int i = 0; i < LEN(word); i = add(i, 1)) {
    seed = rem(add(mul(seed, 421), 17117), 81000);
    AT(char, word, i) = chr(add('a', rem(quot(seed, 7), 4)));
  }
  return seed;
}

static int distance(ref from, ref to, ref costs) {
  for (int j = 0; j <= LEN(to); j = add(j, 1)) AT(int, costs, j) = j;
  for (int i = 0; i < LEN(from); i = add(i, 1)) {
    int diagonal = AT(int, costs, 0);
    AT(int, costs, 0) = add(i, 1);
    for (int j = 0; j < LEN(to); j = add(j, 1)) {
      int best = least(AT(int, costs, j), AT(int, costs, add(j, 1)));
      best = AT(char, from, i) == AT(char, to, j) ? diagonal : add(least(best, diagonal), 1);
      diagonal = AT(int, costs, add(j, 1));
      AT(int, costs, add(j, 1)) = best;
    }
  }
  return AT(int, costs, LEN(to));
}

int main(void) {
  ref longer = ARRAY(char, 60, 0), shorter = ARRAY(char, 45, 0), costs = ARRAY(int, 61, 0);
  int seed = 1, total = 0;
  for (int rounds = read_int(0); rounds > 0; rounds = sub(rounds, 1)) {
    seed = scramble(shorter, scramble(longer, seed));
    total = add(total, rem(rounds, 2) == 0 ? distance(longer, shorter, costs) : distance(shorter, longer, costs));
  }
  print_int(total);
  putchar('\n');
  return 0;
}
