//! A row for each step: i, xᵢ with its right digits lit, εᵢ and the count.

use ratatui::layout::Rect;
use ratatui::text::{Line, Span};

use crate::explore::figures::{compact, leading, signed_ends};
use crate::explore::newton::{Outcome, Plan, Run, Step};
use crate::tui::theme;
use crate::tui::widgets::{Scroll, Surface, Target, bar, marker};

pub fn draw(
    area: Rect,
    ui: &mut Surface,
    run: &Run,
    taken: usize,
    selected: usize,
    scroll: &Scroll,
) {
    let body = Rect { y: area.y + 1, height: area.height.saturating_sub(1), ..area };
    let rows = scroll.around(selected, taken + 1, body, ui);
    let steps = &run.steps[rows.clone()];
    let widest = |label: fn(&Step) -> String, least: usize| {
        steps.iter().map(|step| label(step).len()).fold(least, usize::max)
    };
    let (index_width, epsilon_width, count_width) =
        (taken.to_string().len(), widest(Step::epsilon_label, 10), widest(Step::correct_label, 7));
    let bar_width = usize::from(area.width) / 12;
    let x_width = usize::from(area.width)
        .saturating_sub(index_width + epsilon_width + count_width + bar_width + 6);
    let most = run.steps[..=taken]
        .iter()
        .filter_map(|step| step.correct_digits())
        .max()
        .unwrap_or(0)
        .max(12);

    let iterates: Vec<_> = steps.iter().map(|step| iterate(step, &run.plan, x_width)).collect();
    let is_cut = iterates.iter().flatten().any(|span| span.content.starts_with('['));
    let name = format!("{}ᵢ{}", run.plan.letter, if is_cut { "  [n]: hidden" } else { "" });
    let header = format!(
        " {:>index_width$}  {name:<x_width$} {:>epsilon_width$} {:>count_width$}",
        "i", "εᵢ", "correct"
    );
    ui.line(area, 0, theme::faint(header));
    for (row, ((index, step), iterate)) in rows.clone().zip(steps).zip(iterates).enumerate() {
        let number = format!("{index:>index_width$}");
        let mut line = Line::from(vec![
            marker(index == selected),
            if index == selected { theme::selected(number) } else { number.into() },
            "  ".into(),
        ]);
        line.extend(iterate);
        let padding = (3 + index_width + x_width).saturating_sub(line.width());
        line.push_span(format!(
            "{:padding$} {:>epsilon_width$} {:>count_width$} ",
            "",
            step.epsilon_label(),
            step.correct_label()
        ));
        line.push_span(theme::right(bar(
            step.correct_digits().unwrap_or(0) as f64 / most as f64,
            bar_width,
        )));
        ui.line(body, row, line);
        ui.on_row(body, row, Target::Step(index));
    }
    let faint = |ui: &mut Surface, row: usize, text: String| {
        ui.line(body, rows.len() + row, theme::faint(format!("{:1$}{text}", "", index_width + 3)))
    };
    match &run.outcome {
        Some(Outcome::Stopped { beyond, .. }) if taken == run.last() => {
            beyond.iter().enumerate().for_each(|(row, x)| {
                faint(ui, row, format!("{} if it went on", signed_ends(x, x_width)))
            });
        }
        _ if taken < run.last() && taken == 0 => faint(ui, 0, "press → for the next step".into()),
        _ => {}
    }
}

/// x_i in `width` characters. If its right digits run past that, it is cut around where they end.
fn iterate(step: &Step, plan: &Plan, width: usize) -> Vec<Span<'static>> {
    let (x, decade) = (&step.x, step.x.decade());
    let available = (decade + 1 + x.decimals().min(plan.decimals) as i64).max(0) as usize;
    let correct = step.correct_digits();
    let lit = correct.unwrap_or(0).min(available);
    if lit + 3 <= width || available + 2 <= width || width < 15 {
        return split(&leading(x, width.min(plan.width_of(x))), correct);
    }
    let hidden_room = compact(lit as f64).len() + 2;
    let head_length = ((width - hidden_room) / 3).max(3);
    let sign = if x.is_negative() { "-" } else { "" };
    let (head, suffix) = match (x.digits_from(decade, head_length), usize::try_from(decade + 1)) {
        (head, _) if (-4..0).contains(&decade) => {
            (format!("{sign}0.{}{head}", "0".repeat((-decade - 1) as usize)), String::new())
        }
        (head, Ok(point)) if point < head_length => {
            (format!("{sign}{}.{}", &head[..point], &head[point..]), String::new())
        }
        (head, _) => (format!("{sign}{}.{}", &head[..1], &head[1..]), format!("e{decade}")),
    };
    let window = width.saturating_sub(head.len() + hidden_room + suffix.len() + 1).max(2);
    let doubtful = (window / 3).max(1).min(available - lit);
    let start = (lit + doubtful).saturating_sub(window).max(head_length);
    let digits =
        |from: usize, to: usize| x.digits_from(decade - from as i64, to.saturating_sub(from));
    let more =
        if lit + doubtful < (decade + 1 + x.decimals() as i64) as usize { "…" } else { "" };
    vec![
        theme::right(head),
        theme::faint(format!("[{}]", compact((start - head_length) as f64))),
        theme::right(digits(start, lit)),
        theme::faint(digits(lit, lit + doubtful) + more),
        suffix.into(),
    ]
}

/// Lights the first `correct` significant digits of a number's text.
fn split(text: &str, correct: Option<usize>) -> Vec<Span<'static>> {
    let Some(correct) = correct else { return vec![text.to_string().into()] };
    let (digits, suffix) = text.split_at(text.find('e').unwrap_or(text.len()));
    let significant = digits
        .char_indices()
        .skip_while(|(_, c)| !matches!(c, '1'..='9'))
        .filter(|(_, c)| c.is_ascii_digit());
    let end = if correct == 0 {
        0
    } else {
        significant.take(correct).last().map_or(digits.len(), |(index, _)| index + 1)
    };
    vec![
        theme::right(digits[..end].to_string()),
        theme::faint(digits[end..].to_string()),
        suffix.to_string().into(),
    ]
}
