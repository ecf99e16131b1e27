//! The system calls on file descriptors. There are three, and no way to open another.

use std::io::{self, ErrorKind, Seek, SeekFrom};

use byteorder::{ByteOrder, LittleEndian};

use super::ring::OutputRing;
use super::{Complaint, Errno, Failure, Reply};
use crate::machine::alarm::Alarm;
use crate::machine::fault::{Access, Cause, Stop};
use crate::machine::memory::{Memory, PAGE_SIZE};
use crate::machine::streams::Streams;

const INPUT: u32 = 0;
const OUTPUT: u32 = 1;
const ERROR: u32 = 2;

/// The request for a terminal's settings, and their size.
pub(crate) const TCGETS: u32 = 0x5401;
pub(crate) const TERMIOS_SIZE: u32 = 36;

pub(crate) const STAT_SIZE: u32 = 104;

/// The most buffers that one `writev` takes.
pub(crate) const MAX_PARTS: u32 = 1024;

/// The most that is copied through the host at once.
const CHUNK_SIZE: u32 = 64 << 10;

pub(super) struct Files<'io> {
    pub(super) streams: Streams<'io>,
    pub(super) is_open: [bool; 3],
    ring: Option<OutputRing>,
    alarm: Alarm,
}

impl<'io> Files<'io> {
    pub(super) fn new(streams: Streams<'io>, ring: Option<OutputRing>, alarm: Alarm) -> Self {
        Self {
            streams,
            is_open: [true; 3],
            ring,
            alarm,
        }
    }

    /// The index of an open descriptor.
    pub(super) fn open(&self, descriptor: u32) -> Result<usize, Errno> {
        let index = descriptor as usize;
        match self.is_open.get(index) {
            Some(true) => Ok(index),
            _ => Err(Errno::BadDescriptor),
        }
    }

    pub(super) fn close(&mut self, descriptor: u32) -> Reply {
        self.is_open[self.open(descriptor)?] = false;
        Ok(0)
    }

    pub(super) fn read(&mut self, memory: &mut Memory, arguments: [u32; 3]) -> Reply {
        let [descriptor, address, size] = arguments;
        if self.open(descriptor)? != INPUT as usize {
            return Err(Errno::BadDescriptor.into());
        }
        let mut buffer = vec![0; size.min(CHUNK_SIZE) as usize];
        memory.check(address, buffer.len(), Access::Write)?;
        let count = persist(&self.alarm, || self.streams.input.read(&mut buffer))?;
        memory.write(address, &buffer[..count])?;
        Ok(count as u32)
    }

    pub(super) fn write(&mut self, memory: &Memory, arguments: [u32; 3]) -> Reply {
        let [descriptor, address, size] = arguments;
        self.open(descriptor)?;
        let stream = match descriptor {
            OUTPUT => &mut *self.streams.output,
            ERROR => &mut *self.streams.error,
            _ => return Err(Errno::BadDescriptor.into()),
        };
        memory.check(address, size as usize, Access::Read)?;
        let mut buffer = vec![0; size.min(CHUNK_SIZE) as usize];
        let mut done = 0;
        while done < size {
            let chunk = &mut buffer[..(size - done).min(CHUNK_SIZE) as usize];
            memory.read(address + done, chunk)?;
            let count = persist(&self.alarm, || stream.write(chunk))? as u32;
            if count == 0 {
                return Err(Errno::NoSpace.into());
            }
            if let (OUTPUT, Some(ring)) = (descriptor, &mut self.ring) {
                ring.note_write(address + done, count);
            }
            done += count;
            if done < size {
                self.alarm.check()?;
            }
        }
        persist(&self.alarm, || stream.flush())?;
        Ok(size)
    }

    pub(super) fn writev(&mut self, memory: &Memory, arguments: [u32; 3]) -> Reply {
        let [descriptor, parts, count] = arguments;
        if count > MAX_PARTS {
            return Err(Errno::Invalid.into());
        }
        memory.check(parts, 8 * count as usize, Access::Read)?;
        let part = |index| {
            let entry = parts + 8 * index;
            Ok((memory.load_word(entry)?, memory.load_word(entry + 4)?))
        };
        let parts: Vec<_> = (0..count).map(part).collect::<Result<_, Failure>>()?;
        let total: u64 = parts.iter().map(|&(_, size)| u64::from(size)).sum();
        let total = i32::try_from(total).map_err(|_| Errno::Invalid)?;
        for (address, size) in parts {
            self.alarm.check()?;
            self.write(memory, [descriptor, address, size])?;
        }
        Ok(total as u32)
    }

    /// Answers only the request with which `isatty` asks for a terminal's settings.
    pub(super) fn ioctl(&self, memory: &mut Memory, arguments: [u32; 3]) -> Reply {
        let [descriptor, request, address] = arguments;
        if !self.streams.is_terminal[self.open(descriptor)?] || request != TCGETS {
            return Err(Errno::NotTerminal.into());
        }
        memory.write(address, &[0; TERMIOS_SIZE as usize])?;
        Ok(0)
    }

    /// Describes a stream as a terminal or a pipe, from which stdio chooses its buffering.
    pub(super) fn fstat(&self, memory: &mut Memory, descriptor: u32, address: u32) -> Reply {
        const CHARACTER_DEVICE: u32 = 0o020_600;
        const PIPE: u32 = 0o010_600;
        const MODE_FIELD: usize = 16;
        const BLOCK_SIZE_FIELD: usize = 56;
        let is_terminal = self.streams.is_terminal[self.open(descriptor)?];
        let mode = if is_terminal { CHARACTER_DEVICE } else { PIPE };
        let mut stat64 = [0; STAT_SIZE as usize];
        LittleEndian::write_u32(&mut stat64[MODE_FIELD..], mode);
        LittleEndian::write_u32(&mut stat64[BLOCK_SIZE_FIELD..], PAGE_SIZE);
        memory.write(address, &stat64)?;
        Ok(0)
    }

    /// Only the empty path, which stands for the descriptor itself, leads anywhere.
    pub(super) fn fstatat(&self, memory: &mut Memory, arguments: [u32; 4]) -> Reply {
        const AT_FDCWD: u32 = -100_i32 as u32;
        const AT_EMPTY_PATH: u32 = 0x1000;
        let [descriptor, path, address, flags] = arguments;
        match memory.load(path)? {
            [0] if flags & AT_EMPTY_PATH == 0 => Err(Errno::NoEntry.into()),
            [0] if descriptor != AT_FDCWD => self.fstat(memory, descriptor, address),
            _ => Err(Complaint::Refused.into()),
        }
    }

    /// Only input from a file can seek, which is how a C library hands back what it read ahead.
    pub(super) fn seek(&mut self, descriptor: u32, offset: i64, whence: u32) -> Result<u64, Errno> {
        self.open(descriptor)?;
        let (INPUT, Some(file)) = (descriptor, &mut self.streams.input_position) else {
            return Err(Errno::NotSeekable);
        };
        let target = match whence {
            0 => SeekFrom::Start(offset.try_into().map_err(|_| Errno::Invalid)?),
            1 => SeekFrom::Current(offset),
            2 => SeekFrom::End(offset),
            _ => return Err(Errno::Invalid),
        };
        file.seek(target).map_err(|_| Errno::Invalid)
    }

    pub(super) fn rescue_output(&mut self, memory: &Memory) {
        let ring = self.ring.take().filter(|_| self.open(OUTPUT).is_ok());
        if let Some(bytes) = ring.and_then(|ring| ring.undelivered(memory)) {
            let output = &mut self.streams.output;
            // The run has already ended for another reason, which is the one to report.
            let _ = output.write_all(&bytes).and_then(|()| output.flush());
        }
    }
}

/// Repeats a host operation for as long as it is interrupted or not ready, and the alarm is silent.
fn persist<T>(alarm: &Alarm, mut attempt: impl FnMut() -> io::Result<T>) -> Result<T, Failure> {
    loop {
        match attempt().map_err(|error| error.kind()) {
            Ok(value) => return Ok(value),
            Err(ErrorKind::Interrupted) => alarm.check_after_waiting()?,
            Err(ErrorKind::WouldBlock) => {
                Alarm::pause();
                alarm.check_after_waiting()?;
            }
            Err(ErrorKind::BrokenPipe) => return Err(Stop::Fault(Cause::BrokenPipe).into()),
            Err(ErrorKind::StorageFull) => return Err(Errno::NoSpace.into()),
            Err(_) => return Err(Errno::InputOutput.into()),
        }
    }
}
