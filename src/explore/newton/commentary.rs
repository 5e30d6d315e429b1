//! Sentences about a run, made from its own numbers.

use super::equation::Equation;
use super::measure::Measure;
use super::outcome::{Arrival, Outcome, StopReason};
use super::run::Run;
use super::settings::Method;
use crate::arith::Float;
use crate::explore::notation::{leading, scientific, signed_ends};
use crate::text::{commas, counted};

impl Run {
    /// What happened at this step.
    pub fn sentence(&self, index: usize) -> String {
        if index == self.last()
            && let Some(ending) = self.ending()
        {
            return ending;
        }
        let step = &self.steps[index];
        let x = leading(&step.x, 12);
        let (Some(measure), Some(root)) = (&step.measure, &self.plan.root) else {
            let stride = leading(&step.stride, 9);
            return match index {
                0 => format!("The guess is {x}. The run finds no root, so there is no ε."),
                _ => format!("The step moved x by {stride}. With no root found, there is no ε."),
            };
        };
        match index.checked_sub(1).and_then(|index| self.steps[index].measure.as_ref()) {
            Some(before) => self.progress_sentence(index, before, measure, root.multiplicity),
            None if root.value.is_zero() => {
                "The root is 0, so ε is the absolute error, not the relative one.".into()
            }
            None => {
                let digits = counted(measure.correct, "digit");
                format!("The guess {x} has {digits} right. Each step improves the one before.")
            }
        }
    }

    fn progress_sentence(
        &self,
        index: usize,
        before: &Measure,
        after: &Measure,
        multiplicity: u32,
    ) -> String {
        let method = self.plan.method;
        let digits = format!("{} → {}", commas(before.correct), commas(after.correct));
        let epsilon = scientific(&after.epsilon);
        let shrink = after.epsilon.log10() - before.epsilon.log10();
        let is_cubic = self.order(index).map_or(method == Method::Halley, |order| order > 2.7);
        let is_about_double =
            after.correct <= 3 * before.correct + 3 && 2 * after.correct >= 3 * before.correct;
        if method == Method::Bisection {
            "The bracket halved: one bit a step, so a digit takes 3.3 steps.".into()
        } else if method == Method::Secant && index == 1 {
            "A secant needs two points, so x₁ is a tenth aside from x₀.".into()
        } else if shrink >= 0.0 {
            format!("The error grew, to {epsilon}: x is too far out for the tangent to help.")
        } else if multiplicity > 1 {
            format!(
                "At a {} root f′ is 0 too, so convergence is linear: \
                 ε shrank only to {:.2} of itself.",
                multiple(multiplicity),
                10f64.powf(shrink)
            )
        } else if self.only_halved(index) {
            "Far from the root a step only halves x. The digits start to double once ε is below 1."
                .into()
        } else if after.correct <= before.correct {
            format!("The error fell to {epsilon}. The digits speed up once it is small.")
        } else if self.plan.integer {
            format!("The digits went {digits}; the floors cost less than 1.")
        } else if method == Method::Secant {
            format!("The last two errors were multiplied, so their digits add up: {digits}.")
        } else if is_cubic {
            format!("The error was cubed, so the digits tripled: {digits}.")
        } else if is_about_double {
            format!("The error was squared, so the right digits about doubled: {digits}.")
        } else {
            format!("The correct digits went {digits}.")
        }
    }

    /// How the run ended, once it has.
    pub fn ending(&self) -> Option<String> {
        let plan = &self.plan;
        let last = self.last();
        let at = self.last_iterate();
        let no_root = self.negative_radicand_remark();
        Some(match self.outcome.as_ref()? {
            Outcome::Converged => self.convergence(),
            Outcome::Stopped(stop) => stopping_rule(stop),
            Outcome::Cycle { period } => format!(
                "A cycle: {} is back at {}, so the same {period} points repeat for ever.{no_root}",
                plan.name(last),
                plan.name(last - period)
            ),
            Outcome::Diverged if matches!(plan.equation, Equation::Reciprocal { .. }) => {
                "Divergence: |ε₀| is not below 1, so squaring the error cannot shrink it.".into()
            }
            Outcome::Diverged => format!("Divergence: each step lands further out, and {at}."),
            Outcome::FlatTangent => format!(
                "A flat tangent: the slope at {at} is 0, so it never meets the axis.{no_root}"
            ),
            Outcome::Undefined(reason) if last == 0 => {
                format!("The guess is outside the domain: {reason}.")
            }
            Outcome::Undefined(reason) => format!("{at} has left the domain: {reason}."),
            Outcome::NoBracket => {
                "No bracket: f has the same sign at every point tried around x₀, \
                                   so bisection cannot start."
                    .into()
            }
            Outcome::StepLimit => self.step_limit(),
        })
    }

    /// `x₅ = 1.4142135…`.
    fn last_iterate(&self) -> String {
        format!("{} = {}", self.plan.name(self.last()), leading(&self.last_step().x, 10))
    }

    fn negative_radicand_remark(&self) -> &'static str {
        if self.plan.has_negative_radicand() { " A negative number has no real root." } else { "" }
    }

    fn convergence(&self) -> String {
        let plan = &self.plan;
        let multiplicity = plan.root.as_ref().map_or(1, |root| root.multiplicity);
        let halvings = (1..=self.last()).filter(|&index| self.only_halved(index)).count();
        let steps = counted(self.last(), "step");
        let done = format!("{} right after {steps}", counted(plan.decimals, "decimal"));
        if self.last_step().measure.as_ref().is_some_and(Measure::is_exact_hit) {
            format!("An exact hit: {} is the root itself, and ε is 0.", self.last_iterate())
        } else if multiplicity > 1 {
            format!("{done}: at a {} root convergence is only linear.", multiple(multiplicity))
        } else if halvings > 5 && plan.method == Method::Newton {
            format!("{done}; {halvings} of them were slow halving from a far guess.")
        } else if plan.root.as_ref().is_some_and(|root| root.value.is_zero()) {
            format!("Converged: {done}. The root is 0, so ε is the absolute error.")
        } else {
            format!("Converged: {done}.")
        }
    }

    fn step_limit(&self) -> String {
        let steps = counted(self.last(), "step");
        let x = leading(&self.last_step().x, 10);
        let is_drifting = self.steps[self.last() / 2..]
            .array_windows()
            .all(|[before, after]| before.stride.is_negative() == after.stride.is_negative());
        if let Some(correct) = self.last_step().correct_digits() {
            format!("Stopped at the limit of {steps}, with {} right.", counted(correct, "digit"))
        } else if self.plan.method == Method::Bisection {
            format!(
                "The bracket closes on {x}, but no root is found there: \
                 a pole or a jump changes sign too."
            )
        } else if self.plan.has_negative_radicand() {
            format!("After {steps} x still wanders.{}", self.negative_radicand_remark())
        } else if is_drifting {
            format!("No root found: after {steps} x is still drifting the same way, at {x}.")
        } else if self.f_keeps_its_sign() {
            format!("No real root in sight: in {steps} f never changed sign, and x never settled.")
        } else {
            format!("No root found: after {steps} x has not settled.")
        }
    }

    /// Whether this step began well beyond the root, and did little more than halve x.
    fn only_halved(&self, index: usize) -> bool {
        let before = &self.steps[index - 1];
        let after = &self.steps[index];
        let is_far = before.measure.as_ref().is_some_and(|measure| measure.epsilon.log10() > 0.3);
        is_far
            && before.x.is_negative() == after.x.is_negative()
            && (0.25..0.35).contains(&(before.x.log10() - after.x.log10()))
    }

    fn f_keeps_its_sign(&self) -> bool {
        let values = self.steps.iter().filter_map(|step| step.ingredients.value());
        let mut signs = values.map(Float::is_negative);
        signs.next().is_some_and(|first| signs.all(|sign| sign == first))
    }
}

fn stopping_rule(stop: &Arrival) -> String {
    let result = signed_ends(&stop.result, 13);
    let next = signed_ends(&stop.next, 13);
    let after_next = signed_ends(&stop.after_next, 13);
    match stop.reason {
        StopReason::RootStays => format!("x has ceased to fall, so {result} is ⌊√a⌋."),
        StopReason::RootSwings => format!(
            "a = k² − 1, so x would swing {next}, {after_next} for ever. \
             It has ceased to fall: stop at {result}."
        ),
        StopReason::QuotientOvershot => {
            format!("x overshot: R − b·x is negative, so take off 1. The result is {result}.")
        }
        StopReason::QuotientWouldOvershoot => format!(
            "0 ≤ R − b·x < b, so stop at {result}. \
             One more step would overshoot to {next} and stay."
        ),
        StopReason::QuotientStays => format!("0 ≤ R − b·x < b, so {result} is the quotient."),
    }
}

fn multiple(multiplicity: u32) -> String {
    match multiplicity {
        2 => "double".into(),
        3 => "triple".into(),
        _ => format!("{multiplicity}-fold"),
    }
}
