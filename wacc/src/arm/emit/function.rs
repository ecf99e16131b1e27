//! Writes a function's blocks, with the code that builds and removes its frame.

use armasm::isa::{Condition, DataOp, Immediate, Operation, Register, RegisterList};
use armasm::program::{CallFrame, Statement, Symbol};
use cranelift_entity::{EntityRef, SecondaryMap};

use super::Emitter;
use crate::arm::code::{Code, Exit, Label};
use crate::syntax::Span;

/// A check that failed where `lr` still holds the return address, which must be saved first.
struct ColdFailure {
    label: Symbol,
    reporter: Symbol,
    origin: Span,
}

pub(super) struct FunctionEmitter<'a, 'source> {
    pub(super) module: &'a mut Emitter<'source>,
    pub(super) code: &'a Code,
    pub(super) is_framed: bool,
    /// The frame as the directives so far describe it: what is saved, and the bytes below that.
    described: (RegisterList, u32),
    labels: SecondaryMap<Label, Option<Symbol>>,
    cold_failures: Vec<ColdFailure>,
}

/// The branches that end `from`, leaving out the one to the next block.
fn branches(from: Label, exit: &Exit) -> impl Iterator<Item = (Condition, Label)> {
    let next = Label::new(from.index() + 1);
    let (conditional, otherwise) = match *exit {
        Exit::Jump(target, _) => (None, Some(target)),
        Exit::Branch(condition, [taken, other]) => match condition.inverse() {
            // A loop's back edge is the likelier way, so it gets the first branch.
            Some(inverse) if taken == next || (other <= from && taken > from) => {
                (Some((inverse, other)), Some(taken))
            }
            _ => (Some((condition, taken)), Some(other)),
        },
        Exit::Return(_) | Exit::TailCall(..) | Exit::Unreachable => (None, None),
    };
    let unconditional = otherwise.filter(|&target| target != next);
    let unconditional = unconditional.map(|target| (Condition::Always, target));
    conditional.into_iter().chain(unconditional)
}

impl<'a, 'source> FunctionEmitter<'a, 'source> {
    pub(super) fn new(module: &'a mut Emitter<'source>, code: &'a Code) -> Self {
        let mut is_target: SecondaryMap<Label, bool> = SecondaryMap::new();
        for (label, block) in &code.blocks {
            for (_, target) in branches(label, &block.exit) {
                is_target[target] = true;
            }
        }
        let mut labels = SecondaryMap::new();
        for label in code.blocks.keys().filter(|&label| is_target[label]) {
            labels[label] = Some(module.output.new_label());
        }
        Self {
            module,
            code,
            is_framed: false,
            described: Default::default(),
            labels,
            cold_failures: Vec::new(),
        }
    }

    pub(super) fn emit(mut self) {
        self.module.output.attribute_to(self.code.origin);
        // Debuggers take the first row for the prologue, so it is there even when it is empty.
        self.module.output.start_row();
        for (label, block) in &self.code.blocks {
            let program = &mut self.module.output.program;
            program.extend(self.labels[label].map(Statement::Label));
            self.is_framed = block.starts_framed;
            let frame = (self.code.frame.saved, self.code.frame.locals);
            self.describe_frame(if self.is_framed {
                frame
            } else {
                Default::default()
            });
            for inst in &block.body {
                self.module.output.attribute_to(inst.origin);
                self.instruction(inst);
            }
            self.exit(label, &block.exit, block.origin);
        }
        for failure in std::mem::take(&mut self.cold_failures) {
            self.describe_frame(Default::default());
            let output = &mut self.module.output;
            output.program.push(Statement::Label(failure.label));
            output.attribute_to(failure.origin);
            let aligned = RegisterList::from_iter([Register::R12, Register::Lr]);
            output.instruction(Operation::push(aligned));
            self.describe_frame((aligned, 0));
            let output = &mut self.module.output;
            output.call(Condition::Always, failure.reporter);
            output.gap();
        }
    }

    /// Tells debuggers what has changed about the frame.
    fn describe_frame(&mut self, (saved, below): (RegisterList, u32)) {
        let (was_saved, was_below) = std::mem::replace(&mut self.described, (saved, below));
        let output = &mut self.module.output;
        let top = 4 * saved.len() as i32;
        if (saved, below) != (was_saved, was_below) {
            output.call_frame([CallFrame::Offset(top + below as i32)]);
        }
        if saved != was_saved {
            let number = |register: Register| register.code() as u16;
            output.call_frame(was_saved.iter().map(number).map(CallFrame::Restored));
            let slots = saved.iter().map(number).zip((-top..).step_by(4));
            output.call_frame(slots.map(|(register, offset)| CallFrame::Saved(register, offset)));
        }
    }

    fn exit(&mut self, from: Label, exit: &Exit, origin: Span) {
        match *exit {
            Exit::Jump(..) | Exit::Branch(..) => {
                for (condition, target) in branches(from, exit) {
                    let output = &mut self.module.output;
                    output.attribute_to(origin);
                    output.branch(condition, self.labels[target].expect("it is a target"));
                    if condition == Condition::Always {
                        output.gap();
                    }
                }
                return;
            }
            Exit::Return(_) => {
                self.module.output.attribute_to(origin);
                if self.is_framed {
                    self.epilogue(Register::Pc);
                } else {
                    let (link, rm) = (false, Register::Lr);
                    let back = Operation::BranchExchange { link, rm };
                    self.module.output.instruction(back);
                }
            }
            Exit::TailCall(target, _) => {
                self.module.output.attribute_to(origin);
                if self.is_framed {
                    self.epilogue(Register::Lr);
                }
                let callee = self.module.target(target);
                self.module.output.branch(Condition::Always, callee);
            }
            Exit::Unreachable => {}
        }
        self.module.output.gap();
    }

    /// A call, so that `lr` tells which check failed.
    pub(super) fn fail(&mut self, condition: Condition, reporter: Symbol, origin: Span) {
        let output = &mut self.module.output;
        if self.is_framed {
            return output.call(condition, reporter);
        }
        let label = output.new_label();
        output.branch(condition, label);
        self.cold_failures.push(ColdFailure {
            label,
            reporter,
            origin,
        });
    }

    pub(super) fn prologue(&mut self) {
        let save = Operation::push(self.code.frame.saved);
        self.module.output.instruction(save);
        self.describe_frame((self.code.frame.saved, 0));
        self.move_past_locals(DataOp::Sub);
        self.is_framed = true;
    }

    fn epilogue(&mut self, return_address: Register) {
        self.move_past_locals(DataOp::Add);
        let saved = self.code.frame.saved.iter();
        let others: RegisterList = saved.filter(|&register| register != Register::Lr).collect();
        let restore = Operation::pop(others.with(return_address));
        self.module.output.instruction(restore);
        if return_address == Register::Lr {
            self.describe_frame(Default::default());
        }
    }

    /// Moves `sp` by the size of the locals, eight of its bits at a time.
    fn move_past_locals(&mut self, op: DataOp) {
        let mut remaining = self.code.frame.locals;
        while remaining != 0 {
            let piece = remaining & (0xff << (remaining.trailing_zeros() & !1));
            let step = Immediate::new(piece).expect("a byte at an even position is an immediate");
            let adjust = Operation::data(op, Register::Sp, Register::Sp, step);
            self.module.output.instruction(adjust);
            remaining -= piece;
            let below = match op {
                DataOp::Sub => self.code.frame.locals - remaining,
                _ => remaining,
            };
            self.describe_frame((self.code.frame.saved, below));
        }
    }
}
