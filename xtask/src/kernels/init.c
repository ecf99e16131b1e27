/* The first process of a test boot. It runs /0, /1 and so on, each with N.in as its input, and
   prints a line for each: `result`, the exit code as a shell gives it, and the output in hex.
   gcc builds it with glibc, so that the judge shares no code with what it judges. */
#include <fcntl.h>
#include <stdio.h>
#include <sys/klog.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

enum { CONSOLE_OFF = 6, SECONDS = 60, CANNOT_START = 127 };

static void become(const char *program, int output) {
    char input[32];
    snprintf(input, sizeof input, "%s.in", program);
    dup2(open(input, O_RDONLY), STDIN_FILENO);
    dup2(output, STDOUT_FILENO);
    dup2(open("/errors", O_WRONLY | O_CREAT | O_TRUNC, 0600), STDERR_FILENO);
    /* With no limit, the kernel may kill a greedy program instead of refusing it memory. */
    setrlimit(RLIMIT_DATA, &(struct rlimit){MAX_MEMORY, MAX_MEMORY});
    alarm(SECONDS);
    execl(program, "test", (char *)NULL);
    _exit(CANNOT_START);
}

static void run(const char *program) {
    int output = open("/output", O_RDWR | O_CREAT | O_TRUNC, 0600), status;
    if (fork() == 0) become(program, output);
    wait(&status);
    printf("result %d ", WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status));
    lseek(output, 0, SEEK_SET);
    for (unsigned char byte; read(output, &byte, 1) == 1;) printf("%02x", byte);
    printf("\n");
    close(output);
}

int main(void) {
    /* The kernel's own messages would land in the middle of a line. */
    klogctl(CONSOLE_OFF, NULL, 0);
    printf("\n");
    for (int number = 0;; number++) {
        char program[16];
        snprintf(program, sizeof program, "/%d", number);
        if (access(program, X_OK) != 0) break;
        run(program);
    }
    printf("finished\n");
    fflush(stdout);
    /* QEMU's Pi cannot power off, so the host ends every boot. */
    for (;;) pause();
}
