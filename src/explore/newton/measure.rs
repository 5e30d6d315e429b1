//! How far an iterate is from the root.

use super::root::Root;
use crate::arith::Float;

#[derive(Clone, Debug)]
pub struct Measure {
    /// x − root, abridged.
    pub error: Float,
    /// x/root − 1; for a root of zero, x itself.
    pub epsilon: Float,
    /// The larger of the leading digits shared with the root and ⌊−log₁₀|ε|⌋.
    pub correct: usize,
    /// The error is that of rounding x to the working precision, not that of the method.
    pub is_rounding: bool,
}

impl Measure {
    /// For an x held to `places` decimals.
    pub fn new(x: &Float, root: &Root, is_exact: bool, places: i64) -> Self {
        let mut error = x.minus(&root.value).abridged();
        let at_floor = error.is_zero() || error.decade() < -places;
        let is_hit = at_floor && is_exact && root.is_exact;
        if is_hit {
            error = Float::default();
        }
        let epsilon = if root.value.is_zero() { error.clone() } else { ratio(&error, &root.value) };
        let correct = if at_floor {
            (places + root.value.decade()).max(0) as usize
        } else {
            let by_error = -epsilon.decade() - i64::from(!epsilon.magnitude().is_power_of_ten());
            x.shared_digits(&root.value).unwrap_or(0).max(by_error.max(0) as usize)
        };
        Self { error, epsilon, correct, is_rounding: at_floor && !is_hit }
    }

    pub fn is_exact_hit(&self) -> bool {
        self.error.is_zero() && !self.is_rounding
    }
}

/// a/b, to three dozen digits.
pub fn ratio(a: &Float, b: &Float) -> Float {
    a.truncated(2).divided(&b.truncated(2), 2)
}
