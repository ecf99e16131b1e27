//! Writes the seeds of each fuzz target into a folder of its name.

use std::path::PathBuf;
use std::{fs, io};

use clap::Parser;
use wacc_tests::fuzz::TARGETS;

/// Write the inputs that the fuzzers start from
#[derive(Parser)]
pub(crate) struct Arguments {
    /// The folder that holds a corpus for each target
    folder: PathBuf,
}

pub(crate) fn write(Arguments { folder }: Arguments) -> io::Result<()> {
    for target in TARGETS {
        let corpus = folder.join(target.name);
        fs::create_dir_all(&corpus)?;
        for (index, seed) in (target.seeds)().iter().enumerate() {
            fs::write(corpus.join(format!("seed-{index}")), seed)?;
        }
    }
    Ok(())
}
