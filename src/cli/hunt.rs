//! `hunt` and `chord`, printed.

use serde::Serialize;
use serde_json::{Value, json};

use super::arithmetic::print_decimal;
use super::output::{Output, Streamed};
use super::progress::with_progress;
use crate::args::{ChordArgs, Format, HuntArgs};
use crate::error::Result;
use crate::explore::hunt::statistics::{Sighting, Statistics};
use crate::explore::hunt::{Finding, Hunt, MOST_FINDINGS};
use crate::text::{commas, counted};

/// Terms of one finding in JSON. Only a slowly growing sequence has more.
const MOST_TERMS: usize = 10_000;
const POSITIONS_IN_TEXT: usize = 100;

#[derive(Serialize)]
struct Report<Positions> {
    digits: usize,
    findings: Vec<Value>,
    positions: Positions,
    period: Value,
    frequencies: [usize; 10],
    chi_square: f64,
    first_occurrences: Vec<Value>,
}

fn findings(hunt: &Hunt) -> Vec<Value> {
    let describe = |finding: &Finding| {
        json!({
            "sequence": finding.sequence.name(),
            "stride": finding.stride,
            "first_index": finding.first_index,
            "first_end": finding.first_end,
            "intact": finding.intact,
            "explained_digits": finding.explained,
            "terms": finding.terms(&hunt.stream.decimals).take(MOST_TERMS).collect::<Vec<_>>(),
            "recurrence": finding.sequence.recurrence().map(ToString::to_string),
        })
    };
    hunt.findings.iter().map(describe).collect()
}

pub fn print(args: &HuntArgs, format: Format, out: &mut Output) -> Result<()> {
    let hunt = with_progress(|| args.hunt())?;
    let stream = &hunt.stream;
    out.note(stream.note.clone());
    out.note(
        (hunt.findings.len() == MOST_FINDINGS)
            .then(|| format!("the hunt stops at {}", counted(MOST_FINDINGS, "finding"))),
    );
    let positions = || args.find.iter().flat_map(|needle| stream.matches(needle));
    if format == Format::Csv {
        let row = |f: &Finding| {
            let recurrence = f.sequence.recurrence().map(ToString::to_string).unwrap_or_default();
            [
                f.sequence.name().into(),
                f.stride.to_string(),
                f.first_index.to_string(),
                f.first_end.to_string(),
                f.intact.to_string(),
                f.explained.to_string(),
                recurrence,
            ]
        };
        return out.csv(
            [
                "sequence",
                "stride",
                "first_index",
                "first_end",
                "intact",
                "explained_digits",
                "recurrence",
            ],
            hunt.findings.iter().map(row),
        );
    }
    let statistics = Statistics::of(stream);
    if format == Format::Json {
        let sighting = |s: &Sighting| json!({"n": s.index, "catalan": s.term, "position": s.position, "expected_count": s.expected});
        return out.json(&Report {
            digits: stream.decimals.len(),
            findings: findings(&hunt),
            positions: Streamed(positions),
            period: json!(
                hunt.period.map(|period| json!({"start": period.start, "length": period.length}))
            ),
            frequencies: statistics.counts,
            chi_square: statistics.chi_square,
            first_occurrences: statistics.sightings.iter().map(sighting).collect(),
        });
    }
    out.line(format!("{}: {}\n", stream.name, counted(stream.decimals.len(), "decimal")))?;
    print_findings(&hunt, out)?;
    if let Some(needle) = &args.find {
        let (first, count): (Vec<String>, _) = (
            positions().take(POSITIONS_IN_TEXT).map(|position| position.to_string()).collect(),
            positions().count(),
        );
        let list = if count == 0 {
            String::new()
        } else {
            format!(", at {}{}", first.join(", "), if count > first.len() { ", ..." } else { "" })
        };
        out.line(format!("\n{needle} occurs {}{list}", counted(count, "time")))?;
    }
    let counts: Vec<String> = (0..)
        .zip(statistics.counts)
        .map(|(digit, count)| format!("{digit}: {}", commas(count)))
        .collect();
    out.line(format!("\n{}\n{}\n", counts.join("  "), statistics.sentence()))?;
    out.table("<>>>", &statistics.sightings_table())
}

fn print_findings(hunt: &Hunt, out: &mut Output) -> Result<()> {
    if hunt.findings.is_empty() {
        out.line(hunt.nothing())?;
    }
    for finding in &hunt.findings {
        out.line(finding.sentence(hunt.stream.decimals.len()))?;
        out.line(format!("  {}", finding.for_the_oeis(&hunt.stream.decimals, 100_000)))?;
        finding
            .sequence
            .recurrence()
            .map_or(Ok(()), |recurrence| out.line(format!("  {recurrence}")))?;
    }
    hunt.period.map_or(Ok(()), |period| out.line(period.sentence()))
}

pub fn print_chord(args: &ChordArgs, format: Format, out: &mut Output) -> Result<()> {
    let chord = with_progress(|| args.chord())?;
    out.note(chord.ad.caveat());
    let (title, sentence) = (chord.title(), chord.sentence());
    let hunt = with_progress(|| Hunt::new(chord.stream, None));
    if format == Format::Json {
        return out.json(&json!({"ad": chord.ad.to_string(), "findings": findings(&hunt)}));
    }
    out.text(&format!("The chord problem: {title}\n\nAD = "))?;
    print_decimal(&chord.ad.value, None, out)?;
    out.line(format!("\n{sentence}"))?;
    print_findings(&hunt, out)
}
