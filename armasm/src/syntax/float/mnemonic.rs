//! What a floating-point mnemonic says: a unified one such as `vadd.f32`, or an older such as `fadds`.

use crate::error::Problem;
use crate::isa::FloatBinaryOp as Binary;
use crate::isa::Precision::{Double, Single};
use crate::isa::{Condition, FloatUnaryOp, Precision};
use crate::syntax::mnemonic::with_condition;

/// A type after a dot.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::syntax) enum DataType {
    Float(Precision),
    Integer {
        signed: bool,
        bits: u32,
    },
    /// As in `.32` and `.i32`, which give only a size.
    Other {
        bits: u32,
    },
}

impl DataType {
    fn from_name(name: &str) -> Option<Self> {
        let kind = name.trim_end_matches(|digit: char| digit.is_ascii_digit());
        let bits = (name[kind.len()..].parse().ok()).filter(|bits| [8, 16, 32, 64].contains(bits));
        Some(match (name, kind) {
            ("f" | "f32", _) => Self::Float(Single),
            ("d" | "f64", _) => Self::Float(Double),
            (_, "s" | "u") => Self::Integer {
                signed: kind == "s",
                bits: bits?,
            },
            (_, "" | "i" | "p") => Self::Other { bits: bits? },
            _ => return None,
        })
    }

    pub(super) fn bits(self) -> u32 {
        match self {
            Self::Float(precision) => 32 << precision.code(),
            Self::Integer { bits, .. } | Self::Other { bits } => bits,
        }
    }
}

/// A kind of instruction, and all that its mnemonic settles. Where a `precision` is `None`, the
/// registers give it.
#[derive(Clone, Copy)]
pub(in crate::syntax) enum Form {
    /// With `may_be_short`, `d, m` stands for `d, d, m`.
    Binary {
        op: Binary,
        precision: Precision,
        may_be_short: bool,
    },
    Unary(FloatUnaryOp, Precision),
    Compare {
        precision: Precision,
        signals: bool,
        against: Comparand,
    },
    ConvertPrecision {
        from: Precision,
    },
    ConvertInteger(Conversion),
    /// `vmov`, whose operands say which of many instructions it is.
    Move(Option<DataType>),
    /// `fconsts` and `fconstd`, which take the code of a number.
    Constant(Precision),
    /// `fmrs`, `fmrrd` and their kin.
    Exchange {
        to_core: bool,
        part: Part,
    },
    Status {
        to_core: bool,
        is_older: bool,
    },
    CopyFlags,
    Transfer {
        load: bool,
        precision: Option<Precision>,
    },
    /// `has_spare_word` is the `x` of `fldmiax`.
    Multiple {
        load: bool,
        below: bool,
        precision: Option<Precision>,
        has_spare_word: bool,
    },
    Stack {
        load: bool,
    },
}

/// What a comparison may be with.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::syntax) enum Comparand {
    Register,
    /// It is not written.
    Zero,
    Either,
}

/// What an older mnemonic moves to or from core registers.
#[derive(Clone, Copy)]
pub(in crate::syntax) enum Part {
    Single,
    TwoSingles,
    Double,
    Lane { top: bool },
}

/// A conversion between a float and an integer, or a fixed-point number.
#[derive(Clone, Copy)]
pub(in crate::syntax) struct Conversion {
    pub(super) precision: Precision,
    pub(super) to_integer: bool,
    pub(super) signed: bool,
    pub(super) bits: u32,
    pub(super) truncates: bool,
    pub(super) operands: ConversionOperands,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::syntax) enum ConversionOperands {
    /// `d, m`
    Whole,
    /// `d, #fraction`
    Fixed,
    /// `d, m` or `d, d, #fraction`
    Either,
}

/// Looks up a lower-case mnemonic. It is `None` if no floating-point instruction has that stem.
pub(in crate::syntax) fn look_up(word: &str) -> Option<Result<(Form, Option<Condition>), Problem>> {
    if let Some(found) = with_condition(word, older) {
        return Some(Ok(found));
    }
    let mut parts = word.split('.');
    let stem = parts.next()?;
    let types: Option<Vec<_>> = parts.map(DataType::from_name).collect();
    let (form, condition) = with_condition(stem, |stem| {
        unified(stem, types.as_deref().unwrap_or_default())
    })?;
    Some(match types {
        Some(_) => form.map(|form| (form, condition)),
        None if word.contains("f16") => Err(HALF_PRECISION),
        None => Err(Problem::Expected(
            "a type such as `.f32` or `.f64`, after any condition",
        )),
    })
}

const HALF_PRECISION: Problem = Problem::Unsupported("half precision");

fn unified(stem: &str, types: &[DataType]) -> Option<Result<Form, Problem>> {
    let load = matches!(stem, "vldr" | "vpop") || stem.starts_with("vldm");
    // The type may be repeated for each operand.
    let precision = |operands: usize| match *types {
        [DataType::Float(precision), ..]
            if [1, operands].contains(&types.len())
                && types.iter().all(|&each| each == types[0]) =>
        {
            Ok(precision)
        }
        [DataType::Integer { .. } | DataType::Other { .. }] => Err(Problem::IntegerType),
        _ => Err(Problem::Expected(
            "the type `.f32` or `.f64` on this instruction",
        )),
    };
    Some(match stem {
        "vmov" if types.len() > 1 => {
            precision(2).map(|each| Form::Move(Some(DataType::Float(each))))
        }
        "vmov" => Ok(Form::Move(types.first().copied())),
        "vcmp" | "vcmpe" => precision(2).map(|precision| Form::Compare {
            precision,
            signals: stem == "vcmpe",
            against: Comparand::Either,
        }),
        "vcvt" | "vcvtr" => conversion(types, stem == "vcvt"),
        "vcvtb" | "vcvtt" => Err(HALF_PRECISION),
        "vmrs" | "vmsr" => Ok(Form::Status {
            to_core: stem == "vmrs",
            is_older: false,
        }),
        "vldr" | "vstr" if types.iter().any(|each| each.bits() == 16) => Err(HALF_PRECISION),
        "vldr" | "vstr" => Ok(Form::Transfer {
            load,
            precision: None,
        }),
        "vpush" | "vpop" => Ok(Form::Stack { load }),
        "vldm" | "vldmia" | "vldmdb" | "vstm" | "vstmia" | "vstmdb" => Ok(Form::Multiple {
            load,
            below: stem.ends_with("db"),
            precision: None,
            has_spare_word: false,
        }),
        _ if let Some(op) = FloatUnaryOp::from_name(stem) => {
            precision(2).map(|precision| Form::Unary(op, precision))
        }
        _ => {
            let op = Binary::from_name(stem)?;
            // GNU as has the short form only where NEON has the instruction too.
            let may_be_short = !matches!(stem.get(1..3), Some("di" | "nm" | "fn"));
            precision(3).map(|precision| Form::Binary {
                op,
                precision,
                may_be_short,
            })
        }
    })
}

fn conversion(types: &[DataType], truncates: bool) -> Result<Form, Problem> {
    use DataType::{Float, Integer};
    match *types {
        [Float(to), Float(from)] if to != from => Ok(Form::ConvertPrecision { from }),
        [
            Float(precision),
            Integer {
                signed,
                bits: bits @ (16 | 32),
            },
        ]
        | [
            Integer {
                signed,
                bits: bits @ (16 | 32),
            },
            Float(precision),
        ] => Ok(Form::ConvertInteger(Conversion {
            precision,
            to_integer: types[1] == Float(precision),
            signed,
            bits,
            truncates,
            operands: if truncates {
                ConversionOperands::Either
            } else {
                ConversionOperands::Whole
            },
        })),
        _ => Err(Problem::Expected(
            "the types to convert to and from, as in `vcvt.f64.s32`",
        )),
    }
}

fn older(word: &str) -> Option<Form> {
    let exchange = |part| Form::Exchange {
        to_core: word.starts_with("fmr"),
        part,
    };
    Some(match word {
        "fmrs" | "fmsr" => exchange(Part::Single),
        "fmrrs" | "fmsrr" => exchange(Part::TwoSingles),
        "fmrrd" | "fmdrr" => exchange(Part::Double),
        "fmrdl" | "fmdlr" => exchange(Part::Lane { top: false }),
        "fmrdh" | "fmdhr" => exchange(Part::Lane { top: true }),
        "fmrx" | "fmxr" => Form::Status {
            to_core: word == "fmrx",
            is_older: true,
        },
        "fmstat" => Form::CopyFlags,
        "fcvtds" => Form::ConvertPrecision { from: Single },
        "fcvtsd" => Form::ConvertPrecision { from: Double },
        _ => {
            let rest = word.strip_prefix('f')?;
            match rest.split_at_checked(rest.len().checked_sub(1)?)? {
                (stem, "s") => older_with_precision(stem, Single)?,
                (stem, "d") => older_with_precision(stem, Double)?,
                (stem, "x") => older_multiple(stem, Double, true)?,
                _ => return None,
            }
        }
    })
}

/// `stem` lacks the `f` before it and the letter of its precision after it.
fn older_with_precision(stem: &str, precision: Precision) -> Option<Form> {
    let binary = |op| Form::Binary {
        op,
        precision,
        may_be_short: false,
    };
    Some(match stem {
        "add" => binary(Binary::Add),
        "sub" => binary(Binary::Subtract),
        "mul" => binary(Binary::Multiply),
        "nmul" => binary(Binary::NegatedMultiply),
        "div" => binary(Binary::Divide),
        "mac" => binary(Binary::MultiplyAdd),
        "nmac" => binary(Binary::MultiplySubtract),
        "msc" => binary(Binary::NegatedMultiplySubtract),
        "nmsc" => binary(Binary::NegatedMultiplyAdd),
        "fma" => binary(Binary::FusedAdd),
        "fnma" => binary(Binary::FusedSubtract),
        "cpy" => Form::Unary(FloatUnaryOp::Move, precision),
        "abs" => Form::Unary(FloatUnaryOp::Absolute, precision),
        "neg" => Form::Unary(FloatUnaryOp::Negate, precision),
        "sqrt" => Form::Unary(FloatUnaryOp::SquareRoot, precision),
        "cmp" | "cmpe" | "cmpz" | "cmpez" => Form::Compare {
            precision,
            signals: stem.contains('e'),
            against: if stem.ends_with('z') {
                Comparand::Zero
            } else {
                Comparand::Register
            },
        },
        "const" => Form::Constant(precision),
        "ld" | "st" => Form::Transfer {
            load: stem == "ld",
            precision: Some(precision),
        },
        _ => {
            older_multiple(stem, precision, false).or_else(|| older_conversion(stem, precision))?
        }
    })
}

fn older_multiple(stem: &str, precision: Precision, has_spare_word: bool) -> Option<Form> {
    let below = match stem {
        "ldmia" | "ldmfd" | "stmia" | "stmea" => false,
        "ldmdb" | "ldmea" | "stmdb" | "stmfd" => true,
        _ => return None,
    };
    Some(Form::Multiple {
        load: stem.starts_with('l'),
        below,
        precision: Some(precision),
        has_spare_word,
    })
}

/// The other type is `i` for an integer, or `h` or `l` for 16 or 32 bits of fixed point. A `z` rounds
/// towards zero.
fn older_conversion(stem: &str, precision: Precision) -> Option<Form> {
    let to_integer = stem.starts_with("to");
    let other = stem.strip_prefix("to").or(stem.strip_suffix("to"))?;
    let (bits, operands) = match other.strip_prefix(['s', 'u'])? {
        "i" => (32, ConversionOperands::Whole),
        "iz" if to_integer => (32, ConversionOperands::Whole),
        "h" => (16, ConversionOperands::Fixed),
        "l" => (32, ConversionOperands::Fixed),
        _ => return None,
    };
    Some(Form::ConvertInteger(Conversion {
        precision,
        to_integer,
        signed: other.starts_with('s'),
        bits,
        truncates: other.ends_with('z'),
        operands,
    }))
}
