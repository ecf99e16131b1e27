//! The wording of every finding: what happened, which instructions led to it, and the usual cure.

mod control;
mod memory;
mod misuse;

use armasm::isa::Register;

use super::Checker;
use super::finding::{Finding, Tag};
use super::heap::{Block, Site};

impl Checker {
    fn finding(&self, tag: Tag, message: String, label: impl Into<String>) -> Finding {
        Finding::new(tag, message, self.values.place, label)
    }

    fn last_write(&self, register: Register) -> Option<u32> {
        self.values.written[register.index()]
    }

    /// The library routine that is running, if one is.
    fn routine(&self) -> Option<String> {
        let call = self.library_call.as_ref()?;
        Some(self.code.function_name(call.entry))
    }
}

fn with_history(mut finding: Finding, block: Block) -> Finding {
    let events = [("allocated", Some(block.allocated)), ("freed", block.freed)];
    for (event, site) in events {
        let Some([call, caller, _]): Option<Site> = site else {
            continue;
        };
        // The call is often in a helper that every allocation or free goes through.
        finding = finding
            .see_again(call, format!("the block was {event} here"))
            .see_again(caller, format!("it was {event} during this call"));
    }
    finding
}

fn position(address: u32, block: Block) -> String {
    let size = bytes(block.size);
    if address < block.start {
        format!("{} before a block of {size}", bytes(block.start - address))
    } else {
        format!("at offset {} in a block of {size}", address - block.start)
    }
}

pub(super) fn bytes(count: impl Into<u64>) -> String {
    match count.into() {
        1 => "1 byte".to_owned(),
        count => format!("{count} bytes"),
    }
}
