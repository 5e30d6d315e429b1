//! A window on a stream of digits. Only the rows in view are ever fetched or formatted.
//!
//! ```text
//!     13  000000000000000000000001  C₁      position, digits, the terms that end in the row
//! ▸   37  000000000000000000000002  C₂
//! ```

use std::cell::Cell;
use std::ops::Range;

use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::{Scroll, Surface, Target, marker};
use crate::explore::hunt::Finding;
use crate::text::commas;
use crate::tui::keys::Move;
use crate::tui::theme;

const GROUP: usize = 10;
const LABEL_ROOM: usize = 7;

/// Digits that can be fetched a piece at a time.
pub struct Source<'a> {
    pub length: usize,
    pub fetch: Box<dyn Fn(Range<usize>) -> Vec<u8> + 'a>,
}

impl<'a> Source<'a> {
    pub fn held(digits: &'a [u8]) -> Self {
        Self { length: digits.len(), fetch: Box::new(|range| digits[range].to_vec()) }
    }
}

#[derive(Default)]
pub struct Marks<'a> {
    pub findings: &'a [Finding],
    /// Names a finding's blocks, in place of its own labels.
    pub label: Option<&'a dyn Fn(usize) -> String>,
    /// How many digits are right so far, if not all.
    pub lit: Option<usize>,
    pub needle: &'a str,
    /// Put as many blocks in a row as fit, instead of one.
    pub packed: bool,
    pub shows_cursor: bool,
}

/// How digits fall into rows: a row starts at each period, and after every `width` within one.
#[derive(Clone, Copy)]
struct Grid {
    /// Blanks before the first digit, which line the rows up with the blocks.
    lead: usize,
    period: usize,
    width: usize,
    /// Digits between two spaces.
    group: usize,
}

impl Grid {
    fn rows_per_period(self) -> usize {
        self.period.div_ceil(self.width)
    }

    fn row_of(self, index: usize) -> usize {
        let (period, within) =
            ((index + self.lead) / self.period, (index + self.lead) % self.period);
        period * self.rows_per_period() + within / self.width - self.lead / self.width
    }

    /// The places in a row, which are indices plus `lead`.
    fn places(self, row: usize) -> Range<usize> {
        let row = row + self.lead / self.width;
        let (start, within) =
            (row / self.rows_per_period() * self.period, row % self.rows_per_period() * self.width);
        start + within..start + self.period.min(within + self.width)
    }
}

pub struct DigitView {
    /// The index of a digit in the selected row.
    pub cursor: usize,
    /// Digits in a row, if set by hand.
    width: Option<usize>,
    grid: Cell<Grid>,
    scroll: Scroll,
}

impl DigitView {
    pub fn new() -> Self {
        Self {
            cursor: 0,
            width: None,
            grid: Cell::new(Grid { lead: 0, period: 50, width: 50, group: GROUP }),
            scroll: Scroll::default(),
        }
    }

    pub fn go(&mut self, movement: Move, length: usize) {
        let (grid, last) = (self.grid.get(), length.saturating_sub(1));
        let row =
            self.scroll.moved(grid.row_of(self.cursor.min(last)), grid.row_of(last) + 1, movement);
        self.cursor = if movement == Move::Last {
            last
        } else {
            grid.places(row).start.saturating_sub(grid.lead)
        };
    }

    /// Goes to a digit, with some of what comes before and after it in view.
    pub fn jump(&mut self, index: usize) {
        self.cursor = index;
        self.scroll.recentre();
    }

    /// Moves the whole window, for a view that shows no cursor.
    pub fn slide(&mut self, movement: Move, length: usize) {
        self.scroll.slide(movement);
        let grid = self.grid.get();
        self.cursor = grid
            .places(self.scroll.top())
            .start
            .saturating_sub(grid.lead)
            .min(length.saturating_sub(1));
    }

    pub fn widen(&mut self, change: isize) {
        let grid = self.grid.get();
        let width = grid.width.saturating_add_signed(change).max(1);
        self.width = Some(width);
        // A held key may come again before the next drawing.
        self.grid.set(Grid { lead: 0, period: width, width, ..grid });
    }

    pub fn snap(&mut self) {
        self.width = None;
    }

    /// The digits in a row, as last drawn.
    pub fn row_width(&self) -> usize {
        self.grid.get().width
    }

    /// The index of the finding at the cursor, or else of the one before it, or else of the first.
    pub fn nearest(&self, findings: &[Finding]) -> usize {
        findings.iter().rposition(|finding| finding.start() <= self.cursor).unwrap_or(0)
    }

    /// The rows follow the nearest finding.
    fn grid_for(&self, marks: &Marks, room: usize) -> Grid {
        let finding = marks.findings.get(self.nearest(marks.findings));
        let lead = |period: usize| {
            finding.map_or(0, |f| {
                (period - (f.first_end + period * f.stride - f.stride) % period) % period
            })
        };
        let label_room = marks.label.map_or(LABEL_ROOM, |label| label(44).chars().count() + 2);
        let labelled = room.saturating_sub(label_room).max(1);
        match (self.width, finding) {
            (Some(width), _) => {
                let width = width.min(if finding.is_some() { labelled } else { room.max(1) });
                Grid { lead: lead(width), period: width, width, group: width }
            }
            (None, Some(&Finding { stride, .. })) => {
                let period = stride
                    * if marks.packed { ((room + 1) / (stride + label_room)).max(1) } else { 1 };
                let width = if period > stride {
                    period
                } else {
                    stride.div_ceil(stride.div_ceil(labelled))
                };
                Grid { lead: lead(period), period, width, group: stride }
            }
            (None, None) => {
                let width = ((room + 1) / (GROUP + 1)).clamp(1, 10) * GROUP;
                Grid { lead: 0, period: width, width, group: GROUP }
            }
        }
    }

    pub fn draw(&self, area: Rect, ui: &mut Surface, source: &Source, marks: &Marks) {
        let Some(last) = source.length.checked_sub(1) else {
            return ui.line(area, 0, theme::faint("There are no digits after the point."));
        };
        let margin = commas(source.length).len();
        let grid = self.grid_for(marks, usize::from(area.width).saturating_sub(margin + 3));
        self.grid.set(grid);
        // Where a row is one block and there is room, its label spells the term out.
        let is_one_block = self.width.is_none() && grid.width == grid.group;
        let has_room =
            marks.shows_cursor && is_one_block && margin + 2 * grid.width + 16 <= area.width.into();
        let selected = grid.row_of(self.cursor.min(last));
        for (line, row) in self.scroll.around(selected, grid.row_of(last) + 1, area, ui).enumerate()
        {
            let places = grid.places(row);
            let indices =
                places.start.saturating_sub(grid.lead)..(places.end - grid.lead).min(source.length);
            let is_selected = marks.shows_cursor && row == selected;
            let position = format!("{:>margin$}  ", commas(indices.start + 1));
            let mut spans = vec![
                marker(is_selected),
                if is_selected { theme::strong(position) } else { theme::faint(position) },
            ];
            spans.extend(row_spans(grid, places, &indices, source, marks, has_room));
            ui.line(area, line, Line::from(spans));
            ui.on_row(area, line, Target::Digit(indices.start));
        }
    }
}

/// The digits of one row, and after them the labels of the blocks that end in it.
fn row_spans(
    grid: Grid,
    places: Range<usize>,
    indices: &Range<usize>,
    source: &Source,
    marks: &Marks,
    has_room: bool,
) -> Vec<Span<'static>> {
    let reach = marks.needle.len().saturating_sub(1);
    let from = indices.start.saturating_sub(reach);
    let digits = (source.fetch)(from..(indices.end + reach).min(source.length));
    let is_found = |index: usize| {
        !marks.needle.is_empty()
            && (index.saturating_sub(reach)..=index)
                .any(|start| digits[start - from..].starts_with(marks.needle.as_bytes()))
    };
    let (mut spans, mut labels): (Vec<Span>, Vec<Span>) = (Vec::new(), Vec::new());
    // The finding and block at hand, and where that block's term starts.
    let mut block: Option<(&Finding, usize, Range<usize>, usize)> = None;
    for (column, place) in places.enumerate() {
        let mut push =
            |text: char, style: Style| match spans.last_mut().filter(|span| span.style == style) {
                Some(span) => span.content.to_mut().push(text),
                None => spans.push(Span::styled(text.to_string(), style)),
            };
        if column > 0 && column % grid.group == 0 {
            push(' ', Style::new());
        }
        let Some(index) = place.checked_sub(grid.lead).filter(|index| indices.contains(index))
        else {
            push(' ', Style::new());
            continue;
        };
        if block.as_ref().is_none_or(|(_, _, range, _)| !range.contains(&index)) {
            let started = &marks.findings
                [..marks.findings.partition_point(|finding| finding.start() <= index)];
            block = started.iter().rev().take(2).find_map(|finding| {
                let (place, range) =
                    finding.place_of(index).map(|place| (place, finding.block(place)))?;
                let whole =
                    if place < finding.intact { (source.fetch)(range.clone()) } else { Vec::new() };
                let term_start = range.start
                    + whole
                        .iter()
                        .position(|&digit| digit != b'0')
                        .unwrap_or(whole.len().saturating_sub(1));
                Some((finding, place, range, term_start))
            });
        }
        let is_lit = |index: usize| marks.lit.is_none_or(|lit| index < lit);
        let style = match &block {
            _ if is_found(index) => theme::SELECTED,
            _ if !is_lit(index) => theme::FAINT,
            Some((finding, place, range, start))
                if *place < finding.intact && index >= *start && is_lit(range.end - 1) =>
            {
                theme::MATCH
            }
            _ if marks.lit.is_some() => theme::RIGHT,
            _ => Style::new(),
        };
        push(digits[index - from].into(), style);
        if let Some((finding, place, range, start)) =
            block.as_ref().filter(|(_, _, range, _)| range.end == index + 1)
        {
            let label = marks.label.map_or_else(|| finding.label(*place), |label| label(*place));
            labels.push(match (*place < finding.intact, is_lit(index)) {
                (true, true) if has_room => theme::strong(format!(
                    " {label} = {}",
                    String::from_utf8_lossy(&(source.fetch)(*start..range.end))
                )),
                (true, true) => theme::strong(format!(" {label}")),
                (false, true) if *place == finding.intact => theme::wrong(format!(
                    " {label}*{}",
                    if has_room { " the first to overlap" } else { "" }
                )),
                (true, false) => theme::faint(format!(" {label}")),
                (false, _) => theme::faint(format!(" {label}*")),
            });
        }
    }
    spans.into_iter().chain((!labels.is_empty()).then(|| " ".into())).chain(labels).collect()
}
