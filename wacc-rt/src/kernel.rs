//! What the runtime's logic asks of the operating system, so that tests can stand in for it.

/// The system calls behind the standard streams.
pub(crate) trait Streams {
    /// Reads from standard input and returns the count, which is 0 at the end or after an error.
    fn read(&mut self, buffer: &mut [u8]) -> usize;

    /// Moves standard input back by `count` bytes, and returns whether it could.
    fn rewind(&mut self, count: usize) -> bool;

    /// Writes to standard output and returns the count, which is 0 after an error.
    fn write(&mut self, bytes: &[u8]) -> usize;

    fn output_is_terminal(&mut self) -> bool;
}

/// The system call behind the heap.
///
/// # Safety
/// The bytes that the break moves up over must be writable, and the caller's alone from then on.
pub(crate) unsafe trait ProgramBreak {
    /// Tries to move the break, and returns where it now is. Null only asks.
    fn set_break(&mut self, wanted: *mut u8) -> *mut u8;
}

#[cfg(test)]
pub(crate) mod fake {
    use super::{ProgramBreak, Streams};

    /// Streams that move at most `transfer_limit` bytes a call, as a pipe may.
    #[derive(Default)]
    pub(crate) struct FakeStreams {
        pub(crate) input: &'static [u8],
        pub(crate) output: Vec<u8>,
        pub(crate) transfer_limit: usize,
        pub(crate) is_terminal: bool,
        pub(crate) rewound: usize,
    }

    impl FakeStreams {
        pub(crate) fn with_limit(transfer_limit: usize) -> Self {
            Self {
                transfer_limit,
                ..Self::default()
            }
        }
    }

    impl Streams for FakeStreams {
        fn read(&mut self, buffer: &mut [u8]) -> usize {
            let count = buffer.len().min(self.input.len()).min(self.transfer_limit);
            buffer[..count].copy_from_slice(&self.input[..count]);
            self.input = &self.input[count..];
            count
        }

        fn rewind(&mut self, count: usize) -> bool {
            self.rewound += count;
            true
        }

        fn write(&mut self, bytes: &[u8]) -> usize {
            let count = bytes.len().min(self.transfer_limit);
            self.output.extend(&bytes[..count]);
            count
        }

        fn output_is_terminal(&mut self) -> bool {
            self.is_terminal
        }
    }

    /// A fixed amount of memory, whose break starts at an odd address.
    pub(crate) struct FakeMemory {
        bytes: Vec<u8>,
        used: usize,
    }

    impl FakeMemory {
        pub(crate) fn new(size: usize) -> Self {
            Self {
                bytes: vec![0; size],
                used: 1,
            }
        }
    }

    // SAFETY: the break stays inside `bytes`, which nothing else uses.
    unsafe impl ProgramBreak for FakeMemory {
        fn set_break(&mut self, wanted: *mut u8) -> *mut u8 {
            let start = self.bytes.as_mut_ptr();
            let offset = wanted.addr().wrapping_sub(start.addr());
            if offset <= self.bytes.len() {
                self.used = offset;
            }
            start.wrapping_add(self.used)
        }
    }
}
