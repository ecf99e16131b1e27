//! The command line of `armasm`.

fn main() {}
