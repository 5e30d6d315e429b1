//! Curves on labelled axes.

use ratatui::layout::Rect;
use ratatui::style::{Color, Style};
use ratatui::symbols::Marker;
use ratatui::text::Span;
use ratatui::widgets::canvas::{self, Canvas};

use super::Surface;
use crate::explore::figures::compact;
use crate::tui::theme;

pub struct Axis {
    pub title: String,
    pub range: [f64; 2],
    pub ticks: Vec<(f64, String)>,
}

impl Axis {
    /// From zero to a round number at or above `most`.
    pub fn linear(title: &str, most: f64) -> Self {
        let decade = 10f64.powf((most.max(4.0) / 4.0).log10().floor());
        let step = [1.0, 2.0, 5.0, 10.0]
            .map(|factor| factor * decade)
            .into_iter()
            .find(|step| 5.0 * step >= most)
            .unwrap_or(decade);
        let count = (most.max(1.0) / step).ceil() as u32;
        let ticks = (0..=count)
            .map(|tick| f64::from(tick) * step)
            .map(|value| (value, compact(value)))
            .collect();
        Self { title: title.into(), range: [0.0, f64::from(count) * step], ticks }
    }

    /// For values that are plotted as their logarithms, with a tick at each power of ten.
    pub fn logarithmic(title: &str, [low, high]: [f64; 2], label: fn(f64) -> String) -> Self {
        let ticks = (low.ceil() as i32..=high.floor() as i32)
            .map(|power| (f64::from(power), label(10f64.powi(power))))
            .collect();
        Self { title: title.into(), range: [low, high.max(low + 1.0)], ticks }
    }

    fn share(&self, value: f64) -> f64 {
        (value - self.range[0]) / (self.range[1] - self.range[0])
    }
}

pub struct Curve {
    pub points: Vec<(f64, f64)>,
    pub style: Style,
    /// Written beside its last point.
    pub label: String,
}

pub struct Plot {
    pub across: Axis,
    pub up: Axis,
    pub curves: Vec<Curve>,
    /// Characters placed on top of the curves.
    pub marks: Vec<((f64, f64), Span<'static>)>,
}

impl Plot {
    pub fn draw(&self, area: Rect, ui: &mut Surface) {
        let margin = self
            .up
            .ticks
            .iter()
            .map(|(_, label)| label.chars().count() as u16 + 1)
            .max()
            .unwrap_or(0);
        let title_rows = u16::from(!self.up.title.is_empty());
        let field = Rect::new(
            area.x + margin,
            area.y + title_rows,
            area.width.saturating_sub(margin),
            area.height.saturating_sub(1 + title_rows),
        );
        if field.width < 4 || field.height < 2 {
            return;
        }
        self.draw_curves(field, ui);
        ui.line(Rect { height: title_rows, ..area }, 0, theme::faint(self.up.title.as_str()));
        let cell = |(x, y): (f64, f64)| {
            let along = |share: f64, cells: u16| ((share * f64::from(cells)) as u16).min(cells - 1);
            (
                field.x + along(self.across.share(x), field.width),
                field.y + along(1.0 - self.up.share(y), field.height),
            )
        };
        let mut last_row = None;
        let spacing =
            (2 * self.up.ticks.len()).saturating_sub(2).div_ceil(field.height.into()).max(1);
        for (value, label) in self.up.ticks.iter().step_by(spacing) {
            let y = cell((0.0, *value)).1;
            if last_row.replace(y) != Some(y) {
                ui.put(area.x, y, theme::faint(format!("{label:>0$}", usize::from(margin) - 1)));
            }
        }
        // Labels along the foot are written from the right, each only if it clears the one after it.
        let mut free = area.right() + 1;
        let ticks =
            self.across.ticks.iter().rev().map(|(value, label)| (cell((*value, 0.0)).0, label));
        for (x, label) in [(area.right(), &self.across.title)].into_iter().chain(ticks) {
            let width = label.chars().count() as u16;
            let x = x.saturating_sub(width / 2).min(area.right().saturating_sub(width)).max(area.x);
            if width > 0 && x + width < free {
                ui.put(x, field.bottom(), theme::faint(label.as_str()));
                free = x;
            }
        }
        let mut taken: Vec<Rect> = Vec::new();
        for curve in self.curves.iter().filter(|curve| !curve.label.is_empty()) {
            let Some(&end) = curve.points.iter().rfind(|&&point| self.holds(point)) else {
                continue;
            };
            let ((x, y), width) = (cell(end), curve.label.chars().count() as u16);
            let x = (x + 1).min(field.right().saturating_sub(width)).max(field.x);
            let rows = (0..field.height)
                .flat_map(|away| [y.saturating_sub(away), y + away])
                .filter(|y| (field.y..field.bottom()).contains(y));
            if let Some(place) = rows
                .map(|y| Rect::new(x, y, width + 1, 1))
                .find(|place| !taken.iter().any(|other| other.intersects(*place)))
            {
                ui.put(place.x, place.y, Span::styled(curve.label.as_str(), curve.style));
                taken.push(place);
            }
        }
        for (point, mark) in self.marks.iter().filter(|(point, _)| self.holds(*point)) {
            let (x, y) = cell(*point);
            ui.put(x.min(field.right().saturating_sub(mark.width() as u16)), y, mark.clone());
        }
    }

    /// False for anything that is not a finite point in the picture, such as the log of a zero error.
    fn holds(&self, (x, y): (f64, f64)) -> bool {
        (0.0..=1.0).contains(&self.across.share(x)) && (0.0..=1.0).contains(&self.up.share(y))
    }

    /// The part of a segment within the picture, in shares of the axes.
    fn clipped(&self, ends: [(f64, f64); 2]) -> Option<[(f64, f64); 2]> {
        let [a, b] = ends.map(|(x, y)| (self.across.share(x), self.up.share(y)));
        let (mut enter, mut leave) = (0.0f64, 1.0f64);
        for (from, to) in [(a.0, b.0), (a.1, b.1)] {
            if !(from.is_finite() && to.is_finite()) || from.max(to) < 0.0 || from.min(to) > 1.0 {
                return None;
            }
            if from != to {
                let (at_zero, at_one) = (-from / (to - from), (1.0 - from) / (to - from));
                (enter, leave) = (enter.max(at_zero.min(at_one)), leave.min(at_zero.max(at_one)));
            }
        }
        (enter <= leave).then(|| {
            [enter, leave].map(|t| {
                ((a.0 + t * (b.0 - a.0)).clamp(0.0, 1.0), (a.1 + t * (b.1 - a.1)).clamp(0.0, 1.0))
            })
        })
    }

    fn draw_curves(&self, field: Rect, ui: &mut Surface) {
        let paint = |context: &mut canvas::Context| {
            for curve in &self.curves {
                let lone = curve.points.first().map(|&point| [point; 2]);
                for [a, b] in lone
                    .into_iter()
                    .chain(curve.points.windows(2).map(|pair| [pair[0], pair[1]]))
                    .filter_map(|ends| self.clipped(ends))
                {
                    context.draw(&canvas::Line::new(
                        a.0,
                        a.1,
                        b.0,
                        b.1,
                        curve.style.fg.unwrap_or(Color::Reset),
                    ));
                }
            }
        };
        ui.render(
            Canvas::default()
                .marker(Marker::Braille)
                .x_bounds([0.0, 1.0])
                .y_bounds([0.0, 1.0])
                .paint(paint),
            field,
        );
    }
}
