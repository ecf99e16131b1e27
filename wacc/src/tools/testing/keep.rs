//! Saves a failing test's assembly and input, and words the command that debugs them.

use std::path::{Component, Path, PathBuf};
use std::{fs, io};

use super::runner::Backend;
use super::target::Target;
use super::text::escaped;
use crate::Processor;

/// Saves the files under `folder`, where they mirror the test's path, so that no two collide. Gives
/// the lines for the report.
pub(super) fn keep(
    folder: &Path,
    test: &Path,
    assembly: &[u8],
    input: &str,
    backend: &Backend,
    cpu: Option<Processor>,
) -> String {
    let mirrored: PathBuf = (test.components())
        .filter_map(|part| match part {
            Component::Normal(name) => Some(name),
            Component::ParentDir => Some("_".as_ref()),
            _ => None,
        })
        .collect();
    let [code, stdin] = ["s", "in"].map(|kind| folder.join(&mirrored).with_extension(kind));
    let save = || -> io::Result<()> {
        fs::create_dir_all(code.parent().unwrap_or(folder))?;
        fs::write(&code, assembly)?;
        fs::write(&stdin, input)
    };
    if let Err(error) = save() {
        return escaped(&format!("cannot keep {}: {error}", code.display())) + "\n";
    }
    let executable = quoted(&code.with_extension("exe"));
    let (code, stdin) = (quoted(&code), quoted(&stdin));
    let line = match backend {
        Backend::Target(Target::Arm32) => {
            let flag = cpu.map(|cpu| format!(" --cpu {cpu}")).unwrap_or_default();
            format!("debug it: wacc debug {code} --stdin {stdin}{flag}")
        }
        Backend::Target(target) => {
            let build = format!("{} -g -o {executable} {code}", target.gcc().join(" "));
            match target.emulator().join(" ").as_str() {
                "" => {
                    format!("debug it: {build} && {{ gdb -ex 'run <&3' {executable}; }} 3< {stdin}")
                }
                qemu => format!(
                    "debug it: {build} && {{ {qemu} -g 1234 {executable} < {stdin} & \
                     gdb-multiarch -ex 'target remote :1234' {executable}; }}"
                ),
            }
        }
        Backend::Exec(_) | Backend::None => format!("kept {code}, and its input in {stdin}"),
    };
    escaped(&line) + "\n"
}

/// A path as one word for `sh`, which no command takes for an option.
fn quoted(path: &Path) -> String {
    let text = path.to_string_lossy();
    let text = if text.starts_with('-') {
        format!("./{text}")
    } else {
        text.into_owned()
    };
    match text
        .chars()
        .all(|letter| letter.is_ascii_alphanumeric() || "/._-".contains(letter))
    {
        true => text,
        false => format!("'{}'", text.replace('\'', r"'\''")),
    }
}
