//! Random expressions, places and right sides of a wanted type.
//!
//! Only a variable can stand for an array in an expression. Where none is in scope, a declaration
//! is written before the statement that is being made.

use super::generate::{Generator, Variable};
use super::types::Type::{self, Bool, Char, Int};
use crate::Edition;
use crate::tools::fuzz::features::Feature;

/// The pieces of string literals. There is no `x`, so that no output looks like an address.
const WORDS: [&str; 10] = [
    "", "a", "wacc", " ", "%d", "%s", r"\n", r"\t", r#"\""#, r"\\",
];

impl Generator {
    pub(super) fn has(&self, feature: Feature) -> bool {
        self.features.has(feature)
    }

    pub(super) fn below(&mut self, bound: usize) -> usize {
        crate::tools::fuzz::below(&mut self.random, bound)
    }

    pub(super) fn one_in(&mut self, chances: usize) -> bool {
        self.below(chances) == 0
    }

    pub(super) fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())].clone()
    }

    fn pick_any<T: Clone>(&mut self, choices: &[T]) -> Option<T> {
        (!choices.is_empty()).then(|| self.pick(choices))
    }

    pub(super) fn any_type(&mut self) -> Type {
        match self.one_in(3) {
            true => Int,
            false => self.pick(&self.types.clone()),
        }
    }

    /// For an erased pair, which is itself the element of a pair type of the program.
    pub(super) fn any_pair_type(&mut self) -> Type {
        let pairs = self.types.iter().filter(|ty| ty.is_pair());
        self.pick(&pairs.cloned().collect::<Vec<_>>())
    }

    /// The type of the elements, if `ty` can be indexed.
    pub(super) fn element_type(&self, ty: &Type) -> Option<Type> {
        match ty {
            Type::Array(element) => Some(Type::clone(element)),
            Type::String if self.edition == Edition::E2015 => Some(Char),
            _ => None,
        }
    }

    /// Mostly small, and otherwise near a power of two, a limit, or the square root of one.
    pub(super) fn number(&mut self) -> i32 {
        let nudge = self.random.i32(-2..=2);
        let first_kind = if self.has(Feature::LargeNumbers) {
            0
        } else {
            3
        };
        let magnitude = match self.random.u8(first_kind..12) {
            0 => self
                .pick(&[i32::MAX, i32::MIN, 46341])
                .saturating_add(nudge),
            1 => (1 << self.random.u32(..31)) + nudge,
            2 => self.random.i32(..) >> self.random.u32(..31),
            3 => self.random.i32(0..300),
            _ => self.random.i32(0..10),
        };
        match self.one_in(6) {
            true => magnitude.wrapping_neg(),
            false => magnitude,
        }
    }

    pub(super) fn variable_where(&mut self, fits: impl Fn(&Variable) -> bool) -> Option<Variable> {
        let is_wanted = |variable: &Variable| !variable.is_shadowed && fits(variable);
        let positions = (0..self.scope.len()).filter(|&at| is_wanted(&self.scope[at]));
        let fitting: Vec<usize> = positions.collect();
        // The latest variables are the likeliest, which makes chains of dependent operations.
        // The earliest come next, since they have had to live the longest.
        let candidates = match self.one_in(4) {
            true => &fitting[..fitting.len().min(3)],
            false => &fitting[self.below(fitting.len().max(1))..],
        };
        let position = self.pick_any(candidates)?;
        Some(self.scope[position].clone())
    }

    fn variable(&mut self, ty: &Type) -> Option<String> {
        Some(self.variable_where(|variable| variable.ty == *ty)?.name)
    }

    pub(super) fn any_array(&mut self) -> Option<String> {
        let strings_too = self.edition == Edition::E2015;
        let array = self.variable_where(|variable| match variable.ty {
            Type::String => strings_too,
            ref ty => matches!(ty, Type::Array(_)),
        });
        Some(array?.name)
    }

    /// A variable of the type, which is declared now if there is none.
    pub(super) fn operand(&mut self, ty: &Type) -> String {
        self.variable(ty).unwrap_or_else(|| {
            let value = self.new_value(ty);
            self.declare(ty.clone(), &value)
        })
    }

    pub(super) fn place(&mut self, ty: &Type) -> Option<String> {
        let in_heap = match self.random.u8(..5) {
            0 | 1 => self.element(ty, 2),
            2 => self.field(ty),
            _ => None,
        };
        let is_assignable = |variable: &Variable| variable.ty == *ty && !variable.is_counter;
        in_heap.or_else(|| Some(self.variable_where(is_assignable)?.name))
    }

    /// An element of an array, of any number of dimensions.
    fn element(&mut self, ty: &Type, depth: u32) -> Option<String> {
        let mut holders = self.types.clone();
        holders.retain(|holder| self.element_type(holder).as_ref() == Some(ty));
        let holder = self.pick_any(&holders)?;
        let row = self.one_in(2).then(|| self.element(&holder, depth));
        let array = row.flatten().or_else(|| self.variable(&holder))?;
        let counter = self.scope.iter().rfind(|variable| variable.is_counter);
        let counter = counter.map(|counter| counter.name.clone());
        let index = match (self.random.u8(..8), counter) {
            (0..3, Some(counter)) => counter,
            (3, Some(counter)) => format!("{counter} {} 1", self.pick(&["+", "-"])),
            (4, Some(counter)) => format!("len {array} - 1 - {counter}"),
            (5, _) if depth > 0 && self.has(Feature::Division) => {
                format!("{} % len {array}", self.expression(&Int, depth - 1))
            }
            (6, _) if depth > 0 => self.expression(&Int, depth - 1),
            _ => self.random.u8(..3).to_string(),
        };
        Some(format!("{array}[{index}]"))
    }

    /// An element of a pair, whose type the pair's own type tells.
    fn field(&mut self, ty: &Type) -> Option<String> {
        self.field_holding((!ty.is_pair()).then_some(ty))
    }

    fn field_holding(&mut self, element: Option<&Type>) -> Option<String> {
        let side = self.below(2);
        let mut holders = self.types.clone();
        holders.retain(|ty| matches!(ty, Type::Pair(both) if both[side].as_ref() == element));
        let holder = self.pick_any(&holders)?;
        let in_array = self.one_in(3).then(|| self.element(&holder, 1));
        let pair = in_array.flatten().or_else(|| self.variable(&holder))?;
        Some(format!("{} {pair}", ["fst", "snd"][side]))
    }

    /// An element of an erased pair, which takes its type from the other side of an assignment.
    pub(super) fn untyped_field(&mut self) -> Option<String> {
        let erased = (self.edition == Edition::E2023).then(|| self.field_holding(None))??;
        Some(format!("{} {erased}", self.pick(&["fst", "snd"])))
    }

    pub(super) fn right_side(&mut self, ty: &Type) -> String {
        let existing = match self.random.u8(..20) {
            0..4 => self.call(ty),
            4..7 => self.field(ty),
            7 => self.untyped_field(),
            8..10 => self.element(ty, 2),
            10..14 => self.variable(ty),
            _ => None,
        };
        existing.unwrap_or_else(|| self.new_value(ty))
    }

    fn new_value(&mut self, ty: &Type) -> String {
        match ty {
            Type::Pair(_) if self.one_in(8) => "null".to_owned(),
            Type::Pair(elements) => {
                let [first, second] = elements.each_ref().map(|element| match element {
                    Some(ty) => self.expression(ty, 2),
                    None => self.any_pair(),
                });
                format!("newpair({first}, {second})")
            }
            Type::Array(element) => self.array(element),
            _ => self.expression(ty, 3),
        }
    }

    fn any_pair(&mut self) -> String {
        let pair = self.variable_where(|variable| variable.ty.is_pair());
        pair.map_or("null".to_owned(), |pair| pair.name)
    }

    fn array(&mut self, element: &Type) -> String {
        let length = match self.one_in(6) {
            true => self.below(30),
            false => self.usual_length,
        };
        let elements: Vec<String> = (0..length)
            .map(|_| match element.is_on_heap() || self.one_in(4) {
                true => self.expression(element, 1),
                false => self.literal(element),
            })
            .collect();
        format!("[{}]", elements.join(", "))
    }

    fn call(&mut self, result: &Type) -> Option<String> {
        let callable = match self.current {
            Some(current) if !self.may_recurse => current,
            Some(current) if !self.has(Feature::MutualRecursion) => current + 1,
            _ => self.functions.len(),
        };
        let fitting = (0..callable).filter(|&number| self.functions[number].result == *result);
        let callee = self.pick_any(&fitting.collect::<Vec<_>>())?;
        Some(self.call_of(callee))
    }

    pub(super) fn call_of(&mut self, callee: usize) -> String {
        let mut call = match self.current {
            None => format!("call f{callee}({}", self.random.u8(..5)),
            Some(_) if self.may_recurse => format!("call f{callee}(depth - 1"),
            Some(_) => format!("call f{callee}(depth"),
        };
        for ty in self.functions[callee].parameters.clone() {
            call += &format!(", {}", self.expression(&ty, 2));
        }
        call + ")"
    }

    fn literal(&mut self, ty: &Type) -> String {
        match ty {
            Int => self.number().to_string(),
            Bool => self.random.bool().to_string(),
            // No `x`, so that the output never looks like an address.
            Char => format!("'{}'", char::from(self.random.u8(b'a'..b'x'))),
            Type::String => format!("\"{}\"", [(); 3].map(|()| self.pick(&WORDS)).concat()),
            Type::Pair(_) => "null".to_owned(),
            Type::Array(_) => self.operand(ty),
        }
    }

    pub(super) fn expression(&mut self, ty: &Type, depth: u32) -> String {
        let compound = match ty {
            _ if depth == 0 || self.one_in(5) => None,
            _ if self.one_in(5) => self.element(ty, depth - 1),
            Int => self.arithmetic(depth - 1),
            Bool => self.logic(depth - 1),
            Char if self.one_in(4) => {
                let number = self.expression(&Int, depth - 1);
                Some(format!("(chr ({number} * 128 + 65))"))
            }
            Char if self.has(Feature::Division) => {
                let number = self.expression(&Int, depth - 1);
                Some(format!("(chr ({number} % 100 + 20))"))
            }
            Type::String if self.one_in(3) => self.variable(&Type::Array(Char.into())),
            _ => None,
        };
        let leaf = compound.or_else(|| self.variable(ty).filter(|_| !self.one_in(4)));
        leaf.unwrap_or_else(|| self.literal(ty))
    }

    fn arithmetic(&mut self, depth: u32) -> Option<String> {
        let operators = ["+", "+", "-", "-", "*", "/", "%", "%"];
        let known = if self.has(Feature::Division) { 8 } else { 5 };
        let operator = self.pick(&operators[..known]);
        Some(match self.random.u8(..16) {
            0 => format!("(- ({}))", self.expression(&Int, depth)),
            1 | 2 => format!("(len {})", self.any_array()?),
            3 if self.has(Feature::Chars) => format!("(ord {})", self.expression(&Char, depth)),
            4..10 => {
                let left = self.expression(&Int, depth);
                format!("({left} {operator} {})", self.number())
            }
            _ => self.binary(&Int, operator, depth),
        })
    }

    fn logic(&mut self, depth: u32) -> Option<String> {
        let order = self.pick(&["<", "<=", ">", ">=", "==", "!="]);
        let equality = self.pick(&["==", "!="]);
        let connective = self.pick(&["&&", "&&", "||", "||", equality]);
        Some(match self.random.u8(..16) {
            0 => format!("(!{})", self.expression(&Bool, depth)),
            1..5 => self.binary(&Bool, connective, depth),
            5 if self.has(Feature::Chars) => self.binary(&Char, order, depth),
            6 | 7 => {
                let ty = self.any_type();
                self.binary(&ty, equality, 0)
            }
            8 if self.has(Feature::Division) => {
                let dividend = self.expression(&Int, depth);
                format!("({dividend} % {} {equality} 0)", self.pick(&[2, 3, 4]))
            }
            9 | 10 => self.chain_of_tests(),
            _ => self.binary(&Int, order, depth),
        })
    }

    fn binary(&mut self, operands: &Type, operator: &str, depth: u32) -> String {
        let [left, right] = [(); 2].map(|()| self.expression(operands, depth));
        format!("({left} {operator} {right})")
    }
}
