//! One tab's screens: the one it opened on, those gone down into, and the one being made.

use super::reader::Reader;
use crate::error::Result;
use crate::view::quiz::Quiz;
use crate::view::screen::{Opener, Pages, Screen};
use crate::view::{Jobs, Task};

pub struct Slot {
    pub jobs: Jobs,
    stack: Vec<Storey>,
    opening: Task<Storey>,
    /// What the screen that is being made wants of its pages. Else they stay open or closed.
    opening_pages: Option<Pages>,
    /// The pages that lie over the last screen.
    pub reader: Option<Reader>,
    /// Whether the overview or the tour chose what it shows, and not the user.
    pub is_following: bool,
}

struct Storey {
    screen: Box<dyn Screen>,
    /// The step that led down to it. The screen at the top of a tab has none.
    crumb: Option<String>,
    /// The question that its screen is asking.
    quiz: Option<Quiz>,
}

impl Slot {
    pub fn new(jobs: Jobs) -> Self {
        Self {
            opening: Task::new(&jobs),
            opening_pages: None,
            reader: None,
            jobs,
            stack: Vec::new(),
            is_following: false,
        }
    }

    pub fn screen(&self) -> Option<&dyn Screen> {
        self.stack.last().map(|storey| &*storey.screen)
    }

    pub fn screen_mut(&mut self) -> Option<&mut Box<dyn Screen>> {
        self.stack.last_mut().map(|storey| &mut storey.screen)
    }

    /// Under the pages it waits, and takes no keys.
    pub fn quiz(&self) -> Option<&Quiz> {
        self.stack.last()?.quiz.as_ref().filter(|_| self.reader.is_none())
    }

    pub fn quiz_mut(&mut self) -> Option<&mut Quiz> {
        self.stack.last_mut()?.quiz.as_mut().filter(|_| self.reader.is_none())
    }

    /// Has the screen ask its next question. An error is a sentence on why it has none.
    pub fn ask(&mut self) -> Result<()> {
        let Some(storey) = self.stack.last_mut() else { return Ok(()) };
        match storey.screen.ask() {
            Ok(question) => storey.quiz = Some(Quiz::new(question)),
            Err(error) => {
                self.stop_asking();
                return Err(error);
            }
        }
        self.reader = None;
        Ok(())
    }

    pub fn stop_asking(&mut self) {
        if let Some(storey) = self.stack.last_mut() {
            storey.quiz = None;
            storey.screen.stop_asking();
        }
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
        self.reader = None;
        self.start(opener, None);
    }

    pub fn descend(&mut self, crumb: String, opener: Opener) {
        self.start(opener, Some(crumb));
    }

    /// As [`Slot::descend`], but from its first screen.
    pub fn visit(&mut self, crumb: String, opener: Opener) {
        self.stack.truncate(1);
        self.reader = None;
        self.descend(crumb, opener);
    }

    fn start(&mut self, opener: Opener, crumb: Option<String>) {
        let jobs = self.jobs.clone();
        self.opening_pages = opener.pages;
        self.opening.start("computing", move |_| {
            let mut screen = opener.open(&jobs)?;
            let quiz = if opener.asks { Some(Quiz::new(screen.ask()?)) } else { None };
            Ok(Storey { screen, crumb, quiz })
        });
    }

    /// Opens the pages, over the screen that is being made if there is one.
    pub fn open_pages(&mut self, pages: Pages) {
        if self.is_opening() {
            self.opening_pages = Some(pages);
        } else {
            self.reader = self.screen().map(|screen| Reader::new(screen, pages, &self.jobs));
        }
    }

    /// Has the pages written again, after a change to the screen under them.
    pub fn renew_pages(&mut self) {
        if let (Some(reader), Some(storey)) = (&mut self.reader, self.stack.last()) {
            reader.follow(&*storey.screen);
        }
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
        let opened = self.opening.take()?;
        // Its worker may not have ended yet, but nothing more is to come.
        self.opening.stop();
        match opened {
            Ok(storey) => {
                if storey.crumb.is_none() {
                    self.stack.clear();
                }
                match self.opening_pages {
                    Some(pages) => {
                        self.reader = Some(Reader::new(&*storey.screen, pages, &self.jobs))
                    }
                    None => {
                        self.reader.iter_mut().for_each(|reader| reader.follow(&*storey.screen))
                    }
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
        if let (Some(reader), Some(storey)) = (&mut self.reader, self.stack.last()) {
            reader.poll(&*storey.screen);
        }
        Ok(())
    }
}
