//! Copies what the panes need out of the debugger.

use armasm::isa::Register;
use rustc_hash::FxHashSet;

use super::view::{Listing, Registers, Row, StackWord, View};
use crate::debug::commands::Debugger;
use crate::machine::cpu::Cpu;
use crate::machine::debuginfo::{DebugInfo, FileId};

/// The instructions taken on each side of the current one.
const INSTRUCTIONS_AROUND: u32 = 128;
const STACK_WORDS: usize = 256;

pub(super) fn capture(debugger: &Debugger) -> View {
    let (info, machine) = (debugger.info(), debugger.session().machine());
    let here = info.position(debugger.selected_address());
    // Before the program starts, its source is wanted for placing breakpoints.
    let start = || info.position(info.breakpoint_address("main")?);
    let shown = here.or_else(|| (machine.time() == 0).then(start)?);
    let mut source = match shown {
        Some(position) => source(debugger, position.file, position.line),
        None => Listing::excused(
            "There is no source for this code. `finish` leaves it, and `up` shows its caller.",
        ),
    };
    source.is_at_anchor = here.is_some();
    View {
        status: status(debugger),
        file: shown.map(|position| info.file_name(position.file).to_owned()),
        source,
        disassembly: disassembly(debugger),
        registers: registers(machine.cpu()),
        earlier_registers: registers(debugger.earlier_cpu()),
        stack: stack(debugger),
        variables: info.has_variables().then(|| debugger.variables(|_| true)),
        completer: debugger.completer(),
    }
}

fn status(debugger: &Debugger) -> String {
    let machine = debugger.session().machine();
    let place = debugger.info().describe(debugger.selected_address());
    match (machine.time(), machine.frontier() - machine.time()) {
        (0, _) => "not started: try `start` or `help`".to_owned(),
        (_, 0) => place,
        (_, 1) => format!("{place}, 1 instruction ago"),
        (_, distance) => format!("{place}, {distance} instructions ago"),
    }
}

fn registers(cpu: &Cpu) -> Registers {
    Registers {
        general: cpu.registers,
        status: cpu.status(),
    }
}

fn source(debugger: &Debugger, file: FileId, line: u32) -> Listing {
    let info = debugger.info();
    let Some(source) = info.source(file) else {
        return Listing::excused(&format!("Cannot read {}.", info.file_name(file)));
    };
    let breakpoints = debugger.session().breakpoints.addresses();
    let positions = breakpoints.filter_map(|address| info.position(address));
    let in_file = positions.filter(|position| position.file == file);
    let marked: FxHashSet<u32> = in_file.map(|position| position.line).collect();
    let lines = source.text().lines();
    let digits = lines.clone().count().to_string().len();
    let row = |(number, text): (u32, &str)| Row {
        margin: format!("{number:digits$}"),
        text: text.to_owned(),
        has_breakpoint: marked.contains(&number),
    };
    Listing {
        rows: (1..).zip(lines).map(row).collect(),
        anchor: line.saturating_sub(1) as usize,
        ..Listing::default()
    }
}

fn disassembly(debugger: &Debugger) -> Listing {
    let (session, here) = (debugger.session(), debugger.selected_address());
    let marked: FxHashSet<u32> = session.breakpoints.addresses().collect();
    let first = here - 4 * INSTRUCTIONS_AROUND.min(here / 4);
    let last = here.saturating_add(4 * INSTRUCTIONS_AROUND);
    // A jump may land outside the executable's code, and that place should still be seen.
    let is_shown =
        |&address: &u32| address == here || session.executable().code_word(address).is_some();
    let mut listing = Listing::default();
    for address in (first..=last).step_by(4).filter(is_shown) {
        if let Some((name, 0)) = symbol(debugger.info(), address) {
            listing.rows.push(Row {
                margin: String::new(),
                text: format!("{name}:"),
                has_breakpoint: false,
            });
        }
        if address == here {
            (listing.anchor, listing.is_at_anchor) = (listing.rows.len(), true);
        }
        listing.rows.push(Row {
            margin: format!("{address:08x}"),
            text: debugger.instruction_text(address),
            has_breakpoint: marked.contains(&address),
        });
    }
    listing
}

fn stack(debugger: &Debugger) -> Vec<StackWord> {
    let machine = debugger.session().machine();
    let word = |address| {
        let value = machine.memory().load_word(address).ok()?;
        let symbol = symbol(debugger.info(), value);
        Some(StackWord {
            address,
            value,
            symbol: symbol.map(|(name, offset)| format!("<{name}+{offset}>")),
        })
    };
    let addresses = (machine.cpu()[Register::Sp]..=u32::MAX).step_by(4);
    addresses.take(STACK_WORDS).filter_map(word).collect()
}

/// The label at `address` in code, or else the function around it and the offset into that.
fn symbol<'info>(info: &'info DebugInfo, address: u32) -> Option<(&'info str, u32)> {
    let function = info.function_at(address)?;
    let offset = address - function.addresses.start;
    Some(match info.label_before(address) {
        Some(label) if offset > 0 && label.address == address => (&label.name, 0),
        _ => (&function.name, offset),
    })
}
