/* Prints what the calls on signal masks, paths and fixed mappings do. It ends with SIGUSR1. */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

#define SHOW(call) printf("%s: %d\n", #call, (long)(call) == -1 ? errno : 0)

static void change_mask(int how, unsigned long long set) {
    unsigned long long old = -1;
    SHOW(syscall(SYS_rt_sigprocmask, how, &set, &old, 8));
    printf("was %llx\n", old);
}

static int compare(const void *left, const void *right) { return *(int *)left - *(int *)right; }

int main(void) {
    static int numbers[4000];
    struct stat64 status;
    setbuf(stdout, NULL);
    qsort(numbers, 4000, sizeof(int), compare);

    SHOW(syscall(SYS_fstatat64, 1, "", &status, AT_EMPTY_PATH));
    SHOW(syscall(SYS_fstatat64, 1, "", &status, 0));
    SHOW(syscall(SYS_fstatat64, 1, 8, &status, 0));

    int flags = MAP_PRIVATE | MAP_ANONYMOUS;
    char *pages = mmap(NULL, 8192, PROT_READ | PROT_WRITE, flags, -1, 0);
    pages[0] = 7;
    munmap(pages + 4096, 4096);
    flags |= MAP_FIXED_NOREPLACE;
    /* Some versions of QEMU map elsewhere instead of failing. */
    printf("replaced %d\n", mmap(pages, 8192, PROT_READ, flags, -1, 0) == pages);
    printf("placed %d\n", mmap(pages + 4096, 4096, PROT_READ, flags, -1, 0) == pages + 4096);
    printf("kept %d\n", pages[0]);

    unsigned long long user = 1 << (SIGUSR1 - 1);
    syscall(SYS_rt_sigprocmask, SIG_SETMASK, &(long long){0}, NULL, 8);
    change_mask(SIG_BLOCK, user | 1ULL << 40);
    change_mask(SIG_BLOCK, 1);
    change_mask(7, 1);
    change_mask(SIG_SETMASK, user);
    SHOW(syscall(SYS_rt_sigprocmask, SIG_BLOCK, NULL, NULL, 4));
    SHOW(syscall(SYS_rt_sigprocmask, SIG_BLOCK, NULL, 8, 8));
    unsigned old = 0;
    SHOW(syscall(SYS_sigprocmask, SIG_BLOCK, NULL, &old));
    printf("was %x\n", old);
    SHOW(raise(SIGUSR1));
    change_mask(SIG_UNBLOCK, user);
}
