//! Encodes the few x86-64 instructions that the translator uses.
//!
//! Whether an operand is a register or memory is known only at run time, and guest memory needs
//! segment and address-size prefixes, so a macro assembler would need a template for each case.
//! Operations are on 32 bits unless they take a [`Size`]. Positions are offsets in the arena.

mod float;

pub(crate) use float::{Scalar, Xmm};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Host(pub(crate) u8);

pub(crate) const RAX: Host = Host(0);
pub(crate) const RCX: Host = Host(1);
pub(crate) const RDX: Host = Host(2);
pub(crate) const RSP: Host = Host(4);
pub(crate) const RDI: Host = Host(7);

/// `base + (index << scale) + displacement`
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Sum {
    pub(crate) base: Host,
    pub(crate) index: Option<(Host, u32)>,
    pub(crate) displacement: i32,
}

impl Host {
    pub(crate) fn plus(self, displacement: i32) -> Sum {
        Sum {
            base: self,
            index: None,
            displacement,
        }
    }

    pub(crate) fn indexed(self, index: Host, scale: u32, displacement: i32) -> Sum {
        Sum {
            base: self,
            index: Some((index, scale)),
            displacement,
        }
    }
}

/// A register or memory operand.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Place {
    Register(Host),
    /// At this offset in the arena, reached relative to `rip`.
    Arena(u32),
    /// At a host address.
    Pointer(Sum),
    /// At a guest address: the sum wraps at 32 bits, and `gs` adds where the guest's memory is.
    Guest(Sum),
}

impl Place {
    /// The memory that is this many bytes further on.
    pub(crate) fn plus(self, bytes: i32) -> Self {
        let moved = |sum: Sum| Sum {
            displacement: sum.displacement + bytes,
            ..sum
        };
        match self {
            Self::Pointer(sum) => Self::Pointer(moved(sum)),
            Self::Guest(sum) => Self::Guest(moved(sum)),
            Self::Register(_) | Self::Arena(_) => unreachable!("it is not the guest's memory"),
        }
    }

    /// The top bits of the numbers of `field`, the index and the base, which go in a prefix.
    fn top_bits(self, field: u8) -> u8 {
        let (base, index) = match self {
            Self::Register(register) => (register.0, 0),
            Self::Arena(_) => (0, 0),
            Self::Pointer(sum) | Self::Guest(sum) => {
                (sum.base.0, sum.index.map_or(0, |(index, _)| index.0))
            }
        };
        (field >> 3) << 2 | (index >> 3) << 1 | base >> 3
    }
}

impl From<Host> for Place {
    fn from(register: Host) -> Self {
        Self::Register(register)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Size {
    Byte,
    Half,
    Word,
    Wide,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Alu {
    Add = 0,
    Or = 1,
    Adc = 2,
    Sbb = 3,
    And = 4,
    Sub = 5,
    Xor = 6,
    Cmp = 7,
}

#[derive(Clone, Copy)]
pub(crate) enum Rotate {
    Ror = 1,
    Rcr = 3,
    Shl = 4,
    Shr = 5,
    Sar = 7,
}

/// A condition on the host's flags.
#[derive(Clone, Copy)]
pub(crate) struct Test(u8);

impl Test {
    pub(crate) const OVERFLOW: Self = Self(0);
    pub(crate) const CARRY: Self = Self(2);
    pub(crate) const ZERO: Self = Self(4);
    pub(crate) const ABOVE: Self = Self(7);
    pub(crate) const SIGN: Self = Self(8);
    pub(crate) const PARITY: Self = Self(10);
    pub(crate) const GREATER_OR_EQUAL: Self = Self(13);
    pub(crate) const GREATER: Self = Self(15);
}

impl std::ops::Not for Test {
    type Output = Self;

    fn not(self) -> Self {
        Self(self.0 ^ 1)
    }
}

#[derive(Clone, Copy)]
pub(crate) enum Jump {
    Always,
    If(Test),
    Call,
}

/// The position of a jump's 32-bit distance.
#[derive(Clone, Copy)]
pub(crate) struct JumpField(pub(crate) u32);

impl JumpField {
    /// What the field must hold for the jump to reach `target`.
    pub(crate) fn aimed_at(self, target: u32) -> [u8; 4] {
        target.wrapping_sub(self.0 + 4).to_le_bytes()
    }
}

pub(crate) struct Assembler {
    origin: u32,
    bytes: Vec<u8>,
}

/// Layout and jumps.
impl Assembler {
    pub(crate) fn new(origin: u32) -> Self {
        Self {
            origin,
            bytes: Vec::new(),
        }
    }

    pub(crate) fn finish(self) -> Vec<u8> {
        self.bytes
    }

    pub(crate) fn position(&self) -> u32 {
        self.origin + self.bytes.len() as u32
    }

    pub(crate) fn align(&mut self, boundary: u32) {
        const NOPS: [&[u8]; 8] = [
            &[0x90],
            &[0x66, 0x90],
            &[0x0f, 0x1f, 0x00],
            &[0x0f, 0x1f, 0x40, 0],
            &[0x0f, 0x1f, 0x44, 0, 0],
            &[0x66, 0x0f, 0x1f, 0x44, 0, 0],
            &[0x0f, 0x1f, 0x80, 0, 0, 0, 0],
            &[0x0f, 0x1f, 0x84, 0, 0, 0, 0, 0],
        ];
        while let gap @ 1.. = self.position().wrapping_neg() % boundary {
            self.put(NOPS[NOPS.len().min(gap as usize) - 1]);
        }
    }

    /// A jump whose target is given later, with `aim`.
    pub(crate) fn jump(&mut self, jump: Jump) -> JumpField {
        match jump {
            Jump::Always => self.put(&[0xe9]),
            Jump::If(test) => self.put(&[0x0f, 0x80 + test.0]),
            Jump::Call => self.put(&[0xe8]),
        }
        self.put(&[0; 4]);
        JumpField(self.position() - 4)
    }

    pub(crate) fn aim(&mut self, field: JumpField, target: u32) {
        let index = (field.0 - self.origin) as usize;
        self.bytes[index..][..4].copy_from_slice(&field.aimed_at(target));
    }

    pub(crate) fn jump_to(&mut self, jump: Jump, target: u32) {
        let field = self.jump(jump);
        self.aim(field, target);
    }

    pub(crate) fn jump_indirect(&mut self, target: Host) {
        self.encode(Size::Word, &[0xff], 4, target.into(), &[]);
    }

    /// Runs the few instructions of `body` unless `test` holds.
    pub(crate) fn unless(&mut self, test: Test, body: impl FnOnce(&mut Self)) {
        self.skip(0x70 + test.0, body);
    }

    /// Runs the few instructions of `body` unless `rcx` is zero, without touching the flags.
    pub(crate) fn unless_rcx_is_zero(&mut self, body: impl FnOnce(&mut Self)) {
        self.skip(0xe3, body);
    }

    /// A jump that is yet to be aimed, and does not touch the flags.
    pub(crate) fn jump_unless_rcx_is_zero(&mut self) -> JumpField {
        self.unless_rcx_is_zero(|out| _ = out.jump(Jump::Always));
        JumpField(self.position() - 4)
    }

    fn skip(&mut self, opcode: u8, body: impl FnOnce(&mut Self)) {
        self.put(&[opcode, 0]);
        let start = self.bytes.len();
        body(self);
        let distance = i8::try_from(self.bytes.len() - start).expect("the body is short");
        self.bytes[start - 1] = distance as u8;
    }

    /// Returns, and drops `extra` more bytes from the stack.
    pub(crate) fn ret(&mut self, extra: u8) {
        self.put(&[0xc2, extra, 0]);
    }
}

/// Instructions that leave the flags alone.
impl Assembler {
    pub(crate) fn load(&mut self, size: Size, target: Host, source: Place) {
        match size {
            Size::Byte => self.encode(size, &[0x0f, 0xb6], target.0, source, &[]),
            Size::Half => self.encode(Size::Word, &[0x0f, 0xb7], target.0, source, &[]),
            Size::Word | Size::Wide => self.encode(size, &[0x8b], target.0, source, &[]),
        }
    }

    /// Extends a byte or a half to 32 bits, or a word to 64.
    pub(crate) fn load_signed(&mut self, size: Size, target: Host, source: Place) {
        match size {
            Size::Byte => self.encode(size, &[0x0f, 0xbe], target.0, source, &[]),
            Size::Half => self.encode(Size::Word, &[0x0f, 0xbf], target.0, source, &[]),
            Size::Word | Size::Wide => self.encode(Size::Wide, &[0x63], target.0, source, &[]),
        }
    }

    pub(crate) fn store(&mut self, size: Size, target: Place, source: Host) {
        self.encode(size, &[sized(0x89, size)], source.0, target, &[]);
    }

    pub(crate) fn store_constant(&mut self, target: Place, value: u32) {
        self.encode(Size::Word, &[0xc7], 0, target, &value.to_le_bytes());
    }

    pub(crate) fn load_wide_constant(&mut self, target: Host, value: u64) {
        self.put(&[0x48 | target.0 >> 3, 0xb8 + (target.0 & 7)]);
        self.put(&value.to_le_bytes());
    }

    pub(crate) fn store_bool(&mut self, target: Place, value: bool) {
        self.encode(Size::Byte, &[0xc6], 0, target, &[value.into()]);
    }

    pub(crate) fn store_test(&mut self, target: Place, test: Test) {
        self.encode(Size::Byte, &[0x0f, 0x90 + test.0], 0, target, &[]);
    }

    pub(crate) fn load_if(&mut self, test: Test, target: Host, source: Place) {
        self.encode(Size::Word, &[0x0f, 0x40 + test.0], target.0, source, &[]);
    }

    pub(crate) fn lea(&mut self, size: Size, target: Host, source: Place) {
        self.encode(size, &[0x8d], target.0, source, &[]);
    }

    pub(crate) fn not(&mut self, target: Host) {
        self.encode(Size::Word, &[0xf7], 2, target.into(), &[]);
    }

    pub(crate) fn bswap(&mut self, target: Host) {
        self.put(&[0x40 | target.0 >> 3, 0x0f, 0xc8 + (target.0 & 7)]);
    }

    pub(crate) fn rorx(&mut self, size: Size, target: Host, source: Host, amount: u32) {
        let extensions = (target.0 >> 3) << 7 | (source.0 >> 3) << 5;
        let wide = u8::from(size == Size::Wide) << 7;
        self.put(&[0xc4, 0xe3 ^ extensions, 0x7b | wide, 0xf0]);
        self.operands(target.0, source.into(), &[amount as u8]);
    }

    pub(crate) fn push(&mut self, source: Host) {
        self.encode(Size::Word, &[0xff], 6, source.into(), &[]);
    }

    pub(crate) fn push_constant(&mut self, value: i32) {
        self.put(&[0x68]);
        self.put(&value.to_le_bytes());
    }

    pub(crate) fn pop(&mut self, target: Host) {
        self.encode(Size::Word, &[0x8f], 0, target.into(), &[]);
    }
}

/// Instructions that change the flags.
impl Assembler {
    pub(crate) fn alu(&mut self, size: Size, op: Alu, target: Host, source: Place) {
        self.encode(
            size,
            &[sized(op as u8 * 8 + 3, size)],
            target.0,
            source,
            &[],
        );
    }

    pub(crate) fn alu_constant(&mut self, size: Size, op: Alu, target: Place, value: u32) {
        let bytes = value.to_le_bytes();
        match (size, i8::try_from(value as i32)) {
            (Size::Byte, _) => self.encode(size, &[0x80], op as u8, target, &bytes[..1]),
            (_, Ok(_)) => self.encode(size, &[0x83], op as u8, target, &bytes[..1]),
            (_, Err(_)) => self.encode(size, &[0x81], op as u8, target, &bytes),
        }
    }

    pub(crate) fn test(&mut self, size: Size, left: Host, right: Place) {
        self.encode(size, &[0x85], left.0, right, &[]);
    }

    pub(crate) fn test_constant(&mut self, left: Host, value: u32) {
        self.encode(Size::Word, &[0xf7], 0, left.into(), &value.to_le_bytes());
    }

    /// Copies a bit to the carry flag.
    pub(crate) fn bit_test(&mut self, source: Host, bit: u32) {
        self.encode(Size::Wide, &[0x0f, 0xba], 4, source.into(), &[bit as u8]);
    }

    pub(crate) fn shift(&mut self, size: Size, op: Rotate, target: Host, amount: u8) {
        self.encode(size, &[0xc1], op as u8, target.into(), &[amount]);
    }

    pub(crate) fn shift_by_cl(&mut self, size: Size, op: Rotate, target: Host) {
        self.encode(size, &[0xd3], op as u8, target.into(), &[]);
    }

    pub(crate) fn imul(&mut self, size: Size, target: Host, source: Place) {
        self.encode(size, &[0x0f, 0xaf], target.0, source, &[]);
    }

    /// Divides `eax`, and leaves the remainder in `edx`.
    pub(crate) fn divide(&mut self, signed: bool, divisor: Host) {
        const EXTEND_SIGN: u8 = 0x99;
        match signed {
            true => self.put(&[EXTEND_SIGN]),
            false => self.alu(Size::Word, Alu::Xor, RDX, RDX.into()),
        }
        self.encode(
            Size::Word,
            &[0xf7],
            6 + u8::from(signed),
            divisor.into(),
            &[],
        );
    }

    pub(crate) fn lzcnt(&mut self, target: Host, source: Place) {
        self.put(&[0xf3]);
        self.encode(Size::Word, &[0x0f, 0xbd], target.0, source, &[]);
    }

    pub(crate) fn complement_carry(&mut self) {
        self.put(&[0xf5]);
    }
}

/// The byte form of an opcode is one less than the others.
fn sized(opcode: u8, size: Size) -> u8 {
    opcode - u8::from(size == Size::Byte)
}

/// The instruction format.
impl Assembler {
    fn put(&mut self, bytes: &[u8]) {
        self.bytes.extend_from_slice(bytes);
    }

    /// `field` is the ModRM byte's middle part: a register, or more of the opcode.
    fn encode(&mut self, size: Size, opcode: &[u8], field: u8, place: Place, immediate: &[u8]) {
        self.address_prefixes(place);
        if size == Size::Half {
            self.put(&[0x66]);
        }
        let rex = u8::from(size == Size::Wide) << 3 | place.top_bits(field);
        // Without a REX prefix, byte registers 4 to 7 would be ah to bh.
        if rex != 0 || size == Size::Byte {
            self.put(&[0x40 | rex]);
        }
        self.put(opcode);
        self.operands(field, place, immediate);
    }

    fn address_prefixes(&mut self, place: Place) {
        const GS_AND_32_BIT_ADDRESS: [u8; 2] = [0x65, 0x67];
        if let Place::Guest(_) = place {
            self.put(&GS_AND_32_BIT_ADDRESS);
        }
    }

    fn operands(&mut self, field: u8, place: Place, immediate: &[u8]) {
        /// These register numbers are escapes in the ModRM and SIB bytes.
        const HAS_SIB: u8 = 4;
        const NO_BASE: u8 = 5;
        let pack = |top: u8, middle: u8, low: u8| top << 6 | (middle & 7) << 3 | low & 7;
        match place {
            Place::Register(register) => self.put(&[pack(3, field, register.0)]),
            Place::Arena(offset) => {
                self.put(&[pack(0, field, NO_BASE)]);
                let end = self.position() + 4 + immediate.len() as u32;
                self.put(&offset.wrapping_sub(end).to_le_bytes());
            }
            Place::Pointer(sum) | Place::Guest(sum) => {
                let (mode, length) = match sum.displacement {
                    0 if sum.base.0 & 7 != NO_BASE => (0, 0),
                    -128..=127 => (1, 1),
                    _ => (2, 4),
                };
                if sum.index.is_none() && sum.base.0 & 7 != HAS_SIB {
                    self.put(&[pack(mode, field, sum.base.0)]);
                } else {
                    let (index, scale) = sum.index.unwrap_or((RSP, 0));
                    self.put(&[
                        pack(mode, field, HAS_SIB),
                        pack(scale as u8, index.0, sum.base.0),
                    ]);
                }
                self.put(&sum.displacement.to_le_bytes()[..length]);
            }
        }
        self.put(immediate);
    }
}
