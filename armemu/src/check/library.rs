//! What the checker knows about the runtime's entry points.

/// A function that the runtime exports.
#[derive(Clone, Copy)]
pub(super) struct Routine {
    /// How many of r0 to r3 may hold its arguments.
    pub(super) arguments: usize,
    pub(super) role: Role,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    Ordinary,
    /// It gives a remainder in r1.
    Division,
    /// It ends the program with a run-time error, and aligns the stack for itself.
    Failure,
    /// It ends the program in some other way.
    Exit,
    /// The checker does its work instead.
    Heap(Service),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Service {
    Malloc,
    Calloc,
    Realloc,
    Strdup,
    Strndup,
    Free,
    NewArray,
    NewPair,
}

impl Routine {
    /// What is assumed of an address in the library that has no name.
    pub(super) const UNKNOWN: Self = Self {
        arguments: 4,
        role: Role::Ordinary,
    };

    pub(super) fn returns(self) -> bool {
        !matches!(self.role, Role::Failure | Role::Exit)
    }

    pub(super) fn named(name: &str) -> Self {
        let (arguments, role) = match name {
            "malloc" => (1, Role::Heap(Service::Malloc)),
            "calloc" => (2, Role::Heap(Service::Calloc)),
            "realloc" => (2, Role::Heap(Service::Realloc)),
            "strdup" => (1, Role::Heap(Service::Strdup)),
            "strndup" => (2, Role::Heap(Service::Strndup)),
            "free" | "__wacc_free_array" | "__wacc_free_pair" | "__wacc_free_guarded_pair" => {
                (1, Role::Heap(Service::Free))
            }
            "__wacc_new_array" => (2, Role::Heap(Service::NewArray)),
            "__wacc_new_pair" | "__wacc_new_guarded_pair" => (2, Role::Heap(Service::NewPair)),
            "__aeabi_idivmod" | "__aeabi_uidivmod" | "__wacc_divide" | "__wacc_divide_unsigned" => {
                (2, Role::Division)
            }
            "exit" | "_exit" | "_Exit" | "__wacc_exit" => (1, Role::Exit),
            "abort" => (0, Role::Exit),
            _ => match name.strip_prefix("__wacc_") {
                Some(rest) => wacc_routine(rest.trim_start_matches("old_")),
                None => (c_arguments(name), Role::Ordinary),
            },
        };
        Self { arguments, role }
    }
}

fn wacc_routine(name: &str) -> (usize, Role) {
    match name {
        "overflow" | "divide_by_zero" | "null_pair" => (0, Role::Failure),
        "bad_index" | "bad_char" => (1, Role::Failure),
        "print_newline" => (0, Role::Ordinary),
        "copy_words" => (3, Role::Ordinary),
        _ => (1, Role::Ordinary),
    }
}

/// Too high a count is safe: the extra registers matter only if the routine looks at them.
fn c_arguments(name: &str) -> usize {
    match name {
        "getchar" | "rand" => 0,
        "puts" | "putchar" | "fflush" | "getc" | "fgetc" | "strlen" | "atoi" | "atol" => 1,
        "fputs" | "fputc" | "putc" | "strcmp" | "strcpy" | "__aeabi_idiv" | "__aeabi_uidiv" => 2,
        _ => 4,
    }
}
