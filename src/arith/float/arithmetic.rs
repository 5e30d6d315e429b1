//! Arithmetic on [`Float`]s. All of it is exact but the quotient.

use super::Float;
use crate::arith::{Integer, Natural};

impl Float {
    pub fn negated(self) -> Self {
        Self::new(-self.mantissa, self.exponent)
    }

    pub fn abs(self) -> Self {
        Self::new(self.mantissa.into_magnitude(), self.exponent)
    }

    /// Exactly half.
    pub fn halved(&self) -> Self {
        // B is even, so with one more limb nothing remains.
        let half = |magnitude: &Natural| {
            let (half, _) = magnitude.shifted_up(1).div_rem_word(2);
            half
        };
        Self::new(self.mantissa.map(half), self.exponent - 1)
    }

    /// The exact product.
    pub fn times(&self, other: &Self) -> Self {
        Self::new(&self.mantissa * &other.mantissa, self.exponent + other.exponent)
    }

    /// The quotient in at least `precision` + 1 limbs, truncated toward zero in the last of them.
    pub fn divided(&self, divisor: &Self, precision: usize) -> Self {
        if self.is_zero() {
            return Self::default();
        }
        let exponent = self.top() - (divisor.magnitude().len() + precision + 1) as i64;
        Self::new(self.mantissa_at(exponent) / &divisor.mantissa, exponent - divisor.exponent)
    }

    /// The exact sum. Its length is the whole span of both, so cut operands that lie far apart.
    pub fn plus(&self, other: &Self) -> Self {
        self.aligned(other, |sum, other| sum + other)
    }

    /// The exact difference.
    pub fn minus(&self, other: &Self) -> Self {
        self.aligned(other, |difference, other| difference - other)
    }

    /// `operation` on the two mantissas, at the lower of their exponents.
    fn aligned(&self, other: &Self, operation: fn(Integer, &Integer) -> Integer) -> Self {
        if other.is_zero() {
            return self.clone();
        }
        if self.is_zero() || other.exponent <= self.exponent {
            let mantissa = operation(self.mantissa_at(other.exponent), &other.mantissa);
            Self::new(mantissa, other.exponent)
        } else {
            let mantissa = operation(self.mantissa.clone(), &other.mantissa_at(self.exponent));
            Self::new(mantissa, self.exponent)
        }
    }
}
