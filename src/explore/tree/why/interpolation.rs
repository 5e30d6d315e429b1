//! From the values of w to its coefficients, a line at a time.

use num_traits::Pow;

use super::cut::Cut;
use crate::arith::Integer;
use crate::arith::multiply::toom::{SamplePoint, points};
use crate::explore::why::{Page, numbers};
use crate::text::{subscript, superscript};

pub fn pages(cut: &Cut) -> [Page; 2] {
    if cut.split.x_parts.len() == 3 { [even_part(cut), odd_part(cut)] } else { peeling(cut) }
}

fn even_part(cut: &Cut) -> Page {
    let z = &cut.split.coefficients;
    let [at_0, at_1, at_minus_1, _, at_infinity] = [0, 1, 2, 3, 4].map(|index| cut.product(index));
    let mut page = Page::new("From the values back to z₀, z₄ and z₂");
    page.prose("Finding the coefficients is called interpolation. Two of them are values already:");
    page.line("z₀ = w(0)", numbers("{}", &[at_0]));
    page.line("z₄ = w(∞)", numbers("{}", &[at_infinity]));
    page.prose("At 1 and −1, the odd powers of t differ in sign, and the even ones do not:");
    page.line("w(1)  = z₄ + z₃ + z₂ + z₁ + z₀", numbers("{}", &[at_1]));
    page.line("w(−1) = z₄ − z₃ + z₂ − z₁ + z₀", numbers("{}", &[at_minus_1]));
    page.prose("Add these two. z₃ and z₁ cancel, and the others come twice:");
    let even = &z[4] + &z[2] + &z[0];
    page.line(
        "z₄ + z₂ + z₀ = (w(1) + w(−1))/2",
        numbers("({} + {})/2 = {}", &[at_1, at_minus_1, &even]),
    );
    page.prose("Take off the two that are known:");
    page.line("z₂ = that − z₄ − z₀", numbers("{} − {} − {} = {}", &[&even, &z[4], &z[0], &z[2]]));
    page
}

fn odd_part(cut: &Cut) -> Page {
    let z = &cut.split.coefficients;
    let [at_1, at_minus_1, at_2] = [1, 2, 3].map(|index| cut.product(index));
    let odd = &z[3] + &z[1];
    let weighted = &z[3] * Integer::from(4) + &z[1];
    let mut page = Page::new("From the values back to z₃ and z₁");
    page.prose("Now subtract w(−1) from w(1). The even ones cancel, and leave a sum S:");
    page.line(
        "S = z₃ + z₁ = (w(1) − w(−1))/2",
        numbers("({} − {})/2 = {}", &[at_1, at_minus_1, &odd]),
    );
    page.prose("To tell the two apart takes the last point, where they have different weights:");
    page.line("w(2) = 16z₄ + 8z₃ + 4z₂ + 2z₁ + z₀", numbers("{}", &[at_2]));
    page.prose("Take off the three that are known, and halve what is left:");
    page.line(
        "T = 4z₃ + z₁",
        numbers("({} − 16·{} − 4·{} − {})/2 = {}", &[at_2, &z[4], &z[2], &z[0], &weighted]),
    );
    page.prose("T has three more z₃ than S has:");
    page.line("z₃ = (T − S)/3", numbers("({} − {})/3 = {}", &[&weighted, &odd, &z[3]]));
    page.line("z₁ = S − z₃", numbers("{} − {} = {}", &[&odd, &z[3], &z[1]]));
    page
}

/// For any count of points: Newton's divided differences, as `arith` has them.
fn peeling(cut: &Cut) -> [Page; 2] {
    let parts = cut.split.x_parts.len();
    let degree = 2 * parts - 2;
    let top = cut.product(degree);
    let finite =
        |point| if let SamplePoint::Finite(t) = point { Some(Integer::from(t)) } else { None };
    let ts: Vec<Integer> = points(parts).filter_map(finite).collect();
    let without_top =
        |(index, t): (usize, &Integer)| cut.product(index) - top * t.pow(degree as u32);
    let mut values: Vec<Integer> = ts.iter().enumerate().map(without_top).collect();

    let mut peel = Page::new("From the values to a nest of brackets");
    peel.prose(format!(
        "Take the top term w(∞)·t{} off each value, and call what is left p₀(t). If a polynomial \
         p has the value v at a point s, then p(t) − v has the factor t − s:",
        superscript(degree)
    ));
    peel.formula("p(t) = v + (t − s)·q(t), where q(t) = (p(t) − v)/(t − s)");
    peel.prose(
        "q has one coefficient fewer, and this gives its values at the other points. Call it p₁, \
         and go on with the next point, until a constant is left:",
    );
    peel.line("v₀ = p₀(0)", numbers("{}", &[&values[0]]));
    for round in 1..ts.len() {
        let (before, v, s) = (values[round].clone(), values[round - 1].clone(), &ts[round - 1]);
        for (value, t) in values.iter_mut().zip(&ts).skip(round) {
            *value = (&*value - &v) / (t - s);
        }
        peel.line(
            format!("v{0} = p{0}({1})", subscript(round), ts[round]),
            numbers("({} − {})/({} − {}) = {}", &[&before, &v, &ts[round], s, &values[round]]),
        );
    }

    let mut open = Page::new("From the brackets to the coefficients");
    open.prose("Each p is its v, plus a bracket times the next p:");
    open.formula("p₀(t) = v₀ + t·(v₁ + (t − 1)·(v₂ + (t + 1)·(v₃ + …)))");
    open.prose(
        "Multiplying out, from the inside, takes only sums and small factors. It gives the \
         coefficients of p₀, and the top term is the last one of w:",
    );
    for (index, z) in cut.split.coefficients.iter().enumerate() {
        open.line(format!("z{}", subscript(index)), numbers("{}", &[z]));
    }
    [peel, open]
}
