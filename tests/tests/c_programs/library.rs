//! The rest of the C library, and the ways in which a program can end.

use std::os::unix::process::ExitStatusExt;
use std::time::UNIX_EPOCH;

use crate::tools::Tools;

#[test]
fn functions_match_glibc() {
    let Some(tools) = Tools::find() else { return };
    let objects = tools.compile(
        &[("library.c", include_str!("library.c"))],
        &["-fno-builtin"],
    );
    assert_eq!(tools.compare(&objects, &[""], "first line\nxy"), [7]);
}

#[test]
fn programs_end_as_they_do_with_glibc() {
    let Some(tools) = Tools::find() else { return };
    let objects = tools.compile(
        &[("endings.c", include_str!("endings.c"))],
        &["-fno-builtin"],
    );
    let (endings, codes): (Vec<_>, Vec<_>) = [
        ("return", 3),
        ("exit", 255),
        ("_exit", 5),
        ("abort", 134),
        ("double free", 134),
        ("inner free", 134),
        ("divide", 136),
        ("unsigned remainder", 136),
        ("null string", 139),
        ("bad stream", 139),
    ]
    .into_iter()
    .unzip();
    assert_eq!(tools.compare(&objects, &endings, ""), codes);
}

#[test]
fn a_byte_can_be_put_back_after_a_failed_scan() {
    let Some(tools) = Tools::find() else { return };
    let text = r#"
        #include <stdio.h>
        int main(void) {
            int number, stored = scanf("%d", &number), pushed = ungetc('5', stdin);
            printf("%d %d %d ", stored, pushed, getchar());
            printf("%d\n", getchar());
        }"#;
    let objects = tools.compile(&[("push.c", text)], &[]);
    for input in ["x", " x", "-x", ""] {
        assert_eq!(tools.compare(&objects, &[""], input), [0]);
    }
}

#[test]
fn utilities_match_glibc() {
    let Some(tools) = Tools::find() else { return };
    tools.write("random.h", include_str!("random.h"));
    let objects = tools.compile(
        &[("utilities.c", include_str!("utilities.c"))],
        &["-fno-builtin"],
    );
    let input = format!("a\nb; one two,,three \n\n{}\nlast", "long ".repeat(200));
    assert_eq!(tools.compare(&objects, &[""], &input), [0]);
}

#[test]
fn trouble_is_told_on_standard_error() {
    let Some(tools) = Tools::find() else { return };
    let text = r#"#include <assert.h>
        #include <errno.h>
        #include <stdio.h>
        int main(int argc) {
            errno = ENOENT, perror("file"), perror("");
            printf("%5y 100%\n"), sscanf("1", "%k");
            assert(argc == 2);
        }"#;
    let output = tools.run_on_qemu(&tools.compile(&[("trouble.c", text)], &[]));
    let expected = "file: No such file or directory\n\
        No such file or directory\n\
        printf: unsupported conversion `%5y`\n\
        printf: unsupported conversion `%\\n`\n\
        scanf: unsupported conversion `%k`\n\
        ours: trouble.c:7: main: Assertion `argc == 2' failed.\n";
    let errors = String::from_utf8(output.stderr).unwrap();
    // QEMU goes on to report the signal.
    assert!(errors.starts_with(expected), "{errors}");
    assert_eq!(output.stdout, b"%5y 100%\n");
    assert_eq!(output.status.signal(), Some(6));
}

#[test]
fn the_clocks_are_the_kernels() {
    let Some(tools) = Tools::find() else { return };
    let text = r#"
        #include <stdio.h>
        #include <time.h>
        long long __time64(long long *);
        int main(void) {
            time_t stored, returned = time(&stored);
            clock_t start = clock();
            while (start >= 0 && clock() - start < CLOCKS_PER_SEC / 50) {}
            __clear_cache(main, main + 4);
            printf("%ld %ld %lld", stored, returned, __time64(NULL));
            return start < 0 || start > 60 * CLOCKS_PER_SEC;
        }"#;
    let objects = tools.compile(&[("clocks.c", text)], &[]);
    let now = || UNIX_EPOCH.elapsed().unwrap().as_secs();
    let (before, output, after) = (now(), tools.run_on_qemu(&objects), now());
    assert!(output.status.success());
    for seconds in String::from_utf8(output.stdout).unwrap().split(' ') {
        assert!((before..=after).contains(&seconds.parse().unwrap()));
    }
}

#[test]
fn the_checker_accepts_callbacks_lines_and_wide_results() {
    let Some(tools) = Tools::find() else { return };
    tools.write("random.h", include_str!("random.h"));
    for text in [include_str!("utilities.c"), include_str!("helpers.c")] {
        let objects = tools.compile(&[("checked.c", text)], &["-fno-builtin", "-DROUNDS=30"]);
        let executable = tools.link(&objects).unwrap();
        let input = format!("a;{}\n", "long ".repeat(200));
        let (mut input, mut output, mut error) = (input.as_bytes(), Vec::new(), Vec::new());
        let streams = armemu::Streams::new(&mut input, &mut output, &mut error);
        let mut options = armemu::Options::default();
        options.check = Some(armemu::Checks::default());
        let program = armemu::Program::load(&executable, &["checked"]).unwrap();
        let report = program.run(&options, streams).unwrap();
        assert_eq!((report.findings.len(), report.outcome.exit_code()), (0, 0));
    }
}
