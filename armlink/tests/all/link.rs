//! What the library makes of good and bad objects, read back with goblin.

use armlink::{Error, Executable, Input, Options};
use goblin::elf::program_header::{PF_R, PF_W, PF_X, PT_GNU_STACK, PT_LOAD};
use goblin::elf::{Elf, sym::STB_LOCAL};

use crate::assemble;

const HELLO: &str = r#"
    .global main
main:
    push {r4, lr}
    ldr r0, =greeting
    bl __wacc_print_string
    bl __wacc_print_newline
    pop {r4, pc}
    .section .rodata
    .word 5
greeting:
    .ascii "hello"
"#;

fn link_with(sources: &[&str], options: &Options) -> Result<Executable, Vec<Error>> {
    let objects: Vec<_> = sources.iter().map(|source| assemble(source)).collect();
    let named = ["a.o", "b.o", "c.o"].into_iter().zip(&objects);
    let inputs: Vec<_> = named.map(|(name, bytes)| Input { name, bytes }).collect();
    armlink::link(&inputs, options)
}

fn link(sources: &[&str]) -> Image {
    Image(link_with(sources, &Options::default()).unwrap().bytes)
}

fn describe(errors: &[Error]) -> String {
    let line = |error: &Error| match error.hint() {
        Some(hint) => format!("{error}\n  {hint}\n"),
        None => format!("{error}\n"),
    };
    errors.iter().map(line).collect()
}

fn errors(sources: &[&str]) -> String {
    describe(&link_with(sources, &Options::default()).unwrap_err())
}

struct Image(Vec<u8>);

impl Image {
    fn elf(&self) -> Elf<'_> {
        Elf::parse(&self.0).unwrap()
    }

    /// The address of a symbol, preferring a global one.
    fn find(&self, name: &str) -> Option<u32> {
        let elf = self.elf();
        let named = elf
            .syms
            .iter()
            .filter(|symbol| &elf.strtab[symbol.st_name] == name);
        let symbol = named.min_by_key(|symbol| symbol.st_bind() == STB_LOCAL)?;
        Some(symbol.st_value as u32)
    }

    fn address(&self, name: &str) -> u32 {
        self.find(name).unwrap()
    }

    fn word(&self, address: u32) -> u32 {
        let address = address as usize;
        let mut segments = self.elf().program_headers.into_iter();
        let segment = segments
            .find(|segment| segment.vm_range().contains(&address))
            .unwrap();
        let offset = address - segment.p_vaddr as usize + segment.p_offset as usize;
        u32::from_le_bytes(*self.0[offset..].first_chunk().unwrap())
    }

    fn branch_target(&self, address: u32) -> u32 {
        (address + 8).wrapping_add_signed((self.word(address) << 8) as i32 >> 6)
    }
}

#[test]
fn hello_world_is_a_small_eabi5_executable_with_no_writable_code() {
    let image = link(&[HELLO]);
    let elf = image.elf();
    assert!(image.0.len() < 8000);
    assert_eq!(elf.header.e_flags >> 24, 5);
    assert_eq!(elf.entry, image.address("_start").into());
    let segments: Vec<_> = elf
        .program_headers
        .iter()
        .map(|segment| (segment.p_type, segment.p_flags))
        .collect();
    assert_eq!(
        segments,
        [
            (PT_LOAD, PF_R | PF_X),
            (PT_LOAD, PF_R | PF_W),
            (PT_GNU_STACK, PF_R | PF_W)
        ]
    );
    assert_eq!(
        image.branch_target(image.address("main") + 8),
        image.address("__wacc_print_string")
    );
    assert_eq!(image.find("__wacc_new_pair"), None);
}

#[test]
fn the_runtime_needs_nothing_but_main() {
    for assembly in [wacc_rt::ASSEMBLY, wacc_rt::ASSEMBLY_WITH_LIBC] {
        let entry_points = assembly
            .lines()
            .filter_map(|line| line.trim().strip_prefix(".globl"));
        let uses: String = entry_points.map(|name| format!(".word {name}\n")).collect();
        let image = link(&[&format!(".global main\nmain:\n{uses}")]);
        assert!(image.find("__wacc_old_bad_index").is_some());
    }
}

#[test]
fn only_a_program_that_uses_the_c_library_gets_its_start_up_code() {
    let size_of_start = |source| {
        let image = link(&[source]);
        let (start, elf) = (image.address("_start"), image.elf());
        let symbols = elf
            .syms
            .iter()
            .filter(|symbol| symbol.st_value == start.into());
        symbols.map(|symbol| symbol.st_size).max()
    };
    assert!(size_of_start(HELLO) < size_of_start(".global main\nmain: b puts"));
}

#[test]
fn a_wacc_program_has_no_part_of_the_c_library() {
    let routines = wacc_rt::ASSEMBLY.lines();
    let routines = routines.filter_map(|line| line.strip_prefix("\t.globl\t__wacc_"));
    let calls: String = routines.map(|name| format!("bl __wacc_{name}\n")).collect();
    let image = link(&[&format!(".global main\nmain:\n{calls}")]);
    assert!(image.0.len() < 16_000, "{}", image.0.len());
    let elf = image.elf();
    let mut names = elf.syms.iter().map(|symbol| &elf.strtab[symbol.st_name]);
    assert_eq!(
        names.find(|name| name.contains("libc") || name.contains("aeabi")),
        None
    );
}

#[test]
fn the_runtimes_code_lies_between_its_bounds() {
    let image = link(&[
        ".global main\nmain: bl malloc\n.section .text.last, \"ax\"\nlast: b free\n.text\nb last",
    ]);
    let runtime = image.address("__runtime_start")..image.address("__runtime_end");
    let inside = ["main", "last", "malloc", "free", "_start"]
        .map(|name| runtime.contains(&image.address(name)));
    assert_eq!(inside, [false, false, true, true, true]);
}

#[test]
fn an_undefined_instruction_follows_the_last_of_the_inputs_code() {
    let cases: [&[&str]; 4] = [
        &[".global main\nmain: nop\nend:"],
        &[".global _start\n_start: bl puts\nend:"],
        &[".global main\nmain: b more\n.section .more, \"ax\"\nmore: nop\nend:"],
        &[
            ".global main\nmain: b more",
            ".global more\nmore: ldr r0, =main\n.ltorg\nend:",
            ".data\n.word 1",
        ],
    ];
    for sources in cases {
        let image = link(sources);
        let end = image.address("end");
        assert_eq!(image.address("__end_of_code"), end);
        assert_eq!(image.word(end), 0xe7f0_00f0);
        assert_eq!(image.address("__runtime_start"), end + 4);
    }
}

#[test]
fn a_mapping_symbol_is_listed_only_where_code_and_data_alternate() {
    let image = link(&[HELLO]);
    let elf = image.elf();
    let mut mappings: Vec<_> = (elf.syms.iter())
        .map(|symbol| (symbol.st_value as u32, &elf.strtab[symbol.st_name]))
        .filter(|(_, name)| name.starts_with('$'))
        .collect();
    mappings.sort_unstable();
    let main = image.address("main");
    let expected = [(main, "$a"), (main + 20, "$d"), (main + 24, "$a")];
    assert_eq!(mappings[..3], expected);
    assert!(mappings.windows(2).all(|pair| pair[0].1 != pair[1].1));
}

#[test]
fn a_user_symbol_wins_while_the_runtime_keeps_its_own() {
    let image = link(&[
        ".global main\nmain: b __wacc_exit",
        ".global __wacc_exit\n__wacc_exit: .word 42",
    ]);
    let users = image.branch_target(image.address("main"));
    assert_eq!(
        (users, image.word(users)),
        (image.address("__wacc_exit"), 42)
    );
    assert_eq!(
        image.find("__stdout_ring").map(|address| address % 4),
        Some(0)
    );
}

#[test]
fn sections_are_aligned_in_memory_and_in_the_file() {
    let image = link(&[".global main\nmain: .word near, far, zeros + 4
        .data\n.byte 1\nnear: .byte 2
        .section .data.far, \"aw\"\n.balign 4096\nfar: .word 77
        .bss\n.balign 64\nzeros: .space 1000000"]);
    let words = [0, 4, 8].map(|offset| image.word(image.address("main") + offset));
    assert_eq!(
        words,
        [
            image.address("near"),
            image.address("far"),
            image.address("zeros") + 4
        ]
    );
    assert_eq!(
        (words[1] % 4096, words[2] % 64, image.word(words[1])),
        (0, 4, 77)
    );
    assert!(image.0.len() < 20_000);
    for segment in &image.elf().program_headers {
        assert_eq!(
            segment.p_offset % segment.p_align,
            segment.p_vaddr % segment.p_align
        );
    }
}

#[test]
fn weak_and_common_symbols_give_way() {
    let image = link(&[
        ".global main\n.weak value, absent\n.comm shared, 4, 256\nmain: .word value, absent, shared\nvalue: .word 1",
        ".global value\n.comm shared, 400, 4\nvalue: .word 2",
    ]);
    let [value, absent, shared] =
        [0, 4, 8].map(|offset| image.word(image.address("main") + offset));
    assert_eq!((image.word(value), absent, shared % 256), (2, 0, 0));
    assert!(
        image
            .elf()
            .syms
            .iter()
            .any(|symbol| (symbol.st_value, symbol.st_size) == (shared.into(), 400))
    );
}

#[test]
fn undefined_symbols_are_named_once_with_a_hint() {
    let first = ".global main\nmain: bl helper\nbl helper\nagain: bl __wacc_print_itn\n.section .text.unused, \"ax\"\nb nowhere";
    insta::assert_snapshot!(errors(&[first, "helper: bx lr"]), @r"
    undefined symbol `helper`, used by `main` in a.o (.text+0x0)
      b.o has a local `helper`; add `.global helper` to its source
    undefined symbol `__wacc_print_itn`, used by `again` in a.o (.text+0x8)
      did you mean `__wacc_print_int`?
    undefined symbol `nowhere`, used in a.o (.text.unused+0x0)
    ");
}

#[test]
fn other_mistakes_are_explained() {
    let far = ".global far\n.bss\n.space 0x4000000\nfar: .space 4";
    let cases: [&[&str]; 4] = [
        &["main: bx lr"],
        &[HELLO, HELLO],
        &[".global main\nmain: bl far", far],
        &[".global main\nmain: .word huge\n.comm huge, 0x7fffffff, 4"],
    ];
    insta::assert_snapshot!(cases.map(errors).concat(), @r"
    the program has no `main` to start at
      a.o has a local `main`; add `.global main` to its source
    duplicate symbol `main`, defined in a.o and in b.o
    cannot refer to `far` in a.o (.text+0x0): it is too far away, or too large, for this instruction or field
    the program is too large: it must fit in 2 GiB
    ");
}

#[test]
fn what_is_not_an_arm_object_is_refused() {
    let mut foreign = assemble(HELLO);
    foreign[18] = 3;
    let executable = link(&[HELLO]).0;
    let files: [(_, &[u8]); 6] = [
        ("a.s", HELLO.as_bytes()),
        ("b.a", b"!<arch>\n"),
        ("c.o", &foreign),
        ("d", &executable),
        ("e.o", b""),
        ("f.png", b"\x89PNG\r\n\x1a\n\0\0"),
    ];
    let inputs = files.map(|(name, bytes)| Input { name, bytes });
    insta::assert_snapshot!(describe(&armlink::link(&inputs, &Options::default()).unwrap_err()), @r"
    cannot link a.s: it is text, not an ELF object; assemble or compile it first
    cannot link b.a: it is an archive; name the objects in it instead
    cannot link c.o: it is for x86, not for 32-bit little-endian ARM
    cannot link d: it is already linked
    cannot link e.o: it is empty
    cannot link f.png: it is not an ELF object, but some other binary file
    ");
}

#[test]
fn a_damaged_object_gives_errors_or_a_readable_executable() {
    let object = assemble(HELLO);
    let mut random = fastrand::Rng::with_seed(5);
    for _ in 0..3000 {
        let mut bytes = object.clone();
        for _ in 0..random.usize(1..4) {
            bytes[random.usize(..object.len())] = random.u8(..);
        }
        match armlink::link(
            &[Input {
                name: "a.o",
                bytes: &bytes,
            }],
            &Options::default(),
        ) {
            Ok(executable) => assert!(Elf::parse(&executable.bytes).is_ok()),
            Err(errors) => assert!(!errors.is_empty()),
        }
    }
}

#[test]
fn the_map_shows_what_was_kept_and_what_was_dropped() {
    let mut options = Options::default();
    (options.entry, options.runtime, options.map) = ("begin".to_owned(), false, true);
    let source =
        ".global begin\nbegin: .word count\n.data\ncount: .word 0\n.section .rodata\n.word 1, 2";
    insta::assert_snapshot!(link_with(&[source], &options).unwrap().map.unwrap(), @r"
    Address        Size  Section, input and symbol
    0x00010094        8  .text
    0x00010094        4    .text of a.o
    0x00010094        0      begin
    0x00010098        4    .text of the linker
    0x00010098        0      __end_of_code
    0x0002009c        4  .data
    0x0002009c        4    .data of a.o
    0x0002009c        0      count
    unused            8  .rodata of a.o
    ");
}

#[test]
fn an_empty_source_is_named_as_the_cause() {
    for source in ["", "@ to do\n.text\n"] {
        let expected =
            "the program has no `main` to start at\n  a.o is empty: it has no code or data\n";
        assert_eq!(errors(&[source]), expected);
    }
    assert!(errors(&[".global main\nmain: b helper", ""]).contains("b.o is empty"));
    assert!(!errors(&["nop"]).contains("empty"));
    assert!(link(&[HELLO, ""]).find("main").is_some());
}

#[test]
fn the_output_may_reach_its_limit_and_not_pass_it() {
    let mut options = Options::default();
    options.runtime = false;
    let link_with_more = |bytes: u32| {
        let first = ".global _start\n_start: .word rest\n.space (128 << 20) - 4";
        let second = format!(".global rest\nrest: .space (128 << 20) + {bytes}");
        link_with(&[first, &second], &options).map(|executable| executable.bytes.len() >> 20)
    };
    assert_eq!(link_with_more(0), Ok(256));
    let errors = link_with_more(1).unwrap_err();
    assert_eq!(
        describe(&errors),
        "the output is larger than the limit of 256 MiB\n"
    );
}

#[test]
fn only_the_first_copy_of_a_group_is_kept() {
    for section in [
        ".text.f, \"axG\", %progbits, f, comdat",
        ".text, \"axG\", %progbits, name, comdat",
        ".gnu.linkonce.t.f, \"ax\"",
    ] {
        let copy = |content| format!(".section {section}\n.global f\nf: .word {content}\n.text\n");
        let main = copy("lost") + ".global main\nmain: b f";
        let image = link(&[&copy("1"), &main, &copy("3")]);
        assert_eq!(image.word(image.branch_target(image.address("main"))), 1);
    }
    let plain = ".section .text.f, \"axG\", %progbits, f\n.global f\nf: nop";
    assert!(errors(&[HELLO, plain, plain]).starts_with("duplicate symbol `f`"));
    let copy = ".section .text.f, \"axG\", %progbits, f, comdat\ninner: nop\n.text\n";
    let main = format!("{copy}.global main\nmain: b inner");
    assert!(errors(&[copy, &main]).contains("it is local to a section group"));
}

#[test]
fn misaligned_code_is_named_and_what_it_calls_is_not() {
    let cases = [
        ".asciz \"ab\"\n.global main\nmain: nop\nbl puts\nbl exit",
        ".byte 1\n.global main\n.type main, %function\nmain: bx lr",
        ".short 1\n.global _start\n_start: svc #0",
        ".global main\nmain: b f\n.section .text.f, \"ax\"\n.byte 1\n.global f\nf: bx lr",
        ".global main\nmain: b 1f\n.byte 1\nbl puts\n.align 2\n1: bx lr",
    ];
    insta::assert_snapshot!(cases.map(|source| errors(&[source])).concat(), @r"
    the code at `main` in a.o (.text+0x3) is not on a word boundary; put `.align 2` before its label
    the code at `main` in a.o (.text+0x1) is not on a word boundary; put `.align 2` before its label
    the code at `_start` in a.o (.text+0x2) is not on a word boundary; put `.align 2` before its label
    the code at `f` in a.o (.text.f+0x1) is not on a word boundary; put `.align 2` before its label
    the code in a.o (.text+0x5) is not on a word boundary; put `.align 2` before it
    ");
    let unused = ".global main\nmain: bx lr\n.byte 1\nunused: nop";
    assert!(link(&[unused]).find("unused").is_some());
}

#[test]
fn a_program_that_meant_to_start_itself_is_not_asked_for_main() {
    let cases = ["_start: svc #0", ".global _start\nstart: svc #0"];
    insta::assert_snapshot!(cases.map(|source| errors(&[source])).concat(), @r"
    the program has no `_start` to start at
      a.o has a local `_start`; add `.global _start` to its source
    the program has no `_start` to start at
      did you mean `start`?
    ");
}

#[test]
fn escape_sequences_in_names_are_shown_as_text() {
    let mut options = Options::default();
    options.map = true;
    let shown = |sources: &[&str]| {
        let objects: Vec<_> = (sources.iter())
            .map(|source| assemble(&source.replace('%', "\"\x1bname\"")))
            .collect();
        let name = "\x1b.o";
        let inputs: Vec<_> = objects.iter().map(|bytes| Input { name, bytes }).collect();
        match armlink::link(&inputs, &options) {
            Ok(executable) => executable.map.unwrap(),
            Err(errors) => describe(&errors),
        }
    };
    let cases: [&[&str]; 7] = [
        &[".global main\nmain: %: nop"],
        &[HELLO, ".section %, \"a\"\n.word 1"],
        &[HELLO, ".section %, \"awx\""],
        &[HELLO, "b %", "%: nop"],
        &["%: b name", ""],
        &[".global %\n%:", ".global %\n%:"],
        &[".global main\nmain: b 1f\n.byte 1\n%: b puts\n.align 2\n1:"],
    ];
    for text in cases.map(shown) {
        assert!(
            text.contains(r"\u{1b}name") && !text.contains('\x1b'),
            "{text:?}"
        );
    }
}

#[test]
fn movw_and_movt_get_the_halves_of_an_address_or_a_distance() {
    let image = link(&[
        ".cpu cortex-a7; .global main
        main: movw r0, #:lower16:far-4; movt r0, #:upper16:far-4
        movw r1, #:lower16:far-main; movt r1, #:upper16:far-main",
        ".global far; .bss; .space 0x12345678; far: .word 0",
    ]);
    let (main, far) = (image.address("main"), image.address("far"));
    let half = |offset| image.word(main + offset) >> 4 & 0xf000 | image.word(main + offset) & 0xfff;
    assert_eq!(half(4) << 16 | half(0), far - 4);
    assert_eq!(half(12) << 16 | half(8), far - main);
}

#[test]
fn the_executable_needs_all_that_its_inputs_need() {
    const SOFT_AND_HARD: u32 = 0x600;
    let summary = |sources: &[&str]| {
        let image = link(sources);
        let elf = image.elf();
        let mut sections = elf.section_headers.iter();
        let section = sections.find(|it| &elf.shdr_strtab[it.sh_name] == ".ARM.attributes");
        let pairs = image.0[section.unwrap().file_range().unwrap()][16..].to_vec();
        (pairs, elf.header.e_flags & SOFT_AND_HARD)
    };
    assert_eq!(summary(&[HELLO]), (vec![6, 7, 8, 1], 0x200));
    // What was used counts, though a later directive takes it away.
    let divides =
        ".cpu cortex-a7; .fpu vfpv3; sdiv r0, r1; vneg.f64 d16, d0; .arch armv6; .fpu softvfp";
    let hard = ".fpu vfpv4-d16; .eabi_attribute Tag_ABI_VFP_args, 1";
    let pairs = vec![6, 10, 7, b'A', 8, 1, 10, 5, 28, 1, 44, 2];
    assert_eq!(summary(&[HELLO, divides, hard]), (pairs, 0x400));
}
