//! How an expression was written, for when that matters beside its value.

use super::expression::Expression;
use super::program::{Binary, Literal, Operation};
use super::rational::Rational;

impl Expression {
    /// The numbers in it. Absent if one has an exponent beyond `most`.
    pub fn literals(&self, most: usize) -> Option<Vec<Rational>> {
        let value = |literal: &Literal| {
            let is_modest = literal.exponent.unsigned_abs() <= most as u64;
            is_modest.then(|| Rational::decimal(literal.digits.clone().into(), literal.exponent))
        };
        let values = self.operations().filter_map(|operation| match operation {
            Operation::Number(literal) => Some(value(literal)),
            _ => None,
        });
        values.collect()
    }

    /// Its places after the point, if it is a single number.
    pub fn places(&self) -> Option<usize> {
        match self.without_signs()[..] {
            [Operation::Number(literal)] => Some(literal.exponent.min(0).unsigned_abs() as usize),
            _ => None,
        }
    }

    /// Whether it is written as `8/3` or `2 + 2/3`.
    pub fn is_fraction(&self) -> bool {
        use Binary::{Add, Divide, Subtract};
        use Operation::{Binary as Of, Number};
        matches!(
            self.without_signs()[..],
            [Number(_), Number(_), Of(Divide)]
                | [Number(_), Number(_), Number(_), Of(Divide), Of(Add | Subtract)]
        )
    }

    fn without_signs(&self) -> Vec<&Operation> {
        self.operations().filter(|operation| **operation != Operation::Negate).collect()
    }
}
