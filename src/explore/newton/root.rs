//! The root that errors are measured against.
//!
//! A square root and a reciprocal are computed directly. For any other f, a short scouting run
//! shows where the method is heading, Schröder's iteration polishes that point, and a change of
//! sign in ball arithmetic proves that a root is there. Without such evidence there is no root.

use std::cmp::Ordering;

use super::measure::ratio;
use super::method::{self, Update};
use super::plan::{ROOT_GUARD, STEPS_WITHOUT_A_ROOT, places_for};
use super::{Carry, Equation, Outcome, Plan, Run};
use crate::arith::Float;
use crate::error::Result;
use crate::real::{Ball, Calculator, Decimal, Digits, Expression, Rational, Real};

const SCOUT_DECIMALS: usize = 25;
const MOST_SCOUT_STEPS: usize = 4000;

#[derive(Clone)]
pub struct Root {
    /// To more decimals than any iterate holds.
    pub value: Float,
    /// The digits that were asked for.
    pub digits: Digits,
    /// Whether it is known to be a fraction.
    pub is_exact: bool,
    pub multiplicity: u32,
    /// root·f″/(2f′) at a simple root, unless that is zero. At a root of zero, without the factor.
    pub curvature: Option<Float>,
}

/// `problem` is the expression whose value the root is, if there is one.
pub fn find(plan: &Plan, problem: Option<&Expression>) -> Result<Option<Root>> {
    let places = plan.places + ROOT_GUARD;
    let context = |size: f64| Calculator::for_digits(places + size.max(0.0) as usize);
    let (value, multiplicity) = match &plan.equation {
        Equation::SquareRoot { a } => {
            (context(a.log10() / 2.0).root(a, 2).ok(), if a.is_zero() { 2 } else { 1 })
        }
        Equation::Reciprocal { r, b } => (context(r.log10() - b.log10()).divide(r, b).ok(), 1),
        Equation::Function(f) => return Ok(search(plan, f)),
    };
    let Some(value) = value else { return Ok(None) };
    let mut digits = digits_of(&value, plan);
    if let Some(problem) = problem.filter(|_| digits.boundary.is_some()) {
        digits = problem.digits(plan.decimals)?;
    }
    // From the left, the iteration finds the negative square root.
    let flips = matches!(plan.equation, Equation::SquareRoot { .. })
        && plan.x0.sign() == Some(Ordering::Less);
    if flips {
        digits.value.scaled = -digits.value.scaled;
    }
    Ok(Some(describe(plan, &if flips { value.negated() } else { value }, digits, multiplicity)))
}

fn digits_of(value: &Real, plan: &Plan) -> Digits {
    match Decimal::proven(value.clone(), plan.decimals) {
        Ok(value) => Digits { value, boundary: None },
        Err(_) => {
            let nearest = held(value, plan).rounded_to(plan.decimals as i64);
            Digits {
                value: Decimal::truncating(&nearest, plan.decimals),
                boundary: Some(plan.places - plan.decimals),
            }
        }
    }
}

/// Rounded, so that a root of 2 has the digits 2.000… and not 1.999….
fn held(value: &Real, plan: &Plan) -> Float {
    let (places, decade) = (plan.places + ROOT_GUARD / 2, value.leading().decade());
    let ball = value.ball(Calculator::for_digits(places + decade.max(0) as usize).precision);
    ball.mid.rounded_to(places as i64 + (-decade).max(0))
}

fn describe(plan: &Plan, value: &Real, digits: Digits, multiplicity: u32) -> Root {
    let curvature = plan.equation.jet(value, 2, &Calculator::new(4)).ok().and_then(|jet| {
        let known = |part: &Real| part.sign().is_some_and(Ordering::is_ne).then(|| part.leading());
        let scale = known(value).unwrap_or_else(Float::one);
        Some(ratio(&known(&jet.bend)?.times(&scale).halved(), &known(&jet.slope)?))
    });
    Root {
        value: held(value, plan),
        digits,
        is_exact: value.exact().is_some(),
        multiplicity,
        curvature,
    }
}

fn search(plan: &Plan, f: &Expression) -> Option<Root> {
    // A constant such as 1e-500 in f can put a root that close to zero.
    let survey = Calculator::new(2);
    let reach = f.jet(&Real::whole(1), 0, &survey).map_or(0, |_| survey.longest_number().min(5000));
    let scout = scout(plan, reach)?;
    let (x, last) = (scout.real(scout.last()), &scout.steps[scout.last()]);
    if is_exact_root(plan, &x) {
        return Some(describe(plan, &x, digits_of(&x, plan), 1));
    }
    let places = (plan.places + ROOT_GUARD + reach) as i64;
    let (polished, multiplicity) = polish(plan, last.x.clone(), places + 10, reach)?;
    let moved = polished.minus(&last.x);
    if !moved.is_zero() && moved.decade() > last.stride.decade() + 2 && !last.stride.is_zero() {
        return None;
    }
    let (value, is_proven) = certify(plan, &polished.rounded_to(places), places, multiplicity)?;
    let mut digits = digits_of(&value, plan);
    if !is_proven {
        digits.boundary = Some(places as usize - plan.decimals);
    }
    Some(describe(plan, &value, digits, multiplicity))
}

fn is_exact_root(plan: &Plan, x: &Real) -> bool {
    x.exact().is_some()
        && plan.equation.jet(x, 0, &Calculator::new(8)).is_ok_and(|jet| jet.value.is_zero())
}

/// The same method at low precision, if it ends on a root or closing in on something.
fn scout(plan: &Plan, reach: usize) -> Option<Run> {
    let is_closing = |run: &Run| {
        let shrinks = |pair: &[std::sync::Arc<super::Step>]| {
            pair[1].stride.is_zero() || pair[1].stride.log10() < pair[0].stride.log10() - 0.004
        };
        run.steps[run.steps.len().saturating_sub(4).max(1)..].windows(2).all(shrinks)
    };
    let has_settled = |run: &Run| {
        let last = &run.steps[run.last()];
        let enough =
            (last.x.decade() - SCOUT_DECIMALS as i64).max(-2 * (SCOUT_DECIMALS + reach) as i64);
        run.last() > 0 && (last.stride.is_zero() || last.stride.decade() < enough)
            || is_exact_root(plan, &run.real(run.last()))
    };
    let scout = Plan {
        carry: Carry::Full,
        places: places_for(SCOUT_DECIMALS) + reach,
        step_limit: MOST_SCOUT_STEPS,
        ..plan.clone()
    };
    let go_on =
        |run: &Run| !has_settled(run) && (run.last() < STEPS_WITHOUT_A_ROOT || is_closing(run));
    let run = crate::work::unreported(|| scout.start().resume(go_on)).ok()?;
    // On a multiple root that is not a fraction, f′ too cannot be told from zero.
    let on_the_spot = || {
        run.outcome == Some(Outcome::FlatTangent)
            && method::sign_at(&plan.equation, &run.real(run.last()), 40).is_ok_and(Ordering::is_eq)
    };
    (has_settled(&run) || on_the_spot()).then_some(run)
}

/// The root near x to `places`, doubling the precision, and its multiplicity. Schröder's iteration
/// also converges to a pole, which shows as a negative multiplicity.
fn polish(plan: &Plan, mut x: Float, places: i64, reach: usize) -> Option<(Float, u32)> {
    let first = 4 * (SCOUT_DECIMALS + reach) as i64;
    let halve = |&level: &i64| (level > first).then_some(level / 2 + 10);
    let levels: Vec<i64> = std::iter::successors(Some(places), halve).collect();
    let mut multiplicity = None;
    for &level in levels.iter().rev() {
        for _ in 0..12 {
            let at = Real::Ball(x.clone().into());
            let update =
                |c: &Calculator| method::with_curvature(&plan.equation, &at, &Real::whole(1), c);
            // It fails on a root itself, where it has nothing left to do.
            let Ok(Update { x: next, parts }) = method::solve(&x, level, update) else { break };
            multiplicity.get_or_insert(parts[3].leading().to_f64().round());
            let next = next
                .ball(Calculator::for_digits((level + x.decade().max(0)) as usize).precision)
                .mid
                .rounded_to(level);
            let change = next.minus(&std::mem::replace(&mut x, next.clone()));
            if change.is_zero() || change.decade() < -level / 2 - 5 - reach as i64 {
                break;
            }
        }
        crate::work::report(level as f64 / places as f64);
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
    let reaches_zero = plan
        .equation
        .jet(&around, 0, &Calculator::for_digits(digits))
        .ok()?
        .value
        .sign()
        .is_none_or(Ordering::is_eq);
    let sign = |x: Float| method::sign_at(&plan.equation, &Real::Ball(x.into()), digits).ok();
    let (left, right) = (sign(x.minus(&radius))?, sign(x.plus(&radius))?);
    let changes_sign = left.is_ne() && left == right.reverse();
    (changes_sign || reaches_zero && multiplicity > 1).then_some((around, changes_sign))
}
