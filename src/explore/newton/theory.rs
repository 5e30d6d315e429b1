//! What the theory says of the errors, and the order that the measured ones show.

use super::equation::Equation;
use super::measure::{Closeness, ratio};
use super::run::Run;
use super::settings::Method;
use crate::arith::Float;

/// What the theory says of the next error.
pub struct Prediction {
    pub formula: &'static str,
    pub epsilon: Float,
}

impl Run {
    /// ε_i, where it is the method's own.
    fn epsilon(&self, index: usize) -> Option<&Float> {
        let measure = self.steps.get(index)?.measure.as_ref()?;
        (measure.closeness == Closeness::Measured).then_some(&measure.epsilon)
    }

    /// ε_{i+1} as the theory has it, from ε_i.
    pub fn prediction(&self, index: usize) -> Option<Prediction> {
        let epsilon = self.epsilon(index)?;
        let root = self.plan.root.as_ref()?;
        let square = epsilon.times(epsilon);
        let predict = |formula, epsilon| Some(Prediction { formula, epsilon });
        if let (Method::Newton, Some(m)) = (self.plan.method, root.kind.power()) {
            return predict("ε·(1 − 1/m)", epsilon.times(&Float::from_f64(1.0 - 1.0 / m)));
        }
        match (self.plan.method, &self.plan.equation) {
            (Method::Newton, Equation::SquareRoot { .. }) => {
                let one_plus_epsilon = ratio(&self.steps[index].x.value, &root.value);
                if one_plus_epsilon.is_zero() {
                    return None;
                }
                predict("ε²/(2(1 + ε))", ratio(&square.halved(), &one_plus_epsilon))
            }
            (Method::Newton, Equation::Reciprocal { .. }) => predict("−ε²", square.negated()),
            (Method::Newton, _) => {
                predict("ε²·root·f″/2f′", square.times(root.curvature.as_ref()?))
            }
            (Method::Secant, _) => {
                let product = epsilon.times(self.epsilon(index.checked_sub(1)?)?);
                predict("ε·ε′·root·f″/2f′", product.times(root.curvature.as_ref()?))
            }
            (Method::Bisection | Method::Halley, _) => None,
        }
    }

    /// The q in |ε_{i+1}| ≈ C·|ε_i|^q, from the three errors that end with ε_index.
    pub fn order(&self, index: usize) -> Option<f64> {
        let log = |back: usize| Some(self.epsilon(index.checked_sub(back)?)?.log10());
        let order = (log(0)? - log(1)?) / (log(1)? - log(2)?);
        (order.is_finite() && order > 0.0 && self.plan.method != Method::Bisection).then_some(order)
    }

    /// The order over the end of a converged run: how the logarithm of the error grew per step.
    /// Unlike the order from three errors, this is steady under bisection's luck.
    pub fn overall_order(&self) -> Option<f64> {
        let errors = (0..=self.last()).filter_map(|index| self.epsilon(index));
        let logs: Vec<f64> = errors.map(|epsilon| -epsilon.log10()).collect();
        let span = (logs.len() / 8).max(1);
        let first = logs[logs.len().checked_sub(span + 1)?];
        let last = logs[logs.len() - 1];
        (first > 3.0 && last > first).then(|| (last / first).powf(1.0 / span as f64))
    }
}
