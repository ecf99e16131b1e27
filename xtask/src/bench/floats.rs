//! How fast floating point runs: each C program of `bench/floats`, built for the first Pi and for
//! a later one, on our emulator and on QEMU.

use super::Target::AtLeast;
use super::process::{best_of, command, run};
use super::{Bench, Figure};

const PROGRAMS: [&str; 2] = ["mandelbrot", "orbits"];

/// gcc's name for a processor, its name for the unit, and QEMU's name for both.
const PROCESSORS: [[&str; 3]; 2] = [
    ["arm1176jzf-s", "vfp", "arm1176"],
    ["cortex-a7", "vfpv4", "cortex-a7"],
];

pub(crate) fn figures(bench: &Bench) -> Vec<Figure> {
    let executable = bench.scratch.path().join("floats");
    let mut figures = Vec::new();
    for name in PROGRAMS {
        let source = bench.folder.join("floats").join(name).with_extension("c");
        for [processor, unit, emulated] in PROCESSORS {
            let mut gcc = command(&[&"arm-linux-gnueabi-gcc", &source, &"-o", &executable]);
            gcc.args([format!("-mcpu={processor}"), format!("-mfpu={unit}")]);
            gcc.args([
                "-marm",
                "-mfloat-abi=softfp",
                "-O2",
                "-fno-math-errno",
                "-static",
            ]);
            run(&mut gcc, None);
            let contenders = [
                command(&[&"qemu-arm", &"-cpu", &emulated, &executable]),
                command(&[&bench.armemu, &executable]),
            ];
            let [theirs, ours] = contenders.map(|mut each| best_of(bench.runs, &mut each, None));
            assert!(
                ours.output == theirs.output,
                "{name} printed something else"
            );
            let title = format!("floating point, {name} for {processor}");
            figures.push(Figure(title, theirs.seconds / ours.seconds, AtLeast(3.0)));
        }
    }
    figures
}
