//! Naive divide and conquer: four products of half the size.
//!
//! T(n) = 4T(n/2) + Θ(n) = Θ(n²), no better than the schoolbook. Splitting alone saves nothing.

use super::thresholds::BASE_CASE;
use super::{karatsuba, schoolbook};
use crate::arith::Natural;
use crate::work;

pub fn multiply(x: &Natural, y: &Natural) -> Natural {
    if x.len().min(y.len()) <= BASE_CASE {
        return schoolbook::multiply(x, y);
    }
    let m = x.len().max(y.len()) / 2;
    let (x1, x0) = x.split(m);
    let (y1, y0) = y.split(m);

    let multiply = |x, y| work::next_part(4, || multiply(x, y));
    let z0 = multiply(&x0, &y0);
    let z2 = multiply(&x1, &y1);
    let z1 = multiply(&x0, &y1) + multiply(&x1, &y0);

    karatsuba::recombine(z0, &z1, &z2, m)
}
