//! A DWARF 4 unit, written as assembly, so that any assembler can finish it.

use armasm::program::{BinaryOperator, Expression, Program, Statement, Symbol, Width};
use gimli::constants::*;

const VERSION: i32 = 4;
const ADDRESS_SIZE: i32 = 4;

/// The value of an attribute.
pub(super) enum Value<'text> {
    Text(&'text str),
    Number(u32),
    True,
    Address(Symbol),
    /// Another entry, by its label.
    Entry(Symbol),
    /// A place in another debugging section.
    Offset(Symbol),
    Expression(Vec<u8>),
}

impl Value<'_> {
    fn form(&self) -> DwForm {
        match self {
            Self::Text(_) => DW_FORM_string,
            Self::Number(_) => DW_FORM_udata,
            Self::True => DW_FORM_flag_present,
            Self::Address(_) => DW_FORM_addr,
            Self::Entry(_) => DW_FORM_ref4,
            Self::Offset(_) => DW_FORM_sec_offset,
            Self::Expression(_) => DW_FORM_exprloc,
        }
    }
}

/// What entries of one shape have in common, which is written once.
#[derive(PartialEq)]
struct Abbreviation {
    tag: DwTag,
    has_children: bool,
    attributes: Vec<(DwAt, DwForm)>,
}

pub(super) struct Unit<'program> {
    pub(super) program: &'program mut Program,
    abbreviations: Vec<Abbreviation>,
    /// The contents of `.debug_ranges`.
    ranges: Vec<Statement>,
    labels_made: u32,
    start: Symbol,
    end: Symbol,
    abbreviation_table: Symbol,
}

fn number(value: impl Into<i64>) -> Statement {
    Statement::Leb128 {
        signed: false,
        value: Expression::Constant(value.into()),
    }
}

impl<'program> Unit<'program> {
    pub(super) fn begin(program: &'program mut Program) -> Self {
        let [start, after_length, end, abbreviation_table] =
            ["start", "after_length", "end", "abbreviations"]
                .map(|name| program.symbol(&format!(".Lunit_{name}")));
        let length = program.binary(BinaryOperator::Subtract, end.into(), after_length.into());
        program.push(Statement::Blank);
        program.section(".debug_info");
        program.extend([
            Statement::Label(start),
            Statement::word(length),
            Statement::Label(after_length),
            Statement::Data(Width::Halfword, VERSION.into()),
            Statement::word(abbreviation_table),
            Statement::Data(Width::Byte, ADDRESS_SIZE.into()),
        ]);
        Self {
            program,
            abbreviations: Vec::new(),
            ranges: Vec::new(),
            labels_made: 0,
            start,
            end,
            abbreviation_table,
        }
    }

    pub(super) fn new_label(&mut self) -> Symbol {
        self.labels_made += 1;
        self.program.symbol(&format!(".Ldebug{}", self.labels_made))
    }

    /// Labels the next entry.
    pub(super) fn place(&mut self, label: Symbol) {
        self.program.push(Statement::Label(label));
    }

    pub(super) fn leaf(&mut self, tag: DwTag, attributes: &[(DwAt, Value)]) {
        self.entry(tag, false, attributes);
    }

    /// An entry whose children are those from here to the matching [`close`](Self::close).
    pub(super) fn open(&mut self, tag: DwTag, attributes: &[(DwAt, Value)]) {
        self.entry(tag, true, attributes);
    }

    pub(super) fn close(&mut self) {
        self.program.push(number(0));
    }

    /// The value of `DW_AT_ranges` for these pairs of a start and an end.
    pub(super) fn range_list(&mut self, ranges: &[[Symbol; 2]]) -> Value<'static> {
        let list = self.new_label();
        self.ranges.push(Statement::Label(list));
        let bounds = ranges.as_flattened().iter().copied();
        self.ranges.extend(bounds.map(Statement::word));
        self.ranges.extend([Statement::word(0); 2]);
        Value::Offset(list)
    }

    fn entry(&mut self, tag: DwTag, has_children: bool, attributes: &[(DwAt, Value)]) {
        let forms = attributes.iter().map(|(name, value)| (*name, value.form()));
        let shape = Abbreviation {
            tag,
            has_children,
            attributes: forms.collect(),
        };
        let known = self.abbreviations.iter().position(|each| *each == shape);
        let index = known.unwrap_or_else(|| {
            self.abbreviations.push(shape);
            self.abbreviations.len() - 1
        });
        self.program.comment(&tag.to_string());
        self.program.push(number(index as u32 + 1));
        for (_, value) in attributes {
            self.value(value);
        }
    }

    fn value(&mut self, value: &Value) {
        let program = &mut *self.program;
        let statement = match *value {
            Value::Text(text) => Statement::Bytes(program.text(text.replace('\0', "?") + "\0")),
            Value::Number(value) => number(value),
            Value::True => return,
            Value::Address(symbol) | Value::Offset(symbol) => Statement::word(symbol),
            Value::Entry(label) => {
                let start = self.start.into();
                Statement::word(program.binary(BinaryOperator::Subtract, label.into(), start))
            }
            Value::Expression(ref bytes) => {
                program.push(number(bytes.len() as u32));
                Statement::Bytes(program.text(bytes))
            }
        };
        program.push(statement);
    }

    pub(super) fn finish(self) {
        let program = self.program;
        program.push(Statement::Label(self.end));
        program.section(".debug_ranges");
        program.extend(self.ranges);
        program.section(".debug_abbrev");
        program.push(Statement::Label(self.abbreviation_table));
        for (code, shape) in (1..).zip(self.abbreviations) {
            program.comment(&shape.tag.to_string());
            program.extend([code, shape.tag.0, shape.has_children.into()].map(number));
            for (name, form) in shape.attributes {
                program.extend([name.0, form.0].map(number));
            }
            program.extend([0, 0].map(number));
        }
        program.push(number(0));
    }
}
