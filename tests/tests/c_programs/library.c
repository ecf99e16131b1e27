/* Prints what the library's functions return, in the corners too. */
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define SHOW(value) printf(" <- %s = %d\n", #value, (int)(value))
#define SIGN(value) SHOW(((value) > 0) - ((value) < 0))

static void streams(void) {
    char line[8];
    SHOW(puts("text"));
    SHOW(fputs("text", stdout));
    SHOW(putchar(0x1e9));
    SHOW(putc('a', stdout));
    SHOW(fputc('a', stdin));
    SHOW(fwrite("ab\0def", 2, 3, stdout));
    SHOW(fwrite("ab", 0, 3, stdout));
    SHOW(fprintf(stderr, "%d", 123));
    SHOW(fflush(stdout) | fflush(stdin) | fflush(0));
    SHOW(printf("%.2ls%y", L"wide"));
    SHOW(printf("cut %"));
    SHOW(snprintf(0, 0, "%5d", 1));
    SHOW(sprintf(line, "%s-%c", "ab", 'c') + puts(line));
    SHOW(ungetc('>', stdin));
    while (fgets(line, sizeof line, stdin)) SHOW(fputs(line, stdout));
    SHOW(getchar());
    SHOW(scanf(" %c", line));
}

static void heap(void) {
    for (int size = 0; size < 100; size++) {
        char *first = malloc(size), *second = malloc(size);
        SHOW(((int *)second)[-1]);
        memset(first, 1, ((int *)first)[-1] - 5);
        free(second);
        free(first);
        SHOW(malloc(size) == first && malloc(size) == second);
    }
    char *block = strdup("kept");
    SHOW(puts(block = realloc(block, 5000)));
    memset(block, 1, 5000);
    free(block);
    SHOW(((char *)calloc(50, 100))[4999]);
    SHOW(realloc(malloc(1), 0));
    SHOW(malloc(-8));
    SHOW(calloc(1 << 16, 1 << 16));
    free(0);
}

static void strings(void) {
    const char *texts[] = {"", "a", "abcab", "abd", "ca", "\xff", " -12x", "+99999999999"};
    for (int pair = 0; pair < 64; pair++) {
        const char *left = texts[pair / 8], *right = texts[pair % 8];
        char buffer[40];
        SIGN(strcmp(left, right));
        SIGN(strncmp(left, right, 2));
        SIGN(memcmp(left, right, 1));
        SHOW(atoi(left) + strnlen(right, 3));
        SHOW(strspn(left, right) * 100 + strcspn(left, right));
        printf("%s %s %s ", strchr(left, *right), strrchr(left, *right), strstr(left, right));
        printf("%s ", memchr(left, *right, strlen(left)));
        memset(buffer, '.', sizeof buffer);
        strncat(strcat(strcpy(buffer, left), right), left, 2);
        strncpy(buffer + 30, right, 4);
        memmove(buffer + pair / 8, buffer + pair % 8, 13);
        fwrite(buffer, 1, sizeof buffer, stdout);
    }
}

static void numbers(void) {
    const unsigned seeds[] = {0, 42, INT_MAX, 1u << 31, UINT_MAX};
    SHOW(rand());
    for (int index = 0; index < 5; index++) {
        srand(seeds[index]);
        for (int round = 0; round < 40; round++) {
            int dividend = rand() * 2, divisor = rand() * 2 >> round % 32 | 1;
            printf("%d %d %d ", abs(dividend), dividend / divisor, dividend % divisor);
            printf("%u %u\n", (unsigned)dividend / divisor, (unsigned)dividend % divisor);
        }
    }
}

int main(void) {
    heap();
    streams();
    strings();
    numbers();
    return 7;
}
