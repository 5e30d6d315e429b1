//! Tours, and the list of examples, which is written as one. docs/tours.md has the format.

mod markdown;
mod reader;
mod stops;
#[cfg(test)]
mod tests;

pub use stops::{Scene, Stop, Tour};
