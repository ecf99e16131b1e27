//! The command line of `wacc`.

fn main() {}
