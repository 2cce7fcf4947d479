//! See `hadronbox::fuzzing::analyze_lists`.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| hadronbox::fuzzing::analyze_lists(bytes));
