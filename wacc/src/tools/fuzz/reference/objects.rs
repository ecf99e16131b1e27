//! The reference interpreter's memory, and its input and output.

use super::{Cell, End, Machine, Object, Value};
use crate::sema::typed::{PlaceKind, Side, Span, Type};

impl Machine<'_> {
    pub(super) fn cell(&mut self, cell: Cell) -> &mut Value {
        match cell {
            Cell::Variable(variable) => self.variables.entry(variable).or_insert(Value::Junk),
            Cell::Element(object, index) => &mut self.objects[object].cells[index],
        }
    }

    pub(super) fn locate(&mut self, place: PlaceKind, span: Span) -> Result<Cell, End> {
        let (reference, index) = match place {
            PlaceKind::Variable(variable) => return Ok(Cell::Variable(variable)),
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
        match reference {
            Value::Reference(object) => Ok(Cell::Element(object, index as usize)),
            _ => Err(End::Undefined(span)),
        }
    }

    pub(super) fn object(&mut self, reference: Value, span: Span) -> Result<&mut Object, End> {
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

    pub(super) fn allocate(&mut self, ty: Type, cells: Vec<Value>) -> Result<Value, End> {
        self.spend(cells.len())?;
        self.objects.push(Object {
            ty,
            cells,
            is_freed: false,
        });
        Ok(Value::Reference(self.objects.len() - 1))
    }

    pub(super) fn print(&mut self, value: Value, ty: Type, span: Span) -> Result<(), End> {
        self.spend(1)?;
        match value {
            Value::Int(number) => self.output += &number.to_string(),
            Value::Bool(truth) => self.output += &truth.to_string(),
            Value::Char(character) => {
                self.leaves_open(!matches!(character, 8..=12 | b' '..=b'~'), span)?;
                self.output.push(character.into());
            }
            Value::Null => self.output += "(nil)",
            Value::Reference(_) if self.program.types.is_text(ty) => {
                for character in self.object(value, span)?.cells.clone() {
                    self.print(character, Type::Char, span)?;
                }
            }
            Value::Reference(_) => {
                self.leaves_open(true, span)?;
                self.output += "#addrs#";
            }
            Value::Junk => return Err(End::Undefined(span)),
        }
        Ok(())
    }

    pub(super) fn read(&mut self, ty: Type) -> Option<Value> {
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
}
