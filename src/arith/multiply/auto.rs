//! The choice of the fastest method for the operands' sizes, which is what `*` does.

use num_traits::Zero;

use super::blocks::{in_blocks, long_and_short};
use super::thresholds::{KARATSUBA_THRESHOLD, NTT_THRESHOLD, PORTABLE_NTT_THRESHOLD};
use super::{factor, karatsuba, ntt, schoolbook};
use crate::arith::Natural;

pub fn multiply(x: &Natural, y: &Natural) -> Natural {
    let (long, short) = long_and_short(x, y);
    let length = short.len();
    if length == 0 {
        Natural::zero()
    } else if length == 1 {
        long.clone().scaled(short.limbs()[0])
    } else if is_unbalanced(long, short) {
        factor::multiply_unbalanced(long, short)
    } else if length >= transform_threshold() {
        ntt::multiply(x, y)
    } else if length < KARATSUBA_THRESHOLD {
        schoolbook::multiply(x, y)
    } else if long.len() > 2 * length {
        in_blocks(long, length, |block| multiply(block, short))
    } else {
        karatsuba::split(x, y, multiply)
    }
}

/// Whether [`multiply`] makes this product in a single transform.
pub fn is_one_transform(x: &Natural, y: &Natural) -> bool {
    let (long, short) = long_and_short(x, y);
    !is_unbalanced(long, short)
        && short.len() >= transform_threshold()
        && ntt::length_of(x, y).is_some()
}

fn is_unbalanced(long: &Natural, short: &Natural) -> bool {
    long.len() > 16 * short.len() && ntt::worth_a_transform(short)
}

fn transform_threshold() -> usize {
    if ntt::is_vectorised() { NTT_THRESHOLD } else { PORTABLE_NTT_THRESHOLD }
}
