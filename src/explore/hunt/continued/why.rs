//! Where the terms come from, why they are certain, and what it means that they end or repeat.

use num_traits::One;

use super::convergents::{Ratio, last_two};
use super::euclid::Interval;
use super::expansion::{Expansion, Identity};
use super::table::Convergents;
use crate::arith::{Float, Integer, Natural};
use crate::explore::hunt::stream::Stream;
use crate::explore::notation::{leading, signed_ends};
use crate::explore::why::{Page, numbers};
use crate::explore::working::{Align, Table};
use crate::text::counted;

/// The decimals that the first pages work with.
const FEW_DECIMALS: usize = 6;

impl Expansion {
    pub fn pages(&self, stream: &Stream) -> [Page; 5] {
        let convergents = self.convergents(stream);
        [
            self.terms_page(stream),
            self.certainty_page(stream),
            convergents_page(&convergents),
            self.period_page(stream),
            newton_page(&convergents),
        ]
    }

    fn terms_page(&self, stream: &Stream) -> Page {
        let mut page = Page::new("Where the terms come from");
        page.prose(
            "Decimals depend on our counting in tens. Here is a way to write a number that does \
             not. Round it down to its whole part, which is a term. The rest is below 1, so turn \
             it over, and do the same again. A rest of 0 is the end.",
        );
        let exact = match &self.identity {
            Some(Identity::Fraction { value, .. }) => Some(value.clone()),
            _ => None,
        };
        let is_exact = exact.is_some();
        let Ratio { mut p, mut q } =
            exact.unwrap_or_else(|| Interval::of(stream, self.decimals).low);
        let mut table = Table::new(&[
            ("the number", Align::Right),
            ("its whole part", Align::Right),
            ("the rest", Align::Right),
        ]);
        for term in self.listed().iter().take(4) {
            let rest = &p - term * &q;
            // The rest is known to about 10^d/(q·rest) of its size.
            let known = q.magnitude().digit_count() + rest.magnitude().digit_count();
            if !is_exact && known < self.decimals + 30 {
                break;
            }
            let [number, left] = [&p, &rest].map(|top| decimal(top, &q));
            table.push([number, signed_ends(term, 16), left]);
            (p, q) = (q, rest);
        }
        page.table(table);
        page.prose(
            "Each row starts with 1 over the rest above it. Putting the rows back together gives \
             the continued fraction, and square brackets list just its terms:",
        );
        page.formula(self.nested());
        page.formula(self.bracketed(60));
        page
    }

    fn certainty_page(&self, stream: &Stream) -> Page {
        let decimals = self.decimals.min(FEW_DECIMALS);
        let interval = Interval::of(stream, decimals);
        let mut page = Page::new("Why only some terms are certain");
        page.prose(format!(
            "The hunt has the digits, and not the number. With {} it knows only that the number \
             lies between these two, so it works out the terms of both:",
            counted(decimals, "decimal")
        ));
        for end in [&interval.low, &interval.high] {
            let terms: Vec<String> =
                end.terms().take(12).map(|term| signed_ends(&term, 8)).collect();
            let list = terms.join(", ").replacen(',', ";", 1);
            let more = if end.terms().count() > terms.len() { ", …" } else { "" };
            page.formula(format!("{}: [{list}{more}]", end.within(12)));
        }
        page.prose(format!(
            "If two numbers have the same whole part, so has every number between them. Turning \
             the rests over keeps it between them, so the same holds for the next term, until the \
             two part. Here that makes {} certain.",
            counted(interval.terms(usize::MAX).certain.len(), "term")
        ));
        if let Some(Identity::Fraction { value, .. }) = &self.identity {
            page.prose(format!(
                "But a fraction's last term may never be certain, since a number just beside it \
                 has another. So the hunt takes the simplest fraction between the two. With {} \
                 that is {}, and the screen lists its terms.",
                counted(self.decimals, "decimal"),
                value.within(16)
            ));
            return page;
        }
        page.prose(format!(
            "More decimals make the two closer, and they part later. With {} it is {}{}.",
            counted(self.decimals, "decimal"),
            if self.is_cut_short { "at least " } else { "" },
            counted(self.terms.len(), "term")
        ));
        page
    }

    fn period_page(&self, stream: &Stream) -> Page {
        let mut page = Page::new("What an end or a period means");
        page.prose(
            "For a fraction, each step is a division with remainder, and remainders shrink to 0. \
             So its terms end. If terms repeat, the number holds a copy of itself. Take \
             x = [1; 2, 2, …], and call y = [2; 2, 2, …]:",
        );
        page.formula("y = 2 + 1/y, so y² = 2y + 1");
        page.formula("x = y − 1, so x² = y² − 2y + 1 = 2");
        if let Some(Identity::Root { repetition, equation, .. }) = &self.identity {
            page.prose(
                "Here too, call the repeating part y. It is one period followed by y, and x is the \
                 terms before it followed by y. The rule for convergents gives",
            );
            let in_y = |terms: &[Integer]| {
                let [older, last] = last_two(terms);
                let [p, r, q, s] =
                    [last.p, older.p, last.q, older.q].map(|part| signed_ends(&part, 12));
                format!("({p}·y + {r})/({q}·y + {s})")
            };
            page.formula(format!("y = {}", in_y(&self.terms[repetition.start..repetition.end()])));
            page.formula(format!("x = {}", in_y(&self.terms[..repetition.start])));
            page.prose(format!(
                "Solve the second for y, and put that into the first. It leaves {equation}."
            ));
        } else {
            page.prose(format!(
                "Any period gives a quadratic equation in this way. {}",
                self.verdict(stream)
            ));
        }
        page.prose(
            "Lagrange proved that every irrational root of such an equation has a period. But \
             digits cannot prove what comes after them, so the hunt names a number only if \
             random digits would fit one as simple less than one time in a million.",
        );
        page
    }
}

/// The first digits of p/q, cut off and not rounded.
fn decimal(p: &Integer, q: &Integer) -> String {
    let places = 40 + q.magnitude().digit_count().saturating_sub(p.magnitude().digit_count());
    let scaled = p * Integer::from(Natural::pow10(places)) / q;
    leading(&Float::decimal(scaled, -(places as i64)), 16)
}

fn convergents_page(convergents: &Convergents) -> Page {
    let rows = &convergents.rows;
    let mut page = Page::new("Why the convergents are so close");
    page.prose(
        "Stop after term n, and what is left is a plain fraction p/q, called a convergent. One \
         more term a changes the last term t into t + 1/a. Multiplied out, that gives the next p \
         from the last two, and likewise q:",
    );
    let sample = rows.get(..4).map(|rows| [&rows[1].value, &rows[2].value, &rows[3].value]);
    let line = |write: &dyn Fn([&Ratio; 3]) -> String| sample.map(write).unwrap_or_default();
    page.line(
        "p₃ = a·p₂ + p₁",
        line(&|[older, last, next]| {
            numbers("{}·{} + {} = {}", &[&rows[3].term, &last.p, &older.p, &next.p])
        }),
    );
    page.prose(
        "Put that into p₃·q₂ − p₂·q₃. The two parts with a cancel, and leave the same expression \
         one row up, with its sign changed. It starts at 1, so it is always 1 or −1:",
    );
    page.line(
        "p₃·q₂ − p₂·q₃ = 1",
        line(&|[_, last, next]| {
            numbers("{}·{} − {}·{} = {}", &[&next.p, &last.q, &last.p, &next.q, &Integer::one()])
        }),
    );
    page.line(
        "p₃/q₃ − p₂/q₂ = 1/(q₂·q₃)",
        line(&|[_, last, next]| numbers("1/({}·{})", &[&last.q, &next.q])),
    );
    page.prose(
        "Stopping makes it too small and too large in turn, so the number lies between any two \
         neighbours. And q₃ is above q₂, so the error of p₂/q₂ is below 1/q₂². Far down the \
         list, that means about twice as many right decimals as q has digits, and more \
         before a large term.",
    );
    if let Some([row, next]) = rows.array_windows().take(6).max_by_key(|[_, next]| &next.term) {
        let [term, q, next_q] =
            [&next.term, &row.value.q, &next.value.q].map(|part| signed_ends(part, 9));
        let value = row.value.within(9);
        page.prose(format!(
            "Here the term {term} follows {value}, whose error is at most 1/({q}·{next_q})."
        ));
    }
    page
}

fn newton_page(convergents: &Convergents) -> Page {
    let mut page = Page::new("Why Newton's method lands on convergents");
    page.prose(
        "For √2, the convergents 1, 3/2, 7/5, 17/12, … are the fractions with p² − 2q² = ±1. We \
         take that from number theory. Newton's method improves a guess x = p/q \
         for √2 to (x + 2/x)/2:",
    );
    page.line("P/Q = (p² + 2q²)/(2pq)", "(3² + 2·2²)/(2·3·2) = 17/12");
    page.line("P² − 2Q² = (p² − 2q²)²", "17² − 2·12² = 1");
    page.prose(
        "The square of ±1 is 1, so the step lands on a convergent again. Q has about twice the \
         digits of q, so it lies twice as far down the list: Newton's method takes the 1st, 2nd, \
         4th, 8th, … of them. That is the doubling of its right digits, seen in another way.",
    );
    let marked: Vec<String> = (convergents.rows.iter().enumerate())
        .filter(|(_, row)| row.iterate.is_some())
        .take(6)
        .map(|(n, _)| (n + 1).to_string())
        .collect();
    page.prose(if marked.is_empty() {
        "No such run is marked here. It needs a period, and does not come with every one.".into()
    } else {
        format!(
            "Other equations have such runs too, though the list may be shifted. The hunt tries \
             the first convergents in turn as the guess, and checks each step. Here the marked \
             rows have n + 1 = {}.",
            marked.join(", ")
        )
    });
    page
}
