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
