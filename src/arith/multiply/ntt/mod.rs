//! The number-theoretic transform: exact products in Θ(n lg n) word operations.
//!
//! The limbs are the coefficients of a polynomial, and a product is their convolution. That is
//! computed modulo three primes just below 2⁴⁹ and put together by the Chinese remainder theorem.
//! No step rounds: `bounds` proves that every double holds a whole number exactly and that every
//! coefficient is below the product of the primes.

#[cfg(test)]
mod bounds;
mod butterfly;
mod lanes;
mod leaf;
mod prime;
mod recombine;
mod scratch;
mod transform;

#[cfg(test)]
pub use lanes::tests::on_portable_path;

use self::lanes::{Lanes, Path, Portable};
use self::prime::PRIMES;
use self::scratch::Scratch;
use self::transform::Partner;
use crate::arith::Natural;
use crate::work;

/// The longest transform whose coefficients the three primes can tell apart.
pub const MAX_LENGTH: usize = 1 << 27;
/// The shortest transform that is worth a second thread.
const PARALLEL_LENGTH: usize = 1 << 13;
/// Spare doubles after each prime's residues. They keep the three out of each other's cache sets.
const PADDING: usize = 72;

/// The shortest transform, of length 2^k or 3·2^k, that holds `limbs` coefficients.
pub fn length_for(limbs: usize) -> usize {
    let power = limbs.max(leaf::SHORTEST).next_power_of_two();
    let three_quarters = power / 4 * 3;
    if three_quarters >= limbs && power / 4 >= leaf::SHORTEST { three_quarters } else { power }
}

pub fn multiply(x: &Natural, y: &Natural) -> Natural {
    let length = length_for((x.len() + y.len()).saturating_sub(1));
    if length > MAX_LENGTH {
        return super::karatsuba::split(x, y, multiply);
    }
    if std::ptr::eq(x, y) {
        return cyclic_square(x.limbs(), length);
    }
    convolve(x.limbs(), Second::Once(y.limbs()), length)
}

/// A number congruent to x² modulo B^length − 1, and equal to it where that fits.
pub fn cyclic_square(x: &[u64], length: usize) -> Natural {
    convolve(x, Second::Same(x.len()), length)
}

/// The transform of one factor, made during its first product and kept for the later ones.
pub struct Spectrum {
    length: usize,
    residues: Option<Scratch>,
}

impl Spectrum {
    pub fn new(length: usize) -> Self {
        Self { length, residues: None }
    }

    pub fn length(&self) -> usize {
        self.length
    }

    /// A number congruent to factor·other modulo B^length − 1, and equal to it where that fits.
    /// `factor` must be the same at every call.
    pub fn convolve(&mut self, factor: &[u64], other: &[u64]) -> Natural {
        let second = match &mut self.residues {
            Some(residues) => Second::Kept(factor.len(), residues.doubles()),
            empty => Second::Keep(factor, empty.insert(Scratch::new(3 * self.length)).doubles()),
        };
        convolve(other, second, self.length)
    }
}

/// The second operand of a convolution: its limbs, or its length where those are not needed.
enum Second<'a> {
    Same(usize),
    Once(&'a [u64]),
    Keep(&'a [u64], &'a mut [f64]),
    Kept(usize, &'a [f64]),
}

fn convolve(x: &[u64], second: Second, length: usize) -> Natural {
    let (transforms, second_limbs) = match second {
        Second::Same(limbs) | Second::Kept(limbs, _) => (2, limbs),
        Second::Once(y) | Second::Keep(y, _) => (3, y.len()),
    };
    work::tally(PRIMES.len() * length * (transforms * length.ilog2() as usize / 2 + 1));
    let coefficients = length.min(x.len() + second_limbs);
    let path = Path::best();
    work::checkpoint();
    work::pooled(length >= PARALLEL_LENGTH, || match path {
        Path::Portable => convolve_on(Portable, x, second, length, coefficients),
        #[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
        Path::Vector(lanes) => convolve_on(lanes, x, second, length, coefficients),
    })
}

fn convolve_on<L: Lanes>(
    lanes: L,
    x: &[u64],
    mut second: Second,
    length: usize,
    coefficients: usize,
) -> Natural {
    let stride = length + PADDING;
    let spare = if matches!(second, Second::Once(_)) { length } else { 0 };
    let mut scratch = Scratch::new(3 * stride + spare);
    let (residues, spare) = scratch.doubles().split_at_mut(3 * stride);
    for (index, (prime, residues)) in PRIMES.iter().zip(residues.chunks_mut(stride)).enumerate() {
        let own = index * length..(index + 1) * length;
        let partner = match &mut second {
            Second::Same(_) => Partner::Same,
            Second::Once(y) => Partner::Fresh(transform::load(lanes, prime, y, spare)),
            Second::Keep(y, kept) => {
                Partner::Fresh(transform::load(lanes, prime, y, &mut kept[own]))
            }
            Second::Kept(_, kept) => Partner::Transformed(bytemuck::cast_slice(&kept[own])),
        };
        let values = transform::load(lanes, prime, x, &mut residues[..length]);
        transform::convolve(lanes, prime, values, partner);
        // Coefficient i is at index −i. Repeating index 0 at the end puts them all in reverse order.
        residues[length] = residues[0];
    }
    let count = coefficients.next_multiple_of(lanes::MOST_LANES);
    let reversed = [0, 1, 2].map(|index| &residues[index * stride + 1..][length - count..length]);
    recombine::limbs(lanes, reversed, length)
}
