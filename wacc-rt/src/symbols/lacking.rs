//! The well-known names of the C library that the runtime does not define, so that the linker can
//! tell a user who calls one that it is no spelling mistake.

/// Each has forms for `float` and `long double` too, which end in `f` and `l`.
const MATHEMATICS: &str = "\
    acos acosh asin asinh atan atan2 atanh cbrt ceil copysign cos cosh erf erfc exp exp10 exp2 \
    expm1 fdim floor fma fmax fmin fmod frexp hypot ilogb ldexp lgamma llrint llround log \
    log10 log1p log2 logb lrint lround modf nan nearbyint nextafter pow remainder remquo rint \
    round scalbn sin sincos sinh tan tanh tgamma trunc";

const OTHERS: &[&str] = &[
    // stdio.h
    "asprintf clearerr dprintf fclose fdopen feof ferror fgetpos fileno fopen fread freopen \
     fseek fsetpos ftell gets pclose popen remove rename rewind tmpfile tmpnam vfprintf \
     vfscanf vprintf vscanf vsnprintf vsprintf vsscanf",
    // stdlib.h
    "aligned_alloc at_quick_exit div drand48 getenv ldiv lldiv lrand48 mblen mbstowcs mbtowc \
     mkstemp posix_memalign putenv qsort_r quick_exit rand_r random reallocarray realpath \
     setenv srand48 srandom system wcstombs wctomb",
    // string.h, strings.h and math.h
    "bcopy bzero fabsl memccpy memmem mempcpy memrchr sqrtl stpncpy strcasecmp strcasestr \
     strchrnul strcoll strerror_r strlcat strlcpy strncasecmp strpbrk strsep strsignal strxfrm",
    // time.h
    "asctime clock_gettime ctime difftime gettimeofday gmtime gmtime_r localtime localtime_r \
     mktime nanosleep strftime timespec_get",
    // setjmp.h, signal.h, locale.h and wchar.h
    "_setjmp longjmp setjmp sigaction signal localeconv setlocale wcscmp wcscpy wcslen wprintf",
    // POSIX
    "access alarm brk chdir close closedir creat dup dup2 execl execlp execv execve execvp \
     fcntl fork fstat getcwd getopt getpid getuid ioctl isatty kill lseek mkdir mmap mprotect \
     munmap open opendir pause pipe poll pthread_create pthread_join pthread_mutex_lock \
     pthread_mutex_unlock readdir sbrk select sleep socket stat syscall tcgetattr tcsetattr \
     unlink usleep wait waitpid",
    // What gcc's options and glibc's headers call
    "__aeabi_read_tp __fprintf_chk __libc_start_main __memcpy_chk __muldc3 __divdc3 __powidf2 \
     __powisf2 __printf_chk __snprintf_chk __sprintf_chk __stack_chk_fail __stack_chk_guard \
     __strcpy_chk",
];

/// Whether `name` is a part of the C library that the runtime lacks.
pub fn is_lacking(name: &str) -> bool {
    let prefixes = ["__isoc99_", "__isoc23_"];
    let plain = prefixes.iter().find_map(|prefix| name.strip_prefix(prefix));
    let name = plain.unwrap_or(name);
    let is_form_of = |function| matches!(name.strip_prefix(function), Some("" | "f" | "l"));
    let mut others = OTHERS.iter().flat_map(|names| names.split(' '));
    MATHEMATICS.split(' ').any(is_form_of) || others.any(|other| other == name)
}
