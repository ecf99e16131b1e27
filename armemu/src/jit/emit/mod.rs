//! Turns a region into x86-64 code.
//!
//! Guest flags stay in the host's for as long as they can, and where they are is tracked here, not
//! at run time. When paths meet with their flags in different places, each gets its own *version*
//! of the code that follows, until those flags are dead. So no flag is ever loaded back.
//!
//! Invariant: an instruction that can fault changes nothing first that would stop the interpreter
//! from executing it again, and leaves a [`Site`] that tells how.

mod control;
mod data;
mod flags;
mod multiply;
mod operand;
mod transfer;

use std::collections::BTreeSet;

use armasm::isa::{Operation, Register};
use rustc_hash::FxHashMap;

use super::abi::{self, Exit, Routines, layout};
use super::liveness::Liveness;
use super::region::{Node, Region};
use super::summary::{Control, Summary};
use super::x86::{Alu, Assembler, Jump, JumpField, Place, RAX, RCX, Size, Test};
use crate::alignment::{self, Suspects};
use crate::cpu::Flags;
use crate::memory::Memory;
use crate::options::Bookkeeping;
use crate::semantics::{Block, Transfer, compared_by};
pub(super) use flags::HeldFlags;

/// What a host fault at or after `position` means to the guest.
#[derive(Clone, Copy)]
pub(super) struct Site {
    pub(super) position: u32,
    pub(super) address: u32,
    pub(super) held: HeldFlags,
    /// The fuel that was paid for instructions that have not run.
    pub(super) refund: u32,
}

/// A jump out of the region, which can go straight to `target` once that is translated.
#[derive(Clone, Copy)]
pub(super) struct Link {
    pub(super) field: JumpField,
    pub(super) target: u32,
}

pub(super) struct Translation {
    pub(super) code: Vec<u8>,
    pub(super) entry: u32,
    pub(super) sites: Vec<Site>,
    pub(super) links: Vec<Link>,
}

/// A guest address, and where the live flags are on arrival.
type Version = (u32, HeldFlags);

/// Code that is seldom run, and so goes after the rest.
enum Cold {
    /// A conditional call. Nearly all are run-time checks, which never fire.
    Call(Version),
    OutOfFuel(u32),
    /// Where a link leads until its target is translated.
    Unlinked(u32),
    UnmatchedReturn(HeldFlags),
}

pub(super) struct Context<'run> {
    pub(super) memory: &'run Memory,
    pub(super) liveness: &'run mut Liveness,
    pub(super) routines: Routines,
    pub(super) bookkeeping: Bookkeeping,
    pub(super) suspects: Suspects,
}

struct Emitter<'run> {
    context: Context<'run>,
    region: &'run Region,
    out: Assembler,
    /// The guest instruction being translated.
    address: u32,
    held: HeldFlags,
    /// The flags that are live after the current operation.
    live_after: Flags,
    emitted: FxHashMap<Version, u32>,
    wanted: BTreeSet<Version>,
    jumps: Vec<(JumpField, Version)>,
    cold: Vec<(JumpField, Cold)>,
    sites: Vec<Site>,
    links: Vec<Link>,
}

/// Translates `region` into code that will be placed at `origin`.
pub(super) fn translate(region: &Region, origin: u32, context: Context) -> Translation {
    let mut emitter = Emitter {
        context,
        region,
        out: Assembler::new(origin),
        address: region.entry,
        held: HeldFlags::NONE,
        live_after: Flags::ALL,
        emitted: FxHashMap::default(),
        wanted: BTreeSet::new(),
        jumps: Vec::new(),
        cold: Vec::new(),
        sites: Vec::new(),
        links: Vec::new(),
    };
    emitter.emit_region();
    Translation {
        entry: emitter.emitted[&(region.entry, HeldFlags::NONE)],
        code: emitter.out.finish(),
        sites: emitter.sites,
        links: emitter.links,
    }
}

impl Emitter<'_> {
    /// Emits in the order of guest addresses, which keeps the layout that the compiler chose.
    fn emit_region(&mut self) {
        for (&address, node) in &self.region.nodes {
            if address == self.region.entry
                || (node.heads_loop && self.live(address) == Flags::NONE)
            {
                self.wanted.insert((address, HeldFlags::NONE));
            }
        }
        loop {
            if let Some(version) = self.wanted.pop_first() {
                if !self.emitted.contains_key(&version) {
                    (self.address, self.held) = version;
                    self.emit_onwards();
                }
            } else if let Some((field, cold)) = self.cold.pop() {
                self.out.aim(field, self.out.position());
                self.emit_cold(cold);
            } else {
                break;
            }
        }
        for &(field, version) in &self.jumps {
            self.out.aim(field, self.emitted[&version]);
        }
    }

    /// Emits from the current address until control leaves, or joins code that exists.
    fn emit_onwards(&mut self) {
        loop {
            let version = self.version(self.address);
            if let Some(&position) = self.emitted.get(&version) {
                return self.out.jump_to(Jump::Always, position);
            }
            self.held = version.1;
            let Some(&node) = self.region.nodes.get(&self.address) else {
                self.emitted.insert(version, self.out.position());
                return self.leave_region();
            };
            if node.heads_loop || self.address == self.region.entry {
                self.out.align(32);
            }
            self.emitted.insert(version, self.out.position());
            self.keep_books(node);
            if !self.emit_instruction(node.summary) {
                return;
            }
            self.address += 4;
        }
    }

    fn keep_books(&mut self, node: Node) {
        match self.context.bookkeeping {
            Bookkeeping::Poll if node.heads_loop || self.address == self.region.entry => {
                self.mark_site();
                self.out
                    .load(Size::Word, RAX, Place::Arena(layout::POLL.start));
            }
            Bookkeeping::Count if node.starts_block => {
                self.save_flags(Flags::ALL);
                self.out
                    .alu_constant(Size::Wide, Alu::Sub, abi::FUEL, node.rest_of_block);
                self.jump_cold(Jump::If(Test::CARRY), Cold::OutOfFuel(self.address));
            }
            _ => {}
        }
    }

    /// Emits one instruction, and tells whether control can fall out of its end.
    fn emit_instruction(&mut self, summary: Summary) -> bool {
        let next = self.address + 4;
        if !summary.is_conditional() {
            return self.emit_taken(summary);
        }
        let test = self.evaluate(summary.instruction.condition);
        match summary.control {
            Control::Jump(target) => self.jump_within(Jump::If(test), target),
            Control::Call(_) => {
                self.jump_cold(Jump::If(test), Cold::Call((self.address, self.held)))
            }
            Control::Next if self.select(test, summary.instruction.operation) => {}
            _ => {
                self.jump_within(Jump::If(!test), next);
                let skipped = self.held;
                if !self.emit_taken(summary) {
                    self.held = skipped;
                }
            }
        }
        true
    }

    /// Emits what an instruction does when its condition holds.
    fn emit_taken(&mut self, summary: Summary) -> bool {
        self.live_after = match summary.control {
            Control::Next => self.live(self.address + 4),
            _ => Flags::ALL,
        };
        self.emit_operation(summary);
        self.emit_control(summary)
    }

    fn emit_operation(&mut self, summary: Summary) {
        let operation = summary.instruction.operation;
        if let Some(transfer) = Transfer::of(operation) {
            return self.transfer(transfer);
        }
        if let Some(block) = Block::of(operation) {
            return self.block(block);
        }
        if alignment::realigns(operation) && self.context.suspects.include(Register::Sp, Some(0)) {
            self.copy(RCX.into(), self.read(Register::Sp));
            self.fault_if_rcx_is_misaligned();
        }
        match operation {
            Operation::Data {
                op,
                rd,
                rn,
                operand,
                ..
            } => self.data(op, Some(rd), rn, operand, summary.writes),
            Operation::Compare { op, rn, operand } => {
                self.data(compared_by(op), None, rn, operand, summary.writes)
            }
            Operation::Move {
                op, rd, operand, ..
            } => self.move_operand(op, rd, operand, summary.writes),
            Operation::Extend { .. } => self.extend(operation),
            Operation::Unary { op, rd, rm } => self.unary(op, rd, rm),
            Operation::Coprocessor { rt, .. } => {
                self.copy(abi::home(rt), abi::THREAD_POINTER.into())
            }
            Operation::BranchExchange { rm, .. } => {
                self.copy(abi::home(Register::Pc), self.read(rm))
            }
            Operation::Branch { .. } | Operation::Preload { .. } | Operation::Hint(_) => {}
            _ => self.multiply(operation, summary.writes),
        }
    }

    fn emit_cold(&mut self, cold: Cold) {
        match cold {
            Cold::Call(version) => {
                (self.address, self.held) = version;
                self.emit_taken(self.region.nodes[&self.address].summary);
                self.jump_within(Jump::Always, self.address + 4);
            }
            Cold::OutOfFuel(address) => {
                let paid = self.region.nodes[&address].rest_of_block;
                self.out.alu_constant(Size::Wide, Alu::Add, abi::FUEL, paid);
                self.pass_address(address, self.context.routines.exit(Exit::Obstructed));
            }
            Cold::Unlinked(target) => self.pass_address(target, self.context.routines.dispatch),
            Cold::UnmatchedReturn(held) => {
                self.held = held;
                self.save_flags(Flags::ALL);
                self.out
                    .jump_to(Jump::Always, self.context.routines.unmatched_return);
            }
        }
    }

    fn live(&mut self, address: u32) -> Flags {
        match self.context.bookkeeping {
            Bookkeeping::Count => Flags::ALL,
            _ => self.context.liveness.before(address, self.context.memory),
        }
    }

    /// The version of `address` that the current flags call for.
    fn version(&mut self, address: u32) -> Version {
        (address, self.held.only(self.live(address)))
    }

    fn jump_within(&mut self, jump: Jump, address: u32) {
        let version = self.version(address);
        self.jumps.push((self.out.jump(jump), version));
        self.wanted.insert(version);
    }

    fn jump_cold(&mut self, jump: Jump, cold: Cold) {
        self.cold.push((self.out.jump(jump), cold));
    }

    fn pass_address(&mut self, address: u32, routine: u32) {
        self.out.store_constant(RAX.into(), address);
        self.out.jump_to(Jump::Always, routine);
    }

    /// Notes that the code from here may fault on behalf of the current instruction.
    fn mark_site(&mut self) {
        self.sites.push(Site {
            position: self.out.position(),
            address: self.address,
            held: self.held,
            refund: match self.context.bookkeeping {
                Bookkeeping::Count => self.region.nodes[&self.address].rest_of_block,
                _ => 0,
            },
        });
    }
}
