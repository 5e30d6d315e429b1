//! Everything around the screen.
//!
//! ```text
//!  radicand  1 Overview  2 Newton  …        tabs
//!  √2 step 3 › 1/x₃ step 2                  breadcrumb, after going down
//! ╭ Tour 2/15 ─────────────────────╮        the tour's text, during a tour
//! ╭ the screen ────────────────────╮
//!  → step  ← back  …  ? help  q quit        hints, or a notice, or progress
//! ```

use std::time::Duration;

use crossterm::event::KeyCode;
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::text::{Line, Span};

use super::app::{App, TOUR};
use super::keys::{Binding, name};
use super::screens::TABS;
use super::widgets::{Surface, Target, wrapped};
use super::{filter, theme};

const SMALLEST: (u16, u16) = (60, 18);
/// Work that ends sooner than this never shows its progress.
const BLINK: Duration = Duration::from_millis(150);

impl App {
    pub fn draw(&self, buffer: &mut Buffer) {
        let area = buffer.area;
        let mut ui = Surface::new(buffer);
        if area.width < SMALLEST.0 || area.height < SMALLEST.1 {
            let needs = format!(
                "Needs {}×{}; the window is too small at {}×{}. q quits.",
                SMALLEST.0, SMALLEST.1, area.width, area.height
            );
            ui.lines(area, wrapped(&needs, area.width));
        } else {
            self.draw_tabs(area, &mut ui);
            let body =
                self.draw_above(Rect { y: area.y + 1, height: area.height - 2, ..area }, &mut ui);
            match self.slot().screen() {
                Some(screen) => screen.draw(body, &mut ui),
                None => {
                    let inner = ui.pane(body, TABS.get(self.current).unwrap_or(&"Tour"), false);
                    ui.line(
                        inner,
                        0,
                        if self.slot().is_opening() {
                            "Working…"
                        } else {
                            "Nothing is open. Press o for examples, or 1 to 7 for a screen."
                        },
                    );
                }
            }
            self.draw_status(area, &mut ui);
            if let Some(popup) = &self.popup {
                ui.targets.clear();
                popup.draw(Rect { y: area.y + 1, height: area.height - 2, ..area }, &mut ui);
            }
        }
        self.targets.replace(ui.targets);
        filter::apply(buffer, self.options);
    }

    fn draw_tabs(&self, area: Rect, ui: &mut Surface) {
        let is_roomy = area.width >= 80;
        let mut x = area.x;
        if is_roomy {
            x += ui.put(x, area.y, theme::strong(" radicand "));
        }
        for (tab, (title, key)) in TABS.iter().zip('1'..).enumerate() {
            let text =
                if is_roomy { format!(" {key} {title} ") } else { format!(" {key} {title}") };
            let width = ui.put(
                x,
                area.y,
                if tab == self.current { theme::selected(text) } else { text.into() },
            );
            ui.on(Rect::new(x, area.y, width, 1), Target::Key(KeyCode::Char(key)));
            x += width;
        }
    }

    /// The tour's panel and the breadcrumb. Returns the room that is left.
    fn draw_above(&self, mut area: Rect, ui: &mut Surface) -> Rect {
        if let Some(guide) = self.guide.as_ref().filter(|_| self.current == TOUR) {
            area = guide.draw(area, ui);
        }
        let crumbs = self.slot().crumbs();
        if crumbs.is_empty() {
            return area;
        }
        ui.line(
            area,
            0,
            vec![
                theme::strong(format!(" {}", crumbs.join(" › "))),
                theme::faint("   Esc comes back"),
            ],
        );
        Rect { y: area.y + 1, height: area.height - 1, ..area }
    }

    fn draw_status(&self, area: Rect, ui: &mut Surface) {
        let last_row = Rect { y: area.bottom() - 1, height: 1, ..area };
        if let Some(notice) = &self.notice {
            let lines: Vec<Line> = wrapped(notice, area.width - 2)
                .iter()
                .take(3)
                .map(|line| theme::notice(format!(" {line}")).into())
                .collect();
            let rows =
                Rect { y: area.bottom() - lines.len() as u16, height: lines.len() as u16, ..area };
            ui.clear(rows);
            ui.lines(rows, lines);
        } else if let Some(work) = self.slot().jobs.activity().filter(|work| work.elapsed > BLINK) {
            let done = "█".repeat((work.progress * 20.0) as usize);
            let progress = format!(" {} {done:░<20} {:>3.0}%  ", work.label, 100.0 * work.progress);
            ui.line(
                last_row,
                0,
                vec![
                    progress.into(),
                    theme::key("Esc"),
                    " cancel  ".into(),
                    theme::key("?"),
                    " help  ".into(),
                    theme::key("q"),
                    " quit".into(),
                ],
            );
        } else if self.popup.is_none() {
            self.draw_hints(last_row, ui);
        }
    }

    /// As many hints as fit, but always the last two: help and quit.
    fn draw_hints(&self, row: Rect, ui: &mut Surface) {
        let own = self.slot().screen().map(|screen| screen.bindings()).unwrap_or_default();
        let all: Vec<_> = own
            .into_iter()
            .chain(self.table().into_iter().map(Binding::described))
            .filter(|binding| binding.hint.is_some())
            .collect();
        // Neighbours with the same hint share it, as in `< > guess`.
        let mut hints: Vec<(String, &str, KeyCode)> = (all.chunk_by(|a, b| a.hint == b.hint))
            .map(|same| {
                (
                    same.iter().map(|binding| name(binding.keys[0])).collect::<Vec<_>>().join(" "),
                    same[0].hint.unwrap_or_default(),
                    same[same.len() - 1].keys[0],
                )
            })
            .collect();
        let width = |hints: &[(String, &str, KeyCode)]| {
            hints
                .iter()
                .map(|(keys, hint, _)| keys.chars().count() + hint.chars().count() + 3)
                .sum::<usize>()
        };
        while hints.len() > 2
            && width(&hints) > usize::from(row.width) + 1 - usize::from(self.options.ascii) * 3
        {
            hints.remove(hints.len() - 3);
        }
        let mut x = row.x + 1;
        for (keys, hint, key) in hints {
            let start = x;
            x += ui.put(x, row.y, theme::key(keys));
            x += ui.put(x, row.y, Span::from(format!(" {hint}  ")));
            ui.on(Rect::new(start, row.y, x - start, 1), Target::Key(key));
        }
    }
}
