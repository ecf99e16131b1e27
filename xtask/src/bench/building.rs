//! How fast programs are built, and in how much memory.

use std::fs;
use std::path::PathBuf;

use super::Target::{AtLeast, AtMost};
use super::process::{Run, best_of, command, gcc, qemu, run};
use super::{Bench, Figure};

pub(crate) fn figures(bench: &Bench) -> Vec<Figure> {
    let (peer_turnaround, small) = turnaround(bench);
    let [theirs, ours] = ["theirs", "ours"].map(|name| bench.scratch.path().join(name));
    let build = |source: &PathBuf| {
        let mut build = command(&[&bench.wacc, &"build", source, &"-o", &ours]);
        best_of(bench.runs, &mut build, None)
    };
    let huge = build(&large_program(bench, 10_000));
    let source = large_program(bench, 1_000);
    let large = build(&source);
    let mut peer_build = gcc(&source.with_extension("c"), &theirs);
    let peer = run(
        peer_build.args(["-O2", "-static", "-I"]).arg(&bench.folder),
        None,
    );

    let input = bench.scratch.path().join("input");
    fs::write(&input, "3000").unwrap();
    let [expected, actual] =
        [theirs, ours].map(|built| run(&mut qemu(&built), Some(&input)).output);
    assert_eq!(actual, expected);

    let figures = [
        ("turnaround", peer_turnaround / small.seconds, AtLeast(18.0)),
        ("compiler", peer.seconds / large.seconds, AtLeast(100.0)),
        ("growth", 10.0 * large.seconds / huge.seconds, AtLeast(0.8)),
        ("MB for a small run", small.megabytes, AtMost(15.0)),
        ("MB to build 100,000 lines", huge.megabytes, AtMost(500.0)),
    ];
    let named = figures.map(|(name, measured, target)| Figure(name.to_owned(), measured, target));
    named.into()
}

/// The seconds that gcc and QEMU take on ready assembly, and `wacc run` on the same program's source.
fn turnaround(bench: &Bench) -> (f64, Run) {
    let [source, twin, assembly, executable] =
        ["small.wacc", "small.c", "small.s", "small"].map(|name| bench.scratch.path().join(name));
    let wacc = "begin int i = 0; while i < 20 do println i * i; i = i + 1 done end";
    let c = "#include <stdio.h>\nint main(void) { for (int i = 0; i < 20; i++) printf(\"%d\\n\", i * i); }";
    fs::write(&source, wacc).unwrap();
    fs::write(&twin, c).unwrap();
    run(gcc(&twin, &assembly).arg("-S"), None);

    let runs = 10 * bench.runs;
    let linked = best_of(runs, &mut gcc(&assembly, &executable), None);
    let mut dynamic = command(&[&"qemu-arm", &"-L", &"/usr/arm-linux-gnueabi", &executable]);
    let emulated = best_of(runs, &mut dynamic, None);
    let ours = best_of(runs, &mut command(&[&bench.wacc, &"run", &source]), None);
    assert_eq!(ours.output, emulated.output);
    (linked.seconds + emulated.seconds, ours)
}

/// Writes a program of ten lines a function, and its twin. Every function is called from two others.
fn large_program(bench: &Bench, functions: usize) -> PathBuf {
    let mut wacc = String::from("begin\n");
    let mut c = String::from("#include \"wacc.h\"\n");
    c.extend((0..functions).map(|number| format!("int f{number}(int, int);\n")));
    for number in 0..functions {
        let (next, far, step) = (
            (number + 1) % functions,
            (number * 7 + 3) % functions,
            number % 89 + 2,
        );
        let modulus = step + 100;
        wacc += &format!(
            "int f{number}(int n, int a) is
               int s = a % {modulus};
               int j = 0;
               while j < n % 5 do
                 if (s + j) % 2 == 0 then s = s * 3 + {step} else s = s / 2 - j fi;
                 j = j + 1
               done;
               if n <= 0 then skip else if s > {step} then s = call f{next}(n - 1, s) else s = call f{far}(n - 1, j) fi fi;
               return s + {step}
             end\n"
        );
        c += &format!(
            "int f{number}(int n, int a) {{
               int s = rem(a, {modulus}), j = 0;
               for (; j < rem(n, 5); j = add(j, 1))
                 s = rem(add(s, j), 2) == 0 ? add(mul(s, 3), {step}) : sub(quot(s, 2), j);
               if (n > 0) s = s > {step} ? f{next}(sub(n, 1), s) : f{far}(sub(n, 1), j);
               return add(s, {step});
             }}\n"
        );
    }
    wacc += "int n = 0; read n; n = call f0(n, n); println n\nend\n";
    c += "int main(void) { int n = read_int(0); printf(\"%d\\n\", f0(n, n)); }\n";
    let source = bench.scratch.path().join("large.wacc");
    fs::write(&source, wacc).unwrap();
    fs::write(source.with_extension("c"), c).unwrap();
    source
}
