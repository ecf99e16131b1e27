//! Each pass on its own: `cases/NAME.ir` goes in, and `cases/NAME.snap` must come out.

use super::*;
use crate::ir::{Function, Module, parse, verify};

fn assert_transforms(name: &str, transform: impl Fn(&mut Module)) {
    let path = format!("{}/src/opt/cases/{name}.ir", env!("CARGO_MANIFEST_DIR"));
    let text = std::fs::read_to_string(path).unwrap();
    let mut module = parse(&text);
    assert!(
        module.to_string().lines().eq(text.lines()),
        "the case is not in printed form"
    );
    transform(&mut module);
    for function in module.functions.values() {
        assert_eq!(verify(function), Ok(()));
    }
    insta::with_settings!(
        { snapshot_path => "cases", prepend_module_to_snapshot => false, omit_expression => true },
        { insta::assert_snapshot!(name, module) }
    );
}

#[test]
fn each_function_pass_gives_its_snapshot() {
    type Pass = fn(&mut Function);
    let passes: [(&str, Pass); _] = [
        ("chains", chains::shorten_chains),
        ("clamp", clamp::clamp_loops),
        ("dead_code", dead_code::remove_dead_code),
        ("flow", flow::tidy),
        ("hoist", hoist::hoist_invariants),
        ("number", number::number_values),
        ("peel", peel::peel_loops),
        ("ranges", ranges::use_ranges),
        ("sets", |function| {
            ranges::use_ranges(function);
            sets::look_up_sets(function);
        }),
        ("strength", strength::reduce_strength),
        ("thread", thread::thread_jumps),
        ("unroll", unroll::unroll_loops),
    ];
    for (name, pass) in passes {
        assert_transforms(name, |module| module.functions.values_mut().for_each(pass));
    }
}

#[test]
fn tail_recursion_becomes_a_loop() {
    assert_transforms("tail_recursion", |module| {
        for (id, function) in module.functions.iter_mut() {
            tail_recursion::loop_tail_calls(id, function);
        }
    });
}

#[test]
fn ranges_cross_calls_and_bound_sums() {
    assert_transforms("bounds", |module| {
        ranges::bound_program(module);
        module.functions.values_mut().for_each(ranges::use_ranges);
    });
}

#[test]
fn small_callees_and_base_cases_are_inlined() {
    for name in ["inline", "base_case"] {
        assert_transforms(name, |module| {
            module.find_recursion();
            inline::inline_calls(module);
        });
    }
}
