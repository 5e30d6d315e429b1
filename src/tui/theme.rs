//! What each colour means. All come from the terminal's own palette, on its own background, and
//! each has a second signal that survives without colour.

use std::borrow::Cow;

use ratatui::style::{Color, Style};
use ratatui::text::Span;

/// Digits that are right.
pub const RIGHT: Style = Style::new().fg(Color::Green).bold();
/// Digits that are not right yet, and whatever else stays in the background.
pub const FAINT: Style = Style::new().fg(Color::DarkGray);
pub const HIGH: Style = Style::new().fg(Color::Cyan);
pub const LOW: Style = Style::new().fg(Color::Magenta);
pub const MIDDLE: Style = Style::new().fg(Color::LightBlue);
/// A term of a sequence, found in the digits. Yellow is legible on white only as a background.
pub const MATCH: Style = Style::new().fg(Color::Black).bg(Color::Yellow);
/// An error, or a damaged term.
pub const WRONG: Style = Style::new().fg(Color::Red).bold();
pub const SELECTED: Style = Style::new().reversed().bold();
pub const STRONG: Style = Style::new().bold();
/// Plain text that is written over a border or a curve, whose colour it must not take.
pub const OVER_LINES: Style = Style::new().fg(Color::Reset);
/// For the curves of a plot, each of which is also labelled.
pub const CURVES: [Style; 7] = [
    Style::new().fg(Color::Red),
    LOW,
    Style::new().fg(Color::Green),
    HIGH,
    MIDDLE,
    FAINT,
    OVER_LINES,
];

macro_rules! spans {
    ($($name:ident: $style:expr),* $(,)?) => {
        $(pub fn $name<'a>(text: impl Into<Cow<'a, str>>) -> Span<'a> {
            Span::styled(text, $style)
        })*
    };
}

spans! {
    right: RIGHT,
    faint: FAINT,
    high: HIGH,
    low: LOW,
    wrong: WRONG,
    selected: SELECTED,
    strong: STRONG,
    key: STRONG,
    notice: STRONG,
}
