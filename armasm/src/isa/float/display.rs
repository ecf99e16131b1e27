//! Floating-point operations as text, in GNU's unified syntax.

use std::fmt::{self, Display, Formatter, from_fn};

use super::*;
use crate::isa::Condition;
use Precision::{Double, Single};

impl Precision {
    /// The register with this number, such as `d3`.
    pub fn register(self, number: FloatNumber) -> impl Display {
        let letter = if self == Single { 's' } else { 'd' };
        from_fn(move |out| write!(out, "{letter}{}", number.value()))
    }
}

impl FloatOperation {
    pub(in crate::isa) fn write(
        self,
        condition: Condition,
        out: &mut Formatter<'_>,
    ) -> fmt::Result {
        let mut print = |name: &str, types: &[&str], operands: &[&dyn Display]| {
            write!(out, "{name}{condition}")?;
            types.iter().try_for_each(|each| write!(out, ".{each}"))?;
            let separators = [" "].into_iter().chain(std::iter::repeat(", "));
            (separators.zip(operands))
                .try_for_each(|(separator, each)| write!(out, "{separator}{each}"))
        };
        let integer = |signed| if signed { "s32" } else { "u32" };
        match self {
            Self::Binary {
                op,
                precision,
                d,
                n,
                m,
            } => {
                let [d, n, m] = [d, n, m].map(|number| precision.register(number));
                print(op.name(), &[precision.name()], &[&d, &n, &m])
            }
            Self::Unary {
                op,
                precision,
                d,
                m,
            } => print(
                op.name(),
                &[precision.name()],
                &[&precision.register(d), &precision.register(m)],
            ),
            Self::Constant { precision, d, code } => {
                let number = format!("#{:?}", f64::from_bits(Double.expand(code)));
                print(
                    "vmov",
                    &[precision.name()],
                    &[&precision.register(d), &number],
                )
            }
            Self::Compare {
                precision,
                signals,
                d,
                m,
            } => {
                let name = if signals { "vcmpe" } else { "vcmp" };
                let operand = m.map_or("#0".to_owned(), |m| precision.register(m).to_string());
                print(
                    name,
                    &[precision.name()],
                    &[&precision.register(d), &operand],
                )
            }
            Self::ConvertPrecision { from, d, m } => {
                let to = from.other();
                print(
                    "vcvt",
                    &[to.name(), from.name()],
                    &[&to.register(d), &from.register(m)],
                )
            }
            Self::FromInteger {
                precision,
                signed,
                d,
                m,
            } => print(
                "vcvt",
                &[precision.name(), integer(signed)],
                &[&precision.register(d), &Single.register(m)],
            ),
            Self::ToInteger {
                precision,
                signed,
                truncates,
                d,
                m,
            } => {
                let name = if truncates { "vcvt" } else { "vcvtr" };
                print(
                    name,
                    &[integer(signed), precision.name()],
                    &[&Single.register(d), &precision.register(m)],
                )
            }
            Self::ConvertFixed {
                precision,
                to_fixed,
                signed,
                wide,
                d,
                whole_bits,
            } => {
                let size: u32 = if wide { 32 } else { 16 };
                let fixed = format!("{}{size}", if signed { 's' } else { 'u' });
                let (d, fraction) = (precision.register(d), size.wrapping_sub(whole_bits.value()));
                let types = if to_fixed {
                    [&fixed, precision.name()]
                } else {
                    [precision.name(), &fixed]
                };
                print("vcvt", &types, &[&d, &d, &format!("#{fraction}")])
            }
            Self::MoveSingle { to_core, rt, n } => {
                print("vmov", &[], &ordered(to_core, &rt, &Single.register(n)))
            }
            Self::MoveLane {
                to_core,
                rt,
                n,
                top,
            } => {
                let lane = format!("{}[{}]", Double.register(n), u8::from(top));
                print("vmov", &["32"], &ordered(to_core, &rt, &lane))
            }
            Self::MovePair {
                to_core,
                precision,
                low,
                high,
                m,
            } => {
                let floats = match precision {
                    Single => format!("s{}, s{}", m.value(), m.value() + 1),
                    Double => Double.register(m).to_string(),
                };
                print(
                    "vmov",
                    &[],
                    &ordered(to_core, &format!("{low}, {high}"), &floats),
                )
            }
            Self::MoveStatus { to_core, rt } => print(
                if to_core { "vmrs" } else { "vmsr" },
                &[],
                &ordered(to_core, &rt, &"fpscr"),
            ),
            Self::CopyFlags => print("vmrs", &[], &[&"APSR_nzcv", &"fpscr"]),
            Self::Transfer {
                load,
                precision,
                d,
                base,
                subtract,
                words,
            } => {
                let address = match (subtract, 4 * u32::from(words)) {
                    (false, 0) => format!("[{base}]"),
                    (false, bytes) => format!("[{base}, #{bytes}]"),
                    (true, bytes) => format!("[{base}, #-{bytes}]"),
                };
                print(
                    if load { "vldr" } else { "vstr" },
                    &[],
                    &[&precision.register(d), &address],
                )
            }
            Self::Multiple {
                load,
                precision,
                first,
                words,
                base,
                mode,
            } => {
                use FloatBlockMode::{Above, AboveAndPast, BelowAndPast};
                let count = u32::from(words) >> precision.code();
                let last =
                    precision.register(Bits::truncate((first.value() + count).wrapping_sub(1)));
                let list = match count {
                    1 => format!("{{{last}}}"),
                    _ => format!("{{{}-{last}}}", precision.register(first)),
                };
                let is_old = precision == Double && words % 2 == 1;
                match (load, mode, base, is_old) {
                    (false, BelowAndPast, Register::Sp, false) => {
                        return print("vpush", &[], &[&list]);
                    }
                    (true, AboveAndPast, Register::Sp, false) => {
                        return print("vpop", &[], &[&list]);
                    }
                    _ => {}
                }
                let direction = if mode == BelowAndPast { "db" } else { "ia" };
                let verb = if load { "ldm" } else { "stm" };
                let name = if is_old {
                    format!("f{verb}{direction}x")
                } else {
                    format!("v{verb}{direction}")
                };
                let mark = if mode == Above { "" } else { "!" };
                print(&name, &[], &[&format!("{base}{mark}"), &list])
            }
        }
    }
}

/// The two sides of a move, with its destination first.
fn ordered<'text>(
    to_core: bool,
    core: &'text dyn Display,
    float: &'text dyn Display,
) -> [&'text dyn Display; 2] {
    if to_core {
        [core, float]
    } else {
        [float, core]
    }
}
