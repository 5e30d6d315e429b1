//! All the digits of one iterate, for reading through.

use std::ops::Range;

use super::run::Run;
use crate::arith::{Float, Integer};
use crate::explore::notation::{leading, sign};
use crate::text::{commas, counted};

/// A whole part up to this long stands in the title, so that positions count decimals.
const SHORT_WHOLE: i64 = 30;

/// So many digits of the whole part, and then the decimals.
pub struct IterateDigits<'a> {
    x: &'a Float,
    name: String,
    whole: usize,
    pub length: usize,
    /// How many of them are right.
    pub right: usize,
}

impl Run {
    pub fn digits(&self, index: usize) -> IterateDigits<'_> {
        let step = &self.steps[index];
        let is_short = step.x.decade() < SHORT_WHOLE && !self.plan.integer;
        let whole = if is_short { 0 } else { step.x.decade() as usize + 1 };
        let length = whole + step.x.decimals().min(self.plan.decimals);
        let right =
            if is_short { self.right_decimals(index) } else { step.correct_digits().unwrap_or(0) };
        let name = self.plan.name(index);
        IterateDigits { x: &step.x, name, whole, length, right: right.min(length) }
    }

    /// The leading digits of x_i, as many as it has right.
    pub fn right_digits(&self, index: usize) -> Integer {
        let step = &self.steps[index];
        let shown = self.plan.decimals as i64 + step.x.decade() + 1;
        let count = (step.correct_digits().unwrap_or(0) as i64).min(shown).max(2);
        step.x.scaled_to((count - 1 - step.x.decade()).min(step.x.decimals() as i64))
    }
}

impl IterateDigits<'_> {
    /// In ASCII.
    pub fn fetch(&self, range: Range<usize>) -> Vec<u8> {
        self.x.digits_from(self.whole as i64 - 1 - range.start as i64, range.len()).into_bytes()
    }

    /// `x₃ = 1.…`.
    pub fn title(&self) -> String {
        if self.whole > 0 {
            return format!("{} = {}", self.name, leading(self.x, 20));
        }
        let sign = sign(self.x.is_negative());
        let more = if self.length > 0 { ".…" } else { "" };
        format!("{} = {sign}{}{more}", self.name, self.x.whole_part().magnitude())
    }

    pub fn sentence(&self) -> String {
        let digits = match self.whole {
            0 => counted(self.length, "decimal"),
            whole => {
                format!("{}, {} before the point", counted(self.length, "digit"), commas(whole))
            }
        };
        format!("{} has {digits}; {} are right.", self.name, commas(self.right))
    }
}
