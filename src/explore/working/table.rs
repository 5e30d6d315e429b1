//! Rows in columns, under a header.

use super::phrase::Meaning;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Align {
    Left,
    Right,
}

#[derive(Clone, Debug)]
pub struct Table {
    pub alignments: Vec<Align>,
    pub header: Vec<String>,
    pub rows: Vec<Row>,
}

#[derive(Clone, Debug)]
pub struct Row {
    pub cells: Vec<String>,
    pub meaning: Meaning,
    pub bar: Option<Bar>,
}

/// A bar after a row, in the room that the row leaves.
#[derive(Clone, Copy, Debug)]
pub struct Bar {
    /// How much of that room it fills, from 0 to 1.
    pub share: f64,
    pub meaning: Meaning,
}

impl Table {
    /// From each column's heading and alignment.
    pub fn new(columns: &[(&str, Align)]) -> Self {
        Self {
            alignments: columns.iter().map(|&(_, alignment)| alignment).collect(),
            header: columns.iter().map(|&(heading, _)| heading.into()).collect(),
            rows: Vec::new(),
        }
    }

    /// Adds a plain row, and returns it to be given a meaning or a bar.
    pub fn push(&mut self, cells: impl IntoIterator<Item = String>) -> &mut Row {
        let cells = cells.into_iter().collect();
        self.rows.push_mut(Row { cells, meaning: Meaning::Plain, bar: None })
    }

    /// The same table with each cell spelled another way.
    pub fn respelled(&self, spell: impl Fn(&str) -> String) -> Self {
        let mut table = self.clone();
        let cells = table.rows.iter_mut().flat_map(|row| &mut row.cells);
        for cell in cells.chain(&mut table.header) {
            *cell = spell(cell);
        }
        table
    }

    /// The header and then each row, padded so that the columns line up.
    pub fn lines(&self) -> Vec<String> {
        let rows = self.rows.iter().map(|row| &row.cells);
        let all: Vec<&Vec<String>> = [&self.header].into_iter().chain(rows).collect();
        let mut lines = vec![String::new(); all.len()];
        for (column, alignment) in self.alignments.iter().enumerate() {
            let width = all.iter().map(|cells| cells[column].chars().count()).max().unwrap_or(0);
            for (line, cells) in lines.iter_mut().zip(&all) {
                *line += &match alignment {
                    Align::Left => format!("{:<width$}  ", cells[column]),
                    Align::Right => format!("{:>width$}  ", cells[column]),
                };
            }
        }
        lines.iter().map(|line| line.trim_end().to_string()).collect()
    }
}
