//! [`Real`]: a fraction while that is affordable, else a ball; and its four operations.

use std::borrow::Cow;
use std::cell::Cell;
use std::cmp::Ordering;

use num_traits::Zero;

use super::{Ball, Rational};
use crate::arith::{Float, Integer, LIMB_DIGITS};
use crate::error::Error;
use crate::limits;

#[derive(Clone, Debug)]
pub enum Real {
    Exact(Rational),
    Ball(Ball),
}

/// Why an operation has no result.
#[derive(Clone, Debug)]
pub enum Fault {
    /// There is none.
    Undefined(&'static str),
    /// This precision cannot tell; more may. The text says what could not be told from zero.
    Undecided(&'static str),
    /// It is past a limit.
    Refused(Error),
}

impl From<Error> for Fault {
    fn from(error: Error) -> Self {
        Self::Refused(error)
    }
}

impl Real {
    pub fn whole(value: impl Into<Integer>) -> Self {
        Self::Exact(value.into().into())
    }

    pub fn exact(&self) -> Option<&Rational> {
        match self {
            Self::Exact(fraction) => Some(fraction),
            Self::Ball(_) => None,
        }
    }

    /// `digits`·10^`exponent`, as a fraction unless that would be long.
    pub fn decimal(digits: Integer, exponent: i64) -> Self {
        if exponent.abs() < 1000 {
            Self::Exact(Rational::decimal(digits, exponent))
        } else {
            Self::Ball(Float::decimal(digits, exponent).into())
        }
    }

    /// `None` if the ball reaches zero without being exactly zero.
    pub fn sign(&self) -> Option<Ordering> {
        match self {
            Self::Exact(fraction) => Some(fraction.numerator.cmp(&Integer::zero())),
            Self::Ball(ball) if ball.most().is_zero() => Some(Ordering::Equal),
            Self::Ball(ball) => ball.least().map(|_| ball.mid.mantissa.cmp(&Integer::zero())),
        }
    }

    /// Whether it is known to be exactly zero.
    pub fn is_zero(&self) -> bool {
        self.sign() == Some(Ordering::Equal)
    }

    /// An estimate of log₁₀ of its size; −∞ for zero.
    pub fn log10(&self) -> f64 {
        match self {
            Self::Exact(fraction) => {
                fraction.numerator.magnitude().log10() - fraction.denominator.log10()
            }
            Self::Ball(ball) => ball.mid.log10(),
        }
    }

    pub fn negated(self) -> Self {
        match self {
            Self::Exact(Rational { numerator, denominator }) => {
                Self::Exact(Rational { numerator: -numerator, denominator })
            }
            Self::Ball(ball) => Self::Ball(ball.negated()),
        }
    }

    pub fn ball(&self, precision: usize) -> Cow<'_, Ball> {
        let fraction = match self {
            Self::Ball(ball) if ball.mid.magnitude().len() <= precision + 2 => {
                return Cow::Borrowed(ball);
            }
            Self::Ball(ball) => return Cow::Owned(ball.clone().rounded(precision)),
            Self::Exact(fraction) => fraction,
        };
        let part = |value: Integer| Ball::whole(value).rounded(precision);
        let denominator = part(fraction.denominator.clone().into());
        Cow::Owned(
            part(fraction.numerator.clone())
                .over(&denominator, precision)
                .expect("a denominator is not zero"),
        )
    }

    /// The leading three dozen digits or so.
    pub fn leading(&self) -> Float {
        self.ball(2).mid.truncated(2)
    }
}

/// The precision of one evaluation, and what that evaluation met on its way.
pub struct Calculator {
    /// In limbs.
    pub precision: usize,
    /// Whether the root of something that cannot be told from zero is taken to be zero.
    pub(super) snaps: bool,
    pub(super) snapped: Cell<bool>,
    /// The most digits between the point and the far end of any number met.
    reach: Cell<f64>,
}

impl Calculator {
    pub fn new(precision: usize) -> Self {
        Self { precision, snaps: false, snapped: Cell::new(false), reach: Cell::new(0.0) }
    }

    /// With at least this many significant digits.
    pub fn for_digits(digits: usize) -> Self {
        Self::new(digits / LIMB_DIGITS + 2)
    }

    pub fn longest_number(&self) -> usize {
        self.reach.get() as usize
    }

    /// Records a number of about 10^`log`, and refuses it if it is past the limit.
    pub(super) fn meet(&self, log: f64) -> Result<(), Fault> {
        if log != f64::NEG_INFINITY {
            limits::check_digits(if log > 0.0 { log.floor() + 1.0 } else { -log })?;
            self.reach.set(self.reach.get().max(log.abs()));
        }
        Ok(())
    }

    /// As [`Calculator::meet`]. A ball that reaches zero has no size of its own: counting its noise
    /// would make every rise in precision ask for another.
    pub(super) fn meet_value(&self, value: &Real) -> Result<(), Fault> {
        match value {
            Real::Ball(ball) if value.sign().is_none() => {
                Ok(limits::check_digits(ball.radius.log10().abs())?)
            }
            _ => self.meet(value.log10()),
        }
    }

    /// Whether a fraction of this many limbs costs no more than a ball would.
    pub(super) fn affords(&self, limbs: f64) -> bool {
        limbs <= (2 * self.precision + 128) as f64
    }

    fn either(
        &self,
        [a, b]: [&Real; 2],
        exact: fn(&Rational, &Rational) -> Rational,
        inexact: fn(&Ball, &Ball, usize) -> Ball,
    ) -> Real {
        match (a, b) {
            (Real::Exact(a), Real::Exact(b)) if self.affords((a.size() + b.size()) as f64) => {
                Real::Exact(exact(a, b))
            }
            _ => Real::Ball(inexact(
                &a.ball(self.precision),
                &b.ball(self.precision),
                self.precision,
            )),
        }
    }

    pub fn add(&self, a: &Real, b: &Real) -> Real {
        self.either([a, b], Rational::plus, Ball::plus)
    }

    pub fn subtract(&self, a: &Real, b: &Real) -> Real {
        self.add(a, &b.clone().negated())
    }

    pub fn multiply(&self, a: &Real, b: &Real) -> Real {
        if a.is_zero() || b.is_zero() {
            Real::whole(0)
        } else {
            self.either([a, b], Rational::times, Ball::times)
        }
    }

    pub fn divide(&self, a: &Real, b: &Real) -> Result<Real, Fault> {
        const DIVISOR: Fault = Fault::Undecided("division by zero: the divisor");
        match (a, b, b.sign()) {
            (_, _, None) => Err(DIVISOR),
            (_, _, Some(Ordering::Equal)) => Err(Fault::Undefined("division by zero")),
            _ if a.is_zero() => Ok(Real::whole(0)),
            (Real::Exact(a), Real::Exact(b), _) if self.affords((a.size() + b.size()) as f64) => {
                Ok(Real::Exact(a.times(&b.inverted())))
            }
            _ => a
                .ball(self.precision)
                .over(&b.ball(self.precision), self.precision)
                .map(Real::Ball)
                .ok_or(DIVISOR),
        }
    }
}
