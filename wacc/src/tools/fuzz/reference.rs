//! A direct interpreter of the typed tree: the oracle for compiled code.
//!
//! It shares nothing with the compiler after the checker, and prefers being plain to being fast.

use std::collections::HashMap;

use crate::Edition;
use crate::sema::typed::{
    BinaryOp, BlockId, Expr, ExprId, ExprKind, PlaceKind, Program, Side, Span, StatementKind,
    StringId, Type, UnaryOp, VariableId,
};

/// The most steps, and words allocated, of a run that is worth comparing.
const FUEL: usize = 300_000;
const DEEPEST_CALL: usize = 100;

/// How a run ended, and at which part of the source.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum End {
    /// It finished or called `exit`.
    Exited(u8),
    /// It stopped with a run-time error, whose text is in the output.
    Failed(Span),
    /// It used freed memory, or a value as the wrong type, so that anything may happen.
    Undefined(Span),
    /// It ran too long.
    OutOfFuel,
}

/// Runs a program. In its output, `#addrs#` stands for an address.
pub(super) fn run(program: &Program, edition: Edition, input: &str) -> (String, End) {
    let mut machine = Machine {
        program,
        edition,
        input,
        output: String::new(),
        objects: Vec::new(),
        strings: HashMap::new(),
        variables: HashMap::new(),
        fuel: FUEL,
        depth: 0,
    };
    let end = machine.block(program.main).err();
    (machine.output, end.unwrap_or(End::Exited(0)))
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

/// An array, a pair or a string.
struct Object {
    ty: Type,
    cells: Vec<Value>,
    is_freed: bool,
}

struct Machine<'a> {
    program: &'a Program,
    edition: Edition,
    input: &'a str,
    output: String,
    objects: Vec<Object>,
    strings: HashMap<StringId, Value>,
    variables: HashMap<VariableId, Value>,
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
                let value = self.evaluate(value)?;
                *self.cell(place.kind, span)? = value;
            }
            StatementKind::Read(place) => {
                let read = self.read(place.ty);
                let cell = self.cell(place.kind, span)?;
                *cell = read.unwrap_or(*cell);
            }
            StatementKind::Free(object) => {
                let reference = self.evaluate(object)?;
                if self.strings.values().any(|&literal| literal == reference) {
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

    fn evaluate(&mut self, id: ExprId) -> Result<Value, End> {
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
                let value = *self.cell(place, span)?;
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
        parameters: HashMap<VariableId, Value>,
        body: BlockId,
    ) -> Result<Value, End> {
        if self.depth == DEEPEST_CALL {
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
            BinaryOp::And => self.number(left)? != 0 && self.number(right)? != 0,
            BinaryOp::Or => self.number(left)? != 0 || self.number(right)? != 0,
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
            (left, right) => Ok(left == right),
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

    fn cell(&mut self, place: PlaceKind, span: Span) -> Result<&mut Value, End> {
        let (reference, index) = match place {
            PlaceKind::Variable(variable) => {
                return Ok(self.variables.entry(variable).or_insert(Value::Junk));
            }
            PlaceKind::ArrayElement { array, index } => {
                (self.evaluate(array)?, self.number(index)?)
            }
            PlaceKind::PairElement { pair, side } => {
                (self.evaluate(pair)?, (side == Side::Second).into())
            }
        };
        let length = self.object(reference, span)?.cells.len() as i64;
        if !(0..length).contains(&index) {
            let why = if index < 0 {
                "negative index"
            } else {
                "index too large"
            };
            let old = format!("ArrayIndexOutOfBoundsError: {why}");
            return Err(self.fail(
                &format!("array index {index} out of bounds"),
                Some(&old),
                span,
            ));
        }
        Ok(&mut self.object(reference, span)?.cells[index as usize])
    }

    fn object(&mut self, reference: Value, span: Span) -> Result<&mut Object, End> {
        match reference {
            Value::Null => {
                let old = "NullReferenceError: dereference a null reference";
                Err(self.fail("null pair dereferenced or freed", Some(old), span))
            }
            Value::Reference(object) if !self.objects[object].is_freed => {
                Ok(&mut self.objects[object])
            }
            _ => Err(End::Undefined(span)),
        }
    }

    fn allocate(&mut self, ty: Type, cells: Vec<Value>) -> Result<Value, End> {
        self.spend(cells.len())?;
        self.objects.push(Object {
            ty,
            cells,
            is_freed: false,
        });
        Ok(Value::Reference(self.objects.len() - 1))
    }

    fn print(&mut self, value: Value, ty: Type, span: Span) -> Result<(), End> {
        match value {
            Value::Int(number) => self.output += &number.to_string(),
            Value::Bool(truth) => self.output += &truth.to_string(),
            Value::Char(character) => self.output.push(character.into()),
            Value::Null => self.output += "(nil)",
            Value::Reference(_) if self.program.types.is_text(ty) => {
                for character in self.object(value, span)?.cells.clone() {
                    self.print(character, Type::Char, span)?;
                }
            }
            Value::Reference(_) => self.output += "#addrs#",
            Value::Junk => return Err(End::Undefined(span)),
        }
        Ok(())
    }

    fn read(&mut self, ty: Type) -> Option<Value> {
        self.input = self.input.trim_ascii_start();
        if ty == Type::Char {
            let (first, rest) = self.input.split_at_checked(1)?;
            self.input = rest;
            return Some(Value::Char(first.as_bytes()[0]));
        }
        let is_negative = self.input.starts_with('-');
        let unsigned = self.input.strip_prefix(['-', '+']).unwrap_or(self.input);
        self.input = unsigned.trim_start_matches(|digit: char| digit.is_ascii_digit());
        let magnitude: f64 = unsigned[..unsigned.len() - self.input.len()].parse().ok()?;
        // The cast clamps, as `read` does.
        Some(Value::Int(
            if is_negative { -magnitude } else { magnitude } as i32
        ))
    }

    fn fail(&mut self, new_text: &str, old_text: Option<&str>, span: Span) -> End {
        self.output += &match old_text.filter(|_| self.edition != Edition::E2023) {
            Some(old_text) => format!("{old_text}\n"),
            None => format!("fatal error: {new_text}\n"),
        };
        End::Failed(span)
    }

    fn spend(&mut self, fuel: usize) -> Result<(), End> {
        self.fuel = self.fuel.checked_sub(fuel).ok_or(End::OutOfFuel)?;
        Ok(())
    }
}
