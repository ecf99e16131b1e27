//! Floating-point numbers, in data and as immediates, with the spellings of GNU as.
//!
//! The lexer splits `1.5e-3` into several tokens, so a number is read from the text beneath them.

use super::*;
use crate::program::Width;

const NUMBER: Problem = Problem::Expected("a floating-point number, such as `1.5` or `-2e10`");

/// The code by which `vmov` holds the number with these `bits`, if it can.
pub(super) fn code_of(precision: Precision, bits: u64) -> Option<u8> {
    (0..=u8::MAX).find(|&code| precision.expand(code) == bits)
}

// number = [ "+" | "-" ] ( "inf" | "infinity" | "nan" | "qnan" | "snan" | decimal )
fn bits_of(text: &str, precision: Precision) -> Result<u64, Problem> {
    let (sign, infinity, quiet) = match precision {
        Single => (1 << 31, f32::INFINITY.to_bits().into(), 1 << 22),
        Double => (1 << 63, f64::INFINITY.to_bits(), 1 << 51),
    };
    let magnitude = text.strip_prefix(['+', '-']).unwrap_or(text).trim_start();
    let bits = match &*lower_case(magnitude) {
        "inf" | "infinity" => infinity,
        "nan" | "qnan" => sign - 1,
        "snan" => sign - 1 - quiet,
        digits => match decimal(digits, precision).ok_or(NUMBER)? {
            bits if bits == infinity => return Err(Problem::FloatTooLarge(precision.name())),
            bits => bits,
        },
    };
    Ok(if text.starts_with('-') {
        sign | bits
    } else {
        bits
    })
}

// decimal = { digit } [ "." { digit } ] [ "e" [ "+" | "-" ] { digit } ]
fn decimal(text: &str, precision: Precision) -> Option<u64> {
    let (mantissa, exponent) = text.split_once('e').unwrap_or((text, ""));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let power = exponent.strip_prefix(['+', '-']).unwrap_or(exponent);
    if ![whole, fraction, power]
        .concat()
        .bytes()
        .all(|digit| digit.is_ascii_digit())
    {
        return None;
    }
    if mantissa.trim_matches(['0', '.']).is_empty() {
        return Some(0);
    }
    // GNU as rounds a tie away from zero, and Rust to even. With a digit far down there is no tie.
    let exponent = if power.is_empty() { "0" } else { exponent };
    let nudged = format!("0{whole}.{fraction}{:040}e{exponent}", 1);
    Some(match precision {
        Single => nudged.parse::<f32>().ok()?.to_bits().into(),
        Double => nudged.parse::<f64>().ok()?.to_bits(),
    })
}

impl<'source> Parser<'source> {
    /// Consumes the text up to a comma or the end of the statement.
    fn number_text(&mut self) -> &'source str {
        let start = self.span();
        if matches!(self.spelling(), "," | "") {
            return "";
        }
        while !matches!(self.spelling(), "," | "") {
            self.advance();
        }
        self.text.get(self.since(start).range()).unwrap_or_default()
    }

    // datum = [ "0" letter ] number
    pub(in crate::syntax) fn float_datum(&mut self, precision: Precision) -> Parsed<Statement> {
        let (start, text) = (self.span(), self.number_text());
        // Any letter will do, so `0x10` is ten, and `0e5` is five.
        let text = match text.as_bytes() {
            [b'0', letter, ..] if letter.is_ascii_alphabetic() => &text[2..],
            _ => text,
        };
        let bits = bits_of(text, precision).map_err(|problem| self.error_since(start, problem))?;
        let width = match precision {
            Single => Width::Word,
            Double => Width::Doubleword,
        };
        Ok(Statement::Data(
            width,
            Expression::Constant(bits.cast_signed()),
        ))
    }

    /// The code of the immediate of `vmov`. In either precision it is read as a single, and an
    /// integer may be the number itself or its bits.
    pub(super) fn float_immediate(&mut self) -> Parsed<u8> {
        self.eat_hash();
        let (start, position) = (self.span(), self.position);
        let text = self.number_text();
        let code = match bits_of(text, Single) {
            Ok(bits) if text.contains(['.', 'e', 'E']) => code_of(Single, bits),
            _ => {
                self.position = position;
                let integer = self.constant(i32::MIN.into(), u32::MAX.into())?;
                let spellings = [integer as u32, (integer as f32).to_bits()];
                spellings
                    .into_iter()
                    .find_map(|bits| code_of(Single, bits.into()))
            }
        };
        code.ok_or_else(|| self.error_since(start, Problem::BadFloatImmediate))
    }

    /// The `#0` of a comparison.
    pub(super) fn float_zero(&mut self) -> Parsed {
        let has_hash = self.eat_hash();
        let (start, text) = (self.span(), self.number_text());
        let digits = text.strip_prefix("0x").unwrap_or(text);
        if digits.contains('0')
            && bits_of(digits, Double) == Ok(0)
            && (has_hash || self.state.unified)
        {
            return Ok(());
        }
        let wanted = "a floating-point register, or `#0`, which is the only number allowed here";
        Err(self.error_since(start, Problem::Expected(wanted)))
    }
}
