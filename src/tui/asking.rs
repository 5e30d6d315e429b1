//! Keys while a question is open: that of a screen, or that of a stop of the tour.

use crossterm::event::KeyCode::{self, Char};
use crossterm::event::KeyEvent;

use super::app::{App, TOUR};
use crate::view::TextLine;
use crate::view::quiz::Action;

impl App {
    pub fn ask(&mut self) {
        self.player.stop();
        self.is_filled = false;
        if let Err(reason) = self.slot_mut().ask() {
            self.notify(reason.message());
        }
    }

    pub fn act_on_quiz(&mut self, action: Action) {
        let Some(quiz) = self.slot_mut().quiz_mut() else { return };
        match action {
            Action::Check => quiz.check(),
            Action::Help => quiz.help(),
            Action::Scroll(movement) => return quiz.scroll(movement),
            Action::Next => return self.ask(),
            Action::Close => return self.slot_mut().stop_asking(),
        }
        if let Some(mark) = quiz.mark()
            && let Some(screen) = self.slot_mut().screen_mut()
        {
            screen.reveal(mark);
        }
    }

    /// Whether the screen hides a result, and so must not be changed.
    pub fn is_hiding(&self) -> bool {
        self.slot().quiz().is_some_and(|quiz| quiz.mark().is_none())
    }

    pub fn is_predicting(&self) -> bool {
        let is_in_sight = self.current == TOUR && !self.is_filled && self.slot().quiz().is_none();
        is_in_sight && self.guide.as_ref().is_some_and(|guide| guide.field.is_some())
    }

    /// The field that takes what is typed, if there is one.
    pub fn answer_field(&mut self) -> Option<&mut TextLine> {
        if self.is_hiding() {
            self.slot_mut().quiz_mut().map(|quiz| &mut quiz.field)
        } else if self.is_predicting() {
            self.guide_mut().field.as_mut()
        } else {
            None
        }
    }

    /// Returns whether the key was typed. No number starts with `q`, `S` or `?`, so on an empty
    /// field those keep their meaning, as do the arrows.
    pub fn type_answer(&mut self, key: KeyEvent) -> bool {
        let is_touring = self.current == TOUR;
        let takes_words = self.is_predicting() && self.guide_mut().takes_words();
        let Some(field) = self.answer_field() else { return false };
        let is_typed = match key.code {
            Char('[' | ']' | '}') if is_touring => false,
            Char('q' | 'S') if takes_words => true,
            Char('q' | 'S' | '?' | '!' | ' ')
            | KeyCode::Left
            | KeyCode::Right
            | KeyCode::Home
            | KeyCode::End => !field.text().is_empty(),
            Char(_) | KeyCode::Backspace | KeyCode::Delete => true,
            _ => false,
        };
        if is_typed {
            field.key(key);
        }
        is_typed
    }
}
