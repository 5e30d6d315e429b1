//! Expressions, and their values with a proven error bound.
//!
//! A value is an exact fraction while that is affordable, and otherwise a ball: a midpoint and a
//! radius that surely covers the truth. [`digits`] raises the precision until every point of the
//! ball has the same digits.

mod ball;
mod compose;
mod constants;
mod decimal;
mod digits;
mod elementary;
mod evaluate;
mod expression;
mod lexer;
mod parser;
mod power;
mod rational;
mod series;
#[cfg(test)]
mod tests;
mod value;

pub use ball::Ball;
pub use decimal::Decimal;
pub use digits::{Digits, count, digits};
pub use evaluate::Jet;
pub use expression::Expression;
pub use rational::Rational;
pub use value::{Calculator, Fault, Real};
