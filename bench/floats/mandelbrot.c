/* Counts steps to escape the Mandelbrot set: singles in registers, each waiting for the last. */
#include <stdio.h>

enum { SIDE = 1000, LIMIT = 200 };

int main(void) {
    int total = 0;
    for (int row = 0; row < SIDE; row++)
        for (int column = 0; column < SIDE; column++) {
            float real = 3.0f * column / SIDE - 2, imaginary = 3.0f * row / SIDE - 1.5f;
            float x = 0, y = 0;
            for (int step = 0; step < LIMIT && x * x + y * y < 4; step++, total++) {
                float next = x * x - y * y + real;
                y = 2 * x * y + imaginary;
                x = next;
            }
        }
    printf("%d\n", total);
}
