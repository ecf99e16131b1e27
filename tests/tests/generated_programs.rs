//! The compiler against the reference interpreter, on a few hundred seeds. `just fuzz` runs on.

use rayon::prelude::*;
use wacc::Edition;
use wacc::internals::{End, Sample};
use wacc_tests::programs::Case;

#[test]
fn every_level_on_both_engines_matches_the_reference() {
    let cases: Vec<Case> = (0..300).into_par_iter().map(Case::random).collect();
    let failures: Vec<String> = cases.par_iter().flat_map(Case::failures).collect();
    assert!(failures.is_empty(), "{}", failures.join("\n"));

    // A generator whose programs all ended alike would test little.
    for ending in [
        "overflow",
        "by zero",
        "null pair",
        "out of bounds",
        "not ascii",
    ] {
        assert!(
            cases.iter().any(|case| case.output.contains(ending)),
            "no {ending}"
        );
    }
    assert!(cases.iter().filter(|case| case.exit_code == 0).count() > cases.len() / 4);
}

#[test]
fn the_reference_gives_what_the_examples_state() {
    let mut finished = 0;
    for case in Case::all_in("examples", Edition::default()) {
        let Sample { output, end, .. } =
            Sample::observe(case.source, case.edition, &case.input).unwrap();
        if end != End::OutOfFuel {
            assert_eq!((output, end), (case.output, End::Exited(case.exit_code)));
            finished += 1;
        }
    }
    assert!(finished >= 2);
}
