//! The root that errors are measured against.

use std::sync::Arc;

use super::proven::Proven;
use crate::arith::Float;
use crate::real::{Digits, Real};

#[derive(Clone)]
pub struct Root {
    /// To more decimals than any iterate holds.
    pub value: Float,
    /// `value` is within 10^−accuracy of the root. Absent where it is the root.
    pub accuracy: Option<i64>,
    /// The root itself, where it is known exactly.
    pub exact: Option<Real>,
    /// The digits that were asked for, with any doubt about them.
    pub digits: Arc<Digits>,
    /// Its first digits, for a pane.
    pub start: Proven,
    pub kind: RootKind,
    /// root·f″/(2f′) at a simple root, unless that is zero. At a root of zero, without the factor.
    pub curvature: Option<Float>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum RootKind {
    /// f′ is proven not to be zero.
    Simple,
    /// f′ is exactly zero, and f″ is not.
    Double,
    /// Neither is proven. Nearby, f looks like (x − root) to this power, which is not 1.
    Like(f64),
    Unknown,
}

impl RootKind {
    /// The m for which f is about (x − root)^m, where it is known not to be 1.
    pub fn power(self) -> Option<f64> {
        match self {
            Self::Double => Some(2.0),
            Self::Like(power) => Some(power),
            Self::Simple | Self::Unknown => None,
        }
    }
}
