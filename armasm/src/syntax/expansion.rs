//! Reading one text from within another, for a macro, a repetition or an included file.
//!
//! Nesting and the total of the text are bounded, so that no source exhausts the stack, the memory
//! or the user's patience.

use std::ops::ControlFlow;

use super::*;

const MAX_DEPTH: u32 = 100;
pub(super) const MAX_EXPANDED_BYTES: usize = 256 << 20;
/// What each expansion, and each statement in one, counts for on top of its text: about the memory
/// that a statement takes.
const OVERHEAD: usize = 64;
/// The tokens of a long instruction. A statement with more is a list, and pays for each.
const ORDINARY_TOKENS: usize = 16;
const TOKEN_OVERHEAD: usize = 32;

impl Parser<'_> {
    /// Parses `text`, and says whether a repetition of it should go on.
    pub(super) fn expand(&mut self, text: &Source, call: Span) -> Parsed<ControlFlow<()>> {
        let origin = Origin {
            call: self.origin.call.or(Some(call)),
            ..self.origin.clone()
        };
        self.descend(text, origin, call)?;
        let exited = std::mem::take(&mut self.state.exiting);
        Ok(if exited || self.state.ended {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        })
    }

    pub(super) fn descend(&mut self, text: &Source, mut origin: Origin, call: Span) -> Parsed {
        origin.depth = self.origin.depth + 1;
        if origin.depth > MAX_DEPTH {
            self.give_up();
            return Err(Error::new(Problem::ExpansionTooDeep(MAX_DEPTH), Some(call)));
        }
        self.charge(text.bytes().len() + OVERHEAD, call)?;
        Parser::new(text, origin, self.program, self.state, self.reader).run();
        Ok(())
    }

    /// Refuses at once a repetition whose text alone would pass the limit.
    pub(super) fn check_room_for(&mut self, count: usize, text: &Source, call: Span) -> Parsed {
        let least = count.saturating_mul(text.bytes().len() + OVERHEAD);
        if least > MAX_EXPANDED_BYTES {
            return self.charge(least, call);
        }
        Ok(())
    }

    pub(super) fn charge_statement(&mut self) -> Parsed {
        if self.origin.depth == 0 || self.peek() == Token::End {
            return Ok(());
        }
        let further_tokens = self.tokens.len().saturating_sub(ORDINARY_TOKENS);
        self.charge(
            OVERHEAD + further_tokens.saturating_mul(TOKEN_OVERHEAD),
            self.span(),
        )
    }

    pub(super) fn charge(&mut self, bytes: usize, span: Span) -> Parsed {
        self.state.expanded = self.state.expanded.saturating_add(bytes);
        if self.state.expanded > MAX_EXPANDED_BYTES {
            self.give_up();
            let problem = Problem::ExpansionTooLarge(MAX_EXPANDED_BYTES >> 20);
            return Err(Error::new(problem, Some(span)));
        }
        Ok(())
    }
}
