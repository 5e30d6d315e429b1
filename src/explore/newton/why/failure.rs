//! Why a run reached no root.

use super::example::Example;
use crate::explore::figure::{Axis, Figure};
use crate::explore::newton::fate::Fate;
use crate::explore::newton::outcome::{Evidence, Limit, Outcome};
use crate::explore::newton::run::Run;
use crate::explore::newton::settings::Method;
use crate::explore::newton::update::SLOPE;
use crate::explore::why::{Number, Page, numbers};

/// So many steps are worked out on the page.
const SHOWN_STEPS: usize = 3;

/// Absent while the run goes on, and once it has its answer.
pub fn page(run: &Run) -> Option<Page> {
    let outcome = run.outcome.as_ref().filter(|outcome| !outcome.is_success())?;
    let (title, cause) = cause(run, outcome);
    let mut page = Page::new(title);
    let last = run.last();
    if run.window(last).is_drawable() {
        let run = run.clone();
        page.figure(move |room| {
            let blank = |_| Figure::new(Axis::bare(0.0, 1.0), Axis::bare(0.0, 1.0));
            run.picture(last, run.window(last), room).figure.unwrap_or_else(blank)
        });
    }
    page.beside(cause);
    let first = match *outcome {
        Outcome::Diverged { since } => since,
        Outcome::Cycle { period, .. } => last - period.min(SHOWN_STEPS),
        Outcome::Limit(_) => last.saturating_sub(SHOWN_STEPS),
        _ => last.saturating_sub(1),
    };
    for index in (first..last).take(SHOWN_STEPS) {
        add_step(&mut page, &Example::from(run, index));
    }
    let end = Example::from(run, last).old;
    match *outcome {
        Outcome::Flat { divisor: SLOPE, .. } if run.plan.method != Method::Secant => {
            let name = &end.name;
            page.line(
                format!("f({name}) and f′({name})"),
                numbers("{} and {}", &[&end.f, &end.slope]),
            );
        }
        Outcome::Cycle { period, evidence: Evidence::Attraction } => {
            add_attraction(&mut page, run, period)
        }
        _ => {}
    }
    page.prose(run.ending()?);
    Some(page)
}

fn add_step(page: &mut Page, example: &Example) {
    let Example { run, old, new, .. } = example;
    let (x, next) = (&old.name, &new.name);
    if run.plan.method == Method::Newton && !example.is_rounded() {
        let [from, f, slope, to] = [&old.x, &old.f, &old.slope, &new.x].map(|n| n.with_digits(4));
        page.line(
            format!("{next} = {x} − f({x})/f′({x})"),
            numbers("{} − {}/{} = {}", &[&from, &f, &slope, &to]),
        );
    } else {
        page.line(format!("from {x} to {next}"), numbers("from {} to {}", &[&old.x, &new.x]));
    }
}

/// What one round does to a nudge.
fn add_attraction(page: &mut Page, run: &Run, period: usize) {
    let mut factor = Number::whole(1);
    for index in run.last() - period..run.last() {
        let at = Example::from(run, index).old;
        factor = factor.times(&at.f).times(&at.bend).over(&at.slope.squared());
    }
    page.prose(numbers(
        "One round multiplies a nudge of x by about {}, so nearby guesses are drawn in too.",
        &[&factor.brief()],
    ));
}

/// A title, and the reason.
fn cause(run: &Run, outcome: &Outcome) -> (&'static str, String) {
    let plan = &run.plan;
    let line = plan.method.line();
    let (title, reason) = match outcome {
        _ if plan.has_negative_radicand() => (
            "Why this run finds no root",
            "A square is never negative, but a is. So x² − a is always above 0: the curve never \
             meets the axis. Its tangents still do, so x is thrown about.",
        ),
        Outcome::Cycle { .. } => (
            "Why this run goes round",
            "A step knows only where it stands, not where the root is or what was tried before. \
             So once the run is back where it has been, it must take the same steps again, and \
             again. Only another first guess gets out.",
        ),
        Outcome::Diverged { .. }
            if plan.equation.is_reciprocal() && plan.method == Method::Newton =>
        {
            (
                "Why this run flies off",
                "A step takes the relative error ε to −ε². The first guess is not between 0 and \
                 twice the answer, so the size of ε is at least 1, and squaring cannot shrink it.",
            )
        }
        Outcome::Diverged { .. } => (
            "Why this run flies off",
            "A step is the height of f over its slope. Out here the slope is small beside the \
             height, so the step is long, and lands further out than it began. There it is the \
             same again.",
        ),
        Outcome::Flat { divisor: SLOPE, .. } => (
            "Why this run has no next step",
            &*format!(
                "A step goes to where the {line} meets the axis. Here the curve is level, and a \
                 level line off the axis never meets it. In the formula, that is a division by \
                 0. Another guess helps only if the curve meets the axis somewhere."
            ),
        ),
        Outcome::Flat { .. } => (
            "Why this run has no next step",
            "Halley's step is −f/(f′ − f″·f/(2f′)). Here the bend cancels the slope, so that is a \
             division by 0.",
        ),
        Outcome::Undefined(_) | Outcome::NoSlope | Outcome::Undecided(_) => (
            "Why this run has no next step",
            &*format!(
                "A step needs f, and how it runs, at the guess. A {line} goes on where the curve \
                 has ended or has a corner, so nothing keeps a guess away from such a place."
            ),
        ),
        Outcome::NoBracket => (
            "Why this run cannot start",
            "Bisection needs two points at which f has opposite signs. A curve that only touches \
             the axis, or never reaches it, has none. Or they lie elsewhere: try another guess.",
        ),
        Outcome::Limit(Limit::Steps | Limit::Work) if plan.root.is_some() => (
            "Why this run ends early",
            "The method has not failed: there is a root, and the run was cut off at a limit \
             before all the digits were right.",
        ),
        Outcome::Limit(_) if matches!(plan.fate, Fate::NearMiss { .. }) => (
            "Why this run finds no root",
            "The curve comes close to the axis, and turns back without reaching it. From afar that \
             looks like a root, so the steps head there.",
        ),
        _ => (
            "Why this run finds no root",
            &*format!(
                "A {line} tells where a root is only if the curve runs nearly straight from here \
                 to the axis. Far from a root, or with none at all, nothing says that a step comes \
                 closer. Look whether the curve crosses the axis, and guess near there."
            ),
        ),
    };
    (title, reason.into())
}
