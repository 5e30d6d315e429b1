//! The question for the next block of a finding.

use num_traits::Zero;

use super::finding::Finding;
use super::recurrence::{Recurrence, evaluate};
use super::sequence::Sequence;
use super::tiling::{FIRST_ASKED, Tiled};
use crate::arith::{Integer, Natural};
use crate::error::{Error, Result};
use crate::explore::catalan;
use crate::explore::exercise::{Answer, Question, Slip};
use crate::explore::why::numbers;

/// A longer term is not for a pencil.
const MOST_DIGITS: usize = 16;

impl Finding {
    /// The first place from this one on whose term follows from the blocks before it.
    pub fn first_to_ask(&self, place: usize) -> usize {
        place.max(FIRST_ASKED).max(self.sequence.rule().map_or(0, |rule| rule.order()))
    }

    /// For the term of the block at such a place.
    pub fn question(&self, digits: &[u8], place: usize) -> Result<Question> {
        let refuse = |message: &str| Err(Error::input(message));
        let Some(rule) = self.sequence.rule() else {
            return refuse("No rule is known for these terms, so the next cannot be worked out.");
        };
        let term =
            |place: usize| Integer::from(Natural::from_digits(&digits[self.tiling.block(place)]));
        if place >= self.tiling.intact {
            return refuse("No term stands intact after this one. Select an earlier block.");
        } else if term(place).magnitude().digit_count() > MOST_DIGITS {
            return refuse("The terms here are too long for a pencil. Select an earlier block.");
        }
        let n = self.first_index as usize + place;
        if self.sequence.name() == Sequence::catalan().name() && n <= catalan::MOST_ASKED {
            let mut question = catalan::question(n);
            question.text += " It stands in the hidden block.";
            return Ok(question);
        }
        let earlier: Vec<Integer> = (1..=rule.order()).map(|back| term(place - back)).collect();
        let name = self.label(place);
        let text = format!(
            "The terms follow {rule}. What stands in the hidden block, {name}, with n = {n}?"
        );
        let mut question = Question::new(text, &name, Answer::whole(term(place)));
        question.made_from(earlier.iter().cloned());
        question.slip(Slip::OffByOne, earlier[0].clone());
        if place + 1 < self.tiling.intact {
            question.slip(Slip::OffByOne, term(place + 1));
        }
        let sum = spelled(&rule, n, &earlier);
        question.hint = format!("a(n-1) is the term in the block before, so it is {sum}.");
        question.step(format!("{name} = {sum} = {}", term(place)));
        Ok(question)
    }
}

/// The right side of the rule for a(n), from the terms before it, the nearest first.
fn spelled(rule: &Recurrence, n: usize, earlier: &[Integer]) -> String {
    let factors = rule.polynomials[1..].iter().map(|polynomial| evaluate(polynomial, n));
    let products = factors.zip(earlier).filter(|(factor, _)| !factor.is_zero());
    let products: Vec<String> =
        products.map(|(factor, term)| numbers("+ {}·{}", &[&factor, term])).collect();
    let sum = products.join(" ");
    let sum = sum.strip_prefix("+ ").unwrap_or("0");
    match evaluate(&rule.polynomials[0], n) {
        divisor if divisor == Integer::from(1) => sum.into(),
        divisor => numbers(&format!("({sum})/{{}}"), &[&divisor]),
    }
}
