//! The curve around one step, in units of that step's length, so that it can be drawn at any zoom.

use super::measure::ratio;
use super::outcome::Outcome;
use super::run::Run;
use super::settings::Method;
use super::update::SLOPE;
use crate::arith::Float;
use crate::explore::figure::{Axis, Figure, Point, point};
use crate::explore::notation::scientific;
use crate::explore::working::Meaning;

const SAMPLES: usize = 240;

pub struct TangentPicture {
    pub title: String,
    /// The figure, or why there is none.
    pub figure: Result<Figure, &'static str>,
    /// How long one unit across is.
    pub scale: String,
}

/// What the picture holds across. x_i is at 0, and one unit is `unit` long.
struct Window {
    unit: Float,
    left: f64,
    right: f64,
    next: Option<f64>,
    root: Option<f64>,
    /// Whether the step lands on the root as far as the picture can show.
    is_straight: bool,
}

impl Run {
    pub fn tangent(&self, index: usize) -> TangentPicture {
        let line = match self.plan.method {
            Method::Newton => "The tangent",
            Method::Secant => "The secant",
            Method::Bisection | Method::Halley => "The curve",
        };
        let window = self.window(index);
        let length = if window.next.is_some() { "step" } else { "scale" };
        TangentPicture {
            title: format!("{line} at {}", self.plan.name(index)),
            figure: self.tangent_figure(index, &window),
            scale: format!("{length} {}", scientific(&window.unit)),
        }
    }

    fn window(&self, index: usize) -> Window {
        let step = &self.steps[index];
        let stride = self.steps.get(index + 1).map(|next| &next.stride.value);
        let error = step.measure.as_ref().map(|measure| &measure.error);
        let mut lengths = [stride, error, Some(&step.stride.value)].into_iter().flatten();
        let unit = match lengths.find(|length| !length.is_zero()) {
            Some(length) => length.clone().abs(),
            None => Float::one(),
        };
        let next = stride.map(|stride| ratio(stride, &unit).to_f64());
        let root = error.map(|error| -ratio(error, &unit).to_f64());
        let near_root = root.filter(|root| root.abs() < 8.0);
        let low = next.into_iter().chain(near_root).fold(0.0, f64::min);
        let high = next.into_iter().chain(near_root).fold(0.0, f64::max);
        let lands_on_root = next.zip(root).is_some_and(|(next, root)| (next - root).abs() < 0.02);
        let is_straight = lands_on_root && !self.plan.integer;
        // While the step misses the root visibly, a wider view shows the bend that makes it miss.
        let widening = if is_straight { 0.45 } else { 1.2 };
        let margin = if high == low { 2.0 } else { widening * (high - low) };
        Window { unit, left: low - margin, right: high + margin, next, root, is_straight }
    }

    fn tangent_figure(&self, index: usize, window: &Window) -> Result<Figure, &'static str> {
        let Window { left, right, next, .. } = *window;
        let f = self.local_curve(index, window);
        let height = Some(f(0.0)).filter(|height| height.is_finite());
        // A pole would flatten everything else.
        let tallest = match height {
            Some(height) if height != 0.0 => (7.0 * height.abs()).min(1e300),
            _ => 1e300,
        };
        let samples: Vec<Point> = (0..SAMPLES)
            .map(|sample| left + (right - left) * sample as f64 / (SAMPLES - 1) as f64)
            .map(|x| point(x, f(x)))
            .filter(|sample| sample.y.abs() <= tallest)
            .collect();
        if samples.is_empty() {
            return Err("f has no value around here that can be drawn.");
        }
        let slope = height.and_then(|height| self.slope(index, window, height));
        let root = window.root.filter(|root| (left..right).contains(root));

        let mut across = Axis::bare(left, right);
        across.tick(0.0, self.plan.name(index));
        if let Some(next) = next {
            across.tick(next, self.plan.name(index + 1));
        }
        let legend = if window.is_straight && slope.is_some() {
            "f(x), straight this close"
        } else if root.is_some() {
            "f(x)   ○ root  ▲ next"
        } else if next.is_some() {
            "f(x)   ▲ next"
        } else {
            "f(x)"
        };
        let mut figure = Figure::new(across, heights_of(&samples).titled(legend));

        figure.curve([point(left, 0.0), point(right, 0.0)], Meaning::Aside);
        if let Some(height) = height {
            figure.curve([point(0.0, 0.0), point(0.0, height)], Meaning::Aside);
        }
        // A gap in the samples is a gap in the domain, or a pole.
        for piece in samples.chunk_by(|a, b| b.x - a.x < (right - left) / 150.0) {
            figure.curve(piece.to_vec(), Meaning::High);
        }
        if let (Some(height), Some(slope)) = (height, slope) {
            figure.curve([left, right].map(|x| point(x, height + slope * x)), Meaning::Low);
        }
        if let Some(next) = next {
            figure.mark(point(next, 0.0), Meaning::Low.of("▲"));
        }
        if let Some(root) = root {
            figure.mark(point(root, 0.0), Meaning::Right.of("○"));
        }
        if let Some(height) = height {
            figure.mark(point(0.0, height), Meaning::High.of("●"));
        }
        Ok(figure)
    }

    /// The slope of the line that the method follows from this height, if it follows one.
    fn slope(&self, index: usize, window: &Window, height: f64) -> Option<f64> {
        let Some(next) = window.next else {
            return matches!(self.outcome, Some(Outcome::Flat { divisor: SLOPE, .. }))
                .then_some(0.0);
        };
        // With floors, the tangent meets the axis beside the next iterate.
        let dropped = match &self.steps[index + 1].floors {
            Some(floors) => floors.gamma().unwrap_or(-floors.alpha) / window.unit.to_f64(),
            None => 0.0,
        };
        let intercept = next + dropped;
        let follows_a_line = matches!(self.plan.method, Method::Newton | Method::Secant);
        (follows_a_line && intercept != 0.0).then(|| -height / intercept)
    }

    /// f near x_i. Where the window is too narrow for an `f64`, f is (x − root)^m times a constant
    /// to far less than a dot on the screen.
    fn local_curve(&self, index: usize, window: &Window) -> Box<dyn Fn(f64) -> f64 + '_> {
        let f = self.plan.equation.rough();
        let x = self.steps[index].x.value.to_f64();
        let unit = window.unit.to_f64();
        if let (Some(root_at), Some(root)) = (window.root, &self.plan.root) {
            let centre = root.value.to_f64();
            let power = root.kind.power().unwrap_or(1.0);
            let scale = if centre == 0.0 { 1.0 } else { centre.abs() };
            let resolvable = scale * 1e-9f64.powf(1.0 / power);
            if unit * root_at.abs().max(1.0) < resolvable {
                // A side on which f has no value has no sign either, and is not drawn.
                let [left, right] =
                    [-10.0, 10.0].map(|side| f(centre + side * resolvable).signum());
                return Box::new(move |across| {
                    let sign = if across < root_at { left } else { right };
                    sign * (across - root_at).abs().powf(power)
                });
            }
        }
        Box::new(move |across| f(x + across * unit))
    }
}

/// An axis that holds the samples and zero. Its unit is arbitrary, so only zero has a tick.
fn heights_of(samples: &[Point]) -> Axis {
    let bottom = samples.iter().map(|sample| sample.y).fold(0.0, f64::min);
    let top = samples.iter().map(|sample| sample.y).fold(0.0, f64::max);
    let padding = if top > bottom { 0.12 * (top - bottom) } else { 1.0 };
    let mut axis = Axis::bare(bottom - 2.0 * padding, top + padding);
    axis.tick(0.0, "0");
    axis
}
