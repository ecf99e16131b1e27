//! The stack frame: its layout, and the places where it is built.
//!
//! ```text
//! incoming arguments
//! saved registers, with lr     <- sp is a multiple of 8 above these and below the rest
//! homes of variables
//! spill slots
//! outgoing arguments           <- sp
//! ```
//! Optimised code builds the frame only on the paths that need it, so that an early return, or a
//! leaf function, touches no memory.

use armasm::isa::{Register, RegisterList};

use super::code::{Address, Block, CALLEE_SAVED, Code, Exit, Inst, Label, Op, Slot};

#[derive(Clone, Copy, Default)]
pub(super) struct Frame {
    pub(super) saved: RegisterList,
    /// The bytes below the saved registers.
    pub(super) locals: u32,
    outgoing_words: u32,
    spill_words: u32,
}

impl Frame {
    /// How far above `sp` a slot is. Only an incoming argument can be reached without the frame.
    pub(super) fn offset(&self, slot: Slot, is_built: bool) -> u32 {
        match slot {
            Slot::Outgoing(word) => 4 * word,
            Slot::Spill(word) => 4 * (self.outgoing_words + word),
            Slot::Home(word) => 4 * (self.outgoing_words + self.spill_words + word),
            Slot::Incoming(word) if is_built => self.size() + 4 * word,
            Slot::Incoming(word) => 4 * word,
        }
    }

    pub(super) fn size(&self) -> u32 {
        self.locals + 4 * self.saved.len()
    }

    /// Makes room for what `block` uses, and says whether it needs the frame at all.
    fn provide_for(&mut self, block: &mut Block) -> bool {
        let mut is_needed = false;
        for Inst { op, .. } in &mut block.body {
            op.visit_registers(|register, _| {
                if CALLEE_SAVED.contains(register.physical()) {
                    self.saved = self.saved.with(register.physical());
                    is_needed = true;
                }
            });
            is_needed |= matches!(op, Op::Call { .. });
            if let Op::Load(.., Address::Stack(slot)) | Op::Store(.., Address::Stack(slot)) = *op {
                is_needed |= !matches!(slot, Slot::Incoming(_));
                match slot {
                    Slot::Outgoing(word) => self.outgoing_words = self.outgoing_words.max(word + 1),
                    Slot::Spill(word) => self.spill_words = self.spill_words.max(word + 1),
                    Slot::Home(_) | Slot::Incoming(_) => {}
                }
            }
        }
        is_needed
    }

    fn finish(&mut self, home_words: u32) {
        self.saved = self.saved.with(Register::Lr);
        self.locals = 4 * (self.outgoing_words + self.spill_words + home_words);
        match (self.size() % 8, self.locals) {
            (0, _) => {}
            // Saving one more register aligns the stack without another instruction.
            (_, 0) => self.saved = self.saved.with(Register::R12),
            _ => self.locals += 4,
        }
    }
}

/// Needs critical edges split, as allocation leaves them.
pub(crate) fn place_frame(code: &mut Code) {
    let mut pending = Vec::new();
    for (label, block) in code.blocks.iter_mut() {
        if code.frame.provide_for(block) || !code.is_optimised {
            pending.push(label);
        }
    }
    code.frame.finish(code.homes.slots);

    // Once built, the frame stays until the function returns.
    while let Some(label) = pending.pop() {
        let block = &mut code.blocks[label];
        if !std::mem::replace(&mut block.starts_framed, true) {
            pending.extend(block.exit.targets());
        }
    }

    let mut builders = Vec::new();
    if code.blocks[Label::ENTRY].starts_framed {
        builders.push(Label::ENTRY);
    }
    for label in code.blocks.keys() {
        let block = &code.blocks[label];
        if block.starts_framed {
            continue;
        }
        let targets = block.exit.targets().iter();
        let mut framed = targets.filter(|&&target| code.blocks[target].starts_framed);
        if !matches!(block.exit, Exit::Jump(..)) {
            builders.extend(framed);
        } else if framed.next().is_some() {
            let prologue = Inst::new(Op::Prologue, block.origin);
            code.blocks[label].body.push(prologue);
        }
    }
    for label in builders {
        let block = &mut code.blocks[label];
        let origin = match block.body.first() {
            Some(first) if label != Label::ENTRY => first.origin,
            _ => code.origin,
        };
        block.body.insert(0, Inst::new(Op::Prologue, origin));
        block.starts_framed = false;
    }
}
