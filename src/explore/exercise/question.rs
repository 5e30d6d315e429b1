//! A question, with the usual ways to get it wrong.

use super::answer::{Answer, Fit};
use super::entry::{Entry, Form};
use crate::error::{Error, Result};
use crate::real::Rational;

#[derive(Clone)]
pub struct Question {
    pub text: String,
    /// What the answer is called: `x₁`.
    pub name: String,
    pub answer: Answer,
    /// The numbers of its formula. An expression with two of them is that formula, not worked out.
    ingredients: Vec<Rational>,
    pub slips: Vec<(Slip, Answer)>,
    /// Whether a slip had to be left out, since it cannot be told from the answer or another slip.
    pub has_hidden_slip: bool,
    pub hint: String,
    /// The worked solution, a line at a time.
    pub working: Vec<String>,
}

/// A usual mistake.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slip {
    NotHalved,
    NotDoubled,
    NotDivided,
    WrongSign,
    UpsideDown,
    OnlyTheStep,
    AbsoluteError,
    OverTheGuess,
    FloorDropped,
    RoundedUp,
    NotTakenOff,
    EndsNotTakenOff,
    OneNotTakenOff,
    WrongShift,
    OffByOne,
    OtherProduct,
    Added,
    Naive,
    AllCalls,
    OnlyLeaves,
    Reversed,
    NotReduced,
    NoTwiddle,
    OneDigitMore,
    WholeProduct,
}

impl Slip {
    pub fn reply(self) -> &'static str {
        match self {
            Self::NotHalved => "That is not halved: it is twice what it should be.",
            Self::NotDoubled => "x is not doubled there: the step starts from 2x.",
            Self::NotDivided => "a is not divided by x there: the other side is a/x.",
            Self::WrongSign => {
                "A sign is wrong: something was added that is subtracted, or the other way round."
            }
            Self::UpsideDown => "That divides the slope by f. It is f over the slope.",
            Self::OnlyTheStep => {
                "That is only the length of the step. It still has to be taken off x."
            }
            Self::AbsoluteError => {
                "That is the absolute error. The relative error is that divided by the root."
            }
            Self::OverTheGuess => {
                "That divides by the guess. The relative error divides by the root."
            }
            Self::FloorDropped => "A floor was dropped: ⌊ ⌋ rounds down to a whole number.",
            Self::RoundedUp => "A floor went the wrong way there: ⌊ ⌋ always rounds down.",
            Self::NotTakenOff => "That is mid itself: z₀ and z₂ are not taken off.",
            Self::EndsNotTakenOff => "That is z₄ + z₂ + z₀: z₀ and z₄ are not taken off.",
            Self::OneNotTakenOff => {
                "Only one of the two outer terms was taken off. Both have to be."
            }
            Self::WrongShift => "That has the wrong shift: count the places of each power again.",
            Self::OffByOne => "The index is off by one: that is a neighbour of what was asked for.",
            Self::OtherProduct => {
                "That is another of the products. Look again at which parts meet here."
            }
            Self::WholeProduct => {
                "That is the whole product, which is w(10). Here t is another number."
            }
            Self::Added => "That adds where it should multiply.",
            Self::Naive => "That is the naive count, with every part times every part.",
            Self::AllCalls => {
                "That counts the calls of every level. The leaves are the last level alone."
            }
            Self::OnlyLeaves => "That counts only the leaves, and not the calls above them.",
            Self::Reversed => {
                "The parts are the wrong way round: the last digits are the constant term."
            }
            Self::NotReduced => {
                "That has the right remainder, but is not reduced: give the remainder itself."
            }
            Self::NoTwiddle => "The twiddle was left out: b has to be multiplied by t first.",
            Self::OneDigitMore => {
                "That is one digit more. A step squares the error, which gains far more."
            }
        }
    }
}

pub enum Verdict {
    Right,
    /// With the slip that it fits.
    Wrong(Option<Slip>),
}

impl Question {
    pub fn new(text: impl Into<String>, name: impl Into<String>, answer: Answer) -> Self {
        let mut text = text.into();
        text.extend(answer.instruction().map(|instruction| format!(" {instruction}")));
        Self {
            text,
            name: name.into(),
            answer,
            ingredients: Vec::new(),
            slips: Vec::new(),
            has_hidden_slip: false,
            hint: String::new(),
            working: Vec::new(),
        }
    }

    /// The point is to work out a formula of these.
    pub fn made_from(&mut self, ingredients: impl IntoIterator<Item = impl Into<Rational>>) {
        for ingredient in ingredients {
            let Rational { numerator, denominator } = ingredient.into();
            let parts = [numerator.into_magnitude(), denominator].map(Rational::from);
            let count = if parts[1].equals(&1.into()) { 1 } else { 2 };
            self.ingredients.extend(parts.into_iter().take(count));
        }
    }

    /// What this slip would give.
    pub fn slip(&mut self, slip: Slip, value: impl Into<Rational>) {
        let outcome = self.answer.like(value.into());
        let is_taken = self.slips.iter().any(|(_, other)| other.is_confused_with(&outcome));
        if is_taken || self.answer.is_confused_with(&outcome) {
            self.has_hidden_slip = true;
        } else {
            self.slips.push((slip, outcome));
        }
    }

    pub fn step(&mut self, line: impl Into<String>) {
        self.working.push(line.into());
    }

    /// An error is what does not count as a try.
    pub fn check(&self, text: &str) -> Result<Verdict> {
        let entry = Entry::read(text)?;
        if entry.form == Form::Expression && self.ingredients_in(&entry) >= 2 {
            return Err(Error::input(
                "that is the formula; work it out, to a number or a fraction",
            ));
        }
        let slip = self.slips.iter().find(|(_, outcome)| outcome.fit(&entry) == Fit::Right);
        match (self.answer.fit(&entry), slip) {
            (Fit::Right, _) => Ok(Verdict::Right),
            (Fit::TooFewPlaces, None) => {
                Err(Error::input("that is right so far, but it needs more places"))
            }
            _ => Ok(Verdict::Wrong(slip.map(|&(slip, _)| slip))),
        }
    }

    fn ingredients_in(&self, entry: &Entry) -> usize {
        let is_typed = |ingredient: &&Rational| {
            entry.literals.iter().any(|literal| literal.equals(ingredient))
        };
        self.ingredients.iter().filter(is_typed).count()
    }
}
