//! A number of the problem, which can be had to more digits when a run needs them.

use crate::error::Result;
use crate::real::{Doubt, Expression, Real, Settled};

#[derive(Clone)]
pub struct Given {
    pub value: Real,
    pub doubt: Option<Doubt>,
    /// Where more digits come from. An exact value has none to add.
    source: Option<Source>,
}

#[derive(Clone)]
struct Source {
    expression: Expression,
    /// The significant digits that the value has.
    digits: usize,
}

impl Given {
    pub fn exact(value: Real) -> Self {
        Self { value, doubt: None, source: None }
    }

    pub fn of(expression: &Expression, digits: usize) -> Result<Self> {
        let Settled { value, doubt } = expression.settled(digits)?;
        let source = Source { expression: expression.clone(), digits };
        Ok(Self { source: (!value.radius().is_zero()).then_some(source), value, doubt })
    }

    /// The same number, with at least so many significant digits.
    pub fn refined(&self, digits: usize) -> Result<Self> {
        match &self.source {
            Some(source) if source.digits < digits => Self::of(&source.expression, digits),
            _ => Ok(self.clone()),
        }
    }
}
