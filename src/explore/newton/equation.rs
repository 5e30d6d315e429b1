//! What is being solved: f(x) = 0 in one of three forms.

use std::cmp::Ordering;

use num_traits::{Pow, Signed};

use crate::arith::Natural;
use crate::error::{Error, Result};
use crate::real::{Calculator, Expression, Fault, Jet, Real};

#[derive(Clone)]
pub enum Equation {
    /// x² − a.
    SquareRoot {
        a: Real,
    },
    /// 1/x − b/R.
    Reciprocal {
        r: Real,
        b: Real,
    },
    Function(Expression),
}

impl Equation {
    /// Recognises the form of `problem`, and evaluates its constants finely enough for a root of
    /// `places` decimals.
    pub fn of(problem: &Expression, places: usize) -> Result<Self> {
        if problem.has_x() {
            return Ok(Self::Function(problem.clone()));
        }
        let refuse = |message| Err(Error::input(message).at(problem.text(), 0));
        if let Some(a) = problem.as_square_root() {
            let size = a.settled(1)?.value.log10().max(0.0) as usize;
            return Ok(Self::SquareRoot { a: a.settled(places + size / 2)?.value });
        }
        let Some((r, b)) = problem.as_quotient() else {
            return refuse(
                "a problem is sqrt(A), R/b, or an expression or equation in x, such as x^3 = 2",
            );
        };
        let size = problem.settled(1)?.value.log10().max(0.0) as usize;
        match r.whole() {
            Ok(r) if r.is_positive() && is_power_of_radix(r.magnitude()) => {
                Ok(Self::Reciprocal { r: Real::whole(r), b: b.settled(places + size)?.value })
            }
            _ => refuse(
                "in R/b, R must be a power of 2 or 10, so that dividing by it is a shift; \
                 for 7/5, try 1/5 or 5x = 7",
            ),
        }
    }

    pub fn jet(&self, x: &Real, order: usize, c: &Calculator) -> Result<Jet, Fault> {
        let two = Real::whole(2);
        match self {
            Self::Function(f) => f.jet(x, order, c),
            Self::SquareRoot { a } => {
                Ok(Jet { value: c.subtract(&c.multiply(x, x), a), slope: c.add(x, x), bend: two })
            }
            Self::Reciprocal { r, b } => {
                let inverse = c.divide(&Real::whole(1), x)?;
                let square = c.multiply(&inverse, &inverse);
                let bend = c.multiply(&c.multiply(&two, &inverse), &square);
                Ok(Jet {
                    value: c.subtract(&inverse, &c.divide(b, r)?),
                    slope: square.negated(),
                    bend,
                })
            }
        }
    }

    /// The sign of f, with up to eight times `digits` to decide it; after that, it is zero.
    pub fn sign_at(&self, x: &Real, digits: usize) -> Result<Ordering, Fault> {
        for factor in [1, 3, 8] {
            match self.jet(x, 0, &Calculator::for_digits(factor * digits)) {
                Ok(jet) => {
                    if let Some(sign) = jet.value.sign() {
                        return Ok(sign);
                    }
                }
                Err(Fault::Refused(_)) if factor > 1 => break,
                Err(fault) => return Err(fault),
            }
        }
        Ok(Ordering::Equal)
    }

    pub fn is_function(&self) -> bool {
        matches!(self, Self::Function(_))
    }

    /// f in floating point, for drawing.
    pub fn rough(&self) -> Box<dyn Fn(f64) -> f64 + '_> {
        match self {
            Self::Function(f) => Box::new(|x| f.rough(x)),
            Self::SquareRoot { a } => {
                let a = a.leading().to_f64();
                Box::new(move |x| x * x - a)
            }
            Self::Reciprocal { r, b } => {
                let ratio = b.leading().divided(&r.leading(), 1).to_f64();
                Box::new(move |x| 1.0 / x - ratio)
            }
        }
    }

    /// The leading digit of a square root, R over the power of two nearest to b, or else 1.
    pub fn default_guess(&self) -> Real {
        match self {
            Self::SquareRoot { a } if !a.is_zero() => {
                let a = a.leading();
                let place = a.decade().div_euclid(2);
                let digit = a.scaled_to(-2 * place).magnitude().isqrt();
                Real::decimal(digit.into(), place)
            }
            Self::Reciprocal { r, b } => {
                // The nearer of two has the smaller |ε₀|; they tie at 1.5 times the lower.
                let exponent = ((b.log10() - 0.75f64.log10()) / 2f64.log10() + 1e-12).floor();
                let c = Calculator::new(2);
                let inverse = c
                    .power(&Real::whole(2), &Real::whole(-exponent as i64))
                    .unwrap_or_else(|_| Real::whole(1));
                let guess = match (r, &inverse) {
                    (Real::Exact(r), Real::Exact(inverse)) => Real::Exact(r.times(inverse)),
                    _ => Real::Ball(c.multiply(r, &inverse).leading().into()),
                };
                if b.sign() == Some(Ordering::Less) { guess.negated() } else { guess }
            }
            _ => Real::whole(1),
        }
    }
}

fn is_power_of_radix(r: &Natural) -> bool {
    r.is_power_of_ten() || *r == Natural::from(2u32).pow(r.bit_count() as u32 - 1)
}
