//! Says what the host offers: `cfg(translator)` if there is a back end for its processor, and
//! `cfg(flat_memory)` if translated code can also leave the checking of addresses to the host.

use std::env;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-check-cfg=cfg(translator, flat_memory)");
    let target = |property| env::var(format!("CARGO_CFG_TARGET_{property}")).unwrap_or_default();
    let has_back_end = ["x86_64", "aarch64"].contains(&target("ARCH").as_str())
        && ["linux", "macos", "windows"].contains(&target("OS").as_str())
        && (target("POINTER_WIDTH"), target("ENDIAN")) == ("64".into(), "little".into());
    if has_back_end {
        println!("cargo::rustc-cfg=translator");
        let is_portable = env::var_os("CARGO_FEATURE_PORTABLE").is_some();
        if target("OS") == "linux" && target("ARCH") == "x86_64" && !is_portable {
            println!("cargo::rustc-cfg=flat_memory");
        }
    }
}
