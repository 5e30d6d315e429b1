//! A working: lines of prose and formulas whose parts have a meaning.
//!
//! A model writes it once, and each view lays it out in its own way, so that a pane and a printed
//! page cannot disagree. A model that is given a width uses it to choose how many digits to show.

mod grid;
mod phrase;
mod sum;
mod table;

pub use grid::Grid;
pub use phrase::{Meaning, Part, Phrase};
pub use sum::{Addend, Sum, SumRow};
pub use table::{Align, Bar, Row, Table};

/// Between the symbols and the numbers of a pair.
pub const PAIR_RULE: &str = " │ ";

#[derive(Clone, Debug, Default)]
pub struct Working {
    pub passages: Vec<Passage>,
}

#[derive(Clone, Debug)]
pub enum Passage {
    /// May be broken between any two words.
    Prose(Phrase),
    /// Keeps its spaces, so that it can line up with its neighbours.
    Formula(Phrase),
    /// A line of an argument in symbols, and beside it the same in numbers, if there are any.
    Pair {
        symbols: Phrase,
        numbers: Phrase,
    },
    Gap,
    Grid(Grid),
    Table(Table),
    Sum(Sum),
    /// Left out where there is no room for it, the last one first.
    Spare(Working),
}

/// A part of a working, as a document has it.
pub enum Block {
    Paragraph(String),
    /// Symbols, and numbers that may be empty.
    Pairs(Vec<[String; 2]>),
    Table(Table),
    /// Lines whose characters stand in columns.
    Columns(Vec<String>),
}

/// A working with a heading.
#[derive(Clone, Debug)]
pub struct Panel {
    pub title: String,
    pub working: Working,
}

impl Working {
    pub fn of_prose(text: impl Into<Phrase>) -> Self {
        Self { passages: vec![Passage::Prose(text.into())] }
    }

    pub fn prose(&mut self, text: impl Into<Phrase>) {
        self.passages.push(Passage::Prose(text.into()));
    }

    /// Goes on with the last paragraph, unless the line starts one.
    pub fn add_line(&mut self, line: Phrase, starts_paragraph: bool) {
        match self.passages.last_mut() {
            Some(Passage::Prose(paragraph)) if !starts_paragraph => {
                paragraph.push(Phrase::from(" ").then(line))
            }
            _ => self.prose(line),
        }
    }

    pub fn formula(&mut self, text: impl Into<Phrase>) {
        self.passages.push(Passage::Formula(text.into()));
    }

    pub fn gap(&mut self) {
        self.passages.push(Passage::Gap);
    }

    pub fn table(&mut self, table: Table) {
        self.passages.push(Passage::Table(table));
    }

    pub fn grid(&mut self, grid: Grid) {
        self.passages.push(Passage::Grid(grid));
    }

    pub fn sum(&mut self, sum: Sum) {
        self.passages.push(Passage::Sum(sum));
    }

    pub fn spare(&mut self, working: Self) {
        self.passages.push(Passage::Spare(working));
    }

    pub fn append(&mut self, working: Self) {
        self.passages.extend(working.passages);
    }

    pub fn titled(self, title: impl Into<String>) -> Panel {
        Panel { title: title.into(), working: self }
    }

    /// The symbols and the numbers of each pair that has both.
    pub fn pairs(&self) -> impl Iterator<Item = [&Phrase; 2]> {
        self.passages.iter().filter_map(|passage| match passage {
            Passage::Pair { symbols, numbers } if numbers.width() > 0 => Some([symbols, numbers]),
            _ => None,
        })
    }

    /// In groups that a document sets alike, without gaps, and with all that is spare.
    pub fn blocks(&self) -> Vec<Block> {
        let mut blocks = Vec::new();
        for passage in &self.passages {
            let alone = || Self { passages: vec![passage.clone()] }.plain_lines(&str::to_string);
            match (passage, blocks.last_mut()) {
                (Passage::Prose(text), _) => blocks.push(Block::Paragraph(text.to_string())),
                (Passage::Pair { symbols, numbers }, last) => {
                    let pair = [symbols, numbers].map(Phrase::to_string);
                    match last {
                        Some(Block::Pairs(pairs)) => pairs.push(pair),
                        _ => blocks.push(Block::Pairs(vec![pair])),
                    }
                }
                (Passage::Table(table), _) => blocks.push(Block::Table(table.clone())),
                (Passage::Grid(grid), _) => blocks.push(Block::Table(grid.as_table())),
                (Passage::Spare(working), _) => blocks.extend(working.blocks()),
                (Passage::Gap, _) => {}
                (_, Some(Block::Columns(lines))) => lines.extend(alone()),
                _ => blocks.push(Block::Columns(alone())),
            }
        }
        blocks.retain(|block| !matches!(block, Block::Paragraph(text) if text.is_empty()));
        blocks
    }

    /// As lines of plain text, none of them broken. `spell` is applied before columns are lined up.
    pub fn plain_lines(&self, spell: &dyn Fn(&str) -> String) -> Vec<String> {
        let spelled = |text: &Phrase| spell(&text.to_string());
        let widths = self.pairs().map(|[symbols, _]| spelled(symbols).chars().count());
        let column = widths.max().unwrap_or(0);
        let mut lines = Vec::new();
        for passage in &self.passages {
            match passage {
                Passage::Prose(text) | Passage::Formula(text) => lines.push(spelled(text)),
                Passage::Pair { symbols, numbers } if numbers.width() == 0 => {
                    lines.push(format!("  {}", spelled(symbols)));
                }
                Passage::Pair { symbols, numbers } => {
                    let rule = spell(PAIR_RULE);
                    lines.push(format!(
                        "  {:<column$}{rule}{}",
                        spelled(symbols),
                        spelled(numbers)
                    ));
                }
                Passage::Gap => lines.push(String::new()),
                Passage::Grid(grid) => {
                    lines.extend(grid.lines(spell).iter().map(Phrase::to_string))
                }
                Passage::Table(table) => lines.extend(table.respelled(spell).lines()),
                Passage::Sum(sum) => {
                    let line = |row: &SumRow| spell(&row.line(sum.label_width()).to_string());
                    let rule = " ".repeat(sum.label_width()) + &"─".repeat(sum.rule_width());
                    lines.extend(sum.addends.iter().map(line));
                    lines.push(spell(&rule));
                    lines.extend(sum.totals.iter().map(line));
                }
                Passage::Spare(working) => lines.extend(working.plain_lines(spell)),
            }
        }
        lines
    }
}

impl std::fmt::Display for Working {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str(&self.plain_lines(&str::to_string).join("\n"))
    }
}
