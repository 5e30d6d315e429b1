//! What each meaning looks like. All colours come from the terminal's own palette, on its own
//! background, and each has a second signal that survives without colour.

use std::borrow::Cow;

use ratatui::style::{Color, Style};
use ratatui::text::{Line, Span};

use crate::explore::working::{Meaning, Part, Phrase};

/// Digits that are right.
pub const RIGHT: Style = Style::new().fg(Color::Green).bold();
/// Digits that are not right yet, and whatever else stays in the background.
pub const FAINT: Style = Style::new().fg(Color::DarkGray);
const HIGH: Style = Style::new().fg(Color::Cyan);
const LOW: Style = Style::new().fg(Color::Magenta);
const MIDDLE: Style = Style::new().fg(Color::LightBlue);
/// A formula that is set off on a page.
pub const FORMULA: Style = HIGH.bold();
/// A term of a sequence, found in the digits. Yellow is legible on white only as a background.
pub const MATCH: Style = Style::new().fg(Color::Black).bg(Color::Yellow);
/// An error, or a damaged term.
pub const WRONG: Style = Style::new().fg(Color::Red).bold();
pub const SELECTED: Style = Style::new().reversed().bold();
pub const STRONG: Style = Style::new().bold();
/// Plain text that is written over a border or a curve, whose colour it must not take.
pub const OVER_LINES: Style = Style::new().fg(Color::Reset);
/// Rivals are labelled too, so these can come round again.
const RIVALS: [Style; 7] = [
    Style::new().fg(Color::Red),
    LOW,
    Style::new().fg(Color::Green),
    HIGH,
    MIDDLE,
    FAINT,
    OVER_LINES,
];

pub fn style(meaning: Meaning) -> Style {
    match meaning {
        Meaning::Plain => Style::new(),
        Meaning::Aside => FAINT,
        Meaning::Strong => STRONG,
        Meaning::Right => RIGHT,
        Meaning::High => HIGH,
        Meaning::Low => LOW,
        Meaning::Middle => MIDDLE,
        Meaning::Rival(place) => RIVALS[place % RIVALS.len()],
    }
}

pub fn span(part: Part) -> Span<'static> {
    Span::styled(part.text, style(part.meaning))
}

pub fn line(phrase: Phrase) -> Line<'static> {
    phrase.parts.into_iter().map(span).collect()
}

pub fn faint<'a>(text: impl Into<Cow<'a, str>>) -> Span<'a> {
    Span::styled(text, FAINT)
}

pub fn strong<'a>(text: impl Into<Cow<'a, str>>) -> Span<'a> {
    Span::styled(text, STRONG)
}

/// Reversed if it is selected, and else plain.
pub fn selectable<'a>(text: impl Into<Cow<'a, str>>, is_selected: bool) -> Span<'a> {
    Span::styled(text, if is_selected { SELECTED } else { Style::new() })
}
