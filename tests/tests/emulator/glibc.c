/* Uses what a static C program needs of the kernel. Its argument chooses how it ends. */
#include <assert.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/auxv.h>
#include <unistd.h>

static __thread int per_thread = 7;
static volatile int zero;

static void use_heap(void) {
    unsigned char *block = NULL;
    unsigned sum = 0;
    for (size_t size = 1000, old = 0; size < 40 << 20; old = size, size *= 3) {
        block = realloc(block, size);
        for (size_t index = 0; index < old; index += 997) sum += block[index];
        for (size_t index = 0; index < size; index += 997) block[index] = index + size;
    }
    block = realloc(block, 200000);
    printf("heap %u %d\n", sum, block[997]);
    free(block);
    block = calloc(1, 30 << 20);
    printf("zeroed %d\n", block[997]);
}

/* Calls a helper, and prints whether it gave zero and whether it set the carry. */
static void exchange(unsigned helper, unsigned old, unsigned new, void *target) {
    register unsigned result asm("r0") = old, second asm("r1") = new;
    register void *third asm("r2") = target;
    unsigned status;
    asm volatile("blx %4; mrs %3, cpsr"
                 : "+r"(result), "+r"(second), "+r"(third), "=r"(status)
                 : "r"(helper)
                 : "r3", "ip", "lr", "cc", "memory");
    printf("exchange %d %u\n", result == 0, status >> 29 & 1);
}

static void use_helpers(void) {
    int word = 1;
    long long wide = 1LL << 40, old = wide, new = -5;
    for (int attempt = 0; attempt < 2; attempt++) {
        exchange(0xffff0fc0, 1, 2 + attempt, &word);
        exchange(0xffff0f60, (unsigned)&old, (unsigned)&new, &wide);
        printf("%d %lld\n", word, wide);
        new++;
    }
    ((void (*)(void))0xffff0fa0)();
    void *thread = ((void *(*)(void))0xffff0fe0)();
    printf("thread %d %d\n", thread == __builtin_thread_pointer(), ++per_thread);
    printf("version %d\n", *(int *)0xffff0ffc);
}

static int reach_out(void) {
    assert(open(".", O_RDONLY) == -1 && errno == ENOSYS);
    assert(write(3, "x", 1) == -1 && errno == EBADF);
    assert(read(3, &errno, 1) == -1 && errno == EBADF);
    assert(dup(1) == -1 && errno == ENOSYS);
    assert(getenv("PATH") == NULL);
    return 42;
}

int main(int count, char **arguments) {
    const char *ending = arguments[count - 1];
    long long sum = 0;
    for (int number; scanf("%d", &number) == 1;) sum += number;
    printf("sum %lld, page %lu, terminal %d\n", sum, getauxval(AT_PAGESZ), isatty(1));
    use_heap();
    use_helpers();
    fflush(stdout);
    printf("still in the buffer");
    if (!strcmp(ending, "abort")) abort();
    if (!strcmp(ending, "divide")) return count / zero;
    if (!strcmp(ending, "null")) return *(int *)zero;
    if (!strcmp(ending, "terminate")) raise(SIGTERM);
    if (!strcmp(ending, "write-code")) *(volatile char *)main = 0;
    if (!strcmp(ending, "reach-out")) return reach_out();
    if (!strcmp(ending, "double-free")) {
        void *volatile block = malloc(8);
        free(block);
        free(block);
    }
    return 3;
}
