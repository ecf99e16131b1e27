//! Does the work of `malloc`, `free` and their relatives, on the checker's own heap.

use armasm::isa::Register;
use wacc_rt::symbols::Service;

use super::finding::Tag;
use super::heap::{Block, Site};
use super::shadow::{Byte, Taint};
use super::values::Purpose;
use super::{Checked, Checker};
use crate::machine::cpu::Cpu;
use crate::machine::fault::{Access, Cause};
use crate::machine::memory::Memory;

/// The word before a WACC array, which holds its length.
const ARRAY_HEADER: u32 = 4;
const PAIR_SIZE: u32 = 8;

impl Checker {
    /// Gives the call's result, or `None` to leave it to the runtime, which is how a WACC program
    /// gets its own error for running out of memory.
    pub(super) fn serve(
        &mut self,
        service: Service,
        cpu: &Cpu,
        memory: &mut Memory,
    ) -> Checked<Option<u32>> {
        let [first, second, ..] = cpu.registers;
        // A pair's elements are only copied.
        if service != Service::NewPair {
            let arguments = self
                .values
                .of(Register::R0)
                .or(self.values.of(Register::R1));
            self.judge(arguments.rely_on(Purpose::Argument))?;
        }
        let block = match service {
            Service::Malloc => self.allocate([0, first], memory),
            Service::Calloc => self.allocate_zeros(first.saturating_mul(second), memory),
            Service::Realloc => self.reallocate(first, second, memory)?,
            Service::Strdup => self.duplicate(first, u32::MAX, memory)?,
            Service::Strndup => self.duplicate(first, second, memory)?,
            Service::Free if self.runtime_has_blocks && self.heap.nearest(first).is_none() => {
                return Ok(None);
            }
            Service::Free => {
                if let Some(block) = self.block_to_free(first)? {
                    self.free(block);
                }
                None
            }
            Service::NewArray | Service::NewPair => {
                let block = self.allocate_for_wacc(service, [first, second], memory);
                self.runtime_has_blocks |= block.is_none();
                return Ok(block.map(|block| block.pointer));
            }
        };
        Ok(Some(block.map_or(0, |block| block.pointer)))
    }

    fn site(&self) -> Site {
        let mut calls = self.backtrace();
        std::array::from_fn(|_| calls.next())
    }

    fn allocate(&mut self, sizes: [u32; 2], memory: &mut Memory) -> Option<Block> {
        let site = self.site();
        self.heap
            .allocate(sizes, site, memory, &mut self.values.memory)
    }

    fn free(&mut self, block: Block) {
        self.heap.free(block, self.site(), &mut self.values.memory);
    }

    fn allocate_zeros(&mut self, size: u32, memory: &mut Memory) -> Option<Block> {
        const ZEROS: [u8; 4096] = [0; 4096];
        let block = self.allocate([0, size], memory)?;
        for start in (block.start..block.end()).step_by(ZEROS.len()) {
            let length = ZEROS.len().min((block.end() - start) as usize);
            memory.write(start, &ZEROS[..length]).ok()?;
        }
        self.values
            .memory
            .fill(block.start..block.end(), Byte::WRITTEN);
        Some(block)
    }

    fn allocate_for_wacc(
        &mut self,
        service: Service,
        arguments: [u32; 2],
        memory: &mut Memory,
    ) -> Option<Block> {
        let (sizes, words) = match service {
            Service::NewArray => ([ARRAY_HEADER, arguments[1].checked_next_multiple_of(4)?], 1),
            _ => ([0, PAIR_SIZE], 2),
        };
        let block = self.allocate(sizes, memory)?;
        for index in 0..words {
            let address = block.start + 4 * index;
            let taint = self.values.copied(Register::from_low_bits(index));
            memory.store_word(address, arguments[index as usize]).ok()?;
            self.values.memory.store(address, 4, taint);
        }
        Some(block)
    }

    /// The block always moves, so that a pointer to the old one is always caught.
    fn reallocate(
        &mut self,
        pointer: u32,
        size: u32,
        memory: &mut Memory,
    ) -> Checked<Option<Block>> {
        let Some(old) = self.block_to_free(pointer)? else {
            return Ok(self.allocate([0, size], memory));
        };
        let new = match size {
            0 => None,
            _ => self.allocate_copy(old.start, old.size.min(size), size, memory),
        };
        if size == 0 || new.is_some() {
            self.free(old);
        }
        Ok(new)
    }

    fn allocate_copy(
        &mut self,
        from: u32,
        length: u32,
        size: u32,
        memory: &mut Memory,
    ) -> Option<Block> {
        let block = self.allocate([0, size], memory)?;
        let mut buffer = [0; 4096];
        for offset in (0..length).step_by(buffer.len()) {
            let size = buffer.len().min((length - offset) as usize);
            memory.read(from + offset, &mut buffer[..size]).ok()?;
            memory.write(block.start + offset, &buffer[..size]).ok()?;
        }
        self.values.memory.copy(from, block.start, length);
        Some(block)
    }

    fn duplicate(&mut self, text: u32, limit: u32, memory: &mut Memory) -> Checked<Option<Block>> {
        let mut length = 0;
        while length < limit {
            let address = text.wrapping_add(length);
            self.check_heap_access(Access::Read, address, 1)?;
            self.judge(self.values.load(address, 1).rely_on(Purpose::Argument))?;
            match memory.load(address) {
                Ok([0]) => break,
                Ok(_) => length += 1,
                Err(_) => {
                    let access = Access::Read;
                    let finding = self.explain_fault(Cause::Unmapped { access, address }, None);
                    return finding.map_or(Ok(None), |finding| Err(finding.into()));
                }
            }
        }
        let copy = self.allocate_copy(text, length, length + 1, memory);
        if let Some(block) = copy
            && memory.store(block.start + length, [0]).is_ok()
        {
            self.values
                .memory
                .store(block.start + length, 1, Taint::NONE);
        }
        Ok(copy)
    }

    /// `None` if there is nothing to free: the pointer is null, or wrong in a way that is allowed.
    fn block_to_free(&self, pointer: u32) -> Checked<Option<Block>> {
        match self.heap.block_at(pointer) {
            Some(block) if block.freed.is_none() => Ok(Some(block)),
            Some(block) if self.checks.forbid(Tag::DoubleFree) => {
                Err(self.explain_double_free(block).into())
            }
            None if pointer != 0 && self.checks.forbid(Tag::HeapBounds) => {
                Err(self.explain_wild_free(pointer).into())
            }
            _ => Ok(None),
        }
    }
}
