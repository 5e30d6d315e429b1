//! Products: a file per algorithm, and the choice between them by size.

mod algorithm;
mod factor;
mod furer;
pub mod karatsuba;
mod naive;
pub mod ntt;
mod schonhage_strassen;
mod schoolbook;
pub mod toom;

pub use algorithm::{Algorithm, ParseAlgorithmError};
pub(super) use factor::{Factor, scaled_square_residual, square_residual};

use num_traits::Zero;

use super::Natural;

/// Limbs in the shorter operand from which the transform beats the schoolbook. A Karatsuba split
/// pays only from about 100 limbs, so on a processor with vectors it never gets its turn.
pub const NTT_THRESHOLD: usize = 80;
/// The same, for a transform that is used several times or is half as long.
pub const SHARED_NTT_THRESHOLD: usize = 48;
/// Without vectors, Karatsuba's method has the sizes between these two.
pub const KARATSUBA_THRESHOLD: usize = 104;
pub const PORTABLE_NTT_THRESHOLD: usize = 450;
/// Limbs from which a computation of several products is run in the thread pool.
pub const POOLED_LIMBS: usize = 4096;
/// Limbs at which an algorithm chosen by name stops recursing and uses the schoolbook.
const BASE_CASE: usize = 16;

const _: () = assert!(BASE_CASE < NTT_THRESHOLD && KARATSUBA_THRESHOLD < PORTABLE_NTT_THRESHOLD);

impl Natural {
    /// The product, by an algorithm of the caller's choice. `*` uses [`Algorithm::Auto`].
    ///
    /// ```
    /// use radicand::{Algorithm, Natural};
    ///
    /// let product = Natural::from(1234u32).multiply_with(&Natural::from(5678u32), Algorithm::Furer);
    /// assert_eq!(product, Natural::from(7006652u32));
    /// ```
    pub fn multiply_with(&self, other: &Self, algorithm: Algorithm) -> Self {
        if self.is_zero() || other.is_zero() {
            return Self::zero();
        }
        match algorithm {
            Algorithm::Auto => by_size(self, other),
            Algorithm::Schoolbook => schoolbook::multiply(self, other),
            Algorithm::Naive => naive::multiply(self, other),
            Algorithm::Karatsuba => karatsuba::multiply(self, other),
            Algorithm::Toom3 => toom::multiply(self, other, 3),
            Algorithm::Toom4 => toom::multiply(self, other, 4),
            Algorithm::Toom5 => toom::multiply(self, other, 5),
            Algorithm::Toom6 => toom::multiply(self, other, 6),
            Algorithm::Toom7 => toom::multiply(self, other, 7),
            Algorithm::Toom8 => toom::multiply(self, other, 8),
            Algorithm::SchonhageStrassen => schonhage_strassen::multiply(self, other),
            Algorithm::Ntt => ntt::multiply(self, other),
            Algorithm::Furer => furer::multiply(self, other),
        }
    }

    /// `self`², in about two thirds of the time of a general product.
    pub fn square(&self) -> Self {
        self * self
    }
}

fn by_size(x: &Natural, y: &Natural) -> Natural {
    let (long, short) = long_and_short(x, y);
    match short.len() {
        0 => Natural::zero(),
        1 => long.clone().scaled(short.limbs()[0]),
        length if long.len() > 16 * length && worth_a_transform(short) => {
            factor::multiply_unbalanced(long, short)
        }
        length
            if length
                >= if ntt::is_vectorised() { NTT_THRESHOLD } else { PORTABLE_NTT_THRESHOLD } =>
        {
            ntt::multiply(x, y)
        }
        length if length < KARATSUBA_THRESHOLD => schoolbook::multiply(x, y),
        length if long.len() > 2 * length => in_blocks(long, length, |block| by_size(block, short)),
        _ => karatsuba::split(x, y, by_size),
    }
}

/// Whether a transform pays that is used several times, or is half as long as a product's.
fn worth_a_transform(factor: &Natural) -> bool {
    factor.len()
        >= if ntt::is_vectorised() { SHARED_NTT_THRESHOLD } else { PORTABLE_NTT_THRESHOLD / 2 }
}

fn long_and_short<'a>(x: &'a Natural, y: &'a Natural) -> (&'a Natural, &'a Natural) {
    if x.len() >= y.len() { (x, y) } else { (y, x) }
}

/// Multiplies `long` by something, `block` limbs at a time, and adds up the shifted results.
fn in_blocks(long: &Natural, block: usize, mut times: impl FnMut(&Natural) -> Natural) -> Natural {
    let mut product = Natural::zero();
    for start in (0..long.len()).step_by(block) {
        crate::work::report(start as f64 / long.len() as f64);
        product.add_shifted(&crate::work::unreported(|| times(&long.slice(start, block))), start);
    }
    product
}
