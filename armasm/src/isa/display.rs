//! Instructions as text, in GNU's unified syntax.
//!
//! The text assembles to the same word, so a friendlier spelling such as `push` is used only
//! where it means exactly that word.

use std::fmt::{self, Display, Formatter, from_fn};

use super::display_operand::{indirect, number, transferred, when, write_address};
use super::*;

impl Display for Instruction {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        Printer {
            out,
            instruction: *self,
            substitute: None,
        }
        .print()
    }
}

impl Instruction {
    /// The instruction with `text` in place of its immediate, or of the offset in its address.
    pub(crate) fn display_with_immediate(self, text: impl Display) -> impl Display {
        from_fn(move |out| {
            Printer {
                out,
                instruction: self,
                substitute: Some(Substitute::Immediate(&text)),
            }
            .print()
        })
    }

    /// The instruction with `text` in place of its address or its branch target.
    pub(crate) fn display_with_target(self, text: impl Display) -> impl Display {
        from_fn(move |out| {
            Printer {
                out,
                instruction: self,
                substitute: Some(Substitute::Target(&text)),
            }
            .print()
        })
    }
}

fn either<'text>(condition: bool, yes: &'text str, no: &'text str) -> &'text str {
    if condition { yes } else { no }
}

#[derive(Clone, Copy)]
enum Substitute<'text> {
    Immediate(&'text dyn Display),
    Target(&'text dyn Display),
}

struct Printer<'print, 'out> {
    out: &'print mut Formatter<'out>,
    instruction: Instruction,
    substitute: Option<Substitute<'print>>,
}

impl<'print> Printer<'print, '_> {
    /// Writes the parts of the mnemonic, the condition, and the operands.
    fn line(&mut self, mnemonic: &[&str], operands: &[&dyn Display]) -> fmt::Result {
        mnemonic
            .iter()
            .try_for_each(|part| self.out.write_str(part))?;
        if !self.instruction.operation.is_unconditional() {
            self.instruction.condition.fmt(self.out)?;
        }
        for (position, operand) in operands.iter().enumerate() {
            write!(self.out, "{}{operand}", either(position == 0, " ", ", "))?;
        }
        Ok(())
    }

    /// Writes a multiply, whose stem depends on whether it accumulates.
    fn product(
        &mut self,
        stems: [&str; 2],
        suffixes: [&str; 2],
        [rd, rn, rm]: [Register; 3],
        accumulate: Option<Register>,
    ) -> fmt::Result {
        let [first, second] = suffixes;
        match accumulate {
            None => self.line(&[stems[0], first, second], &[&rd, &rn, &rm]),
            Some(ra) => self.line(&[stems[1], first, second], &[&rd, &rn, &rm, &ra]),
        }
    }

    fn immediate<Plain: Display>(&self, plain: Plain) -> impl Display + use<'print, Plain> {
        let substitute = self.substitute;
        from_fn(move |out| match substitute {
            Some(Substitute::Immediate(text)) => write!(out, "#{text}"),
            _ => plain.fmt(out),
        })
    }

    fn address(&self, address: Address) -> impl Display + use<'print> {
        let substitute = self.substitute;
        from_fn(move |out| match substitute {
            Some(Substitute::Immediate(text)) => {
                write_address(out, address, format_args!("#{text}"))
            }
            Some(Substitute::Target(text)) => text.fmt(out),
            None => address.fmt(out),
        })
    }

    fn branch(&mut self, mnemonic: &str, from_pc: i32) -> fmt::Result {
        match self.substitute {
            Some(Substitute::Target(text)) => self.line(&[mnemonic], &[text]),
            _ => self.line(&[mnemonic], &[&format_args!(".{:+}", from_pc + 8)]),
        }
    }

    fn print(&mut self) -> fmt::Result {
        use Operation::*;
        let operation = self.instruction.operation;
        if let Some((mnemonic, registers)) = stack_form(operation) {
            return self.line(&[mnemonic], &[&registers]);
        }
        match operation {
            Data {
                op,
                set_flags,
                rd,
                rn,
                operand,
            } => self.line(
                &[op.name(), when(set_flags, "s")],
                &[&rd, &rn, &self.immediate(operand)],
            ),
            Move {
                op,
                set_flags,
                rd,
                operand,
            } => self.print_move(op, when(set_flags, "s"), rd, operand),
            Compare { op, rn, operand } => {
                self.line(&[op.name()], &[&rn, &self.immediate(operand)])
            }
            Multiply {
                set_flags,
                rd,
                rn,
                rm,
                accumulate,
            } => self.product(
                ["mul", "mla"],
                [when(set_flags, "s"), ""],
                [rd, rn, rm],
                accumulate,
            ),
            MultiplyLong {
                op,
                set_flags,
                low,
                high,
                rn,
                rm,
            } => self.line(&[op.name(), when(set_flags, "s")], &[&low, &high, &rn, &rm]),
            MultiplyAddAdd { low, high, rn, rm } => self.line(&["umaal"], &[&low, &high, &rn, &rm]),
            MultiplyHalves {
                rd,
                rn,
                rn_half,
                rm,
                rm_half,
                accumulate,
            } => {
                let halves = [rn_half.name(), rm_half.name()];
                self.product(["smul", "smla"], halves, [rd, rn, rm], accumulate)
            }
            MultiplyWordByHalf {
                rd,
                rn,
                rm,
                rm_half,
                accumulate,
            } => self.product(
                ["smul", "smla"],
                ["w", rm_half.name()],
                [rd, rn, rm],
                accumulate,
            ),
            MultiplyHalvesLong {
                low,
                high,
                rn,
                rn_half,
                rm,
                rm_half,
            } => self.line(
                &["smlal", rn_half.name(), rm_half.name()],
                &[&low, &high, &rn, &rm],
            ),
            MultiplyDual {
                subtract,
                exchange,
                rd,
                rn,
                rm,
                accumulate,
            } => {
                let suffixes = [either(subtract, "sd", "ad"), when(exchange, "x")];
                self.product(["smu", "sml"], suffixes, [rd, rn, rm], accumulate)
            }
            MultiplyDualLong {
                subtract,
                exchange,
                low,
                high,
                rn,
                rm,
            } => {
                let mnemonic = [either(subtract, "smlsld", "smlald"), when(exchange, "x")];
                self.line(&mnemonic, &[&low, &high, &rn, &rm])
            }
            MultiplyHigh {
                round,
                rd,
                rn,
                rm,
                accumulate,
            } => {
                let (stem, accumulate) = match accumulate {
                    HighAccumulate::None => ("", None),
                    HighAccumulate::Add(ra) => ("smmla", Some(ra)),
                    HighAccumulate::SubtractFrom(ra) => ("smmls", Some(ra)),
                };
                self.product(
                    ["smmul", stem],
                    [when(round, "r"), ""],
                    [rd, rn, rm],
                    accumulate,
                )
            }
            SumOfDifferences {
                rd,
                rn,
                rm,
                accumulate,
            } => self.product(["usad", "usada"], ["8", ""], [rd, rn, rm], accumulate),
            Saturating { op, rd, rm, rn } => self.line(&[op.name()], &[&rd, &rm, &rn]),
            Parallel {
                kind,
                op,
                rd,
                rn,
                rm,
            } => self.line(&[kind.name(), op.name()], &[&rd, &rn, &rm]),
            Saturate {
                signed,
                rd,
                position,
                rn,
                shift,
            } => {
                let width = number(position.value() + u32::from(signed));
                let source = Operand::Register(rn, shift.shift());
                self.line(&[either(signed, "ssat", "usat")], &[&rd, &width, &source])
            }
            SaturateHalves {
                signed,
                rd,
                position,
                rn,
            } => {
                let width = number(position.value() + u32::from(signed));
                self.line(&[either(signed, "ssat16", "usat16")], &[&rd, &width, &rn])
            }
            Pack { rd, rn, rm, shift } => {
                let mnemonic = either(shift.shift().kind() == ShiftKind::Lsl, "pkhbt", "pkhtb");
                self.line(
                    &[mnemonic],
                    &[&rd, &rn, &Operand::Register(rm, shift.shift())],
                )
            }
            Extend {
                signed,
                from,
                rd,
                add,
                rm,
                rotate_bytes,
            } => {
                let rotation = Shift::new(ShiftKind::Ror, 8 * rotate_bytes.value());
                let source = Operand::Register(rm, rotation.unwrap_or(Shift::NONE));
                let mnemonic = [
                    either(signed, "sxt", "uxt"),
                    when(add.is_some(), "a"),
                    from.name(),
                ];
                match add {
                    Some(rn) => self.line(&mnemonic, &[&rd, &rn, &source]),
                    None => self.line(&mnemonic, &[&rd, &source]),
                }
            }
            Select { rd, rn, rm } => self.line(&["sel"], &[&rd, &rn, &rm]),
            Unary { op, rd, rm } => self.line(&[op.name()], &[&rd, &rm]),
            Transfer { op, rt, address } => {
                self.print_transfer(op.name(), transferred(rt, false), address)
            }
            ExtraTransfer { op, rt, address } => self.print_transfer(
                op.name(),
                transferred(rt, op.is_doubleword()),
                address.widen(),
            ),
            Multiple {
                load,
                mode,
                base,
                write_back,
                registers,
            } => {
                let mode = when(mode != BlockMode::IncrementAfter, mode.name());
                let base = format_args!("{base}{}", when(write_back, "!"));
                self.line(&[either(load, "ldm", "stm"), mode], &[&base, &registers])
            }
            Swap {
                byte,
                rt,
                source,
                base,
            } => self.line(&["swp", when(byte, "b")], &[&rt, &source, &indirect(base)]),
            LoadExclusive { size, rt, base } => {
                let loaded = transferred(rt, size == ExclusiveSize::Doubleword);
                self.line(&["ldrex", size.name()], &[&loaded, &indirect(base)])
            }
            StoreExclusive {
                size,
                status,
                rt,
                base,
            } => {
                let stored = transferred(rt, size == ExclusiveSize::Doubleword);
                self.line(
                    &["strex", size.name()],
                    &[&status, &stored, &indirect(base)],
                )
            }
            ClearExclusive => self.line(&["clrex"], &[]),
            Preload {
                base,
                offset,
                subtract,
            } => self.line(
                &["pld"],
                &[&self.address(Address {
                    subtract,
                    ..Address::new(base, offset)
                })],
            ),
            Branch { link, offset } => self.branch(either(link, "bl", "b"), offset.bytes()),
            BranchExchange { link, rm } => self.line(&[either(link, "blx", "bx")], &[&rm]),
            BranchJazelle { rm } => self.line(&["bxj"], &[&rm]),
            CallThumb { offset, halfword } => {
                self.branch("blx", offset.bytes() + 2 * i32::from(halfword))
            }
            ReadStatus { rd } => self.line(&["mrs"], &[&rd, &"cpsr"]),
            WriteStatus { fields, source } => self.print_status_write(fields, source),
            Coprocessor { read, rt, register } => self.line(
                &[either(read, "mrc", "mcr")],
                &[
                    &format_args!("p{}", register.coprocessor.value()),
                    &register.opcode1.value(),
                    &rt,
                    &format_args!("c{}", register.crn.value()),
                    &format_args!("c{}", register.crm.value()),
                    &register.opcode2.value(),
                ],
            ),
            SupervisorCall(call) => self.line(&["svc"], &[&self.immediate(number(call.value()))]),
            Breakpoint(value) => self.line(&["bkpt"], &[&number(value.into())]),
            Undefined(value) => self.line(&["udf"], &[&number(value.into())]),
            // Before ARMv6K a bare `nop` means `mov r0, r0`.
            Hint(super::Hint::Nop) => self.line(&["nop"], &[&"{0}"]),
            Hint(hint) => self.line(&[hint.name()], &[]),
            SetEndianness { big } => self.line(&["setend"], &[&either(big, "be", "le")]),
        }
    }

    fn print_move(
        &mut self,
        op: MoveOp,
        flags: &str,
        rd: Register,
        operand: Operand,
    ) -> fmt::Result {
        match (op, operand) {
            (MoveOp::Mvn, _) | (_, Operand::Immediate(_) | Operand::Register(_, Shift::NONE)) => {
                self.line(&[op.name(), flags], &[&rd, &self.immediate(operand)])
            }
            (_, Operand::Register(rm, Shift::RRX)) => self.line(&["rrx", flags], &[&rd, &rm]),
            (_, Operand::Register(rm, shift)) => self.line(
                &[shift.kind().name(), flags],
                &[&rd, &rm, &number(shift.amount())],
            ),
            (_, Operand::ShiftedByRegister(rm, kind, rs)) => {
                self.line(&[kind.name(), flags], &[&rd, &rm, &rs])
            }
        }
    }

    fn print_transfer(
        &mut self,
        stem: &str,
        registers: impl Display,
        address: Address,
    ) -> fmt::Result {
        let mnemonic = [stem, when(address.indexing == Indexing::Unprivileged, "t")];
        self.line(&mnemonic, &[&registers, &self.address(address)])
    }

    fn print_status_write(&mut self, fields: Bits<4>, source: StatusSource) -> fmt::Result {
        let [flags, status, extension, control] = [(8, "f"), (4, "s"), (2, "x"), (1, "c")]
            .map(|(mask, letter)| when(fields.value() & mask != 0, letter));
        let source: Operand = match source {
            StatusSource::Immediate(immediate) => immediate.into(),
            StatusSource::Register(register) => register.into(),
        };
        self.line(
            &["msr"],
            &[
                &format_args!("cpsr_{flags}{status}{extension}{control}"),
                &source,
            ],
        )
    }
}

/// The `push` or `pop` that assembles to `operation`, if there is one.
fn stack_form(operation: Operation) -> Option<(&'static str, RegisterList)> {
    let registers = match operation {
        Operation::Transfer { rt, .. } => RegisterList::default().with(rt),
        Operation::Multiple { registers, .. } => registers,
        _ => return None,
    };
    if operation == Operation::push(registers) {
        Some(("push", registers))
    } else {
        (operation == Operation::pop(registers)).then_some(("pop", registers))
    }
}
