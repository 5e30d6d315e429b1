//! Fuzzes the parser that `PARSER` names: `expression`, `digit-file`, `b-file` or `tour`.
#![no_main]

use std::sync::LazyLock;

use radicand::internals::fuzz;

static PARSER: LazyLock<fn(&[u8])> = LazyLock::new(|| match std::env::var("PARSER").as_deref() {
    Ok("expression") => fuzz::expression,
    Ok("digit-file") => fuzz::digit_file,
    Ok("b-file") => fuzz::b_file,
    Ok("tour") => fuzz::tour,
    _ => panic!("set PARSER to expression, digit-file, b-file or tour"),
});

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| PARSER(bytes));
