//! Why the Catalan numbers are there, in steps made from the numbers of the circle at hand.

use num_traits::Zero;

use super::{Blocks, Chord};
use crate::arith::{Float, Natural};
use crate::explore::catalan;
use crate::explore::figures::{ends, leading};
use crate::explore::hunt::series;
use crate::real::Ball;
use crate::text::{commas, counted, subscript, superscript};

/// The stacked sum is checked over at most this many decimals; adding terms up is quadratic.
const SUMMED_DECIMALS: usize = 20_000;
const STACKED_TERMS: usize = 5;

pub struct Page {
    pub title: &'static str,
    pub lines: Vec<Line>,
}

pub enum Line {
    Prose(String),
    Formula(String),
    /// A row of a column sum: its label, and its digits from the first column on.
    Addend(String, String),
    /// The row under the rule.
    Total(String, String),
}

fn prose(text: impl Into<String>) -> Line {
    Line::Prose(text.into())
}

fn formula(text: impl Into<String>) -> Line {
    Line::Formula(text.into())
}

impl Chord {
    pub fn explanation(&self) -> Vec<Page> {
        let mut pages =
            vec![equation(), coefficients(), self.quadratic(), self.substitution(), self.stacked()];
        pages.extend(self.blocks.as_ref().map(|blocks| self.damage(blocks)));
        pages
    }

    /// x = (BD/diameter)², to far more digits than are shown.
    fn x(&self) -> Float {
        let ratio = self.lengths.height.halved().divided(&self.lengths.radius, 2);
        ratio.times(&ratio).truncated(2)
    }

    fn quadratic(&self) -> Page {
        let mut lines = vec![
            prose("xQ² − Q + 1 = 0 is a quadratic in Q, with two solutions:"),
            formula("Q = (1 ± √(1 − 4x)) / 2x"),
            prose("The series starts with C₀ = 1, so for a small x the right one is near 1."),
        ];
        let (x, one) = (Ball::from(self.x()), Ball::whole(1));
        let under = one.minus(&x.times(&Ball::whole(4), 4), 4);
        let root = if under.least().is_some() && !under.mid.is_negative() {
            under.sqrt(4)
        } else {
            Ball::whole(0)
        };
        // The two multiply to 1/x, which gives the smaller without any cancellation.
        let sum = one.plus(&root, 4);
        if let (Some(plus), Some(minus)) =
            (sum.over(&x.plus(&x, 4), 4), Ball::whole(2).over(&sum, 4))
        {
            let about = |value: &Ball| leading(&value.mid.rounded_to(11 - value.mid.decade()), 18);
            lines.push(formula(format!(
                "at x ≈ {}:  with +, Q ≈ {};  with −, Q ≈ {}",
                about(&x),
                about(&plus),
                about(&minus)
            )));
        }
        lines.push(prose("With + it blows up as x shrinks, so the sign is −."));
        Page { title: "Solve for Q, and choose the sign", lines }
    }

    fn substitution(&self) -> Page {
        let first = self
            .lengths
            .height
            .times(&self.lengths.height)
            .halved()
            .divided(&self.lengths.radius, 2);
        let about = |value: &Float| leading(&value.rounded_to(11 - value.decade()), 18);
        let lines = vec![
            prose("By Pythagoras CD = √(r² − BD²). Take r out of the root, and put x = (BD/2r)²:"),
            formula("AD = r − √(r² − BD²) = r·(1 − √(1 − 4x)) = 2r·x·Q(x)"),
            prose(format!("The same root as in Q! For {}, to twelve digits:", self.title())),
            formula(format!("x = {}  and  2r·x = {}", about(&self.x()), about(&first))),
            formula(format!("AD = {}·(1 + x + 2x² + 5x³ + 14x⁴ + …)", about(&first))),
        ];
        Page { title: "The chord is Q in disguise", lines }
    }

    fn stacked(&self) -> Page {
        let title = "Stack the terms and add them up";
        let Some(blocks) = self.blocks.as_ref().filter(|blocks| blocks.intact > 0) else {
            return self.stacked_roughly(title);
        };
        let shown = blocks.end_of(STACKED_TERMS - 1).min(self.decimals()).min(400);
        let addend = |(n, term): (usize, Natural)| {
            let digits: String = format!("{term:>width$}", width = blocks.end_of(n).min(1000))
                .chars()
                .take(shown)
                .collect();
            Line::Addend(
                blocks.label(n),
                if blocks.end_of(n) > 1000 { String::new() } else { digits },
            )
        };
        let mut lines = vec![prose(format!(
            "Each term stands {} further right than the one before.",
            counted(blocks.stride(), "place")
        ))];
        lines.extend(blocks.series(0).take(STACKED_TERMS).enumerate().map(addend));

        // Block 0 is short, so the sum starts that far before the point.
        let decimals = self.decimals().min(SUMMED_DECIMALS);
        let sum = series::add_up(
            blocks.series(0),
            blocks.stride(),
            decimals + blocks.stride() - blocks.end_of(0),
        )
        .digits_between(0, decimals);
        let agreed = sum.bytes().zip(&self.stream.decimals).take_while(|(a, b)| a == *b).count();
        lines.push(Line::Total("sum".into(), sum[..shown].into()));
        lines.push(Line::Addend(
            "Newton".into(),
            String::from_utf8_lossy(&self.stream.decimals[..shown]).into(),
        ));
        lines.push(prose(format!(
            "The sum of the series and Newton's root agree in {} of the first {}.",
            commas(agreed),
            counted(decimals, "decimal")
        )));
        Page { title, lines }
    }

    /// Where the terms have no blocks, they still add up.
    fn stacked_roughly(&self, title: &'static str) -> Page {
        const PLACES: usize = 20;
        let (x, top) = (self.x(), self.lengths.ad.decade());
        let mut power = x.times(&self.lengths.radius).times(&Float::new(2, 0));
        let mut sum = Float::default();
        let row =
            |value: &Float| value.rounded_to(PLACES as i64 + 5 - top).digits_from(top, PLACES);
        let mut lines = vec![prose(format!(
            "Here the terms overlap from the start. The first column is worth 10{}.",
            superscript(top)
        ))];
        for (n, catalan) in catalan::up_to(STACKED_TERMS - 1).into_iter().enumerate() {
            let term = power.times(&Float::new(catalan, 0)).truncated_at(self.lengths.ad.top() - 4);
            lines.push(Line::Addend(format!("term {n}"), row(&term)));
            (sum, power) = (sum.plus(&term), power.times(&x).truncated(3));
        }
        lines.extend([
            Line::Total("sum".into(), row(&sum)),
            Line::Addend("Newton".into(), row(&self.lengths.ad)),
        ]);
        lines.push(prose("Each further term brings the sum closer to Newton's answer."));
        Page { title, lines }
    }

    fn damage(&self, blocks: &Blocks) -> Page {
        let title = "The first carry";
        let Some(n) = blocks.predicted_damage() else {
            return Page {
                title,
                lines: vec![prose(
                    "Every term in these decimals fits its block. Ask for more places to see one overflow.",
                )],
            };
        };
        let (stride, culprit) = (blocks.stride(), (n + 1).min(blocks.terms.len() - 1));
        let mut lines = vec![prose(format!(
            "{} is the first term with more than {}: it has {}. Its top must spill into the block before, so {} should be the first to be damaged.",
            blocks.label(culprit),
            counted(stride, "digit"),
            blocks.terms[culprit].digit_count(),
            blocks.label(n),
        ))];
        let found =
            self.stream.decimals.get(blocks.end_of(n).saturating_sub(stride)..blocks.end_of(n));
        let (Some(found), Some(column)) = (
            found,
            (blocks.intact > 0).then(|| series::column(blocks.series(n), stride)).flatten(),
        ) else {
            lines.push(prose("That block cannot be shown apart in these decimals."));
            return Page { title, lines };
        };
        let padded = |value: &Natural| format!("{:>1$}", ends(value, 60), stride.min(60));
        let label = |distance: usize| {
            format!("{}{}", if distance == 0 { "" } else { "top of " }, blocks.label(n + distance))
        };
        lines.extend(
            column
                .pieces
                .iter()
                .enumerate()
                .take(4)
                .map(|(distance, piece)| Line::Addend(label(distance), padded(piece))),
        );
        lines.extend(
            (!column.carry.is_zero()).then(|| Line::Addend("carry".into(), padded(&column.carry))),
        );
        lines.push(Line::Total("sum".into(), padded(&column.total)));
        lines.push(Line::Addend("in AD".into(), padded(&Natural::from_digits(found))));
        let verdict =
            if blocks.intact == n { "So it is" } else { "In fact a carry ripples further" };
        lines.push(prose(format!(
            "{verdict}: the digits hold {} intact.",
            counted(blocks.intact, "term")
        )));
        Page { title, lines }
    }
}

fn equation() -> Page {
    let terms: Vec<String> = catalan::up_to(5)
        .iter()
        .enumerate()
        .skip(2)
        .map(|(n, c)| format!("{c}x{}", superscript(n)))
        .collect();
    let lines = vec![
        prose(
            "Cₙ counts the balanced strings of n pairs of brackets. Hang the counts on powers of x:",
        ),
        formula(format!("Q(x) = 1 + x + {} + …", terms.join(" + "))),
        prose(
            "A balanced string is empty, or it is (α)β: one pair, and two balanced strings. In the series, empty is 1, the pair is x, and each string is Q:",
        ),
        formula("Q = 1 + x·Q²"),
    ];
    Page { title: "One equation holds them all", lines }
}

fn coefficients() -> Page {
    let c = catalan::up_to(5);
    let mut lines = vec![
        prose("Match the coefficients of xⁿ⁺¹ on both sides of Q = 1 + x·Q²:"),
        formula("Cₙ₊₁ = C₀·Cₙ + C₁·Cₙ₋₁ + … + Cₙ·C₀"),
    ];
    lines.extend((0..5).map(|n| {
        let products: Vec<String> = (0..=n).map(|k| format!("{}·{}", c[k], c[n - k])).collect();
        let sum: Natural = (0..=n).map(|k| &c[k] * &c[n - k]).sum();
        formula(format!("C{} = {} = {sum}", subscript(n + 1), products.join(" + ")))
    }));
    Page { title: "The recurrence falls out", lines }
}
