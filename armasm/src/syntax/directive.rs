//! Directives: the dispatch, and those about symbols and source lines.

use super::*;
use crate::program::{SymbolType, Visibility};

/// Directives about unwinding, debugging and the tools used, which change no code or data.
const IGNORED: &[&str] = &[
    ".addrsig",
    ".addrsig_sym",
    ".arm",
    ".cantunwind",
    ".extern",
    ".fnend",
    ".fnstart",
    ".ident",
    ".eject",
    ".endfunc",
    ".func",
    ".handlerdata",
    ".lflags",
    ".line",
    ".list",
    ".loc_mark_labels",
    ".nolist",
    ".object_arch",
    ".personality",
    ".personalityindex",
    ".print",
    ".psize",
    ".sbttl",
    ".title",
    ".unwind_raw",
    ".vsave",
    ".warning",
    ".movsp",
    ".pad",
    ".save",
    ".setfp",
];

impl Parser<'_> {
    pub(super) fn directive(&mut self) -> Parsed {
        let start = self.span();
        let name = lower_case(self.advance());
        let handled = (self.data_directive(&name))
            .or_else(|| self.section_directive(&name))
            .or_else(|| self.target_directive(&name))
            .or_else(|| self.conditional_directive(&name, start))
            .or_else(|| self.macro_directive(&name, start))
            .or_else(|| self.include_directive(&name, start));
        if let Some(result) = handled {
            return result;
        }
        match &*name {
            ".ltorg" | ".pool" => self.program.push(Statement::Pool),
            ".global" | ".globl" => self.mark(Statement::Global)?,
            ".weak" => self.mark(Statement::Weak)?,
            ".local" => self.mark(Statement::Local)?,
            ".hidden" => self.mark(|symbol| Statement::Visibility(symbol, Visibility::Hidden))?,
            ".internal" => {
                self.mark(|symbol| Statement::Visibility(symbol, Visibility::Internal))?
            }
            ".protected" => {
                self.mark(|symbol| Statement::Visibility(symbol, Visibility::Protected))?
            }
            ".type" => self.symbol_type()?,
            ".size" => {
                let statement = Statement::Size(self.symbol()?, self.then(Self::expression)?);
                self.program.push(statement);
            }
            ".set" | ".equ" => self.assignment(",")?,
            ".comm" | ".lcomm" => self.common(name == ".lcomm")?,
            ".equiv" | ".eqv" => self.sole_assignment(",")?,
            ".unreq" => self.remove_register_alias(),
            ".error" | ".err" => {
                let message = self
                    .string()
                    .unwrap_or_else(|_| b"the source asks for an error here".into());
                return Err(self.error_since(
                    start,
                    Problem::Stated(String::from_utf8_lossy(&message).into_owned()),
                ));
            }
            ".syntax" => {
                self.state.unified = self.keyword("`unified` or `divided`", |word| {
                    matches!(word, "unified" | "divided").then(|| word == "unified")
                })?;
            }
            ".file" if self.peek() == Token::String => {
                let name = self.string()?;
                let name = self.program.text(name);
                self.program.push(Statement::FileName(name));
            }
            ".file" => self.source_file()?,
            ".loc" => self.location()?,
            ".code" if self.eat("32") => {}
            ".code" | ".thumb" | ".thumb_func" | ".force_thumb" => {
                return Err(self.error_since(start, Problem::Unsupported("Thumb code")));
            }
            ".end" => self.state.ended = true,
            _ if let Some(rest) = name.strip_prefix(".cfi_") => self.call_frame_directive(rest)?,
            _ if IGNORED.contains(&&*name) => self.skip_rest(),
            _ => return Err(self.error_since(start, Problem::UnknownDirective(name.into_owned()))),
        }
        Ok(())
    }

    // marks = symbol { "," symbol } [ "," ]
    fn mark(&mut self, statement: fn(Symbol) -> Statement) -> Parsed {
        loop {
            let symbol = self.symbol()?;
            self.program.push(statement(symbol));
            if !self.eat(",") || self.peek() == Token::End {
                return Ok(());
            }
        }
    }

    // source-file = number [ directory ] name [ "md5" number ]
    fn source_file(&mut self) -> Parsed {
        let (number, mut name) = (self.unsigned()?, self.string()?);
        if self.peek() == Token::String {
            let file = self.string()?;
            name = if file.starts_with(b"/") {
                file
            } else {
                [name, file].join(&b'/')
            };
        }
        let name = self.program.text(name);
        self.program.push(Statement::SourceFile { number, name });
        self.skip_rest();
        Ok(())
    }

    // location = file line [ column ] { option }
    fn location(&mut self) -> Parsed {
        let (file, line) = (self.unsigned()?, self.unsigned()?);
        let column = if self.peek() == Token::Number {
            self.unsigned()?
        } else {
            0
        };
        self.program
            .push(Statement::Location { file, line, column });
        while self.peek() != Token::End {
            // gcc's location lists refer to views, which this line table does not tell apart.
            if self.advance() == "view" && self.peek() == Token::Name {
                let view = self.symbol()?;
                self.program.push(Statement::Set(view, 0.into()));
            }
        }
        Ok(())
    }

    fn symbol_type(&mut self) -> Parsed {
        let symbol = self.symbol()?;
        self.eat(",");
        let _ = self.eat("%") || self.eat("#");
        let kind = self.keyword("`%function` or `%object`", |word| {
            match word.trim_matches('"') {
                "function" | "stt_func" => Some(SymbolType::Function),
                "object" | "stt_object" | "gnu_unique_object" => Some(SymbolType::Object),
                "notype" | "stt_notype" => Some(SymbolType::None),
                _ => None,
            }
        })?;
        self.program.push(Statement::Type(symbol, kind));
        Ok(())
    }

    fn common(&mut self, local: bool) -> Parsed {
        let symbol = self.symbol()?;
        let size = self.then(Self::unsigned)?;
        let natural = if local {
            1 << size.clamp(1, 8).ilog2()
        } else {
            size.min(16).next_power_of_two()
        };
        let stated = self.optional(|parser| parser.constant(0, 1 << 30))?;
        let alignment = stated.map_or(natural, |bytes| (bytes as u32).next_power_of_two());
        if local {
            self.program.push(Statement::Local(symbol));
        }
        self.program.push(Statement::Common {
            symbol,
            size,
            alignment,
        });
        Ok(())
    }

    /// The text up to a comma, for names such as `.note.GNU-stack` that are several tokens.
    pub(super) fn raw_word(&mut self) -> String {
        let mut word = String::new();
        while !matches!(self.spelling(), "," | "") {
            word += self.advance();
        }
        word
    }
}
