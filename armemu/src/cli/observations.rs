//! What is said after a run about warnings, findings, leaks and the profile.

use annotate_snippets::{Level, Renderer};

use super::Provenance;
use crate::check::render_leaks;
use crate::debuginfo::DebugInfo;
use crate::elf::Executable;
use crate::{Outcome, Report, Warning};

impl Provenance<'_> {
    /// The warnings, finding, leaks and profile in `report`, as text with their source lines.
    /// They have lines only if `elf`, which was run, has debug information.
    pub fn observations(&self, elf: &[u8], report: &Report, colour: bool) -> String {
        let Ok(executable) = Executable::parse(elf) else {
            return String::new();
        };
        let info = DebugInfo::new(&executable, self.source_texts());
        let renderer = if colour {
            Renderer::styled()
        } else {
            Renderer::plain()
        };
        let mut text = String::new();
        for warning in &report.warnings {
            text += &match warning {
                Warning::Check(finding) => finding.render(Level::WARNING, &info, &renderer),
                other => format!("warning: {other}\n"),
            };
        }
        if let Outcome::Mistake(finding) = &report.outcome {
            text += &finding.render(Level::ERROR, &info, &renderer);
        }
        text.extend(
            report
                .leaks
                .as_ref()
                .map(|leaks| render_leaks(leaks, &info)),
        );
        text.extend(report.profile.as_ref().map(|profile| profile.render(&info)));
        text
    }
}
