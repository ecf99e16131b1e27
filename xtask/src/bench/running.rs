//! How fast programs run: each `NAME.wacc` of `bench/` against its twin `NAME.c`.

use std::fs;
use std::path::Path;

use super::Target::{AtLeast, AtMost};
use super::process::{best_of, command, gcc, qemu, run};
use super::{Bench, Figure, Target};

/// Each ratio, with the targets for its geometric mean and for its worst program.
const COLUMNS: [(&str, Target, Option<Target>); 6] = [
    ("code", AtLeast(2.0), Some(AtLeast(0.9))),
    ("instructions", AtLeast(1.7), Some(AtLeast(1.0))),
    ("emulator", AtLeast(3.0), Some(AtLeast(1.5))),
    ("whole", AtLeast(6.0), None),
    ("native", AtLeast(0.8), None),
    ("interpreter", AtMost(4.0), None),
];

pub(crate) fn figures(bench: &Bench, is_chosen: impl Fn(&str) -> bool) -> Vec<Figure> {
    let entries = fs::read_dir(&bench.folder)
        .unwrap()
        .map(|entry| entry.unwrap().file_name());
    let mut names: Vec<String> = entries
        .filter_map(|file| Some(file.to_str()?.strip_suffix(".wacc")?.to_owned()))
        .filter(|name| is_chosen(name))
        .collect();
    if names.is_empty() {
        return Vec::new();
    }
    names.sort();

    println!(
        "| Program | {} |",
        COLUMNS.map(|column| column.0).join(" | ")
    );
    println!("|---|{}", "--:|".repeat(COLUMNS.len()));
    let mut rows = Vec::new();
    for name in names {
        let row = ratios(bench, &bench.folder.join(&name).with_extension("wacc"));
        println!(
            "| {name} | {} |",
            row.map(|ratio| format!("{ratio:.2}")).join(" | ")
        );
        rows.push(row);
    }

    let mut figures = Vec::new();
    for (column, (name, mean_target, worst_target)) in COLUMNS.into_iter().enumerate() {
        let ratios = rows.iter().map(|row| row[column]);
        let mean = (ratios.clone().map(f64::ln).sum::<f64>() / rows.len() as f64).exp();
        let worst = ratios.fold(f64::INFINITY, f64::min);
        figures.push(Figure(format!("{name}, geometric mean"), mean, mean_target));
        figures.extend(worst_target.map(|target| Figure(format!("{name}, worst"), worst, target)));
    }
    figures
}

fn ratios(bench: &Bench, source: &Path) -> [f64; COLUMNS.len()] {
    let [input, theirs, ours, native] =
        ["input", "theirs", "ours", "native"].map(|name| bench.scratch.path().join(name));
    let twin = source.with_extension("c");
    fs::write(&input, stated_input(&fs::read_to_string(source).unwrap())).unwrap();
    run(gcc(&twin, &theirs).args(["-O2", "-static"]), None);
    run(&mut command(&[&"cc", &"-O2", &twin, &"-o", &native]), None);
    run(
        &mut command(&[&bench.wacc, &"build", &source, &"-o", &ours]),
        None,
    );

    let on_host = best_of(bench.runs, &mut command(&[&native]), Some(&input));
    let measure = |runs, mut contender| {
        let result = best_of(runs, &mut contender, Some(&input));
        assert!(
            result.output == on_host.output,
            "{contender:?} printed something else"
        );
        result
    };
    let seconds = |contender| measure(bench.runs, contender).seconds;
    let instructions = |executable: &Path| -> f64 {
        let report = measure(1, command(&[&bench.armemu, &"--stats", &executable])).errors;
        let count = report
            .lines()
            .find_map(|line| line.strip_prefix("instructions: "));
        count.unwrap().parse().unwrap()
    };
    let peer = seconds(qemu(&theirs));
    let whole = seconds(command(&[&bench.wacc, &"run", &source]));
    let interpreter = command(&[&bench.armemu, &"--engine=interp", &theirs]);
    [
        peer / seconds(qemu(&ours)),
        instructions(&theirs) / instructions(&ours),
        peer / seconds(command(&[&bench.armemu, &theirs])),
        peer / whole,
        on_host.seconds / whole,
        measure(1, interpreter).seconds / peer,
    ]
}

/// The `# Input:` line, as many times as `# Input repeated:` says.
fn stated_input(program: &str) -> String {
    let field = |title| program.lines().find_map(|line| line.strip_prefix(title));
    let times = field("# Input repeated:").map_or(1, |times| times.trim().parse().unwrap());
    format!("{}\n", field("# Input:").unwrap_or_default()).repeat(times)
}
