//! One step worked out: its update with the numbers filled in, and the theory beside the
//! measurement.

use super::descent::Division;
use super::equation::Equation;
use super::plan::Plan;
use super::proven::Proven;
use super::run::Run;
use super::settings::Method;
use super::update::Ingredients;
use crate::explore::notation::scientific;
use crate::explore::working::{Meaning, Page, Working};
use crate::text::{counted, subscript};

/// An update as a formula, and the same with its numbers.
struct Formula {
    symbols: String,
    numbers: String,
}

impl Run {
    /// The selected step in lines of `width`. `division` is the outer step of an inner run.
    pub fn step_page(&self, selected: usize, division: Option<&Division>, width: usize) -> Page {
        let plan = &self.plan;
        let index = self.pictured(selected);
        let mut working = Working::default();
        if selected == self.last()
            && let Some(result) = self.result_in_brief(width.saturating_sub(8))
        {
            working.formula(Meaning::Plain.of("result  ").then(Meaning::Right.of(result)));
        }
        // In a low pane the numbers give way to the verdict on them, if that is the lesson.
        let numbers_are_spare = !plan.integer && division.is_none();
        working.append(self.update_lines(index, width, numbers_are_spare));
        if let Some(division) = division {
            working.append(division.reassembly(self, (index + 1).min(self.last()), width));
        }
        working.append(if plan.integer { self.floors(index) } else { self.errors(index) });
        if working.is_empty() {
            working.prose(match self.outcome {
                Some(_) => "The run ends here. Move the guess with < and >, and see what changes.",
                None => "Working…",
            });
        }
        if plan.root.as_ref().is_some_and(|root| !root.value.is_zero()) {
            working.spare(legend(plan));
        }
        if index < self.last() {
            working.titled(format!("From {} to {}", plan.name(index), plan.name(index + 1)))
        } else {
            working.titled(format!("At {}", plan.name(index)))
        }
    }

    /// The step from x_i: its formula, the formula with its numbers, and the outcome.
    pub fn update_working(&self, index: usize, width: usize) -> Working {
        self.update_lines(index, width, false)
    }

    fn update_lines(&self, index: usize, width: usize, numbers_are_spare: bool) -> Working {
        let mut working = Working::default();
        let Some(formula) = self.formula(index, (width.saturating_sub(12) / 3).clamp(6, 30)) else {
            return working;
        };
        let name = self.plan.name(index + 1);
        let indent = " ".repeat(name.chars().count());
        working.formula(format!("{name} = {}", formula.symbols));
        let mut numbers = Working::default();
        numbers.formula(format!("{indent} = {}", formula.numbers));
        if numbers_are_spare {
            working.spare(numbers);
        } else {
            working.append(numbers);
        }
        let next = &self.steps[index + 1];
        let mut lead = format!("{indent} = ");
        if let Some(fraction) = next.fraction.as_ref().map(ToString::to_string)
            && next.x.goes_on_after(0)
            && fraction.len() + 18 < width
        {
            lead += &format!("{fraction} = ");
        }
        let room = width.saturating_sub(lead.len()).min(self.plan.width_of(&next.x.value));
        working.formula(Meaning::Plain.of(lead).then(Meaning::Strong.of(next.x.leading(room))));
        working
    }

    /// The update from x_i, with numbers of `width` characters.
    fn formula(&self, index: usize, width: usize) -> Option<Formula> {
        let plan = &self.plan;
        let x = plan.name(index);
        let at = self.steps[index].x.leading(width);
        let bracketed = |number: &Proven| {
            let text = number.leading(width);
            if number.value.is_negative() || text.starts_with('≈') {
                format!("({text})")
            } else {
                text
            }
        };
        let is_root = matches!(plan.equation, Equation::SquareRoot { .. });
        let formula = |symbols, numbers| Some(Formula { symbols, numbers });
        match self.steps.get(index + 1)?.ingredients.map(bracketed) {
            Ingredients::Guess => None,
            Ingredients::Quotient(q) => match (is_root, plan.integer) {
                (true, true) => {
                    formula(format!("⌊({x} + ⌊a/{x}⌋)/2⌋"), format!("⌊({at} + {q})/2⌋"))
                }
                (true, false) => formula(format!("({x} + a/{x})/2"), format!("({at} + {q})/2")),
                (false, true) => formula(format!("2{x} − ⌊b·{x}²/R⌋"), format!("2·{at} − {q}")),
                (false, false) => formula(format!("{x}·(2 − b·{x}/R)"), format!("{at}·(2 − {q})")),
            },
            Ingredients::Bracket { low, high } => {
                formula("the middle of the bracket".into(), format!("({low} + {high})/2"))
            }
            Ingredients::Line { value, slope } => {
                let is_tangent = plan.method == Method::Newton;
                let divisor = if is_tangent { format!("f′({x})") } else { "slope".into() };
                formula(format!("{x} − f({x})/{divisor}"), format!("{at} − {value}/{slope}"))
            }
            Ingredients::Curve { value, slope, boost } => formula(
                format!("{x} − (f/f′)/(1 − f·f″/2f′²)"),
                format!("{at} − {boost}·{value}/{slope}"),
            ),
        }
    }

    /// The error after the step from x_i, as measured and as predicted.
    fn errors(&self, index: usize) -> Working {
        let mut working = Working::default();
        let name = format!("ε{}", subscript(index + 1));
        if let Some(next) = self.steps.get(index + 1)
            && next.measure.is_some()
        {
            let cut = match self.carried_from(index) {
                Some(digits) => format!("  rounded to {}", counted(digits, "digit")),
                None => String::new(),
            };
            let measured = format!("{name} measured  {:>10}", next.epsilon_label());
            working.formula(Meaning::Plain.of(measured).then(Meaning::Aside.of(cut)));
            if let Some(prediction) = self.prediction(index) {
                let predicted = format!("{name} predicted {:>10}", scientific(&prediction.epsilon));
                let source = Meaning::Aside.of(format!("  by {}", prediction.formula));
                working.formula(Meaning::Plain.of(predicted).then(source));
            }
        }
        if let Some(order) = self.order((index + 1).min(self.last())) {
            working.formula(format!("measured order of convergence {order:.3}"));
        }
        working
    }

    /// What the floors dropped in the step from x_i, and why that does no harm.
    fn floors(&self, index: usize) -> Working {
        let is_root = matches!(self.plan.equation, Equation::SquareRoot { .. });
        let mut working = Working::default();
        if let Some(floors) = self.steps.get(index + 1).and_then(|next| next.floors.as_ref()) {
            let lead = if is_root { "" } else { "the floor dropped " };
            working.formula(format!("{lead}{floors}"));
        }
        working.spare(Working::of_prose(if is_root {
            "The floors take γ < 1 off a mean that is at least √a, so x stays at ⌊√a⌋ or above."
        } else {
            "The floor is subtracted, so it rounds x up; R − b·x tells when to stop."
        }));
        working
    }
}

fn legend(plan: &Plan) -> Working {
    let mut legend = Working::default();
    legend.gap();
    legend.prose(Meaning::Aside.of(match (plan.integer, &plan.equation) {
        (false, _) => {
            "ε = x/root − 1, measured against the root itself, which is computed beforehand to \
             more digits than any step holds."
        }
        (true, Equation::SquareRoot { .. }) => {
            "ε = x/⌊√a⌋ − 1. It and the correct digits are measured against the answer, which is \
             computed beforehand."
        }
        (true, _) => {
            "ε = b·x/R − 1. The correct digits are those of the answer ⌊R/b⌋, which is computed \
             beforehand."
        }
    }));
    legend
}
