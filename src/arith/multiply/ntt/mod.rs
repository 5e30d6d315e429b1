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

use std::ops::Range;

use self::lanes::{Lanes, Path, Portable};
use self::prime::{PRIMES, Prime};
use self::scratch::Scratch;
use self::transform::Partner;
use crate::arith::Natural;
use crate::work;

/// The longest transform whose coefficients the three primes can tell apart.
pub const MAX_LENGTH: usize = 1 << 27;
/// The shortest transform that is worth a trip to the thread pool, and that is worth sharing there.
const POOLED_LENGTH: usize = 1 << 15;
const PARALLEL_LENGTH: usize = 1 << 10;
/// From this length on the primes take turns, which saves memory; below it they run side by side,
/// which saves the threads from waiting for each other.
const FRUGAL_LENGTH: usize = 1 << 18;
/// Spare doubles after each prime's residues. They keep the three out of each other's cache sets.
const PADDING: usize = 72;

/// The shortest transform, of length 2^k, 3·2^k or 5·2^k, that holds `limbs` coefficients.
pub fn length_for(limbs: usize) -> usize {
    // An odd factor pays only if it leaves parts long enough to bear their fixed costs.
    let with_factor =
        |odd: usize, part: usize| odd * limbs.div_ceil(odd).max(part).next_power_of_two();
    with_factor(1, leaf::SHORTEST).min(with_factor(3, 64)).min(with_factor(5, 256))
}

pub fn is_vectorised() -> bool {
    !matches!(Path::best(), Path::Portable)
}

pub fn multiply(x: &Natural, y: &Natural) -> Natural {
    multiply_above(x, y, 0)
}

#[cfg(feature = "internals")]
pub fn multiply_portably(x: &Natural, y: &Natural) -> Natural {
    let limbs = x.len() + y.len();
    convolve_on(Portable, x.limbs(), Second::Once(y.limbs()), length_for(limbs), 0..limbs)
}

/// The product without its lowest `dropped` coefficients: see [`Spectrum::convolve`].
pub fn multiply_above(x: &Natural, y: &Natural, dropped: usize) -> Natural {
    let length = length_for((x.len() + y.len()).saturating_sub(1));
    if length > MAX_LENGTH {
        return super::karatsuba::split(x, y, multiply).shifted_down(dropped);
    }
    let second = if std::ptr::eq(x, y) { Second::Same } else { Second::Once(y.limbs()) };
    convolve(x.limbs(), second, length, dropped..x.len() + y.len())
}

/// A number congruent to x² modulo B^length − 1, and equal to it where that fits.
pub fn cyclic_square(x: &[u64], length: usize) -> Natural {
    convolve(x, Second::Same, length, 0..2 * x.len())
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
    ///
    /// Leaving out the lowest `dropped` coefficients gives that number over B^dropped, less the
    /// carries that they would have sent, which are below B².
    pub fn convolve(&mut self, factor: &[u64], other: &[u64], dropped: usize) -> Natural {
        let second = match &mut self.residues {
            Some(residues) => Second::Kept(residues.doubles()),
            empty => Second::Keep(factor, empty.insert(Scratch::new(3 * self.length)).doubles()),
        };
        convolve(other, second, self.length, dropped..factor.len() + other.len())
    }
}

/// The second operand of a convolution, for all three primes or for one.
enum Second<'a> {
    Same,
    Once(&'a [u64]),
    /// Its limbs, and where its transform goes.
    Keep(&'a [u64], &'a mut [f64]),
    Kept(&'a [f64]),
}

fn convolve(x: &[u64], second: Second, length: usize, coefficients: Range<usize>) -> Natural {
    let transforms = if matches!(second, Second::Same | Second::Kept(_)) { 2 } else { 3 };
    work::tally(PRIMES.len() * length * (transforms * length.ilog2() as usize / 2 + 1));
    let coefficients = coefficients.start..coefficients.end.min(length);
    work::checkpoint();
    work::pooled(length >= POOLED_LENGTH, || match Path::best() {
        Path::Portable => convolve_on(Portable, x, second, length, coefficients),
        #[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
        Path::Vector(lanes) => convolve_on(lanes, x, second, length, coefficients),
    })
}

fn convolve_on<L: Lanes>(
    lanes: L,
    x: &[u64],
    second: Second,
    length: usize,
    coefficients: Range<usize>,
) -> Natural {
    let (stride, is_frugal) = (length + PADDING, length >= FRUGAL_LENGTH);
    let spares = if !matches!(second, Second::Once(_)) {
        0
    } else if is_frugal {
        1
    } else {
        3
    };
    let mut scratch = Scratch::new(3 * stride + spares * length);
    let (residues, spare) = scratch.doubles().split_at_mut(3 * stride);
    let for_prime = |(prime, residues): (&Prime, &mut [f64]), second: Second| {
        let partner = match second {
            Second::Same => Partner::Same,
            Second::Once(_) => unreachable!("it has been given room"),
            Second::Keep(y, room) => Partner::Fresh(transform::load(lanes, prime, y, room)),
            Second::Kept(kept) => Partner::Transformed(bytemuck::cast_slice(kept)),
        };
        transform::convolve(
            lanes,
            prime,
            transform::load(lanes, prime, x, &mut residues[..length]),
            partner,
        );
        // Coefficient i is at index −i. Repeating index 0 at the end puts them all in reverse order.
        residues[length] = residues[0];
    };
    let primes = PRIMES.iter().zip(residues.chunks_mut(stride));
    let in_parallel = |primes: std::iter::Zip<_, _>, seconds: [Second; 3]| {
        let mut tasks: Vec<_> = Iterator::zip(primes, seconds).map(Some).collect();
        work::each(&mut tasks, length >= PARALLEL_LENGTH, &|(prime, second)| {
            for_prime(prime, second)
        });
    };
    match second {
        Second::Once(y) if is_frugal => {
            primes.for_each(|prime| work::next_part(4, || for_prime(prime, Second::Keep(y, spare))))
        }
        Second::Once(y) => {
            in_parallel(primes, transform::parts(spare).map(|room| Second::Keep(y, room)))
        }
        Second::Keep(y, kept) => {
            in_parallel(primes, transform::parts(kept).map(|room| Second::Keep(y, room)))
        }
        Second::Kept(kept) => in_parallel(
            primes,
            [0, 1, 2].map(|index| Second::Kept(&kept[index * length..][..length])),
        ),
        Second::Same => in_parallel(primes, [(); 3].map(|()| Second::Same)),
    }
    let Range { start, end } = coefficients;
    let reversed = [0, 1, 2]
        .map(|index| &residues[index * stride + 1..][length - end..length - start.min(end)]);
    recombine::limbs(lanes, reversed, length)
}
