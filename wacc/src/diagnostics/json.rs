//! Diagnostics for scripts. The shape of these objects is a promise: fields are only ever added.

use serde_json::{Value, json};
use wacc_source::{Position, Span, printable};

use super::{Edit, Fix, Label, Message, Phase};

impl Message<'_> {
    /// One line of JSON, as `--message-format json` prints it. It is safe for a terminal, which takes
    /// more escapes than JSON demands.
    pub fn to_json(&self) -> String {
        let mut line = String::new();
        for character in self.object().to_string().chars() {
            let mut buffer = [0; 4];
            match &*character.encode_utf8(&mut buffer) {
                plain if printable(plain) == plain => line += plain,
                _ => line += &format!("\\u{:04x}", u32::from(character)),
            }
        }
        line
    }

    fn object(&self) -> Value {
        let diagnostic = &self.diagnostic;
        let related = diagnostic.related.iter().map(|label| self.label(label));
        json!({
            "file": self.source.name(),
            "severity": if self.is_error() { "error" } else { "warning" },
            "phase": match diagnostic.code.phase() {
                Phase::Syntax => "syntax",
                Phase::Semantic => "semantic",
            },
            "code": diagnostic.code.name(),
            "message": diagnostic.message,
            "place": self.label(&diagnostic.primary),
            "related": Value::from_iter(related),
            "notes": diagnostic.notes,
            "fixes": Value::from_iter(diagnostic.fixes.iter().map(|fix| self.fix(fix))),
        })
    }

    fn label(&self, label: &Label) -> Value {
        self.span_with(label.span, "label", &label.text)
    }

    fn fix(&self, fix: &Fix) -> Value {
        let edit = |edit: &Edit| self.span_with(edit.span, "replacement", &edit.replacement);
        json!({ "title": fix.title, "edits": Value::from_iter(fix.edits.iter().map(edit)) })
    }

    fn span_with(&self, span: Span, field: &str, text: &str) -> Value {
        json!({ "start": self.position(span.start), "end": self.position(span.end), field: text })
    }

    fn position(&self, offset: u32) -> Value {
        let Position { line, column } = self.source.position(offset as usize);
        json!({ "line": line, "column": column })
    }
}
