//! Generated programs that pass the limits of ARM's immediates, offsets and literal pools.

use std::ops::Range;

use wacc_tests::programs::{Case, assert_behave};

/// The texts of a range of numbers, with `separator` between them.
fn each(numbers: Range<i32>, separator: &str, text: impl Fn(i32) -> String) -> String {
    numbers.map(text).collect::<Vec<_>>().join(separator)
}

/// Checks what a program prints. It can use `one`, a 1 that the optimiser cannot foresee.
fn assert_prints(functions: &str, main: &str, expected: impl ToString) {
    let program = format!("begin\n{functions}\nint one = 0;\nread one;\n{main}\nend\n");
    let mut case = Case::new("generated.wacc", program, expected.to_string());
    case.input = "1".to_owned();
    assert_behave(&[case]);
}

#[test]
fn a_frame_of_more_than_four_kilobytes() {
    let count = 1_500;
    let declare = each(0..count, "\n", |n| {
        format!("int v{n} = one * {n}; char c{n} = chr (v{n} % 128);")
    });
    let sum = each(0..count, " + ", |n| format!("v{n} + ord c{n}"));
    let function = format!("int f(int one) is {declare} print \"sum \"; return {sum} end");
    let total: i32 = (0..count).map(|n| n + n % 128).sum();
    let main = "int sum = call f(one); print sum";
    assert_prints(&function, main, format!("sum {total}"));
}

#[test]
fn dozens_and_thousands_of_arguments() {
    for count in [5, 40, 1_200] {
        let parameters = each(0..count, ", ", |n| format!("int p{n}"));
        let weighted = each(0..count, " + ", |n| format!("p{n} * {n}"));
        let reversed = each(0..count, ", ", |n| format!("p{}", count - 1 - n));
        let functions = format!(
            "int weigh({parameters}) is return {weighted} end
             int reverse({parameters}) is int sum = call weigh({reversed}); return sum + p0 end"
        );
        let arguments = each(0..count, ", ", |n| format!("one + {n}"));
        let main = format!("int sum = call reverse({arguments}); print sum");
        let total: i32 = (0..count).map(|n| (count - n) * n).sum();
        assert_prints(&functions, &main, total + 1);
    }
}

#[test]
fn a_loop_longer_than_a_literal_pool_reaches() {
    let constant = |n| 0x0123_4567 + n * 0x0001_0203;
    let body = each(0..1_500, "\n", |n| {
        format!("print \"{n}:\"; println round + {};", constant(n))
    });
    let main = format!("int round = one; while round < 3 do {body} round = round + 1 done");
    let expected = each(1..3, "", |round| {
        each(0..1_500, "", |n| format!("{n}:{}\n", round + constant(n)))
    });
    assert_prints("", &main, expected);
}

#[test]
fn array_literals_of_thousands_of_elements() {
    let letter = |n| char::from(b'a' + (n % 26) as u8);
    let constants = each(0..5_000, ", ", |n| (n * 100_003).to_string());
    let computed = each(0..5_000, ", ", |n| format!("one + {n}"));
    let letters = each(0..5_000, ", ", |n| format!("'{}'", letter(n)));
    let main = format!(
        "int[] a = [{constants}]; int[] b = [{computed}]; char[] c = [{letters}];
         int i = 0;
         while i < len a do print a[i] - b[i]; print c[i]; i = i + 1 done;
         print b[4999]"
    );
    let expected = each(0..5_000, "", |n| {
        format!("{}{}", n * 100_002 - 1, letter(n))
    });
    assert_prints("", &main, expected + "5000");
}

#[test]
fn a_string_longer_than_the_output_buffer() {
    let text = each(0..30_000, " ", |n| n.to_string());
    assert_prints("", &format!("print \"{text}\""), text);
}

#[test]
fn a_thousand_functions() {
    let functions = each(0..1_000, "\n", |n| {
        format!(
            "int f{n}(int x) is x = call f{}(x + 1); return x + 1 end",
            n + 1
        )
    });
    let functions = functions + "\nint f1000(int x) is return x end";
    assert_prints(&functions, "int x = call f0(one); print x", 2_001);
}

#[test]
fn long_chains_of_operators() {
    let sum = "+ one ".repeat(20_000);
    let all = each(0..3_000, " && ", |n| format!("one != {}", n + 2));
    assert_prints("", &format!("print 0 {sum}; print {all}"), "20000true");
}

#[test]
fn the_deepest_nesting() {
    let (open, close) = ("one * one + (".repeat(2_000), ")".repeat(2_000));
    assert_prints("", &format!("print {open}0{close}"), 2_000);

    let tests = each(0..2_000, "", |n| {
        format!("if one == {} then print {n} else ", 2_000 - n)
    });
    assert_prints("", &format!("{tests}skip{}", " fi".repeat(2_000)), 1_999);

    let loops = "while one < 2 do ".repeat(2_000);
    let main = format!("{loops}one = one + 1{}; print one", " done".repeat(2_000));
    assert_prints("", &main, 2);
}
