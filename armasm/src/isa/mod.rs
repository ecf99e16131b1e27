//! The one model of the instruction set: ARMv6K, ARM state, user mode, integers only.
//!
//! Every [`Instruction`] can be encoded, because an operand that does not fit its field cannot be
//! built. Decoding is exact: a word that decodes encodes back to the same word. Combinations that
//! the architecture calls unpredictable, such as `mul pc, r0, r1`, are representable; refusing
//! them is the assembler's job.
//!
//! The architecture is finished, so these enums are exhaustive: an emulator can match on all of it.

/// Defines an enum whose variants each have an encoding and a name in assembly.
macro_rules! coded_enum {
    ($(#[$meta:meta])* $name:ident { $($variant:ident = $code:literal $text:literal,)* }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[repr(u8)]
        pub enum $name {
            $(#[doc = concat!("Written \"", $text, "\".")] $variant = $code,)*
        }

        impl $name {
            /// Every variant.
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// The name in assembly, in lower case.
            pub const fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $text,)*
                }
            }

            /// The variant with this lower-case name.
            pub fn from_name(name: &str) -> Option<Self> {
                match name {
                    $($text => Some(Self::$variant),)*
                    _ => None,
                }
            }

            /// The number that stands for this variant in an instruction.
            pub const fn code(self) -> u32 {
                self as u32
            }

            /// The variant that `code` stands for.
            pub const fn from_code(code: u32) -> Option<Self> {
                match code {
                    $($code => Some(Self::$variant),)*
                    _ => None,
                }
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                out.pad(self.name())
            }
        }
    };
}

mod condition;
mod decode;
mod display;
mod display_operand;
mod effects;
mod encode;
mod fetch;
mod flags;
mod memory;
mod opcode;
mod operand;
mod operation;
mod register;

pub use condition::Condition;
pub use effects::{Control, Effects};
pub use fetch::{Fetched, fetch};
pub use flags::Flags;
pub use memory::{Block, MemoryAccess, Transfer, Width};
pub use opcode::*;
pub use operand::*;
pub use operation::{Instruction, Operation};
pub use register::{Register, RegisterList};
