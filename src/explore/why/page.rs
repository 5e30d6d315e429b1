//! One idea of an argument.

use crate::explore::figure::{Figure, Room};
use crate::explore::working::{Passage, Phrase, Table, Working};

/// It is written to fit 76 columns and 19 rows, of which a figure takes at least six.
pub struct Page {
    pub title: String,
    pub illustration: Option<Illustration>,
    /// What stands beside the illustration, above the rest.
    pub lead: Working,
    pub working: Working,
}

pub enum Illustration {
    Figure(Box<dyn Fn(Room) -> Figure + Send + Sync>),
    /// Made of text, so it prints too.
    Diagram(Working),
}

impl Page {
    pub fn new(title: impl Into<String>) -> Self {
        let (lead, working) = Default::default();
        Self { title: title.into(), illustration: None, lead, working }
    }

    pub fn figure(&mut self, figure: impl Fn(Room) -> Figure + Send + Sync + 'static) {
        self.illustration = Some(Illustration::Figure(Box::new(figure)));
    }

    pub fn diagram(&mut self, diagram: Working) {
        self.illustration = Some(Illustration::Diagram(diagram));
    }

    /// A paragraph beside the illustration. An empty one is left out.
    pub fn beside(&mut self, text: impl Into<Phrase>) {
        add_prose(&mut self.lead, text.into());
    }

    /// An empty paragraph is left out, so a sentence about a number that is unknown is not said.
    pub fn prose(&mut self, text: impl Into<Phrase>) {
        add_prose(&mut self.working, text.into());
    }

    /// A line of the argument, in symbols and in numbers.
    pub fn line(&mut self, symbols: impl Into<Phrase>, numbers: impl Into<Phrase>) {
        let passage = Passage::Pair { symbols: symbols.into(), numbers: numbers.into() };
        self.working.passages.push(passage);
    }

    /// A line that has no numbers beside it.
    pub fn formula(&mut self, symbols: impl Into<Phrase>) {
        self.line(symbols, "");
    }

    pub fn table(&mut self, table: Table) {
        self.working.table(table);
    }

    /// All of it that is text, in the order of reading.
    pub fn text(&self) -> Working {
        let mut text = self.lead.clone();
        if let Some(Illustration::Diagram(diagram)) = &self.illustration {
            text.append(diagram.clone());
        }
        text.append(self.working.clone());
        text
    }
}

fn add_prose(working: &mut Working, text: Phrase) {
    if text.width() > 0 {
        working.prose(text);
    }
}
