//! What a tour is made of.

use crate::view::screen::Opener;

#[derive(Clone)]
pub struct Tour {
    pub title: String,
    /// Never empty.
    pub stops: Vec<Stop>,
}

#[derive(Clone)]
pub struct Stop {
    pub heading: String,
    pub scene: Scene,
    /// Held back until the reader has had the chance to predict it.
    pub answer: Option<Scene>,
}

/// Some text over a screen.
#[derive(Clone)]
pub struct Scene {
    pub text: String,
    pub cue: Cue,
}

/// A `radicand …` line.
#[derive(Clone)]
pub struct Cue {
    pub opener: Opener,
    /// As it was written.
    pub command: String,
    pub line_number: usize,
}
