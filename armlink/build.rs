//! Assembles the runtime, so that the linker can bundle it as an object.

use std::path::PathBuf;
use std::{env, fs};

use armasm::source::Source;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let source = Source::new("runtime.s", wacc_rt::ASSEMBLY);
    let object = armasm::parse(&source)
        .and_then(|program| armasm::assemble(&program))
        .expect("the runtime assembles");
    let directory = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    fs::write(directory.join("runtime.o"), object).expect("OUT_DIR is writable");
}
