//! The Catalan screen.
//!
//! ```text
//! ╭ Cₙ as a sum of products ╮╭ the strings, by the size of α ╮     for a large n, the digits
//! ╰─────────────────────────╯╰───────────────────────────────╯     of Cₙ take the strings' place
//! ╭ the selected string and its mountain ────────────────────╮
//! ╰──────────────────────────────────────────────────────────╯
//! ```

mod browser;

use crossterm::event::KeyCode::Char;
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::text::Line;

use self::browser::Browser;
use crate::args::{CatalanArgs, Request};
use crate::arith::Natural;
use crate::error::{Error, Result};
use crate::explore::catalan::strings::Balanced;
use crate::explore::catalan::{catalan, recurrence_terms};
use crate::explore::figures::{ends, ends_and_length};
use crate::text::{counted, subscript};
use crate::tui::keys::{BACK, Binding, FORWARD, Move, bind, movement};
use crate::tui::popup::Form;
use crate::tui::screen::{Controls, Question, Reply, Screen};
use crate::tui::theme;
use crate::tui::widgets::{DigitView, Marks, Scroll, Source, Surface, Target, marker};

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
        let browser =
            (n <= BROWSABLE).then(|| Browser::new(string.unwrap_or_else(|| Balanced::first(n))));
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
            (Target::Row(row), Some(browser)) => browser.click(*row, &self.count),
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
