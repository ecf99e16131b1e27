//! The printed form of the IR, as `--emit ir` shows it.
//!
//! Constants and addresses appear in place, and the other values are numbered in order of
//! appearance, so that the text depends on the code alone and not on how it came about.

use std::fmt::{self, Debug, Display, Formatter};

use cranelift_entity::SecondaryMap;

use super::{
    Block, Callee, Check, Condition, Data, Edge, Function, Module, Op, Place, Readable, Terminator,
    Value,
};

impl Display for Module {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        self.show_data().fmt(out)?;
        for (position, function) in self.functions.values().enumerate() {
            if position > 0 || !self.data.is_empty() {
                writeln!(out)?;
            }
            self.show(function).fmt(out)?;
        }
        Ok(())
    }
}

impl Module {
    pub(crate) fn show_data(&self) -> impl Display {
        fmt::from_fn(|out| {
            self.data.iter().try_for_each(|(id, data)| match data {
                Data::String(text) => writeln!(out, "{id} = \"{}\"", text.escape_ascii()),
                Data::Template(words) => writeln!(out, "{id} = {words:?}"),
            })
        })
    }

    /// `function` need not be the module's own copy.
    pub(crate) fn show(&self, function: &Function) -> impl Display {
        fmt::from_fn(|out| Printer::new(self, function).function(out))
    }
}

/// The name of an enum's variant in the printed form: `ShiftLeft` is `shift_left`.
pub(crate) fn mnemonic(variant: impl Debug) -> String {
    let mut name = String::new();
    for letter in format!("{variant:?}").chars() {
        if letter.is_ascii_uppercase() && !name.is_empty() {
            name.push('_');
        }
        name.push(letter.to_ascii_lowercase());
    }
    name
}

struct Printer<'a> {
    module: &'a Module,
    function: &'a Function,
    numbers: SecondaryMap<Value, usize>,
}

impl<'a> Printer<'a> {
    fn new(module: &'a Module, function: &'a Function) -> Self {
        let blocks = function.blocks.values();
        let defined = blocks.flat_map(|block| block.parameters.iter().chain(&block.body));
        let results = defined.filter(|&&value| function[value].has_result());
        let mut numbers = SecondaryMap::new();
        for (number, &value) in results.enumerate() {
            numbers[value] = number;
        }
        Self {
            module,
            function,
            numbers,
        }
    }

    fn function(&self, out: &mut Formatter<'_>) -> fmt::Result {
        writeln!(out, "function {}", self.function.name)?;
        for (block, data) in &self.function.blocks {
            writeln!(out, "{}:", self.applied(block, &data.parameters))?;
            for &value in &data.body {
                write!(out, "    ")?;
                if self.function[value].has_result() {
                    write!(out, "{} = ", self.value(value))?;
                }
                writeln!(out, "{}", self.op(&self.function[value]))?;
            }
            writeln!(out, "    {}", self.terminator(&data.terminator))?;
        }
        Ok(())
    }

    fn op(&self, op: &Op) -> String {
        let mut operands = Vec::new();
        op.for_each_operand(|operand| operands.push(operand));
        let operands = self.list(&operands);
        match op {
            Op::Constant(constant) => constant.to_string(),
            Op::Address(data) => data.to_string(),
            Op::Parameter => "parameter".to_owned(),
            Op::Binary(binary, ..) => format!("{} {operands}", mnemonic(binary)),
            Op::Checked(checked, ..) => format!("checked {} {operands}", mnemonic(checked)),
            Op::Compare(condition) => format!("compare {}", self.condition(condition)),
            Op::Check(Check::Known(_, interval)) => format!("known {operands} in {interval}"),
            Op::Check(check) => format!("check {} {operands}", check_name(check)),
            Op::Length(_, lengths, Readable::Here) => format!("length {operands} in {lengths}"),
            Op::Length(_, lengths, Readable::Anywhere) => {
                format!("safe_length {operands} in {lengths}")
            }
            Op::Load(place) => format!("load {}", self.place(place)),
            Op::Store(place, stored) => {
                format!("store {}, {}", self.place(place), self.value(*stored))
            }
            Op::Call(Callee::Function(id), _) => {
                format!("call {}({operands})", self.module.functions[*id].name)
            }
            Op::Call(Callee::Runtime(routine), _) => {
                format!("runtime {}({operands})", mnemonic(routine))
            }
            Op::Declare(variable, _) => format!("declare {variable}, {operands}"),
            Op::Get(variable) => format!("get {variable}"),
            Op::Set(variable, _) => format!("set {variable}, {operands}"),
        }
    }

    fn terminator(&self, terminator: &Terminator) -> String {
        let edge = |edge: &Edge| self.applied(edge.target, &edge.arguments);
        match terminator {
            Terminator::Jump(only) => format!("jump {}", edge(only)),
            Terminator::Branch(condition, [taken, other]) => {
                let condition = self.condition(condition);
                format!("if {condition} then {} else {}", edge(taken), edge(other))
            }
            Terminator::Return(result) => format!("return {}", self.value(*result)),
            Terminator::Unreachable => "unreachable".to_owned(),
        }
    }

    fn condition(&self, condition: &Condition) -> String {
        let operands = self.list(&[condition.left, condition.right]);
        format!("{} {operands}", mnemonic(condition.comparison))
    }

    fn place(&self, place: &Place) -> String {
        let (base, index) = (self.value(place.base), self.value(place.index));
        format!("{} {base}[{index}]", mnemonic(place.region))
    }

    fn applied(&self, block: Block, values: &[Value]) -> String {
        match values {
            [] => block.to_string(),
            _ => format!("{block}({})", self.list(values)),
        }
    }

    fn list(&self, values: &[Value]) -> String {
        let names: Vec<String> = values.iter().map(|&value| self.value(value)).collect();
        names.join(", ")
    }

    fn value(&self, value: Value) -> String {
        match &self.function[value] {
            op if op.is_floating() => self.op(op),
            _ => format!("v{}", self.numbers[value]),
        }
    }
}

fn check_name(check: &Check) -> &'static str {
    match check {
        Check::InBounds(..) => "in_bounds",
        Check::NotNull(_) => "not_null",
        Check::NotZero(_) => "not_zero",
        Check::Ascii(_) => "ascii",
        Check::QuotientFits(..) => "quotient_fits",
        Check::Known(..) => "known",
    }
}
