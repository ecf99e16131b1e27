//! The contracts of the C library's functions.

use super::Role::{Comparison, Division, Exit, Heap, Ordinary};
use super::{Contract, HARD_FLOAT_PREFIX, Service};

/// `None` if the library has no such function.
pub(super) fn contract(name: &str) -> Option<Contract> {
    // A function's other forms need no more core registers than it does.
    let prefixes = [HARD_FLOAT_PREFIX, "__isoc99_", "__isoc23_"];
    let plain = prefixes.iter().find_map(|prefix| name.strip_prefix(prefix));
    let (arguments, results, role) = match plain.unwrap_or(name) {
        // The heap, and the ways out.
        "malloc" => (1, 1, Heap(Service::Malloc)),
        "calloc" => (2, 1, Heap(Service::Calloc)),
        "realloc" => (2, 1, Heap(Service::Realloc)),
        "strdup" => (1, 1, Heap(Service::Strdup)),
        "strndup" => (2, 1, Heap(Service::Strndup)),
        "free" => (1, 1, Heap(Service::Free)),
        "abort" => (0, 1, Exit),
        "exit" | "_exit" | "_Exit" => (1, 1, Exit),
        "__assert_fail" => (4, 1, Exit),
        // The other functions of C. A variadic one may use every register.
        "getchar"
        | "rand"
        | "clock"
        | "__errno_location"
        | "__ctype_b_loc"
        | "__ctype_toupper_loc"
        | "__ctype_tolower_loc" => (0, 1, Ordinary),
        "puts" | "putchar" | "fflush" | "getc" | "fgetc" | "strlen" | "atoi" | "atol" | "abs"
        | "labs" | "srand" | "atexit" | "raise" | "perror" | "strerror" | "time" | "sqrtf"
        | "fabsf" | "isalnum" | "isalpha" | "isascii" | "isblank" | "iscntrl" | "isdigit"
        | "isgraph" | "islower" | "isprint" | "ispunct" | "isspace" | "isupper" | "isxdigit"
        | "toascii" | "tolower" | "toupper" | "ffs" => (1, 1, Ordinary),
        "atof" | "atoll" | "__time64" => (1, 2, Ordinary),
        "fputs" | "fputc" | "putc" | "ungetc" | "setbuf" | "strcmp" | "strcpy" | "stpcpy"
        | "strcat" | "strnlen" | "strchr" | "strrchr" | "strstr" | "strspn" | "strcspn"
        | "strtok" | "strtof" | "__clear_cache" => (2, 1, Ordinary),
        "strtod" | "strtold" | "llabs" | "sqrt" | "fabs" => (2, 2, Ordinary),
        "fgets" | "getline" | "read" | "write" | "memcpy" | "memmove" | "memset" | "memcmp"
        | "bcmp" | "memchr" | "strncmp" | "strncpy" | "strncat" | "strtok_r" | "__strtok_r"
        | "strtol" | "strtoul" => (3, 1, Ordinary),
        "strtoll" | "strtoull" | "strtoimax" | "strtoumax" => (3, 2, Ordinary),
        "printf" | "fprintf" | "sprintf" | "snprintf" | "scanf" | "fscanf" | "sscanf"
        | "fwrite" | "setvbuf" | "getdelim" | "__getdelim" | "qsort" | "bsearch" => {
            (4, 1, Ordinary)
        }
        // The helpers of the ARM run-time ABI.
        "__aeabi_idiv0" => (0, 1, Ordinary),
        "__aeabi_ldiv0" => (0, 2, Ordinary),
        "__aeabi_fneg" | "__aeabi_f2iz" | "__aeabi_f2uiz" | "__aeabi_i2f" | "__aeabi_ui2f" => {
            (1, 1, Ordinary)
        }
        "__aeabi_f2d" | "__aeabi_f2lz" | "__aeabi_f2ulz" | "__aeabi_i2d" | "__aeabi_ui2d" => {
            (1, 2, Ordinary)
        }
        "__aeabi_idiv" | "__aeabi_uidiv" | "__aeabi_memclr" | "__aeabi_memclr4"
        | "__aeabi_memclr8" | "__aeabi_fadd" | "__aeabi_fsub" | "__aeabi_frsub"
        | "__aeabi_fmul" | "__aeabi_fdiv" | "__aeabi_fcmpeq" | "__aeabi_fcmplt"
        | "__aeabi_fcmple" | "__aeabi_fcmpge" | "__aeabi_fcmpgt" | "__aeabi_fcmpun"
        | "__aeabi_d2f" | "__aeabi_d2iz" | "__aeabi_d2uiz" | "__aeabi_l2f" | "__aeabi_ul2f" => {
            (2, 1, Ordinary)
        }
        "__aeabi_dneg" | "__aeabi_d2lz" | "__aeabi_d2ulz" | "__aeabi_l2d" | "__aeabi_ul2d" => {
            (2, 2, Ordinary)
        }
        "__aeabi_memcpy" | "__aeabi_memcpy4" | "__aeabi_memcpy8" | "__aeabi_memmove"
        | "__aeabi_memmove4" | "__aeabi_memmove8" | "__aeabi_memset" | "__aeabi_memset4"
        | "__aeabi_memset8" => (3, 1, Ordinary),
        "__aeabi_llsl" | "__aeabi_llsr" | "__aeabi_lasr" => (3, 2, Ordinary),
        "__aeabi_lcmp" | "__aeabi_ulcmp" | "__aeabi_dcmpeq" | "__aeabi_dcmplt"
        | "__aeabi_dcmple" | "__aeabi_dcmpge" | "__aeabi_dcmpgt" | "__aeabi_dcmpun" => {
            (4, 1, Ordinary)
        }
        "__aeabi_lmul" | "__aeabi_dadd" | "__aeabi_dsub" | "__aeabi_drsub" | "__aeabi_dmul"
        | "__aeabi_ddiv" => (4, 2, Ordinary),
        "__aeabi_ldivmod" | "__aeabi_uldivmod" => (4, 4, Ordinary),
        "__aeabi_idivmod" | "__aeabi_uidivmod" => (2, 2, Division),
        "__aeabi_cfcmpeq" | "__aeabi_cfcmple" | "__aeabi_cfrcmple" | "__aeabi_cdcmpeq"
        | "__aeabi_cdcmple" | "__aeabi_cdrcmple" => (4, 4, Comparison),
        // libgcc's own names.
        "__popcountsi2" | "__paritysi2" | "__clzsi2" | "__ctzsi2" | "__ffssi2" | "__clrsbsi2"
        | "__bswapsi2" => (1, 1, Ordinary),
        "__popcountdi2" | "__paritydi2" | "__clzdi2" | "__ctzdi2" | "__ffsdi2" | "__clrsbdi2"
        | "__divsi3" | "__udivsi3" | "__modsi3" | "__umodsi3" => (2, 1, Ordinary),
        "__bswapdi2" => (2, 2, Ordinary),
        "__ashldi3" | "__lshrdi3" | "__ashrdi3" => (3, 2, Ordinary),
        "__muldi3" | "__divdi3" | "__udivdi3" | "__moddi3" | "__umoddi3" => (4, 2, Ordinary),
        _ => return None,
    };
    Some(Contract {
        arguments,
        results,
        role,
    })
}
