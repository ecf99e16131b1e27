//! `wacc fmt` as edits of only the lines that change, so that the cursor and marks stay put.

use std::time::{Duration, Instant};

use lsp_types::TextEdit;
use similar::{Algorithm, DiffTag, DiffableStr};
use wacc_source::Source;

use super::document::Document;
use crate::syntax::Span;

/// The smallest difference can take quadratic time to find. After this long, a coarser one does.
const PATIENCE: Duration = Duration::from_millis(200);

/// `None` for a file with syntax errors, which its diagnostics already explain.
pub(super) fn format(document: &Document) -> Option<Vec<TextEdit>> {
    let old = document.text.body();
    let new = crate::tools::format::format(&Source::new("", old), document.edition).ok()?;
    let new = document.text.with_own_line_ends(str::from_utf8(&new).ok()?);
    let (old_lines, new_lines) = (old.tokenize_lines(), new.tokenize_lines());
    let deadline = Some(Instant::now() + PATIENCE);
    let steps =
        similar::capture_diff_slices_deadline(Algorithm::Myers, &old_lines, &new_lines, deadline);

    let mut edits = Vec::new();
    let mut start = 0;
    for step in steps {
        let length: usize = old_lines[step.old_range()]
            .iter()
            .copied()
            .map(str::len)
            .sum();
        let end = start + length as u32;
        if step.tag() != DiffTag::Equal {
            let range = document.text.range(Span { start, end });
            edits.push(TextEdit::new(range, new_lines[step.new_range()].concat()));
        }
        start = end;
    }
    Some(edits)
}
