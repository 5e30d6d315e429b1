//! The circle with A, B, C and D, and two zooms towards AD.

use super::problem::Chord;
use crate::arith::Float;
use crate::explore::figure::{Axis, Figure, Point, Room, point};
use crate::explore::notation::scientific;
use crate::explore::working::Meaning;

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
    pub fn following(self) -> Self {
        match self {
            Self::Circle => Self::Arc,
            Self::Arc => Self::Stretched,
            Self::Stretched => Self::Circle,
        }
    }
}

impl Chord {
    /// BD/r, the sine of the angle at C.
    fn sine(&self) -> f64 {
        over(&self.lengths.height, &self.lengths.radius).to_f64().min(1.0)
    }

    /// Without an arc there is nothing to zoom to.
    fn possible(&self, zoom: Zoom) -> Zoom {
        if self.lengths.height.is_zero() { Zoom::Circle } else { zoom }
    }

    fn shows_to_scale(&self) -> bool {
        self.sine() >= SMALLEST_VISIBLE || self.lengths.height.is_zero()
    }

    pub fn caption(&self, zoom: Zoom) -> String {
        match self.possible(zoom) {
            Zoom::Circle if self.shows_to_scale() => "To scale.".into(),
            Zoom::Circle => "Not to scale; z zooms to AD.".into(),
            Zoom::Arc if self.shows_to_scale() => "Around A, to scale.".into(),
            Zoom::Arc => "To scale, the arc is nearly straight. z stretches it.".into(),
            Zoom::Stretched => {
                let share = scientific(&over(&self.lengths.ad, &self.lengths.height));
                format!("Stretched sideways: AD is really about {share} of BD.")
            }
        }
    }

    pub fn figure(&self, zoom: Zoom, room: Room) -> Figure {
        // Lengths on the page are in dots. Those are square: two to a column and four to a row.
        let width = 2.0 * room.columns as f64;
        let height = 4.0 * room.rows as f64;
        match self.possible(zoom) {
            Zoom::Circle if self.shows_to_scale() => circle(self.sine(), width, height),
            Zoom::Circle => circle(EXAGGERATED, width, height),
            zoom => arc(self.sine(), zoom == Zoom::Stretched, width, height),
        }
    }
}

fn over(a: &Float, b: &Float) -> Float {
    if b.is_zero() { Float::default() } else { a.divided(b, 1) }
}

/// In radii from C.
fn circle(sine: f64, width: f64, height: f64) -> Figure {
    let radius = (width / 2.0 - 6.0).min(height / 2.0 - 1.0);
    let centred = |dots: f64| Axis::bare(-dots / 2.0 / radius, dots / 2.0 / radius);
    let mut figure = Figure::new(centred(width), centred(height));
    let at = |angle: f64| point(angle.cos(), angle.sin());
    figure.curve((0..=120).map(|step| at(f64::from(step) * 3f64.to_radians())), Meaning::Plain);
    let b = at(sine.asin());
    let c = point(0.0, 0.0);
    figure.curve([c, point(b.x, 0.0)], Meaning::Aside);
    figure.curve([c, b], Meaning::High);
    figure.label(point(b.x / 2.0, b.y / 2.0), Meaning::High.of("r"), -1, -1);
    figure.label(c, Meaning::Strong.of("C"), -1, 0);
    add_perpendicular(&mut figure, at(0.0), b);
    figure
}

/// From A: up in units of BD, and across in the same or, stretched, in units of AD.
fn arc(sine: f64, is_stretched: bool, width: f64, height: f64) -> Figure {
    // r − √(r² − y²) at y = t·BD, in units of BD²/r, written so that nothing cancels.
    let depth = |t: f64| t * t / (1.0 + (1.0 - (sine * t).powi(2)).max(0.0).sqrt());
    let at = |t: f64| point(-depth(t) * if is_stretched { 1.0 / depth(1.0) } else { sine }, t);
    // The dots in one unit of each axis.
    let widest = if is_stretched { f64::MAX } else { (width - 16.0) / sine.max(1e-9) };
    let up = (height - 11.0).min(widest).max(1.0);
    let across = if is_stretched { width / 2.0 } else { up };
    let mut figure = Figure::new(
        Axis::bare((8.0 - width) / across, 8.0 / across),
        Axis::bare(-6.0 / up, (height - 6.0) / up),
    );
    figure.curve((-4..=60).map(|step| at(f64::from(step) / 60.0)), Meaning::Plain);
    let b = at(1.0);
    let towards_c = point(figure.across.low, 0.0);
    figure.curve([towards_c, point(b.x, 0.0)], Meaning::Aside);
    figure.label(towards_c, Meaning::Strong.of("← C"), -1, 1);
    add_perpendicular(&mut figure, at(0.0), b);
    figure
}

/// BD and DA, and the names of their ends.
fn add_perpendicular(figure: &mut Figure, a: Point, b: Point) {
    let d = point(b.x, a.y);
    figure.curve([b, d], Meaning::Low);
    figure.curve([d, a], Meaning::Right);
    figure.label(d, Meaning::Strong.of("D"), -1, 1);
    figure.label(b, Meaning::Strong.of("B"), 1, -1);
    figure.label(a, Meaning::Strong.of("A"), 1, 0);
}
