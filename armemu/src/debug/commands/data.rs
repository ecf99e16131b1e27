//! The commands that show and change values, registers and memory.

use armasm::isa::{Condition, Precision, Register};

use super::{Answer, Debugger, Refusal, lines_or};
use crate::debug::expression::{Format, Kind, Value, flag_names, register_named};
use crate::debug::session::Edit;
use crate::debug::stack::Scope;
use crate::machine::cpu::TruthTable;
use crate::machine::debuginfo::{Place, Variable};
use crate::machine::float_unit::{FloatRegister, decimal};

/// The most units that one `x` shows.
const MAX_UNITS: u32 = 10_000;

/// What `x` shows. Whatever the user leaves out stays as it was the last time.
#[derive(Clone, Copy)]
pub(super) struct Examination {
    address: Option<u32>,
    count: u32,
    format: Format,
    size: u32,
}

impl Default for Examination {
    fn default() -> Self {
        Self {
            address: None,
            count: 1,
            format: Format::Hexadecimal,
            size: 4,
        }
    }
}

impl Examination {
    fn with_letters(mut self, text: &str) -> Result<Self, Refusal> {
        let letters = text.trim_start_matches(|letter: char| letter.is_ascii_digit());
        self.count = match &text[..text.len() - letters.len()] {
            "" => 1,
            digits => (digits.parse().ok().filter(|&count| count <= MAX_UNITS))
                .ok_or_else(|| format!("at most {MAX_UNITS} units can be shown at once"))?,
        };
        for letter in letters.chars() {
            match letter {
                'b' => self.size = 1,
                'h' => self.size = 2,
                'w' => self.size = 4,
                'g' => self.size = 8,
                _ => self.format = Format::from_letter(letter)?,
            }
        }
        Ok(self)
    }

    fn unit_size(self) -> u32 {
        match self.format {
            Format::Character => 1,
            Format::Address | Format::Instruction => 4,
            Format::Float => self.size.max(4),
            Format::Hexadecimal | Format::Signed | Format::Binary => self.size,
            Format::Unsigned | Format::Octal | Format::Text => self.size.min(4),
        }
    }

    fn show_unit(self, bits: u64, scope: &Scope) -> String {
        let width = 8 * self.unit_size() as usize;
        match self.format {
            Format::Hexadecimal => format!("0x{bits:00$x}", width / 4),
            Format::Binary => format!("{bits:0width$b}"),
            Format::Signed => ((bits << (64 - width)) as i64 >> (64 - width)).to_string(),
            Format::Float if width == 64 => decimal(Precision::Double, bits),
            format => scope.show_number(bits as u32, format),
        }
    }
}

/// Parts `/LETTERS REST`.
fn split_letters(text: &str) -> (&str, &str) {
    let Some(text) = text.strip_prefix('/') else {
        return ("", text);
    };
    let rest = text.trim_start_matches(|letter: char| letter.is_ascii_alphanumeric());
    (&text[..text.len() - rest.len()], rest.trim())
}

/// Parts `/FORMAT REST`.
pub(super) fn split_format(text: &str) -> Result<(Option<Format>, &str), Refusal> {
    let (letters, rest) = split_letters(text);
    let format = letters.chars().last().map(Format::from_letter);
    Ok((format.transpose()?, rest))
}

impl Debugger<'_> {
    pub(super) fn print(&mut self, text: &str) -> Answer {
        let (format, text) = split_format(text)?;
        let value = self.evaluate(text)?;
        self.values.push(value);
        let shown = self.scope().show(value, format);
        Ok(format!("${} = {shown}\n", self.values.len()))
    }

    pub(super) fn whatis(&mut self, text: &str) -> Answer {
        let kind = self.evaluate(text)?.kind;
        Ok(format!("type = {}\n", self.scope().type_name(kind)))
    }

    pub(crate) fn variables(&self, is_wanted: fn(&Variable) -> bool) -> String {
        let scope = self.scope();
        let show = |variable: Variable| match scope.read_variable(&variable) {
            Ok(value) => format!("{} = {}", variable.name, scope.show(value, None)),
            Err(Refusal(reason)) => format!("{} = <{reason}>", variable.name),
        };
        let variables = scope.variables().into_iter().filter(is_wanted);
        lines_or("No variables here.", variables.map(show))
    }

    pub(super) fn registers(&mut self, text: &str) -> Answer {
        let scope = self.scope();
        if text.is_empty() {
            let all = Register::ALL
                .iter()
                .map(|&it| self.register_line(it, &scope));
            return Ok(all
                .chain([self.status_line(), self.floats_in_use()])
                .collect());
        }
        let line = |word: &str| {
            let name = word.trim_start_matches('$');
            match register_named(name) {
                Some(register) => Ok(self.register_line(register, &scope)),
                None if name == "cpsr" => Ok(self.status_line()),
                None => (FloatRegister::named(name).map(|register| self.float_line(register)))
                    .ok_or_else(|| format!("no register is called `{name}`").into()),
            }
        };
        text.split_whitespace().map(line).collect()
    }

    fn register_line(&self, register: Register, scope: &Scope) -> String {
        let value = scope.register_value(register);
        let (bits, earlier) = (value.bits, self.earlier_cpu[register]);
        let meaning = match scope.label_for(bits) {
            Some(label) => label,
            None if value.kind == Kind::Address => String::new(),
            None => (bits as i32).to_string(),
        };
        let line = format!("{register:<4} {bits:#010x}  {meaning:<15}");
        let has_changed = self.selected == 0 && register != Register::Pc && bits != earlier;
        mark_change(&line, has_changed.then(|| format!("{earlier:#010x}")))
    }

    /// The floating-point registers that are not zero, or have just become so. For most programs
    /// there are none.
    pub(super) fn floats_in_use(&self) -> String {
        let units = [self.session.machine().cpu(), &self.earlier_cpu].map(|cpu| &cpu.float_unit);
        let registers = FloatRegister::of(Precision::Double).chain([FloatRegister::Status]);
        let used = registers.filter(|register| units.iter().any(|unit| register.read(unit) != 0));
        used.map(|register| self.float_line(register)).collect()
    }

    /// A double is also shown as its two singles, since nothing says which the program means.
    fn float_line(&self, register: FloatRegister) -> String {
        let bits = register.read(&self.session.machine().cpu().float_unit);
        let earlier = register.read(&self.earlier_cpu.float_unit);
        let (width, meaning) = match (register, register.words().start) {
            (FloatRegister::Status, _) => (10, flag_names(bits as u32)),
            (FloatRegister::Number(Precision::Single, _), _) => {
                (10, decimal(Precision::Single, bits))
            }
            (_, 32..) => (18, decimal(Precision::Double, bits)),
            (_, word) => {
                let [low, high] = [bits, bits >> 32].map(|half| decimal(Precision::Single, half));
                let whole = decimal(Precision::Double, bits);
                (
                    18,
                    format!("{whole}  (s{word} = {low}, s{} = {high})", word + 1),
                )
            }
        };
        let line = format!("{register:<4} {bits:#0width$x}  {meaning}");
        mark_change(
            &line,
            (bits != earlier).then(|| format!("{earlier:#0width$x}")),
        )
    }

    /// The flags, and the comparisons that they make true.
    fn status_line(&self) -> String {
        let cpu = self.session.machine().cpu();
        let (status, earlier) = (cpu.status(), self.earlier_cpu.status());
        let holds =
            |it: &&Condition| **it != Condition::Always && TruthTable::of(**it).holds(cpu.flags);
        let conditions: Vec<_> = Condition::ALL
            .iter()
            .filter(holds)
            .map(|it| it.name())
            .collect();
        let line = format!(
            "cpsr {status:#010x}  {}  ({})",
            flag_names(status),
            conditions.join(" ")
        );
        mark_change(&line, (status != earlier).then(|| flag_names(earlier)))
    }

    pub(super) fn examine(&mut self, text: &str) -> Answer {
        let (letters, place) = split_letters(text);
        let mut wanted = self.next_examination;
        if !text.is_empty() {
            wanted = wanted.with_letters(letters)?;
        }
        let mut address = match place {
            "" => (wanted.address).ok_or("give an address, as in `x/8xw $sp`")?,
            _ => self.evaluate(place)?.bits,
        };
        let (scope, mut text) = (self.scope(), String::new());
        let mut remaining = wanted.count;
        while remaining > 0 {
            match self.examine_row(wanted, &mut address, &mut remaining, &scope) {
                Ok(row) => text += &(row + "\n"),
                Err(refusal) if text.is_empty() => return Err(refusal),
                Err(Refusal(reason)) => return Ok(format!("{text}<{reason}>\n")),
            }
        }
        wanted.address = Some(address);
        self.next_examination = wanted;
        Ok(text)
    }

    /// Shows one row, and moves `address` and `remaining` past it.
    fn examine_row(
        &self,
        wanted: Examination,
        address: &mut u32,
        remaining: &mut u32,
        scope: &Scope,
    ) -> Answer {
        let (start, size) = (*address, wanted.unit_size());
        let read_unit = |address: u32| match size {
            8 => scope
                .load(Kind::Float(Precision::Double), address)
                .map(Value::all_bits),
            _ => scope.read(address, size).map(u64::from),
        };
        read_unit(start)?;
        let heading = scope.show_address(start);
        let (row, units, bytes) = match wanted.format {
            Format::Instruction => (self.instruction_line(start), 1, size),
            Format::Text => {
                let (text, bytes) = scope.text_at(start)?;
                (format!("{heading}:  {text}"), 1, bytes)
            }
            _ => {
                let per_row = (16 / size).min(8);
                let read = |index| read_unit(start.wrapping_add(index * size)).ok();
                let units = (0..per_row.min(*remaining)).map_while(read);
                let units: Vec<_> = units.map(|bits| wanted.show_unit(bits, scope)).collect();
                let count = units.len() as u32;
                (
                    format!("{heading}:  {}", units.join("  ")),
                    count,
                    count * size,
                )
            }
        };
        *address = start.wrapping_add(bytes);
        *remaining -= units;
        Ok(row)
    }

    pub(super) fn assign(&mut self, text: &str) -> Answer {
        let (target, source) =
            (text.split_once('=')).ok_or("expected `set TARGET = VALUE`, as in `set $r0 = 1`")?;
        let target = match target.trim().split_once(' ') {
            Some(("var" | "variable", target)) => target,
            _ => target,
        };
        let float = self.scope().float_named_by(&self.parse(target)?);
        let target = self.evaluate(target)?;
        let value = self.evaluate(source)?.converted(target.kind);
        let bits = value.bits;
        let edit = match (float, target.place) {
            (Some(register), _) => Edit::Float(register, value.all_bits()),
            (_, Place::Register(register)) => Edit::Register(register, bits),
            (_, Place::Memory(address)) => {
                let most = if let Kind::Float(_) = target.kind {
                    8
                } else {
                    4
                };
                let size = self.scope().size_of(target.kind).min(most) as usize;
                Edit::Memory(address, value.all_bits().to_le_bytes()[..size].into())
            }
            _ if target.kind == Kind::Status => Edit::Status(bits),
            _ => {
                return Err("only a variable, element, register or *ADDRESS can be set".into());
            }
        };
        let machine = self.session.machine();
        let future = machine.frontier() - machine.time();
        self.session
            .edit(edit)
            .map_err(|_| "that memory is read-only")?;
        Ok(match future {
            0 => String::new(),
            _ => format!("The recorded future is discarded: {future} instructions.\n"),
        })
    }
}

fn mark_change(line: &str, earlier: Option<String>) -> String {
    match earlier {
        Some(earlier) => format!("* {line}  was {earlier}\n"),
        None => format!("  {}\n", line.trim_end()),
    }
}
