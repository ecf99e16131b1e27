//! Recursion is right, and goes as deep, at every level.

use wacc_tests::programs::{Case, assert_behave};

/// At `-O0` these functions take 24 bytes a call, so this is nearly all that the stack holds.
const DEPTH: i32 = 340_000;

/// A sum that needs many registers, and its value.
const SPREAD: &str = "n % 7 + n % 11 + n % 13 + n % 17 + n % 19 + n % 23";

fn spread(n: i32) -> i32 {
    [7, 11, 13, 17, 19, 23].iter().map(|m| n % m).sum()
}

fn assert_sums(functions: &str, depth: i32, term: impl Fn(i32) -> i32) {
    let program = format!("begin {functions} int total = call sum({depth}); print total end");
    let total: i32 = (1..=depth).map(term).sum();
    assert_behave(&[Case::new("sum.wacc", program, total.to_string())]);
}

#[test]
fn a_helper_does_not_enlarge_the_frames_of_a_cycle() {
    let helper = "int helper(int n) is
        int a = n % 7; int b = n % 11; int c = n % 13; int d = n % 17; int e = n % 19;
        int f = n % 23; print \"\"; return a + b + c + d + e + f
    end";
    let step = |name: &str, next: &str| {
        format!(
            "int {name}(int n) is
                if n == 0 then return 0 else
                int rest = call {next}(n - 1); int own = call helper(n); return rest + own fi
            end"
        )
    };
    assert_sums(&[helper, &step("sum", "sum")].join(" "), DEPTH, spread);
    let mutual = [helper, &step("sum", "other"), &step("other", "sum")];
    assert_sums(&mutual.join(" "), DEPTH, spread);
}

#[test]
fn results_are_not_kept_across_a_call_at_the_cost_of_depth() {
    let sum = format!(
        "int sum(int n) is
            if {SPREAD} == 0 then return 0 else
            int rest = call sum(n - 1);
            return rest + n % 23 + n % 19 + n % 17 + n % 13 + n % 11 + n % 7 fi
        end"
    );
    assert_sums(&sum, DEPTH, spread);
}

#[test]
fn each_call_has_its_own_crowded_variables() {
    let crowd: String = (0..210).map(|n| format!("int v{n} = {n};")).collect();
    let sum = format!(
        "int sum(int n) is
            {crowd} if n == 0 then return 0 else int rest = call sum(n - 1); return rest + n fi
        end"
    );
    assert_sums(&sum, 4, |n| n);
}
