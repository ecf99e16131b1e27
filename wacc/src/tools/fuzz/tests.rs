//! The suite's programs are right, reach what they claim to, and shrink.

use std::collections::BTreeSet;

use clap::ValueEnum;
use fastrand::Rng;

use super::template::Template;
use super::*;
use crate::diagnostics::{Code, Phase};
use crate::tools::testing::header::{Expectation, Header};
use crate::{Edition, Source};

fn strictly(body: &str) -> End {
    let source = Source::new("", format!("begin {body} end"));
    Oracle::new(Edition::E2023, true).observe(source, "").end
}

#[test]
fn every_template_gives_what_it_is_for() {
    let (random, input) = (&mut Rng::with_seed(1), "11 22 33 44 55");
    let mut rules = BTreeSet::new();
    for (file, is_valid) in [
        (include_str!("probes.txt"), true),
        (include_str!("invalid.txt"), false),
    ] {
        for template in Template::all_in(file) {
            let mut last = String::new();
            let mut suits = |_: &_| {
                let piece = template.fill(random, "");
                last = match piece.statements.strip_prefix("whole:") {
                    Some(text) => text.to_owned(),
                    None => format!("begin\n{}\n{}\nend", piece.functions, piece.statements),
                };
                let sample =
                    Oracle::new(Edition::E2023, true).observe(Source::new("", last.clone()), input);
                match sample.end {
                    End::Rejected {
                        rule, errors: 1, ..
                    } if !is_valid => rules.insert(rule) || !is_valid,
                    End::Exited(_) => {
                        is_valid && sample.is_testable() && !template.has(Feature::RuntimeErrors)
                    }
                    End::Failed(_) => is_valid && template.has(Feature::RuntimeErrors),
                    _ => false,
                }
            };
            let successes = match is_valid {
                true => (0..12).filter(&mut suits).take(1).count(),
                false => (0..24).filter(&mut suits).count(),
            };
            assert!(successes > 0, "{last}");
        }
    }
    // Only the older editions have this rule.
    let exempt = [Code::NullPair];
    for code in Code::ALL
        .iter()
        .filter(|code| code.phase() == Phase::Semantic)
    {
        assert!(
            code.is_warning() || exempt.contains(code) || rules.contains(code.name()),
            "{code:?}"
        );
    }
}

#[test]
fn a_test_states_what_its_program_does() {
    for &edition in Edition::ALL {
        let suite = Suite::new(1, edition, Features::ALL);
        for sample in (0..120).map(|number| suite.program(number)) {
            let test = sample.as_test();
            let header = Header::parse(&Source::new("", test.clone()), edition).unwrap();
            match (header.expectation, sample.end) {
                (Expectation::Rejected(stated), End::Rejected { phase, .. }) => {
                    assert_eq!(stated, Some(phase))
                }
                (Expectation::Runs { output, exit_code }, end) => {
                    assert!(
                        output.matches(&sample.output) && !sample.output.contains("#addrs#"),
                        "{test}"
                    );
                    assert!(end == End::Exited(exit_code) || exit_code == 255, "{test}");
                }
                _ => panic!("{test}"),
            }
            let again = suite.oracle().observe(sample.source.clone(), &header.input);
            assert_eq!(again.output, sample.output, "{test}");
        }
    }
}

#[test]
fn a_seed_gives_the_same_programs_everywhere() {
    let suite = Suite::new(7, Edition::E2023, Features::ALL);
    insta::assert_snapshot!(
        [0, 1, 20]
            .map(|number| suite.program(number).as_test())
            .join("\n")
    );
}

#[test]
fn what_is_left_out_never_appears() {
    let words = [
        (Feature::Pairs, "pair"),
        (Feature::Arrays, "["),
        (Feature::Functions, " is"),
        (Feature::Read, "read "),
    ];
    let allowed = (words.iter()).fold(Features::ALL, |allowed, word| allowed.without(word.0));
    let suite = Suite::new(1, Edition::E2023, allowed.without(Feature::SyntaxErrors));
    for text in (0..100).map(|number| suite.program(number).as_test()) {
        assert!(
            !text.contains("#syntax") && !words.iter().any(|word| text.contains(word.1)),
            "{text}"
        );
    }
    let none =
        (Feature::value_variants().iter()).fold(Features::ALL, |all, &each| all.without(each));
    let suite = Suite::new(1, Edition::E2023, none);
    assert!((0..60).all(|number| suite.program(number).end == End::Exited(0)));
}

#[test]
fn what_the_specification_leaves_open_is_undefined() {
    for body in [
        "int z = 0; println false && 1 / z == 1",
        "int[] a = [1]; println a",
        "println \"a\" == \"a\"",
        "int x = -2147483648; println x / -1",
        "int f() is print 1; return 1 end int[] a = []; a[0] = call f()",
        "int f(int[] a) is a[0] = 1; return 1 end int[] a = [0, 0]; a[a[0]] = call f(a)",
        "pair(int, int) p = newpair(1, 1); pair(pair, int) q = newpair(p, 1); bool b = fst fst q",
        "println '\\0'",
    ] {
        assert!(matches!(strictly(body), End::Undefined(_)), "{body}");
    }
    assert_eq!(strictly("println false && 1 / 1 == 1"), End::Exited(0));
}

#[test]
fn a_program_shrinks_to_little_more_than_its_failing_line() {
    let overflows = |sample: &Sample| sample.output.contains("overflow");
    let lines = |sample: &Sample| sample.source.text().lines().count();
    let samples = (0..).map(|seed| Sample::random(&mut Rng::with_seed(seed), ""));
    for large in samples.filter(|it| overflows(it) && lines(it) > 60).take(3) {
        let mut runs = 0;
        let small = large.shrink(|sample| {
            runs += 1;
            overflows(sample)
        });
        assert!(
            overflows(&small) && lines(&small) <= 8 && runs < 200,
            "{runs} runs: {}",
            small.source.text()
        );
    }
}
