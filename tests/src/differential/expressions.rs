//! Random expressions, places and right sides of a wanted type.

use wacc::Edition;

use super::generate::Generator;

/// Few types, so that references of one type often alias.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Type {
    Int,
    Bool,
    Char,
    Ints,
    Bools,
    Chars,
    Grid,
    Point,
    List,
}

use Type::{Bool, Bools, Char, Chars, Grid, Int, Ints, List, Point};

impl Type {
    pub(super) fn name(self) -> &'static str {
        match self {
            Int => "int",
            Bool => "bool",
            Char => "char",
            Ints => "int[]",
            Bools => "bool[]",
            Chars => "char[]",
            Grid => "int[][]",
            Point => "pair(int, int)",
            List => "pair(int, pair)",
        }
    }

    /// A right side that cannot fail.
    pub(super) fn harmless(self) -> &'static str {
        match self {
            Int => "7",
            Bool => "true",
            Char => "'h'",
            Ints => "[4, 5, 6]",
            Bools => "[true, false]",
            Chars => "['o', 'k']",
            Grid => "[]",
            Point => "newpair(1, 2)",
            List => "newpair(3, null)",
        }
    }

    fn element(self) -> Option<Type> {
        match self {
            Ints => Some(Int),
            Bools => Some(Bool),
            Chars => Some(Char),
            Grid => Some(Ints),
            _ => None,
        }
    }
}

/// Whether a place has no type of its own, and so can only be assigned to.
pub(super) fn is_erased(place: &str) -> bool {
    place.starts_with("fst snd")
}

impl Generator {
    pub(super) fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.random.usize(..choices.len())]
    }

    pub(super) fn any_type(&mut self) -> Type {
        match self.random.bool() {
            true => Int,
            false => self.pick(&[
                Bool, Bool, Char, Ints, Ints, Ints, Bools, Chars, Grid, Point, List,
            ]),
        }
    }

    /// Mostly small, and otherwise near a power of two, a limit, or the square root of one.
    pub(super) fn number(&mut self) -> i32 {
        let nudge = self.random.i32(-2..=2);
        let magnitude = match self.random.u8(..12) {
            0 => self
                .pick(&[i32::MAX, i32::MIN, 46341])
                .saturating_add(nudge),
            1 => (1 << self.random.u32(..31)) + nudge,
            2 => self.random.i32(..) >> self.random.u32(..31),
            3 => self.random.i32(0..300),
            _ => self.random.i32(0..10),
        };
        match self.random.u8(..6) {
            0 => magnitude.wrapping_neg(),
            _ => magnitude,
        }
    }

    fn variable_where(&mut self, ty: Type, allow_counters: bool) -> Option<String> {
        let fitting = self.scope.iter().filter(|variable| variable.ty == ty);
        let fitting: Vec<_> = fitting
            .filter(|variable| allow_counters || !variable.is_counter)
            .collect();
        // The latest variables are the likeliest, which makes chains of dependent operations.
        let oldest = self.random.usize(..fitting.len().max(1));
        Some(self.random.choice(&fitting[oldest..])?.name.clone())
    }

    pub(super) fn variable(&mut self, ty: Type) -> Option<String> {
        self.variable_where(ty, true)
    }

    pub(super) fn variable_or_expression(&mut self, ty: Type) -> String {
        match ty {
            Int | Bool | Char => self.expression(ty, 3),
            _ => self.variable(ty).unwrap_or_else(|| "\"none\"".to_owned()),
        }
    }

    pub(super) fn place(&mut self, ty: Type) -> Option<String> {
        let in_heap = match self.random.u8(..5) {
            0 | 1 => self.element(ty, 2),
            2 => self.field(ty),
            _ => None,
        };
        in_heap.or_else(|| self.variable_where(ty, false))
    }

    fn element(&mut self, ty: Type, depth: u32) -> Option<String> {
        let array = match ty {
            Int if self.random.u8(..4) == 0 => self.element(Ints, depth)?,
            Int => self.variable(Ints)?,
            Bool => self.variable(Bools)?,
            Char => self.variable(Chars)?,
            Ints => self.variable(Grid)?,
            _ => return None,
        };
        let counter = self.scope.iter().rfind(|variable| variable.is_counter);
        let index = match (
            self.random.u8(..8),
            counter.map(|counter| counter.name.clone()),
        ) {
            (0..3, Some(counter)) => counter,
            (3, Some(counter)) => format!("{counter} {} 1", self.pick(&["+", "-"])),
            (4, Some(counter)) => format!("len {array} - 1 - {counter}"),
            (5, _) => format!(
                "{} % len {array}",
                self.expression(Int, depth.saturating_sub(1))
            ),
            (6, _) if depth > 0 => self.expression(Int, depth - 1),
            _ => self.random.u8(..3).to_string(),
        };
        Some(format!("{array}[{index}]"))
    }

    fn field(&mut self, ty: Type) -> Option<String> {
        let nests = self.edition == Edition::E2023 && self.random.u8(..4) == 0;
        let (side, pair) = match ty {
            Int => self.pick(&[("fst", Point), ("snd", Point), ("fst", List)]),
            List => ("snd", List),
            _ => return None,
        };

        let via = if nests && pair == List && ty == Int {
            "snd "
        } else {
            ""
        };
        Some(format!("{side} {via}{}", self.variable(pair)?))
    }

    pub(super) fn right_side(&mut self, ty: Type) -> String {
        let special = match self.random.u8(..10) {
            0 | 1 => self.call(ty),
            2 => self.field(ty).filter(|field| !is_erased(field)),
            3 => self.element(ty, 2),
            4 | 5 => self.variable(ty),
            _ => None,
        };
        special.unwrap_or_else(|| match (ty, ty.element()) {
            (Point | List, _) if self.random.u8(..8) == 0 => "null".to_owned(),
            (Point, _) => format!(
                "newpair({}, {})",
                self.expression(Int, 2),
                self.expression(Int, 1)
            ),
            (List, _) => format!(
                "newpair({}, {})",
                self.expression(Int, 2),
                self.expression(List, 0)
            ),
            (_, Some(element)) => self.array(element),
            _ => self.expression(ty, 3),
        })
    }

    fn array(&mut self, element: Type) -> String {
        let length = match self.random.u8(..6) {
            0 => self.random.usize(..30),
            _ => self.usual_length,
        };
        let elements: Vec<String> = (0..length)
            .filter_map(|_| match element {
                Ints => self.variable(Ints),
                _ if self.random.u8(..4) == 0 => Some(self.expression(element, 1)),
                _ => Some(self.literal(element)),
            })
            .collect();
        format!("[{}]", elements.join(", "))
    }

    fn call(&mut self, result: Type) -> Option<String> {
        let callable = match self.current {
            Some(current) if !self.may_recurse => current,
            _ => self.functions.len(),
        };
        let fitting = (0..callable).filter(|&number| self.functions[number].result == result);
        let callee = self.random.choice(fitting.collect::<Vec<_>>())?;
        Some(self.call_of(callee))
    }

    /// A call, or a harmless value if there is no array to pass.
    pub(super) fn call_of(&mut self, callee: usize) -> String {
        let signature = self.functions[callee].clone();
        let mut call = match self.current {
            None => format!("call f{callee}({}", self.random.u8(..5)),
            Some(_) if self.may_recurse => format!("call f{callee}(depth - 1"),
            Some(_) => format!("call f{callee}(depth"),
        };
        for ty in signature.parameters {
            let argument = match ty.element() {
                Some(_) => self.variable(ty),
                None => Some(self.expression(ty, 2)),
            };
            let Some(argument) = argument else {
                return signature.result.harmless().to_owned();
            };
            call += &format!(", {argument}");
        }
        call + ")"
    }

    fn literal(&mut self, ty: Type) -> String {
        match ty {
            Int => self.number().to_string(),
            Bool => self.random.bool().to_string(),
            // No `x`, so that the output never looks like an address.
            Char => format!("'{}'", self.random.char('a'..'x')),
            _ => "null".to_owned(),
        }
    }

    /// An expression of any type but an array's.
    pub(super) fn expression(&mut self, ty: Type, depth: u32) -> String {
        let compound = match ty {
            _ if depth == 0 || self.random.u8(..5) == 0 => None,
            Int | Bool | Char if self.random.u8(..5) == 0 => self.element(ty, depth - 1),
            Int => self.arithmetic(depth - 1),
            Bool => self.logic(depth - 1),
            Char => Some(format!(
                "(chr ({} % 100 + 20))",
                self.expression(Int, depth - 1)
            )),
            _ => None,
        };
        let leaf = compound.or_else(|| self.variable(ty).filter(|_| self.random.u8(..4) > 0));
        leaf.unwrap_or_else(|| self.literal(ty))
    }

    fn arithmetic(&mut self, depth: u32) -> Option<String> {
        let operator = self.pick(&["+", "+", "-", "-", "*", "/", "%", "%"]);
        let array = self.pick(&[Ints, Ints, Bools, Chars, Grid]);
        Some(match self.random.u8(..16) {
            0 => format!("(- ({}))", self.expression(Int, depth)),
            1 => format!("(len {})", self.variable(array)?),
            2 => format!("(ord {})", self.expression(Char, depth)),
            3..9 => format!(
                "({} {operator} {})",
                self.expression(Int, depth),
                self.number()
            ),
            _ => self.binary(Int, operator, depth),
        })
    }

    fn logic(&mut self, depth: u32) -> Option<String> {
        let order = self.pick(&["<", "<=", ">", ">=", "==", "!="]);
        let equality = self.pick(&["==", "!="]);
        let connective = self.pick(&["&&", "&&", "||", "||", equality]);
        Some(match self.random.u8(..16) {
            0 => format!("(!{})", self.expression(Bool, depth)),
            1..5 => self.binary(Bool, connective, depth),
            5 => self.binary(Char, order, depth),
            6 => format!(
                "({} {equality} {})",
                self.variable(List)?,
                self.expression(List, 0)
            ),
            7 => format!(
                "({} {equality} {})",
                self.variable(Ints)?,
                self.variable(Ints)?
            ),
            8 => format!(
                "({} % {} {equality} 0)",
                self.expression(Int, depth),
                self.pick(&[2, 3, 4])
            ),
            _ => self.binary(Int, order, depth),
        })
    }

    fn binary(&mut self, operands: Type, operator: &str, depth: u32) -> String {
        let [left, right] = [(); 2].map(|()| self.expression(operands, depth));
        format!("({left} {operator} {right})")
    }
}
