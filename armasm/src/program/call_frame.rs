//! The `.cfi_*` directives, which say how to find a function's caller.

use std::fmt;

/// One `.cfi_*` directive. The CFA is what `sp` was at the call. Registers have their DWARF
/// numbers, which for `r0` to `r15` are their own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum CallFrame {
    /// `.cfi_sections .debug_frame`: the tables are for debuggers, and are not loaded.
    ForDebuggers,
    /// `.cfi_startproc`
    Start,
    /// `.cfi_endproc`
    End,
    /// `.cfi_def_cfa_register register`: the CFA is now an offset from this register.
    Base(u16),
    /// `.cfi_def_cfa_offset bytes`
    Offset(i32),
    /// `.cfi_adjust_cfa_offset bytes`
    AdjustOffset(i32),
    /// `.cfi_offset register, bytes`: the caller's register is at this offset from the CFA.
    Saved(u16, i32),
    /// `.cfi_rel_offset register, bytes`: as `Saved`, with an offset from the CFA's base.
    SavedFromBase(u16, i32),
    /// `.cfi_register register, holder`: the caller's register is in another.
    Moved(u16, u16),
    /// `.cfi_restore register`: it holds the caller's value again.
    Restored(u16),
    /// `.cfi_undefined register`: the caller's value is gone.
    Lost(u16),
    /// `.cfi_remember_state`
    Remember,
    /// `.cfi_restore_state`
    Recall,
}

impl fmt::Display for CallFrame {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(".cfi_")?;
        match self {
            Self::ForDebuggers => out.write_str("sections .debug_frame"),
            Self::Start => out.write_str("startproc"),
            Self::End => out.write_str("endproc"),
            Self::Base(register) => write!(out, "def_cfa_register {register}"),
            Self::Offset(bytes) => write!(out, "def_cfa_offset {bytes}"),
            Self::AdjustOffset(bytes) => write!(out, "adjust_cfa_offset {bytes}"),
            Self::Saved(register, bytes) => write!(out, "offset {register}, {bytes}"),
            Self::SavedFromBase(register, bytes) => write!(out, "rel_offset {register}, {bytes}"),
            Self::Moved(register, holder) => write!(out, "register {register}, {holder}"),
            Self::Restored(register) => write!(out, "restore {register}"),
            Self::Lost(register) => write!(out, "undefined {register}"),
            Self::Remember => out.write_str("remember_state"),
            Self::Recall => out.write_str("restore_state"),
        }
    }
}
