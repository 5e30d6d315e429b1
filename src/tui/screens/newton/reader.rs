//! All the digits of one iterate.

use ratatui::layout::Rect;

use super::Stepper;
use crate::explore::figures::leading;
use crate::text::{commas, counted};
use crate::tui::widgets::{DigitView, Marks, Source, Surface};

/// A whole part up to this long stands in the title, so that positions count decimals.
const SHORT_WHOLE: i64 = 30;

/// The digits in the view: so many of the whole part, and then the decimals.
pub struct Extent {
    whole: usize,
    pub length: usize,
    /// How many of them are right.
    pub lit: usize,
}

impl Extent {
    pub fn of(stepper: &Stepper) -> Self {
        let (step, plan) = (stepper.step(), &stepper.run().plan);
        let decimals = step.x.decimals().min(plan.decimals);
        if step.x.decade() < SHORT_WHOLE && !plan.integer {
            return Self {
                whole: 0,
                length: decimals,
                lit: stepper.right_decimals().min(decimals),
            };
        }
        let whole = step.x.decade() as usize + 1;
        Self {
            whole,
            length: whole + decimals,
            lit: step.correct_digits().unwrap_or(0).min(whole + decimals),
        }
    }
}

pub fn draw(area: Rect, ui: &mut Surface, title: &str, stepper: &Stepper, view: &DigitView) {
    let (x, name) = (&stepper.step().x, stepper.run().name(stepper.index()));
    let Extent { whole, length, lit } = Extent::of(stepper);
    let (value, digits) = if whole == 0 {
        let sign = if x.is_negative() { "-" } else { "" };
        (
            format!("{sign}{}{}", x.whole_part().magnitude(), if length > 0 { ".…" } else { "" }),
            counted(length, "decimal"),
        )
    } else {
        (
            leading(x, 20),
            format!("{}, {} before the point", counted(length, "digit"), commas(whole)),
        )
    };
    let inner = ui.pane(area, &format!("{title}   {name} = {value}"), false);
    let inner = ui.sentence(inner, &format!("{name} has {digits}; {} are right.", commas(lit)));
    let source = Source {
        length,
        fetch: Box::new(|range| {
            x.digits_from(whole as i64 - 1 - range.start as i64, range.len()).into_bytes()
        }),
    };
    view.draw(inner, ui, &source, &Marks { lit: Some(lit), ..Marks::default() });
}
