//! The pattern hunt: sequences that stand in a stream of digits, found from the digits alone.

mod anchors;
mod catalogue;
mod column;
mod counting;
mod finding;
mod guess;
mod modular;
mod notation;
mod period;
mod recurrence;
mod sequence;
pub mod series;
pub mod statistics;
mod stream;
#[cfg(test)]
mod tests;
mod unknown;
mod window;

pub use catalogue::CATALOGUE;
pub use finding::Finding;
pub use period::Period;
pub use sequence::Sequence;
pub use stream::Stream;

use crate::work;

/// A hunt stops at this many findings.
pub const MOST_FINDINGS: usize = 1000;

pub struct Hunt {
    pub stream: Stream,
    /// In the order in which they start.
    pub findings: Vec<Finding>,
    pub period: Option<Period>,
    /// The title of the one sequence that was looked for, if it was only one.
    sought: Option<String>,
}

impl Hunt {
    /// Looks for `only`, or else for the whole catalogue and for unknown sequences.
    pub fn new(stream: Stream, only: Option<Sequence>) -> Self {
        let digits = &stream.decimals[..];
        let sought = only.as_ref().map(Sequence::title);
        let sequences =
            only.map_or_else(|| CATALOGUE.iter().map(Sequence::Known).collect(), |only| vec![only]);
        let (naturals, others): (Vec<_>, Vec<_>) =
            sequences.into_iter().partition(Sequence::is_naturals);
        let mut findings = work::stage(0.0, 0.4, || anchors::scan(digits, &others));
        if let Some(naturals) = naturals.first() {
            findings.extend(work::stage(0.4, 0.9, || counting::scan(digits, naturals)));
        }
        findings = outermost(findings);
        if sought.is_none() {
            let unknown = work::stage(0.9, 1.0, || unknown::scan(digits, &findings));
            findings = merged(findings, unknown);
        }
        Self { period: Period::of(digits), findings, stream, sought }
    }

    /// The sentence for a hunt without findings.
    pub fn nothing(&self) -> String {
        let scanned = crate::text::counted(self.stream.decimals.len(), "digit");
        match &self.sought {
            Some(title) => {
                format!("{title}: no run in {scanned}. No other sequence was looked for.")
            }
            None => format!("No Catalan run, nor any other, in {scanned}."),
        }
    }
}

/// An unknown run that is just a known one is dropped. A known run of a few terms gives way to an
/// unknown one that goes on: 1, 1, 2, 4, 7, 13 only starts like the Motzkin numbers.
fn merged(mut known: Vec<Finding>, mut unknown: Vec<Finding>) -> Vec<Finding> {
    let holds = |outer: &Finding, inner: &Finding| {
        let slack = 2 * inner.stride;
        outer.start() <= inner.start() + slack && inner.end() <= outer.end() + slack
    };
    unknown.retain(|unknown| !known.iter().any(|known| holds(known, unknown)));
    known.retain(|known| {
        known.intact >= unknown::FEWEST_BLOCKS
            || !unknown.iter().any(|unknown| holds(unknown, known))
    });
    known.append(&mut unknown);
    known.sort_by_key(Finding::start);
    known.truncate(MOST_FINDINGS);
    known
}

/// In order, and without those that lie within the digits that another explains.
fn outermost(mut findings: Vec<Finding>) -> Vec<Finding> {
    findings.sort_by_key(|finding| (finding.start(), std::cmp::Reverse(finding.end())));
    let mut covered = 0;
    findings.retain(|finding| {
        let reaches_further = finding.end() > covered;
        covered = covered.max(finding.end());
        reaches_further
    });
    findings.truncate(MOST_FINDINGS);
    findings
}
