//! The Catalan numbers, and the balanced strings that they count.

mod mountain;
mod numbers;
mod pairs;
mod parts;
mod picture;
mod polygon;
mod strings;
mod sum;
mod tree;

pub use numbers::{catalan, up_to};
pub use picture::Picture;
pub use strings::{Balanced, Ranking};
pub use sum::{BROWSABLE, CatalanSum, report, spelled_recurrence};
