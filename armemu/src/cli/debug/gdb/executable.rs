//! Lets gdb fetch the executable, which may exist only in memory. The file system that gdb sees
//! holds that one file, read-only: no name that gdb sends ever reaches the host's.

use gdbstub::common::Pid;
use gdbstub::target::TargetResult;
use gdbstub::target::ext::exec_file::ExecFile;
use gdbstub::target::ext::host_io::{
    HostIo, HostIoClose, HostIoCloseOps, HostIoErrno, HostIoError, HostIoFstat, HostIoFstatOps,
    HostIoOpen, HostIoOpenFlags, HostIoOpenMode, HostIoOpenOps, HostIoPread, HostIoPreadOps,
    HostIoResult, HostIoStat,
};

use super::target::Debuggee;

const PATH: &[u8] = b"/program";
/// Every read gives its own offset, so all openings can share one descriptor.
const DESCRIPTOR: u32 = 3;

impl ExecFile for Debuggee<'_> {
    fn get_exec_file(
        &self,
        _: Option<Pid>,
        offset: u64,
        length: usize,
        buffer: &mut [u8],
    ) -> TargetResult<usize, Self> {
        Ok(copy_part(PATH, offset, length, buffer))
    }
}

impl HostIo for Debuggee<'_> {
    fn support_open(&mut self) -> Option<HostIoOpenOps<'_, Self>> {
        Some(self)
    }

    fn support_close(&mut self) -> Option<HostIoCloseOps<'_, Self>> {
        Some(self)
    }

    fn support_pread(&mut self) -> Option<HostIoPreadOps<'_, Self>> {
        Some(self)
    }

    fn support_fstat(&mut self) -> Option<HostIoFstatOps<'_, Self>> {
        Some(self)
    }
}

impl HostIoOpen for Debuggee<'_> {
    fn open(
        &mut self,
        path: &[u8],
        flags: HostIoOpenFlags,
        _: HostIoOpenMode,
    ) -> HostIoResult<u32, Self> {
        if flags != HostIoOpenFlags::O_RDONLY {
            Err(HostIoError::Errno(HostIoErrno::EROFS))
        } else if path != PATH {
            Err(HostIoError::Errno(HostIoErrno::ENOENT))
        } else {
            Ok(DESCRIPTOR)
        }
    }
}

impl HostIoClose for Debuggee<'_> {
    fn close(&mut self, descriptor: u32) -> HostIoResult<(), Self> {
        check(descriptor)
    }
}

impl HostIoPread for Debuggee<'_> {
    fn pread(
        &mut self,
        descriptor: u32,
        length: usize,
        offset: u64,
        buffer: &mut [u8],
    ) -> HostIoResult<usize, Self> {
        check(descriptor)?;
        Ok(copy_part(self.elf, offset, length, buffer))
    }
}

impl HostIoFstat for Debuggee<'_> {
    fn fstat(&mut self, descriptor: u32) -> HostIoResult<HostIoStat, Self> {
        const BLOCK_SIZE: u64 = 512;
        check(descriptor)?;
        let size = self.elf.len() as u64;
        Ok(HostIoStat {
            st_dev: 0,
            st_ino: 0,
            st_mode: HostIoOpenMode::S_IFREG | HostIoOpenMode::S_IRUSR,
            st_nlink: 1,
            st_uid: 0,
            st_gid: 0,
            st_rdev: 0,
            st_size: size,
            st_blksize: BLOCK_SIZE,
            st_blocks: size.div_ceil(BLOCK_SIZE),
            st_atime: 0,
            st_mtime: 0,
            st_ctime: 0,
        })
    }
}

fn check<Fatal>(descriptor: u32) -> Result<(), HostIoError<Fatal>> {
    match descriptor {
        DESCRIPTOR => Ok(()),
        _ => Err(HostIoError::Errno(HostIoErrno::EBADF)),
    }
}

/// Copies at most `length` bytes from `offset` in `file`, and gives their number.
fn copy_part(file: &[u8], offset: u64, length: usize, buffer: &mut [u8]) -> usize {
    let start = usize::try_from(offset).unwrap_or(usize::MAX);
    let rest = file.get(start..).unwrap_or_default();
    let count = length.min(rest.len()).min(buffer.len());
    buffer[..count].copy_from_slice(&rest[..count]);
    count
}
