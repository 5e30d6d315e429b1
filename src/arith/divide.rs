//! Exact division: long division for short numbers, and Newton's reciprocal for long ones.
//!
//! Both find the quotient a block at a time from the top. They estimate the block from the leading
//! limbs, subtract its multiple of the divisor, and correct the estimate until 0 ≤ remainder <
//! divisor. That last test makes the result exact whatever the estimate was.

use num_traits::{One, Signed, Zero};

use super::limbs::{self, BASE, WordDivisor};
use super::multiply::{Factor, POOLED_LIMBS};
use super::reciprocal::tuned::reciprocal;
use super::{Float, Integer, Natural};
use crate::work;

/// Newton's method takes over when both the divisor and the quotient have this many limbs.
pub const NEWTON_THRESHOLD: usize = 36;

/// Limbs by which an estimate is finer than its block. One would keep it within a unit; the second
/// shows whether it lies so near a whole number that only the remainder can decide.
const GUARD: usize = 2;

impl Natural {
    /// The quotient and the remainder.
    ///
    /// ```
    /// use radicand::Natural;
    ///
    /// let (quotient, remainder) = Natural::from(65536u32).div_rem(&Natural::from(5u32));
    /// assert_eq!((quotient, remainder), (Natural::from(13107u32), Natural::from(1u32)));
    /// ```
    ///
    /// # Panics
    /// If `divisor` is zero.
    pub fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        divide(self, divisor, true)
    }

    pub(super) fn quotient(&self, divisor: &Self) -> Self {
        divide(self, divisor, false).0
    }
}

/// Unless `wants_remainder`, the second of the pair is meaningless.
fn divide(a: &Natural, b: &Natural, wants_remainder: bool) -> (Natural, Natural) {
    assert!(!b.is_zero(), "division by zero");
    if a < b {
        return (Natural::zero(), a.clone());
    }
    // Zero limbs at the bottom of the divisor are only a shift.
    let zeros = b.limbs().iter().take_while(|&&limb| limb == 0).count();
    if zeros > 0 {
        let (high, mut remainder) = a.split(zeros);
        let (quotient, rest) = divide(&high, &b.shifted_down(zeros), wants_remainder);
        remainder.add_shifted(&rest, zeros);
        return (quotient, remainder);
    }
    if b.len().min(a.len() - b.len()) < NEWTON_THRESHOLD {
        long(a, b)
    } else {
        work::pooled(b.len() >= POOLED_LIMBS, || newton(a, b, wants_remainder))
    }
}

/// Long division, a limb at a time (Knuth's algorithm D), for a ≥ b.
pub fn long(a: &Natural, b: &Natural) -> (Natural, Natural) {
    if let [word] = b.limbs() {
        let (quotient, remainder) = a.clone().div_rem_word(*word);
        return (quotient, remainder.into());
    }
    // With the divisor's top limb at B/2 or more, an estimate is at most two too high.
    let n = b.len();
    let scale = BASE / (b.limbs()[n - 1] + 1);
    let divisor = b.clone().scaled(scale).into_limbs();
    let by_top = WordDivisor::new(divisor[n - 1]);
    let mut rest = a.clone().scaled(scale).into_limbs();
    rest.resize(a.len() + 1, 0);

    let mut quotient = vec![0; a.len() - n + 1];
    let mut multiple = vec![0; n + 1];
    for (place, limb) in quotient.iter_mut().enumerate().rev() {
        work::checkpoint();
        let window = &mut rest[place..=place + n];
        let leading = u128::from(window[n]) * u128::from(BASE) + u128::from(window[n - 1]);
        *limb = by_top.div_rem(leading).0.min(BASE - 1);
        multiple[..n].copy_from_slice(&divisor);
        multiple[n] = limbs::scale(&mut multiple[..n], *limb);
        let mut borrowed = limbs::subtract(window, &multiple);
        while borrowed > 0 {
            *limb -= 1;
            borrowed -= limbs::add(window, &divisor);
        }
    }
    work::tally(n * quotient.len());
    (Natural::from_limbs(quotient), Natural::from_limbs(rest).div_rem_word(scale).0)
}

/// Division by multiplying with the reciprocal, for a ≥ b.
///
/// A 2n-by-n division takes two blocks, so the reciprocal needs only half the precision (Karp and
/// Markstein). The transforms of the reciprocal and of the divisor serve every block.
pub fn newton(a: &Natural, b: &Natural, wants_remainder: bool) -> (Natural, Natural) {
    let (n, length) = (b.len(), a.len() - b.len() + 1);
    let blocks = if 2 * length < n { 1 } else { length.div_ceil(n).max(2) };
    let block = length.div_ceil(blocks);
    let precision = block + GUARD;
    let share = 1.0 / (blocks + 1) as f64;
    let y = work::stage(0.0, share, || reciprocal(&Float::new(b.clone(), 0), precision));
    let mut by_reciprocal = Factor::new(y.magnitude(), 2 * precision + 3);
    let mut by_divisor = Factor::new(b, n + 2);

    let mut quotient = vec![0; blocks * block];
    let mut remainder = a.shifted_down(blocks * block);
    for (index, limbs) in quotient.chunks_mut(block).enumerate().rev() {
        // The remainder is below b, so this block of the quotient is below B^block.
        let below = &a.limbs()[index * block..a.len().min((index + 1) * block)];
        let part = Natural::from_limbs([below, remainder.limbs()].concat());
        let dropped = part.len().saturating_sub(precision + 1);
        let below_point = -y.exponent as usize - dropped;
        let point = below_point.min(GUARD + 2);
        let product = by_reciprocal.times(&part.shifted_down(dropped), below_point - point);
        let mut estimate = product.shifted_down(point);
        // The estimate is off by under 6·B^−GUARD, which cannot reach past a middling fraction.
        let decided =
            product.limbs().get(point - 1).is_some_and(|limb| (1..BASE - 1).contains(limb));
        if index > 0 || wants_remainder || !decided {
            let residual = by_divisor.residual(&estimate, &part, 0);
            (estimate, remainder) = correct(estimate, residual, b);
        }
        limbs[..estimate.len()].copy_from_slice(estimate.limbs());
        work::report(1.0 - share * index as f64);
    }
    (Natural::from_limbs(quotient), remainder)
}

/// Moves an estimated quotient until its remainder lies in [0, b).
fn correct(mut quotient: Natural, mut remainder: Integer, b: &Natural) -> (Natural, Natural) {
    while remainder.is_negative() {
        quotient -= Natural::one();
        remainder += Integer::from(b.clone());
    }
    let mut remainder = remainder.into_magnitude();
    while remainder >= *b {
        quotient += Natural::one();
        remainder -= b;
    }
    (quotient, remainder)
}
