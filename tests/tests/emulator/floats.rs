//! Random floating-point instructions on awkward numbers, in every mode, compared bit for bit.

use armemu::Options;
use fastrand::Rng;

use crate::templates::instantiate;
use crate::{Built, ENGINES, batches};

const STATES: usize = 128;
const CASES_PER_CLASS: usize = 24;

/// The words of a record, and the first of those that are memory.
const RECORD: usize = 86;
const MEMORY: usize = 70;

const CLASSES: &[&str] = &[
    "v(add|sub|mul|nmul|div)?.f64 d<0,31>, d<0,31>, d<0,31>",
    "v(add|sub|mul|nmul|div)?.f32 s<0,31>, s<0,31>, s<0,31>",
    "v(n|)ml(a|s)?.(f64 d<0,31>, d<0,31>, d<0,31>|f32 s<0,31>, s<0,31>, s<0,31>)",
    "vf(n|)m(a|s)?.(f64 d<0,31>, d<0,31>, d<0,31>|f32 s<0,31>, s<0,31>, s<0,31>)",
    // Taking away a rounded product leaves only its error, and squaring is often exact.
    "(vmul.f64 d3, d1, d9; vf(nms|ms).f64 d3, d1, d9|vmul.f32 s3, s0, s20; vf(nms|ms).f32 s3, s0, s20)",
    "(vmul.f64 d2, d17, d17; vsqrt.f64 d2, d2|vmul.f32 s5, s7, s7; vsqrt.f32 s5, s5)",
    "v(mov|abs|neg|sqrt|sqrt)?.(f64 d<0,31>, d<0,31>|f32 s<0,31>, s<0,31>)",
    "vmov?.(f64 d<0,31>|f32 s<0,31>), #(-|)(<1,31>.0|<0,7>.5|0.125|1.9375)",
    "vcmp(e|)?.(f64 d<0,31>, (d<0,31>|#0)|f32 s<0,31>, (s<0,31>|#0)); (|vmrs? apsr_nzcv, fpscr)",
    "vcvt?.(f64.f32 d<0,31>, s<0,31>|f32.f64 s<0,31>, d<0,31>)",
    "vcvt?.(f64.(s|u)32 d<0,31>|f32.(s|u)32 s<0,31>), s<0,31>",
    "vcvt(r|)?.(s|u)32.(f64 s<0,31>, d<0,31>|f32 s<0,31>, s<0,31>)",
    "vcvt?.((s|u)32.f64 d19, d19|f64.(s|u)32 d2, d2|(s|u)32.f32 s5, s5|f32.(s|u)32 s8, s8), #<1,32>",
    "vcvt?.((s|u)16.f64 d19, d19|f64.(s|u)16 d2, d2|(s|u)16.f32 s5, s5|f32.(s|u)16 s8, s8), #<0,16>",
    "vmov?( r0, s<0,31>| s<0,31>, r1|.32 r1, d<0,31>[<0,1>]|.32 d<0,31>[<0,1>], r0)",
    "vmov? (r1, r0, (d<0,31>|s3, s4|s16, s17)|(d<0,31>|s15, s16|s0, s1), r0, r1)",
    "(vmrs? r0, fpscr|vmsr? fpscr, r1; vmrs r0, fpscr; vmsr fpscr, r4)",
    "v(ldr|str)? (d<0,31>|s<0,31>), [r2, #4*<-8,6>]",
    "v(ld|st)m(ia? r2(!|)|db? r2!), {(d0-d<1,3>|d9|d14-d<15,17>|d29-d31|s1-s<2,8>|s6|s27-s31)}",
    "f(ld|st)m(iax r2(!|)|dbx r2!), {d6-d<7,8>}",
];

/// The bits of a number that is often at an edge of its format, or of what an integer holds.
fn number(fraction_bits: u32, bias: u64, random: &mut Rng) -> u64 {
    let exponent = match random.u8(..16) {
        0 | 1 => 0,
        2 => random.u64(1..3),
        3 => 2 * bias + 1,
        4 => 2 * bias - random.u64(..2),
        5 => bias + random.u64(30..33),
        6 => random.u64(..2 * bias),
        // Near the ends of the range of singles, and where products and quotients are near an end.
        7 => [bias - 127, bias + 127, bias / 2, bias + bias / 2][random.usize(..4)],
        8..12 => bias - random.u64(..2),
        _ => bias - 20 + random.u64(..40),
    };
    let ones = (1 << fraction_bits) - 1;
    let fraction = match random.u8(..8) {
        0 | 1 => 0,
        2 => ones - random.u64(..2),
        3 => 1 << random.u32(..fraction_bits),
        4 => random.u64(..ones) & ones << random.u32(..fraction_bits),
        _ => random.u64(..ones),
    };
    (random.u64(..2) * (2 * bias + 2) + exponent) << fraction_bits | fraction
}

fn state(random: &mut Rng) -> Vec<u32> {
    let mut words = Vec::new();
    let has_doubles = random.bool();
    for _ in 0..32 {
        let double = number(52, 1023, random);
        match has_doubles {
            true => words.extend([double as u32, (double >> 32) as u32]),
            false => words.extend([(); 2].map(|()| number(23, 127, random) as u32)),
        }
    }
    // The translator runs only in the usual mode. An exception shows only if it starts clear.
    let modes = [0, 0, 0, 0x03c0_0000, 0x07c0_0000][random.usize(..5)];
    let exceptions = [0, 0, 0x10, 0x9f][random.usize(..4)];
    words.push(random.u32(..) & (0xf000_0000 | modes | exceptions));
    words.resize_with(RECORD, || random.u32(..));
    words
}

fn source(cases: &[String], states: &[Vec<u32>]) -> String {
    let mut text = format!("STATES = {STATES}; RECORD = 4 * {RECORD}; MEMORY = 4 * {MEMORY}\n");
    text += include_str!("floats.s");
    for (index, code) in cases.iter().enumerate() {
        text += &format!("case{index}: {code}; bx lr\n");
    }
    text += "cases:\n";
    text.extend((0..cases.len()).map(|index| format!(".word case{index}\n")));
    text += ".word 0\nstates:\n";
    text.extend(
        states
            .iter()
            .flatten()
            .map(|word| format!(".word {word}\n")),
    );
    text
}

#[test]
fn floating_point_matches_qemu() {
    for seed in batches() {
        let random = &mut Rng::with_seed(seed);
        let classes = CLASSES.iter().cycle().take(CASES_PER_CLASS * CLASSES.len());
        let cases: Vec<_> = classes.map(|class| instantiate(class, random)).collect();
        let states: Vec<_> = (0..STATES).map(|_| state(random)).collect();
        let flags = ["-static", "-nostdlib", "-Wa,-W"];
        let Some(mut built) = Built::new("test.s", &source(&cases, &states), &flags) else {
            return;
        };
        built.processor = "cortex-a7";
        let Some(expected) = built.on_qemu(&[], "") else {
            return;
        };
        assert_eq!(
            expected.output.len(),
            4 * RECORD * STATES * cases.len(),
            "QEMU stopped"
        );
        for engine in ENGINES {
            let mut options = Options::default();
            (options.engine, options.translate_at_once) = (engine, true);
            let (seen, report) = built.emulate_with(&options, &[], "");
            let [ours, theirs] = [&seen, &expected].map(|each| each.output.as_chunks().0.iter());
            for (index, (&ours, &theirs)) in ours.zip(theirs).enumerate() {
                assert!(
                    ours == theirs,
                    "seed {seed}, {engine:?}: word {} is {:#x}, and {:#x} on QEMU, after `{}` on {:x?}",
                    index % RECORD,
                    u32::from_le_bytes(ours),
                    u32::from_le_bytes(theirs),
                    cases[index / RECORD / STATES],
                    states[index / RECORD % STATES],
                );
            }
            assert_eq!(
                seen.output.len(),
                expected.output.len(),
                "{}",
                report.outcome
            );
        }
    }
}
