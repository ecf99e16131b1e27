//! Registers, shifts, immediates and addresses.

use super::*;
use crate::isa::*;

/// What an instruction still lacks once its operands are read.
#[derive(Clone, Copy)]
pub(super) enum Hole {
    /// The value of `#expression`.
    Immediate(Expression, Span),
    /// The distance to a label.
    Target(Expression),
}

fn standard_register(name: &str) -> Option<Register> {
    Register::from_name(name).or_else(|| {
        Register::from_code(match name.as_bytes() {
            [b'a', digit @ b'1'..=b'4'] => u32::from(digit - b'1'),
            [b'v', digit @ b'1'..=b'8'] => u32::from(digit - b'1') + 4,
            b"wr" => 7,
            b"sb" => 9,
            b"sl" => 10,
            b"fp" => 11,
            b"ip" => 12,
            b"r13" => 13,
            b"r14" => 14,
            b"r15" => 15,
            _ => return None,
        })
    })
}

impl Parser<'_> {
    pub(super) fn register_at(&self, ahead: usize) -> Option<Register> {
        self.register_named(self.spelling_at(ahead))
    }

    pub(super) fn register_named(&self, name: &str) -> Option<Register> {
        standard_register(&one_case(name))
            .or_else(|| self.state.register_aliases.get(name).copied())
    }

    pub(super) fn register(&mut self) -> Parsed<Register> {
        let register = self.register_at(0);
        self.keyword("a register", |_| register)
    }

    /// Reads registers with commas between them.
    pub(super) fn registers<const COUNT: usize>(
        &mut self,
        slots: [&mut Register; COUNT],
    ) -> Parsed {
        for (position, slot) in slots.into_iter().enumerate() {
            if position > 0 {
                self.expect(",")?;
            }
            *slot = self.register()?;
        }
        Ok(())
    }

    /// Reads `rd,` and, unless the operands are the short form that leaves it out, `rn,`.
    pub(super) fn destination_and_source(&mut self) -> Parsed<(Register, Register)> {
        let rd = self.register()?;
        self.expect(",")?;
        let Some(rn) = self
            .register_at(0)
            .filter(|_| self.spelling_at(1) == "," && !self.is_shift_at(2))
        else {
            return Ok((rd, rd));
        };
        self.position += 2;
        Ok((rd, rn))
    }

    pub(super) fn is_shift_at(&self, ahead: usize) -> bool {
        matches!(
            &*one_case(self.spelling_at(ahead)),
            "lsl" | "asl" | "lsr" | "asr" | "ror" | "rrx"
        )
    }

    // register-list = set { ("+" | "|") set }
    pub(super) fn register_list(&mut self) -> Parsed<RegisterList> {
        let mut list = self.register_set()?;
        while self.eat("+") || self.eat("|") {
            list.0 |= self.register_set()?.0;
        }
        Ok(list)
    }

    // set = "{" register { ("," | "-") register } "}" | mask
    fn register_set(&mut self) -> Parsed<RegisterList> {
        if self.peek() == Token::Number {
            return Ok(RegisterList(self.constant(0, 0xffff)? as u16));
        }
        self.expect("{")?;
        let mut latest = self.register()?;
        let mut list = RegisterList::default().with(latest);
        while matches!(self.spelling(), "," | "-") {
            let is_range = self.advance() == "-";
            let (start, next) = (self.span(), self.register()?);
            if is_range && next <= latest {
                return Err(self.error_since(start, Problem::Expected("a range from low to high")));
            }
            let first = if is_range { latest } else { next };
            list = Register::ALL[first.index()..=next.index()]
                .iter()
                .copied()
                .fold(list, RegisterList::with);
            latest = next;
        }
        self.expect("}").map(|()| list)
    }

    /// Consumes `#`, or the `$` that means the same and that the lexer may have joined to a name.
    pub(super) fn eat_hash(&mut self) -> bool {
        let Some(rest) = self
            .spelling()
            .strip_prefix('$')
            .filter(|rest| !rest.is_empty())
        else {
            return self.eat("#") || self.eat("$");
        };
        let (token, span) = &mut self.tokens[self.position];
        span.start += 1;
        if rest.starts_with(|first: char| first.is_ascii_digit()) {
            *token = Token::Number;
        }
        true
    }

    /// An operand that needs no `#`. Only unified syntax allows one, so in divided syntax a `$`
    /// here is part of a name.
    pub(super) fn bare_expression(&mut self) -> Parsed<Expression> {
        if self.state.unified {
            self.eat_hash();
        }
        self.expression()
    }

    /// Divided syntax insists on the `#` before most immediates.
    pub(super) fn expect_hash(&mut self) -> Parsed {
        if self.eat_hash() || self.state.unified {
            Ok(())
        } else {
            Err(match self.spelling() {
                "=" => self.expected("`#` here, since only `ldr` takes `=value`"),
                _ => self.expected("a register, or `#` and a number"),
            })
        }
    }

    pub(super) fn small_number(&mut self, least: u32, most: u32) -> Parsed<u32> {
        self.eat_hash();
        Ok(self.constant(least.into(), most.into())? as u32)
    }

    /// As `small_number`, where divided syntax insists on the `#`.
    pub(super) fn hashed_number(&mut self, least: u32, most: u32) -> Parsed<u32> {
        self.expect_hash()?;
        Ok(self.constant(least.into(), most.into())? as u32)
    }

    pub(super) fn immediate(&mut self) -> Parsed<Hole> {
        let start = self.span();
        Ok(Hole::Immediate(self.expression()?, self.since(start)))
    }

    // operand = "#" expression [ "," rotation ] | register [ "," shift ]
    pub(super) fn operand(&mut self, slot: &mut Operand) -> Parsed<Option<Hole>> {
        if self.register_at(0).is_some() {
            let rm = self.register()?;
            *slot = self
                .optional(|parser| parser.shifted(rm))?
                .unwrap_or(rm.into());
            return Ok(None);
        }
        self.expect_hash()?;
        let start = self.span();
        let hole = self.immediate()?;
        let Some(rotation) = self.optional(Self::rotation)? else {
            *slot = Immediate::from_byte(0).into();
            return Ok(Some(hole));
        };
        let rotated = match hole {
            Hole::Immediate(Expression::Constant(byte @ 0..256), _) => {
                Immediate::rotated(byte as u8, rotation)
            }
            _ => None,
        };
        *slot = rotated
            .ok_or_else(|| {
                self.error_since(start, Problem::Expected("a byte and an even rotation"))
            })?
            .into();
        Ok(None)
    }

    fn rotation(&mut self) -> Parsed<u32> {
        if !self.state.unified && self.spelling().starts_with(['#', '$']) {
            let rest = self.rest_from(self.position);
            return Err(Error::new(Problem::SecondImmediate, Some(rest)));
        }
        self.small_number(0, 30)
    }

    // shift = "rrx" | kind amount
    fn shifted(&mut self, rm: Register) -> Parsed<Operand> {
        if !self.is_shift_at(0) {
            return Err(self.expected("a shift, such as `lsl #2`"));
        }
        if self.eat("rrx") {
            return Ok(Operand::Register(rm, Shift::RRX));
        }
        let kind = if self.eat("asl") {
            ShiftKind::Lsl
        } else {
            self.keyword("a shift, such as `lsl #2`", ShiftKind::from_name)?
        };
        self.shift_amount(rm, kind)
    }

    // amount = register | "#" expression
    pub(super) fn shift_amount(&mut self, rm: Register, kind: ShiftKind) -> Parsed<Operand> {
        if self.register_at(0).is_some() {
            return Ok(Operand::ShiftedByRegister(rm, kind, self.register()?));
        }
        self.expect_hash()?;
        let most = if Shift::new(kind, 32).is_some() {
            32
        } else {
            31
        };
        let start = self.span();
        let amount = match self.foreseeing_expression()? {
            Expression::Constant(amount) => Problem::check_range(amount, 0, most),
            _ => Err(Problem::NotConstant),
        };
        let amount = amount.map_err(|problem| self.error_since(start, problem))? as u32;
        Ok(Operand::Register(
            rm,
            Shift::new(kind, amount).unwrap_or(Shift::NONE),
        ))
    }

    /// Reads an optional `, shift` by a constant, which `accept` must find to be `wanted`.
    pub(super) fn constant_shift<Accepted>(
        &mut self,
        wanted: &'static str,
        accept: impl FnOnce(Shift) -> Option<Accepted>,
    ) -> Parsed<Accepted> {
        let start = self.span();
        let accepted = match self.optional(|parser| parser.shifted(Register::R0))? {
            None => accept(Shift::NONE),
            Some(Operand::Register(_, shift)) => accept(shift),
            Some(_) => None,
        };
        accepted.ok_or_else(|| self.error_since(start, Problem::Expected(wanted)))
    }

    // indirect = "[" register [ "," "#0" ] "]"
    pub(super) fn indirect(&mut self, takes_zero: bool) -> Parsed<Register> {
        self.expect("[")?;
        let base = self.register()?;
        if takes_zero && self.eat(",") {
            self.eat("+");
            self.expect_hash()?;
            self.constant(0, 0)?;
        }
        self.expect("]").map(|()| base)
    }

    // address = expression | "[" register [ "," offset ] "]" [ "!" ] | "[" register "]" "," offset
    pub(super) fn address<Kind: OffsetKind>(
        &mut self,
        slot: &mut Address<Kind>,
    ) -> Parsed<Option<Hole>> {
        let start = self.span();
        if !self.eat("[") {
            let wanted = Problem::Expected("an address, such as `[r1]`, a label or `=value`");
            if self.register_at(0).is_some() {
                return Err(Error::new(wanted, Some(start)));
            }
            self.eat_hash();
            let target = self.expression()?;
            if let Expression::Constant(_) = target {
                return Err(Error::new(wanted, Some(start)));
            }
            slot.base = Register::Pc;
            return Ok(Some(Hole::Target(target)));
        }
        let mut address = Address::new(self.register()?, Offset::Immediate(Bits::default()));
        let inner = self.optional(|parser| parser.offset(&mut address))?;
        self.expect("]")?;
        let mut hole = inner.flatten();
        if self.eat("!") {
            address.indexing = Indexing::PreIndexed;
        } else if inner.is_none() && self.eat(",") {
            address.indexing = Indexing::PostIndexed;
            hole = self.offset(&mut address)?;
        }
        if slot.indexing == Indexing::Unprivileged {
            if inner.is_some() {
                return Err(self.error_since(start, Problem::Expected("a post-indexed address")));
            }
            address.indexing = Indexing::Unprivileged;
        }
        *slot = address
            .convert()
            .ok_or_else(|| self.error_since(start, Problem::Expected("an offset with no shift")))?;
        Ok(hole)
    }

    // offset = [ "+" | "-" ] register [ "," shift ] | [ "+" ] "#" expression
    fn offset(&mut self, address: &mut Address) -> Parsed<Option<Hole>> {
        let signed = matches!(self.spelling(), "+" | "-");
        if self.register_at(usize::from(signed)).is_some() {
            address.subtract = signed && self.advance() == "-";
            address.offset = Offset::Register(
                self.register()?,
                self.constant_shift("a shift by a constant", Some)?,
            );
            return Ok(None);
        }
        self.eat("+");
        self.expect_hash()?;
        // `#-0` has an encoding of its own.
        address.subtract = self.spelling() == "-";
        Ok(match self.immediate()? {
            Hole::Immediate(Expression::Constant(0), _) => None,
            hole => Some(hole),
        })
    }
}
