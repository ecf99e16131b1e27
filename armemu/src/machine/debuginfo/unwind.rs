//! Walks the stack, by `.debug_frame` where there is one and by reading the code elsewhere.

use std::cell::RefCell;
use std::collections::BTreeMap;

use armasm::frames::{self, Rule};
use armasm::isa::{Operation, Register};
use gimli::{BaseAddresses, CfaRule, CieOrFde, DebugFrame, RegisterRule, UnwindSection};
use rustc_hash::FxHashMap;

use super::{DebugInfo, Place, Reader};
use crate::machine::memory::Memory;

/// How many earlier functions are searched for a way to code that its own label does not reach.
const ENTRIES_TRIED: usize = 4;

/// How many frames in a row may keep no return address on the stack. It ends a walk that goes
/// round in a circle.
const MAX_EMPTY_FRAMES: u32 = 8;

/// One call that has not returned.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Frame {
    /// The instruction that it is at: the next one for the innermost frame, and else the call.
    pub(crate) address: u32,
    /// `sp` when it was called, which tells it from other calls of the same function.
    pub(crate) caller_stack: Option<u32>,
    values: [Option<u32>; 16],
    places: [Place; 16],
}

impl Frame {
    /// What `register` holds in this frame. In an outer frame, `pc` is the return address.
    pub(crate) fn register(&self, register: Register) -> Option<u32> {
        self.values[register.index()]
    }

    /// Where this frame's `register` is kept now.
    pub(crate) fn place_of(&self, register: Register) -> Place {
        self.places[register.index()]
    }

    fn recover(&self, rule: Rule, memory: &Memory) -> Option<(u32, Place)> {
        let load = |base: u32, offset| {
            let address = base.wrapping_add_signed(offset);
            Some((memory.load_word(address).ok()?, Place::Memory(address)))
        };
        match rule {
            Rule::Register(register, 0) => {
                Some((self.register(register)?, self.place_of(register)))
            }
            Rule::Register(register, offset) => {
                let value = self.register(register)?.wrapping_add_signed(offset);
                Some((value, Place::Unavailable))
            }
            Rule::Memory(register, offset) => load(self.register(register)?, offset),
            Rule::Saved(offset) => load(self.caller_stack?, offset),
            _ => None,
        }
    }

    fn find_caller_stack(&self, layout: &Layout, memory: &Memory) -> Option<u32> {
        let by_frame_pointer = layout.frame_pointer.zip(self.register(Register::R11));
        let by_rule = || Some(self.recover(layout.rules[Register::Sp.index()], memory)?.0);
        by_frame_pointer
            .map(|(offset, pointer)| pointer.wrapping_add_signed(offset))
            .or_else(by_rule)
    }

    fn caller(&self, layout: &Layout, memory: &Memory) -> Option<Self> {
        let (resume, _) = self.recover(layout.rules[Register::Lr.index()], memory)?;
        let mut caller = Self {
            address: resume.wrapping_sub(4),
            caller_stack: None,
            values: [None; 16],
            places: [Place::Unavailable; 16],
        };
        for index in Register::R4.index()..=Register::R11.index() {
            if let Some((value, place)) = self.recover(layout.rules[index], memory) {
                (caller.values[index], caller.places[index]) = (Some(value), place);
            }
        }
        caller.values[Register::Sp.index()] = self.caller_stack;
        caller.values[Register::Pc.index()] = Some(resume);
        is_call(caller.address, memory).then_some(caller)
    }
}

/// Whether `address` holds a call, or the jump after a `mov lr, pc`.
pub(crate) fn is_call(address: u32, memory: &Memory) -> bool {
    let at = |address| memory.fetch(address)?.operation();
    at(address).is_some_and(|operation| operation.effects().control.is_call())
        || at(address.wrapping_sub(4)) == Some(Operation::mov(Register::Lr, Register::Pc))
}

#[derive(Clone, Copy)]
struct Layout {
    rules: [Rule; 15],
    frame_pointer: Option<i32>,
}

impl Layout {
    /// The layout on entry to any function.
    fn untouched() -> Self {
        Self {
            rules: std::array::from_fn(|index| Rule::Register(Register::ALL[index], 0)),
            frame_pointer: None,
        }
    }
}

pub(super) struct Unwinder<'elf> {
    section: DebugFrame<Reader<'elf>>,
    /// By their first addresses.
    tables: BTreeMap<u32, gimli::FrameDescriptionEntry<Reader<'elf>>>,
    analysed: RefCell<FxHashMap<u32, BTreeMap<u32, frames::Frame>>>,
    layouts: RefCell<FxHashMap<u32, Option<Layout>>>,
}

impl<'elf> Unwinder<'elf> {
    fn new(bytes: Reader<'elf>) -> Self {
        let (mut section, bases) = (DebugFrame::from(bytes), BaseAddresses::default());
        section.set_address_size(4);
        let (mut entries, mut tables) = (section.entries(&bases), BTreeMap::new());
        while let Ok(Some(entry)) = entries.next() {
            if let CieOrFde::Fde(partial) = entry
                && let Ok(table) = partial.parse(DebugFrame::cie_from_offset)
                && table.initial_address() != 0
            {
                tables.insert(table.initial_address() as u32, table);
            }
        }
        Self {
            section,
            tables,
            analysed: RefCell::default(),
            layouts: RefCell::default(),
        }
    }

    fn stated_layout(&self, address: u32) -> Option<Layout> {
        let (_, table) = self.tables.range(..=address).next_back()?;
        let (bases, mut context) = (BaseAddresses::default(), gimli::UnwindContext::new());
        let row =
            table.unwind_info_for_address(&self.section, &bases, &mut context, address.into());
        let row = row.ok()?;
        let core = |register: gimli::Register| Register::from_code(register.0.into());
        let CfaRule::RegisterAndOffset { register, offset } = *row.cfa() else {
            return None;
        };
        let mut layout = Layout::untouched();
        for (register, rule) in row.registers() {
            let stated = match *rule {
                RegisterRule::Offset(offset) => Rule::Saved(offset as i32),
                RegisterRule::Register(holder) => Rule::Register(core(holder)?, 0),
                RegisterRule::SameValue => continue,
                _ => return None,
            };
            if let Some(rule) = layout.rules.get_mut(usize::from(register.0)) {
                *rule = stated;
            }
        }
        layout.rules[Register::Sp.index()] = Rule::Register(core(register)?, offset as i32);
        Some(layout)
    }
}

impl<'elf> DebugInfo<'elf> {
    fn unwinder(&self) -> &Unwinder<'elf> {
        let create = || Unwinder::new(self.section(gimli::SectionId::DebugFrame));
        self.unwinder.get_or_init(create)
    }

    fn analysed_layout(&self, address: u32) -> Option<Layout> {
        let functions = self.functions_before(address).take(ENTRIES_TRIED);
        let label = self.label_before(address).map(|label| label.address);
        let mut entries = functions.map(|each| each.addresses.start).chain(label);
        let mut analysed = self.unwinder().analysed.borrow_mut();
        let frame = entries.find_map(|entry| {
            let analyse = || frames::analyse(entry, |at| self.executable.code_word(at));
            let frames = analysed.entry(entry).or_insert_with(analyse);
            frames.get(&address).copied()
        })?;
        Some(Layout {
            rules: frame.rules,
            frame_pointer: frame.frame_pointer,
        })
    }

    fn layout(&self, address: u32) -> Option<Layout> {
        let unwinder = self.unwinder();
        let find = || (unwinder.stated_layout(address)).or_else(|| self.analysed_layout(address));
        *(unwinder.layouts.borrow_mut().entry(address)).or_insert_with(find)
    }

    /// The calls in progress, innermost first, as far out as `main`. There is always one, and a
    /// stack that has overflowed may hold a million.
    pub(crate) fn frames(
        &self,
        registers: &[u32; 16],
        memory: &Memory,
    ) -> impl Iterator<Item = Frame> {
        let innermost = Frame {
            address: registers[Register::Pc.index()],
            caller_stack: None,
            values: registers.map(Some),
            places: std::array::from_fn(|index| Place::Register(Register::ALL[index])),
        };
        // After a jump to nowhere, `lr` is the only clue.
        let layout = self.layout(innermost.address);
        let mut next = Some((innermost, layout.or(Some(Layout::untouched()))));
        let mut empty_frames = 0;
        std::iter::from_fn(move || {
            let (mut frame, layout) = next.take()?;
            let Some(layout) = layout else {
                return Some(frame);
            };
            frame.caller_stack = frame.find_caller_stack(&layout, memory);
            let own_stack = frame.register(Register::Sp);
            empty_frames += 1;
            let return_rule = layout.rules[Register::Lr.index()];
            if frame.caller_stack > own_stack && matches!(return_rule, Rule::Saved(_)) {
                empty_frames = 0;
            }
            if frame.caller_stack >= own_stack && empty_frames < MAX_EMPTY_FRAMES {
                let caller = frame.caller(&layout, memory);
                next = caller
                    .filter(|caller| !self.starts_program(caller.address, frame.address))
                    .map(|caller| (self.layout(caller.address), caller))
                    .map(|(layout, caller)| (caller, layout));
            }
            Some(frame)
        })
    }

    /// Whether `call` is the start-up code's call of `main`, which is now at `callee`.
    fn starts_program(&self, call: u32, callee: u32) -> bool {
        let function = self.function_at(callee);
        function.is_some_and(|function| function.name == "main")
            && self.position(call).is_none()
            && self.function_at(call) != function
    }
}
