//! Shows how a program's output differs from what was expected.

use std::time::Duration;

use similar::TextDiff;

use super::pattern::Pattern;
use super::text::excerpt;

/// After this, the search for the shortest diff settles for a longer one.
const PATIENCE: Duration = Duration::from_millis(200);

/// A unified diff. Its title names the first difference, which a long line might hide.
pub(super) fn diff(expected: &Pattern, output: &str) -> String {
    let (expected, actual) = expected.beside(output);
    let (mut line, mut column) = (1, 1);
    let pairs = expected.chars().zip(actual.chars());
    for (character, _) in pairs.take_while(|(wanted, found)| wanted == found) {
        (line, column) = match character {
            '\n' => (line + 1, 1),
            _ => (line, column + 1),
        };
    }
    // The library would also end a line at a carriage return, and so hide it.
    let [expected, actual] =
        [&expected, &actual].map(|text| Vec::from_iter(text.split_inclusive('\n')));
    let changes = (TextDiff::configure().timeout(PATIENCE)).diff_slices(&expected, &actual);
    let mut text = format!("--- expected\n+++ actual, from line {line}, column {column}\n");
    for hunk in changes.unified_diff().context_radius(2).iter_hunks() {
        text += &format!("{}\n", hunk.header());
        for change in hunk.iter_changes() {
            let line = change.value().trim_end_matches('\n');
            // A space at the end of a line could not be seen.
            let words = line.trim_end_matches(' ');
            let spaces = "·".repeat(line.len() - words.len());
            text += &format!("{}{words}{spaces}\n", change.tag());
            if !change.value().ends_with('\n') {
                text += "\\ no newline at the end\n";
            }
        }
    }
    excerpt(&text)
}
