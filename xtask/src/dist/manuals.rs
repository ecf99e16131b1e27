//! Man pages and shell completions, made from the same definitions as `--help`.

// The three small programs have no library to ask, so their definitions are compiled in here.
#[path = "../../../armasm/src/bin/armasm/arguments.rs"]
mod armasm_arguments;
#[path = "../../../armemu/src/bin/armemu/arguments.rs"]
mod armemu_arguments;
#[path = "../../../armlink/src/bin/armlink/arguments.rs"]
mod armlink_arguments;

use std::path::Path;
use std::{fs, io};

use clap::{Command, CommandFactory};
use clap_complete::Shell;
use clap_mangen::Man;
use clap_mangen::roff::{Roff, roman};

/// Each shell, and where under `share` it looks.
const COMPLETIONS: [(Shell, &str); 3] = [
    (Shell::Bash, "bash-completion/completions"),
    (Shell::Zsh, "zsh/site-functions"),
    (Shell::Fish, "fish/vendor_completions.d"),
];

pub(crate) fn write(share: &Path) -> io::Result<()> {
    let programs = [
        wacc::internals::command(),
        armasm_arguments::Arguments::command(),
        armlink_arguments::Arguments::command(),
        armemu_arguments::Arguments::command(),
    ];
    for program in programs {
        let name = program.get_name().to_owned();
        let mut program = program.disable_help_subcommand(true);
        program.build();
        write_pages(&program, &share.join("man/man1"))?;
        for (shell, folder) in COMPLETIONS {
            let folder = share.join(folder);
            fs::create_dir_all(&folder)?;
            clap_complete::generate_to(shell, &mut program, &name, folder)?;
        }
    }
    Ok(())
}

/// A page for `command`, and one for each of its subcommands.
fn write_pages(command: &Command, folder: &Path) -> io::Result<()> {
    let source = concat!("WACC toolchain ", env!("CARGO_PKG_VERSION"));
    let page = Man::new(command.clone().after_help(None::<&str>)).source(source);
    let mut text = Vec::new();
    page.render(&mut text)?;
    let after_help = command.get_after_help().map(ToString::to_string);
    sections(&after_help.unwrap_or_default()).to_writer(&mut text)?;
    fs::create_dir_all(folder)?;
    fs::write(folder.join(page.get_filename()), text)?;
    (command.get_subcommands()).try_for_each(|subcommand| write_pages(subcommand, folder))
}

/// The titled paragraphs at the end of `--help`, such as its examples, with their lines kept apart.
fn sections(after_help: &str) -> Roff {
    let mut roff = Roff::new();
    for (title, body) in after_help
        .split("\n\n")
        .filter_map(|it| it.split_once(":\n"))
    {
        let subject = title.split(',').next().unwrap_or(title).to_uppercase();
        roff.control("SH", [subject.as_str()]).control("nf", []);
        for line in body.lines() {
            roff.text([roman(line.trim_start())]);
        }
        roff.control("fi", []);
    }
    roff
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_command_has_a_page_with_examples_and_every_program_completes() {
        let share = tempfile::tempdir().unwrap();
        write(share.path()).unwrap();
        let read = |path: String| fs::read_to_string(share.path().join(path)).unwrap();
        let subcommands = ["run", "build", "check", "debug", "test", "fmt", "lsp"];
        let subcommands = subcommands.map(|name| format!("wacc-{name}"));
        for page in (subcommands.iter().map(String::as_str)).chain(crate::dist::PROGRAMS) {
            let text = read(format!("man/man1/{page}.1"));
            assert!(text.contains("\n.SH EXAMPLE"), "{page}");
        }
        for (program, flag) in [
            ("wacc", "max-steps"),
            ("armasm", "listing"),
            ("armlink", "no-runtime"),
            ("armemu", "max-steps"),
        ] {
            for file in [
                format!("bash-completion/completions/{program}.bash"),
                format!("zsh/site-functions/_{program}"),
                format!("fish/vendor_completions.d/{program}.fish"),
            ] {
                assert!(read(file).contains(flag), "{program}");
            }
        }
    }
}
