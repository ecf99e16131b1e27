//! Multiplications. None of their registers is `pc`.

use armasm::isa::{Flags, Half, HighAccumulate, LongMultiplyOp, Operation, ShiftKind};

use super::Emitter;
use super::abi::{SATURATED, SCRATCH, home};
use super::encode::{Alu, Move, Product, Shifted, Size, Test, Unit, ZERO};

const TOP_HALF: (u32, u32) = (32, 32);

impl Emitter<'_> {
    pub(super) fn multiply(&mut self, operation: Operation, writes: Flags) {
        let [wide, other, ..] = SCRATCH;
        match operation {
            Operation::Multiply {
                rd,
                rn,
                rm,
                accumulate,
                ..
            } => {
                self.out.product(
                    Product::Add,
                    home(rd),
                    [rn, rm].map(home),
                    accumulate.map_or(ZERO, home),
                );
                if writes != Flags::NONE {
                    self.set_sign(Size::Word, home(rd), false);
                }
            }
            Operation::MultiplyLong {
                op,
                low,
                high,
                rn,
                rm,
                ..
            } => {
                let mut addend = ZERO;
                if let LongMultiplyOp::Umlal | LongMultiplyOp::Smlal = op {
                    self.out.alu(
                        Size::Wide,
                        Alu::Orr,
                        wide,
                        home(low),
                        Shifted(home(high), ShiftKind::Lsl, 32),
                    );
                    addend = wide;
                }
                let product = match op {
                    LongMultiplyOp::Smull | LongMultiplyOp::Smlal => Product::SignedLong,
                    LongMultiplyOp::Umull | LongMultiplyOp::Umlal => Product::UnsignedLong,
                };
                self.out.product(product, wide, [rn, rm].map(home), addend);
                self.out.copy(home(low), wide);
                self.out
                    .extract(Size::Wide, false, home(high), wide, TOP_HALF);
                if writes != Flags::NONE {
                    self.set_sign(Size::Wide, wide, false);
                }
            }
            Operation::MultiplyHigh {
                rd,
                rn,
                rm,
                accumulate,
                ..
            } => {
                self.out
                    .product(Product::SignedLong, wide, [rn, rm].map(home), ZERO);
                if let HighAccumulate::Add(addend) = accumulate {
                    self.out.alu(
                        Size::Wide,
                        Alu::Add,
                        wide,
                        wide,
                        Shifted(home(addend), ShiftKind::Lsl, 32),
                    );
                }
                self.out
                    .extract(Size::Wide, false, home(rd), wide, TOP_HALF);
            }
            Operation::MultiplyHalves {
                rd,
                rn,
                rn_half,
                rm,
                rm_half,
                accumulate,
            } => {
                for (target, source, half) in [(wide, rn, rn_half), (other, rm, rm_half)] {
                    let lowest = if half == Half::Top { 16 } else { 0 };
                    self.out
                        .extract(Size::Word, true, target, home(source), (lowest, 16));
                }
                self.out
                    .product(Product::SignedLong, wide, [wide, other], ZERO);
                if let Some(addend) = accumulate {
                    // The sum has overflowed if its low word does not widen to the whole.
                    self.out
                        .extract(Size::Wide, true, other, home(addend), (0, 32));
                    self.out.alu(Size::Wide, Alu::Add, wide, wide, other);
                    self.out.extract(Size::Wide, true, other, wide, (0, 32));
                    self.out.alu(Size::Wide, Alu::Eor, other, other, wide);
                    self.out.unless(Test::is_zero(Size::Wide, other), |out| {
                        out.constant(other, 1);
                        out.transfer(Move::Store, Unit::WORD, other, SATURATED);
                    });
                }
                self.out.copy(home(rd), wide);
            }
            _ => unreachable!("not a multiplication that is translated"),
        }
    }
}
