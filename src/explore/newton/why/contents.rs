//! Which pages a run has, in which order.

use super::division::{self, Reciprocal};
use super::example::Example;
use super::{digits, failure, floors, rivals, square_root, tangent, taylor};
use crate::explore::newton::equation::Equation;
use crate::explore::newton::plan::Plan;
use crate::explore::newton::run::Run;
use crate::explore::newton::settings::{Method, NewtonSettings};
use crate::explore::why::{Book, Topic, cost};
use crate::work;

/// The other methods are run this far, to have numbers on their pages.
const RIVAL_DECIMALS: usize = 100;
const RIVAL_STEPS: usize = 40;
/// Their pages take the first step that starts with so many digits right.
const NEAR: usize = 3;

impl Run {
    /// The chapter that explains the step to x_i.
    pub fn topic(&self, index: usize) -> Topic {
        match (self.plan.method, &self.outcome) {
            (_, Some(outcome)) if !outcome.is_success() && index == self.last() => Topic::Failure,
            _ if self.plan.integer && !self.plan.equation.is_reciprocal() => Topic::Floors,
            (Method::Newton, _) => Topic::Step,
            (Method::Bisection, _) => Topic::Bisection,
            (Method::Secant, _) => Topic::Secant,
            (Method::Halley, _) => Topic::Halley,
        }
    }

    /// The arguments, in the numbers of the step to x_i. `settings` are those that made the run,
    /// which the inner run of a division does not have.
    pub fn why(&self, index: usize, settings: Option<&NewtonSettings>) -> Book {
        let has_rivals = self.plan.method != Method::Newton || self.plan.root.is_some();
        let others = match settings {
            Some(settings) if has_rivals && !self.plan.integer => self.other_methods(settings),
            _ => Vec::new(),
        };
        let mut examples: Vec<Example> = others.iter().map(near_the_root).collect();
        examples.push(Example::before(self, index));
        examples.sort_by(|a, b| a.run.plan.method.order().total_cmp(&b.run.plan.method.order()));

        let mut book = Book::default();
        let newton = examples.iter().find(|example| example.run.plan.method == Method::Newton);
        if let Some(example) = newton {
            add_step(&mut book, example);
        }
        book.chapter(Topic::Failure, failure::page(self));
        if let Some(example) = newton {
            add_error(&mut book, example, index);
        }
        if examples.iter().any(|example| example.run.plan.method != Method::Newton) {
            add_rivals(&mut book, &examples);
        }
        if let Some(example) = newton {
            self.add_cost(&mut book, example);
        }
        book
    }

    /// A method that cannot take this problem is left out.
    fn other_methods(&self, settings: &NewtonSettings) -> Vec<Run> {
        let run = |method| {
            let settings = NewtonSettings {
                method,
                x0: settings.x0.clone(),
                decimals: Some(RIVAL_DECIMALS),
                ..NewtonSettings::new(settings.problem.clone())
            };
            Plan::new(&settings)?.start()?.resume(|run| run.last() < RIVAL_STEPS)
        };
        let others = Method::BY_ORDER.into_iter().filter(|&method| method != self.plan.method);
        others.filter_map(|method| work::unreported(|| run(method)).ok()).collect()
    }

    fn add_cost(&self, book: &mut Book, example: &Example) {
        let Some(root) = self.plan.root.as_ref().filter(|root| !root.value.is_zero()) else {
            return;
        };
        let digits = self.plan.decimals + (root.value.decade() + 1).max(0) as usize;
        if root.kind.power().is_some() {
            return;
        }
        let is_root = matches!(self.plan.equation, Equation::SquareRoot { .. });
        book.chapter(Topic::Cost, is_root.then(|| division::inside_a_root(example)));
        book.chapter(Topic::Cost, cost::of_doubling(digits));
        if !self.plan.equation.is_function() {
            book.chapter(Topic::Cost, cost::of_the_tower(digits));
        }
    }
}

fn near_the_root(run: &Run) -> Example<'_> {
    let is_near = |index: &usize| run.steps[*index].correct_digits() >= Some(NEAR);
    let from = (0..run.last()).find(is_near).unwrap_or(run.last());
    Example { is_aside: true, ..Example::before(run, from + 1) }
}

fn add_step(book: &mut Book, example: &Example) {
    let step = tangent::step(example);
    match (Reciprocal::of(example), &example.run.plan.equation) {
        (Some(reciprocal), _) => {
            book.chapter(Topic::Step, [reciprocal.function(), step, reciprocal.step()]);
            book.chapter(Topic::Step, reciprocal.shift());
        }
        (_, Equation::SquareRoot { .. }) => {
            book.chapter(Topic::Step, [step, square_root::step(example)]);
        }
        _ => book.chapter(Topic::Step, [step]),
    }
}

fn add_error(book: &mut Book, example: &Example, selected: usize) {
    let plan = &example.run.plan;
    let taylor = [taylor::gap(example), taylor::error(example)];
    let multiple_root = taylor::multiple_root(example);
    let own_law = match Reciprocal::of(example) {
        Some(reciprocal) => Some(reciprocal.error()),
        None if plan.equation.is_function() || !example.root.is_known() => None,
        None => (plan.integer || !example.root.is_zero()).then(|| square_root::error(example)),
    };
    let doubling = digits::pages(example, selected);
    match own_law {
        Some(law) if plan.integer => {
            book.chapter(Topic::Error, [law]);
            return book.chapter(Topic::Floors, floors::pages(example.run, example.old.index));
        }
        Some(law) if plan.outer_iterate.is_some() => {
            return book.chapter(Topic::Error, [law].into_iter().chain(doubling));
        }
        Some(law) => {
            book.chapter(Topic::Error, [law].into_iter().chain(doubling));
            book.chapter(Topic::AnyFunction, taylor.into_iter().chain([multiple_root]));
        }
        None => {
            book.chapter(Topic::Error, taylor.into_iter().chain(doubling).chain([multiple_root]))
        }
    }
    book.chapter(Topic::Guess, [tangent::nudge(example)]);
}

fn add_rivals(book: &mut Book, examples: &[Example]) {
    let runs: Vec<&Run> = examples.iter().map(|example| example.run).collect();
    book.chapter(Topic::Orders, [rivals::orders(&runs)]);
    for example in examples {
        match example.run.plan.method {
            Method::Newton => {}
            Method::Bisection => book.chapter(Topic::Bisection, [rivals::bisection(example)]),
            Method::Secant => book.chapter(Topic::Secant, rivals::secant(example)),
            Method::Halley => book.chapter(Topic::Halley, [rivals::halley(example)]),
        }
    }
}
