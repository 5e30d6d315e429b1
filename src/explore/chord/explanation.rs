//! Why the Catalan numbers are there, in steps made from the numbers of the circle at hand.

use super::problem::Chord;
use crate::arith::{Float, Natural};
use crate::explore::catalan;
use crate::explore::notation::leading;
use crate::explore::working::{Page, Working};
use crate::real::Ball;
use crate::text::{subscript, superscript};

impl Chord {
    pub fn explanation(&self) -> Vec<Page> {
        let mut pages =
            vec![equation(), coefficients(), self.quadratic(), self.substitution(), self.stacked()];
        if let Ok(blocks) = &self.blocks {
            pages.push(self.damage(blocks).titled("The first carry"));
        }
        pages
    }

    /// x = (BD/diameter)², to far more digits than are shown.
    pub(super) fn x(&self) -> Float {
        let ratio = self.lengths.height.halved().divided(&self.lengths.radius, 2);
        ratio.times(&ratio).truncated(2)
    }

    fn quadratic(&self) -> Page {
        let mut working = Working::default();
        working.prose("xQ² − Q + 1 = 0 is a quadratic in Q, with two solutions:");
        working.formula("Q = (1 ± √(1 − 4x)) / 2x");
        working.prose("The series starts with C₀ = 1, so for a small x the right one is near 1.");
        let x = Ball::from(self.x());
        let one = Ball::whole(1);
        let radicand = one.minus(&x.times(&Ball::whole(4), 4), 4);
        let is_positive = radicand.least().is_some() && !radicand.mid.is_negative();
        let root = if is_positive { radicand.sqrt(4) } else { Ball::whole(0) };
        // The two multiply to 1/x, which gives the smaller without any cancellation.
        let sum = one.plus(&root, 4);
        let with_plus = sum.over(&x.plus(&x, 4), 4);
        let with_minus = Ball::whole(2).over(&sum, 4);
        if let (Some(with_plus), Some(with_minus)) = (with_plus, with_minus) {
            working.formula(format!(
                "at x ≈ {}:  with +, Q ≈ {};  with −, Q ≈ {}",
                twelve_digits(&x.mid),
                twelve_digits(&with_plus.mid),
                twelve_digits(&with_minus.mid)
            ));
        }
        working.prose("With + it blows up as x shrinks, so the sign is −.");
        working.titled("Solve for Q, and choose the sign")
    }

    fn substitution(&self) -> Page {
        let height = &self.lengths.height;
        let first = twelve_digits(&height.times(height).halved().divided(&self.lengths.radius, 2));
        let mut working = Working::default();
        working
            .prose("By Pythagoras CD = √(r² − BD²). Take r out of the root, and put x = (BD/2r)²:");
        working.formula("AD = r − √(r² − BD²) = r·(1 − √(1 − 4x)) = 2r·x·Q(x)");
        working.prose(format!("The same root as in Q! For {}, to twelve digits:", self.title()));
        working.formula(format!("x = {}  and  2r·x = {first}", twelve_digits(&self.x())));
        working.formula(format!("AD = {first}·(1 + x + 2x² + 5x³ + 14x⁴ + …)"));
        working.titled("The chord is Q in disguise")
    }
}

fn twelve_digits(value: &Float) -> String {
    leading(&value.rounded_to(11 - value.decade()), 18)
}

fn equation() -> Page {
    let c = catalan::up_to(5);
    let terms: Vec<String> = (2..=5).map(|n| format!("{}x{}", c[n], superscript(n))).collect();
    let mut working = Working::default();
    working.prose(
        "Cₙ counts the balanced strings of n pairs of brackets. Hang the counts on powers of x:",
    );
    working.formula(format!("Q(x) = 1 + x + {} + …", terms.join(" + ")));
    working.prose(
        "A balanced string is empty, or it is (α)β: one pair, and two balanced strings. \
         In the series, empty is 1, the pair is x, and each string is Q:",
    );
    working.formula("Q = 1 + x·Q²");
    working.titled("One equation holds them all")
}

fn coefficients() -> Page {
    let c = catalan::up_to(5);
    let mut working = Working::default();
    working.prose("Match the coefficients of xⁿ⁺¹ on both sides of Q = 1 + x·Q²:");
    working.formula("Cₙ₊₁ = C₀·Cₙ + C₁·Cₙ₋₁ + … + Cₙ·C₀");
    for n in 0..5 {
        let sum: Natural = (0..=n).map(|k| &c[k] * &c[n - k]).sum();
        let products = catalan::spelled_recurrence(n + 1);
        working.formula(format!("C{} = {products} = {sum}", subscript(n + 1)));
    }
    working.titled("The recurrence falls out")
}
