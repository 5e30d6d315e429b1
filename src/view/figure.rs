//! A figure as braille dots, with its axes and labels as text.

use ratatui::layout::{Position, Rect};
use ratatui::style::Color;
use ratatui::symbols::Marker;
use ratatui::text::Span;
use ratatui::widgets::canvas::{self, Canvas};

use super::surface::{Surface, Target};
use super::theme;
use crate::explore::figure::{Figure, Mark, Point, point};

impl Surface<'_> {
    /// A figure that passes clicks and drags to `Screen::point`. Returns the room of its curves.
    pub fn pointable_figure(&mut self, area: Rect, figure: &Figure) -> Rect {
        let field = self.figure(area, figure);
        let lower_left = point(figure.across.low, figure.up.low);
        let upper_right = point(figure.across.high, figure.up.high);
        self.on(field, Target::Picture([lower_left, upper_right]));
        field
    }

    /// Returns the room that its curves have.
    pub fn figure(&mut self, area: Rect, figure: &Figure) -> Rect {
        let tick_widths = figure.up.ticks.iter().map(|tick| width_of(&tick.label) + 1);
        let margin = tick_widths.max().unwrap_or(0);
        let head = u16::from(!figure.up.title.is_empty());
        let foot = u16::from(!figure.across.is_bare());
        let field = Rect {
            x: area.x + margin,
            y: area.y + head,
            width: area.width.saturating_sub(margin),
            height: area.height.saturating_sub(head + foot),
        };
        if field.width < 4 || field.height < 2 {
            return Rect::default();
        }
        let plot = Plot { figure, area, field };
        plot.draw_curves(self);
        self.line(Rect { height: head, ..area }, 0, theme::faint(figure.up.title.as_str()));
        plot.draw_side(self);
        plot.draw_foot(self);
        plot.draw_marks(self);
        plot.draw_labels(self);
        field
    }
}

fn width_of(text: &str) -> u16 {
    text.chars().count() as u16
}

struct Plot<'a> {
    figure: &'a Figure,
    area: Rect,
    /// The part of the area that the curves have.
    field: Rect,
}

impl Plot<'_> {
    fn cell(&self, at: Point) -> Position {
        let shares = self.figure.shares(at);
        // The same rounding as the canvas, whose cells have 2 × 4 dots.
        let along = |share: f64, cells: u16, dots: u16| {
            let dot = (share * (f64::from(cells) * f64::from(dots) - 1.0)).round();
            ((dot / f64::from(dots)) as u16).min(cells - 1)
        };
        Position {
            x: self.field.x + along(shares.x, self.field.width, 2),
            y: self.field.y + along(1.0 - shares.y, self.field.height, 4),
        }
    }

    fn draw_curves(&self, ui: &mut Surface) {
        let paint = |canvas: &mut canvas::Context| {
            for curve in &self.figure.curves {
                let colour = theme::style(curve.meaning).fg.unwrap_or(Color::Reset);
                // The first segment has no length, so that a lone point shows too.
                let starts = curve.points.first().into_iter().chain(&curve.points);
                for (&from, &to) in starts.zip(&curve.points) {
                    if let Some([a, b]) = self.figure.clipped(from, to) {
                        canvas.draw(&canvas::Line::new(a.x, a.y, b.x, b.y, colour));
                    }
                }
            }
        };
        let canvas = Canvas::default().marker(Marker::Braille);
        ui.render(canvas.x_bounds([0.0, 1.0]).y_bounds([0.0, 1.0]).paint(paint), self.field);
    }

    /// As many of the ticks at the left as leave a row between each two.
    fn draw_side(&self, ui: &mut Surface) {
        let ticks = &self.figure.up.ticks;
        let width = usize::from(self.field.x - self.area.x).saturating_sub(1);
        let spacing = (2 * ticks.len()).saturating_sub(2).div_ceil(self.field.height.into()).max(1);
        let mut last_row = None;
        for tick in ticks.iter().step_by(spacing) {
            let row = self.cell(point(0.0, tick.value)).y;
            if last_row != Some(row) {
                ui.put(self.area.x, row, theme::faint(format!("{:>width$}", tick.label)));
            }
            last_row = Some(row);
        }
    }

    /// The title and the ticks from the right, each only if it clears the one after it.
    fn draw_foot(&self, ui: &mut Surface) {
        let area = self.area;
        let axis = &self.figure.across;
        let mut labels = vec![(area.right(), &axis.title)];
        for tick in axis.ticks.iter().rev() {
            labels.push((self.cell(point(tick.value, 0.0)).x, &tick.label));
        }
        let mut taken_from = area.right() + 1;
        for (centre, label) in labels {
            let width = width_of(label);
            let last_start = area.right().saturating_sub(width);
            let x = centre.saturating_sub(width / 2).min(last_start).max(area.x);
            if width > 0 && x + width < taken_from {
                ui.put(x, self.field.bottom(), theme::faint(label.as_str()));
                taken_from = x;
            }
        }
    }

    /// Each curve's label, in the free row nearest to its end.
    fn draw_labels(&self, ui: &mut Surface) {
        let field = self.field;
        let mut taken: Vec<Rect> = Vec::new();
        for curve in self.figure.curves.iter().filter(|curve| !curve.label.is_empty()) {
            let Some(&end) = curve.points.iter().rfind(|&&at| self.figure.holds(at)) else {
                continue;
            };
            let end = self.cell(end);
            let width = width_of(&curve.label);
            let x = (end.x + 1).min(field.right().saturating_sub(width)).max(field.x);
            let free = (0..field.height)
                .flat_map(|away| [end.y.saturating_sub(away), end.y + away])
                .filter(|y| (field.y..field.bottom()).contains(y))
                .map(|y| Rect::new(x, y, width + 1, 1))
                .find(|place| !taken.iter().any(|other| other.intersects(*place)));
            if let Some(place) = free {
                ui.put(place.x, place.y, theme::span(curve.meaning.of(&curve.label)));
                taken.push(place);
            }
        }
    }

    fn draw_marks(&self, ui: &mut Surface) {
        let mut taken: Vec<Rect> = Vec::new();
        for mark in self.figure.marks.iter().filter(|mark| self.figure.holds(mark.point)) {
            let wanted = self.place_of(mark);
            let place = match mark.leeway {
                Some(leeway) => self.free_place(wanted, leeway, mark.down < 0, &taken),
                None => Some(wanted),
            };
            if let Some(place) = place {
                let style = theme::OVER_LINES.patch(theme::style(mark.text.meaning));
                ui.put(place.x, place.y, Span::styled(mark.text.text.as_str(), style));
                taken.push(place);
            }
        }
    }

    fn place_of(&self, mark: &Mark) -> Rect {
        let field = self.field;
        let cell = self.cell(mark.point);
        let width = width_of(&mark.text.text);
        let last_start = field.right().saturating_sub(width);
        let x = cell.x.saturating_add_signed(mark.right).min(last_start).max(field.x);
        let y = cell.y.saturating_add_signed(mark.down).clamp(field.y, field.bottom() - 1);
        Rect::new(x, y, width, 1)
    }

    /// The nearest row where it is clear of all that is `taken`, trying one way first.
    fn free_place(
        &self,
        wanted: Rect,
        leeway: u16,
        is_upward: bool,
        taken: &[Rect],
    ) -> Option<Rect> {
        let way = if is_upward { -1 } else { 1 };
        let moves = (0..=leeway as i16).chain((1..=leeway as i16).map(|rows| -rows));
        let places =
            moves.map(|rows| Rect { y: wanted.y.saturating_add_signed(way * rows), ..wanted });
        places.filter(|place| self.field.intersection(*place) == *place).find(|place| {
            !taken.iter().any(|other| {
                // A name beside a phrase would be read as part of it.
                let gap = if place.width.max(other.width) > 6 { 3 } else { 1 };
                let x = place.x.saturating_sub(gap);
                other.intersects(Rect { x, width: place.right() + gap - x, ..*place })
            })
        })
    }
}
