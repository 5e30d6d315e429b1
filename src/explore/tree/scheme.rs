//! How a product is split, and the exact counts that follow from the sizes alone.

use std::collections::BTreeMap;
use std::fmt;
use std::str::FromStr;

use num_traits::{Pow, Signed};

use crate::arith::multiply::toom;
use crate::arith::{Integer, Natural};
use crate::explore::figures::signed_ends;
use crate::text::{subscript, superscript};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Scheme {
    pub splitting: Splitting,
    pub radix: Radix,
    /// A call of this size or less is a leaf.
    pub cutoff: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Splitting {
    Naive,
    Karatsuba,
    /// In this many parts, from 3 to 8.
    Toom(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Radix {
    #[value(name = "10")]
    Ten = 10,
    #[value(name = "2")]
    Two = 2,
}

/// All the calls at one depth.
#[derive(Debug, Default)]
pub struct Level {
    pub calls: u128,
    pub leaves: u128,
    pub smallest: usize,
    pub largest: usize,
    /// n for each call that splits, and n² for each leaf: the recurrence's own terms.
    pub work: u128,
}

impl Default for Scheme {
    fn default() -> Self {
        Self { splitting: Splitting::Karatsuba, radix: Radix::Ten, cutoff: 1 }
    }
}

impl Scheme {
    /// The size of the call at the root.
    pub fn size_of(self, operands: [&Integer; 2]) -> usize {
        let [x, y] = operands.map(|operand| self.radix.length(operand.magnitude()));
        x.max(y)
    }

    /// The digits in each part but the top one.
    pub fn part_length(self, size: usize) -> usize {
        match self.splitting {
            Splitting::Toom(k) => size.div_ceil(k),
            _ => size / 2,
        }
    }

    /// Empty for a leaf.
    pub fn child_sizes(self, size: usize) -> Vec<usize> {
        let low = self.part_length(size);
        match self.splitting {
            _ if size <= self.cutoff => Vec::new(),
            Splitting::Naive => vec![low, size - low, size - low, size - low],
            Splitting::Karatsuba => vec![low, size - low, size - low],
            Splitting::Toom(k) => vec![low; 2 * k - 1],
        }
    }

    pub fn levels(self, size: usize) -> Vec<Level> {
        let (mut levels, mut calls) = (Vec::new(), BTreeMap::from([(size, 1u128)]));
        while let Some((&smallest, _)) = calls.first_key_value() {
            let mut level = Level { smallest, ..Level::default() };
            for (size, count) in std::mem::take(&mut calls) {
                let children = self.child_sizes(size);
                level.calls += count;
                level.leaves += if children.is_empty() { count } else { 0 };
                level.work += count * (size as u128).pow(if children.is_empty() { 2 } else { 1 });
                level.largest = size;
                children.into_iter().for_each(|child| *calls.entry(child).or_default() += count);
            }
            levels.push(level);
        }
        levels
    }

    pub fn calls(self, size: usize) -> u128 {
        self.levels(size).iter().map(|level| level.calls).sum()
    }

    pub fn leaves(self, size: usize) -> u128 {
        self.levels(size).iter().map(|level| level.leaves).sum()
    }

    pub fn naive(self) -> Self {
        Self { splitting: Splitting::Naive, ..self }
    }
}

impl Splitting {
    pub fn parts(self) -> usize {
        if let Self::Toom(k) = self { k } else { 2 }
    }

    pub fn branches(self) -> usize {
        if self == Self::Naive { 4 } else { 2 * self.parts() - 1 }
    }

    pub fn exponent(self) -> f64 {
        (self.branches() as f64).log(self.parts() as f64)
    }

    pub fn recurrence(self) -> String {
        format!("{}T(n/{}) + n", self.branches(), self.parts())
    }

    /// What a child's product is called.
    pub fn role(self, index: usize) -> String {
        match self {
            Self::Karatsuba => ["z₀", "z₂", "mid"][index].into(),
            Self::Naive => ["z₀", "z₂", "x₀y₁", "x₁y₀"][index].into(),
            Self::Toom(k) => {
                format!("w({})", toom::points(k).nth(index).expect("one child for each point"))
            }
        }
    }

    /// What the coefficient of r^(index·m) is called.
    pub fn coefficient(index: usize) -> String {
        format!("z{}", subscript(index))
    }

    pub fn title(self) -> String {
        match self {
            Self::Naive => "Naive".into(),
            Self::Karatsuba => "Karatsuba".into(),
            Self::Toom(k) => format!("Toom-{k}"),
        }
    }
}

impl fmt::Display for Splitting {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(&self.title().to_lowercase().replace('-', ""))
    }
}

impl FromStr for Splitting {
    type Err = &'static str;

    fn from_str(name: &str) -> Result<Self, Self::Err> {
        match (name, name.strip_prefix("toom").and_then(|k| k.parse().ok())) {
            ("naive", _) => Ok(Self::Naive),
            ("karatsuba", _) | (_, Some(2)) => Ok(Self::Karatsuba),
            (_, Some(k @ 3..=8)) => Ok(Self::Toom(k)),
            _ => Err("a tree is drawn for naive, karatsuba, or toom3 to toom8"),
        }
    }
}

impl Radix {
    pub fn length(self, value: &Natural) -> usize {
        match self {
            Self::Ten => value.digit_count(),
            Self::Two => value.bit_count(),
        }
    }

    pub fn unit(self) -> &'static str {
        if self == Self::Ten { "digit" } else { "bit" }
    }

    /// The radix to a power, as text.
    pub fn power(self, exponent: usize) -> String {
        format!("{}{}", self as u8, superscript(exponent))
    }

    /// `(high, low)`, where `low` is the last `places` digits.
    pub fn split(self, value: &Natural, places: usize) -> (Natural, Natural) {
        match self {
            Self::Ten => (value.div_pow10(places), value.mod_pow10(places)),
            Self::Two => value.div_rem(&Natural::from(2u32).pow(places as u32)),
        }
    }

    pub fn spell(self, value: &Integer) -> String {
        match self {
            Self::Ten => value.to_string(),
            Self::Two => format!(
                "{}{}",
                if value.is_negative() { "-" } else { "" },
                value.magnitude().to_binary(0)
            ),
        }
    }

    /// In at most `width` characters. The top bits of a long number would take a long division,
    /// so only its last are shown; 2^k divides 10^k, so those follow from its last decimal digits.
    pub fn brief(self, value: &Integer, width: usize) -> String {
        match self {
            Self::Ten => signed_ends(value, width),
            Self::Two if value.magnitude().len() <= 8 => {
                crate::text::shortened(&self.spell(value), width.max(3))
            }
            Self::Two => {
                let sign = if value.is_negative() { "-" } else { "" };
                let count = width.max(3) - 1 - sign.len();
                format!(
                    "{sign}…{}",
                    self.split(&value.magnitude().mod_pow10(count), count).1.to_binary(count)
                )
            }
        }
    }
}
