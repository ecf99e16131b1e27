#![no_main]

use wacc_tests::fuzz::HEADER;

libfuzzer_sys::fuzz_target!(|input: &[u8]| (HEADER.exercise)(input));
