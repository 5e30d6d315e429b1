//! What is asked of an iterate, and how a ball falls short of it.

use super::outcome::{Limit, Outcome};
use super::plan::Plan;
use crate::real::Real;

/// The most digits that an iterate may have before or after the point, beyond the problem's own.
const FARTHEST: usize = 100_000;

pub struct Demand {
    /// Its radius must be below 10^−places.
    pub places: i64,
    /// Every point of it must have the same digits up to this decimal.
    pub decided: Option<usize>,
}

pub enum Shortfall {
    None,
    /// The ball is too wide, by so many digits.
    Digits(usize),
    /// It is narrow enough, by so many digits, and yet lies across a boundary.
    Boundary(usize),
}

impl Demand {
    /// It fails for an x that is too long to write out.
    pub fn shortfall(&self, x: &Real, plan: &Plan) -> Result<Shortfall, Outcome> {
        let farthest = FARTHEST + 2 * plan.longest + 3 * plan.places;
        if x.is_nonzero() && x.log10().abs() > farthest as f64 {
            return Err(Outcome::Limit(Limit::Size));
        }
        let Real::Ball(ball) = x else { return Ok(Shortfall::None) };
        let known = -ball.radius.log10();
        if known < self.places as f64 {
            return Ok(Shortfall::Digits((self.places as f64 - known) as usize));
        }
        Ok(match self.decided {
            Some(decimals) if !ball.is_decided(decimals) => {
                Shortfall::Boundary((known - decimals as f64) as usize)
            }
            _ => Shortfall::None,
        })
    }
}
