//! What opens the Newton screen.

use super::steps::Pane;
use crate::error::Result;
use crate::explore::choice::Choice;
use crate::explore::newton::{Division, NewtonSettings, Window};
use crate::real::Expression;

pub const USUAL_PROBLEM: &str = "sqrt(2)";
pub const PROBLEM_HINT: &str =
    "sqrt(A), R/b, or an expression or equation in x, such as cos(x) = x";
pub const GUESS_HINT: &str = "leave it empty for the usual first guess";

#[derive(Clone)]
pub struct NewtonRequest {
    pub settings: NewtonSettings,
    /// Present for the inner run of this division, in a step of the run of `settings`.
    pub division: Option<Division>,
    pub step: usize,
    pub view: NewtonView,
    /// The stretch of the axis that the user has chosen for the picture.
    pub window: Option<Window>,
    pub focus: Pane,
}

impl NewtonRequest {
    pub fn at_step(settings: NewtonSettings, step: usize) -> Self {
        Self {
            settings,
            division: None,
            step,
            view: NewtonView::Steps,
            window: None,
            focus: Pane::Picture,
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum NewtonView {
    Steps,
    Digits,
    Compare,
    Cost,
    Basins,
}

impl NewtonView {
    /// Whether it shows one step at a time.
    pub fn has_steps(self) -> bool {
        matches!(self, Self::Steps | Self::Digits)
    }
}

impl Choice for NewtonView {
    const NAMES: &[(Self, &str)] = &[
        (Self::Steps, "steps"),
        (Self::Digits, "digits"),
        (Self::Compare, "compare"),
        (Self::Cost, "cost"),
        (Self::Basins, "basins"),
    ];
}

pub fn read_guess(text: &str) -> Result<Expression> {
    Expression::constant(text).map_err(|error| error.about("x0"))
}
