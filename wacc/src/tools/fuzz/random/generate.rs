//! Writes random well-typed programs, one statement to a line.
//!
//! They terminate: a loop's counter is assigned only by the loop, and each function takes a depth
//! that every call among functions lowers, unless the callee comes earlier in the file.
//!
//! Nothing here keeps a program from using a freed value, or taking the wrong type out of an erased
//! pair. The lines that do so when they run are replaced later. Those behind a guard that is never
//! passed stay, and tempt an optimiser to run them early.

use fastrand::Rng;

use super::types::{Type, palette};
use crate::Edition;
use crate::tools::fuzz::features::{Feature, Features};

pub(super) struct Line {
    pub(super) text: String,
    /// What can take its place if it fails at run time.
    pub(super) harmless: Option<String>,
}

#[derive(Clone)]
pub(super) struct Variable {
    pub(super) name: String,
    pub(super) ty: Type,
    /// Termination depends on it, so no other statement may assign or shadow it.
    pub(super) is_counter: bool,
    pub(super) is_shadowed: bool,
}

#[derive(Clone)]
pub(super) struct Signature {
    pub(super) parameters: Vec<Type>,
    pub(super) result: Type,
}

pub(super) struct Generator {
    pub(super) random: Rng,
    pub(super) edition: Edition,
    pub(super) features: Features,
    pub(super) types: Vec<Type>,
    pub(super) scope: Vec<Variable>,
    pub(super) functions: Vec<Signature>,
    /// The function being written, unless it is the main body.
    pub(super) current: Option<usize>,
    /// Whether `depth` is known to be positive here.
    pub(super) may_recurse: bool,
    /// The length of most array literals, so that lengths are sometimes all alike.
    pub(super) usual_length: usize,
    /// How many variables of `scope` are from outside the innermost block.
    outer_variables: usize,
    lines: Vec<Line>,
    nesting: usize,
    names_made: usize,
}

impl Generator {
    pub(super) fn new(mut random: Rng, edition: Edition, features: Features) -> Self {
        Self {
            usual_length: random.u8(1..20).into(),
            types: palette(&mut random, features),
            random,
            edition,
            features,
            scope: Vec::new(),
            functions: Vec::new(),
            current: None,
            may_recurse: false,
            outer_variables: 0,
            lines: Vec::new(),
            nesting: 0,
            names_made: 0,
        }
    }

    pub(super) fn input(&mut self) -> String {
        let words: Vec<String> = (0..40).map(|_| self.number().to_string()).collect();
        words.join(" ")
    }

    pub(super) fn program(mut self) -> Vec<Line> {
        let most_functions = if self.has(Feature::Functions) { 4 } else { 0 };
        for _ in 0..self.random.u8(..=most_functions) {
            let arity = match self.has(Feature::ManyArguments) {
                true => self.pick(&[0, 1, 2, 3, 5, 9, 14]),
                false => self.below(3),
            };
            let parameters = (0..arity).map(|_| self.any_type()).collect();
            let result = self.any_type();
            self.functions.push(Signature { parameters, result });
        }
        self.fixed("begin");
        self.nested(|this| {
            (0..this.functions.len()).for_each(|number| this.function(number));
            this.main_body();
        });
        self.fixed("end");
        self.lines
    }

    fn main_body(&mut self) {
        // Values that come from the input are ones that the optimiser cannot know.
        for _ in 0..self.random.u8(1..4) {
            let unknown = self.declare(Type::Int, "0");
            if self.has(Feature::Read) {
                self.fixed(&format!("read {unknown};"));
            }
        }
        for ty in self.types.clone() {
            self.operand(&ty);
        }
        (0..self.random.u8(..8)).for_each(|_| self.declaration());
        (0..self.random.u8(..3)).for_each(|_| drop(self.unpack()));
        self.crowd();
        (0..self.random.u8(3..14)).for_each(|_| self.statement());
        for number in 0..self.functions.len() {
            self.call_and_keep(number);
        }
        for variable in self.scope.clone() {
            self.simple(&format!("println {}", variable.name));
        }
        self.fixed("skip");
    }

    fn function(&mut self, number: usize) {
        let Signature { parameters, result } = self.functions[number].clone();
        self.current = Some(number);
        self.bind("depth".to_owned(), Type::Int, true);
        let mut heading = format!("{result} f{number}(int depth");
        for ty in parameters {
            let name = self.new_name();
            heading += &format!(", {ty} {name}");
            self.bind(name, ty, false);
        }
        self.fixed(&format!("{heading}) is"));
        self.nested(|this| {
            // Most recursive functions start with their base case.
            if this.random.bool() {
                this.statements(4);
            }
            this.crowd();
            match this.has(Feature::Recursion) && this.random.bool() {
                true => this.recursion(number),
                false => this.returning(""),
            }
        });
        self.fixed("end");
        self.scope.clear();
        self.current = None;
    }

    fn recursion(&mut self, caller: usize) {
        self.fixed("if depth <= 0 then");
        self.nested(|this| this.returning(""));
        self.fixed("else");
        self.may_recurse = true;
        self.nested(|this| {
            this.statements(3);
            let callee = match this.has(Feature::MutualRecursion) {
                true => this.below(this.functions.len()),
                false => caller,
            };
            if this.one_in(3) {
                this.call_and_keep(callee);
            }
            let result = this.call_and_keep(callee);
            if this.functions[callee].result == this.functions[caller].result && this.one_in(3) {
                return this.fixed(&format!("return {result}"));
            }
            this.statements(2);
            this.returning("");
        });
        self.may_recurse = false;
        self.fixed("fi");
    }

    fn call_and_keep(&mut self, callee: usize) -> String {
        let call = self.call_of(callee);
        self.declare(self.functions[callee].result.clone(), &call)
    }

    fn returning(&mut self, separator: &str) {
        let Some(current) = self.current else { return };
        let ty = self.functions[current].result.clone();
        let value = self.right_side(&ty);
        let name = self.declare(ty, &value);
        self.fixed(&format!("return {name}{separator}"));
    }

    /// Sometimes declares more variables than a compiler has registers, or than an offset reaches.
    fn crowd(&mut self) {
        if self.has(Feature::LargePrograms) && self.random.bool() {
            let are_constants = self.random.bool();
            for _ in 0..self.pick(&[20, 40, 210, 210, 260, 1100]) {
                let value = match are_constants || !self.one_in(20) {
                    true => self.number().to_string(),
                    false => self.expression(&Type::Int, 1),
                };
                self.declare(Type::Int, &value);
            }
        }
    }

    fn statements(&mut self, fewer_than: usize) {
        (0..self.below(fewer_than)).for_each(|_| self.statement());
    }

    fn statement(&mut self) {
        let compound_kinds = if self.nesting < 5 { 16 } else { 0 };
        let idiom = match self.random.u8(..16) {
            0 | 1 => self.accumulate(),
            2 => self.step_by_parity(),
            3 => self.set_flag(),
            4 if self.nesting < 3 => self.sift(),
            _ => None,
        };
        if idiom.is_some() {
            return;
        }
        let ty = self.any_type();
        match self.random.u8(..26 + compound_kinds) {
            0..6 => self.declaration(),
            6..16 if let Some(place) = self.place(&ty) => {
                let value = self.right_side(&ty);
                self.simple(&format!("{place} = {value}"));
            }
            16 if let Some(place) = self.untyped_field() => {
                let value = self.operand(&ty);
                self.simple(&format!("{place} = {value}"));
            }
            17 if self.has(Feature::Read)
                && matches!(ty, Type::Int | Type::Char)
                && let Some(place) = self.place(&ty) =>
            {
                self.simple(&format!("read {place}"));
            }
            18 if self.has(Feature::Exit) && self.one_in(8) => {
                let code = self.expression(&Type::Int, 2);
                self.simple(&format!("exit {code}"));
            }
            19 if self.nesting > 2 => self.returning(";"),
            20..23 if self.has(Feature::Free) && ty.is_on_heap() => {
                let object = self.expression(&ty, 1);
                self.simple(&format!("free {object}"));
            }
            23..25 if self.unpack().is_some() => {}
            25 if self.union().is_some() => {}
            26..31 if self.has(Feature::Conditionals) => self.conditional(&|_| {}),
            31..34 if self.has(Feature::Conditionals) => self.conditional(&Self::inspect_any),
            34 if self.has(Feature::Shadowing) => {
                self.fixed("begin");
                self.body(|this| this.statements(5));
                self.fixed("end;");
            }
            35.. if self.has(Feature::Loops) => self.repetition(&|_| {}),
            _ => {
                let value = self.expression(&ty, 3);
                self.simple(&format!("println {value}"));
            }
        }
    }

    fn declaration(&mut self) {
        let ty = self.any_type();
        let value = self.right_side(&ty);
        let name = self.name_to_shadow().unwrap_or_else(|| self.new_name());
        self.declare_as(name, ty, &value);
    }

    fn name_to_shadow(&mut self) -> Option<String> {
        if !(self.has(Feature::Shadowing) && self.outer_variables > 0 && self.one_in(3)) {
            return None;
        }
        let position = self.below(self.outer_variables);
        let outer = &mut self.scope[position];
        let is_free = !outer.is_counter && !outer.is_shadowed;
        outer.is_shadowed |= is_free;
        is_free.then(|| outer.name.clone())
    }

    /// Follows references from some pair to what is not one, guessing the type of each erased pair.
    fn unpack(&mut self) -> Option<Variable> {
        let mut whole = self.variable_where(|variable| variable.ty.is_pair())?;
        for _ in 0..4 {
            let Type::Pair(elements) = &whole.ty else {
                break;
            };
            let is_reference =
                |element: &Option<Type>| element.as_ref().is_none_or(Type::is_on_heap);
            let side = match elements.each_ref().map(is_reference) {
                [true, false] => 0,
                [false, true] => 1,
                _ => self.below(2),
            };
            let ty = (elements[side].clone()).unwrap_or_else(|| self.any_pair_type());
            let field = format!("{} {}", ["fst", "snd"][side], whole.name);
            whole.name = self.declare(ty.clone(), &field);
            whole.ty = ty;
        }
        Some(whole)
    }

    /// Puts one type into an erased pair, takes an array out, and looks at that behind a guard.
    fn union(&mut self) -> Option<()> {
        let needed = [Feature::Pairs, Feature::NestedPairs, Feature::Conditionals];
        let array = self.any_type();
        let actual = self.any_type();
        let is_possible = needed.iter().all(|&feature| self.has(feature)) && self.nesting < 4;
        if !is_possible || self.element_type(&array).is_none() || actual.is_pair() {
            return None;
        }
        let holding = |first: Option<&Type>| Type::Pair([first.cloned(), Some(Type::Int)].into());
        let value = format!("newpair({}, 0)", self.expression(&actual, 1));
        let inner = self.declare(holding(Some(&actual)), &value);
        let outer = self.declare(holding(None), &format!("newpair({inner}, 0)"));
        let guess = self.declare(holding(Some(&array)), &format!("fst {outer}"));
        let payload = self.declare(array.clone(), &format!("fst {guess}"));
        let look = |this: &mut Self| this.conditional(&|this| this.inspect(&payload, &array));
        match self.has(Feature::Loops) {
            true => self.repetition(&look),
            false => look(self),
        }
        Some(())
    }

    fn inspect_any(&mut self) {
        let unpacked = self.random.bool().then(|| self.unpack()).flatten();
        let is_reference = |variable: &Variable| variable.ty.is_on_heap();
        if let Some(reference) = unpacked.or_else(|| self.variable_where(is_reference)) {
            self.inspect(&reference.name, &reference.ty);
        }
    }

    /// Prints what a reference leads to.
    fn inspect(&mut self, name: &str, ty: &Type) {
        match self.element_type(ty) {
            Some(_) if self.random.bool() => self.simple(&format!("println len {name}")),
            Some(_) => self.simple(&format!("println {name}[0]")),
            None => self.simple(&format!("println {name}")),
        }
    }

    /// Each arm begins with what `start` writes.
    fn conditional(&mut self, start: &dyn Fn(&mut Self)) {
        let condition = self.expression(&Type::Bool, 3);
        self.line(&format!("if {condition} then"), Some("if true then"));
        let arm = |this: &mut Self| {
            start(this);
            this.statements(4);
        };
        self.body(arm);
        self.fixed("else");
        self.body(arm);
        self.fixed("fi;");
    }

    fn repetition(&mut self, start_body: &dyn Fn(&mut Self)) {
        let steps = self.pick(&[0, 1, 2, 3, 5, 8, 13, 30, 70]);
        let is_large = self.has(Feature::LargeNumbers);
        let (low, high) = match self.random.u8(..8) {
            0..4 if let Some(array) = self.any_array() => ("0".to_owned(), format!("len {array}")),
            4 if is_large => ((i32::MAX - steps).to_string(), i32::MAX.to_string()),
            5 if is_large => (i32::MIN.to_string(), (i32::MIN + steps).to_string()),
            6 if self.has(Feature::Division) => [(); 2]
                .map(|()| format!("{} % 20", self.expression(&Type::Int, 1)))
                .into(),
            3 | 7 if self.has(Feature::Division) && self.random.bool() => (
                "0".to_owned(),
                format!("{} % 40", self.expression(&Type::Int, 1)),
            ),
            _ => ("0".to_owned(), steps.to_string()),
        };
        let is_rising = !self.one_in(3);
        let (start, end) = if is_rising {
            (low, high)
        } else {
            (high + self.pick(&["", " - 1"]), low)
        };
        let end = self.declare_counter(&end, "3");
        let counter = self.declare_counter(&start, &end);
        let (order, sign) = if is_rising { ("<", "+") } else { (">", "-") };
        let inclusive = self.pick(&["", "", "="]);
        let plain = format!("{counter} {order}{inclusive} {end}");
        let condition = match self.random.u8(..6) {
            0 => format!("{plain} && {}", self.expression(&Type::Bool, 2)),
            1 => format!("{} && {plain}", self.expression(&Type::Bool, 2)),
            _ => plain.clone(),
        };
        self.line(
            &format!("while {condition} do"),
            Some(&format!("while {plain} do")),
        );
        let step = self.pick(&[1, 1, 1, 2, 3]);
        self.body(|this| {
            start_body(this);
            this.statements(5);
            this.fixed(&format!("{counter} = {counter} {sign} {step};"));
        });
        self.fixed("done;");
    }

    /// Each statement that `write` makes ends in a semicolon, so a `skip` has to follow.
    fn body(&mut self, write: impl FnOnce(&mut Self)) {
        self.nested(|this| {
            write(this);
            this.fixed("skip");
        });
    }

    fn nested(&mut self, write: impl FnOnce(&mut Self)) {
        let outside = self.scope.clone();
        let outer_variables = std::mem::replace(&mut self.outer_variables, outside.len());
        self.nesting += 1;
        write(self);
        self.nesting -= 1;
        (self.scope, self.outer_variables) = (outside, outer_variables);
    }

    pub(super) fn declare(&mut self, ty: Type, value: &str) -> String {
        let name = self.new_name();
        self.declare_as(name.clone(), ty, value);
        name
    }

    fn declare_as(&mut self, name: String, ty: Type, value: &str) {
        let declaration = |value| format!("{ty} {name} = {value};");
        self.line(&declaration(value), Some(&declaration(&ty.harmless())));
        self.bind(name, ty, false);
    }

    fn declare_counter(&mut self, value: &str, harmless: &str) -> String {
        let name = self.new_name();
        let declaration = |value| format!("int {name} = {value};");
        self.line(&declaration(value), Some(&declaration(harmless)));
        self.bind(name.clone(), Type::Int, true);
        name
    }

    fn bind(&mut self, name: String, ty: Type, is_counter: bool) {
        self.scope.push(Variable {
            name,
            ty,
            is_counter,
            is_shadowed: false,
        });
    }

    fn new_name(&mut self) -> String {
        self.names_made += 1;
        format!("v{}", self.names_made)
    }

    pub(super) fn simple(&mut self, statement: &str) {
        self.line(&format!("{statement};"), Some("skip;"));
    }

    fn fixed(&mut self, text: &str) {
        self.line(text, None);
    }

    fn line(&mut self, text: &str, harmless: Option<&str>) {
        let indented = |text| "  ".repeat(self.nesting) + text;
        self.lines.push(Line {
            text: indented(text),
            harmless: harmless.map(indented),
        });
    }
}
