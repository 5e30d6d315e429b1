//! Which part of a long list is in view.

use std::cell::Cell;
use std::ops::Range;

use ratatui::layout::Rect;
use ratatui::text::Line;

use super::keys::Move;
use super::surface::Surface;
use super::theme;

/// Drawing notes the sizes here, since only drawing knows them.
#[derive(Default)]
pub struct Scroll {
    top: Cell<usize>,
    height: Cell<usize>,
    length: Cell<usize>,
    recentres: Cell<bool>,
    /// Whether the last drawing began elsewhere than a first one would.
    is_unusual: Cell<bool>,
    is_restored: Cell<bool>,
}

impl Scroll {
    pub fn top(&self) -> usize {
        self.top.get()
    }

    /// The first line in sight, unless a new list would start there too.
    pub fn offset(&self) -> Option<usize> {
        self.is_unusual.get().then(|| self.top.get())
    }

    pub fn restore(&self, offset: usize) {
        self.top.set(offset);
        self.recentres.set(false);
        self.is_restored.set(true);
    }

    /// For a list that shows no selection: the offset that was restored, once.
    pub(super) fn take_restored(&self) -> Option<usize> {
        self.is_restored.take().then(|| self.top.get())
    }

    /// For such a list, whose unseen selection a command does not name.
    pub(super) fn keep_offset(&self, is_needed: bool) {
        self.is_unusual.set(is_needed || self.top.get() > 0);
    }

    /// Whether the last drawing left some out at the end.
    pub fn has_more(&self) -> bool {
        self.top.get() + self.height.get() < self.length.get()
    }

    pub fn page(&self) -> usize {
        self.height.get().saturating_sub(1).max(1)
    }

    /// Where a selection goes in a list of `length`.
    pub fn moved(&self, selected: usize, length: usize, movement: Move) -> usize {
        let target = match movement {
            Move::Up => selected.saturating_sub(1),
            Move::Down => selected + 1,
            Move::PageUp => selected.saturating_sub(self.page()),
            Move::PageDown => selected + self.page(),
            Move::First => 0,
            Move::Last => usize::MAX,
        };
        target.min(length.saturating_sub(1))
    }

    /// Makes the next drawing put the selection a third of the way down.
    pub fn recentre(&mut self) {
        self.recentres.set(true);
    }

    /// Scrolls text that has no selection.
    pub fn slide(&mut self, movement: Move) {
        let positions = self.length.get().saturating_sub(self.height.get()) + 1;
        self.top.set(self.moved(self.top.get(), positions, movement));
    }

    /// The entries to draw in `area`, moving as little as keeps the selection in view.
    pub fn around(
        &self,
        selected: usize,
        length: usize,
        area: Rect,
        ui: &mut Surface,
    ) -> Range<usize> {
        let height = usize::from(area.height);
        let lowest = (selected + 1).saturating_sub(height.max(1));
        let centred = selected.saturating_sub(height / 3);
        let coming_from = |top: usize| {
            if selected.abs_diff(top) > 2 * height { centred } else { top.clamp(lowest, selected) }
        };
        self.top.set(if self.recentres.take() { centred } else { coming_from(self.top.get()) });
        let window = self.window(length, area, ui);
        self.is_unusual.set(window.start != coming_from(0).min(length.saturating_sub(height)));
        window
    }

    pub fn draw(&self, area: Rect, ui: &mut Surface, lines: Vec<Line>) {
        let window = self.window(lines.len(), area, ui);
        self.is_unusual.set(window.start > 0);
        ui.lines(area, lines.into_iter().skip(window.start).take(window.len()));
    }

    /// Also marks, in the pane's padding, each end beyond which there is more.
    fn window(&self, length: usize, area: Rect, ui: &mut Surface) -> Range<usize> {
        let height = usize::from(area.height);
        let top = self.top.get().min(length.saturating_sub(height));
        self.top.set(top);
        self.height.set(height);
        self.length.set(length);
        if height > 0 && top > 0 {
            ui.put(area.right(), area.y, theme::faint("↑"));
        }
        if height > 0 && top + height < length {
            ui.put(area.right(), area.bottom() - 1, theme::faint("↓"));
        }
        top..length.min(top + height)
    }
}
