//! What will become of a run, as found by following it ahead with few digits.

use super::outcome::Outcome;
use super::proven::Proven;

#[derive(Clone)]
pub enum Fate {
    /// It approaches the plan's root, with ever shorter steps from this one on.
    Converges {
        from: usize,
    },
    /// It fails.
    Ends {
        step: usize,
        outcome: Outcome,
    },
    /// It heads for a point where f turns back before it reaches zero.
    NearMiss {
        at: Proven,
        value: Proven,
    },
    Unknown,
}
