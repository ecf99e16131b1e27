//! The programs in `tests/programs` and `examples`, at each level, for ARMv6 and ARMv7, and on both
//! engines.

use std::fs;
use std::process::Command;

use goblin::elf::{Elf, Sym, section_header::SHT_PROGBITS};
use wacc::{Edition, Processor, Source};
use wacc_tests::oracle;
use wacc_tests::programs::{CPUS, Case, LEVELS, assert_behave};

fn programs(edition: Edition) -> Vec<Case> {
    Case::all_in(&format!("tests/programs/{edition}"), edition)
}

fn examples() -> Vec<Case> {
    Case::all_in("examples", Edition::default())
}

#[test]
fn programs_of_2015_behave() {
    assert_behave(&programs(Edition::E2015));
}

#[test]
fn programs_of_2020_behave() {
    assert_behave(&programs(Edition::E2020));
}

#[test]
fn programs_of_2023_behave() {
    assert_behave(&programs(Edition::E2023));
}

#[test]
fn examples_behave() {
    assert_behave(&examples());
}

#[test]
fn emitted_text_assembles_to_the_compilers_own_bytes() {
    let cases = Edition::ALL.iter().flat_map(|&edition| programs(edition));
    for case in cases.chain(examples()) {
        for (level, cpu) in LEVELS
            .into_iter()
            .flat_map(|level| CPUS.map(|cpu| (level, cpu)))
        {
            let mut options = case.options(level);
            options.processor = cpu;
            let text = Source::new("emitted.s", wacc::assembly(&case.source, options).unwrap());
            let direct = wacc::object(&case.source, options).unwrap();
            let name = case.source.name();
            let assembled = armasm::assemble(&armasm::parse(&text).unwrap()).unwrap();
            assert_eq!(
                contents(&assembled),
                contents(&direct),
                "{name} at {level:?} for {cpu:?}"
            );
        }
    }
}

#[test]
fn the_courses_gcc_assembles_what_is_written_for_each_processor() {
    let Some(gcc) = oracle::gnu("gcc") else {
        return;
    };
    let folder = tempfile::tempdir().unwrap();
    let (text, object) = (folder.path().join("p.s"), folder.path().join("p.o"));
    let program = "begin int n = 0; read n; print \"is \"; println 1234567 % n end";
    let source = Source::new("p.wacc", program);
    for &cpu in Processor::ALL {
        let mut options = wacc::Options::default();
        options.processor = Some(cpu);
        fs::write(&text, wacc::assembly(&source, options).unwrap()).unwrap();
        let mut command = Command::new(&gcc);
        oracle::output_of(
            command
                .args(["-march=armv6", "-c", "-o"])
                .args([&object, &text]),
        );
        let code = |object: &[u8]| {
            contents(object)
                .into_iter()
                .find(|fact| fact.starts_with(".text ["))
        };
        let ours = code(&wacc::object(&source, options).unwrap()).unwrap();
        assert_eq!(code(&fs::read(&object).unwrap()), Some(ours), "{cpu}");
    }
}

/// An object's code, data, symbols and relocations, but not the order of its symbol table, which
/// depends on when each name was first met.
fn contents(object: &[u8]) -> Vec<String> {
    let elf = Elf::parse(object).unwrap();
    let symbol = |index| {
        let symbol = elf.syms.get(index).unwrap();
        let name = &elf.strtab[symbol.st_name];
        format!(
            "{name} {:?}",
            Sym {
                st_name: 0,
                ..symbol
            }
        )
    };
    let mut facts: Vec<String> = (0..elf.syms.len()).map(symbol).collect();
    facts.sort();
    for section in &elf.section_headers {
        if section.sh_type == SHT_PROGBITS {
            let bytes = &object[section.file_range().unwrap_or_default()];
            facts.push(format!(
                "{} {bytes:02x?}",
                &elf.shdr_strtab[section.sh_name]
            ));
        }
    }
    for (section, relocations) in &elf.shdr_relocs {
        facts.extend(relocations.iter().map(|relocation| {
            let (offset, kind) = (relocation.r_offset, relocation.r_type);
            format!("{section} {offset} {kind} {}", symbol(relocation.r_sym))
        }));
    }
    facts
}
