//! A recurrence in the plain text of the OEIS: `(n + 1)*a(n) = (4*n - 2)*a(n-1)`.

use std::fmt;

use super::recurrence::{Recurrence, leading_sign};

impl fmt::Display for Recurrence {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let left = sum([product(&self.polynomials[0], "a(n)")]);
        let earlier = |back: usize| product(&self.polynomials[back], &format!("a(n-{back})"));
        let right = sum((1..=self.order()).map(earlier));
        write!(formatter, "{left} = {right}")
    }
}

struct Summand {
    /// −1, 0 or 1.
    sign: i64,
    unsigned: String,
}

/// Leaves out the summands that are zero.
fn sum(summands: impl IntoIterator<Item = Summand>) -> String {
    let mut text = String::new();
    for summand in summands {
        text += match summand.sign {
            0 => continue,
            1 if text.is_empty() => "",
            1 => " + ",
            _ if text.is_empty() => "-",
            _ => " - ",
        };
        text += &summand.unsigned;
    }
    if text.is_empty() { "0".into() } else { text }
}

/// `polynomial`·`factor`, with the sign of the highest power taken out in front.
fn product(polynomial: &[i64], factor: &str) -> Summand {
    let sign = leading_sign(polynomial);
    let powers = (0..polynomial.len()).rev();
    let multiplier = sum(powers.map(|power| monomial(sign * polynomial[power], power)));
    let unsigned = if multiplier == "1" {
        factor.into()
    } else if multiplier.contains(' ') {
        format!("({multiplier})*{factor}")
    } else {
        format!("{multiplier}*{factor}")
    };
    Summand { sign, unsigned }
}

fn monomial(coefficient: i64, power: usize) -> Summand {
    let unsigned = match (coefficient.unsigned_abs(), power) {
        (size, 0) => size.to_string(),
        (1, 1) => "n".into(),
        (1, _) => format!("n^{power}"),
        (size, 1) => format!("{size}*n"),
        (size, _) => format!("{size}*n^{power}"),
    };
    Summand { sign: coefficient.signum(), unsigned }
}
