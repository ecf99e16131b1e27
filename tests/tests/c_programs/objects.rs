//! What the linker does with the objects of gcc and GNU as.

use std::process::Command;

use wacc_tests::oracle;

use crate::tools::{SourceFile, Tools};

const PROGRAM: [SourceFile; 3] = [
    (
        "main.c",
        r#"#include <stdio.h>
        int shared;
        extern int table[], twice(int), absent(void) __attribute__((weak));
        __attribute__((weak)) const char *name(void) { return "weak"; }
        __attribute__((constructor)) static void late(void) { shared *= 3; }
        __attribute__((destructor)) static void first(void) { puts("first"); }
        int main(int argc, char **argv) {
            int (*volatile function)(int) = twice;
            fprintf(stdout, "%s %d %d %s\n", name(), shared, absent ? absent() : -1, argv[1]);
            return function(table[argc]);
        }"#,
    ),
    (
        "other.c",
        r#"#include <stdio.h>
        int shared;
        const char *name(void) { return "strong"; }
        __attribute__((constructor(200))) static void early(int argc) { shared += argc; }
        __attribute__((destructor(200))) static void last(void) { fputs("last", stdout); }"#,
    ),
    (
        "twice.s",
        ".global twice, table\n.type twice, %function\ntwice: lsl r0, #1\nbx lr\n.data\ntable: .word 1, 2, 21\n",
    ),
];

#[test]
fn several_objects_link_with_and_without_a_got() {
    let Some(tools) = Tools::find() else { return };
    for flags in [
        ["-O0", "-fPIE", "-g"],
        ["-O2", "-fPIC", "-ffunction-sections"],
        ["-Os", "-fno-pic", "-funwind-tables"],
    ] {
        let objects = tools.compile(&PROGRAM, &[&flags[..], &["-fcommon"]].concat());
        assert_eq!(tools.compare(&objects, &["word"], ""), [42]);
    }
}

/// Assembly for a file with two entries in each of `lists`, which print where they stand.
fn announcing(file: &str, lists: &str) -> String {
    let entry = |(list, number)| {
        format!(
            ".section {list}\n.word 1f\n.text\n1: adr r0, 2f\nb puts\n\
             2: .asciz \"{file} {} {number}\"\n.align 2\n",
            str::replace(list, '"', "")
        )
    };
    let entries = lists.split(' ').flat_map(|list| [(list, 1), (list, 2)]);
    entries.map(entry).collect()
}

#[test]
fn constructors_and_destructors_run_in_the_order_of_gnu_ld() {
    let Some(tools) = Tools::find() else { return };
    let first = announcing(
        "a",
        ".init_array .ctors,\"aw\" .init_array.00200 .ctors.65435,\"aw\" .dtors,\"aw\" \
         .fini_array .fini_array.00200 .dtors.65435,\"aw\" .init_array.65535",
    ) + ".global main\nmain: mov r0, #0\nbx lr\n";
    let second = announcing(
        "b",
        ".ctors .init_array .ctors.65335,\"a\" .init_array.00150 .preinit_array .fini_array \
         .dtors,\"aw\" .dtors.65335,\"aw\" .fini_array.00150",
    );
    let objects = tools.compile(&[("a.s", &first), ("b.s", &second)], &[]);
    assert_eq!(tools.compare(&objects, &[""], ""), [0]);
}

#[test]
fn a_group_is_linked_once_whichever_assembler_made_it() {
    let Some(tools) = Tools::find() else { return };
    let copy = |value| {
        format!(
            ".section .text.f, \"axG\", %progbits, f, comdat\n.global f\n\
             f: ldr r0, =count\nldr r0, [r0]\nadd r0, r0, #{value}\nbx lr\n\
             bump: ldr r0, =count\nldr r1, [r0]\nadd r1, r1, #10\nstr r1, [r0]\nbx lr\n\
             .section .init_array, \"awG\", %init_array, f, comdat\n.word bump\n\
             .section .gnu.linkonce.d.count, \"aw\"\n.weak count\ncount: .word {value}\n.text\n"
        )
    };
    let (first, second) = (copy(1), copy(2) + ".global main\nmain: b f\n");
    let sources = [("a.s", &*first), ("b.s", &*second)];
    let objects = tools.compile(&sources, &["-g"]);
    assert_eq!(tools.compare(&objects, &[""], ""), [12]);
    for ((name, text), object) in sources.into_iter().zip(&objects).rev() {
        let program = armasm::parse(&armasm::source::Source::new(name, text)).unwrap();
        tools.write(object, armasm::assemble(&program).unwrap());
        assert_eq!(tools.compare(&objects, &[""], ""), [12]);
    }
}

#[test]
fn an_undefined_symbol_is_given_its_line() {
    let Some(tools) = Tools::find() else { return };
    let sources = [
        (
            "first.s",
            ".global main\nmain:\nnop\nldr r0, =mesage\nbl pritnf\nmessage: nop\n.section .text.more, \"ax\"\nnop\nb far\n.data\n.word datum\n",
        ),
        (
            "second.c",
            "int missing(void);\nint call(void) {\n  return missing();\n}\n",
        ),
    ];
    for version in ["-gdwarf-4", "-gdwarf-5"] {
        let errors = tools
            .link(&tools.compile(&sources, &[version]))
            .unwrap_err();
        let lines = errors.iter().map(|error| match error.hint() {
            Some(hint) => format!("{error}; {hint}\n"),
            None => format!("{error}\n"),
        });
        insta::allow_duplicates! {
            insta::assert_snapshot!(lines.collect::<String>(), @r"
            undefined symbol `pritnf`, used by `main` in first.s:5; did you mean `printf`?
            undefined symbol `mesage`, used by `main` in first.s:4; did you mean `message`?
            undefined symbol `datum`, used in first.s.o (.data+0x0)
            undefined symbol `far`, used in first.s:9
            undefined symbol `missing`, used by `call` in second.c:3
            ");
        }
    }
}

#[test]
fn binutils_know_the_executables_architecture() {
    let (Some(tools), Some(readelf)) = (Tools::find(), oracle::gnu("readelf")) else {
        return;
    };
    let objects = tools.compile(&[("empty.c", "int main(void) { return 0; }")], &[]);
    let executable = tools.write("ours", tools.link(&objects).unwrap());
    let attributes = oracle::output_of(Command::new(readelf).arg("-A").arg(executable));
    assert!(String::from_utf8_lossy(&attributes).contains("Tag_CPU_arch: v6KZ"));
}

#[test]
fn a_function_that_the_library_lacks_is_not_taken_for_a_misspelling() {
    let Some(tools) = Tools::find() else { return };
    let text = ".global main\nmain: bl sin\nbl powf\nbl fopen\nmin: nop\n";
    let errors = tools
        .link(&tools.compile(&[("a.s", text)], &[]))
        .unwrap_err();
    assert_eq!(errors.len(), 3);
    for (error, name) in errors.iter().zip(["sin", "powf", "fopen"]) {
        let hint = error.hint().unwrap().to_string();
        assert!(
            hint.starts_with(&format!("`{name}` is a part of the C library")),
            "{hint}"
        );
    }
}
