//! Bisection's bracket: finding one near the guess, and halving it.

use std::cmp::Ordering;

use super::method::{Update, scale_of, sign_at};
use super::{Equation, Plan};
use crate::real::{Calculator, Fault, Real};

/// Two points at which f has opposite signs.
#[derive(Clone)]
pub struct Bracket {
    /// f is negative at the first.
    ends: [Real; 2],
}

impl Bracket {
    /// Probes both sides of x₀ at distances that double, from an eighth of x₀ on.
    pub fn near(plan: &Plan) -> Option<Self> {
        let c = Calculator::for_digits(plan.places);
        let sign = |x: &Real| sign_at(&plan.equation, x, 40).ok();
        let mut distance = c.divide(&scale_of(&plan.x0), &Real::whole(8)).ok()?;
        let mut nearer = [(); 2].map(|()| (plan.x0.clone(), sign(&plan.x0)));
        for _ in 0..64 {
            for (side, probe) in [c.add(&plan.x0, &distance), c.subtract(&plan.x0, &distance)]
                .into_iter()
                .enumerate()
            {
                let found = sign(&probe);
                let (mut inner, known) =
                    std::mem::replace(&mut nearer[side], (probe.clone(), found));
                let Some(known) = known else { continue };
                // A probe that has left the domain may have jumped a root, so close in on the edge.
                let (mut outer, mut found) = (probe, found);
                for _ in 0..if found.is_none() { 40 } else { 0 } {
                    let middle = c.divide(&c.add(&inner, &outer), &Real::whole(2)).ok()?;
                    match sign(&middle) {
                        Some(same) if same == known => inner = middle,
                        other => (outer, found) = (middle, other),
                    }
                    if found.is_some() {
                        break;
                    }
                }
                match (known, found) {
                    (_, Some(Ordering::Equal)) => {
                        return Some(Self { ends: [outer.clone(), outer] });
                    }
                    (Ordering::Less, Some(Ordering::Greater)) => {
                        return Some(Self { ends: [inner, outer] });
                    }
                    (Ordering::Greater, Some(Ordering::Less)) => {
                        return Some(Self { ends: [outer, inner] });
                    }
                    _ => {}
                }
            }
            distance = c.add(&distance, &distance);
        }
        None
    }

    /// Makes `x` the end that has its sign.
    pub fn narrow(&mut self, equation: &Equation, x: &Real, digits: usize) -> Result<(), Fault> {
        self.ends[usize::from(sign_at(equation, x, digits)? == Ordering::Greater)] = x.clone();
        Ok(())
    }

    pub fn middle(&self, c: &Calculator) -> Result<Update, Fault> {
        let [a, b] = self.ends.clone();
        let x = c.divide(&c.add(&a, &b), &Real::whole(2))?;
        let parts = if c.subtract(&a, &b).sign() == Some(Ordering::Greater) {
            vec![b, a]
        } else {
            vec![a, b]
        };
        Ok(Update { x, parts })
    }
}
