//! What an earlier release made still works: its source, assembly, objects and executables.
//!
//! Each folder of `tests/stored` is the output of one release, and is never changed.

use std::fs;
use std::path::Path;

use armemu::{Options, Program, Streams};
use wacc::internals::{End, Pattern, Sample};
use wacc::{Edition, Source};

/// The highest number that `everything.wacc` reads, at which it prints and then loops for ever.
const ENDLESS: u32 = 6;

fn link(bytes: &[u8]) -> Vec<u8> {
    let name = "stored.o";
    let linked = armlink::link(&[armlink::Input { name, bytes }], &Default::default());
    linked.unwrap().bytes
}

fn assemble(text: Vec<u8>) -> Vec<u8> {
    armasm::assemble(&armasm::parse(&Source::new("stored.s", text)).unwrap()).unwrap()
}

fn assert_behaves(elf: &[u8], source: &Source, edition: Edition) {
    for ending in 0..=ENDLESS {
        let input = format!("{ending} z");
        let sample = Sample::observe(source.clone(), edition, &input).unwrap();
        let exit_code = match sample.end {
            End::Exited(code) => code,
            End::OutOfFuel => 124,
            End::Failed(_) | End::Undefined(_) | End::Rejected { .. } => 255,
        };
        let mut options = Options::default();
        options.max_steps = Some(100_000);
        let (mut input, mut output, mut error) = (input.as_bytes(), Vec::new(), Vec::new());
        let streams = Streams::new(&mut input, &mut output, &mut error);
        let report = Program::load(elf, &["stored"]).and_then(|it| it.run(&options, streams));
        let output = String::from_utf8(output).unwrap();
        assert!(Pattern::new(&sample.output).matches(&output), "{output}");
        assert_eq!(report.unwrap().outcome.exit_code(), exit_code);
    }
}

#[test]
fn every_release_s_files_still_run() {
    let stored = Path::new(env!("CARGO_MANIFEST_DIR")).join("stored");
    for release in fs::read_dir(stored).unwrap() {
        let folder = release.unwrap().path();
        let read = |name: &str| fs::read(folder.join(name)).unwrap();
        let source = Source::new("everything.wacc", read("everything.wacc"));
        for edition in [Edition::E2015, Edition::E2020, Edition::E2023] {
            let stored = |extension| read(&format!("{edition}.{extension}"));
            let from_assembly = link(&assemble(stored("s")));
            for elf in [from_assembly, link(&stored("o")), stored("elf")] {
                assert_behaves(&elf, &source, edition);
            }
        }
    }
}
