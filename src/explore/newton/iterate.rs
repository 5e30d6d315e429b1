//! The loop: take steps until the run converges, or until it is plain how it fails.

use std::sync::Arc;

use super::bracket::Bracket;
use super::method::{self, Update};
use super::{Equation, Measure, Method, Outcome, Plan, Run, Step, floors};
use crate::arith::{Float, LIMB_DIGITS};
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

impl Plan {
    pub fn run(self) -> Result<Run> {
        self.start().resume(|_| true)
    }

    /// Step 0 alone.
    pub fn start(self) -> Run {
        let first = Update { x: self.x0.clone(), parts: Vec::new() };
        let first = self.hold(&first, &Float::default(), self.places_near(&self.x0.leading()));
        Run { plan: Arc::new(self), steps: vec![Arc::new(first)], outcome: None, bracket: None }
    }

    /// The decimals held of an iterate near `x`.
    fn places_near(&self, x: &Float) -> i64 {
        self.places as i64 + (-x.decade()).max(0)
    }

    /// Rounds an update to `places` and measures it.
    pub(super) fn hold(&self, update: &Update, previous: &Float, places: i64) -> Step {
        let rounded = |value: &Real| {
            let digits = places + value.leading().decade().max(-places);
            value.ball(digits as usize / LIMB_DIGITS + 3).mid.rounded_to(places)
        };
        let part = |value: &Real| {
            let small = (-value.leading().decade()).max(0);
            if small > places / 2 && value.sign().is_some() {
                value.leading()
            } else {
                rounded(value).abridged()
            }
        };
        let x = rounded(&update.x);
        let fraction =
            update.x.exact().filter(|fraction| self.fractions && fraction.is_short()).cloned();
        Step {
            measure: self.root.as_ref().map(|root| {
                Measure::new(&x, root, fraction.is_some(), self.places_near(previous).max(places))
            }),
            stride: x.minus(previous).abridged(),
            parts: update.parts.iter().map(part).collect(),
            x,
            fraction,
            ..Step::default()
        }
    }
}

impl Run {
    /// Takes steps until the run ends, or until `go_on`, which sees each of them, returns false.
    pub fn resume(mut self, mut go_on: impl FnMut(&Self) -> bool) -> Result<Self> {
        let mut unchecked = 0;
        while self.outcome.is_none() && go_on(&self) {
            let (next, work) = work::counted(|| work::unreported(|| self.next()));
            match next {
                Ok(step) => self.steps.push(Arc::new(Step { work, ..step })),
                Err(outcome) => self.outcome = Some(outcome),
            }
            let step = &self.steps[self.last()];
            // Every 32 MiB of iterates, make sure that there is room to go on.
            unchecked += size_of_val(step.x.magnitude().limbs());
            if unchecked > 32 << 20 {
                limits::check_memory(8.0 * std::mem::take(&mut unchecked) as f64)?;
            }
            let by_digits = (step.correct_digits().unwrap_or(0) as f64).ln_1p()
                / (self.plan.decimals as f64 + 1.0).ln_1p();
            work::report(by_digits.max(self.last() as f64 / self.plan.step_limit.max(1) as f64));
        }
        Ok(self)
    }

    /// x_i for computing with.
    pub(super) fn real(&self, index: usize) -> Real {
        match &self.steps[index].fraction {
            _ if index == 0 => self.plan.x0.clone(),
            Some(fraction) => Real::Exact(fraction.clone()),
            None => Real::Ball(self.steps[index].x.clone().into()),
        }
    }

    fn next(&mut self) -> Result<Step, Outcome> {
        let plan = &*self.plan;
        if plan.integer {
            return floors::next(self);
        }
        if let Some(outcome) = self.verdict() {
            return Err(outcome);
        }
        let (index, equation) = (self.last(), &plan.equation);
        let (step, x) = (&self.steps[index], self.real(index));
        let carried = plan.carried_after(step);
        let places =
            carried.map_or(plan.places_near(&step.x), |digits| digits as i64 - 1 - step.x.decade());
        let previous = index.checked_sub(1).map(|index| self.real(index));
        if plan.method == Method::Bisection {
            match &mut self.bracket {
                Some(bracket) => bracket.narrow(equation, &x, index / 3 + 40)?,
                None => self.bracket = Some(Bracket::near(plan).ok_or(Outcome::NoBracket)?),
            }
        }
        let update = |c: &Calculator| match (plan.method, &self.bracket) {
            (_, Some(bracket)) => bracket.middle(c),
            (Method::Secant, _) => method::secant(equation, &x, previous.as_ref(), c),
            (Method::Halley, _) => method::with_curvature(
                equation,
                &x,
                &c.divide(&Real::whole(1), &Real::whole(2))?,
                c,
            ),
            _ => method::newton(equation, &x, carried, c),
        };
        let mut update = method::solve(&step.x, places, update).map_err(|fault| match fault {
            Fault::Refused(_)
                if index > 0 && step.x.decade() > plan.x0.leading().decade().max(0) + 3 =>
            {
                Outcome::Diverged
            }
            fault => fault.into(),
        })?;
        if let Some(digits) = carried {
            // What is cut short is no longer the exact fraction.
            update.x =
                Real::Ball(update.x.ball(Calculator::for_digits(digits).precision).into_owned());
        }
        Ok(plan.hold(&update, &step.x, places))
    }

    /// How the run ends, if the steps so far decide it.
    fn verdict(&self) -> Option<Outcome> {
        let (plan, step) = (&self.plan, &self.steps[self.last()]);
        if let (Some(root), Some(measure)) = (&plan.root, &step.measure) {
            let needed = root.value.decade().min(0) - plan.decimals as i64;
            if measure.error.is_zero() || measure.error.decade() < needed {
                return Some(Outcome::Converged);
            }
        }
        let cycle = || self.period().map(|period| Outcome::Cycle { period });
        let diverged = || self.has_escaped().then_some(Outcome::Diverged);
        cycle().or_else(diverged).or((self.last() >= plan.step_limit).then_some(Outcome::StepLimit))
    }

    fn period(&self) -> Option<usize> {
        let repeats = |index: usize, period: usize| {
            let (step, earlier) = (&self.steps[index], &self.steps[index - period]);
            let gap = step.x.minus(&earlier.x);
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
        let growth = self.steps[self.last()].x.decade() - self.steps[0].x.decade().max(root).max(0);
        let recent = &self.steps[self.steps.len().saturating_sub(4).max(1)..];
        let worse = |pair: &[Arc<Step>]| {
            let no_smaller =
                match (&self.plan.equation, pair[0].parts.first(), pair[1].parts.first()) {
                    (Equation::Function(_), Some(before), Some(after)) => {
                        after.cmp_abs(before).is_ge()
                    }
                    _ => true,
                };
            no_smaller && pair[1].x.cmp_abs(&pair[0].x).is_gt()
        };
        growth >= ESCAPE && recent.len() == 4 && recent.windows(2).all(worse)
            || self.plan.root.is_none() && growth >= LOST
    }
}
