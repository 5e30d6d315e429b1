//! The list of examples.

use crossterm::event::KeyCode;
use ratatui::layout::Rect;

use super::frame::frame;
use super::reply::PopupReply;
use crate::tour::{Stop, Tour};
use crate::view::keys::movement_of;
use crate::view::{Scroll, Surface, Target, marker, split_at_foot, theme};

/// Under the list: a blank line, and the selected example's text and command.
const FOOT_ROWS: usize = 3;

pub struct Examples {
    stops: Vec<Stop>,
    selected: usize,
    scroll: Scroll,
}

impl Examples {
    pub fn new() -> Self {
        Self { stops: Tour::examples().stops, selected: 0, scroll: Scroll::default() }
    }

    pub fn key(&mut self, key: KeyCode) -> PopupReply {
        if let Some(movement) = movement_of(key) {
            self.selected = self.scroll.moved(self.selected, self.stops.len(), movement);
        }
        match key {
            KeyCode::Enter => {
                PopupReply::Example(self.stops[self.selected].scene.cue.opener.clone())
            }
            KeyCode::Esc | KeyCode::Char('o') => PopupReply::Close,
            KeyCode::Char('q') => PopupReply::Quit,
            _ => PopupReply::Stay,
        }
    }

    /// The first click selects, and a second opens.
    pub fn click(&mut self, row: usize) -> PopupReply {
        if row == self.selected {
            return self.key(KeyCode::Enter);
        }
        self.selected = row;
        PopupReply::Stay
    }

    pub fn draw(&self, area: Rect, ui: &mut Surface) {
        let keys = "↑ ↓ select   Enter open   Esc close";
        let inner = frame(area, ui, self.stops.len() + FOOT_ROWS, "Examples", keys);
        let [list, foot] = split_at_foot(inner, FOOT_ROWS);
        let shown = self.scroll.around(self.selected, self.stops.len(), list, ui);
        for (row, index) in shown.enumerate() {
            let stop = &self.stops[index];
            let is_selected = index == self.selected;
            let tab = theme::faint(format!(" {:<10}", stop.scene.cue.opener.tab));
            let heading = theme::selectable(stop.heading.as_str(), is_selected);
            ui.line(list, row, vec![marker(is_selected), tab, heading]);
            ui.on_row(list, row, Target::Row(index));
        }
        let scene = &self.stops[self.selected].scene;
        ui.line(foot, 1, scene.text.as_str());
        ui.line(foot, 2, theme::strong(scene.cue.command.as_str()));
    }
}
