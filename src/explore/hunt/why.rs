//! Why terms stand in blocks and then overlap.

use num_traits::{Pow, Zero};

use super::damage::DamagedBlock;
use super::finding::Finding;
use super::recurrence::Recurrence;
use super::scan::Hunt;
use super::sequence::Sequence;
use super::statistics::Statistics;
use super::stream::Stream;
use super::tiling::Tiled;
use super::why_chance::{chance, evenness, shares, verdict};
use crate::arith::{Integer, Natural};
use crate::error::Result;
use crate::explore::why::{Book, Page, Topic, numbers};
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
        match self.expansion.repetition() {
            _ if !self.findings.is_empty() => Topic::Blocks,
            Some(_) => Topic::Fraction,
            None => Topic::Chance,
        }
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
    // At stride 1 the powers of two would overlap before they were seen.
    let divisor = Natural::from(10u32).pow(stride.max(2) as u32) - Natural::from(2u32);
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
    page.line(
        "S = 1/(X − 2)",
        numbers(&format!("1/(10{} − 2) = 1/{{}}", superscript(stride.max(2))), &[&divisor]),
    );
    let constant_rule =
        finding.sequence.rule().filter(|rule| rule.is_constant() && rule.polynomials[0][0] == 1);
    if let Some(rule) = constant_rule.filter(|rule| rule.order() <= 4) {
        page.prose(format!(
            "The terms here follow {rule}. Multiplying S by the line below moves it once for \
             each part of that rule, and subtracts. All but the first terms cancel, and leave a \
             whole number. So that line is the denominator of S, with X = {power}:"
        ));
        let (symbols, value) = denominator(&rule, stride);
        page.line(symbols, value);
    } else {
        page.prose(other_rule(finding, &power));
    }
    page.prose(
        "So the digits of a plain fraction or root can be a whole sequence. The number on screen \
         may be S times a power of ten, which only moves the blocks.",
    );
    page
}

/// X^r − c₁·X^(r − 1) − … − c_r, and its value.
fn denominator(rule: &Recurrence, stride: usize) -> (String, String) {
    let x = Integer::from(Natural::pow10(stride));
    let power = |exponent: usize| match exponent {
        0 => String::new(),
        1 => "X".into(),
        _ => format!("X{}", superscript(exponent)),
    };
    let (mut symbols, mut value) = (power(rule.order()), Integer::from(1));
    for (back, polynomial) in rule.polynomials.iter().enumerate().skip(1) {
        let (c, name) = (polynomial[0], power(rule.order() - back));
        value = value * &x - Integer::from(c);
        let size =
            if c.abs() == 1 && !name.is_empty() { String::new() } else { c.abs().to_string() };
        if c != 0 {
            symbols += &format!(" {} {size}{name}", if c > 0 { "−" } else { "+" });
        }
    }
    (symbols, numbers("{}", &[&value]))
}

fn other_rule(finding: &Finding, power: &str) -> String {
    match &finding.sequence {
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
    }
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
