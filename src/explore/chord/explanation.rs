//! Why the Catalan numbers are there, in steps made from the numbers of the circle at hand.

use super::circle::{self, EXAGGERATED};
use super::problem::Chord;
use crate::arith::Float;
use crate::explore::catalan;
use crate::explore::why::{Book, Number, Page, Topic, numbers};
use crate::real::Ball;

impl Chord {
    /// The page on Q = 1 + x·Q², from which the released `--step` counts.
    pub const EQUATION_PAGE: usize = 2;

    pub fn why(&self) -> Book {
        let mut book = catalan::why_for_the_chord();
        book.chapter(Topic::Chord, [self.quadratic(), self.substitution(), self.stacked()]);
        book.chapter(
            Topic::Chord,
            self.blocks.as_ref().ok().map(|blocks| self.first_carry(blocks)),
        );
        book
    }

    /// x = (BD/diameter)², to far more digits than are shown.
    pub(super) fn x(&self) -> Float {
        let ratio = self.lengths.height.halved().divided(&self.lengths.radius, 2);
        ratio.times(&ratio).truncated(2)
    }

    fn quadratic(&self) -> Page {
        let mut page = Page::new("Solve for Q, and choose the sign");
        page.prose("xQ² − Q + 1 = 0 is a quadratic in Q, with two solutions:");
        page.formula("Q = (1 ± √(1 − 4x))/(2x)");
        let x = Ball::from(self.x());
        let one = Ball::whole(1);
        let radicand = one.minus(&x.times(&Ball::whole(4), 4), 4);
        let is_positive = radicand.least().is_some() && !radicand.mid.is_negative();
        let root = if is_positive { radicand.sqrt(4) } else { Ball::whole(0) };
        // The two multiply to 1/x, which gives the smaller without any cancellation.
        let sum = Number::new(&one.plus(&root, 4).mid, false);
        let x = Number::new(&x.mid, false);
        page.prose(format!(
            "So far x was only a tag. But Cₙ ≤ 4ⁿ, the count of all strings of 2n brackets. So for \
             x below ¼ the terms shrink, and Q is a number too. It starts with C₀ = 1, so the \
             right one is near 1. Try {}, which the chord will need:",
            numbers("x = {}", &[&x])
        ));
        page.line("with +", numbers("Q = {}", &[&sum.over(&x).halved()]));
        page.line("with −", numbers("Q = {}", &[&Number::whole(2).over(&sum)]));
        page.prose("With + it blows up as x shrinks, so the sign is −. That gives");
        page.formula("1 − √(1 − 4x) = 2x·Q");
        page
    }

    fn substitution(&self) -> Page {
        let [r, height] =
            [&self.lengths.radius, &self.lengths.height].map(|length| Number::new(length, false));
        let x = Number::new(&self.x(), false);
        let first = r.plus(&r).times(&x);
        let mut page = Page::new("The chord is Q in disguise");
        page.figure(|room| circle::circle(EXAGGERATED, room));
        page.beside(
            "BD is half of a chord, a line across the circle. CA and CB are both the radius, r. \
             By Pythagoras, CD = √(r² − BD²), and AD is what that leaves of CA. (A sketch.)",
        );
        page.prose("Take r out of the root, and choose x so that it is the same root as in Q:");
        page.line("x = (BD/(2r))²", numbers("({}/(2·{}))² = {}", &[&height, &r, &x]));
        page.formula("AD = r − √(r² − BD²) = r·(1 − √(1 − 4x)) = 2r·x·Q");
        page.line("2r·x", numbers("2·{}·{} = {}", &[&r, &x, &first]));
        page.prose("So AD is a sum of Catalan numbers, each with one more factor x:");
        page.formula(numbers("AD = {}·(1 + x + 2x² + 5x³ + 14x⁴ + …)", &[&first]));
        page
    }
}
