//! How a run ends.

use super::update::FLAT;
use crate::arith::Integer;
use crate::real::Fault;

#[derive(Clone, Debug, PartialEq)]
pub enum Outcome {
    Converged,
    /// A run with floors met its stopping rule.
    Stopped(Arrival),
    Cycle {
        period: usize,
    },
    Diverged,
    FlatTangent,
    Undefined(String),
    NoBracket,
    StepLimit,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Arrival {
    pub result: Integer,
    pub reason: StopReason,
    /// The two iterates that would follow.
    pub next: Integer,
    pub after_next: Integer,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum StopReason {
    /// The next iterate of a root is the same.
    RootStays,
    /// The next iterate of a root is larger.
    RootSwings,
    /// The last iterate of a reciprocal is one too high.
    QuotientOvershot,
    /// It is right, but the next would be too high.
    QuotientWouldOvershoot,
    QuotientStays,
}

impl Outcome {
    /// As scripts know it.
    pub fn name(&self) -> &'static str {
        match self {
            Self::Converged | Self::Stopped(_) => "converged",
            Self::Cycle { .. } => "cycle",
            Self::Diverged => "diverged",
            Self::FlatTangent => "flat-tangent",
            Self::Undefined(_) | Self::NoBracket => "undefined",
            Self::StepLimit => "step-limit",
        }
    }

    pub fn is_success(&self) -> bool {
        matches!(self, Self::Converged | Self::Stopped(_))
    }
}

impl From<Fault> for Outcome {
    fn from(fault: Fault) -> Self {
        match fault {
            Fault::Undefined(FLAT) | Fault::Undecided(FLAT) => Self::FlatTangent,
            Fault::Undefined(reason) => Self::Undefined(reason.into()),
            Fault::Undecided(what) => Self::Undefined(format!("{what} cannot be told from zero")),
            Fault::Refused(error) => Self::Undefined(error.message().into()),
        }
    }
}
