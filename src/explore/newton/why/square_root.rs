//! The step for a square root, and its error.

use super::example::Example;
use super::sketch;
use crate::explore::why::{Page, numbers};

pub fn step(example: &Example) -> Page {
    let Example { old, new, .. } = example;
    let (x, next) = (&old.name, &new.name);
    let a = example.constant();
    let quotient = a.over(&old.x);
    let mut page = Page::new("Why that is the mean of x and a/x");
    if a.is_positive() && old.x.is_positive() {
        page.figure(sketch::rectangle(example));
        page.beside(format!(
            "√a is the side of a square of area a. A rectangle {x} wide has that area if it is \
             a/{x} high. (A sketch.)"
        ));
        page.beside(
            "If one side is too long, the other is too short. So √a lies between them, and their \
             mean is a natural next guess.",
        );
    }
    page.prose(format!(
        "The tangent leads to just that mean. The root √a solves f(x) = x² − a = 0, {}and the \
         slope of that f is 2x. Put both into the step, and split the fraction:",
        numbers("here with a = {}, ", &[&a])
    ));
    page.line(
        format!("{next} = {x} − ({x}² − a)/(2{x})"),
        numbers("{} − {}/{}", &[&old.x, &old.f, &old.slope]),
    );
    let indent = " ".repeat(next.chars().count());
    page.line(
        format!("{indent} = {x} − {x}/2 + a/(2{x})"),
        numbers("{} − {} + {}", &[&old.x, &old.x.halved(), &quotient.halved()]),
    );
    page.line(
        format!("{indent} = ({x} + a/{x})/2"),
        numbers("({} + {})/2 = {}", &[&old.x, &quotient, &old.x.plus(&quotient).halved()]),
    );
    page
}

pub fn error(example: &Example) -> Page {
    let Example { old, new, root, .. } = example;
    let (x, next) = (&old.name, &new.name);
    let (e, next_e) = (format!("ε{}", old.sub), format!("ε{}", new.sub));
    let miss = old.error.squared().over(&old.x).halved();
    let epsilon = old.epsilon.brief();
    let mut page = Page::new("Why the error is squared");
    let which = if root.is_negative() { "the negative root, here called √a," } else { "√a" };
    page.prose(format!("Subtract {which} from the step, and put it all over 2{x}:"));
    page.formula(format!("{next} − √a = ({x}² + a − 2{x}·√a)/(2{x})"));
    page.prose("Since a is (√a)², the top is a perfect square:");
    page.line(
        format!("{next} − √a = ({x} − √a)²/(2{x})"),
        numbers("{}²/(2·{}) = {}", &[&old.error.brief(), &old.x, &miss.brief()]),
    );
    page.prose("What counts for digits is the error as a share of the root, called ε:");
    page.line(
        format!("{e} = ({x} − √a)/√a"),
        numbers("{}/{} = {}", &[&old.error.brief(), root, &epsilon]),
    );
    page.prose(format!(
        "So {x} − √a is √a·{e}, and {x} is √a·(1 + {e}). Put both in, and divide by √a:"
    ));
    page.line(
        format!("{next_e} = {e}²/(2·(1 + {e}))"),
        if old.x.over(root).log10() > -1.0 {
            numbers("{}²/(2·(1 + {})) = {}", &[&epsilon, &epsilon, &miss.over(root).brief()])
        } else {
            // ε is so near −1 that its first digits do not tell 1 + ε.
            numbers(
                "{}²/(2·{}) = {}",
                &[&epsilon, &old.x.over(root).brief(), &miss.over(root).brief()],
            )
        },
    );
    let moral = if old.epsilon.log10() > 0.0 {
        "While ε is large, 1 + ε is nearly ε, so a step only halves it. Once ε is small, 1 + ε is \
         nearly 1, and the new error is half the square of the old."
    } else {
        "Once ε is small, 1 + ε is nearly 1, and the new error is half the square of the old."
    };
    let measured = if example.run.plan.integer {
        "All this is before the floors, and the screen's table measures from ⌊√a⌋.".into()
    } else {
        example.measured('ε', &new.epsilon)
    };
    page.prose(format!("{moral} {measured}"));
    page
}
