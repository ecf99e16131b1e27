#![no_main]

use wacc_tests::fuzz::LOADER;

libfuzzer_sys::fuzz_target!(|input: &[u8]| (LOADER.exercise)(input));
