//! The command line of `armlink`.

fn main() {}
