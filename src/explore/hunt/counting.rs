//! The scan for n, n + 1, n + 2, …. These can start anywhere, so no table of anchors can hold them.
//! Instead it looks for a window of eight digits that is one more than an earlier window.

use super::anchors::{BATCH, WINDOW, hash, roll};
use super::finding::block_is;
use super::{Finding, MOST_FINDINGS, Sequence};
use crate::arith::Natural;
use crate::work;

/// Room for many more windows than the longest stride has, so that few are forgotten too soon.
const MEMORY_BITS: u32 = 14;
/// An index of more digits could not be given as a JSON number.
const LONGEST_START: usize = 15;

/// What a window gains when each block in it goes up by one.
const fn gain(stride: usize) -> u32 {
    let (mut gain, mut digit) = (0, 0);
    while digit < WINDOW {
        gain |= 1 << (4 * digit);
        digit += stride;
    }
    gain
}

pub fn scan(digits: &[u8], naturals: &Sequence) -> Vec<Finding> {
    let mut last_seen = vec![(u32::MAX, 0u32); 1 << MEMORY_BITS];
    let (mut findings, mut covered) = (Vec::new(), 0);
    // The last sixteen digits, so that the windows of the short strides are shifts of it.
    let mut recent = 0u64;
    for (batch, chunk) in digits.chunks(BATCH).enumerate() {
        work::report((batch * BATCH) as f64 / digits.len() as f64);
        for (offset, &digit) in chunk.iter().enumerate() {
            let (window, end) = (roll(recent as u32, digit), batch * BATCH + offset + 1);
            recent = recent << 4 | u64::from(digit & 15);
            let (earlier, position) = last_seen[hash(window.wrapping_sub(1), MEMORY_BITS)];
            last_seen[hash(window, MEMORY_BITS)] = (window, end as u32);
            let short = (2..WINDOW).find(|&stride| {
                window.wrapping_sub((recent >> (4 * stride)) as u32) == gain(stride)
            });
            let long = (window != 0 && earlier == window - 1)
                .then(|| end - position as usize)
                .filter(|&stride| stride >= WINDOW);
            if let Some(finding) = short
                .or(long)
                .filter(|_| end > covered)
                .and_then(|stride| follow(digits, naturals, stride, end))
            {
                covered = finding.end();
                findings.push(finding);
                if findings.len() >= MOST_FINDINGS {
                    return findings;
                }
            }
        }
    }
    findings
}

/// The run through the block that ends at `end`, if there is one.
fn follow(digits: &[u8], naturals: &Sequence, stride: usize, mut end: usize) -> Option<Finding> {
    let block = digits.get(end.checked_sub(stride)?..end)?;
    let mut value: i64 =
        std::str::from_utf8(&block[stride.saturating_sub(LONGEST_START)..]).ok()?.parse().ok()?;
    let stands =
        |value: i64, end: usize| block_is(digits, end, stride, &Natural::from(value as u64));
    if !stands(value, end) {
        return None;
    }
    while value > 0 && end > stride && stands(value - 1, end - stride) {
        (value, end) = (value - 1, end - stride);
    }
    Finding::confirm(digits, naturals, stride, value, end, naturals.terms(value))
}
