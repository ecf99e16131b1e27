//! Instructions: the mnemonic gives an operation, `form` reads its operands, and the two make a
//! statement. Pseudo-instructions such as `push` and `ldr r0, =value` are spelt out here.

use super::mnemonic::{self, Mnemonic};
use super::operand::Hole;
use super::restriction::Version;
use super::*;
use crate::immediate;
use crate::isa::*;

impl Parser<'_> {
    pub(super) fn instruction(&mut self) -> Parsed {
        let result = self.checked_instruction();
        // A faulty instruction keeps its room, so that the errors of layout are the true ones.
        let statement = result
            .as_ref()
            .map_or(Statement::RawInstruction(0), |statement| *statement);
        self.program.push(statement);
        result.map(drop)
    }

    fn checked_instruction(&mut self) -> Parsed<Statement> {
        let start = self.span();
        let word = lower_case(self.advance());
        self.drop_register_prefixes();
        let (mnemonic, condition) = match mnemonic::look_up(&word, self.state.unified) {
            Ok(found) => found,
            Err(problem) => return self.later_instruction(&word, start, problem),
        };
        let unconditional = match mnemonic {
            Mnemonic::Plain(operation) => operation.is_unconditional(),
            Mnemonic::System(system) => system.is_unconditional(),
            _ => false,
        };
        if unconditional && condition.is_some() {
            return Err(self.error_since(start, Problem::Unconditional));
        }
        if let Mnemonic::Plain(operation) = mnemonic
            && Version::needed_by(operation) > self.state.target.version
        {
            return Err(self.error_since(start, Problem::NotInChosenVersion(word.into_owned())));
        }
        self.instruction_statement(mnemonic, condition.unwrap_or(Condition::Always))
    }

    /// An instruction from beyond the base set, whose mnemonic is `word`, at `head`. If it is none
    /// of those either, the error is `otherwise`.
    fn later_instruction(
        &mut self,
        word: &str,
        head: Span,
        otherwise: Problem,
    ) -> Parsed<Statement> {
        let fail = |problem| Error::new(problem, Some(head));
        if let Some((operation, condition)) = mnemonic::with_condition(word, v7::look_up) {
            self.require(AnyOperation::V7(operation), head)?;
            if matches!(operation, V7Operation::Barrier { .. }) && condition.is_some() {
                return Err(fail(Problem::Unconditional));
            }
            return self.v7_statement(operation, condition.unwrap_or(Condition::Always));
        }
        let found = float::mnemonic::look_up(word).unwrap_or(Err(otherwise));
        let (form, condition) = found.map_err(fail)?;
        self.float_statement(form, condition.unwrap_or(Condition::Always), head)
    }

    /// Refuses `operation`, whose mnemonic is at `head`, unless the chosen processor has it.
    pub(super) fn require(&self, operation: AnyOperation, head: Span) -> Parsed {
        let word = lower_case(self.text.get(head.range()).unwrap_or_default());
        (self.state.target.check(operation, &word))
            .map_err(|problem| Error::new(problem, Some(head)))
    }

    /// GNU as allows `%r0` for `r0`.
    fn drop_register_prefixes(&mut self) {
        if !self
            .tokens
            .iter()
            .any(|(_, span)| &self.bytes[span.range()] == b"%")
        {
            return;
        }
        let is_register =
            |ahead| self.register_at(ahead).is_some() || self.float_register_at(ahead).is_some();
        let is_prefix = |ahead| self.spelling_at(ahead) == "%" && is_register(ahead + 1);
        let kept = |&index: &usize| !index.checked_sub(self.position).is_some_and(is_prefix);
        self.tokens = (0..self.tokens.len())
            .filter(kept)
            .map(|index| self.tokens[index])
            .collect();
    }

    // literal-load = register "," "=" [ "#" ] expression
    fn literal_load(
        &mut self,
        mut operation: Operation,
        condition: Condition,
    ) -> Parsed<Statement> {
        let (start, rd) = (self.span(), self.register()?);
        self.then(|parser| parser.expect("="))?;
        self.eat_hash();
        let value = self.folded_expression()?;
        match &mut operation {
            Operation::Transfer { op, rt, address }
                if op.is_load() && address.indexing == Indexing::Offset =>
            {
                if *op == TransferOp::Ldr {
                    return Ok(Statement::LoadLiteral {
                        condition,
                        rd,
                        value,
                    });
                }
                (*rt, address.base, address.subtract) = (rd, Register::Pc, true);
            }
            Operation::ExtraTransfer { op, rt, address } if op.is_load() && !op.is_doubleword() => {
                (*rt, address.base, address.subtract) = (rd, Register::Pc, true);
            }
            _ => {
                return Err(self.error_since(
                    start,
                    Problem::Expected("an address, since this instruction cannot take `=value`"),
                ));
            }
        }
        self.check_registers(operation, start)?;
        Ok(Statement::LoadNarrowLiteral {
            instruction: operation.when(condition),
            rd,
            value,
        })
    }

    fn instruction_statement(
        &mut self,
        mnemonic: Mnemonic,
        condition: Condition,
    ) -> Parsed<Statement> {
        let operation = match mnemonic {
            Mnemonic::Plain(Operation::Branch { link, .. }) => {
                return Ok(Statement::Branch {
                    condition,
                    link,
                    target: self.bare_expression()?,
                });
            }
            Mnemonic::Plain(
                operation @ (Operation::Transfer { .. } | Operation::ExtraTransfer { .. }),
            ) if self.spelling_at(2) == "=" => {
                return self.literal_load(operation, condition);
            }
            Mnemonic::Plain(Operation::BranchExchange { link: true, .. })
                if self.register_at(0).is_none() =>
            {
                if condition != Condition::Always {
                    return Err(self.error_since(self.span(), Problem::Unconditional));
                }
                return self.bare_expression().map(Statement::CallExchanging);
            }
            Mnemonic::Plain(operation) if self.is_privileged(operation) => {
                return self.privileged(operation, condition);
            }
            Mnemonic::System(system) => return self.system(system, condition),
            Mnemonic::IfThen => {
                self.keyword("a condition", |name| {
                    mnemonic::condition(name).filter(|_| !name.is_empty())
                })?;
                return Ok(Statement::Blank);
            }
            Mnemonic::Copy => Operation::mov(self.register()?, self.then(Self::register)?),
            Mnemonic::Adrl => {
                return Ok(Statement::LoadFarAddress {
                    condition,
                    rd: self.register()?,
                    target: self.then(Self::bare_expression)?,
                });
            }
            Mnemonic::Adr => {
                return Ok(Statement::LoadAddress {
                    condition,
                    rd: self.register()?,
                    target: self.then(Self::bare_expression)?,
                });
            }
            Mnemonic::Plain(mut operation) => match self.checked_operands(&mut operation)? {
                None => operation,
                Some(Hole::Immediate(Expression::Constant(value), span)) => {
                    let architecture = self.state.target.architecture;
                    if let Some(wide) = immediate::wide_move(operation, value, architecture) {
                        return Ok(wide.when(condition).into());
                    }
                    immediate::fill(operation, value)
                        .and_then(restriction::check_jump_table)
                        .map_err(|problem| Error::new(problem, Some(span)))?
                }
                Some(Hole::Immediate(immediate, _)) => {
                    return Ok(Statement::Deferred {
                        instruction: operation.when(condition),
                        immediate,
                    });
                }
                Some(Hole::Target(target)) => {
                    return Ok(Statement::PcRelative {
                        instruction: operation.when(condition),
                        target,
                    });
                }
            },
            Mnemonic::Push => Operation::push(self.register_list()?),
            Mnemonic::Pop => Operation::pop(self.register_list()?),
            Mnemonic::Negate { set_flags } => Operation::Data {
                op: DataOp::Rsb,
                set_flags,
                rd: self.register()?,
                rn: self.then(Self::register)?,
                operand: Immediate::from_byte(0).into(),
            },
            Mnemonic::Shift { kind, set_flags } => {
                let (rd, operand) = match kind {
                    Some(kind) => {
                        let (rd, rm) = self.destination_and_source()?;
                        (rd, self.shift_amount(rm, kind)?)
                    }
                    None => (
                        self.register()?,
                        Operand::Register(self.then(Self::register)?, Shift::RRX),
                    ),
                };
                Operation::Move {
                    op: MoveOp::Mov,
                    set_flags,
                    rd,
                    operand,
                }
            }
            Mnemonic::Pack(kind) => self.pack(kind)?,
        };
        Ok(operation.when(condition).into())
    }
}
