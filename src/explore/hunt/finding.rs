//! A run of terms in the stream, and the test that chance would not have made it.
//!
//! A hypothesis is a sequence, a stride s, a first index n and a place. In random digits, one that
//! predicts e digits comes true with probability 10^−e. Give it the weight
//! 1/(16·s(s − 1)·(n + 1)(n + 2)·N) in a stream of N digits: the weights of all hypotheses add up
//! to at most 1. If each needs 10^−e ≤ weight/10⁶, the union bound leaves less than one false
//! finding in a million streams.

use super::sequence::Sequence;
use super::series;
use super::tiling::{Tiled, Tiling};
use crate::arith::Natural;
use crate::text::{commas, counted};

/// A hunt stops at this many findings.
pub const MOST_FINDINGS: usize = 1000;
/// Sequences that share the allowance for false findings: the catalogue, a b-file, unknown ones.
pub(super) const FAMILIES: f64 = 16.0;
/// A padded 1, 1, 2 starts half the catalogue, and a pair of ones is just a run of zeros.
const FEWEST_TERMS: usize = 4;

#[derive(Clone)]
pub struct Finding {
    pub sequence: Sequence,
    /// The index in the sequence of the first term that stands in the digits.
    pub first_index: i64,
    pub tiling: Tiling,
}

/// The digits that a hypothesis must predict.
pub(super) fn evidence_needed(stream: usize, stride: usize, terms_skipped: i64) -> f64 {
    let s = stride as f64;
    let n = terms_skipped as f64;
    6.0 + (FAMILIES * s * (s - 1.0) * (n + 1.0) * (n + 2.0) * stream as f64).log10()
}

/// Whether the block that ends at position `end` is `term` padded with zeros. The start of the
/// stream may cut the padding short.
pub(super) fn block_is(digits: &[u8], end: usize, stride: usize, term: &Natural) -> bool {
    let Some(block) = digits.get(end.saturating_sub(stride)..end) else { return false };
    let Some(padding) = block.len().checked_sub(term.digit_count()) else { return false };
    let (zeros, rest) = block.split_at(padding);
    zeros.iter().all(|&digit| digit == b'0') && Natural::from_digits(rest) == *term
}

impl Finding {
    /// The run that starts with this term, counted and explained, if it is no accident.
    pub(super) fn confirm(
        digits: &[u8],
        sequence: &Sequence,
        stride: usize,
        first_index: i64,
        first_end: usize,
        terms: impl Iterator<Item = Natural>,
    ) -> Option<Self> {
        let mut terms = terms.peekable();
        let mut intact = 0;
        let mut significant_digits = 0;
        let mut first_term = None;
        let mut varies = false;
        while let Some(term) =
            terms.next_if(|term| block_is(digits, first_end + intact * stride, stride, term))
        {
            crate::work::checkpoint();
            intact += 1;
            significant_digits += term.digit_count();
            match &first_term {
                Some(first) => varies |= *first != term,
                None => first_term = Some(term),
            }
        }
        let needed = evidence_needed(digits.len(), stride, first_index - sequence.first_index());
        if !varies || intact < FEWEST_TERMS && (significant_digits as f64) < needed {
            return None;
        }
        let mut tiling = Tiling { stride, first_end, intact, explained: 0 };
        tiling.explained = tiling.intact_end() - tiling.start();
        let overlaps = terms.take(3).any(|term| term.digit_count() >= stride);
        if overlaps || digits.len() - tiling.end() < stride {
            let by_the_sum = series::explained(digits, sequence, first_index, tiling);
            tiling.explained = tiling.explained.max(by_the_sum);
        }
        let finding = Self { sequence: sequence.clone(), first_index, tiling };
        (tiling.explained as f64 >= needed).then_some(finding)
    }

    /// The intact terms, as they stand in the stream.
    pub fn terms<'a>(&'a self, digits: &'a [u8]) -> impl Iterator<Item = &'a str> {
        (0..self.tiling.intact).map(|place| {
            let block = &digits[self.tiling.block(place)];
            let block = std::str::from_utf8(block).expect("digits are ASCII");
            &block[block.find(|digit| digit != '0').unwrap_or(block.len() - 1)..]
        })
    }

    /// As many terms as fit `width`, as the OEIS's search takes them.
    pub fn for_the_oeis(&self, digits: &[u8], width: usize) -> String {
        let mut list = String::new();
        for term in self.terms(digits) {
            if !list.is_empty() {
                if list.len() + 1 + term.len() > width {
                    return list + ",…";
                }
                list.push(',');
            }
            list += term;
        }
        list
    }

    /// For a stream of so many digits.
    pub fn sentence(&self, stream: usize) -> String {
        let tiling = self.tiling;
        if let Sequence::Unknown(None) = self.sequence {
            return format!(
                "{}: {} stand at stride {}, from position {}; no rule was found for them.",
                self.sequence.title(),
                counted(tiling.intact, "padded number"),
                commas(tiling.stride),
                commas(tiling.start() + 1),
            );
        }
        let all = if tiling.explained == stream { "all " } else { "" };
        format!(
            "{}: {} to {} stand intact at stride {}, from position {}; they explain {all}{}.",
            self.sequence.title(),
            self.label(0),
            self.label(tiling.intact - 1),
            commas(tiling.stride),
            commas(tiling.start() + 1),
            counted(tiling.explained, "digit")
        )
    }
}

impl Tiled for Finding {
    fn tiling(&self) -> Tiling {
        self.tiling
    }

    fn label(&self, place: usize) -> String {
        self.sequence.label(self.first_index + place as i64)
    }
}
