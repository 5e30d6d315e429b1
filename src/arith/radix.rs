//! Reading numbers in any radix, and writing them in binary.

use std::str::FromStr;

use num_traits::{Num, Pow, ToPrimitive};

use super::{Integer, Natural};

/// The reason that a text is not a number.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ParseNumberError {
    /// There are no digits.
    #[error("there are no digits")]
    Empty,
    /// This character is not a digit of the radix.
    #[error("{0:?} is not a digit")]
    InvalidDigit(char),
    /// The radix is not between 2 and 36.
    #[error("radix {0} is not between 2 and 36")]
    InvalidRadix(u32),
}

impl Num for Natural {
    type FromStrRadixErr = ParseNumberError;

    fn from_str_radix(text: &str, radix: u32) -> Result<Self, ParseNumberError> {
        parse_digits(text.strip_prefix('+').unwrap_or(text), radix)
    }
}

impl Num for Integer {
    type FromStrRadixErr = ParseNumberError;

    fn from_str_radix(text: &str, radix: u32) -> Result<Self, ParseNumberError> {
        match text.strip_prefix('-') {
            Some(digits) => Ok(Self::new(true, parse_digits(digits, radix)?)),
            None => Natural::from_str_radix(text, radix).map(Self::from),
        }
    }
}

impl FromStr for Natural {
    type Err = ParseNumberError;

    fn from_str(text: &str) -> Result<Self, ParseNumberError> {
        Self::from_str_radix(text, 10)
    }
}

impl FromStr for Integer {
    type Err = ParseNumberError;

    fn from_str(text: &str) -> Result<Self, ParseNumberError> {
        Self::from_str_radix(text, 10)
    }
}

fn parse_digits(digits: &str, radix: u32) -> Result<Natural, ParseNumberError> {
    if !(2..=36).contains(&radix) {
        return Err(ParseNumberError::InvalidRadix(radix));
    }
    if let Some(stray) = digits.chars().find(|character| !character.is_digit(radix)) {
        return Err(ParseNumberError::InvalidDigit(stray));
    }
    match (digits, radix) {
        ("", _) => Err(ParseNumberError::Empty),
        (_, 10) => Ok(Natural::from_digits(digits.as_bytes())),
        _ => Ok(convert(digits, radix)),
    }
}

/// Converts each half and joins them with one product.
fn convert(digits: &str, radix: u32) -> Natural {
    if let Ok(word) = u128::from_str_radix(digits, radix) {
        return word.into();
    }
    let (high, low) = digits.split_at(digits.len() / 2);
    convert(high, radix) * Natural::from(radix).pow(low.len() as u32) + convert(low, radix)
}

impl Natural {
    /// How many binary digits the number has. Zero has one.
    pub(crate) fn bit_count(&self) -> usize {
        if let Some(word) = self.to_u128() {
            return word.checked_ilog2().unwrap_or(0) as usize + 1;
        }
        let log = self.log10() / 2f64.log10();
        let nearest = log.round();
        if (log - nearest).abs() > 1e-3 {
            return log as usize + 1;
        }
        nearest as usize + usize::from(*self >= Self::from(2u32).pow(nearest as u32))
    }

    /// The binary digits, with zeros in front to make at least `width`.
    pub(crate) fn to_binary(&self, width: usize) -> String {
        if let Some(word) = self.to_u128() {
            let digits = format!("{word:b}");
            return "0".repeat(width.saturating_sub(digits.len())) + &digits;
        }
        let half = self.bit_count() / 2;
        let (high, low) = self.div_rem(&Self::from(2u32).pow(half as u32));
        high.to_binary(width.saturating_sub(half)) + &low.to_binary(half)
    }
}
