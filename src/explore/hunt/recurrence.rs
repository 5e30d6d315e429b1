//! Linear recurrences whose coefficients are polynomials in n.

use std::fmt;

use num_traits::Zero;

use crate::arith::Integer;
use crate::work;

/// p₀(n)·a(n) = p₁(n)·a(n−1) + … + p_r(n)·a(n−r).
#[derive(Clone, Debug, PartialEq)]
pub struct Recurrence {
    /// Each with its constant term first.
    pub polynomials: Vec<Vec<i64>>,
}

impl Recurrence {
    pub fn new(polynomials: Vec<Vec<i64>>) -> Self {
        Self { polynomials }
    }

    pub fn order(&self) -> usize {
        self.polynomials.len() - 1
    }

    pub fn is_constant(&self) -> bool {
        self.polynomials.iter().all(|polynomial| polynomial.len() == 1)
    }

    /// a(n), from the terms that end with a(n−1); `None` if the recurrence gives no whole number.
    pub fn next(&self, n: usize, earlier: &[Integer]) -> Option<Integer> {
        let at_n = |polynomial: &Vec<i64>| {
            polynomial
                .iter()
                .rev()
                .fold(Integer::zero(), |sum, &c| sum * Integer::from(n) + Integer::from(c))
        };
        let leading = Some(at_n(&self.polynomials[0])).filter(|leading| !leading.is_zero())?;
        let sum: Integer = self.polynomials[1..]
            .iter()
            .zip(earlier.iter().rev())
            .map(|(polynomial, term)| at_n(polynomial) * term)
            .sum();
        let (term, rest) = sum.div_rem(&leading);
        rest.is_zero().then_some(term)
    }

    /// `first`, which starts at a(0), and then all that follows from it.
    pub fn terms(self, first: Vec<Integer>) -> impl Iterator<Item = Integer> {
        let (given, mut recent) = (first.len(), first.clone());
        first.into_iter().chain((given..).map_while(move |n| {
            work::checkpoint();
            let term = self.next(n, &recent)?;
            recent.remove(0);
            recent.push(term.clone());
            Some(term)
        }))
    }
}

/// Joins signed parts into a sum, leaving out those that are zero.
fn sum(parts: impl Iterator<Item = (i64, String)>) -> String {
    let mut text = String::new();
    for (sign, part) in parts.filter(|(sign, _)| *sign != 0) {
        text += [["", "-"], [" + ", " - "]][usize::from(!text.is_empty())][usize::from(sign < 0)];
        text += &part;
    }
    if text.is_empty() { "0".into() } else { text }
}

/// The sign of `polynomial`·`factor`, and the rest of it as text.
fn product(polynomial: &[i64], factor: &str) -> (i64, String) {
    let sign = polynomial.iter().rev().find(|&&c| c != 0).map_or(0, |c| c.signum());
    let monomial = |(power, &c): (usize, &i64)| {
        let size = c.unsigned_abs();
        let variable = if power == 1 { "n".into() } else { format!("n^{power}") };
        (
            c * sign,
            if power == 0 {
                size.to_string()
            } else if size == 1 {
                variable
            } else {
                format!("{size}*{variable}")
            },
        )
    };
    let text = sum(polynomial.iter().enumerate().rev().map(monomial));
    (
        sign,
        if text == "1" {
            factor.into()
        } else if text.contains(' ') {
            format!("({text})*{factor}")
        } else {
            format!("{text}*{factor}")
        },
    )
}

/// In the plain text of the OEIS: `(n + 1)*a(n) = (4*n - 2)*a(n-1)`.
impl fmt::Display for Recurrence {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let right = self
            .polynomials
            .iter()
            .enumerate()
            .skip(1)
            .map(|(back, polynomial)| product(polynomial, &format!("a(n-{back})")));
        write!(
            formatter,
            "{} = {}",
            sum([product(&self.polynomials[0], "a(n)")].into_iter()),
            sum(right)
        )
    }
}
