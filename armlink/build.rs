//! Assembles both forms of the runtime, so that the linker can bundle them as objects.

use std::path::PathBuf;
use std::{env, fs};

use armasm::source::Source;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let directory = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    for (name, assembly) in [
        ("runtime.o", wacc_rt::ASSEMBLY),
        ("runtime_with_libc.o", wacc_rt::ASSEMBLY_WITH_LIBC),
    ] {
        let object = armasm::parse(&Source::new("runtime.s", assembly))
            .and_then(|program| armasm::assemble(&program))
            .expect("the runtime assembles");
        fs::write(directory.join(name), object).expect("OUT_DIR is writable");
    }
}
