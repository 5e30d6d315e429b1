//! The Catalan numbers, and the balanced strings that they count.

mod mountain;
mod numbers;
mod strings;
mod sum;

pub use numbers::{catalan, up_to};
pub use strings::{Balanced, Ranking};
pub use sum::{BROWSABLE, CatalanSum, report, spelled_recurrence};
