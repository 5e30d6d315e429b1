//! The selected call in full: its split, its children's products, and their recombination.

use num_traits::Signed;
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::{Explorer, role_style};
use crate::arith::Integer;
use crate::explore::tree::{Node, Phase, Radix, Splitting, Status, Workings};
use crate::tui::theme;
use crate::tui::widgets::{Addend, column_sum, wrapped};

/// `x × y = product` in at most `width` characters. The product waits until the call has finished,
/// and is left out where it would crowd the operands.
pub fn product(node: &Node, radix: Radix, status: Status, width: usize) -> String {
    let operands =
        |each: usize| format!("{} × {}", radix.brief(&node.x, each), radix.brief(&node.y, each));
    let whole = operands(width.saturating_sub(3) / 2);
    let spare = width.saturating_sub(whole.chars().count() + 3);
    match status {
        Status::Finished if spare >= radix.length(node.product.magnitude()).min(7) => {
            format!("{whole} = {}", radix.brief(&node.product, spare))
        }
        Status::Finished if width >= 34 => format!(
            "{} = {}",
            operands((width - 6) / 3),
            radix.brief(&node.product, (width - 6) / 3)
        ),
        _ => whole,
    }
}

struct Call<'a> {
    explorer: &'a Explorer,
    node: &'a Node,
    workings: &'a Workings,
    radix: Radix,
    splitting: Splitting,
    width: u16,
}

/// The call, or the lines that stand for it if it is a leaf or not yet computed.
fn selected(explorer: &Explorer, width: u16) -> Result<Call<'_>, Vec<Line<'static>>> {
    let (tree, path) = (explorer.tree(), explorer.path());
    let (radix, splitting) = (tree.scheme.radix, tree.scheme.splitting);
    let working = || vec![Line::from("Working…")];
    let node = tree.ready_node(path).ok_or_else(working)?;
    if tree.children_at(path) == 0 {
        let carry =
            if radix.length(node.x.magnitude()).max(radix.length(node.y.magnitude())) > node.size {
                " Its extra digits are a carry from the sums above."
            } else {
                ""
            };
        let text = format!("A leaf is multiplied directly.{carry}");
        return Err([product(node, radix, explorer.status(path), width.into()).into()]
            .into_iter()
            .chain(wrapped(&text, width))
            .collect());
    }
    Ok(Call {
        explorer,
        node,
        workings: node.open_if_quick(tree.scheme).ok_or_else(working)?,
        radix,
        splitting,
        width,
    })
}

pub fn lines(explorer: &Explorer, area: Rect) -> Vec<Line<'static>> {
    let all = |call: Call| {
        let (split, mut children, combination) =
            (call.split(), call.children(), call.combination());
        // The outline has the children too, so they give way if that lets the sum show whole.
        let room = usize::from(area.height) + 1;
        if split.len() + children.len() + combination.len() > room
            && split.len() + combination.len() <= room
            && call.splitting.parts() == 2
        {
            children.drain(
                ..(split.len() + children.len() + combination.len() - room).min(children.len()),
            );
        }
        [split, children, combination].concat()
    };
    squeezed(selected(explorer, area.width).map_or_else(|lines| lines, all), area)
}

pub fn recombination(explorer: &Explorer, area: Rect) -> Vec<Line<'static>> {
    squeezed(
        selected(explorer, area.width).map_or_else(|lines| lines, |call| call.combination()),
        area,
    )
}

/// The rule under the addends is the first thing that a small pane can spare.
fn squeezed(mut lines: Vec<Line<'static>>, area: Rect) -> Vec<Line<'static>> {
    if lines.len() > area.height.into() {
        lines.retain(|line| !line.to_string().ends_with('─'));
    }
    lines
}

impl Call<'_> {
    fn has_reached(&self, phase: Phase) -> bool {
        self.explorer.has_reached(self.explorer.path(), phase)
    }

    fn part_style(&self, index: usize, count: usize) -> Style {
        if index == 0 {
            theme::LOW
        } else if index + 1 == count {
            theme::HIGH
        } else {
            theme::MIDDLE
        }
    }

    /// `x = 12|34`, on one line with y if both fit.
    fn split(&self) -> Vec<Line<'static>> {
        let count = self.splitting.parts();
        let each = (usize::from(self.width).saturating_sub(4 + count) / count).max(3);
        let [x, y] = [("x", &self.workings.parts[0]), ("y", &self.workings.parts[1])].map(
            |(name, parts)| {
                let mut line = Line::from(format!(
                    "{name} = {}",
                    if parts.iter().any(Signed::is_negative) { "-" } else { "" }
                ));
                for (index, part) in parts.iter().enumerate().rev() {
                    let digits = self.radix.brief(&part.abs(), each);
                    let is_padded = index + 1 < count && self.workings.m <= each;
                    line.push_span(Span::styled(
                        format!("{digits:0>0$}", if is_padded { self.workings.m } else { 0 }),
                        self.part_style(index, count),
                    ));
                    line.extend((index > 0).then(|| theme::faint("|")));
                }
                line
            },
        );
        if x.width() + y.width() + 4 <= self.width.into() {
            vec![x.spans.into_iter().chain(["    ".into()]).chain(y.spans).collect()]
        } else {
            vec![x, y]
        }
    }

    fn children(&self) -> Vec<Line<'static>> {
        if !self.has_reached(Phase::Split) {
            return Vec::new();
        }
        let line = |(index, child): (usize, &Node)| {
            let formula = match (self.splitting, index) {
                (Splitting::Karatsuba, 2) => "(x₀+x₁)(y₀+y₁) = ",
                (Splitting::Karatsuba | Splitting::Naive, 0) => "x₀·y₀ = ",
                (Splitting::Karatsuba | Splitting::Naive, 1) => "x₁·y₁ = ",
                _ => "",
            };
            let status = self.explorer.status(&[self.explorer.path(), &[index]].concat());
            let role = format!(
                "{:<1$} = ",
                self.splitting.role(index),
                if self.splitting.parts() > 2 { 5 } else { 3 }
            );
            let room = usize::from(self.width).saturating_sub(role.chars().count());
            let text = product(child, self.radix, status, room);
            let formula =
                if text.chars().count() + formula.chars().count() <= room { formula } else { "" };
            Line::from(vec![
                Span::styled(role, role_style(self.splitting, index)),
                theme::faint(formula),
                text.into(),
            ])
        };
        let points = matches!(self.splitting, Splitting::Toom(_))
            .then(|| theme::faint("As polynomials, w(t) = x(t)·y(t):").into());
        points.into_iter().chain(self.workings.children.iter().enumerate().map(line)).collect()
    }

    fn combination(&self) -> Vec<Line<'static>> {
        if !self.has_reached(Phase::Combine) {
            return Vec::new();
        }
        let (radix, coefficients) = (self.radix, &self.workings.coefficients);
        let middle = |formula: &str| {
            let value = radix.brief(
                &coefficients[1],
                usize::from(self.width).saturating_sub(formula.chars().count() + 8),
            );
            Line::from(vec![
                Span::styled("z₁", theme::MIDDLE),
                format!(" = {formula} = {value}").into(),
            ])
        };
        let how = match self.splitting {
            Splitting::Karatsuba => {
                middle(if self.width < 34 { "mid−z₀−z₂" } else { "mid − z₀ − z₂" })
            }
            Splitting::Naive => middle("x₀y₁ + x₁y₀"),
            Splitting::Toom(_) => theme::faint("Interpolating gives w's coefficients:").into(),
        };
        let addend = |label: String, value: &'_ Integer, shift: usize, style: Style| {
            let (length, value) =
                (radix.length(value.magnitude()) + usize::from(value.is_negative()), value.clone());
            Addend {
                label,
                style,
                length,
                shift,
                spell: Box::new(move |width| radix.brief(&value, width)),
            }
        };
        let term = |(index, z): (usize, &Integer)| {
            let shift = index * self.workings.m;
            let place =
                if index == 0 { String::new() } else { format!("·{}", radix.power(shift)) };
            addend(
                Splitting::coefficient(index) + &place,
                z,
                shift,
                self.part_style(index, coefficients.len()),
            )
        };
        let addends: Vec<_> = coefficients.iter().enumerate().rev().map(term).collect();
        let mut totals = vec![addend("x·y".into(), &self.node.product, 0, theme::STRONG)];
        let tree = self.explorer.tree();
        if self.explorer.path().is_empty() && tree.negative.contains(&true) {
            totals[0].label = "|x·y|".into();
            totals.push(addend("x·y".into(), &tree.product(), 0, theme::STRONG));
        }
        [vec![how], column_sum(&addends, &totals, self.width)].concat()
    }
}
