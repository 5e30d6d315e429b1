//! What was typed as an answer.

use crate::arith::Natural;
use crate::error::{Error, Result};
use crate::real::{Calculator, Expression, Rational, Real};

/// Answers are read on the drawing thread, so these keep that quick.
const LONGEST: usize = 200;
const DIGITS: usize = 200;

#[derive(Clone)]
pub struct Entry {
    /// To far more digits than any question needs.
    pub value: Rational,
    pub form: Form,
    /// The numbers that were typed in it.
    pub literals: Vec<Rational>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    /// A single number, with so many places after the point.
    Decimal(usize),
    /// Or a whole number and a fraction.
    Fraction,
    Expression,
}

impl Entry {
    /// It may start with a name, as in `x1 = 8/3`, end in dots, or be a mixed number: `2 2/3`.
    pub fn read(text: &str) -> Result<Self> {
        let text = text.rsplit(['=', '≈']).next().unwrap_or_default().trim();
        let text = text.strip_suffix("...").or(text.strip_suffix('…')).unwrap_or(text);
        if text.is_empty() || text.chars().count() > LONGEST {
            return Err(Error::input("type a number, such as 42, 8/3 or 2.667"));
        }
        let expression = Expression::constant(&mixed_as_sum(text))?;
        let too_far = || Error::input("that number is far too large or too small to be the answer");
        let literals = expression.literals(DIGITS).ok_or_else(too_far)?;
        let value = match expression.jet(&Real::whole(0), 0, &Calculator::wide(DIGITS)) {
            Ok(jet) if !jet.value.is_zero() && jet.value.log10().abs() > DIGITS as f64 => {
                return Err(too_far());
            }
            Ok(jet) => jet
                .value
                .exact()
                .cloned()
                .unwrap_or_else(|| Rational::from_float(&jet.value.leading())),
            Err(_) => return Err(Error::input("that has no value")),
        };
        let form = match expression.places() {
            Some(places) => Form::Decimal(places),
            None if expression.is_fraction() => Form::Fraction,
            None => Form::Expression,
        };
        Ok(Self { value, form, literals })
    }
}

/// `2 2/3` as `2+2/3`, and any other text as it is.
fn mixed_as_sum(text: &str) -> String {
    let is_whole = |part: &str| part.parse::<Natural>().is_ok();
    let Some((whole, fraction)) = text.split_once(' ') else { return text.into() };
    let (sign, size) = whole.strip_prefix(['-', '−']).map_or(('+', whole), |size| ('-', size));
    let is_mixed =
        is_whole(size) && fraction.split_once('/').is_some_and(|(a, b)| is_whole(a) && is_whole(b));
    if is_mixed { format!("{whole}{sign}{fraction}") } else { text.into() }
}
