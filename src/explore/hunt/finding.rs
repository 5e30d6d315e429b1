//! A run of terms in the stream, and the test that chance would not have made it.
//!
//! A hypothesis is a sequence, a stride s, a first index n and a place. In random digits, one that
//! predicts e digits comes true with probability 10^−e. Give it the weight
//! 1/(16·s(s − 1)·(n + 1)(n + 2)·N) in a stream of N digits: the weights of all hypotheses add up
//! to at most 1. If each needs 10^−e ≤ weight/10⁶, the union bound leaves less than one false
//! finding in a million streams.

use std::ops::Range;

use super::{Sequence, series};
use crate::arith::Natural;
use crate::text::{commas, counted};

/// Sequences that share the allowance for false findings: the catalogue, a b-file, unknown ones.
const FAMILIES: f64 = 16.0;
/// A padded 1, 1, 2 starts half the catalogue, and a pair of ones is just a run of zeros.
const FEWEST_TERMS: usize = 4;

#[derive(Clone)]
pub struct Finding {
    pub sequence: Sequence,
    pub stride: usize,
    pub first_index: i64,
    /// The position of the last digit of the first term.
    pub first_end: usize,
    /// How many terms in a row stand unchanged.
    pub intact: usize,
    /// How many digits, from the start of the first block, the series accounts for.
    pub explained: usize,
}

/// The digits that a hypothesis must predict.
pub(super) fn evidence_needed(stream: usize, stride: usize, terms_skipped: i64) -> f64 {
    let (s, n) = (stride as f64, terms_skipped as f64);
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
        let (mut intact, mut significant, mut varies, mut previous) = (0, 0, false, None);
        while let Some(term) =
            terms.next_if(|term| block_is(digits, first_end + intact * stride, stride, term))
        {
            crate::work::checkpoint();
            (intact, significant) = (intact + 1, significant + term.digit_count());
            varies |= previous.replace(term.clone()).is_some_and(|previous| previous != term);
        }
        let needed = evidence_needed(digits.len(), stride, first_index - sequence.first_index());
        if !varies || intact < FEWEST_TERMS && (significant as f64) < needed {
            return None;
        }
        let mut finding = Self {
            sequence: sequence.clone(),
            stride,
            first_index,
            first_end,
            intact,
            explained: 0,
        };
        finding.explained = finding.block(intact - 1).end - finding.start();
        let overlaps = terms.take(3).any(|term| term.digit_count() >= stride);
        if overlaps || digits.len() - finding.end() < stride {
            finding.explained = finding.explained.max(series::explained(digits, &finding));
        }
        (finding.explained as f64 >= needed).then_some(finding)
    }

    /// The index in the stream of the first digit that it explains.
    pub fn start(&self) -> usize {
        self.first_end.saturating_sub(self.stride)
    }

    /// The index after the last digit that it explains.
    pub fn end(&self) -> usize {
        self.start() + self.explained
    }

    /// The indices in the stream of the block at this place in the run.
    pub fn block(&self, place: usize) -> Range<usize> {
        let end = self.first_end + place * self.stride;
        end.saturating_sub(self.stride)..end
    }

    /// The index at which its terms begin to overlap, if it explains digits that far.
    pub fn first_overlap(&self) -> Option<usize> {
        Some(self.block(self.intact).start).filter(|&start| start < self.end())
    }

    /// The place in the run of the block that holds this index.
    pub fn place_of(&self, index: usize) -> Option<usize> {
        (self.start()..self.end())
            .contains(&index)
            .then(|| (index + self.stride - self.first_end) / self.stride)
    }

    pub fn label(&self, place: usize) -> String {
        self.sequence.label(self.first_index + place as i64)
    }

    /// The intact terms, as they stand in the stream.
    pub fn terms<'a>(&'a self, digits: &'a [u8]) -> impl Iterator<Item = &'a str> {
        (0..self.intact).map(|place| {
            let block = std::str::from_utf8(&digits[self.block(place)]).expect("digits are ASCII");
            &block[block.find(|digit| digit != '0').unwrap_or(block.len() - 1)..]
        })
    }

    /// As many terms as fit `width`, as the OEIS's search takes them.
    pub fn for_the_oeis(&self, digits: &[u8], width: usize) -> String {
        let mut list = String::new();
        for term in self.terms(digits) {
            if !list.is_empty() && list.len() + 1 + term.len() > width {
                return list + ",…";
            }
            list += if list.is_empty() { "" } else { "," };
            list += term;
        }
        list
    }

    /// `C₀ to C₄₃`.
    pub fn span(&self) -> String {
        format!("{} to {}", self.label(0), self.label(self.intact - 1))
    }

    pub fn sentence(&self, stream: usize) -> String {
        let explained = if self.explained == stream {
            format!("all {}", counted(stream, "digit"))
        } else {
            counted(self.explained, "digit")
        };
        let (title, span, stride) = (self.sequence.title(), self.span(), commas(self.stride));
        format!(
            "{title}: {span} stand intact at stride {stride}, from position {}; they explain {explained}.",
            commas(self.start() + 1)
        )
    }
}
