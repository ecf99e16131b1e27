//! Diagnostics for scripts. The shape of these objects is a promise: fields are only ever added.

use armasm::source::{Source, printable};
use serde_json::{Value, json};

use super::{Diagnostic, Edit, Fix, Label, Phase, Severity};
use crate::syntax::Span;

/// Characters are counted ahead in runs of this many bytes.
const RUN: usize = 256;

/// Describes the diagnostics of one source, each in a time that does not grow with its lines.
pub(crate) struct Json<'source> {
    source: &'source Source,
    /// How many characters start before each run.
    characters_before: Vec<usize>,
}

impl<'source> Json<'source> {
    pub(crate) fn new(source: &'source Source) -> Self {
        let mut characters_before = vec![0];
        let mut total = 0;
        for run in source.text().as_bytes().chunks(RUN) {
            total += characters_in(run);
            characters_before.push(total);
        }
        Json {
            source,
            characters_before,
        }
    }

    /// One line of JSON. It is safe for a terminal, which takes more escapes than JSON demands.
    pub(crate) fn diagnostic(&self, diagnostic: &Diagnostic) -> String {
        let mut line = String::new();
        for character in self.object(diagnostic).to_string().chars() {
            let mut buffer = [0; 4];
            match &*character.encode_utf8(&mut buffer) {
                plain if printable(plain) == plain => line += plain,
                _ => line += &format!("\\u{:04x}", u32::from(character)),
            }
        }
        line
    }

    fn object(&self, diagnostic: &Diagnostic) -> Value {
        let related = diagnostic.related.iter().map(|label| self.label(label));
        json!({
            "file": self.source.name(),
            "severity": match diagnostic.severity() {
                Severity::Error => "error",
                Severity::Warning => "warning",
            },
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
        let offset = self.source.text().floor_char_boundary(offset as usize);
        let line = self.source.line_number(offset);
        let line_start = self.source.line_range(line).unwrap_or_default().start;
        let column = self.characters_up_to(offset) - self.characters_up_to(line_start) + 1;
        json!({ "line": line, "column": column })
    }

    fn characters_up_to(&self, offset: usize) -> usize {
        let run = offset / RUN;
        let rest = &self.source.text().as_bytes()[run * RUN..offset];
        self.characters_before[run] + characters_in(rest)
    }
}

/// A run may begin or end within a character, so this counts the bytes that start one.
fn characters_in(bytes: &[u8]) -> usize {
    let starts_a_character = |byte: &&u8| !matches!(byte, 0x80..=0xbf);
    bytes.iter().filter(starts_a_character).count()
}
