//! The Newton screen.
//!
//! ```text
//! ╭ the table ──────────────╮╭ the tangent ────╮     `v` swaps all four for the digits of xᵢ,
//! ╰─────────────────────────╯╰─────────────────╯     the methods compared, or the cost
//! ╭ the selected step ──────╮╭ correct digits ─╮
//! ╰─────────────────────────╯╰─────────────────╯
//! ```

mod charts;
mod cost;
mod detail;
mod reader;
mod stepper;
mod table;

use crossterm::event::KeyCode::{self, Char};
use ratatui::layout::{Constraint, Layout, Rect};

pub use stepper::Stepper;

use super::or_blank;
use super::tree::TreeScreen;
use crate::args::{NewtonArgs, NewtonView, Request, TreeArgs, name_of};
use crate::arith::Float;
use crate::error::Result;
use crate::explore::figures::leading;
use crate::explore::newton::cost::Cost;
use crate::explore::newton::descent::Division;
use crate::explore::newton::{self, Method, Plan, Run, Setup, commentary};
use crate::tui::keys::{BACK, Binding, FORWARD, Move, bind, following, movement};
use crate::tui::popup::Form;
use crate::tui::screen::{Controls, Reply, Screen};
use crate::tui::task::{Jobs, Lazy};
use crate::tui::widgets::{DigitView, Surface, Target, wrapped};

pub const PROBLEM_HINT: &str =
    "sqrt(A), R/b, or an expression or equation in x, such as cos(x) = x";
pub const GUESS_HINT: &str = "leave it empty for the usual first guess";

pub struct NewtonScreen {
    args: NewtonArgs,
    setup: Setup,
    stepper: Stepper,
    /// The step that this run computes, if it is the inner one of a division.
    division: Option<Division>,
    /// The guess that the keys have moved to, while its run is being made.
    guess: Option<Float>,
    digits: DigitView,
    rivals: Lazy<Vec<Run>>,
    cost: Lazy<Cost>,
}

pub enum Action {
    Forward,
    Back,
    Move(Move),
    Descend,
    View,
    Nudge(i32),
    Scale(i64),
    Method,
    Integer,
    Precision,
}

impl NewtonScreen {
    pub fn open(args: NewtonArgs, jobs: &Jobs) -> Result<Self> {
        let setup = args.setup()?;
        Self::new(Plan::new(&setup)?, args, setup, None, jobs)
    }

    fn new(
        plan: Plan,
        args: NewtonArgs,
        setup: Setup,
        division: Option<Division>,
        jobs: &Jobs,
    ) -> Result<Self> {
        let stepper = Stepper::new(plan, args.step, jobs)?;
        let mut screen = Self {
            args,
            setup,
            stepper,
            division,
            guess: None,
            digits: DigitView::new(),
            rivals: Lazy::new(jobs),
            cost: Lazy::new(jobs),
        };
        screen.prepare_view();
        Ok(screen)
    }

    fn prepare_view(&mut self) {
        let setup = self.setup.clone();
        match self.args.view {
            NewtonView::Compare => {
                self.rivals.want("comparing", move || newton::compare::compare(&setup))
            }
            NewtonView::Cost => self.cost.want("counting", move || newton::cost::cost(&setup)),
            _ => {}
        }
    }

    fn reopen(&self, change: impl FnOnce(&mut NewtonArgs)) -> Reply {
        let mut args = NewtonArgs { step: self.stepper.index(), ..self.args.clone() };
        change(&mut args);
        Reply::Open(Request::Newton(args))
    }

    /// Shows the whole run from another guess.
    fn move_guess(&mut self, change: impl FnOnce(&Float, &Float) -> Float) -> Reply {
        let run = self.stepper.run();
        let guess = self
            .guess
            .take()
            .unwrap_or_else(|| run.steps[0].x.rounded_to(14 - run.steps[0].x.decade()));
        // A tenth of the leading place, but no finer than the root's, so that zero can be crossed.
        let root = run
            .plan
            .root
            .as_ref()
            .filter(|_| !matches!(run.plan.equation, newton::Equation::Function(_)));
        let floor = root.map_or(0, |root| root.value.decade()).max(if run.plan.integer {
            1
        } else {
            i64::MIN
        });
        let place = if guess.is_zero() { floor } else { guess.decade().max(floor) } - 1;
        let guess = change(&guess, &Float::decimal(1.into(), place));
        let guess = guess.rounded_to(if run.plan.integer { 0 } else { 20 - guess.decade() });
        let text =
            if run.plan.integer { guess.whole_part().to_string() } else { leading(&guess, 40) };
        self.guess = Some(guess);
        self.reopen(|args| (args.x0, args.step) = (Some(text), crate::limits::NEWTON_STEPS))
    }

    fn descend(&self) -> Reply {
        let (run, index) = (self.stepper.run().clone(), self.stepper.index());
        let (name, from) = (
            commentary::x(index),
            if self.division.is_some() {
                String::new()
            } else {
                format!("{} › ", run.plan.title)
            },
        );
        if let Some(division) = run.division(index) {
            let (args, setup) = (
                NewtonArgs { step: 0, view: NewtonView::Steps, ..self.args.clone() },
                self.setup.clone(),
            );
            let open = move |jobs: &Jobs| {
                Ok(Box::new(Self::new(division.plan()?, args, setup, Some(division), jobs)?)
                    as Box<dyn Screen>)
            };
            return Reply::Descend(
                format!("{from}step {index}: a/{name}, by 1/{name}"),
                Box::new(open),
            );
        }
        if !matches!(run.plan.equation, newton::Equation::Reciprocal { .. })
            || run.plan.method != Method::Newton
        {
            return Reply::Notice("Enter opens the division in a step of Newton's square root, or the product in a reciprocal's.".into());
        }
        let crumb = format!(
            "{from}step {index}: {} × {}",
            if run.plan.integer { run.name(index) } else { "b".into() },
            run.name(index)
        );
        let open = move |jobs: &Jobs| {
            let [x, y] = run.factors(index).expect("a step of Newton's reciprocal");
            Ok(Box::new(TreeScreen::open(TreeArgs::of([&x, &y]), jobs)?) as Box<dyn Screen>)
        };
        Reply::Descend(crumb, Box::new(open))
    }

    fn title(&self) -> String {
        let plan = &self.stepper.run().plan;
        format!(
            "{}  {}{}",
            plan.method.name(),
            plan.title,
            if plan.carry == newton::Carry::Doubling { "  doubling precision" } else { "" }
        )
    }

    fn draw_steps(&self, area: Rect, ui: &mut Surface) {
        let lower = if area.height < 20 { 6 } else { (area.height * 2 / 5).clamp(8, 13) };
        let [left, right] = area
            .layout(&Layout::horizontal([Constraint::Percentage(62), Constraint::Percentage(38)]));
        let rows = Layout::vertical([Constraint::Fill(1), Constraint::Length(lower)]);
        let ([table, detail], [tangent, digits]) = (left.layout(&rows), right.layout(&rows));
        let (run, index) = (self.stepper.run(), self.stepper.index());
        let inner = ui.pane(table, &self.title(), false);
        self.stepper.draw(inner, ui);
        detail::draw(detail, ui, run, index, self.division.as_ref());
        if area.height < 20 {
            return charts::tangent(right, ui, run, run.pictured(index));
        }
        charts::tangent(tangent, ui, run, run.pictured(index));
        charts::correct_digits(digits, ui, run, self.stepper.taken(), index);
    }
}

impl Controls for NewtonScreen {
    type Action = Action;

    fn table(&self) -> Vec<Binding<Action>> {
        let mut table = vec![
            bind(FORWARD, Action::Forward, "one step forward"),
            bind(BACK, Action::Back, "one step back"),
        ];
        if self.can_advance().is_some() {
            table = table
                .into_iter()
                .zip(["step", "back"])
                .map(|(binding, hint)| binding.hint(hint))
                .collect();
        }
        let descend =
            bind(&[KeyCode::Enter], Action::Descend, "go down into the step's division or product");
        table.push(
            if self.args.view == NewtonView::Steps
                && !matches!(self.stepper.run().plan.equation, newton::Equation::Function(_))
            {
                descend.hint("go down")
            } else {
                descend
            },
        );
        table.push(
            bind(&[Char('v')], Action::View, "next view: steps, all digits, methods, cost")
                .hint("view"),
        );
        if self.division.is_none() {
            let precision = bind(&[Char('d')], Action::Precision, "full or doubling precision");
            table.extend([
                bind(&[Char('<'), Char(',')], Action::Nudge(-1), "move the guess x₀").hint("guess"),
                bind(&[Char('>'), Char('.')], Action::Nudge(1), "move the guess x₀").hint("guess"),
                bind(&[Char('(')], Action::Scale(-1), "divide or multiply the guess by ten"),
                bind(&[Char(')')], Action::Scale(1), "divide or multiply the guess by ten"),
                bind(&[Char('m')], Action::Method, "next method: bisection, secant, Halley"),
                bind(&[Char('i')], Action::Integer, "whole numbers with floors, or real ones"),
                if self.args.view == NewtonView::Cost {
                    precision.hint("precision")
                } else {
                    precision
                },
            ]);
        }
        table.extend(movement(Action::Move, "select a step, or scroll its digits"));
        table
    }

    fn act(&mut self, action: Action) -> Reply {
        let before = self.stepper.index();
        match action {
            Action::Forward => self.stepper.forward(),
            Action::Back => self.stepper.back(),
            Action::Move(movement) if self.args.view == NewtonView::Digits => {
                self.digits.slide(movement, reader::Extent::of(&self.stepper).length)
            }
            Action::Move(movement) => self.stepper.go(movement),
            Action::Descend => return self.descend(),
            Action::View if self.division.is_some() && self.args.view == NewtonView::Digits => {
                self.args.view = NewtonView::Steps
            }
            Action::View => self.args.view = following(self.args.view),
            Action::Nudge(sign) => {
                return self
                    .move_guess(|guess, unit| guess.plus(&unit.times(&Float::new(sign, 0))));
            }
            Action::Scale(power) => {
                return self.move_guess(|guess, _| guess.times(&Float::decimal(1.into(), power)));
            }
            Action::Method => {
                return self
                    .reopen(|args| (args.method, args.integer) = (following(args.method), false));
            }
            Action::Integer => {
                return self.reopen(|args| {
                    (args.integer, args.method, args.x0, args.digits) =
                        (!args.integer, Method::Newton, None, None)
                });
            }
            Action::Precision => {
                return self.reopen(|args| args.precision = following(args.precision));
            }
        }
        if self.stepper.index() != before {
            self.digits.jump(reader::Extent::of(&self.stepper).lit);
        }
        self.prepare_view();
        Reply::Done
    }
}

impl Screen for NewtonScreen {
    fn draw(&self, area: Rect, ui: &mut Surface) {
        let plan = &self.stepper.run().plan;
        let waiting = match self.args.view {
            NewtonView::Steps => return self.draw_steps(area, ui),
            NewtonView::Digits => {
                return reader::draw(area, ui, &self.title(), &self.stepper, &self.digits);
            }
            NewtonView::Compare => {
                self.rivals.get().map(|rivals| charts::comparison(area, ui, rivals))
            }
            NewtonView::Cost => self.cost.get().map(|cost| cost::draw(area, ui, cost, plan)),
        };
        if let Err(status) = waiting {
            let inner = ui.pane(area, &self.title(), false);
            ui.lines(inner, wrapped(status, inner.width));
        }
    }

    fn form(&self) -> Form {
        let args = &self.args;
        Form::for_command("newton")
            .field("problem", "", &args.problem, PROBLEM_HINT)
            .field("guess x₀", "--x0", or_blank(args.x0.as_ref()), GUESS_HINT)
            .field(
                "decimals",
                "--digits",
                or_blank(args.digits.or((!args.integer).then_some(self.setup.decimals))),
                "a million is 1e6; with floors, the answer is scaled by this power of ten",
            )
            .field(
                "method",
                "--method",
                name_of(&args.method),
                "newton, bisection, secant or halley",
            )
            .field(
                "steps",
                "--steps",
                or_blank(args.steps),
                "the most to take; leave it empty for 1000",
            )
            .keeping(args.integer.then(|| "--integer".into()))
            .keeping(format!("--precision={}", name_of(&args.precision)))
            .keeping(format!("--view={}", name_of(&args.view)))
    }

    fn poll(&mut self) -> Result<()> {
        self.rivals.poll();
        self.cost.poll();
        self.stepper.poll()
    }

    fn click(&mut self, target: &Target) {
        if let Target::Step(index) = target {
            self.stepper.select(*index);
        }
    }

    fn can_advance(&self) -> Option<bool> {
        matches!(self.args.view, NewtonView::Steps | NewtonView::Digits)
            .then(|| self.stepper.can_advance())
    }

    fn rewind(&mut self) {
        self.stepper.rewind();
    }

    fn revert(&mut self) {
        self.guess = None;
    }
}
