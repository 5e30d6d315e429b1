//! What stands beside the digits: the strip, the findings, the selected block and the statistics.

use num_traits::Zero;
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::text::{Line, Span};

use super::HuntScreen;
use crate::arith::Natural;
use crate::explore::hunt::Finding;
use crate::explore::hunt::series::Column;
use crate::text::{commas, counted};
use crate::tui::theme;
use crate::tui::widgets::{Addend, Surface, Target, bar, column_sum, marker, table, wrapped};

impl HuntScreen {
    /// The whole stream in the last row of `area`: solid where terms stand, shaded where they overlap.
    pub(super) fn draw_strip(&self, area: Rect, ui: &mut Surface) {
        let (length, cells) = (self.hunt.stream.decimals.len(), usize::from(area.width));
        for cell in (0..cells).filter(|_| length > 0 && area.height > 0) {
            let start = cell * length / cells;
            let end = ((cell + 1) * length / cells).max(start + 1);
            let reaches = |until: fn(&Finding) -> usize| {
                self.hunt
                    .findings
                    .iter()
                    .any(|finding| finding.start() < end && start < until(finding))
            };
            let span = match () {
                () if (start..end).contains(&self.digits.cursor) => theme::strong("▲"),
                () if reaches(|finding| finding.block(finding.intact - 1).end) => {
                    Span::styled("•", theme::MATCH)
                }
                () if reaches(Finding::end) => theme::faint("░"),
                () => theme::faint("─"),
            };
            let place = Rect::new(area.x + cell as u16, area.bottom() - 1, 1, 1);
            ui.put(place.x, place.y, span);
            ui.on(place, Target::Digit(start));
        }
    }

    pub(super) fn draw_findings(&self, area: Rect, ui: &mut Surface, is_stacked: bool) {
        let (hunt, findings) = (&self.hunt, &self.hunt.findings);
        let remarks = [hunt.period.map(|period| period.sentence()), hunt.stream.note.clone()]
            .into_iter()
            .flatten();
        if findings.is_empty() {
            let inner = ui.pane(area, "Findings", false);
            let sentences =
                [hunt.nothing()].into_iter().chain(remarks).chain([self.statistics.sentence()]);
            return ui.lines(inner, sentences.flat_map(|sentence| wrapped(&sentence, inner.width)));
        }
        let split = if is_stacked {
            Layout::vertical([
                Constraint::Length(findings.len().min(6) as u16 + 2),
                Constraint::Fill(1),
            ])
        } else {
            Layout::horizontal([Constraint::Length(24), Constraint::Fill(1)])
        };
        let [list, detail] = area.layout(&split);
        let inner = ui.pane(list, &counted(findings.len(), "finding"), self.list_has_focus);
        ui.on(list, Target::Pane(1));
        for (row, index) in self.list.around(self.nearest(), findings.len(), inner, ui).enumerate()
        {
            let finding = &findings[index];
            let stride =
                if is_stacked { format!(", stride {}", finding.stride) } else { String::new() };
            ui.line(
                inner,
                row,
                vec![
                    marker(index == self.nearest()),
                    format!(
                        "{} at {}{stride}",
                        finding.sequence.name(),
                        commas(finding.start() + 1)
                    )
                    .into(),
                ],
            );
            ui.on_row(inner, row, Target::Digit(finding.start()));
        }

        if let Some((finding, place)) = self.block().filter(|_| self.column_start.is_some()) {
            let inner = ui.pane(
                detail,
                &format!("Why the block of {} differs from it", finding.label(place)),
                false,
            );
            return ui.lines(
                inner,
                self.column.get().map_or_else(
                    |status| wrapped(status, inner.width),
                    |column| column_lines(column, finding, place, inner),
                ),
            );
        }
        let finding = &findings[self.nearest()];
        let inner = ui.pane(detail, &finding.sequence.title(), false);
        let mut lines = wrapped(&finding.sentence(hunt.stream.decimals.len()), inner.width);
        lines.extend(
            finding
                .sequence
                .recurrence()
                .into_iter()
                .flat_map(|rule| wrapped(&rule.to_string(), inner.width))
                .map(|line| line.style(theme::STRONG)),
        );
        lines.extend(remarks.flat_map(|remark| wrapped(&remark, inner.width)));
        if finding.first_overlap().is_some() {
            lines.push(theme::faint("Blocks marked * overlap; → shows how.").into());
        }
        // The list breaks only after a comma, so that no term is split.
        let rows = usize::from(inner.height).saturating_sub(lines.len()).max(1);
        let list = finding.for_the_oeis(&hunt.stream.decimals, rows * usize::from(inner.width));
        let mut row = String::from("OEIS: ");
        for term in list.split_inclusive(',') {
            if row.len() + term.len() + 2 > inner.width.into() && row.ends_with(',') {
                lines.push(std::mem::take(&mut row).into());
            }
            row += term;
        }
        lines.push(row.into());
        ui.lines(inner, lines);
    }

    pub(super) fn draw_statistics(&self, area: Rect, ui: &mut Surface) {
        let inner = ui.pane(area, "Beside random digits", false);
        let inner = ui.sentence(inner, &self.statistics.sentence());
        let sightings = table("<>>>", &self.statistics.sightings_table());
        let width = sightings.iter().map(Line::width).max().unwrap_or(0) as u16;
        let [left, right] = inner.layout(
            &Layout::horizontal([Constraint::Fill(1), Constraint::Length(width)]).spacing(2),
        );
        let most = self.statistics.counts.into_iter().max().unwrap_or(0).max(1);
        let count_width = commas(most).len();
        let room = usize::from(left.width).saturating_sub(count_width + 4);
        let row = |(digit, count): (usize, usize)| {
            Line::from(vec![
                format!("{digit}  {:>count_width$} ", commas(count)).into(),
                Span::styled(bar(count as f64 / most as f64, room), theme::MIDDLE),
            ])
        };
        ui.lines(
            left,
            [theme::faint("digit counts").into()]
                .into_iter()
                .chain(self.statistics.counts.into_iter().enumerate().map(row)),
        );
        // The longest numbers are the interesting ones, so the shortest give way.
        let hidden = sightings.len().saturating_sub(right.height.into());
        ui.lines(
            right,
            sightings
                .into_iter()
                .enumerate()
                .filter(|(row, _)| *row == 0 || *row > hidden)
                .map(|(_, line)| line),
        );
    }
}

fn column_lines(
    column: &Column,
    finding: &Finding,
    place: usize,
    area: Rect,
) -> Vec<Line<'static>> {
    let row = |label: String, value: &Natural| Addend::plain(label, value.to_digits(), 0);
    let room =
        usize::from(area.height).saturating_sub(2 + usize::from(!column.carry.is_zero())).max(2);
    let shown = if column.pieces.len() <= room { room } else { room - 1 };
    let label = |(distance, piece): (usize, &Natural)| {
        let part = if distance > 0 && distance + 1 == column.pieces.len() {
            "top of "
        } else if distance > 0 {
            "part of "
        } else {
            "end of "
        };
        row(format!("{part}{}", finding.label(place + distance)), piece)
    };
    let mut addends: Vec<Addend> =
        column.pieces.iter().enumerate().take(shown).map(label).collect();
    if let Some(rest) = column.pieces.get(shown..).filter(|rest| !rest.is_empty()) {
        addends.push(row(format!("{} more", commas(rest.len())), &rest.iter().cloned().sum()));
    }
    addends.extend((!column.carry.is_zero()).then(|| row("carry".into(), &column.carry)));
    let total = Addend {
        style: theme::STRONG,
        ..Addend::plain("the block", column.total.digits_between(0, finding.stride), 0)
    };
    column_sum(&addends, &[total], area.width)
}
