//! Finding the root before the run.
//!
//! A square root and a reciprocal are computed directly. For any other f, a short scouting run
//! shows where the method is heading, Schröder's iteration polishes that point, and a change of
//! sign in ball arithmetic proves that a root is there. Without such evidence there is no root.

use std::cmp::Ordering;
use std::sync::Arc;

use super::equation::Equation;
use super::measure::ratio;
use super::outcome::Outcome;
use super::plan::{Plan, ROOT_GUARD, STEPS_WITHOUT_A_ROOT, places_for};
use super::root::Root;
use super::run::Run;
use super::settings::Precision;
use super::update::{self, Ingredients, Update};
use crate::arith::Float;
use crate::error::Result;
use crate::real::{Ball, Calculator, Decimal, Digits, Doubt, Expression, Rational, Real};
use crate::work;

const SCOUT_DECIMALS: usize = 25;
const MOST_SCOUT_STEPS: usize = 4000;

/// `problem` is the expression whose value the root is, if there is one.
pub fn find_root(plan: &Plan, problem: Option<&Expression>) -> Result<Option<Root>> {
    let places = plan.places + ROOT_GUARD;
    let calculator = |size: f64| Calculator::for_digits(places + size.max(0.0) as usize);
    let value = match &plan.equation {
        Equation::SquareRoot { a } => calculator(a.log10() / 2.0).root(a, 2),
        Equation::Reciprocal { r, b } => calculator(r.log10() - b.log10()).divide(r, b),
        Equation::Function(f) => return Ok(search(plan, f)),
    };
    let Ok(mut value) = value else { return Ok(None) };
    let mut digits = digits_of(&value, plan);
    if let (Some(problem), Some(_)) = (problem, &digits.doubt) {
        digits = problem.digits(plan.decimals)?;
    }
    let is_square_root = matches!(plan.equation, Equation::SquareRoot { .. });
    // From the left, the iteration finds the negative square root.
    if is_square_root && plan.x0.sign() == Some(Ordering::Less) {
        digits.value.scaled = -digits.value.scaled;
        value = value.negated();
    }
    let multiplicity = if is_square_root && value.is_zero() { 2 } else { 1 };
    Ok(Some(describe(plan, &value, digits, multiplicity)))
}

fn digits_of(value: &Real, plan: &Plan) -> Digits {
    match Decimal::proven(value.clone(), plan.decimals) {
        Ok(value) => Digits { value, doubt: None },
        Err(_) => {
            let nearest = held(value, plan).rounded_to(plan.decimals as i64);
            Digits {
                value: Decimal::truncating(&nearest, plan.decimals),
                doubt: Some(Doubt::Boundary(plan.places - plan.decimals)),
            }
        }
    }
}

/// Rounded, so that a root of 2 has the digits 2.000… and not 1.999….
fn held(value: &Real, plan: &Plan) -> Float {
    let places = plan.places + ROOT_GUARD / 2;
    let decade = value.leading().decade();
    let ball = value.ball(Calculator::for_digits(places + decade.max(0) as usize).precision);
    ball.mid.rounded_to(places as i64 + (-decade).max(0))
}

fn describe(plan: &Plan, value: &Real, digits: Digits, multiplicity: u32) -> Root {
    Root {
        value: held(value, plan),
        digits: Arc::new(digits),
        is_exact: value.exact().is_some(),
        multiplicity,
        curvature: curvature_at(value, &plan.equation),
    }
}

fn curvature_at(root: &Real, equation: &Equation) -> Option<Float> {
    let jet = equation.jet(root, 2, &Calculator::new(4)).ok()?;
    let nonzero = |part: &Real| part.sign().is_some_and(Ordering::is_ne).then(|| part.leading());
    let scale = nonzero(root).unwrap_or_else(Float::one);
    Some(ratio(&nonzero(&jet.bend)?.times(&scale).halved(), &nonzero(&jet.slope)?))
}

fn search(plan: &Plan, f: &Expression) -> Option<Root> {
    // A constant such as 1e-500 in f can put a root that close to zero.
    let survey = Calculator::new(2);
    let extra = f.jet(&Real::whole(1), 0, &survey).map_or(0, |_| survey.longest_number().min(5000));
    let scout = scout(plan, extra)?;
    let x = scout.real(scout.last());
    if is_exact_root(plan, &x) {
        return Some(describe(plan, &x, digits_of(&x, plan), 1));
    }
    let last = scout.last_step();
    let places = (plan.places + ROOT_GUARD + extra) as i64;
    let (polished, multiplicity) = polish(plan, last.x.clone(), places + 10, extra)?;
    let moved = polished.minus(&last.x);
    if !moved.is_zero() && moved.decade() > last.stride.decade() + 2 && !last.stride.is_zero() {
        return None;
    }
    let (value, is_proven) = certify(plan, &polished.rounded_to(places), places, multiplicity)?;
    let mut digits = digits_of(&value, plan);
    if !is_proven {
        digits.doubt = Some(Doubt::Boundary(places as usize - plan.decimals));
    }
    Some(describe(plan, &value, digits, multiplicity))
}

fn is_exact_root(plan: &Plan, x: &Real) -> bool {
    x.exact().is_some()
        && plan.equation.jet(x, 0, &Calculator::new(8)).is_ok_and(|jet| jet.value.is_zero())
}

/// The same method at low precision, if it ends on a root or closing in on something.
fn scout(plan: &Plan, extra: usize) -> Option<Run> {
    let is_closing = |run: &Run| {
        let recent = &run.steps[run.steps.len().saturating_sub(4).max(1)..];
        recent.array_windows().all(|[before, after]| {
            after.stride.is_zero() || after.stride.log10() < before.stride.log10() - 0.004
        })
    };
    let has_settled = |run: &Run| {
        let last = run.last_step();
        let finest = -2 * (SCOUT_DECIMALS + extra) as i64;
        let enough = (last.x.decade() - SCOUT_DECIMALS as i64).max(finest);
        run.last() > 0 && (last.stride.is_zero() || last.stride.decade() < enough)
            || is_exact_root(plan, &run.real(run.last()))
    };
    let scout = Plan {
        precision: Precision::Full,
        places: places_for(SCOUT_DECIMALS) + extra,
        step_limit: MOST_SCOUT_STEPS,
        ..plan.clone()
    };
    let go_on =
        |run: &Run| !has_settled(run) && (run.last() < STEPS_WITHOUT_A_ROOT || is_closing(run));
    let run = work::unreported(|| scout.start().resume(go_on)).ok()?;
    // On a multiple root that is not a fraction, f′ too cannot be told from zero.
    let is_on_the_spot = run.outcome == Some(Outcome::FlatTangent)
        && plan.equation.sign_at(&run.real(run.last()), 40).is_ok_and(Ordering::is_eq);
    (is_on_the_spot || has_settled(&run)).then_some(run)
}

/// The root near x to `places`, doubling the precision, and its multiplicity. Schröder's iteration
/// also converges to a pole, which shows as a negative multiplicity.
fn polish(plan: &Plan, mut x: Float, places: i64, extra: usize) -> Option<(Float, u32)> {
    let first = 4 * (SCOUT_DECIMALS + extra) as i64;
    let halve = |&level: &i64| (level > first).then_some(level / 2 + 10);
    let levels: Vec<i64> = std::iter::successors(Some(places), halve).collect();
    let mut multiplicity = None;
    for &level in levels.iter().rev() {
        for _ in 0..12 {
            let at = Real::Ball(x.clone().into());
            let update = update::to_places(&x, level, |c| update::schroder(&plan.equation, &at, c));
            // It fails on a root itself, where it has nothing left to do.
            let Ok(Update { x: next, ingredients: Ingredients::Curve { boost, .. } }) = update
            else {
                break;
            };
            if multiplicity.is_none() {
                multiplicity = Some(boost.leading().to_f64().round());
            }
            let precision = Calculator::for_digits((level + x.decade().max(0)) as usize).precision;
            let next = next.ball(precision).mid.rounded_to(level);
            let change = next.minus(&x);
            x = next;
            if change.is_zero() || change.decade() < -level / 2 - 5 - extra as i64 {
                break;
            }
        }
        work::report(level as f64 / places as f64);
    }
    let multiplicity = multiplicity.unwrap_or(1.0);
    (multiplicity >= 0.0).then_some((x, multiplicity.max(1.0) as u32))
}

/// The root at x, and whether it is proven. At an even multiplicity f keeps its sign, so all that
/// can be said is that f cannot be told from zero there.
fn certify(plan: &Plan, x: &Float, places: i64, multiplicity: u32) -> Option<(Real, bool)> {
    if x.magnitude().len() <= 4 && x.exponent.abs() < 300 {
        let exact = Real::Exact(Rational::from_float(x));
        if is_exact_root(plan, &exact) {
            return Some((exact, true));
        }
    }
    let radius = Float::decimal(10.into(), -places);
    let digits = (places + x.decade().max(0)) as usize + 20;
    let around = Real::Ball(Ball { mid: x.clone(), radius: radius.clone() });
    // This also shows that f is defined, and so continuous, on the whole ball.
    let values = plan.equation.jet(&around, 0, &Calculator::for_digits(digits)).ok()?.value;
    let reaches_zero = values.sign().is_none_or(Ordering::is_eq);
    let sign = |x: Float| plan.equation.sign_at(&Real::Ball(x.into()), digits).ok();
    let left = sign(x.minus(&radius))?;
    let right = sign(x.plus(&radius))?;
    let changes_sign = left.is_ne() && left == right.reverse();
    (changes_sign || reaches_zero && multiplicity > 1).then_some((around, changes_sign))
}
