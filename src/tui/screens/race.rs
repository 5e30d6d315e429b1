//! The Race screen: a plot that grows as the timings arrive, over a table of what they show.

use crossterm::event::KeyCode::{self, Char};
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::style::Style;
use ratatui::text::Line;

use crate::args::{RaceArgs, RaceView, Request, name_of};
use crate::error::Result;
use crate::explore::figures::compact;
use crate::explore::race::{Entrant, Race, Ratios, SMALLEST, name};
use crate::tui::keys::{Binding, Move, bind, following, movement};
use crate::tui::popup::Form;
use crate::tui::screen::{Controls, Reply, Screen};
use crate::tui::task::{Jobs, Task};
use crate::tui::theme;
use crate::tui::widgets::{Axis, Curve, Plot, Scroll, Surface, table, wrapped};

pub struct RaceScreen {
    args: RaceArgs,
    race: Race,
    task: Task<Race>,
    text: Scroll,
}

pub enum Action {
    View,
    Again,
    Move(Move),
}

fn duration(seconds: f64) -> String {
    let (scale, unit) = [(1.0, "s"), (1e3, "ms"), (1e6, "µs")]
        .into_iter()
        .find(|(scale, _)| seconds * scale > 0.99)
        .unwrap_or((1e9, "ns"));
    format!("{:.0} {unit}", seconds * scale)
}

impl RaceScreen {
    pub fn open(args: RaceArgs, jobs: &Jobs) -> Result<Self> {
        let (rules, mut task) = (args.rules()?, Task::new(jobs));
        task.start("racing", move |publish| Ok(Race::run(rules, |race| publish(race.clone()))));
        Ok(Self { args, race: Race::new(), task, text: Scroll::default() })
    }

    fn draw_products(&self, area: Rect, ui: &mut Surface) {
        let race = &self.race;
        let [left, right] = area.layout(&Layout::horizontal([
            Constraint::Fill(1),
            Constraint::Length(if area.width < 120 { 45 } else { 56 }),
        ]));
        self.draw_standings(right, ui);
        let plot = ui.pane(left, "Time of a product, log-log", false);
        let curve = |((entrant, style), number): ((&Entrant, Style), usize)| {
            let points = entrant
                .points
                .iter()
                .map(|&(digits, seconds)| ((digits as f64).log10(), seconds.log10()))
                .collect();
            // In a narrow plot, a name would cover the other curves.
            Curve {
                points,
                style,
                label: if plot.width < 60 {
                    number.to_string()
                } else {
                    name(entrant.algorithm, false).into()
                },
            }
        };
        let curves: Vec<Curve> =
            race.entrants.iter().zip(theme::CURVES).zip(1..).map(curve).collect();
        let times = || curves.iter().flat_map(|curve| &curve.points).map(|point| point.1);
        let up = Axis::logarithmic(
            "",
            [times().fold(-6.0, f64::min), times().fold(-3.0, f64::max) + 0.2],
            duration,
        );
        let across = Axis::logarithmic(
            "digits",
            [(SMALLEST as f64).log10(), (race.largest() as f64).log10() + 0.3],
            compact,
        );
        Plot { across, up, curves, marks: Vec::new() }.draw(plot, ui);
    }

    fn draw_standings(&self, area: Rect, ui: &mut Surface) {
        let inner = ui.pane(area, "Exponents: theory and fit", false);
        let is_roomy = inner.width >= 50;
        let mut lines = table("<<>>", &self.race.standings(is_roomy));
        lines[0].spans.insert(0, "  ".into());
        for ((line, style), number) in lines[1..].iter_mut().zip(theme::CURVES).zip(1..) {
            line.spans.insert(0, format!("{number} ").into());
            line.style = style;
        }
        let gap = || (inner.height > 20).then(Line::default);
        lines.extend(gap().into_iter().chain(table("<<<", &self.race.crossover_table(is_roomy))));
        lines.extend(gap().into_iter().chain(wrapped(&self.race.log_star_sentence(), inner.width)));
        self.text.draw(inner, ui, lines);
    }

    fn draw_division(&self, area: Rect, ui: &mut Surface) {
        let ratios = &self.race.ratios;
        let inner = ui.pane(area, "Race: division and the square root, in products", false);
        let (Some(first), Some(last)) = (ratios.first(), ratios.last()) else {
            return ui.line(
                inner,
                0,
                if self.task.is_pending() {
                    "These are timed after the products…"
                } else {
                    "The race was cancelled; Enter runs it again."
                },
            );
        };
        let sentence = format!(
            "From {} to {} digits, a division with doubling precision goes from {:.1} to {:.1} products: flat. At full precision it goes from {:.0} to {:.0}, like lg d.",
            compact(first.digits as f64),
            compact(last.digits as f64),
            first.products[0],
            last.products[0],
            first.products[2],
            last.products[2],
        );
        let inner = ui.sentence(inner, &sentence);
        let mut lines: Vec<Line> = table(">>>>>", &self.race.ratio_table());
        let shown = usize::from(inner.height / 4).max(2);
        lines.drain(1..lines.len().saturating_sub(shown - 1).max(1));
        let [plot, rows] = inner.layout(&Layout::vertical([
            Constraint::Fill(1),
            Constraint::Length(lines.len() as u16),
        ]));
        let log = |ratios: &Ratios| (ratios.digits as f64).log10();
        let curve = |which: usize| Curve {
            points: ratios.iter().map(|r| (log(r), r.products[which])).collect(),
            style: theme::CURVES[[2, 3, 0, 1][which]],
            label: Ratios::NAMES[which].into(),
        };
        let up = Axis::linear(
            "products",
            ratios.iter().flat_map(|ratios| ratios.products).fold(0.0, f64::max),
        );
        let across = Axis::logarithmic(
            "digits",
            [log(first) - 0.1, log(last) + 0.4 * (log(last) - log(first)) + 0.1],
            compact,
        );
        Plot { across, up, curves: (0..4).map(curve).collect(), marks: Vec::new() }.draw(plot, ui);
        ui.lines(rows, lines);
    }
}

impl Controls for RaceScreen {
    type Action = Action;

    fn table(&self) -> Vec<Binding<Action>> {
        let mut table = vec![
            bind(&[Char('v')], Action::View, "products, or division and roots")
                .hint(["division and roots", "products"][self.args.view as usize]),
            bind(&[KeyCode::Enter], Action::Again, "run the race again").hint("race again"),
        ];
        table.extend(movement(Action::Move, "scroll the text"));
        table
    }

    fn act(&mut self, action: Action) -> Reply {
        match action {
            Action::View => self.args.view = following(self.args.view),
            Action::Move(movement) => self.text.slide(movement),
            Action::Again => return Reply::Open(Request::Race(self.args.clone())),
        }
        Reply::Done
    }
}

impl Screen for RaceScreen {
    fn draw(&self, area: Rect, ui: &mut Surface) {
        match self.args.view {
            RaceView::Products => self.draw_products(area, ui),
            RaceView::Division => self.draw_division(area, ui),
        }
    }

    fn form(&self) -> Form {
        Form::for_command("race")
            .field("digits", "--max-digits", self.args.max_digits, "the longest operands to time")
            .field(
                "seconds",
                "--seconds",
                self.args.seconds,
                "the time budget; a longer one reaches larger sizes",
            )
            .keeping(format!("--view={}", name_of(&self.args.view)))
    }

    fn poll(&mut self) -> Result<()> {
        if let Some(race) = self.task.take() {
            self.race = race?;
        }
        Ok(())
    }
}
