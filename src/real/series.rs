//! Sums of series whose terms have a rational ratio, by binary splitting.
//!
//! Each half of the terms is summed as one exact fraction, and two halves are joined with a few
//! products. The products are balanced, so the fast algorithms apply at every level.

use super::Ball;
use crate::arith::{Float, Integer};
use crate::work;

/// A sum over this many terms is worth two threads.
const PARALLEL_TERMS: u64 = 256;

/// Term k of a series is `weight`·(p₁·p₂·…·p_k)/(q₁·q₂·…·q_k).
pub struct Term {
    pub p: Float,
    pub q: Integer,
    pub weight: Integer,
}

/// The terms of a range sum to `sum`/`q`, and scale all later terms by `p`/`q`.
struct Partial {
    p: Float,
    q: Float,
    sum: Float,
}

pub struct ExactSum {
    pub numerator: Ball,
    pub denominator: Ball,
}

/// Terms 1 to `count`.
pub fn exact_sum(count: u64, term: &(impl Fn(u64) -> Term + Sync)) -> ExactSum {
    let all = work::pooled(count >= PARALLEL_TERMS, || split(1, count + 1, false, term));
    ExactSum { numerator: all.sum.into(), denominator: all.q.into() }
}

/// 1 plus terms 1 to `count`. The caller widens it by a bound on the rest.
pub fn one_plus(count: u64, precision: usize, term: &(impl Fn(u64) -> Term + Sync)) -> Ball {
    let terms = work::stage(0.0, 0.8, || exact_sum(count, term));
    let numerator = terms.numerator.rounded(precision);
    let denominator = terms.denominator.rounded(precision);
    let sum = numerator.over(&denominator, precision).expect("no q is zero");
    sum.plus(&Ball::whole(1), precision)
}

/// The terms from `from` up to but without `to`. The last range scales nothing, so it needs no p.
fn split(from: u64, to: u64, needs_p: bool, term: &(impl Fn(u64) -> Term + Sync)) -> Partial {
    if to - from == 1 {
        let Term { p, q, weight } = term(from);
        return Partial { sum: p.times(&Float::new(weight, 0)), p, q: Float::new(q, 0) };
    }
    let middle = from.midpoint(to);
    let left = || split(from, middle, true, term);
    let right = || split(middle, to, needs_p, term);
    // The top levels run in order, which shows progress; their products use both threads anyway.
    let (left, right) = if to - from > PARALLEL_TERMS * 64 {
        (work::stage(0.0, 0.44, left), work::stage(0.44, 0.88, right))
    } else {
        work::join(to - from >= PARALLEL_TERMS, left, right)
    };
    Partial {
        sum: left.sum.times(&right.q).plus(&left.p.times(&right.sum)),
        q: left.q.times(&right.q).stripped(),
        p: if needs_p { left.p.times(&right.p) } else { Float::default() },
    }
}

/// A count n for which |x|^n/n! < 10^−digits, given log₁₀|x|. Two spare digits cover the rounding
/// in this estimate.
pub fn taylor_terms(log_x: f64, digits: usize) -> u64 {
    let mut n = 0;
    let mut log_term = 0.0;
    while log_term >= -(digits as f64) - 2.0 {
        n += 1;
        log_term += log_x - (n as f64).log10();
    }
    n
}
