//! Findings and leaks as text, with the source of each place that they name.

use std::fmt::Write;

use wacc_source::{Drawing, Severity};

use super::explain::bytes;
use super::{Finding, Leak};
use crate::machine::debuginfo::DebugInfo;

impl Finding {
    pub(crate) fn render(&self, severity: Severity, info: &DebugInfo, colour: bool) -> String {
        let (error, source) = info.diagnostic(
            severity,
            &self.to_string(),
            self.place.address,
            &self.place.label,
        );
        let mut drawing = Drawing::default().with(&error, source);
        for place in &self.related {
            let (note, source) = info.diagnostic(Severity::Note, &place.label, place.address, "");
            drawing = drawing.with(&note, source);
        }
        let mut text = drawing.render(colour) + "\n";
        for note in &self.notes {
            let _ = writeln!(text, "note: {note}");
        }
        let _ = writeln!(text, "help: {}\nbacktrace:", self.help);
        text + &info.render_backtrace(self.backtrace.iter().copied())
    }
}

pub(crate) fn render_leaks(leaks: &[Leak], info: &DebugInfo) -> String {
    if leaks.is_empty() {
        return "no leaks: every block was freed\n".to_owned();
    }
    let mut text = String::new();
    for leak in leaks {
        let plural = if leak.blocks == 1 { "" } else { "s" };
        let (size, blocks) = (bytes(leak.bytes), leak.blocks);
        let _ = writeln!(
            text,
            "leak: {size} in {blocks} block{plural} never freed, allocated by"
        );
        text += &info.render_backtrace(leak.backtrace.iter().copied());
    }
    text
}
