//! A static linker for ARM ELF objects, with the WACC runtime built in.
