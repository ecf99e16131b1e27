//! Macros, repetitions and included files: each makes a text that another parser reads.
//!
//! Nesting and the total of the text are bounded, so that no source exhausts the stack, the memory
//! or the user's patience.

use std::ops::ControlFlow;
use std::rc::Rc;

use super::*;

const MAX_DEPTH: u32 = 100;
const MAX_OUTPUT: usize = 256 << 20;
/// What each expansion, and each statement in one, counts for on top of its text: about the memory
/// that a statement takes.
const OVERHEAD: usize = 64;

#[derive(Default)]
pub(super) struct Macros {
    /// By their names in lower case.
    defined: FxHashMap<String, Rc<Macro>>,
    /// The number of calls so far, which is `\@`.
    calls: u32,
    output: usize,
    /// Whether `.exitm` is leaving the innermost expansion.
    pub(super) exiting: bool,
}

impl Macros {
    pub(super) fn defines(&self, name: &str) -> bool {
        !self.defined.is_empty() && self.defined.contains_key(&*lower_case(name))
    }
}

struct Macro {
    parameters: Vec<Parameter>,
    body: Vec<u8>,
}

#[derive(Clone, Default)]
struct Parameter {
    name: String,
    /// The default, until a call gives another.
    value: Vec<u8>,
    required: bool,
    takes_rest: bool,
}

impl<'source> Parser<'source> {
    /// Handles the directive `name`, if it belongs here.
    pub(super) fn expansion_directive(&mut self, name: &str, start: Span) -> Option<Parsed> {
        Some(match name {
            ".macro" => self.define_macro(start),
            ".rept" | ".rep" => self.repeat(start),
            ".irp" | ".irpc" => self.iterate(name == ".irpc", start),
            ".include" => self.include(start),
            ".purgem" => {
                let name = lower_case(self.advance());
                self.state.macros.defined.remove(&*name);
                Ok(())
            }
            ".exitm" => {
                self.state.macros.exiting = self.origin.call.is_some();
                Ok(())
            }
            // Out of place, they are only warnings to GNU as.
            ".endm" | ".endr" => Ok(()),
            _ => return None,
        })
    }

    // definition = name { [ "," ] parameter } body ".endm"
    fn define_macro(&mut self, start: Span) -> Parsed {
        let (name, span) = (lower_case(self.spelling()), self.span());
        let parameters = self.name().and_then(|_| self.parameters());
        let body = self.body(&[".macro"], ".endm", start)?.to_vec();
        let definition = Rc::new(Macro {
            parameters: parameters?,
            body,
        });
        match self
            .state
            .macros
            .defined
            .insert(name.to_string(), definition)
        {
            Some(_) => Err(Error::new(
                Problem::Redefined(name.into_owned()),
                Some(span),
            )),
            None => Ok(()),
        }
    }

    // parameter = name [ ":req" | ":vararg" ] [ "=" argument ]
    fn parameters(&mut self) -> Parsed<Vec<Parameter>> {
        let mut parameters = Vec::new();
        while self.peek() != Token::End {
            self.eat(",");
            let mut parameter = Parameter {
                name: self.name()?,
                ..Parameter::default()
            };
            if self.eat(":") {
                parameter.required = self.eat("req");
                parameter.takes_rest = self.eat("vararg");
            }
            if self.eat("=") {
                parameter.value = self.argument();
            }
            parameters.push(parameter);
        }
        Ok(parameters)
    }

    fn name(&mut self) -> Parsed<String> {
        match self.peek() {
            Token::Name => Ok(self.advance().to_owned()),
            _ => Err(self.expected("a name")),
        }
    }

    /// The text from the end of this statement to the `closer` that matches it.
    fn body(
        &mut self,
        openers: &[&str],
        closer: &'static str,
        opening: Span,
    ) -> Parsed<&'source [u8]> {
        let (start, mut nested) = (self.lexer.span().end, 0usize);
        while self.next_statement() {
            while self.spelling_at(1) == ":" {
                self.position += 2;
            }
            let end = self.span().start as usize;
            let name = lower_case(self.advance());
            if name != closer {
                nested += usize::from(openers.contains(&&*name));
            } else if nested == 0 {
                return Ok(&self.bytes[start..end]);
            } else {
                nested -= 1;
            }
        }
        Err(Error::new(Problem::Unclosed(closer), Some(opening)))
    }

    fn repeated_body(&mut self, opening: Span) -> Parsed<&'source [u8]> {
        self.body(&[".rept", ".rep", ".irp", ".irpc"], ".endr", opening)
    }

    /// An argument ends at a comma, or at a space between two words outside brackets. A string
    /// stands for what is between its quotes.
    fn argument(&mut self) -> Vec<u8> {
        if self.peek() == Token::String {
            let quoted = &self.bytes[self.span().range()];
            self.advance();
            return quoted[1..quoted.len() - 1].to_vec();
        }
        let (mut text, mut brackets, mut word_end) = (Vec::new(), 0i32, None);
        while !matches!(self.spelling(), "," | "") {
            let (span, is_word) = (
                self.span(),
                !matches!(self.peek(), Token::Punctuation | Token::Invalid),
            );
            if is_word && word_end.is_some_and(|end| end < span.start) {
                if brackets <= 0 {
                    break;
                }
                text.push(b' ');
            }
            word_end = is_word.then_some(span.end);
            text.extend(&self.bytes[span.range()]);
            match self.advance() {
                "(" | "[" => brackets += 1,
                ")" | "]" => brackets -= 1,
                _ => {}
            }
        }
        text
    }

    // call = name { [ "," ] [ parameter "=" ] argument }
    pub(super) fn call_macro(&mut self) -> Parsed {
        let start = self.span();
        let name = lower_case(self.advance());
        let definition = self.state.macros.defined[&*name].clone();
        let (mut parameters, mut next) = (definition.parameters.clone(), 0);
        while self.peek() != Token::End {
            if self.peek() == Token::Name && self.spelling_at(1) == "=" {
                let named = parameters
                    .iter()
                    .position(|parameter| parameter.name == self.spelling());
                next = named
                    .ok_or_else(|| self.expected("the name of one of the macro's parameters"))?;
                self.position += 2;
            }
            let parameter = parameters
                .get_mut(next)
                .ok_or_else(|| self.expected("no more arguments for this macro"))?;
            let value = if parameter.takes_rest {
                let first = self.span();
                self.skip_rest();
                self.bytes[self.since(first).range()].to_vec()
            } else {
                self.argument()
            };
            if !value.is_empty() {
                (parameter.value, parameter.required) = (value, false);
            }
            next += 1;
            self.eat(",");
        }
        if let Some(missing) = parameters.iter().find(|parameter| parameter.required) {
            return Err(self.error_since(start, Problem::MissingArgument(missing.name.clone())));
        }
        let text = substitute(&definition.body, &parameters, self.state.macros.calls);
        self.state.macros.calls += 1;
        self.expand(&Source::expansion(text), self.since(start))
            .map(drop)
    }

    fn repeat(&mut self, start: Span) -> Parsed {
        let count = self.constant(0, i64::MAX);
        let call = self.since(start);
        let body = Source::expansion(self.repeated_body(start)?.to_vec());
        for _ in 0..count? {
            if self.expand(&body, call)?.is_break() {
                break;
            }
        }
        Ok(())
    }

    // iteration = name { [ "," ] argument } body ".endr"
    fn iterate(&mut self, by_character: bool, start: Span) -> Parsed {
        let (name, mut values) = (self.name(), Vec::new());
        self.eat(",");
        while self.peek() != Token::End {
            let value = self.argument();
            if by_character {
                values.extend(value.into_iter().map(|byte| vec![byte]));
            } else {
                values.push(value);
            }
            self.eat(",");
        }
        values.resize(values.len().max(1), Vec::new());
        let call = self.since(start);
        let body = self.repeated_body(start)?;
        let mut parameter = [Parameter {
            name: name?,
            ..Parameter::default()
        }];
        for value in values {
            parameter[0].value = value;
            let text = substitute(body, &parameter, self.state.macros.calls);
            if self.expand(&Source::expansion(text), call)?.is_break() {
                break;
            }
        }
        Ok(())
    }

    /// Parses `text`, and says whether a repetition of it should go on.
    fn expand(&mut self, text: &Source, call: Span) -> Parsed<ControlFlow<()>> {
        let origin = Origin {
            call: self.origin.call.or(Some(call)),
            ..self.origin.clone()
        };
        self.descend(text, origin, call)?;
        let exited = std::mem::take(&mut self.state.macros.exiting);
        Ok(if exited || self.state.ended {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        })
    }

    fn include(&mut self, start: Span) -> Parsed {
        let name = self.string()?;
        let call = self.since(start);
        let file = (self.reader)(&String::from_utf8_lossy(&name));
        let file =
            Arc::new(file.map_err(|reason| Error::new(Problem::Stated(reason), Some(call)))?);
        // This marks the line in the including file, for the listing.
        self.program.push(Statement::Blank);
        self.attribute_to(call);
        self.program.switch_file(Some(file.clone()));
        let origin = Origin {
            included: Some(file.clone()),
            ..Origin::default()
        };
        let result = self.descend(&file, origin, call);
        self.program.switch_file(self.origin.included.clone());
        result
    }

    fn descend(&mut self, text: &Source, mut origin: Origin, call: Span) -> Parsed {
        origin.depth = self.origin.depth + 1;
        if origin.depth > MAX_DEPTH {
            self.state.ended = true;
            return Err(Error::new(Problem::ExpansionTooDeep(MAX_DEPTH), Some(call)));
        }
        self.charge(text.bytes().len(), call)?;
        Parser::new(text, origin, self.program, self.state, self.reader).run();
        Ok(())
    }

    pub(super) fn charge_statement(&mut self) -> Parsed {
        if self.origin.depth == 0 || self.state.ended || self.tokens.len() == 1 {
            return Ok(());
        }
        // A list makes a statement of each item, which takes two tokens or more.
        let is_list = self.text.as_bytes()[self.tokens[0].1.start as usize] == b'.';
        let further = if is_list {
            self.tokens.len().saturating_sub(3) / 2
        } else {
            0
        };
        self.charge(further * OVERHEAD, self.span())
    }

    fn charge(&mut self, bytes: usize, span: Span) -> Parsed {
        self.state.macros.output += bytes + OVERHEAD;
        if self.state.macros.output > MAX_OUTPUT {
            self.state.ended = true;
            return Err(Error::new(
                Problem::ExpansionTooLarge(MAX_OUTPUT >> 20),
                Some(span),
            ));
        }
        Ok(())
    }
}

/// `body` with `\name`, `\@` and `\()` replaced. It stops once it is too large to be accepted.
fn substitute(mut body: &[u8], parameters: &[Parameter], calls: u32) -> Vec<u8> {
    let mut text = Vec::with_capacity(body.len());
    while text.len() <= MAX_OUTPUT
        && let Some(backslash) = body.iter().position(|&byte| byte == b'\\')
    {
        text.extend(&body[..backslash]);
        body = &body[backslash + 1..];
        let length = body
            .iter()
            .take_while(|byte| byte.is_ascii_alphanumeric() || b"_.$".contains(byte))
            .count();
        let (name, rest) = body.split_at(length);
        if let Some(parameter) = parameters
            .iter()
            .find(|parameter| parameter.name.as_bytes() == name)
        {
            text.extend(&parameter.value);
            body = rest;
        } else if let Some(rest) = body.strip_prefix(b"@") {
            text.extend(calls.to_string().bytes());
            body = rest;
        } else if let Some(rest) = body.strip_prefix(b"()") {
            body = rest;
        } else {
            text.push(b'\\');
        }
    }
    text.extend(body);
    text
}
