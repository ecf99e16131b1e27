//! Directives.

use super::*;
use crate::program::{SymbolType, Visibility, Width};

/// Directives about unwinding, debugging and the tools used, which change no code or data.
const IGNORED: &[&str] = &[
    ".addrsig",
    ".addrsig_sym",
    ".arm",
    ".cantunwind",
    ".extern",
    ".fnend",
    ".fnstart",
    ".fpu",
    ".ident",
    ".loc",
    ".movsp",
    ".pad",
    ".save",
    ".setfp",
];

impl Parser<'_> {
    pub(super) fn directive(&mut self) -> Parsed {
        let start = self.span();
        let name = lower_case(self.advance());
        match &*name {
            ".byte" => self.data(Width::Byte)?,
            ".short" | ".hword" | ".2byte" => self.data(Width::Halfword)?,
            ".word" | ".long" | ".int" | ".4byte" => self.data(Width::Word)?,
            ".quad" | ".8byte" => self.data(Width::Doubleword)?,
            ".inst" => self.list(|parser| parser.unsigned().map(Statement::RawInstruction))?,
            ".ascii" => self.strings(&[])?,
            ".asciz" | ".string" => self.strings(&[0])?,
            ".space" | ".skip" | ".zero" => {
                let count = self.expression()?;
                let fill = self.optional(Self::fill)?.unwrap_or(0);
                self.program.push(Statement::Space { count, fill });
            }
            ".align" | ".p2align" | ".balign" => self.alignment(&name)?,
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
            ".unreq" => {
                let alias = self.advance().to_ascii_lowercase();
                self.register_aliases.remove(&alias);
            }
            ".text" | ".data" | ".bss" => {
                let section = Section::conventional(self.program.symbol(&name), &name);
                self.enter(Some(section));
            }
            ".section" => self.section()?,
            ".pushsection" => {
                self.section_stack.push(self.sections);
                self.section()?;
            }
            ".popsection" => {
                if let Some(history) = self.section_stack.pop() {
                    self.enter(history.current);
                    self.sections = history;
                }
            }
            ".previous" => self.enter(self.sections.previous),
            ".syntax" => {
                self.unified = self.keyword("`unified` or `divided`", |word| {
                    matches!(word, "unified" | "divided").then(|| word == "unified")
                })?;
            }
            ".arch" | ".cpu" => self.architecture(),
            ".eabi_attribute" => self.attribute()?,
            ".file" if self.peek() == Token::String => {
                let name = self.string()?;
                let name = self.program.text(name);
                self.program.push(Statement::FileName(name));
            }
            ".code" if self.eat("32") => {}
            ".code" | ".thumb" | ".thumb_func" | ".force_thumb" => {
                return Err(self.error_since(start, Problem::Unsupported("Thumb code")));
            }
            ".end" => self.ended = true,
            _ if name == ".file" || name.starts_with(".cfi_") || IGNORED.contains(&&*name) => {
                self.skip_rest()
            }
            _ => return Err(self.error_since(start, Problem::UnknownDirective(name.into_owned()))),
        }
        Ok(())
    }

    // list = [ item { "," item } ]
    fn list(&mut self, item: impl Fn(&mut Self) -> Parsed<Statement>) -> Parsed {
        let mut more = self.peek() != Token::End;
        while more {
            let statement = item(self)?;
            self.program.push(statement);
            more = self.eat(",");
        }
        Ok(())
    }

    fn mark(&mut self, statement: fn(Symbol) -> Statement) -> Parsed {
        self.list(|parser| parser.symbol().map(statement))
    }

    fn data(&mut self, width: Width) -> Parsed {
        self.list(|parser| Ok(Statement::Data(width, parser.expression()?)))
    }

    fn strings(&mut self, terminator: &[u8]) -> Parsed {
        self.list(|parser| {
            let mut bytes = parser.string()?;
            while parser.peek() == Token::String {
                bytes.extend(parser.string()?);
            }
            bytes.extend(terminator);
            Ok(Statement::Bytes(parser.program.text(bytes)))
        })
    }

    fn fill(&mut self) -> Parsed<u8> {
        Ok(self.constant(i64::MIN, i64::MAX)? as u8)
    }

    fn power_of_two(&mut self) -> Parsed<u32> {
        let start = self.span();
        let bytes = self.unsigned()?.max(1);
        bytes
            .is_power_of_two()
            .then_some(bytes)
            .ok_or_else(|| self.error_since(start, Problem::Expected("a power of two")))
    }

    // alignment = [ amount [ "," [ fill ] [ "," limit ] ] ]
    fn alignment(&mut self, directive: &str) -> Parsed {
        let power = match (directive, self.peek()) {
            (".align", Token::End) => 2,
            (_, Token::End) => 0,
            (".balign", _) => self.power_of_two()?.ilog2() as u8,
            _ => self.constant(0, 30)? as u8,
        };
        let has_fill = self.eat(",") && !matches!(self.spelling(), "," | "");
        let fill = has_fill.then(|| self.fill()).transpose()?;
        let limit = self.optional(Self::unsigned)?;
        self.program.push(Statement::Align { power, fill, limit });
        Ok(())
    }

    fn symbol_type(&mut self) -> Parsed {
        let symbol = self.symbol()?;
        self.eat(",");
        let _ = self.eat("%") || self.eat("#");
        let kind = self.keyword("`%function` or `%object`", |word| {
            match word.trim_matches('"') {
                "function" | "stt_func" => Some(SymbolType::Function),
                "object" | "stt_object" => Some(SymbolType::Object),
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
        let alignment = self.optional(Self::power_of_two)?.unwrap_or(natural);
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
    fn raw_word(&mut self) -> Span {
        let start = self.span();
        while !matches!(self.spelling(), "," | "") {
            self.advance();
        }
        self.since(start)
    }

    // section = name [ "," flags [ "," "%" kind [ "," entry-size ] ] ]
    fn section(&mut self) -> Parsed {
        let name = if self.peek() == Token::Name {
            let span = self.raw_word();
            let name = self.text[span.range()].replace('\0', "");
            self.program.symbol(&name)
        } else {
            self.symbol()?
        };
        let mut section = Section::conventional(name, self.program.name(name));
        let start = self.span();
        for letter in self.optional(Self::string)?.unwrap_or_default() {
            let known = Section::FLAGS
                .iter()
                .find(|flag| flag.0 == char::from(letter));
            let unknown =
                || self.error_since(start, Problem::Expected("section flags from `awxMSTR`"));
            section.flags |= known.ok_or_else(unknown)?.1;
        }
        // `@progbits` is a comment on ARM, so nothing may follow the comma.
        if self.eat(",") && self.peek() != Token::End {
            self.expect("%")?;
            let kind = |word: &str| Section::KINDS.iter().find(|kind| kind.0 == word);
            section.kind = self
                .keyword("a kind of section, such as `progbits`", kind)?
                .1;
            section.entry_size = self.optional(Self::unsigned)?.unwrap_or(0);
        }
        self.enter(Some(section));
        Ok(())
    }

    fn enter(&mut self, section: Option<Section>) {
        self.sections = SectionHistory {
            current: section,
            previous: self.sections.current,
        };
        match section {
            Some(section) => self.program.push(Statement::Section(section)),
            None => self.program.section(".text"),
        }
    }

    fn architecture(&mut self) {
        let span = self.raw_word();
        let name = lower_case(&self.text[span.range()]);
        let is_any = |prefixes: &[&str]| prefixes.iter().any(|prefix| name.starts_with(prefix));
        self.architecture = if is_any(&["armv6kz", "armv6z", "arm1176", "armv7", "armv8", "cortex"])
        {
            Architecture::V6KZ
        } else if is_any(&["armv6k", "mpcore"]) {
            Architecture::V6K
        } else {
            Architecture::V6
        };
        self.program
            .push(Statement::Architecture(self.architecture));
    }

    /// Only numeric attributes affect linking, so those with text are dropped.
    fn attribute(&mut self) -> Parsed {
        if self.peek() != Token::Number || self.tokens.iter().any(|token| token.0 == Token::String)
        {
            self.skip_rest();
            return Ok(());
        }
        let (tag, value) = (self.unsigned()?, self.then(Self::unsigned)?);
        self.program.push(Statement::Attribute { tag, value });
        Ok(())
    }
}
