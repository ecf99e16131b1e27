//! The command line of `armemu`.

fn main() {}
