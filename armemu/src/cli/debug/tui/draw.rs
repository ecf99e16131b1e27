//! Draws the screen: the panes, a status bar and the command line.

use ratatui::Frame;
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::style::{Style, Stylize};
use ratatui::text::Line;
use ratatui::widgets::{Block, Borders, Clear, Paragraph};
use unicode_width::UnicodeWidthStr;

use super::layout::{Pane, arrange};
use super::panes::{self, Window};
use super::screen::{Activity, INPUT_PROMPT, PROMPT, SHORTCUTS, Screen};
use super::scrollback::{printable, wrap};

pub(super) fn draw(frame: &mut Frame, screen: &mut Screen) {
    let [body, status, command] = {
        use Constraint::{Fill, Length};
        let status_height = u16::from(frame.area().height > 2);
        Layout::vertical([Fill(1), Length(status_height), Length(1)]).areas(frame.area())
    };
    let mut panes = arrange(body, screen.focus, screen.view.variables.is_some());
    let overlay = reply_area(&panes, body, &screen.reply);
    panes.extend(overlay.map(|area| (Pane::Reply, area)));
    let focus = overlay.map_or(screen.focus, |_| Pane::Reply);
    for (pane, area) in panes {
        draw_pane(frame, screen, pane, area, pane == focus);
    }
    draw_status(frame, screen, status, overlay.is_some());
    draw_command_line(frame, screen, command);
}

/// Where `reply` goes, over the other panes, if it is too long for the console.
fn reply_area(panes: &[(Pane, Rect)], body: Rect, reply: &str) -> Option<Rect> {
    let height_at = |width| {
        let rows = |line| wrap(&printable(line), panes::text_width(width)).len();
        let lines = reply.lines().take(body.height.into());
        let title = 1;
        u16::try_from(title + lines.map(rows).sum::<usize>()).unwrap_or(u16::MAX)
    };
    let (_, usual) = panes.iter().find(|(pane, _)| *pane == Pane::Console)?;
    (height_at(usual.width) > usual.height).then(|| {
        let height = height_at(body.width).max(usual.height).min(body.height);
        Rect::new(body.x, body.bottom() - height, body.width, height)
    })
}

fn draw_pane(frame: &mut Frame, screen: &mut Screen, pane: Pane, area: Rect, has_focus: bool) {
    let view = &screen.view;
    let name = match (pane, &view.file) {
        (Pane::Source, Some(file)) => printable(file),
        _ => format!("{pane:?}"),
    };
    let title = if has_focus {
        format!("[{name}]").not_dim().bold().cyan()
    } else {
        format!(" {name} ").not_dim()
    };
    let divider = if area.x > 0 {
        Borders::LEFT
    } else {
        Borders::NONE
    };
    let block = Block::new()
        .borders(Borders::TOP | divider)
        .border_style(Style::new().dim())
        .title(Line::from(vec!["─".into(), title]));
    let inside = block.inner(area);
    let mut unscrolled = 0;
    let mut window = Window {
        size: inside.as_size(),
        scroll: &mut unscrolled,
    };
    if has_focus {
        window.scroll = &mut screen.scroll;
        screen.page = inside.height as isize;
    }
    let lines = match pane {
        Pane::Source => panes::listing(&view.source, window),
        Pane::Disassembly => panes::listing(&view.disassembly, window),
        Pane::Registers => panes::registers(view, window),
        Pane::Stack => panes::stack(view, window),
        Pane::Variables => panes::variables(view, window),
        Pane::Console => panes::tail(&screen.console, panes::console_style, window),
        Pane::Reply => panes::reply(&screen.reply, window),
        Pane::Output => panes::tail(&screen.output, |_| Style::new(), window),
    };
    let mut shift = 0;
    if has_focus {
        let widest = lines.iter().map(Line::width).max().unwrap_or(0);
        let hidden = widest.saturating_sub(inside.width.into());
        screen.shift = screen.shift.min(hidden.try_into().unwrap_or(u16::MAX));
        shift = screen.shift;
    }
    frame.render_widget(Clear, area);
    frame.render_widget(Paragraph::new(lines).scroll((0, shift)).block(block), area);
    let is_live = matches!(pane, Pane::Console | Pane::Output);
    if screen.activity != Activity::AwaitingCommand && !is_live {
        frame
            .buffer_mut()
            .set_style(inside, Style::new().dim().not_reversed());
    }
    if area.x > 0 && !area.is_empty() {
        let junction = if area.y == 0 { "┬" } else { "┼" };
        frame.buffer_mut()[area.as_position()].set_symbol(junction);
    }
}

/// What the program is doing, and as many of the keys that matter now as fit.
fn draw_status(frame: &mut Frame, screen: &Screen, area: Rect, has_overlay: bool) {
    let (status, keys) = match screen.activity {
        Activity::Running => ("running", vec!["Ctrl-C interrupt"]),
        Activity::AwaitingInput => (
            "the program is reading",
            vec!["Enter send", "Ctrl-D end of input", "Ctrl-C interrupt"],
        ),
        _ if has_overlay => (&*screen.view.status, vec!["Esc close", "PgUp/PgDn scroll"]),
        _ => (&*screen.view.status, Vec::new()),
    };
    let mut keys: Vec<String> = keys.into_iter().map(String::from).collect();
    if keys.is_empty() {
        keys.push("Tab pane".into());
        keys.extend(SHORTCUTS.map(|(number, command, _)| format!("F{number} {command}")));
        keys.extend(["Shift+F backwards", "PgUp/PgDn scroll", "Ctrl-D quit"].map(String::from));
    }
    let status = format!(" {}  ", printable(status));
    let room = usize::from(area.width).saturating_sub(status.width());
    while !keys.is_empty() && keys.join("  ").len() >= room {
        keys.pop();
    }
    let keys = format!("{:>room$}", keys.join("  ") + " ");
    frame.render_widget(
        Line::from(vec![status.bold(), keys.into()]).reversed(),
        area,
    );
}

fn draw_command_line(frame: &mut Frame, screen: &Screen, area: Rect) {
    let prompt = match screen.activity {
        Activity::AwaitingInput => INPUT_PROMPT.yellow().bold(),
        Activity::Running => PROMPT.dim(),
        _ => PROMPT.bold(),
    };
    let editor = &screen.editor;
    let cursor = u16::try_from(prompt.width() + editor.before.width()).unwrap_or(u16::MAX);
    let hidden = cursor.saturating_sub(area.width.saturating_sub(1));
    let line = Line::from(vec![
        prompt,
        editor.before.as_str().into(),
        editor.after.as_str().into(),
    ]);
    frame.render_widget(Paragraph::new(line).scroll((0, hidden)), area);
    frame.set_cursor_position((area.x + cursor - hidden, area.y));
}
