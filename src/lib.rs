//! x
mod arith;
mod error;
mod explore;
mod limits;
mod real;
mod text;
mod work;
pub use arith::multiply::ParseAlgorithmError;
pub use arith::{Algorithm, Integer, Natural, ParseNumberError};
pub use error::Error;
pub use real::{Digits, digits};
