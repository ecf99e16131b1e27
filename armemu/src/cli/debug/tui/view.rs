//! What the panes show of a stopped program, as plain data that can cross to the drawing thread.

use crate::debug::commands::Completer;

/// The program at one stop.
#[derive(Default)]
pub(super) struct View {
    /// Such as `main at count.wacc:3`, with how far in the past that is.
    pub(super) status: String,
    /// The name of the source file, if the selected frame has one.
    pub(super) file: Option<String>,
    pub(super) source: Listing,
    pub(super) disassembly: Listing,
    pub(super) registers: Registers,
    /// The registers at the stop before, against which changes are marked.
    pub(super) earlier_registers: Registers,
    /// The words from `sp` upwards.
    pub(super) stack: Vec<StackWord>,
    /// A line for each variable in scope, if the program describes its variables.
    pub(super) variables: Option<String>,
    pub(super) completer: Completer,
}

/// Lines of source, or instructions.
#[derive(Default)]
pub(super) struct Listing {
    pub(super) rows: Vec<Row>,
    /// The row that is kept in the middle of the pane.
    pub(super) anchor: usize,
    /// Whether that row is the one that runs next.
    pub(super) is_at_anchor: bool,
    /// What to say if there are no rows.
    pub(super) excuse: String,
}

impl Listing {
    pub(super) fn excused(excuse: &str) -> Self {
        Self {
            excuse: excuse.to_owned(),
            ..Self::default()
        }
    }
}

pub(super) struct Row {
    /// A line number or an address. A label has none.
    pub(super) margin: String,
    pub(super) text: String,
    pub(super) has_breakpoint: bool,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Registers {
    pub(super) general: [u32; 16],
    /// The CPSR.
    pub(super) status: u32,
}

pub(super) struct StackWord {
    pub(super) address: u32,
    pub(super) value: u32,
    /// The code that the value points at, as a return address does.
    pub(super) symbol: Option<String>,
}
