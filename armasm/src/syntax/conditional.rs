//! `.if` and its kin. A branch that is not taken is skipped without being parsed.

use super::*;

const TESTS: &[&str] = &[
    ".if",
    ".ifne",
    ".ifeq",
    ".iflt",
    ".ifle",
    ".ifgt",
    ".ifge",
    ".ifdef",
    ".ifndef",
    ".ifnotdef",
    ".ifb",
    ".ifnb",
    ".ifc",
    ".ifnc",
    ".ifeqs",
    ".ifnes",
];

impl Parser<'_> {
    /// Handles the directive `name`, if it belongs here.
    pub(super) fn conditional_directive(&mut self, name: &str, start: Span) -> Option<Parsed> {
        Some(match name {
            ".else" | ".elseif" | ".endif" | ".endc" => self.leave_branch(name, start),
            _ if TESTS.contains(&name) => self.choose_branch(name, start),
            _ => return None,
        })
    }

    fn choose_branch(&mut self, test: &str, start: Span) -> Parsed {
        self.open_conditions.push(start);
        let mut taken = self.holds(test)?;
        while !taken {
            match self.skip_branch().as_deref() {
                Some(".elseif") => taken = self.holds(".if")?,
                Some(".else") | None => break,
                Some(_) => return self.leave_branch(".endif", start),
            }
        }
        Ok(())
    }

    fn leave_branch(&mut self, name: &str, start: Span) -> Parsed {
        if self.open_conditions.is_empty() {
            return Err(self.error_since(start, Problem::Unopened(".if")));
        }
        let mut clause = Some(name.to_owned());
        while matches!(clause.as_deref(), Some(".else" | ".elseif")) {
            clause = self.skip_branch();
        }
        if clause.is_some() {
            self.open_conditions.pop();
        }
        Ok(())
    }

    /// Moves past the directive that ends this branch and returns it, unless the text ends first.
    fn skip_branch(&mut self) -> Option<String> {
        let mut nested = 0usize;
        while self.next_statement() {
            let name = lower_case(self.advance());
            match &*name {
                ".else" | ".elseif" | ".endif" | ".endc" if nested == 0 => {
                    return Some(name.into_owned());
                }
                ".endif" | ".endc" => nested -= 1,
                name => nested += usize::from(TESTS.contains(&name)),
            }
        }
        self.skip_rest();
        None
    }

    fn holds(&mut self, test: &str) -> Parsed<bool> {
        Ok(match test {
            ".ifdef" | ".ifndef" | ".ifnotdef" => {
                let symbol = self.symbol()?;
                let name = self.program.name(symbol).to_owned();
                self.is_defined(&name) == (test == ".ifdef")
            }
            ".ifb" | ".ifnb" => {
                let blank = self.peek() == Token::End;
                self.skip_rest();
                blank == (test == ".ifb")
            }
            ".ifc" | ".ifnc" => {
                (self.raw_word() == self.then(|parser| Ok(parser.raw_word()))?) == (test == ".ifc")
            }
            ".ifeqs" | ".ifnes" => {
                (self.string()? == self.then(Self::string)?) == (test == ".ifeqs")
            }
            _ => {
                let value = self.constant(i64::MIN, i64::MAX)?;
                match test {
                    ".ifeq" => value == 0,
                    ".iflt" => value < 0,
                    ".ifle" => value <= 0,
                    ".ifgt" => value > 0,
                    ".ifge" => value >= 0,
                    _ => value != 0,
                }
            }
        })
    }
}
