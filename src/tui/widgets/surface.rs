//! The frame being drawn, and what the mouse can pick in it. Nothing here writes outside its area.

use crossterm::event::KeyCode;
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use ratatui::widgets::{Block, BorderType, Clear, Padding, Widget};

use crate::explore::tree::Path;
use crate::text::{columns, shortened};
use crate::tui::theme;

/// What a click on some area means.
#[derive(Clone)]
pub enum Target {
    /// The same as this key.
    Key(KeyCode),
    Pane(usize),
    Step(usize),
    Call(Path),
    /// The index of a digit.
    Digit(usize),
    /// An entry in the screen's main list.
    Row(usize),
    /// An entry in its list of groups.
    Group(usize),
}

pub struct Surface<'a> {
    buffer: &'a mut Buffer,
    pub targets: Vec<(Rect, Target)>,
}

impl<'a> Surface<'a> {
    pub fn new(buffer: &'a mut Buffer) -> Self {
        Self { buffer, targets: Vec::new() }
    }

    pub fn render(&mut self, widget: impl Widget, area: Rect) {
        let area = area.intersection(self.buffer.area);
        if !area.is_empty() {
            widget.render(area, self.buffer);
        }
    }

    pub fn clear(&mut self, area: Rect) {
        self.render(Clear, area);
    }

    /// Writes a span at a place, and returns its width.
    pub fn put(&mut self, x: u16, y: u16, span: Span) -> u16 {
        let width = span.width().min(u16::MAX.into()) as u16;
        self.render(span, Rect::new(x, y, width, 1));
        width
    }

    /// Writes a line in a row of `area`. One that is too long ends in `…`, so no number looks whole that is not.
    pub fn line<'t>(&mut self, area: Rect, row: usize, line: impl Into<Line<'t>>) {
        if row < usize::from(area.height) && area.width > 0 {
            let (line, y) = (line.into(), area.y + row as u16);
            let is_cut = line.width() > usize::from(area.width);
            self.render(line, Rect { y, height: 1, ..area });
            if is_cut {
                self.put(area.right() - 1, y, "…".into());
            }
        }
    }

    /// If there are too many, the last one shown ends in `…`.
    pub fn lines<'t>(&mut self, area: Rect, lines: impl IntoIterator<Item = Line<'t>>) {
        let mut lines = lines.into_iter().peekable();
        for row in 0..usize::from(area.height) {
            let Some(mut line) = lines.next() else { break };
            if row + 1 == usize::from(area.height) && lines.peek().is_some() {
                line.push_span(theme::faint(" …"));
            }
            self.line(area, row, line);
        }
    }

    /// Draws a titled border, and returns the room inside it.
    pub fn pane(&mut self, area: Rect, title: &str, is_focused: bool) -> Rect {
        let focus = if is_focused { "▸ " } else { "" };
        let title = format!(
            " {focus}{} ",
            shortened(title, usize::from(area.width).saturating_sub(4 + focus.chars().count()))
        );
        let border = if is_focused { Style::new() } else { theme::FAINT };
        let title = Span::styled(title, theme::OVER_LINES.bold());
        let block = Block::bordered()
            .border_type(BorderType::Rounded)
            .border_style(border)
            .title(title)
            .padding(Padding::horizontal(1));
        let inner = block.inner(area);
        self.render(block, area);
        inner
    }

    /// A short note on a pane's lower border, at the right.
    pub fn footnote(&mut self, pane: Rect, text: &str) {
        let note = Span::styled(format!(" {text} "), theme::OVER_LINES);
        if let Some(x) = usize::from(pane.width)
            .checked_sub(note.width() + 2)
            .filter(|&x| x > 0 && pane.height > 1)
        {
            self.put(pane.x + x as u16, pane.bottom() - 1, note);
        }
    }

    /// Writes a pane's sentence at its foot, and returns the room above it.
    pub fn sentence(&mut self, area: Rect, text: &str) -> Rect {
        let lines = wrapped(text, area.width);
        let height = (lines.len() as u16).min(area.height.saturating_sub(2));
        self.lines(Rect { y: area.bottom() - height, height, ..area }, lines);
        Rect { height: area.height - height, ..area }
    }

    pub fn on(&mut self, area: Rect, target: Target) {
        self.targets.push((area, target));
    }

    pub fn on_row(&mut self, area: Rect, row: usize, target: Target) {
        if row < usize::from(area.height) {
            self.on(Rect { y: area.y + row as u16, height: 1, ..area }, target);
        }
    }
}

pub fn wrapped(text: &str, width: u16) -> Vec<Line<'static>> {
    textwrap::wrap(text, usize::from(width).max(1))
        .into_iter()
        .map(|line| Line::from(line.into_owned()))
        .collect()
}

/// The sign of the selected row, which shows in any theme.
pub fn marker(is_selected: bool) -> Span<'static> {
    theme::strong(if is_selected { "▸" } else { " " })
}

/// A bar that fills `fraction` of `width` cells, to the half cell, and is never empty above zero.
pub fn bar(fraction: f64, width: usize) -> String {
    let halves = (fraction.clamp(0.0, 1.0) * 2.0 * width as f64).round() as usize;
    "▄".repeat(halves / 2)
        + if halves % 2 == 1 {
            "▖"
        } else if halves == 0 && fraction > 0.0 && width > 0 {
            "."
        } else {
            ""
        }
}

/// Rows in columns, of which the first is the header.
pub fn table<const N: usize>(alignment: &str, rows: &[[String; N]]) -> Vec<Line<'static>> {
    let style = |(index, line): (usize, String)| {
        if index == 0 { theme::faint(line).into() } else { line.into() }
    };
    columns(alignment, rows).into_iter().enumerate().map(style).collect()
}
