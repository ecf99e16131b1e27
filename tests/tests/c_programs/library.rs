//! The rest of the C library, and the ways in which a program can end.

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
