//! A run, and how far through it the user has stepped. The run is computed ahead on a worker.

use std::time::{Duration, Instant};

use ratatui::layout::Rect;

use super::{detail, table};
use crate::error::Result;
use crate::explore::newton::{Plan, Run, Step};
use crate::tui::keys::Move;
use crate::tui::task::{Jobs, Task};
use crate::tui::widgets::{Scroll, Surface};

/// A short run is finished within this time, before it is first drawn.
const HEAD_START: Duration = Duration::from_millis(15);
/// Of a run with many steps, the screen hears this often.
const REPORT_EVERY: Duration = Duration::from_millis(20);

pub struct Stepper {
    run: Run,
    task: Task<Run>,
    /// These two may lie beyond the steps that have arrived, and then follow them as they do.
    selected: usize,
    taken: usize,
    scroll: Scroll,
}

impl Stepper {
    pub fn new(plan: Plan, step: usize, jobs: &Jobs) -> Result<Self> {
        let began = Instant::now();
        let run = crate::work::unreported(|| {
            plan.start().resume(|run| began.elapsed() < HEAD_START && run.plan.decimals < 100_000)
        })?;
        let mut stepper = Self {
            run,
            task: Task::new(jobs),
            selected: step,
            taken: step,
            scroll: Scroll::default(),
        };
        stepper.resume();
        Ok(stepper)
    }

    /// Also after a cancellation, from where that left off.
    fn resume(&mut self) {
        if self.run.outcome.is_some() || self.task.is_pending() {
            return;
        }
        let run = self.run.clone();
        self.task.start("taking steps", move |publish| {
            let mut reported = Instant::now();
            run.resume(|run| {
                if run.steps.len() < 64 || reported.elapsed() > REPORT_EVERY {
                    publish(run.clone());
                    reported = Instant::now();
                }
                true
            })
        });
    }

    pub fn poll(&mut self) -> Result<()> {
        if let Some(run) = self.task.take() {
            self.run = run?;
        }
        Ok(())
    }

    pub fn run(&self) -> &Run {
        &self.run
    }

    pub fn index(&self) -> usize {
        self.selected.min(self.run.last())
    }

    /// The last step that the table shows.
    pub fn taken(&self) -> usize {
        self.taken.min(self.run.last())
    }

    pub fn step(&self) -> &Step {
        &self.run.steps[self.index()]
    }

    pub fn right_decimals(&self) -> usize {
        self.run.right_decimals(self.index())
    }

    pub fn can_advance(&self) -> bool {
        self.index() < self.run.last() || self.run.outcome.is_none()
    }

    pub fn select(&mut self, index: usize) {
        (self.selected, self.taken) = (index, self.taken().max(index));
        if index > self.run.last() {
            self.resume();
        }
    }

    pub fn forward(&mut self) {
        self.select(self.index() + 1);
    }

    /// Takes the step back, and its row away.
    pub fn back(&mut self) {
        self.taken = self.index().saturating_sub(1);
        self.selected = self.taken;
    }

    pub fn rewind(&mut self) {
        (self.selected, self.taken) = (0, 0);
    }

    pub fn go(&mut self, movement: Move) {
        self.select(if movement == Move::Last {
            usize::MAX
        } else {
            self.scroll.moved(self.index(), self.run.steps.len(), movement)
        });
    }

    /// As [`Stepper::draw`], and with the update that made the selected step where there is room.
    pub fn draw_with_update(&self, area: Rect, ui: &mut Surface) {
        let lines = self
            .index()
            .checked_sub(1)
            .filter(|_| area.height >= 14)
            .map(|before| detail::update(&self.run, before, area.width.into()))
            .unwrap_or_default();
        let height = lines.len() as u16;
        ui.lines(Rect { y: area.bottom() - height, height, ..area }, lines);
        self.draw(Rect { height: area.height - height, ..area }, ui);
    }

    /// The table, and the selected step's sentence under it.
    pub fn draw(&self, area: Rect, ui: &mut Surface) {
        let area = ui.sentence(area, &self.run.sentence(self.index()));
        table::draw(area, ui, &self.run, self.taken(), self.index(), &self.scroll);
    }
}
