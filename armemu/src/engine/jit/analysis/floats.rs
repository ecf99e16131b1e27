//! The floating-point registers that an instruction names, as every back end sees them.

use armasm::isa::{FloatNumber, FloatTransfer, Precision};

/// One of the guest's registers, or half of a double: a precision, and the first of its words.
#[derive(Clone, Copy)]
pub(crate) struct Guest(pub(crate) Precision, pub(crate) usize);

impl Guest {
    pub(crate) fn new(precision: Precision, number: FloatNumber) -> Self {
        Self(precision, precision.words(number).start)
    }

    /// What `transfer` moves, in parts of this precision, each with its offset from the base.
    pub(crate) fn moved_by(
        transfer: FloatTransfer,
        precision: Precision,
    ) -> impl Iterator<Item = (Self, i32)> {
        let offsets = (i32::from(transfer.start)..).step_by(4);
        let words = transfer.words.iter().zip(offsets);
        let parts = words.step_by(1 + usize::from(precision == Precision::Double));
        parts.map(move |(word, offset)| (Self(precision, word), offset))
    }
}
