//! Where the user is in a tour, and the panel that shows its text.

use std::cell::Cell;

use ratatui::layout::Rect;

use crate::tour::{Scene, Tour};
use crate::view::{Surface, split_at_head, wrapped};

pub struct Guide {
    tour: Tour,
    stop: usize,
    shows_answer: bool,
    /// Lines of a long text that have been read and scrolled away.
    skipped: usize,
    /// How many lines the panel last showed, if there were more.
    shown_of_more: Cell<Option<usize>>,
}

impl Guide {
    pub fn new(tour: Tour) -> Self {
        Self { tour, stop: 0, shows_answer: false, skipped: 0, shown_of_more: Cell::new(None) }
    }

    pub fn scene(&self) -> &Scene {
        let stop = &self.tour.stops[self.stop];
        match &stop.answer {
            Some(answer) if self.shows_answer => answer,
            _ => &stop.scene,
        }
    }

    fn holds_an_answer(&self) -> bool {
        self.tour.stops[self.stop].answer.is_some() && !self.shows_answer
    }

    fn is_last_stop(&self) -> bool {
        self.stop + 1 == self.tour.stops.len()
    }

    pub fn is_at_end(&self) -> bool {
        self.is_last_stop() && !self.holds_an_answer() && self.shown_of_more.get().is_none()
    }

    /// Goes on to more text, the answer or the next stop.
    pub fn forward(&mut self) {
        if let Some(shown) = self.shown_of_more.take() {
            self.skipped += shown;
        } else if self.holds_an_answer() {
            self.shows_answer = true;
            self.skipped = 0;
        } else if !self.is_last_stop() {
            self.stop += 1;
            self.shows_answer = false;
            self.skipped = 0;
        }
    }

    pub fn back(&mut self) {
        if self.skipped > 0 {
            self.skipped = 0;
        } else if self.shows_answer {
            self.shows_answer = false;
        } else {
            self.stop = self.stop.saturating_sub(1);
        }
    }

    /// Draws the panel at the top of `area`, and returns what is left.
    pub fn draw(&self, area: Rect, ui: &mut Surface) -> Rect {
        let mut lines = wrapped(&self.scene().text, Surface::inside(area).width);
        lines.drain(..self.skipped.min(lines.len()));
        let shown = lines.len().min(usize::from(area.height / 4).max(3));
        let has_more = lines.len() > shown;
        self.shown_of_more.set(has_more.then_some(shown));
        let [panel, rest] = split_at_head(area, shown + 2);
        let stops = &self.tour.stops;
        let title = format!("Tour {}/{}  {}", self.stop + 1, stops.len(), stops[self.stop].heading);
        let inner = ui.pane(panel, &title, true);
        ui.lines(inner, lines);
        let next = if has_more {
            "for more"
        } else if self.holds_an_answer() {
            "for the answer"
        } else if self.is_last_stop() {
            "to finish"
        } else {
            "for the next stop"
        };
        ui.footnote(panel, &format!("Press ] {next}, [ to go back, t to leave"));
        rest
    }
}
