//! Assembles both forms of the runtime, with and without call frames, for the linker to bundle.

use std::path::PathBuf;
use std::{env, fs};

use armasm::source::Source;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let directory = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    for (name, assembly) in [
        ("runtime", wacc_rt::ASSEMBLY),
        ("runtime_with_libc", wacc_rt::ASSEMBLY_WITH_LIBC),
    ] {
        for (suffix, has_frames) in [("", false), ("_and_frames", true)] {
            let mut options = armasm::Options::default();
            options.functions = has_frames;
            let source = Source::new("runtime.s", assembly);
            let translation = armasm::translate(&source, options, &mut |name| Err(name.to_owned()));
            let object = translation.object.expect("the runtime assembles");
            let path = directory.join(format!("{name}{suffix}.o"));
            fs::write(path, object).expect("OUT_DIR is writable");
        }
    }
}
