//! A direct interpreter of the typed tree: the oracle for compiled code.
//!
//! It shares nothing with the compiler after the checker, and prefers being plain to being fast.

mod objects;

use rustc_hash::FxHashMap;

use super::{Oracle, Sample};
use crate::sema::typed::{
    BinaryOp, BlockId, Expr, ExprId, ExprKind, Program, Span, StatementKind, StringId, Type,
    UnaryOp, VariableId,
};
use crate::{Phase, Source};

/// How a run ended, and at which part of the source.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum End {
    /// It finished or called `exit`.
    Exited(u8),
    /// It stopped with a run-time error, whose text is in the output.
    Failed(Span),
    /// It used freed memory, or a value as the wrong type, so that anything may happen. For a
    /// strict oracle, so does all else that the specification leaves open.
    Undefined(Span),
    /// It ran too long.
    OutOfFuel,
    /// It is not valid, and never ran.
    Rejected {
        /// The kind of its errors.
        phase: Phase,
        /// The code of the first.
        rule: &'static str,
        /// How many there are.
        errors: usize,
    },
}

/// Runs a program, whose text is `source`.
pub(super) fn run(program: &Program, source: &Source, oracle: Oracle, input: &str) -> Sample {
    let mut machine = Machine {
        program,
        oracle,
        input,
        error_length: 0,
        values: FxHashMap::default(),
        output: String::new(),
        objects: Vec::new(),
        strings: FxHashMap::default(),
        variables: FxHashMap::default(),
        fuel: oracle.fuel,
        depth: 0,
    };
    let end = machine.block(program.main).err();
    Sample {
        source: source.clone(),
        edition: oracle.edition,
        input: input[..input.len() - machine.input.len()].to_owned(),
        output: machine.output,
        end: end.unwrap_or(End::Exited(0)),
        fuel_used: oracle.fuel - machine.fuel,
        error_length: machine.error_length,
        values: machine.values,
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Value {
    Int(i32),
    Bool(bool),
    Char(u8),
    Null,
    /// An index into the objects.
    Reference(usize),
    /// What comes out of an erased pair as the wrong type. It may be copied, and no more.
    Junk,
}

impl Value {
    /// How it is written, if that is simple.
    fn literal(self) -> Option<String> {
        match self {
            Value::Int(number) => Some(number.to_string()),
            Value::Bool(truth) => Some(truth.to_string()),
            Value::Char(code) if code.is_ascii_alphanumeric() => {
                Some(format!("'{}'", char::from(code)))
            }
            Value::Null => Some("null".to_owned()),
            Value::Char(_) | Value::Reference(_) | Value::Junk => None,
        }
    }
}

/// Where a value is kept.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Cell {
    Variable(VariableId),
    /// An object, and an index into it.
    Element(usize, usize),
}

/// An array, a pair or a string.
struct Object {
    ty: Type,
    cells: Vec<Value>,
    is_freed: bool,
}

struct Machine<'a> {
    program: &'a Program,
    oracle: Oracle,
    input: &'a str,
    error_length: usize,
    values: FxHashMap<Span, String>,
    output: String,
    objects: Vec<Object>,
    strings: FxHashMap<StringId, Value>,
    variables: FxHashMap<VariableId, Value>,
    fuel: usize,
    depth: usize,
}

impl Machine<'_> {
    /// Gives the function's result, if the block returns one.
    fn block(&mut self, block: BlockId) -> Result<Option<Value>, End> {
        for statement in &self.program[block].statements {
            if let Some(result) = self.statement(statement.kind, statement.span)? {
                return Ok(Some(result));
            }
        }
        Ok(None)
    }

    fn statement(&mut self, statement: StatementKind, span: Span) -> Result<Option<Value>, End> {
        self.spend(1)?;
        match statement {
            StatementKind::Skip => {}
            StatementKind::Declare { variable, value } => {
                let value = self.evaluate(value)?;
                self.variables.insert(variable, value);
            }
            StatementKind::Assign { place, value } => {
                // A call is all that could notice which side goes first.
                let is_call = matches!(self.program[value].kind, ExprKind::Call { .. });
                let early =
                    (self.oracle.is_strict && is_call).then(|| self.locate(place.kind, span));
                let early = early.transpose().or(Err(End::Undefined(span)))?;
                let value = self.evaluate(value)?;
                let cell = self.locate(place.kind, span).map_err(|end| {
                    if early.is_some() {
                        End::Undefined(span)
                    } else {
                        end
                    }
                })?;
                let is_literal = matches!(cell, Cell::Element(object, _) if self.is_literal(Value::Reference(object)));
                self.leaves_open(is_literal || early.is_some_and(|early| early != cell), span)?;
                *self.cell(cell) = value;
            }
            StatementKind::Read(place) => {
                let read = self.read(place.ty);
                let cell = self.locate(place.kind, span)?;
                let is_literal = matches!(cell, Cell::Element(object, _) if self.is_literal(Value::Reference(object)));
                self.leaves_open(read.is_none() || is_literal, span)?;
                let cell = self.cell(cell);
                *cell = read.unwrap_or(*cell);
            }
            StatementKind::Free(object) => {
                let reference = self.evaluate(object)?;
                if self.is_literal(reference) {
                    return Err(End::Undefined(span));
                }
                self.object(reference, span)?.is_freed = true;
            }
            StatementKind::Return(result) => return self.evaluate(result).map(Some),
            StatementKind::Exit(code) => return Err(End::Exited(self.number(code)? as u8)),
            StatementKind::Print { value, newline } => {
                let printed = self.evaluate(value)?;
                self.print(printed, self.program[value].ty, span)?;
                self.output.extend(newline.then_some('\n'));
            }
            StatementKind::If {
                condition,
                then_block,
                else_block,
            } => {
                let holds = self.number(condition)? != 0;
                return self.block(if holds { then_block } else { else_block });
            }
            StatementKind::While { condition, body } => {
                while self.number(condition)? != 0 {
                    if let Some(result) = self.block(body)? {
                        return Ok(Some(result));
                    }
                }
            }
            StatementKind::Block(block) => return self.block(block),
        }
        Ok(None)
    }

    /// Fails for a strict oracle, if the specification does not say what happens here.
    fn leaves_open(&self, is_open: bool, span: Span) -> Result<(), End> {
        match is_open && self.oracle.is_strict {
            true => Err(End::Undefined(span)),
            false => Ok(()),
        }
    }

    fn is_literal(&self, value: Value) -> bool {
        self.strings.values().any(|&literal| literal == value)
    }

    fn evaluate(&mut self, id: ExprId) -> Result<Value, End> {
        let (value, span) = (self.compute(id)?, self.program[id].span);
        self.leaves_open(value == Value::Junk, span)?;
        if !self.values.contains_key(&span) {
            self.values
                .extend(value.literal().map(|literal| (span, literal)));
        }
        Ok(value)
    }

    fn compute(&mut self, id: ExprId) -> Result<Value, End> {
        let Expr { ref kind, ty, span } = self.program[id];
        match *kind {
            ExprKind::Int(number) => Ok(Value::Int(number)),
            ExprKind::Bool(truth) => Ok(Value::Bool(truth)),
            ExprKind::Char(character) => Ok(Value::Char(character)),
            ExprKind::Null => Ok(Value::Null),
            ExprKind::String(string) if let Some(&known) = self.strings.get(&string) => Ok(known),
            ExprKind::String(string) => {
                let characters = self.program[string].iter().copied().map(Value::Char);
                let reference = self.allocate(ty, characters.collect())?;
                self.strings.insert(string, reference);
                Ok(reference)
            }
            ExprKind::Load(place) => {
                let cell = self.locate(place, span)?;
                let value = *self.cell(cell);
                Ok(if self.fits(value, ty) {
                    value
                } else {
                    Value::Junk
                })
            }
            ExprKind::Unary { op, operand } => self.unary(op, operand, span),
            ExprKind::Binary {
                op, left, right, ..
            } => self.binary(op, left, right, span),
            ExprKind::ArrayLiteral(ref elements) => {
                let cells = self.evaluate_all(elements)?;
                self.allocate(ty, cells)
            }
            ExprKind::NewPair(first, second) => {
                let cells = self.evaluate_all(&[first, second])?;
                self.allocate(Type::ErasedPair, cells)
            }
            ExprKind::Call {
                function,
                ref arguments,
            } => {
                let callee = &self.program[function];
                let arguments = self.evaluate_all(arguments)?;
                let parameters = callee.parameters.iter().copied().zip(arguments);
                self.call(parameters.collect(), callee.body)
            }
        }
    }

    fn evaluate_all(&mut self, expressions: &[ExprId]) -> Result<Vec<Value>, End> {
        expressions.iter().map(|&id| self.evaluate(id)).collect()
    }

    /// The value of an `int`, a `char` or a `bool`.
    fn number(&mut self, id: ExprId) -> Result<i64, End> {
        match self.evaluate(id)? {
            Value::Int(number) => Ok(number.into()),
            Value::Bool(truth) => Ok(truth.into()),
            Value::Char(character) => Ok(character.into()),
            _ => Err(End::Undefined(self.program[id].span)),
        }
    }

    fn fits(&self, value: Value, wanted: Type) -> bool {
        let found = match value {
            Value::Int(_) => Type::Int,
            Value::Bool(_) => Type::Bool,
            Value::Char(_) => Type::Char,
            Value::Null => Type::ErasedPair,
            Value::Reference(object) => self.objects[object].ty,
            Value::Junk => return false,
        };
        match wanted {
            Type::Pair(..) => found == Type::ErasedPair,
            Type::String => self.program.types.is_text(found),
            _ => found == wanted,
        }
    }

    fn call(
        &mut self,
        parameters: FxHashMap<VariableId, Value>,
        body: BlockId,
    ) -> Result<Value, End> {
        if self.depth == self.oracle.deepest_call {
            return Err(End::OutOfFuel);
        }
        self.depth += 1;
        let caller = std::mem::replace(&mut self.variables, parameters);
        let result = self.block(body)?;
        self.variables = caller;
        self.depth -= 1;
        Ok(result.expect("every path through a function returns"))
    }

    fn unary(&mut self, op: UnaryOp, operand: ExprId, span: Span) -> Result<Value, End> {
        match op {
            UnaryOp::Not => Ok(Value::Bool(self.number(operand)? == 0)),
            UnaryOp::Negate => {
                let number = self.number(operand)?;
                self.integer(-number, span)
            }
            UnaryOp::Len => {
                let array = self.evaluate(operand)?;
                Ok(Value::Int(self.object(array, span)?.cells.len() as i32))
            }
            UnaryOp::Ord => Ok(Value::Int(self.number(operand)? as i32)),
            UnaryOp::Chr => match self.number(operand)? {
                code @ 0..=127 => Ok(Value::Char(code as u8)),
                code => {
                    self.leaves_open(self.oracle.edition.old_error_texts(), span)?;
                    let text = format!("int {code} is not ascii character 0-127 ");
                    Err(self.fail(&text, None, span))
                }
            },
        }
    }

    fn binary(
        &mut self,
        op: BinaryOp,
        left: ExprId,
        right: ExprId,
        span: Span,
    ) -> Result<Value, End> {
        let truth = match op {
            BinaryOp::And | BinaryOp::Or => match self.number(left)? != 0 {
                truth if truth != (op == BinaryOp::Or) => self.number(right)? != 0,
                truth => {
                    // A compiler may evaluate the right side all the same.
                    let fails = self.oracle.is_strict && self.number(right).is_err();
                    self.leaves_open(fails, span)?;
                    truth
                }
            },
            BinaryOp::Equal => self.are_equal(left, right, span)?,
            BinaryOp::NotEqual => !self.are_equal(left, right, span)?,
            BinaryOp::Greater => self.number(left)? > self.number(right)?,
            BinaryOp::GreaterEqual => self.number(left)? >= self.number(right)?,
            BinaryOp::Less => self.number(left)? < self.number(right)?,
            BinaryOp::LessEqual => self.number(left)? <= self.number(right)?,
            _ => {
                let (left, right) = (self.number(left)?, self.number(right)?);
                return self.arithmetic(op, left, right, span);
            }
        };
        Ok(Value::Bool(truth))
    }

    fn are_equal(&mut self, left: ExprId, right: ExprId, span: Span) -> Result<bool, End> {
        match (self.evaluate(left)?, self.evaluate(right)?) {
            (Value::Junk, _) | (_, Value::Junk) => Err(End::Undefined(span)),
            // The address of a freed object may have been given to another.
            (Value::Reference(one), Value::Reference(other))
                if self.objects[one].is_freed || self.objects[other].is_freed =>
            {
                Err(End::Undefined(span))
            }
            (left, right) => {
                // Equal literals may or may not share their memory.
                self.leaves_open(self.is_literal(left) && self.is_literal(right), span)?;
                Ok(left == right)
            }
        }
    }

    fn arithmetic(
        &mut self,
        op: BinaryOp,
        left: i64,
        right: i64,
        span: Span,
    ) -> Result<Value, End> {
        let exact = match op {
            BinaryOp::Add => left + right,
            BinaryOp::Subtract => left - right,
            BinaryOp::Multiply => left * right,
            _ if right == 0 => {
                let old = "DivideByZeroError: divide or modulo by zero";
                return Err(self.fail("division or modulo by zero", Some(old), span));
            }
            _ if self.oracle.is_strict && (left, right) == (i32::MIN.into(), -1) => {
                return Err(End::Undefined(span));
            }
            BinaryOp::Divide => left / right,
            _ => left % right,
        };
        self.integer(exact, span)
    }

    fn integer(&mut self, exact: i64, span: Span) -> Result<Value, End> {
        let old =
            "OverflowError: the result is too small/large to store in a 4-byte signed-integer.";
        (exact.try_into().map(Value::Int))
            .map_err(|_| self.fail("integer overflow or underflow occurred", Some(old), span))
    }

    fn fail(&mut self, new_text: &str, old_text: Option<&str>, span: Span) -> End {
        let text = match old_text.filter(|_| self.oracle.edition.old_error_texts()) {
            Some(old_text) => format!("{old_text}\n"),
            None => format!("fatal error: {new_text}\n"),
        };
        self.error_length = text.len();
        self.output += &text;
        End::Failed(span)
    }

    fn spend(&mut self, fuel: usize) -> Result<(), End> {
        self.fuel = self.fuel.checked_sub(fuel).ok_or(End::OutOfFuel)?;
        Ok(())
    }
}
