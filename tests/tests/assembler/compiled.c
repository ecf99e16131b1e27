/* Work for each family of later instructions. It needs no library but the compiler's helpers. */

struct fields { unsigned low : 5; int middle : 11; unsigned high : 9; } fields = {3, -70, 300};
volatile int divisor = 7;
volatile double start = 2.0;
float samples[4] = {1.5f, -2.25f, 1e3f, 0.1f};

__attribute__((noinline)) double root(double square) {
    double guess = square;
    for (int round = 0; round < 20; round++) guess = (guess + square / guess) * 0.5;
    return guess;
}

int main(void) {
    double sum = 0;
    for (int index = 0; index < 4; index++) sum += samples[index] * (float)root(start + index);
    fields.middle = (int)sum / divisor;
    return sum > 2000 ? 1 : (fields.middle + fields.high) % (divisor + 0x1234) - 500;
}
