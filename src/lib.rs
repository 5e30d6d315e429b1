//! x
mod arith;
mod work;
pub use arith::multiply::ParseAlgorithmError;
pub use arith::{Algorithm, Integer, Natural, ParseNumberError};
