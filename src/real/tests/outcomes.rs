use crate::real::digits;

pub fn printed(expression: &str, decimals: usize) -> String {
    digits(expression, decimals).unwrap_or_else(|error| panic!("{expression}: {error}")).to_string()
}

pub fn refusal(expression: &str, decimals: usize) -> String {
    digits(expression, decimals).expect_err(expression).to_string()
}
