//! Places that the rules read in one way, and a person may have meant in another.

use num_traits::One;

use super::rational::Rational;
use crate::arith::Natural;
use crate::text::{printable, shortened};

/// The fields are offsets. A part runs from `start` to `next`, and its exponent, argument or
/// divisor starts at `last`. What follows it runs from `next` to `end`.
pub enum Misreading {
    /// `e^2x`: what follows is not in the part.
    Outside { start: usize, last: usize, next: usize, end: usize },
    /// `sqrt 2x`: it is.
    Inside { start: usize, last: usize, next: usize, end: usize },
    /// `2\frac12` is a product.
    Mixed { start: usize, next: usize, end: usize },
    /// `0.1(6)` is a product.
    Repeating { start: usize, next: usize, end: usize },
}

impl Misreading {
    /// The reading that was taken, and how to spell the other.
    pub fn note(&self, text: &str) -> Option<String> {
        let piece =
            |from: usize, to: usize| printable(&shortened(text[from..to.max(from)].trim(), 40));
        let (Self::Outside { start, next, end, .. }
        | Self::Inside { start, next, end, .. }
        | Self::Mixed { start, next, end }
        | Self::Repeating { start, next, end }) = *self;
        let (part, rest) = (piece(start, next), piece(next, end));
        let times = if rest.starts_with(['/', '÷']) { "" } else { "·" };
        let (taken, other) = match *self {
            Self::Outside { last, .. } => (
                format!("({part}){times}{rest}"),
                format!("{}({})", piece(start, last), piece(last, end)),
            ),
            Self::Inside { last, .. } => {
                let name = piece(start, last);
                (
                    format!("{name}({})", piece(last, end)),
                    format!("{name}({})·{rest}", piece(last, next)),
                )
            }
            Self::Mixed { .. } => (format!("{part}·{rest}"), format!("{part} + {rest}")),
            Self::Repeating { .. } => {
                (format!("{part}·{rest}"), repeating(&part, &rest)?.to_string())
            }
        };
        Some(format!("read {} as {taken}; for the other meaning, write {other}", piece(start, end)))
    }
}

/// The value of `0.1` followed for ever by the digits in `(6)`. Absent unless both are so written.
fn repeating(decimal: &str, period: &str) -> Option<Rational> {
    let (whole, decimals) = decimal.split_once('.')?;
    let period = period.strip_prefix('(')?.strip_suffix(')')?;
    let digits = format!("0{whole}{decimals}");
    if period.is_empty() || !digits.bytes().chain(period.bytes()).all(|byte| byte.is_ascii_digit())
    {
        return None;
    }
    let [digits, repeated] = [&digits, period].map(|text| Natural::from_digits(text.as_bytes()));
    let nines = Natural::pow10(period.len()) - Natural::one();
    Some(Rational::new((digits * &nines + repeated).into(), nines.mul_pow10(decimals.len())))
}
