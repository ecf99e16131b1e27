//! What the compiler declared: functions, their nested scopes, and the variables in those.

use std::ops::Range;

use armasm::isa::Register;
use gimli::{DwAt, Operation};

use super::types::TypeReader;
use super::{DebugInfo, Dwarf, Entry, Frame, Function, Type, TypeId, Unit, name_of};

/// A variable as one frame sees it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Variable {
    pub(crate) name: String,
    pub(crate) type_id: TypeId,
    pub(crate) is_parameter: bool,
    pub(crate) place: Place,
}

/// Where a value is now. A register of an outer frame is in memory if a callee has saved it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Place {
    /// In this register of the processor.
    Register(Register),
    Memory(u32),
    /// Optimised away, or overwritten.
    Unavailable,
}

#[derive(Clone, Copy)]
enum Home {
    Register(Register),
    Relative(Register, i32),
    /// At this offset from the caller's `sp`.
    InFrame(i32),
    Fixed(u32),
}

struct Declared {
    name: String,
    type_id: TypeId,
    is_parameter: bool,
    home: Option<Home>,
}

struct Scope {
    ranges: Vec<Range<u32>>,
    variables: Vec<Declared>,
}

struct Subprogram {
    function: Function,
    result: TypeId,
    /// Each comes before those inside it.
    scopes: Vec<Scope>,
}

#[derive(Default)]
pub(super) struct Declarations {
    subprograms: Vec<Subprogram>,
    pub(super) types: Vec<Type>,
}

impl Declarations {
    pub(super) fn functions(&self) -> impl Iterator<Item = &Function> {
        self.subprograms.iter().map(|each| &each.function)
    }

    fn around(&self, address: u32) -> Option<&Subprogram> {
        let starts_before = |each: &Subprogram| each.function.addresses.start <= address;
        let nearest = self.subprograms[..self.subprograms.partition_point(starts_before)].last();
        nearest.filter(|each| each.function.addresses.contains(&address))
    }

    fn read<'elf>(&mut self, dwarf: &Dwarf<'elf>, unit: &Unit<'elf>) -> gimli::Result<()> {
        let mut types = TypeReader {
            dwarf,
            unit,
            types: &mut self.types,
            known: Default::default(),
        };
        // The depth of each scope that is open, and its number in the latest subprogram.
        let mut open: Vec<(isize, usize)> = Vec::new();
        let (mut entries, mut depth) = (unit.entries(), 0);
        while let Some((step, entry)) = entries.next_dfs()? {
            depth += step;
            while open.pop_if(|(opened, _)| *opened >= depth).is_some() {}
            let name = name_of(dwarf, unit, entry);
            let parent = open.last().filter(|(opened, _)| opened + 1 == depth);
            match (entry.tag(), parent.zip(self.subprograms.last_mut())) {
                (gimli::DW_TAG_subprogram, None) if open.is_empty() => {
                    let ranges = ranges_of(dwarf, unit, entry)?;
                    let (Some(name), Some(addresses)) = (name, ranges.first().cloned()) else {
                        continue;
                    };
                    open.push((depth, 0));
                    let variables = Vec::new();
                    self.subprograms.push(Subprogram {
                        function: Function { name, addresses },
                        result: types.type_of(entry, 0),
                        scopes: vec![Scope { ranges, variables }],
                    });
                }
                (gimli::DW_TAG_lexical_block, Some((_, subprogram))) => {
                    open.push((depth, subprogram.scopes.len()));
                    subprogram.scopes.push(Scope {
                        ranges: ranges_of(dwarf, unit, entry)?,
                        variables: Vec::new(),
                    });
                }
                (
                    gimli::DW_TAG_variable | gimli::DW_TAG_formal_parameter,
                    Some((&(_, scope), subprogram)),
                ) => {
                    let declared = name.map(|name| Declared {
                        name,
                        type_id: types.type_of(entry, 0),
                        is_parameter: entry.tag() == gimli::DW_TAG_formal_parameter,
                        home: home_of(unit, entry, gimli::DW_AT_location),
                    });
                    subprogram.scopes[scope].variables.extend(declared);
                }
                _ => {}
            }
        }
        Ok(())
    }
}

fn ranges_of<'elf>(
    dwarf: &Dwarf<'elf>,
    unit: &Unit<'elf>,
    entry: &Entry<'_, 'elf>,
) -> gimli::Result<Vec<Range<u32>>> {
    let (mut listed, mut ranges) = (dwarf.die_ranges(unit, entry)?, Vec::new());
    while let Some(range) = listed.next()? {
        // What the linker dropped is left at address 0.
        if range.begin != 0 {
            ranges.push(range.begin as u32..range.end as u32);
        }
    }
    Ok(ranges)
}

/// Only locations of one operation are understood, and the frame base is taken to be the caller's
/// `sp`. That covers what gcc and we write for code that is not optimised.
fn home_of<'elf>(unit: &Unit<'elf>, entry: &Entry<'_, 'elf>, name: DwAt) -> Option<Home> {
    let expression = entry.attr(name).ok()??.exprloc_value()?;
    let mut operations = expression.operations(unit.encoding());
    let (Ok(Some(only)), Ok(None)) = (operations.next(), operations.next()) else {
        return None;
    };
    let core = |register: gimli::Register| Register::from_code(register.0.into());
    Some(match only {
        Operation::Register { register } => Home::Register(core(register)?),
        Operation::RegisterOffset {
            register, offset, ..
        } => Home::Relative(core(register)?, offset as i32),
        Operation::FrameOffset { offset } => Home::InFrame(offset as i32),
        Operation::Address { address } => Home::Fixed(address as u32),
        _ => return None,
    })
}

impl Home {
    fn in_frame(self, frame: &Frame) -> Option<Place> {
        let at = |base: u32, offset| Place::Memory(base.wrapping_add_signed(offset));
        Some(match self {
            Self::Register(register) => frame.place_of(register),
            Self::Relative(register, offset) => at(frame.register(register)?, offset),
            Self::InFrame(offset) => at(frame.caller_stack?, offset),
            Self::Fixed(address) => Place::Memory(address),
        })
    }
}

impl DebugInfo<'_> {
    pub(super) fn declarations(&self) -> &Declarations {
        self.declarations.get_or_init(|| {
            let mut declarations = Declarations::default();
            self.for_each_unit(|dwarf, unit| declarations.read(dwarf, unit));
            let subprograms = &mut declarations.subprograms;
            subprograms.sort_by_key(|each| each.function.addresses.start);
            declarations
        })
    }

    /// The variables in scope in `frame`, in order of declaration. Of two with the same name, the
    /// later hides the earlier.
    pub(crate) fn variables(&self, frame: &Frame) -> Vec<Variable> {
        let subprogram = self.declarations().around(frame.address);
        let scopes = subprogram.into_iter().flat_map(|each| &each.scopes);
        let covers = |range: &Range<u32>| range.contains(&frame.address);
        let open = scopes.filter(|scope| scope.ranges.iter().any(covers));
        let seen = |declared: &Declared| Variable {
            name: declared.name.clone(),
            type_id: declared.type_id,
            is_parameter: declared.is_parameter,
            place: (declared.home.and_then(|home| home.in_frame(frame)))
                .unwrap_or(Place::Unavailable),
        };
        open.flat_map(|scope| &scope.variables).map(seen).collect()
    }

    /// Whether the program describes any variable at all.
    pub(crate) fn has_variables(&self) -> bool {
        let mut scopes = self
            .declarations()
            .subprograms
            .iter()
            .flat_map(|each| &each.scopes);
        scopes.any(|scope| !scope.variables.is_empty())
    }

    /// The type that the function around `address` returns, which is opaque if none was given.
    pub(crate) fn result_type(&self, address: u32) -> Option<TypeId> {
        Some(self.declarations().around(address)?.result)
    }
}
