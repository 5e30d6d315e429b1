//! Three things that the Catalan numbers count, each made from a string by its split into (α)β.

use super::strings::Balanced;
use super::{mountain, polygon, tree};
use crate::explore::choice::Choice;
use crate::explore::figure::{Figure, Room};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Picture {
    Mountain,
    Tree,
    Polygon,
}

impl Choice for Picture {
    const NAMES: &[(Self, &str)] =
        &[(Self::Mountain, "mountain"), (Self::Tree, "tree"), (Self::Polygon, "polygon")];
}

impl Picture {
    pub fn title(self) -> String {
        format!("As a {}", self.name())
    }

    /// How to read it, in a few words.
    pub fn key(self) -> &'static str {
        match self {
            Self::Mountain => "( climbs, ) descends",
            Self::Tree => "node = pair",
            Self::Polygon => "triangle = pair",
        }
    }

    pub fn sentence(self, string: &Balanced) -> &'static str {
        match self {
            _ if string.pairs() == 0 => "It has nothing to draw, and no split.",
            Self::Mountain => "The mountain first lands again after (α); β is the rest.",
            Self::Tree => "The top node has α on its left, and β on its right.",
            Self::Polygon => "The base's triangle has α on its left, and β on its right.",
        }
    }

    /// The empty string has none.
    pub fn figure(self, string: &Balanced, room: Room) -> Option<Figure> {
        let draw = match self {
            Self::Mountain => mountain::figure,
            Self::Tree => tree::figure,
            Self::Polygon => polygon::figure,
        };
        (string.pairs() > 0).then(|| draw(string, room))
    }
}
