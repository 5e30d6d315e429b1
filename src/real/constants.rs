//! π, e and φ.

use std::f64::consts;

use num_traits::{One, Pow};

use super::Ball;
use super::series::{self, Term};
use crate::arith::{Float, Integer, LIMB_DIGITS};
use crate::work;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Constant {
    Pi,
    E,
    Phi,
}

impl Constant {
    pub fn ball(self, precision: usize) -> Ball {
        match self {
            Self::Pi => pi(precision),
            Self::E => e(precision),
            Self::Phi => phi(precision),
        }
    }

    pub fn rough(self) -> f64 {
        match self {
            Self::Pi => consts::PI,
            Self::E => consts::E,
            Self::Phi => consts::GOLDEN_RATIO,
        }
    }
}

/// By the Chudnovskys' series:
/// 426880·√10005/π = Σ (−1)^k·(6k)!·(A + B·k) / ((3k)!·(k!)³·640320^3k).
pub fn pi(precision: usize) -> Ball {
    const A: u64 = 13_591_409;
    const B: u64 = 545_140_134;
    let term = |k: u64| Term {
        p: Float::new(
            -(Integer::from(6 * k - 5) * Integer::from(2 * k - 1) * Integer::from(6 * k - 1)),
            0,
        ),
        q: Integer::from(k).pow(3) * Integer::from(640_320u64.pow(3) / 24),
        weight: (A + B * k).into(),
    };
    // Each p/q is below 10^−14 and each weight below 10^18. The terms alternate and shrink, so
    // what is left out is less than its first term, and that is below B^−precision.
    let count = ((precision + 1) * LIMB_DIGITS / 14 + 1) as u64;
    let terms = work::stage(0.0, 0.9, || series::exact_sum(count, &term));
    let sum = terms.numerator.rounded(precision);
    let q = terms.denominator.rounded(precision);
    let left_out = q.most().times(&Float::new(1, -(precision as i64)));
    // The whole series times q, which saves a division. Its term 0 is A.
    let series = sum.plus(&q.times(&Ball::whole(A), precision), precision).widened(&left_out);
    let root = work::stage(0.9, 0.93, || Ball::whole(426_880u64.pow(2) * 10_005).sqrt(precision));
    work::stage(0.93, 1.0, || {
        root.times(&q, precision).over(&series, precision).expect("the series is near A")
    })
}

/// Σ 1/k!. What is left out is less than the last term taken.
fn e(precision: usize) -> Ball {
    let count = series::taylor_terms(0.0, precision * LIMB_DIGITS);
    let term = |k: u64| Term { p: Float::one(), q: k.into(), weight: Integer::one() };
    series::one_plus(count, precision, &term).widened(&Float::new(1, -(precision as i64)))
}

/// (1 + √5)/2.
fn phi(precision: usize) -> Ball {
    let half = Float::one().halved().into();
    Ball::whole(5).sqrt(precision).plus(&Ball::whole(1), precision).times(&half, precision)
}
