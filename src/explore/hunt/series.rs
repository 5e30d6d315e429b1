//! Past the point where the terms outgrow their blocks: the digits as the sum of the series.

use num_traits::{Signed, Zero};

use super::{Finding, Sequence};
use crate::arith::{Integer, LIMB_DIGITS, Natural};
use crate::real::Expression;
use crate::work;

/// Adding up term by term is quadratic, so it stops after this many digits of terms.
const SUMMING_BUDGET: usize = 200_000_000;
/// The last place in a run whose column sum is worked out; getting there is quadratic too.
pub const LAST_COLUMN: usize = 50_000;

/// How many digits from the finding's start agree with its series. Unless they all do, that is a
/// whole number of blocks: the digit after a run agrees by chance one time in ten.
pub(super) fn explained(digits: &[u8], finding: &Finding) -> usize {
    let (stream, stride) = (&digits[finding.start()..], finding.stride);
    let clipped = stride - finding.block(0).len();
    let mut length = (finding.intact + 4) * stride;
    loop {
        length = length.min(stream.len());
        let Some(sum) = work::unreported(|| sum(finding, clipped + length)) else { return 0 };
        let expected = sum.digits_between(0, length);
        match expected.bytes().zip(stream).position(|(expected, &found)| expected != found) {
            Some(agreed) => return ((clipped + agreed) / stride * stride).saturating_sub(clipped),
            None if length == stream.len() => return length,
            None => length *= 8,
        }
    }
}

/// A number whose last digits are the first `decimals` of Σ a(first + k)/X^(k+1), X = 10^stride.
fn sum(finding: &Finding, decimals: usize) -> Option<Natural> {
    let Finding { sequence, stride, first_index, .. } = finding;
    let closed_form = |formula: &str, decimals| {
        let expression =
            Expression::constant(&formula.replace('X', &format!("(1e{stride})"))).ok()?;
        Some(expression.digits(decimals).ok()?.value.scaled.into_magnitude())
    };
    match sequence {
        _ if sequence.is_naturals() => {
            closed_form(&format!("({first_index}(X - 1) + 1)/(X - 1)^2"), decimals)
        }
        // For the Catalan numbers this solves Q = 1 + xQ², at the cost of about one product. The
        // terms before the first only add digits further left.
        Sequence::Known(known) => closed_form(known.sum, *first_index as usize * stride + decimals),
        Sequence::Unknown(Some(guess))
            if guess.0.is_constant() && guess.1.len() == guess.0.order() =>
        {
            let (numerator, denominator) = rational_sum(&guess.0.polynomials, &guess.1, *stride);
            (numerator.is_positive() == denominator.is_positive() && !denominator.is_zero())
                .then(|| numerator.into_magnitude().mul_pow10(decimals) / denominator.magnitude())
        }
        _ => Some(add_up(sequence.terms(*first_index), *stride, decimals)),
    }
}

/// With constant coefficients, the series times the recurrence's polynomial is a polynomial.
fn rational_sum(polynomials: &[Vec<i64>], first: &[Integer], stride: usize) -> (Integer, Integer) {
    let coefficient =
        |j: usize| Integer::from(if j == 0 { polynomials[0][0] } else { -polynomials[j][0] });
    let x = Integer::from(Natural::pow10(stride));
    let horner = |sum: Integer, next: Integer| sum * &x + next;
    let numerator = (0..first.len())
        .map(|k| (0..=k).map(|j| coefficient(j) * &first[k - j]).sum())
        .fold(Integer::zero(), horner);
    (numerator, (0..=first.len()).map(coefficient).fold(Integer::zero(), horner))
}

/// ⌊10^decimals · Σ term_k/10^((k+1)·stride)⌋, term by term, until the terms no longer reach it.
pub fn add_up(terms: impl Iterator<Item = Natural>, stride: usize, decimals: usize) -> Natural {
    let guard = 2 * LIMB_DIGITS + stride;
    let (mut sum, mut spent) = (Natural::zero(), 0);
    for (place, term) in terms.enumerate() {
        let end = (place + 1) * stride;
        spent += term.digit_count();
        if end > decimals + guard + term.digit_count() || spent > SUMMING_BUDGET {
            break;
        }
        match (decimals + guard).checked_sub(end) {
            Some(shift) => {
                sum.add_shifted(&term.mul_pow10(shift % LIMB_DIGITS), shift / LIMB_DIGITS)
            }
            None => sum += term.div_pow10(end - decimals - guard),
        }
    }
    sum.div_pow10(guard)
}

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
    let (mut pieces, mut right) = (Vec::new(), Natural::zero());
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
    pieces.truncate(pieces.iter().rposition(|piece| !piece.is_zero()).unwrap_or(0) + 1);
    let carry = right.div_pow10(guard);
    let total = pieces.iter().fold(carry.clone(), |sum, piece| sum + piece).mod_pow10(stride);
    Some(Column { pieces, carry, total })
}
