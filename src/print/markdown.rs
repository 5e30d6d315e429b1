//! Text and workings as Markdown.

use crate::explore::working::{Align, Block, Table, Working};

/// With a backslash before whatever could be taken for markup.
pub fn text(text: &str) -> String {
    let mut escaped = String::new();
    for character in text.chars() {
        if "\\`*_[]<>|$~&#".contains(character) {
            escaped.push('\\');
        }
        escaped.push(character);
    }
    escaped
}

pub fn section(title: &str, body: &Working) -> String {
    format!("## {}\n\n{}", text(title), working(body))
}

pub fn working(working: &Working) -> String {
    let block = |block: Block| match block {
        Block::Paragraph(paragraph) => text(&paragraph) + "\n",
        Block::Pairs(pairs) if pairs.iter().all(|[_, numbers]| numbers.is_empty()) => {
            pairs.iter().map(|[symbols, _]| format!("> {}  \n", text(symbols))).collect()
        }
        Block::Pairs(pairs) => {
            let mut both = Table::new(&[("in symbols", Align::Left), ("in numbers", Align::Left)]);
            pairs.into_iter().for_each(|pair| _ = both.push(pair));
            table(&both)
        }
        Block::Table(rows) => table(&rows),
        Block::Columns(lines) => lines.iter().map(|line| format!("    {line}\n")).collect(),
    };
    Vec::from_iter(working.blocks().into_iter().map(block)).join("\n")
}

fn table(table: &Table) -> String {
    let table = table.respelled(|cell| text(cell.trim()));
    let row = |cells: &[String]| format!("| {} |\n", cells.join(" | "));
    let rule =
        |alignment: &Align| String::from(if *alignment == Align::Right { "--:" } else { "---" });
    let head = row(&table.header) + &row(&Vec::from_iter(table.alignments.iter().map(rule)));
    head + &String::from_iter(table.rows.iter().map(|body| row(&body.cells)))
}
