//! Guessing a recurrence from terms.
//!
//! For each order and degree, simplest first, the unknown coefficients solve a linear system. That
//! is solved modulo a prime, the solution is lifted to small fractions, and the result must then
//! predict, in exact arithmetic, terms that the system never saw.

use num_traits::ToPrimitive;

use super::recurrence::Recurrence;
use crate::arith::{Integer, Natural};

const PRIME: u64 = (1 << 61) - 1;
const MOST_UNKNOWNS: usize = 30;
const HIGHEST_DEGREE: usize = 4;
/// Terms beyond those used in the fit that a recurrence must get right.
const CONFIRMATIONS: usize = 4;

/// The simplest recurrence, with the first terms that it does not itself produce.
pub fn guess(terms: &[Integer]) -> Option<(Recurrence, Vec<Integer>)> {
    let residues: Vec<u64> =
        terms.iter().map(|term| term.magnitude().clone().div_rem_word(PRIME).1).collect();
    let unknowns = |&(order, degree): &(usize, usize)| (order + 1) * (degree + 1);
    let mut shapes: Vec<_> = (1..MOST_UNKNOWNS)
        .flat_map(|order| (0..=HIGHEST_DEGREE).map(move |degree| (order, degree)))
        .collect();
    shapes.retain(|shape| {
        unknowns(shape) <= MOST_UNKNOWNS && shape.0 + unknowns(shape) + CONFIRMATIONS <= terms.len()
    });
    shapes.sort_by_key(|shape| (unknowns(shape), shape.1));
    shapes.into_iter().find_map(|(order, degree)| {
        let recurrence = fit(&residues, order, degree)?;
        // p₀ may vanish at a small n, where the term must then be given.
        let given = (order..terms.len())
            .rfind(|&n| recurrence.next(n, &terms[..n]).as_ref() != Some(&terms[n]))
            .map_or(order, |n| n + 1);
        (given <= order + 2).then(|| (recurrence, terms[..given].to_vec()))
    })
}

fn times(a: u64, b: u64) -> u64 {
    (u128::from(a) * u128::from(b) % u128::from(PRIME)) as u64
}

fn inverse(a: u64) -> u64 {
    (0..61).rev().fold(1, |power, bit| {
        times(times(power, power), if (PRIME - 2) >> bit & 1 == 1 { a } else { 1 })
    })
}

/// Solves Σ c[j][k]·n^k·a(n − j) = 0 on as many values of n as there are unknowns.
fn fit(residues: &[u64], order: usize, degree: usize) -> Option<Recurrence> {
    let unknowns = (order + 1) * (degree + 1);
    let entry = |n: usize, column: usize| {
        times((n as u64).pow((column % (degree + 1)) as u32), residues[n - column / (degree + 1)])
    };
    let rows = (order..order + unknowns)
        .map(|n| (0..unknowns).map(|column| entry(n, column)).collect())
        .collect();
    let mut whole = lift(&null_vector(rows)?)?;
    let sign = whole[..=degree].iter().rev().find(|&&c| c != 0)?.signum();
    for (column, c) in whole.iter_mut().enumerate() {
        *c *= if column <= degree { sign } else { -sign };
    }
    Some(Recurrence::new(whole.chunks(degree + 1).map(<[i64]>::to_vec).collect()))
}

/// Gauss–Jordan elimination up to the first column that depends on those before it.
fn null_vector(mut rows: Vec<Vec<u64>>) -> Option<Vec<u64>> {
    let size = rows.len();
    for column in 0..size {
        let Some(pivot) = (column..size).find(|&row| rows[row][column] != 0) else {
            let known = rows[..column].iter().map(|row| (PRIME - row[column]) % PRIME);
            return Some(known.chain([1]).chain(std::iter::repeat(0)).take(size).collect());
        };
        rows.swap(column, pivot);
        let scale = inverse(rows[column][column]);
        let pivot: Vec<u64> = rows[column].iter().map(|&entry| times(entry, scale)).collect();
        for row in &mut rows {
            let factor = PRIME - row[column];
            row.iter_mut()
                .zip(&pivot)
                .for_each(|(entry, &above)| *entry = (*entry + times(factor, above)) % PRIME);
        }
        rows[column] = pivot;
    }
    None
}

/// The smallest whole multiple of a vector of fractions, each known modulo the prime.
fn lift(residues: &[u64]) -> Option<Vec<i64>> {
    let fractions: Vec<(i64, i64)> =
        residues.iter().map(|&residue| fraction(residue)).collect::<Option<_>>()?;
    let common = fractions.iter().try_fold(1i64, |common, &(_, denominator)| {
        let shared =
            Natural::from(common as u64).gcd(&Natural::from(denominator as u64)).to_i64()?;
        common.checked_mul(denominator / shared)
    })?;
    fractions
        .iter()
        .map(|&(numerator, denominator)| numerator.checked_mul(common / denominator))
        .collect()
}

/// Rational reconstruction: Euclid's algorithm, stopped halfway.
fn fraction(residue: u64) -> Option<(i64, i64)> {
    let bound = (PRIME / 2).isqrt() as i64;
    let (mut remainders, mut cofactors) = ((PRIME as i64, residue as i64), (0i64, 1i64));
    while remainders.1 > bound {
        let quotient = remainders.0 / remainders.1;
        remainders = (remainders.1, remainders.0 - quotient * remainders.1);
        cofactors = (cofactors.1, cofactors.0 - quotient * cofactors.1);
    }
    (cofactors.1.abs() <= bound).then(|| (remainders.1 * cofactors.1.signum(), cofactors.1.abs()))
}
