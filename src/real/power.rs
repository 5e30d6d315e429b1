//! Powers, roots and the named functions of a [`Real`]: their domains, limits and exact cases.

use std::cmp::Ordering;

use num_traits::{One, Pow, Signed, ToPrimitive, Zero};

use super::expression::Function;
use super::{Ball, Calculator, Fault, Rational, Real, elementary};
use crate::arith::{Integer, LIMB_DIGITS, Natural};
use crate::{limits, work};

/// Working digits that the limited functions may use beyond their limit.
pub const FUNCTION_SLACK: usize = 10_000;

const TOO_WIDE: Fault = Fault::Undecided("the argument");

impl Calculator {
    pub(super) fn apply(&self, function: Function, x: &Real) -> Result<Real, Fault> {
        match function {
            Function::Sqrt => self.root(x, 2),
            Function::Cbrt => self.root(x, 3),
            Function::Exp => self.exp(x),
            Function::Ln => self.ln(x),
            Function::Sin => Ok(self.sin_cos(x)?.0),
            Function::Cos => Ok(self.sin_cos(x)?.1),
            Function::Atan if x.is_zero() => Ok(Real::whole(0)),
            Function::Atan => self.limited(x, 0, elementary::atan).map(Real::Ball),
        }
    }

    /// Calls one of the limited functions, which needs `extra` more limbs of its argument.
    fn limited<T>(
        &self,
        x: &Real,
        extra: usize,
        function: fn(&Ball, usize) -> Option<T>,
    ) -> Result<T, Fault> {
        if (self.precision + extra) * LIMB_DIGITS > limits::FUNCTION_DIGITS + FUNCTION_SLACK {
            return Err(limits::too_many_function_digits().into());
        }
        function(&x.ball(self.precision + extra), self.precision).ok_or(TOO_WIDE)
    }

    fn exp(&self, x: &Real) -> Result<Real, Fault> {
        if x.is_zero() {
            return Ok(Real::whole(1));
        }
        let least = x.ball(2).least().unwrap_or_default();
        self.meet(least.to_f64() * std::f64::consts::LOG10_E)?;
        if x.log10() > 12.0 {
            Err(TOO_WIDE)
        } else {
            self.limited(x, 1, elementary::exp).map(Real::Ball)
        }
    }

    pub(super) fn ln(&self, x: &Real) -> Result<Real, Fault> {
        match x.sign() {
            None => Err(Fault::Undecided("ln of zero: the argument")),
            Some(Ordering::Greater) if self.subtract(x, &Real::whole(1)).is_zero() => {
                Ok(Real::whole(0))
            }
            Some(Ordering::Greater) => self.limited(x, 0, elementary::ln).map(Real::Ball),
            Some(_) => Err(Fault::Undefined("ln is defined only above zero")),
        }
    }

    pub(super) fn sin_cos(&self, x: &Real) -> Result<(Real, Real), Fault> {
        if x.is_zero() {
            return Ok((Real::whole(0), Real::whole(1)));
        }
        let whole_limbs = x.log10().max(0.0) as usize / LIMB_DIGITS + 1;
        let (sin, cos) = self.limited(x, whole_limbs, elementary::sin_cos)?;
        Ok((Real::Ball(sin), Real::Ball(cos)))
    }

    pub fn root(&self, x: &Real, n: u32) -> Result<Real, Fault> {
        match x.sign() {
            _ if n == 1 => Ok(x.clone()),
            None if self.snaps => {
                self.snapped.set(true);
                Ok(Real::whole(0))
            }
            None => Err(Fault::Undecided("the number under the root")),
            Some(Ordering::Equal) => Ok(Real::whole(0)),
            Some(Ordering::Less) if n % 2 == 1 => Ok(self.root(&x.clone().negated(), n)?.negated()),
            Some(Ordering::Less) if n == 2 => {
                Err(Fault::Undefined("a negative number has no real square root"))
            }
            Some(Ordering::Less) => {
                Err(Fault::Undefined("a negative number has no real even root"))
            }
            Some(Ordering::Greater) => self.positive_root(x, n),
        }
    }

    fn positive_root(&self, x: &Real, n: u32) -> Result<Real, Fault> {
        let precision = self.precision;
        let Real::Exact(Rational { numerator, denominator }) = x else {
            let x = x.ball(precision);
            let root =
                if n == 2 { Some(x.sqrt(precision)) } else { elementary::root(&x, n, precision) };
            return root.map(Real::Ball).ok_or(TOO_WIDE);
        };
        if let Some((top, bottom)) = exact_root(denominator, n)
            .and_then(|bottom| Some((exact_root(numerator.magnitude(), n)?, bottom)))
        {
            return Ok(Real::Exact(Rational::new(top.into(), bottom)));
        }
        if n > 2 {
            return self.positive_root(&Real::Ball(x.ball(precision).into_owned()), n);
        }
        // √(p/q) = √(p·q)/q keeps a short radicand short.
        let product = Real::Ball(Ball::whole(numerator.magnitude() * denominator));
        let root = self.positive_root(&product, 2)?;
        if denominator.is_one() {
            Ok(root)
        } else {
            self.divide(&root, &Real::whole(denominator.clone()))
        }
    }

    pub fn power(&self, base: &Real, exponent: &Real) -> Result<Real, Fault> {
        if let Some(fraction) = exponent.exact() {
            let fraction = fraction.to_whole().map_or_else(|| fraction.clone(), Rational::from);
            if let Some(index) = fraction.denominator.to_u32() {
                return self.whole_power(&self.root(base, index)?, &fraction.numerator);
            }
        }
        match (base.sign(), exponent.sign()) {
            (Some(Ordering::Equal), Some(Ordering::Greater)) => Ok(Real::whole(0)),
            (Some(Ordering::Equal), Some(_)) => Err(Fault::Undefined("division by zero")),
            (Some(Ordering::Less), _) => Err(Fault::Undefined(
                "a negative number has real powers only for exact whole or odd-root exponents",
            )),
            _ => self.exp(&self.multiply(exponent, &self.ln(base)?)),
        }
    }

    fn whole_power(&self, base: &Real, exponent: &Integer) -> Result<Real, Fault> {
        if exponent.is_zero() {
            return Ok(Real::whole(1));
        }
        if exponent.is_negative() {
            return self.divide(&Real::whole(1), &self.whole_power(base, &-exponent)?);
        }
        if base.is_zero() {
            return Ok(Real::whole(0));
        }
        let Some(count) = exponent.to_u32() else {
            return self.huge_power(base, exponent);
        };
        if base.sign().is_some() {
            self.meet(base.log10() * f64::from(count))?;
        }
        let limbs = |f: &Rational| {
            (f.numerator.magnitude().log10() + f.denominator.log10()) * f64::from(count)
                / LIMB_DIGITS as f64
        };
        Ok(match base.exact().filter(|fraction| self.affords(limbs(fraction))) {
            Some(fraction) => Real::Exact(fraction.pow(count)),
            None => Real::Ball(base.ball(self.precision + 1).pow(count.into(), self.precision)),
        })
    }

    /// Only a base at or very near ±1 keeps such a power within the limit.
    fn huge_power(&self, base: &Real, exponent: &Integer) -> Result<Real, Fault> {
        let negative = base.sign() == Some(Ordering::Less);
        let size = if negative { base.clone().negated() } else { base.clone() };
        let power = self.exp(&self.multiply(&Real::whole(exponent.clone()), &self.ln(&size)?))?;
        Ok(if negative && exponent.magnitude().is_odd() { power.negated() } else { power })
    }
}

/// The n-th root of a positive whole number, if that is whole.
fn exact_root(value: &Natural, n: u32) -> Option<Natural> {
    if value.is_one() {
        return Some(Natural::one());
    }
    let digits = value.log10() / f64::from(n);
    if digits < 0.3 {
        return None;
    }
    let root = work::unreported(|| match n {
        2 => Some(value.isqrt()),
        _ => {
            let estimate = elementary::root(
                &Ball::whole(value.clone()),
                n,
                digits as usize / LIMB_DIGITS + 2,
            )?;
            Some(estimate.mid.rounded_to(0).whole_part().into_magnitude())
        }
    })?;
    ((&root).pow(n) == *value).then_some(root)
}
