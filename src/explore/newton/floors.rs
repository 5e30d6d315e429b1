//! The square root and the reciprocal on whole numbers, where every division rounds down.

use std::fmt;

use num_traits::{One, Zero};

use super::measure::ratio;
use super::method::Update;
use super::{Equation, Method, Outcome, Plan, Run, Setup, Step};
use crate::arith::{Float, Integer, reciprocal, sqrt};
use crate::error::{Error, Result};
use crate::real::{Expression, Rational, Real};
use crate::text::superscript;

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
        let cut = |value: f64| (value * 1000.0 + 1e-9).floor().min(999.0) / 1000.0;
        write!(formatter, "α = {}", cut(self.alpha))?;
        self.beta.zip(self.gamma()).map_or(Ok(()), |(beta, gamma)| {
            write!(formatter, ", β = {beta}, γ = α/2 + β = {}", cut(gamma))
        })
    }
}

/// Makes every number in the plan whole, with the answer scaled by 10^decimals.
pub fn prepare(plan: Plan, setup: &Setup) -> Result<Plan> {
    let (problem, scale) = (&setup.problem, setup.decimals);
    if setup.method != Method::Newton {
        return Err(Error::input("--integer goes with Newton's method only"));
    }
    let positive = |expression: &Expression, least: u32, name: &str| match expression.whole()? {
        value if value >= least.into() => Ok(value.into_magnitude()),
        _ => Err(Error::input(format!("with --integer, {name} must be at least {least}"))
            .at(expression.text(), 0)),
    };
    let (equation, size) = match (problem.as_square_root(), problem.as_quotient()) {
        (Some(a), _) if !problem.has_x() => {
            let a = positive(&a, 0, "the radicand")?.mul_pow10(2 * scale);
            (Equation::SquareRoot { a: Real::whole(a.clone()) }, a.digit_count())
        }
        (_, Some((r, b))) if !problem.has_x() => {
            let (r, b) = (positive(&r, 1, "R")?.mul_pow10(scale), positive(&b, 1, "b")?);
            let size = b.digit_count();
            (Equation::Reciprocal { r: Real::whole(r), b: Real::whole(b) }, size)
        }
        _ => {
            return Err(
                Error::input("--integer goes with sqrt(A) or R/b only").at(problem.text(), 0)
            );
        }
    };
    let x0 = match (&setup.x0, equation.default_guess()) {
        (Some(x0), _) => positive(x0, 1, "x0")?.into(),
        (None, Real::Exact(guess)) => guess.numerator / Integer::from(guess.denominator),
        (None, guess) => guess.leading().whole_part(),
    };
    let title = if scale == 0 {
        plan.title.clone()
    } else {
        format!("10{}·{}", superscript(scale), plan.title)
    };
    let x0 = Real::whole(x0.max(Integer::one()));
    Ok(Plan {
        title: format!("⌊{title}⌋"),
        equation,
        x0,
        decimals: 0,
        places: size + 20,
        fractions: true,
        ..plan
    })
}

fn whole(value: &Real) -> &Integer {
    &value.exact().expect("`prepare` made it whole").numerator
}

/// A step of either plain form, as the screens show it.
struct FlooredStep {
    next: Integer,
    /// The quotient that was floored.
    quotient: Integer,
    floors: Floors,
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
        Equation::Function(_) => unreachable!("`prepare` refuses it"),
    }
}

/// The fraction that a floored division drops.
fn dropped(remainder: Integer, divisor: &Integer) -> f64 {
    ratio(&Float::new(remainder, 0), &Float::new(divisor.clone(), 0)).to_f64()
}

pub fn next(run: &Run) -> Result<Step, Outcome> {
    let plan = &run.plan;
    let index = run.last();
    let x = run.steps[index].x.whole_part();
    let FlooredStep { next, quotient, floors } = step(&plan.equation, &x);
    let result = match &plan.equation {
        Equation::SquareRoot { .. } => {
            sqrt::plain::has_arrived(index, x.magnitude(), next.magnitude()).then_some(x)
        }
        Equation::Reciprocal { r, b } => {
            if reciprocal::plain::has_diverged(&x) {
                return Err(Outcome::Diverged);
            }
            reciprocal::plain::answer(whole(r), whole(b), &x)
        }
        Equation::Function(_) => None,
    };
    if let Some(result) = result {
        let after_next = step(&plan.equation, &next).next;
        return Err(Outcome::Stopped { result, beyond: [next, after_next] });
    }
    if index >= plan.step_limit {
        return Err(Outcome::StepLimit);
    }
    let made = Update { x: Real::Exact(Rational::from(next)), parts: vec![Real::whole(quotient)] };
    Ok(Step { floors: Some(floors), ..plan.hold(&made, &run.steps[index].x, plan.places as i64) })
}
