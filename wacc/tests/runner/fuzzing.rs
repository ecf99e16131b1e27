//! `wacc fuzz` and `wacc reduce`, on compilers with one planted bug.

use std::fs;

use super::Project;
use super::compilers::WRAPPER;

/// A compiler that applies a `sed` command to the program first.
fn misreading(edit: &str) -> Project {
    Project::with_compiler(&format!(
        r#"sed '/^#/!{edit}' "$1" | "$WACC" build - -O0 --emit asm -o "$(basename "$1" .wacc).s""#
    ))
}

fn lines_of_code(project: &Project, name: &str) -> usize {
    let text = fs::read_to_string(project.path(name)).unwrap();
    (text
        .lines()
        .filter(|line| !line.is_empty() && !line.starts_with('#')))
    .count()
}

#[test]
fn a_right_compiler_has_no_differences() {
    let project = Project::with_compiler(WRAPPER);
    project.expect(
        &[
            "fuzz",
            "--compiler",
            "./compile",
            "--seed",
            "1",
            "--count",
            "60",
        ],
        0,
        &["60 programs from seed 1: no differences"],
    );
    project.expect(
        &["reduce", "tests/one.wacc", "--compiler", "./compile"],
        1,
        &["right"],
    );
    assert!(!project.path("fuzz-failures").exists());
}

#[test]
fn a_bug_is_found_and_given_as_a_small_test() {
    let project = misreading("s/%/\\//g");
    project.expect(
        &[
            "fuzz",
            "--compiler",
            "./compile",
            "--seed",
            "1",
            "--count",
            "100",
            "--without",
            "strings,chars",
        ],
        1,
        &["FAIL", "# Output:"],
    );
    project.expect(&["fuzz-failures"], 0, &[" 0 failed"]);
    project.expect(
        &["fuzz-failures", "--compiler", "./compile"],
        1,
        &["\n0 passed"],
    );
    for test in fs::read_dir(project.path("fuzz-failures")).unwrap() {
        assert!(lines_of_code(&project, test.unwrap().path().to_str().unwrap()) <= 6);
    }
}

#[test]
fn a_program_is_reduced_through_its_functions_and_input() {
    let project = misreading("s/>=/>/g");
    project.write(
        "big.wacc",
        "# Input: 4 9\n\nbegin\n  bool enough(int a, char c, int b) is print c; return a >= b end\n  \
         int n = 0; read n; int i = 0; # count\n  \
         while i < 9 do bool r = call enough(i, 'x', n); println r; i = i + 1 done\nend\n",
    );
    project.expect(
        &["reduce", "big.wacc", "--compiler", "./compile"],
        0,
        &["wrong output"],
    );
    project.expect(&["big.reduced.wacc"], 0, &["1 passed"]);
    assert!(lines_of_code(&project, "big.reduced.wacc") <= 4);
    project.expect(
        &[
            "reduce",
            "big.wacc",
            "--compiler",
            "./compile",
            "-o",
            "big.wacc",
        ],
        1,
        &["overwritten"],
    );
}
