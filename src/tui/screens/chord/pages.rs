//! The chord's two views of text: the explanation, and floating point.

use ratatui::layout::Rect;
use ratatui::text::{Line, Span};

use crate::explore::chord::Chord;
use crate::explore::chord::explanation::{self, Page};
use crate::tui::theme;
use crate::tui::widgets::{Scroll, Surface, wrapped};

pub fn explanation(
    area: Rect,
    ui: &mut Surface,
    pages: Result<&[Page], &str>,
    page: usize,
    scroll: &Scroll,
) {
    let pages = match pages {
        Ok(pages) => pages,
        Err(status) => {
            let inner = ui.pane(area, "Why", false);
            return ui.line(inner, 0, status);
        }
    };
    let page = page.min(pages.len() - 1);
    let inner = ui.pane(
        area,
        &format!("Why, {} of {}: {}", page + 1, pages.len(), pages[page].title),
        false,
    );
    ui.footnote(area, if page + 1 < pages.len() { "→ next   ← back" } else { "← back" });
    let mut lines = page_lines(&pages[page], inner.width, true);
    if lines.len() > inner.height.into() {
        lines = page_lines(&pages[page], inner.width, false);
    }
    // Where there is room, the pages before stay in view above this one.
    for earlier in pages[..page].iter().rev() {
        let above = page_lines(earlier, inner.width, false);
        if above.len() + 1 + lines.len() > inner.height.into() {
            break;
        }
        lines = above
            .into_iter()
            .map(|line| Line::from(theme::faint(line.to_string())))
            .chain([Line::default()])
            .chain(lines)
            .collect();
    }
    scroll.draw(inner, ui, lines);
}

fn page_lines(page: &Page, width: u16, is_airy: bool) -> Vec<Line<'static>> {
    use explanation::Line::{Addend, Formula, Prose, Total};
    let rows = || {
        page.lines.iter().filter_map(|line| {
            if let Addend(label, digits) | Total(label, digits) = line {
                Some((label, digits))
            } else {
                None
            }
        })
    };
    let label_width = rows().map(|(label, _)| label.chars().count() + 2).max().unwrap_or(0);
    let room = usize::from(width).saturating_sub(label_width + 2);
    // A row that would be blank as far as the screen reaches is left out.
    let row = |label: &str, digits: &str, style| {
        let shown = &digits[..digits.floor_char_boundary(room + 1)];
        (!shown.trim().is_empty()).then(|| {
            Line::from(vec![
                format!("  {label:<label_width$}").into(),
                Span::styled(shown.to_string(), style),
            ])
        })
    };
    let mut lines = Vec::new();
    for (index, line) in page.lines.iter().enumerate() {
        let is_prose = |line: &explanation::Line| matches!(line, Prose(_));
        if is_airy && index > 0 && is_prose(line) != is_prose(&page.lines[index - 1]) {
            lines.push(Line::default());
        }
        match line {
            Prose(text) => lines.extend(wrapped(text, width)),
            Formula(text) => {
                lines.extend(wrapped(text, width.saturating_sub(4)).iter().map(|line| {
                    Line::from(Span::styled(format!("    {line}"), theme::HIGH.bold()))
                }))
            }
            Addend(label, digits) => lines.extend(row(label, digits, theme::STRONG)),
            Total(label, digits) => {
                lines.push(
                    theme::faint(
                        " ".repeat(label_width + 2) + &"─".repeat(digits.chars().count().min(room)),
                    )
                    .into(),
                );
                lines.extend(row(label, digits, theme::RIGHT));
            }
        }
    }
    lines
}

pub fn floating_point(area: Rect, ui: &mut Surface, chord: &Chord, scroll: &Scroll) {
    let inner = ui.pane(area, &format!("The same formula in f64: {}", chord.title()), false);
    let report = chord.in_floating_point();
    let mut lines: Vec<Line> = report
        .steps
        .iter()
        .map(|step| Span::styled(format!("    {step}"), theme::HIGH.bold()).into())
        .collect();
    for remark in &report.remarks {
        lines.push(Line::default());
        lines.extend(wrapped(remark, inner.width));
    }
    scroll.draw(inner, ui, lines);
}
