//! A pop-up of any kind.

use crossterm::event::KeyEvent;
use ratatui::layout::Rect;

use super::editor::Editor;
use super::help::Help;
use super::menu::SaveMenu;
use super::reply::PopupReply;
use super::stops::Stops;
use crate::view::Surface;

pub enum Popup {
    Editor(Editor),
    Help(Help),
    Save(SaveMenu),
    Stops(Stops),
}

impl Popup {
    pub fn key(&mut self, key: KeyEvent) -> PopupReply {
        match self {
            Self::Editor(editor) => editor.key(key),
            Self::Help(help) => help.key(key.code),
            Self::Save(menu) => menu.key(key.code),
            Self::Stops(stops) => stops.key(key.code),
        }
    }

    pub fn click(&mut self, row: usize) -> PopupReply {
        match self {
            Self::Editor(editor) => editor.click(row),
            Self::Help(_) => PopupReply::Stay,
            Self::Save(menu) => menu.click(row),
            Self::Stops(stops) => stops.click(row),
        }
    }

    pub fn draw(&self, area: Rect, ui: &mut Surface) {
        match self {
            Self::Editor(editor) => editor.draw(area, ui),
            Self::Help(help) => help.draw(area, ui),
            Self::Save(menu) => menu.draw(area, ui),
            Self::Stops(stops) => stops.draw(area, ui),
        }
    }
}
