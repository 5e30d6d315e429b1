//! The balanced strings as a list of any length, and the selected one as a mountain.

use std::cell::Cell;

use num_traits::{CheckedSub, One, ToPrimitive, Zero};
use ratatui::layout::Rect;
use ratatui::text::{Line, Span};

use crate::arith::Natural;
use crate::explore::catalan::strings::{Balanced, Ranking};
use crate::explore::figures::ends;
use crate::text::counted;
use crate::tui::keys::Move;
use crate::tui::theme;
use crate::tui::widgets::{Axis, Curve, Plot, Surface, Target, marker};

pub struct Browser {
    pub ranking: Ranking,
    rank: Natural,
    pub string: Balanced,
    /// The selected string's row in the window, and the window's height.
    row: usize,
    height: Cell<usize>,
}

/// `(α)β`, with α and β in their colours.
fn coloured(string: &Balanced) -> Vec<Span<'static>> {
    let Some((alpha, beta)) = string.split() else { return vec![theme::faint("the empty string")] };
    vec![
        theme::strong("("),
        theme::high(alpha.to_string()),
        theme::strong(")"),
        theme::low(beta.to_string()),
    ]
}

/// The end of a string that is too long, since that is where neighbours in the list differ.
fn ending(mut spans: Vec<Span<'static>>, width: usize) -> Vec<Span<'static>> {
    let Some(mut excess) = spans
        .iter()
        .map(Span::width)
        .sum::<usize>()
        .checked_sub(width + 1)
        .map(|excess| excess + 2)
    else {
        return spans;
    };
    for span in &mut spans {
        let cut = excess.min(span.content.len());
        span.content.to_mut().drain(..cut);
        excess -= cut;
    }
    [theme::faint("…")].into_iter().chain(spans).collect()
}

impl Browser {
    pub fn new(string: Balanced) -> Self {
        let ranking = Ranking::new(string.pairs());
        Self { rank: ranking.rank(&string), ranking, string, row: 3, height: Cell::new(10) }
    }

    pub fn click(&mut self, row: usize, count: &Natural) {
        let rank = &self.rank + Natural::from(row) - Natural::from(self.shown_row(count));
        self.select(rank.min(count - Natural::one()), row);
    }

    pub fn select(&mut self, rank: Natural, row: usize) {
        (self.string, self.rank, self.row) = (self.ranking.string(&rank), rank, row);
    }

    /// The selected row, given that the window must lie within the list.
    fn shown_row(&self, count: &Natural) -> usize {
        let small = |value: &Natural| value.to_usize().unwrap_or(usize::MAX);
        let height = self.height.get().max(1);
        self.row
            .max(height.saturating_sub(small(&(count - &self.rank))))
            .min(height - 1)
            .min(small(&self.rank))
    }

    pub fn go(&mut self, movement: Move, count: &Natural) {
        let (last, row, page) =
            (count - Natural::one(), self.shown_row(count), self.height.get().max(1));
        let back = |by: usize| self.rank.checked_sub(&by.into()).unwrap_or_default();
        let (rank, row) = match movement {
            Move::Up => (back(1), row.saturating_sub(1)),
            Move::Down => (&self.rank + Natural::one(), row + 1),
            Move::PageUp => (back(page), row),
            Move::PageDown => (&self.rank + Natural::from(page), row),
            Move::First => (Natural::zero(), 0),
            Move::Last => (last.clone(), page),
        };
        self.select(rank.min(last), row);
    }

    pub fn draw_list(&self, area: Rect, ui: &mut Surface, count: &Natural) {
        let inner = ui.pane(
            area,
            &format!("Balanced strings of {}", counted(self.string.pairs(), "pair")),
            false,
        );
        let each = usize::from(area.width / 2).saturating_sub(5);
        ui.footnote(
            area,
            &format!("{} of {}", ends(&(&self.rank + Natural::one()), each), ends(count, each)),
        );
        self.height.set(inner.height.into());
        let selected = self.shown_row(count);
        let strings = std::iter::successors(
            Some(self.ranking.string(&(&self.rank - Natural::from(selected)))),
            Balanced::successor,
        );
        let mut previous = None;
        for (row, string) in strings.take(inner.height.into()).enumerate() {
            let k = string.split().map(|(alpha, _)| alpha.len() / 2);
            let group = k
                .filter(|_| std::mem::replace(&mut previous, k) != k)
                .map(|k| format!("|α|={k}"))
                .unwrap_or_default();
            let mut line =
                Line::from(vec![theme::faint(format!("{group:<7}")), marker(row == selected)]);
            line.extend(
                ending(coloured(&string), usize::from(inner.width).saturating_sub(8))
                    .into_iter()
                    .map(
                        |span| {
                            if row == selected { span.patch_style(theme::SELECTED) } else { span }
                        },
                    ),
            );
            ui.line(inner, row, line);
            ui.on_row(inner, row, Target::Row(row));
        }
    }

    pub fn draw_mountain(&self, area: Rect, ui: &mut Surface) {
        let inner = ui.pane(area, "(α)β as a mountain: ( climbs, ) descends", false);
        let Some((alpha, beta)) = self.string.split() else {
            return ui.line(inner, 0, "The empty string is flat, and has no split.");
        };
        let sentence = format!(
            "It first touches the ground after α, of {}; β has {}.",
            counted(alpha.len() / 2, "pair"),
            beta.len() / 2
        );
        let inner = ui.sentence(inner, &sentence);
        let heights: Vec<usize> = [0].into_iter().chain(self.string.heights()).collect();
        let (peak, close) = (heights.iter().copied().max().unwrap_or(1), alpha.len() + 1);
        if peak < usize::from(inner.height) && self.string.text().len() <= inner.width.into() {
            let left = inner.x + (inner.width - self.string.text().len() as u16) / 2;
            let base = inner.bottom() - 1 - (inner.height - 1 - peak as u16) / 2;
            for (index, pair) in heights.windows(2).enumerate() {
                let style = if index == 0 || index == close {
                    theme::STRONG
                } else if index < close {
                    theme::HIGH
                } else {
                    theme::LOW
                };
                ui.put(
                    left + index as u16,
                    base - pair[0].max(pair[1]) as u16,
                    Span::styled(if pair[1] > pair[0] { "/" } else { "\\" }, style),
                );
            }
            return ui.line(
                Rect::new(left, base, inner.right() - left, 1),
                0,
                coloured(&self.string),
            );
        }
        ui.line(inner, 0, ending(coloured(&self.string), inner.width.into()));
        let inner = Rect { y: inner.y + 1, height: inner.height.saturating_sub(1), ..inner };
        let piece = |from: usize, to: usize, style| Curve {
            points: (from..=to).map(|index| (index as f64, heights[index] as f64)).collect(),
            style,
            label: String::new(),
        };
        let curves = vec![
            piece(0, close + 1, theme::STRONG),
            piece(1, close, theme::HIGH),
            piece(close + 1, heights.len() - 1, theme::LOW),
        ];
        Plot {
            across: Axis::linear("brackets", heights.len() as f64),
            up: Axis::linear("", peak as f64),
            curves,
            marks: Vec::new(),
        }
        .draw(inner, ui);
    }
}
