//! How fast programs run: each `NAME.wacc` of `bench/` against its twin `NAME.c`.

use std::fs;
use std::path::{Path, PathBuf};

use super::Target::{AtLeast, AtMost};
use super::process::{best_of, command, gcc, qemu, run};
use super::{Bench, Figure, Target, table};

/// Each ratio, with the targets for its geometric mean and for its worst program.
const COLUMNS: [(&str, Target, Option<Target>); 6] = [
    ("code", AtLeast(2.5), Some(AtLeast(0.9))),
    ("instructions", AtLeast(2.1), Some(AtLeast(1.1))),
    ("emulator", AtLeast(4.0), Some(AtLeast(2.0))),
    ("whole", AtLeast(9.0), None),
    ("native", AtLeast(1.1), None),
    ("interpreter", AtMost(3.0), None),
];

pub(crate) fn figures(bench: &Bench, is_chosen: impl Fn(&str) -> bool) -> Vec<Figure> {
    let mut programs = programs(bench);
    programs.retain(|source| is_chosen(&source.file_stem().unwrap().to_string_lossy()));
    if programs.is_empty() {
        return Vec::new();
    }
    let titles = COLUMNS.map(|column| column.0);
    let columns = table::print(titles, &programs, |source| ratios(bench, source));
    let mut figures = Vec::new();
    for ((name, mean, worst), column) in COLUMNS.into_iter().zip(columns) {
        figures.push(Figure(format!("{name}, geometric mean"), column.mean, mean));
        figures.extend(worst.map(|target| Figure(format!("{name}, worst"), column.least, target)));
    }
    figures
}

/// The sources, in order of name.
pub(crate) fn programs(bench: &Bench) -> Vec<PathBuf> {
    let entries = fs::read_dir(&bench.folder).unwrap();
    let mut sources: Vec<PathBuf> = entries.map(|entry| entry.unwrap().path()).collect();
    sources.retain(|path| path.extension().is_some_and(|it| it == "wacc"));
    sources.sort();
    sources
}

fn ratios(bench: &Bench, source: &Path) -> [f64; COLUMNS.len()] {
    let [input, theirs, ours, native] =
        ["input", "theirs", "ours", "native"].map(|name| bench.scratch.path().join(name));
    let twin = source.with_extension("c");
    fs::write(&input, stated_input(source)).unwrap();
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
pub(crate) fn stated_input(source: &Path) -> String {
    let program = fs::read_to_string(source).unwrap();
    let field = |title| program.lines().find_map(|line| line.strip_prefix(title));
    let times = field("# Input repeated:").map_or(1, |times| times.trim().parse().unwrap());
    format!("{}\n", field("# Input:").unwrap_or_default()).repeat(times)
}
