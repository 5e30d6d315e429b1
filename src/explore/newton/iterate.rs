//! The loop: take steps until the run converges, or until it is plain how it fails.

use std::sync::Arc;

use super::bracket::Bracket;
use super::floors;
use super::outcome::Outcome;
use super::plan::Plan;
use super::run::Run;
use super::settings::Method;
use super::step::Step;
use super::update::{self, Ingredients, Update};
use crate::arith::Float;
use crate::error::Result;
use crate::real::{Calculator, Fault, Real};
use crate::{limits, work};

/// A run diverges once x has grown by this power of ten, with f no smaller for several steps.
const ESCAPE: i64 = 12;
/// Whatever f does, an x that has grown by this power of ten is not coming back.
const LOST: i64 = 10_000;
const LONGEST_CYCLE: usize = 12;
/// An iterate repeats an earlier one if they are this many digits closer than a step is long.
const CYCLE_DIGITS: i64 = 20;
/// After so many bytes of iterates, a run makes sure that there is room to go on.
const BYTES_BETWEEN_CHECKS: usize = 32 << 20;

impl Plan {
    pub fn run(self) -> Result<Run> {
        self.start().resume(|_| true)
    }

    /// Step 0 alone.
    pub fn start(self) -> Run {
        let guess = Update { x: self.x0.clone(), ingredients: Ingredients::Guess };
        let places = self.places_near(&self.x0.leading());
        let first = Step::new(&self, &guess, &Float::default(), places);
        Run { plan: Arc::new(self), steps: vec![Arc::new(first)], outcome: None, bracket: None }
    }
}

impl Run {
    /// Takes steps until the run ends, or until `go_on`, which sees each of them, returns false.
    pub fn resume(mut self, mut go_on: impl FnMut(&Self) -> bool) -> Result<Self> {
        let mut unchecked_bytes = 0;
        while self.outcome.is_none() && go_on(&self) {
            let (next, work) = work::counted(|| work::unreported(|| self.next()));
            match next {
                Ok(step) => self.steps.push(Arc::new(Step { work, ..step })),
                Err(outcome) => self.outcome = Some(outcome),
            }
            unchecked_bytes += size_of_val(self.last_step().x.magnitude().limbs());
            if unchecked_bytes > BYTES_BETWEEN_CHECKS {
                limits::check_memory(8.0 * unchecked_bytes as f64)?;
                unchecked_bytes = 0;
            }
            work::report(self.progress());
        }
        Ok(self)
    }

    fn progress(&self) -> f64 {
        let correct = self.last_step().correct_digits().unwrap_or(0) as f64;
        let by_digits = correct.ln_1p() / (self.plan.decimals as f64 + 1.0).ln_1p();
        by_digits.max(self.last() as f64 / self.plan.step_limit.max(1) as f64)
    }

    fn next(&mut self) -> Result<Step, Outcome> {
        if self.plan.integer {
            return floors::next(self);
        }
        if let Some(outcome) = self.verdict() {
            return Err(outcome);
        }
        let plan = &*self.plan;
        let index = self.last();
        let step = &self.steps[index];
        let x = self.real(index);
        let previous = index.checked_sub(1).map(|index| self.real(index));
        let carried = plan.carried_from(step.correct_digits());
        let places = match carried {
            Some(digits) => digits as i64 - 1 - step.x.decade(),
            None => plan.places_near(&step.x),
        };
        if plan.method == Method::Bisection {
            match &mut self.bracket {
                Some(bracket) => bracket.narrow(&plan.equation, &x, index / 3 + 40)?,
                None => self.bracket = Some(Bracket::near(plan).ok_or(Outcome::NoBracket)?),
            }
        }
        let update = update::to_places(&step.x, places, |c| match (plan.method, &self.bracket) {
            (_, Some(bracket)) => bracket.middle(c),
            (Method::Secant, _) => update::secant(&plan.equation, &x, previous.as_ref(), c),
            (Method::Halley, _) => update::halley(&plan.equation, &x, c),
            _ => update::newton(&plan.equation, &x, carried, c),
        });
        let has_grown = index > 0 && step.x.decade() > plan.x0.leading().decade().max(0) + 3;
        let mut update = match update {
            Err(Fault::Refused(_)) if has_grown => return Err(Outcome::Diverged),
            update => update?,
        };
        if let Some(digits) = carried {
            // What is cut short is no longer the exact fraction.
            let precision = Calculator::for_digits(digits).precision;
            update.x = Real::Ball(update.x.ball(precision).into_owned());
        }
        Ok(Step::new(plan, &update, &step.x, places))
    }

    /// How the run ends, if the steps so far decide it.
    fn verdict(&self) -> Option<Outcome> {
        let plan = &self.plan;
        if let (Some(root), Some(measure)) = (&plan.root, &self.last_step().measure) {
            let needed = root.value.decade().min(0) - plan.decimals as i64;
            if measure.error.is_zero() || measure.error.decade() < needed {
                return Some(Outcome::Converged);
            }
        }
        if let Some(period) = self.period() {
            return Some(Outcome::Cycle { period });
        }
        if self.has_escaped() {
            return Some(Outcome::Diverged);
        }
        (self.last() >= plan.step_limit).then_some(Outcome::StepLimit)
    }

    fn period(&self) -> Option<usize> {
        let repeats = |index: usize, period: usize| {
            let step = &self.steps[index];
            let gap = step.x.minus(&self.steps[index - period].x);
            !step.stride.is_zero()
                && (gap.is_zero() || gap.decade() < step.stride.decade() - CYCLE_DIGITS)
        };
        let last = self.last();
        match self.plan.method {
            _ if self.plan.root.is_some() => None,
            Method::Bisection => None,
            // The secant's state is two points, so both must repeat.
            Method::Secant => (2..last.min(LONGEST_CYCLE + 1))
                .find(|&period| repeats(last, period) && repeats(last - 1, period)),
            _ => (2..=last.min(LONGEST_CYCLE)).find(|&period| repeats(last, period)),
        }
    }

    fn has_escaped(&self) -> bool {
        let root = self.plan.root.as_ref().map_or(0, |root| root.value.decade());
        let growth = self.last_step().x.decade() - self.steps[0].x.decade().max(root).max(0);
        let recent = &self.steps[self.steps.len().saturating_sub(4).max(1)..];
        let is_worse = |[before, after]: &[Arc<Step>; 2]| {
            let f_fell = match (before.ingredients.value(), after.ingredients.value()) {
                (Some(before), Some(after)) => {
                    self.plan.equation.is_function() && after.cmp_abs(before).is_lt()
                }
                _ => false,
            };
            !f_fell && after.x.cmp_abs(&before.x).is_gt()
        };
        growth >= ESCAPE && recent.len() == 4 && recent.array_windows().all(is_worse)
            || self.plan.root.is_none() && growth >= LOST
    }
}
