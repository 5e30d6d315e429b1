//! The root that errors are measured against.

use std::sync::Arc;

use crate::arith::Float;
use crate::real::Digits;

#[derive(Clone)]
pub struct Root {
    /// To more decimals than any iterate holds.
    pub value: Float,
    /// The digits that were asked for.
    pub digits: Arc<Digits>,
    /// Whether it is known to be a fraction.
    pub is_exact: bool,
    pub multiplicity: u32,
    /// root·f″/(2f′) at a simple root, unless that is zero. At a root of zero, without the factor.
    pub curvature: Option<Float>,
}
