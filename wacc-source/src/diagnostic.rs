//! Errors and warnings as data.
//!
//! A diagnostic refers to the source only by span, so the same value can serve a terminal, a script
//! or an editor.

use crate::Span;

/// No sentence of ours is longer than this, unless it quotes a very long name.
const LONGEST_SENTENCE: usize = 200;

/// How much a diagnostic matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Severity {
    /// The program is wrong.
    Error,
    /// The program is valid, but probably not what was meant.
    Warning,
    /// More about the diagnostic before.
    Note,
}

/// What kind of diagnostic it is. A tool that has no codes of its own uses [`Severity`].
pub trait Kind: Copy {
    /// How much it matters.
    fn severity(self) -> Severity;

    /// What to call it in place of "error" or "warning".
    fn heading(self) -> Option<&'static str> {
        None
    }

    /// The name by which users look it up.
    fn id(self) -> Option<&'static str> {
        None
    }
}

impl Kind for Severity {
    fn severity(self) -> Severity {
        self
    }
}

/// One mistake in a program.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Diagnostic<Code = Severity> {
    /// Its kind.
    pub code: Code,
    /// What is wrong, in one line. If it is empty, only the place is drawn.
    pub message: String,
    /// Where the mistake is.
    pub primary: Label,
    /// Other places that explain it, such as a declaration.
    pub related: Vec<Label>,
    /// Further facts.
    pub notes: Vec<String>,
    /// What to do about it, in words.
    pub help: Vec<String>,
    /// What to do about it, as edits.
    pub fixes: Vec<Fix>,
}

/// A place, and what to say of it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Label {
    /// The place.
    pub span: Span,
    /// Empty where marking the place says enough.
    pub text: String,
}

/// A change that probably mends the mistake, and that a tool can apply as it stands.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Fix {
    /// What it does, in a few words.
    pub title: String,
    /// At least one, in source order, not overlapping, and all in terms of the original text.
    pub edits: Vec<Edit>,
}

/// One replacement in a source.
#[derive(Clone, Debug)]
pub struct Edit {
    /// What goes.
    pub span: Span,
    /// What comes in its place.
    pub replacement: String,
}

impl Label {
    /// Says `text` of `span`.
    pub fn new(span: Span, text: impl Into<String>) -> Self {
        let text = shortened(text);
        Self { span, text }
    }
}

impl<Code: Kind> Diagnostic<Code> {
    /// A diagnostic with a place and a message. The other methods add to it.
    pub fn new(code: Code, span: Span, message: impl Into<String>) -> Self {
        Self {
            code,
            message: shortened(message),
            primary: Label::new(span, ""),
            related: Vec::new(),
            notes: Vec::new(),
            help: Vec::new(),
            fixes: Vec::new(),
        }
    }

    /// How much it matters.
    pub fn severity(&self) -> Severity {
        self.code.severity()
    }

    /// Says `text` beside the mark on the mistake.
    pub fn label(mut self, text: impl Into<String>) -> Self {
        self.primary.text = shortened(text);
        self
    }

    /// Marks another place.
    pub fn related(mut self, span: Span, text: impl Into<String>) -> Self {
        self.related.push(Label::new(span, text));
        self
    }

    /// Adds a fact.
    pub fn note(mut self, text: impl Into<String>) -> Self {
        self.notes.push(shortened(text));
        self
    }

    /// Adds any number of facts.
    pub fn notes(self, texts: impl IntoIterator<Item = impl Into<String>>) -> Self {
        texts.into_iter().fold(self, Self::note)
    }

    /// Adds advice.
    pub fn help(mut self, text: impl Into<String>) -> Self {
        self.help.push(shortened(text));
        self
    }

    /// Adds a fix that replaces one span.
    pub fn fix(self, title: impl Into<String>, span: Span, replacement: impl Into<String>) -> Self {
        self.fix_all(title, [(span, replacement.into())])
    }

    /// Adds one fix that replaces several spans, which are in source order.
    pub fn fix_all(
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
}

fn shortened(text: impl Into<String>) -> String {
    let text = text.into();
    if text.len() <= LONGEST_SENTENCE {
        return text;
    }
    let head = text.floor_char_boundary(LONGEST_SENTENCE / 3);
    let tail = text.ceil_char_boundary(text.len() - LONGEST_SENTENCE / 3);
    format!("{}...{}", &text[..head], &text[tail..])
}
