//! The programs in `tests/programs` and `examples`, at each level and on both engines.

use goblin::elf::{Elf, Sym, section_header::SHT_PROGBITS};
use wacc::{Edition, Source};
use wacc_tests::programs::{Case, LEVELS, assert_behave};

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
        for level in LEVELS {
            let options = case.options(level);
            let text = Source::new("emitted.s", wacc::assembly(&case.source, options).unwrap());
            let direct = wacc::object(&case.source, options).unwrap();
            let name = case.source.name();
            let assembled = armasm::assemble(&armasm::parse(&text).unwrap()).unwrap();
            assert_eq!(
                contents(&assembled),
                contents(&direct),
                "{name} at {level:?}"
            );
        }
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
