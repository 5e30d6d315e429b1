//! The Chord screen.
//!
//! ```text
//! ╭ the figure ───╮╭ the digits of AD ───────────╮     `v` swaps it all for the explanation,
//! ╰───────────────╯│                             │     or for what f64 makes of the formula
//! ╭ Newton ───────╮│                             │
//! ╰───────────────╯╰─────────────────────────────╯
//! ```

mod figure;
mod pages;

use crossterm::event::KeyCode::Char;
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::text::Line;

use self::figure::Zoom;
use super::newton::Stepper;
use crate::args::{ChordArgs, ChordView, Request, name_of};
use crate::arith::Float;
use crate::error::Result;
use crate::explore::chord::Chord;
use crate::explore::chord::explanation::Page;
use crate::explore::figures::leading;
use crate::explore::hunt::{Finding, Sequence};
use crate::explore::newton::Plan;
use crate::text::{commas, counted, shortened};
use crate::tui::keys::{BACK, Binding, FORWARD, Move, bind, following, movement};
use crate::tui::popup::Form;
use crate::tui::screen::{Controls, Reply, Screen};
use crate::tui::task::{Jobs, Lazy};
use crate::tui::theme;
use crate::tui::widgets::{DigitView, Marks, Scroll, Source, Surface, Target, table, wrapped};

/// The most places that the key doubles up to; the form takes any number.
const MOST_PLACES: usize = 10_000_000;

pub struct ChordScreen {
    args: ChordArgs,
    /// The diameter, BD and places that the keys have turned to, while their digits are being made.
    dials: Option<(Float, Float, usize)>,
    chord: std::sync::Arc<Chord>,
    jobs: Jobs,
    /// Made once the user steps.
    newton: Lazy<Stepper>,
    is_stepping: bool,
    pages: Lazy<Vec<Page>>,
    page: usize,
    zoom: Zoom,
    digits: DigitView,
    text: Scroll,
}

pub enum Action {
    Forward,
    Back,
    Move(Move),
    Turn(fn(&mut (Float, Float, usize))),
    Zoom,
    View,
}

fn tenfold(value: &mut Float, power: i64) {
    *value = value.times(&Float::decimal(1.into(), power));
}

/// Moves by one in the leading place, or in the place after it, and never down to zero.
fn nudge(value: &mut Float, sign: i32, finer: i64) {
    let is_round = value.cmp_abs(&Float::decimal(1.into(), value.decade())).is_eq();
    let place = value.decade() - finer - i64::from(sign < 0 && is_round);
    *value = value.plus(&Float::decimal(sign.into(), place)).rounded_to(-place).abs();
}

impl ChordScreen {
    pub fn open(args: ChordArgs, jobs: &Jobs) -> Result<Self> {
        let is_why = args.view == ChordView::Why;
        let mut screen = Self {
            chord: args.chord()?.into(),
            dials: None,
            jobs: jobs.clone(),
            newton: Lazy::new(jobs),
            is_stepping: args.step.is_some() && !is_why,
            pages: Lazy::new(jobs),
            page: args.step.filter(|_| is_why).unwrap_or(0),
            zoom: Zoom::Circle,
            digits: DigitView::new(),
            text: Scroll::default(),
            args,
        };
        screen.prepare_view();
        Ok(screen)
    }

    fn prepare_view(&mut self) {
        let (chord, jobs, step) =
            (self.chord.clone(), self.jobs.clone(), self.args.step.unwrap_or(0));
        match self.args.view {
            ChordView::Why => self.pages.want("adding up", move || Ok(chord.explanation())),
            ChordView::Digits if self.is_stepping => self.newton.want("taking steps", move || {
                Stepper::new(Plan::new(&chord.newton())?, step, &jobs)
            }),
            _ => {}
        }
    }

    fn stepper(&self) -> Option<&Stepper> {
        self.newton.get().ok().filter(|_| self.is_stepping)
    }

    fn last_page(&self) -> usize {
        self.pages.get().map_or(self.page, |pages| pages.len() - 1)
    }

    fn turn(&mut self, change: fn(&mut (Float, Float, usize))) -> Reply {
        let step = if self.args.view == ChordView::Why {
            Some(self.page)
        } else {
            self.stepper().map(Stepper::index)
        };
        let lengths = &self.chord.lengths;
        let short = |value: &Float| value.rounded_to(29 - value.decade());
        let before = (
            short(&lengths.radius.plus(&lengths.radius)),
            short(&lengths.height),
            self.args.digits,
        );
        let dials = self.dials.get_or_insert(before.clone());
        change(dials);
        // A length that was not turned keeps its text, which may be exact where its digits are not.
        let text = |new: &Float, old: &Float, typed: &String| {
            if new.cmp_abs(old).is_eq() { typed.clone() } else { spelled(new) }
        };
        let (diameter, height) = (
            text(&dials.0, &before.0, &self.args.diameter),
            text(&dials.1, &before.1, &self.args.height),
        );
        Reply::Open(Request::Chord(ChordArgs {
            diameter,
            height,
            digits: dials.2,
            view: self.args.view,
            step,
        }))
    }

    fn step(&mut self, forward: bool) {
        match (self.args.view, self.newton.get_mut().filter(|_| self.is_stepping)) {
            (ChordView::Why, _) => {
                (self.page, self.text) = (
                    self.page
                        .min(self.last_page())
                        .saturating_add_signed(if forward { 1 } else { -1 })
                        .min(self.last_page()),
                    Scroll::default(),
                )
            }
            (ChordView::F64, _) => {}
            (_, Some(stepper)) if forward => stepper.forward(),
            (_, Some(stepper)) if stepper.index() > 0 => stepper.back(),
            _ => self.is_stepping = forward,
        }
        if let (Some(stepper), Some(blocks)) = (self.stepper(), &self.chord.blocks) {
            self.digits.cursor =
                stepper.right_decimals().min(blocks.end_of(blocks.intact).saturating_sub(1));
        }
    }

    fn draw_digits(&self, area: Rect, ui: &mut Surface) {
        let (chord, stream) = (&self.chord, &self.chord.stream);
        let inner = ui.pane(
            area,
            &format!(
                "AD = {}.…  {}",
                shortened(stream.whole.as_deref().unwrap_or("0"), 13),
                counted(chord.decimals(), "place")
            ),
            false,
        );
        let inner = ui.sentence(inner, &chord.sentence());
        let finding =
            chord.blocks.as_ref().filter(|blocks| blocks.intact > 0).map(|blocks| Finding {
                sequence: Sequence::catalan(),
                stride: blocks.stride(),
                first_index: 0,
                first_end: blocks.end_of(0),
                intact: blocks.intact,
                explained: chord.decimals(),
            });
        let label = |n| chord.blocks.as_ref().map(|blocks| blocks.label(n)).unwrap_or_default();
        let marks = Marks {
            findings: finding.as_slice(),
            label: Some(&label),
            lit: self.stepper().map(Stepper::right_decimals),
            ..Marks::default()
        };
        self.digits.draw(inner, ui, &Source::held(&stream.decimals), &marks);
    }

    fn draw_newton(&self, area: Rect, ui: &mut Surface) {
        let inner = ui.pane(area, "Newton for CD = √(r² − BD²)", false);
        let Some(stepper) = self.stepper() else {
            let status = self.newton.get().err().filter(|_| self.is_stepping);
            return ui.lines(inner, wrapped(status.unwrap_or("Press → to find the root step by step from x₀ = r, and watch the digits of AD = r − x come right."), inner.width));
        };
        let row = |index: usize| {
            let decimals = stepper.run().right_decimals(index);
            [
                index.to_string(),
                commas(decimals),
                self.chord
                    .blocks
                    .as_ref()
                    .map_or("-".into(), |blocks| blocks.within(decimals).to_string()),
            ]
        };
        let first = (stepper.index() + 2).saturating_sub(inner.height.into());
        let rows: Vec<_> = [["step", "decimals", "Cₙ right"].map(String::from)]
            .into_iter()
            .chain((first..=stepper.index()).map(row))
            .collect();
        let mut lines: Vec<Line> = table(">>>", &rows);
        lines.last_mut().into_iter().for_each(|line| line.style = theme::RIGHT);
        ui.lines(inner, lines);
    }
}

/// As a person would type it: `1e12`, `1.1e12`, `25`.
fn spelled(value: &Float) -> String {
    let decade = value.decade();
    if decade < 5 {
        leading(value, 40)
    } else {
        format!("{}e{decade}", leading(&value.times(&Float::decimal(1.into(), -decade)), 40))
    }
}

impl Controls for ChordScreen {
    type Action = Action;

    fn table(&self) -> Vec<Binding<Action>> {
        let forward = bind(FORWARD, Action::Forward, "the next Newton step, or the next page");
        let mut table = vec![
            if self.args.view == ChordView::F64 {
                forward
            } else {
                forward.hint(if self.args.view == ChordView::Why { "next" } else { "step" })
            },
            bind(BACK, Action::Back, "the one before"),
            bind(&[Char('v')], Action::View, "next view: the digits, why, what f64 does")
                .hint(["why", "f64", "digits"][self.args.view as usize]),
            bind(
                &[Char('d')],
                Action::Turn(|dials| tenfold(&mut dials.0, -1)),
                "the diameter, down and up by a power of ten",
            )
            .hint("diameter"),
            bind(
                &[Char('D')],
                Action::Turn(|dials| tenfold(&mut dials.0, 1)),
                "the diameter, down and up by a power of ten",
            )
            .hint("diameter"),
            bind(
                &[Char('(')],
                Action::Turn(|dials| nudge(&mut dials.0, -1, 1)),
                "the diameter, down and up a little",
            ),
            bind(
                &[Char(')')],
                Action::Turn(|dials| nudge(&mut dials.0, 1, 1)),
                "the diameter, down and up a little",
            ),
            bind(&[Char('b')], Action::Turn(|dials| nudge(&mut dials.1, -1, 0)), "BD, down and up")
                .hint("BD"),
            bind(&[Char('B')], Action::Turn(|dials| nudge(&mut dials.1, 1, 0)), "BD, down and up")
                .hint("BD"),
            bind(
                &[Char('<'), Char(',')],
                Action::Turn(|dials| dials.2 = (dials.2 / 2).max(1)),
                "halve or double the places",
            )
            .hint("places"),
            bind(
                &[Char('>'), Char('.')],
                Action::Turn(|dials| dials.2 = (2 * dials.2).clamp(1, MOST_PLACES.max(dials.2))),
                "halve or double the places",
            )
            .hint("places"),
            bind(&[Char('z')], Action::Zoom, "zoom the figure towards AD"),
        ];
        table.extend(movement(Action::Move, "scroll"));
        table
    }

    fn act(&mut self, action: Action) -> Reply {
        match action {
            Action::Forward => self.step(true),
            Action::Back => self.step(false),
            Action::Move(movement) if self.args.view == ChordView::Digits => {
                self.digits.slide(movement, self.chord.decimals())
            }
            Action::Move(movement) => self.text.slide(movement),
            Action::Turn(change) => return self.turn(change),
            Action::Zoom => self.zoom = self.zoom.next(),
            Action::View => {
                (self.args.view, self.args.step, self.text) =
                    (following(self.args.view), None, Scroll::default())
            }
        }
        self.prepare_view();
        Reply::Done
    }
}

impl Screen for ChordScreen {
    fn draw(&self, area: Rect, ui: &mut Surface) {
        if self.args.view != ChordView::Digits {
            // With room to spare, the figure stays beside the text.
            let [left, right] = area.layout(&Layout::horizontal([
                Constraint::Length(if area.width >= 130 { 40 } else { 0 }),
                Constraint::Fill(1),
            ]));
            figure::draw(left, ui, &self.chord, self.zoom);
            return match self.args.view {
                ChordView::Why => pages::explanation(
                    right,
                    ui,
                    self.pages.get().map(Vec::as_slice),
                    self.page,
                    &self.text,
                ),
                _ => pages::floating_point(right, ui, &self.chord, &self.text),
            };
        }
        let [left, right] = area.layout(&Layout::horizontal([
            Constraint::Percentage(if area.width < 100 { 42 } else { 48 }),
            Constraint::Fill(1),
        ]));
        let lower = if area.height < 20 && !self.is_stepping {
            0
        } else {
            (area.height * 3 / 10).clamp(5, 11)
        };
        let [top, bottom] =
            left.layout(&Layout::vertical([Constraint::Fill(1), Constraint::Length(lower)]));
        figure::draw(top, ui, &self.chord, self.zoom);
        ui.on(top, Target::Key(Char('z')));
        self.draw_newton(bottom, ui);
        self.draw_digits(right, ui);
    }

    fn form(&self) -> Form {
        Form::for_command("chord")
            .field(
                "diameter",
                "--diameter",
                &self.args.diameter,
                "a power of ten shows the pattern best",
            )
            .field("BD", "--height", &self.args.height, "from 0 up to the radius")
            .field("places", "--digits", self.args.digits, "a million is 1e6")
            .keeping(format!("--view={}", name_of(&self.args.view)))
    }

    fn poll(&mut self) -> Result<()> {
        self.pages.poll();
        self.newton.poll();
        self.newton.get_mut().map_or(Ok(()), Stepper::poll)
    }

    fn can_advance(&self) -> Option<bool> {
        (self.args.view == ChordView::Digits)
            .then(|| self.stepper().is_none_or(Stepper::can_advance))
    }

    fn rewind(&mut self) {
        self.newton.get_mut().into_iter().for_each(Stepper::rewind);
    }

    fn revert(&mut self) {
        self.dials = None;
    }
}
