//! How far an iterate is from the root, and how far the theory says it should be.

use super::root::Root;
use super::{Equation, Method, Run};
use crate::arith::Float;

#[derive(Clone, Debug)]
pub struct Measure {
    /// x − root, abridged.
    pub error: Float,
    /// x/root − 1; for a root of zero, x itself.
    pub epsilon: Float,
    /// The larger of the leading digits shared with the root and ⌊−log₁₀|ε|⌋.
    pub correct: usize,
    /// The error is that of rounding x to the working precision, not that of the method.
    pub is_rounding: bool,
}

impl Measure {
    /// For an x held to `places` decimals.
    pub(super) fn new(x: &Float, root: &Root, is_exact: bool, places: i64) -> Self {
        let mut error = x.minus(&root.value).abridged();
        let at_floor = error.is_zero() || error.decade() < -places;
        let is_hit = at_floor && is_exact && root.is_exact;
        if is_hit {
            error = Float::default();
        }
        let epsilon = if root.value.is_zero() { error.clone() } else { ratio(&error, &root.value) };
        let correct = if at_floor {
            (places + root.value.decade()).max(0) as usize
        } else {
            let by_error = -epsilon.decade() - i64::from(!epsilon.magnitude().is_power_of_ten());
            x.shared_digits(&root.value).unwrap_or(0).max(by_error.max(0) as usize)
        };
        Self { error, epsilon, correct, is_rounding: at_floor && !is_hit }
    }

    pub fn is_exact_hit(&self) -> bool {
        self.error.is_zero() && !self.is_rounding
    }
}

pub(super) fn ratio(a: &Float, b: &Float) -> Float {
    a.truncated(2).divided(&b.truncated(2), 2)
}

/// What the theory says of the next error.
pub struct Prediction {
    pub formula: &'static str,
    pub epsilon: Float,
}

impl Run {
    /// ε_i, where it is the method's own.
    fn epsilon(&self, index: usize) -> Option<&Float> {
        let measure = self.steps.get(index)?.measure.as_ref()?;
        (!measure.is_rounding && !measure.epsilon.is_zero()).then_some(&measure.epsilon)
    }

    /// ε_{i+1} as the theory has it, from ε_i.
    pub fn prediction(&self, index: usize) -> Option<Prediction> {
        let (plan, epsilon) = (&self.plan, self.epsilon(index)?);
        let root = plan.root.as_ref()?;
        let square = epsilon.times(epsilon);
        let (formula, epsilon) = match (plan.method, &plan.equation) {
            (Method::Newton, _) if root.multiplicity > 1 => {
                let m = root.multiplicity;
                ("ε·(1 − 1/m)", ratio(&epsilon.times(&Float::new(m - 1, 0)), &Float::new(m, 0)))
            }
            (Method::Newton, Equation::SquareRoot { .. }) => {
                let relative = ratio(&self.steps[index].x, &root.value);
                (
                    "ε²/(2(1 + ε))",
                    ratio(&square.halved(), Some(&relative).filter(|x| !x.is_zero())?),
                )
            }
            (Method::Newton, Equation::Reciprocal { .. }) => ("−ε²", square.negated()),
            (Method::Newton, _) => ("ε²·root·f″/2f′", square.times(root.curvature.as_ref()?)),
            (Method::Secant, _) => {
                let product = epsilon.times(self.epsilon(index.checked_sub(1)?)?);
                ("ε·ε′·root·f″/2f′", product.times(root.curvature.as_ref()?))
            }
            (Method::Bisection | Method::Halley, _) => return None,
        };
        Some(Prediction { formula, epsilon })
    }

    /// The q in |ε_{i+1}| ≈ C·|ε_i|^q, from the three errors that end with ε_index.
    pub fn order(&self, index: usize) -> Option<f64> {
        let log = |back: usize| Some(self.epsilon(index.checked_sub(back)?)?.log10());
        let order = (log(0)? - log(1)?) / (log(1)? - log(2)?);
        (order.is_finite() && order > 0.0 && self.plan.method != Method::Bisection).then_some(order)
    }
}
