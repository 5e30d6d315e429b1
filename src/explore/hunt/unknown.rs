//! The scan for blocks of a sequence that nobody named: runs of zeros at a steady distance.
//!
//! The evidence is the padding. In random digits a block's leading zeros z have E[5^z] = 1.8, so by
//! Markov's inequality k blocks hold T of them with probability at most 1.8^k/5^T.

use std::collections::HashSet;
use std::sync::Arc;

use super::finding::evidence_needed;
use super::guess::guess;
use super::{Finding, MOST_FINDINGS, Sequence};
use crate::arith::{Integer, Natural};
use crate::work;

pub const FEWEST_BLOCKS: usize = 7;
/// With fewer different terms it is a repeating decimal, which is reported as one.
const FEWEST_DIFFERENT: usize = 5;
const TERMS_FOR_A_GUESS: usize = 80;

/// `known` holds the findings so far, in order; the digits of long ones are passed over.
pub fn scan(digits: &[u8], known: &[Finding]) -> Vec<Finding> {
    let is_settled = |finding: &&Finding| finding.explained >= TERMS_FOR_A_GUESS * finding.stride;
    let (finder, mut known) =
        (memchr::memmem::Finder::new(b"00"), known.iter().filter(is_settled).peekable());
    let (mut findings, mut from, mut previous) = (Vec::new(), 0, None);
    while let Some(start) = finder
        .find(&digits[from..])
        .map(|offset| from + offset)
        .filter(|_| findings.len() < MOST_FINDINGS)
    {
        if let Some(finding) = known.next_if(|finding| finding.start() <= start) {
            (from, previous) = (from.max(finding.end()), None);
            continue;
        }
        from = start + padding(&digits[start..]);
        let Some(earlier) = previous.replace(start) else { continue };
        let blocks = Blocks { digits, stride: start - earlier };
        if blocks.open_a_run(earlier) {
            let count = blocks.padded_from(earlier);
            work::report(start as f64 / digits.len() as f64);
            let finding = match blocks.finer(start) {
                Some(finer) => finer.read(start, finer.padded_from(start)),
                None => blocks.read(earlier, count),
            };
            // Skipping a long stretch that came to nothing keeps the scan linear.
            let examined =
                if count > TERMS_FOR_A_GUESS { earlier + (count - 1) * blocks.stride } else { 0 };
            from = from.max(finding.as_ref().map_or(examined, Finding::end));
            findings.extend(finding);
        }
    }
    findings
}

fn padding(block: &[u8]) -> usize {
    block.iter().position(|&digit| digit != b'0').unwrap_or(block.len())
}

struct Blocks<'a> {
    digits: &'a [u8],
    stride: usize,
}

impl Blocks<'_> {
    fn ending(&self, end: usize) -> &[u8] {
        &self.digits[end.saturating_sub(self.stride)..end]
    }

    /// How many whole blocks from `start` on begin with a zero, up to two in a row that are all zeros.
    fn padded_from(&self, start: usize) -> usize {
        let mut was_blank = false;
        let goes_on = |block: &&[u8]| {
            let is_blank = block[0] == b'0' && padding(block) == block.len();
            block[0] == b'0' && !(std::mem::replace(&mut was_blank, is_blank) && is_blank)
        };
        self.digits[start..].chunks_exact(self.stride).take_while(goes_on).count()
    }

    /// Whether the first few blocks from `start` on each hold a padded number.
    fn open_a_run(&self, start: usize) -> bool {
        let is_filled = |block: &&[u8]| (1..block.len()).contains(&padding(block));
        self.digits[start..]
            .chunks_exact(self.stride)
            .take(FEWEST_BLOCKS)
            .take_while(is_filled)
            .count()
            == FEWEST_BLOCKS
    }

    /// The true blocks, where zeros before the first term made a multiple of their stride show first.
    fn finer(&self, start: usize) -> Option<Self> {
        let divisors = (2..self.stride).filter(|&stride| self.stride.is_multiple_of(stride));
        divisors.map(|stride| Self { stride, ..*self }).find(|finer| finer.open_a_run(start))
    }

    fn read(&self, start: usize, mut count: usize) -> Option<Finding> {
        let (stride, mut first_end) = (self.stride, start + self.stride);
        let length = |end: usize| self.ending(end).len() - padding(self.ending(end));
        // Back over earlier terms, which are padded and no longer than those after them.
        while first_end > stride
            && (1..=(length(first_end) + 1).min(stride - 1)).contains(&length(first_end - stride))
        {
            (first_end, count) = (first_end - stride, count + 1);
        }
        let ends = |count: usize| (0..count).map(move |place| first_end + place * stride);
        let zeros: usize = ends(count).map(|end| padding(self.ending(end))).sum();
        let evidence = zeros as f64 * 5f64.log10() - count as f64 * 1.8f64.log10();
        let different: HashSet<_> =
            ends(count.min(TERMS_FOR_A_GUESS)).map(|end| self.ending(end)).collect();
        let needed = evidence_needed(self.digits.len(), stride, 0);
        if different.len() < FEWEST_DIFFERENT {
            return None;
        }
        // The term after the last padded block may have overflowed into it.
        let sure = if first_end + count * stride > self.digits.len() { count } else { count - 1 };
        let with_recurrence = |count: usize| {
            let blocks = ends(count).take_while(|&end| end <= self.digits.len());
            let terms: Vec<Integer> =
                blocks.map(|end| Natural::from_digits(self.ending(end)).into()).collect();
            let sequence = Sequence::Unknown(Some(Arc::new(guess(&terms)?)));
            let finding =
                Finding::confirm(self.digits, &sequence, stride, 0, first_end, sequence.terms(0))?;
            // Where the padding proves too little, the digits that the guess never saw must prove it.
            let foretold = finding.explained.saturating_sub(count * stride) as f64;
            (finding.intact + 2 >= sure && evidence.max(foretold) >= needed).then_some(finding)
        };
        // Short blocks lose their padding after a few terms, but may stand intact for longer.
        let guessed = with_recurrence(sure.min(TERMS_FOR_A_GUESS))
            .or_else(|| with_recurrence(2 * FEWEST_BLOCKS));
        let explained = first_end + (sure - 1) * stride - first_end.saturating_sub(stride);
        guessed.or((evidence >= needed).then_some(Finding {
            sequence: Sequence::Unknown(None),
            stride,
            first_index: 0,
            first_end,
            intact: sure,
            explained,
        }))
    }
}
