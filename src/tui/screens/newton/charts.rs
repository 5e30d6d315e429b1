//! The tangent, the count of correct digits, and the methods compared.

use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::style::Style;
use ratatui::text::Span;

use crate::explore::figures::scientific;
use crate::explore::newton::{Method, Run, compare};
use crate::tui::theme;
use crate::tui::widgets::{Axis, Curve, Plot, Surface, table, wrapped};

fn curve(points: Vec<(f64, f64)>, style: Style) -> Curve {
    Curve { points, style, label: String::new() }
}

pub fn tangent(area: Rect, ui: &mut Surface, run: &Run, index: usize) {
    let line = match run.plan.method {
        Method::Newton => "The tangent",
        Method::Secant => "The secant",
        _ => "The curve",
    };
    let inner = ui.pane(area, &format!("{line} at {}", run.name(index)), false);
    let sketch = run.sketch(index);
    if sketch.curve.is_empty() {
        return ui
            .lines(inner, wrapped("f has no value around here that can be drawn.", inner.width));
    }
    ui.footnote(
        area,
        &format!(
            "{} {}",
            if sketch.next.is_some() { "step" } else { "scale" },
            scientific(&sketch.unit)
        ),
    );
    let [left, right] = sketch.across;
    let mut curves = vec![curve(vec![(left, 0.0), (right, 0.0)], theme::FAINT)];
    curves.extend(sketch.height.map(|height| curve(vec![(0.0, 0.0), (0.0, height)], theme::FAINT)));
    // A gap in the samples is a gap in the domain, or a pole.
    curves.extend(
        sketch
            .curve
            .chunk_by(|a, b| b.0 - a.0 < (right - left) / 150.0)
            .map(|piece| curve(piece.into(), theme::HIGH)),
    );
    curves.extend(sketch.height.zip(sketch.slope).map(|(height, slope)| {
        curve([left, right].map(|x| (x, height + slope * x)).into(), theme::LOW)
    }));

    let mut ticks = vec![(0.0, run.name(index))];
    ticks.extend(sketch.next.map(|next| (next, run.name(index + 1))));
    ticks.sort_by(|a, b| a.0.total_cmp(&b.0));
    let marks = [
        (sketch.next.map(|next| (next, 0.0)), theme::low("▲")),
        (sketch.root.map(|root| (root, 0.0)), theme::right("○")),
        (sketch.height.map(|height| (0.0, height)), theme::high("●")),
    ];
    let title = if sketch.is_straight && sketch.slope.is_some() {
        "f(x), straight this close"
    } else if sketch.root.is_some() {
        "f(x)   ○ root  ▲ next"
    } else if sketch.next.is_some() {
        "f(x)   ▲ next"
    } else {
        "f(x)"
    };
    let (across, up) = (
        Axis { title: String::new(), range: sketch.across, ticks },
        Axis { title: title.into(), range: sketch.heights, ticks: vec![(0.0, "0".into())] },
    );
    Plot {
        across,
        up,
        curves,
        marks: marks.into_iter().filter_map(|(point, mark)| Some((point?, mark))).collect(),
    }
    .draw(inner, ui);
}

fn counts(run: &Run, last: usize) -> Vec<(f64, f64)> {
    run.steps[..=last]
        .iter()
        .enumerate()
        .filter_map(|(index, step)| Some((index as f64, step.correct_digits()? as f64)))
        .collect()
}

/// Without a root there is nothing to count, so it shows where x goes instead.
pub fn correct_digits(area: Rect, ui: &mut Surface, run: &Run, taken: usize, index: usize) {
    let has_root = run.plan.root.is_some();
    let inner =
        ui.pane(area, if has_root { "Correct digits" } else { "xᵢ, on a log-like scale" }, false);
    let squashed = |(index, step): (usize, &std::sync::Arc<crate::explore::newton::Step>)| {
        (index as f64, step.x.to_f64().clamp(-1e300, 1e300).asinh())
    };
    let first = taken.saturating_sub(400);
    let points: Vec<_> = if has_root {
        counts(run, taken)
    } else {
        run.steps[..=taken].iter().enumerate().skip(first).map(squashed).collect()
    };
    let most = points.iter().map(|point| point.1.abs()).fold(0.0, f64::max);
    let up = if has_root {
        Axis::linear("", most.max(6.0))
    } else {
        let most = most.max(1.0);
        let label = |value: f64| {
            if value.abs() < 7.0 {
                format!("{:.1}", value.sinh())
            } else {
                format!("{:.0e}", value.sinh())
            }
        };
        Axis {
            title: String::new(),
            range: [-most, most],
            ticks: [-most, 0.0, most].map(|value| (value, label(value))).into(),
        }
    };
    let marks = points
        .iter()
        .filter(|point| point.0 == index as f64)
        .map(|&point| (point, Span::styled("●", theme::OVER_LINES.bold())))
        .collect();
    let style = if has_root { theme::CURVES[2] } else { theme::HIGH };
    Plot {
        across: Axis::linear("step", taken.max(4) as f64 * 1.15),
        up,
        curves: vec![curve(points, style)],
        marks,
    }
    .draw(inner, ui);
}

pub fn comparison(area: Rect, ui: &mut Surface, runs: &[Run]) {
    const STEPS: usize = 16;
    let inner = ui.pane(area, &format!("Four methods on {}", runs[0].plan.title), false);
    let inner = ui.sentence(
        inner,
        "Order q multiplies the digits by q at each step: on this scale, a slope.",
    );
    let [plot, rows] =
        inner.layout(&Layout::vertical([Constraint::Fill(1), Constraint::Length(5)]));
    let top = (2.0 * compare::DECIMALS as f64).log10();
    let line = |(run, style): (&Run, Style)| {
        let points = counts(run, run.last().min(STEPS))
            .into_iter()
            .map(|(step, count)| (step, count.max(1.0).log10()));
        Curve { points: points.collect(), style, label: run.plan.method.name().into() }
    };
    let up =
        Axis::logarithmic("correct digits", [0.0, top + 0.3], crate::explore::figures::compact);
    Plot {
        across: Axis::linear("step", STEPS as f64),
        up,
        curves: runs.iter().zip(theme::CURVES).map(line).collect(),
        marks: Vec::new(),
    }
    .draw(plot, ui);

    let row = |run: &Run| {
        let (method, outcome) = (run.plan.method, run.outcome.as_ref());
        let steps = match outcome {
            Some(outcome) if outcome.is_success() => run.last().to_string(),
            Some(crate::explore::newton::Outcome::NoBracket) => "no bracket near x₀".into(),
            _ => outcome.map_or("", |outcome| outcome.name()).into(),
        };
        [
            method.name().into(),
            format!("{:.3}", method.order()),
            run.overall_order().map_or("-".into(), |order| format!("{order:.3}")),
            steps,
        ]
    };
    let header = [
        "method".into(),
        "order".into(),
        "measured".into(),
        format!("steps to {} decimals", compare::DECIMALS),
    ];
    let lines =
        table("<>>>", &[header].into_iter().chain(runs.iter().map(row)).collect::<Vec<_>>());
    ui.lines(
        rows,
        lines
            .into_iter()
            .zip([theme::FAINT].into_iter().chain(theme::CURVES))
            .map(|(line, style)| line.style(style)),
    );
}
