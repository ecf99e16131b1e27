//! Every command, with its short forms and its help.

pub(super) use super::topics::TOPICS;
use super::{Answer, Debugger, Refusal};
use crate::debug::session::Direction::{self, Backwards, Forwards};
use crate::debug::session::{Host, Motion};
use Action::{Look, Move, Run};

pub(super) struct Command {
    pub(super) name: &'static str,
    aliases: &'static [&'static str],
    arguments: &'static str,
    summary: &'static str,
    pub(super) action: Action,
    pub(super) repeat: Repeat,
}

#[derive(Clone, Copy)]
pub(super) enum Action {
    Move(Direction, Motion),
    Run(fn(&mut Debugger, &str, &mut dyn Host) -> Answer),
    /// Leaves the program where it is.
    Look(fn(&mut Debugger, &str) -> Answer),
}

/// What an empty line does after a command.
#[derive(Clone, Copy)]
pub(super) enum Repeat {
    Never,
    Same,
    /// The command with no arguments, which goes on from where it left off.
    Onwards,
}

pub(super) const COMMANDS: &[Command] = &[
    Command::new(
        "run",
        &["r"],
        "[< FILE]",
        "Start the program afresh",
        Run(|debugger, text, host| debugger.run(text, host)),
    ),
    Command::new(
        "start",
        &[],
        "[< FILE]",
        "Start afresh, and stop at the first line of main",
        Run(|debugger, text, host| debugger.start(text, host)),
    ),
    Command::new(
        "continue",
        &["c", "cont"],
        "[N]",
        "Run until something stops the program",
        Move(Forwards, Motion::Continue),
    ),
    Command::new(
        "step",
        &["s"],
        "[N]",
        "Run to the next line, entering calls",
        Move(Forwards, Motion::Step),
    ),
    Command::new(
        "next",
        &["n"],
        "[N]",
        "Run to the next line, over calls",
        Move(Forwards, Motion::Next),
    ),
    Command::new(
        "stepi",
        &["si"],
        "[N]",
        "Execute one instruction",
        Move(Forwards, Motion::StepInstruction),
    ),
    Command::new(
        "nexti",
        &["ni"],
        "[N]",
        "Execute one instruction, or one whole call",
        Move(Forwards, Motion::NextInstruction),
    ),
    Command::new(
        "finish",
        &["fin"],
        "",
        "Run until the selected frame returns",
        Move(Forwards, Motion::Finish { frame: 0 }),
    ),
    Command::new(
        "until",
        &["u"],
        "[PLACE]",
        "Run to a later line of this frame, and so out of a loop",
        Run(|debugger, text, host| debugger.run_to(text, false, host)),
    )
    .repeats(Repeat::Same),
    Command::new(
        "advance",
        &[],
        "PLACE",
        "Run to a place, or until this frame returns",
        Run(|debugger, text, host| debugger.run_to(text, true, host)),
    ),
    Command::new(
        "reverse-continue",
        &["rc"],
        "[N]",
        "Go back to a breakpoint, or to a watched change",
        Move(Backwards, Motion::Continue),
    ),
    Command::new(
        "reverse-step",
        &["rs"],
        "[N]",
        "Go back one line, entering calls",
        Move(Backwards, Motion::Step),
    ),
    Command::new(
        "reverse-next",
        &["rn"],
        "[N]",
        "Go back one line, over calls",
        Move(Backwards, Motion::Next),
    ),
    Command::new(
        "reverse-stepi",
        &["rsi"],
        "[N]",
        "Undo one instruction",
        Move(Backwards, Motion::StepInstruction),
    ),
    Command::new(
        "reverse-nexti",
        &["rni"],
        "[N]",
        "Undo one instruction, or one whole call",
        Move(Backwards, Motion::NextInstruction),
    ),
    Command::new(
        "reverse-finish",
        &["rf"],
        "",
        "Go back to the call of the selected frame",
        Move(Backwards, Motion::Finish { frame: 0 }),
    ),
    Command::new(
        "break",
        &["b", "br"],
        "[PLACE] [if EXPR]",
        "Stop at a function, label, LINE, FILE:LINE or *ADDRESS",
        Look(|debugger, text| debugger.set_breakpoint(text)),
    ),
    Command::new(
        "tbreak",
        &[],
        "[PLACE] [if EXPR]",
        "Stop there once",
        Look(|debugger, text| debugger.set_temporary_breakpoint(text)),
    ),
    Command::new(
        "watch",
        &[],
        "EXPR [if EXPR]",
        "Stop when a variable, register or address changes",
        Look(|debugger, text| debugger.watch(text)),
    ),
    Command::new(
        "blame",
        &[],
        "EXPR",
        "Show what last wrote a variable, register or address",
        Run(|debugger, text, host| debugger.blame(text, host)),
    ),
    Command::new(
        "condition",
        &[],
        "N [EXPR]",
        "Give a breakpoint a condition, or take it away",
        Look(|debugger, text| debugger.set_condition(text)),
    ),
    Command::new(
        "ignore",
        &[],
        "N COUNT",
        "Go past a breakpoint that many times",
        Look(|debugger, text| debugger.ignore(text)),
    ),
    Command::new(
        "clear",
        &[],
        "[PLACE]",
        "Delete the breakpoints at a place",
        Look(|debugger, text| debugger.clear(text)),
    ),
    Command::new(
        "delete",
        &["d"],
        "[N...]",
        "Delete these breakpoints and watchpoints, or all",
        Look(|debugger, text| debugger.delete(text)),
    ),
    Command::new(
        "disable",
        &["dis"],
        "[N...]",
        "Turn them off",
        Look(|debugger, text| debugger.enable(text, false)),
    ),
    Command::new(
        "enable",
        &[],
        "[N...]",
        "Turn them on again",
        Look(|debugger, text| debugger.enable(text, true)),
    ),
    Command::new(
        "print",
        &["p"],
        "[/FORMAT] EXPR",
        "Show a value",
        Look(|debugger, text| debugger.print(text)),
    )
    .repeats(Repeat::Same),
    Command::new(
        "display",
        &[],
        "[/FORMAT] EXPR",
        "Show a value at every stop",
        Look(|debugger, text| debugger.display(text)),
    ),
    Command::new(
        "undisplay",
        &[],
        "[N...]",
        "Stop showing these values, or all",
        Look(|debugger, text| debugger.undisplay(text)),
    ),
    Command::new(
        "whatis",
        &["ptype"],
        "EXPR",
        "Show the type of a value",
        Look(|debugger, text| debugger.whatis(text)),
    ),
    Command::new(
        "locals",
        &[],
        "",
        "Show the parameters and variables in scope",
        Look(|debugger, _| Ok(debugger.variables(|_| true))),
    ),
    Command::new(
        "registers",
        &["regs", "reg"],
        "[NAME...]",
        "Show the registers and flags; * marks a change",
        Look(|debugger, text| debugger.registers(text)),
    ),
    Command::new(
        "x",
        &[],
        "[/NFS] ADDRESS",
        "Examine N units of memory, in a format and a size",
        Look(|debugger, text| debugger.examine(text)),
    )
    .repeats(Repeat::Onwards),
    Command::new(
        "set",
        &[],
        "TARGET = EXPR",
        "Change a variable, a register or memory",
        Look(|debugger, text| debugger.assign(text)),
    ),
    Command::new(
        "list",
        &["l"],
        "[PLACE[, LINE]]",
        "Show the source",
        Look(|debugger, text| debugger.list(text)),
    )
    .repeats(Repeat::Onwards),
    Command::new(
        "disassemble",
        &["disas"],
        "[START[, END]]",
        "Show the instructions of a function or a range",
        Look(|debugger, text| debugger.disassemble(text)),
    ),
    Command::new(
        "backtrace",
        &["bt", "where"],
        "[N]",
        "Show the calls in progress",
        Look(|debugger, text| debugger.backtrace(text)),
    ),
    Command::new(
        "frame",
        &["f"],
        "[N]",
        "Select a frame, or show the selected one",
        Look(|debugger, text| debugger.frame(text)),
    ),
    Command::new(
        "up",
        &[],
        "[N]",
        "Select the caller's frame",
        Look(|debugger, text| debugger.up(text)),
    )
    .repeats(Repeat::Same),
    Command::new(
        "down",
        &[],
        "[N]",
        "Select the callee's frame",
        Look(|debugger, text| debugger.down(text)),
    )
    .repeats(Repeat::Same),
    Command::new(
        "info",
        &["i"],
        "TOPIC",
        "Show more; `help info` lists the topics",
        Run(info),
    ),
    Command::new(
        "help",
        &["h"],
        "[COMMAND]",
        "Describe the commands",
        Look(|_, text| help(text)),
    ),
    Command::new(
        "quit",
        &["q", "exit"],
        "",
        "Leave the debugger",
        Look(|debugger, text| debugger.quit(text)),
    ),
];

const EXPRESSIONS: &str = "\
An EXPR is written as in WACC: `n + 1`, `a[i]`, `fst snd p`, `len s == 0`. It may also hold
registers (`$r4`, `r4`, `$s1`), labels, `*ADDRESS`, `&VARIABLE`, and the bit operators of C.
A FORMAT is x (hex), d, u, o, t (binary), c, f (float), a (address), s (string) or
i (instruction). A size is b, h, w or g (8 bytes), as in `x/8xw $sp`.
";

impl Command {
    pub(super) const fn new(
        name: &'static str,
        aliases: &'static [&'static str],
        arguments: &'static str,
        summary: &'static str,
        action: Action,
    ) -> Self {
        let repeat = match action {
            Move(..) => Repeat::Same,
            Run(_) | Look(_) => Repeat::Never,
        };
        Self {
            name,
            aliases,
            arguments,
            summary,
            action,
            repeat,
        }
    }

    const fn repeats(self, repeat: Repeat) -> Self {
        Self { repeat, ..self }
    }

    fn help_line(&self) -> String {
        let alias = self.aliases.first().map(|alias| format!(", {alias}"));
        let name = format!("{}{}", self.name, alias.unwrap_or_default());
        format!("  {name:<22}{}\n", self.summary)
    }
}

impl Action {
    pub(super) fn perform(
        self,
        debugger: &mut Debugger,
        text: &str,
        host: &mut dyn Host,
    ) -> Answer {
        match self {
            Move(direction, motion) => debugger.travel(direction, motion, text, host),
            Run(action) => action(debugger, text, host),
            Look(action) => action(debugger, text),
        }
    }
}

/// The first word of `line` and the rest, which in `x/4` or `b*0x8000` needs no space before it.
pub(super) fn split(line: &str) -> (&str, &str) {
    let is_end = |letter: char| letter.is_whitespace() || "/*$<".contains(letter);
    let (name, rest) = line.split_at(line.find(is_end).unwrap_or(line.len()));
    (name, rest.trim())
}

/// The command that `word` names, or is the start of.
pub(super) fn find(commands: &'static [Command], word: &str) -> Result<&'static Command, Refusal> {
    let is_named = |command: &&Command| command.name == word || command.aliases.contains(&word);
    if let Some(command) = commands.iter().find(is_named) {
        return Ok(command);
    }
    let is_begun = |command: &&Command| !word.is_empty() && command.name.starts_with(word);
    match commands.iter().filter(is_begun).collect::<Vec<_>>()[..] {
        [command] => Ok(command),
        [] => Err(match nearest(commands, word) {
            Some(name) => format!("unknown command `{word}`; did you mean `{name}`?").into(),
            None => format!("unknown command `{word}`; try `help`").into(),
        }),
        ref several => {
            let names: Vec<_> = several.iter().map(|command| command.name).collect();
            Err(format!("`{word}` could be {}", names.join(", ")).into())
        }
    }
}

fn nearest(commands: &[Command], word: &str) -> Option<&'static str> {
    let distances = commands
        .iter()
        .map(|it| (strsim::osa_distance(it.name, word), it.name));
    let (distance, name) = distances.min()?;
    (distance <= name.len() / 3).then_some(name)
}

fn info(debugger: &mut Debugger, text: &str, host: &mut dyn Host) -> Answer {
    match split(text) {
        ("", _) => help("info"),
        (topic, rest) => find(TOPICS, topic)?.action.perform(debugger, rest, host),
    }
}

fn help(text: &str) -> Answer {
    let list = |commands: &[Command]| commands.iter().map(Command::help_line).collect::<String>();
    let (name, _) = split(text);
    if name.is_empty() {
        let keys = "Enter repeats a command, Tab completes it, and Ctrl-C stops the program.";
        return Ok(format!(
            "{}{keys}\n`help COMMAND` shows its arguments.\n",
            list(COMMANDS)
        ));
    }
    let command = find(COMMANDS, name)?;
    let usage = format!("{} {}", command.name, command.arguments);
    let mut text = format!("{}\n  {}\n", usage.trim_end(), command.summary);
    if !command.aliases.is_empty() {
        text += &format!("  Also: {}\n", command.aliases.join(", "));
    }
    if command.arguments == "TOPIC" {
        text += &format!("The topics:\n{}", list(TOPICS));
    } else if ["EXPR", "ADDRESS"].iter().any(|word| usage.contains(word)) {
        text += EXPRESSIONS;
    }
    Ok(text)
}
