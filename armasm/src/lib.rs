//! An ARMv6K instruction model and an assembler for GNU syntax.
