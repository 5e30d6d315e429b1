//! The question for a Catalan number.

use super::numbers::up_to;
use super::sum::spelled_recurrence;
use crate::arith::Natural;
use crate::explore::exercise::{Answer, Question, Slip};
use crate::text::subscript;

/// A larger one is too long for a pencil.
pub const MOST_ASKED: usize = 16;

/// For an n from 1 to [`MOST_ASKED`], with the earlier ones given.
pub fn question(n: usize) -> Question {
    let c = up_to(n + 1);
    let name = format!("C{}", subscript(n));
    let earlier: Vec<String> = c[..n].iter().map(Natural::to_string).collect();
    // The example would give the first two away.
    let example = if n > 2 { ": (()) and ()() make C₂ = 2" } else { "" };
    let text = format!(
        "Cₙ counts the ways to nest and chain n pairs of brackets{example}. From C₀ on, the \
         counts are {}. What is {name}?",
        earlier.join(", ")
    );
    let mut question = Question::new(text, &name, Answer::whole(c[n].clone()));
    question.made_from(c[1..n].iter().cloned());
    question.slip(Slip::OffByOne, c[n - 1].clone());
    question.slip(Slip::OffByOne, c[n + 1].clone());
    question.slip(Slip::Added, c[..n].iter().map(|count| count + count).sum::<Natural>());
    question.hint = format!(
        "Beside the first pair there are {} more, some inside it and the others after it. So \
         multiply the first count by the last, the second by the last but one, \
         and so on. Then add.",
        n - 1
    );
    question.step(format!("{name} = {} = {}", spelled_recurrence(n), c[n]));
    question
}
