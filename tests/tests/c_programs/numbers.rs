//! Floating point and long integers. Each program makes its own seeded cases, a line for each.

use crate::tools::Tools;

/// Set `ROUNDS` for a longer run.
fn compare(program: &str, input: &str) {
    let Some(tools) = Tools::find() else { return };
    let rounds = std::env::var("ROUNDS").unwrap_or("3000".to_owned());
    tools.write("random.h", include_str!("random.h"));
    let flags = ["-fno-builtin", &format!("-DROUNDS={rounds}")];
    let objects = tools.compile(&[("numbers.c", program)], &flags);
    assert_eq!(tools.compare(&objects, &[""], input), [0]);
}

#[test]
fn reals_are_printed_as_glibc_prints_them() {
    compare(include_str!("print_reals.c"), "");
}

#[test]
fn numbers_are_read_as_glibc_reads_them() {
    compare(include_str!("read_numbers.c"), " -1.5e3,\n0x.8p1z");
}

#[test]
fn helpers_give_what_libgccs_give() {
    compare(include_str!("helpers.c"), "");
}

#[test]
fn hard_float_twins_use_the_units_registers() {
    let Some(tools) = Tools::find() else { return };
    let text = r#"
        #include <stdio.h>
        #define HARD __attribute__((pcs("aapcs-vfp")))
        HARD double __hard_sqrt(double), __hard_fabs(double), __hard_atof(char *);
        HARD double __hard_strtod(char *, char **), __hard_strtold(char *, char **);
        HARD float __hard_sqrtf(float), __hard_fabsf(float), __hard_strtof(char *, char **);
        int main(void) {
            printf("%g %g %g ", __hard_sqrt(6.25), __hard_fabs(-0.1), __hard_atof("3.3"));
            printf("%g %g ", __hard_strtod("4.4", 0), __hard_strtold("5.5", 0));
            printf("%g %g %g", __hard_sqrtf(2.25), __hard_fabsf(-7), __hard_strtof("8.5", 0));
        }"#;
    let objects = tools.compile(&[("hard.c", text)], &["-mfpu=vfp", "-mfloat-abi=softfp"]);
    let output = tools.run_on_qemu(&objects).stdout;
    assert_eq!(output, b"2.5 0.1 3.3 4.4 5.5 1.5 7 8.5");
}

#[test]
fn c23_reads_binary() {
    let Some(tools) = Tools::find() else { return };
    let text = r#"
        int main(void) {
            int old, new;
            __isoc99_sscanf("0b11", "%i", &old), __isoc23_sscanf("0b11", "%i", &new);
            printf("%d %d %d %d", old, new, strtol("0b101", 0, 0), __isoc23_strtol("0b101", 0, 0));
        }"#;
    let objects = tools.compile(&[("binary.c", text)], &[]);
    assert_eq!(tools.run_on_qemu(&objects).stdout, b"0 3 0 5");
}
