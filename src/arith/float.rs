//! [`Float`]: an integer times a power of B, the working number of the Newton iterations.

use std::cmp::Ordering;

use num_traits::{One, Signed, Zero};

use super::limbs::LIMB_DIGITS;
use super::{Integer, Natural};

/// `mantissa`·B^`exponent`, with B = 10^18.
///
/// A *precision* of p means a relative error of a small multiple of B^−p. The top limb may be as
/// small as 1, so that takes p + 1 limbs.
#[derive(Clone, Debug, Default)]
pub struct Float {
    pub mantissa: Integer,
    pub exponent: i64,
}

impl Float {
    pub fn new(mantissa: impl Into<Integer>, exponent: i64) -> Self {
        Self { mantissa: mantissa.into(), exponent }
    }

    /// `mantissa`·10^`exponent`.
    pub fn decimal(mantissa: Integer, exponent: i64) -> Self {
        let digits = LIMB_DIGITS as i64;
        let scale = |magnitude: Natural| magnitude.mul_pow10(exponent.rem_euclid(digits) as usize);
        Self::new(mantissa.into_mapped(scale), exponent.div_euclid(digits))
    }

    /// `value`, to about seventeen digits.
    pub fn from_f64(value: f64) -> Self {
        if !value.is_normal() || value.abs() < 1e-280 {
            return Self::default();
        }
        let exponent = value.abs().log10().floor() as i32 - 17;
        Self::decimal(((value / 10f64.powi(exponent)) as i64).into(), exponent.into())
    }

    pub fn one() -> Self {
        Self::new(Integer::one(), 0)
    }

    pub fn is_zero(&self) -> bool {
        self.mantissa.is_zero()
    }

    pub fn is_negative(&self) -> bool {
        self.mantissa.is_negative()
    }

    pub fn magnitude(&self) -> &Natural {
        self.mantissa.magnitude()
    }

    /// The least t with |`self`| < B^t; far below any real exponent for zero.
    pub fn top(&self) -> i64 {
        if self.is_zero() { i64::MIN / 64 } else { self.exponent + self.magnitude().len() as i64 }
    }

    /// An estimate of log₁₀|`self`|; −∞ for zero.
    pub fn log10(&self) -> f64 {
        self.magnitude().log10() + self.exponent as f64 * LIMB_DIGITS as f64
    }

    /// The value to about fifteen digits; zero or infinite where an `f64` has no room.
    pub fn to_f64(&self) -> f64 {
        let leading = self.truncated(1);
        let exponent = leading.exponent * LIMB_DIGITS as i64;
        format!("{}e{exponent}", leading.mantissa).parse().expect("a well-formed number")
    }

    /// The mantissa at another exponent, truncated toward zero.
    pub fn mantissa_at(&self, exponent: i64) -> Integer {
        let shift = self.exponent.abs_diff(exponent) as usize;
        if exponent < self.exponent {
            self.mantissa.map(|magnitude| magnitude.shifted_up(shift))
        } else {
            self.mantissa.map(|magnitude| magnitude.shifted_down(shift))
        }
    }

    /// The value truncated toward zero.
    pub fn whole_part(&self) -> Integer {
        self.mantissa_at(0)
    }

    /// `self`·10^`decimals`, truncated toward zero.
    pub fn scaled_to(&self, decimals: i64) -> Integer {
        self.truncated_at((-decimals).div_euclid(LIMB_DIGITS as i64)).into_scaled(decimals)
    }

    /// As [`Float::scaled_to`], in the same memory.
    pub fn into_scaled(self, decimals: i64) -> Integer {
        let shift = self.exponent * LIMB_DIGITS as i64 + decimals;
        let size = shift.unsigned_abs() as usize;
        self.mantissa
            .into_mapped(|m| if shift < 0 { m.into_div_pow10(size) } else { m.mul_pow10(size) })
    }

    /// The nearest multiple of 10^−`decimals`.
    pub fn rounded_to(&self, decimals: i64) -> Self {
        if self.exponent * LIMB_DIGITS as i64 >= -decimals {
            return self.clone().stripped();
        }
        let round = |tenfold: &Natural| (tenfold + Natural::from(5u32)).div_pow10(1);
        Self::decimal(self.scaled_to(decimals + 1).map(round), -decimals).stripped()
    }

    /// ⌊log₁₀|`self`|⌋, or 0 for zero.
    pub fn decade(&self) -> i64 {
        if self.is_zero() {
            return 0;
        }
        self.exponent * LIMB_DIGITS as i64 + self.magnitude().digit_count() as i64 - 1
    }

    /// Without the limbs below B^`exponent`.
    pub fn truncated_at(&self, exponent: i64) -> Self {
        let exponent = exponent.max(self.exponent);
        Self::new(self.mantissa_at(exponent), exponent)
    }

    /// As [`Float::truncated_at`], in the same memory.
    pub fn into_truncated_at(self, exponent: i64) -> Self {
        let count = (exponent - self.exponent).max(0);
        Self::new(
            self.mantissa.into_mapped(|m| m.into_shifted_down(count as usize)),
            self.exponent + count,
        )
    }

    /// The leading `precision` + 1 limbs, which are off by less than B^−precision of the whole.
    pub fn truncated(&self, precision: usize) -> Self {
        self.truncated_at(self.top() - precision as i64 - 1)
    }

    /// The same value without zero limbs at the bottom.
    pub fn stripped(self) -> Self {
        let last = self.exponent + (self.magnitude().trailing_zeros() / LIMB_DIGITS) as i64;
        self.into_truncated_at(last)
    }

    /// The leading limbs, and below them a 1 if any digit was left out, so that a short copy kept
    /// for display still shows that the number goes on.
    pub fn abridged(&self) -> Self {
        let leading = self.truncated(3);
        let dropped = &self.magnitude().limbs()[..(leading.exponent - self.exponent) as usize];
        if dropped.iter().all(|&limb| limb == 0) {
            return leading;
        }
        Self::new(leading.mantissa.map(|m| m.shifted_up(1) + Natural::one()), leading.exponent - 1)
    }

    /// How many digits it has after the point, up to its last that is not zero.
    pub fn decimals(&self) -> usize {
        self.digits_below(0)
    }

    /// How many digits it has below the place 10^`place`, up to its last that is not zero.
    pub fn digits_below(&self, place: i64) -> usize {
        let last = self.exponent * LIMB_DIGITS as i64 + self.magnitude().trailing_zeros() as i64;
        if self.is_zero() { 0 } else { (place - last).max(0) as usize }
    }

    /// `count` digits, of which the first has the place value 10^`place`.
    pub fn digits_from(&self, place: i64, count: usize) -> String {
        let high = (place + 1 - self.exponent * LIMB_DIGITS as i64).max(0) as usize;
        let held = self.magnitude().digits_between(high.saturating_sub(count), high);
        let zeros = "0".repeat(count - held.len());
        held + &zeros
    }

    pub fn negated(self) -> Self {
        Self::new(-self.mantissa, self.exponent)
    }

    pub fn abs(self) -> Self {
        Self::new(self.mantissa.into_magnitude(), self.exponent)
    }

    /// Exactly half.
    pub fn halved(&self) -> Self {
        Self::new(self.mantissa.map(|m| m.shifted_up(1).div_rem_word(2).0), self.exponent - 1)
    }

    /// The exact product.
    pub fn times(&self, other: &Self) -> Self {
        Self::new(&self.mantissa * &other.mantissa, self.exponent + other.exponent)
    }

    /// The quotient in at least `precision` + 1 limbs, truncated toward zero in the last of them.
    pub fn divided(&self, divisor: &Self, precision: usize) -> Self {
        if self.is_zero() {
            return Self::default();
        }
        let exponent = self.top() - (divisor.magnitude().len() + precision + 1) as i64;
        Self::new(self.mantissa_at(exponent) / &divisor.mantissa, exponent - divisor.exponent)
    }

    /// The exact sum. Its length is the whole span of both, so cut operands that lie far apart.
    pub fn plus(&self, other: &Self) -> Self {
        self.aligned(other, |sum, other| sum + other)
    }

    /// The exact difference.
    pub fn minus(&self, other: &Self) -> Self {
        self.aligned(other, |difference, other| difference - other)
    }

    fn aligned(&self, other: &Self, operation: fn(Integer, &Integer) -> Integer) -> Self {
        if other.is_zero() {
            return self.clone();
        }
        if self.is_zero() || other.exponent <= self.exponent {
            return Self::new(
                operation(self.mantissa_at(other.exponent), &other.mantissa),
                other.exponent,
            );
        }
        Self::new(
            operation(self.mantissa.clone(), &other.mantissa_at(self.exponent)),
            self.exponent,
        )
    }

    /// Compares absolute values.
    pub fn cmp_abs(&self, other: &Self) -> Ordering {
        self.top().cmp(&other.top()).then_with(|| {
            let count = self.magnitude().len().max(other.magnitude().len());
            self.limbs_from_top().take(count).cmp(other.limbs_from_top().take(count))
        })
    }

    /// How many leading significant digits the two have in common; `None` if they are equal.
    pub fn shared_digits(&self, other: &Self) -> Option<usize> {
        if self.is_negative() != other.is_negative()
            || self.top() != other.top()
            || self.decade() != other.decade()
        {
            return Some(0);
        }
        let count = self.magnitude().len().max(other.magnitude().len());
        let mut pairs = self.limbs_from_top().zip(other.limbs_from_top()).take(count).enumerate();
        let (index, (a, b)) = pairs.find(|(_, (a, b))| a != b)?;
        let unshared = (1..).find(|&power| a / 10u64.pow(power) == b / 10u64.pow(power))? as usize;
        let in_top_limb = self.decade().rem_euclid(LIMB_DIGITS as i64) as usize + 1;
        Some(in_top_limb + index * LIMB_DIGITS - unshared)
    }

    fn limbs_from_top(&self) -> impl Iterator<Item = u64> {
        self.magnitude().limbs().iter().rev().copied().chain(std::iter::repeat(0))
    }
}
