//! Writes random well-typed programs, one statement to a line.
//!
//! They terminate: a loop's counter is assigned only by the loop, and each function takes a depth
//! that every call among functions lowers, unless the callee comes earlier in the file.

use fastrand::Rng;
use wacc::Edition;

use super::expressions::{Type, is_erased};

pub(super) struct Line {
    pub(super) text: String,
    /// What can take its place if it fails at run time.
    pub(super) harmless: Option<String>,
}

#[derive(Clone)]
pub(super) struct Variable {
    pub(super) name: String,
    pub(super) ty: Type,
    pub(super) is_counter: bool,
}

#[derive(Clone)]
pub(super) struct Signature {
    pub(super) parameters: Vec<Type>,
    pub(super) result: Type,
}

pub(super) struct Generator {
    pub(super) random: Rng,
    pub(super) edition: Edition,
    pub(super) scope: Vec<Variable>,
    pub(super) functions: Vec<Signature>,
    /// The function being written, unless it is the main body.
    pub(super) current: Option<usize>,
    /// Whether `depth` is known to be positive here.
    pub(super) may_recurse: bool,
    /// The length of most array literals, so that lengths are sometimes all alike.
    pub(super) usual_length: usize,
    lines: Vec<Line>,
    nesting: usize,
    names_made: usize,
}

impl Generator {
    pub(super) fn new(mut random: Rng, edition: Edition) -> Self {
        Self {
            usual_length: random.usize(1..20),
            random,
            edition,
            scope: Vec::new(),
            functions: Vec::new(),
            current: None,
            may_recurse: false,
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
        for _ in 0..self.random.usize(..5) {
            let arity = self.pick(&[0, 1, 1, 2, 2, 3, 5, 9]);
            let parameters = (0..arity).map(|_| self.any_type()).collect();
            let result = self.any_type();
            self.functions.push(Signature { parameters, result });
        }
        self.fixed("begin");
        self.nested(|this| {
            (0..this.functions.len()).for_each(|number| this.function(number));
            // Values that come from the input are ones that the optimiser cannot know.
            for _ in 0..this.random.usize(1..4) {
                let unknown = this.declare(Type::Int, "0", "0", false);
                this.fixed(&format!("read {unknown};"));
            }
            (0..this.random.usize(2..12)).for_each(|_| this.declaration());
            (0..this.random.usize(3..14)).for_each(|_| this.statement());
            for variable in this.scope.clone() {
                this.simple(&format!("println {}", variable.name));
            }
            this.fixed("skip");
        });
        self.fixed("end");
        self.lines
    }

    fn function(&mut self, number: usize) {
        let Signature { parameters, result } = self.functions[number].clone();
        self.current = Some(number);
        self.bind("depth".to_owned(), Type::Int, true);
        let mut heading = format!("{} f{number}(int depth", result.name());
        for ty in parameters {
            let name = self.new_name();
            heading += &format!(", {} {name}", ty.name());
            self.bind(name, ty, false);
        }
        self.fixed(&format!("{heading}) is"));
        self.nested(|this| {
            (0..this.random.usize(..4)).for_each(|_| this.statement());
            if this.random.bool() {
                return this.returning(result, "");
            }
            this.fixed("if depth <= 0 then");
            this.nested(|this| this.returning(result, ""));
            this.fixed("else");
            this.may_recurse = true;
            this.nested(|this| {
                (0..this.random.usize(..3)).for_each(|_| this.statement());
                let call = this.call_of(number);
                let name = this.declare(result, &call, result.harmless(), false);
                if this.random.bool() {
                    this.fixed(&format!("return {name}"));
                } else {
                    this.returning(result, "");
                }
            });
            this.may_recurse = false;
            this.fixed("fi");
        });
        self.fixed("end");
        self.scope.clear();
        self.current = None;
    }

    fn returning(&mut self, ty: Type, separator: &str) {
        let value = self.right_side(ty);
        let name = self.declare(ty, &value, ty.harmless(), false);
        self.fixed(&format!("return {name}{separator}"));
    }

    fn statement(&mut self) {
        let compound_kinds = if self.nesting < 5 { 12 } else { 0 };
        let ty = self.any_type();
        match self.random.u8(..26 + compound_kinds) {
            0..6 => self.declaration(),
            6..18 if let Some(place) = self.place(ty) => {
                let value = self.right_side(ty);
                self.simple(&format!("{place} = {value}"));
            }
            18 if let Some(place) = self.place(Type::Int).filter(|place| !is_erased(place)) => {
                self.simple(&format!("read {place}"))
            }
            19 if self.random.u8(..8) == 0 => {
                let code = self.expression(Type::Int, 2);
                self.simple(&format!("exit {code}"));
            }
            20 if let Some(current) = self.current.filter(|_| self.nesting > 2) => {
                self.returning(self.functions[current].result, ";");
            }
            21 => self.short_lived_object(),
            26..31 => self.conditional(),
            31.. => self.repetition(),
            _ => {
                let value = self.variable_or_expression(ty);
                self.simple(&format!("println {value}"));
            }
        }
    }

    fn declaration(&mut self) {
        let ty = self.any_type();
        let value = self.right_side(ty);
        self.declare(ty, &value, ty.harmless(), false);
    }

    /// No other name can refer to the object, so its memory is reused and never misused.
    fn short_lived_object(&mut self) {
        let (name, one, other) = (self.new_name(), self.number(), self.number());
        let statements = match self.random.bool() {
            true => format!("int[] {name} = [{one}, {other}]; println {name}[1]; free {name};"),
            false => format!("pair(int, int) {name} = newpair({one}, {other}); free {name};"),
        };
        self.fixed(&statements);
    }

    fn conditional(&mut self) {
        let condition = self.expression(Type::Bool, 3);
        self.line(&format!("if {condition} then"), Some("if true then"));
        self.body(|_| {});
        self.fixed("else");
        self.body(|_| {});
        self.fixed("fi;");
    }

    fn repetition(&mut self) {
        let steps = self.pick(&[0, 1, 2, 3, 5, 8, 13, 30, 70]);
        let array = self
            .variable(Type::Ints)
            .or_else(|| self.variable(Type::Chars));
        let (low, high) = match (self.random.u8(..8), array) {
            (0..4, Some(array)) => ("0".to_owned(), format!("len {array}")),
            (4, _) => ((i32::MAX - steps).to_string(), i32::MAX.to_string()),
            (5, _) => (i32::MIN.to_string(), (i32::MIN + steps).to_string()),
            (6, _) => [(); 2]
                .map(|()| format!("{} % 20", self.expression(Type::Int, 1)))
                .into(),
            _ => ("0".to_owned(), steps.to_string()),
        };
        let is_rising = self.random.u8(..3) > 0;
        let (start, end) = if is_rising {
            (low, high)
        } else {
            (high + self.pick(&["", " - 1"]), low)
        };
        let end = self.declare(Type::Int, &end, "3", true);
        let counter = self.declare(Type::Int, &start, &end, true);
        let (order, sign) = if is_rising { ("<", "+") } else { (">", "-") };
        let inclusive = self.pick(&["", "", "="]);
        let plain = format!("{counter} {order}{inclusive} {end}");
        let condition = match self.random.u8(..6) {
            0 => format!("{plain} && {}", self.expression(Type::Bool, 2)),
            1 => format!("{} && {plain}", self.expression(Type::Bool, 2)),
            _ => plain.clone(),
        };
        self.line(
            &format!("while {condition} do"),
            Some(&format!("while {plain} do")),
        );
        let step = format!(
            "{counter} = {counter} {sign} {};",
            self.pick(&[1, 1, 1, 2, 3])
        );
        self.body(|this| this.fixed(&step));
        self.fixed("done;");
    }

    fn body(&mut self, finish: impl FnOnce(&mut Self)) {
        self.nested(|this| {
            (0..this.random.usize(..5)).for_each(|_| this.statement());
            finish(this);
            this.fixed("skip");
        });
    }

    fn nested(&mut self, write: impl FnOnce(&mut Self)) {
        let outer_variables = self.scope.len();
        self.nesting += 1;
        write(self);
        self.nesting -= 1;
        self.scope.truncate(outer_variables);
    }

    fn declare(&mut self, ty: Type, value: &str, harmless: &str, is_counter: bool) -> String {
        let name = self.new_name();
        let declaration = |value| format!("{} {name} = {value};", ty.name());
        self.line(&declaration(value), Some(&declaration(harmless)));
        self.bind(name.clone(), ty, is_counter);
        name
    }

    fn bind(&mut self, name: String, ty: Type, is_counter: bool) {
        self.scope.push(Variable {
            name,
            ty,
            is_counter,
        });
    }

    fn new_name(&mut self) -> String {
        self.names_made += 1;
        format!("v{}", self.names_made)
    }

    fn simple(&mut self, statement: &str) {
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
