//! Packs programs into an initramfs: a cpio archive, which the kernel unpacks as its root.

use std::io::Write;

use super::programs::Program;

/// A regular file that everyone may read and run.
const MODE: usize = 0o100_755;

/// The files are named as `init.c` expects.
pub(super) fn pack(init: &[u8], programs: &[Program]) -> Vec<u8> {
    let mut archive = Vec::new();
    add(&mut archive, "init", init);
    for (number, program) in programs.iter().enumerate() {
        let input = program.input.as_bytes();
        add(&mut archive, &number.to_string(), &program.executable);
        add(&mut archive, &format!("{number}.in"), input);
    }
    add(&mut archive, "TRAILER!!!", &[]);
    archive
}

/// The format is `newc`. Owners, times and devices are left as zero.
fn add(archive: &mut Vec<u8>, name: &str, contents: &[u8]) {
    let (links, size, name_size) = (1, contents.len(), name.len() + 1);
    archive.extend(b"070701");
    for field in [0, MODE, 0, 0, links, 0, size, 0, 0, 0, 0, name_size, 0] {
        write!(archive, "{field:08x}").expect("a vector takes every write");
    }
    for part in [format!("{name}\0").as_bytes(), contents] {
        archive.extend(part);
        archive.resize(archive.len().next_multiple_of(4), 0);
    }
}
