//! One moment of a run as plain data, for drawing: the frames, and the blocks that they lead to.
//!
//! Invariant: a picture is small, however large the program's stack and heap are.

use std::collections::VecDeque;

use armasm::isa::Register;
use rustc_hash::FxHashSet;
use serde::Serialize;

use super::expression::{Kind, Refusal, Value};
use super::session::{Allocation, Machine};
use super::stack::{self, Scope};
use crate::machine::debuginfo::{DebugInfo, TypeKind};

const MOST_FRAMES: usize = 16;
const MOST_BLOCKS: usize = 48;
/// Of one block, and of one frame's words.
const MOST_CELLS: u32 = 12;
/// How many instructions are listed on each side of the next one.
const NEARBY: u32 = 4;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Picture {
    /// The program's own, innermost first.
    frames: Vec<Frame>,
    hidden_frames: usize,
    /// Those nearest to the frames come first.
    blocks: Vec<Block>,
    /// The instructions around `pc`, with their addresses.
    code: Vec<(u32, String)>,
}

#[derive(Serialize)]
struct Frame {
    function: String,
    line: u32,
    /// The number of calls around it.
    depth: usize,
    variables: Vec<Cell>,
    /// Its words of the stack, named by their addresses.
    words: Vec<Cell>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Block {
    address: u32,
    kind: String,
    cells: Vec<Cell>,
    hidden_cells: u32,
    is_freed: bool,
}

#[derive(Serialize)]
struct Cell {
    name: String,
    text: String,
    /// The block that it points at, which may have been left out.
    target: Option<u32>,
}

/// A block that is yet to be drawn.
enum Wanted {
    Typed(Value),
    Bare(u32, Allocation),
}

struct Painter<'view, 'elf> {
    scope: Scope<'view, 'elf>,
    wanted: VecDeque<Wanted>,
    seen: FxHashSet<u32>,
}

impl Picture {
    pub(crate) fn of(machine: &Machine, info: &DebugInfo) -> Self {
        let mut painter = Painter {
            scope: Scope::of_frame(0, machine, info),
            wanted: VecDeque::new(),
            seen: FxHashSet::default(),
        };
        let lines = stack::addresses(machine).map(|at| info.position(at));
        let mut own = (lines.enumerate()).filter_map(|(number, at)| Some((number, at?.line)));
        let shown = own.by_ref().take(MOST_FRAMES);
        let frames = shown
            .map(|(number, line)| painter.frame(number, line))
            .collect();
        let pc = machine.pc();
        let nearby = (pc.saturating_sub(4 * NEARBY)..=pc.saturating_add(4 * NEARBY)).step_by(4);
        let code = nearby.filter(|&at| info.function_at(at).is_some());
        let code = code
            .map(|at| (at, painter.scope.instruction_text(at)))
            .collect();
        let blocks = std::iter::from_fn(|| painter.next_block());
        Self {
            frames,
            code,
            blocks: blocks.take(MOST_BLOCKS).collect(),
            hidden_frames: own.count(),
        }
    }
}

impl Painter<'_, '_> {
    fn frame(&mut self, number: usize, line: u32) -> Frame {
        let (machine, info) = (self.scope.machine, self.scope.info);
        let scope = Scope::of_frame(number, machine, info);
        let variables = scope.variables().into_iter();
        let mut variables: Vec<Cell> = variables
            .map(|it| self.cell(it.name.clone(), scope.read_variable(&it)))
            .collect();
        if number == 0 && !info.has_variables() {
            // In assembly, the registers are what leads into the heap.
            let registers = Register::ALL[..Register::Sp.index()].iter();
            let cells = registers.map(|&it| self.word(it.to_string(), machine.cpu()[it]));
            variables.extend(cells.filter(|cell| cell.target.is_some()));
        }
        let bottom = scope.register(Register::Sp).0;
        let call = machine.calls().iter().nth(number);
        let top = call.map_or(bottom, |call| call.registers[Register::Sp.index()]);
        let addresses = (bottom..top).step_by(4).take(MOST_CELLS as usize);
        let words = addresses.filter_map(|at| {
            let mut cell = Cell::plain(
                format!("{at:08x}"),
                format!("{:08x}", scope.read(at, 4).ok()?),
            );
            if !info.has_variables() {
                cell.target = self.word(String::new(), scope.read(at, 4).ok()?).target;
            }
            Some(cell)
        });
        Frame {
            function: (info.function_at(scope.address()))
                .map_or_else(String::new, |it| it.name.clone()),
            line,
            depth: machine.calls().current().depth - number,
            variables,
            words: words.collect(),
        }
    }

    fn cell(&mut self, name: String, value: Result<Value, Refusal>) -> Cell {
        let mut value = match value {
            Ok(value) => value,
            Err(Refusal(_)) => return Cell::plain(name, "?".to_owned()),
        };
        // Its type was erased, so only the allocator can tell whether it leads anywhere.
        if value.kind == Kind::Word {
            if !self.allocation(value.bits).is_some_and(|it| it.is_pair) {
                return self.word(name, value.bits);
            }
            value.kind = Kind::Pair;
        }
        let scope = &self.scope;
        let is_array = matches!(
            scope.declared(value.kind),
            Some(TypeKind::CountedArray { .. })
        );
        let is_reference = is_array || scope.members(value.kind).is_some();
        // A string literal is no part of the heap, and reads best as it was written.
        if !is_reference || self.allocation(value.bits).is_none() {
            return Cell::plain(name, scope.show(value, None));
        }
        self.pointer(name, value.bits, Wanted::Typed(value))
    }

    fn word(&mut self, name: String, bits: u32) -> Cell {
        match self.allocation(bits) {
            Some(allocation) => self.pointer(name, bits, Wanted::Bare(bits, allocation)),
            None => Cell::plain(name, (bits as i32).to_string()),
        }
    }

    fn pointer(&mut self, name: String, address: u32, wanted: Wanted) -> Cell {
        if self.seen.insert(address) {
            self.wanted.push_back(wanted);
        }
        Cell {
            target: Some(address),
            ..Cell::plain(name, format!("{address:#x}"))
        }
    }

    fn allocation(&self, address: u32) -> Option<Allocation> {
        let machine = self.scope.machine;
        machine.ledger.as_ref()?.block(address, machine.time())
    }

    fn next_block(&mut self) -> Option<Block> {
        let wanted = self.wanted.pop_front()?;
        let (address, kind) = match wanted {
            Wanted::Typed(value) => (value.bits, self.scope.type_name(value.kind).to_owned()),
            Wanted::Bare(address, allocation) => (address, format!("{} bytes", allocation.size)),
        };
        let is_freed = self.allocation(address)?.is_freed;
        let (cells, length) = match wanted {
            // The allocator has written over it.
            _ if is_freed => (Vec::new(), 0),
            Wanted::Typed(value) => self.parts(value),
            Wanted::Bare(_, allocation) => {
                let length = allocation.size.div_ceil(4);
                let words = (0..length.min(MOST_CELLS)).map_while(|index| {
                    let bits = self.scope.read(address + 4 * index, 4).ok()?;
                    Some(self.word(format!("+{}", 4 * index), bits))
                });
                (words.collect(), length)
            }
        };
        Some(Block {
            address,
            kind,
            hidden_cells: length - cells.len() as u32,
            cells,
            is_freed,
        })
    }

    /// The first cells of a pair or an array, and how many it has.
    fn parts(&mut self, owner: Value) -> (Vec<Cell>, u32) {
        let scope = &self.scope;
        let (parts, length): (Vec<_>, u32) = match scope.members(owner.kind) {
            Some(members) => {
                let parts = members.iter();
                let parts = parts.map(|it| (it.name.to_owned(), scope.member(owner, it)));
                (parts.collect(), members.len() as u32)
            }
            None => {
                let length = scope.length(owner).unwrap_or(0);
                let indices = 0..length.min(MOST_CELLS);
                let parts = indices.map(|index| (index.to_string(), scope.element(owner, index)));
                (parts.collect(), length)
            }
        };
        let cells = parts.into_iter().map(|(name, part)| self.cell(name, part));
        (cells.collect(), length)
    }
}

impl Cell {
    fn plain(name: String, text: String) -> Self {
        let target = None;
        Self { name, text, target }
    }
}
