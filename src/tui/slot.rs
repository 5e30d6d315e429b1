//! One tab's screens: the one it opened on, those gone down into, and the one being made.

use super::screen::{Opener, Screen};
use super::screens;
use super::task::{Jobs, Task};
use crate::args::Request;
use crate::error::Result;

pub struct Slot {
    pub jobs: Jobs,
    /// Each screen, with the breadcrumb of the step that led down to it.
    stack: Vec<(String, Box<dyn Screen>)>,
    opening: Task<Box<dyn Screen>>,
    /// Present if the screen being made goes on top of the others.
    crumb: Option<String>,
    /// What the overview or the tour last had it show, unless the user has opened something else here since.
    pub linked: Option<Request>,
}

impl Slot {
    pub fn new(jobs: Jobs) -> Self {
        Self { opening: Task::new(&jobs), jobs, stack: Vec::new(), crumb: None, linked: None }
    }

    pub fn screen(&self) -> Option<&dyn Screen> {
        self.stack.last().map(|(_, screen)| &**screen)
    }

    pub fn screen_mut(&mut self) -> Option<&mut Box<dyn Screen>> {
        self.stack.last_mut().map(|(_, screen)| screen)
    }

    pub fn crumbs(&self) -> Vec<&str> {
        self.stack.iter().skip(1).map(|(crumb, _)| crumb.as_str()).collect()
    }

    pub fn is_opening(&self) -> bool {
        self.opening.is_pending()
    }

    pub fn is_empty(&self) -> bool {
        self.stack.is_empty() && !self.is_opening()
    }

    pub fn open(&mut self, request: Request) {
        self.linked = None;
        self.start(None, Box::new(move |jobs| screens::open(request, jobs)));
    }

    pub fn follow(&mut self, request: Request) {
        self.open(request.clone());
        self.linked = Some(request);
    }

    pub fn start(&mut self, crumb: Option<String>, opener: Opener) {
        let jobs = self.jobs.clone();
        self.crumb = crumb;
        self.opening.start("computing", move |_| opener(&jobs));
    }

    /// Comes back up one level, if there is one.
    pub fn ascend(&mut self) {
        self.stack.truncate(self.stack.len().saturating_sub(1).max(1));
    }

    pub fn cancel(&mut self) {
        self.jobs.cancel();
        self.opening.stop();
        self.screen_mut().into_iter().for_each(|screen| screen.revert());
    }

    /// How the opening went, if it has just ended.
    pub fn finish_opening(&mut self) -> Option<Result<()>> {
        Some(match self.opening.take()? {
            Ok(screen) => {
                let crumb = self.crumb.take();
                if crumb.is_none() {
                    self.stack.clear();
                }
                self.stack.push((crumb.unwrap_or_default(), screen));
                Ok(())
            }
            Err(error) => {
                self.screen_mut().into_iter().for_each(|screen| screen.revert());
                Err(error)
            }
        })
    }

    pub fn poll(&mut self) -> Result<()> {
        self.stack.iter_mut().try_for_each(|(_, screen)| screen.poll())
    }
}
