//! Finds the source behind a report, by building the program again with its lines if need be.

use super::Launch;
use crate::Report;
use crate::machine::debuginfo::DebugInfo;
use crate::machine::elf::Executable;

impl Launch<'_> {
    /// What the observers saw, and how the run ended. It is empty if all was well.
    pub(super) fn explain(&self, report: &Report, has_colour: bool) -> String {
        let Ok(executable) = Executable::parse(self.elf) else {
            return String::new();
        };
        let mut text =
            report.observations(&DebugInfo::new(&executable, self.sources()), has_colour);
        if let Some(ending) = report.ending(&executable) {
            let rebuilt = self.rebuild.and_then(|rebuild| rebuild());
            let described = rebuilt
                .as_deref()
                .and_then(|elf| Executable::parse(elf).ok());
            let info = DebugInfo::new(described.as_ref().unwrap_or(&executable), self.sources());
            text += &ending.render(&info, has_colour);
        }
        text
    }
}
