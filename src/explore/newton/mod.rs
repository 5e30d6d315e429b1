//! Newton's method and its rivals, step by step.
//!
//! A [`Setup`] is what the user asked for. A [`Plan`] adds the root, found beforehand to more
//! digits than any step holds, so that every error is measured and none is taken from theory.
//! Running the plan yields a [`Run`].

mod bracket;
pub mod commentary;
pub mod compare;
pub mod cost;
pub mod descent;
mod equation;
mod floors;
mod iterate;
mod measure;
mod method;
mod plan;
mod root;
pub mod sketch;
#[cfg(test)]
mod tests;

use std::sync::Arc;

pub use equation::Equation;
pub use floors::Floors;
pub use measure::Measure;
pub use method::Method;
pub use plan::{Carry, Plan, Setup};

use crate::arith::{Float, Integer};
use crate::explore::figures::{leading, signed_ends};
use crate::real::{Decimal, Digits, Rational};

/// The steps taken so far. It is cheap to clone.
#[derive(Clone)]
pub struct Run {
    pub plan: Arc<Plan>,
    /// Never empty: step 0 is the guess.
    pub steps: Vec<Arc<Step>>,
    /// Absent while more steps are to come.
    pub outcome: Option<Outcome>,
    bracket: Option<bracket::Bracket>,
}

#[derive(Clone, Default)]
pub struct Step {
    /// x_i as it is held: rounded far beyond the decimals that are shown.
    pub x: Float,
    /// x_i exactly, while that is short.
    pub fraction: Option<Rational>,
    /// Absent where there is no root to measure against.
    pub measure: Option<Measure>,
    /// x_i − x_{i−1}, abridged.
    pub stride: Float,
    /// The values that made x_i from x_{i−1}, abridged: a/x for a square root, b·x/R for a
    /// reciprocal, the bracket for bisection, and otherwise f and its derivatives.
    pub parts: Vec<Float>,
    /// What the floors dropped on the way to x_i, in an integer run.
    pub floors: Option<Floors>,
    /// Word multiplications counted in making x_i.
    pub work: u64,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Outcome {
    Converged,
    /// An integer run met its stopping rule. `beyond` holds the two iterates that would follow.
    Stopped {
        result: Integer,
        beyond: [Integer; 2],
    },
    Cycle {
        period: usize,
    },
    Diverged,
    FlatTangent,
    Undefined(String),
    NoBracket,
    StepLimit,
}

impl Outcome {
    pub fn name(&self) -> &'static str {
        match self {
            Self::Converged | Self::Stopped { .. } => "converged",
            Self::Cycle { .. } => "cycle",
            Self::Diverged => "diverged",
            Self::FlatTangent => "flat-tangent",
            Self::Undefined(_) | Self::NoBracket => "undefined",
            Self::StepLimit => "step-limit",
        }
    }

    pub fn is_success(&self) -> bool {
        matches!(self, Self::Converged | Self::Stopped { .. })
    }
}

impl Step {
    /// x_i truncated to `decimals`, without padding if it ends sooner.
    pub fn decimal(&self, decimals: usize) -> Decimal {
        Decimal::truncating(&self.x, decimals.min(self.x.decimals()))
    }

    pub fn correct_digits(&self) -> Option<usize> {
        self.measure.as_ref().map(|measure| measure.correct)
    }
}

impl Run {
    pub fn last(&self) -> usize {
        self.steps.len() - 1
    }

    /// `x₃`, or `y₃` in the inner run of a division.
    pub fn name(&self, index: usize) -> String {
        format!("{}{}", self.plan.letter, crate::text::subscript(index))
    }

    /// How many of the correct digits of x_i stand after the point, among those that are shown.
    pub fn right_decimals(&self, index: usize) -> usize {
        let (Some(root), Some(correct)) = (&self.plan.root, self.steps[index].correct_digits())
        else {
            return 0;
        };
        let whole = if root.value.is_zero() { 0 } else { root.value.decade() + 1 };
        (correct as i64 - whole).clamp(0, self.plan.decimals as i64) as usize
    }

    /// The start of the answer, if the run reached one.
    pub fn result_in_brief(&self, width: usize) -> Option<String> {
        match self.outcome.as_ref()? {
            Outcome::Converged => self
                .plan
                .root
                .as_ref()
                .map(|root| leading(&root.value, width.min(self.plan.width_of(&root.value)))),
            Outcome::Stopped { result, .. } => Some(signed_ends(result, width)),
            _ => None,
        }
    }

    /// The answer, if the run reached one.
    pub fn result(&self) -> Option<Digits> {
        match self.outcome.as_ref()? {
            Outcome::Converged => self.plan.root.as_ref().map(|root| root.digits.clone()),
            Outcome::Stopped { result, .. } => Some(Digits {
                value: Decimal { scaled: result.clone(), decimals: 0 },
                boundary: None,
            }),
            _ => None,
        }
    }
}
