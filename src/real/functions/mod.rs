//! The functions that an expression may call: a file for each, and a table of their names.
//!
//! To add one, write a file like `atan.rs`, declare it here, and give it a row in `table.rs`.

mod function;
pub(super) mod limit;
mod table;
#[cfg(test)]
mod tests;

mod atan;
mod cbrt;
mod cos;
pub(super) mod exp;
pub(super) mod ln;
mod sin;
pub(super) mod sqrt;

pub(super) use function::Function;
pub(super) use table::SPELLINGS;
pub use table::names;
