//! The scan for listed sequences: one pass, one hash a digit, every stride at once.
//!
//! The last eight digits of a block are an *anchor*. In a block of eight or more they depend on the
//! term alone, and the zeros up to the next term then give the stride. For shorter strides they
//! span several terms, so each such stride has anchors of its own. Eight zeros are never an anchor,
//! which makes a long run of them cost nothing.

use std::collections::HashMap;

use num_traits::{Signed, Zero};

use super::finding::block_is;
use super::{Finding, MOST_FINDINGS, Sequence};
use crate::arith::Natural;
use crate::work;

pub(super) const WINDOW: usize = 8;
/// A run must have one term this short; its stride and its later terms may be longer.
const LONGEST_ANCHORED_TERM: usize = 1000;
const FILTER_BITS: u32 = 20;
/// Digits between two reports of progress.
pub(super) const BATCH: usize = 1 << 20;

/// The last eight digits, four bits each.
#[inline(always)]
pub(super) fn roll(window: u32, digit: u8) -> u32 {
    window << 4 | u32::from(digit & 15)
}

#[inline(always)]
pub(super) fn hash(window: u32, bits: u32) -> usize {
    (window.wrapping_mul(0x9e37_79b1) >> (32 - bits)) as usize
}

fn window_of(digits: &[u8]) -> u32 {
    digits[digits.len().saturating_sub(WINDOW)..]
        .iter()
        .fold(0, |window, &digit| roll(window, digit))
}

struct Table<'a> {
    sequence: &'a Sequence,
    /// `None` for a term that is negative.
    terms: Vec<Option<Natural>>,
    /// The index in the stream up to which this sequence's findings reach.
    covered: usize,
}

struct Anchor {
    table: usize,
    place: usize,
    /// Known only where the window spans several terms.
    stride: Option<usize>,
}

pub fn scan(digits: &[u8], sequences: &[Sequence]) -> Vec<Finding> {
    let mut tables: Vec<Table> =
        sequences.iter().map(|sequence| Table::new(sequence, digits.len())).collect();
    let mut anchors: HashMap<u32, Vec<Anchor>> = HashMap::new();
    let mut filter = vec![0u64; 1 << (FILTER_BITS - 6)];
    for (index, table) in tables.iter().enumerate() {
        for (window, place, stride) in table.windows().filter(|&(window, ..)| window != 0) {
            anchors.entry(window).or_default().push(Anchor { table: index, place, stride });
            filter[hash(window, FILTER_BITS) / 64] |= 1 << (hash(window, FILTER_BITS) % 64);
        }
    }
    let (mut findings, mut window) = (Vec::new(), 0);
    for (batch, chunk) in digits.chunks(BATCH).enumerate() {
        work::report((batch * BATCH) as f64 / digits.len() as f64);
        for (offset, &digit) in chunk.iter().enumerate() {
            window = roll(window, digit);
            let bit = hash(window, FILTER_BITS);
            if filter[bit / 64] >> (bit % 64) & 1 == 0 || window == 0 {
                continue;
            }
            let end = batch * BATCH + offset + 1;
            for anchor in anchors.get(&window).into_iter().flatten() {
                findings.extend(tables[anchor.table].follow(digits, anchor, end));
            }
            if findings.len() >= MOST_FINDINGS {
                return findings;
            }
        }
    }
    findings
}

impl<'a> Table<'a> {
    fn new(sequence: &'a Sequence, stream: usize) -> Self {
        let longest = if matches!(sequence, Sequence::Listed(..)) {
            usize::MAX
        } else {
            LONGEST_ANCHORED_TERM.min(stream / 2)
        };
        let terms = sequence
            .signed_terms(sequence.first_index())
            .take_while(|term| term.magnitude().digit_count() <= longest);
        Self {
            sequence,
            terms: terms.map(|term| (!term.is_negative()).then(|| term.into_magnitude())).collect(),
            covered: 0,
        }
    }

    fn term(&self, place: usize) -> Option<&Natural> {
        self.terms.get(place)?.as_ref()
    }

    /// Each window that ends with a term: its value, the term's place, and the stride if it is short.
    fn windows(&self) -> impl Iterator<Item = (u32, usize, Option<usize>)> {
        let spanning = move |place: usize, stride: usize| {
            let first = (place + 1).checked_sub(WINDOW.div_ceil(stride))?;
            let block = |place| {
                self.term(place)
                    .filter(|term| term.digit_count() <= stride)
                    .map(|term| term.digits_between(0, stride))
            };
            Some((
                window_of((first..=place).map(block).collect::<Option<String>>()?.as_bytes()),
                place,
                Some(stride),
            ))
        };
        (0..self.terms.len()).flat_map(move |place| {
            let alone = self
                .term(place)
                .map(|term| (window_of(term.digits_between(0, WINDOW).as_bytes()), place, None));
            alone.into_iter().chain((2..WINDOW).filter_map(move |stride| spanning(place, stride)))
        })
    }

    /// The stride at which the next term that is not zero follows the one that ends at `end`.
    fn stride_after(&self, digits: &[u8], place: usize, end: usize) -> Option<usize> {
        let zeros = digits[end..].iter().position(|&digit| digit != b'0')?;
        let blocks = 1
            + (place + 1..)
                .take_while(|&later| self.term(later).is_some_and(Zero::is_zero))
                .count();
        let distance = zeros + self.term(place + blocks)?.digit_count();
        Some(distance / blocks)
            .filter(|&stride| stride >= WINDOW && distance.is_multiple_of(blocks))
    }

    /// The run through this anchor, if there is one.
    fn follow(&mut self, digits: &[u8], anchor: &Anchor, end: usize) -> Option<Finding> {
        if end <= self.covered {
            return None;
        }
        let stride = anchor.stride.or_else(|| self.stride_after(digits, anchor.place, end))?;
        let stands = |place: usize, end: usize| {
            self.term(place).is_some_and(|term| block_is(digits, end, stride, term))
        };
        if !stands(anchor.place, end)
            || anchor.stride.is_none() && !stands(anchor.place + 1, end + stride)
        {
            return None;
        }
        let (mut place, mut end) = (anchor.place, end);
        while place > 0 && end > stride && stands(place - 1, end - stride) {
            (place, end) = (place - 1, end - stride);
        }
        let index = |place: usize| self.sequence.first_index() + place as i64;
        // The terms past the table are worked out only if the run gets there.
        let beyond = std::iter::once(self.terms.len())
            .flat_map(|place| self.sequence.terms(index(place)))
            .map(Some);
        let terms = self.terms[place..].iter().cloned().chain(beyond).map_while(|term| term);
        let finding = Finding::confirm(digits, self.sequence, stride, index(place), end, terms)?;
        self.covered = finding.end();
        Some(finding)
    }
}
