//! The one table of the runtime's symbols, for the compiler, the linker and the emulator.
//!
//! Stored objects and executables depend on these, so a symbol never changes its meaning.

mod c_library;
mod lacking;

use Role::{Division, Exit, Failure, Heap, Ordinary};
pub use lacking::is_lacking;

/// How the name of each routine starts that is WACC's own, and not the C library's.
pub const WACC_PREFIX: &str = "__wacc_";

/// Put before a C function's name, it names the twin that takes and returns floats in VFP registers.
pub const HARD_FLOAT_PREFIX: &str = "__hard_";

/// The buffer for standard output.
pub const OUTPUT_RING: &str = "__stdout_ring";

/// Where the runtime's code starts. The linker defines it.
pub const CODE_START: &str = "__runtime_start";

/// Where the runtime's code ends. The linker defines it.
pub const CODE_END: &str = "__runtime_end";

/// The undefined instruction that the linker puts after the last of the user's code.
pub const END_OF_CODE: &str = "__end_of_code";

/// What a program exits with after a run-time error.
pub const ERROR_STATUS: u8 = 255;

/// What a routine and its caller promise each other.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Contract {
    /// How many of r0 to r3 may hold its arguments.
    pub arguments: usize,
    /// How many of r0 to r3 may hold its results. It is at least 1.
    pub results: usize,
    /// What it does that a tool has to know of.
    pub role: Role,
}

/// What a routine does that a tool has to know of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Role {
    /// It returns, with any results from r0 up.
    Ordinary,
    /// It gives a quotient in r0 and a remainder in r1.
    Division,
    /// It gives its result in the flags, and keeps r0 to r3.
    Comparison,
    /// It ends the program with this run-time error, and aligns the stack for itself.
    Failure(&'static str),
    /// It ends the program in some other way.
    Exit,
    /// It allocates or frees.
    Heap(Service),
}

/// The ways into the heap, which no other routine touches, except that `getline` calls `realloc`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "each is named after its routine")]
pub enum Service {
    Malloc,
    Calloc,
    Realloc,
    Strdup,
    Strndup,
    Free,
    NewArray,
    NewPair,
}

macro_rules! wacc_routines {
    ($($constant:ident = $name:literal, $arguments:literal, $role:expr;)*) => {
        $(#[doc = concat!("`", $name, "`")] pub const $constant: &str = $name;)*
        const WACC_ROUTINES: &[(&str, usize, Role)] = &[$(($name, $arguments, $role)),*];
    };
}

wacc_routines! {
    PRINT_INT = "__wacc_print_int", 1, Ordinary;
    PRINT_BOOL = "__wacc_print_bool", 1, Ordinary;
    PRINT_CHAR = "__wacc_print_char", 1, Ordinary;
    PRINT_STRING = "__wacc_print_string", 1, Ordinary;
    PRINT_ADDRESS = "__wacc_print_address", 1, Ordinary;
    PRINT_NEWLINE = "__wacc_print_newline", 0, Ordinary;
    READ_INT = "__wacc_read_int", 1, Ordinary;
    READ_CHAR = "__wacc_read_char", 1, Ordinary;
    COPY_WORDS = "__wacc_copy_words", 3, Ordinary;
    DIVIDE = "__wacc_divide", 2, Division;
    DIVIDE_UNSIGNED = "__wacc_divide_unsigned", 2, Division;
    EXIT = "__wacc_exit", 1, Exit;

    NEW_ARRAY = "__wacc_new_array", 2, Heap(Service::NewArray);
    NEW_PAIR = "__wacc_new_pair", 2, Heap(Service::NewPair);
    NEW_GUARDED_PAIR = "__wacc_new_guarded_pair", 2, Heap(Service::NewPair);
    FREE_ARRAY = "__wacc_free_array", 1, Heap(Service::Free);
    FREE_PAIR = "__wacc_free_pair", 1, Heap(Service::Free);
    FREE_GUARDED_PAIR = "__wacc_free_guarded_pair", 1, Heap(Service::Free);

    OVERFLOW = "__wacc_overflow", 0, Failure("integer overflow");
    DIVIDE_BY_ZERO = "__wacc_divide_by_zero", 0, Failure("division by zero");
    NULL_PAIR = "__wacc_null_pair", 0, Failure("the pair is null");
    BAD_INDEX = "__wacc_bad_index", 1, Failure("array index out of bounds");
    BAD_CHAR = "__wacc_bad_char", 1, Failure("the argument of `chr` is not from 0 to 127");
    OUT_OF_MEMORY = "__wacc_out_of_memory", 0, Failure("out of memory");

    // These print the texts of the editions before 2023.
    OLD_OVERFLOW = "__wacc_old_overflow", 0, Failure("integer overflow");
    OLD_DIVIDE_BY_ZERO = "__wacc_old_divide_by_zero", 0, Failure("division by zero");
    OLD_NULL_PAIR = "__wacc_old_null_pair", 0, Failure("the pair is null");
    OLD_BAD_INDEX = "__wacc_old_bad_index", 1, Failure("array index out of bounds");
}

impl Contract {
    /// Too high a count of arguments is safe: the extra registers matter only if they are used.
    pub const UNKNOWN: Self = Self {
        arguments: 4,
        results: 1,
        role: Ordinary,
    };

    /// The contract of the routine called `name`.
    pub fn of(name: &str) -> Self {
        match WACC_ROUTINES.iter().find(|routine| routine.0 == name) {
            Some(&(_, arguments, role)) => Self {
                arguments,
                results: if role == Division { 2 } else { 1 },
                role,
            },
            None => c_library::contract(name).unwrap_or(Self::UNKNOWN),
        }
    }

    /// Whether a call of the routine comes back.
    pub fn returns(self) -> bool {
        !matches!(self.role, Failure(_) | Exit)
    }

    /// The run-time error that the routine reports, in a few words.
    pub fn error(self) -> Option<&'static str> {
        match self.role {
            Failure(error) => Some(error),
            _ => None,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_table_lists_exactly_the_routines_that_the_assembly_exports() {
        let exports = crate::ASSEMBLY
            .lines()
            .filter_map(|line| line.strip_prefix("\t.globl\t"));
        let mut exported = Vec::from_iter(exports.filter(|name| name.starts_with(WACC_PREFIX)));
        let mut listed = Vec::from_iter(WACC_ROUTINES.iter().map(|routine| routine.0));
        exported.sort();
        listed.sort();
        assert_eq!(exported, listed);
    }

    #[test]
    fn each_c_function_has_a_contract_and_is_not_said_to_be_lacking() {
        let exports = crate::ASSEMBLY_WITH_LIBC
            .lines()
            .filter_map(|line| line.strip_prefix("\t.globl\t"));
        let others = ["_start", "stdin", "stdout", "stderr", OUTPUT_RING];
        let functions =
            exports.filter(|name| !name.starts_with(WACC_PREFIX) && !others.contains(name));
        let is_wrong = |name: &&str| c_library::contract(name).is_none() || is_lacking(name);
        assert_eq!(Vec::from_iter(functions.filter(is_wrong)), [""; 0]);
    }
}
