//! A linear system solved modulo a prime, where numbers cannot grow, and lifted to whole numbers.

use num_traits::ToPrimitive;

use crate::arith::Natural;

pub const PRIME: u64 = (1 << 61) - 1;

pub fn times(a: u64, b: u64) -> u64 {
    (u128::from(a) * u128::from(b) % u128::from(PRIME)) as u64
}

/// a^(p − 2), by Fermat's little theorem.
fn inverse(a: u64) -> u64 {
    let mut power = 1;
    for bit in (0..=PRIME.ilog2()).rev() {
        power = times(power, power);
        if (PRIME - 2) >> bit & 1 == 1 {
            power = times(power, a);
        }
    }
    power
}

/// A vector other than zero that the square matrix takes to zero, if there is one: Gauss–Jordan
/// elimination up to the first column that depends on those before it.
pub fn null_vector(mut rows: Vec<Vec<u64>>) -> Option<Vec<u64>> {
    let size = rows.len();
    for column in 0..size {
        let Some(pivot) = (column..size).find(|&row| rows[row][column] != 0) else {
            // The earlier columns are unit vectors by now, so this one's entries say how much of
            // each will cancel it.
            let mut vector = vec![0; size];
            for earlier in 0..column {
                vector[earlier] = (PRIME - rows[earlier][column]) % PRIME;
            }
            vector[column] = 1;
            return Some(vector);
        };
        rows.swap(column, pivot);
        let scale = inverse(rows[column][column]);
        let pivot_row: Vec<u64> = rows[column].iter().map(|&entry| times(entry, scale)).collect();
        for row in &mut rows {
            let factor = PRIME - row[column];
            for (entry, &pivot_entry) in row.iter_mut().zip(&pivot_row) {
                *entry = (*entry + times(factor, pivot_entry)) % PRIME;
            }
        }
        rows[column] = pivot_row;
    }
    None
}

/// The smallest whole multiple of a vector of fractions, each known modulo the prime.
pub fn lift(residues: &[u64]) -> Option<Vec<i64>> {
    let fractions: Vec<SmallFraction> =
        residues.iter().map(|&residue| reconstruct(residue)).collect::<Option<_>>()?;
    let mut common: i64 = 1;
    for fraction in &fractions {
        let shared = Natural::from(common as u64).gcd(&Natural::from(fraction.denominator as u64));
        common = common.checked_mul(fraction.denominator / shared.to_i64()?)?;
    }
    fractions
        .iter()
        .map(|fraction| fraction.numerator.checked_mul(common / fraction.denominator))
        .collect()
}

#[derive(Clone, Copy)]
struct SmallFraction {
    numerator: i64,
    denominator: i64,
}

/// The one fraction with both parts within √(p/2) that has this residue, if there is one. It is
/// Euclid's algorithm, stopped halfway: throughout, numerator ≡ denominator·residue (mod p).
fn reconstruct(residue: u64) -> Option<SmallFraction> {
    let bound = (PRIME / 2).isqrt() as i64;
    let mut previous = SmallFraction { numerator: PRIME as i64, denominator: 0 };
    let mut current = SmallFraction { numerator: residue as i64, denominator: 1 };
    while current.numerator > bound {
        let quotient = previous.numerator / current.numerator;
        let next = SmallFraction {
            numerator: previous.numerator - quotient * current.numerator,
            denominator: previous.denominator - quotient * current.denominator,
        };
        previous = current;
        current = next;
    }
    let numerator = current.numerator * current.denominator.signum();
    let denominator = current.denominator.abs();
    (denominator <= bound).then_some(SmallFraction { numerator, denominator })
}
