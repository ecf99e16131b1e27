/* Seeded numbers for the tests that make their own cases. The generator calls no helper. */
#include <stdio.h>
#include <string.h>

typedef unsigned long long u64;
typedef union { double number; u64 bits; } Double;
typedef union { float number; unsigned bits; } Single;

static u64 next(void) {
    static u64 state = 88172645463325252;
    state ^= state << 13, state ^= state >> 7, state ^= state << 17;
    return state;
}

static unsigned below(unsigned limit) { return (next() >> 32) * limit >> 32; }

#define PICK(...) ({ const char *all[] = {__VA_ARGS__}; all[below(sizeof all / sizeof *all)]; })

/* The bits of a float. Often its exponent is extreme or small, or its fraction is short. */
static u64 float_bits(int fraction_bits, int exponent_bits) {
    unsigned top = (1 << exponent_bits) - 1, edges[] = {0, 1, top - 1, top};
    u64 exponent = below(2) ? top / 2 - 16 + below(46) : below(2) ? edges[below(4)] : below(top);
    u64 fraction = below(5) ? next() << below(2) * below(fraction_bits) : below(3) ? 0 : -1;
    fraction &= (1ULL << fraction_bits) - 1;
    return ((u64)below(2) << exponent_bits | exponent) << fraction_bits | fraction;
}

static double any_double(void) { return (Double){.bits = float_bits(52, 11)}.number; }
static float any_single(void) { return (Single){.bits = float_bits(23, 8)}.number; }
static long long any_integer(void) { return (long long)next() >> below(64); }
