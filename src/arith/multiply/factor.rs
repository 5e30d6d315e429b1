//! Two savings for Newton's iterations: a factor transformed once, and products that wrap around.
//!
//! Newton's method keeps asking for target − x·y where the two nearly agree. If that residual is
//! known to be far below B^L, its value modulo B^L − 1 fixes it, and the product modulo B^L − 1 is
//! a cyclic convolution of length L: up to half as long as the whole product needs.

use num_traits::Zero;

use super::blocks::in_blocks;
use super::ntt::{self, Spectrum};
use super::thresholds::{POOLED_LIMBS, PORTABLE_NTT_THRESHOLD, SHARED_NTT_THRESHOLD};
use crate::arith::limbs::{self, BASE};
use crate::arith::{Integer, Natural};

/// A number that takes part in several products, with its transform kept between them.
pub struct Factor<'a> {
    value: &'a Natural,
    /// Absent where the numbers are too short, or too long, for one transform.
    spectrum: Option<Spectrum>,
}

impl<'a> Factor<'a> {
    /// For products of at most `limbs` limbs, and for residuals below B^(limbs − 1).
    pub fn new(value: &'a Natural, limbs: usize) -> Self {
        Self { value, spectrum: wrap_length(value, limbs).map(Spectrum::new) }
    }

    /// For a single product, where keeping the transform would only take memory.
    pub fn once(value: &'a Natural) -> Self {
        Self { value, spectrum: None }
    }

    /// The product over B^dropped, where the lowest two limbs, if any were dropped, are not to be
    /// trusted. It is never more than the truth.
    pub fn times(&mut self, other: &Natural, dropped: usize) -> Natural {
        let limbs = self.value.len() + other.len();
        match &mut self.spectrum {
            _ if !worth_a_transform(self.value) || !worth_a_transform(other) => {
                (self.value * other).shifted_down(dropped)
            }
            Some(spectrum) if limbs <= spectrum.length() => {
                spectrum.convolve(self.value.limbs(), other.limbs(), dropped)
            }
            _ => ntt::multiply_above(self.value, other, dropped),
        }
    }

    /// target·B^shift − `self`·other, which must be as small as [`Factor::new`] was told.
    pub fn residual(&mut self, other: &Natural, target: &Natural, shift: usize) -> Integer {
        match &mut self.spectrum {
            Some(spectrum) if other.len() <= spectrum.length() && worth_a_transform(other) => {
                let product = spectrum.convolve(self.value.limbs(), other.limbs(), 0);
                unwrap(product, target, shift, spectrum.length())
            }
            _ => difference(self.value * other, target, shift),
        }
    }
}

/// long·short, in blocks that share the transform of `short` and stay in the cache.
pub fn multiply_unbalanced(long: &Natural, short: &Natural) -> Natural {
    let length = ntt::length_for(8 * short.len());
    let mut factor = Factor::new(short, length);
    crate::work::pooled(long.len() >= POOLED_LIMBS, || {
        in_blocks(long, length - short.len(), |block| factor.times(block, 0))
    })
}

/// target·B^shift − x², which must be below B^(limbs − 1) in size.
pub fn square_residual(x: &Natural, target: &Natural, shift: usize, limbs: usize) -> Integer {
    match wrap_length(x, limbs) {
        Some(length) => unwrap(ntt::cyclic_square(x.limbs(), length), target, shift, length),
        None => difference(x.square(), target, shift),
    }
}

/// B^shift − scale·x², which must be below B^(limbs − 1) in size.
pub fn scaled_square_residual(x: &Natural, scale: &Natural, shift: usize, limbs: usize) -> Integer {
    let one = Natural::from(1u32);
    match wrap_length(x, limbs) {
        Some(length) => unwrap(ntt::cyclic_square(x.limbs(), length) * scale, &one, shift, length),
        None => difference(x.square() * scale, &one, shift),
    }
}

/// Whether a transform pays that is used several times, or is half as long as a product's.
pub fn worth_a_transform(factor: &Natural) -> bool {
    let threshold =
        if ntt::is_vectorised() { SHARED_NTT_THRESHOLD } else { PORTABLE_NTT_THRESHOLD / 2 };
    factor.len() >= threshold
}

fn wrap_length(factor: &Natural, limbs: usize) -> Option<usize> {
    let length = ntt::length_for(limbs.max(factor.len()));
    (worth_a_transform(factor) && length <= ntt::MAX_LENGTH).then_some(length)
}

fn difference(product: Natural, target: &Natural, shift: usize) -> Integer {
    Integer::from(target.shifted_up(shift)) - Integer::from(product)
}

/// The small number congruent to target·B^shift − product modulo B^length − 1.
fn unwrap(product: Natural, target: &Natural, shift: usize, length: usize) -> Integer {
    let mut excess = product.into_limbs();
    let overflow = excess.split_off(length.min(excess.len()));
    excess.resize(length, 0);
    around(&mut excess, &overflow, 0, limbs::add);
    around(&mut excess, target.limbs(), shift, limbs::subtract);
    // A small negative excess appears as nearly B^length − 1, and its size is the complement.
    let product_is_larger = excess[length - 1] < BASE / 2;
    if !product_is_larger {
        limbs::complement(&mut excess);
    }
    let size = Natural::from_limbs(excess);
    debug_assert!(size.is_zero() || size.len() < length, "the residual was not small");
    Integer::new(product_is_larger, size)
}

/// Adds or subtracts operand·B^shift on a ring of limbs: what leaves the top enters at the bottom.
fn around(
    ring: &mut [u64],
    operand: &[u64],
    shift: usize,
    operation: fn(&mut [u64], &[u64]) -> u64,
) {
    let (mut rest, mut start) = (operand, shift % ring.len());
    while !rest.is_empty() {
        let (piece, later) = rest.split_at(rest.len().min(ring.len() - start));
        let mut carried = operation(&mut ring[start..], piece);
        while carried > 0 {
            carried = operation(ring, &[1]);
        }
        (rest, start) = (later, 0);
    }
}
