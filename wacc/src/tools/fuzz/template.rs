//! The small language of `probes.txt` and `invalid.txt`: WACC with choices in it.
//!
//! A template starts at a line of `==`, which lists the [`Feature`]s that its tokens do not show,
//! and the counts from which one is chosen for its repetitions. Any functions come before a line of
//! `--`, and statements after. Lines that start with `//` are comments.
//!
//! | Text | Becomes |
//! |---|---|
//! | `{a~b~c}` | One of `a`, `b` and `c`. |
//! | `<<text>>` | The text, repeated, with `$i` counting from 0 and `$j` from 1. `$n` is the count. |
//! | `@` | A suffix that keeps names apart from those of other templates. |
//! | `$T`, `$t`; `$U`, `$u` | A type that fits in a register, and a new literal of it; another. |
//! | `$W`, `$w` | Likewise, for each value of `$i`. |
//! | `$int`, `$small` | Any awkward number; one from 1 to 9. |

use clap::ValueEnum;
use fastrand::Rng;

use super::below;
use super::features::{Feature, Features};

pub(super) struct Template {
    features: Vec<Feature>,
    counts: Vec<usize>,
    body: String,
}

/// What a template has become.
pub(super) struct Piece {
    pub(super) functions: String,
    pub(super) statements: String,
}

/// Each type with its literals. Nothing that they print is a header's marker, or like an address.
const TYPES: [(&str, &[&str]); 4] = [
    (
        "int",
        &["0", "1", "-1", "7", "42", "255", "256", "-300", "70000"],
    ),
    ("bool", &["true", "false"]),
    (
        "char",
        &[
            "'a'", "'Z'", "'0'", "' '", "'%'", "'#'", "'~'", r"'\''", r"'\\'",
        ],
    ),
    (
        "string",
        &[
            r#""""#,
            r#""a""#,
            r#""two words""#,
            r#""100%""#,
            r#""%d %s""#,
            r#""a\tb""#,
        ],
    ),
];

impl Template {
    pub(super) fn all_in(text: &str) -> Vec<Self> {
        let lines = text.lines().filter(|line| !line.starts_with("//"));
        let text: String = lines.flat_map(|line| ["\n", line]).collect();
        let parse = |template: &str| {
            let (title, body) = template.split_once('\n').unwrap_or_default();
            let (counts, names): (Vec<_>, Vec<_>) = title
                .split_whitespace()
                .partition(|word| word.parse::<usize>().is_ok());
            let feature = |name| Feature::from_str(name, false).expect("it names a feature");
            Self {
                features: names.into_iter().map(feature).collect(),
                counts: counts.iter().flat_map(|count| count.parse()).collect(),
                body: body.trim().to_owned(),
            }
        };
        text.split("\n==").skip(1).map(parse).collect()
    }

    pub(super) fn has(&self, feature: Feature) -> bool {
        self.features.contains(&feature)
    }

    pub(super) fn fits(&self, allowed: Features) -> bool {
        self.features.iter().all(|&feature| allowed.has(feature))
    }

    pub(super) fn fill(&self, random: &mut Rng, suffix: &str) -> Piece {
        let count = *self
            .counts
            .get(below(random, self.counts.len().max(1)))
            .unwrap_or(&1);
        let first = below(random, TYPES.len());
        // Runs of one type find other bugs than mixtures do.
        let is_mixed = random.u8(..3) > 0;
        let mut filler = Filler {
            types: [
                first,
                (first + 1 + below(random, TYPES.len() - 1)) % TYPES.len(),
            ],
            by_index: (0..count)
                .map(|_| {
                    if is_mixed {
                        below(random, TYPES.len())
                    } else {
                        first
                    }
                })
                .collect(),
            index: 0,
            random,
            suffix,
        };
        let text = filler.expand(&self.body);
        let (functions, statements) = text.split_once("\n--\n").unwrap_or(("", &text));
        Piece {
            functions: functions.to_owned(),
            statements: statements.to_owned(),
        }
    }
}

struct Filler<'a> {
    random: &'a mut Rng,
    suffix: &'a str,
    /// The positions in [`TYPES`] of `$T` and `$U`, and of `$W` in each repetition.
    types: [usize; 2],
    by_index: Vec<usize>,
    index: usize,
}

impl Filler<'_> {
    fn expand(&mut self, mut rest: &str) -> String {
        let mut text = String::new();
        while let Some(first) = rest.chars().next() {
            let after = &rest[first.len_utf8()..];
            if let Some((body, after)) = rest.strip_prefix("<<").and_then(|it| it.split_once(">>"))
            {
                for index in 0..self.by_index.len() {
                    self.index = index;
                    text += &self.expand(body);
                }
                rest = after;
            } else if first == '{' {
                let choices;
                (choices, rest) = split_choices(after);
                let choice = choices[below(self.random, choices.len())];
                text += &self.expand(choice);
            } else if first == '$' {
                rest = after.trim_start_matches(|letter: char| letter.is_ascii_alphabetic());
                text += &self.value_of(&after[..after.len() - rest.len()]);
            } else {
                text += if first == '@' {
                    self.suffix
                } else {
                    &rest[..first.len_utf8()]
                };
                rest = after;
            }
        }
        text
    }

    fn value_of(&mut self, name: &str) -> String {
        let (type_name, literals) = TYPES[match name {
            "T" | "t" => self.types[0],
            "U" | "u" => self.types[1],
            "W" | "w" => self.by_index[self.index],
            "i" => return self.index.to_string(),
            "j" => return (self.index + 1).to_string(),
            "n" => return self.by_index.len().to_string(),
            "small" => return self.random.u8(1..10).to_string(),
            "int" => return awkward_number(self.random).to_string(),
            _ => unreachable!("a template has the unknown `${name}`"),
        }];
        match name {
            "T" | "U" | "W" => type_name.to_owned(),
            _ => literals[below(self.random, literals.len())].to_owned(),
        }
    }
}

/// The choices up to the `}` that closes them, and the text after that.
fn split_choices(text: &str) -> (Vec<&str>, &str) {
    let (mut choices, mut start, mut depth) = (Vec::new(), 0, 0);
    for (offset, letter) in text.char_indices() {
        if depth == 0 && matches!(letter, '~' | '}') {
            choices.push(&text[start..offset]);
            start = offset + 1;
        }
        match letter {
            '{' => depth += 1,
            '}' if depth == 0 => break,
            '}' => depth -= 1,
            _ => {}
        }
    }
    (choices, &text[start..])
}

/// Near a power of two, where encodings of constants give out, or anywhere at all.
fn awkward_number(random: &mut Rng) -> i32 {
    let magnitude = match random.u8(..8) {
        0 => random.i32(..),
        1 => i32::MAX - random.i32(0..2),
        2 => random.i32(1..256) << random.u32(..23),
        3 => random.i32(0..300),
        4 => (1 << random.u32(..31)) + random.i32(-1..=1),
        _ => (1 << (4 * random.u32(2..5))) + random.i32(-1..=1),
    };
    match random.u8(..3) {
        0 => magnitude.wrapping_neg().saturating_sub(random.i32(0..2)),
        _ => magnitude,
    }
}
