//! Has `wacc` start sooner on Linux, where starting is most of a small run.
//!
//! A position-independent program has ten thousand addresses to mend each time it starts. So the
//! program's own code has a fixed address. Its heap, stack and translated code are still placed at random.
//! Loading shared libraries is slow too, so they are linked in if the linker has them as archives.
//! Rust's `crt-static` does the same, but a package cannot ask for it.

use std::path::Path;
use std::process::Command;
use std::{env, fs};

/// Each library that Rust links a program with, and the archive that does its job.
const LIBRARIES: [(&str, &str); 7] = [
    ("gcc_s", "gcc_eh"),
    ("util", "util"),
    ("rt", "rt"),
    ("pthread", "pthread"),
    ("m", "m"),
    ("dl", "dl"),
    ("c", "c"),
];

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let is_static = setting("CARGO_CFG_TARGET_FEATURE").contains("crt-static");
    if is_static || !setting("TARGET").ends_with("-linux-gnu") {
        return;
    }
    println!("cargo::rustc-link-arg-bins=-no-pie");
    let archives: Option<Vec<_>> = LIBRARIES.iter().map(|it| find_archive(it.1)).collect();
    if let Some(archives) = archives {
        link_statically(&archives);
    }
}

fn setting(name: &str) -> String {
    env::var(name).unwrap_or_default()
}

/// The archive's path, quoted for a linker script.
fn find_archive(name: &str) -> Option<String> {
    let question = format!("-print-file-name=lib{name}.a");
    let linker = env::var("RUSTC_LINKER").unwrap_or("cc".to_owned());
    let answer = Command::new(linker).arg(question).output().ok()?.stdout;
    let path = str::from_utf8(&answer).ok()?.trim();
    Path::new(path).is_file().then(|| format!("\"{path}\""))
}

/// Under each library's name, the linker first finds a script that sends it to the archives.
fn link_statically(archives: &[String]) {
    let folder = setting("OUT_DIR");
    let script = format!("GROUP({} -lgcc)", archives.join(" "));
    for (name, _) in LIBRARIES {
        fs::write(format!("{folder}/lib{name}.a"), &script).expect("cargo made the folder");
    }
    println!("cargo::rustc-link-arg-bins=-L{folder}");
    println!("cargo::rustc-link-arg-bins=-static");
}
