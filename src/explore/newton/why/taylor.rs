//! The error of Newton's step for any f, at a simple root and at a multiple one.

use super::example::Example;
use super::sketch;
use crate::explore::newton::scene::Scene;
use crate::explore::newton::theory::Forecast;
use crate::explore::why::{Number, Page, numbers};

pub fn gap(example: &Example) -> Page {
    let Example { old, new, .. } = example;
    let (x, next) = (&old.name, &new.name);
    let h = old.f.over(&old.slope).negated().brief();
    let gap = old.bend.times(&h.squared()).halved().brief();
    let mut page = Page::new("How far a curve leaves its tangent");
    page.figure(sketch::tangent(example, true));
    page.beside(format!(
        "Here f(x) = {}. Go a distance h from {x}. The tangent keeps its slope f′. The curve's \
         slope changes, at the rate f″, which is called its bend.",
        Scene::of(example.run).formula()
    ));
    page.beside(
        "So the two slopes differ by 0 at the start, by about f″·h at the end, and by f″·h/2 on \
         average. Over the distance h, that opens a gap.",
    );
    page.line(format!("h = {next} − {x}"), numbers("{}", &[&h]));
    page.line("gap ≈ f″·h²/2", numbers("{}·{}²/2 = {}", &[&old.bend.brief(), &h, &gap]));
    if !example.is_rounded() {
        page.line(format!("the real gap, f({next})"), numbers("{}", &[&new.f.brief()]));
    }
    page.prose(format!(
        "Curve = tangent + gap is Taylor's formula, with f, f′ and f″ taken at {x}. It is the \
         better the smaller h is, and for a parabola it is exact:"
    ));
    page.formula(format!("f({x} + h) ≈ f + f′·h + f″·h²/2"));
    page
}

pub fn error(example: &Example) -> Page {
    let Example { run, old, new, root, .. } = example;
    let (x, next) = (&old.name, &new.name);
    let (e, next_e) = (format!("e{}", old.sub), format!("e{}", new.sub));
    let c = old.bend.over(&old.slope).halved();
    let error = old.error.brief();
    let mut page = Page::new("Why the error is squared, for any f");
    page.prose(format!("Call the root r, and the error of a guess e. Then r is {x} − {e}."));
    page.line(format!("{e} = {x} − r"), numbers("{} − {} = {}", &[&old.x, root, &error]));
    page.prose(format!("Taylor's formula with h = −{e} gives f at the root, which is 0:"));
    page.formula(format!("0 ≈ f − f′·{e} + f″·{e}²/2"));
    page.prose("Divide by f′, and move the first two terms to the other side:");
    page.formula(format!("{e} − f/f′ ≈ c·{e}²"));
    page.line(
        "with c = f″/(2f′)",
        numbers("{}/(2·{}) = {}", &[&old.bend.brief(), &old.slope.brief(), &c.brief()]),
    );
    page.prose(format!(
        "The step takes f/f′ off {x}, and so off its error. The left side is {next}'s error:"
    ));
    page.line(
        format!("{next_e} ≈ c·{e}²"),
        numbers("{}·{}² = {}", &[&c.brief(), &error, &c.times(&error.squared()).brief()]),
    );
    let is_multiple = run.plan.root.as_ref().is_some_and(|root| root.kind.power().is_some());
    let caveat = match run.forecast(old.index) {
        _ if !root.is_known() => "All this needs a root nearby, and this run has found none.",
        _ if is_multiple => "But here c does not settle as x nears the root: see the next page.",
        Forecast::TooFar => "The formula is for guesses near the root, and this one is still far.",
        Forecast::NoBend => {
            "Here f has no bend at the root, so c shrinks too, which is faster still."
        }
        _ if root.is_zero() => "",
        _ => "As a share of the root, ε = e/r, it goes to K·ε², where K = c·r, with c taken at r.",
    };
    page.prose(format!("{} {caveat}", example.measured('e', &new.error)).trim());
    page
}

pub fn multiple_root(example: &Example) -> Page {
    let Example { run, old, new, .. } = example;
    let own_power = run.plan.root.as_ref().and_then(|root| root.kind.power());
    let power = own_power.unwrap_or(2.0);
    let m = if power.fract() == 0.0 { Number::whole(power as i64) } else { Number::near(power) };
    let ratio = Number::whole(1).minus(&Number::whole(1).over(&m)).brief();
    let mut page = Page::new("Why a double root is slow");
    page.figure(|_| sketch::double_root());
    page.beside(
        "At a double root r the curve only touches the axis, as (x − r)² does. The slope f′ \
         shrinks to 0 along with the error e, so c = f″/(2f′) grows without bound and \
         undoes the squaring.",
    );
    page.beside(
        "Near such a root f is about k·e^m, for some constant k and a power m, 2 if it is double.",
    );
    page.prose("Then f′ is m·k·e^(m − 1), so the step f/f′ takes off only one part in m:");
    page.line("new e = e − e/m = (1 − 1/m)·e", numbers("1 − 1/{} = {}", &[&m, &ratio]));
    if ratio.log10() < 0.0 {
        let gain = Number::near(-ratio.log10()).brief();
        page.line("digits gained a step", numbers("−log₁₀|{}| = {}", &[&ratio, &gain]));
    }
    page.prose(match own_power {
        Some(_) => format!(
            "A fixed gain is called linear convergence. This run looks so, {}. {}",
            numbers("with m = {}", &[&m]),
            numbers(
                &format!("It has e{}/e{} = {{}}.", new.sub, old.sub),
                &[&new.error.over(&old.error).brief()]
            ),
        ),
        None => "A fixed gain is called linear convergence. No such root was found in this run; \
                 (x − 1)^2 from the guess 2 has one."
            .into(),
    });
    page
}
