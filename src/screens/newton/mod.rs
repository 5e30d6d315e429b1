//! `radicand newton`.

mod arguments;
mod asking;
mod basins;
mod cost;
mod form;
mod keys;
mod panes;
mod print;
mod request;
mod screen;
mod stepper;
mod steps;
mod strip;
mod table;

pub use arguments::NewtonArguments;
pub use print::print;
pub use request::{GUESS_HINT, NewtonRequest, PROBLEM_HINT, USUAL_PROBLEM, read_guess};
pub use screen::NewtonScreen;
pub use stepper::Stepper;
