//! The views of a run.
//!
//! ```text
//! ╭ the table ──────────────╮╭ the tangent ────╮     `v` swaps all four for the digits of xᵢ,
//! ╰─────────────────────────╯╰─────────────────╯     the methods compared, or the cost
//! ╭ the selected step ──────╮╭ correct digits ─╮
//! ╰─────────────────────────╯╰─────────────────╯
//! ```

use ratatui::layout::{Constraint, Layout, Rect};

use super::stepper::Stepper;
use crate::explore::newton::{Comparison, Division};
use crate::view::{DigitSource, DigitView, Highlights, Surface, Typesetter, split_at_foot};

pub fn steps(area: Rect, ui: &mut Surface, stepper: &Stepper, division: Option<&Division>) {
    let run = stepper.run();
    let is_low = area.height < 20;
    let lower = if is_low { 6 } else { usize::from(area.height * 2 / 5).clamp(8, 13) };
    let [left, right] = area.layout(&Layout::horizontal(Constraint::from_percentages([62, 38])));
    let [table, step] = split_at_foot(left, lower);
    let inner = ui.pane(table, &run.plan.heading(), false);
    stepper.draw_table(inner, ui);
    selected_step(step, ui, stepper, division);
    if is_low {
        return tangent(right, ui, stepper);
    }
    let [above, below] = split_at_foot(right, lower);
    tangent(above, ui, stepper);
    let inner = ui.pane(below, run.convergence_title(), false);
    ui.figure(inner, &run.convergence_figure(stepper.taken(), stepper.index()));
}

fn selected_step(area: Rect, ui: &mut Surface, stepper: &Stepper, division: Option<&Division>) {
    let width = Surface::inside(area).width.into();
    let page = stepper.run().step_page(stepper.index(), division, width);
    let inner = ui.pane(area, &page.title, false);
    let mut lines = Typesetter::for_pane(inner).fitted(&page.working, inner.height.into());
    lines.truncate(inner.height.into());
    ui.lines(inner, lines);
}

fn tangent(area: Rect, ui: &mut Surface, stepper: &Stepper) {
    let run = stepper.run();
    let tangent = run.tangent(run.pictured(stepper.index()));
    let inner = ui.pane(area, &tangent.title, false);
    match tangent.figure {
        Ok(figure) => {
            ui.footnote(area, &tangent.scale);
            ui.figure(inner, &figure);
        }
        Err(reason) => ui.text(inner, reason),
    }
}

/// All the digits of the selected iterate.
pub fn digits(area: Rect, ui: &mut Surface, stepper: &Stepper, view: &DigitView) {
    let run = stepper.run();
    let digits = run.digits(stepper.index());
    let inner = ui.pane(area, &format!("{}   {}", run.plan.heading(), digits.title()), false);
    let inner = ui.sentence(inner, &digits.sentence());
    let source =
        DigitSource { length: digits.length, fetch: Box::new(|range| digits.fetch(range)) };
    let highlights = Highlights { right: digits.right, ..Highlights::default() };
    view.draw(inner, ui, &source, &highlights);
}

pub fn comparison(area: Rect, ui: &mut Surface, comparison: &Comparison) {
    let inner = ui.pane(area, &comparison.title(), false);
    let inner = ui.sentence(inner, Comparison::CAPTION);
    let lines = Typesetter::for_pane(inner).table(&comparison.table());
    let [plot, table] = split_at_foot(inner, lines.len());
    ui.figure(plot, &comparison.figure());
    ui.lines(table, lines);
}
