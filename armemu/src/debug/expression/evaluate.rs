//! The value of an [`Expression`] in a frame.

use armasm::isa::{Precision, Register};

use super::{Binary, Expression, Kind, Refusal, Unary, Value, register_named};
use crate::debug::stack::Scope;
use crate::machine::debuginfo::{Place, TypeKind, Variable};
use crate::machine::float_unit::FloatRegister;

type Evaluation = Result<Value, Refusal>;

impl Scope<'_, '_> {
    pub(in crate::debug) fn evaluate(&self, expression: &Expression) -> Evaluation {
        match expression {
            Expression::Literal(value) => Ok(*value),
            Expression::Name(name) => self.evaluate(&self.resolve(name)?),
            Expression::Register(register) => Ok(self.register_value(*register)),
            Expression::Float(register) => {
                let kind = match *register {
                    FloatRegister::Number(precision, _) => Kind::Float(precision),
                    FloatRegister::Status => Kind::Status,
                };
                Ok(Value::wide(
                    kind,
                    register.read(&self.machine.cpu().float_unit),
                ))
            }
            Expression::Status => Ok(Value::new(Kind::Status, self.machine.cpu().status())),
            Expression::Unary(operator, operand) => self.unary(*operator, self.evaluate(operand)?),
            Expression::Binary(operator, left, right) => {
                let left = self.evaluate(left)?;
                match (operator, left.bits) {
                    (Binary::And, 0) | (Binary::Or, 1..) => Ok(truth(left.bits != 0)),
                    _ => binary(*operator, left, self.evaluate(right)?),
                }
            }
            Expression::Index(array, index) => {
                self.element(self.evaluate(array)?, self.evaluate(index)?.bits)
            }
            Expression::Member(name, owner) => {
                let owner = self.evaluate(owner)?;
                self.member_named(owner, name)
            }
        }
    }

    /// Refuses an expression with a name that means nothing here.
    pub(in crate::debug) fn check_names(&self, expression: &Expression) -> Result<(), Refusal> {
        match expression {
            Expression::Name(name) if self.variable(name).is_none() => self.resolve(name).map(drop),
            Expression::Unary(_, inner) | Expression::Member(_, inner) => self.check_names(inner),
            Expression::Binary(_, left, right) | Expression::Index(left, right) => {
                self.check_names(left).and(self.check_names(right))
            }
            _ => Ok(()),
        }
    }

    pub(in crate::debug) fn variable(&self, name: &str) -> Option<Variable> {
        let mut variables = self.variables().into_iter();
        variables.find(|variable| variable.name == name)
    }

    /// The register that `expression` names outright, if it does.
    pub(in crate::debug) fn register_named_by(&self, expression: &Expression) -> Option<Register> {
        match expression {
            Expression::Register(register) => Some(*register),
            Expression::Name(name) if self.variable(name).is_none() => register_named(name),
            _ => None,
        }
    }

    /// The same for the floating-point unit.
    pub(in crate::debug) fn float_named_by(
        &self,
        expression: &Expression,
    ) -> Option<FloatRegister> {
        match expression {
            Expression::Float(register) => Some(*register),
            Expression::Name(name) => self.float_named_by(&self.resolve(name).ok()?),
            _ => None,
        }
    }

    fn resolve(&self, name: &str) -> Result<Expression, Refusal> {
        if let Some(variable) = self.variable(name) {
            return self.read_variable(&variable).map(Expression::Literal);
        }
        let label = || {
            let address = self.info.address_of(name)?;
            Some(Expression::Literal(Value::new(Kind::Address, address)))
        };
        (register_named(name).map(Expression::Register))
            .or((name == "cpsr").then_some(Expression::Status))
            .or_else(label)
            .or_else(|| FloatRegister::named(name).map(Expression::Float))
            .ok_or_else(|| format!("no variable, register or label here is called `{name}`").into())
    }

    pub(in crate::debug) fn read_variable(&self, variable: &Variable) -> Evaluation {
        let (kind, place) = (Kind::Declared(variable.type_id), variable.place);
        match place {
            Place::Memory(address) => self.load(kind, address),
            Place::Register(register) => {
                let bits = self.machine.cpu()[register];
                Ok(Value::new(kind, bits).at(place))
            }
            Place::Unavailable => Err(format!("`{}` is optimised out", variable.name).into()),
        }
    }

    pub(in crate::debug) fn register_value(&self, register: Register) -> Value {
        let (bits, place) = self.register(register);
        let kind = match register {
            Register::Sp | Register::Lr | Register::Pc => Kind::Address,
            _ => Kind::Word,
        };
        Value::new(kind, bits).at(place)
    }

    fn unary(&self, operator: Unary, operand: Value) -> Evaluation {
        let Value {
            bits, kind, place, ..
        } = operand;
        Ok(match (operator, place) {
            (Unary::Negate, _) => match kind {
                Kind::Float(precision) => Value::float(precision, -operand.number()),
                _ => Value::new(Kind::Integer, bits.wrapping_neg()),
            },
            (Unary::Not, _) => truth(bits == 0),
            (Unary::Invert, _) => Value::new(Kind::Integer, !bits),
            (Unary::Cast(Kind::Character), _) => Value::new(Kind::Character, bits & 0xff),
            (Unary::Cast(kind), _) => operand.converted(kind),
            (Unary::Dereference, _) => self.element(operand, 0)?,
            (Unary::Length, _) => Value::new(Kind::Integer, self.length(operand)?),
            (Unary::AddressOf, Place::Memory(address)) => Value::new(Kind::Address, address),
            (Unary::AddressOf, Place::Register(register)) => {
                return Err(format!("it is in {register}, which has no address").into());
            }
            // A label is an address already.
            (Unary::AddressOf, _) if kind == Kind::Address => operand,
            (Unary::AddressOf, _) => return Err("that value is not in memory".into()),
        })
    }

    pub(in crate::debug) fn declared(&self, kind: Kind) -> Option<&TypeKind> {
        match kind {
            Kind::Declared(id) => Some(&self.info.type_of(id).kind),
            _ => None,
        }
    }

    pub(in crate::debug) fn type_name(&self, kind: Kind) -> &str {
        match kind {
            Kind::Integer | Kind::Word | Kind::Status => "int",
            Kind::Boolean => "bool",
            Kind::Character => "char",
            Kind::Float(Precision::Single) => "float",
            Kind::Float(Precision::Double) => "double",
            Kind::Address => "int *",
            Kind::Text => "char *",
            Kind::Pair => "pair",
            Kind::Declared(id) => match self.info.type_of(id).name.as_str() {
                "" => "an unnamed type",
                name => name,
            },
        }
    }

    /// The bytes that a value of this kind takes in memory.
    pub(in crate::debug) fn size_of(&self, kind: Kind) -> u32 {
        match kind {
            Kind::Boolean | Kind::Character => 1,
            Kind::Float(Precision::Double) => 8,
            Kind::Declared(id) => self.info.type_of(id).size,
            _ => 4,
        }
    }

    pub(in crate::debug) fn length(&self, array: Value) -> Result<u32, Refusal> {
        let Some(&TypeKind::CountedArray { length_offset, .. }) = self.declared(array.kind) else {
            return Err(format!("{} has no length", self.type_name(array.kind)).into());
        };
        self.read(array.bits.wrapping_add_signed(length_offset), 4)
    }

    pub(in crate::debug) fn element(&self, array: Value, index: u32) -> Evaluation {
        let kind = match self.declared(array.kind) {
            Some(&TypeKind::CountedArray { element, .. }) => {
                let length = self.length(array)?;
                if index >= length {
                    let index = index as i32;
                    return Err(
                        format!("index {index} is out of bounds: the length is {length}").into(),
                    );
                }
                Kind::Declared(element)
            }
            Some(&TypeKind::Pointer(target)) => Kind::Declared(target),
            _ if array.kind == Kind::Text => Kind::Character,
            _ => Kind::Word,
        };
        let offset = index.wrapping_mul(self.size_of(kind));
        self.load(kind, array.bits.wrapping_add(offset))
    }

    pub(in crate::debug) fn load(&self, kind: Kind, address: u32) -> Evaluation {
        let kind = match (self.declared(kind), self.size_of(kind)) {
            (Some(TypeKind::Float), 4) => Kind::Float(Precision::Single),
            (Some(TypeKind::Float), 8) => Kind::Float(Precision::Double),
            _ => kind,
        };
        let high = match kind {
            Kind::Float(Precision::Double) => self.read(address.wrapping_add(4), 4)?,
            _ => 0,
        };
        let size = self.size_of(kind).clamp(1, 4);
        let spare_bits = 32 - 8 * size;
        let bits = match self.declared(kind) {
            Some(TypeKind::Struct(_)) => address,
            Some(TypeKind::Signed) => {
                ((self.read(address, size)? << spare_bits) as i32 >> spare_bits) as u32
            }
            _ => self.read(address, size)?,
        };
        let place = Place::Memory(address);
        Ok(Value {
            bits,
            high,
            kind,
            place,
        })
    }

    /// The number in the `size` bytes at `address`, which are at most 4.
    pub(in crate::debug) fn read(&self, address: u32, size: u32) -> Result<u32, Refusal> {
        let mut bytes = [0; 4];
        match (self.machine.memory()).read(address, &mut bytes[..size as usize]) {
            Ok(()) => Ok(u32::from_le_bytes(bytes)),
            Err(_) => Err(format!("cannot access memory at {address:#010x}").into()),
        }
    }
}

fn truth(holds: bool) -> Value {
    Value::new(Kind::Boolean, holds.into())
}

/// Addresses are counted in bytes and compared without a sign.
fn binary(operator: Binary, left: Value, right: Value) -> Evaluation {
    if [left, right]
        .iter()
        .any(|each| matches!(each.kind, Kind::Float(_)))
    {
        return float_binary(operator, left, right);
    }
    let is_address = [left, right].map(|each| matches!(each.kind, Kind::Address | Kind::Text));
    let [first, second] = [left, right].map(|each| match is_address {
        [false, false] => i64::from(each.bits as i32),
        _ => i64::from(each.bits),
    });
    let result = match operator {
        Binary::Or | Binary::And => return Ok(truth(second != 0)),
        Binary::Equal => return Ok(truth(first == second)),
        Binary::NotEqual => return Ok(truth(first != second)),
        Binary::Less => return Ok(truth(first < second)),
        Binary::LessOrEqual => return Ok(truth(first <= second)),
        Binary::Greater => return Ok(truth(first > second)),
        Binary::GreaterOrEqual => return Ok(truth(first >= second)),
        Binary::Divide | Binary::Remainder if second == 0 => return Err("division by zero".into()),
        Binary::BitOr => first | second,
        Binary::BitXor => first ^ second,
        Binary::BitAnd => first & second,
        Binary::ShiftLeft => first << right.bits.min(32),
        Binary::ShiftRight => first >> right.bits.min(32),
        Binary::Add => first + second,
        Binary::Subtract => first - second,
        Binary::Multiply => first.wrapping_mul(second),
        Binary::Divide => first / second,
        Binary::Remainder => first % second,
    };
    let kind = match (operator, is_address) {
        (Binary::Add | Binary::Subtract, [true, false]) => left.kind,
        (Binary::Add, [false, true]) => right.kind,
        _ => Kind::Integer,
    };
    Ok(Value::new(kind, result as u32))
}

/// Beside a single, a literal is one too, so that `$s0 == 0.1` holds when `$s0` shows as 0.1.
fn float_binary(operator: Binary, left: Value, right: Value) -> Evaluation {
    let has_single = [left.kind, right.kind].contains(&Kind::Float(Precision::Single));
    let precision = if has_single {
        Precision::Single
    } else {
        Precision::Double
    };
    let [left, right] = [left, right].map(|each| each.converted(Kind::Float(precision)).number());
    Ok(match operator {
        Binary::Equal => truth(left == right),
        Binary::NotEqual => truth(left != right),
        Binary::Less => truth(left < right),
        Binary::LessOrEqual => truth(left <= right),
        Binary::Greater => truth(left > right),
        Binary::GreaterOrEqual => truth(left >= right),
        Binary::Add => Value::float(precision, left + right),
        Binary::Subtract => Value::float(precision, left - right),
        Binary::Multiply => Value::float(precision, left * right),
        Binary::Divide => Value::float(precision, left / right),
        _ => return Err("that operator is not for floating-point numbers".into()),
    })
}
