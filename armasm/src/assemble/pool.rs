//! Literal pools: where `ldr rd, =value` keeps a value that no `mov` can make.

use super::fixup::PC_AHEAD;
use super::*;
use crate::immediate;
use crate::isa::{
    Address, Bits, Condition, Instruction, Offset, Operation, Precision, Register, TransferOp,
};
use crate::program::Statement;

/// How far after a load to look for a place for its pool, leaving room for earlier entries.
const POOL_REACH: u32 = 3584;

impl Assembler<'_> {
    pub(super) fn place_load(
        &mut self,
        statement: usize,
        condition: Condition,
        rd: Register,
        value: Expression,
    ) -> Result<(), Problem> {
        if let Expression::Constant(number) = value
            && let Some(operation) = immediate::load(rd, number)
        {
            return self.code(operation.when(condition).encode());
        }
        self.await_pool(statement, Width::Word, value)
    }

    /// Keeps room for a load of `value` from the next pool.
    pub(super) fn await_pool(
        &mut self,
        statement: usize,
        width: Width,
        value: Expression,
    ) -> Result<(), Problem> {
        let load = self.pending.len();
        self.section().literals.push((load, width, value));
        self.postpone(statement, Content::Code, 4)
    }

    /// Gives each waiting load an entry. Equal constants and equal symbols share one. A doubleword
    /// is aligned, and the next word takes the gap that this may leave.
    pub(super) fn place_pool(&mut self) -> Result<(), Problem> {
        let literals = std::mem::take(&mut self.section().literals);
        if let Some(widest) = literals.iter().map(|literal| literal.1 as u32).max() {
            let alignment = widest.max(self.section().pool_alignment);
            self.section().pool_alignment = alignment;
            self.align(alignment.ilog2() as u8, Some(0), None)?;
        }
        let (mut entries, mut gap) = (FxHashMap::default(), None);
        for (load, width, value) in literals {
            let key = (width as u32, value);
            let shared = entries.get(&key).filter(|_| value != Expression::Here);
            let entry = match shared {
                Some(&entry) => entry,
                None => self.new_entry(width, &mut gap)?,
            };
            entries.insert(key, entry);
            self.pending[load].entry = Some(entry);
        }
        Ok(())
    }

    fn new_entry(&mut self, width: Width, gap: &mut Option<u32>) -> Result<u32, Problem> {
        if let Some(entry) = gap.take_if(|_| width == Width::Word) {
            return Ok(entry);
        }
        if !self.here().offset.is_multiple_of(width as u32) {
            *gap = Some(self.here().offset);
            self.reserve(Content::Data, 4)?;
        }
        let entry = self.here().offset;
        self.reserve(Content::Data, width as u64).map(|()| entry)
    }

    /// Fills the pool's `entry`, and aims `load`, which is from `[pc, #-0]`, at it.
    pub(super) fn literal_load(
        &mut self,
        place: Place,
        entry: Option<u32>,
        load: Instruction,
        value: Expression,
    ) -> Result<Instruction, Problem> {
        // A load has no entry only after an error, which has been reported.
        let Some(offset) = entry else { return Ok(load) };
        let value = self.evaluate(value, place)?;
        self.data(Place { offset, ..place }, Width::Word, value)?;
        let reach = if matches!(load.operation, Operation::Transfer { .. }) {
            4095
        } else {
            255
        };
        match i64::from(offset) - i64::from(place.offset) - PC_AHEAD {
            // GNU as writes a distance of zero as `#-0`.
            0 => Ok(load),
            distance => immediate::fill(load.operation, distance)
                .map(|operation| operation.when(load.condition))
                .map_err(|_| Problem::PoolTooFar(distance - reach)),
        }
    }

    /// Adds to the latest error the last branch after which a pool would serve `load`, and gives
    /// the offset up to which such a pool serves the later loads too.
    pub(super) fn suggest_pool(&mut self, load: Pending) -> u32 {
        let program = self.program;
        let reach = match program.statements()[load.statement] {
            Statement::LoadNarrowLiteral { instruction, .. }
                if matches!(instruction.operation, Operation::ExtraTransfer { .. }) =>
            {
                POOL_REACH / 16
            }
            Statement::LoadFloatLiteral { .. } => POOL_REACH / 4,
            _ => POOL_REACH,
        };
        let limit = load.place.offset.saturating_add(reach);
        let file = |statement| program.included_file(statement).map(|file| file.name());
        let branch = (load.statement..program.statements().len())
            .take_while(|&statement| {
                !matches!(
                    program.statements()[statement],
                    Statement::Section(_) | Statement::Subsection(_)
                )
            })
            .filter_map(|statement| {
                let found = self
                    .placed
                    .binary_search_by_key(&statement, |placed| placed.statement);
                Some(self.placed[found.ok()?])
            })
            .take_while(|placed| placed.place.offset < limit)
            .filter(|placed| never_falls_through(program.statements()[placed.statement]))
            .filter(|placed| file(placed.statement) == file(load.statement))
            .last();
        if let (Some(branch), Some(error)) = (branch, self.errors.last_mut()) {
            error.note = program.span(branch.statement).map(Note::PoolPlace);
        }
        branch.map_or(limit, |branch| branch.place.offset)
    }
}

pub(super) fn float_width(precision: Precision) -> Width {
    match precision {
        Precision::Single => Width::Word,
        Precision::Double => Width::Doubleword,
    }
}

/// `ldr rt, [pc, #-0]`
pub(super) fn unaimed_load(rt: Register) -> Operation {
    let mut address = Address::new(Register::Pc, Offset::Immediate(Bits::default()));
    address.subtract = true;
    let op = TransferOp::Ldr;
    Operation::Transfer { op, rt, address }
}

fn never_falls_through(statement: Statement) -> bool {
    match statement {
        Statement::Branch {
            condition, link, ..
        } => condition == Condition::Always && !link,
        Statement::Instruction(Instruction {
            condition: Condition::Always,
            operation,
        }) => match operation {
            Operation::BranchExchange { link, .. } => !link,
            Operation::Multiple {
                load, registers, ..
            } => load && registers.contains(Register::Pc),
            Operation::Transfer { op, rt, .. } => op.is_load() && rt == Register::Pc,
            Operation::Move { rd, .. } => rd == Register::Pc,
            _ => false,
        },
        _ => false,
    }
}
