//! Lowers expressions, conditions and places.

use cranelift_entity::EntityRef;

use super::Builder;
use crate::ir::{
    self, BinaryOp, Block, Callee, Check, CheckedOp, Comparison, Condition, Data, Edge, FunctionId,
    Op, Region, Routine, Terminator, Value,
};
use crate::sema::typed::{
    BinaryOp as Operator, ExprId, ExprKind, Place, PlaceKind, Side, Span, Type, UnaryOp, VariableId,
};

/// A place that has been evaluated and checked.
#[derive(Clone, Copy)]
pub(super) enum Location {
    Variable(VariableId),
    Heap(ir::Place),
}

impl Builder<'_> {
    pub(super) fn expression(&mut self, id: ExprId) -> Value {
        let expr = &self.program[id];
        let span = expr.span;
        match expr.kind {
            ExprKind::Int(_) | ExprKind::Bool(_) | ExprKind::Char(_) | ExprKind::Null => {
                self.function.constant(literal(&expr.kind).unwrap_or(0))
            }
            ExprKind::String(string) => self.address_of(string, span),
            ExprKind::Load(kind) => {
                let ty = expr.ty;
                let location = self.locate(Place { kind, ty, span });
                self.load(location, span)
            }
            ExprKind::Unary { op, operand } => self.unary(op, operand, span),
            ExprKind::Binary { op, .. } if short_circuits(op) => self.truth_value(id),
            ExprKind::Binary { .. } => self.chain(id),
            ExprKind::ArrayLiteral(ref elements) => self.array(elements, expr.ty, span),
            ExprKind::NewPair(first, second) => {
                let elements = [self.expression(first), self.expression(second)];
                self.call_runtime(Routine::NewPair, &elements, span)
            }
            ExprKind::Call {
                function,
                ref arguments,
            } => {
                let callee = Callee::Function(FunctionId::new(function.index()));
                let values = arguments.iter().map(|&argument| self.expression(argument));
                let call = Op::Call(callee, values.collect());
                self.emit(call, span)
            }
        }
    }

    fn unary(&mut self, op: UnaryOp, id: ExprId, origin: Span) -> Value {
        let operand = self.expression(id);
        let zero = self.function.constant(0);
        let op = match op {
            UnaryOp::Not => Op::Compare(Condition::new(Comparison::Equal, operand, zero)),
            UnaryOp::Negate => Op::Checked(CheckedOp::Sub, zero, operand),
            UnaryOp::Len => self.length(id, operand),
            UnaryOp::Ord => return operand,
            UnaryOp::Chr => {
                self.emit(Op::Check(Check::Ascii(operand)), origin);
                return operand;
            }
        };
        self.emit(op, origin)
    }

    fn length(&self, array: ExprId, pointer: Value) -> Op {
        let (lengths, readable) = self.lengths.of(self.program[array].ty, &self.program.types);
        Op::Length(pointer, lengths, readable)
    }

    fn chain(&mut self, id: ExprId) -> Value {
        let (first, steps) = self.program.left_spine(id, |op| !short_circuits(op));
        let mut left = self.expression(first);
        for step in steps {
            let right = self.expression(step.right);
            left = self.binary(step.op, left, right, step.op_span);
        }
        left
    }

    fn binary(&mut self, operator: Operator, left: Value, right: Value, origin: Span) -> Value {
        let op = match operator {
            Operator::Add => Op::Checked(CheckedOp::Add, left, right),
            Operator::Subtract => Op::Checked(CheckedOp::Sub, left, right),
            Operator::Multiply => Op::Checked(CheckedOp::Mul, left, right),
            Operator::Divide => {
                self.emit(Op::Check(Check::NotZero(right)), origin);
                self.emit(Op::Check(Check::QuotientFits(left, right)), origin);
                Op::Binary(BinaryOp::Div, left, right)
            }
            Operator::Remainder => {
                self.emit(Op::Check(Check::NotZero(right)), origin);
                Op::Binary(BinaryOp::Rem, left, right)
            }
            _ => {
                let comparison = comparison(operator).expect("`&&` and `||` become branches");
                Op::Compare(Condition::new(comparison, left, right))
            }
        };
        self.emit(op, origin)
    }

    /// The value of a condition that needs control flow.
    fn truth_value(&mut self, id: ExprId) -> Value {
        let outcomes = [self.function.add_block(), self.function.add_block()];
        let join = self.function.add_block();
        self.branch(id, outcomes);
        for (outcome, truth) in outcomes.into_iter().zip([1, 0]) {
            self.current = outcome;
            let edge = Edge::new(join, [self.function.constant(truth)]);
            self.jump(edge, self.program[id].span);
        }
        self.current = join;
        self.function.add_parameter(join)
    }

    /// Ends the current block by going to `if_true` or `if_false`, as the condition decides.
    pub(super) fn branch(&mut self, id: ExprId, [if_true, if_false]: [Block; 2]) {
        let expr = &self.program[id];
        let condition = match expr.kind {
            ExprKind::Unary {
                op: UnaryOp::Not,
                operand,
            } => return self.branch(operand, [if_false, if_true]),
            ExprKind::Binary { op, .. } if short_circuits(op) => {
                let (mut operand, steps) = self.program.left_spine(id, |link| link == op);
                for step in steps {
                    let undecided = self.function.add_block();
                    let targets = match op {
                        Operator::And => [undecided, if_false],
                        _ => [if_true, undecided],
                    };
                    self.branch(operand, targets);
                    (self.current, operand) = (undecided, step.right);
                }
                return self.branch(operand, [if_true, if_false]);
            }
            ExprKind::Binary {
                op, left, right, ..
            } if let Some(comparison) = comparison(op) => {
                Condition::new(comparison, self.expression(left), self.expression(right))
            }
            _ => {
                let zero = self.function.constant(0);
                Condition::new(Comparison::NotEqual, self.expression(id), zero)
            }
        };
        let edges = [if_true, if_false].map(|target| Edge::new(target, []));
        self.terminate(Terminator::Branch(condition, edges), expr.span);
    }

    fn array(&mut self, elements: &[ExprId], ty: Type, origin: Span) -> Value {
        let element_type = self.program.types.element(ty);
        let region = region_of(element_type.unwrap_or(Type::Char));
        let length = elements.len() as i32;
        let sizes = [length, length * region.cell_bytes()].map(|size| self.function.constant(size));
        let base = self.call_runtime(Routine::NewArray, &sizes, origin);

        let kinds = elements.iter().map(|&element| &self.program[element].kind);
        let literals: Vec<Option<i32>> = kinds.map(literal).collect();
        let has_template = literals.iter().flatten().count() >= self.thresholds.template_elements;
        if has_template {
            let words = template(&literals, region);
            let count = self.function.constant(words.len() as i32);
            let template = self.data.push(Data::Template(words));
            let source = self.address_of(template, origin);
            self.call_runtime(Routine::CopyWords, &[base, source, count], origin);
        }
        for (position, &element) in elements.iter().enumerate() {
            if !(has_template && literals[position].is_some()) {
                let value = self.expression(element);
                let index = self.function.constant(position as i32);
                let place = ir::Place {
                    region,
                    base,
                    index,
                };
                self.emit(Op::Store(place, value), self.program[element].span);
            }
        }
        base
    }

    pub(super) fn locate(&mut self, place: Place) -> Location {
        let (region, base, index) = match place.kind {
            PlaceKind::Variable(variable) => return Location::Variable(variable),
            PlaceKind::ArrayElement { array, index } => {
                let (base, index) = (self.expression(array), self.expression(index));
                // A report marks the brackets, which tells `a[i][j]`'s two checks apart.
                let brackets = Span::at(self.program[array].span.end).to(place.span);
                let length = self.emit(self.length(array, base), brackets);
                self.emit(Op::Check(Check::InBounds(index, length)), brackets);
                (region_of(place.ty), base, index)
            }
            PlaceKind::PairElement { pair, side } => {
                let base = self.expression(pair);
                self.emit(Op::Check(Check::NotNull(base)), place.span);
                match side {
                    Side::First => (Region::Firsts, base, self.function.constant(0)),
                    Side::Second => (Region::Seconds, base, self.function.constant(1)),
                }
            }
        };
        Location::Heap(ir::Place {
            region,
            base,
            index,
        })
    }

    pub(super) fn load(&mut self, location: Location, origin: Span) -> Value {
        match location {
            Location::Variable(variable) => self.value_of(variable, origin),
            Location::Heap(place) => self.emit(Op::Load(place), origin),
        }
    }

    pub(super) fn store(&mut self, location: Location, value: Value, origin: Span) {
        match location {
            Location::Variable(variable) => self.assign(variable, value, origin),
            Location::Heap(place) => {
                self.emit(Op::Store(place, value), origin);
            }
        }
    }
}

/// The word that a literal stands for.
fn literal(kind: &ExprKind) -> Option<i32> {
    match *kind {
        ExprKind::Int(number) => Some(number),
        ExprKind::Bool(truth) => Some(truth.into()),
        ExprKind::Char(character) => Some(character.into()),
        ExprKind::Null => Some(0),
        _ => None,
    }
}

/// The elements as little-endian words, with zero for those that are computed at run time.
fn template(literals: &[Option<i32>], region: Region) -> Vec<i32> {
    let cells_in_word = 4 / region.cell_bytes() as usize;
    let pack = |cells: &[Option<i32>]| {
        let highest_first = cells.iter().rev();
        highest_first.fold(0, |word, cell| word << 8 | cell.unwrap_or(0))
    };
    literals.chunks(cells_in_word).map(pack).collect()
}

fn region_of(element: Type) -> Region {
    match element {
        Type::Bool | Type::Char => Region::Bytes,
        Type::Int => Region::Integers,
        _ => Region::References,
    }
}

fn short_circuits(operator: Operator) -> bool {
    matches!(operator, Operator::And | Operator::Or)
}

fn comparison(operator: Operator) -> Option<Comparison> {
    match operator {
        Operator::Equal => Some(Comparison::Equal),
        Operator::NotEqual => Some(Comparison::NotEqual),
        Operator::Less => Some(Comparison::Less),
        Operator::LessEqual => Some(Comparison::LessOrEqual),
        Operator::Greater => Some(Comparison::Greater),
        Operator::GreaterEqual => Some(Comparison::GreaterOrEqual),
        _ => None,
    }
}
