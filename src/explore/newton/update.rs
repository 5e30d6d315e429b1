//! One update of each method, computed in ball arithmetic to a stated number of places.

use super::equation::Equation;
use crate::arith::Float;
use crate::limits;
use crate::real::{Calculator, Fault, Jet, Real};

/// The next iterate, and the values that went into it.
pub struct Update {
    pub x: Real,
    pub ingredients: Ingredients<Real>,
}

/// The values that make an iterate from the one before.
#[derive(Clone, Default)]
pub enum Ingredients<N> {
    /// A guess is made of nothing.
    #[default]
    Guess,
    /// a/x for a square root. For a reciprocal b·x/R, or with floors ⌊b·x²/R⌋.
    Quotient(N),
    Bracket {
        low: N,
        high: N,
    },
    /// f, and the slope of its tangent or secant.
    Line {
        value: N,
        slope: N,
    },
    /// f and f′, and the factor by which the curvature stretches Newton's step.
    Curve {
        value: N,
        slope: N,
        boost: N,
    },
}

impl<N> Ingredients<N> {
    pub fn map<M>(&self, convert: impl Fn(&N) -> M) -> Ingredients<M> {
        match self {
            Self::Guess => Ingredients::Guess,
            Self::Quotient(quotient) => Ingredients::Quotient(convert(quotient)),
            Self::Bracket { low, high } => {
                Ingredients::Bracket { low: convert(low), high: convert(high) }
            }
            Self::Line { value, slope } => {
                Ingredients::Line { value: convert(value), slope: convert(slope) }
            }
            Self::Curve { value, slope, boost } => Ingredients::Curve {
                value: convert(value),
                slope: convert(slope),
                boost: convert(boost),
            },
        }
    }

    /// f at the iterate before, if it is among them.
    pub fn value(&self) -> Option<&N> {
        match self {
            Self::Line { value, .. } | Self::Curve { value, .. } => Some(value),
            _ => None,
        }
    }
}

/// Marks a divisor that is the slope, so that its being zero is told from a fault of f itself.
pub const FLAT: &str = "the slope";

fn over_slope(value: &Real, slope: &Real, c: &Calculator) -> Result<Real, Fault> {
    c.divide(value, slope).map_err(|fault| match fault {
        Fault::Undefined(_) => Fault::Undefined(FLAT),
        _ => Fault::Undecided(FLAT),
    })
}

/// Runs `update` with more and more precision until its x is good to `places` decimals.
/// Cancellation near a multiple root is what makes the first try fall short.
pub fn to_places(
    x: &Float,
    places: i64,
    update: impl Fn(&Calculator) -> Result<Update, Fault>,
) -> Result<Update, Fault> {
    let mut digits = (places + x.decade()).max(0) as usize + 10;
    let mut fault = Fault::Undecided("the update");
    for _ in 0..5 {
        let calculator = Calculator::for_digits(digits);
        match update(&calculator) {
            Ok(update) if update.x.exact().is_some() => return Ok(update),
            Ok(update) => {
                let radius = update.x.ball(calculator.precision).radius.log10();
                let missing = radius + places as f64 + 2.0;
                if missing <= 0.0 {
                    return Ok(update);
                }
                digits += missing as usize + 20;
            }
            Err(undecided @ Fault::Undecided(_)) => {
                fault = undecided;
                digits *= 2;
            }
            Err(fault) => return Err(fault),
        }
        limits::check_memory(12.0 * digits as f64)?;
    }
    Err(fault)
}

/// b as a reciprocal step multiplies by it: cut to the digits that the step carries.
pub fn multiplier(b: &Real, carried: Option<usize>) -> Real {
    let Some(digits) = carried else { return b.clone() };
    let b = b.ball(Calculator::for_digits(digits).precision);
    Real::Ball(b.mid.rounded_to(digits as i64 + 1 - b.mid.decade()).into())
}

/// x − f/f′. For a root and a reciprocal that is the course's own formula, without its floors.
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
            let next = c.divide(&c.add(x, &quotient), &two)?;
            Ok(Update { x: next, ingredients: Ingredients::Quotient(quotient) })
        }
        Equation::Reciprocal { .. } if x.is_zero() => {
            Err(Fault::Undefined("1/x has no value at 0, and the update stays there"))
        }
        Equation::Reciprocal { r, b } => {
            let quotient = c.divide(&c.multiply(&multiplier(b, carried), x), r)?;
            let next = c.multiply(x, &c.subtract(&two, &quotient));
            Ok(Update { x: next, ingredients: Ingredients::Quotient(quotient) })
        }
        Equation::Function(f) => {
            let Jet { value, slope, .. } = f.jet(x, 1, c)?;
            along_line(x, value, slope, c)
        }
    }
}

/// Where the line of this slope through (x, value) meets the axis.
fn along_line(x: &Real, value: Real, slope: Real, c: &Calculator) -> Result<Update, Fault> {
    let next = c.subtract(x, &over_slope(&value, &slope, c)?);
    Ok(Update { x: next, ingredients: Ingredients::Line { value, slope } })
}

/// x − f·f′/(f′² − f·f″/2).
pub fn halley(equation: &Equation, x: &Real, c: &Calculator) -> Result<Update, Fault> {
    with_curvature(equation, x, &c.divide(&Real::whole(1), &Real::whole(2))?, c)
}

/// x − f·f′/(f′² − f·f″), which is quadratic even at a multiple root. There its boost tends to the
/// multiplicity.
pub fn schroder(equation: &Equation, x: &Real, c: &Calculator) -> Result<Update, Fault> {
    with_curvature(equation, x, &Real::whole(1), c)
}

fn with_curvature(
    equation: &Equation,
    x: &Real,
    weight: &Real,
    c: &Calculator,
) -> Result<Update, Fault> {
    let Jet { value, slope, bend } = equation.jet(x, 2, c)?;
    let square = c.multiply(&slope, &slope);
    let denominator = c.subtract(&square, &c.multiply(weight, &c.multiply(&value, &bend)));
    let boost = over_slope(&square, &denominator, c)?;
    let next = c.subtract(x, &c.multiply(&boost, &over_slope(&value, &slope, c)?));
    Ok(Update { x: next, ingredients: Ingredients::Curve { value, slope, boost } })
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
        return Ok(Update { x: c.add(x, &aside), ingredients: Ingredients::Guess });
    };
    let rise = c.subtract(&value, &equation.jet(previous, 0, c)?.value);
    let slope = over_slope(&rise, &c.subtract(x, previous), c)?;
    along_line(x, value, slope, c)
}

/// A length that suits the neighbourhood of x.
pub fn scale_of(x: &Real) -> Real {
    if x.is_zero() { Real::whole(1) } else { x.clone() }
}
