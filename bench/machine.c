/* The C twin of machine.wacc, with the same run-time checks. */
#include "wacc.h"

#define STACK(i) AT(int, stack, i)

static int run(ref code, ref stack, ref memory) {
  int counter = 0, top = 0;
  while (AT(int, code, counter) != 0) {
    int op = AT(int, code, counter), operand = AT(int, code, add(counter, 1));
    counter = add(counter, 2);
    if (op == 1) {
      STACK(top) = operand;
      top = add(top, 1);
    } else if (op == 2) {
      STACK(top) = AT(int, memory, operand);
      top = add(top, 1);
    } else if (op == 3) {
      top = sub(top, 1);
      AT(int, memory, operand) = STACK(top);
    } else if (op == 4) {
      top = sub(top, 1);
      STACK(sub(top, 1)) = add(STACK(sub(top, 1)), STACK(top));
    } else if (op == 5) {
      top = sub(top, 1);
      STACK(sub(top, 1)) = sub(STACK(sub(top, 1)), STACK(top));
    } else if (op == 6) {
      STACK(sub(top, 1)) = quot(STACK(sub(top, 1)), 2);
    } else {
      top = sub(top, 1);
      if (STACK(top) != 0) counter = operand;
    }
  }
  return AT(int, memory, 1);
}

int main(void) {
  ref code = ARRAY(int, 24, 2, 1, 6, 0, 2, 0, 4, 0, 3, 1, 2, 0, 1, 1, 5, 0, 3, 0, 2, 0, 7, 0, 0, 0);
  ref stack = ARRAY(int, 8, 0), memory = ARRAY(int, 3, 0);
  AT(int, memory, 0) = read_int(0);
  print_int(run(code, stack, memory));
  putchar('\n');
  return 0;
}
