//! Names and what defines them: labels, assignments and register aliases.

use super::*;

/// How the symbols that stand for numeric labels begin.
const NUMERIC_LABEL_PREFIX: &str = ".L$";

/// The number by which the source knows the symbol `name`, if that stands for a numeric label.
pub(crate) fn numeric_label_of(name: &str) -> Option<&str> {
    name.strip_prefix(NUMERIC_LABEL_PREFIX)?.split('$').next()
}

impl Parser<'_> {
    // symbol = name | string
    pub(super) fn symbol(&mut self) -> Parsed<Symbol> {
        match self.peek() {
            Token::Name => {
                let name = self.advance();
                Ok(self.program.symbol(name))
            }
            Token::String => {
                let start = self.span();
                let name = self.string()?;
                if name.is_empty() || name.contains(&0) {
                    return Err(self.error_since(start, Problem::Expected("a name")));
                }
                Ok(self.program.symbol(&String::from_utf8_lossy(&name)))
            }
            _ => Err(self.expected("a name")),
        }
    }

    pub(super) fn label(&mut self) -> Parsed<Symbol> {
        let Ok(number) = self.spelling().parse() else {
            let symbol = self.symbol()?;
            return Ok(self.supersede(symbol));
        };
        self.advance();
        let symbol = self.numeric_label(number, true);
        *self.state.numeric_labels.entry(number).or_default() += 1;
        Ok(symbol)
    }

    /// The next or the latest definition of the label `number`.
    pub(super) fn numeric_label(&mut self, number: u32, next: bool) -> Symbol {
        let instance = self.state.numeric_labels.get(&number).unwrap_or(&0) + u32::from(next);
        self.program
            .symbol(&format!("{NUMERIC_LABEL_PREFIX}{number}${instance}"))
    }

    // assignment = symbol separator expression
    pub(super) fn assignment(&mut self, separator: &'static str) -> Parsed {
        let symbol = self.symbol()?;
        self.expect(separator)?;
        let value = self.folded_expression()?;
        let symbol = self.supersede(symbol);
        self.state.equated.insert(symbol);
        if let Expression::Constant(number) = value {
            self.state.constants.insert(symbol, number);
        }
        self.program.push(Statement::Set(symbol, value));
        Ok(())
    }

    /// An assignment to a symbol that must not have a value yet.
    pub(super) fn sole_assignment(&mut self, separator: &'static str) -> Parsed {
        if self.is_defined(self.spelling()) {
            return Err(Error::new(
                Problem::Redefined(self.spelling().to_owned()),
                Some(self.span()),
            ));
        }
        self.assignment(separator)
    }

    /// The symbol to define under the name of `symbol`: a new one, if `.set` gave it a value.
    fn supersede(&mut self, symbol: Symbol) -> Symbol {
        if !self.state.equated.contains(&symbol) {
            return symbol;
        }
        let name = self.program.name(symbol).to_owned();
        self.program.shadow(&name)
    }

    // alias = name ".req" register
    pub(super) fn register_alias(&mut self) -> Parsed {
        let name = self.advance();
        self.advance();
        if let Some(register) = self.float_register_at(0) {
            self.advance();
            for spelling in alias_spellings(name) {
                self.state.float_aliases.entry(spelling).or_insert(register);
            }
            return Ok(());
        }
        let register = self.register()?;
        for spelling in alias_spellings(name) {
            self.state
                .register_aliases
                .entry(spelling)
                .or_insert(register);
        }
        Ok(())
    }

    pub(super) fn remove_register_alias(&mut self) {
        for spelling in alias_spellings(self.advance()) {
            self.state.register_aliases.remove(&spelling);
            self.state.float_aliases.remove(&spelling);
        }
    }
}

fn alias_spellings(name: &str) -> [String; 3] {
    [
        name.to_owned(),
        name.to_ascii_lowercase(),
        name.to_ascii_uppercase(),
    ]
}
