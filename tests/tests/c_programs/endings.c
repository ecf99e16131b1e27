/* Ends in the way that its argument names. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define ENDING(name) if (strcmp(argv[1], name) == 0)

static void farewell(void) { puts("farewell"); }

int main(int argc, char **argv) {
    volatile int zero = argc - 2;
    char *block = malloc(8), *other = malloc(8);
    atexit(farewell);
    printf("flushed");
    fflush(0);
    ENDING("exit") exit(-1);
    ENDING("_exit") printf("lost"), _exit(5);
    ENDING("abort") abort();
    ENDING("double free") free(block), free(other), free(block);
    ENDING("inner free") free(block + 4);
    ENDING("divide") return argc / zero;
    ENDING("unsigned remainder") return (unsigned)argc % zero;
    ENDING("null string") puts((char *)zero);
    ENDING("bad stream") fflush((FILE *)7);
    return 3;
}
