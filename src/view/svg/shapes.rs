//! The shapes of a figure as SVG.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use ratatui::style::Color;
use ratatui::text::Span;

use super::cells;
use super::palette::{HEIGHT, Theme, WIDTH};
use crate::explore::figure::Point;
use crate::view::shape::{Painter, Shape, is_marker};
use crate::view::theme::{FAINT, rgb};

/// Pixels are computed twice as finely as the picture's own, for a projector, up to so many.
const MOST_PIXELS: f64 = 2e6;

pub fn shape(shape: &Shape, theme: Theme) -> String {
    let listed = |points: &[Point]| {
        Vec::from_iter(points.iter().map(|at| format!("{:.1},{:.1}", at.x * WIDTH, at.y * HEIGHT)))
            .join(" ")
    };
    match shape {
        Shape::Line(points, style) => {
            let width = if style.fg == FAINT.fg { 1.0 } else { 2.0 };
            let ink = theme.look(*style).ink;
            format!(
                "<polyline points='{}' fill='none' stroke='{ink}' stroke-width='{width}'/>",
                listed(points)
            )
        }
        Shape::Area(points, style) => {
            let ink = theme.look(*style).ink;
            format!(
                "<polygon points='{}' fill='{ink}' fill-opacity='0.45' \
                 stroke='{ink}' stroke-width='2'/>",
                listed(points)
            )
        }
        Shape::Text(at, span) => text(*at, span, theme),
        Shape::Pixels(corners, painter) => pixels(*corners, painter),
    }
}

/// A marker is a shape that stands exactly on its point. Words get a rim of the paper's colour.
fn text(at: Point, span: &Span, theme: Theme) -> String {
    let look = theme.look(span.style);
    let (x, y, ink, paper) = (at.x * WIDTH, at.y * HEIGHT, &look.ink, &look.paper);
    if !is_marker(&span.content) {
        let indent = span.content.len() - span.content.trim_start_matches(' ').len();
        let rim = format!(" stroke='{paper}' stroke-width='3' paint-order='stroke'");
        return cells::text(
            at.x - 0.5 + indent as f64,
            at.y - 0.5,
            span.content.trim(),
            &look,
            &rim,
        );
    }
    let outline = match &*span.content {
        "●" | "○" => format!("<circle cx='{x:.1}' cy='{y:.1}' r='4'"),
        "▲" | "△" => format!("<path d='M{x:.1} {y:.1}m0 -5l5 9h-10z'"),
        "◆" => format!("<path d='M{x:.1} {y:.1}m0 -5l5 5l-5 5l-5 -5z'"),
        _ => format!("<circle cx='{x:.1}' cy='{y:.1}' r='2'"),
    };
    let fill = if "○△".contains(&*span.content) { paper } else { ink };
    format!("{outline} fill='{fill}' stroke='{ink}' stroke-width='1.5'/>")
}

fn pixels([top_left, bottom_right]: [Point; 2], painter: &Painter) -> String {
    let (x, y) = (top_left.x * WIDTH, top_left.y * HEIGHT);
    let (width, height) = (bottom_right.x * WIDTH - x, bottom_right.y * HEIGHT - y);
    let fineness = (MOST_PIXELS / (width * height)).sqrt().min(2.0);
    let [columns, rows] = [width, height].map(|length| (length * fineness).ceil().max(1.0) as u32);
    let png = png(&painter(columns as usize, rows as usize), columns, rows)
        .expect("memory takes any image");
    format!(
        "<image x='{x}' y='{y}' width='{width}' height='{height}' preserveAspectRatio='none' \
         href='data:image/png;base64,{}'/>",
        STANDARD.encode(png)
    )
}

/// Its palette is a terminal's.
fn png(colours: &[Color], columns: u32, rows: u32) -> Result<Vec<u8>, png::EncodingError> {
    let index = |colour: &Color| if let Color::Indexed(index) = colour { *index } else { 0 };
    let palette = (0..=u8::MAX).flat_map(|index| rgb(Color::Indexed(index)).unwrap_or_default());
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, columns, rows);
    encoder.set_color(png::ColorType::Indexed);
    encoder.set_palette(Vec::from_iter(palette));
    encoder.write_header()?.write_image_data(&Vec::from_iter(colours.iter().map(index)))?;
    Ok(file)
}
