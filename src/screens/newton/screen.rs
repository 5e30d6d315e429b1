//! The Newton screen's state and keys.

use std::sync::Arc;

use crossterm::event::KeyCode::{self, Char};
use ratatui::layout::Rect;

use super::basins::{self, Basins, BasinsAction};
use super::request::{
    GUESS_HINT, NewtonRequest, NewtonView, PROBLEM_HINT, USUAL_PROBLEM, read_guess,
};
use super::stepper::Stepper;
use super::steps::{PANES, Pane, Steps};
use super::{cost, panes};
use crate::error::Result;
use crate::explore::choice::Choice;
use crate::explore::figure::Point;
use crate::explore::newton::{
    Comparison, Cost, Descent, FirstGuess, GuessChange, Method, NewtonSettings, Plan, Window,
};
use crate::limits::NEWTON_STEPS;
use crate::real::{Expression, count};
use crate::screens::tree::{TreeRequest, TreeScreen};
use crate::view::form::{FormBuilder, optional, or, or_blank};
use crate::view::keys::{BACK, Binding, FORWARD, LESS, MORE, Move, bind, movement};
use crate::view::screen::{Controls, Form, Open, Opener, Reply, Screen};
use crate::view::{DigitView, Jobs, Lazy, Surface, Target};

pub struct NewtonScreen {
    request: NewtonRequest,
    stepper: Stepper,
    /// The guess that the keys have moved to, while its run is being made.
    guess: Option<FirstGuess>,
    focus: Pane,
    digits: DigitView,
    comparison: Lazy<Comparison>,
    cost: Lazy<Cost>,
    /// Or why the run has none.
    basins: Result<Basins, &'static str>,
}

pub enum Action {
    Forward,
    Back,
    Move(Move),
    Descend,
    View,
    /// By so many panes.
    Focus(usize),
    /// The width of the picture's window times this.
    Zoom(f64),
    /// By this share of that width.
    Pan(f64),
    WholeView,
    Basins(BasinsAction),
    Guess(GuessChange),
    Change(fn(&mut NewtonSettings)),
}

impl Open for NewtonScreen {
    const TITLE: &str = "Newton";

    type Request = NewtonRequest;

    fn open(mut request: NewtonRequest, jobs: &Jobs) -> Result<Self> {
        request.settings.scale_to_show_floors()?;
        let plan = match &request.division {
            Some(division) => division.plan()?,
            None => Plan::new(&request.settings)?,
        };
        let mut screen = Self {
            basins: Basins::new(&plan, jobs),
            stepper: Stepper::new(plan, request.step, jobs)?,
            request,
            guess: None,
            focus: Pane::Picture,
            digits: DigitView::new(),
            comparison: Lazy::new(jobs),
            cost: Lazy::new(jobs),
        };
        screen.prepare_view();
        Ok(screen)
    }
}

impl NewtonScreen {
    fn is_inner(&self) -> bool {
        self.request.division.is_some()
    }

    fn window(&self) -> Window {
        self.request.window.unwrap_or_else(|| self.stepper.run().window(self.stepper.index()))
    }

    fn look_through(&mut self, window: Window) -> Reply {
        if !window.is_drawable() {
            return Reply::Notice(
                "The picture is drawn in floating point, which ends here.".into(),
            );
        }
        self.request.window = Some(window);
        Reply::Done
    }

    fn steps(&self) -> Steps<'_> {
        Steps {
            stepper: &self.stepper,
            division: self.request.division.as_ref(),
            window: self.window(),
            focus: self.focus,
        }
    }

    fn prepare_view(&mut self) {
        let settings = self.request.settings.clone();
        match self.request.view {
            NewtonView::Compare => {
                self.comparison.want("comparing", move || Comparison::new(&settings));
            }
            NewtonView::Cost => self.cost.want("counting", move || Cost::new(&settings)),
            NewtonView::Steps | NewtonView::Digits | NewtonView::Basins => {}
        }
    }

    /// An inner run has only its steps and their digits.
    fn next_view(&mut self) {
        self.request.view = match self.request.view {
            NewtonView::Digits if self.is_inner() => NewtonView::Steps,
            view => view.following(),
        };
    }

    /// Shows the same step with other settings.
    fn change(&self, change: fn(&mut NewtonSettings)) -> Reply {
        let mut request = NewtonRequest { step: self.stepper.index(), ..self.request.clone() };
        change(&mut request.settings);
        if request.settings.integer != self.request.settings.integer {
            request.window = None;
            request.step = request.step.max(1);
        }
        Reply::Open(Opener::of::<Self>(request))
    }

    /// Shows the whole run from another guess.
    fn move_guess(&mut self, change: GuessChange) -> Reply {
        let mut guess = self.guess.take().unwrap_or_else(|| FirstGuess::of(self.stepper.run()));
        guess.change(change);
        self.guess = Some(guess.clone());
        let request = self.request.clone();
        Reply::Open(Opener::after::<Self>(move || {
            let mut request = NewtonRequest { step: NEWTON_STEPS, ..request.clone() };
            request.settings.x0 = Some(guess.expression()?);
            Ok(request)
        }))
    }

    fn descend(&self) -> Reply {
        let run = self.stepper.run();
        let Some(descent) = run.descent(self.stepper.index()) else {
            let notice = "Enter opens the division in a step of Newton's square root, \
                          or the product in a reciprocal's.";
            return Reply::Notice(notice.into());
        };
        let crumb = if self.is_inner() {
            descent.label()
        } else {
            format!("{} › {}", run.plan.title, descent.label())
        };
        let opener = match descent {
            Descent::Division(division) => Opener::of::<Self>(NewtonRequest {
                division: Some(division),
                ..NewtonRequest::at_step(self.request.settings.clone(), 0)
            }),
            Descent::Product(product) => Opener::after::<TreeScreen>(move || {
                let [x, y] = product.factors().map(Arc::new);
                Ok(TreeRequest::of(x, y))
            }),
        };
        Reply::Descend(crumb, opener)
    }
}

fn next_method(settings: &mut NewtonSettings) {
    settings.method = settings.method.following();
    settings.integer = false;
}

/// The guess and the decimals mean something else with floors, so they go back to the usual.
fn toggle_floors(settings: &mut NewtonSettings) {
    settings.integer = !settings.integer;
    settings.method = Method::Newton;
    settings.x0 = None;
    settings.decimals = None;
}

fn next_precision(settings: &mut NewtonSettings) {
    settings.precision = settings.precision.following();
}

impl Controls for NewtonScreen {
    type Action = Action;

    fn table(&self) -> Vec<Binding<Action>> {
        use Action::Change;
        const NUDGE: &str = "move the guess x₀";
        const SCALE: &str = "divide or multiply the guess by ten";
        let view = self.request.view;
        let has_steps = self.can_advance().is_some();
        let has_depth =
            view == NewtonView::Steps && !self.stepper.run().plan.equation.is_function();
        let mut table = vec![
            bind(FORWARD, Action::Forward, "one step forward").hint_if(has_steps, "step"),
            bind(BACK, Action::Back, "one step back").hint_if(has_steps, "back"),
            bind(&[KeyCode::Enter], Action::Descend, "go down into the step's division or product")
                .hint_if(has_depth, "go down"),
            bind(&[Char('v')], Action::View, "next view: steps, all digits, methods, cost, basins")
                .hint("view"),
        ];
        if !self.is_inner() {
            table.extend([
                bind(LESS, Action::Guess(GuessChange::Nudge(-1)), NUDGE).hint("guess"),
                bind(MORE, Action::Guess(GuessChange::Nudge(1)), NUDGE).hint("guess"),
                bind(&[Char('(')], Action::Guess(GuessChange::Scale(-1)), SCALE),
                bind(&[Char(')')], Action::Guess(GuessChange::Scale(1)), SCALE),
                bind(&[Char('m')], Change(next_method), "next method: bisection, secant, Halley"),
                bind(
                    &[Char('i')],
                    Change(toggle_floors),
                    "whole numbers with floors, or real ones",
                ),
                bind(&[Char('d')], Change(next_precision), "full or doubling precision")
                    .hint_if(view == NewtonView::Cost, "precision"),
            ]);
        }
        if view == NewtonView::Steps {
            const ZOOM: &str = "zoom the picture in or out";
            const PAN: &str = "move the picture left or right";
            const FOCUS: &str = "the next pane, or the one before";
            table.extend([
                bind(&[Char('z')], Action::Zoom(0.5), ZOOM).hint("zoom"),
                bind(&[Char('Z')], Action::Zoom(2.0), ZOOM).hint("zoom"),
                bind(&[Char('H')], Action::Pan(-0.25), PAN),
                bind(&[Char('L')], Action::Pan(0.25), PAN),
                bind(&[Char('0')], Action::WholeView, "let the picture follow the steps again")
                    .hint_if(self.request.window.is_some(), "follow"),
                bind(&[KeyCode::Tab], Action::Focus(1), FOCUS),
                bind(&[KeyCode::BackTab], Action::Focus(PANES.len() - 1), FOCUS),
            ]);
        }
        if view == NewtonView::Basins {
            // Its own keys take the place of those that step.
            table.retain(|key| !matches!(key.action, Action::Forward | Action::Back));
            table.splice(0..0, basins::bindings(Action::Basins));
            return table;
        }
        table.extend(movement(Action::Move, "select a step, or scroll its digits"));
        table
    }

    fn act(&mut self, action: Action) -> Reply {
        let before = self.stepper.index();
        match action {
            Action::Forward => self.stepper.forward(),
            Action::Back => self.stepper.back(),
            Action::Move(movement) if self.request.view == NewtonView::Digits => {
                self.digits.slide(movement, self.stepper.run().digits(before).length);
            }
            Action::Move(movement) => self.stepper.go(movement),
            Action::View => self.next_view(),
            Action::Focus(by) => self.focus = PANES[(self.focus as usize + by) % PANES.len()],
            Action::Zoom(factor) => {
                return self.look_through(self.stepper.run().zoomed(self.window(), before, factor));
            }
            Action::Pan(share) => return self.look_through(self.window().panned(share)),
            Action::WholeView => self.request.window = None,
            Action::Basins(action) => {
                return self.basins.as_mut().map_or(Reply::Done, |basins| basins.act(action));
            }
            Action::Descend => return self.descend(),
            Action::Guess(change) => return self.move_guess(change),
            Action::Change(change) => return self.change(change),
        }
        if self.stepper.index() != before {
            self.digits.jump(self.stepper.run().digits(self.stepper.index()).right.unwrap_or(0));
        }
        self.prepare_view();
        Reply::Done
    }
}

impl Screen for NewtonScreen {
    fn draw(&self, area: Rect, ui: &mut Surface) {
        let stepper = &self.stepper;
        let plan = &stepper.run().plan;
        let status = match self.request.view {
            NewtonView::Steps => return self.steps().draw(area, ui),
            NewtonView::Digits => return panes::digits(area, ui, stepper, &self.digits),
            NewtonView::Compare => match self.comparison.get() {
                Ok(comparison) => return panes::comparison(area, ui, comparison),
                Err(status) => status,
            },
            NewtonView::Cost => match self.cost.get() {
                Ok(cost) => return cost::draw(area, ui, cost, plan.precision),
                Err(status) => status,
            },
            NewtonView::Basins => match &self.basins {
                Ok(basins) => return basins::draw(area, ui, basins, plan),
                Err(reason) => reason,
            },
        };
        let inner = ui.pane(area, &plan.heading(), false);
        ui.text(inner, status);
    }

    fn draw_one_pane(&self, area: Rect, ui: &mut Surface) {
        match (self.request.view, &self.basins) {
            (NewtonView::Steps, _) => self.steps().draw_one_pane(area, ui),
            (NewtonView::Basins, Ok(basins)) => {
                basins::draw_picture(area, ui, basins, &self.stepper.run().plan);
            }
            _ => self.draw(area, ui),
        }
    }

    fn form(&self) -> Form {
        const DECIMALS_HINT: &str =
            "a million is 1e6; with floors, the answer is scaled by this power of ten";
        const STEPS_HINT: &str = "the most to take; leave it empty for 1000";
        let settings = &self.request.settings;
        let decimals = if settings.integer { settings.decimals } else { Some(settings.decimals()) };
        let guess = settings.x0.as_ref().map(Expression::text);
        let request =
            NewtonRequest { division: None, step: 0, window: None, ..self.request.clone() };
        let mut form = FormBuilder::<Self>::new(request);
        form.field("problem", settings.problem.text(), PROBLEM_HINT, |request, text| {
            request.settings.problem = Expression::with_x(or(text, USUAL_PROBLEM))?;
            Ok(())
        });
        form.field("guess x₀", or_blank(guess), GUESS_HINT, |request, text| {
            request.settings.x0 = optional(text, read_guess)?;
            Ok(())
        });
        form.field("decimals", or_blank(decimals), DECIMALS_HINT, |request, text| {
            request.settings.decimals = optional(text, count)?;
            Ok(())
        });
        form.field("method", settings.method.name(), &Method::alternatives(), |request, text| {
            request.settings.method = optional(text, Method::named)?.unwrap_or(Method::Newton);
            Ok(())
        });
        form.field("steps", or_blank(settings.steps), STEPS_HINT, |request, text| {
            request.settings.steps = optional(text, count)?;
            Ok(())
        });
        form.finish()
    }

    fn notes(&self) -> Vec<String> {
        self.stepper.run().notes()
    }

    fn poll(&mut self) -> Result<()> {
        self.comparison.poll();
        self.cost.poll();
        if let Ok(basins) = &mut self.basins {
            basins.poll()?;
        }
        self.stepper.poll()
    }

    fn click(&mut self, target: &Target) {
        match *target {
            Target::Step(index) => self.stepper.select(index),
            Target::Pane(pane) if self.request.view == NewtonView::Steps => {
                self.focus = PANES[pane]
            }
            _ => {}
        }
    }

    /// The window stays as it is from here on, or it would move under the pointer.
    fn point(&mut self, at: Point) -> Reply {
        if let (NewtonView::Basins, Ok(basins)) = (self.request.view, &mut self.basins) {
            basins.point(at);
            return Reply::Done;
        }
        if self.is_inner() {
            return Reply::Done;
        }
        let window = self.window();
        self.request.window = Some(window);
        self.move_guess(GuessChange::Place(at.x, window))
    }

    fn can_advance(&self) -> Option<bool> {
        let has_steps = matches!(self.request.view, NewtonView::Steps | NewtonView::Digits);
        has_steps.then(|| self.stepper.can_advance())
    }

    fn rewind(&mut self) {
        self.stepper.rewind();
    }

    fn revert(&mut self) {
        self.guess = None;
    }
}
