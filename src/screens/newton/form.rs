//! The Newton screen's inputs, for `e`.

use super::basins::Outlook;
use super::request::{GUESS_HINT, NewtonRequest, PROBLEM_HINT, USUAL_PROBLEM, read_guess};
use crate::explore::choice::Choice;
use crate::explore::newton::Method;
use crate::real::{Expression, count};
use crate::view::form::{FormBuilder, optional, or, or_blank};
use crate::view::screen::{Form, Open};

pub fn form<S: Open<Request = NewtonRequest>>(shown: &NewtonRequest) -> Form {
    const DECIMALS_HINT: &str =
        "a million is 1e6; with floors, the answer is scaled by this power of ten";
    const STEPS_HINT: &str = "the most to take; leave it empty for 1000";
    let settings = &shown.settings;
    let decimals = if settings.integer { settings.decimals } else { Some(settings.decimals()) };
    let guess = settings.x0.as_ref().map(Expression::text);
    let request = NewtonRequest {
        division: None,
        step: 0,
        taken: None,
        window: None,
        outlook: Outlook::default(),
        ..shown.clone()
    };
    let mut form = FormBuilder::<S>::new(request);
    form.field("problem", settings.problem.text(), PROBLEM_HINT, |request, text| {
        request.settings.problem = Expression::with_x(or(text, USUAL_PROBLEM))?;
        Ok(())
    });
    form.field("guess x₀", or_blank(guess), GUESS_HINT, |request, text| {
        request.settings.x0 = optional(text, read_guess)?;
        Ok(())
    });
    form.field("decimals", or_blank(decimals), DECIMALS_HINT, |request, text| {
        request.settings.decimals = optional(text, count)?;
        Ok(())
    });
    form.field("method", settings.method.name(), &Method::alternatives(), |request, text| {
        request.settings.method = optional(text, Method::named)?.unwrap_or(Method::Newton);
        Ok(())
    });
    form.field("steps", or_blank(settings.steps), STEPS_HINT, |request, text| {
        request.settings.steps = optional(text, count)?;
        Ok(())
    });
    form.finish()
}
