//! The second pass: fills in what depends on symbols, or leaves a relocation for the linker.

use object::elf;

use super::pool::{float_width, unaimed_load};
use super::value::{Term, Value};
use super::*;
use crate::immediate::{self, FLOAT_REACH};
use crate::isa::*;
use crate::program::Statement;

/// How far `pc` reads ahead of the instruction that reads it.
pub(super) const PC_AHEAD: i64 = 8;

impl Assembler<'_> {
    pub(super) fn fix_up(&mut self) {
        self.retry_faulty_symbols();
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

    fn finish(&mut self, pending: Pending) -> Result<(), Problem> {
        let Pending { place, entry, .. } = pending;
        let instruction = match self.program.statements()[pending.statement] {
            Statement::Branch {
                condition,
                link,
                target,
            } => {
                let is_call = link && condition == Condition::Always;
                let offset = branch_offset(place, self.branch_distance(place, is_call, target)?)?;
                Operation::Branch { link, offset }.when(condition)
            }
            Statement::LoadLiteral {
                condition,
                rd,
                value,
            } => self.literal_load(place, entry, unaimed_load(rd).when(condition), value)?,
            Statement::LoadNarrowLiteral {
                instruction, value, ..
            } => self.literal_load(place, entry, instruction, value)?,
            Statement::CallExchanging(target) => self.call_exchanging(place, target)?,
            Statement::LoadFarAddress {
                condition,
                rd,
                target,
            } => self.far_address(place, condition, rd, target)?,
            Statement::LoadAddress {
                condition,
                rd,
                target,
            } => {
                let distance = self.distance(place, target)?;
                match steps_from_pc(rd, distance) {
                    Some((only, None)) => only.when(condition),
                    _ => return Err(Problem::Unreachable(distance)),
                }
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
                let architecture = self.attributes.architecture;
                if let Some(wide) = immediate::wide_move(instruction.operation, value, architecture)
                {
                    return self.patch_later(place, wide.when(instruction.condition));
                }
                immediate::fill(instruction.operation, value)?.when(instruction.condition)
            }
            Statement::MoveHalf {
                condition,
                top,
                rd,
                value,
            } => {
                let value = self.evaluate(value, place)?;
                let value = self.half(place, top, value)?;
                let operation = AnyOperation::V7(V7Operation::MoveHalf { top, rd, value });
                return self.patch_later(place, operation.when(condition));
            }
            Statement::FloatPcRelative {
                condition,
                load,
                precision,
                d,
                target,
            } => {
                let distance = self.distance(place, target)?;
                let operation = float_transfer(load, precision, d, distance)?;
                return self.patch_later(place, operation.when(condition));
            }
            Statement::LoadFloatLiteral {
                condition,
                precision,
                d,
                value,
            } => {
                // A load has no entry only after an error, which has been reported.
                let Some(offset) = entry else { return Ok(()) };
                let value = self.evaluate(value, place)?;
                self.data(Place { offset, ..place }, float_width(precision), value)?;
                let distance = i64::from(offset) - i64::from(place.offset) - PC_AHEAD;
                if distance > FLOAT_REACH {
                    return Err(Problem::PoolTooFar(distance - FLOAT_REACH));
                }
                let operation = float_transfer(true, precision, d, distance)?;
                return self.patch_later(place, operation.when(condition));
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

    /// Writes an instruction that may be from beyond the base set.
    pub(super) fn patch_later(
        &mut self,
        place: Place,
        instruction: AnyInstruction,
    ) -> Result<(), Problem> {
        self.attributes.note(instruction.operation);
        self.patch(place, &instruction.encode().to_le_bytes())
    }

    /// Writes the second instruction of an `adrl`, which may do nothing, and gives the first.
    fn far_address(
        &mut self,
        place: Place,
        condition: Condition,
        rd: Register,
        target: Expression,
    ) -> Result<Instruction, Problem> {
        let distance = self.distance(place, target)?;
        let (first, second) = steps_from_pc(rd, distance).ok_or(Problem::Unreachable(distance))?;
        let second = match second {
            Some(second) => second.when(condition),
            None => Operation::mov(Register::R0, Register::R0).into(),
        };
        let offset = place.offset + 4;
        self.patch(Place { offset, ..place }, &second.encode().to_le_bytes())?;
        Ok(first.when(condition))
    }

    /// A function of this file is known to be ARM code, so `blx` to it becomes `bl`.
    fn call_exchanging(
        &mut self,
        place: Place,
        target: Expression,
    ) -> Result<Instruction, Problem> {
        let distance = self.branch_distance(place, true, target)?;
        if let Expression::Symbol(symbol, _) = target
            && let state = &self.symbols[symbol.index()]
            && let Definition::Label(home) = state.definition
            && home.section == place.section
            && state.kind == SymbolType::Function
            && !state.is_exported()
        {
            return Ok(Operation::Branch {
                link: true,
                offset: branch_offset(place, distance)?,
            }
            .into());
        }
        Ok(Operation::CallThumb {
            offset: branch_offset(place, distance & !2)?,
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
        let (Some(term), None) = (value.plus, value.minus) else {
            return Err(Problem::Expected("a label to branch to"));
        };
        // The linker may replace an exported symbol, so a branch to one is never resolved here.
        let is_exported = match term {
            Term::Here(_, Some(symbol)) => self.symbols[symbol.index()].is_exported(),
            _ => false,
        };
        if let Some(distance) = distance_within_section(place, value)
            && !is_exported
        {
            return Ok(distance);
        }
        let kind = if is_call {
            elf::R_ARM_CALL
        } else {
            elf::R_ARM_JUMP24
        };
        let addend = self.relocate(place, kind, term, value)?;
        Ok(addend.wrapping_sub(PC_AHEAD))
    }
}

fn branch_offset(from: Place, distance: i64) -> Result<BranchOffset, Problem> {
    if distance % 4 != 0 {
        return Err(match from.offset % 4 {
            0 => Problem::MisalignedTarget,
            _ => Problem::MisalignedBranch,
        });
    }
    let offset = distance.try_into().ok().and_then(BranchOffset::new);
    offset.ok_or(Problem::Unreachable(distance))
}

/// `vldr` or `vstr` at `distance` from `pc`.
fn float_transfer(
    load: bool,
    precision: Precision,
    d: FloatNumber,
    distance: i64,
) -> Result<AnyOperation, Problem> {
    if distance % 4 != 0 {
        return Err(Problem::MisalignedTarget);
    }
    let words = u8::try_from(distance.unsigned_abs() / 4);
    Ok(AnyOperation::Float(FloatOperation::Transfer {
        load,
        precision,
        d,
        base: Register::Pc,
        subtract: distance < 0,
        words: words.map_err(|_| Problem::Unreachable(distance))?,
    }))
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

/// How to go `distance` from `pc`: by a rotated byte, as `adr` does, or by two, as `adrl` may.
fn steps_from_pc(rd: Register, distance: i64) -> Option<(Operation, Option<Operation>)> {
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
