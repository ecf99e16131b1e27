//! Buffered standard output, in a form that an emulator can recover after the program has died.

use core::sync::atomic::{Ordering, compiler_fence};

use crate::kernel::Streams;

const CAPACITY: usize = 1 << 15;

/// The latest output. Its layout and these rules are a contract with the emulator, which counts
/// what was written from `bytes` and so knows what was not:
/// - `total` counts, wrapping, every byte ever appended;
/// - byte `k` lives at `bytes[k % CAPACITY]`, and is stored before `total` passes it;
/// - writes to standard output come straight from `bytes`.
#[repr(C)]
pub(crate) struct Ring {
    total: u32,
    bytes: [u8; CAPACITY],
}

impl Ring {
    pub(crate) const EMPTY: Self = Self {
        total: 0,
        bytes: [0; CAPACITY],
    };

    fn position(&self) -> usize {
        self.total as usize % CAPACITY
    }

    fn publish(&mut self, count: usize) {
        compiler_fence(Ordering::Release);
        self.total = self.total.wrapping_add(count as u32);
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Buffering {
    Undecided,
    ByLine,
    Full,
}

/// Fills a [`Ring`] and empties it. It flushes whenever the ring wraps, so what is pending is
/// always one slice, and there is always room for a byte.
pub(crate) struct Writer {
    /// How much of the ring's total has been written out.
    flushed: u32,
    buffering: Buffering,
    /// Output has been dropped, and the C library has yet to report it.
    pub(crate) has_failed: bool,
}

impl Writer {
    pub(crate) const NEW: Self = Self {
        flushed: 0,
        buffering: Buffering::Undecided,
        has_failed: false,
    };

    #[inline(always)]
    pub(crate) fn put(&mut self, ring: &mut Ring, streams: &mut impl Streams, byte: u8) {
        ring.bytes[ring.position()] = byte;
        ring.publish(1);
        if ring.position() == 0 {
            self.flush(ring, streams);
        } else if self.buffering != Buffering::Full && byte == b'\n' {
            self.end_line(ring, streams);
        }
    }

    #[inline(always)]
    pub(crate) fn write(&mut self, ring: &mut Ring, streams: &mut impl Streams, text: &[u8]) {
        let position = ring.position();
        let room = &mut ring.bytes[position..];
        if self.buffering == Buffering::Full && text.len() < room.len() {
            copy(&mut room[..text.len()], text);
            ring.publish(text.len());
        } else {
            self.write_bytewise(ring, streams, text);
        }
    }

    #[cold]
    #[inline(never)]
    fn write_bytewise(&mut self, ring: &mut Ring, streams: &mut impl Streams, text: &[u8]) {
        self.decide_buffering(streams);
        for &byte in text {
            self.put(ring, streams, byte);
        }
    }

    #[cold]
    #[inline(never)]
    fn end_line(&mut self, ring: &Ring, streams: &mut impl Streams) {
        self.decide_buffering(streams);
        if self.buffering == Buffering::ByLine {
            self.flush(ring, streams);
        }
    }

    fn decide_buffering(&mut self, streams: &mut impl Streams) {
        if self.buffering == Buffering::Undecided {
            let by_line = streams.output_is_terminal();
            self.buffering = if by_line {
                Buffering::ByLine
            } else {
                Buffering::Full
            };
        }
    }

    /// Writes out what is pending. What cannot be written is dropped, as C's streams drop it.
    #[cold]
    #[inline(never)]
    pub(crate) fn flush(&mut self, ring: &Ring, streams: &mut impl Streams) {
        let count = ring.total.wrapping_sub(self.flushed) as usize;
        let mut pending = &ring.bytes[self.flushed as usize % CAPACITY..][..count];
        while !pending.is_empty() {
            match streams.write(pending) {
                0 => break,
                written => pending = &pending[written..],
            }
        }
        self.has_failed |= !pending.is_empty();
        self.flushed = ring.total;
    }
}

/// Copies between slices of one length, by words where it can: ARMv6 loads them from any address.
#[inline(always)]
pub(crate) fn copy(to: &mut [u8], from: &[u8]) {
    let (to_words, to_rest) = to.as_chunks_mut::<4>();
    let (from_words, from_rest) = from.as_chunks::<4>();
    for (place, word) in to_words.iter_mut().zip(from_words) {
        *place = *word;
    }
    for (place, byte) in to_rest.iter_mut().zip(from_rest) {
        *place = *byte;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::kernel::fake::FakeStreams;

    #[test]
    fn what_was_not_written_is_in_the_ring_even_as_the_total_wraps() {
        let mut random = fastrand::Rng::with_seed(3);
        let origin = u32::MAX - 100_000;
        let mut ring = Ring {
            total: origin,
            ..Ring::EMPTY
        };
        let mut writer = Writer {
            flushed: origin,
            ..Writer::NEW
        };
        let mut streams = FakeStreams::with_limit(1000);
        let mut expected = Vec::new();
        for _ in 0..500 {
            let length = random.usize(..3 * CAPACITY) >> random.u32(..17);
            let text: Vec<u8> = (0..length).map(|_| random.u8(..)).collect();
            match text[..] {
                [] => writer.flush(&ring, &mut streams),
                [byte] => writer.put(&mut ring, &mut streams, byte),
                _ => writer.write(&mut ring, &mut streams, &text),
            }
            expected.extend(text);
            assert_eq!(ring.total, origin.wrapping_add(expected.len() as u32));
            for (index, &byte) in expected.iter().enumerate().skip(streams.output.len()) {
                assert_eq!(ring.bytes[(origin as usize + index) % CAPACITY], byte);
            }
        }
        writer.flush(&ring, &mut streams);
        assert!(streams.output == expected);
    }

    #[test]
    fn only_a_terminal_gets_each_line_at_once() {
        for (is_terminal, expected) in [(true, "one\ntwo\n"), (false, "")] {
            let mut streams = FakeStreams {
                is_terminal,
                ..FakeStreams::with_limit(100)
            };
            let (mut writer, mut ring) = (Writer::NEW, Ring::EMPTY);
            writer.write(&mut ring, &mut streams, b"one");
            writer.put(&mut ring, &mut streams, b'\n');
            writer.write(&mut ring, &mut streams, b"two\nthree");
            assert_eq!(streams.output, expected.as_bytes());
        }
    }

    #[test]
    fn output_that_cannot_be_written_is_dropped() {
        let mut streams = FakeStreams::with_limit(0);
        let (mut writer, mut ring) = (Writer::NEW, Ring::EMPTY);
        writer.write(&mut ring, &mut streams, &[b'x'; 2 * CAPACITY]);
        assert!(writer.has_failed);
        streams.transfer_limit = 100;
        writer.write(&mut ring, &mut streams, b"later");
        writer.flush(&ring, &mut streams);
        assert_eq!(streams.output, b"later");
    }
}
