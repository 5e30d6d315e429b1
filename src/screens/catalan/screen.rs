//! The Catalan screen.
//!
//! ```text
//! ╭ Cₙ as a sum of products ╮╭ the strings, by the size of α ╮     for a large n, the digits
//! ╰─────────────────────────╯╰───────────────────────────────╯     of Cₙ take the strings' place
//! ╭ the selected string and its mountain ────────────────────╮
//! ╰──────────────────────────────────────────────────────────╯
//! ```

use std::ops::Range;

use crossterm::event::KeyCode::Char;
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::text::Line;

use super::browser::Browser;
use super::mountain;
use crate::error::{Error, Result};
use crate::explore::catalan::{BROWSABLE, Balanced, CatalanSum};
use crate::explore::notation::ends;
use crate::real::count;
use crate::text::counted;
use crate::view::form::{FormBuilder, optional};
use crate::view::keys::{BACK, Binding, FORWARD, LESS, MORE, Move, bind, movement};
use crate::view::screen::{Controls, Form, Open, Opener, Question, Reply, Screen};
use crate::view::{
    DigitSource, DigitView, Highlights, Jobs, Scroll, Surface, Target, marker, split_at_foot, theme,
};

pub const USUAL_PAIRS: usize = 3;

const SPLIT: Question =
    Question { title: "Split a string", label: "string", hint: "brackets, such as (()())()" };

#[derive(Clone)]
pub enum CatalanRequest {
    Pairs(usize),
    /// Those of this string, with the string selected.
    String(Balanced),
}

pub struct CatalanScreen {
    sum: CatalanSum,
    /// The n that the keys have turned to, while it is being made.
    wanted: usize,
    browser: Option<Browser>,
    products: Scroll,
    digits: DigitView,
}

pub enum Action {
    Pairs(isize),
    Move(Move),
    Group(isize),
    Type,
}

impl Open for CatalanScreen {
    const TITLE: &str = "Catalan";

    type Request = CatalanRequest;

    fn open(request: CatalanRequest, _: &Jobs) -> Result<Self> {
        let (n, string) = match request {
            CatalanRequest::Pairs(n) => (n, (n <= BROWSABLE).then(|| Balanced::first(n))),
            CatalanRequest::String(string) if string.pairs() > BROWSABLE => {
                return Err(Error::input(format!(
                    "it is balanced, but the screen draws at most {BROWSABLE} pairs; \
                     --format text splits any string"
                )));
            }
            CatalanRequest::String(string) => (string.pairs(), Some(string)),
        };
        Ok(Self {
            sum: CatalanSum::new(n)?,
            wanted: n,
            browser: string.map(Browser::new),
            products: Scroll::default(),
            digits: DigitView::new(),
        })
    }
}

impl CatalanScreen {
    /// The size of the selected string's α.
    fn group(&self) -> Option<usize> {
        self.browser.as_ref()?.string.group()
    }

    fn draw_sum(&self, area: Rect, ui: &mut Surface) {
        let sum = &self.sum;
        let inner = ui.pane(area, &sum.title(usize::from(area.width).saturating_sub(14)), false);
        let inner = ui.sentence(inner, &sum.sentence());
        let shown = self.products.around(self.group().unwrap_or(0), sum.products.len(), inner, ui);
        for (row, k) in shown.enumerate() {
            let is_selected = self.group() == Some(k);
            let mut line = Line::from(marker(is_selected));
            line.extend(theme::line(sum.lead_of(k)));
            let room = usize::from(inner.width).saturating_sub(line.width());
            line.push_span(theme::selectable(ends(&sum.products[k], room), is_selected));
            ui.line(inner, row, line);
            ui.on_row(inner, row, Target::Group(k));
        }
    }

    fn draw_digits(&self, area: Rect, ui: &mut Surface) {
        let count = &self.sum.count;
        let length = count.digit_count();
        let inner = ui.pane(area, &format!("All {}", counted(length, "digit")), false);
        let limit = format!("The strings can be browsed up to {BROWSABLE} pairs.");
        let inner = ui.sentence(inner, &limit);
        let fetch = |range: Range<usize>| {
            count.digits_between(length - range.end, length - range.start).into_bytes()
        };
        let source = DigitSource { length, fetch: Box::new(fetch) };
        self.digits.draw(inner, ui, &source, &Highlights::default());
    }
}

impl Controls for CatalanScreen {
    type Action = Action;

    fn table(&self) -> Vec<Binding<Action>> {
        let mut table = vec![
            bind(BACK, Action::Pairs(-1), "one pair fewer, one more").hint("pairs"),
            bind(FORWARD, Action::Pairs(1), "one pair fewer, one more").hint("pairs"),
            bind(LESS, Action::Group(-1), "the previous group, the next").hint("group"),
            bind(MORE, Action::Group(1), "the previous group, the next").hint("group"),
            bind(&[Char('/')], Action::Type, "type a string, to see its split")
                .hint("type a string"),
        ];
        table.extend(movement(Action::Move, "select a string, or scroll the digits"));
        table
    }

    fn act(&mut self, action: Action) -> Reply {
        let group = self.group().unwrap_or(0);
        match (action, &mut self.browser) {
            (Action::Pairs(by), _) => {
                self.wanted = self.wanted.saturating_add_signed(by);
                return Reply::Open(Opener::of::<Self>(CatalanRequest::Pairs(self.wanted)));
            }
            (Action::Type, _) => return Reply::Ask(SPLIT),
            (Action::Move(movement), Some(browser)) => browser.go(movement),
            (Action::Move(movement), None) => {
                self.digits.slide(movement, self.sum.count.digit_count());
            }
            (Action::Group(by), Some(browser)) => {
                browser.go_to_group(group.saturating_add_signed(by))
            }
            (Action::Group(_), None) => {}
        }
        Reply::Done
    }
}

impl Screen for CatalanScreen {
    fn draw(&self, area: Rect, ui: &mut Surface) {
        let lower = if self.browser.is_some() { (area.height * 2 / 5).clamp(7, 16) } else { 0 };
        let [top, bottom] = split_at_foot(area, lower.into());
        let sum_width = Constraint::Length((area.width * 9 / 20).min(52));
        let [left, right] = top.layout(&Layout::horizontal([sum_width, Constraint::Fill(1)]));
        self.draw_sum(left, ui);
        match &self.browser {
            Some(browser) => {
                browser.draw(right, ui);
                mountain::draw(bottom, ui, &browser.string);
            }
            None => self.draw_digits(right, ui),
        }
    }

    fn form(&self) -> Form {
        let mut form = FormBuilder::<Self>::new(CatalanRequest::Pairs(self.sum.n));
        form.field("n", self.sum.n, "the number of pairs, such as 30 or 1e5", |request, text| {
            *request = CatalanRequest::Pairs(optional(text, count)?.unwrap_or(USUAL_PAIRS));
            Ok(())
        });
        form.finish()
    }

    fn click(&mut self, target: &Target) {
        match (target, &mut self.browser) {
            (Target::Group(k), Some(browser)) => browser.go_to_group(*k),
            (Target::Row(row), Some(browser)) => browser.click(*row),
            _ => {}
        }
    }

    fn answer(&mut self, _: Question, text: &str) -> Result<Reply> {
        Ok(Reply::Open(Opener::of::<Self>(CatalanRequest::String(Balanced::parse(text)?))))
    }

    fn revert(&mut self) {
        self.wanted = self.sum.n;
    }
}
