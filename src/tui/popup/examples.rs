//! The list of examples.

use crossterm::event::KeyCode;
use ratatui::layout::Rect;

use super::{Verdict, frame};
use crate::tour::{Stop, Tour};
use crate::tui::keys::{lookup, movement};
use crate::tui::screens::{TABS, tab_of};
use crate::tui::theme;
use crate::tui::widgets::{Scroll, Surface, Target, marker};

pub struct Examples {
    stops: Vec<Stop>,
    selected: usize,
    scroll: Scroll,
}

impl Examples {
    pub fn new() -> Self {
        Self { stops: Tour::examples().stops, selected: 0, scroll: Scroll::default() }
    }

    pub fn key(&mut self, key: KeyCode) -> Verdict {
        match (key, lookup(movement(|movement| movement, "").into(), key)) {
            (_, Some(movement)) => {
                self.selected = self.scroll.moved(self.selected, self.stops.len(), movement)
            }
            (KeyCode::Enter, _) => {
                return Verdict::Example(self.stops[self.selected].scene.setup.request.clone());
            }
            (KeyCode::Esc | KeyCode::Char('o'), _) => return Verdict::Close,
            (KeyCode::Char('q'), _) => return Verdict::Quit,
            _ => {}
        }
        Verdict::Stay
    }

    /// The first click selects, and a second opens.
    pub fn click(&mut self, row: usize) -> Verdict {
        if std::mem::replace(&mut self.selected, row) == row {
            self.key(KeyCode::Enter)
        } else {
            Verdict::Stay
        }
    }

    pub fn draw(&self, area: Rect, ui: &mut Surface) {
        let inner = frame(
            area,
            ui,
            self.stops.len() + 3,
            "Examples",
            "↑ ↓ select   Enter open   Esc close",
        );
        let (list, scene) = (
            Rect { height: inner.height.saturating_sub(3), ..inner },
            &self.stops[self.selected].scene,
        );
        for (row, index) in
            self.scroll.around(self.selected, self.stops.len(), list, ui).enumerate()
        {
            let (stop, is_selected) = (&self.stops[index], index == self.selected);
            let heading = if is_selected {
                theme::selected(stop.heading.as_str())
            } else {
                stop.heading.as_str().into()
            };
            ui.line(
                list,
                row,
                vec![
                    marker(is_selected),
                    theme::faint(format!(" {:<10}", TABS[tab_of(&stop.scene.setup.request)])),
                    heading,
                ],
            );
            ui.on_row(list, row, Target::Row(index));
        }
        ui.line(inner, usize::from(list.height) + 1, scene.text.as_str());
        ui.line(inner, usize::from(list.height) + 2, theme::faint(scene.setup.command.as_str()));
    }
}
