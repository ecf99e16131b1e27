//! The kinds of statement.

use object::elf;

use super::{Architecture, CallFrame, Expression, FloatUnit, Symbol, Text};
use crate::isa::{
    AnyInstruction, Condition, FloatNumber, Instruction, Operation, Precision, Processor, Register,
};

/// One line of assembly.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's comment explains its fields")]
pub enum Statement {
    /// `symbol:`
    Label(Symbol),
    /// An instruction that is complete as it stands.
    Instruction(Instruction),
    /// `b target`, or `bl target` if `link` is set.
    Branch {
        condition: Condition,
        link: bool,
        target: Expression,
    },
    /// `ldr rd, =value`: a `mov` or `mvn` if one will do, else a load from the next pool.
    LoadLiteral {
        condition: Condition,
        rd: Register,
        value: Expression,
    },
    /// `ldrb rd, =value` and its kin: as `LoadLiteral`, with `instruction` as the load from `pc`.
    LoadNarrowLiteral {
        instruction: Instruction,
        rd: Register,
        value: Expression,
    },
    /// `blx target`
    CallExchanging(Expression),
    /// `adrl rd, target`: two instructions, which reach further than `adr`.
    LoadFarAddress {
        condition: Condition,
        rd: Register,
        target: Expression,
    },
    /// `adr rd, target`, for a nearby target in the same section.
    LoadAddress {
        condition: Condition,
        rd: Register,
        target: Expression,
    },
    /// `ldr rt, target` and its kin: a transfer whose offset from `pc` is still to be filled in.
    PcRelative {
        instruction: Instruction,
        target: Expression,
    },
    /// An instruction whose `#immediate` is still to be filled in.
    Deferred {
        instruction: Instruction,
        immediate: Expression,
    },
    /// `.inst`: an instruction given as a number.
    RawInstruction(u32),
    /// `.ltorg`: the literals that this section has asked for since its last pool. A load reaches
    /// 4095 bytes past its address plus 8. Each section also ends with a pool.
    Pool,
    /// `.section`
    Section(Section),
    /// `.subsection number`: what follows goes after the section's lower-numbered parts.
    Subsection(u32),
    /// `.global symbol`
    Global(Symbol),
    /// `.weak symbol`
    Weak(Symbol),
    /// `.local symbol`
    Local(Symbol),
    /// `.hidden symbol` and its kin.
    Visibility(Symbol, Visibility),
    /// `.type symbol, %function`
    Type(Symbol, SymbolType),
    /// `.size symbol, bytes`
    Size(Symbol, Expression),
    /// `.set symbol, value`
    Set(Symbol, Expression),
    /// `.comm symbol, size, alignment`, both in bytes.
    Common {
        symbol: Symbol,
        size: u32,
        alignment: u32,
    },
    /// `.p2align power, fill, limit`. It does nothing if it would skip more than `limit` bytes.
    Align {
        power: u8,
        fill: Option<u8>,
        limit: Option<u32>,
    },
    /// `.word value` and its other widths.
    Data(Width, Expression),
    /// `.ascii`: bytes, with no terminator added.
    Bytes(Text),
    /// `.space count, fill`
    Space { count: Expression, fill: u8 },
    /// `.fill count, size, value`
    Fill {
        count: Expression,
        size: u8,
        value: u32,
    },
    /// `.org offset, fill`
    Origin { offset: Expression, fill: u8 },
    /// `.uleb128 value` or `.sleb128 value`, of a value that is known where it stands.
    Leb128 { signed: bool, value: Expression },
    /// `.arch`
    Architecture(Architecture),
    /// `.eabi_attribute tag, value`
    Attribute { tag: u32, value: u32 },
    /// `.file "name"`: the name of the source, for the symbol table.
    FileName(Text),
    /// `.file number "name"`: a source file, for `Location` to refer to.
    SourceFile { number: u32, name: Text },
    /// `.loc file line column`: where the instructions from here on came from. A program that has
    /// one gets a DWARF line table. Lines and columns count from 1, and 0 means unknown.
    Location { file: u32, line: u32, column: u32 },
    /// `.cfi_offset` and its kin.
    CallFrame(CallFrame),
    /// `@ text`
    Comment(Text),
    /// An empty line.
    Blank,
    /// An instruction from beyond the base set. `From` chooses between this and `Instruction`.
    LaterInstruction(AnyInstruction),
    /// `movw rd, #:lower16:value`, or with `top`, `movt rd, #:upper16:value`.
    MoveHalf {
        condition: Condition,
        top: bool,
        rd: Register,
        value: Expression,
    },
    /// `vldr d, target`, or `vstr`, for a nearby target in the same section.
    FloatPcRelative {
        condition: Condition,
        load: bool,
        precision: Precision,
        d: FloatNumber,
        target: Expression,
    },
    /// `vldr d, =value`: a load of those bits from the next pool, which must be within 1020 bytes.
    LoadFloatLiteral {
        condition: Condition,
        precision: Precision,
        d: FloatNumber,
        value: Expression,
    },
    /// `.cpu`, and the `.fpu` that goes with it.
    Processor(Processor),
    /// `.fpu`
    FloatUnit(FloatUnit),
}

impl Statement {
    pub(crate) fn is_instruction(self) -> bool {
        matches!(
            self,
            Self::Instruction(_)
                | Self::Branch { .. }
                | Self::LoadLiteral { .. }
                | Self::LoadAddress { .. }
                | Self::PcRelative { .. }
                | Self::Deferred { .. }
                | Self::RawInstruction(_)
                | Self::LoadNarrowLiteral { .. }
                | Self::CallExchanging(_)
                | Self::LoadFarAddress { .. }
                | Self::LaterInstruction(_)
                | Self::MoveHalf { .. }
                | Self::FloatPcRelative { .. }
                | Self::LoadFloatLiteral { .. }
        )
    }

    /// `.word value`
    pub fn word(value: impl Into<Expression>) -> Self {
        Self::Data(Width::Word, value.into())
    }

    /// Alignment to `1 << power` bytes.
    pub const fn align(power: u8) -> Self {
        Self::Align {
            power,
            fill: None,
            limit: None,
        }
    }
}

impl From<Instruction> for Statement {
    fn from(instruction: Instruction) -> Self {
        Self::Instruction(instruction)
    }
}

impl From<AnyInstruction> for Statement {
    fn from(instruction: AnyInstruction) -> Self {
        (instruction.base()).map_or(Self::LaterInstruction(instruction), Self::Instruction)
    }
}

impl From<Operation> for Statement {
    fn from(operation: Operation) -> Self {
        Self::Instruction(operation.into())
    }
}

/// The size of a number in memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Width {
    /// One byte.
    Byte = 1,
    /// Two bytes.
    Halfword = 2,
    /// Four bytes.
    Word = 4,
    /// Eight bytes.
    Doubleword = 8,
}

/// What a symbol names.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum SymbolType {
    /// Nothing is said.
    #[default]
    None,
    /// Code.
    Function,
    /// Data.
    Object,
}

/// How far beyond its executable a global symbol can be seen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Visibility {
    /// `.internal`
    Internal = 1,
    /// `.hidden`
    Hidden = 2,
    /// `.protected`
    Protected = 3,
}

/// A section's name and ELF properties. The first mention of a name decides them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Section {
    pub(crate) name: Symbol,
    pub(crate) kind: elf::SectionType,
    pub(crate) flags: elf::SectionFlags,
    /// The size of the entries that a linker may merge, or zero.
    pub(crate) entry_size: u32,
    /// The signature of the group of which a linker keeps one copy.
    pub(crate) group: Option<Symbol>,
}

impl Section {
    /// The letters that `.section` uses for flags.
    pub(crate) const FLAGS: &[(char, elf::SectionFlags)] = &[
        ('a', elf::SHF_ALLOC),
        ('w', elf::SHF_WRITE),
        ('x', elf::SHF_EXECINSTR),
        ('M', elf::SHF_MERGE),
        ('S', elf::SHF_STRINGS),
        ('G', elf::SHF_GROUP),
        ('T', elf::SHF_TLS),
        ('R', elf::SHF_GNU_RETAIN),
    ];

    /// The words that `.section` uses for kinds.
    pub(crate) const KINDS: &[(&str, elf::SectionType)] = &[
        ("progbits", elf::SHT_PROGBITS),
        ("nobits", elf::SHT_NOBITS),
        ("note", elf::SHT_NOTE),
        ("init_array", elf::SHT_INIT_ARRAY),
        ("fini_array", elf::SHT_FINI_ARRAY),
        ("preinit_array", elf::SHT_PREINIT_ARRAY),
    ];

    /// The section with the properties that GNU as gives to the name `spelling`.
    pub(crate) fn conventional(name: Symbol, spelling: &str) -> Self {
        let writable = elf::SHF_ALLOC | elf::SHF_WRITE;
        let family = spelling
            .strip_prefix('.')
            .and_then(|rest| rest.split('.').next());
        let (kind, flags) = match family.unwrap_or_default() {
            "text" | "init" | "fini" => (elf::SHT_PROGBITS, elf::SHF_ALLOC | elf::SHF_EXECINSTR),
            "rodata" => (elf::SHT_PROGBITS, elf::SHF_ALLOC),
            "data" => (elf::SHT_PROGBITS, writable),
            "bss" => (elf::SHT_NOBITS, writable),
            "tdata" => (elf::SHT_PROGBITS, writable | elf::SHF_TLS),
            "tbss" => (elf::SHT_NOBITS, writable | elf::SHF_TLS),
            "init_array" => (elf::SHT_INIT_ARRAY, writable),
            "fini_array" => (elf::SHT_FINI_ARRAY, writable),
            "preinit_array" => (elf::SHT_PREINIT_ARRAY, writable),
            "note" if spelling != ".note.GNU-stack" => (elf::SHT_NOTE, Default::default()),
            _ => (elf::SHT_PROGBITS, Default::default()),
        };
        Self {
            name,
            kind,
            flags,
            entry_size: 0,
            group: None,
        }
    }
}
