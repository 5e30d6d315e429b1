//! The arguments behind the screens: pages of one idea each, in symbols and in the run's numbers.
//!
//! Each model writes its own pages. They are for a reader who knows school algebra, derivatives
//! and big-O, so every other symbol is defined before it is used.

mod book;
pub mod cost;
mod number;
mod page;
#[cfg(test)]
mod tests;

pub use book::{Book, Topic};
pub use number::{Number, Written, numbers};
pub use page::{Illustration, Page};
#[cfg(test)]
pub use tests::check_equations;
