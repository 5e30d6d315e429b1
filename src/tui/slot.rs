//! One tab's screens: the one it opened on, those gone down into, and the one being made.

use crate::error::Result;
use crate::view::screen::{Opener, Screen};
use crate::view::{Jobs, Task};

pub struct Slot {
    pub jobs: Jobs,
    stack: Vec<Storey>,
    opening: Task<Storey>,
    /// Whether the overview or the tour chose what it shows, and not the user.
    pub is_following: bool,
}

struct Storey {
    screen: Box<dyn Screen>,
    /// The step that led down to it. The screen at the top of a tab has none.
    crumb: Option<String>,
}

impl Slot {
    pub fn new(jobs: Jobs) -> Self {
        Self { opening: Task::new(&jobs), jobs, stack: Vec::new(), is_following: false }
    }

    pub fn screen(&self) -> Option<&dyn Screen> {
        self.stack.last().map(|storey| &*storey.screen)
    }

    pub fn screen_mut(&mut self) -> Option<&mut Box<dyn Screen>> {
        self.stack.last_mut().map(|storey| &mut storey.screen)
    }

    pub fn crumbs(&self) -> Vec<&str> {
        self.stack.iter().filter_map(|storey| storey.crumb.as_deref()).collect()
    }

    pub fn is_opening(&self) -> bool {
        self.opening.is_pending()
    }

    pub fn is_empty(&self) -> bool {
        self.stack.is_empty() && !self.is_opening()
    }

    /// Replaces its screens by the user's own choice.
    pub fn open(&mut self, opener: Opener) {
        self.is_following = false;
        self.start(opener, None);
    }

    /// Replaces its screens by the overview's choice, or the tour's.
    pub fn follow(&mut self, opener: Opener) {
        self.is_following = true;
        self.start(opener, None);
    }

    pub fn descend(&mut self, crumb: String, opener: Opener) {
        self.start(opener, Some(crumb));
    }

    fn start(&mut self, opener: Opener, crumb: Option<String>) {
        let jobs = self.jobs.clone();
        self.opening.start("computing", move |_| Ok(Storey { screen: opener.open(&jobs)?, crumb }));
    }

    /// Comes back up one level, if there is one.
    pub fn ascend(&mut self) {
        if self.stack.len() > 1 {
            self.stack.pop();
        }
    }

    pub fn cancel(&mut self) {
        self.jobs.cancel();
        self.opening.stop();
        self.revert();
    }

    fn revert(&mut self) {
        if let Some(screen) = self.screen_mut() {
            screen.revert();
        }
    }

    /// How the opening went, if it has just ended.
    pub fn finish_opening(&mut self) -> Option<Result<()>> {
        match self.opening.take()? {
            Ok(storey) => {
                if storey.crumb.is_none() {
                    self.stack.clear();
                }
                self.stack.push(storey);
                Some(Ok(()))
            }
            Err(error) => {
                self.revert();
                Some(Err(error))
            }
        }
    }

    pub fn poll(&mut self) -> Result<()> {
        for storey in &mut self.stack {
            storey.screen.poll()?;
        }
        Ok(())
    }
}
