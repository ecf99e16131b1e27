//! Errors and warnings as data, and their forms for terminals and for scripts.
//!
//! A stage words its errors in its own `errors` module, and never prints. A diagnostic refers to
//! the source only by span, so the same value can serve a terminal, a script or an editor.

mod code;
mod json;
mod render;
#[cfg(test)]
mod tests;

pub use code::Phase;
pub(crate) use code::{Code, Severity};
pub(crate) use json::Json;
pub(crate) use render::{printable_lines, render};

use crate::syntax::Span;

/// One mistake in a program.
#[derive(Clone, Debug)]
pub(crate) struct Diagnostic {
    pub(crate) code: Code,
    pub(crate) message: String,
    /// Where the mistake is.
    pub(crate) primary: Label,
    /// Other places that explain it, such as a declaration.
    pub(crate) related: Vec<Label>,
    pub(crate) notes: Vec<String>,
    pub(crate) fixes: Vec<Fix>,
}

#[derive(Clone, Debug)]
pub(crate) struct Label {
    pub(crate) span: Span,
    /// Empty where marking the place says enough.
    pub(crate) text: String,
}

/// A change that probably mends the mistake, and that a tool can apply as it stands.
///
/// A stage only proposes the fix for an error. `analysis` tries it before anyone sees it.
#[derive(Clone, Debug)]
pub(crate) struct Fix {
    pub(crate) title: String,
    /// At least one, in source order, not overlapping, and all in terms of the original text.
    pub(crate) edits: Vec<Edit>,
}

#[derive(Clone, Debug)]
pub(crate) struct Edit {
    pub(crate) span: Span,
    pub(crate) replacement: String,
}

impl Code {
    /// Starts a diagnostic of this kind.
    pub(crate) fn at(self, span: Span, message: impl Into<String>) -> Diagnostic {
        Diagnostic {
            code: self,
            message: shortened(message),
            primary: Label {
                span,
                text: String::new(),
            },
            related: Vec::new(),
            notes: Vec::new(),
            fixes: Vec::new(),
        }
    }
}

impl Diagnostic {
    pub(crate) fn severity(&self) -> Severity {
        self.code.severity()
    }

    pub(crate) fn label(mut self, text: impl Into<String>) -> Self {
        self.primary.text = shortened(text);
        self
    }

    pub(crate) fn related(mut self, span: Span, text: impl Into<String>) -> Self {
        let text = shortened(text);
        self.related.push(Label { span, text });
        self
    }

    pub(crate) fn note(mut self, text: impl Into<String>) -> Self {
        self.notes.push(shortened(text));
        self
    }

    pub(crate) fn notes(self, texts: impl IntoIterator<Item = impl Into<String>>) -> Self {
        texts.into_iter().fold(self, Self::note)
    }

    pub(crate) fn fix(
        self,
        title: impl Into<String>,
        span: Span,
        replacement: impl Into<String>,
    ) -> Self {
        self.fix_all(title, [(span, replacement.into())])
    }

    /// Adds one fix that replaces several spans, which are in source order.
    pub(crate) fn fix_all(
        mut self,
        title: impl Into<String>,
        edits: impl IntoIterator<Item = (Span, String)>,
    ) -> Self {
        let edits = edits.into_iter();
        self.fixes.push(Fix {
            title: shortened(title),
            edits: (edits.map(|(span, replacement)| Edit { span, replacement })).collect(),
        });
        self
    }

    /// Takes over the edits of a `repeat` of this mistake, so that one fix mends both.
    pub(crate) fn absorb(&mut self, repeat: Diagnostic) {
        for (fix, more) in self.fixes.iter_mut().zip(repeat.fixes) {
            fix.edits.extend(more.edits);
        }
    }

    /// Where `unsaid` inserts text at the same place as this diagnostic, makes one fix insert both.
    /// So the fix for a file that ends early closes every block that is open.
    pub(crate) fn insert_also(&mut self, unsaid: &Diagnostic) {
        if let ([own], [other]) = (&mut self.fixes[..], &unsaid.fixes[..])
            && let ([own], [other]) = (&mut own.edits[..], &other.edits[..])
            && own.span == other.span
            && own.span.range().is_empty()
        {
            own.replacement += &other.replacement;
        }
    }

    /// Every place that the diagnostic refers to.
    pub(crate) fn spans_mut(&mut self) -> impl Iterator<Item = &mut Span> {
        let labels = self.related.iter_mut().chain([&mut self.primary]);
        let edits = self.fixes.iter_mut().flat_map(|fix| &mut fix.edits);
        (labels.map(|label| &mut label.span)).chain(edits.map(|edit| &mut edit.span))
    }
}

/// No sentence of ours is longer than this, unless it quotes a very long name.
const LONGEST_SENTENCE: usize = 200;

fn shortened(text: impl Into<String>) -> String {
    let text = text.into();
    if text.len() <= LONGEST_SENTENCE {
        return text;
    }
    let head = text.floor_char_boundary(LONGEST_SENTENCE / 3);
    let tail = text.ceil_char_boundary(text.len() - LONGEST_SENTENCE / 3);
    format!("{}...{}", &text[..head], &text[tail..])
}

/// Comparing two words takes quadratic time, and nobody misspells a name this long by hand.
const LONGEST_MISSPELLING: usize = 64;

/// The candidate whose spelling `word` most plausibly gets wrong: by case, or by one slip in three.
pub(crate) fn closest<'text, T>(
    word: &str,
    candidates: impl Iterator<Item = (&'text str, T)>,
) -> Option<T> {
    if word.len() > LONGEST_MISSPELLING {
        return None;
    }
    let word = word.to_ascii_lowercase();
    candidates
        .filter_map(|(spelling, candidate)| {
            let allowed = word.len().max(spelling.len()) / 3;
            if word.len().abs_diff(spelling.len()) > allowed {
                return None;
            }
            let distance = strsim::osa_distance(&word, &spelling.to_ascii_lowercase());
            (distance <= allowed).then_some((distance, candidate))
        })
        .min_by_key(|&(distance, _)| distance)
        .map(|(_, candidate)| candidate)
}
