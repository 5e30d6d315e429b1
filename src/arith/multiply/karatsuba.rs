//! Karatsuba's method: three products of half the size.
//!
//! With x = x₁·B^m + x₀ and y likewise, x·y = z₂·B^2m + z₁·B^m + z₀. The middle term
//! z₁ = x₀·y₁ + x₁·y₀ looks like two products, but (x₀ + x₁)(y₀ + y₁) holds both of them beside z₀
//! and z₂, which are known. So T(n) = 3T(n/2) + Θ(n) = Θ(n^1.585).

use super::schoolbook;
use super::thresholds::BASE_CASE;
use crate::arith::Natural;
use crate::work;

pub fn multiply(x: &Natural, y: &Natural) -> Natural {
    if x.len().min(y.len()) <= BASE_CASE {
        schoolbook::multiply(x, y)
    } else {
        split(x, y, |x, y| work::next_part(3, || multiply(x, y)))
    }
}

/// One level of the method, with `multiply` for the three smaller products.
pub fn split(x: &Natural, y: &Natural, multiply: fn(&Natural, &Natural) -> Natural) -> Natural {
    let m = x.len().max(y.len()) / 2;
    let (x1, x0) = x.split(m);
    let (y1, y0) = y.split(m);

    let z0 = multiply(&x0, &y0);
    let z2 = multiply(&x1, &y1);
    let z1 = multiply(&(x0 + x1), &(y0 + y1)) - &z0 - &z2;

    recombine(z0, &z1, &z2, m)
}

/// z₂·B^2m + z₁·B^m + z₀.
pub(super) fn recombine(z0: Natural, z1: &Natural, z2: &Natural, m: usize) -> Natural {
    let mut product = z0;
    product.add_shifted(z2, 2 * m);
    product.add_shifted(z1, m);
    product
}
