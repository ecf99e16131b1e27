//! What may follow `info`.

use super::lines_or;
use super::table::Action::Look;
use super::table::Command;

pub(super) const TOPICS: &[Command] = &[
    Command::new(
        "breakpoints",
        &["b"],
        "",
        "The breakpoints and watchpoints",
        Look(|debugger, _| Ok(debugger.list_breakpoints(false))),
    ),
    Command::new(
        "registers",
        &["r", "all-registers"],
        "[NAME...]",
        "The registers and flags",
        Look(|debugger, text| debugger.registers(text)),
    ),
    Command::new(
        "float",
        &[],
        "",
        "The floating-point registers that are not zero",
        Look(|debugger, _| {
            Ok(lines_or(
                "They are all zero.",
                debugger.floats_in_use().lines().map(str::to_owned),
            ))
        }),
    ),
    Command::new(
        "locals",
        &[],
        "",
        "The variables in scope",
        Look(|debugger, _| Ok(debugger.variables(|it| !it.is_parameter))),
    ),
    Command::new(
        "watchpoints",
        &[],
        "",
        "The watchpoints alone",
        Look(|debugger, _| Ok(debugger.list_breakpoints(true))),
    ),
    Command::new(
        "display",
        &[],
        "",
        "The values that are shown at every stop",
        Look(|debugger, _| Ok(debugger.list_displays())),
    ),
    Command::new(
        "source",
        &[],
        "",
        "The current source file",
        Look(|debugger, _| debugger.describe_source()),
    ),
    Command::new(
        "args",
        &[],
        "",
        "The parameters",
        Look(|debugger, _| Ok(debugger.variables(|it| it.is_parameter))),
    ),
    Command::new(
        "frame",
        &["f"],
        "",
        "The selected frame",
        Look(|debugger, text| debugger.frame(text)),
    ),
    Command::new(
        "stack",
        &["s"],
        "[N]",
        "The calls in progress",
        Look(|debugger, text| debugger.backtrace(text)),
    ),
    Command::new(
        "functions",
        &[],
        "",
        "The program's own functions",
        Look(|debugger, _| Ok(debugger.list_functions())),
    ),
    Command::new(
        "history",
        &["record"],
        "",
        "How far the program has run, and how far back it can go",
        Look(|debugger, _| Ok(debugger.describe_history())),
    ),
];
