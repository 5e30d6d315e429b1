//! Where the user is in a tour, and the panel that shows its text.

use ratatui::layout::Rect;

use super::widgets::{Surface, wrapped};
use crate::tour::{Scene, Tour};

pub struct Guide {
    tour: Tour,
    stop: usize,
    shows_answer: bool,
    /// Lines of a long text that have been read and scrolled away.
    skipped: usize,
    /// How many lines the panel last showed, and how many more there were.
    fitted: std::cell::Cell<(usize, usize)>,
}

impl Guide {
    pub fn new(tour: Tour) -> Self {
        Self { tour, stop: 0, shows_answer: false, skipped: 0, fitted: Default::default() }
    }

    pub fn scene(&self) -> &Scene {
        let stop = &self.tour.stops[self.stop];
        stop.answer.as_ref().filter(|_| self.shows_answer).unwrap_or(&stop.scene)
    }

    fn holds_an_answer(&self) -> bool {
        self.tour.stops[self.stop].answer.is_some() && !self.shows_answer
    }

    /// Goes on to more text, the answer or the next stop. False at the end of the tour.
    pub fn forward(&mut self) -> bool {
        let (shown, hidden) = self.fitted.take();
        if hidden > 0 {
            self.skipped += shown;
        } else if self.holds_an_answer() {
            (self.shows_answer, self.skipped) = (true, 0);
        } else if self.stop + 1 < self.tour.stops.len() {
            (self.stop, self.shows_answer, self.skipped) = (self.stop + 1, false, 0);
        } else {
            return false;
        }
        true
    }

    pub fn back(&mut self) {
        if std::mem::take(&mut self.skipped) == 0 && !std::mem::take(&mut self.shows_answer) {
            self.stop = self.stop.saturating_sub(1);
        }
    }

    /// Draws the panel at the top of `area`, and returns what is left.
    pub fn draw(&self, area: Rect, ui: &mut Surface) -> Rect {
        let lines: Vec<_> = wrapped(&self.scene().text, area.width.saturating_sub(4))
            .into_iter()
            .skip(self.skipped)
            .collect();
        let shown = lines.len().min(usize::from(area.height / 4).max(3));
        self.fitted.set((shown, lines.len() - shown));
        let panel = Rect { height: shown as u16 + 2, ..area };
        let title = format!(
            "Tour {}/{}  {}",
            self.stop + 1,
            self.tour.stops.len(),
            self.tour.stops[self.stop].heading
        );
        let inner = ui.pane(panel, &title, true);
        let next = match () {
            () if lines.len() > shown => "for more",
            () if self.holds_an_answer() => "for the answer",
            () if self.stop + 1 < self.tour.stops.len() => "for the next stop",
            () => "to finish",
        };
        ui.lines(inner, lines);
        ui.footnote(panel, &format!("Press ] {next}, [ to go back, t to leave"));
        Rect { y: panel.bottom(), height: area.height.saturating_sub(panel.height), ..area }
    }
}
