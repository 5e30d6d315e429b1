//! What a long computation needs besides its arithmetic: a way to be cancelled, a progress bar,
//! more threads, and a count of its cost.

mod count;
mod job;
mod parallel;
mod progress;

pub use count::{counted, counted_in_batches, tally};
pub use job::{Job, checkpoint};
pub use parallel::{each, in_pieces, join, pooled};
pub use progress::{next_part, report, stage, unreported};
