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
