//! Linear-time operations on slices of limbs, least significant first.

/// Decimal digits in a limb. With 18, a `u64` holds the sum of 18 limbs, and a `u128` the sum of
/// 340 products of limbs, so carries can wait.
pub const LIMB_DIGITS: usize = 18;
/// The radix B of the limbs.
pub const BASE: u64 = 10u64.pow(LIMB_DIGITS as u32);

/// A one-word divisor with its reciprocal, so that dividing takes two products
/// (Möller and Granlund, "Improved division by invariant integers").
#[derive(Clone, Copy)]
pub struct WordDivisor {
    shift: u32,
    normalised: u64,
    reciprocal: u64,
}

pub const BY_BASE: WordDivisor = WordDivisor::new(BASE);

impl WordDivisor {
    pub const fn new(divisor: u64) -> Self {
        let shift = divisor.leading_zeros();
        let normalised = divisor << shift;
        Self { shift, normalised, reciprocal: (u128::MAX / normalised as u128) as u64 }
    }

    /// Quotient and remainder. The quotient must fit a `u64`.
    #[inline(always)]
    pub fn div_rem(self, dividend: u128) -> (u64, u64) {
        let dividend = dividend << self.shift;
        let estimate = ((dividend >> 64) * u128::from(self.reciprocal)).wrapping_add(dividend);
        let quotient = ((estimate >> 64) as u64).wrapping_add(1);
        let remainder = (dividend as u64).wrapping_sub(quotient.wrapping_mul(self.normalised));
        let too_high = remainder > estimate as u64;
        let mut quotient = quotient.wrapping_sub(u64::from(too_high));
        let mut remainder = std::hint::select_unpredictable(
            too_high,
            remainder.wrapping_add(self.normalised),
            remainder,
        );
        if remainder >= self.normalised {
            quotient += 1;
            remainder -= self.normalised;
        }
        (quotient, remainder >> self.shift)
    }
}

/// Splits a sum below 2B into its limb and its carry.
#[inline(always)]
pub fn carry(sum: u64) -> (u64, u64) {
    let overflows = sum >= BASE;
    (std::hint::select_unpredictable(overflows, sum.wrapping_sub(BASE), sum), u64::from(overflows))
}

/// `sum += addend`, where `addend` is no longer than `sum`. Returns the carry out of the top.
pub fn add(sum: &mut [u64], addend: &[u64]) -> u64 {
    let (low, high) = sum.split_at_mut(addend.len());
    let mut carried = 0;
    for (limb, &other) in low.iter_mut().zip(addend) {
        (*limb, carried) = carry(*limb + other + carried);
    }
    for limb in high {
        if carried == 0 {
            break;
        }
        (*limb, carried) = carry(*limb + 1);
    }
    carried
}

/// `difference -= subtrahend`, where `subtrahend` is no longer. Returns the borrow out of the top.
pub fn subtract(difference: &mut [u64], subtrahend: &[u64]) -> u64 {
    let (low, high) = difference.split_at_mut(subtrahend.len());
    let mut kept = 1;
    for (limb, &other) in low.iter_mut().zip(subtrahend) {
        (*limb, kept) = carry(*limb + (BASE - 1 - other) + kept);
    }
    for limb in high {
        if kept == 1 {
            break;
        }
        (*limb, kept) = carry(*limb + (BASE - 1));
    }
    1 - kept
}

/// `limbs *= factor`, for a factor of at most B. Returns the limb that overflows.
pub fn scale(limbs: &mut [u64], factor: u64) -> u64 {
    let (mut pending, mut carried) = (0, 0);
    if factor <= u64::MAX / BASE {
        for limb in limbs {
            let product = *limb * factor;
            (*limb, carried) = carry(product % BASE + pending + carried);
            pending = product / BASE;
        }
    } else {
        for limb in limbs {
            let (high, low) = BY_BASE.div_rem(u128::from(*limb) * u128::from(factor));
            (*limb, carried) = carry(low + pending + carried);
            pending = high;
        }
    }
    pending + carried
}

/// `limbs /= divisor`. Returns the remainder.
pub fn divide(limbs: &mut [u64], divisor: u64) -> u64 {
    let mut remainder = 0;
    if divisor == 2 {
        for limb in limbs.iter_mut().rev() {
            (*limb, remainder) = (*limb / 2 + remainder * (BASE / 2), *limb % 2);
        }
    } else if BASE.is_multiple_of(divisor) {
        // No limb's remainder depends on the one above, so the divisions overlap in the processor.
        let weight = BASE / divisor;
        for limb in limbs.iter_mut().rev() {
            (*limb, remainder) = (*limb / divisor + remainder * weight, *limb % divisor);
        }
    } else {
        let divisor = WordDivisor::new(divisor);
        for limb in limbs.iter_mut().rev() {
            (*limb, remainder) =
                divisor.div_rem(u128::from(remainder) * u128::from(BASE) + u128::from(*limb));
        }
    }
    remainder
}

/// `limbs` without the zeros at its top.
pub fn trimmed(limbs: &[u64]) -> &[u64] {
    &limbs[..limbs.iter().rposition(|&limb| limb != 0).map_or(0, |top| top + 1)]
}
