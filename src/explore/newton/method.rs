//! One update of each method, computed in ball arithmetic to a stated number of places.

use std::cmp::Ordering;

use super::{Equation, Outcome};
use crate::arith::Float;
use crate::real::{Calculator, Fault, Jet, Real};

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Method {
    /// Follow the tangent: order 2
    Newton,
    /// Halve a bracket: order 1
    Bisection,
    /// Follow the line through the last two points: order 1.618
    Secant,
    /// Use the curvature too: order 3
    Halley,
}

impl Method {
    pub const BY_ORDER: [Self; 4] = [Self::Bisection, Self::Secant, Self::Newton, Self::Halley];

    pub fn name(self) -> &'static str {
        match self {
            Self::Newton => "Newton",
            Self::Bisection => "Bisection",
            Self::Secant => "Secant",
            Self::Halley => "Halley",
        }
    }

    /// The order of convergence at a simple root.
    pub fn order(self) -> f64 {
        match self {
            Self::Newton => 2.0,
            Self::Bisection => 1.0,
            Self::Secant => std::f64::consts::GOLDEN_RATIO,
            Self::Halley => 3.0,
        }
    }
}

/// The next iterate, and the values that went into it.
pub struct Update {
    pub x: Real,
    pub parts: Vec<Real>,
}

/// Marks a divisor that is the slope, so that its being zero is told from a fault of f itself.
const FLAT: &str = "the slope";

fn over_slope(value: &Real, slope: &Real, c: &Calculator) -> Result<Real, Fault> {
    c.divide(value, slope).map_err(|fault| match fault {
        Fault::Undefined(_) => Fault::Undefined(FLAT),
        _ => Fault::Undecided(FLAT),
    })
}

impl From<Fault> for Outcome {
    fn from(fault: Fault) -> Self {
        match fault {
            Fault::Undefined(FLAT) | Fault::Undecided(FLAT) => Self::FlatTangent,
            Fault::Undefined(reason) => Self::Undefined(reason.into()),
            Fault::Undecided(what) => Self::Undefined(format!("{what} cannot be told from zero")),
            Fault::Refused(error) => Self::Undefined(error.message().into()),
        }
    }
}

/// Runs `update` with more and more precision until its x is good to `places` decimals.
/// Cancellation near a multiple root is what makes the first try fall short.
pub fn solve(
    x: &Float,
    places: i64,
    update: impl Fn(&Calculator) -> Result<Update, Fault>,
) -> Result<Update, Fault> {
    let mut digits = (places + x.decade()).max(0) as usize + 10;
    let mut fault = Fault::Undecided("the update");
    for _ in 0..5 {
        let context = Calculator::for_digits(digits);
        match update(&context) {
            Ok(update) => {
                let radius = update.x.exact().map_or_else(
                    || update.x.ball(context.precision).radius.log10(),
                    |_| f64::NEG_INFINITY,
                );
                let missing = radius + places as f64 + 2.0;
                if missing <= 0.0 {
                    return Ok(update);
                }
                digits += missing as usize + 20;
            }
            Err(undecided @ Fault::Undecided(_)) => (fault, digits) = (undecided, 2 * digits),
            Err(fault) => return Err(fault),
        }
        crate::limits::check_memory(12.0 * digits as f64)?;
    }
    Err(fault)
}

/// b as a reciprocal step multiplies by it: cut to the digits that the step carries.
pub fn multiplier(b: &Real, carried: Option<usize>) -> Real {
    let Some(digits) = carried else { return b.clone() };
    let b = b.ball(Calculator::for_digits(digits).precision);
    Real::Ball(b.mid.rounded_to(digits as i64 + 1 - b.mid.decade()).into())
}

pub fn newton(
    equation: &Equation,
    x: &Real,
    carried: Option<usize>,
    c: &Calculator,
) -> Result<Update, Fault> {
    let two = Real::whole(2);
    match equation {
        Equation::SquareRoot { a } => {
            let quotient = over_slope(a, x, c)?;
            Ok(Update { x: c.divide(&c.add(x, &quotient), &two)?, parts: vec![quotient] })
        }
        Equation::Reciprocal { .. } if x.is_zero() => {
            Err(Fault::Undefined("1/x has no value at 0, and the update stays there"))
        }
        Equation::Reciprocal { r, b } => {
            let ratio = c.divide(&c.multiply(&multiplier(b, carried), x), r)?;
            Ok(Update { x: c.multiply(x, &c.subtract(&two, &ratio)), parts: vec![ratio] })
        }
        Equation::Function(f) => {
            let Jet { value, slope, .. } = f.jet(x, 1, c)?;
            Ok(Update {
                x: c.subtract(x, &over_slope(&value, &slope, c)?),
                parts: vec![value, slope],
            })
        }
    }
}

/// x − f·f′/(f′² − `weight`·f·f″). A weight of 1/2 is Halley's method. A weight of 1 is Schröder's,
/// which is quadratic even at a multiple root. The last part is f′² over that denominator.
pub fn with_curvature(
    equation: &Equation,
    x: &Real,
    weight: &Real,
    c: &Calculator,
) -> Result<Update, Fault> {
    let Jet { value, slope, bend } = equation.jet(x, 2, c)?;
    let square = c.multiply(&slope, &slope);
    let denominator = c.subtract(&square, &c.multiply(weight, &c.multiply(&value, &bend)));
    let boost = over_slope(&square, &denominator, c)?;
    let change = c.multiply(&boost, &over_slope(&value, &slope, c)?);
    Ok(Update { x: c.subtract(x, &change), parts: vec![value, slope, bend, boost] })
}

/// The line through the last two points. The first step has only one, and moves a tenth aside.
pub fn secant(
    equation: &Equation,
    x: &Real,
    previous: Option<&Real>,
    c: &Calculator,
) -> Result<Update, Fault> {
    let value = equation.jet(x, 0, c)?.value;
    let Some(previous) = previous else {
        let aside = c.divide(&scale_of(x), &Real::whole(10))?;
        return Ok(Update { x: c.add(x, &aside), parts: Vec::new() });
    };
    let rise = c.subtract(&value, &equation.jet(previous, 0, c)?.value);
    let slope = over_slope(&rise, &c.subtract(x, previous), c)?;
    Ok(Update { x: c.subtract(x, &over_slope(&value, &slope, c)?), parts: vec![value, slope] })
}

pub fn scale_of(x: &Real) -> Real {
    if x.is_zero() { Real::whole(1) } else { x.clone() }
}

/// The sign of f, with up to eight times `digits` to decide it; after that, it is zero.
pub fn sign_at(equation: &Equation, x: &Real, digits: usize) -> Result<Ordering, Fault> {
    for factor in [1, 3, 8] {
        match equation.jet(x, 0, &Calculator::for_digits(factor * digits)) {
            Ok(jet) if jet.value.sign().is_none() => {}
            Err(Fault::Refused(_)) if factor > 1 => break,
            jet => return Ok(jet?.value.sign().unwrap_or(Ordering::Equal)),
        }
    }
    Ok(Ordering::Equal)
}
