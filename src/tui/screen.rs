//! What the shell needs of a screen.

use crossterm::event::KeyCode;
use ratatui::layout::Rect;

use super::keys::{Binding, lookup};
use super::popup::Form;
use super::task::Jobs;
use super::widgets::{Surface, Target};
use crate::args::Request;
use crate::error::Result;

/// Makes a screen. It runs on a worker, so it may take as long as it needs.
pub type Opener = Box<dyn FnOnce(&Jobs) -> Result<Box<dyn Screen>> + Send>;

/// What a screen asks of the shell.
pub enum Reply {
    Done,
    Notice(String),
    /// Show this instead, once it is ready.
    Open(Request),
    /// Show this on top, under this breadcrumb, until `Esc`.
    Descend(String, Opener),
    /// Get a line of text, for [`Screen::answer`].
    Ask(Question),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Question {
    Digits,
    Position,
    Brackets,
}

/// A screen's key table and what its actions do.
pub trait Controls {
    type Action;
    fn table(&self) -> Vec<Binding<Self::Action>>;
    fn act(&mut self, action: Self::Action) -> Reply;
}

/// [`Controls`] without the type of the action.
pub trait Keyboard {
    fn bindings(&self) -> Vec<Binding<()>>;
    fn press(&mut self, key: KeyCode) -> Option<Reply>;
}

impl<C: Controls> Keyboard for C {
    fn bindings(&self) -> Vec<Binding<()>> {
        self.table().into_iter().map(Binding::described).collect()
    }

    fn press(&mut self, key: KeyCode) -> Option<Reply> {
        lookup(self.table(), key).map(|action| self.act(action))
    }
}

pub trait Screen: Keyboard + Send {
    fn draw(&self, area: Rect, ui: &mut Surface);

    /// The inputs, for `e`.
    fn form(&self) -> Form;

    /// Takes in the results of its tasks.
    fn poll(&mut self) -> Result<()> {
        Ok(())
    }

    fn click(&mut self, _target: &Target) {}

    fn answer(&mut self, _question: Question, _text: &str) -> Result<Reply> {
        Ok(Reply::Done)
    }

    /// Whether `→` has further to go, on a screen that can be played.
    fn can_advance(&self) -> Option<bool> {
        None
    }

    /// Goes back to the start, to be played again.
    fn rewind(&mut self) {}

    /// What it last asked to [`Reply::Open`] will not come.
    fn revert(&mut self) {}

    /// What another tab should show to follow this screen.
    fn link(&self, _tab: usize) -> Option<Request> {
        None
    }
}
