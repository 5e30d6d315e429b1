//! The series' terms as blocks of the digits, where the circle lets them be.

use num_traits::{One, Pow};

use crate::arith::Natural;
use crate::explore::figures::ends;
use crate::explore::hunt::{Sequence, Stream};
use crate::real::Real;
use crate::text::{subscript, superscript};

/// Terms are worked out this far for display; no screen has room for their digits beyond it.
const MOST_TERMS: usize = 2000;

/// With a diameter of 10^k and BD = m/10^j, term n is C_n·m^(2n+2), and it ends at decimal
/// k·(2n + 1) + j·(2n + 2).
pub struct Blocks {
    first_end: usize,
    stride: usize,
    pub(super) m: Natural,
    /// Up to the first that is longer than a block, unless the digits end first.
    pub terms: Vec<Natural>,
    /// How many stand unchanged in the digits.
    pub intact: usize,
}

/// m and j, if the length is m/10^j with a short j and an m that does not end in 0.
pub fn terminating(length: &Real) -> Option<(Natural, i64)> {
    let fraction = length.exact().filter(|_| !length.is_zero())?;
    let scaled = fraction.times(&Natural::pow10(60).into()).to_whole()?.into_magnitude();
    let zeros = scaled.trailing_zeros();
    Some((scaled.div_pow10(zeros), 60 - zeros as i64))
}

impl Blocks {
    pub(super) fn new(k: i64, j: i64, m: Natural, stream: &Stream) -> Option<Self> {
        // Where the first term would end before the point, BD keeps its zeros.
        let (m, j) =
            if k + 2 * j > 0 { (m, j) } else { (m.mul_pow10(j.unsigned_abs() as usize), 0) };
        let (first_end, stride) = ((k + 2 * j) as usize, 2 * (k + j) as usize);
        let mut blocks =
            (stride > 0).then_some(Self { first_end, stride, m, terms: Vec::new(), intact: 0 })?;
        let mut fits = true;
        let wanted = (stream.decimals.len() / blocks.stride() + 2).min(MOST_TERMS);
        let terms: Vec<Natural> = blocks
            .series(0)
            .take_while(|term| std::mem::replace(&mut fits, term.digit_count() <= blocks.stride()))
            .take(wanted)
            .collect();
        let stands = |(n, term): &(usize, &Natural)| {
            let block = stream
                .decimals
                .get(blocks.end_of(*n).saturating_sub(blocks.stride())..blocks.end_of(*n));
            block.is_some_and(|block| Natural::from_digits(block) == **term)
        };
        blocks.intact = terms.iter().enumerate().take_while(stands).count();
        Some(Self { terms, ..blocks })
    }

    pub fn stride(&self) -> usize {
        self.stride
    }

    /// The position of the last digit of block n.
    pub fn end_of(&self, n: usize) -> usize {
        self.first_end + n * self.stride
    }

    /// The terms from n on.
    pub fn series(&self, n: usize) -> impl Iterator<Item = Natural> + use<> {
        let square = self.m.square();
        let mut factor = (&square).pow(n as u32);
        Sequence::catalan_terms(n).map(move |catalan| {
            factor *= &square;
            catalan * &factor
        })
    }

    /// `C₅`, or `C₅·4⁶` where BD is not 1.
    pub fn label(&self, n: usize) -> String {
        let scale = if self.m.is_one() {
            String::new()
        } else {
            format!("·{}{}", ends(&self.m.square(), 5), superscript(n + 1))
        };
        format!("C{}{scale}", subscript(n))
    }

    /// The first block that a carry will damage, from the terms' lengths alone: the one before the
    /// first term that is longer than a block.
    pub fn predicted_damage(&self) -> Option<usize> {
        Some(
            self.terms
                .iter()
                .position(|term| term.digit_count() > self.stride())?
                .saturating_sub(1),
        )
    }

    /// How many intact terms lie within the first `decimals`.
    pub fn within(&self, decimals: usize) -> usize {
        (0..self.intact).take_while(|&n| self.end_of(n) <= decimals).count()
    }
}
