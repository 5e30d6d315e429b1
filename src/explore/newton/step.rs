//! One iterate, as it is held.

use std::fmt;

use super::measure::Measure;
use super::plan::Plan;
use super::update::{Ingredients, Update};
use crate::arith::{Float, LIMB_DIGITS};
use crate::explore::notation::scientific;
use crate::real::{Decimal, Rational, Real};
use crate::text::commas;

#[derive(Clone)]
pub struct Step {
    /// x_i, rounded far beyond the decimals that are shown.
    pub x: Float,
    /// x_i exactly, while that is short.
    pub fraction: Option<Rational>,
    /// Absent where there is no root to measure against.
    pub measure: Option<Measure>,
    /// x_i − x_{i−1}, abridged.
    pub stride: Float,
    /// What made x_i from x_{i−1}, abridged.
    pub ingredients: Ingredients<Float>,
    /// What the floors dropped on the way to x_i, in a run on whole numbers.
    pub floors: Option<Floors>,
    /// Word multiplications counted in making x_i.
    pub work: u64,
}

impl Step {
    /// Rounds an update to `places` and measures it.
    pub fn new(plan: &Plan, update: &Update, previous: &Float, places: i64) -> Self {
        let rounded = |value: &Real| {
            let digits = places + value.leading().decade().max(-places);
            value.ball(digits as usize / LIMB_DIGITS + 3).mid.rounded_to(places)
        };
        let abridged = |value: &Real| {
            let is_tiny = (-value.leading().decade()).max(0) > places / 2;
            if is_tiny && value.sign().is_some() {
                value.leading()
            } else {
                rounded(value).abridged()
            }
        };
        let x = rounded(&update.x);
        let is_kept = |fraction: &&Rational| plan.keeps_fractions && fraction.is_short();
        let fraction = update.x.exact().filter(is_kept).cloned();
        let held = plan.places_near(previous).max(places);
        Self {
            measure: plan
                .root
                .as_ref()
                .map(|root| Measure::new(&x, root, fraction.is_some(), held)),
            stride: x.minus(previous).abridged(),
            ingredients: update.ingredients.map(abridged),
            x,
            fraction,
            floors: None,
            work: 0,
        }
    }

    /// x_i truncated to `decimals`, without padding if it ends sooner.
    pub fn decimal(&self, decimals: usize) -> Decimal {
        Decimal::truncating(&self.x, decimals.min(self.x.decimals()))
    }

    pub fn correct_digits(&self) -> Option<usize> {
        self.measure.as_ref().map(|measure| measure.correct)
    }

    /// ε_i for a table: `-` without a root, and a bound where only rounding is left.
    pub fn epsilon_label(&self) -> String {
        match &self.measure {
            None => "-".into(),
            Some(measure) if measure.is_rounding => format!("<1e-{}", measure.correct),
            Some(measure) => scientific(&measure.epsilon),
        }
    }

    pub fn correct_label(&self) -> String {
        match &self.measure {
            None => "-".into(),
            Some(measure) if measure.is_exact_hit() => "all".into(),
            Some(measure) => commas(measure.correct),
        }
    }
}

/// The fractions that the floors of one step dropped.
#[derive(Clone, Debug)]
pub struct Floors {
    /// From a/x, or from b·x²/R.
    pub alpha: f64,
    /// From halving. A reciprocal has no second floor.
    pub beta: Option<f64>,
}

impl Floors {
    /// How far below the exact update a square root's step lands: α/2 + β, which is less than 1.
    pub fn gamma(&self) -> Option<f64> {
        self.beta.map(|beta| self.alpha / 2.0 + beta)
    }
}

impl fmt::Display for Floors {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        // Truncated like every other digit, so that a γ just under 1 does not read as 1.
        let truncated = |value: f64| (value * 1000.0 + 1e-9).floor().min(999.0) / 1000.0;
        write!(formatter, "α = {}", truncated(self.alpha))?;
        if let (Some(beta), Some(gamma)) = (self.beta, self.gamma()) {
            write!(formatter, ", β = {beta}, γ = α/2 + β = {}", truncated(gamma))?;
        }
        Ok(())
    }
}
