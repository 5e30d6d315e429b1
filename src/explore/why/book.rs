//! All the pages for one screen, in chapters.

use super::page::Page;

/// What a chapter is about. A screen names the one that explains what it is showing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Topic {
    Step,
    Failure,
    Error,
    Floors,
    AnyFunction,
    Guess,
    Orders,
    Bisection,
    Secant,
    Halley,
    Cost,
    Karatsuba,
    Calls,
    Toom,
    Transform,
    WayBack,
    SchonhageStrassen,
    Furer,
    Strings,
    Series,
    Chord,
    Blocks,
    Chance,
    Fraction,
    Slopes,
    Logarithms,
    Practice,
}

impl Topic {
    pub fn title(self) -> &'static str {
        match self {
            Self::Step => "Newton's step",
            Self::Failure => "This run",
            Self::Error => "The error",
            Self::Floors => "Whole numbers",
            Self::AnyFunction => "Any function",
            Self::Guess => "The first guess",
            Self::Orders => "Other methods",
            Self::Bisection => "Bisection",
            Self::Secant => "The secant",
            Self::Halley => "Halley",
            Self::Cost => "The cost",
            Self::Karatsuba => "Karatsuba",
            Self::Calls => "Counting calls",
            Self::Toom => "Toom",
            Self::Transform => "The transform",
            Self::WayBack => "The way back, and the cost",
            Self::SchonhageStrassen => "Schönhage–Strassen",
            Self::Furer => "Fürer",
            Self::Strings => "Balanced strings",
            Self::Series => "Their series",
            Self::Chord => "The chord",
            Self::Blocks => "Blocks",
            Self::Chance => "Chance",
            Self::Fraction => "Continued fractions",
            Self::Slopes => "Reading the plot",
            Self::Logarithms => "Logarithms",
            Self::Practice => "Practice",
        }
    }
}

#[derive(Default)]
pub struct Book {
    pub pages: Vec<Page>,
    /// That of each page.
    topics: Vec<Topic>,
}

impl Book {
    pub fn chapter(&mut self, topic: Topic, pages: impl IntoIterator<Item = Page>) {
        self.pages.extend(pages);
        self.topics.resize(self.pages.len(), topic);
    }

    pub fn append(&mut self, book: Self) {
        self.pages.extend(book.pages);
        self.topics.extend(book.topics);
    }

    pub fn topic(&self, page: usize) -> Topic {
        self.topics[page]
    }

    /// The first page on this topic, or else the first of all.
    pub fn start_of(&self, topic: Topic) -> usize {
        self.topics.iter().position(|&other| other == topic).unwrap_or(0)
    }

    /// The first page of each chapter.
    pub fn chapter_starts(&self) -> impl DoubleEndedIterator<Item = usize> {
        (0..self.pages.len()).filter(|&page| page == self.start_of(self.topics[page]))
    }
}
