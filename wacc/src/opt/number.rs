//! Value numbering with constant propagation: folds each instruction, and drops it if an equal one
//! has already run on every path. That removes repeated checks and loads as well as arithmetic.
//!
//! Two loads are equal if their region of the heap is at the same version, and a store tells what
//! the next load will find. A branch whose outcome is known becomes a jump.
//!
//! A result that is kept across a call takes a word of the frame. Where the frame has to stay small,
//! it is computed again instead, though without the checks that it has already passed.

use cranelift_entity::SecondaryMap;
use rustc_hash::FxHashMap;

use super::fold::{Folded, decide, fold};
use crate::ir::{
    Block, Callee, Cfg, Function, Loop, Loops, Op, Place, Region, Routine, Substitution,
    Terminator, Value,
};

/// Changes whenever a region may have been written. Operations that read no memory use the default.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
struct Version(u32);

/// Treating calls as writes to one more region tells whether there was one between two places.
const CALLS: usize = Region::COUNT;

type Heap = [Version; CALLS + 1];

/// For each region, whether some code may write to it.
#[derive(Clone, Copy, Default)]
pub(super) struct Writes([bool; CALLS + 1]);

impl Writes {
    fn of(op: &Op) -> Self {
        let mut writes = Self([matches!(op, Op::Call(Callee::Function(_), _)); CALLS + 1]);
        if let Op::Store(place, _) = op {
            writes.0[place.region as usize] = true;
        }
        writes
    }

    pub(super) fn includes(self, region: Region) -> bool {
        self.0[region as usize]
    }

    fn union(self, other: Self) -> Self {
        Self(std::array::from_fn(|region| {
            self.0[region] | other.0[region]
        }))
    }

    /// What each loop may write, inner loops included.
    pub(super) fn by_loop(function: &Function, loops: &Loops) -> SecondaryMap<Loop, Writes> {
        let mut all: SecondaryMap<Loop, Writes> = SecondaryMap::new();
        for (id, data) in &loops.all {
            let blocks = data.own_blocks.iter();
            let body = blocks.flat_map(|&block| &function[block].body);
            let writes = body.map(|&instruction| Self::of(&function[instruction]));
            all[id] = writes.fold(all[id], Self::union);
            if let Some(parent) = data.parent {
                all[parent] = all[parent].union(all[id]);
            }
        }
        all
    }
}

pub(crate) fn number_values(function: &mut Function) {
    let cfg = Cfg::new(function);
    let loops = Loops::new(function, &cfg);
    let loop_writes = Writes::by_loop(function, &loops);
    let mut numbering = Numbering {
        known: FxHashMap::with_capacity_and_hasher(function.value_count(), Default::default()),
        function,
        cfg: &cfg,
        substitution: Substitution::new(),
        recomputed: Substitution::new(),
        block: Block::ENTRY,
        heap: Heap::default(),
        heaps_at_exit: SecondaryMap::new(),
        latest: Version::default(),
        lost_an_edge: false,
    };
    for block in cfg.preorder() {
        numbering.enter(block);
        if let Some(headed) = loops.innermost(block).filter(|_| cfg.is_loop_header(block)) {
            numbering.forget(loop_writes[headed]);
        }
        numbering.instructions();
        numbering.terminator();
    }
    if numbering.lost_an_edge {
        function.renumber_blocks();
    }
}

/// The value that an operation gave, and where.
#[derive(Clone, Copy)]
struct Known {
    value: Value,
    block: Block,
    calls: Version,
}

struct Numbering<'a> {
    function: &'a mut Function,
    cfg: &'a Cfg,
    /// Blocks come in preorder, so an entry whose block no longer dominates is of no further use.
    known: FxHashMap<(Op, Version), Known>,
    substitution: Substitution,
    /// Leads from a value that was computed again to the first that is equal to it.
    recomputed: Substitution,
    block: Block,
    heap: Heap,
    heaps_at_exit: SecondaryMap<Block, Heap>,
    latest: Version,
    lost_an_edge: bool,
}

impl Numbering<'_> {
    fn enter(&mut self, block: Block) {
        self.heaps_at_exit[self.block] = self.heap;
        self.block = block;
        let sources = self.cfg.predecessors(block).iter();
        let mut heaps = sources
            .filter(|&&source| source < block)
            .map(|&source| self.heaps_at_exit[source]);
        let first = heaps.next().unwrap_or_default();
        let differences = heaps
            .map(|heap| Writes(std::array::from_fn(|region| heap[region] != first[region])))
            .fold(Writes::default(), Writes::union);
        self.heap = first;
        self.forget(differences);
    }

    fn forget(&mut self, writes: Writes) {
        self.latest.0 += 1;
        for (version, is_written) in self.heap.iter_mut().zip(writes.0) {
            if is_written {
                *version = self.latest;
            }
        }
    }

    fn instructions(&mut self) {
        let mut body = std::mem::take(&mut self.function[self.block].body);
        body.retain(|&instruction| self.is_kept(instruction));
        self.function[self.block].body = body;
    }

    fn is_kept(&mut self, instruction: Value) -> bool {
        let mut op = std::mem::replace(&mut self.function[instruction], Op::Parameter);
        op.map_operands(|operand| self.substitution.resolve(operand));
        let equal = match fold(self.function, op) {
            Folded::Nothing => return false,
            Folded::Value(value) => value,
            Folded::Op(mut op) => {
                let equal = self.number(instruction, &mut op);
                self.function[instruction] = op;
                equal
            }
        };
        if equal != instruction {
            self.substitution.replace(instruction, equal);
        }
        equal == instruction
    }

    /// The first instruction to do what this one does, which may be itself.
    fn number(&mut self, instruction: Value, op: &mut Op) -> Value {
        match *op {
            Op::Store(place, stored) => {
                self.forget(Writes::of(op));
                self.remember(place, stored);
            }
            Op::Call(Callee::Runtime(Routine::NewPair), ref elements) => {
                for (position, region) in [Region::Firsts, Region::Seconds].into_iter().enumerate()
                {
                    let place = Place {
                        region,
                        base: instruction,
                        index: self.function.constant(position as i32),
                    };
                    self.remember(place, elements[position]);
                }
            }
            Op::Call(..) | Op::Declare(..) | Op::Get(_) | Op::Set(..) => {
                self.forget(Writes::of(op))
            }
            _ => return self.reuse(instruction, op),
        }
        instruction
    }

    fn reuse(&mut self, instruction: Value, op: &mut Op) -> Value {
        let (key, own) = (self.key(op.clone()), self.here(instruction));
        let known = self.known.entry(key).or_insert(own);
        if !self.cfg.dominates(known.block, self.block) {
            *known = own;
        } else if self.function.keeps_frame_small() && op.has_result() && known.calls != own.calls {
            self.recomputed.replace(instruction, known.value);
            if let Op::Checked(checked, left, right) = *op {
                *op = Op::Binary(checked.unchecked(), left, right);
            }
            *known = own;
        }
        known.value
    }

    fn here(&self, value: Value) -> Known {
        Known {
            value,
            block: self.block,
            calls: self.heap[CALLS],
        }
    }

    fn remember(&mut self, place: Place, contents: Value) {
        let load = self.key(Op::Load(place));
        self.known.insert(load, self.here(contents));
    }

    fn key(&mut self, mut op: Op) -> (Op, Version) {
        op.map_operands(|operand| self.recomputed.resolve(operand));
        match op {
            Op::Load(place) => (op, self.heap[place.region as usize]),
            _ => (op, Version::default()),
        }
    }

    fn terminator(&mut self) {
        let mut terminator = std::mem::take(&mut self.function[self.block].terminator);
        terminator.map_operands(|operand| self.substitution.resolve(operand));
        if let Terminator::Branch(condition, _) = &mut terminator {
            match decide(self.function, *condition) {
                Ok(holds) => {
                    terminator.settle(holds);
                    self.lost_an_edge = true;
                }
                Err(simpler) => *condition = simpler,
            }
        }
        self.function[self.block].terminator = terminator;
    }
}
