//! Newton's step for any f, and what it does to a nudge of the guess.

use super::example::Example;
use super::sketch;
use crate::explore::newton::scene::Scene;
use crate::explore::why::{Page, numbers};

pub fn step(example: &Example) -> Page {
    let Example { run, old, new, .. } = example;
    let (t, x, next) = (run.plan.letter, &old.name, &new.name);
    let mut page = Page::new("Why a step follows the tangent");
    page.figure(sketch::tangent(example, false));
    page.beside(format!(
        "We want a root: where f is 0, for f({t}) = {}. We have a guess, {x}{}.",
        Scene::of(run).formula(),
        if example.is_aside { ", from Newton's run and not the one on screen" } else { "" }
    ));
    page.beside(format!(
        "Near ● the curve is almost its tangent, the straight line with the same height f and \
         slope f′. Where that line meets the axis is the next guess, {next}. (A sketch.)"
    ));
    page.line(x.as_str(), numbers("{}", &[&old.x]));
    page.line(format!("f({x}) and f′({x})"), numbers("{} and {}", &[&old.f, &old.slope]));
    page.prose(format!(
        "The tangent's height at any {t} is its height at {x}, plus slope × distance:"
    ));
    page.line(
        format!("f({x}) + f′({x})·({t} − {x})"),
        numbers(&format!("{{}} + {{}}·({t} − {{}})"), &[&old.f, &old.slope, &old.x]),
    );
    page.prose(format!("Set that to 0, and solve for {t}:"));
    page.line(
        format!("{next} = {x} − f({x})/f′({x})"),
        numbers("{} − {}/{} = {}", &[&old.x, &old.f, &old.slope, &example.landing()]),
    );
    page
}

pub fn nudge(example: &Example) -> Page {
    let old = &example.old;
    let x = &old.name;
    let [f, slope, bend] = [&old.f, &old.slope, &old.bend].map(|number| number.brief());
    let mut page = Page::new("Why the first guess decides so much");
    page.prose(
        "A step takes x to x − f/f′. Nudge x a little, and the next guess moves by the nudge times \
         the derivative of that. By the quotient rule, with f″ for the slope of f′, it is",
    );
    page.formula("1 − (f′·f′ − f·f″)/f′² = f·f″/f′²");
    page.line(
        format!("at {x}"),
        numbers(
            "{}·{}/{}² = {}",
            &[&f, &bend, &slope, &f.times(&bend).over(&slope.squared()).brief()],
        ),
    );
    page.prose(
        "Close to a root, f is nearly 0. Unless f′ is too, this factor is tiny and nudges die out. \
         So all the guesses around a root lead to it. The guesses that lead to one root are its \
         basin.",
    );
    page.prose(
        "Where the tangent is nearly flat, f′ is nearly 0 and the factor is huge. Guesses that \
         were neighbours land far apart, perhaps in different basins. So there, and at every \
         guess that leads there, basins meet. Over several steps the factors multiply.",
    );
    page.prose(
        "The same holds where x is a complex number, a point of the plane, and there f may have \
         more roots. A curve that never meets the axis has no real root, and then no \
         real guess can succeed.",
    );
    page
}
