/* The C twin of ledger.wacc, with the same run-time checks. */
#include "wacc.h"

STRING(paid, 7, ": paid ");
STRING(received, 11, ": received ");
STRING(leaving, 10, ", leaving ");

int main(void) {
  int line = 0, balance = 0, amount;
  while ((amount = read_int(INT_MAX)) != INT_MAX) {
    line = add(line, 1);
    balance = add(balance, amount);
    print_int(line);
    print_string(amount < 0 ? (ref)&paid : (ref)&received);
    print_int(amount);
    print_string(&leaving);
    print_int(balance);
    print_char('\t');
    print_bool(balance < 0);
    putchar('\n');
  }
  return 0;
}
