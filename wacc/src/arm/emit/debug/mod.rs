//! Describes functions, variables and types in DWARF.
//!
//! Lines and call frames are directives among the instructions, and the assembler makes their
//! tables. Nothing here adds, moves or changes an instruction.

mod entries;
mod scopes;
mod types;

use armasm::program::{Program as Assembly, Statement, Symbol};
use cranelift_entity::EntityRef;
use gimli::constants::*;
use rustc_hash::FxHashMap;
use wacc_source::Source;

use super::output::SOURCE_FILE;
use crate::arm::code::Code;
use crate::arm::homes::Home;
use crate::ir::FunctionId;
use crate::sema::typed::{self, Span, Type, VariableId};
use entries::{Unit, Value};
use types::TypeTable;

/// Where one function's code and variables went.
struct Placement {
    id: FunctionId,
    bounds: [Symbol; 2],
    /// The label of each run of instructions, with the offset of its source.
    rows: Vec<(Symbol, u32)>,
    /// A DWARF expression for each variable that stays in one place.
    locations: FxHashMap<VariableId, Vec<u8>>,
}

/// Gathers the placements while code is emitted, and describes them at the end.
pub(crate) struct Describer<'a> {
    program: &'a typed::Program,
    source: &'a Source,
    /// Whether each variable's home holds its value at all times, as it does at `-O0`.
    has_homes: bool,
    placements: Vec<Placement>,
}

impl<'a> Describer<'a> {
    pub(crate) fn new(program: &'a typed::Program, source: &'a Source, has_homes: bool) -> Self {
        Self {
            program,
            source,
            has_homes,
            placements: Vec::new(),
        }
    }

    pub(super) fn add_function(
        &mut self,
        id: FunctionId,
        code: &Code,
        bounds: [Symbol; 2],
        rows: Vec<(Symbol, u32)>,
    ) {
        let homes = code.homes.iter().filter(|_| self.has_homes);
        let locations =
            homes.map(|(variable, home)| (VariableId::new(variable.index()), location(home, code)));
        self.placements.push(Placement {
            id,
            bounds,
            rows,
            locations: locations.collect(),
        });
    }

    pub(super) fn write(self, assembly: &mut Assembly) {
        let lines = assembly.symbol(".Lline_table");
        let mut writer = Writer {
            unit: Unit::begin(assembly),
            types: TypeTable::new(&self.program.types),
            program: self.program,
            source: self.source,
            variables: self.program.variables.keys().collect(),
        };
        let bounds: Vec<_> = self.placements.iter().map(|each| each.bounds).collect();
        let zero = writer.unit.new_label();
        writer.unit.program.push(Statement::Set(zero, 0.into()));
        let attributes = [
            (DW_AT_name, Value::Text(self.source.name())),
            (DW_AT_producer, Value::Text("wacc")),
            // No code stands for WACC, and debuggers read its expressions best as C.
            (DW_AT_language, Value::Number(DW_LANG_C99.0.into())),
            (DW_AT_stmt_list, Value::Offset(lines)),
            (DW_AT_low_pc, Value::Address(zero)),
            (DW_AT_ranges, writer.unit.range_list(&bounds)),
        ];
        writer.unit.open(DW_TAG_compile_unit, &attributes);
        for placement in &self.placements {
            writer.function(placement);
        }
        writer.types.write(&mut writer.unit);
        writer.unit.close();
        writer.unit.finish();
        assembly.section(".debug_line");
        assembly.push(Statement::Label(lines));
    }
}

fn location(home: Home, code: &Code) -> Vec<u8> {
    match home {
        Home::Register(register) => vec![DW_OP_reg0.0 + register.code() as u8],
        Home::Stack(slot) => {
            let offset = i64::from(code.frame.offset(slot, true)) - i64::from(code.frame.size());
            let mut expression = vec![DW_OP_fbreg.0];
            // Writing to a vector cannot fail.
            let _ = gimli::leb128::write::signed(&mut expression, offset);
            expression
        }
    }
}

struct Writer<'a> {
    unit: Unit<'a>,
    types: TypeTable<'a>,
    program: &'a typed::Program,
    source: &'a Source,
    /// In source order.
    variables: Vec<VariableId>,
}

impl<'a> Writer<'a> {
    fn declaration(&mut self, name: &'a str, place: Span, ty: Type) -> Vec<(DwAt, Value<'a>)> {
        let line = self.source.line_number(place.start as usize);
        vec![
            (DW_AT_name, Value::Text(name)),
            (DW_AT_decl_file, Value::Number(SOURCE_FILE)),
            (DW_AT_decl_line, Value::Number(line as u32)),
            self.types.attribute(ty, &mut self.unit),
        ]
    }

    fn function(&mut self, placement: &Placement) {
        let program = self.program;
        let id = typed::FunctionId::new(placement.id.index());
        let (mut attributes, parameters, body) = match program.functions.get(id) {
            Some(function) => (
                self.declaration(&function.name, function.declared_at, function.return_type),
                &function.parameters[..],
                function.body,
            ),
            None => {
                let declaration = self.declaration("main", program.span, Type::Int);
                (declaration, &[][..], program.main)
            }
        };
        let [start, end] = placement.bounds;
        let frame_base = Value::Expression(vec![DW_OP_call_frame_cfa.0]);
        attributes.extend([
            (DW_AT_external, Value::True),
            (DW_AT_prototyped, Value::True),
            (DW_AT_low_pc, Value::Address(start)),
            (DW_AT_high_pc, Value::Address(end)),
            (DW_AT_frame_base, frame_base),
        ]);
        self.unit.open(DW_TAG_subprogram, &attributes);
        for &parameter in parameters {
            self.variable(DW_TAG_formal_parameter, parameter, placement);
        }
        self.locals(program[body].span, placement);
        self.unit.close();
    }

    fn locals(&mut self, body: Span, placement: &Placement) {
        let [first, last] = [body.start, body.end].map(|offset| {
            let is_earlier = |&id: &VariableId| self.program[id].declared_at.start < offset;
            self.variables.partition_point(is_earlier)
        });
        let locals = self.variables[first..last].iter().copied();
        let scopes = scopes::scopes(self.program, locals, &placement.rows, placement.bounds[1]);
        let mut depth = 0;
        for scope in scopes.iter().filter(|scope| !scope.ranges.is_empty()) {
            (scope.depth..depth).for_each(|_| self.unit.close());
            depth = scope.depth + 1;
            let ranges = self.unit.range_list(&scope.ranges);
            self.unit
                .open(DW_TAG_lexical_block, &[(DW_AT_ranges, ranges)]);
            for &variable in &scope.variables {
                self.variable(DW_TAG_variable, variable, placement);
            }
        }
        (0..depth).for_each(|_| self.unit.close());
    }

    fn variable(&mut self, tag: DwTag, id: VariableId, placement: &Placement) {
        let variable = &self.program[id];
        let mut attributes = self.declaration(&variable.name, variable.declared_at, variable.ty);
        let location = placement.locations.get(&id).cloned();
        attributes.extend(location.map(|bytes| (DW_AT_location, Value::Expression(bytes))));
        self.unit.leaf(tag, &attributes);
    }
}
