//! Macros and repetitions: a body of text, with arguments put in, is expanded once or many times.

use std::rc::Rc;

use super::expansion::MAX_EXPANDED_BYTES;
use super::*;

#[derive(Default)]
pub(super) struct Macros {
    /// By their names in lower case.
    defined: FxHashMap<String, Rc<Macro>>,
    /// The number of calls so far, which is `\@`.
    calls: u32,
}

impl Macros {
    pub(super) fn defines(&self, name: &str) -> bool {
        !self.defined.is_empty() && self.defined.contains_key(&*lower_case(name))
    }
}

#[derive(Default)]
struct Macro {
    parameters: Vec<Parameter>,
    /// The position of each parameter, by its name.
    positions: FxHashMap<Vec<u8>, usize>,
    /// The positions of the parameters that a call must give.
    required: Vec<usize>,
    body: Vec<u8>,
}

struct Parameter {
    name: String,
    default: Vec<u8>,
    takes_rest: bool,
}

/// The values that a call gives, by the positions of their parameters.
type Arguments = FxHashMap<usize, Vec<u8>>;

impl<'source> Parser<'source> {
    /// Handles the directive `name`, if it belongs here.
    pub(super) fn macro_directive(&mut self, name: &str, start: Span) -> Option<Parsed> {
        Some(match name {
            ".macro" => self.define_macro(start),
            ".rept" | ".rep" => self.repeat(start),
            ".irp" | ".irpc" => self.iterate(name == ".irpc", start),
            ".purgem" => {
                let name = lower_case(self.advance());
                self.state.macros.defined.remove(&*name);
                Ok(())
            }
            ".exitm" => {
                self.state.exiting = self.origin.call.is_some();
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
        // The body is passed over even if the heading is faulty.
        let heading = self.name().and_then(|_| self.parameters());
        let body = self.body(&[".macro"], ".endm", start)?.to_vec();
        let definition = Rc::new(Macro { body, ..heading? });
        let macros = &mut self.state.macros.defined;
        match macros.insert(name.to_string(), definition) {
            Some(_) => Err(Error::new(Problem::Redefined(name.into()), Some(span))),
            None => Ok(()),
        }
    }

    // parameter = name [ ":req" | ":vararg" ] [ "=" argument ]
    fn parameters(&mut self) -> Parsed<Macro> {
        let mut heading = Macro::default();
        while self.peek() != Token::End {
            self.eat(",");
            let (name, position) = (self.name()?, heading.parameters.len());
            let is_qualified = self.eat(":");
            if is_qualified && self.eat("req") {
                heading.required.push(position);
            }
            let takes_rest = is_qualified && self.eat("vararg");
            let default = if self.eat("=") {
                self.argument()
            } else {
                Vec::new()
            };
            heading
                .positions
                .entry(name.clone().into())
                .or_insert(position);
            heading.parameters.push(Parameter {
                name,
                default,
                takes_rest,
            });
        }
        Ok(heading)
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

    pub(super) fn call_macro(&mut self) -> Parsed {
        let start = self.span();
        let name = lower_case(self.advance());
        let definition = self.state.macros.defined[&*name].clone();
        let arguments = self.arguments(&definition)?;
        let mut required = definition.required.iter();
        if let Some(&missing) = required.find(|position| !arguments.contains_key(position)) {
            let name = definition.parameters[missing].name.clone();
            return Err(self.error_since(start, Problem::MissingArgument(name)));
        }
        let text = substitute(&definition.body, self.state.macros.calls, |name| {
            let position = *definition.positions.get(name)?;
            let default = &definition.parameters[position].default;
            Some(arguments.get(&position).unwrap_or(default))
        });
        self.state.macros.calls += 1;
        let call = self.since(start);
        // A long body takes time even where it comes to nothing.
        self.charge(definition.body.len().saturating_sub(text.len()), call)?;
        self.expand(&Source::verbatim(text), call).map(drop)
    }

    // arguments = { [ "," ] [ parameter "=" ] argument }
    fn arguments(&mut self, definition: &Macro) -> Parsed<Arguments> {
        let (mut arguments, mut next) = (Arguments::default(), 0);
        while self.peek() != Token::End {
            if self.peek() == Token::Name && self.spelling_at(1) == "=" {
                let named = definition.positions.get(self.spelling().as_bytes());
                next = *named
                    .ok_or_else(|| self.expected("the name of one of the macro's parameters"))?;
                self.position += 2;
            }
            let Some(parameter) = definition.parameters.get(next) else {
                return Err(self.expected("no more arguments for this macro"));
            };
            let value = if parameter.takes_rest {
                let rest = self.rest_from(self.position);
                self.skip_rest();
                self.bytes[rest.range()].to_vec()
            } else {
                self.argument()
            };
            if !value.is_empty() {
                arguments.insert(next, value);
            }
            next += 1;
            self.eat(",");
        }
        Ok(arguments)
    }

    // repetition = count body ".endr"
    fn repeat(&mut self, start: Span) -> Parsed {
        let count = self.constant(0, i64::MAX);
        let call = self.since(start);
        let body = Source::verbatim(self.repeated_body(start)?.to_vec());
        let count = usize::try_from(count?).unwrap_or(usize::MAX);
        self.check_room_for(count, &body, call)?;
        for _ in 0..count {
            if self.expand(&body, call)?.is_break() {
                break;
            }
        }
        Ok(())
    }

    // iteration = name { [ "," ] argument } body ".endr"
    fn iterate(&mut self, by_character: bool, start: Span) -> Parsed {
        let (parameter, mut values) = (self.name(), Vec::new());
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
        // With no values, the body is still read once.
        values.resize(values.len().max(1), Vec::new());
        let call = self.since(start);
        let (body, parameter) = (self.repeated_body(start)?, parameter?);
        for value in values {
            let text = substitute(body, self.state.macros.calls, |name| {
                (name == parameter.as_bytes()).then_some(&value)
            });
            self.charge(body.len().saturating_sub(text.len()), call)?;
            if self.expand(&Source::verbatim(text), call)?.is_break() {
                break;
            }
        }
        Ok(())
    }
}

/// `body` with `\name`, `\@` and `\()` replaced. It stops once it is too large to be accepted.
fn substitute<'value>(
    mut body: &[u8],
    calls: u32,
    value_of: impl Fn(&[u8]) -> Option<&'value [u8]>,
) -> Vec<u8> {
    let mut text = Vec::with_capacity(body.len());
    while text.len() <= MAX_EXPANDED_BYTES
        && let Some(backslash) = body.iter().position(|&byte| byte == b'\\')
    {
        text.extend(&body[..backslash]);
        body = &body[backslash + 1..];
        let length = body
            .iter()
            .take_while(|byte| byte.is_ascii_alphanumeric() || b"_.$".contains(byte))
            .count();
        let (name, rest) = body.split_at(length);
        if let Some(value) = value_of(name) {
            text.extend(value);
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
