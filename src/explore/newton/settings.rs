//! What the user asks of a run.

use crate::explore::choice::Choice;
use crate::real::Expression;

const USUAL_DECIMALS: usize = 100;

#[derive(Clone)]
pub struct NewtonSettings {
    pub problem: Expression,
    /// Absent for the problem's usual first guess.
    pub x0: Option<Expression>,
    /// With floors, the power of ten by which the answer is scaled.
    pub decimals: Option<usize>,
    /// The most to take.
    pub steps: Option<usize>,
    pub method: Method,
    pub precision: Precision,
    /// Whether it works in whole numbers, with floors.
    pub integer: bool,
}

impl NewtonSettings {
    /// Newton's own method, at full precision, from the usual guess.
    pub fn new(problem: Expression) -> Self {
        Self {
            problem,
            x0: None,
            decimals: None,
            steps: None,
            method: Method::Newton,
            precision: Precision::Full,
            integer: false,
        }
    }

    pub fn decimals(&self) -> usize {
        self.decimals.unwrap_or(if self.integer { 0 } else { USUAL_DECIMALS })
    }
}

/// How many digits each step carries.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Precision {
    Full,
    Doubling,
}

impl Choice for Precision {
    const NAMES: &[(Self, &str)] = &[(Self::Full, "full"), (Self::Doubling, "doubling")];

    fn summary(self) -> Option<&'static str> {
        Some(match self {
            Self::Full => "All the digits, at every step",
            Self::Doubling => "Only as many as the step can get right",
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    Newton,
    Bisection,
    Secant,
    Halley,
}

impl Choice for Method {
    const NAMES: &[(Self, &str)] = &[
        (Self::Newton, "newton"),
        (Self::Bisection, "bisection"),
        (Self::Secant, "secant"),
        (Self::Halley, "halley"),
    ];

    fn summary(self) -> Option<&'static str> {
        Some(match self {
            Self::Newton => "Follow the tangent: order 2",
            Self::Bisection => "Halve a bracket: order 1",
            Self::Secant => "Follow the line through the last two points: order 1.618",
            Self::Halley => "Use the curvature too: order 3",
        })
    }
}

impl Method {
    pub const BY_ORDER: [Self; 4] = [Self::Bisection, Self::Secant, Self::Newton, Self::Halley];

    pub fn title(self) -> &'static str {
        match self {
            Self::Newton => "Newton",
            Self::Bisection => "Bisection",
            Self::Secant => "Secant",
            Self::Halley => "Halley",
        }
    }

    /// The order of convergence at a simple root.
    pub fn order(self) -> f64 {
        match self {
            Self::Newton => 2.0,
            Self::Bisection => 1.0,
            Self::Secant => std::f64::consts::GOLDEN_RATIO,
            Self::Halley => 3.0,
        }
    }
}
