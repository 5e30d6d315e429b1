//! The circle with A, B, C and D, and two zooms towards AD.

use ratatui::layout::Rect;
use ratatui::style::{Color, Style};
use ratatui::symbols::Marker;
use ratatui::text::Span;
use ratatui::widgets::canvas::{self, Canvas};

use crate::arith::Float;
use crate::explore::chord::Chord;
use crate::explore::figures::scientific;
use crate::tui::theme;
use crate::tui::widgets::Surface;

/// Below this BD/r, D would be drawn on top of A.
const SMALLEST_VISIBLE: f64 = 0.3;
/// The BD/r that is drawn instead.
const EXAGGERATED: f64 = 0.72;

#[derive(Clone, Copy, PartialEq)]
pub enum Zoom {
    Circle,
    /// The arc from A to B, to scale.
    Arc,
    /// The same, stretched sideways until AD shows.
    Stretched,
}

impl Zoom {
    pub fn next(self) -> Self {
        match self {
            Self::Circle => Self::Arc,
            Self::Arc => Self::Stretched,
            Self::Stretched => Self::Circle,
        }
    }
}

type Point = (f64, f64);

/// In braille dots from the middle of the picture. Those are square, so a circle comes out round.
struct Sketch {
    arc: Vec<Point>,
    a: Point,
    b: Point,
    /// Beyond the left edge in a zoom.
    c: Point,
}

pub fn draw(area: Rect, ui: &mut Surface, chord: &Chord, zoom: Zoom) {
    let inner = ui.pane(area, &chord.title(), false);
    let lengths = &chord.lengths;
    let over = |a: &Float, b: &Float| if b.is_zero() { Float::default() } else { a.divided(b, 1) };
    let sine = over(&lengths.height, &lengths.radius).to_f64().min(1.0);
    let is_visible = sine >= SMALLEST_VISIBLE || lengths.height.is_zero();
    let zoom = if lengths.height.is_zero() { Zoom::Circle } else { zoom };
    let caption = match zoom {
        Zoom::Circle if is_visible => "To scale.".into(),
        Zoom::Circle => "Not to scale; z zooms to AD.".into(),
        Zoom::Arc if is_visible => "Around A, to scale.".into(),
        Zoom::Arc => "To scale, the arc looks straight. z stretches it.".into(),
        Zoom::Stretched => format!(
            "Stretched sideways: AD is really {} of BD.",
            scientific(&over(&lengths.ad, &lengths.height))
        ),
    };
    let field = ui.sentence(inner, &caption);
    if field.width < 8 || field.height < 3 {
        return;
    }
    let (half_width, half_height) = (f64::from(field.width), 2.0 * f64::from(field.height));
    let sketch = match zoom {
        Zoom::Circle => circle(
            (half_width - 6.0).min(half_height - 1.0),
            if is_visible { sine } else { EXAGGERATED },
        ),
        _ => arc(half_width, half_height, sine, zoom == Zoom::Stretched),
    };
    let Sketch { a, b, c, .. } = sketch;
    let d = (b.0, a.1);
    let paint = |context: &mut canvas::Context| {
        let mut segment = |from: Point, to: Point, style: Style| {
            context.draw(&canvas::Line::new(
                from.0,
                from.1,
                to.0,
                to.1,
                style.fg.unwrap_or(Color::Reset),
            ))
        };
        sketch.arc.windows(2).for_each(|pair| segment(pair[0], pair[1], Style::new()));
        segment(c, d, theme::FAINT);
        if zoom == Zoom::Circle {
            segment(c, b, theme::HIGH);
        }
        segment(b, d, theme::LOW);
        segment(d, a, theme::RIGHT);
    };
    ui.render(
        Canvas::default()
            .marker(Marker::Braille)
            .x_bounds([-half_width, half_width])
            .y_bounds([-half_height, half_height])
            .paint(paint),
        field,
    );

    let mut label = |(x, y): Point, (right, down): (i16, i16), text: Span| {
        let column =
            (((x + half_width) / 2.0) as u16).saturating_add_signed(right).min(field.width - 1);
        let row =
            (((half_height - y) / 4.0) as u16).saturating_add_signed(down).min(field.height - 1);
        ui.put(field.x + column, field.y + row, text);
    };
    let name = |text| Span::styled(text, theme::OVER_LINES.bold());
    if zoom == Zoom::Circle {
        label(((b.0 + c.0) / 2.0, (b.1 + c.1) / 2.0), (-1, -1), theme::high("r"));
    }
    label(
        c,
        (-1, i16::from(zoom != Zoom::Circle)),
        name(if zoom == Zoom::Circle { "C" } else { "← C" }),
    );
    label(d, (-1, 1), name("D"));
    label(b, (1, -1), name("B"));
    label(a, (1, 0), name("A"));
}

fn circle(radius: f64, sine: f64) -> Sketch {
    let at = |angle: f64| (radius * angle.cos(), radius * angle.sin());
    Sketch {
        arc: (0..=120).map(|step| at(f64::from(step) * 3f64.to_radians())).collect(),
        a: at(0.0),
        b: at(sine.asin()),
        c: (0.0, 0.0),
    }
}

fn arc(half_width: f64, half_height: f64, sine: f64, is_stretched: bool) -> Sketch {
    let a = (half_width - 8.0, 6.0 - half_height);
    let rise = (2.0 * half_height - 11.0)
        .min(if is_stretched { f64::MAX } else { (2.0 * half_width - 16.0) / sine.max(1e-9) })
        .max(1.0);
    // r − √(r² − y²) at y = t·BD, in units of BD·BD/r, written so that nothing cancels.
    let depth = |t: f64| t * t / (1.0 + (1.0 - (sine * t).powi(2)).max(0.0).sqrt());
    let scale = if is_stretched { half_width / depth(1.0) } else { rise * sine };
    let at = |t: f64| (a.0 - scale * depth(t), a.1 + rise * t);
    Sketch {
        arc: (-4..=60).map(|step| at(f64::from(step) / 60.0)).collect(),
        a,
        b: at(1.0),
        c: (-half_width, a.1),
    }
}
