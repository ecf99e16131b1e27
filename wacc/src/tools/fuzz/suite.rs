//! The programs of one seed, in order, small ones first.
//!
//! Of every six, three are made of probes, two break a rule, and one is random. The templates are
//! dealt like cards, so each has come up before any comes again.

use fastrand::Rng;

use super::features::{Feature, Features};
use super::template::{Piece, Template};
use super::{End, Oracle, Sample, below, random};
use crate::{Edition, Source};

/// A template that has not made a good program by now does not suit the edition or the features.
const ATTEMPTS: usize = 12;

/// The first programs have one probe each, and the later ones up to this many.
const MOST_PROBES: usize = 6;

/// The places where statements can stand, which `$` marks. The first is the plainest.
const SETTINGS: [(&str, &str); 7] = [
    ("", "$"),
    ("", "begin\n$\nend"),
    ("", "if true then\n$\nelse\nskip\nfi"),
    ("", "if false then\nskip\nelse\n$\nfi"),
    ("", "bool go@ = true;\nwhile go@ do\ngo@ = false;\n$\ndone"),
    ("int in@() is\n$;\nreturn 0\nend", "int out@ = call in@()"),
    (
        "int in@(int one@, bool two@) is\n$;\nreturn one@\nend",
        "int out@ = call in@(3, true);\nprintln out@",
    ),
];

pub(crate) struct Suite {
    seed: u64,
    oracle: Oracle,
    allowed: Features,
    probes: Deck,
    /// The probes that end in a run-time error, those that are large, and the invalid programs.
    endings: Deck,
    large: Deck,
    invalid: Deck,
}

struct Deck(Vec<Template>);

impl Deck {
    fn shuffled(mut templates: Vec<Template>, allowed: Features, random: &mut Rng) -> Self {
        templates.retain(|template| template.fits(allowed));
        for last in 1..templates.len() {
            templates.swap(last, below(random, last + 1));
        }
        Self(templates)
    }

    fn card(&self, number: usize) -> Option<&Template> {
        self.0.get(number.checked_rem(self.0.len())?)
    }
}

impl Suite {
    pub(crate) fn new(seed: u64, edition: Edition, allowed: Features) -> Self {
        let mut random = Rng::with_seed(seed);
        let mut deck = |templates| Deck::shuffled(templates, allowed, &mut random);
        let probes = Template::all_in(include_str!("probes.txt")).into_iter();
        let (endings, probes): (_, Vec<_>) = probes.partition(|it| it.has(Feature::RuntimeErrors));
        let (large, probes) = probes
            .into_iter()
            .partition(|it| it.has(Feature::LargePrograms));
        Self {
            seed,
            oracle: Oracle::new(edition, true),
            allowed,
            probes: deck(probes),
            endings: deck(endings),
            large: deck(large),
            invalid: deck(Template::all_in(include_str!("invalid.txt"))),
        }
    }

    pub(crate) fn oracle(&self) -> Oracle {
        self.oracle
    }

    /// The program with this number, from 0.
    pub(crate) fn program(&self, number: u32) -> Sample {
        let random = &mut Rng::with_seed(self.seed.rotate_left(32) ^ u64::from(number));
        let (round, turn) = (number as usize / 6, number as usize % 6);
        let planned = match turn {
            1 | 4 => self.invalid(2 * round + turn / 4, random),
            5 if round >= 8 => self.random(random),
            _ => None,
        };
        planned.unwrap_or_else(|| self.probing(3 * round + turn / 2, random))
    }

    fn probing(&self, number: usize, random: &mut Rng) -> Sample {
        let count = (1 + number / 16).min(MOST_PROBES);
        let dealt: usize = (0..number.min(16 * MOST_PROBES))
            .map(|earlier| 1 + earlier / 16)
            .sum();
        let dealt = dealt + MOST_PROBES * number.saturating_sub(16 * MOST_PROBES);
        let mut cards = Vec::from_iter((dealt..dealt + count).map(|card| self.probes.card(card)));
        match number % 5 {
            0 if number >= 60 => cards = vec![self.large.card(number / 5).or(cards[0])],
            1..4 if number >= 6 => cards.push(self.endings.card(3 * (number / 5) + number % 5)),
            _ => {}
        }
        let mut sample = self.oracle.observe(source_of(&[]), "");
        let (mut pieces, input) = (Vec::new(), input(random));
        for (position, template) in cards.into_iter().flatten().enumerate() {
            let suffix = if position == 0 {
                String::new()
            } else {
                format!("_{position}")
            };
            let wants_error = template.has(Feature::RuntimeErrors);
            for _ in 0..ATTEMPTS {
                pieces.push(placed(template.fill(random, &suffix), &suffix, random));
                let longer = self.oracle.observe_if_valid(&source_of(&pieces), &input);
                match longer
                    .filter(|it| self.suits(it) && matches!(it.end, End::Failed(_)) == wants_error)
                {
                    // Nothing after an `exit` would run.
                    Some(longer) if longer.end != End::Exited(0) => return longer,
                    Some(longer) => {
                        sample = longer;
                        break;
                    }
                    None => pieces.pop(),
                };
            }
        }
        sample
    }

    fn invalid(&self, number: usize, random: &mut Rng) -> Option<Sample> {
        let template = self.invalid.card(number)?;
        (0..ATTEMPTS).find_map(|_| {
            let piece = template.fill(random, "");
            let source = match piece.statements.strip_prefix("whole:") {
                Some(text) => Source::new("", text.trim_start()),
                None => source_of(&[placed(piece, "", random)]),
            };
            let sample = self.oracle.observe(source, "");
            (matches!(sample.end, End::Rejected { errors: 1, .. }) && self.suits(&sample))
                .then_some(sample)
        })
    }

    fn random(&self, random: &mut Rng) -> Option<Sample> {
        (0..ATTEMPTS).find_map(|_| {
            random::attempt(random, "", self.oracle, self.allowed).filter(|it| self.suits(it))
        })
    }

    fn suits(&self, sample: &Sample) -> bool {
        sample.is_testable() && self.allowed.admit(sample)
    }
}

/// Half the time, moves the statements into a block, a loop or a function.
fn placed(piece: Piece, suffix: &str, random: &mut Rng) -> Piece {
    let (function, statement) = SETTINGS[if random.bool() {
        0
    } else {
        below(random, SETTINGS.len())
    }];
    let fill = |setting: &str| setting.replace('@', suffix).replace('$', &piece.statements);
    Piece {
        functions: format!("{}\n{}", piece.functions, fill(function)),
        statements: fill(statement),
    }
}

fn source_of(pieces: &[Piece]) -> Source {
    let functions = pieces.iter().map(|piece| piece.functions.as_str());
    let statements = Vec::from_iter(pieces.iter().map(|piece| piece.statements.as_str()));
    let body = if pieces.is_empty() {
        "skip".to_owned()
    } else {
        statements.join(";\n")
    };
    let lines = functions.chain([body.as_str()]).flat_map(str::lines);
    let indented: String = lines
        .filter(|line| !line.is_empty())
        .flat_map(|line| ["  ", line, "\n"])
        .collect();
    Source::new("", format!("begin\n{indented}end\n"))
}

/// Each word will do for an `int`, and so will what is left of it when a `char` is taken.
fn input(random: &mut Rng) -> String {
    let word = |_| match random.u8(..4) {
        0 => random.i32(..).to_string(),
        1 => random.i32(-99..-9).to_string(),
        _ => random.i32(0..300).to_string(),
    };
    Vec::from_iter((0..60).map(word)).join(" ")
}
