//! Three panes that follow one problem.
//!
//! ```text
//! ╭ Newton ─────────────────╮╭ Karatsuba xᵢ × xᵢ ╮
//! ╰─────────────────────────╯╰───────────────────╯
//! ╭ Pattern hunt ────────────────────────────────╮
//! ╰──────────────────────────────────────────────╯
//! ```

use crossterm::event::KeyCode::{self, Char};
use ratatui::layout::{Constraint, Layout, Rect};

use super::newton::Stepper;
use super::or_blank;
use super::tree::Explorer;
use crate::args::{CHORD, HuntArgs, NewtonArgs, OverviewArgs, Request, TreeArgs};
use crate::error::Result;
use crate::explore::hunt::{Hunt, Stream};
use crate::explore::newton::{Equation, Plan, commentary};
use crate::explore::tree::{Scheme, Tree};
use crate::real::Expression;
use crate::text::counted;
use crate::tui::keys::{BACK, Binding, FORWARD, Move, bind, movement};
use crate::tui::popup::Form;
use crate::tui::screen::{Controls, Reply, Screen};
use crate::tui::task::{Jobs, Lazy};
use crate::tui::widgets::{DigitView, Marks, Source, Surface, Target};
use crate::work;

/// An x_i with more right digits than this has its product worked out off the drawing thread.
const QUICK_DIGITS: usize = 20_000;

#[derive(Clone, Copy, PartialEq)]
enum Pane {
    Newton,
    Tree,
    Hunt,
}

const PANES: [Pane; 3] = [Pane::Newton, Pane::Tree, Pane::Hunt];

pub struct Overview {
    args: OverviewArgs,
    jobs: Jobs,
    stepper: Stepper,
    /// The product of the step that `tree_step` names.
    tree: Lazy<Explorer>,
    tree_step: Option<usize>,
    hunt: Hunt,
    digits: DigitView,
    focus: Pane,
}

pub enum Action {
    Forward,
    Back,
    Move(Move),
    Focus(usize),
    Enter,
    Ascend,
    Chord,
}

impl Overview {
    pub fn open(args: OverviewArgs, jobs: &Jobs) -> Result<Self> {
        let mut plan = work::stage(0.0, 0.4, || Plan::new(&args.newton().setup()?))?;
        let stream = work::stage(0.4, 0.7, || match &plan.root {
            _ if args.chord => Stream::of_expression(&Expression::constant(CHORD)?, args.digits)
                .map(|ad| Stream { name: "AD = r − CD".into(), ..ad }),
            Some(root) => Ok(Stream::of_decimal(
                &if matches!(plan.equation, Equation::Function(_)) {
                    "the root".into()
                } else {
                    plan.title.clone()
                },
                &root.digits.value,
            )),
            None => {
                Ok(Stream { name: "no root".into(), whole: None, decimals: Vec::new(), note: None })
            }
        })?;
        if args.chord {
            plan.title = "CD = √(r² − 1), r = 5·10¹¹".into();
        }
        let hunt = work::stage(0.7, 1.0, || Hunt::new(stream, None));
        let stepper = Stepper::new(plan, args.step, jobs)?;
        let mut overview = Self {
            args,
            jobs: jobs.clone(),
            stepper,
            tree: Lazy::new(jobs),
            tree_step: None,
            hunt,
            digits: DigitView::new(),
            focus: Pane::Newton,
        };
        overview.follow();
        Ok(overview)
    }

    /// Brings the tree and the digits to the selected step.
    fn follow(&mut self) {
        let (run, index, jobs) =
            (self.stepper.run().clone(), self.stepper.index(), self.jobs.clone());
        if self.tree_step.replace(index) != Some(index) {
            self.tree.forget();
            let last_intact = self
                .hunt
                .findings
                .first()
                .map_or(usize::MAX, |finding| finding.block(finding.intact).start);
            self.digits.cursor = self.stepper.right_decimals().min(last_intact);
        }
        let is_quick = self.stepper.right_decimals() < QUICK_DIGITS
            && run.steps[index].x.decade() < QUICK_DIGITS as i64;
        let explore = move || {
            let x = run.right_digits(index);
            Ok(Explorer::new(Tree::new(Scheme::default(), &x, &x)?, Vec::new(), &jobs))
        };
        if is_quick { self.tree.fill(explore) } else { self.tree.want("multiplying", explore) }
    }

    fn hunt_sentence(&self) -> String {
        let (lit, name) = (self.stepper.right_decimals(), commentary::x(self.stepper.index()));
        let Some(finding) = self.hunt.findings.first() else {
            return format!(
                "Lit: {} of {name}. No Catalan run here; c shows a number with one.",
                counted(lit, "decimal")
            );
        };
        let count =
            (0..finding.intact).take_while(|&place| finding.block(place).end <= lit).count();
        let overlap = if count == finding.intact { " From * on they overlap." } else { "" };
        format!(
            "{} at stride {}: {name} has {count} of the {} that stand intact.{overlap}",
            finding.sequence.title(),
            finding.stride,
            finding.intact
        )
    }
}

impl Controls for Overview {
    type Action = Action;

    fn table(&self) -> Vec<Binding<Action>> {
        let mut table = vec![
            bind(FORWARD, Action::Forward, "one Newton step forward").hint("step"),
            bind(BACK, Action::Back, "one step back").hint("back"),
            bind(&[Char('c')], Action::Chord, "switch between this problem and the chord's")
                .hint(if self.args.chord { "leave chord" } else { "chord problem" }),
            bind(&[KeyCode::Tab], Action::Focus(1), "move the focus between the panes"),
            bind(&[KeyCode::BackTab], Action::Focus(2), "move the focus between the panes"),
            bind(
                &[KeyCode::Enter],
                Action::Enter,
                "open the selected call, or the pane's own screen",
            ),
        ];
        if self.focus == Pane::Tree && self.tree.get().is_ok_and(|tree| !tree.path().is_empty()) {
            table.push(bind(
                &[KeyCode::Esc],
                Action::Ascend,
                "close the call, and select its caller",
            ));
        }
        table.extend(movement(Action::Move, "select or scroll in the focused pane"));
        table
    }

    fn act(&mut self, action: Action) -> Reply {
        match (action, self.focus, self.tree.get_mut()) {
            (Action::Forward, ..) => self.stepper.forward(),
            (Action::Back, ..) => self.stepper.back(),
            (Action::Focus(by), focus, _) => {
                self.focus = PANES[(focus as usize + by) % PANES.len()]
            }
            (Action::Chord, ..) => {
                return Reply::Open(Request::Overview(OverviewArgs {
                    chord: !self.args.chord,
                    step: 3,
                    ..self.args.clone()
                }));
            }
            (Action::Move(movement), Pane::Newton, _) => self.stepper.go(movement),
            (Action::Move(movement), Pane::Hunt, _) => {
                self.digits.slide(movement, self.hunt.stream.decimals.len())
            }
            (Action::Move(movement), Pane::Tree, Some(tree)) => tree.go(movement),
            (Action::Enter, Pane::Tree, Some(tree)) => tree.descend(),
            (Action::Ascend, _, Some(tree)) => tree.ascend(),
            (Action::Enter, focus, _) => {
                let tab = focus as usize + 1;
                let descend = |request| {
                    Reply::Descend(
                        format!("Overview › {}", super::TABS[tab]),
                        Box::new(move |jobs| super::open(request, jobs)),
                    )
                };
                return self.link(tab).map_or(Reply::Done, descend);
            }
            (Action::Move(_) | Action::Ascend, ..) => {}
        }
        self.follow();
        Reply::Done
    }
}

impl Screen for Overview {
    fn draw(&self, area: Rect, ui: &mut Surface) {
        let [top, bottom] = area.layout(&Layout::vertical([Constraint::Percentage(50); 2]));
        let [left, right] = top
            .layout(&Layout::horizontal([Constraint::Percentage(60), Constraint::Percentage(40)]));
        [left, right, bottom]
            .into_iter()
            .enumerate()
            .for_each(|(index, pane)| ui.on(pane, Target::Pane(index)));
        let run = self.stepper.run();
        let inner =
            ui.pane(left, &format!("Newton  {}", run.plan.title), self.focus == Pane::Newton);
        self.stepper.draw_with_update(inner, ui);

        let name = commentary::x(self.stepper.index());
        let inner =
            ui.pane(right, &format!("Karatsuba  {name} × {name}"), self.focus == Pane::Tree);
        match self.tree.get() {
            Ok(tree) => tree.draw_compact(inner, ui, self.focus == Pane::Tree),
            Err(status) => ui.line(inner, 0, status),
        }

        let stream = &self.hunt.stream;
        let inner =
            ui.pane(bottom, &format!("Pattern hunt  {}", stream.title()), self.focus == Pane::Hunt);
        let inner = ui.sentence(inner, &self.hunt_sentence());
        let marks = Marks {
            findings: &self.hunt.findings,
            lit: Some(self.stepper.right_decimals()),
            packed: true,
            ..Marks::default()
        };
        self.digits.draw(inner, ui, &Source::held(&stream.decimals), &marks);
    }

    fn form(&self) -> Form {
        let form =
            Form::for_command("overview").keeping(format!("--step={}", self.stepper.index()));
        let form = if self.args.chord {
            form.keeping("--chord".to_string())
        } else {
            form.field("problem", "", &self.args.problem, super::newton::PROBLEM_HINT).field(
                "guess x₀",
                "--x0",
                or_blank(self.args.x0.as_ref()),
                super::newton::GUESS_HINT,
            )
        };
        form.field("decimals", "--digits", self.args.digits, "a million is 1e6")
    }

    fn poll(&mut self) -> Result<()> {
        self.stepper.poll()?;
        self.tree.poll();
        if self.tree_step != Some(self.stepper.index()) {
            self.follow();
        }
        Ok(())
    }

    fn click(&mut self, target: &Target) {
        match (target, self.tree.get_mut()) {
            (Target::Pane(index), _) => self.focus = PANES[*index],
            (Target::Step(index), _) => self.stepper.select(*index),
            (Target::Call(path), Some(tree)) => tree.pick(path),
            _ => {}
        }
        self.follow();
    }

    fn can_advance(&self) -> Option<bool> {
        Some(self.stepper.can_advance())
    }

    fn rewind(&mut self) {
        self.stepper.rewind();
        self.follow();
    }

    fn link(&self, tab: usize) -> Option<Request> {
        let (run, index) = (self.stepper.run(), self.stepper.index());
        match tab.checked_sub(1).and_then(|index| PANES.get(index))? {
            Pane::Newton => Some(Request::Newton(NewtonArgs { step: index, ..self.args.newton() })),
            Pane::Tree => {
                let x = run.right_digits(index);
                Some(Request::Tree(TreeArgs::of([&x, &x])))
            }
            Pane::Hunt => {
                let expression = match run.plan.equation {
                    _ if self.args.chord => CHORD.into(),
                    Equation::Function(_) => run.plan.root.as_ref()?.digits.to_string(),
                    _ => self.args.problem.clone(),
                };
                Some(Request::Hunt(HuntArgs {
                    expression: Some(expression),
                    digits: Some(self.args.digits),
                    ..HuntArgs::default()
                }))
            }
        }
    }
}
