/* The C twin of calendar.wacc, with the same run-time checks. */
#include "wacc.h"

static int is_leap(int year) { return (rem(year, 4) == 0 && rem(year, 100) != 0) || rem(year, 400) == 0; }

static int days_in(int month, int year) {
  if (month == 2) return is_leap(year) ? 29 : 28;
  return month == 4 || month == 6 || month == 9 || month == 11 ? 30 : 31;
}

static int is_weekend(int weekday) { return weekday == 0 || weekday == 6; }

int main(void) {
  int last = read_int(0), year = 1900, month = 1, day = 1, weekday = 1, unlucky = 0, working = 0;
  while (year <= last) {
    if (day == 13 && weekday == 5) unlucky = add(unlucky, 1);
    if (!is_weekend(weekday) && !(month == 12 && day >= 25 && day <= 26)) working = add(working, 1);
    weekday = rem(add(weekday, 1), 7);
    if (day < days_in(month, year)) {
      day = add(day, 1);
    } else {
      day = 1;
      if (month < 12) {
        month = add(month, 1);
      } else {
        month = 1;
        year = add(year, 1);
      }
    }
  }
  printf("%d %d\n", unlucky, working);
}
