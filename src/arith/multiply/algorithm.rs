//! The names of the multiplication algorithms.

use std::fmt;
use std::str::FromStr;

/// A way to multiply. Each does the work itself down to a small schoolbook base case.
///
/// ```
/// use radicand::Algorithm;
///
/// assert_eq!("toom3".parse(), Ok(Algorithm::Toom3));
/// assert_eq!(Algorithm::SchonhageStrassen.to_string(), "schonhage-strassen");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Algorithm {
    /// Whichever is fastest for the operands' sizes.
    #[default]
    Auto,
    /// Every limb times every limb: n².
    Schoolbook,
    /// Four products of half the size: still n².
    Naive,
    /// Three products of half the size: n^1.585.
    Karatsuba,
    /// Five products of a third of the size: n^1.465.
    Toom3,
    /// Seven products of a quarter of the size.
    Toom4,
    /// Nine products of a fifth of the size.
    Toom5,
    /// Eleven products of a sixth of the size.
    Toom6,
    /// Thirteen products of a seventh of the size.
    Toom7,
    /// Fifteen products of an eighth of the size.
    Toom8,
    /// A transform modulo B^n + 1, whose roots of unity are shifts.
    SchonhageStrassen,
    /// A transform modulo three word-sized primes.
    Ntt,
    /// Fürer's radix-32 transform, over the fixed prime 44^16 + 1. It shows the mechanism, not the
    /// asymptotic bound, and loses to [`Algorithm::Ntt`] at every size.
    Furer,
}

/// The text is not the name of an [`Algorithm`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("no algorithm is called {0:?}")]
pub struct ParseAlgorithmError(String);

impl Algorithm {
    /// Every algorithm.
    pub const ALL: &[Self] = &[
        Self::Auto,
        Self::Schoolbook,
        Self::Naive,
        Self::Karatsuba,
        Self::Toom3,
        Self::Toom4,
        Self::Toom5,
        Self::Toom6,
        Self::Toom7,
        Self::Toom8,
        Self::SchonhageStrassen,
        Self::Ntt,
        Self::Furer,
    ];

    /// The name used on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::Auto => "auto",
            Self::Schoolbook => "schoolbook",
            Self::Naive => "naive",
            Self::Karatsuba => "karatsuba",
            Self::Toom3 => "toom3",
            Self::Toom4 => "toom4",
            Self::Toom5 => "toom5",
            Self::Toom6 => "toom6",
            Self::Toom7 => "toom7",
            Self::Toom8 => "toom8",
            Self::SchonhageStrassen => "schonhage-strassen",
            Self::Ntt => "ntt",
            Self::Furer => "furer",
        }
    }

    /// A bound on the working memory for each digit of the product.
    pub(crate) fn bytes_per_digit(self) -> f64 {
        match self {
            Self::Furer => 75.0,
            Self::SchonhageStrassen => 8.0,
            _ => 4.5,
        }
    }
}

impl fmt::Display for Algorithm {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.name())
    }
}

impl FromStr for Algorithm {
    type Err = ParseAlgorithmError;

    fn from_str(name: &str) -> Result<Self, ParseAlgorithmError> {
        let found = Self::ALL.iter().find(|algorithm| algorithm.name() == name);
        found.copied().ok_or_else(|| ParseAlgorithmError(name.into()))
    }
}
