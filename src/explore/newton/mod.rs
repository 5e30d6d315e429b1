//! Newton's method and its rivals, step by step.
//!
//! [`NewtonSettings`] are what the user asked for. A [`Plan`] adds the root, found beforehand to
//! more digits than any step holds, so that every error is measured and none is taken from theory.
//! Running the plan yields a [`Run`].

// What a run is made of.
mod equation;
mod measure;
mod outcome;
mod plan;
mod root;
mod run;
mod settings;
mod step;

// How it is computed.
mod bracket;
mod floors;
mod iterate;
mod prepare;
mod search;
mod update;

// What is said and shown of it.
mod commentary;
mod compare;
mod convergence;
mod cost;
mod descent;
mod digits;
mod guess;
mod table;
mod tangent;
mod theory;
mod working;

#[cfg(test)]
mod tests;

pub use compare::Comparison;
pub use cost::{Cost, Tally};
pub use descent::{Descent, Division};
pub use guess::{FirstGuess, GuessChange};
pub use plan::Plan;
pub use run::Run;
pub use settings::{Method, NewtonSettings, Precision};
pub use step::Step;
