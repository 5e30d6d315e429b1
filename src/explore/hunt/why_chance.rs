//! Why a finding is no chance, and what chi-square measures.

use super::chance::{FAMILIES, evidence_needed};
use super::finding::Finding;
use super::sequence::Sequence;
use super::statistics::Statistics;
use crate::explore::why::{Number, Page, Written, numbers};
use crate::text::{counted, superscript};

pub fn chance(length: usize) -> Page {
    let expected = |digits: usize| {
        let places = (length + 1).saturating_sub(digits);
        let count = Number::whole(places).over(&Number::whole(10u64.pow(digits as u32))).brief();
        numbers(&format!("{{}}/10{} = {{}}", superscript(digits)), &[&places, &count])
    };
    let mut page = Page::new("What chance alone would give");
    page.prose(
        "A random digit is right one time in 10. So k given digits stand at one given place with \
         the chance 1/10^k. But a stream of N digits has about N places to look at:",
    );
    page.formula("times expected by chance ≈ N/10^k");
    page.prose(format!("Here N = {length}. Take three Catalan numbers, each on its own:"));
    for term in ["42", "16796", "1767263190"] {
        page.line(format!("{term}, with k = {}", term.len()), expected(term.len()));
    }
    page.prose(
        "So a short number turns up in any digits, and finding it means nothing. Each digit more \
         makes it ten times rarer. A run of terms in blocks foretells many digits at once, its \
         zeros too, and only that can be evidence.",
    );
    page
}

/// The stride of a finding, and how many terms of its sequence it starts after.
fn try_of(finding: Option<&Finding>) -> (usize, usize) {
    const USUAL_STRIDE: usize = 24;
    let skipped =
        |finding: &Finding| (finding.first_index - finding.sequence.first_index()) as usize;
    finding
        .filter(|finding| !finding.is_of_named_number)
        .map_or((USUAL_STRIDE, 0), |finding| (finding.tiling.stride, skipped(finding)))
}

pub fn shares(length: usize, finding: Option<&Finding>) -> Page {
    let (stride, n) = try_of(finding);
    let mut page = Page::new("How the hunt shares out its luck");
    page.prose(
        "The hunt makes many tries: each place, each sequence, each stride s, and each count n of \
         terms that the run leaves out at its start. The chance that any of them comes true by \
         luck is at most the sum of their chances. We allow that sum a budget, and share it out.",
    );
    page.prose(format!(
        "The N places get equal shares, and so do the sequences, which are fewer than \
         {FAMILIES}. The strides never end, so their shares must shrink. From s = 2 on, take \
         these, whose terms cancel in pairs and leave 1:"
    ));
    page.line("for s: 1/(s − 1) − 1/s = 1/(s(s − 1))", "(1 − 1/2) + (1/2 − 1/3) + …");
    page.prose(
        "With n + 2 for s, the same works for n, from 0 on. So one try gets the share 1/W, where",
    );
    let factors: [&dyn Written; 5] = [&length, &stride, &(stride - 1), &(n + 1), &(n + 2)];
    page.line(
        format!("W = N·{FAMILIES}·s(s − 1)·(n + 1)(n + 2)"),
        numbers(&format!("{{}}·{FAMILIES}·{{}}·{{}}·{{}}·{{}}"), &factors),
    );
    let which = if finding.is_some_and(|finding| !finding.is_of_named_number) {
        "This finding has"
    } else {
        "The numbers are for"
    };
    page.prose(format!("{which} s = {stride} and n = {n}."));
    page
}

pub fn verdict(length: usize, finding: Option<&Finding>) -> Page {
    let (stride, n) = try_of(finding);
    let needed = evidence_needed(length, stride, n as i64);
    let tries = Number::near(10f64.powf(needed - 6.0)).brief();
    let mut page = Page::new("Why a finding is no chance");
    page.prose(
        "The whole budget is one false finding in a million streams, or 1/10⁶. A try that \
         foretells k digits comes true by luck with the chance 1/10^k. That has to \
         be within its share:",
    );
    page.line("1/10^k ≤ (1/10⁶)·(1/W)", numbers("W = {}", &[&tries]));
    page.prose("Turn both sides over, and take logarithms:");
    page.line(
        "k ≥ 6 + log₁₀ W",
        numbers("6 + log₁₀ {} = {}", &[&tries, &Number::near(needed).brief()]),
    );
    page.prose(match finding {
        Some(Finding { is_of_named_number: true, .. }) => {
            "This finding needed no such try. The continued fraction named the whole number, \
             within a share of the same budget, and the series adds up to that number."
                .into()
        }
        Some(Finding { sequence: Sequence::Unknown(_), .. }) => {
            "This sequence was read off the digits, so its own terms foretell nothing. Its \
             evidence is the zeros before them, or the later terms that its rule gets right, and \
             that has met the same bound."
                .into()
        }
        Some(finding) => format!(
            "This finding foretells {}, and needs {}.",
            counted(finding.tiling.explained, "digit"),
            needed.ceil()
        ),
        None => format!(
            "So a run from the first term at stride {stride} would need {} digits. No try here got \
             its number. That shows only that these sequences are not there, and not that the \
             digits are random.",
            needed.ceil()
        ),
    });
    page
}

pub fn evenness(statistics: &Statistics) -> Page {
    let length: usize = statistics.counts.iter().sum();
    let expected = Number::whole(length).over(&Number::whole(10));
    let zeros = Number::whole(statistics.counts[0]);
    let term = zeros.minus(&expected).squared().over(&expected).brief();
    let mut page = Page::new("What chi-square measures");
    page.prose("In N random digits, each of the ten should come about equally often:");
    page.line("E = N/10", numbers("{}/10 = {}", &[&length, &expected]));
    page.prose(
        "Chance makes a count miss that, and the square of the miss is about E on average. So \
         compare the two. For the digit 0:",
    );
    page.line(
        "(count − E)²/E",
        numbers("({} − {})²/{} = {}", &[&zeros, &expected, &expected, &term]),
    );
    page.prose(
        "Chi-square is the sum of this over all ten digits. Random digits give about 9 and not 10, \
         since nine counts fix the tenth: there are 9 degrees of freedom. We take that from \
         statistics, without proof.",
    );
    page.prose(statistics.sentence());
    page
}
