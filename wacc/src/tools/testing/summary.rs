//! The report for people. It has colours, which the stream takes out where they are not wanted.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::time::Duration;

use clap::builder::styling::{AnsiColor, Style};

use super::record::{Pass, Record};
use super::text::{excerpt, indented};

const BOLD: Style = Style::new().bold();
const RED: Style = AnsiColor::BrightRed.on_default().bold();
const GREEN: Style = AnsiColor::Green.on_default().bold();
const YELLOW: Style = AnsiColor::Yellow.on_default().bold();

/// The failures, any instruction counts, a table of folders, and a last line with the totals.
pub(crate) fn render(records: &[Record], time: Duration) -> String {
    let mut text = failures(records) + &warnings(records) + &instructions(records);
    let mut folders = BTreeMap::<String, Tally>::new();
    let mut total = Tally::default();
    for record in records {
        folders.entry(record.folder()).or_default().add(record);
        total.add(record);
    }
    let _ = writeln!(
        text,
        "{BOLD}passed  failed  partial  compiled  folder{BOLD:#}"
    );
    for (folder, tally) in folders {
        let style = if tally.failed > 0 { RED } else { Style::new() };
        let _ = writeln!(
            text,
            "{:6}  {style}{:6}{style:#}  {:7}  {:8}  {folder}",
            tally.passed, tally.failed, tally.partial, tally.compiled
        );
    }
    let style = if total.failed > 0 { RED } else { GREEN };
    let _ = writeln!(
        text,
        "\n{style}{} passed, {} failed{style:#}, {} partly checked, {} only compiled, in {:.2} s",
        total.passed,
        total.failed,
        total.partial,
        total.compiled,
        time.as_secs_f64()
    );
    text
}

#[derive(Default)]
struct Tally {
    passed: usize,
    failed: usize,
    partial: usize,
    compiled: usize,
}

impl Tally {
    fn add(&mut self, record: &Record) {
        match record.verdict {
            Ok(Pass::Full) => self.passed += 1,
            Ok(Pass::Partial | Pass::LikeReference | Pass::Endless) => self.partial += 1,
            Ok(Pass::CompiledOnly) => self.compiled += 1,
            Err(_) => self.failed += 1,
        }
    }
}

fn failures(records: &[Record]) -> String {
    let mut text = String::new();
    for record in records {
        let Err(failure) = &record.verdict else {
            continue;
        };
        let _ = writeln!(
            text,
            "{RED}FAIL{RED:#} {}: {}",
            record.name(),
            failure.reason
        );
        for line in failure.details.lines() {
            let style = match line.chars().next() {
                Some('-') => AnsiColor::Red.on_default(),
                Some('+') => AnsiColor::Green.on_default(),
                _ => Style::new(),
            };
            let _ = writeln!(text, "  {style}{line}{style:#}");
        }
        text.push('\n');
    }
    text
}

/// A compiler that earns a warning tends to earn it everywhere, so only the first is shown.
fn warnings(records: &[Record]) -> String {
    let mut warned =
        (records.iter()).filter_map(|record| Some((record, record.notes.warning.as_ref()?)));
    let Some((first, warning)) = warned.next() else {
        return String::new();
    };
    let others = match warned.count() {
        0 => String::new(),
        count => format!(" and {count} more"),
    };
    let (name, warning) = (first.name(), indented(&excerpt(warning)));
    format!("{YELLOW}WARN{YELLOW:#} {name}{others}\n{warning}\n")
}

fn instructions(records: &[Record]) -> String {
    let is_comparison =
        (records.iter()).any(|record| record.notes.reference_instructions.is_some());
    let row = |count: u64, reference: Option<u64>, name: &str| match reference {
        Some(reference) => {
            let ratio = count as f64 / reference as f64;
            format!("{count:12}  {reference:12}  {ratio:6.2}  {name}\n")
        }
        None if is_comparison => format!("{count:12}  {:>12}  {:>6}  {name}\n", "-", "-"),
        None => format!("{count:12}  {name}\n"),
    };
    let (mut rows, mut total, mut reference_total) = (String::new(), 0, 0);
    for record in records {
        let reference = record.notes.reference_instructions;
        if let Some(count) = record.notes.instructions {
            rows += &row(count, reference, &record.name());
            // The two totals must be over the same tests.
            if reference.is_some() == is_comparison {
                total += count;
                reference_total += reference.unwrap_or(0);
            }
        }
    }
    if rows.is_empty() {
        return rows;
    }
    let titles = match is_comparison {
        true => "instructions        wacc's   ratio  test",
        false => "instructions  test",
    };
    let total = row(total, is_comparison.then_some(reference_total), "total");
    format!("{BOLD}{titles}{BOLD:#}\n{rows}{total}\n")
}
