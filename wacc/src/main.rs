//! The `wacc` command. All of it is in the library's `cli` module.

#![forbid(unsafe_code)]

fn main() -> std::process::ExitCode {
    wacc::main()
}
