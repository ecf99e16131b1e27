//! Prints a table with a row of ratios for each program, and sums up its columns.

use std::array;
use std::path::{Path, PathBuf};

#[derive(Clone, Copy)]
pub(crate) struct Column {
    pub(crate) least: f64,
    median: f64,
    /// The geometric mean.
    pub(crate) mean: f64,
}

impl Column {
    fn of(mut ratios: Vec<f64>) -> Self {
        ratios.sort_by(f64::total_cmp);
        let count = ratios.len();
        Self {
            least: ratios[0],
            median: ratios[(count - 1) / 2].midpoint(ratios[count / 2]),
            mean: (ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / count as f64).exp(),
        }
    }
}

/// Each row appears as soon as it is measured. There must be at least one program.
pub(crate) fn print<const WIDTH: usize>(
    titles: [&str; WIDTH],
    programs: &[PathBuf],
    measure: impl Fn(&Path) -> [f64; WIDTH],
) -> [Column; WIDTH] {
    let print_row = |name: &str, ratios: [f64; WIDTH]| {
        let cells = ratios.map(|ratio| format!("{ratio:.2}"));
        println!("| {name} | {} |", cells.join(" | "));
    };
    println!("\n| Program | {} |", titles.join(" | "));
    println!("|---|{}", "--:|".repeat(WIDTH));
    let mut rows = Vec::new();
    for source in programs {
        let row = measure(source);
        print_row(&source.file_stem().unwrap().to_string_lossy(), row);
        rows.push(row);
    }
    let columns = array::from_fn(|index| Column::of(rows.iter().map(|row| row[index]).collect()));
    print_row("**median**", columns.map(|column| column.median));
    print_row("geometric mean", columns.map(|column| column.mean));
    columns
}
