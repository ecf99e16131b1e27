//! Findings and leaks as text, with the source of each place that they name.

use std::fmt::Write;

use annotate_snippets::{AnnotationKind, Group, Level, Origin, Renderer};

use super::explain::bytes;
use super::{Finding, Leak};
use crate::debuginfo::DebugInfo;

impl Finding {
    pub(crate) fn render(&self, level: Level, info: &DebugInfo, renderer: &Renderer) -> String {
        let title = level.primary_title(self.to_string());
        let mut groups = vec![at(
            Group::with_title(title),
            self.place.address,
            &self.place.label,
            info,
        )];
        for place in &self.related {
            let title = Level::NOTE.primary_title(&place.label);
            groups.push(at(Group::with_title(title), place.address, "", info));
        }
        let mut text = renderer.render(&groups) + "\n";
        for note in &self.notes {
            let _ = writeln!(text, "note: {note}");
        }
        let _ = writeln!(text, "help: {}\nbacktrace:", self.help);
        text + &info.render_backtrace(self.backtrace.iter().copied())
    }
}

fn at<'text>(
    group: Group<'text>,
    address: u32,
    label: &'text str,
    info: &'text DebugInfo,
) -> Group<'text> {
    match info.snippet(address) {
        Some((snippet, span)) => {
            let label = Some(label).filter(|label| !label.is_empty());
            group.element(snippet.annotation(AnnotationKind::Primary.span(span).label(label)))
        }
        None if label.is_empty() => group.element(Origin::path(info.describe(address))),
        None => group.element(Origin::path(format!("{}: {label}", info.describe(address)))),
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
