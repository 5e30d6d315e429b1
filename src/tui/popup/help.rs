//! The key tables, written out.

use crossterm::event::KeyCode;
use ratatui::layout::Rect;
use ratatui::text::Line;

use super::{Verdict, frame};
use crate::tui::keys::{Binding, lookup, movement, name};
use crate::tui::theme;
use crate::tui::widgets::{Scroll, Surface};

pub struct Help {
    lines: Vec<Line<'static>>,
    scroll: Scroll,
}

impl Help {
    pub fn new(own: Vec<Binding<()>>, common: Vec<Binding<()>>) -> Self {
        let mut lines = Vec::new();
        for (heading, table) in [("On this screen", own), ("Everywhere", common)] {
            lines.push(theme::faint(heading).into());
            lines.extend(table.chunk_by(|a, b| a.help == b.help).map(|same| {
                let keys = |binding: &Binding<()>| {
                    binding.keys.iter().map(|&key| name(key)).collect::<Vec<_>>().join(" ")
                };
                let keys: Vec<String> = same.iter().map(keys).collect();
                let keys = if keys.len() > 2 {
                    format!("{} … {}", keys[0], keys[keys.len() - 1])
                } else {
                    keys.join("  ")
                };
                Line::from(vec![theme::key(format!("  {keys:<16}")), same[0].help.into()])
            }));
        }
        Self { lines, scroll: Scroll::default() }
    }

    pub fn key(&mut self, key: KeyCode) -> Verdict {
        match lookup(movement(|movement| movement, "").into(), key) {
            Some(movement) => self.scroll.slide(movement),
            None if key == KeyCode::Char('q') => return Verdict::Quit,
            None => return Verdict::Close,
        }
        Verdict::Stay
    }

    pub fn draw(&self, area: Rect, ui: &mut Surface) {
        let inner = frame(area, ui, self.lines.len(), "Keys", "↑ ↓ scroll   Esc close");
        self.scroll.draw(inner, ui, self.lines.clone());
    }
}
