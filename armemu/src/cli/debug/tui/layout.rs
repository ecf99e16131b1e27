//! Where each pane goes on a screen of a given size.

use ratatui::layout::{Constraint, Layout, Rect};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Pane {
    #[default]
    Source,
    Registers,
    Disassembly,
    Stack,
    /// It takes the stack's place, unless that has the focus.
    Variables,
    Output,
    /// The debugger's replies.
    Console,
    /// The latest reply, over the other panes, when it is too long for the console.
    Reply,
}

/// The smallest screen that has room for every pane.
const FULL_WIDTH: u16 = 64;
const FULL_HEIGHT: u16 = 20;
/// A title, two columns of eight registers, and the flags.
const REGISTERS_HEIGHT: u16 = 10;

/// Shares `area` out. A screen too small for all the panes has `focus` and the console.
pub(super) fn arrange(area: Rect, focus: Pane, has_variables: bool) -> Vec<(Pane, Rect)> {
    use Constraint::{Fill, Length};
    if area.width < FULL_WIDTH || area.height < FULL_HEIGHT {
        if focus == Pane::Console || area.height < 6 {
            return vec![(focus, area)];
        }
        let [top, bottom] = Layout::vertical([Fill(2), Fill(1)]).areas(area);
        return vec![(focus, top), (Pane::Console, bottom)];
    }
    let top_height = REGISTERS_HEIGHT.max(area.height * 9 / 20);
    let [top, middle, bottom] =
        Layout::vertical([Length(top_height), Fill(1), Fill(1)]).areas(area);
    let side_width = match area.width {
        ..110 => 28,
        _ => 52,
    };
    let columns = Layout::horizontal([Fill(1), Length(side_width)]);
    let data = match has_variables && focus != Pane::Stack {
        true => Pane::Variables,
        false => Pane::Stack,
    };
    let rows = [
        (top, [Pane::Source, Pane::Registers]),
        (middle, [Pane::Disassembly, data]),
        (bottom, [Pane::Console, Pane::Output]),
    ];
    rows.into_iter()
        .flat_map(|(row, panes)| panes.into_iter().zip(columns.areas::<2>(row)))
        .collect()
}

impl Pane {
    /// The pane that takes the focus after this one.
    pub(super) fn next(self, has_variables: bool) -> Self {
        match self {
            Self::Source => Self::Registers,
            Self::Registers => Self::Disassembly,
            Self::Disassembly if has_variables => Self::Variables,
            Self::Disassembly | Self::Variables => Self::Stack,
            Self::Stack => Self::Console,
            Self::Console => Self::Output,
            Self::Output | Self::Reply => Self::Source,
        }
    }
}
