//! A setting with a few named values.

use crate::error::{Error, Result};
use crate::text::listed;

pub trait Choice: Copy + PartialEq + Send + Sync + 'static {
    /// Every value with its name, in the order in which a key goes round them.
    const NAMES: &[(Self, &str)];

    /// A line of help, for a value whose name does not say enough.
    fn summary(self) -> Option<&'static str> {
        None
    }

    fn name(self) -> &'static str {
        let (_, name) = Self::NAMES[position(self)];
        name
    }

    /// The value after this one, going round.
    fn following(self) -> Self {
        let (value, _) = Self::NAMES[(position(self) + 1) % Self::NAMES.len()];
        value
    }

    fn named(text: &str) -> Result<Self> {
        match Self::NAMES.iter().find(|(_, name)| *name == text) {
            Some(&(value, _)) => Ok(value),
            None => Err(Error::input(format!("it must be {}", Self::alternatives()))),
        }
    }

    /// `newton, bisection, secant or halley`.
    fn alternatives() -> String {
        listed(Self::NAMES.iter().map(|&(_, name)| name), "or")
    }
}

fn position<C: Choice>(choice: C) -> usize {
    C::NAMES.iter().position(|&(value, _)| value == choice).expect("every value has a name")
}
