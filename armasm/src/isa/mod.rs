//! The one model of the instruction set: ARM state, in user mode.
//!
//! [`Instruction`] is the base set, the integer instructions of ARMv6K. [`AnyInstruction`] adds
//! those of ARMv7, and floating point.
//!
//! Every [`Instruction`] can be encoded, because an operand that does not fit its field cannot be
//! built. Decoding is exact: a word that decodes encodes back to the same word. Combinations that
//! the architecture calls unpredictable, such as `mul pc, r0, r1`, are representable; refusing
//! them is the assembler's job.
//!
//! The base set is finished, so its enums are exhaustive. The others may grow. With the feature
//! `exhaustive` they can be matched in full too, and then an addition stops the build until every
//! match has its new arm, which is what this toolchain's own crates want.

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

mod any;
mod condition;
mod decode;
mod display;
mod display_operand;
mod effects;
mod encode;
mod fetch;
mod flags;
mod float;
mod memory;
mod opcode;
mod operand;
mod operation;
mod processor;
mod register;
mod v7;

use decode::Word;

pub use any::{AnyInstruction, AnyOperation};
pub use condition::Condition;
pub use effects::{Control, Effects};
pub use fetch::{Fetched, fetch};
pub use flags::Flags;
pub use float::*;
pub use memory::{Block, MemoryAccess, Transfer, Width};
pub use opcode::*;
pub use operand::*;
pub use operation::{Instruction, Operation};
pub use processor::Processor;
pub use register::{Register, RegisterList};
pub use v7::{BarrierKind, BitField, V7Operation};
