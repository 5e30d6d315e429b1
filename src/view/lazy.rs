//! A value that is computed on a worker when it is first wanted.

use super::task::{Jobs, Task};
use crate::error::{Error, Result};

pub struct Lazy<T> {
    task: Task<T>,
    value: Option<Result<T>>,
}

impl<T: Send + 'static> Lazy<T> {
    pub fn new(jobs: &Jobs) -> Self {
        Self { task: Task::new(jobs), value: None }
    }

    /// Starts the work, unless it is done or under way.
    pub fn want(&mut self, label: &'static str, work: impl FnOnce() -> Result<T> + Send + 'static) {
        if self.value.is_none() && !self.task.is_pending() {
            self.task.start(label, |_| work());
        }
    }

    /// For work that takes no time.
    pub fn fill(&mut self, work: impl FnOnce() -> Result<T>) {
        if self.value.is_none() {
            self.value = Some(work());
        }
    }

    pub fn forget(&mut self) {
        self.task.stop();
        self.value = None;
    }

    pub fn poll(&mut self) {
        if let Some(value) = self.task.take() {
            self.value = Some(value);
        }
    }

    /// The value, or a sentence to show in its place.
    pub fn get(&self) -> Result<&T, &str> {
        match &self.value {
            Some(value) => value.as_ref().map_err(Error::message),
            None if self.task.is_pending() => Err("Working…"),
            None => Err("Cancelled. Press → to start it again."),
        }
    }

    pub fn get_mut(&mut self) -> Option<&mut T> {
        self.value.as_mut()?.as_mut().ok()
    }
}
