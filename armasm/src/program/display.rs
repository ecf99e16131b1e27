//! Programs as text that GNU as accepts.

use std::fmt::{self, Display, Formatter, Write, from_fn};

use object::elf;

use super::*;

impl Display for Program {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        writeln!(out, "\t.syntax unified")?;
        for &statement in &self.statements {
            if !matches!(statement, Statement::Label(_) | Statement::Blank) {
                out.write_char('\t')?;
            }
            self.write_statement(out, statement)?;
            out.write_char('\n')?;
        }
        Ok(())
    }
}

impl Program {
    fn write_statement(&self, out: &mut Formatter<'_>, statement: Statement) -> fmt::Result {
        let name = |symbol| self.display_symbol(symbol);
        let show = |expression| self.display_expression(expression);
        match statement {
            Statement::Label(symbol) => write!(out, "{}:", name(symbol)),
            Statement::Instruction(instruction) => instruction.fmt(out),
            Statement::LaterInstruction(instruction) => instruction.fmt(out),
            Statement::MoveHalf {
                condition,
                top,
                rd,
                value,
            } => {
                let (name, half) = if top {
                    ("movt", "upper16")
                } else {
                    ("movw", "lower16")
                };
                write!(out, "{name}{condition} {rd}, #:{half}:{}", show(value))
            }
            Statement::FloatPcRelative {
                condition,
                load,
                precision,
                d,
                target,
            } => {
                let name = if load { "vldr" } else { "vstr" };
                write!(
                    out,
                    "{name}{condition} {}, {}",
                    precision.register(d),
                    show(target)
                )
            }
            Statement::LoadFloatLiteral {
                condition,
                precision,
                d,
                value,
            } => {
                write!(
                    out,
                    "vldr{condition} {}, ={}",
                    precision.register(d),
                    show(value)
                )
            }
            Statement::Branch {
                condition,
                link,
                target,
            } => {
                let mnemonic = if link { "bl" } else { "b" };
                write!(out, "{mnemonic}{condition} {}", show(target))
            }
            Statement::LoadLiteral {
                condition,
                rd,
                value,
            } => write!(out, "ldr{condition} {rd}, ={}", show(value)),
            Statement::LoadAddress {
                condition,
                rd,
                target,
            } => write!(out, "adr{condition} {rd}, {}", show(target)),
            Statement::PcRelative {
                instruction,
                target,
            } => instruction.display_with_target(show(target)).fmt(out),
            Statement::Deferred {
                instruction,
                immediate,
            } => instruction.display_with_immediate(show(immediate)).fmt(out),
            Statement::RawInstruction(word) => write!(out, ".inst {word:#010x}"),
            Statement::LoadNarrowLiteral {
                instruction, value, ..
            } => instruction
                .display_with_target(format_args!("={}", show(value)))
                .fmt(out),
            Statement::CallExchanging(target) => write!(out, "blx {}", show(target)),
            Statement::LoadFarAddress {
                condition,
                rd,
                target,
            } => write!(out, "adrl{condition} {rd}, {}", show(target)),
            Statement::Subsection(number) => write!(out, ".subsection {number}"),
            Statement::Fill { count, size, value } => {
                write!(out, ".fill {}, {size}, {value}", show(count))
            }
            Statement::Origin { offset, fill } => write!(out, ".org {}, {fill}", show(offset)),
            Statement::Leb128 {
                signed: true,
                value,
            } => write!(out, ".sleb128 {}", show(value)),
            Statement::Leb128 { value, .. } => write!(out, ".uleb128 {}", show(value)),
            Statement::Pool => out.write_str(".ltorg"),
            Statement::Section(section) => self.write_section(out, section),
            Statement::Global(symbol) => write!(out, ".global {}", name(symbol)),
            Statement::Weak(symbol) => write!(out, ".weak {}", name(symbol)),
            Statement::Local(symbol) => write!(out, ".local {}", name(symbol)),
            Statement::Visibility(symbol, visibility) => {
                let directive = match visibility {
                    Visibility::Internal => ".internal",
                    Visibility::Hidden => ".hidden",
                    Visibility::Protected => ".protected",
                };
                write!(out, "{directive} {}", name(symbol))
            }
            Statement::Type(symbol, kind) => {
                let kind = match kind {
                    SymbolType::None => "notype",
                    SymbolType::Function => "function",
                    SymbolType::Object => "object",
                };
                write!(out, ".type {}, %{kind}", name(symbol))
            }
            Statement::Size(symbol, size) => write!(out, ".size {}, {}", name(symbol), show(size)),
            Statement::Set(symbol, value) => write!(out, ".set {}, {}", name(symbol), show(value)),
            Statement::Common {
                symbol,
                size,
                alignment,
            } => write!(out, ".comm {}, {size}, {alignment}", name(symbol)),
            Statement::Align { power, fill, limit } => match (fill, limit) {
                (None, None) => write!(out, ".p2align {power}"),
                (Some(fill), None) => write!(out, ".p2align {power}, {fill}"),
                (None, Some(limit)) => write!(out, ".p2align {power}, , {limit}"),
                (Some(fill), Some(limit)) => write!(out, ".p2align {power}, {fill}, {limit}"),
            },
            Statement::Data(width, value) => {
                let directive = match width {
                    Width::Byte => ".byte",
                    Width::Halfword => ".short",
                    Width::Word => ".word",
                    Width::Doubleword => ".quad",
                };
                write!(out, "{directive} {}", show(value))
            }
            Statement::Bytes(text) => match self.bytes(text) {
                [string @ .., 0] => write!(out, ".asciz {}", quoted(string)),
                bytes => write!(out, ".ascii {}", quoted(bytes)),
            },
            Statement::Space { count, fill: 0 } => write!(out, ".space {}", show(count)),
            Statement::Space { count, fill } => write!(out, ".space {}, {fill}", show(count)),
            Statement::Architecture(architecture) => write!(out, ".arch {}", architecture.name()),
            Statement::FloatUnit(unit) => write!(out, ".fpu {}", unit.name()),
            Statement::Processor(processor) => {
                let unit = FloatUnit::of(processor).name();
                write!(out, ".cpu {processor}\n\t.fpu {unit}")
            }
            Statement::Attribute { tag, value } => write!(out, ".eabi_attribute {tag}, {value}"),
            Statement::FileName(text) => write!(out, ".file {}", quoted(self.bytes(text))),
            Statement::SourceFile { number, name } => {
                write!(out, ".file {number} {}", quoted(self.bytes(name)))
            }
            Statement::Location { file, line, column } => {
                write!(out, ".loc {file} {line} {column}")
            }
            Statement::CallFrame(directive) => directive.fmt(out),
            Statement::Comment(text) => write_comment(out, self.bytes(text)),
            Statement::Blank => Ok(()),
        }
    }

    fn write_section(&self, out: &mut Formatter<'_>, section: Section) -> fmt::Result {
        let name = self.name(section.name);
        let conventional = section == Section::conventional(section.name, name);
        if conventional && matches!(name, ".text" | ".data" | ".bss") {
            return out.write_str(name);
        }
        if name
            .chars()
            .all(|letter| letter == '-' || is_name_character(letter))
        {
            write!(out, ".section {name}")?;
        } else {
            write!(out, ".section {}", quoted(name.as_bytes()))?;
        }
        if conventional {
            return Ok(());
        }
        let flags = Section::FLAGS
            .iter()
            .filter(|(_, flag)| section.flags.contains(*flag));
        let flags: String = flags.map(|(letter, _)| letter).collect();
        let kind = Section::KINDS
            .iter()
            .find(|(_, kind)| *kind == section.kind);
        write!(
            out,
            ", \"{flags}\", %{}",
            kind.map_or("progbits", |(name, _)| name)
        )?;
        if section.flags.contains(elf::SHF_MERGE) {
            write!(out, ", {}", section.entry_size)?;
        }
        if let Some(group) = section.group {
            write!(out, ", {}, comdat", self.display_symbol(group))?;
        }
        Ok(())
    }

    fn display_symbol(&self, symbol: Symbol) -> impl Display {
        let name = self.name(symbol);
        // A bare `$` at the start of an operand would be read as `#`.
        let plain = name.starts_with(|first: char| !first.is_ascii_digit() && first != '$')
            && name.chars().all(is_name_character);
        from_fn(move |out| {
            if plain {
                out.write_str(name)
            } else {
                quoted(name.as_bytes()).fmt(out)
            }
        })
    }

    fn display_expression(&self, expression: Expression) -> impl Display {
        from_fn(move |out| self.write_expression(out, expression))
    }

    /// The stack holds what is still to be written, with the next piece on top.
    fn write_expression(&self, out: &mut Formatter<'_>, expression: Expression) -> fmt::Result {
        let (mut stack, mut next) = (Vec::new(), Some(Piece::Bare(expression)));
        while let Some(piece) = next.take().or_else(|| stack.pop()) {
            match piece {
                Piece::Text(text) => out.write_str(text)?,
                Piece::Operand(
                    compound @ (Expression::Symbol(_, ..=-1 | 1..) | Expression::Binary(..)),
                ) => {
                    stack.extend([Piece::Text(")"), Piece::Bare(compound), Piece::Text("(")]);
                }
                Piece::Operand(expression) | Piece::Bare(expression) => match expression {
                    Expression::Constant(value) => write!(out, "{value}")?,
                    Expression::Symbol(symbol, 0) => self.display_symbol(symbol).fmt(out)?,
                    Expression::Symbol(symbol, addend) => {
                        write!(out, "{}{addend:+}", self.display_symbol(symbol))?
                    }
                    Expression::Here => out.write_char('.')?,
                    Expression::Modified(symbol, modifier) => {
                        write!(out, "{}({})", self.display_symbol(symbol), modifier.name())?
                    }
                    Expression::Binary(operator, left, right) => {
                        stack.push(Piece::Operand(self.subexpression(right)));
                        stack.extend([" ", operator.spelling(), " "].map(Piece::Text));
                        stack.push(Piece::Operand(self.subexpression(left)));
                    }
                },
            }
        }
        Ok(())
    }
}

/// A part of an expression's text.
enum Piece {
    Text(&'static str),
    Bare(Expression),
    /// It gets brackets if it has an operator of its own.
    Operand(Expression),
}

fn is_name_character(letter: char) -> bool {
    letter.is_ascii_alphanumeric() || matches!(letter, '_' | '.' | '$')
}

fn quoted(bytes: &[u8]) -> impl Display {
    from_fn(move |out| {
        out.write_char('"')?;
        for &byte in bytes {
            match byte {
                b'"' | b'\\' => write!(out, "\\{}", char::from(byte))?,
                b'\n' => out.write_str("\\n")?,
                b'\t' => out.write_str("\\t")?,
                b' '..=b'~' => out.write_char(byte.into())?,
                _ => write!(out, "\\{byte:03o}")?,
            }
        }
        out.write_char('"')
    })
}

/// Each line of the text gets its own `@`, and no other control character survives.
fn write_comment(out: &mut Formatter<'_>, text: &[u8]) -> fmt::Result {
    out.write_str("@ ")?;
    for letter in String::from_utf8_lossy(text).trim_end().chars() {
        match letter {
            '\n' => out.write_str("\n\t@ ")?,
            _ if letter.is_control() => out.write_char(' ')?,
            _ => out.write_char(letter)?,
        }
    }
    Ok(())
}
