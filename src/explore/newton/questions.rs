//! Questions on Newton's steps: of any numbers, and of the next step of a run.

use num_traits::{One, Signed, Zero};

use super::equation::Equation;
use super::measure::{Closeness, Measure};
use super::proven::Proven;
use super::run::Run;
use super::settings::Method;
use super::update::Ingredients;
use crate::arith::Integer;
use crate::explore::exercise::{Answer, Question, Slip};
use crate::explore::notation::rounded;
use crate::real::Rational;
use crate::text::{counted, subscript};

const USUAL_PLACES: usize = 3;
/// A step is no longer done by hand if its answer needs more places, or its numbers more digits.
const MOST_PLACES: usize = 9;
const MOST_DIGITS: usize = 14;
/// From so many right digits on, the next count is foretold and not counted.
const FORETOLD: usize = 10;

/// The names of an iterate and of the next.
pub type Names<'a> = [&'a str; 2];

fn half(value: &Rational) -> Rational {
    value.over(&2.into())
}

/// In brackets unless it is a whole number from 0 up.
fn term(value: &Rational) -> String {
    if value.denominator.is_one() && !value.numerator.is_negative() {
        value.to_string()
    } else {
        format!("({value})")
    }
}

/// x must not be 0.
pub fn square_root_step(a: &Rational, x: &Rational, [old, new]: Names, places: usize) -> Question {
    let step = |x: &Rational| half(&x.plus(&a.over(x)));
    let (quotient, next) = (a.over(x), step(x));
    let sum = x.plus(&quotient);
    let text = format!("Newton's method for √{} stands at {old} = {x}. What is {new}?", term(a));
    let mut question = Question::new(text, new, Answer::to_places(next.clone(), true, places));
    question.made_from([a, x].map(Rational::clone));
    question.slip(Slip::NotHalved, sum.clone());
    question.slip(Slip::NotDivided, half(&x.plus(a)));
    question.slip(Slip::WrongSign, x.plus(x).minus(&next));
    if !next.numerator.is_zero() {
        question.slip(Slip::OffByOne, step(&next));
    }
    question.hint = format!("Take the mean of {old} and a/{old}, where a = {a}.");
    question.step(format!("a/{old} = {}/{} = {quotient}", term(a), term(x)));
    question.step(format!(
        "{new} = ({old} + a/{old})/2 = ({x} + {})/2 = {next}",
        if quotient.numerator.is_negative() { term(&quotient) } else { quotient.to_string() }
    ));
    question
}

/// x must be positive.
pub fn floored_root_step(a: &Integer, x: &Integer, [old, new]: Names) -> Question {
    let quotient = a / x;
    let sum = Rational::from(x + &quotient);
    let next = half(&sum).floor();
    let text = format!(
        "In whole numbers, a step towards √a is ⌊(x + ⌊a/x⌋)/2⌋, where ⌊ ⌋ rounds down. With a = \
         {a} and {old} = {x}, what is {new}?"
    );
    let mut question = Question::new(text, new, Answer::whole(next.clone()));
    question.made_from([a, x, &quotient].map(Integer::clone));
    let exact = Rational::from(a.clone()).over(&x.clone().into());
    question.slip(Slip::NotHalved, sum.clone());
    question.slip(Slip::FloorDropped, half(&sum));
    question.slip(Slip::RoundedUp, &next + Integer::one());
    question.slip(Slip::FloorDropped, half(&exact.plus(&x.clone().into())));
    question.hint =
        "⌊ ⌋ rounds down. Divide and drop the remainder; then add, halve, and drop any half."
            .into();
    question.step(format!("⌊a/{old}⌋ = ⌊{a}/{x}⌋ = {quotient}"));
    question.step(format!("{new} = ⌊({x} + {quotient})/2⌋ = ⌊{sum}/2⌋ = {next}"));
    question
}

/// R must be positive.
pub fn floored_reciprocal_step(
    r: &Integer,
    b: &Integer,
    x: &Integer,
    [old, new]: Names,
) -> Question {
    let top = b * (x * x);
    let quotient = &top / r;
    let twice = x + x;
    let next = &twice - &quotient;
    let text = format!(
        "A step towards R/b is 2x − ⌊b·x²/R⌋, where ⌊ ⌋ rounds down. With R = {r}, b = {b} and \
         {old} = {x}, what is {new}?"
    );
    let mut question = Question::new(text, new, Answer::whole(next.clone()));
    question.made_from([r, b, x, &twice, &quotient].map(Integer::clone));
    let radix = Integer::from(if r.magnitude().is_power_of_ten() { 10 } else { 2 });
    question.slip(
        Slip::FloorDropped,
        Rational::from(twice.clone()).minus(&Rational::from(top.clone()).over(&r.clone().into())),
    );
    question.slip(Slip::RoundedUp, &next - Integer::one());
    question.slip(Slip::NotDoubled, x - &quotient);
    question.slip(Slip::WrongShift, &twice - &quotient / &radix);
    question.slip(Slip::WrongShift, &twice - &top * radix / r);
    question.hint =
        format!("Square {old}, multiply by b, divide by R and round down. Take that off 2{old}.");
    question.step(format!("b·{old}² = {b}·{}² = {top}", term(&x.clone().into())));
    question.step(format!("⌊{top}/{r}⌋ = {quotient}"));
    question.step(format!("{new} = {twice} − {quotient} = {next}"));
    question
}

impl Run {
    /// On the step from x_i, which the run has taken: the next iterate, if that can be done by
    /// hand, and then its right digits, if those can be told.
    pub fn questions(&self, index: usize) -> Vec<Question> {
        [self.next_iterate(index), self.next_digits(index)].into_iter().flatten().collect()
    }

    fn next_iterate(&self, index: usize) -> Option<Question> {
        let plan = &self.plan;
        let (old, new) = (&self.steps[index], &self.steps[index + 1]);
        let names = [plan.name(index), plan.name(index + 1)];
        let names = [names[0].as_str(), names[1].as_str()];
        // Two places beyond the step's own first digit, so that the old x will not do.
        let places = (2 - new.stride.value.decade()).max(USUAL_PLACES as i64) as usize;
        if places > MOST_PLACES
            || [old, new].iter().any(|step| step.x.value.decade() >= MOST_DIGITS as i64)
        {
            return None;
        }
        let is_short = |value: &&Rational| {
            value.numerator.magnitude().digit_count().max(value.denominator.digit_count())
                <= 2 * MOST_DIGITS
        };
        let x = old.fraction.as_ref().filter(is_short);
        match (&plan.equation, x) {
            (Equation::SquareRoot { a }, Some(x))
                if plan.method == Method::Newton && self.carried_from(index).is_none() =>
            {
                match (a.value.exact().filter(is_short), plan.integer) {
                    (Some(a), true) => {
                        return Some(floored_root_step(&a.numerator, &x.numerator, names));
                    }
                    (Some(a), false) => return Some(square_root_step(a, x, names, places)),
                    (None, _) => {}
                }
            }
            (Equation::Reciprocal { r, b }, Some(x)) if plan.integer => {
                let [r, b] = [r, &b.value].map(|value| value.exact().filter(is_short));
                return Some(floored_reciprocal_step(
                    &r?.numerator,
                    &b?.numerator,
                    &x.numerator,
                    names,
                ));
            }
            _ => {}
        }
        self.any_step(index, places).filter(|_| !plan.integer)
    }

    /// By the formula that the screen shows, for any method.
    fn any_step(&self, index: usize, places: usize) -> Option<Question> {
        let plan = &self.plan;
        let (old, new) = (&self.steps[index], &self.steps[index + 1]);
        let (name, next_name) = (plan.name(index), plan.name(index + 1));
        let near = |number: &Proven| Rational::from_float(&number.value.truncated_at(-2));
        let formula = self.formula(index, places + 5)?;
        let fraction = new
            .fraction
            .clone()
            .filter(|fraction| fraction.denominator.digit_count() <= MOST_PLACES);
        let answer = Answer::to_places(
            fraction.clone().unwrap_or_else(|| near(&new.x)),
            fraction.is_some(),
            places,
        );
        let guess = old.x.leading(places + 5);
        let text = format!(
            "{name} = {guess}, and {next_name} = {}. What is {next_name}?",
            formula.symbols
        );
        let mut question = Question::new(text, &next_name, answer);
        let (x, next) = (near(&old.x), near(&new.x));
        question.made_from(old.fraction.clone());
        question.slip(Slip::WrongSign, x.plus(&x).minus(&next));
        match &new.ingredients {
            Ingredients::Line { value, slope } if !value.value.is_zero() => {
                let (value, slope) = (near(value), near(slope));
                question.slip(Slip::OnlyTheStep, x.minus(&next));
                if !value.numerator.is_zero() {
                    question.slip(Slip::UpsideDown, x.minus(&slope.over(&value)));
                }
                question
                    .made_from([value, slope].into_iter().filter(|part| part.denominator.is_one()));
            }
            Ingredients::Quotient(_) if plan.equation.is_reciprocal() => {
                question.slip(Slip::NotDoubled, next.minus(&x))
            }
            Ingredients::Quotient(_) | Ingredients::Bracket { .. } => {
                question.slip(Slip::NotHalved, next.plus(&next))
            }
            _ => {}
        }
        if let Some(after) =
            self.steps.get(index + 2).filter(|after| after.x.value.decade() < MOST_DIGITS as i64)
        {
            question.slip(Slip::OffByOne, near(&after.x));
        }
        question.hint = format!("With its numbers, that is {}.", formula.numbers);
        question.step(format!("{next_name} = {} = {}", formula.numbers, new.x.leading(places + 5)));
        Some(question)
    }

    fn next_digits(&self, index: usize) -> Option<Question> {
        let plan = &self.plan;
        let (old, new) = (&self.steps[index], &self.steps[index + 1]);
        let (before, after) = (old.measure.as_ref()?, new.measure.as_ref()?);
        let (name, next_name) = (plan.name(index), plan.name(index + 1));
        let root = plan
            .root
            .as_ref()
            .filter(|root| !root.value.is_zero() && after.closeness == Closeness::Measured)?;
        let epsilon = |index: usize, measure: &Measure| {
            format!("ε{} ≈ {}", subscript(index), rounded(&measure.epsilon, 3))
        };
        let is_foretold = after.correct >= FORETOLD;
        let text = if is_foretold {
            let so_far = counted(before.correct, "digit");
            format!(
                "{name} has {so_far} right, and {}. How many will {next_name} have?",
                epsilon(index, before)
            )
        } else {
            let width = after.correct + 6;
            let goal =
                if plan.integer { self.result_in_brief(40)? } else { root.start.leading(width) };
            format!(
                "How many leading digits of {next_name} = {} are right? Compare it with {goal}",
                new.x.leading(width)
            )
        };
        // The count can exceed the matching digits, where those end in 999 against 000.
        let matching = new.x.value.shared_digits(&root.value).unwrap_or(0).min(after.correct);
        let off_by = if is_foretold { 2 + after.correct / 100 } else { after.correct - matching };
        let mut question = Question::new(text, "the count", Answer::about(after.correct, off_by));
        if is_foretold {
            question.slip(Slip::OneDigitMore, before.correct + 1);
            question.slip(Slip::OffByOne, 2 * after.correct);
            question.hint = format!(
                "See what the last steps did to the count. {}'s method has order \
                 {:.3} at a simple root.",
                plan.method.title(),
                plan.method.order()
            );
        } else {
            question.hint =
                "Count from the first digit that is not 0, before the point too. Stop before \
                 the first that differs."
                    .into();
        }
        question.step(format!(
            "{next_name} agrees with the root to {1}; it has {0}.",
            epsilon(index + 1, after),
            counted(after.correct, "digit")
        ));
        Some(question)
    }
}
