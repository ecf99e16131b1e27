//! Makes the archive for offline machines: static programs, man pages, completions and the manual.
//!
//! Inside its one folder the archive is laid out as `/usr/local` is, so unpacking is installing.

mod archive;
mod manuals;
mod notices;

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fs, io};

const OUTPUT: &str = "target/dist";
const PROGRAMS: [&str; 4] = ["wacc", "armasm", "armlink", "armemu"];
const DOCUMENTS: [&str; 6] = [
    "README.md",
    "CONTRIBUTING.md",
    "LICENSE",
    "docs",
    "examples",
    "armasm/README.md",
];
/// These need Node.js, so `just dist` makes them first, and an archive can do without them.
const EXTRAS: [(&str, &str); 2] = [
    ("target/playground", "wacc.html"),
    ("target/vscode", "wacc.vsix"),
];

/// With no `target`, it is for this kind of machine.
pub(crate) fn make_archive(target: Option<&str>) -> io::Result<()> {
    env::set_current_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join(".."))?;
    let host = output_of(Command::new("rustc").args(["--print", "host-tuple"]))?;
    let host = host.trim();
    let target = target.unwrap_or(host);
    let is_windows = target.contains("-windows-");
    let name = format!("wacc-{}-{target}", env!("CARGO_PKG_VERSION"));
    let root = Path::new(OUTPUT).join(&name);
    if root.exists() {
        fs::remove_dir_all(&root)?;
    }

    let built = build_static(target, host)?;
    let suffix = if is_windows { ".exe" } else { "" };
    for program in PROGRAMS.map(|program| format!("{program}{suffix}")) {
        copy(&built.join(&program), &root.join("bin").join(&program))?;
    }
    manuals::write(&root.join("share"))?;
    let documents = root.join("share/doc/wacc");
    for document in DOCUMENTS {
        copy(document.as_ref(), &documents.join(document))?;
    }
    fs::write(documents.join("NOTICES"), notices::collect(target)?)?;
    for (folder, extra) in EXTRAS {
        let made = Path::new(folder).join(extra);
        match made.exists() {
            true => copy(&made, &root.join("share/wacc").join(extra))?,
            false => eprintln!("the archive lacks {extra}, as it is not in {folder}"),
        }
    }

    let pack = if is_windows {
        archive::zip
    } else {
        archive::tar
    };
    println!("{}", pack(OUTPUT, &name)?);
    Ok(())
}

/// Gives the programs' folder. Naming the target keeps the flags away from procedural macros.
fn build_static(target: &str, host: &str) -> io::Result<PathBuf> {
    let (mut build, folder) = if target == host {
        (cargo(&["build", "--target", target]), "target")
    } else {
        let mut cross = Command::new(".ci/cross");
        cross.args([target, "build"]);
        (cross, "target/cross")
    };
    build.args(["--locked", "--release", "--target-dir", folder]);
    let flags = match target.contains("-linux-") {
        // For the reason that wacc/build.rs gives.
        true => "-C target-feature=+crt-static -C relocation-model=static",
        false => "-C target-feature=+crt-static",
    };
    output_of(build.env("RUSTFLAGS", flags))?;
    Ok([folder, target, "release"].iter().collect())
}

fn cargo(arguments: &[&str]) -> Command {
    let mut cargo = Command::new("cargo");
    cargo.args(arguments);
    cargo
}

fn output_of(command: &mut Command) -> io::Result<String> {
    let output = command.stderr(Stdio::inherit()).output()?;
    if !output.status.success() {
        return Err(io::Error::other(format!("{command:?} failed")));
    }
    String::from_utf8(output.stdout).map_err(io::Error::other)
}

/// Copies a file, or a folder with all that it holds.
fn copy(from: &Path, to: &Path) -> io::Result<()> {
    if from.is_file() {
        fs::create_dir_all(to.parent().unwrap_or(to))?;
        return fs::copy(from, to).map(drop);
    }
    fs::read_dir(from)?.try_for_each(|entry| {
        let name = entry?.file_name();
        copy(&from.join(&name), &to.join(&name))
    })
}
