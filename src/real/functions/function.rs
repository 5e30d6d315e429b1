//! What the file of a function g must supply.

use num_complex::Complex64;

use crate::real::{Calculator, ComplexJet, Fault, Real};

/// The working memory for each digit, of a function that is summed from series.
pub const SERIES_BYTES: f64 = 45.0;

#[derive(Debug)]
pub struct Function {
    /// g(x): exact where it can be, otherwise a ball, and a fault outside g's domain.
    pub value: fn(&Calculator, &Real) -> Result<Real, Fault>,
    /// g(x) and g′(x) together, since they often share most of their work.
    pub tangent: fn(&Calculator, &Real) -> Result<Tangent, Fault>,
    /// g″(x), which may build on the tangent at x.
    pub bend: fn(&Calculator, &Real, &Tangent) -> Result<Real, Fault>,
    /// g(x) with no error bound, for drawing curves.
    pub rough: fn(f64) -> f64,
    /// g, g′ and g″ at a complex x, with no error bound, for drawing basins.
    pub complex: fn(Complex64) -> ComplexJet,
    /// Its time, very roughly, where a square root takes 1. Only the progress bar depends on it.
    pub effort: f64,
    /// A bound on its working memory for each digit of precision.
    pub bytes_per_digit: f64,
    /// Whether it falls under the lower limit of digits, as all do that use `Calculator::limited`.
    pub is_limited: bool,
}

/// The height and the slope of a curve at one point.
pub struct Tangent {
    pub value: Real,
    pub slope: Real,
}

/// Each function is one `static`, so its address identifies it.
impl PartialEq for Function {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}
