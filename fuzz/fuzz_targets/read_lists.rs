//! See `hadronbox::fuzzing::read_lists`.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| hadronbox::fuzzing::read_lists(bytes));
