//! A balanced string as (α)β, and as a path that climbs at `(` and descends at `)`.

use super::strings::Balanced;
use crate::explore::figure::{Axis, Figure, point};
use crate::explore::working::{Meaning, Phrase};
use crate::text::counted;

impl Balanced {
    pub const MOUNTAIN_TITLE: &str = "(α)β as a mountain: ( climbs, ) descends";

    /// `(α)β`, with a meaning for each of α and β.
    pub fn phrase(&self) -> Phrase {
        let Some((alpha, beta)) = self.split() else {
            return Meaning::Aside.of("the empty string").into();
        };
        let first = Meaning::Strong.of("(").then(Meaning::High.of(alpha));
        first.then(Meaning::Strong.of(")")).then(Meaning::Low.of(beta))
    }

    /// The pairs in α, by which the strings fall into groups.
    pub fn group(&self) -> Option<usize> {
        self.split().map(|(alpha, _)| alpha.len() / 2)
    }

    pub fn mountain_sentence(&self) -> String {
        let Some(in_alpha) = self.group() else {
            return "The empty string is flat, and has no split.".into();
        };
        let in_beta = self.pairs() - 1 - in_alpha;
        let pairs = counted(in_alpha, "pair");
        format!("It first lands again after (α). α has {pairs}; β has {in_beta}.")
    }

    pub fn peak(&self) -> usize {
        self.heights().max().unwrap_or(0)
    }

    /// The height after each bracket. The empty string has no mountain.
    pub fn mountain(&self) -> Option<Figure> {
        let alpha_end = 2 * self.group()? + 1;
        let heights: Vec<usize> = [0].into_iter().chain(self.heights()).collect();
        let at = |index: usize| point(index as f64, heights[index] as f64);
        let mut figure = Figure::new(
            Axis::linear("brackets", heights.len() as f64),
            Axis::linear("", self.peak() as f64),
        );
        figure.curve((0..=alpha_end + 1).map(at), Meaning::Strong);
        figure.curve((1..=alpha_end).map(at), Meaning::High);
        figure.curve((alpha_end + 1..heights.len()).map(at), Meaning::Low);
        Some(figure)
    }
}
