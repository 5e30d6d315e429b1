//! From what the user asked for to everything that a run needs.

use std::cmp::Ordering;

use super::root::{self, Root};
use super::{Equation, Method, Step, floors};
use crate::arith::Float;
use crate::error::{Error, Result};
use crate::real::{Expression, Real};
use crate::text::commas;
use crate::{limits, work};

/// Decimals that an iterate holds beyond those shown.
const GUARD: usize = 60;
/// Up to this many decimals an iterate holds three times as many, so that the error of the last
/// step is the method's and not the rounding's.
const TEACHING_SIZE: usize = 2000;
/// Decimals that the root and the constants have beyond the iterates.
pub(super) const ROOT_GUARD: usize = 60;
/// Enough for 300 digits at one bit a step.
const STEPS_TO_A_ROOT: usize = 1000;
pub(super) const STEPS_WITHOUT_A_ROOT: usize = 100;

/// How many digits each step carries.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Carry {
    /// All the digits, at every step
    Full,
    /// Only as many as the step can get right
    Doubling,
}

#[derive(Clone)]
pub struct Setup {
    pub problem: Expression,
    pub x0: Option<Expression>,
    /// In an integer run, the power of ten by which the answer is scaled.
    pub decimals: usize,
    pub steps: Option<usize>,
    pub method: Method,
    pub carry: Carry,
    pub integer: bool,
}

#[derive(Clone)]
pub struct Plan {
    pub title: String,
    /// What its iterates are called.
    pub letter: char,
    pub equation: Equation,
    pub x0: Real,
    pub root: Option<Root>,
    pub method: Method,
    pub carry: Carry,
    pub integer: bool,
    /// Decimals that are shown, and that must be right for the run to end.
    pub decimals: usize,
    /// Decimals that an iterate holds; more if it is below 1.
    pub places: usize,
    pub step_limit: usize,
    /// Whether iterates stay exact fractions while those are short.
    pub fractions: bool,
}

pub(super) fn places_for(decimals: usize) -> usize {
    GUARD + if decimals <= TEACHING_SIZE { 3 * decimals } else { decimals }
}

impl Plan {
    pub fn new(setup: &Setup) -> Result<Self> {
        let Setup { problem, decimals, .. } = setup;
        problem.check_decimals(*decimals)?;
        if setup.steps > Some(limits::NEWTON_STEPS) {
            return Err(Error::input(format!(
                "the limit is {} Newton steps",
                commas(limits::NEWTON_STEPS)
            )));
        }
        // A quadratic run keeps about thirty iterates, of four bytes for nine digits each.
        limits::check_memory(*decimals as f64 * (problem.bytes_per_digit() + 18.0))?;
        // Where the iterates wander, each step can cost a bit of accuracy.
        let wandering = setup.steps.unwrap_or(STEPS_WITHOUT_A_ROOT) * 2 / 5;
        let places = places_for(*decimals);
        let equation =
            work::stage(0.0, 0.3, || Equation::of(problem, places + wandering + ROOT_GUARD))?;
        let x0 = match &setup.x0 {
            Some(x0) => work::unreported(|| x0.settled(places + wandering + ROOT_GUARD))
                .map_err(|error| error.about("x0"))?,
            None => equation.default_guess(),
        };
        limits::check_memory(30.0 * x0.leading().decade().abs() as f64)?;
        let mut plan = Self {
            title: problem.title(),
            letter: 'x',
            equation,
            x0,
            root: None,
            method: setup.method,
            carry: setup.carry,
            integer: setup.integer,
            decimals: *decimals,
            places,
            step_limit: setup.steps.unwrap_or(STEPS_TO_A_ROOT),
            fractions: true,
        };
        if setup.integer {
            plan = floors::prepare(plan, setup)?;
        }
        plan.root =
            work::stage(0.3, 1.0, || root::find(&plan, Some(problem).filter(|_| !setup.integer)))?;
        if plan.root.is_none() {
            plan.places += wandering;
            plan.step_limit = setup.steps.unwrap_or(STEPS_WITHOUT_A_ROOT);
        }
        Ok(plan)
    }

    /// The significant digits that the step after `step` carries, if fewer than all.
    ///
    /// The levels halve from the top, so that the last step is twice as long as the one before.
    pub fn carried_after(&self, step: &Step) -> Option<usize> {
        let root = self.root.as_ref().filter(|root| !root.value.is_zero())?;
        if self.carry == Carry::Full || self.method != Method::Newton {
            return None;
        }
        let reachable = 2 * step.correct_digits()? + 1;
        let mut level = self.decimals + root.value.decade().max(0) as usize + 4;
        while level > reachable.max(8) {
            level = level / 2 + 3;
        }
        Some(level)
    }

    /// The most characters that `figures::leading` may use for `x`, to show no decimal not asked for.
    pub fn width_of(&self, x: &Float) -> usize {
        let plain = usize::from(x.is_negative()) + x.decade().max(0) as usize + 3 + self.decimals;
        if x.decade() < 0 { plain.max(14) } else { plain }
    }

    pub fn has_negative_radicand(&self) -> bool {
        matches!(&self.equation, Equation::SquareRoot { a } if a.sign() == Some(Ordering::Less))
    }
}
