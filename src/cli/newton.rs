//! `newton`, printed.

use serde::Serialize;

use super::arithmetic::print_decimal;
use super::output::{Output, Shown, Streamed};
use super::progress::with_progress;
use crate::args::{Format, NewtonArgs, name_of};
use crate::error::Result;
use crate::explore::figures::{leading, scientific};
use crate::explore::newton::{Plan, Run};
use crate::real::Decimal;
use crate::work;

#[derive(Serialize)]
struct Report<Steps> {
    outcome: &'static str,
    result: Option<Shown<Decimal>>,
    message: Option<String>,
    method: String,
    steps: Steps,
}

#[derive(Serialize)]
struct Row {
    i: usize,
    x: Shown<Decimal>,
    epsilon: Option<String>,
    correct_digits: Option<usize>,
    fraction: Option<String>,
}

fn rows(run: &Run) -> impl Iterator<Item = Row> {
    run.steps.iter().enumerate().map(|(i, step)| Row {
        i,
        x: Shown(step.decimal(run.plan.decimals)),
        epsilon: step.measure.as_ref().map(|measure| scientific(&measure.epsilon)),
        correct_digits: step.correct_digits(),
        fraction: step.fraction.as_ref().map(ToString::to_string),
    })
}

pub fn print(args: &NewtonArgs, format: Format, out: &mut Output) -> Result<()> {
    let setup = args.setup()?;
    let run = with_progress(|| {
        let plan = work::stage(0.0, 0.1, || Plan::new(&setup))?;
        work::stage(0.1, 1.0, || plan.run())
    })?;
    let result = run.result();
    out.note(result.as_ref().and_then(|result| result.caveat()));
    let (outcome, result) = (
        run.outcome.as_ref().expect("the run has ended").name(),
        result.map(|result| result.value),
    );
    match format {
        Format::Json => out.json(&Report {
            outcome,
            result: result.map(Shown),
            message: run.ending(),
            method: name_of(&run.plan.method),
            steps: Streamed(|| rows(&run)),
        }),
        Format::Csv => {
            let fields = |row: Row| {
                [
                    row.i.to_string(),
                    row.x.0.to_string(),
                    row.epsilon.unwrap_or_default(),
                    row.correct_digits.map(|count| count.to_string()).unwrap_or_default(),
                ]
            };
            out.csv(["i", "x", "epsilon", "correct_digits"], rows(&run).map(fields))
        }
        _ => {
            out.line(format!("{}: {}\n", run.plan.method.name(), run.plan.title))?;
            print_table(&run, out)?;
            out.line(format!("\n{}\noutcome: {outcome}", run.ending().unwrap_or_default()))?;
            result.map_or(Ok(()), |result| {
                out.text("result: ").and_then(|()| print_decimal(&result, None, out))
            })
        }
    }
}

fn print_table(run: &Run, out: &mut Output) -> Result<()> {
    let mut table = vec![
        [
            "i",
            "x_i",
            "ε_i",
            "correct",
            if run.plan.integer { "floors dropped" } else { "fraction" },
        ]
        .map(String::from),
    ];
    for (i, step) in run.steps.iter().enumerate() {
        let fraction = step
            .fraction
            .as_ref()
            .filter(|_| !run.plan.integer)
            .map(ToString::to_string)
            .filter(|text| text.len() <= 25);
        let remark = step.floors.as_ref().map(ToString::to_string).or(fraction).unwrap_or_default();
        table.push([
            i.to_string(),
            leading(&step.x, run.plan.width_of(&step.x).min(32)),
            step.epsilon_label(),
            step.correct_label(),
            remark,
        ]);
    }
    out.table("><>><", &table)
}
