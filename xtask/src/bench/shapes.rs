//! How time and memory grow with inputs that are large in one way only.

use std::fs::File;
use std::io::{BufWriter, Write};

use super::Target::AtMost;
use super::process::{Run, best, command, run_to};
use super::{Bench, Figure};

/// A file of `size` numbered items between a fixed head and tail.
struct Shape {
    name: &'static str,
    file: &'static str,
    size: usize,
    head: &'static str,
    /// Each of these gives every item a piece of text, in a pass of its own.
    passes: &'static [fn(usize, usize) -> String],
    tail: &'static str,
    exit_code: i32,
}

const WACC: Shape = Shape {
    name: "",
    file: "shape.wacc",
    size: 0,
    head: "begin int x = 0; int y = 1; read x;\n",
    passes: &[],
    tail: "println y end\n",
    exit_code: 0,
};

const SHAPES: [Shape; 6] = [
    Shape {
        name: "statements in one function",
        size: 100_000,
        passes: &[|number, _| statement(number).to_owned()],
        ..WACC
    },
    Shape {
        name: "terms in one sum",
        size: 100_000,
        head: "begin int x = 0; read x; println x",
        passes: &[|number, _| format!(" + x * {}", number % 50)],
        tail: " end\n",
        ..WACC
    },
    Shape {
        name: "live variables",
        size: 10_000,
        passes: &[
            |number, _| format!("int v{number} = x; read v{number};\n"),
            |number, _| format!("if v{number} > 3 then println v{number} else skip fi;\n"),
        ],
        ..WACC
    },
    Shape {
        name: "functions",
        size: 10_000,
        head: "begin\n",
        passes: &[|number, size| {
            let next = (number + 1) % size;
            format!("int f{number}(int a) is read a; a = call f{next}(a); return a + 1 end\n")
        }],
        tail: "int x = call f0(1) end\n",
        ..WACC
    },
    Shape {
        name: "errors",
        size: 10_000,
        passes: &[|number, _| match number % 2 {
            0 => format!("int wrong{number} = true;\n"),
            _ => format!("y = missing{number};\n"),
        }],
        exit_code: 200,
        ..WACC
    },
    Shape {
        name: "lines of assembly",
        file: "shape.s",
        size: 1_000_000,
        head: ".global main\nmain:\n",
        passes: &[|number, _| assembly_line(number)],
        tail: "bx lr\n",
        exit_code: 0,
    },
];

fn statement(number: usize) -> &'static str {
    match number % 4 {
        0 => "x = (x + y) % 1000;\n",
        1 => "y = y + 1;\n",
        2 => "if x > y then y = y - 1 else x = x + 2 fi;\n",
        _ => "println x;\n",
    }
}

fn assembly_line(number: usize) -> String {
    match (number % 200, number % 5) {
        (199, _) => ".ltorg\n".to_owned(),
        (_, 0) => format!("label{number}:\n"),
        (_, 1) => format!("ldr r0, ={}\n", number * 1021),
        (_, 2) => "adds r1, r1, r0, lsl #2\n".to_owned(),
        (_, 3) => format!("bne label{}\n", number - 3),
        _ => "str r1, [sp, #-4]\n".to_owned(),
    }
}

/// Prints a row for each shape. Ten times the size would ideally cost ten times as much.
pub(crate) fn figures(bench: &Bench) -> Vec<Figure> {
    println!("| Shape | A tenth | In full | Time grows | Memory grows |\n|---|--:|--:|--:|--:|");
    let (mut worst_time, mut worst_memory) = (0.0_f64, 0.0_f64);
    for shape in SHAPES {
        let [tenth, full] = [shape.size / 10, shape.size].map(|size| build(bench, &shape, size));
        let (time, memory) = (
            full.seconds / tenth.seconds,
            full.megabytes / tenth.megabytes,
        );
        let [tenth, full] =
            [tenth, full].map(|run| format!("{:.3} s, {:.0} MB", run.seconds, run.megabytes));
        let Shape { size, name, .. } = shape;
        println!("| {size} {name} | {tenth} | {full} | {time:.1} | {memory:.1} |");
        (worst_time, worst_memory) = (worst_time.max(time), worst_memory.max(memory));
    }
    vec![
        Figure("worst growth of time".into(), worst_time, AtMost(20.0)),
        Figure("worst growth of memory".into(), worst_memory, AtMost(12.0)),
    ]
}

fn build(bench: &Bench, shape: &Shape, size: usize) -> Run {
    let [source, output] = [shape.file, "shape"].map(|name| bench.scratch.path().join(name));
    // Written piece by piece, since this process's own peak memory counts into the child's.
    let mut file = BufWriter::new(File::create(&source).unwrap());
    let items = (shape.passes.iter()).flat_map(|item| (0..size).map(move |at| item(at, size)));
    let [head, tail] = [shape.head, shape.tail].map(|text| [text.to_owned()]);
    for piece in head.into_iter().chain(items).chain(tail) {
        file.write_all(piece.as_bytes()).unwrap();
    }
    file.flush().unwrap();
    let mut build = command(&[&bench.wacc, &"build", &source, &"-o", &output]);
    best(bench.runs, || run_to(shape.exit_code, &mut build, None))
}
