//! An emulator for ARMv6K Linux programs.
