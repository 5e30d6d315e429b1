//! The numbers on a page, and the equations made of them.
//!
//! A page says `=` only between numbers that it shows exactly, and else `≈`. A number that the run
//! does not have is unknown, and an equation with one in it is left out.

use crate::arith::{Float, Integer, Natural};
use crate::explore::notation::{ends, leading, rounded, signed_ends};
use crate::real::Real;
use crate::text::from_superscript;

/// Limbs to compute with, which is far more than is shown.
const PRECISION: usize = 2;
const USUAL_DIGITS: usize = 6;
/// For errors and rates, as in the table of a run.
const FEW_DIGITS: usize = 3;
/// An exact number is shown whole up to so many significant digits.
const SHORT: usize = 9;
/// A whole number is shown whole up to so many digits, and else by its ends.
const WHOLE_DIGITS: usize = 16;
const ENDS_WIDTH: usize = 9;

/// What can stand in an equation.
pub trait Written {
    /// Absent if it is unknown.
    fn text(&self) -> Option<String>;

    fn is_exact(&self) -> bool {
        true
    }
}

/// `template` with a number for each `{}`, or nothing at all if one is unknown.
pub fn numbers(template: &str, values: &[&dyn Written]) -> String {
    let Some(texts) = values.iter().map(|value| value.text()).collect::<Option<Vec<_>>>() else {
        return String::new();
    };
    let is_exact = values.iter().all(|value| value.is_exact());
    let template = if is_exact { template } else { &template.replace('=', "≈") };
    let pieces: Vec<&str> = template.split("{}").collect();
    assert_eq!(pieces.len(), texts.len() + 1, "{template}");
    let mut filled = pieces[0].to_string();
    for (text, after) in texts.iter().zip(&pieces[1..]) {
        let is_operand = filled.trim_end().ends_with(['+', '−', '·', '×', '/']);
        let is_raised = after.starts_with(|next| next == '^' || from_superscript(next).is_some());
        let is_negative = text.starts_with('-');
        if is_negative && is_operand || is_raised && (is_negative || text.contains('e')) {
            filled += &format!("({text}){after}");
        } else {
            filled += &format!("{text}{after}");
        }
    }
    filled
}

impl Written for usize {
    fn text(&self) -> Option<String> {
        Some(self.to_string())
    }
}

impl Written for Natural {
    fn text(&self) -> Option<String> {
        Some(ends(self, width_for(self)))
    }
}

impl Written for Integer {
    fn text(&self) -> Option<String> {
        Some(signed_ends(self, width_for(self.magnitude())))
    }
}

fn width_for(whole: &Natural) -> usize {
    if whole.digit_count() <= WHOLE_DIGITS { WHOLE_DIGITS + 1 } else { ENDS_WIDTH }
}

/// The leading digits of a real number.
#[derive(Clone)]
pub struct Number {
    value: Option<Float>,
    /// Whether `value` is all of it, and short enough to be shown so.
    is_exact: bool,
    /// To how many significant digits it is rounded otherwise.
    digits: usize,
}

impl Written for Number {
    fn text(&self) -> Option<String> {
        let value = self.value.as_ref()?;
        Some(if self.is_exact { leading(value, 2 * SHORT) } else { rounded(value, self.digits) })
    }

    fn is_exact(&self) -> bool {
        self.is_exact
    }
}

impl Number {
    pub const UNKNOWN: Self = Self { value: None, is_exact: false, digits: USUAL_DIGITS };

    pub fn new(value: &Float, is_exact: bool) -> Self {
        let significant = value.digits_below(value.decade() + 1);
        let is_short = significant <= SHORT && value.decade() < 2 * SHORT as i64 - 1;
        let value = Some(value.truncated(PRECISION));
        Self { value, is_exact: is_exact && is_short, digits: USUAL_DIGITS }
    }

    pub fn whole(value: impl Into<Integer>) -> Self {
        Self::new(&Float::new(value, 0), true)
    }

    pub fn near(value: f64) -> Self {
        if value.is_finite() { Self::new(&Float::from_f64(value), false) } else { Self::UNKNOWN }
    }

    /// Unknown unless all the digits that would be shown are certain.
    pub fn of(real: &Real) -> Self {
        match real {
            Real::Exact(fraction) => Self::whole(fraction.numerator.clone())
                .over(&Self::whole(fraction.denominator.clone())),
            Real::Ball(ball) if ball.radius.is_zero() => Self::new(&ball.mid, true),
            Real::Ball(ball) if ball.radius.log10() < ball.mid.log10() - 7.0 => {
                Self::new(&ball.mid, false)
            }
            Real::Ball(_) => Self::UNKNOWN,
        }
    }

    /// With fewer digits.
    pub fn brief(&self) -> Self {
        self.with_digits(FEW_DIGITS)
    }

    pub fn with_digits(&self, digits: usize) -> Self {
        let fits = |value: &Float| value.digits_below(value.decade() + 1) <= digits + 1;
        let is_exact = self.is_exact && self.value.as_ref().is_some_and(fits);
        Self { value: self.value.clone(), is_exact, digits }
    }

    /// The nearest number that has one significant digit.
    pub fn to_one_digit(&self) -> Self {
        let nearest = |value: &Float| Self::new(&value.rounded_to(-value.decade()), true);
        self.value.as_ref().map_or(Self::UNKNOWN, nearest)
    }

    pub fn is_known(&self) -> bool {
        self.value.is_some()
    }

    pub fn is_zero(&self) -> bool {
        self.value.as_ref().is_some_and(Float::is_zero)
    }

    pub fn is_negative(&self) -> bool {
        self.value.as_ref().is_some_and(Float::is_negative)
    }

    pub fn is_positive(&self) -> bool {
        self.is_known() && !self.is_zero() && !self.is_negative()
    }

    /// log₁₀ of its size; not a number if it is unknown, so that every comparison fails.
    pub fn log10(&self) -> f64 {
        self.value.as_ref().map_or(f64::NAN, Float::log10)
    }

    pub fn negated(&self) -> Self {
        Self { value: self.value.clone().map(Float::negated), ..*self }
    }

    pub fn plus(&self, other: &Self) -> Self {
        self.combined(other, |a, b| {
            // A sum is as long as the span of both, so what is far below the larger is dropped.
            let lowest = a.top().max(b.top()) - 2 * PRECISION as i64;
            let is_whole = [a, b].iter().all(|term| term.is_zero() || term.exponent >= lowest);
            Some((a.truncated_at(lowest).plus(&b.truncated_at(lowest)), is_whole))
        })
    }

    pub fn minus(&self, other: &Self) -> Self {
        self.plus(&other.negated())
    }

    pub fn times(&self, other: &Self) -> Self {
        self.combined(other, |a, b| Some((a.times(b), true)))
    }

    pub fn squared(&self) -> Self {
        self.times(self)
    }

    pub fn halved(&self) -> Self {
        self.over(&Self::whole(2))
    }

    /// Unknown for a divisor of zero.
    pub fn over(&self, divisor: &Self) -> Self {
        self.combined(divisor, quotient)
    }

    /// `operation` also tells whether its result is exact.
    fn combined(
        &self,
        other: &Self,
        operation: impl Fn(&Float, &Float) -> Option<(Float, bool)>,
    ) -> Self {
        let operands = self.value.as_ref().zip(other.value.as_ref());
        let Some((value, is_exact)) = operands.and_then(|(a, b)| operation(a, b)) else {
            return Self::UNKNOWN;
        };
        Self::new(&value, is_exact && self.is_exact && other.is_exact)
    }
}

/// And whether it is exact.
fn quotient(a: &Float, b: &Float) -> Option<(Float, bool)> {
    let quotient = (!b.is_zero()).then(|| a.divided(b, PRECISION))?;
    let is_exact = quotient.times(b).minus(a).is_zero();
    Some((quotient, is_exact))
}
