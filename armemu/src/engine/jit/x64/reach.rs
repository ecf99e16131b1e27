//! From a guest address to the host's memory, in either of the two ways.
//!
//! On flat memory that takes no code. Checking takes the scratch registers and the host's flags,
//! and leaves the host's address in `rax`.

use armasm::isa::{Flags, Register};

use super::Emitter;
use super::abi;
use super::encode::{Alu, Host, Place, RAX, RCX, Size, Sum, Test};
use crate::engine::jit::shared::Reach;
use crate::engine::jit::walk::Cold;
use crate::machine::memory::{Directory, PAGE_SIZE, Window};

/// Several words near one base.
#[derive(Clone, Copy)]
pub(super) enum Span {
    /// All can be reached from this place, which is where the base points.
    Whole(Place),
    /// Each is looked up in its turn.
    Pieces { base: Register, load: bool },
}

impl Emitter<'_> {
    /// The place of `size` bytes at `address`, which is near `base`, for the next instruction.
    pub(super) fn reach(&mut self, base: Register, address: Sum, size: u32, load: bool) -> Place {
        if self.context.reach == Reach::Flat {
            self.mark_site();
            return Place::Guest(address);
        }
        self.save_flags(Flags::ALL);
        match self.is_piecemeal {
            false => self.find_in_window(base, address, size),
            true => self.look_up(address, size, load),
        }
        Place::Pointer(RAX.plus(0))
    }

    fn find_in_window(&mut self, base: Register, mut address: Sum, size: u32) {
        assert!(size <= Window::LARGEST_ACCESS);
        let area = self.context.area_of(base);
        let [limit, host_address] = abi::window(area);
        let start = self.context.memory.window(area).start;
        address.displacement = address.displacement.wrapping_sub_unsigned(start);
        self.store_sum(RAX.into(), address);
        self.out.alu(Size::Word, Alu::Cmp, RAX, limit);
        self.jump_cold(Some(!Test::CARRY), Cold::Piecemeal);
        self.out.alu(Size::Wide, Alu::Add, RAX, host_address);
    }

    fn look_up(&mut self, address: Sum, size: u32, load: bool) {
        const ENTRY_BITS: u32 = size_of::<u32>().ilog2();
        const PAGE_BITS: u32 = PAGE_SIZE.ilog2();
        self.store_sum(RAX.into(), address);
        self.out.rorx(Size::Word, RCX, RAX, PAGE_BITS - ENTRY_BITS);
        self.mask(RCX, u32::MAX >> PAGE_BITS << ENTRY_BITS);
        self.out.alu(Size::Wide, Alu::Add, RCX, abi::PAGE_TABLE);
        self.out.load(Size::Word, RCX, Place::Pointer(RCX.plus(0)));
        self.out.test_constant(RCX, Directory::permission(load));
        self.decline_if(Test::ZERO);
        self.mask(RAX, PAGE_SIZE - 1);
        if size > 1 {
            self.out
                .alu_constant(Size::Word, Alu::Cmp, RAX.into(), PAGE_SIZE - size);
            self.decline_if(Test::ABOVE);
        }
        self.mask(RCX, !(PAGE_SIZE - 1));
        self.out.alu(Size::Word, Alu::Or, RAX, RCX.into());
        self.out.alu(Size::Wide, Alu::Add, RAX, abi::FRAMES);
    }

    fn mask(&mut self, register: Host, bits: u32) {
        self.out
            .alu_constant(Size::Word, Alu::And, register.into(), bits);
    }

    /// Readies `size` bytes from `start` past `base`.
    pub(super) fn reach_span(&mut self, base: Register, start: i32, size: u32, load: bool) -> Span {
        if self.is_piecemeal {
            return Span::Pieces { base, load };
        }
        let address = self.in_register(self.read(base), RAX).plus(start);
        Span::Whole(self.reach(base, address, size, load).plus(-start))
    }

    /// The place of the word at `offset` from the span's base.
    pub(super) fn slot(&mut self, span: Span, offset: i32) -> Place {
        match span {
            Span::Whole(place) => place.plus(offset),
            Span::Pieces { base, load } => {
                let address = self.in_register(self.read(base), RAX).plus(offset);
                self.reach(base, address, 4, load)
            }
        }
    }

    /// Leaves a misaligned access to the interpreter, which knows what to say.
    pub(super) fn require_aligned(&mut self, base: Register) {
        self.copy(RCX.into(), self.read(base));
        self.require_rcx_aligned();
    }

    pub(super) fn require_rcx_aligned(&mut self) {
        self.save_flags(Flags::ALL);
        self.out.test_constant(RCX, 3);
        self.decline_if(!Test::ZERO);
    }
}
