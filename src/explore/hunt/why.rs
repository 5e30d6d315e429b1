//! Why terms stand in blocks and then overlap, and why a finding is no chance.

use num_traits::{Pow, Zero};

use super::damage::DamagedBlock;
use super::finding::{FAMILIES, Finding, evidence_needed};
use super::scan::Hunt;
use super::sequence::Sequence;
use super::stream::Stream;
use super::tiling::Tiled;
use crate::arith::Natural;
use crate::error::Result;
use crate::explore::why::{Book, Number, Page, Topic, numbers};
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
        let length = self.stream.decimals.len();
        book.chapter(Topic::Chance, [chance(length), allowance(length, self.findings.get(place))]);
        Ok(book)
    }
}

fn blocks(finding: &Finding, digits: &[u8], remark: &str) -> Page {
    let tiling = finding.tiling;
    let stride = tiling.stride;
    let mut page = Page::new("Why the terms stand in blocks");
    page.prose(format!(
        "Dividing a whole number by a power of ten moves it behind the point.{remark} Take the terms \
         of a sequence, move each one s places further than the one before, and add them up. s is \
         called the stride, and here s = {stride}."
    ));
    let term = |place: usize| {
        format!("{}/10{}", finding.label(place), superscript(tiling.block(place).end))
    };
    page.formula(format!("{} + {} + {} + …", term(0), term(1), term(2)));
    if let Some(sum) = stack(finding, digits) {
        page.working.sum(sum);
    }
    page.prose(format!(
        "A term of at most {} has a block of columns to itself, where all the others have zeros. So \
         nothing is carried, and the sum shows the term as it is, with zeros before it.",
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
    page.prose("Each term is twice the one before. So moving all of S one block left gives 1, and then 2·S:");
    page.formula("X·S = 1 + 2/X + 4/X² + … = 1 + 2·S");
    page.line("S = 1/(X − 2)", numbers(&format!("1/({power} − 2) = 1/{{}}"), &[&divisor]));
    page.prose(match &finding.sequence {
        Sequence::Known(known) => format!(
            "Other rules give other equations for S. {}: S = {}, with X = {power}.{}",
            known.title,
            known.sum.replace("sqrt", "√").replace("^2", "²").replace('-', "−"),
            if known.name == "catalan" { " The Chord screen's y shows why." } else { "" }
        ),
        Sequence::Unknown(Some(guess)) => format!(
            "Other rules give other equations for S. The rule that was guessed here is {}.",
            guess.recurrence
        ),
        _ => "Other rules give other equations for S. No rule is known for these terms.".into(),
    });
    page.prose("So the digits of a plain fraction or root can be a whole sequence. Multiplying it by a power of ten only moves the blocks.");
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
        format!("Here {} is too long, so the block of {own} is the first to be damaged:", finding.label(tiling.intact + 1))
    } else {
        format!("Here a carry comes in from the right, so the block of {own} is the first to be damaged:")
    });
    page.working.append(block.working(&column, 70, 7));
    page.prose(
        "From there on the digits are still the sum of the series, but the terms cannot be read off. \
         The hunt adds the series up itself, and counts the digits that agree as explained.",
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
         makes it ten times rarer. A run of terms in blocks foretells many digits at once, its zeros \
         too, and only that can be evidence.",
    );
    page
}

fn allowance(length: usize, finding: Option<&Finding>) -> Page {
    const USUAL_STRIDE: usize = 24;
    let stride = finding.map_or(USUAL_STRIDE, |finding| finding.tiling.stride);
    let skipped = finding.map_or(0, |finding| finding.first_index - finding.sequence.first_index());
    let length = length.max(1);
    let needed = evidence_needed(length, stride, skipped);
    let tries = Number::near(10f64.powf(needed - 6.0)).brief();
    let n = skipped as usize;
    let mut page = Page::new("Why a finding is no chance");
    page.prose(
        "The hunt tries every place, sequence, stride s, and index n of the first term. The chance that any try \
         comes true by luck is at most the sum of their chances. We keep that sum under one in a \
         million, by giving each try a share 1/W of it:",
    );
    page.line(
        format!("W = N·{FAMILIES}·s(s − 1)·(n + 1)(n + 2)"),
        numbers(
            &format!("{{}}·{FAMILIES}·{{}}·{{}}·{{}}·{{}} = {{}}"),
            &[&length, &stride, &(stride - 1), &(n + 1), &(n + 2), &tries],
        ),
    );
    page.prose(format!(
        "The shares add up to at most 1. There are N places and under {FAMILIES} sequences. Over the \
         strides 2, 3, 4, …, 1/(s(s − 1)) gives 1/2 + 1/6 + 1/12 + …, which comes to 1. So does the \
         factor for n."
    ));
    page.prose(
        "A try that foretells k digits has the chance 1/10^k, which must be within its share:",
    );
    page.line(
        "k ≥ 6 + log₁₀ W",
        numbers("6 + log₁₀ {} = {}", &[&tries, &Number::near(needed).brief()]),
    );
    page.prose(match finding {
        Some(Finding { sequence: Sequence::Unknown(_), .. }) => {
            "This sequence was read off the digits, so its own terms foretell nothing. Its evidence \
             is the zeros before them, or the later terms that its rule gets right, and that has \
             met the same bound."
                .into()
        }
        Some(finding) => format!(
            "This finding foretells {}, and needs {}.",
            counted(finding.tiling.explained, "digit"),
            needed.ceil()
        ),
        None => format!(
            "So a run from the first term at stride {stride} would need {} digits. No try here got \
             its number. That shows only that these sequences are not there, and not that the digits \
             are random.",
            needed.ceil()
        ),
    });
    page
}
