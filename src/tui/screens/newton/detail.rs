//! The selected step: its update with the numbers filled in, and the theory beside the measurement.

use ratatui::layout::Rect;
use ratatui::text::Line;

use crate::explore::figures::{leading, scientific};
use crate::explore::newton::descent::Division;
use crate::explore::newton::{Equation, Run, commentary};
use crate::text::{counted, subscript};
use crate::tui::theme;
use crate::tui::widgets::{Surface, wrapped};

pub fn draw(area: Rect, ui: &mut Surface, run: &Run, index: usize, division: Option<&Division>) {
    let (is_last, index) = (index == run.last(), run.pictured(index));
    let title = if index < run.last() {
        format!("From {} to {}", run.name(index), run.name(index + 1))
    } else {
        format!("At {}", run.name(index))
    };
    let inner = ui.pane(area, &title, false);
    let width = usize::from(inner.width);
    let mut lines = Vec::new();
    if let Some(result) = run.result_in_brief(width.saturating_sub(8)).filter(|_| is_last) {
        lines.push(Line::from(vec!["result  ".into(), theme::right(result)]));
    }
    lines.extend(update(run, index, width));
    if let Some(division) = division {
        lines.extend(reassembly(run, index, division, width));
    }
    lines.extend(if run.plan.integer { floors(run, index) } else { theory(run, index) });
    // In a low pane the working gives way to the verdict on it.
    let working = lines.iter().position(|line| line.to_string().trim_start().starts_with('='));
    if let Some(row) = working
        .filter(|_| lines.len() > inner.height.into() && !run.plan.integer && division.is_none())
    {
        lines.remove(row);
    }
    if run.plan.integer {
        let reason = wrapped(why_floors_work(run), inner.width);
        let fits = lines.len() + reason.len() <= inner.height.into();
        lines.extend(reason.into_iter().filter(|_| fits));
    }
    if lines.is_empty() {
        lines = wrapped(
            if run.outcome.is_some() {
                "The run ends here. Move the guess with < and >, and see what changes."
            } else {
                "Working…"
            },
            inner.width,
        );
    }
    if run.plan.root.as_ref().is_some_and(|root| !root.value.is_zero()) {
        let legend = wrapped(
            "ε = x/root − 1, measured against the root itself, which is computed beforehand to more digits than any step holds.",
            inner.width,
        );
        if lines.len() + 1 + legend.len() <= inner.height.into() {
            lines.extend(
                [Line::default()].into_iter().chain(legend).map(|line| line.style(theme::FAINT)),
            );
        }
    }
    ui.lines(inner, lines.into_iter().take(inner.height.into()));
}

/// The step from x_i: its formula, the formula with its numbers, and the outcome.
pub fn update(run: &Run, index: usize, width: usize) -> Vec<Line<'static>> {
    let Some([formula, filled]) = run.update(index, (width.saturating_sub(12) / 3).clamp(6, 30))
    else {
        return Vec::new();
    };
    let indent = " ".repeat(run.name(index + 1).chars().count());
    let next = &run.steps[index + 1];
    let fraction = next
        .fraction
        .as_ref()
        .filter(|_| next.x.decimals() > 0)
        .map(ToString::to_string)
        .filter(|text| text.len() + 18 < width);
    let fraction = fraction.map(|fraction| format!("{fraction} = ")).unwrap_or_default();
    let value = leading(
        &next.x,
        width.saturating_sub(indent.len() + 3 + fraction.len()).min(run.plan.width_of(&next.x)),
    );
    vec![
        formula.into(),
        format!("{indent} = {filled}").into(),
        Line::from(vec![format!("{indent} = {fraction}").into(), theme::strong(value)]),
    ]
}

/// What this inner iterate would make of the outer step.
fn reassembly(run: &Run, index: usize, division: &Division, width: usize) -> [Line<'static>; 2] {
    let index = (index + 1).min(run.last());
    let (y, x) = (run.name(index), commentary::x(division.index));
    let rebuilt = division.reassemble(&run.steps[index].x, run.plan.decimals.min(width + 8) - 4);
    let line = |label: String, value| {
        Line::from(vec![
            theme::faint(format!("{label} = ")),
            leading(
                value,
                width.saturating_sub(label.chars().count() + 3).min(run.plan.decimals - 6),
            )
            .into(),
        ])
    };
    [
        line(format!("a/{x} ≈ a·{y}"), &rebuilt.quotient),
        line(format!("{} ≈ ({x} + a·{y})/2", commentary::x(division.index + 1)), &rebuilt.next),
    ]
}

fn theory(run: &Run, index: usize) -> Vec<Line<'static>> {
    let mut lines = Vec::new();
    if let Some(next) = run.steps.get(index + 1).filter(|next| next.measure.is_some()) {
        let (name, carried) =
            (format!("ε{}", subscript(index + 1)), run.plan.carried_after(&run.steps[index]));
        let cut = carried
            .map(|digits| format!("  cut to {}", counted(digits, "digit")))
            .unwrap_or_default();
        lines.push(Line::from(vec![
            format!("{name} measured  {:>10}", next.epsilon_label()).into(),
            theme::faint(cut),
        ]));
        lines.extend(run.prediction(index).map(|p| {
            Line::from(vec![
                format!("{name} predicted {:>10}", scientific(&p.epsilon)).into(),
                theme::faint(format!("  by {}", p.formula)),
            ])
        }));
    }
    lines.extend(
        run.order((index + 1).min(run.last()))
            .map(|order| format!("measured order of convergence {order:.3}").into()),
    );
    lines
}

fn floors(run: &Run, index: usize) -> Vec<Line<'static>> {
    let dropped = run.steps.get(index + 1).and_then(|next| next.floors.as_ref());
    dropped
        .map(|floors| {
            format!("{}{floors}", if floors.beta.is_none() { "the floor dropped " } else { "" })
                .into()
        })
        .into_iter()
        .collect()
}

fn why_floors_work(run: &Run) -> &'static str {
    match run.plan.equation {
        Equation::SquareRoot { .. } => {
            "The floors take γ < 1 off a mean that is at least √a, so x stays at ⌊√a⌋ or above."
        }
        _ => "The floor is subtracted, so it rounds x up; R − b·x tells when to stop.",
    }
}
