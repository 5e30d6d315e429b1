//! The Catalan numbers, and the balanced strings that they count.

pub mod strings;

use num_traits::One;

use crate::arith::Natural;
use crate::error::Result;
use crate::{limits, work};

/// C_n = (2n)!/(n!·(n + 1)!), as a product of prime powers.
pub fn catalan(n: usize) -> Result<Natural> {
    let digits = n as f64 * 4f64.log10();
    limits::check_digits(digits)?;
    limits::check_memory(2.0 * n as f64 + 8.0 * digits)?;
    let (mut composite, mut words) = (vec![false; 2 * n + 1], vec![1u64]);
    for prime in 2..=2 * n {
        if prime % (1 << 16) == 0 {
            work::report(0.3 * prime as f64 / (2 * n) as f64);
        }
        if composite[prime] {
            continue;
        }
        for multiples in composite
            .get_mut(prime.saturating_mul(prime)..)
            .unwrap_or_default()
            .chunks_mut(prime << 20)
        {
            work::checkpoint();
            multiples.iter_mut().step_by(prime).for_each(|multiple| *multiple = true);
        }
        // Legendre's formula: m! holds the prime ⌊m/p⌋ + ⌊m/p²⌋ + … times.
        let in_factorial = |m: usize| {
            std::iter::successors(Some(m / prime), |rest| Some(rest / prime))
                .take_while(|&rest| rest > 0)
                .sum::<usize>()
        };
        for _ in 0..in_factorial(2 * n) - in_factorial(n) - in_factorial(n + 1) {
            let last = words.last_mut().expect("it starts with one word");
            match last.checked_mul(prime as u64) {
                Some(product) => *last = product,
                None => words.push(prime as u64),
            }
        }
    }
    Ok(work::stage(0.3, 1.0, || product(&words)))
}

/// By halves, so that the products are balanced.
fn product(words: &[u64]) -> Natural {
    if words.len() <= 8 {
        return words.iter().fold(Natural::one(), |product, &word| product * Natural::from(word));
    }
    let (left, right) = words.split_at(words.len() / 2);
    work::stage(0.0, 0.45, || product(left)) * work::stage(0.45, 0.9, || product(right))
}

/// C_0 to C_n.
pub fn up_to(n: usize) -> Vec<Natural> {
    super::hunt::Sequence::catalan_terms(0).take(n + 1).collect()
}

/// The first `count` terms C_k·C_{n−1−k} of the recurrence for C_n, given C_n itself.
pub fn recurrence_terms(n: usize, c_n: &Natural, count: usize) -> Vec<Natural> {
    let mut falling = c_n.clone();
    let term = |(k, rising): (usize, &Natural)| {
        let m = (n - k) as u64;
        falling = (&falling * Natural::from(m + 1)).div_rem_word(4 * m - 2).0;
        work::checkpoint();
        rising * &falling
    };
    up_to(count).iter().take(n.min(count)).enumerate().map(term).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn primes_the_ratio_and_the_recurrence_agree() {
        for (n, expected) in up_to(150).iter().enumerate() {
            assert_eq!(catalan(n).unwrap(), *expected);
            assert!(
                n == 0
                    || recurrence_terms(n, expected, n).into_iter().sum::<Natural>() == *expected
            );
        }
        assert_eq!(catalan(29).unwrap().to_string(), "1002242216651368");
        let [smaller, larger] = [99_999, 100_000].map(|n| catalan(n).unwrap());
        assert!(
            larger.digit_count() == 60_199
                && larger * Natural::from(100_001u32) == smaller * Natural::from(399_998u32)
        );
    }
}
