//! Where the user is looking, and the chart of it. Each chart is made on a worker.

use std::cell::{Cell, RefCell};

use num_complex::Complex64;

use super::keys::BasinsAction;
use crate::error::Result;
use crate::explore::basins::{Chart, Grid, Iteration, Orbit, Window};
use crate::explore::figure::{Point, Room};
use crate::explore::newton::Plan;
use crate::view::screen::Reply;
use crate::view::{Jobs, Task};

pub struct Basins {
    iteration: Iteration,
    /// The run's own guess.
    x0: Complex64,
    cursor: Complex64,
    pub(super) window: Window,
    /// The latest to arrive. It is shown, shifted or stretched, until the next one does.
    pub(super) chart: Option<Chart>,
    /// Only drawing knows the room, so it is drawing that orders a chart.
    room: Cell<Room>,
    ordered: Cell<Option<Grid>>,
    task: RefCell<Task<Chart>>,
}

impl Basins {
    /// Or a sentence on why the plan has none.
    pub fn new(plan: &Plan, jobs: &Jobs) -> Result<Self, &'static str> {
        let iteration = Iteration::of(plan)?;
        let x0 = iteration.first_guess(plan);
        Ok(Self {
            window: Window::first(&iteration, x0),
            iteration,
            x0,
            cursor: x0,
            chart: None,
            room: Cell::new(Room { columns: 40, rows: 20 }),
            ordered: Cell::new(None),
            task: RefCell::new(Task::new(jobs)),
        })
    }

    pub(super) fn grid(&self) -> Grid {
        Grid::new(self.window, self.room.get())
    }

    pub(super) fn orbit(&self) -> Orbit<'_> {
        Orbit::new(&self.iteration, self.cursor, self.window.step_limit())
    }

    /// Orders a chart for this room, unless it is there or on its way.
    pub(super) fn fit(&self, room: Room) {
        self.room.set(room);
        let grid = self.grid();
        let is_there = self.chart.as_ref().is_some_and(|chart| chart.grid == grid);
        if is_there || self.ordered.get() == Some(grid) {
            return;
        }
        self.ordered.set(Some(grid));
        let iteration = self.iteration.clone();
        let roots = self.chart.as_ref().map(Chart::roots).unwrap_or_default();
        self.task.borrow_mut().start("shading", move |_| Ok(Chart::new(&iteration, grid, roots)));
    }

    pub fn poll(&mut self) -> Result<()> {
        if let Some(chart) = self.task.get_mut().take() {
            self.chart = Some(chart?);
        }
        Ok(())
    }

    pub fn point(&mut self, at: Point) {
        self.cursor = self.grid().snapped(Complex64::new(at.x, at.y));
    }

    pub fn act(&mut self, action: BasinsAction) -> Reply {
        // After a cancellation, any key orders the chart again.
        if !self.task.get_mut().is_pending() {
            self.ordered.set(None);
        }
        let grid = self.grid();
        if grid.index_of(self.cursor).is_none() {
            self.cursor = grid.snapped(self.window.centre);
        }
        match action {
            BasinsAction::Cursor(right, up) => {
                self.cursor = grid.snapped(self.cursor + grid.stride(right, up));
                if grid.index_of(self.cursor).is_none() {
                    self.pan(right, up);
                }
            }
            BasinsAction::Pan(right, up) => {
                let shift = self.pan(right, up);
                self.cursor = self.grid().snapped(self.cursor + shift);
            }
            BasinsAction::ZoomIn => {
                return self.zoom(self.window.closer(self.cursor, &self.iteration));
            }
            BasinsAction::ZoomOut => return self.zoom(self.window.wider()),
            BasinsAction::Reset => {
                self.cursor = self.x0;
                self.window = Window::first(&self.iteration, self.x0);
            }
        }
        Reply::Done
    }

    /// Moves the window by a quarter, in whole characters. Returns how far that is.
    fn pan(&mut self, right: isize, up: isize) -> Complex64 {
        let grid = self.grid();
        let quarter = |cells: usize| cells.div_ceil(4) as isize;
        let shift = grid.stride(right * quarter(grid.columns), up * quarter(grid.rows));
        self.window.centre += shift;
        shift
    }

    fn zoom(&mut self, window: Result<Window, &str>) -> Reply {
        match window {
            Ok(window) => self.window = window,
            Err(reason) => return Reply::Notice(reason.into()),
        }
        Reply::Done
    }
}
