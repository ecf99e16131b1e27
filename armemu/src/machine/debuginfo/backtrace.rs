//! Backtraces for people, with deep recursion folded.

use std::fmt::Write;

use super::DebugInfo;

/// The longest cycle of calls that is recognised as recursion.
const MAX_CYCLE: usize = 8;

/// A cycle is folded when that hides at least this many frames.
const MIN_FOLDED: usize = 4;

/// Recursion with no short cycle is cut down to this many lines at each end.
const LINES_AT_EACH_END: usize = 12;

#[derive(Clone, Copy)]
enum Line {
    Frame,
    /// The `cycle` frames before come `times` more times.
    Repeat {
        cycle: usize,
        times: usize,
    },
}

/// The lines to show for `addresses`, each with the number of its first frame.
fn fold(addresses: &[u32]) -> Vec<(usize, Line)> {
    let (mut lines, mut start) = (Vec::new(), 0);
    while start < addresses.len() {
        let rest = &addresses[start..];
        let repeat = (1..=MAX_CYCLE.min(rest.len())).find_map(|cycle| {
            let later = rest.chunks(cycle).skip(1);
            let times = later.take_while(|chunk| *chunk == &rest[..cycle]).count();
            (times > 1 && cycle * times >= MIN_FOLDED).then_some((cycle, times))
        });
        let (cycle, times) = repeat.unwrap_or((1, 0));
        lines.extend((start..start + cycle).map(|number| (number, Line::Frame)));
        lines.extend(repeat.map(|_| (start + cycle, Line::Repeat { cycle, times })));
        start += cycle * (times + 1);
    }
    lines
}

impl DebugInfo<'_> {
    /// `NAME at FILE:LINE`, or as much of that as is known.
    pub(crate) fn describe(&self, address: u32) -> String {
        let function = self.function_at(address);
        let name = function.map(|function| function.name.escape_debug());
        match (name, self.file_and_line(address)) {
            (Some(name), Some(place)) => format!("{name} at {place}"),
            (Some(name), None) => format!("{name} at {address:#010x}"),
            (None, Some(place)) => format!("{address:#010x} at {place}"),
            (None, None) => format!("{address:#010x}"),
        }
    }

    /// One line for each frame, given by its address, innermost first.
    pub(crate) fn render_backtrace(&self, addresses: impl IntoIterator<Item = u32>) -> String {
        let addresses: Vec<u32> = addresses.into_iter().collect();
        render_frames(&addresses, |number| self.describe(addresses[number]))
    }
}

/// As [`DebugInfo::render_backtrace`], with the caller's own text for each frame that is shown.
pub(crate) fn render_frames(
    addresses: &[u32],
    mut describe: impl FnMut(usize) -> String,
) -> String {
    let (lines, mut text) = (fold(addresses), String::new());
    let cut = if lines.len() > 3 * LINES_AT_EACH_END {
        LINES_AT_EACH_END..lines.len() - LINES_AT_EACH_END
    } else {
        0..0
    };
    for (index, &(number, line)) in lines.iter().enumerate() {
        let _ = match line {
            _ if cut.contains(&index) && index > cut.start => continue,
            _ if cut.contains(&index) => {
                writeln!(text, "  ... {} more frames", lines[cut.end].0 - number)
            }
            Line::Frame => writeln!(text, "  #{number} {}", describe(number)),
            Line::Repeat { cycle: 1, times } => {
                writeln!(text, "  ... the frame above, {times} more times")
            }
            Line::Repeat { cycle, times } => {
                writeln!(text, "  ... the {cycle} frames above, {times} more times")
            }
        };
    }
    text
}

#[cfg(test)]
mod tests {
    use super::render_frames;

    fn render(addresses: &[u32]) -> String {
        render_frames(addresses, |number| addresses[number].to_string())
    }

    #[test]
    fn a_cycle_is_shown_once_and_numbers_carry_on() {
        let addresses = [&[7][..], &[1, 2].repeat(500), &[9]].concat();
        let expected =
            "  #0 7\n  #1 1\n  #2 2\n  ... the 2 frames above, 499 more times\n  #1001 9\n";
        assert_eq!(render(&addresses), expected);
    }

    #[test]
    fn a_short_recursion_is_shown_whole() {
        assert_eq!(render(&[1, 1, 1]), "  #0 1\n  #1 1\n  #2 1\n");
    }

    #[test]
    fn frames_with_no_pattern_keep_both_ends() {
        let text = render(&Vec::from_iter(0..1000));
        assert!(text.contains("#11 11\n  ... 976 more frames\n  #988 988"));
        assert_eq!(text.lines().count(), 25);
    }
}
