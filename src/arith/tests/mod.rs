//! The arithmetic against `num-bigint` and against identities, from fixed seeds.
//!
//! Long numbers are compared with `assert!`, because `assert_eq!` would print them.

mod basics;
mod division;
mod plain_forms;
mod products;
mod recurrences;
mod roots;

use fastrand::Rng;
use num_bigint::{BigInt, BigUint};
use num_traits::{One, Signed};

use super::limbs::BASE;
use super::multiply::ntt::on_portable_path;
use super::{Integer, Natural};

/// The same number in the oracle's type, by way of the limbs and not of our own printing.
pub fn oracle(number: &Natural) -> BigUint {
    fn join(limbs: &[u64]) -> BigUint {
        match limbs {
            [] => BigUint::ZERO,
            [limb] => BigUint::from(*limb),
            _ => {
                let (low, high) = limbs.split_at(limbs.len() / 2);
                join(high) * BigUint::from(BASE).pow(low.len() as u32) + join(low)
            }
        }
    }
    assert!(number.limbs().iter().all(|&limb| limb < BASE));
    assert_ne!(number.limbs().last(), Some(&0));
    join(number.limbs())
}

pub fn signed_oracle(number: &Integer) -> BigInt {
    let magnitude = BigInt::from(oracle(number.magnitude()));
    if number.is_negative() { -magnitude } else { magnitude }
}

/// B^limbs − 1.
fn nines(limbs: usize) -> Natural {
    Natural::one().shifted_up(limbs) - Natural::one()
}

/// A number of exactly `length` limbs: random, all nines, half zeros, or long runs of extremes.
fn awkward(length: usize, random: &mut Rng) -> Natural {
    let style = random.u8(..6);
    let mut run = 0;
    let mut limb = |index| match style {
        0 => BASE - 1,
        1 if index < length / 2 => 0,
        2 => {
            if random.u8(..8) == 0 {
                run = [0, 1, BASE / 2, BASE - 1][random.usize(..4)];
            }
            run
        }
        _ => random.u64(..BASE),
    };
    let mut limbs: Vec<u64> = (0..length).map(&mut limb).collect();
    if let Some(top) = limbs.last_mut() {
        *top = if style > 0 && random.bool() { 1 + *top % 3 } else { (*top).max(1) };
    }
    Natural::from_limbs(limbs)
}

/// Runs `test` with the processor's vectors, and again without.
fn on_both_paths(test: impl Fn() + Send) {
    test();
    on_portable_path(test);
}
