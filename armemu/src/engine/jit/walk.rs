//! Walks a region's control flow, and has a [`BackEnd`] write the host's code for each step.
//!
//! Where the guest's flags are is tracked here, not at run time. When paths meet with their flags
//! in different places, each gets its own *version* of the code that follows, until those flags
//! are dead.
//!
//! Invariant: an instruction that can fault changes nothing first that would stop the interpreter
//! from executing it again, and either leaves a [`Site`] that tells how, or declines.

use std::collections::BTreeSet;
use std::hash::Hash;
use std::ops::Not;

use armasm::isa::{Condition, Flags, Operation, Register};
use rustc_hash::FxHashMap;

use super::analysis::{Control, Liveness, Node, Region, Summary};
use super::shared::{Exit, Reach, Routines};
use crate::engine::Bookkeeping;
use crate::machine::alignment::Suspects;
use crate::machine::cpu::Tally;
use crate::machine::float_unit::{Exception, FloatStatus};
use crate::machine::memory::{Area, Memory};

/// The most conditional instructions that share the test of the jump after them.
const LONGEST_RUN: usize = 8;

/// What writes one kind of host's machine code.
pub(super) trait BackEnd: Sized {
    type Assembler;
    /// Which of the guest's flags are in the host's. The default is how a region is entered.
    type Held: Copy + Default + Ord + Hash;
    /// A condition of the host's.
    type Test: Copy + Not<Output = Self::Test>;
    /// The part of a jump that holds its target.
    type JumpField: Copy;

    /// The bit of the host's floating-point status for each of the guest's exceptions.
    const FLOAT_EXCEPTIONS: [(u32, Exception); 5];

    /// Whether this processor has every instruction that the back end uses.
    fn is_supported() -> bool;
    /// The routines that all regions share, and their code, which starts with the first exit.
    fn routines() -> (Routines, Vec<u8>);
    /// The flags as translated code keeps them in memory.
    fn pack_flags(flags: Flags) -> u32;
    fn unpack_flags(packed: u32) -> Flags;
    /// The host's floating-point status in the guest's mode, with no exception seen.
    fn pack_float_status(status: FloatStatus) -> u64;
    /// The guest's flags at a host fault, from those that were saved and the host's.
    fn recover_flags(_held: Self::Held, saved: Flags, _host_flags: u64) -> Flags {
        saved
    }

    fn assembler(origin: u32) -> Self::Assembler;
    fn position(out: &Self::Assembler) -> u32;
    fn align_loop(out: &mut Self::Assembler);
    /// A jump that is yet to be aimed. With no `test`, it is always taken.
    fn jump(out: &mut Self::Assembler, test: Option<Self::Test>) -> Self::JumpField;
    fn aim(out: &mut Self::Assembler, field: Self::JumpField, target: u32);
    /// What to write where, to aim a link in finished code.
    fn patch(field: Self::JumpField, target: u32) -> (u32, [u8; 4]);
    /// `None` if some jump cannot reach its target.
    fn finish(out: Self::Assembler) -> Option<Vec<u8>>;

    /// `held` without the flags that are not `live`.
    fn still_needed(held: Self::Held, live: Flags) -> Self::Held;
    /// Puts every flag where it is at a region's entry.
    fn settle_flags(emitter: &mut Emitter<Self>);
    /// Exits if the alarm has rung.
    fn poll(emitter: &mut Emitter<Self>);
    /// Takes fuel, and gives the test that holds if there was too little. Less than none gives back.
    fn take_fuel(emitter: &mut Emitter<Self>, instructions: i32) -> Self::Test;
    fn count_in_library(emitter: &mut Emitter<Self>, instructions: i32);
    /// The test that holds when `condition` does.
    fn evaluate(emitter: &mut Emitter<Self>, condition: Condition) -> Self::Test;
    /// Does a conditional operation without a jump, and tells whether it could.
    fn select(emitter: &mut Emitter<Self>, test: Self::Test, operation: Operation) -> bool;
    /// Does an instruction whose condition holds, and tells whether control can fall out of it.
    fn instruction(emitter: &mut Emitter<Self>, summary: Summary) -> bool;
    /// Jumps to one of the [`Routines`] with a guest address.
    fn pass_address(emitter: &mut Emitter<Self>, address: u32, routine: u32);
    /// Jumps to one of them with the target that an instruction has computed.
    fn pass_target(emitter: &mut Emitter<Self>, routine: u32);
}

/// Code that is seldom run, and so goes after the rest.
#[derive(Clone, Copy)]
pub(super) enum Cold {
    /// A conditional call. Nearly all are run-time checks, which never fire.
    Call,
    /// The instruction again, for an address outside its window. Each word is looked up by itself.
    Piecemeal,
    /// Exits before the instruction, and gives back the fuel for it and the rest of its block.
    Stop(Exit),
    /// Where a link to this address leads until that is translated.
    Unlinked(u32),
    UnmatchedReturn,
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

pub(super) struct Context<'run> {
    pub(super) memory: &'run Memory,
    pub(super) liveness: &'run mut Liveness,
    pub(super) routines: Routines,
    #[cfg_attr(
        not(target_arch = "x86_64"),
        expect(dead_code, reason = "only it has flat memory")
    )]
    pub(super) reach: Reach,
    pub(super) bookkeeping: Bookkeeping,
    pub(super) suspects: Suspects,
    pub(super) library: Tally,
    /// Whether r11 points into the stack now, and so is likely to whenever this code runs.
    pub(super) has_frame_pointer: bool,
}

impl Context<'_> {
    /// Where an access through `base` is likely to be.
    pub(super) fn area_of(&self, base: Register) -> Area {
        match base {
            Register::Sp => Area::Stack,
            Register::R11 if self.has_frame_pointer => Area::Stack,
            _ => Area::Heap,
        }
    }
}

pub(super) struct Emitter<'run, Host: BackEnd> {
    pub(super) context: Context<'run>,
    region: &'run Region,
    pub(super) out: Host::Assembler,
    /// The guest instruction being translated.
    pub(super) address: u32,
    pub(super) held: Host::Held,
    /// The flags that are live after the current operation.
    pub(super) live_after: Flags,
    /// Whether this is the code for [`Cold::Piecemeal`].
    pub(super) is_piecemeal: bool,
    cold: Vec<(Host::JumpField, Cold, Version<Host>)>,
    links: Vec<Link<Host>>,
    emitted: FxHashMap<Version<Host>, u32>,
    wanted: BTreeSet<Version<Host>>,
    jumps: Vec<(Host::JumpField, Version<Host>)>,
    sites: Vec<Site<Host>>,
}

/// Translates `region`, for the position `origin`, unless it is too large for the host's jumps.
pub(super) fn translate<Host: BackEnd>(
    region: &Region,
    origin: u32,
    context: Context,
) -> Option<Translation<Host>> {
    let mut emitter = Emitter {
        context,
        region,
        out: Host::assembler(origin),
        address: region.entry,
        held: Host::Held::default(),
        live_after: Flags::ALL,
        is_piecemeal: false,
        cold: Vec::new(),
        links: Vec::new(),
        emitted: FxHashMap::default(),
        wanted: BTreeSet::new(),
        jumps: Vec::new(),
        sites: Vec::new(),
    };
    emitter.emit_region();
    Some(Translation {
        entry: emitter.emitted[&(region.entry, Host::Held::default())],
        code: Host::finish(emitter.out)?,
        sites: emitter.sites,
        links: emitter.links,
    })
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
            } else if let Some((field, cold, version)) = self.cold.pop() {
                self.aim_here(field);
                (self.address, self.held) = version;
                self.emit_cold(cold);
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
                return self.leave_region();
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

    fn emit_cold(&mut self, cold: Cold) {
        let routines = self.context.routines;
        match cold {
            Cold::Call | Cold::Piecemeal => {
                self.is_piecemeal = matches!(cold, Cold::Piecemeal);
                if self.emit_taken(self.region.nodes[&self.address].summary) {
                    self.jump_within(None, self.address + 4);
                }
                self.is_piecemeal = false;
            }
            Cold::Stop(exit) => {
                Host::settle_flags(self);
                if let unused @ 1.. = self.refund() as i32 {
                    Host::take_fuel(self, -unused);
                    if self.context.library.covers(self.address) {
                        Host::count_in_library(self, -unused);
                    }
                }
                Host::pass_address(self, self.address, routines.exit(exit));
            }
            Cold::Unlinked(target) => Host::pass_address(self, target, routines.dispatch),
            Cold::UnmatchedReturn => Host::pass_target(self, routines.unmatched_return),
        }
    }

    /// Continues at the current address, which is not part of this region.
    fn leave_region(&mut self) {
        Host::settle_flags(self);
        match Summary::at(self.address, self.context.memory) {
            Some(_) => {
                let field = Host::jump(&mut self.out, None);
                self.link(field, self.address);
            }
            None => Host::pass_address(self, self.address, self.context.routines.exit(Exit::Rare)),
        }
    }

    /// Makes a jump or a call lead out of the region, to `target`.
    pub(super) fn link(&mut self, field: Host::JumpField, target: u32) {
        self.links.push(Link { field, target });
        self.aim_cold(field, Cold::Unlinked(target));
    }

    /// Leaves the current instruction to the interpreter if `test` holds.
    pub(super) fn decline_if(&mut self, test: Host::Test) {
        self.jump_cold(Some(test), Cold::Stop(Exit::Rare));
    }

    fn keep_books(&mut self, node: Node) {
        match self.context.bookkeeping {
            Bookkeeping::Poll if node.heads_loop || self.address == self.region.entry => {
                Host::poll(self);
            }
            Bookkeeping::Count if node.starts_block => {
                let instructions = node.rest_of_block as i32;
                if self.context.library.covers(self.address) {
                    Host::count_in_library(self, instructions);
                }
                let is_short = Host::take_fuel(self, instructions);
                self.jump_cold(Some(is_short), Cold::Stop(Exit::Obstructed));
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
        let test = Host::evaluate(self, summary.instruction.condition);
        let base = summary.instruction.operation.base();
        match summary.control {
            Control::Jump(target) => self.jump_within(Some(test), target),
            Control::Call(_) => self.jump_cold(Some(test), Cold::Call),
            Control::Next if let Some(jump) = self.jump_that_ends_run(summary) => {
                self.jump_within(Some(!test), jump + 4);
                for address in (self.address..=jump).step_by(4) {
                    self.address = address;
                    self.emit_taken(self.region.nodes[&address].summary);
                }
                return false;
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

    /// The address of a jump that has this instruction's condition, as all between them do. The
    /// host has to branch for that anyway, so it may as well do so first.
    fn jump_that_ends_run(&self, first: Summary) -> Option<u32> {
        let mut previous = first;
        for address in (self.address + 4..).step_by(4).take(LONGEST_RUN) {
            let node = self.region.nodes.get(&address)?;
            let is_alike = node.summary.instruction.condition == first.instruction.condition;
            if !is_alike || node.starts_block || previous.writes != Flags::NONE {
                return None;
            }
            match node.summary.control {
                Control::Next => previous = node.summary,
                Control::Jump(_) => return Some(address),
                _ => return None,
            }
        }
        None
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

    pub(super) fn jump_cold(&mut self, test: Option<Host::Test>, cold: Cold) {
        let field = Host::jump(&mut self.out, test);
        self.aim_cold(field, cold);
    }

    pub(super) fn aim_cold(&mut self, field: Host::JumpField, cold: Cold) {
        self.cold.push((field, cold, (self.address, self.held)));
    }

    fn aim_here(&mut self, field: Host::JumpField) {
        let position = Host::position(&self.out);
        Host::aim(&mut self.out, field, position);
    }

    /// Notes that the code from here may fault on behalf of the current instruction.
    #[cfg_attr(
        not(target_arch = "x86_64"),
        expect(dead_code, reason = "only it has flat memory")
    )]
    pub(super) fn mark_site(&mut self) {
        self.sites.push(Site {
            position: Host::position(&self.out),
            address: self.address,
            held: self.held,
            refund: self.refund(),
        });
    }

    /// The fuel that has been paid for the current instruction and those after it.
    fn refund(&self) -> u32 {
        match self.context.bookkeeping {
            Bookkeeping::Count => self.region.nodes[&self.address].rest_of_block,
            Bookkeeping::None | Bookkeeping::Poll => 0,
        }
    }
}
