//! What opens over a screen and takes the keys until it closes.

mod examples;
mod form;
mod help;

use crossterm::event::KeyEvent;
use ratatui::layout::{Constraint, Rect};

pub use examples::Examples;
pub use form::Form;
pub use help::Help;

use super::screen::Question;
use super::widgets::Surface;
use crate::args::Request;

pub enum Popup {
    Form(Form),
    Help(Help),
    Examples(Examples),
}

/// What a key in a pop-up comes to.
pub enum Verdict {
    Stay,
    Close,
    Quit,
    Example(Request),
    Submit(Request),
    Answer(Question, String),
}

impl Popup {
    pub fn key(&mut self, key: KeyEvent) -> Verdict {
        match self {
            Self::Form(form) => form.key(key),
            Self::Help(help) => help.key(key.code),
            Self::Examples(examples) => examples.key(key.code),
        }
    }

    pub fn click(&mut self, row: usize) -> Verdict {
        match self {
            Self::Form(form) => form.click(row),
            Self::Help(_) => Verdict::Stay,
            Self::Examples(examples) => examples.click(row),
        }
    }

    pub fn draw(&self, area: Rect, ui: &mut Surface) {
        match self {
            Self::Form(form) => form.draw(area, ui),
            Self::Help(help) => help.draw(area, ui),
            Self::Examples(examples) => examples.draw(area, ui),
        }
    }
}

/// The width inside a pop-up.
fn inner_width(area: Rect) -> u16 {
    area.width.saturating_sub(8).min(72)
}

/// Clears a box in the middle of `area` for this many lines, and returns its inside.
fn frame(area: Rect, ui: &mut Surface, lines: usize, title: &str, keys: &str) -> Rect {
    let outer = area.centered(
        Constraint::Length(inner_width(area) + 4),
        Constraint::Length(lines.min(200) as u16 + 2),
    );
    ui.clear(outer);
    let inner = ui.pane(outer, title, true);
    ui.footnote(outer, keys);
    inner
}
