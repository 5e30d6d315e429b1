//! Everything that a run needs, and how many digits it holds.

use std::cmp::Ordering;

use super::equation::Equation;
use super::root::Root;
use super::settings::{Method, Precision};
use crate::arith::Float;
use crate::real::Real;
use crate::text::subscript;

/// Decimals that an iterate holds beyond those shown.
const GUARD: usize = 60;
/// Up to this many decimals an iterate holds three times as many, so that the error of the last
/// step is the method's and not the rounding's.
const TEACHING_SIZE: usize = 2000;
/// Decimals that the root and the constants have beyond the iterates.
pub const ROOT_GUARD: usize = 60;
/// Enough for 300 digits at one bit a step.
pub const STEPS_TO_A_ROOT: usize = 1000;
pub const STEPS_WITHOUT_A_ROOT: usize = 100;

#[derive(Clone)]
pub struct Plan {
    pub title: String,
    /// What its iterates are called.
    pub letter: char,
    pub equation: Equation,
    pub x0: Real,
    pub root: Option<Root>,
    pub method: Method,
    pub precision: Precision,
    pub integer: bool,
    /// Decimals that are shown, and that must be right for the run to end.
    pub decimals: usize,
    /// Decimals that an iterate holds; more if it is below 1.
    pub places: usize,
    pub step_limit: usize,
    /// Whether iterates stay exact fractions while those are short.
    pub keeps_fractions: bool,
}

pub fn places_for(decimals: usize) -> usize {
    GUARD + if decimals <= TEACHING_SIZE { 3 * decimals } else { decimals }
}

impl Plan {
    /// `x₃`, or `y₃` in the inner run of a division.
    pub fn name(&self, index: usize) -> String {
        format!("{}{}", self.letter, subscript(index))
    }

    /// `Newton  √2`.
    pub fn heading(&self) -> String {
        let precision = match self.precision {
            Precision::Full => "",
            Precision::Doubling => "  doubling precision",
        };
        format!("{}  {}{precision}", self.method.title(), self.title)
    }

    /// The decimals held of an iterate near `x`.
    pub fn places_near(&self, x: &Float) -> i64 {
        self.places as i64 + (-x.decade()).max(0)
    }

    /// The significant digits that a step carries from an x with so many right, if fewer than all.
    ///
    /// The levels halve from the top, so that the last step is twice as long as the one before.
    pub fn carried_from(&self, correct_digits: Option<usize>) -> Option<usize> {
        let root = self.root.as_ref()?;
        let doubles = self.precision == Precision::Doubling && self.method == Method::Newton;
        if !doubles || root.value.is_zero() {
            return None;
        }
        let reachable = 2 * correct_digits? + 1;
        let mut level = self.decimals + root.value.decade().max(0) as usize + 4;
        while level > reachable.max(8) {
            level = level / 2 + 3;
        }
        Some(level)
    }

    /// The most characters that `leading` may use for `x`, to show no decimal not asked for.
    pub fn width_of(&self, x: &Float) -> usize {
        let plain = usize::from(x.is_negative()) + x.decade().max(0) as usize + 3 + self.decimals;
        if x.decade() < 0 { plain.max(14) } else { plain }
    }

    pub fn has_negative_radicand(&self) -> bool {
        matches!(&self.equation, Equation::SquareRoot { a } if a.sign() == Some(Ordering::Less))
    }
}
