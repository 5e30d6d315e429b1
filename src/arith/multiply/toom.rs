//! Toom-Cook: 2k − 1 products of a k-th of the size.
//!
//! Cut in k parts, x and y are polynomials of degree k − 1 at the point B^m. Their product has
//! 2k − 1 coefficients, so its values at that many points fix it: evaluate both, multiply the
//! values, and interpolate. T(n) = (2k − 1)·T(n/k) + Θ(n) = Θ(n^log_k(2k − 1)).

use std::fmt;

use num_traits::{Pow, Zero};

use super::{BASE_CASE, in_blocks, long_and_short, schoolbook};
use crate::arith::{Integer, Natural};
use crate::work;

/// Where a polynomial is evaluated. Its "value" at infinity is its leading coefficient.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Point {
    Finite(i64),
    Infinity,
}

impl fmt::Display for Point {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Finite(point) => point.fmt(formatter),
            Self::Infinity => formatter.pad("∞"),
        }
    }
}

pub fn multiply(x: &Natural, y: &Natural, k: usize) -> Natural {
    let (long, short) = long_and_short(x, y);
    // A value is a limb longer than a part, so this base case also keeps the sizes falling.
    if short.len() <= BASE_CASE * k {
        return schoolbook::multiply(x, y);
    }
    if long.len() > 2 * short.len() {
        return in_blocks(long, short.len(), |block| multiply(block, short, k));
    }
    let m = long.len().div_ceil(k);
    let parts = |n: &Natural| (0..k).map(|i| n.slice(i * m, m).into()).collect::<Vec<Integer>>();
    let (x, y) = (parts(x), parts(y));

    let product_at = |point| {
        evaluate(&x, point)
            .combine(&evaluate(&y, point), |x, y| work::next_part(2 * k - 1, || multiply(x, y, k)))
    };
    let coefficients = interpolate(points(k).map(product_at).collect());

    let mut product = Natural::zero();
    for (i, coefficient) in coefficients.iter().enumerate() {
        product.add_shifted(coefficient.magnitude(), i * m);
    }
    product
}

/// The 2k − 1 points: 0, 1, −1, 2, −2, … and ∞ last.
pub fn points(k: usize) -> impl Iterator<Item = Point> {
    (0..2 * k - 2).map(|index| Point::Finite(finite_point(index))).chain([Point::Infinity])
}

fn finite_point(index: usize) -> i64 {
    let size = index.div_ceil(2) as i64;
    if index % 2 == 1 { size } else { -size }
}

/// The value of the polynomial with these coefficients, lowest first, by Horner's rule.
pub fn evaluate(coefficients: &[Integer], point: Point) -> Integer {
    let mut downward = coefficients.iter().rev();
    let leading = downward.next().cloned().unwrap_or_default();
    match point {
        Point::Infinity => leading,
        Point::Finite(point) => {
            downward.fold(leading, |value, next| value * Integer::from(point) + next)
        }
    }
}

/// The coefficients, lowest first, of the polynomial with these values at [`points`].
pub fn interpolate(mut values: Vec<Integer>) -> Vec<Integer> {
    let leading = values.pop().expect("the value at infinity");
    let degree = values.len();
    for (i, value) in values.iter_mut().enumerate() {
        *value -= &leading * Integer::from(finite_point(i)).pow(degree as u32);
    }
    // Newton's divided differences. Those of a whole polynomial at whole points are whole.
    for gap in 1..degree {
        for i in (gap..degree).rev() {
            let run = Integer::from(finite_point(i) - finite_point(i - gap));
            values[i] = (&values[i] - &values[i - 1]) / run;
        }
    }
    // Multiply out v₀ + (t − p₀)(v₁ + (t − p₁)(v₂ + …)), from the inside.
    for nested in (1..degree - 1).rev() {
        for i in nested..degree - 1 {
            let carried = &values[i + 1] * Integer::from(finite_point(nested));
            values[i] -= carried;
        }
    }
    values.push(leading);
    values
}
