//! The curve around one step, in units of that step's length, so that it can be drawn at any zoom.

use super::measure::ratio;
use super::{Method, Outcome, Run};
use crate::arith::Float;

const SAMPLES: usize = 240;

/// x_i is at 0 across, and one unit is `unit` long. Heights are in arbitrary units.
pub struct Sketch {
    pub unit: Float,
    pub across: [f64; 2],
    pub heights: [f64; 2],
    /// Where f has a value in the picture.
    pub curve: Vec<(f64, f64)>,
    /// f(x_i), if it has a value.
    pub height: Option<f64>,
    /// The slope of the line that the method follows, if it follows one.
    pub slope: Option<f64>,
    pub next: Option<f64>,
    pub root: Option<f64>,
    /// Whether the step lands on the root as far as the picture can show.
    pub is_straight: bool,
}

impl Run {
    /// The step whose update is shown at `index`. The last has none of its own, so it shows the one
    /// that led to it, unless its flat tangent is the very point.
    pub fn pictured(&self, index: usize) -> usize {
        let is_last = index == self.last()
            && self.outcome.as_ref().is_some_and(|outcome| *outcome != Outcome::FlatTangent);
        index.saturating_sub(is_last.into())
    }

    pub fn sketch(&self, index: usize) -> Sketch {
        let (step, following) = (&self.steps[index], self.steps.get(index + 1));
        let error = step.measure.as_ref().map(|measure| &measure.error);
        let lengths = [following.map(|next| &next.stride), error, Some(&step.stride)];
        let unit = lengths
            .into_iter()
            .flatten()
            .find(|length| !length.is_zero())
            .map_or_else(Float::one, |length| length.clone().abs());
        let next = following.map(|next| ratio(&next.stride, &unit).to_f64());
        let root = error.map(|error| -ratio(error, &unit).to_f64());
        let marks = [Some(0.0), next, root.filter(|root| root.abs() < 8.0)];
        let [low, high] =
            [f64::min, f64::max].map(|pick| marks.into_iter().flatten().fold(0.0, pick));
        // While the step still misses the root visibly, a wider view shows the bend that makes it miss.
        let is_straight = next.zip(root).is_some_and(|(next, root)| (next - root).abs() < 0.02)
            && !self.plan.integer;
        let margin = if high == low {
            2.0
        } else if is_straight {
            0.45 * (high - low)
        } else {
            1.2 * (high - low)
        };
        let across = [low - margin, high + margin];

        let f = self.local_curve(index, &unit, root);
        let at = |sample: usize| {
            across[0] + (across[1] - across[0]) * sample as f64 / (SAMPLES - 1) as f64
        };
        let mut curve: Vec<_> = (0..SAMPLES)
            .map(|sample| (at(sample), f(at(sample))))
            .filter(|(_, y)| y.is_finite())
            .collect();
        let height = Some(f(0.0)).filter(|height| height.is_finite());
        // A pole would flatten everything else.
        let tallest = height
            .filter(|&height| height != 0.0)
            .map_or(1e300, |height| (7.0 * height.abs()).min(1e300));
        curve.retain(|(_, y)| y.abs() <= tallest);
        let [bottom, top] =
            [f64::min, f64::max].map(|pick| curve.iter().map(|&(_, y)| y).fold(0.0, pick));
        let pad = if top > bottom { 0.12 * (top - bottom) } else { 1.0 };
        // With floors, the tangent meets the axis beside the next iterate.
        let dropped = following
            .and_then(|next| next.floors.as_ref())
            .map_or(0.0, |floors| floors.gamma().unwrap_or(-floors.alpha) / unit.to_f64());
        let slope = match (height, next.map(|next| next + dropped)) {
            (Some(height), Some(next))
                if next != 0.0 && matches!(self.plan.method, Method::Newton | Method::Secant) =>
            {
                Some(-height / next)
            }
            (_, None) if self.outcome == Some(Outcome::FlatTangent) => Some(0.0),
            _ => None,
        };
        let root = root.filter(|root| (across[0]..across[1]).contains(root));
        Sketch {
            unit,
            across,
            heights: [bottom - 2.0 * pad, top + pad],
            curve,
            height,
            slope,
            next,
            root,
            is_straight,
        }
    }

    /// f near x_i. Where the window is too narrow for an `f64`, f is (x − root)^m times a constant
    /// to far less than a dot on the screen.
    fn local_curve(
        &self,
        index: usize,
        unit: &Float,
        root: Option<f64>,
    ) -> Box<dyn Fn(f64) -> f64 + '_> {
        let (x, f) = (self.steps[index].x.to_f64(), self.plan.equation.rough());
        let length = unit.to_f64();
        if let (Some(root_at), Some(root)) = (root, &self.plan.root) {
            let (centre, power) = (root.value.to_f64(), root.multiplicity as i32);
            let scale = if centre == 0.0 { 1.0 } else { centre.abs() };
            let resolvable = scale * 1e-9f64.powf(1.0 / f64::from(power));
            if length * root_at.abs().max(1.0) < resolvable {
                let sign = if f(centre + 10.0 * resolvable) < 0.0 { -1.0 } else { 1.0 };
                return Box::new(move |u| sign * (u - root_at).powi(power));
            }
        }
        Box::new(move |u| f(x + u * length))
    }
}
