//! The work of each step as a bar, at full precision and at doubling precision, on one scale.

use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::text::Span;

use crate::explore::figures::compact;
use crate::explore::newton::cost::{Cost, in_last_steps};
use crate::explore::newton::{Carry, Plan};
use crate::text::commas;
use crate::tui::theme;
use crate::tui::widgets::{Surface, bar, wrapped};

pub fn draw(area: Rect, ui: &mut Surface, cost: &Cost, plan: &Plan) {
    if !cost.converged || cost.full.len() < 2 {
        let inner = ui.pane(area, "Cost", false);
        return ui.lines(inner, wrapped("The cost is shown for a run whose digits double on the way to a root. This one's do not; try another guess, or √2.", inner.width));
    }
    let total = |work: &[u64]| work.iter().sum::<u64>().max(1) as f64;
    let summary = format!(
        " Word products counted for {} to {} decimals. Doubling is {:.0} times cheaper.",
        plan.title,
        commas(cost.decimals),
        total(&cost.full) / total(&cost.doubling)
    );
    let area = ui.sentence(area, &summary);
    let most = cost.full.iter().chain(&cost.doubling).copied().max().unwrap_or(1).max(1) as f64;
    let halves: [Rect; 2] = area.layout(&Layout::horizontal([Constraint::Fill(1); 2]));
    let modes = [
        (Carry::Full, "Full precision throughout", &cost.full, theme::LOW),
        (Carry::Doubling, "Doubling precision", &cost.doubling, theme::HIGH),
    ];
    for (half, (carry, title, work, style)) in halves.into_iter().zip(modes) {
        let inner = ui.pane(half, title, carry == plan.carry);
        let inner = ui.sentence(
            inner,
            &format!(
                "In all {}: {:.2} × the last step.",
                compact(total(work)),
                in_last_steps(work)
            ),
        );
        let remark = if carry == Carry::Full
            && work[0] < work[work.len() - 1] / 2
            && work.len() < inner.height.into()
        {
            "  (a short x is cheap)"
        } else {
            ""
        };
        ui.line(inner, 0, theme::faint(format!("step  work{remark}")));
        let pitch =
            if 2 * cost.full.len().max(cost.doubling.len()) <= inner.height.into() { 2 } else { 1 };
        let first = work.len().saturating_sub(usize::from(inner.height).saturating_sub(1));
        for (row, (index, &products)) in work.iter().enumerate().skip(first).enumerate() {
            let bar = Span::styled(
                bar(products as f64 / most, usize::from(inner.width).saturating_sub(11)),
                style,
            );
            ui.line(
                inner,
                pitch * row + 1,
                vec![format!("{:>4} {:>5} ", index + 1, compact(products as f64)).into(), bar],
            );
        }
    }
}
