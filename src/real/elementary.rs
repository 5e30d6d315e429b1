//! exp, sin and cos from their series, and ln, atan and roots from Newton's method on those.
//!
//! A long argument is cut into pieces of 1, 2, 4, … digits. A piece with many digits is tiny and
//! needs few terms, so each costs about the same, and the addition formulas join them (Brent's
//! "bit-burst" method). `None` means that the argument's ball is too wide to say anything.

use num_traits::One;

use super::series::{self, Term};
use super::{Ball, constants, short_series};
use crate::arith::{Float, Integer, LIMB_DIGITS};
use crate::work;

/// Whether every point of the ball is below 1/2 in size.
fn is_small(ball: &Ball) -> bool {
    ball.most().cmp_abs(&Float::one().halved()).is_lt()
}

fn has_small_radius(ball: &Ball) -> bool {
    is_small(&ball.radius.clone().into())
}

/// Pieces that add up to x within B^−precision.
fn pieces(x: &Float, precision: usize) -> Vec<Float> {
    let mut rest = x.truncated_at(-(precision as i64));
    let mut pieces = Vec::new();
    let mut digits = 2;
    while !rest.is_zero() {
        let piece = Float::decimal(rest.scaled_to(digits), -digits).stripped();
        rest = rest.minus(&piece);
        if !piece.is_zero() {
            pieces.push(piece);
        }
        // From here on, each piece ends where a limb does.
        digits = if digits == 8 { LIMB_DIGITS as i64 } else { 2 * digits };
    }
    pieces
}

/// Σ (step^k / Π q) over enough terms of a Taylor series in x, |x| < 4. Beyond the last term taken,
/// which is below B^−precision, each is under half the one before, so they sum to less than it.
fn taylor(
    x: &Float,
    step: &Float,
    precision: usize,
    degree: u64,
    q: impl Fn(u64) -> u64 + Sync,
) -> Ball {
    let count = series::taylor_terms(x.log10(), precision * LIMB_DIGITS).div_ceil(degree);
    let term = |k| Term { p: step.clone(), q: q(k).into(), weight: Integer::one() };
    let sum = work::unreported(|| series::one_plus(count, precision, &term));
    sum.widened(&Float::new(1, -(precision as i64)))
}

/// For |x| below 2⁶².
pub fn exp(x: &Ball, precision: usize) -> Option<Ball> {
    if !has_small_radius(x) {
        return None;
    }
    // exp(x) is exp(x/n)^n, and the power magnifies errors n times.
    let n = (x.mid.to_f64().abs() as u64 + 1).next_power_of_two();
    let working = precision + 2;
    let reduced = x.mid.divided(&Float::new(n, 0), working + 1);
    let product = if working <= short_series::MOST_LIMBS {
        short_series::exp(&reduced, working)
    } else {
        exp_by_pieces(&reduced, working)
    };
    // exp(δ) is within 2|δ| of 1 for |δ| < 1/2.
    let slack = |delta: &Float| Ball::whole(1).widened(&delta.plus(delta));
    let truncation = slack(&Float::new(2, -(working as i64)));
    let power = product.times(&truncation, working).pow(n, precision);
    Some(power.times(&slack(&x.radius), precision))
}

fn exp_by_pieces(x: &Float, working: usize) -> Ball {
    let mut product = Ball::whole(1);
    let pieces = pieces(x, working);
    for (index, piece) in pieces.iter().enumerate() {
        work::report(index as f64 / pieces.len() as f64);
        product = product.times(&taylor(piece, piece, working, 1, |k| k), working);
    }
    product
}

pub fn sin_cos(x: &Ball, precision: usize) -> Option<(Ball, Ball)> {
    let working = precision + 1;
    let x = within_one_turn(x, working).filter(has_small_radius)?;
    let (sin, cos) = if working <= short_series::MOST_LIMBS {
        short_series::sin_cos(&x.mid, working)
    } else {
        sin_cos_by_pieces(&x.mid, working)
    };
    // Neither function is steeper than 1.
    let widen = |value: Ball| value.widened(&x.radius).widened(&Float::new(1, -(working as i64)));
    Some((widen(sin), widen(cos)))
}

fn sin_cos_by_pieces(x: &Float, working: usize) -> (Ball, Ball) {
    let mut sin = Ball::whole(0);
    let mut cos = Ball::whole(1);
    let pieces = pieces(x, working);
    for (index, piece) in pieces.iter().enumerate() {
        work::report(index as f64 / pieces.len() as f64);
        let step = piece.times(piece).negated();
        let piece_cos = taylor(piece, &step, working, 2, |k| (2 * k - 1) * 2 * k);
        let sin_over_piece = taylor(piece, &step, working, 2, |k| (2 * k + 1) * 2 * k);
        let piece_sin = sin_over_piece.times(&piece.clone().into(), working);
        // sin(a + b) = sin a·cos b + cos a·sin b, and cos(a + b) = cos a·cos b − sin a·sin b.
        let new_sin = sin.times(&piece_cos, working).plus(&cos.times(&piece_sin, working), working);
        cos = cos.times(&piece_cos, working).minus(&sin.times(&piece_sin, working), working);
        sin = new_sin;
    }
    (sin, cos)
}

/// x less the nearest multiple of 2π.
fn within_one_turn(x: &Ball, precision: usize) -> Option<Ball> {
    if x.mid.to_f64().abs() < 3.5 {
        return Some(x.clone());
    }
    let working = precision + x.mid.top() as usize + 1;
    let turn = work::unreported(|| constants::pi(working)).times(&Ball::whole(2), working);
    let turns = x.over(&turn, working)?.mid.rounded_to(0);
    Some(x.minus(&turn.times(&turns.into(), working), working))
}

/// Newton's method from a guess with `known` right digits, doubling them at each step. A step
/// returns a ball that holds the answer whatever its starting point was, so only the last matters.
fn by_doubling(
    guess: Float,
    known: usize,
    precision: usize,
    step: impl Fn(&Ball, usize) -> Option<Ball>,
) -> Option<Ball> {
    let final_digits = (precision + 1) * LIMB_DIGITS;
    let mut digits = final_digits;
    let mut schedule = vec![digits];
    while digits > 2 * known {
        digits = digits / 2 + 2;
        schedule.push(digits);
    }
    let mut y = Ball::from(guess);
    for &digits in schedule.iter().rev() {
        let share = digits as f64 / final_digits as f64;
        let start = Ball::from(y.mid);
        y = work::stage(share / 2.0, share, || step(&start, digits / LIMB_DIGITS + 2))?;
    }
    Some(y)
}

/// t², which bounds the remainder of each first-order formula below if t is under 1/2 in size.
fn remainder(t: &Ball) -> Option<Float> {
    is_small(t).then(|| t.most().times(&t.most()))
}

/// For a positive x: with t = x/exp(y) − 1, ln x = y + ln(1 + t) = y + t ± t².
pub fn ln(x: &Ball, precision: usize) -> Option<Ball> {
    let one = Ball::whole(1);
    let guess = Float::from_f64(x.mid.log10() * std::f64::consts::LN_10);
    by_doubling(guess, 5, precision, |y, limbs| {
        let inverse = exp(&y.clone().negated(), limbs)?;
        let t = x.clone().rounded(limbs).times(&inverse, limbs).minus(&one, limbs);
        Some(y.plus(&t, limbs).widened(&remainder(&t)?))
    })
}

/// With t = tan(atan x − y), atan x = y + atan t = y + t ± t².
pub fn atan(x: &Ball, precision: usize) -> Option<Ball> {
    let guess = Float::from_f64(x.mid.to_f64().atan());
    by_doubling(guess, 12, precision, |y, limbs| {
        let x = x.clone().rounded(limbs);
        let (sin, cos) = sin_cos(y, limbs)?;
        let rise = x.times(&cos, limbs).minus(&sin, limbs);
        let run = x.times(&sin, limbs).plus(&cos, limbs);
        let t = rise.over(&run, limbs)?;
        Some(y.plus(&t, limbs).widened(&remainder(&t)?))
    })
}

/// For a positive x: with t = x/y^n − 1, the root is y·(1 + t)^(1/n) = y·(1 + t/n ± t²).
pub fn root(x: &Ball, n: u32, precision: usize) -> Option<Ball> {
    let log = x.mid.log10() / f64::from(n);
    let guess = Float::from_f64(10f64.powf(log - log.round()))
        .times(&Float::decimal(1.into(), log.round() as i64));
    let one = Ball::whole(1);
    by_doubling(guess, 4, precision, |y, limbs| {
        let power = y.pow(n.into(), limbs);
        let t = x.clone().rounded(limbs).over(&power, limbs)?.minus(&one, limbs);
        let change = t.over(&Ball::whole(n), limbs)?.widened(&remainder(&t)?);
        Some(y.plus(&y.times(&change, limbs), limbs))
    })
}
