//! From an expression to digits that are all right: evaluate, and try again with more precision
//! while the ball still straddles a boundary between two answers.

use std::fmt;

use super::evaluate::PlacedFault;
use super::functions;
use super::{Calculator, Decimal, Expression, Fault, Real};
use crate::arith::multiply::POOLED_LIMBS;
use crate::arith::{Integer, LIMB_DIGITS};
use crate::error::{Error, Result};
use crate::text::commas;
use crate::{limits, work};

/// The precision, in limbs, of the first evaluation. It finds sizes and faults at no cost.
const SURVEY: usize = 4;
/// Digits beyond the last one asked for in the first real attempt.
const FIRST_GUARD: usize = 18;
/// A value that stays on a boundary for this many extra digits, and four more for each digit in
/// the longest number on the way, is taken to lie on it.
const PATIENCE: usize = 1000;
const MOST_PATIENCE: usize = 10_000_000;

/// The decimal digits of a value. `Display` prints them, as in `1.4142135623`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Digits {
    pub(crate) value: Decimal,
    pub(crate) boundary: Option<usize>,
}

/// The value of `expression`, truncated to `decimals` places.
///
/// ```
/// assert_eq!(radicand::digits("sqrt(2)", 10)?.to_string(), "1.4142135623");
/// assert_eq!(radicand::digits("1/3·3", 2)?.to_string(), "1.00");
/// # Ok::<(), radicand::Error>(())
/// ```
///
/// # Errors
/// If the text is not an expression, has no real value, is past a limit, or needs more memory
/// than is free.
pub fn digits(expression: &str, decimals: usize) -> Result<Digits> {
    Expression::constant(expression)?.digits(decimals)
}

impl Digits {
    /// `None` when every digit is proven. Otherwise the value could not be told from a boundary
    /// between two answers with this many extra digits, and the digits are those of the boundary.
    ///
    /// ```
    /// let two = radicand::digits("√2·√2", 3)?;
    /// assert_eq!(two.to_string(), "2.000");
    /// assert!(two.on_boundary().is_some_and(|extra| extra >= 1000));
    /// # Ok::<(), radicand::Error>(())
    /// ```
    pub fn on_boundary(&self) -> Option<usize> {
        self.boundary
    }

    /// What to tell the user about a boundary.
    pub(crate) fn caveat(&self) -> Option<String> {
        let extra = commas(self.boundary?);
        Some(format!(
            "the value cannot be told from a boundary with {extra} extra digits, \
             so the boundary is shown"
        ))
    }
}

impl fmt::Display for Digits {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.value.fmt(formatter)
    }
}

/// One evaluation that got as far as a value.
struct Attempt {
    value: Real,
    calculator: Calculator,
}

impl Expression {
    pub fn digits(&self, decimals: usize) -> Result<Digits> {
        self.check_decimals(decimals)?;
        work::pooled(decimals >= POOLED_LIMBS * LIMB_DIGITS, || self.refine(decimals))
    }

    fn refine(&self, decimals: usize) -> Result<Digits> {
        let mut attempt = work::unreported(|| self.attempt(SURVEY, decimals))?;
        let mut guard = FIRST_GUARD;
        loop {
            let Attempt { value, calculator } = attempt;
            let patience = self.patience(&calculator, decimals);
            if value.exact().is_some() || value.ball(calculator.precision).radius.is_zero() {
                limits::check_memory(1.5 * (decimals as f64 + value.log10().max(0.0)))?;
            }
            let ball = match Decimal::proven(value, decimals) {
                Ok(value) => {
                    let boundary = calculator.has_assumed_zero.get().then_some(patience);
                    return Ok(Digits { value, boundary });
                }
                Err(ball) => ball,
            };
            // How many digits past the last decimal are known. It is negative if some are missing.
            let spare = -ball.radius.log10() - decimals as f64;
            if spare >= patience as f64 {
                let value = Decimal::truncating(&ball.mid.rounded_to(decimals as i64), decimals);
                return Ok(Digits { value, boundary: Some(patience) });
            }
            if spare > 0.0 {
                guard = (16 * guard.max(spare as usize)).min(patience + 1);
            }
            let missing = (guard as f64 - spare) as usize / LIMB_DIGITS + 1;
            let log_size = ball.least().map_or(0.0, |least| least.log10());
            limits::check_digits(log_size.max(1.0) - 1.0 + decimals as f64)?;
            attempt = self.attempt(calculator.precision + missing, decimals)?;
        }
    }

    pub fn check_decimals(&self, decimals: usize) -> Result<()> {
        if decimals > limits::FUNCTION_DIGITS && self.has_limited_function() {
            return Err(functions::limit::too_many_digits());
        }
        limits::check_digits(decimals as f64)
    }

    /// The value as a whole number, which it must be exactly.
    pub fn whole(&self) -> Result<Integer> {
        let mut attempt = work::unreported(|| self.attempt(SURVEY, 0))?;
        if attempt.value.exact().is_none() {
            attempt =
                self.attempt(attempt.calculator.longest_number() / LIMB_DIGITS + SURVEY, 0)?;
        }
        let message = "a whole number is needed here, and this is not exactly one";
        attempt.value.to_whole().ok_or_else(|| Error::input(message).at(self.text(), 0))
    }

    /// The value, exact if it can be, and otherwise with its sign decided and about `digits`
    /// significant digits. What cannot be told from zero is zero.
    pub fn settled(&self, digits: usize) -> Result<Real> {
        let mut attempt = self.attempt(digits / LIMB_DIGITS + SURVEY, digits)?;
        loop {
            let Attempt { value: Real::Ball(ball), calculator } = &attempt else {
                return Ok(attempt.value);
            };
            let known = ball.mid.log10() - ball.radius.log10();
            if known > digits as f64 {
                return Ok(attempt.value);
            }
            let patience = self.patience(calculator, digits);
            if ball.least().is_none() && -ball.radius.log10() > patience as f64 {
                return Ok(Real::whole(0));
            }
            let missing = if known > 0.0 { digits - known as usize } else { patience };
            attempt = self.attempt(calculator.precision + missing / LIMB_DIGITS + 1, digits)?;
        }
    }

    /// The extra digits after which a value that is still on a boundary is taken to lie on it.
    fn patience(&self, calculator: &Calculator, decimals: usize) -> usize {
        let most = if self.has_limited_function() {
            (limits::FUNCTION_DIGITS + functions::limit::SLACK / 2).saturating_sub(decimals)
        } else {
            MOST_PATIENCE
        };
        (PATIENCE + 4 * calculator.longest_number()).min(most)
    }

    /// Evaluates at `precision`, or at more where a divisor or a radicand may be zero.
    fn attempt(&self, precision: usize, decimals: usize) -> Result<Attempt> {
        let mut calculator = Calculator::new(precision);
        loop {
            let working_digits = calculator.precision * LIMB_DIGITS;
            limits::check_memory(working_digits as f64 * self.bytes_per_digit())?;
            let PlacedFault { fault, offset } = match self.run(&Real::whole(0), 0, &calculator) {
                Ok(jet) => return Ok(Attempt { value: jet.value, calculator }),
                Err(placed) => placed,
            };
            let patience = self.patience(&calculator, decimals);
            let last = (decimals.min(MOST_PATIENCE) + patience) / LIMB_DIGITS + 2;
            let error = match fault {
                Fault::Undecided(_)
                    if !calculator.may_assume_zero || calculator.precision < last =>
                {
                    calculator = finer(&calculator, last);
                    continue;
                }
                Fault::Undecided(what) => Error::input(format!(
                    "{what} cannot be told from zero with {} extra digits",
                    commas(patience)
                )),
                Fault::Undefined(reason) => Error::input(reason),
                Fault::Refused(error) => error,
            };
            return Err(error.at(self.text(), offset));
        }
    }
}

/// The calculator for the next try: eight times as precise, until that reaches the `last`
/// precision. There the root of what still cannot be told from zero is taken to be zero.
fn finer(calculator: &Calculator, last: usize) -> Calculator {
    if 8 * calculator.precision < last {
        return Calculator::new(8 * calculator.precision);
    }
    let mut finest = Calculator::new(last.max(calculator.precision));
    finest.may_assume_zero = true;
    finest
}
