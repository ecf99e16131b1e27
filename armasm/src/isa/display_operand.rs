//! Operands as text.

use std::fmt::{self, Display, Formatter, from_fn};

use super::*;

impl Display for Immediate {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let (value, rotation) = (self.value(), self.rotation());
        if Self::new(value) != Some(*self) {
            write!(out, "#{}, {rotation}", value.rotate_left(rotation))
        } else if value <= 0xffff {
            write!(out, "#{value}")
        } else {
            write!(out, "#{value:#x}")
        }
    }
}

impl Display for Operand {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Immediate(immediate) => immediate.fmt(out),
            Self::Register(rm, Shift::NONE) => rm.fmt(out),
            Self::Register(rm, Shift::RRX) => write!(out, "{rm}, rrx"),
            Self::Register(rm, shift) => write!(out, "{rm}, {} #{}", shift.kind(), shift.amount()),
            Self::ShiftedByRegister(rm, kind, rs) => write!(out, "{rm}, {kind} {rs}"),
        }
    }
}

impl<Kind: OffsetKind> Display for Address<Kind> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let address = self.widen();
        let sign = when(self.subtract, "-");
        match address.offset {
            _ if Some(address) == Address::immediate(self.base, 0) => {
                write!(out, "[{}]", self.base)
            }
            Offset::Immediate(bytes) => {
                write_address(out, address, format_args!("#{sign}{}", bytes.value()))
            }
            Offset::Register(rm, shift) => write_address(
                out,
                address,
                format_args!("{sign}{}", Operand::Register(rm, shift)),
            ),
        }
    }
}

pub(super) fn write_address(
    out: &mut Formatter<'_>,
    address: Address,
    offset: fmt::Arguments<'_>,
) -> fmt::Result {
    let base = address.base;
    match address.indexing {
        Indexing::Offset => write!(out, "[{base}, {offset}]"),
        Indexing::PreIndexed => write!(out, "[{base}, {offset}]!"),
        Indexing::PostIndexed | Indexing::Unprivileged => write!(out, "[{base}], {offset}"),
    }
}

pub(super) fn when(condition: bool, text: &str) -> &str {
    if condition { text } else { "" }
}

pub(super) fn number(value: u32) -> impl Display {
    from_fn(move |out| write!(out, "#{value}"))
}

pub(super) fn indirect(base: Register) -> impl Display {
    from_fn(move |out| write!(out, "[{base}]"))
}

/// `rt`, followed by its partner if a doubleword is transferred.
pub(super) fn transferred(rt: Register, pair: bool) -> impl Display {
    from_fn(move |out| {
        if pair {
            write!(out, "{rt}, {}", Register::from_low_bits(rt.code() + 1))
        } else {
            rt.fmt(out)
        }
    })
}
