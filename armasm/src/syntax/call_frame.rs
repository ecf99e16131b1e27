//! The `.cfi_*` directives. Those about exceptions, and `.cfi_escape`, are read and dropped.

use super::*;
use crate::isa::Precision;
use crate::program::CallFrame;

impl Parser<'_> {
    /// `name` is what follows `.cfi_`.
    pub(super) fn call_frame_directive(&mut self, name: &str) -> Parsed {
        let directive = match name {
            "sections" => {
                let names =
                    std::iter::from_fn(|| (self.peek() != Token::End).then(|| self.advance()));
                let names: Vec<&str> = names.collect();
                (names.contains(&".debug_frame")).then_some(CallFrame::ForDebuggers)
            }
            "startproc" => Some(CallFrame::Start),
            "endproc" => Some(CallFrame::End),
            "def_cfa" => {
                let base = CallFrame::Base(self.frame_register()?);
                self.program.push(Statement::CallFrame(base));
                Some(CallFrame::Offset(self.then(Self::frame_offset)?))
            }
            "def_cfa_register" => Some(CallFrame::Base(self.frame_register()?)),
            "def_cfa_offset" => Some(CallFrame::Offset(self.frame_offset()?)),
            "adjust_cfa_offset" => Some(CallFrame::AdjustOffset(self.frame_offset()?)),
            "offset" | "rel_offset" => {
                let (register, offset) = (self.frame_register()?, self.then(Self::frame_offset)?);
                Some(match name {
                    "offset" => CallFrame::Saved(register, offset),
                    _ => CallFrame::SavedFromBase(register, offset),
                })
            }
            "register" => Some(CallFrame::Moved(
                self.frame_register()?,
                self.then(Self::frame_register)?,
            )),
            "restore" | "same_value" => return self.frame_registers(CallFrame::Restored),
            "undefined" => return self.frame_registers(CallFrame::Lost),
            "remember_state" => Some(CallFrame::Remember),
            "restore_state" => Some(CallFrame::Recall),
            _ => None,
        };
        self.program.extend(directive.map(Statement::CallFrame));
        self.skip_rest();
        Ok(())
    }

    // frame-registers = frame-register { "," frame-register }
    fn frame_registers(&mut self, directive: fn(u16) -> CallFrame) -> Parsed {
        loop {
            let register = self.frame_register()?;
            self.program.push(Statement::CallFrame(directive(register)));
            if !self.eat(",") {
                return Ok(());
            }
        }
    }

    // frame-register = register | float-register | number
    fn frame_register(&mut self) -> Parsed<u16> {
        if let Some((precision, number)) = self.float_register_at(0) {
            self.advance();
            // DWARF's numbers for `s0` and `d0`.
            let first = if precision == Precision::Single {
                64
            } else {
                256
            };
            return Ok(first + number.value() as u16);
        }
        Ok(match self.register_at(0) {
            Some(_) => self.register()?.code() as u16,
            None => self.constant(0, u16::MAX.into())? as u16,
        })
    }

    fn frame_offset(&mut self) -> Parsed<i32> {
        Ok(self.constant(-(1 << 30), 1 << 30)? as i32)
    }
}
