//! Walks a region's control flow, and has a [`BackEnd`] write the host's code for each step.
//!
//! Where the guest's flags are is tracked here, not at run time. When paths meet with their flags
//! in different places, each gets its own *version* of the code that follows, until those flags
//! are dead.
//!
//! Invariant: an instruction that can fault changes nothing first that would stop the interpreter
//! from executing it again, and leaves a [`Site`] that tells how.

use std::collections::BTreeSet;
use std::hash::Hash;
use std::ops::Not;

use armasm::isa::{Condition, Flags, Operation};
use rustc_hash::FxHashMap;

use super::analysis::{Control, Liveness, Node, Region, Summary};
use crate::engine::Bookkeeping;
use crate::machine::alignment::Suspects;
use crate::machine::cpu::Tally;
use crate::machine::memory::Memory;

/// What writes one kind of host's machine code.
pub(super) trait BackEnd: Sized {
    type Assembler;
    /// The positions of the code that all regions share.
    type Routines;
    /// Which of the guest's flags are in the host's. The default is how a region is entered.
    type Held: Copy + Default + Ord + Hash;
    /// A condition of the host's.
    type Test: Copy + Not<Output = Self::Test>;
    /// The part of a jump that holds its target.
    type JumpField: Copy;
    /// Code that is seldom run, and so goes after the rest.
    type Cold;

    fn position(out: &Self::Assembler) -> u32;
    fn align_loop(out: &mut Self::Assembler);
    /// A jump that is yet to be aimed. With no `test`, it is always taken.
    fn jump(out: &mut Self::Assembler, test: Option<Self::Test>) -> Self::JumpField;
    fn aim(out: &mut Self::Assembler, field: Self::JumpField, target: u32);
    fn finish(out: Self::Assembler) -> Vec<u8>;

    /// `held` without the flags that are not `live`.
    fn still_needed(held: Self::Held, live: Flags) -> Self::Held;
    /// Exits if the alarm has rung.
    fn poll(emitter: &mut Emitter<Self>);
    /// Takes fuel for a block, or exits if there is too little.
    fn pay(emitter: &mut Emitter<Self>, instructions: u32);
    /// The test that holds when `condition` does.
    fn evaluate(emitter: &mut Emitter<Self>, condition: Condition) -> Self::Test;
    /// Does a conditional operation without a jump, and tells whether it could.
    fn select(emitter: &mut Emitter<Self>, test: Self::Test, operation: Operation) -> bool;
    /// Does an instruction whose condition holds, and tells whether control can fall out of it.
    fn instruction(emitter: &mut Emitter<Self>, summary: Summary) -> bool;
    /// Continues at the current address, which is not part of this region.
    fn leave_region(emitter: &mut Emitter<Self>);
    fn cold(emitter: &mut Emitter<Self>, cold: Self::Cold);
}

/// Why translated code has stopped.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Exit {
    /// `pc` has no translation in the jump table.
    Untranslated,
    /// The instruction at `pc` is one for the interpreter.
    Rare,
    /// The code at `pc` faulted, was stopped by the alarm, or needs more fuel than is left.
    Obstructed,
}

impl Exit {
    pub(crate) const ALL: [Self; 3] = [Self::Untranslated, Self::Rare, Self::Obstructed];
}

/// What a host fault at or after `position` means to the guest.
pub(super) struct Site<Host: BackEnd> {
    pub(super) position: u32,
    pub(super) address: u32,
    pub(super) held: Host::Held,
    /// The fuel that was paid for instructions that have not run.
    pub(super) refund: u32,
}

/// A jump out of the region, which can go straight to `target` once that is translated.
pub(super) struct Link<Host: BackEnd> {
    pub(super) field: Host::JumpField,
    pub(super) target: u32,
}

pub(super) struct Translation<Host: BackEnd> {
    pub(super) code: Vec<u8>,
    pub(super) entry: u32,
    pub(super) sites: Vec<Site<Host>>,
    pub(super) links: Vec<Link<Host>>,
}

/// A guest address, and where the live flags are on arrival.
type Version<Host> = (u32, <Host as BackEnd>::Held);

pub(super) struct Context<'run, Host: BackEnd> {
    pub(super) memory: &'run Memory,
    pub(super) liveness: &'run mut Liveness,
    pub(super) routines: Host::Routines,
    pub(super) bookkeeping: Bookkeeping,
    pub(super) suspects: Suspects,
    pub(super) library: Tally,
}

pub(super) struct Emitter<'run, Host: BackEnd> {
    pub(super) context: Context<'run, Host>,
    pub(super) region: &'run Region,
    pub(super) out: Host::Assembler,
    /// The guest instruction being translated.
    pub(super) address: u32,
    pub(super) held: Host::Held,
    /// The flags that are live after the current operation.
    pub(super) live_after: Flags,
    pub(super) cold: Vec<(Host::JumpField, Host::Cold)>,
    pub(super) links: Vec<Link<Host>>,
    emitted: FxHashMap<Version<Host>, u32>,
    wanted: BTreeSet<Version<Host>>,
    jumps: Vec<(Host::JumpField, Version<Host>)>,
    /// Conditional calls go after the rest. Nearly all are run-time checks, which never fire.
    cold_calls: Vec<(Host::JumpField, Version<Host>)>,
    sites: Vec<Site<Host>>,
}

/// Translates `region`, and adds its code to `out`.
pub(super) fn translate<Host: BackEnd>(
    region: &Region,
    out: Host::Assembler,
    context: Context<Host>,
) -> Translation<Host> {
    let mut emitter = Emitter {
        context,
        region,
        out,
        address: region.entry,
        held: Host::Held::default(),
        live_after: Flags::ALL,
        cold: Vec::new(),
        links: Vec::new(),
        emitted: FxHashMap::default(),
        wanted: BTreeSet::new(),
        jumps: Vec::new(),
        cold_calls: Vec::new(),
        sites: Vec::new(),
    };
    emitter.emit_region();
    Translation {
        entry: emitter.emitted[&(region.entry, Host::Held::default())],
        code: Host::finish(emitter.out),
        sites: emitter.sites,
        links: emitter.links,
    }
}

impl<Host: BackEnd> Emitter<'_, Host> {
    /// Emits in the order of guest addresses, which keeps the layout that the compiler chose.
    fn emit_region(&mut self) {
        for (&address, node) in &self.region.nodes {
            if address == self.region.entry
                || (node.heads_loop && self.live(address) == Flags::NONE)
            {
                self.wanted.insert((address, Host::Held::default()));
            }
        }
        loop {
            if let Some(version) = self.wanted.pop_first() {
                if !self.emitted.contains_key(&version) {
                    (self.address, self.held) = version;
                    self.emit_onwards();
                }
            } else if let Some((field, version)) = self.cold_calls.pop() {
                self.aim_here(field);
                (self.address, self.held) = version;
                self.emit_taken(self.region.nodes[&self.address].summary);
                self.jump_within(None, self.address + 4);
            } else if let Some((field, cold)) = self.cold.pop() {
                self.aim_here(field);
                Host::cold(self, cold);
            } else {
                break;
            }
        }
        for &(field, version) in &self.jumps {
            Host::aim(&mut self.out, field, self.emitted[&version]);
        }
    }

    /// Emits from the current address until control leaves, or joins code that exists.
    fn emit_onwards(&mut self) {
        loop {
            let version = self.version(self.address);
            if self.emitted.contains_key(&version) {
                return self.jump_within(None, self.address);
            }
            self.held = version.1;
            let Some(&node) = self.region.nodes.get(&self.address) else {
                self.emitted.insert(version, Host::position(&self.out));
                return Host::leave_region(self);
            };
            if node.heads_loop || self.address == self.region.entry {
                Host::align_loop(&mut self.out);
            }
            self.emitted.insert(version, Host::position(&self.out));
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
                Host::poll(self);
            }
            Bookkeeping::Count if node.starts_block => Host::pay(self, node.rest_of_block),
            _ => {}
        }
    }

    /// Emits one instruction, and tells whether control can fall out of its end.
    fn emit_instruction(&mut self, summary: Summary) -> bool {
        let next = self.address + 4;
        if !summary.is_conditional() {
            return self.emit_taken(summary);
        }
        let test = Host::evaluate(self, summary.instruction.condition);
        let base = summary.instruction.operation.base();
        match summary.control {
            Control::Jump(target) => self.jump_within(Some(test), target),
            Control::Call(_) => {
                let field = Host::jump(&mut self.out, Some(test));
                self.cold_calls.push((field, (self.address, self.held)));
            }
            Control::Next if base.is_some_and(|operation| Host::select(self, test, operation)) => {}
            _ => {
                self.jump_within(Some(!test), next);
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
        Host::instruction(self, summary)
    }

    pub(super) fn live(&mut self, address: u32) -> Flags {
        match self.context.bookkeeping {
            Bookkeeping::Count => Flags::ALL,
            _ => self.context.liveness.before(address, self.context.memory),
        }
    }

    /// The version of `address` that the current flags call for.
    fn version(&mut self, address: u32) -> Version<Host> {
        (address, Host::still_needed(self.held, self.live(address)))
    }

    pub(super) fn jump_within(&mut self, test: Option<Host::Test>, address: u32) {
        let field = Host::jump(&mut self.out, test);
        self.aim_within(field, address);
    }

    /// Makes a jump lead to the translation of `address`, with the flags where they are now.
    pub(super) fn aim_within(&mut self, field: Host::JumpField, address: u32) {
        let version = self.version(address);
        self.jumps.push((field, version));
        self.wanted.insert(version);
    }

    pub(super) fn jump_cold(&mut self, test: Option<Host::Test>, cold: Host::Cold) {
        self.cold.push((Host::jump(&mut self.out, test), cold));
    }

    fn aim_here(&mut self, field: Host::JumpField) {
        let position = Host::position(&self.out);
        Host::aim(&mut self.out, field, position);
    }

    /// Notes that the code from here may fault on behalf of the current instruction.
    pub(super) fn mark_site(&mut self) {
        self.sites.push(Site {
            position: Host::position(&self.out),
            address: self.address,
            held: self.held,
            refund: match self.context.bookkeeping {
                Bookkeeping::Count => self.region.nodes[&self.address].rest_of_block,
                _ => 0,
            },
        });
    }
}
