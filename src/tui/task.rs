//! Work that runs off the drawing thread.

use std::sync::mpsc::Sender;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use super::Message;
use crate::error::{Error, Result};
use crate::work::Job;

fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// The running work of one tab, for the shell to show and to cancel.
#[derive(Clone)]
pub struct Jobs {
    waker: Sender<Message>,
    running: Arc<Mutex<Vec<Arc<Running>>>>,
}

struct Running {
    label: &'static str,
    job: Job,
    since: Instant,
}

pub struct Activity {
    pub label: &'static str,
    pub progress: f64,
    pub elapsed: Duration,
}

impl Jobs {
    pub fn new(waker: Sender<Message>) -> Self {
        Self { waker, running: Arc::default() }
    }

    /// The oldest job that is still wanted.
    pub fn activity(&self) -> Option<Activity> {
        let running = locked(&self.running);
        let Running { label, job, since } =
            &**running.iter().find(|running| !running.job.is_cancelled())?;
        Some(Activity { label, progress: job.progress(), elapsed: since.elapsed() })
    }

    pub fn cancel(&self) {
        locked(&self.running).iter().for_each(|running| running.job.cancel());
    }

    /// The loop is gone only when the program is ending.
    fn wake(&self) {
        let _ = self.waker.send(Message::Wake);
    }
}

/// One piece of work at a time: a newer one replaces it, and dropping the task cancels it.
pub struct Task<T> {
    jobs: Jobs,
    job: Option<Job>,
    latest: Arc<Mutex<Option<Result<T>>>>,
}

impl<T: Send + 'static> Task<T> {
    pub fn new(jobs: &Jobs) -> Self {
        Self { jobs: jobs.clone(), job: None, latest: Arc::default() }
    }

    /// `work` may hand over early results through the function that it is given.
    pub fn start(
        &mut self,
        label: &'static str,
        work: impl FnOnce(&dyn Fn(T)) -> Result<T> + Send + 'static,
    ) {
        *self = Self::new(&self.jobs);
        let running = Arc::new(Running {
            label,
            job: self.job.insert(Job::default()).clone(),
            since: Instant::now(),
        });
        let (jobs, latest) = (self.jobs.clone(), self.latest.clone());
        let listed = running.clone();
        let body = move || {
            // What is replaced is dropped outside the lock, since that can take a while.
            let hand_over = |result| {
                let replaced = locked(&latest).replace(result);
                drop(replaced);
            };
            let publish = |early| {
                hand_over(Ok(early));
                jobs.wake();
            };
            running.job.run(|| work(&publish)).into_iter().for_each(hand_over);
            locked(&jobs.running).retain(|other| !Arc::ptr_eq(other, &running));
            jobs.wake();
        };
        locked(&self.jobs.running).push(listed.clone());
        if let Err(error) = std::thread::Builder::new().spawn(body) {
            listed.job.cancel();
            *locked(&self.latest) =
                Some(Err(Error::system(format!("cannot start a thread: {error}"))));
        }
    }

    /// The newest result that has not been taken yet.
    pub fn take(&mut self) -> Option<Result<T>> {
        locked(&self.latest).take()
    }

    /// Whether a result may still come.
    pub fn is_pending(&self) -> bool {
        // The worker holds the only other reference for as long as it runs.
        let is_running = Arc::strong_count(&self.latest) > 1
            && self.job.as_ref().is_some_and(|job| !job.is_cancelled());
        is_running || locked(&self.latest).is_some()
    }

    pub fn stop(&mut self) {
        *self = Self::new(&self.jobs);
    }
}

impl<T> Drop for Task<T> {
    fn drop(&mut self) {
        self.job.iter().for_each(Job::cancel);
    }
}

/// A value that is computed when it is first wanted.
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
        self.value.get_or_insert_with(work);
    }

    pub fn get_mut(&mut self) -> Option<&mut T> {
        self.value.as_mut()?.as_mut().ok()
    }

    pub fn forget(&mut self) {
        self.task.stop();
        self.value = None;
    }

    pub fn poll(&mut self) {
        self.value = self.task.take().or(self.value.take());
    }

    /// The value, or a sentence to show in its place.
    pub fn get(&self) -> Result<&T, &str> {
        match &self.value {
            Some(value) => value.as_ref().map_err(Error::message),
            None if self.task.is_pending() => Err("Working…"),
            None => Err("Cancelled. Press → to start it again."),
        }
    }
}
