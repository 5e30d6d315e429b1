//! The last eight digits of a scan, packed into one word.

pub const WINDOW: usize = 8;
/// Digits between two reports of progress.
pub const BATCH: usize = 1 << 20;

/// The window after one more ASCII digit. Each digit takes four bits.
#[inline(always)]
pub fn roll(window: u32, digit: u8) -> u32 {
    window << 4 | u32::from(digit & 15)
}

/// A number of `bits` bits, by Fibonacci hashing: the multiplier is about 2³²/φ.
#[inline(always)]
pub fn hash(window: u32, bits: u32) -> usize {
    (window.wrapping_mul(0x9e37_79b1) >> (32 - bits)) as usize
}

/// The window at the end of `digits`.
pub fn window_of(digits: &str) -> u32 {
    digits.bytes().fold(0, roll)
}
