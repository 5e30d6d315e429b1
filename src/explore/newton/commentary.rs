//! Sentences about a run, made from its own numbers.

use num_traits::Signed;

use super::{Equation, Method, Outcome, Run, Step};
use crate::arith::{Float, Integer};
use crate::explore::figures::{leading, scientific, signed_ends};
use crate::text::{commas, counted, subscript};

pub fn x(index: usize) -> String {
    format!("x{}", subscript(index))
}

impl Step {
    /// ε_i for a table: `-` without a root, and a bound where only rounding is left.
    pub fn epsilon_label(&self) -> String {
        match &self.measure {
            None => "-".into(),
            Some(measure) if measure.is_rounding => format!("<1e-{}", measure.correct),
            Some(measure) => scientific(&measure.epsilon),
        }
    }

    pub fn correct_label(&self) -> String {
        match &self.measure {
            None => "-".into(),
            Some(measure) if measure.is_exact_hit() => "all".into(),
            Some(measure) => commas(measure.correct),
        }
    }
}

impl Run {
    /// What happened at this step.
    pub fn sentence(&self, index: usize) -> String {
        if let Some(ending) = self.ending().filter(|_| index == self.last()) {
            return ending;
        }
        let (step, plan) = (&self.steps[index], &self.plan);
        let (Some(measure), Some(root)) = (&step.measure, &plan.root) else {
            return match index {
                0 => format!(
                    "The guess is {}. The run finds no root, so there is no ε.",
                    leading(&step.x, 12)
                ),
                _ => format!(
                    "The step moved x by {}. With no root found, there is no ε.",
                    leading(&step.stride, 9)
                ),
            };
        };
        let Some(before) =
            index.checked_sub(1).and_then(|index| self.steps[index].measure.as_ref())
        else {
            return if root.value.is_zero() {
                "The root is 0, so ε is the absolute error, not the relative one.".into()
            } else {
                format!(
                    "The guess {} has {} right. Each step improves the one before.",
                    leading(&step.x, 12),
                    counted(measure.correct, "digit")
                )
            };
        };
        let digits = format!("{} → {}", commas(before.correct), commas(measure.correct));
        let shrink = measure.epsilon.log10() - before.epsilon.log10();
        match plan.method {
            Method::Bisection => {
                "The bracket halved: one bit a step, so a digit takes 3.3 steps.".into()
            }
            Method::Secant if index == 1 => {
                "A secant needs two points, so x₁ is a tenth aside from x₀.".into()
            }
            _ if shrink >= 0.0 => format!(
                "The error grew, to {}: x is too far out for the tangent to help.",
                scientific(&measure.epsilon)
            ),
            _ if root.multiplicity > 1 => format!(
                "At a {} root f′ is 0 too, so convergence is linear: ε shrank only to {:.2} of itself.",
                multiple(root.multiplicity),
                10f64.powf(shrink)
            ),
            _ if self.halved(index) => "Far from the root a step only halves x. The digits start to double once ε is below 1.".into(),
            _ if measure.correct <= before.correct => format!(
                "The error fell to {}. The digits speed up once it is small.",
                scientific(&measure.epsilon)
            ),
            _ if plan.integer => format!("The digits went {digits}; the floors cost less than 1."),
            Method::Secant => {
                format!("The last two errors were multiplied, so their digits add up: {digits}.")
            }
            _ if self.order(index).map_or(plan.method == Method::Halley, |order| order > 2.7) => {
                format!("The error was cubed, so the digits tripled: {digits}.")
            }
            _ if measure.correct > 3 * before.correct + 3
                || 2 * measure.correct < 3 * before.correct =>
            {
                format!("The correct digits went {digits}.")
            }
            _ => format!("The error was squared, so the right digits about doubled: {digits}."),
        }
    }

    /// How the run ended, once it has.
    pub fn ending(&self) -> Option<String> {
        let (last, plan) = (self.last(), &self.plan);
        let (step, steps) = (&self.steps[last], counted(last, "step"));
        let at = format!("{} = {}", self.name(last), leading(&step.x, 10));
        let no_root =
            if plan.has_negative_radicand() { " A negative number has no real root." } else { "" };
        Some(match self.outcome.as_ref()? {
            Outcome::Converged => self.convergence(&steps, &at),
            Outcome::Stopped { result, beyond } => self.stopping_rule(result, beyond),
            Outcome::Cycle { period } => format!("A cycle: {} is back at {}, so the same {period} points repeat for ever.{no_root}", self.name(last), self.name(last - period)),
            Outcome::Diverged if matches!(plan.equation, Equation::Reciprocal { .. }) => {
                "Divergence: |ε₀| is not below 1, so squaring the error cannot shrink it.".into()
            }
            Outcome::Diverged => format!("Divergence: each step lands further out, and {at}."),
            Outcome::FlatTangent => format!("A flat tangent: the slope at {at} is 0, so it never meets the axis.{no_root}"),
            Outcome::Undefined(reason) if last == 0 => format!("The guess is outside the domain: {reason}."),
            Outcome::Undefined(reason) => format!("{at} has left the domain: {reason}."),
            Outcome::NoBracket => "No bracket: f has the same sign at every point tried around x₀, so bisection cannot start.".into(),
            Outcome::StepLimit => match &step.measure {
                Some(measure) => format!("Stopped at the limit of {steps}, with {} right.", counted(measure.correct, "digit")),
                None if plan.method == Method::Bisection => {
                    format!("The bracket closes on {}, but no root is found there: a pole or a jump changes sign too.", leading(&step.x, 10))
                }
                None if plan.has_negative_radicand() => format!("After {steps} x still wanders.{no_root}"),
                None if self.steps[last / 2..].windows(2).all(|pair| pair[0].stride.is_negative() == pair[1].stride.is_negative()) => {
                    format!("No root found: after {steps} x is still drifting the same way, at {}.", leading(&step.x, 10))
                }
                None if self.keeps_sign() => format!("No real root in sight: in {steps} f never changed sign, and x never settled."),
                None => format!("No root found: after {steps} x has not settled."),
            },
        })
    }

    fn convergence(&self, steps: &str, at: &str) -> String {
        let (plan, measure) = (&self.plan, self.steps[self.last()].measure.as_ref());
        let multiplicity = plan.root.as_ref().map_or(1, |root| root.multiplicity);
        let halvings = (1..=self.last()).filter(|&index| self.halved(index)).count();
        let done = format!("{} right after {steps}", counted(plan.decimals, "decimal"));
        if measure.is_some_and(super::Measure::is_exact_hit) {
            format!("An exact hit: {at} is the root itself, and ε is 0.")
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

    fn stopping_rule(&self, result: &Integer, [next, after]: &[Integer; 2]) -> String {
        let last = self.steps[self.last()].x.whole_part();
        let [shown, next_shown, after_shown] =
            [result, next, after].map(|value| signed_ends(value, 13));
        match self.plan.equation {
            Equation::SquareRoot { .. } if *next == last => {
                format!("x has ceased to fall, so {shown} is ⌊√a⌋.")
            }
            Equation::SquareRoot { .. } => format!(
                "a = k² − 1, so x would swing {next_shown}, {after_shown} for ever. It has ceased to fall: stop at {shown}."
            ),
            _ if *result != last => {
                format!("x overshot: R − b·x is negative, so take off 1. The result is {shown}.")
            }
            _ if (next - &last).is_positive() => format!(
                "0 ≤ R − b·x < b, so stop at {shown}. One more step would overshoot to {next_shown} and stay."
            ),
            _ => format!("0 ≤ R − b·x < b, so {shown} is the quotient."),
        }
    }

    /// Whether this step began well beyond the root, and did little more than halve x.
    fn halved(&self, index: usize) -> bool {
        let (before, after) = (&self.steps[index - 1], &self.steps[index]);
        let is_far = before.measure.as_ref().is_some_and(|measure| measure.epsilon.log10() > 0.3);
        is_far
            && before.x.is_negative() == after.x.is_negative()
            && (0.25..0.35).contains(&(before.x.log10() - after.x.log10()))
    }

    fn keeps_sign(&self) -> bool {
        let mut values =
            self.steps.iter().filter_map(|step| step.parts.first()).map(Float::is_negative);
        values.next().is_some_and(|first| values.all(|sign| sign == first))
    }

    /// The update from x_i as a formula, and then with its numbers of `width` characters filled in.
    pub fn update(&self, index: usize, width: usize) -> Option<[String; 2]> {
        let next = self.steps.get(index + 1)?;
        let (name, value) = (self.name(index), leading(&self.steps[index].x, width));
        let part = |which: usize| {
            let text = leading(&next.parts[which], width);
            if text.starts_with('-') { format!("({text})") } else { text }
        };
        let (formula, filled) = match (self.plan.method, &self.plan.equation) {
            (Method::Newton, Equation::SquareRoot { .. }) if self.plan.integer => {
                (format!("⌊({name} + ⌊a/{name}⌋)/2⌋"), format!("⌊({value} + {})/2⌋", part(0)))
            }
            (Method::Newton, Equation::SquareRoot { .. }) => {
                (format!("({name} + a/{name})/2"), format!("({value} + {})/2", part(0)))
            }
            (Method::Newton, Equation::Reciprocal { .. }) if self.plan.integer => {
                (format!("2{name} − ⌊b·{name}²/R⌋"), format!("2·{value} − {}", part(0)))
            }
            (Method::Newton, Equation::Reciprocal { .. }) => {
                (format!("{name}·(2 − b·{name}/R)"), format!("{value}·(2 − {})", part(0)))
            }
            (Method::Newton, _) => (
                format!("{name} − f({name})/f′({name})"),
                format!("{value} − {}/{}", part(0), part(1)),
            ),
            (Method::Bisection, _) => {
                ("the middle of the bracket".into(), format!("({} + {})/2", part(0), part(1)))
            }
            (Method::Secant, _) if index == 0 => return None,
            (Method::Secant, _) => {
                (format!("{name} − f({name})/slope"), format!("{value} − {}/{}", part(0), part(1)))
            }
            (Method::Halley, _) => (
                format!("{name} − (f/f′)/(1 − f·f″/2f′²)"),
                format!("{value} − {}·{}/{}", part(3), part(0), part(1)),
            ),
        };
        Some([format!("{} = {formula}", self.name(index + 1)), filled])
    }
}

fn multiple(multiplicity: u32) -> String {
    match multiplicity {
        2 => "double".into(),
        3 => "triple".into(),
        _ => format!("{multiplicity}-fold"),
    }
}
