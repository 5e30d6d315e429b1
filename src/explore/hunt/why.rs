//! Why terms stand in blocks and then overlap, and why a finding is no chance.

use num_traits::{Pow, Zero};

use super::chance::{FAMILIES, evidence_needed};
use super::damage::DamagedBlock;
use super::finding::Finding;
use super::scan::Hunt;
use super::sequence::Sequence;
use super::statistics::Statistics;
use super::stream::Stream;
use super::tiling::Tiled;
use crate::arith::Natural;
use crate::error::Result;
use crate::explore::why::{Book, Number, Page, Topic, Written, numbers};
use crate::explore::working::{Meaning, Sum, SumRow};
use crate::real::Expression;
use crate::text::{commas, counted, superscript};

/// It stands in for a stream in which nothing was found.
const SAMPLE: &str = "1/9998";
const SAMPLE_DECIMALS: usize = 200;
/// Columns for a stack of blocks.
const STACK_WIDTH: usize = 60;
const MOST_STACKED: usize = 5;
/// A column sum is worked out within so many blocks of the start of a finding.
const NEAR_BLOCKS: usize = 5000;

impl Hunt {
    /// The chapter that explains what it shows.
    pub fn topic(&self) -> Topic {
        if self.findings.is_empty() { Topic::Chance } else { Topic::Blocks }
    }

    /// The arguments, in the numbers of the finding at this place in the list.
    pub fn why(&self, place: usize) -> Result<Book> {
        let sample;
        let (hunt, remark) = if self.findings.is_empty() {
            let stream = Stream::of_expression(&Expression::constant(SAMPLE)?, SAMPLE_DECIMALS)?;
            sample = Self::new(stream, None);
            (&sample, format!(" Nothing was found in these digits, so take those of {SAMPLE}."))
        } else {
            (self, String::new())
        };
        let finding = hunt.findings.get(place).unwrap_or(&hunt.findings[0]);
        let digits = &hunt.stream.decimals;
        let mut book = Book::default();
        book.chapter(
            Topic::Blocks,
            [blocks(finding, digits, &remark), formula(finding), overlap(finding)],
        );
        let (length, own) = (self.stream.decimals.len(), self.findings.get(place));
        book.chapter(
            Topic::Chance,
            [chance(length), shares(length.max(1), own), verdict(length.max(1), own)],
        );
        book.chapter(Topic::Chance, [evenness(&Statistics::of(&self.stream))]);
        book.chapter(Topic::Fraction, self.expansion.pages(&self.stream));
        Ok(book)
    }
}

fn blocks(finding: &Finding, digits: &[u8], remark: &str) -> Page {
    let tiling = finding.tiling;
    let stride = tiling.stride;
    let mut page = Page::new("Why the terms stand in blocks");
    page.prose(format!(
        "Dividing a whole number by a power of ten moves it behind the point.{remark} Take the \
         terms of a sequence, move each one s places further than the one before, and add them \
         up. s is called the stride, and here s = {stride}."
    ));
    let term = |place: usize| {
        format!("{}/10{}", finding.label(place), superscript(tiling.block(place).end))
    };
    page.formula(format!("{} + {} + {} + …", term(0), term(1), term(2)));
    if let Some(sum) = stack(finding, digits) {
        page.working.sum(sum);
    }
    page.prose(format!(
        "A term of at most {} has a block of columns to itself, where all the others have zeros. \
         So nothing is carried, and the sum shows the term as it is, with zeros before it.",
        counted(stride, "digit")
    ));
    page
}

/// The first blocks as an addition, as far as they fit.
fn stack(finding: &Finding, digits: &[u8]) -> Option<Sum> {
    let tiling = finding.tiling;
    let start = tiling.start();
    let fits = |place: &usize| tiling.block(*place).end - start <= STACK_WIDTH;
    let count = (0..tiling.intact.min(MOST_STACKED)).take_while(fits).count();
    let mut sum = Sum::default();
    for (place, term) in finding.terms(digits).take(count).enumerate() {
        let width = tiling.block(place).end - start;
        let row = Meaning::Aside.of("0".repeat(width - term.len())).then(Meaning::Strong.of(term));
        sum.addends.push(SumRow { label: Meaning::Plain.of(finding.label(place)), digits: row });
    }
    let found = String::from_utf8_lossy(&digits[start..tiling.block(count.checked_sub(1)?).end]);
    let label = Meaning::Plain.of("the digits");
    sum.totals.push(SumRow { label, digits: Meaning::Right.of(found).into() });
    Some(sum)
}

fn formula(finding: &Finding) -> Page {
    let stride = finding.tiling.stride;
    let power = format!("10{}", superscript(stride));
    let divisor = Natural::from(10u32).pow(stride as u32) - Natural::from(2u32);
    let mut page = Page::new("Why a short formula can hold them all");
    page.prose(
        "That sum has no end, but a rule between the terms can make it short. Take the powers of \
         two, and write X for 10^s. Their sum is",
    );
    page.formula("S = 1/X + 2/X² + 4/X³ + …");
    page.prose(
        "Each term is twice the one before. So moving all of S one block left \
         gives 1, and then 2·S:",
    );
    page.formula("X·S = 1 + 2/X + 4/X² + … = 1 + 2·S");
    page.line("S = 1/(X − 2)", numbers(&format!("1/({power} − 2) = 1/{{}}"), &[&divisor]));
    page.prose(match &finding.sequence {
        Sequence::Known(known) => format!(
            "Other rules give other equations for S. {}: S = {}, with X = {power}.{}",
            known.title,
            known.sum.replace("sqrt", "√").replace("^2", "²").replace('-', "−"),
            if known.name == "catalan" {
                " They count strings of brackets, and obey X·S = 1 + X·S². The Chord screen's y \
                 derives that, and shows that its AD is a shift of S."
            } else {
                ""
            }
        ),
        Sequence::Unknown(Some(guess)) => format!(
            "Other rules give other equations for S. The rule that was guessed here is {}.",
            guess.recurrence
        ),
        _ => "Other rules give other equations for S. No rule is known for these terms.".into(),
    });
    page.prose(
        "So the digits of a plain fraction or root can be a whole sequence. The number on screen \
         may be S times a power of ten, which only moves the blocks.",
    );
    page
}

fn overlap(finding: &Finding) -> Page {
    let tiling = finding.tiling;
    let mut page = Page::new("Why the blocks then overlap");
    page.prose(format!(
        "The blocks keep their length of {}, while most sequences grow. A term that is longer than \
         its block reaches into the block on its left, and is added to what stands there.",
        counted(tiling.stride, "digit")
    ));
    let damaged = tiling.first_overlap().and_then(|index| DamagedBlock::at(finding, index));
    let column = damaged
        .filter(|_| tiling.intact <= NEAR_BLOCKS)
        .and_then(|block| Some((block.add_up().ok()?, block)));
    let Some((column, block)) = column else {
        page.prose(format!(
            "Here {} stand intact. {}",
            counted(tiling.intact, "term"),
            match tiling.first_overlap() {
                Some(index) => format!("The overlap begins at position {}.", commas(index + 1)),
                None => "No overlap is seen in these digits.".into(),
            }
        ));
        return page;
    };
    let own = finding.label(tiling.intact);
    page.prose(if column.pieces.len() > 1 && !column.pieces[1].is_zero() {
        format!(
            "Here {} is too long, so the block of {own} is the \
             first to be damaged:",
            finding.label(tiling.intact + 1)
        )
    } else {
        format!(
            "Here a carry comes in from the right, so the block of {own} is the \
             first to be damaged:"
        )
    });
    page.working.append(block.working(&column, 70, 7));
    page.prose(
        "From there on the digits are still the sum of the series, but the terms cannot be read \
         off. The hunt adds the series up itself, and counts the digits that agree as explained.",
    );
    page
}

fn chance(length: usize) -> Page {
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

fn shares(length: usize, finding: Option<&Finding>) -> Page {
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

fn verdict(length: usize, finding: Option<&Finding>) -> Page {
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

fn evenness(statistics: &Statistics) -> Page {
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
