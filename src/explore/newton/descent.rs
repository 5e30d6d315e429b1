//! Going down: a square-root step is a division, which is a run of reciprocal steps, each of which
//! is a product.

use super::plan::places_for;
use super::{Carry, Equation, Method, Plan, Run, method, root};
use crate::arith::{Float, Integer};
use crate::error::Result;
use crate::real::{Calculator, Real};

/// Decimals that the inner reciprocal has beyond those that the outer run shows.
const INNER_GUARD: usize = 12;

/// The division a/x_i of one square-root step.
#[derive(Clone)]
pub struct Division {
    /// The i of the step.
    pub index: usize,
    a: Real,
    x: Float,
    decimals: usize,
}

/// What an inner iterate y makes of the outer step.
pub struct Reassembly {
    /// a·y, which stands for a/x_i.
    pub quotient: Float,
    /// (x_i + a·y)/2, which stands for x_{i+1}.
    pub next: Float,
}

impl Division {
    /// The reciprocal iteration for 1/x_i, with doubling precision, as a real division runs it.
    pub fn plan(&self) -> Result<Plan> {
        let equation =
            Equation::Reciprocal { r: Real::whole(1), b: Real::Ball(self.x.clone().into()) };
        let mut plan = Plan {
            title: format!("1/{}", super::commentary::x(self.index)),
            letter: 'y',
            x0: equation.default_guess(),
            equation,
            root: None,
            method: Method::Newton,
            carry: Carry::Doubling,
            integer: false,
            decimals: self.decimals,
            places: places_for(self.decimals),
            step_limit: 100,
            fractions: true,
        };
        plan.root = root::find(&plan, None)?;
        Ok(plan)
    }

    /// To `digits` significant digits, rounded, as a division's last correction would.
    pub fn reassemble(&self, y: &Float, digits: usize) -> Reassembly {
        let precision = Calculator::for_digits(digits).precision;
        let quotient = self.a.ball(precision).mid.times(&y.truncated(precision));
        let quotient = quotient.rounded_to(digits as i64 - quotient.decade());
        Reassembly { next: self.x.truncated(precision).plus(&quotient).halved(), quotient }
    }
}

/// A number's significant digits as a whole number: a product does not care where the point is.
fn significand(value: &Float) -> Integer {
    value.mantissa.map(|digits| digits.div_pow10(digits.trailing_zeros()))
}

impl Run {
    /// The division that takes x_i to x_{i+1}, in Newton's method for a square root.
    pub fn division(&self, index: usize) -> Option<Division> {
        let (plan, x) = (&self.plan, &self.steps[index].x);
        let Equation::SquareRoot { a } = &plan.equation else { return None };
        // The reciprocal has this many significant digits right, which a·y then has too.
        let decimals = || plan.decimals + INNER_GUARD + (a.log10() - x.log10()).max(0.0) as usize;
        (plan.method == Method::Newton && !x.is_zero()).then(|| Division {
            index,
            a: a.clone(),
            x: x.clone(),
            decimals: decimals(),
        })
    }

    /// The factors of the first product that takes x_i to x_{i+1}, in a reciprocal iteration:
    /// b and x_i, or x_i twice on whole numbers.
    pub fn factors(&self, index: usize) -> Option<[Integer; 2]> {
        let (plan, step) = (&self.plan, &self.steps[index]);
        match &plan.equation {
            Equation::Reciprocal { .. } if plan.integer => {
                Some([step.x.whole_part(), step.x.whole_part()])
            }
            Equation::Reciprocal { b, .. } if plan.method == Method::Newton => {
                let b = method::multiplier(b, plan.carried_after(step));
                Some([
                    significand(&b.ball(Calculator::for_digits(plan.places).precision).mid),
                    significand(&step.x),
                ])
            }
            _ => None,
        }
    }

    /// The leading digits of x_i, as many as it has right.
    pub fn right_digits(&self, index: usize) -> Integer {
        let step = &self.steps[index];
        let shown = self.plan.decimals as i64 + step.x.decade() + 1;
        let count = (step.correct_digits().unwrap_or(0) as i64).min(shown).max(2);
        step.x.scaled_to((count - 1 - step.x.decade()).min(step.x.decimals() as i64))
    }
}
