//! The chord's formula in `f64`, and why it fails there.

use super::problem::Chord;
use crate::arith::Float;
use crate::explore::notation::scientific;
use crate::explore::working::{Page, Working};
use crate::text::counted;

impl Chord {
    /// What `f64` makes of the same formula.
    pub fn in_floating_point(&self) -> Page {
        let r = self.lengths.radius.to_f64();
        let h = self.lengths.height.to_f64();
        let square = r * r;
        let radicand = square - h * h;
        let root = radicand.sqrt();
        let ad = r - root;
        let truth = &self.lengths.ad;
        let right = right_digits(ad, truth);
        let reason = if !square.is_normal() {
            "r² is outside the range of an f64 altogether.".into()
        } else if radicand == square && h > 0.0 {
            format!(
                "Near r², neighbouring f64 values are {:.1e} apart, \
                 so taking off BD² changes nothing.",
                square.next_up() - square
            )
        } else if right < 14 {
            format!(
                "r and the root share their first {}, and subtracting cancels those, \
                 leaving few of the 16.",
                counted((r.log10() - truth.log10()).max(0.0) as usize, "digit")
            )
        } else {
            "BD is not tiny beside r, so little cancels and f64 does well, for its 16 digits."
                .into()
        };
        let verdict = format!(
            "The true AD is about {}, so f64 has {} right.",
            scientific(truth),
            counted(right, "digit")
        );
        let remedy = format!(
            "BD²/(r + root) avoids the subtraction and gives {:e}, but still only 16 digits.",
            h * h / (r + root)
        );

        let mut working = Working::default();
        working.formula(format!("r²          = {square:e}"));
        working.formula(format!("r² − BD²    = {radicand:e}"));
        working.formula(format!("its root    = {root:e}"));
        let ad = if ad == 0.0 { "0".into() } else { format!("{ad:e}") };
        working.formula(format!("r − root    = {ad}"));
        for remark in [verdict, reason, remedy] {
            working.gap();
            working.prose(remark);
        }
        working.titled(format!("The same formula in f64: {}", self.title()))
    }
}

/// Out of the 16 that an `f64` has.
fn right_digits(value: f64, truth: &Float) -> usize {
    if truth.is_zero() {
        return 16;
    }
    let error = Float::from_f64(value).minus(truth).divided(truth, 2);
    (-error.log10()).clamp(0.0, 16.0) as usize
}
