//! A pop-up of any kind.

use crossterm::event::KeyEvent;
use ratatui::layout::Rect;

use super::editor::Editor;
use super::examples::Examples;
use super::help::Help;
use super::reply::PopupReply;
use crate::view::Surface;

pub enum Popup {
    Editor(Editor),
    Help(Help),
    Examples(Examples),
}

impl Popup {
    pub fn key(&mut self, key: KeyEvent) -> PopupReply {
        match self {
            Self::Editor(editor) => editor.key(key),
            Self::Help(help) => help.key(key.code),
            Self::Examples(examples) => examples.key(key.code),
        }
    }

    pub fn click(&mut self, row: usize) -> PopupReply {
        match self {
            Self::Editor(editor) => editor.click(row),
            Self::Help(_) => PopupReply::Stay,
            Self::Examples(examples) => examples.click(row),
        }
    }

    pub fn draw(&self, area: Rect, ui: &mut Surface) {
        match self {
            Self::Editor(editor) => editor.draw(area, ui),
            Self::Help(help) => help.draw(area, ui),
            Self::Examples(examples) => examples.draw(area, ui),
        }
    }
}
