//! Has `wacc` start sooner on Linux, where starting is most of a small run.
//!
//! A position-independent program has ten thousand addresses to mend each time it starts. So the
//! program's own code has a fixed address. Its heap, stack and translated code are still placed at random.
//! The unwinder is linked in, which leaves one shared library fewer to load.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let setting = |name| std::env::var(name).unwrap_or_default();
    let is_static = setting("CARGO_CFG_TARGET_FEATURE").contains("crt-static");
    if setting("TARGET").ends_with("-linux-gnu") && !is_static {
        println!("cargo::rustc-link-arg-bins=-no-pie");
        println!("cargo::rustc-link-arg-bins=-Wl,--whole-archive,-lgcc_eh,--no-whole-archive");
    }
}
