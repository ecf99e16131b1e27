//! The arguments of a variadic call: four words from registers, and the rest on the caller's stack.

/// A trampoline pushes this. The stack may be at any alignment.
#[repr(C)]
pub(crate) struct Call {
    registers: [usize; 4],
    stack: *const usize,
}

/// Takes a call's arguments in order.
pub(crate) struct Arguments<'a> {
    call: &'a Call,
    taken: usize,
}

impl<'a> Arguments<'a> {
    /// # Safety
    /// No more may be taken than the caller passed.
    pub(crate) unsafe fn new(call: &'a Call) -> Self {
        Self { call, taken: 0 }
    }

    /// How many words come before the next argument.
    pub(super) fn position(&self) -> usize {
        self.taken
    }

    pub(super) fn seek(&mut self, position: usize) {
        self.taken = position;
    }

    pub(crate) fn word(&mut self) -> usize {
        let Call { registers, stack } = self.call;
        let index = self.taken;
        self.taken += 1;
        match registers.get(index) {
            Some(&word) => word,
            // SAFETY: the promise made to `new`.
            None => unsafe { stack.add(index - registers.len()).read_unaligned() },
        }
    }

    pub(crate) fn pointer<T>(&mut self) -> *mut T {
        core::ptr::with_exposed_provenance_mut(self.word())
    }

    /// A 64-bit argument starts at an even word.
    pub(crate) fn double_word(&mut self) -> u64 {
        self.taken = self.taken.next_multiple_of(2);
        let low = self.word() as u32;
        u64::from(low) | (self.word() as u64) << 32
    }
}

#[cfg(test)]
impl Call {
    /// Runs `action` as if it had been called with `words`, and with zeros after them.
    pub(crate) fn with<T>(words: &[usize], action: impl FnOnce(&mut Arguments) -> T) -> T {
        let words = [words, &[0; 16]].concat();
        let (&registers, stack) = words.split_first_chunk().unwrap();
        let call = Self {
            registers,
            stack: stack.as_ptr(),
        };
        // SAFETY: no test takes more than the padding.
        action(&mut unsafe { Arguments::new(&call) })
    }
}
