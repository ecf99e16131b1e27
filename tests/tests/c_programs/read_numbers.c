/* The strto functions and scanf, on good numbers, on ties and on scraps. */
#include <errno.h>
#include <stdlib.h>
#include "random.h"

static char text[2000], *end;

static void show(u64 value) {
    printf(" %llx,%d,%d", value, end ? end - text : -1, errno);
    errno = 0, end = NULL;
}

static void invent(void) {
    int kind = below(6);
    *text = 0;
    if (kind == 0) {
        sprintf(text, PICK("%.*e", "%.*g", "%.*a"), below(20), any_double());
    } else if (kind == 1) {
        /* Half-way between two singles, or just above. */
        Single low = {any_single()}, high = {.bits = low.bits + 1};
        sprintf(text, "%.160f", ((double)low.number + high.number) / 2);
        strcat(text, PICK("", "1"));
    } else if (kind == 2) {
        sprintf(text, PICK("%lld", "%llu", "%#llx", "%#llo"), any_integer());
    } else {
        for (int pieces = 1 + below(4); pieces > 0; pieces--)
            strcat(text, PICK(" ", "-", "+", ".", ".", "0", "0x", "0X", "1", "75", "e", "E-", "e+3", "p",
                              "p-1074", "e-320", "e400", "f", "z", "inf", "INITY", "in", "nan", "(12)",
                              "(a_)", "(", "2147483648", "4294967296", "9223372036854775808",
                              "18446744073709551616", "e99999999999", "9007199254740993"));
    }
}

int main(void) {
    for (int round = 0; round < ROUNDS; round++) {
        int bases[] = {0, 0, 10, 16, 8, 2, 36, 1, 37, -1}, base = bases[below(10)];
        invent();
        printf("[%s] in %d:", text, base);
        errno = 0;
        show(strtol(text, &end, base));
        show(strtoul(text, &end, base));
        show(strtoll(text, &end, base));
        show(strtoull(text, &end, base));
        show(atoi(text));
        show(atoll(text));
        show((Double){strtod(text, &end)}.bits);
        show((Double){strtold(text, &end)}.bits);
        show((Single){strtof(text, &end)}.bits);
        show((Double){atof(text)}.bits);

        const char *format = PICK("%f%n", "%lf%n", "%Lg%n", "%4le%n", "%2f%n", "%a%n", "%1$lf%2$n");
        u64 value = 0;
        int length = -1, count = sscanf(text, format, &value, &length);
        printf(" %s: %d %llx %d\n", format, count, value, length);
    }
    double first, second;
    int count = scanf("%lf,%lf", &first, &second);
    printf("%d %a %a %c\n", count, first, second, getchar());
}
