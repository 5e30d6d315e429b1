//! The steps of a run on whole numbers, which are those of the plain forms in `arith`.

use std::cmp::Ordering;

use num_traits::Zero;

use super::equation::Equation;
use super::measure::ratio;
use super::outcome::{Arrival, Outcome, StopReason};
use super::run::Run;
use super::step::{Floors, Step};
use super::update::{Ingredients, Update};
use crate::arith::{Float, Integer, reciprocal, sqrt};
use crate::real::Real;

/// A step of either plain form.
struct FlooredStep {
    next: Integer,
    /// The quotient that was floored.
    quotient: Integer,
    floors: Floors,
}

pub fn next(run: &Run) -> Result<Step, Outcome> {
    let plan = &run.plan;
    let previous = &run.last_step().x;
    let x = previous.whole_part();
    let FlooredStep { next, quotient, floors } = step(&plan.equation, &x);
    if let Some((result, reason)) = arrival(run, &x, &next)? {
        let after_next = step(&plan.equation, &next).next;
        return Err(Outcome::Stopped(Arrival { result, reason, next, after_next }));
    }
    if run.last() >= plan.step_limit {
        return Err(Outcome::StepLimit);
    }
    let ingredients = Ingredients::Quotient(Real::whole(quotient));
    let update = Update { x: Real::whole(next), ingredients };
    Ok(Step { floors: Some(floors), ..Step::new(plan, &update, previous, plan.places as i64) })
}

/// The answer and the reason to stop, if x meets the stopping rule.
fn arrival(
    run: &Run,
    x: &Integer,
    next: &Integer,
) -> Result<Option<(Integer, StopReason)>, Outcome> {
    let Equation::Reciprocal { r, b } = &run.plan.equation else {
        let has_arrived = sqrt::plain::has_arrived(run.last(), x.magnitude(), next.magnitude());
        let reason = if next == x { StopReason::RootStays } else { StopReason::RootSwings };
        return Ok(has_arrived.then(|| (x.clone(), reason)));
    };
    if reciprocal::plain::has_diverged(x) {
        return Err(Outcome::Diverged);
    }
    let Some(answer) = reciprocal::plain::answer(whole(r), whole(b), x) else { return Ok(None) };
    let reason = match next.cmp(x) {
        _ if answer != *x => StopReason::QuotientOvershot,
        Ordering::Greater => StopReason::QuotientWouldOvershoot,
        _ => StopReason::QuotientStays,
    };
    Ok(Some((answer, reason)))
}

fn step(equation: &Equation, x: &Integer) -> FlooredStep {
    match equation {
        Equation::SquareRoot { a } => {
            let step = sqrt::plain::step(whole(a).magnitude(), x.magnitude());
            let alpha = if x.is_zero() { 0.0 } else { dropped(step.remainder.into(), x) };
            let beta = if step.sum_is_odd { 0.5 } else { 0.0 };
            let floors = Floors { alpha, beta: Some(beta) };
            FlooredStep { next: step.next.into(), quotient: step.quotient.into(), floors }
        }
        Equation::Reciprocal { r, b } => {
            let step = reciprocal::plain::step(whole(r), whole(b), x);
            let floors = Floors { alpha: dropped(step.remainder, whole(r)), beta: None };
            FlooredStep { next: step.next, quotient: step.quotient, floors }
        }
        Equation::Function(_) => unreachable!("its plan is refused"),
    }
}

fn whole(value: &Real) -> &Integer {
    &value.exact().expect("the plan has whole numbers only").numerator
}

/// The fraction that a floored division drops.
fn dropped(remainder: Integer, divisor: &Integer) -> f64 {
    ratio(&Float::new(remainder, 0), &Float::new(divisor.clone(), 0)).to_f64()
}
