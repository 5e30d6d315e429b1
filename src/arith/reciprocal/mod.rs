//! The reciprocal, twice: [`plain`] as the lecture has it, and [`tuned`] as it is run.

pub mod plain;
pub(super) mod tuned;
