//! Splits a mnemonic into its condition and an operation whose operands are still to be read.

use std::borrow::Cow;

use super::system::System;
use crate::error::Problem;
use crate::isa::*;

/// What a mnemonic says.
#[derive(Clone, Copy)]
pub(super) enum Mnemonic {
    /// This operation, with placeholders for its operands.
    Plain(Operation),
    /// `lsl` and its kin, or `rrx` if there is no kind.
    Shift {
        kind: Option<ShiftKind>,
        set_flags: bool,
    },
    Negate {
        set_flags: bool,
    },
    Pack(ShiftKind),
    Push,
    Pop,
    Adr,
    Adrl,
    Copy,
    /// `it` and its kin, which mean nothing in ARM state.
    IfThen,
    System(System),
}

/// Looks up a lower-case mnemonic. Unified syntax puts the condition last, as in `ldrbeq`. Divided
/// syntax puts it before the suffix, as in `ldreqb`, which unified syntax tolerates.
pub(super) fn look_up(word: &str, unified: bool) -> Result<(Mnemonic, Option<Condition>), Problem> {
    if let Some(mnemonic) = unconditional(word) {
        return Ok((mnemonic, None));
    }
    for position in [word.len().saturating_sub(2), 3, 5] {
        let Some((stem, condition, suffix)) = split_condition(word, position) else {
            continue;
        };
        let bare: Cow<str> = if suffix.is_empty() {
            stem.into()
        } else {
            [stem, suffix].concat().into()
        };
        let Some(mnemonic) = unconditional(&bare) else {
            continue;
        };
        match (suffix_start(&bare, mnemonic), suffix) {
            (Some(start), "") if !unified => {
                let divided = [&bare[..start], &word[position..], &bare[start..]].concat();
                return Err(Problem::UnifiedOnly(word.to_owned(), divided));
            }
            (start, _) if suffix.is_empty() || start == Some(position) => {
                return Ok((mnemonic, Some(condition)));
            }
            _ => {}
        }
    }
    Err(Problem::UnknownInstruction(word.to_owned()))
}

/// What `meaning` makes of `word`, or else of `word` without the condition at its end.
pub(super) fn with_condition<Meaning>(
    word: &str,
    meaning: impl Fn(&str) -> Option<Meaning>,
) -> Option<(Meaning, Option<Condition>)> {
    if let Some(found) = meaning(word) {
        return Some((found, None));
    }
    let (stem, condition, _) = split_condition(word, word.len().checked_sub(2)?)?;
    Some((meaning(stem)?, Some(condition)))
}

fn split_condition(word: &str, position: usize) -> Option<(&str, Condition, &str)> {
    let (stem, rest) = word.split_at_checked(position)?;
    let (name, suffix) = rest.split_at_checked(2)?;
    Some((stem, condition(name)?, suffix))
}

pub(super) fn condition(name: &str) -> Option<Condition> {
    match name {
        "hs" => Some(Condition::Cs),
        "lo" | "ul" => Some(Condition::Cc),
        "al" => Some(Condition::Always),
        _ => Condition::from_name(name),
    }
}

/// Where divided syntax puts the condition in `bare`, if not at the end.
fn suffix_start(bare: &str, mnemonic: Mnemonic) -> Option<usize> {
    use Operation::*;
    let start = match mnemonic {
        Mnemonic::Plain(MultiplyLong { .. }) => 5,
        Mnemonic::Plain(
            Data { .. }
            | Move { .. }
            | Compare { .. }
            | Multiply { .. }
            | Transfer { .. }
            | ExtraTransfer { .. }
            | Multiple { .. }
            | Swap { .. },
        )
        | Mnemonic::Shift { .. }
        | Mnemonic::Negate { .. }
        | Mnemonic::Adrl
        | Mnemonic::System(System::CoprocessorTransfer(_)) => 3,
        _ => return None,
    };
    (bare.len() > start).then_some(start)
}

const BLANK: Register = Register::R0;

fn unconditional(word: &str) -> Option<Mnemonic> {
    match word {
        "push" => Some(Mnemonic::Push),
        "pop" => Some(Mnemonic::Pop),
        "adr" => Some(Mnemonic::Adr),
        "adrl" => Some(Mnemonic::Adrl),
        "cpy" => Some(Mnemonic::Copy),
        _ if word
            .strip_prefix("it")
            .is_some_and(|rest| rest.len() < 4 && rest.trim_matches(['t', 'e']).is_empty()) =>
        {
            Some(Mnemonic::IfThen)
        }
        "pkhbt" => Some(Mnemonic::Pack(ShiftKind::Lsl)),
        "pkhtb" => Some(Mnemonic::Pack(ShiftKind::Asr)),
        _ => flag_setting(word, false)
            .or_else(|| flag_setting(word.strip_suffix('s')?, true))
            .or_else(|| {
                simple(word)
                    .or_else(|| memory(word))
                    .or_else(|| signed_multiply(word))
                    .or_else(|| media(word))
                    .map(Mnemonic::Plain)
            })
            .or_else(|| System::from_name(word).map(Mnemonic::System)),
    }
}

/// The mnemonics that take an `s`.
fn flag_setting(stem: &str, set_flags: bool) -> Option<Mnemonic> {
    let [rd, rn, rm, low, high] = [BLANK; 5];
    let operand = BLANK.into();
    let operation = match stem {
        "neg" => return Some(Mnemonic::Negate { set_flags }),
        "lsl" | "lsr" | "asr" | "ror" | "rrx" => {
            return Some(Mnemonic::Shift {
                kind: ShiftKind::from_name(stem),
                set_flags,
            });
        }
        "mul" | "mla" => Some(Operation::Multiply {
            set_flags,
            rd,
            rn,
            rm,
            accumulate: (stem == "mla").then_some(BLANK),
        }),
        _ => DataOp::from_name(stem)
            .map(|op| Operation::Data {
                op,
                set_flags,
                rd,
                rn,
                operand,
            })
            .or_else(|| {
                MoveOp::from_name(stem).map(|op| Operation::Move {
                    op,
                    set_flags,
                    rd,
                    operand,
                })
            })
            .or_else(|| CompareOp::from_name(stem).map(|op| Operation::Compare { op, rn, operand }))
            .or_else(|| {
                LongMultiplyOp::from_name(stem).map(|op| Operation::MultiplyLong {
                    op,
                    set_flags,
                    low,
                    high,
                    rn,
                    rm,
                })
            }),
    };
    operation.map(Mnemonic::Plain)
}

fn simple(word: &str) -> Option<Operation> {
    let [rd, rn, rm, low, high] = [BLANK; 5];
    Some(match word {
        "b" | "bl" => Operation::Branch {
            link: word == "bl",
            offset: BranchOffset::new(0)?,
        },
        "bx" | "blx" => Operation::BranchExchange {
            link: word == "blx",
            rm,
        },
        "bxj" => Operation::BranchJazelle { rm },
        "svc" | "swi" => Operation::SupervisorCall(CallNumber::ZERO),
        "bkpt" => Operation::Breakpoint(0),
        "udf" => Operation::Undefined(0),
        "clrex" => Operation::ClearExclusive,
        "setend" => Operation::SetEndianness { big: false },
        "mrs" => Operation::ReadStatus { rd },
        "msr" => Operation::WriteStatus {
            fields: Bits::default(),
            source: StatusSource::Register(rm),
        },
        "mrc" | "mcr" => Operation::Coprocessor {
            read: word == "mrc",
            rt: rd,
            register: CoprocessorRegister::THREAD_POINTER,
        },
        "umaal" => Operation::MultiplyAddAdd { low, high, rn, rm },
        "sel" => Operation::Select { rd, rn, rm },
        "usad8" | "usada8" => Operation::SumOfDifferences {
            rd,
            rn,
            rm,
            accumulate: (word == "usada8").then_some(BLANK),
        },
        _ => Hint::from_name(word)
            .map(Operation::Hint)
            .or_else(|| UnaryOp::from_name(word).map(|op| Operation::Unary { op, rd, rm }))
            .or_else(|| {
                SaturatingOp::from_name(word).map(|op| Operation::Saturating { op, rd, rm, rn })
            })?,
    })
}

fn memory(word: &str) -> Option<Operation> {
    let [rt, base, source, status] = [BLANK; 4];
    let address: Address = Address::immediate(base, 0)?;
    let (stem, suffix) = word.split_at_checked(3)?;
    Some(match (stem, suffix, suffix.strip_prefix("ex")) {
        ("pld", "", _) => Operation::Preload {
            base,
            offset: address.offset,
            subtract: false,
        },
        ("swp", "" | "b", _) => Operation::Swap {
            byte: suffix == "b",
            rt,
            source,
            base,
        },
        ("ldm" | "stm", ..) => {
            let load = stem == "ldm";
            let mode = match (suffix, load) {
                ("", _) | ("fd", true) | ("ea", false) => BlockMode::IncrementAfter,
                ("ed", true) | ("fa", false) => BlockMode::IncrementBefore,
                ("fa", true) | ("ed", false) => BlockMode::DecrementAfter,
                ("ea", true) | ("fd", false) => BlockMode::DecrementBefore,
                _ => BlockMode::from_name(suffix)?,
            };
            Operation::Multiple {
                load,
                mode,
                base,
                write_back: false,
                registers: RegisterList::default(),
            }
        }
        ("ldr", _, Some(size)) => Operation::LoadExclusive {
            size: ExclusiveSize::from_name(size)?,
            rt,
            base,
        },
        ("str", _, Some(size)) => Operation::StoreExclusive {
            size: ExclusiveSize::from_name(size)?,
            status,
            rt,
            base,
        },
        (_, "" | "b", _) => Operation::Transfer {
            op: TransferOp::from_name(word)?,
            rt,
            address,
        },
        (_, "t" | "bt", _) => Operation::Transfer {
            op: TransferOp::from_name(word.strip_suffix('t')?)?,
            rt,
            address: address.indexed(Indexing::Unprivileged),
        },
        _ => Operation::ExtraTransfer {
            op: ExtraTransferOp::from_name(word)?,
            rt,
            address: address.convert()?,
        },
    })
}

fn signed_multiply(word: &str) -> Option<Operation> {
    let [rd, rn, rm, low, high] = [BLANK; 5];
    let (stem, exchange) = word
        .strip_suffix('x')
        .map_or((word, false), |stem| (stem, true));
    let accumulate = word.starts_with("sml").then_some(BLANK);
    match stem {
        "smuad" | "smusd" | "smlad" | "smlsd" => {
            return Some(Operation::MultiplyDual {
                subtract: stem.ends_with("sd"),
                exchange,
                rd,
                rn,
                rm,
                accumulate,
            });
        }
        "smlald" | "smlsld" => {
            return Some(Operation::MultiplyDualLong {
                subtract: stem == "smlsld",
                exchange,
                low,
                high,
                rn,
                rm,
            });
        }
        _ => {}
    }
    if let Some(rest) = word.strip_prefix("smm") {
        let accumulate = match rest.strip_suffix('r').unwrap_or(rest) {
            "ul" => HighAccumulate::None,
            "la" => HighAccumulate::Add(BLANK),
            "ls" => HighAccumulate::SubtractFrom(BLANK),
            _ => return None,
        };
        return Some(Operation::MultiplyHigh {
            round: rest.ends_with('r'),
            rd,
            rn,
            rm,
            accumulate,
        });
    }
    let (stem, halves) = word.split_at_checked(word.len().checked_sub(2)?)?;
    let (first, second) = halves.split_at_checked(1)?;
    let rm_half = Half::from_name(second)?;
    Some(match (stem, Half::from_name(first)) {
        ("smul" | "smla", None) if first == "w" => Operation::MultiplyWordByHalf {
            rd,
            rn,
            rm,
            rm_half,
            accumulate,
        },
        ("smul" | "smla", Some(rn_half)) => Operation::MultiplyHalves {
            rd,
            rn,
            rn_half,
            rm,
            rm_half,
            accumulate,
        },
        ("smlal", Some(rn_half)) => Operation::MultiplyHalvesLong {
            low,
            high,
            rn,
            rn_half,
            rm,
            rm_half,
        },
        _ => return None,
    })
}

fn media(word: &str) -> Option<Operation> {
    let [rd, rn, rm] = [BLANK; 3];
    let signed = word.starts_with('s');
    match word {
        "ssat" | "usat" => {
            return Some(Operation::Saturate {
                signed,
                rd,
                position: Bits::default(),
                rn,
                shift: MediaShift::NONE,
            });
        }
        "ssat16" | "usat16" => {
            return Some(Operation::SaturateHalves {
                signed,
                rd,
                position: Bits::default(),
                rn,
            });
        }
        _ => {}
    }
    if let Some(rest) = word.strip_prefix("sxt").or(word.strip_prefix("uxt")) {
        let (from, add) = rest
            .strip_prefix('a')
            .map_or((rest, None), |from| (from, Some(BLANK)));
        return Some(Operation::Extend {
            signed,
            from: ExtendFrom::from_name(from)?,
            rd,
            add,
            rm,
            rotate_bytes: Bits::default(),
        });
    }
    ParallelKind::ALL.iter().find_map(|&kind| {
        let op = match word.strip_prefix(kind.name())? {
            "addsubx" => ParallelOp::Asx,
            "subaddx" => ParallelOp::Sax,
            name => ParallelOp::from_name(name)?,
        };
        Some(Operation::Parallel {
            kind,
            op,
            rd,
            rn,
            rm,
        })
    })
}
