//! The Catalan screen.
//!
//! ```text
//! ╭ Cₙ as a sum of products ╮╭ the strings, by the size of α ╮     for a large n, the digits
//! ╰─────────────────────────╯╰───────────────────────────────╯     of Cₙ take the strings' place
//! ╭ the selected string and its mountain ────────────────────╮
//! ╰──────────────────────────────────────────────────────────╯
//! ```

use std::cell::Cell;

use crossterm::event::KeyCode::Char;
use num_traits::{CheckedSub, One, ToPrimitive, Zero};
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::text::{Line, Span};

use crate::args::{CatalanArgs, Request};
use crate::arith::Natural;
use crate::error::{Error, Result};
use crate::explore::catalan::strings::{Balanced, Ranking};
use crate::explore::catalan::{catalan, recurrence_terms};
use crate::explore::figures::{ends, ends_and_length};
use crate::text::{counted, subscript};
use crate::tui::keys::{BACK, Binding, FORWARD, Move, bind, movement};
use crate::tui::popup::Form;
use crate::tui::screen::{Controls, Question, Reply, Screen};
use crate::tui::theme;
use crate::tui::widgets::{
    Axis, Curve, DigitView, Marks, Plot, Scroll, Source, Surface, Target, marker,
};

/// Up to this many pairs, the strings can be browsed.
const BROWSABLE: usize = 200;
/// Beyond that, so many terms of the recurrence are listed.
const LISTED_TERMS: usize = 40;

pub struct CatalanScreen {
    n: usize,
    /// The n that the keys have turned to, while it is being made.
    wanted: usize,
    count: Natural,
    terms: Vec<Natural>,
    browser: Option<Browser>,
    groups: Scroll,
    digits: DigitView,
}

struct Browser {
    ranking: Ranking,
    rank: Natural,
    string: Balanced,
    /// The selected string's row in the window, and the window's height.
    row: usize,
    height: Cell<usize>,
}

pub enum Action {
    Pairs(isize),
    Move(Move),
    Group(isize),
    Type,
}

impl CatalanScreen {
    pub fn open(args: &CatalanArgs) -> Result<Self> {
        let (n, string) = args.subject()?;
        let n = string.as_ref().map_or(n, Balanced::pairs);
        if string.is_some() && n > BROWSABLE {
            return Err(Error::input(format!(
                "it is balanced, but the screen draws at most {BROWSABLE} pairs; --format text splits any string"
            )));
        }
        let count = catalan(n)?;
        crate::limits::check_memory((LISTED_TERMS * count.digit_count()) as f64)?;
        let browser = (n <= BROWSABLE).then(|| {
            let (ranking, string) = (Ranking::new(n), string.unwrap_or_else(|| Balanced::first(n)));
            Browser { rank: ranking.rank(&string), ranking, string, row: 3, height: Cell::new(10) }
        });
        let terms = recurrence_terms(n, &count, if n <= BROWSABLE { n } else { LISTED_TERMS });
        Ok(Self {
            n,
            wanted: n,
            count,
            terms,
            browser,
            groups: Scroll::default(),
            digits: DigitView::new(),
        })
    }

    /// The size of the selected string's α.
    fn group(&self) -> usize {
        self.browser
            .as_ref()
            .and_then(|browser| browser.string.split())
            .map_or(0, |(alpha, _)| alpha.len() / 2)
    }

    fn go_to_group(&mut self, k: usize) {
        if let Some(browser) = self.browser.as_mut().filter(|_| k < self.n) {
            browser.select(browser.ranking.group_start(k), 0);
        }
    }

    fn draw_recurrence(&self, area: Rect, ui: &mut Surface) {
        let inner = ui.pane(
            area,
            &format!(
                "C{} = {}",
                subscript(self.n),
                ends_and_length(&self.count, usize::from(area.width).saturating_sub(14))
            ),
            false,
        );
        let sentence = match self.n {
            0 => "C₀ = 1: the empty string is the only one.".into(),
            n if n > BROWSABLE => format!("The first {LISTED_TERMS} of {}.", counted(n, "product")),
            _ => "Each product counts one group: any α of that size with any β.".into(),
        };
        let inner = ui.sentence(inner, &sentence);
        for (row, k) in self.groups.around(self.group(), self.terms.len(), inner, ui).enumerate() {
            let is_selected = self.browser.is_some() && k == self.group();
            let mut line = Line::from(vec![
                marker(is_selected),
                if k == 0 { "= " } else { "+ " }.into(),
                theme::high(format!("C{}", subscript(k))),
                "·".into(),
                theme::low(format!("C{}", subscript(self.n - 1 - k))),
            ]);
            let factors = self.browser.as_ref().filter(|_| self.n <= 12).map(|browser| {
                format!("{}·{} = ", browser.ranking.count(k), browser.ranking.count(self.n - 1 - k))
            });
            line.push_span(format!(" = {}", factors.unwrap_or_default()));
            let value = ends(&self.terms[k], usize::from(inner.width).saturating_sub(line.width()));
            line.push_span(if is_selected { theme::selected(value) } else { value.into() });
            ui.line(inner, row, line);
            ui.on_row(inner, row, Target::Group(k));
        }
    }
}

/// `(α)β`, with α and β in their colours.
fn coloured(string: &Balanced) -> Vec<Span<'static>> {
    let Some((alpha, beta)) = string.split() else { return vec![theme::faint("the empty string")] };
    vec![
        theme::strong("("),
        theme::high(alpha.to_string()),
        theme::strong(")"),
        theme::low(beta.to_string()),
    ]
}

/// The end of a string that is too long, since that is where neighbours in the list differ.
fn ending(mut spans: Vec<Span<'static>>, width: usize) -> Vec<Span<'static>> {
    let Some(mut excess) = spans
        .iter()
        .map(Span::width)
        .sum::<usize>()
        .checked_sub(width + 1)
        .map(|excess| excess + 2)
    else {
        return spans;
    };
    for span in &mut spans {
        let cut = excess.min(span.content.len());
        span.content.to_mut().drain(..cut);
        excess -= cut;
    }
    [theme::faint("…")].into_iter().chain(spans).collect()
}

impl Browser {
    fn select(&mut self, rank: Natural, row: usize) {
        (self.string, self.rank, self.row) = (self.ranking.string(&rank), rank, row);
    }

    /// The selected row, given that the window must lie within the list.
    fn shown_row(&self, count: &Natural) -> usize {
        let small = |value: &Natural| value.to_usize().unwrap_or(usize::MAX);
        let height = self.height.get().max(1);
        self.row
            .max(height.saturating_sub(small(&(count - &self.rank))))
            .min(height - 1)
            .min(small(&self.rank))
    }

    fn go(&mut self, movement: Move, count: &Natural) {
        let (last, row, page) =
            (count - Natural::one(), self.shown_row(count), self.height.get().max(1));
        let back = |by: usize| self.rank.checked_sub(&by.into()).unwrap_or_default();
        let (rank, row) = match movement {
            Move::Up => (back(1), row.saturating_sub(1)),
            Move::Down => (&self.rank + Natural::one(), row + 1),
            Move::PageUp => (back(page), row),
            Move::PageDown => (&self.rank + Natural::from(page), row),
            Move::First => (Natural::zero(), 0),
            Move::Last => (last.clone(), page),
        };
        self.select(rank.min(last), row);
    }

    fn draw_list(&self, area: Rect, ui: &mut Surface, count: &Natural) {
        let inner = ui.pane(
            area,
            &format!("Balanced strings of {}", counted(self.string.pairs(), "pair")),
            false,
        );
        let each = usize::from(area.width / 2).saturating_sub(5);
        ui.footnote(
            area,
            &format!("{} of {}", ends(&(&self.rank + Natural::one()), each), ends(count, each)),
        );
        self.height.set(inner.height.into());
        let selected = self.shown_row(count);
        let strings = std::iter::successors(
            Some(self.ranking.string(&(&self.rank - Natural::from(selected)))),
            Balanced::successor,
        );
        let mut previous = None;
        for (row, string) in strings.take(inner.height.into()).enumerate() {
            let k = string.split().map(|(alpha, _)| alpha.len() / 2);
            let group = k
                .filter(|_| std::mem::replace(&mut previous, k) != k)
                .map(|k| format!("|α|={k}"))
                .unwrap_or_default();
            let mut line =
                Line::from(vec![theme::faint(format!("{group:<7}")), marker(row == selected)]);
            line.extend(
                ending(coloured(&string), usize::from(inner.width).saturating_sub(8))
                    .into_iter()
                    .map(
                        |span| {
                            if row == selected { span.patch_style(theme::SELECTED) } else { span }
                        },
                    ),
            );
            ui.line(inner, row, line);
            ui.on_row(inner, row, Target::Row(row));
        }
    }

    fn draw_mountain(&self, area: Rect, ui: &mut Surface) {
        let inner = ui.pane(area, "(α)β as a mountain: ( climbs, ) descends", false);
        let Some((alpha, beta)) = self.string.split() else {
            return ui.line(inner, 0, "The empty string is flat, and has no split.");
        };
        let sentence = format!(
            "It first touches the ground after α, of {}; β has {}.",
            counted(alpha.len() / 2, "pair"),
            beta.len() / 2
        );
        let inner = ui.sentence(inner, &sentence);
        let heights: Vec<usize> = [0].into_iter().chain(self.string.heights()).collect();
        let (peak, close) = (heights.iter().copied().max().unwrap_or(1), alpha.len() + 1);
        if peak < usize::from(inner.height) && self.string.text().len() <= inner.width.into() {
            let left = inner.x + (inner.width - self.string.text().len() as u16) / 2;
            let base = inner.bottom() - 1 - (inner.height - 1 - peak as u16) / 2;
            for (index, pair) in heights.windows(2).enumerate() {
                let style = if index == 0 || index == close {
                    theme::STRONG
                } else if index < close {
                    theme::HIGH
                } else {
                    theme::LOW
                };
                ui.put(
                    left + index as u16,
                    base - pair[0].max(pair[1]) as u16,
                    Span::styled(if pair[1] > pair[0] { "/" } else { "\\" }, style),
                );
            }
            return ui.line(
                Rect::new(left, base, inner.right() - left, 1),
                0,
                coloured(&self.string),
            );
        }
        ui.line(inner, 0, ending(coloured(&self.string), inner.width.into()));
        let inner = Rect { y: inner.y + 1, height: inner.height.saturating_sub(1), ..inner };
        let piece = |from: usize, to: usize, style| Curve {
            points: (from..=to).map(|index| (index as f64, heights[index] as f64)).collect(),
            style,
            label: String::new(),
        };
        let curves = vec![
            piece(0, close + 1, theme::STRONG),
            piece(1, close, theme::HIGH),
            piece(close + 1, heights.len() - 1, theme::LOW),
        ];
        Plot {
            across: Axis::linear("brackets", heights.len() as f64),
            up: Axis::linear("", peak as f64),
            curves,
            marks: Vec::new(),
        }
        .draw(inner, ui);
    }
}

impl Controls for CatalanScreen {
    type Action = Action;

    fn table(&self) -> Vec<Binding<Action>> {
        let mut table = vec![
            bind(BACK, Action::Pairs(-1), "one pair fewer, one more").hint("pairs"),
            bind(FORWARD, Action::Pairs(1), "one pair fewer, one more").hint("pairs"),
            bind(&[Char('<'), Char(',')], Action::Group(-1), "the previous group, the next")
                .hint("group"),
            bind(&[Char('>'), Char('.')], Action::Group(1), "the previous group, the next")
                .hint("group"),
            bind(&[Char('/')], Action::Type, "type a string, to see its split")
                .hint("type a string"),
        ];
        table.extend(movement(Action::Move, "select a string, or scroll the digits"));
        table
    }

    fn act(&mut self, action: Action) -> Reply {
        match (action, &mut self.browser) {
            (Action::Pairs(change), _) => {
                self.wanted = self.wanted.saturating_add_signed(change);
                return Reply::Open(Request::Catalan(CatalanArgs {
                    n: Some(self.wanted),
                    list: false,
                    split: None,
                }));
            }
            (Action::Move(movement), Some(browser)) => browser.go(movement, &self.count),
            (Action::Move(movement), None) => self.digits.slide(movement, self.count.digit_count()),
            (Action::Group(change), _) => {
                self.go_to_group(self.group().saturating_add_signed(change))
            }
            (Action::Type, _) => return Reply::Ask(Question::Brackets),
        }
        Reply::Done
    }
}

impl Screen for CatalanScreen {
    fn draw(&self, area: Rect, ui: &mut Surface) {
        let lower = if self.browser.is_some() { (area.height * 2 / 5).clamp(7, 16) } else { 0 };
        let [top, bottom] =
            area.layout(&Layout::vertical([Constraint::Fill(1), Constraint::Length(lower)]));
        let [left, right] = top.layout(&Layout::horizontal([
            Constraint::Length((area.width * 9 / 20).min(52)),
            Constraint::Fill(1),
        ]));
        self.draw_recurrence(left, ui);
        if let Some(browser) = &self.browser {
            browser.draw_list(right, ui, &self.count);
            return browser.draw_mountain(bottom, ui);
        }
        let length = self.count.digit_count();
        let inner = ui.pane(right, &format!("All {}", counted(length, "digit")), false);
        let inner =
            ui.sentence(inner, &format!("The strings can be browsed up to {BROWSABLE} pairs."));
        let fetch = |range: std::ops::Range<usize>| {
            self.count.digits_between(length - range.end, length - range.start).into_bytes()
        };
        self.digits.draw(inner, ui, &Source { length, fetch: Box::new(fetch) }, &Marks::default());
    }

    fn form(&self) -> Form {
        Form::for_command("catalan").field(
            "n",
            "",
            self.n,
            "the number of pairs, such as 30 or 1e5",
        )
    }

    fn click(&mut self, target: &Target) {
        match (target, &mut self.browser) {
            (Target::Group(k), _) => self.go_to_group(*k),
            (Target::Row(row), Some(browser)) => {
                let rank = &browser.rank + Natural::from(*row)
                    - Natural::from(browser.shown_row(&self.count));
                browser.select(rank.min(&self.count - Natural::one()), *row);
            }
            _ => {}
        }
    }

    fn answer(&mut self, _: Question, text: &str) -> Result<Reply> {
        Balanced::parse(text)?;
        Ok(Reply::Open(Request::Catalan(CatalanArgs {
            n: None,
            list: false,
            split: Some(text.into()),
        })))
    }

    fn revert(&mut self) {
        self.wanted = self.n;
    }
}
