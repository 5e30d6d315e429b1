//! Bisection's bracket: finding one near the guess, and halving it.

use std::cmp::Ordering;

use super::equation::Equation;
use super::plan::Plan;
use super::update::{Ingredients, Update, scale_of};
use crate::real::{Calculator, Fault, Real};

/// Two points at which f has opposite signs.
#[derive(Clone)]
pub struct Bracket {
    negative_end: Real,
    positive_end: Real,
}

/// A point, and the sign of f if it has a value there.
#[derive(Clone)]
struct Probe {
    x: Real,
    sign: Option<Ordering>,
}

impl Probe {
    fn at(x: Real, equation: &Equation) -> Self {
        Self { sign: equation.sign_at(&x, 40).ok(), x }
    }
}

impl Bracket {
    /// Probes both sides of x₀ at distances that double, from an eighth of x₀ on.
    pub fn near(plan: &Plan) -> Option<Self> {
        let c = Calculator::for_digits(plan.places);
        let start = Probe::at(plan.x0.clone(), &plan.equation);
        let mut distance = c.divide(&scale_of(&plan.x0), &Real::whole(8)).ok()?;
        let mut sides = [start.clone(), start];
        for _ in 0..64 {
            let further = [c.add(&plan.x0, &distance), c.subtract(&plan.x0, &distance)];
            for (side, x) in sides.iter_mut().zip(further) {
                let outer = Probe::at(x, &plan.equation);
                let inner = std::mem::replace(side, outer.clone());
                if let Some(bracket) = Self::between(inner, outer, &plan.equation, &c) {
                    return Some(bracket);
                }
            }
            distance = c.add(&distance, &distance);
        }
        None
    }

    fn between(
        mut inner: Probe,
        mut outer: Probe,
        equation: &Equation,
        c: &Calculator,
    ) -> Option<Self> {
        let inner_sign = inner.sign?;
        // A probe that has left the domain may have jumped a root, so close in on the edge.
        for _ in 0..40 {
            if outer.sign.is_some() {
                break;
            }
            let middle = Probe::at(mean(&inner.x, &outer.x, c).ok()?, equation);
            if middle.sign == inner.sign {
                inner = middle;
            } else {
                outer = middle;
            }
        }
        let (negative_end, positive_end) = match (inner_sign, outer.sign?) {
            (_, Ordering::Equal) => (outer.x.clone(), outer.x),
            (Ordering::Less, Ordering::Greater) => (inner.x, outer.x),
            (Ordering::Greater, Ordering::Less) => (outer.x, inner.x),
            _ => return None,
        };
        Some(Self { negative_end, positive_end })
    }

    /// Makes `x` the end that has its sign.
    pub fn narrow(&mut self, equation: &Equation, x: &Real, digits: usize) -> Result<(), Fault> {
        if equation.sign_at(x, digits)? == Ordering::Greater {
            self.positive_end = x.clone();
        } else {
            self.negative_end = x.clone();
        }
        Ok(())
    }

    pub fn middle(&self, c: &Calculator) -> Result<Update, Fault> {
        let mut low = self.negative_end.clone();
        let mut high = self.positive_end.clone();
        if c.subtract(&low, &high).sign() == Some(Ordering::Greater) {
            std::mem::swap(&mut low, &mut high);
        }
        Ok(Update { x: mean(&low, &high, c)?, ingredients: Ingredients::Bracket { low, high } })
    }
}

fn mean(a: &Real, b: &Real, c: &Calculator) -> Result<Real, Fault> {
    c.divide(&c.add(a, b), &Real::whole(2))
}
