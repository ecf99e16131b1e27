//! The report for people. It has colours, which the stream takes out where they are not wanted.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::mem::discriminant;
use std::time::Duration;

use clap::builder::styling::{AnsiColor, Style};

use super::record::{Counts, Hint, Pass, Record};
use super::text::{excerpt, indented};

const BOLD: Style = Style::new().bold();
const RED: Style = AnsiColor::BrightRed.on_default().bold();
const GREEN: Style = AnsiColor::Green.on_default().bold();
const YELLOW: Style = AnsiColor::Yellow.on_default().bold();

/// The failures, any instruction counts, a table of folders, and a last line with the totals.
pub(crate) fn render(records: &[Record], time: Duration) -> String {
    let mut text = failures(records) + &warnings(records) + &findings(records);
    text += &(instructions(records) + &hints(records));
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

/// Each failure, with its reason and its details.
pub(crate) fn failures(records: &[Record]) -> String {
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

/// How often the checker found each kind of mistake.
fn findings(records: &[Record]) -> String {
    let mut sums = BTreeMap::<_, (usize, usize)>::new();
    for tags in records.iter().map(|record| &record.notes.tags) {
        for (index, tag) in tags.iter().enumerate() {
            let (findings, tests) = sums.entry(tag).or_default();
            *findings += 1;
            *tests += usize::from(!tags[..index].contains(tag));
        }
    }
    let row = |(tag, (findings, tests))| format!("{findings:8}  {tests:5}  {tag}\n");
    match sums.into_iter().map(row).collect::<String>() {
        rows if rows.is_empty() => rows,
        rows => format!("{BOLD}findings  tests  tag{BOLD:#}\n{rows}\n"),
    }
}

/// The likeliest flag of each kind, said once.
pub(crate) fn hints(records: &[Record]) -> String {
    let failures = records
        .iter()
        .filter_map(|record| record.verdict.as_ref().err());
    let mut hints = Vec::from_iter(failures.filter_map(|failure| failure.hint));
    let all = hints.clone();
    let mut text = String::new();
    let votes = |hint: &Hint| all.iter().take(100).filter(|other| *other == hint).count();
    while let Some(hint) = hints.iter().copied().take(100).max_by_key(votes) {
        hints.retain(|other| discriminant(other) != discriminant(&hint));
        let advice = match hint {
            Hint::Edition(year) => {
                format!("some failed tests fit another edition: add `--edition {year}`")
            }
            Hint::Target(target) => {
                format!("the assembly is for another machine: add `--target {target}`")
            }
            Hint::FrontEnd => "if the compiler has no back end yet, add `--front-end`".to_owned(),
        };
        let _ = writeln!(text, "{YELLOW}HINT{YELLOW:#} {advice}\n");
    }
    text
}

/// The ratio is of the compilers' own instructions, which is all that an optimiser can change.
fn instructions(records: &[Record]) -> String {
    let is_comparison = (records.iter()).any(|record| record.notes.reference_counts.is_some());
    let row = |Counts { total, own }, reference: Option<u64>, name: &str| {
        let beside = match reference {
            Some(reference) => format!("{reference:12}  {:6.2}  ", own as f64 / reference as f64),
            None if is_comparison => format!("{:>12}  {:>6}  ", "-", "-"),
            None => String::new(),
        };
        format!("{total:12}  {own:12}  {:12}  {beside}{name}\n", total - own)
    };
    let (mut rows, mut sum, mut reference_sum) = (String::new(), Counts::default(), 0);
    for record in records {
        let reference = record.notes.reference_counts.map(|counts| counts.own);
        if let Some(counts) = record.notes.counts {
            rows += &row(counts, reference, &record.name());
            // The two totals must be over the same tests.
            if reference.is_some() == is_comparison {
                sum.total += counts.total;
                sum.own += counts.own;
                reference_sum += reference.unwrap_or(0);
            }
        }
    }
    if rows.is_empty() {
        return rows;
    }
    let beside = if is_comparison {
        "  wacc's own   ratio  "
    } else {
        ""
    };
    let total = row(sum, is_comparison.then_some(reference_sum), "total");
    format!("{BOLD}instructions           own       library  {beside}test{BOLD:#}\n{rows}{total}\n")
}
