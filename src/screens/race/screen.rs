//! The Race screen: a plot that grows as the timings arrive, beside a table of what they show.

use crossterm::event::KeyCode::{self, Char};
use ratatui::layout::{Constraint, Layout, Rect};

use crate::error::{Error, Result};
use crate::explore::choice::Choice;
use crate::explore::race::{Race, Rules};
use crate::real::count;
use crate::view::form::{FormBuilder, or};
use crate::view::keys::{Binding, Move, bind, movement};
use crate::view::screen::{Controls, Form, Open, Opener, Reply, Screen};
use crate::view::{Jobs, Scroll, Surface, Task, Typesetter, split_at_foot};

pub const USUAL_DIGITS: &str = "1e7";
pub const USUAL_SECONDS: &str = "10";

#[derive(Clone, Copy)]
pub struct RaceRequest {
    pub rules: Rules,
    pub view: RaceView,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum RaceView {
    Products,
    Division,
}

impl Choice for RaceView {
    const NAMES: &[(Self, &str)] = &[(Self::Products, "products"), (Self::Division, "division")];
}

pub fn read_digits(text: &str) -> Result<usize> {
    Rules::checked_digits(count(text)?)
}

pub fn read_seconds(text: &str) -> Result<f64> {
    let seconds = text.parse().map_err(|_| Error::input("it must be a number of seconds"))?;
    Rules::checked_seconds(seconds)
}

pub struct RaceScreen {
    request: RaceRequest,
    race: Race,
    task: Task<Race>,
    text: Scroll,
}

pub enum Action {
    View,
    Again,
    Move(Move),
}

impl Open for RaceScreen {
    const TITLE: &str = "Race";

    type Request = RaceRequest;

    fn open(request: RaceRequest, jobs: &Jobs) -> Result<Self> {
        let mut task = Task::new(jobs);
        task.start("racing", move |publish| {
            Ok(Race::run(request.rules, &|race| publish(race.clone())))
        });
        Ok(Self { request, race: Race::new(), task, text: Scroll::default() })
    }
}

impl RaceScreen {
    fn draw_products(&self, area: Rect, ui: &mut Surface) {
        let beside = Constraint::Length(if area.width < 120 { 45 } else { 56 });
        let [left, right] = area.layout(&Layout::horizontal([Constraint::Fill(1), beside]));
        let inner = ui.pane(right, "Exponents: theory and fit", false);
        let standings = self.race.standings(inner.width >= 50, inner.height > 20);
        self.text.draw(inner, ui, Typesetter::for_pane(inner).lines(&standings));
        let inner = ui.pane(left, "Time of a product, log-log", false);
        // In a narrow plot, a name would cover the other curves.
        ui.figure(inner, &self.race.figure(inner.width >= 60));
    }

    fn draw_division(&self, area: Rect, ui: &mut Surface) {
        let inner = ui.pane(area, "Race: division and the square root, in products", false);
        let (Some(figure), Some(verdict)) = (self.race.ratio_figure(), self.race.ratio_verdict())
        else {
            let status = if self.task.is_pending() {
                "These are timed after the products…"
            } else {
                "The race was cancelled; Enter runs it again."
            };
            return ui.line(inner, 0, status);
        };
        let inner = ui.sentence(inner, &verdict);
        let mut lines = Typesetter::for_pane(inner).table(&self.race.ratio_table());
        // The header stays, over the largest sizes.
        let hidden = lines.len().saturating_sub(usize::from(inner.height / 4).max(2));
        lines.drain(1..1 + hidden);
        let [plot, table] = split_at_foot(inner, lines.len());
        ui.figure(plot, &figure);
        ui.lines(table, lines);
    }
}

impl Controls for RaceScreen {
    type Action = Action;

    fn table(&self) -> Vec<Binding<Action>> {
        let other_view = match self.request.view {
            RaceView::Products => "division and roots",
            RaceView::Division => "products",
        };
        let mut table = vec![
            bind(&[Char('v')], Action::View, "products, or division and roots").hint(other_view),
            bind(&[KeyCode::Enter], Action::Again, "run the race again").hint("race again"),
        ];
        table.extend(movement(Action::Move, "scroll the text"));
        table
    }

    fn act(&mut self, action: Action) -> Reply {
        match action {
            Action::View => self.request.view = self.request.view.following(),
            Action::Move(movement) => self.text.slide(movement),
            Action::Again => return Reply::Open(Opener::of::<Self>(self.request)),
        }
        Reply::Done
    }
}

impl Screen for RaceScreen {
    fn draw(&self, area: Rect, ui: &mut Surface) {
        match self.request.view {
            RaceView::Products => self.draw_products(area, ui),
            RaceView::Division => self.draw_division(area, ui),
        }
    }

    fn form(&self) -> Form {
        const SECONDS_HINT: &str = "the time budget; a longer one reaches larger sizes";
        let rules = self.request.rules;
        let mut form = FormBuilder::<Self>::new(self.request);
        form.field("digits", rules.max_digits, "the longest operands to time", |request, text| {
            request.rules.max_digits = read_digits(or(text, USUAL_DIGITS))?;
            Ok(())
        });
        form.field("seconds", rules.seconds, SECONDS_HINT, |request, text| {
            request.rules.seconds = read_seconds(or(text, USUAL_SECONDS))?;
            Ok(())
        });
        form.finish()
    }

    fn notes(&self) -> Vec<String> {
        self.race.notes()
    }

    fn poll(&mut self) -> Result<()> {
        if let Some(race) = self.task.take() {
            self.race = race?;
        }
        Ok(())
    }
}
