//! The chord's formula in `f64`, and why it fails there.

use super::Chord;
use crate::arith::Float;
use crate::explore::figures::scientific;
use crate::real::{Calculator, Real};
use crate::text::counted;

pub struct FloatingPoint {
    pub steps: [String; 4],
    pub remarks: [String; 3],
}

impl Chord {
    /// What `f64` makes of the same formula.
    pub fn in_floating_point(&self) -> FloatingPoint {
        let (r, h) = (self.lengths.radius.to_f64(), self.lengths.height.to_f64());
        let (square, under) = (r * r, r * r - h * h);
        let (ad, stable) = (r - under.sqrt(), h * h / (r + under.sqrt()));
        let truth = &self.lengths.ad;
        let right = |value: f64| {
            let error = Calculator::new(2).divide(
                &Real::Ball(Float::from_f64(value).minus(truth).into()),
                &Real::Ball(truth.clone().into()),
            );
            error.map_or(16, |error| (-error.log10()).clamp(0.0, 16.0) as usize)
        };
        let why = match square {
            _ if !square.is_normal() => "r² is outside the range of an f64 altogether.".into(),
            _ if under == square && h > 0.0 => format!(
                "Near r², neighbouring f64 values are {:.1e} apart, so taking off BD² changes nothing.",
                square.next_up() - square
            ),
            _ if right(ad) < 14 => format!(
                "r and the root share their first {}, and subtracting cancels those, leaving few of the 16.",
                counted((r.log10() - truth.log10()).max(0.0) as usize, "digit")
            ),
            _ => "BD is not tiny beside r, so little cancels and f64 does well, for its 16 digits."
                .into(),
        };
        let steps = [
            format!("r²          = {square:e}"),
            format!("r² − BD²    = {under:e}"),
            format!("its root    = {:e}", under.sqrt()),
            format!("r − root    = {}", if ad == 0.0 { "0".into() } else { format!("{ad:e}") }),
        ];
        let remarks = [
            format!(
                "The true AD is about {}, so f64 has {} right.",
                scientific(truth),
                counted(right(ad), "digit")
            ),
            why,
            format!(
                "BD²/(r + root) avoids the subtraction and gives {stable:e}, but still only 16 digits."
            ),
        ];
        FloatingPoint { steps, remarks }
    }
}
