//! The timer that takes a step now and then, while a screen is played.

use std::time::{Duration, Instant};

/// Milliseconds between steps, from slow to fast.
const PACES: [u64; 7] = [3000, 1500, 800, 400, 200, 80, 30];

pub struct Player {
    /// When the next step is due, while playing.
    due: Option<Instant>,
    /// An index into [`PACES`].
    pace: usize,
}

impl Player {
    pub fn new() -> Self {
        Self { due: None, pace: 2 }
    }

    pub fn is_playing(&self) -> bool {
        self.due.is_some()
    }

    pub fn interval(&self) -> Duration {
        Duration::from_millis(PACES[self.pace])
    }

    pub fn step_now(&mut self) {
        self.due = Some(Instant::now());
    }

    pub fn step_later(&mut self) {
        self.due = Some(Instant::now() + self.interval());
    }

    pub fn stop(&mut self) {
        self.due = None;
    }

    /// Faster for 1, and slower for −1.
    pub fn change_pace(&mut self, by: isize) {
        self.pace = self.pace.saturating_add_signed(by).min(PACES.len() - 1);
        if self.is_playing() {
            self.step_later();
        }
    }

    /// The time until the next step, while playing.
    pub fn wait(&self) -> Option<Duration> {
        self.due.map(|due| due.saturating_duration_since(Instant::now()))
    }
}
