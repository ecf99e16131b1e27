//! Floating-point registers, and lists of them.

use super::*;

pub(in crate::syntax) type FloatRegister = (Precision, FloatNumber);

/// Registers with consecutive numbers.
#[derive(Clone, Copy)]
pub(super) struct FloatList {
    precision: Precision,
    pub(super) first: FloatNumber,
    pub(super) count: u32,
}

impl FloatList {
    pub(super) fn transfer(
        self,
        load: bool,
        base: Register,
        mode: FloatBlockMode,
        has_spare_word: bool,
    ) -> FloatOperation {
        FloatOperation::Multiple {
            load,
            precision: self.precision,
            first: self.first,
            words: (self.count << self.precision.code()) as u8 + u8::from(has_spare_word),
            base,
            mode,
        }
    }
}

/// The number after `letter` in `name`, if it is below `limit` and has no leading zero.
fn numbered(name: &str, letter: char, limit: u32) -> Option<u32> {
    let digits = name.strip_prefix([letter, letter.to_ascii_uppercase()])?;
    let number = digits.parse().ok().filter(|&number| number < limit)?;
    (digits == "0" || !digits.starts_with('0')).then_some(number)
}

impl Parser<'_> {
    pub(in crate::syntax) fn float_register_at(&self, ahead: usize) -> Option<FloatRegister> {
        let name = self.spelling_at(ahead);
        let standard =
            |(letter, precision)| Some((precision, Bits::truncate(numbered(name, letter, 32)?)));
        ([('s', Single), ('d', Double)]
            .into_iter()
            .find_map(standard))
        .or_else(|| self.state.float_aliases.get(name).copied())
    }

    /// The precision of the register that comes next, for an instruction that takes either.
    pub(super) fn next_precision(&self) -> Precision {
        self.float_register_at(0)
            .map_or(Single, |register| register.0)
    }

    pub(super) fn float_register(&mut self, precision: Precision) -> Parsed<FloatNumber> {
        if numbered(self.spelling(), 'q', 16).is_some() {
            return Err(Error::new(Problem::Unsupported("NEON"), Some(self.span())));
        }
        let found = self.float_register_at(0);
        let wanted = match (precision, found) {
            (Single, Some(_)) => {
                "a single register, such as `s0`; NEON's vectors are not supported"
            }
            (Single, None) => "a floating-point register, such as `s0`",
            (Double, _) => "a double register, such as `d0`",
        };
        self.keyword(wanted, |_| {
            found
                .filter(|found| found.0 == precision)
                .map(|found| found.1)
        })
    }

    // list = "{" range { "," range } "}"
    // range = register [ "-" register ]
    pub(super) fn float_list(&mut self, precision: Option<Precision>) -> Parsed<FloatList> {
        let start = self.span();
        self.expect("{")?;
        // Only the unified mnemonics, which give no precision, know NEON's names.
        let takes_quads = precision.is_none();
        let precision = precision.unwrap_or_else(|| match numbered(self.spelling(), 'q', 16) {
            Some(_) => Double,
            None => self.next_precision(),
        });
        let mut members = 0u64;
        loop {
            let range_start = self.span();
            let (first, mut last) = self.list_member(precision, takes_quads)?;
            if self.eat("-") {
                let (next, end) = self.list_member(precision, takes_quads)?;
                if next <= last {
                    return Err(self
                        .error_since(range_start, Problem::Expected("a range from low to high")));
                }
                last = end;
            }
            let range = (2 << last) - (1 << first);
            if members & range != 0 {
                return Err(
                    self.error_since(range_start, Problem::Expected("each register only once"))
                );
            }
            members |= range;
            if !self.eat(",") {
                break;
            }
        }
        self.expect("}")?;
        let (first, count) = (members.trailing_zeros(), members.count_ones());
        let wanted = if (members >> first).trailing_ones() != count {
            "registers with consecutive numbers"
        } else if precision == Double && count > 16 {
            "at most 16 double registers"
        } else {
            return Ok(FloatList {
                precision,
                first: Bits::truncate(first),
                count,
            });
        };
        Err(self.error_since(start, Problem::Expected(wanted)))
    }

    /// The first and last numbers that a name stands for. Here, `q0` is only a name for two doubles.
    fn list_member(&mut self, precision: Precision, takes_quads: bool) -> Parsed<(u32, u32)> {
        if let Some(quad) = numbered(self.spelling(), 'q', 16)
            && takes_quads
            && precision == Double
        {
            self.advance();
            return Ok((2 * quad, 2 * quad + 1));
        }
        let number = self.float_register(precision)?.value();
        Ok((number, number))
    }
}
