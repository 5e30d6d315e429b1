//! The square root, twice: [`plain`] as the lecture has it, and [`tuned`] as it is run.

pub mod plain;
pub(super) mod tuned;

pub use tuned::ERROR_UNITS;
