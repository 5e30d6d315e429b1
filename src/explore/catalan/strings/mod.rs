//! Balanced strings, in the recurrence's order: (α)β by the size of α, then by α, then by β.

mod balanced;
mod ranking;
#[cfg(test)]
mod tests;

pub use balanced::{Balanced, split};
pub use ranking::Ranking;
