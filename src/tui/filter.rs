//! The last pass over a drawn frame, for `NO_COLOR` and `--ascii`. No screen has to know of either.

use ratatui::buffer::{Buffer, Cell};
use ratatui::style::{Color, Modifier};

use super::{Options, theme};
use crate::text::to_ascii;

pub fn apply(buffer: &mut Buffer, options: Options) {
    if options.monochrome {
        buffer.content.iter_mut().for_each(without_colour);
    }
    if options.ascii {
        let width = usize::from(buffer.area.width).max(1);
        buffer
            .content
            .chunks_mut(width)
            .flat_map(|row| row.split_inclusive_mut(is_edge))
            .for_each(transliterate);
    }
}

/// Under `NO_COLOR` crossterm resets the attributes with each change of colour, so none may be left.
fn without_colour(cell: &mut Cell) {
    if Some(cell.bg) == theme::MATCH.bg {
        cell.modifier |= Modifier::REVERSED;
    } else if Some(cell.fg) == theme::RIGHT.fg && cell.modifier.contains(Modifier::BOLD) {
        cell.modifier |= Modifier::UNDERLINED;
    } else if Some(cell.fg) == theme::FAINT.fg {
        cell.modifier |= Modifier::DIM;
    }
    (cell.fg, cell.bg) = (Color::Reset, Color::Reset);
}

fn is_edge(cell: &Cell) -> bool {
    matches!(cell.symbol(), "│" | "╮" | "╯")
}

/// Spells out the cells up to a pane's edge. `√` becomes `sqrt`, which takes its extra cells from
/// the next stretch of padding, so that later columns and the edge stay where they are.
fn transliterate(cells: &mut [Cell]) {
    let (mut spelled, mut previous) = (Vec::with_capacity(cells.len()), ' ');
    for (index, cell) in cells.iter().enumerate() {
        let character = cell.symbol().chars().next().unwrap_or(' ');
        let is_padding = matches!(character, ' ' | '─') && character == previous;
        if !(is_padding && spelled.len() > index) {
            spelled.extend(
                to_ascii(previous, character)
                    .chars()
                    .map(|plain| cell.clone().set_char(plain).clone()),
            );
        }
        previous = character;
    }
    // With no padding to take, the text is cut, and a mark says so.
    if spelled.len() > cells.len() {
        let edge = spelled.pop().filter(|_| cells.last().is_some_and(is_edge));
        spelled.truncate(cells.len() - usize::from(edge.is_some()));
        spelled
            .last_mut()
            .into_iter()
            .filter(|cell| cell.symbol() != " ")
            .for_each(|cell| _ = cell.set_char('~'));
        spelled.extend(edge);
    }
    cells.clone_from_slice(&spelled);
}
