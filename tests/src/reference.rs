//! A direct interpreter of the typed tree: the oracle for compiled code.
//!
//! It shares nothing with the compiler after the checker, and prefers being plain to being fast.

use std::collections::HashMap;

use wacc::Edition;
use wacc::internals::typed::{
    BinaryOp, BlockId, ExprId, ExprKind, PlaceKind, Program, Side, Span, StatementKind, StringId,
    Type, UnaryOp, VariableId,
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
    /// It used freed memory, so that anything may happen.
    Undefined(Span),
    /// It ran too long.
    OutOfFuel,
}

/// Runs a program. In its output, `#addrs#` stands for an address.
pub fn run(program: &Program, edition: Edition, input: &str) -> (String, End) {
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

/// Every value is a number. A reference is one more than its object's index, and `null` is 0.
struct Machine<'a> {
    program: &'a Program,
    edition: Edition,
    input: &'a str,
    output: String,
    /// The cells of each array, pair and string, until it is freed.
    objects: Vec<Option<Vec<i32>>>,
    strings: HashMap<StringId, i32>,
    variables: HashMap<VariableId, i32>,
    fuel: usize,
    depth: usize,
}

impl Machine<'_> {
    /// Gives the function's result, if the block returns one.
    fn block(&mut self, block: BlockId) -> Result<Option<i32>, End> {
        for statement in &self.program[block].statements {
            if let Some(result) = self.statement(statement.kind, statement.span)? {
                return Ok(Some(result));
            }
        }
        Ok(None)
    }

    fn statement(&mut self, statement: StatementKind, span: Span) -> Result<Option<i32>, End> {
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
                self.object(reference, span)?;
                self.objects[reference as usize - 1] = None;
            }
            StatementKind::Return(result) => return self.evaluate(result).map(Some),
            StatementKind::Exit(code) => return Err(End::Exited(self.evaluate(code)? as u8)),
            StatementKind::Print { value, newline } => {
                let text = self.text(value)?;
                self.output += &text;
                self.output.extend(newline.then_some('\n'));
            }
            StatementKind::If {
                condition,
                then_block,
                else_block,
            } => {
                let holds = self.evaluate(condition)? != 0;
                return self.block(if holds { then_block } else { else_block });
            }
            StatementKind::While { condition, body } => {
                while self.evaluate(condition)? != 0 {
                    if let Some(result) = self.block(body)? {
                        return Ok(Some(result));
                    }
                }
            }
            StatementKind::Block(block) => return self.block(block),
        }
        Ok(None)
    }

    fn evaluate(&mut self, id: ExprId) -> Result<i32, End> {
        let span = self.program[id].span;
        match self.program[id].kind {
            ExprKind::Int(number) => Ok(number),
            ExprKind::Bool(truth) => Ok(truth.into()),
            ExprKind::Char(character) => Ok(character.into()),
            ExprKind::Null => Ok(0),
            ExprKind::String(string) if let Some(&known) = self.strings.get(&string) => Ok(known),
            ExprKind::String(string) => {
                let characters = self.program[string].iter().map(|&byte| byte.into());
                let reference = self.allocate(characters.collect())?;
                self.strings.insert(string, reference);
                Ok(reference)
            }
            ExprKind::Load(place) => self.cell(place, span).copied(),
            ExprKind::Unary { op, operand } => {
                let operand = self.evaluate(operand)?;
                self.unary(op, operand, span)
            }
            ExprKind::Binary {
                op, left, right, ..
            } => match (op, self.evaluate(left)?) {
                (BinaryOp::And, decisive @ 0) | (BinaryOp::Or, decisive @ 1) => Ok(decisive),
                (_, left) => {
                    let right = self.evaluate(right)?;
                    self.binary(op, left.into(), right.into(), span)
                }
            },
            ExprKind::ArrayLiteral(ref elements) => {
                let cells = self.evaluate_all(elements)?;
                self.allocate(cells)
            }
            ExprKind::NewPair(first, second) => {
                let cells = self.evaluate_all(&[first, second])?;
                self.allocate(cells)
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

    fn evaluate_all(&mut self, expressions: &[ExprId]) -> Result<Vec<i32>, End> {
        expressions.iter().map(|&id| self.evaluate(id)).collect()
    }

    fn call(&mut self, parameters: HashMap<VariableId, i32>, body: BlockId) -> Result<i32, End> {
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

    fn unary(&mut self, op: UnaryOp, operand: i32, span: Span) -> Result<i32, End> {
        match op {
            UnaryOp::Not => Ok(1 - operand),
            UnaryOp::Negate => self.binary(BinaryOp::Subtract, 0, operand.into(), span),
            UnaryOp::Len => Ok(self.object(operand, span)?.len() as i32),
            UnaryOp::Chr if !(0..=127).contains(&operand) => {
                let text = format!("int {operand} is not ascii character 0-127 ");
                Err(self.fail(&text, None, span))
            }
            UnaryOp::Ord | UnaryOp::Chr => Ok(operand),
        }
    }

    fn binary(&mut self, op: BinaryOp, left: i64, right: i64, span: Span) -> Result<i32, End> {
        let exact = match op {
            BinaryOp::Divide | BinaryOp::Remainder if right == 0 => {
                let old = "DivideByZeroError: divide or modulo by zero";
                return Err(self.fail("division or modulo by zero", Some(old), span));
            }
            BinaryOp::Add => left + right,
            BinaryOp::Subtract => left - right,
            BinaryOp::Multiply => left * right,
            BinaryOp::Divide => left / right,
            BinaryOp::Remainder => left % right,
            BinaryOp::Greater => (left > right).into(),
            BinaryOp::GreaterEqual => (left >= right).into(),
            BinaryOp::Less => (left < right).into(),
            BinaryOp::LessEqual => (left <= right).into(),
            BinaryOp::Equal => (left == right).into(),
            BinaryOp::NotEqual => (left != right).into(),
            BinaryOp::And | BinaryOp::Or => right,
        };
        let old =
            "OverflowError: the result is too small/large to store in a 4-byte signed-integer.";
        i32::try_from(exact)
            .map_err(|_| self.fail("integer overflow or underflow occurred", Some(old), span))
    }

    fn cell(&mut self, place: PlaceKind, span: Span) -> Result<&mut i32, End> {
        let (reference, index) = match place {
            PlaceKind::Variable(variable) => {
                return Ok(self.variables.entry(variable).or_default());
            }
            PlaceKind::ArrayElement { array, index } => {
                (self.evaluate(array)?, self.evaluate(index)?)
            }
            PlaceKind::PairElement { pair, side } => {
                (self.evaluate(pair)?, (side == Side::Second).into())
            }
        };
        let length = self.object(reference, span)?.len() as i32;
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
        Ok(&mut self.object(reference, span)?[index as usize])
    }

    fn object(&mut self, reference: i32, span: Span) -> Result<&mut Vec<i32>, End> {
        if reference == 0 {
            let old = "NullReferenceError: dereference a null reference";
            return Err(self.fail("null pair dereferenced or freed", Some(old), span));
        }
        self.objects[reference as usize - 1]
            .as_mut()
            .ok_or(End::Undefined(span))
    }

    fn allocate(&mut self, cells: Vec<i32>) -> Result<i32, End> {
        self.spend(cells.len())?;
        self.objects.push(Some(cells));
        Ok(self.objects.len() as i32)
    }

    fn text(&mut self, id: ExprId) -> Result<String, End> {
        let value = self.evaluate(id)?;
        let character = |code: i32| char::from(code as u8);
        Ok(match self.program[id].ty {
            Type::Int => value.to_string(),
            Type::Bool => (value != 0).to_string(),
            Type::Char => character(value).to_string(),
            text if self.program.types.is_text(text) => {
                let cells = self.object(value, self.program[id].span)?;
                cells.iter().copied().map(character).collect()
            }
            _ if value == 0 => "(nil)".to_owned(),
            _ => "#addrs#".to_owned(),
        })
    }

    fn read(&mut self, ty: Type) -> Option<i32> {
        self.input = self.input.trim_ascii_start();
        if ty == Type::Char {
            let (first, rest) = self.input.split_at_checked(1)?;
            self.input = rest;
            return Some(first.as_bytes()[0].into());
        }
        let is_negative = self.input.starts_with('-');
        let unsigned = self.input.strip_prefix(['-', '+']).unwrap_or(self.input);
        self.input = unsigned.trim_start_matches(|digit: char| digit.is_ascii_digit());
        let magnitude: f64 = unsigned[..unsigned.len() - self.input.len()].parse().ok()?;
        // The cast clamps, as `read` does.
        Some(if is_negative { -magnitude } else { magnitude } as i32)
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
