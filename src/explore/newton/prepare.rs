//! From what the user asked for to a plan.

use num_traits::One;

use super::equation::Equation;
use super::plan::{Plan, ROOT_GUARD, STEPS_TO_A_ROOT, STEPS_WITHOUT_A_ROOT, places_for};
use super::search;
use super::settings::{Method, NewtonSettings};
use crate::arith::{Integer, Natural};
use crate::error::{Error, Result};
use crate::real::{Expression, Real};
use crate::text::{commas, superscript};
use crate::{limits, work};

impl Plan {
    pub fn new(settings: &NewtonSettings) -> Result<Self> {
        let problem = &settings.problem;
        let decimals = settings.decimals();
        problem.check_decimals(decimals)?;
        if settings.steps > Some(limits::NEWTON_STEPS) {
            let limit = commas(limits::NEWTON_STEPS);
            return Err(Error::input(format!("the limit is {limit} Newton steps")));
        }
        // A quadratic run keeps about thirty iterates, of four bytes for nine digits each.
        limits::check_memory(decimals as f64 * (problem.bytes_per_digit() + 18.0))?;
        // Where the iterates wander, each step can cost a bit of accuracy.
        let wandering = settings.steps.unwrap_or(STEPS_WITHOUT_A_ROOT) * 2 / 5;
        let places = places_for(decimals);
        let constant_places = places + wandering + ROOT_GUARD;
        let equation = work::stage(0.0, 0.3, || Equation::of(problem, constant_places))?;
        let x0 = match &settings.x0 {
            Some(x0) => {
                work::unreported(|| x0.settled(constant_places))
                    .map_err(|error| error.about("x0"))?
                    .value
            }
            None => equation.default_guess(),
        };
        limits::check_memory(30.0 * x0.leading().decade().abs() as f64)?;
        let mut plan = Self {
            title: problem.title(),
            letter: 'x',
            equation,
            x0,
            root: None,
            method: settings.method,
            precision: settings.precision,
            integer: settings.integer,
            decimals,
            places,
            step_limit: settings.steps.unwrap_or(STEPS_TO_A_ROOT),
            keeps_fractions: true,
        };
        if settings.integer {
            plan.make_whole(settings)?;
        }
        let value_of_root = if settings.integer { None } else { Some(problem) };
        plan.root = work::stage(0.3, 1.0, || search::find_root(&plan, value_of_root))?;
        if plan.root.is_none() {
            plan.places += wandering;
            plan.step_limit = settings.steps.unwrap_or(STEPS_WITHOUT_A_ROOT);
        }
        Ok(plan)
    }

    /// Makes every number in the plan whole, with the answer scaled by 10^decimals.
    fn make_whole(&mut self, settings: &NewtonSettings) -> Result<()> {
        let problem = &settings.problem;
        let scale = settings.decimals();
        if settings.method != Method::Newton {
            return Err(Error::input("whole numbers with floors go with Newton's method only"));
        }
        let longest = match (problem.as_square_root(), problem.as_quotient()) {
            (Some(a), _) if !problem.has_x() => {
                let a = whole_from(0, &a, "the radicand")?.mul_pow10(2 * scale);
                let length = a.digit_count();
                self.equation = Equation::SquareRoot { a: Real::whole(a) };
                length
            }
            (_, Some((r, b))) if !problem.has_x() => {
                let r = whole_from(1, &r, "R")?.mul_pow10(scale);
                let b = whole_from(1, &b, "b")?;
                let length = b.digit_count();
                self.equation = Equation::Reciprocal { r: Real::whole(r), b: Real::whole(b) };
                length
            }
            _ => {
                let message = "whole numbers with floors go with sqrt(A) or R/b only";
                return Err(Error::input(message).at(problem.text(), 0));
            }
        };
        let x0 = match (&settings.x0, self.equation.default_guess()) {
            (Some(x0), _) => whole_from(1, x0, "x0")?.into(),
            (None, Real::Exact(guess)) => guess.numerator / Integer::from(guess.denominator),
            (None, guess) => guess.leading().whole_part(),
        };
        let factor = if scale == 0 { String::new() } else { format!("10{}·", superscript(scale)) };
        self.title = format!("⌊{factor}{}⌋", self.title);
        self.x0 = Real::whole(x0.max(Integer::one()));
        self.decimals = 0;
        self.places = longest + 20;
        Ok(())
    }
}

/// The value of `expression`, which must be a whole number from `least` up.
fn whole_from(least: u32, expression: &Expression, name: &str) -> Result<Natural> {
    let value = expression.whole()?;
    if value < least.into() {
        let message = format!("with floors, {name} must be at least {least}");
        return Err(Error::input(message).at(expression.text(), 0));
    }
    Ok(value.into_magnitude())
}
