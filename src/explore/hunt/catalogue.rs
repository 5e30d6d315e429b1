//! The sequences that the hunt knows by name. Each is a recurrence and a closed form; no term is stored.

use std::sync::Arc;

use num_traits::Signed;

use super::recurrence::Recurrence;
use crate::arith::{Integer, Natural};
use crate::error::{Error, Result};
use crate::input::b_file::BFile;
use crate::text::subscript;

pub struct Known {
    pub name: &'static str,
    pub title: &'static str,
    symbol: &'static str,
    /// a(0) and a(1).
    first: [i64; 2],
    /// p₀, p₁ and p₂ in p₀(n)·a(n) = p₁(n)·a(n−1) + p₂(n)·a(n−2), each as [constant, slope].
    recurrence: [[i64; 2]; 3],
    /// Σ a(n)/X^(n+1).
    pub(super) sum: &'static str,
}

const fn known(
    names: [&'static str; 3],
    first: [i64; 2],
    recurrence: [[i64; 2]; 3],
    sum: &'static str,
) -> Known {
    Known { name: names[0], title: names[1], symbol: names[2], first, recurrence, sum }
}

#[rustfmt::skip]
pub static CATALOGUE: [Known; 8] = [
    known(["catalan", "Catalan numbers", "C"], [1, 1], [[1, 1], [-2, 4], [0, 0]], "(X - sqrt(X^2 - 4X))/(2X)"),
    known(["fibonacci", "Fibonacci numbers", "F"], [0, 1], [[1, 0], [1, 0], [1, 0]], "1/(X^2 - X - 1)"),
    known(["naturals", "Natural numbers", "n"], [0, 1], [[1, 0], [2, 0], [-1, 0]], "1/(X - 1)^2"),
    known(["powers-of-two", "Powers of two", "P"], [1, 2], [[1, 0], [2, 0], [0, 0]], "1/(X - 2)"),
    known(["motzkin", "Motzkin numbers", "M"], [1, 1], [[2, 1], [1, 2], [-3, 3]], "(X - 1 - sqrt(X^2 - 2X - 3))/2"),
    known(["central-binomial", "Central binomial coefficients", "B"], [1, 2], [[0, 1], [-2, 4], [0, 0]], "1/sqrt(X^2 - 4X)"),
    known(["schroder", "Large Schröder numbers", "S"], [1, 2], [[1, 1], [-3, 6], [2, -1]], "(X - 1 - sqrt(X^2 - 6X + 1))/(2X)"),
    known(["delannoy", "Central Delannoy numbers", "D"], [1, 3], [[0, 1], [-3, 6], [1, -1]], "1/sqrt(X^2 - 6X + 1)"),
];

impl Known {
    fn terms(&self) -> impl Iterator<Item = Integer> + use<> {
        let recurrence =
            Recurrence::new(self.recurrence.iter().map(|polynomial| polynomial.to_vec()).collect());
        recurrence.terms(self.first.map(Integer::from).to_vec())
    }
}

#[derive(Clone)]
pub enum Sequence {
    Known(&'static Known),
    /// From a b-file, with that file's name.
    Listed(String, Arc<BFile>),
    /// Read off the digits: a recurrence with the terms that start it, if one was found.
    Unknown(Option<Arc<(Recurrence, Vec<Integer>)>>),
}

impl Sequence {
    pub fn catalan() -> Self {
        Self::Known(&CATALOGUE[0])
    }

    /// The Catalan numbers from C_n on.
    pub fn catalan_terms(n: usize) -> impl Iterator<Item = Natural> {
        CATALOGUE[0].terms().skip(n).map(Integer::into_magnitude)
    }

    pub fn named(name: &str) -> Result<Self> {
        let wanted =
            name.to_lowercase().replace(['_', ' '], "-").replace('ö', "o").replace("oe", "o");
        let wanted = wanted.trim_start_matches("large-").replace("central-delannoy", "delannoy");
        CATALOGUE.iter().find(|known| known.name == wanted).map(Self::Known).ok_or_else(|| {
            let names: Vec<_> = CATALOGUE.iter().map(|known| known.name).collect();
            Error::input(format!(
                "no sequence is called '{name}'; the catalogue has {}",
                names.join(", ")
            ))
        })
    }

    pub fn name(&self) -> &str {
        match self {
            Self::Known(known) => known.name,
            Self::Listed(name, _) => name,
            Self::Unknown(_) => "unknown",
        }
    }

    pub fn title(&self) -> String {
        match self {
            Self::Known(known) => known.title.into(),
            Self::Listed(name, _) => format!("Terms of {name}"),
            Self::Unknown(_) => "Unknown sequence".into(),
        }
    }

    /// `C₄₃`.
    pub fn label(&self, index: i64) -> String {
        format!(
            "{}{}",
            if let Self::Known(known) = self { known.symbol } else { "a" },
            subscript(index)
        )
    }

    pub fn recurrence(&self) -> Option<&Recurrence> {
        if let Self::Unknown(Some(guess)) = self { Some(&guess.0) } else { None }
    }

    pub(super) fn is_naturals(&self) -> bool {
        matches!(self, Self::Known(known) if known.name == "naturals")
    }

    pub(super) fn first_index(&self) -> i64 {
        if let Self::Listed(_, file) = self { file.first_index } else { 0 }
    }

    /// The terms from `index` on, for as long as they are known.
    pub(super) fn signed_terms(&self, index: i64) -> Box<dyn Iterator<Item = Integer> + '_> {
        let skipped = (index - self.first_index()) as usize;
        match self {
            _ if self.is_naturals() => Box::new((index..).map(Integer::from)),
            Self::Known(known) => Box::new(known.terms().skip(skipped)),
            Self::Listed(_, file) => {
                Box::new(file.terms.get(skipped..).unwrap_or_default().iter().cloned())
            }
            Self::Unknown(Some(guess)) => {
                Box::new(guess.0.clone().terms(guess.1.clone()).skip(skipped))
            }
            Self::Unknown(None) => Box::new(std::iter::empty()),
        }
    }

    /// The terms from `index` on, up to a negative one, which no block can show.
    pub fn terms(&self, index: i64) -> impl Iterator<Item = Natural> + '_ {
        self.signed_terms(index).take_while(|term| !term.is_negative()).map(Integer::into_magnitude)
    }
}
