//! One block of the sum of a series, as the column of a written addition.

use num_traits::Zero;

use crate::arith::{LIMB_DIGITS, Natural};

/// The last place in a run whose column sum is worked out, since getting there is quadratic.
pub const LAST_COLUMN: usize = 50_000;

/// The addition that makes one block.
pub struct Column {
    /// What its own term, and each later one that reaches it, has in this block.
    pub pieces: Vec<Natural>,
    /// From the blocks to its right.
    pub carry: Natural,
    /// The pieces and the carry, less what they carry to the left.
    pub total: Natural,
}

/// The column of the first of `terms`; `None` if they never stop reaching it.
pub fn column(terms: impl Iterator<Item = Natural>, stride: usize) -> Option<Column> {
    let guard = 2 * LIMB_DIGITS;
    let mut pieces = Vec::new();
    let mut right = Natural::zero();
    for (distance, term) in terms.enumerate() {
        if distance * stride > term.digit_count() + guard {
            break;
        }
        if distance > LAST_COLUMN {
            return None;
        }
        // This block and the guard digits after it, cut out of the term.
        let window = match (distance * stride).checked_sub(guard) {
            Some(below) => term.div_pow10(below),
            None => term.mul_pow10(guard - distance * stride),
        };
        right += window.mod_pow10(guard);
        pieces.push(window.div_pow10(guard).mod_pow10(stride));
    }
    while pieces.len() > 1 && pieces.last().is_some_and(Zero::is_zero) {
        pieces.pop();
    }
    let carry = right.div_pow10(guard);
    let total = (pieces.iter().cloned().sum::<Natural>() + &carry).mod_pow10(stride);
    Some(Column { pieces, carry, total })
}
