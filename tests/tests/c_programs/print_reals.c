/* Random floating-point conversions of printf, and arguments that are picked by number. */
#include "random.h"

int main(void) {
    for (int round = 0; round < ROUNDS; round++) {
        char format[40] = "%";
        for (int flags = below(3); flags > 0; flags--) strcat(format, PICK("-", "+", " ", "#", "0"));
        strcat(format, PICK("", "", "1", "12", "30"));
        strcat(format, PICK("", "", ".", ".0", ".1", ".2", ".3", ".12", ".17", ".40", ".800"));
        strcat(format, PICK("", "", "l", "L"));
        strcat(format, PICK("f", "F", "e", "E", "g", "g", "G", "a", "A"));
        double number = below(4) ? any_double() : (int)below(20000) / (below(2) ? 16.0 : 1000.0);
        printf("%s of %llx: ", format, (Double){number}.bits);
        printf(" = %d\n", printf(format, number));
    }
    printf("%g %g %g %.0f %.0e %.1a\n", 999999.5, 0.00009999995, 100000.0, 0.5, 9.5, 1.999);
    printf("%2$s %1$d %2$s %4$lld %3$c\n", 1, "two", '3', 4LL << 40);
    printf("%4$*1$.*3$f|%2$-*1$g|%5$d%%\n", 12, 2.5, 3, 3.14159, 5);
    fprintf(stdout, "%2$f %1$d %3$#b\n", 1, 2.0, 5);
}
