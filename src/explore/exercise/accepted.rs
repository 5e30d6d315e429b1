//! What a teacher accepts as the answer at a stop of a tour.

use num_traits::Signed;

use super::answer::{Answer, Fit};
use super::entry::{Entry, Form};
use crate::error::{Error, Result};
use crate::explore::working::{Meaning, Part};
use crate::real::Rational;
use crate::text::{printable, shortened};

/// A decimal that stands for a fraction needs so many places.
const PLACES: usize = 3;

#[derive(Clone)]
pub struct Accepted {
    /// As it was written: `392`, `380..400` or `no | never`.
    text: String,
    alternatives: Vec<Alternative>,
}

#[derive(Clone)]
enum Alternative {
    Number(Entry),
    /// With both its ends.
    Range(Rational, Rational),
    Words(String),
}

impl Accepted {
    pub fn parse(text: &str) -> Result<Self> {
        let alternatives = text.split('|').map(Alternative::parse).collect::<Result<_>>()?;
        Ok(Self { text: printable(text.trim()), alternatives })
    }

    pub fn has_words(&self) -> bool {
        self.alternatives.iter().any(|alternative| matches!(alternative, Alternative::Words(_)))
    }

    /// An error is what does not count as an answer.
    pub fn reply(&self, text: &str) -> Result<Part> {
        let typed = shortened(text.trim(), 30);
        Ok(if self.check(text)? {
            Meaning::Right.of(format!("✓ You said {typed}."))
        } else {
            Meaning::Wrong.of(format!("✗ You said {typed}."))
        })
    }

    fn check(&self, text: &str) -> Result<bool> {
        let entry = match Entry::read(text) {
            Err(_) if self.has_words() && words(text).is_empty() => {
                return Err(Error::input("type an answer first"));
            }
            Err(error) if !self.has_words() => return Err(error),
            entry => entry.ok(),
        };
        Ok(self.alternatives.iter().any(|alternative| match (alternative, &entry) {
            (Alternative::Words(expected), _) => *expected == words(text),
            (Alternative::Range(low, high), Some(entry)) => {
                is_at_most(low, &entry.value) && is_at_most(&entry.value, high)
            }
            (Alternative::Number(expected), Some(entry)) => agree(expected, entry),
            (_, None) => false,
        }))
    }

    /// The first that it accepts, for a sentence.
    pub fn first(&self) -> String {
        self.text.split('|').next().unwrap_or_default().trim().replace("..", " to ")
    }
}

impl Alternative {
    fn parse(text: &str) -> Result<Self> {
        match (Entry::read(text), text.split_once("..")) {
            (Ok(number), _) => Ok(Self::Number(number)),
            (_, Some((low, high))) => {
                let (low, high) = (Entry::read(low)?.value, Entry::read(high)?.value);
                if !is_at_most(&low, &high) {
                    return Err(Error::input("a range starts with its smaller end: 380..400"));
                }
                Ok(Self::Range(low, high))
            }
            _ if text.contains(char::is_alphabetic) => Ok(Self::Words(words(text))),
            _ => Err(Error::input("give a number, a range such as 380..400, or words")),
        }
    }
}

fn is_at_most(small: &Rational, large: &Rational) -> bool {
    !large.minus(small).numerator.is_negative()
}

/// A teacher's decimal may itself be rounded, so there a longer one is right too.
fn agree(expected: &Entry, typed: &Entry) -> bool {
    let gives = |entry: &Entry, of: &Entry, places: usize| {
        Answer::to_places(of.value.clone(), true, places).fit(entry) == Fit::Right
    };
    match expected.form {
        _ if expected.value.to_whole().is_some() => expected.value.equals(&typed.value),
        Form::Decimal(places) => gives(expected, typed, places),
        _ => gives(typed, expected, PLACES),
    }
}

/// Without capitals or punctuation.
fn words(text: &str) -> String {
    let words = text.split(|one: char| !one.is_alphanumeric()).filter(|word| !word.is_empty());
    words.collect::<Vec<_>>().join(" ").to_lowercase()
}

#[test]
fn numbers_ranges_and_words() {
    for (accepted, right, wrong) in [
        ("392", "392;392.0;2*196", "384;392.1"),
        ("380..400", "380;384;400", "379;400.5"),
        ("-1.5 .. 1e3", "-3/2;1,000", "-2"),
        ("17/12", "17/12;1.417;1.4166", "1.42;1.414"),
        ("1.414", "1.414;1.41421;sqrt(2)", "1.41;1.415"),
        ("no | not at all | 0", "No.;not  at all;0", "yes;1"),
    ] {
        let accepted = Accepted::parse(accepted).unwrap();
        assert!(right.split(';').all(|text| accepted.check(text).unwrap()), "{right}");
        assert!(!wrong.split(';').any(|text| accepted.check(text).unwrap()), "{wrong}");
        assert!(accepted.check(" ").is_err());
    }
    assert!(Accepted::parse("392").unwrap().check("many").is_err());
    assert!(
        ["", "380..", "400..380", "1 |", "?"].iter().all(|text| Accepted::parse(text).is_err())
    );
}
