//! The Chord screen.
//!
//! ```text
//! ╭ the figure ───╮╭ the digits of AD ───────────╮     `v` swaps it all for the explanation,
//! ╰───────────────╯│                             │     or for what f64 makes of the formula
//! ╭ Newton ───────╮│                             │
//! ╰───────────────╯╰─────────────────────────────╯
//! ```

use std::sync::Arc;

use crossterm::event::KeyCode::Char;
use ratatui::layout::{Constraint, Layout, Rect};

use super::pages;
use super::request::{
    ChordRequest, ChordView, USUAL_DECIMALS, USUAL_DIAMETER, USUAL_HEIGHT, read_diameter,
    read_height,
};
use crate::error::Result;
use crate::explore::choice::Choice;
use crate::explore::chord::{Chord, Dials, Turn, Zoom};
use crate::explore::figure::Room;
use crate::explore::newton::Plan;
use crate::explore::working::Page;
use crate::real::count;
use crate::screens::newton::Stepper;
use crate::screens::values::MILLION_HINT;
use crate::view::form::{FormBuilder, optional, or};
use crate::view::keys::{BACK, Binding, FORWARD, LESS, MORE, Move, bind, movement};
use crate::view::screen::{Controls, Form, Open, Opener, Reply, Screen};
use crate::view::{
    DigitSource, DigitView, Highlights, Jobs, Lazy, Scroll, Surface, Target, Typesetter,
    split_at_foot,
};

pub struct ChordScreen {
    request: ChordRequest,
    chord: Arc<Chord>,
    /// What the keys have turned to, while its digits are being made.
    dials: Option<Dials>,
    jobs: Jobs,
    /// Made once the user steps.
    newton: Lazy<Stepper>,
    is_stepping: bool,
    pages: Lazy<Vec<Page>>,
    /// It may lie beyond the last, which is not known until the pages are made.
    page: usize,
    zoom: Zoom,
    digits: DigitView,
    text: Scroll,
}

pub enum Action {
    /// One step or one page, forward for 1 and back for −1.
    Step(isize),
    Move(Move),
    Turn(Turn),
    Zoom,
    View,
}

impl Open for ChordScreen {
    const TITLE: &str = "Chord";

    type Request = ChordRequest;

    fn open(request: ChordRequest, jobs: &Jobs) -> Result<Self> {
        let is_why = request.view == ChordView::Why;
        let mut screen = Self {
            chord: Arc::new(Chord::new(&request.settings)?),
            dials: None,
            jobs: jobs.clone(),
            newton: Lazy::new(jobs),
            is_stepping: request.step.is_some() && !is_why,
            pages: Lazy::new(jobs),
            page: if is_why { request.step.unwrap_or(0) } else { 0 },
            zoom: Zoom::Circle,
            digits: DigitView::new(),
            text: Scroll::default(),
            request,
        };
        screen.prepare_view();
        Ok(screen)
    }
}

impl ChordScreen {
    fn prepare_view(&mut self) {
        let chord = self.chord.clone();
        let jobs = self.jobs.clone();
        let step = self.request.step.unwrap_or(0);
        match self.request.view {
            ChordView::Why => self.pages.want("adding up", move || Ok(chord.explanation())),
            ChordView::Digits if self.is_stepping => self.newton.want("taking steps", move || {
                Stepper::new(Plan::new(&chord.settings.newton())?, step, &jobs)
            }),
            _ => {}
        }
    }

    fn stepper(&self) -> Option<&Stepper> {
        if self.is_stepping { self.newton.get().ok() } else { None }
    }

    fn turn(&mut self, turn: Turn) -> Reply {
        let view = self.request.view;
        let step = match view {
            ChordView::Why => Some(self.page),
            _ => self.stepper().map(Stepper::index),
        };
        let mut dials = self.dials.take().unwrap_or_else(|| Dials::of(&self.chord));
        dials.turn(turn);
        self.dials = Some(dials.clone());
        let request = move || Ok(ChordRequest { settings: dials.settings()?, view, step });
        Reply::Open(Opener::after::<Self>(request))
    }

    fn turn_page(&mut self, by: isize) {
        let last = self.pages.get().map_or(self.page, |pages| pages.len() - 1);
        self.page = self.page.min(last).saturating_add_signed(by).min(last);
        self.text = Scroll::default();
    }

    /// Before step 0 comes the whole answer.
    fn take_step(&mut self, is_forward: bool) {
        match self.newton.get_mut() {
            Some(stepper) if self.is_stepping && is_forward => stepper.forward(),
            Some(stepper) if self.is_stepping && stepper.index() > 0 => stepper.back(),
            _ => self.is_stepping = is_forward,
        }
        if let (Some(stepper), Ok(blocks)) = (self.stepper(), &self.chord.blocks) {
            let first_damaged = blocks.tiling.block(blocks.tiling.intact);
            self.digits.cursor = stepper.right_decimals().min(first_damaged.end.saturating_sub(1));
        }
    }

    fn draw_figure(&self, area: Rect, ui: &mut Surface) {
        let inner = ui.pane(area, &self.chord.title(), false);
        let field = ui.sentence(inner, &self.chord.caption(self.zoom));
        if field.width >= 8 && field.height >= 3 {
            let room = Room { columns: field.width.into(), rows: field.height.into() };
            ui.figure(field, &self.chord.figure(self.zoom, room));
        }
    }

    fn draw_digits(&self, area: Rect, ui: &mut Surface) {
        let chord = &self.chord;
        let inner = ui.pane(area, &chord.digits_title(), false);
        let inner = ui.sentence(inner, &chord.sentence());
        let right = self.stepper().map(Stepper::right_decimals);
        let mut highlights = Highlights { right, ..Highlights::default() };
        if let Some(blocks) = chord.readable_blocks() {
            highlights.runs.push(blocks);
        }
        self.digits.draw(inner, ui, &DigitSource::held(&chord.stream.decimals), &highlights);
    }

    fn draw_newton(&self, area: Rect, ui: &mut Surface) {
        let inner = ui.pane(area, Chord::NEWTON_TITLE, false);
        match self.newton.get() {
            _ if !self.is_stepping => ui.text(inner, Chord::NEWTON_INVITATION),
            Err(status) => ui.text(inner, status),
            Ok(stepper) => {
                let last = stepper.index();
                let first = (last + 2).saturating_sub(inner.height.into());
                let table = self.chord.newton_table(stepper.run(), first, last);
                ui.lines(inner, Typesetter::for_pane(inner).table(&table));
            }
        }
    }

    fn draw_digits_view(&self, area: Rect, ui: &mut Surface) {
        let share = Constraint::Percentage(if area.width < 100 { 42 } else { 48 });
        let [left, right] = area.layout(&Layout::horizontal([share, Constraint::Fill(1)]));
        let has_newton = area.height >= 20 || self.is_stepping;
        let lower = if has_newton { usize::from(area.height * 3 / 10).clamp(5, 11) } else { 0 };
        let [top, bottom] = split_at_foot(left, lower);
        self.draw_figure(top, ui);
        ui.on(top, Target::Key(Char('z')));
        self.draw_newton(bottom, ui);
        self.draw_digits(right, ui);
    }

    /// With room to spare, the figure stays beside the text. Returns the room for the text.
    fn draw_figure_beside(&self, area: Rect, ui: &mut Surface) -> Rect {
        if area.width < 130 {
            return area;
        }
        let [left, right] =
            area.layout(&Layout::horizontal([Constraint::Length(40), Constraint::Fill(1)]));
        self.draw_figure(left, ui);
        right
    }

    fn draw_why(&self, area: Rect, ui: &mut Surface) {
        let area = self.draw_figure_beside(area, ui);
        match self.pages.get() {
            Ok(pages) => pages::draw(area, ui, pages, self.page.min(pages.len() - 1), &self.text),
            Err(status) => {
                let inner = ui.pane(area, "Why", false);
                ui.line(inner, 0, status);
            }
        }
    }

    fn draw_floating_point(&self, area: Rect, ui: &mut Surface) {
        let area = self.draw_figure_beside(area, ui);
        let page = self.chord.in_floating_point();
        let inner = ui.pane(area, &page.title, false);
        self.text.draw(inner, ui, Typesetter::for_page(inner).lines(&page.working));
    }
}

impl Controls for ChordScreen {
    type Action = Action;

    fn table(&self) -> Vec<Binding<Action>> {
        const SCALE: &str = "the diameter, down and up by a power of ten";
        const NUDGE: &str = "the diameter, down and up a little";
        const HEIGHT: &str = "BD, down and up";
        const PLACES: &str = "halve or double the places";
        let view = self.request.view;
        let turn = |keys, turn, help| bind(keys, Action::Turn(turn), help);
        let mut table = vec![
            bind(FORWARD, Action::Step(1), "the next Newton step, or the next page")
                .hint_if(view == ChordView::Digits, "step")
                .hint_if(view == ChordView::Why, "next"),
            bind(BACK, Action::Step(-1), "the one before"),
            bind(&[Char('v')], Action::View, "next view: the digits, why, what f64 does")
                .hint(view.following().name()),
            turn(&[Char('d')], Turn::ScaleDiameter(-1), SCALE).hint("diameter"),
            turn(&[Char('D')], Turn::ScaleDiameter(1), SCALE).hint("diameter"),
            turn(&[Char('(')], Turn::NudgeDiameter(-1), NUDGE),
            turn(&[Char(')')], Turn::NudgeDiameter(1), NUDGE),
            turn(&[Char('b')], Turn::NudgeHeight(-1), HEIGHT).hint("BD"),
            turn(&[Char('B')], Turn::NudgeHeight(1), HEIGHT).hint("BD"),
            turn(LESS, Turn::HalvePlaces, PLACES).hint("places"),
            turn(MORE, Turn::DoublePlaces, PLACES).hint("places"),
            bind(&[Char('z')], Action::Zoom, "zoom the figure towards AD"),
        ];
        table.extend(movement(Action::Move, "scroll"));
        table
    }

    fn act(&mut self, action: Action) -> Reply {
        match (action, self.request.view) {
            (Action::Step(by), ChordView::Digits) => self.take_step(by > 0),
            (Action::Step(by), ChordView::Why) => self.turn_page(by),
            (Action::Step(_), ChordView::F64) => {}
            (Action::Move(movement), ChordView::Digits) => {
                self.digits.slide(movement, self.chord.decimals());
            }
            (Action::Move(movement), _) => self.text.slide(movement),
            (Action::Turn(turn), _) => return self.turn(turn),
            (Action::Zoom, _) => self.zoom = self.zoom.following(),
            (Action::View, view) => {
                self.request.view = view.following();
                self.request.step = None;
                self.text = Scroll::default();
            }
        }
        self.prepare_view();
        Reply::Done
    }
}

impl Screen for ChordScreen {
    fn draw(&self, area: Rect, ui: &mut Surface) {
        match self.request.view {
            ChordView::Digits => self.draw_digits_view(area, ui),
            ChordView::Why => self.draw_why(area, ui),
            ChordView::F64 => self.draw_floating_point(area, ui),
        }
    }

    fn form(&self) -> Form {
        const DIAMETER_HINT: &str = "a power of ten shows the pattern best";
        let settings = &self.request.settings;
        let mut form =
            FormBuilder::<Self>::new(ChordRequest { step: None, ..self.request.clone() });
        form.field("diameter", settings.diameter.text(), DIAMETER_HINT, |request, text| {
            request.settings.diameter = read_diameter(or(text, USUAL_DIAMETER))?;
            Ok(())
        });
        form.field("BD", settings.height.text(), "from 0 up to the radius", |request, text| {
            request.settings.height = read_height(or(text, USUAL_HEIGHT))?;
            Ok(())
        });
        form.field("places", settings.decimals, MILLION_HINT, |request, text| {
            request.settings.decimals = optional(text, count)?.unwrap_or(USUAL_DECIMALS);
            Ok(())
        });
        form.finish()
    }

    fn notes(&self) -> Vec<String> {
        self.chord.notes.clone()
    }

    fn poll(&mut self) -> Result<()> {
        self.pages.poll();
        self.newton.poll();
        match self.newton.get_mut() {
            Some(stepper) => stepper.poll(),
            None => Ok(()),
        }
    }

    fn can_advance(&self) -> Option<bool> {
        let has_steps = self.request.view == ChordView::Digits;
        has_steps.then(|| self.stepper().is_none_or(Stepper::can_advance))
    }

    fn rewind(&mut self) {
        if let Some(stepper) = self.newton.get_mut() {
            stepper.rewind();
        }
    }

    fn revert(&mut self) {
        self.dials = None;
    }
}
