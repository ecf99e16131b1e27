//! The rows of each pane. Whatever has a colour also has a mark, for terminals without colours.

use armasm::isa::Register;
use ratatui::layout::Size;
use ratatui::style::{Style, Stylize};
use ratatui::text::{Line, Span};

use super::screen::PROMPT;
use super::scrollback::{Scrollback, printable, wrap};
use super::view::{Listing, View};

const CHANGED: Style = Style::new().yellow().bold();
/// The widths of a register's name and hexadecimal value, and of the decimal that may follow.
const REGISTER_WIDTH: usize = 13;
const DECIMAL_WIDTH: usize = 12;

/// The part of a pane's contents that is on the screen.
pub(super) struct Window<'screen> {
    pub(super) size: Size,
    /// Rows down from the natural position.
    pub(super) scroll: &'screen mut isize,
}

impl Window<'_> {
    fn height(&self) -> usize {
        self.size.height.into()
    }

    /// Which of `total` rows to show, if `natural` is the first when nothing is scrolled.
    fn range(&mut self, natural: usize, total: usize) -> std::ops::Range<usize> {
        let last_start = total.saturating_sub(self.height());
        let natural = natural.min(last_start);
        let start = natural.saturating_add_signed(*self.scroll).min(last_start);
        *self.scroll = start as isize - natural as isize;
        start..total.min(start + self.height())
    }
}

pub(super) fn listing(listing: &Listing, mut window: Window) -> Vec<Line<'static>> {
    let width = usize::from(window.size.width);
    if listing.rows.is_empty() {
        let rows = wrap(&printable(&listing.excuse), width.saturating_sub(1));
        return rows
            .iter()
            .map(|row| format!(" {row}").dim().into())
            .collect();
    }
    let rows_above = window.height().saturating_sub(1) / 2;
    let natural = listing.anchor.saturating_sub(rows_above);
    let line = |index: usize| {
        let row = &listing.rows[index];
        let text = printable(&row.text);
        if row.margin.is_empty() {
            return Line::from(format!("  {text}").cyan());
        }
        let breakpoint = if row.has_breakpoint { "●" } else { " " }.red();
        if listing.is_at_anchor && listing.anchor == index {
            let text = format!(
                "{:1$}",
                format!(">{} {text}", row.margin),
                width.saturating_sub(1)
            );
            return Line::from(vec![breakpoint, text.reversed()]);
        }
        let margin = format!(" {} ", row.margin).dim();
        Line::from(vec![breakpoint, margin, text.into()])
    };
    let shown = window.range(natural, listing.rows.len());
    shown.map(line).collect()
}

/// In one column if that fits, or else two, and with decimals if there is room.
pub(super) fn registers(view: &View, mut window: Window) -> Vec<Line<'static>> {
    let width = usize::from(window.size.width);
    let is_tall = window.height() > view.registers.general.len();
    let columns = if is_tall || width < 2 * REGISTER_WIDTH {
        1
    } else {
        2
    };
    let has_decimals = width / columns >= REGISTER_WIDTH + DECIMAL_WIDTH;
    let mut lines = vec![Line::default(); view.registers.general.len() / columns];
    let row_count = lines.len();
    for &register in Register::ALL {
        let value = view.registers.general[register.index()];
        let is_changed = value != view.earlier_registers.general[register.index()];
        let (mark, style) = change_mark(is_changed);
        let line = &mut lines[register.index() % row_count];
        line.push_span(format!("{:>4}", register.to_string()).dim());
        line.push_span(Span::styled(format!("{mark}{value:08x}"), style));
        if has_decimals {
            let is_address = register.index() >= Register::Sp.index();
            let decimal = if is_address {
                String::new()
            } else {
                value.cast_signed().to_string()
            };
            line.push_span(Span::styled(format!("{decimal:>DECIMAL_WIDTH$}"), style));
        }
    }
    lines.push(flags(view));
    let shown = window.range(0, lines.len());
    lines.drain(shown).collect()
}

fn flags(view: &View) -> Line<'static> {
    let (now, earlier) = (view.registers.status, view.earlier_registers.status);
    let mut line = Line::from(" flags".dim());
    for (name, bit) in [('N', 31), ('Z', 30), ('C', 29), ('V', 28)] {
        let (mark, style) = change_mark((now ^ earlier) >> bit & 1 != 0);
        line.push_span(Span::styled(
            format!(" {mark}{name}={}", now >> bit & 1),
            style,
        ));
    }
    line
}

fn change_mark(is_changed: bool) -> (char, Style) {
    if is_changed {
        ('*', CHANGED)
    } else {
        (' ', Style::new())
    }
}

pub(super) fn stack(view: &View, mut window: Window) -> Vec<Line<'static>> {
    let stack_pointer = view.registers.general[Register::Sp.index()];
    let has_addresses = window.size.width >= 40;
    let line = |index: usize| {
        let word = &view.stack[index];
        let mut line =
            Line::from(format!(" sp+{:<4}", word.address.wrapping_sub(stack_pointer)).dim());
        if has_addresses {
            line.push_span(format!("{:08x}  ", word.address).dim());
        }
        line.push_span(format!("{:08x} ", word.value));
        let number = word.value.cast_signed();
        match &word.symbol {
            Some(symbol) => line.push_span(printable(symbol).cyan()),
            // A larger number is most likely an address, whose decimal is noise.
            None if number.unsigned_abs() < 1 << 24 => line.push_span(number.to_string()),
            None => {}
        }
        line
    };
    window.range(0, view.stack.len()).map(line).collect()
}

pub(super) fn variables(view: &View, mut window: Window) -> Vec<Line<'static>> {
    let rows = Vec::from_iter(view.variables.iter().flat_map(|text| text.lines()));
    let shown = &rows[window.range(0, rows.len())];
    shown
        .iter()
        .map(|row| format!(" {}", printable(row)).into())
        .collect()
}

/// The end of `scrollback`, or an earlier part if it is scrolled.
pub(super) fn tail(
    scrollback: &Scrollback,
    style: fn(&str) -> Style,
    mut window: Window,
) -> Vec<Line<'static>> {
    let wanted = window.height() + window.scroll.unsigned_abs();
    let rows = scrollback.last_rows(wanted, text_width(window.size.width));
    let shown = &rows[window.range(rows.len(), rows.len())];
    let line = |row: &String| Line::styled(format!(" {row}"), style(row));
    shown.iter().map(line).collect()
}

/// A long reply, from its start.
pub(super) fn reply(text: &str, mut window: Window) -> Vec<Line<'static>> {
    let width = text_width(window.size.width);
    let rows: Vec<_> = text
        .lines()
        .flat_map(|line| wrap(&printable(line), width))
        .collect();
    let shown = &rows[window.range(0, rows.len())];
    shown.iter().map(|row| format!(" {row}").into()).collect()
}

/// Sets commands and errors apart from the console's other rows.
pub(super) fn console_style(row: &str) -> Style {
    if row.starts_with(PROMPT) {
        Style::new().dim()
    } else if row.starts_with("error: ") {
        Style::new().red()
    } else {
        Style::new()
    }
}

/// The columns that a pane of text has beside its margin.
pub(super) fn text_width(pane_width: u16) -> usize {
    pane_width.saturating_sub(1).into()
}
