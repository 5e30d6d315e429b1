//! What a picture has in place of cells, so that it is sharp at any size.

use ratatui::layout::Rect;
use ratatui::style::{Color, Style};
use ratatui::text::Span;

use crate::explore::figure::Point;

/// The colours of so many columns and rows of pixels, from the top left. It may take long.
pub type Painter = Box<dyn Fn(usize, usize) -> Vec<Color> + Send>;

/// Its points are in cells from the top left of the screen, and need not be whole.
pub enum Shape {
    Line(Vec<Point>, Style),
    Area(Vec<Point>, Style),
    /// With the middle of its first character at this point.
    Text(Point, Span<'static>),
    /// Between these corners, under all else.
    Pixels([Point; 2], Painter),
}

/// Each shape with the area that it belongs to.
pub type Shapes = Vec<(Rect, Shape)>;

/// Whether a mark is a symbol that stands on its point, and no word.
pub fn is_marker(text: &str) -> bool {
    ["●", "○", "▲", "△", "◆", "•", "┬", "┴"].contains(&text)
}
