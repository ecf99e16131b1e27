//! Reads an instruction out of memory. Every tool that walks over code does so through [`fetch`].

use std::fmt;

use super::{AnyInstruction, Operation};

/// What stands at an address in code.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Fetched {
    /// Where it is.
    pub address: u32,
    /// Its length in bytes.
    pub length: u32,
    /// Its encoding.
    pub word: u32,
    /// Its meaning, if it has one.
    pub instruction: Option<AnyInstruction>,
}

/// What stands at `address`, if `word_at` can read there and an instruction can start there.
#[inline]
pub fn fetch(address: u32, word_at: impl FnOnce(u32) -> Option<u32>) -> Option<Fetched> {
    let word = word_at(address).filter(|_| address.is_multiple_of(4))?;
    Some(Fetched {
        address,
        length: 4,
        word,
        instruction: AnyInstruction::decode(word),
    })
}

impl Fetched {
    /// The address of what follows.
    pub fn next(self) -> u32 {
        self.address.wrapping_add(self.length)
    }

    /// What it does, if it is an instruction of the base set.
    pub fn operation(self) -> Option<Operation> {
        self.instruction?.operation.base()
    }
}

/// As assembly on one line, with spaces for tabs.
impl fmt::Display for Fetched {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.instruction {
            Some(instruction) => out.write_str(&instruction.to_string().replace('\t', " ")),
            None => write!(out, ".word {:#010x}", self.word),
        }
    }
}
