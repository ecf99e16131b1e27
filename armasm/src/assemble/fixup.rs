//! The second pass: fills in what depends on symbols, or leaves a relocation for the linker.
//!
//! ARM objects keep a relocation's addend in the bytes that it applies to.

use object::elf;

use super::value::{Term, Value};
use super::*;
use crate::immediate;
use crate::isa::{
    Address, Bits, BranchOffset, Condition, DataOp, Immediate, Instruction, Offset, Operation,
    Register, TransferOp,
};
use crate::program::{Statement, Width};

/// How far `pc` reads ahead of the instruction that reads it.
const PC_AHEAD: i64 = 8;
/// How far after a load to look for a place for its pool, leaving room for earlier entries.
const POOL_REACH: u32 = 3584;

impl Assembler<'_> {
    pub(super) fn fix_up(&mut self) {
        // One pool that is too far is one mistake, however many loads miss it.
        let mut cured_until = FxHashMap::default();
        for pending in std::mem::take(&mut self.pending) {
            let result = self.finish(pending);
            if !matches!(result, Err(Problem::PoolTooFar(_))) {
                self.report(pending.statement, result);
            } else if cured_until.get(&pending.place.section) <= Some(&pending.place.offset) {
                self.report(pending.statement, result);
                let cure = self.suggest_pool(pending);
                cured_until.insert(pending.place.section, cure);
            }
        }
        for section in &mut self.sections {
            // The loads that share a pool entry each asked for its relocation.
            section
                .relocations
                .sort_by_key(|relocation| relocation.offset);
            section
                .relocations
                .dedup_by_key(|relocation| relocation.offset);
        }
    }

    /// Adds to the latest error the last branch after which a pool would serve `load`, and gives
    /// the offset up to which such a pool serves the later loads too.
    fn suggest_pool(&mut self, load: Pending) -> u32 {
        let program = self.program;
        let is_short = matches!(program.statements()[load.statement], Statement::LoadNarrowLiteral { instruction, .. } if matches!(instruction.operation, Operation::ExtraTransfer { .. }));
        let limit = load.place.offset.saturating_add(if is_short {
            POOL_REACH / 16
        } else {
            POOL_REACH
        });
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

    fn finish(
        &mut self,
        Pending {
            statement,
            place,
            entry,
        }: Pending,
    ) -> Result<(), Problem> {
        let instruction = match self.program.statements()[statement] {
            Statement::Branch {
                condition,
                link,
                target,
            } => {
                let is_call = link && condition == Condition::Always;
                let offset = branch_offset(self.branch_distance(place, is_call, target)?)?;
                Operation::Branch { link, offset }.when(condition)
            }
            Statement::LoadLiteral {
                condition,
                rd,
                value,
            } => {
                let address = Address::new(Register::Pc, Offset::Immediate(Bits::default()));
                let load = Operation::Transfer {
                    op: TransferOp::Ldr,
                    rt: rd,
                    address: Address {
                        subtract: true,
                        ..address
                    },
                };
                self.literal_load(place, entry, load.when(condition), value)?
            }
            Statement::LoadNarrowLiteral {
                instruction, value, ..
            } => self.literal_load(place, entry, instruction, value)?,
            Statement::CallExchanging(target) => self.call_exchanging(place, target)?,
            Statement::LoadFarAddress {
                condition,
                rd,
                target,
            } => {
                let distance = self.distance(place, target)?;
                let (first, second) =
                    far_address(rd, distance).ok_or(Problem::Unreachable(distance))?;
                let second = second.map_or(
                    Operation::mov(Register::R0, Register::R0).into(),
                    |second| second.when(condition),
                );
                self.patch(
                    Place {
                        offset: place.offset + 4,
                        ..place
                    },
                    &second.encode().to_le_bytes(),
                )?;
                first.when(condition)
            }
            Statement::LoadAddress {
                condition,
                rd,
                target,
            } => {
                let distance = self.distance(place, target)?;
                let op = if distance < 0 {
                    DataOp::Sub
                } else {
                    DataOp::Add
                };
                let size = Immediate::new(distance.unsigned_abs() as u32);
                Operation::data(
                    op,
                    rd,
                    Register::Pc,
                    size.ok_or(Problem::Unreachable(distance))?,
                )
                .when(condition)
            }
            Statement::PcRelative {
                instruction,
                target,
            } => {
                let distance = self.distance(place, target)?;
                let operation = immediate::fill(instruction.operation, distance);
                operation
                    .map_err(|_| Problem::Unreachable(distance))?
                    .when(instruction.condition)
            }
            Statement::Deferred {
                instruction,
                immediate,
            } => {
                let value = self.constant(immediate, place)?;
                immediate::fill(instruction.operation, value)?.when(instruction.condition)
            }
            Statement::Data(width, value) => {
                let value = self.evaluate(value, place)?;
                return self.data(place, width, value);
            }
            Statement::Size(symbol, size) => {
                self.symbols[symbol.index()].size = self.constant(size, place)? as u32;
                return Ok(());
            }
            Statement::Set(symbol, value) => {
                if let Expression::Symbol(original, _) = value
                    && self.symbols[symbol.index()].kind == SymbolType::None
                {
                    self.symbols[symbol.index()].kind = self.symbols[original.index()].kind;
                }
                return self.evaluate(symbol.into(), place).map(drop);
            }
            _ => return Ok(()),
        };
        self.patch(place, &instruction.encode().to_le_bytes())
    }

    /// Fills the pool's `entry`, and aims `load`, which is from `[pc, #-0]`, at it.
    fn literal_load(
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

    /// A function of this file is known to be ARM code, so `blx` to it becomes `bl`.
    fn call_exchanging(
        &mut self,
        place: Place,
        target: Expression,
    ) -> Result<Instruction, Problem> {
        let distance = self.branch_distance(place, true, target)?;
        let is_own_function = matches!(target, Expression::Symbol(symbol, _) if {
            let state = &self.symbols[symbol.index()];
            state.kind == SymbolType::Function && !state.is_exported() && matches!(state.definition, Definition::Label(home) if home.section == place.section)
        });
        if is_own_function {
            return Ok(Operation::Branch {
                link: true,
                offset: branch_offset(distance)?,
            }
            .into());
        }
        Ok(Operation::CallThumb {
            offset: branch_offset(distance & !2)?,
            halfword: distance & 2 != 0,
        }
        .into())
    }

    /// How far `target` is from `pc` in an instruction at `place`.
    fn distance(&mut self, place: Place, target: Expression) -> Result<i64, Problem> {
        let value = self.evaluate(target, place)?;
        distance_within_section(place, value)
            .ok_or_else(|| self.blame(value, Problem::OtherSection))
    }

    /// The distance to encode in a branch, which is an addend if the linker has to finish it.
    fn branch_distance(
        &mut self,
        place: Place,
        is_call: bool,
        target: Expression,
    ) -> Result<i64, Problem> {
        let value = self.evaluate(target, place)?;
        // The linker may replace an exported symbol, so a branch to one is never resolved here.
        let exported = matches!(value.plus, Some(Term::Here(_, Some(symbol))) if self.symbols[symbol.index()].is_exported());
        Ok(
            match (
                distance_within_section(place, value),
                value.plus,
                value.minus,
            ) {
                (Some(distance), ..) if !exported => distance,
                (_, Some(term), None) => {
                    let kind = if is_call {
                        elf::R_ARM_CALL
                    } else {
                        elf::R_ARM_JUMP24
                    };
                    self.relocate(place, kind, term, value)?
                        .wrapping_sub(PC_AHEAD)
                }
                _ => return Err(Problem::Expected("a label to branch to")),
            },
        )
    }

    fn data(&mut self, place: Place, width: Width, mut value: Value) -> Result<(), Problem> {
        let relative = match value.minus {
            None => false,
            Some(Term::Here(origin, _))
                if origin.section == place.section && value.plus.is_some() =>
            {
                value.addend = value
                    .addend
                    .wrapping_add(i64::from(place.offset) - i64::from(origin.offset));
                true
            }
            Some(_) => return Err(self.blame(value, Problem::NotRelocatable)),
        };
        if let Some(term) = value.plus {
            let is_table = matches!(term, Term::Elsewhere(symbol) if self.program.name(symbol) == "_GLOBAL_OFFSET_TABLE_");
            let kind = match (width, value.modifier, relative) {
                (Width::Word, Some(modifier), _) => modifier.relocation(),
                (Width::Word, None, _) if is_table => elf::R_ARM_GOTPC,
                (Width::Word, None, true) => elf::R_ARM_REL32,
                (Width::Word, None, false) => elf::R_ARM_ABS32,
                (Width::Halfword, None, false) => elf::R_ARM_ABS16,
                (Width::Byte, None, false) => elf::R_ARM_ABS8,
                _ => return Err(Problem::NotRelocatable),
            };
            value.addend = self.relocate(place, kind, term, value)?;
        }
        self.patch(place, &value.addend.to_le_bytes()[..width as usize])
    }

    /// Records a relocation against `term` and returns its addend.
    fn relocate(
        &mut self,
        place: Place,
        kind: RelocationType,
        term: Term,
        value: Value,
    ) -> Result<i64, Problem> {
        let (target, base) = match term {
            Term::Elsewhere(symbol) if self.is_missing_label(symbol) => {
                return Err(self.undefined(symbol));
            }
            Term::Elsewhere(symbol) => (Target::Symbol(symbol), 0),
            Term::Here(home, Some(symbol)) if self.needs_own_symbol(symbol, home, value) => {
                (Target::Symbol(symbol), 0)
            }
            Term::Here(home, _) => (Target::Section(home.section), home.offset),
        };
        if let Target::Symbol(symbol) = target {
            self.symbols[symbol.index()].relocated = true;
        }
        let section = &mut self.sections[place.section];
        if section.is_zeros() {
            return Err(Problem::DataInZeroSection);
        }
        section.relocations.push(Relocation {
            offset: place.offset,
            kind,
            target,
        });
        Ok(value.addend.wrapping_add(base.into()))
    }

    /// A numeric label such as `1f` can never come from another file.
    fn is_missing_label(&self, symbol: Symbol) -> bool {
        self.program
            .name(symbol)
            .starts_with(crate::syntax::NUMERIC_LABEL_PREFIX)
    }

    /// Whether the linker would lose something if the section's symbol stood in for `symbol`.
    fn needs_own_symbol(&self, symbol: Symbol, home: Place, value: Value) -> bool {
        let state = &self.symbols[symbol.index()];
        let merged = self.sections[home.section]
            .properties
            .flags
            .contains(elf::SHF_MERGE);
        state.is_exported()
            || state.kind == SymbolType::Function
            || value.modifier.is_some()
            || (merged && (value.addend != 0 || value.minus.is_some()))
    }
}

fn branch_offset(distance: i64) -> Result<BranchOffset, Problem> {
    if distance % 4 != 0 {
        return Err(Problem::MisalignedTarget);
    }
    let offset = distance.try_into().ok().and_then(BranchOffset::new);
    offset.ok_or(Problem::Unreachable(distance))
}

fn distance_within_section(from: Place, value: Value) -> Option<i64> {
    match (value.plus, value.minus) {
        (Some(Term::Here(target, _)), None) if target.section == from.section => Some(
            value
                .addend
                .wrapping_add(i64::from(target.offset) - i64::from(from.offset) - PC_AHEAD),
        ),
        _ => None,
    }
}

/// The one or two steps from `pc` that `adrl` takes: a rotated byte, and then another beside it.
fn far_address(rd: Register, distance: i64) -> Option<(Operation, Option<Operation>)> {
    let op = if distance < 0 {
        DataOp::Sub
    } else {
        DataOp::Add
    };
    let size = u32::try_from(distance.unsigned_abs()).ok()?;
    if let Some(whole) = Immediate::new(size) {
        return Some((Operation::data(op, rd, Register::Pc, whole), None));
    }
    (0..32).step_by(2).find_map(|rotation| {
        let (low, high, lane) = match size.rotate_left(rotation).to_le_bytes() {
            [0, ..] => return None,
            [low, high, 0, 0] => (low, high, 8),
            [low, 0, high, 0] => (low, high, 16),
            [low, 0, 0, high] => (low, high, 24),
            _ => return None,
        };
        let (low, high) = (
            Immediate::rotated(low, rotation)?,
            Immediate::rotated(high, (rotation + 32 - lane) % 32)?,
        );
        Some((
            Operation::data(op, rd, Register::Pc, low),
            Some(Operation::data(op, rd, rd, high)),
        ))
    })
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
