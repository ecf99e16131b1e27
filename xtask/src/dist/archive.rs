//! Packs a folder into the kind of archive that its system unpacks with nothing installed.

use std::fs::{self, File};
use std::io;
use std::path::Path;
use std::process::Command;

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::output_of;

/// Packs the folder `name` of `parent`, beside itself. Gives the archive's path.
pub(super) fn tar(parent: &str, name: &str) -> io::Result<String> {
    let archive = format!("{parent}/{name}.tar.gz");
    let mut tar = Command::new("tar");
    // Or macOS adds a `._` file for each that has attributes.
    tar.env("COPYFILE_DISABLE", "1");
    output_of(tar.args(["-czf", &archive, "-C", parent, name]))?;
    Ok(archive)
}

/// As [`tar`], for Windows.
pub(super) fn zip(parent: &str, name: &str) -> io::Result<String> {
    let archive = format!("{parent}/{name}.zip");
    let mut writer = ZipWriter::new(File::create(&archive)?);
    add(&mut writer, &Path::new(parent).join(name), name)?;
    writer.finish()?;
    Ok(archive)
}

fn add(writer: &mut ZipWriter<File>, path: &Path, name: &str) -> io::Result<()> {
    if path.is_file() {
        writer.start_file(name, SimpleFileOptions::default())?;
        return io::copy(&mut File::open(path)?, writer).map(drop);
    }
    fs::read_dir(path)?.try_for_each(|entry| {
        let entry = entry?;
        let name = format!("{name}/{}", entry.file_name().display());
        add(writer, &entry.path(), &name)
    })
}
