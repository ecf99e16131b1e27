//! Snapshots of the screen. The program shown is made up, so that they do not follow the compiler.

use crossterm::event::KeyCode;
use ratatui::Terminal;
use ratatui::backend::TestBackend;

use super::draw::draw;
use super::screen::{Activity, Screen};
use super::view::{Listing, Registers, Row, StackWord, View};

const SOURCE: &str = "\
begin
  int square(int side) is
\tint area = side * side;
    return area
  end
  int total = 0;
  println \"squares\";
  while total < 100 do
    int term = call square(3);
    total = total + term # a comment that is too long for a narrow pane
  done;
  println total
end";

const CODE: [&str; 4] = [
    "push {r4, lr}",
    "mov r4, r0",
    "smull r0, r1, r4, r4",
    "pop {r4, pc}",
];

/// A listing that is at the row `current`, and has a breakpoint on the row before.
fn listing(rows: impl Iterator<Item = (String, &'static str)>, current: usize) -> Listing {
    let row = |(index, (margin, text)): (usize, (String, &str))| Row {
        margin,
        text: text.into(),
        has_breakpoint: index + 1 == current,
    };
    Listing {
        rows: rows.enumerate().map(row).collect(),
        anchor: current,
        is_at_anchor: true,
        excuse: String::new(),
    }
}

fn stopped() -> Screen {
    let mut registers = Registers::default();
    registers.general[13..].copy_from_slice(&[0xbeff_ffe0, 0x1_0040, 0x1_0004]);
    let earlier_registers = registers;
    registers.general[4] = (-3_i32).cast_unsigned();
    registers.general[15] += 4;
    registers.status = 0x6000_0010;
    let word = |index: u32| StackWord {
        address: registers.general[13] + 4 * index,
        value: if index == 1 { 0x1_0040 } else { index },
        symbol: (index == 1).then(|| "<main+48>".into()),
    };
    let numbers = (1..).map(|number| format!("{number:2}"));
    let addresses = (0x1_0000..)
        .step_by(4)
        .map(|address| format!("{address:08x}"));
    let label = [(String::new(), "square:")].into_iter();
    let view = View {
        status: "square at sum.wacc:3".into(),
        file: Some("sum.wacc".into()),
        source: listing(numbers.zip(SOURCE.lines()), 2),
        disassembly: listing(label.chain(addresses.zip(CODE)), 3),
        registers,
        earlier_registers,
        stack: (0..32).map(word).collect(),
        ..View::default()
    };
    let mut screen = Screen::default();
    screen.begin("stepi");
    screen.finish("3\tint area = side * side;\n".into(), view, b"squares\n");
    screen
}

fn render(screen: &mut Screen, width: u16, height: u16) -> String {
    let mut terminal = Terminal::new(TestBackend::new(width, height)).unwrap();
    terminal.draw(|frame| draw(frame, screen)).unwrap();
    terminal.backend().to_string()
}

#[test]
fn standard_screen() {
    insta::assert_snapshot!(render(&mut stopped(), 80, 24));
}

#[test]
fn large_screen() {
    insta::assert_snapshot!(render(&mut stopped(), 120, 44));
}

#[test]
fn tiny_screen() {
    insta::assert_snapshot!(render(&mut stopped(), 30, 10));
}

#[test]
fn long_reply() {
    let mut screen = stopped();
    screen.begin("backtrace");
    let frames = (0..8).map(|number| format!("#{number} square at sum.wacc:3\n"));
    screen.finish(frames.collect(), stopped().view, b"");
    insta::assert_snapshot!(render(&mut screen, 80, 24));
    screen.press(KeyCode::Esc.into());
    assert!(render(&mut screen, 80, 24).contains("Output"));
}

#[test]
fn a_long_line_of_input_keeps_its_end_in_sight() {
    let mut screen = stopped();
    screen.activity = Activity::AwaitingInput;
    screen.editor.before = "0123456789".repeat(3);
    assert!(render(&mut screen, 12, 1).contains("90123456789 "));
    assert!(render(&mut screen, 80, 24).contains("input> 0123"));
}

#[test]
fn tab_completes_as_far_as_the_choices_agree() {
    let mut screen = stopped();
    for (typed, completed) in [
        ("disass", "disassemble "),
        ("rev", "reverse-"),
        ("zz", "zz"),
    ] {
        screen.editor.before = typed.into();
        screen.press(KeyCode::Tab.into());
        assert_eq!(screen.editor.before, completed);
    }
    assert!(render(&mut screen, 80, 24).contains("reverse-next"));
}

#[test]
fn scrolling_stops_at_the_ends() {
    let mut screen = stopped();
    let mut scroll = |key: KeyCode, times| {
        let press = |_| {
            screen.press(key.into());
            render(&mut screen, 30, 10)
        };
        (0..times).map(press).last().unwrap()
    };
    assert!(scroll(KeyCode::PageDown, 20).contains("13 end"));
    assert!(!scroll(KeyCode::PageUp, 1).contains("13 end"));
    assert!(scroll(KeyCode::PageUp, 20).contains("1 begin"));
}

#[test]
fn every_size_can_be_drawn() {
    let mut screen = stopped();
    for width in [1, 2, 7, 26, 63, 64, 110] {
        for height in [0, 1, 2, 3, 8, 21, 22, 60] {
            for key in [KeyCode::PageUp, KeyCode::Tab].repeat(6) {
                screen.press(key.into());
                let has_prompt = render(&mut screen, width, height).contains("(debug)");
                assert_eq!(has_prompt, width > 8 && height > 0, "{width}x{height}");
            }
        }
    }
}
