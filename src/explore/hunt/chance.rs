//! How much a hypothesis must foretell, so that chance would not have made it true.
//!
//! A hypothesis is a sequence, a stride s, a first index n and a place. In random digits, one that
//! predicts e digits comes true with probability 10^−e. Give it the weight
//! 1/(16·s(s − 1)·(n + 1)(n + 2)·N) in a stream of N digits: the weights of all hypotheses add up
//! to at most 1. If each needs 10^−e ≤ weight/10⁶, the union bound leaves less than one false
//! finding in a million streams.

/// Kinds of hypothesis that share the allowance for false findings: eight in the catalogue, a
/// b-file, two tests of unknown sequences, a fraction and a root.
pub const FAMILIES: f64 = 16.0;

/// The digits that a hypothesis must predict, for a stride from 2.
pub fn evidence_needed(stream: usize, stride: usize, terms_skipped: i64) -> f64 {
    let s = stride as f64;
    let n = terms_skipped as f64;
    6.0 + (FAMILIES * s * (s - 1.0) * (n + 1.0) * (n + 2.0) * stream as f64).log10()
}

/// Whether a family of 10^`rivals` numbers may claim that one of them has so many given decimals.
pub fn is_no_chance(rivals: f64, decimals: usize) -> bool {
    decimals as f64 >= 6.0 + FAMILIES.log10() + rivals
}
