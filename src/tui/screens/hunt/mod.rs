//! The Hunt screen.
//!
//! ```text
//! ╭ the digits, over a strip of the whole stream ╮     a wide terminal has the lower two at
//! ╰──────────────────────────────────────────────╯     the right; `v` swaps them for the
//! ╭ findings ─────────╮╭ at the cursor ──────────╮     statistics
//! ╰───────────────────╯╰─────────────────────────╯
//! ```

mod panes;

use std::sync::Arc;

use crossterm::event::KeyCode::{self, Char};
use ratatui::layout::{Constraint, Layout, Rect};

use super::or_blank;
use crate::args::{CHORD, HuntArgs, HuntView, name_of, needle};
use crate::error::{Error, Result};
use crate::explore::hunt::series::{self, Column, LAST_COLUMN};
use crate::explore::hunt::statistics::Statistics;
use crate::explore::hunt::{Finding, Hunt};
use crate::text::{commas, counted, shortened};
use crate::tui::keys::{BACK, Binding, FORWARD, Move, bind, following, movement};
use crate::tui::popup::Form;
use crate::tui::screen::{Controls, Question, Reply, Screen};
use crate::tui::task::{Jobs, Lazy, Task};
use crate::tui::widgets::{DigitView, Marks, Scroll, Source, Surface, Target};

pub struct HuntScreen {
    args: HuntArgs,
    hunt: Arc<Hunt>,
    statistics: Statistics,
    digits: DigitView,
    list: Scroll,
    list_has_focus: bool,
    search: Task<usize>,
    /// The sum for the damaged block that starts at `column_start`.
    column: Lazy<Column>,
    column_start: Option<usize>,
}

pub enum Action {
    Landmark { forward: bool },
    Move(Move),
    Focus,
    Ask(Question),
    Match { forward: bool },
    Widen(isize),
    Snap,
    View,
}

impl HuntScreen {
    pub fn open(args: HuntArgs, jobs: &Jobs) -> Result<Self> {
        let hunt = Arc::new(args.hunt()?);
        let mut digits = DigitView::new();
        let first_match = args.find.as_ref().and_then(|needle| hunt.stream.matches(needle).next());
        digits.cursor = first_match
            .map(|position| position - 1)
            .or(hunt.findings.first().map(Finding::start))
            .unwrap_or(0);
        let statistics = Statistics::of(&hunt.stream);
        let mut screen = Self {
            args,
            hunt,
            statistics,
            digits,
            list: Scroll::default(),
            list_has_focus: false,
            search: Task::new(jobs),
            column: Lazy::new(jobs),
            column_start: None,
        };
        screen.follow();
        Ok(screen)
    }

    fn nearest(&self) -> usize {
        self.digits.nearest(&self.hunt.findings)
    }

    /// The finding at the cursor, and the place of the cursor's block in it.
    fn block(&self) -> Option<(&Finding, usize)> {
        let finding = self.hunt.findings.get(self.nearest())?;
        Some((finding, finding.place_of(self.digits.cursor)?))
    }

    /// Works out the column sum, if the cursor is on a damaged block.
    fn follow(&mut self) {
        let damaged = self
            .block()
            .filter(|(finding, place)| *place >= finding.intact)
            .map(|(finding, place)| (finding.clone(), place));
        let start = damaged.as_ref().map(|(finding, place)| finding.block(*place).start);
        if std::mem::replace(&mut self.column_start, start) != start {
            self.column.forget();
        }
        if let Some((finding, place)) = damaged {
            self.column.want("adding up", move || {
                let column = (place <= LAST_COLUMN).then(|| series::column(finding.sequence.terms(finding.first_index + place as i64), finding.stride));
                column.flatten().ok_or_else(|| Error::input(format!("The series explains this block too, but a column sum is worked out only within {} terms.", commas(LAST_COLUMN))))
            });
        }
    }

    fn find(&mut self, from: usize, forward: bool) -> Reply {
        let Some(needle) = self.args.find.clone() else { return Reply::Ask(Question::Digits) };
        let hunt = self.hunt.clone();
        self.search.start("searching", move |_| {
            let missing = || {
                Error::input(format!(
                    "{} does not occur in these {}.",
                    shortened(&needle, 30),
                    counted(hunt.stream.decimals.len(), "digit")
                ))
            };
            hunt.stream.next_match(&needle, from, forward).ok_or_else(missing)
        });
        Reply::Done
    }

    /// Where each finding starts, and where its terms begin to overlap.
    fn landmarks(&self) -> impl DoubleEndedIterator<Item = usize> {
        self.hunt
            .findings
            .iter()
            .flat_map(|finding| [Some(finding.start()), finding.first_overlap()])
            .flatten()
    }
}

impl Controls for HuntScreen {
    type Action = Action;

    fn table(&self) -> Vec<Binding<Action>> {
        let next = bind(
            FORWARD,
            Action::Landmark { forward: true },
            "to the next finding, or where its terms overlap",
        );
        let mut table = vec![
            if self.hunt.findings.is_empty() { next } else { next.hint("jump") },
            bind(BACK, Action::Landmark { forward: false }, "to the one before"),
            bind(&[Char('/')], Action::Ask(Question::Digits), "search for digits").hint("search"),
            bind(&[Char('n')], Action::Match { forward: true }, "the next match, the previous"),
            bind(&[Char('N')], Action::Match { forward: false }, "the next match, the previous"),
            bind(&[Char(':')], Action::Ask(Question::Position), "go to a position").hint("go to"),
            bind(&[Char('v')], Action::View, "the findings, or the statistics").hint("view"),
            bind(&[Char('<'), Char(',')], Action::Widen(-1), "narrower rows, wider rows")
                .hint("width"),
            bind(&[Char('>'), Char('.')], Action::Widen(1), "narrower rows, wider rows")
                .hint("width"),
            bind(&[Char('w')], Action::Snap, "snap the rows back to the stride"),
            bind(
                &[KeyCode::Tab, KeyCode::BackTab],
                Action::Focus,
                "move the focus between the digits and the findings",
            ),
        ];
        table.extend(movement(Action::Move, "select a row, or a finding"));
        table
    }

    fn act(&mut self, action: Action) -> Reply {
        let (cursor, findings) = (self.digits.cursor, &self.hunt.findings);
        match action {
            Action::Landmark { .. } if findings.is_empty() => {
                return Reply::Notice("There is no finding to jump to; ↑ and ↓ scroll.".into());
            }
            Action::Landmark { forward } => {
                let landmark = if forward {
                    self.landmarks().find(|&index| index > cursor)
                } else {
                    self.landmarks().rfind(|&index| index < cursor)
                };
                self.digits.jump(landmark.unwrap_or(cursor));
            }
            Action::Move(movement) if self.list_has_focus => {
                self.digits.cursor =
                    findings[self.list.moved(self.nearest(), findings.len(), movement)].start()
            }
            Action::Move(movement) => self.digits.go(movement, self.hunt.stream.decimals.len()),
            Action::Focus => self.list_has_focus = !self.list_has_focus && !findings.is_empty(),
            Action::Ask(question) => return Reply::Ask(question),
            Action::Match { forward } => return self.find(cursor + 1, forward),
            Action::Widen(change) => self.digits.widen(change),
            Action::Snap => self.digits.snap(),
            Action::View => {
                (self.args.view, self.list_has_focus) = (following(self.args.view), false)
            }
        }
        self.follow();
        Reply::Done
    }
}

impl Screen for HuntScreen {
    fn draw(&self, area: Rect, ui: &mut Surface) {
        let (stream, is_wide) = (&self.hunt.stream, area.width >= 120);
        let lower = match self.args.view {
            HuntView::Statistics => 14.min(area.height.saturating_sub(5)),
            HuntView::Findings if self.hunt.findings.is_empty() => 5,
            HuntView::Findings => 8,
        };
        let split = if is_wide {
            Layout::horizontal([Constraint::Fill(1), Constraint::Length(58)])
        } else {
            Layout::vertical([Constraint::Fill(1), Constraint::Length(lower)])
        };
        let [main, rest] = area.layout(&split);
        let inner =
            ui.pane(main, &format!("Pattern hunt  {}", stream.title()), !self.list_has_focus);
        ui.on(main, Target::Pane(0));
        let marks = Marks {
            findings: &self.hunt.findings,
            needle: self.args.find.as_deref().unwrap_or_default(),
            shows_cursor: true,
            ..Marks::default()
        };
        self.digits.draw(
            Rect { height: inner.height.saturating_sub(1), ..inner },
            ui,
            &Source::held(&stream.decimals),
            &marks,
        );
        self.draw_strip(inner, ui);
        ui.footnote(
            main,
            &format!(
                "{} of {}, {} a row",
                commas((self.digits.cursor + 1).min(stream.decimals.len())),
                commas(stream.decimals.len()),
                self.digits.row_width()
            ),
        );

        match self.args.view {
            HuntView::Statistics => self.draw_statistics(rest, ui),
            HuntView::Findings if !is_wide => self.draw_findings(rest, ui, false),
            HuntView::Findings => {
                let [findings, statistics] = rest.layout(&Layout::vertical([
                    Constraint::Fill(1),
                    Constraint::Length(if area.height >= 28 { 15 } else { 0 }),
                ]));
                self.draw_findings(findings, ui, true);
                self.draw_statistics(statistics, ui);
            }
        }
    }

    fn form(&self) -> Form {
        let args = &self.args;
        let number = args
            .file
            .as_ref()
            .map(|path| format!("@{}", path.display()))
            .or(args.expression.clone())
            .unwrap_or(CHORD.into());
        Form::for_command("hunt")
            .field("number", "", number, "an expression, or @PATH for a file of digits")
            .field(
                "decimals",
                "--digits",
                or_blank(args.digits),
                "leave it empty for 2000, or for all of a file",
            )
            .field(
                "sequence",
                "--sequence",
                or_blank(args.sequence.as_ref()),
                "leave it empty to look for all that are known, and for unknown ones",
            )
            .field(
                "b-file",
                "--b-file",
                or_blank(args.b_file.as_ref().map(|path| path.display())),
                "the path of an OEIS b-file, to look for its sequence",
            )
            .keeping(format!("--view={}", name_of(&args.view)))
    }

    fn poll(&mut self) -> Result<()> {
        self.column.poll();
        if let Some(position) = self.search.take() {
            self.digits.jump(position? - 1);
            self.follow();
        }
        Ok(())
    }

    fn click(&mut self, target: &Target) {
        match *target {
            Target::Pane(index) => {
                self.list_has_focus = index == 1 && !self.hunt.findings.is_empty()
            }
            Target::Digit(index) => self.digits.cursor = index,
            _ => {}
        }
        self.follow();
    }

    fn answer(&mut self, question: Question, text: &str) -> Result<Reply> {
        if question == Question::Digits {
            self.args.find = Some(needle(text)?);
            return Ok(self.find(self.digits.cursor, true));
        }
        let (position, length) = (crate::real::count(text)?, self.hunt.stream.decimals.len());
        if !(1..=length).contains(&position) {
            return Err(Error::input(format!("the positions run from 1 to {}", commas(length))));
        }
        self.digits.jump(position - 1);
        self.follow();
        Ok(Reply::Notice(format!(
            "Decimal {} is {}.",
            commas(position),
            char::from(self.hunt.stream.decimals[position - 1])
        )))
    }
}
