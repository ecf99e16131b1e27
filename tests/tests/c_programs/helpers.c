/* What gcc calls for arithmetic that the processor lacks, and the square root. */
#include <errno.h>
#include <math.h>
#include "random.h"

u64 __aeabi_lmul(u64, u64), __aeabi_llsl(u64, int), __aeabi_llsr(u64, int), __aeabi_lasr(u64, int);
int __aeabi_lcmp(u64, u64), __aeabi_ulcmp(u64, u64), __clzsi2(int), __clzdi2(u64), __ctzsi2(int);
u64 __divdi3(u64, u64), __moddi3(u64, u64), __udivdi3(u64, u64), __umoddi3(u64, u64), __bswapdi2(u64);
int __divsi3(int, int), __modsi3(int, int), __udivsi3(int, int), __umodsi3(int, int), __clrsbsi2(int);
int __clrsbdi2(u64), __ffssi2(int), __bswapsi2(int);
double __aeabi_drsub(double, double), __aeabi_dneg(double);
float __aeabi_frsub(float, float), __aeabi_fneg(float);

static void show(u64 value) { printf(" %llx", value); }
static int sign(int value) { return (value > 0) - (value < 0); }

/* A NaN's payload is not compared. */
static void show_double(double x) { x != x ? printf(" %f", x) : printf(" %llx", (Double){x}.bits); }
static void show_single(float x) { x != x ? printf(" %f", x) : printf(" %x", (Single){x}.bits); }

/* Shows Z and C, and gives whether r0 to r3 were kept. */
#define SHOW_FLAGS(helper, low, high) ({ \
    register u64 first asm("r0") = low, second asm("r2") = high; \
    unsigned flags; \
    asm volatile("bl " #helper "\nmrs %0, cpsr" : "=r"(flags), "+r"(first), "+r"(second) : : "ip", "lr", "cc"); \
    int is_kept = first == (low) && second == (high); \
    show(flags >> 29 & 3), is_kept; })

#define SHOW_ARITHMETIC(show_real, x, y, n) \
    show_real(x + y), show_real(x - y), show_real(x * y), show_real(x / y); \
    show_real(n), show_real((u64)n), show_real((int)n), show_real((unsigned)n); \
    printf(" %d%d%d%d%d%d", x == y, x < y, x <= y, x > y, x >= y, isunordered(x, y)); \
    show((int)x), show((unsigned)x); \
    if (x > -9e18 && x < 9e18) show((long long)x); \
    if (x >= 0 && x < 18e18) show((u64)x)

static void doubles(double x, double y, long long n) {
    u64 left = (Double){x}.bits, right = (Double){y}.bits;
    /* libgcc may round a difference wrongly when the exponents are 33 apart. */
    if (__builtin_abs((int)(left >> 52 & 0x7ff) - (int)(right >> 52 & 0x7ff)) == 33) return;
    printf("double %llx %llx %llx:", left, right, n);
    SHOW_ARITHMETIC(show_double, x, y, n);
    show_double(__aeabi_drsub(x, y)), show_double(__aeabi_dneg(x)), show_double(fabs(x));
    errno = 0, show_double(sqrt(x)), show(errno);
    show_single(x);
    show(SHOW_FLAGS(__aeabi_cdcmpeq, left, right));
    show(SHOW_FLAGS(__aeabi_cdcmple, left, right));
    puts("");
}

static void singles(float x, float y, long long n) {
    u64 both = (u64)(Single){y}.bits << 32 | (Single){x}.bits;
    /* libgcc gives infinity / NaN one sign in single precision and another in double. */
    if (fabsf(x) == INFINITY && y != y) return;
    printf("single %llx %llx:", both, n);
    SHOW_ARITHMETIC(show_single, x, y, n);
    show_single(__aeabi_frsub(x, y)), show_single(__aeabi_fneg(x)), show_single(fabsf(x));
    errno = 0, show_single(sqrtf(x)), show(errno);
    show_double(x);
    show(SHOW_FLAGS(__aeabi_cfcmpeq, both, n));
    show(SHOW_FLAGS(__aeabi_cfcmple, both, n));
    puts("");
}

static void integers(long long x, long long y, int count) {
    printf("integer %llx %llx %d:", x, y, count);
    if (y) {
        show(x / y), show(x % y), show((u64)x / y), show((u64)x % y);
        show(__divdi3(x, y)), show(__moddi3(x, y)), show(__udivdi3(x, y)), show(__umoddi3(x, y));
    }
    if ((int)y) {
        show(__divsi3(x, y)), show(__modsi3(x, y)), show(__udivsi3(x, y)), show(__umodsi3(x, y));
        show(__clzsi2(y)), show(__clzdi2(y)), show(__ctzsi2(y)), show(__builtin_ctzll(y));
    }
    show(__aeabi_lmul(x, y)), show(sign(__aeabi_lcmp(x, y))), show(sign(__aeabi_ulcmp(x, y)));
    show(__aeabi_llsl(x, count)), show(__aeabi_llsr(x, count)), show(__aeabi_lasr(x, count));
    show(__builtin_popcount(x)), show(__builtin_popcountll(x)), show(__builtin_ffsll(x));
    show(__builtin_parity(x)), show(__builtin_parityll(x)), show(__ffssi2(x));
    show(__clrsbsi2(x)), show(__clrsbdi2(x)), show(__bswapsi2(x)), show(__bswapdi2(x));
    puts("");
}

int main(void) {
    for (int round = 0; round < ROUNDS; round++) {
        double x = any_double();
        float y = any_single();
        doubles(x, below(8) ? any_double() : x, any_integer());
        singles(y, below(8) ? any_single() : y, any_integer());
        integers(any_integer(), any_integer(), below(64));
    }
    /* libgcc's reversed comparisons swap their registers, though the ABI says that they keep them. */
    for (u64 x = 1; x <= 3; x++) {
        SHOW_FLAGS(__aeabi_cdrcmple, x, 2);
        SHOW_FLAGS(__aeabi_cfrcmple, 2ULL << 32 | x, 0);
    }
}
