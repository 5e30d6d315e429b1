//! Going down: a square-root step is a division, which is a run of reciprocal steps, each of which
//! is a product.

use super::equation::Equation;
use super::fate::Fate;
use super::given::Given;
use super::plan::{Plan, places_for};
use super::run::Run;
use super::settings::{Method, Precision};
use super::{search, update};
use crate::arith::{Float, Integer};
use crate::error::Result;
use crate::explore::notation::leading;
use crate::explore::working::{Meaning, Working};
use crate::real::{Calculator, Real};

/// Decimals that the inner reciprocal has beyond those that the outer run shows.
const INNER_GUARD: usize = 12;

/// What lies inside a step.
pub enum Descent {
    Division(Division),
    Product(Product),
}

/// The division a/x_i of one square-root step.
#[derive(Clone)]
pub struct Division {
    outer: Run,
    /// The i of the step.
    index: usize,
}

/// The first product of one reciprocal step.
pub struct Product {
    run: Run,
    index: usize,
}

/// What an inner iterate y makes of the outer step.
pub struct Reassembly {
    /// a·y, which stands for a/x_i.
    pub quotient: Float,
    /// (x_i + a·y)/2, which stands for x_{i+1}.
    pub next: Float,
}

impl Run {
    /// What takes x_i to x_{i+1}, in Newton's method for a square root or a reciprocal.
    pub fn descent(&self, index: usize) -> Option<Descent> {
        match self.plan.equation {
            _ if self.plan.method != Method::Newton => None,
            Equation::SquareRoot { .. } if !self.steps[index].x.value.is_zero() => {
                Some(Descent::Division(Division { outer: self.clone(), index }))
            }
            Equation::Reciprocal { .. } => {
                Some(Descent::Product(Product { run: self.clone(), index }))
            }
            _ => None,
        }
    }
}

impl Descent {
    /// `step 2: a/x₂, by 1/x₂`.
    pub fn label(&self) -> String {
        match self {
            Self::Division(Division { outer, index }) => {
                let x = outer.plan.name(*index);
                format!("step {index}: a/{x}, by 1/{x}")
            }
            Self::Product(Product { run, index }) => {
                let x = run.plan.name(*index);
                format!("step {index}: {} × {x}", if run.plan.integer { &x } else { "b" })
            }
        }
    }
}

impl Division {
    fn a(&self) -> &Real {
        match &self.outer.plan.equation {
            Equation::SquareRoot { a } => &a.value,
            _ => unreachable!("only a square root's step has a division"),
        }
    }

    fn x(&self) -> &Float {
        &self.outer.steps[self.index].x.value
    }

    /// The reciprocal iteration for 1/x_i, with doubling precision, as a real division runs it.
    pub fn plan(&self) -> Result<Plan> {
        // The reciprocal has this many significant digits right, which a·y then has too.
        let whole_digits = (self.a().log10() - self.x().log10()).max(0.0) as usize;
        let decimals = self.outer.plan.decimals + INNER_GUARD + whole_digits;
        let b = Given::exact(Real::Ball(self.x().clone().into()));
        let equation = Equation::Reciprocal { r: Real::whole(1), b };
        let mut plan = Plan {
            title: format!("1/{}", self.outer.plan.name(self.index)),
            letter: 'y',
            x0: Given::exact(equation.default_guess()),
            equation,
            bracket: None,
            root: None,
            fate: Fate::Converges { from: 0 },
            method: Method::Newton,
            precision: Precision::Doubling,
            integer: false,
            decimals,
            places: places_for(decimals),
            longest: self.x().decade().unsigned_abs() as usize,
            step_limit: 100,
            keeps_fractions: true,
        };
        plan.root = search::direct_root(&plan, None)?;
        Ok(plan)
    }

    /// To `digits` significant digits, rounded, as a division's last correction would.
    pub fn reassemble(&self, y: &Float, digits: usize) -> Reassembly {
        let precision = Calculator::for_digits(digits).precision;
        let quotient = self.a().ball(precision).mid.times(&y.truncated(precision));
        let quotient = quotient.rounded_to(digits as i64 - quotient.decade());
        Reassembly { next: self.x().truncated(precision).plus(&quotient).halved(), quotient }
    }

    /// What an iterate of the inner run would make of the outer step, in lines of `width`.
    pub fn reassembly(&self, inner: &Run, index: usize, width: usize) -> Working {
        let decimals = inner.plan.decimals;
        let rebuilt = self.reassemble(&inner.steps[index].x.value, decimals.min(width + 8) - 4);
        let x = self.outer.plan.name(self.index);
        let next = self.outer.plan.name(self.index + 1);
        let y = inner.plan.name(index);
        let mut working = Working::default();
        for (symbols, value) in [
            (format!("a/{x} ≈ a·{y} ≈ "), &rebuilt.quotient),
            (format!("{next} ≈ ({x} + a·{y})/2 ≈ "), &rebuilt.next),
        ] {
            let room = width.saturating_sub(symbols.chars().count()).min(decimals - 6);
            working.formula(Meaning::Plain.of(symbols).then(leading(value, room)));
        }
        working
    }
}

impl Product {
    /// b and x_i, or x_i twice on whole numbers.
    pub fn factors(&self) -> [Integer; 2] {
        let plan = &self.run.plan;
        let x = &self.run.steps[self.index].x.value;
        match &plan.equation {
            Equation::Reciprocal { b, .. } if !plan.integer => {
                let b = update::multiplier(&b.value, self.run.carried_from(self.index));
                let b = b.ball(Calculator::for_digits(plan.places).precision);
                [significand(&b.mid), significand(x)]
            }
            _ => [x.whole_part(), x.whole_part()],
        }
    }
}

/// A number's significant digits as a whole number: a product does not care where the point is.
fn significand(value: &Float) -> Integer {
    value.mantissa.map(|digits| digits.div_pow10(digits.trailing_zeros()))
}
