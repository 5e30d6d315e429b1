//! The screens, and the shell around them.
//!
//! Keys, resizes, signals and finished jobs arrive on one channel. A key becomes an action through
//! a key table, the action changes the state, and drawing only reads it.

mod app;
mod chrome;
mod filter;
mod guide;
#[cfg(any(test, feature = "internals"))]
pub mod headless;
mod keys;
mod popup;
mod screen;
mod screens;
mod slot;
mod task;
mod terminal;
#[cfg(test)]
mod tests;
mod theme;
mod widgets;

pub use terminal::run;

use crate::args::Request;
use crate::tour::Tour;

pub enum Start {
    Screen(Request),
    Tour(Tour),
}

#[derive(Clone, Copy, Default)]
pub struct Options {
    ascii: bool,
    mouse: bool,
    monochrome: bool,
}

impl Options {
    pub fn new(ascii: bool, mouse: bool) -> Self {
        Self {
            ascii,
            mouse,
            monochrome: std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty()),
        }
    }
}

/// Whatever wakes the loop.
pub enum Message {
    Input(crossterm::event::Event),
    /// A job has something new.
    Wake,
    /// The process was stopped and goes on.
    #[cfg(unix)]
    Resume,
    #[cfg(unix)]
    Suspend,
    /// End now, because of this signal or because the terminal is gone.
    End(Option<i32>),
}
