//! The Catalan numbers, and the balanced strings that they count.

mod numbers;
pub mod strings;

pub use numbers::{catalan, recurrence_terms, up_to};
