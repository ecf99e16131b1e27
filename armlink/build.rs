//! Makes the object that the linker bundles as its runtime.

fn main() {
    // Until armasm can assemble `wacc_rt::ASSEMBLY` this is empty, and a link that uses it fails.
    let directory = std::env::var("OUT_DIR").expect("cargo sets OUT_DIR");
    std::fs::write(directory + "/runtime.o", []).expect("OUT_DIR is writable");
}
