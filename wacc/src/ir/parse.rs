//! Reads the printed form back, so that tests of a pass are text in and text out.
//!
//! It is for tests alone, and panics on text that it does not understand.

use std::fmt::Debug;

use cranelift_entity::{EntityRef, PrimaryMap};
use rustc_hash::FxHashMap;

use super::print::mnemonic;
use super::*;
use crate::syntax::Span;

/// The last function is `main`. Blocks come in order, and values are defined before their uses.
pub(crate) fn parse(text: &str) -> Module {
    let separators = |letter: char| letter.is_whitespace() || "(),[]=:".contains(letter);
    let lines = text
        .lines()
        .map(|line| line.split(separators).filter(|word| !word.is_empty()));
    let lines: Vec<Vec<&str>> = lines.map(Iterator::collect).collect();
    let headings = lines
        .iter()
        .filter(|words| words.first() == Some(&"function"));
    let names: Vec<&str> = headings.map(|words| words[1]).collect();

    let mut functions = PrimaryMap::new();
    let bodies = lines.split(|words| words.first() == Some(&"function"));
    for (name, body) in names.iter().zip(bodies.skip(1)) {
        let mut parser = Parser {
            names: &names,
            function: Function::new((*name).to_owned(), Span::default()),
            values: FxHashMap::default(),
            block: Block::ENTRY,
        };
        body.iter().for_each(|words| parser.line(words));
        functions.push(parser.function);
    }
    Module {
        main: FunctionId::new(functions.len() - 1),
        functions,
        data: PrimaryMap::new(),
        bounds: BTreeMap::new(),
    }
}

struct Parser<'a> {
    names: &'a [&'a str],
    function: Function,
    values: FxHashMap<&'a str, Value>,
    block: Block,
}

fn block(word: &str) -> Option<Block> {
    Some(Block::new(word.strip_prefix('b')?.parse().ok()?))
}

fn variable(word: &str) -> Variable {
    Variable::new(word.strip_prefix("var").unwrap().parse().unwrap())
}

fn variant<T: Debug + Copy>(word: &str, variants: &[T]) -> T {
    let found = variants.iter().find(|variant| mnemonic(variant) == word);
    *found.unwrap_or_else(|| panic!("`{word}` is none of {variants:?}"))
}

impl<'a> Parser<'a> {
    fn line(&mut self, words: &[&'a str]) {
        let terminator = match *words {
            [] => return,
            [label, ref parameters @ ..] if let Some(block) = block(label) => {
                self.block = if block == Block::ENTRY {
                    block
                } else {
                    self.function.add_block()
                };
                for name in parameters {
                    self.values
                        .insert(name, self.function.add_parameter(self.block));
                }
                return;
            }
            ["jump", ref edge @ ..] => Terminator::Jump(self.edge(edge)),
            ["if", comparison, left, right, "then", ref edges @ ..] => {
                let mut edges = edges.split(|&word| word == "else");
                let edges = [(); 2].map(|()| self.edge(edges.next().unwrap()));
                Terminator::Branch(self.condition(comparison, left, right), edges)
            }
            ["return", result] => Terminator::Return(self.value(result)),
            ["unreachable"] => Terminator::Unreachable,
            [first, ..] => {
                let op = self.op(&words[usize::from(first.starts_with('v'))..]);
                let value = self.function.define(op, Span::default());
                self.values.insert(first, value);
                return self.function[self.block].body.push(value);
            }
        };
        self.function[self.block].terminator = terminator;
    }

    fn op(&mut self, words: &[&str]) -> Op {
        use BinaryOp::{Add, And, Div, Mul, Rem, Sub};
        use Routine::{NewArray, NewPair, PrintInt, ReadInt};
        match *words {
            ["checked", op, left, right] => {
                let op = variant(op, &[CheckedOp::Add, CheckedOp::Sub, CheckedOp::Mul]);
                Op::Checked(op, self.value(left), self.value(right))
            }
            ["compare", comparison, left, right] => {
                Op::Compare(self.condition(comparison, left, right))
            }
            ["check", kind, ref operands @ ..] => Op::Check(match (kind, &*self.list(operands)) {
                ("in_bounds", &[index, length]) => Check::InBounds(index, length),
                ("not_null", &[pair]) => Check::NotNull(pair),
                ("not_zero", &[divisor]) => Check::NotZero(divisor),
                ("ascii", &[code]) => Check::Ascii(code),
                ("quotient_fits", &[dividend, divisor]) => Check::QuotientFits(dividend, divisor),
                _ => panic!("no such check: {words:?}"),
            }),
            [kind @ ("length" | "safe_length"), array, "in", low, high] => {
                let [low, high] = [low, high].map(|end| end.trim_end_matches('.').parse().unwrap());
                let readable = match kind {
                    "length" => Readable::Here,
                    _ => Readable::Anywhere,
                };
                Op::Length(self.value(array), Interval::new(low, high), readable)
            }
            ["declare", name, first] => Op::Declare(variable(name), self.value(first)),
            ["get", name] => Op::Get(variable(name)),
            ["load", region, base, index] => Op::Load(self.place(region, base, index)),
            ["store", region, base, index, stored] => {
                Op::Store(self.place(region, base, index), self.value(stored))
            }
            ["call", name, ref arguments @ ..] => {
                let id = self.names.iter().position(|&known| known == name).unwrap();
                Op::Call(Callee::Function(FunctionId::new(id)), self.list(arguments))
            }
            ["runtime", routine, ref arguments @ ..] => {
                let routine = variant(routine, &[NewArray, NewPair, PrintInt, ReadInt]);
                Op::Call(Callee::Runtime(routine), self.list(arguments))
            }
            [op, left, right] => {
                let op = variant(op, &[Add, Sub, Mul, Div, Rem, And, BinaryOp::UnsignedDiv]);
                Op::Binary(op, self.value(left), self.value(right))
            }
            _ => panic!("no such operation: {words:?}"),
        }
    }

    fn condition(&mut self, comparison: &str, left: &str, right: &str) -> Condition {
        use Comparison::{Equal, Greater, GreaterOrEqual, Less, LessOrEqual, NotEqual};
        let all = [Equal, NotEqual, Less, LessOrEqual, Greater, GreaterOrEqual];
        Condition::new(
            variant(comparison, &all),
            self.value(left),
            self.value(right),
        )
    }

    fn place(&mut self, region: &str, base: &str, index: &str) -> Place {
        use Region::{Bytes, Firsts, Integers, References, Seconds};
        Place {
            region: variant(region, &[Bytes, Integers, References, Firsts, Seconds]),
            base: self.value(base),
            index: self.value(index),
        }
    }

    fn edge(&mut self, words: &[&str]) -> Edge {
        Edge::new(block(words[0]).unwrap(), self.list(&words[1..]))
    }

    fn list(&mut self, words: &[&str]) -> Box<[Value]> {
        words.iter().map(|word| self.value(word)).collect()
    }

    fn value(&mut self, word: &str) -> Value {
        match word.parse() {
            Ok(constant) => self.function.constant(constant),
            Err(_) => self.values[word],
        }
    }
}
