//! The key tables, written out.

use crossterm::event::KeyCode;
use ratatui::layout::Rect;
use ratatui::text::Line;

use super::frame::frame;
use super::reply::PopupReply;
use crate::view::keys::{Binding, movement_of, name};
use crate::view::{Scroll, Surface, theme};

pub struct Help {
    lines: Vec<Line<'static>>,
    scroll: Scroll,
}

impl Help {
    pub fn new(own: &[Binding<()>], common: &[Binding<()>]) -> Self {
        let mut lines = Vec::new();
        for (heading, table) in [("On this screen", own), ("Everywhere", common)] {
            lines.push(theme::faint(heading).into());
            lines.extend(table.chunk_by(|a, b| a.help == b.help).map(line));
        }
        Self { lines, scroll: Scroll::default() }
    }

    pub fn key(&mut self, key: KeyCode) -> PopupReply {
        match movement_of(key) {
            Some(movement) => self.scroll.slide(movement),
            None if key == KeyCode::Char('q') => return PopupReply::Quit,
            None => return PopupReply::Close,
        }
        PopupReply::Stay
    }

    pub fn draw(&self, area: Rect, ui: &mut Surface) {
        let inner = frame(area, ui, self.lines.len(), "Keys", "↑ ↓ scroll   Esc close");
        self.scroll.draw(inner, ui, self.lines.clone());
    }
}

/// One line for bindings that share their help.
fn line(bindings: &[Binding<()>]) -> Line<'static> {
    let keys_of = |binding: &Binding<()>| {
        binding.keys.iter().map(|&key| name(key)).collect::<Vec<_>>().join(" ")
    };
    let keys = match bindings {
        [first, _, .., last] => format!("{} … {}", keys_of(first), keys_of(last)),
        _ => bindings.iter().map(keys_of).collect::<Vec<_>>().join("  "),
    };
    Line::from(vec![theme::strong(format!("  {keys:<16}")), bindings[0].help.into()])
}
