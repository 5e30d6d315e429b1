//! The Tree screen.
//!
//! ```text
//! ╭ the drawn tree ──────────────────────────────╮     `v` swaps it all for the table by level,
//! ╰──────────────────────────────────────────────╯     which a large terminal also shows beside
//! ╭ the outline ────────╮╭ the selected call ────╮     the drawing
//! ╰─────────────────────╯╰───────────────────────╯
//! ```

mod call;
mod drawing;
mod explorer;
mod levels;
mod outline;

use crossterm::event::KeyCode::{self, Char};
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::style::Style;

pub use explorer::Explorer;

use crate::args::{TreeArgs, TreeView, name_of};
use crate::error::Result;
use crate::explore::tree::{Moment, Phase, Scheme, Splitting, describe};
use crate::text::counted;
use crate::tui::keys::{BACK, Binding, FORWARD, Move, bind, following, movement};
use crate::tui::popup::Form;
use crate::tui::screen::{Controls, Reply, Screen};
use crate::tui::task::Jobs;
use crate::tui::theme;
use crate::tui::widgets::{Scroll, Surface, Target};

/// The colour of a child: the low halves' product, the high halves', or a mixed one.
fn role_style(splitting: Splitting, index: usize) -> Style {
    let high = if matches!(splitting, Splitting::Toom(_)) { splitting.branches() - 1 } else { 1 };
    match index {
        0 => theme::LOW,
        _ if index == high => theme::HIGH,
        _ => theme::MIDDLE,
    }
}

pub struct TreeScreen {
    args: TreeArgs,
    explorer: Explorer,
    /// Said once, until the first key: lines of a file that were skipped.
    notes: Vec<String>,
    /// Whether the keys scroll the text instead of moving through the outline.
    text_has_focus: bool,
    text: Scroll,
}

pub enum Action {
    Play(fn(&Moment, &crate::explore::tree::Tree) -> Option<Moment>),
    Move(Move),
    Descend,
    Ascend,
    Fold,
    Focus,
    Change(fn(Scheme) -> Scheme),
    View,
}

impl TreeScreen {
    pub fn open(args: TreeArgs, jobs: &Jobs) -> Result<Self> {
        let (tree, notes) = args.tree()?;
        let mut explorer = Explorer::new(tree, args.path.clone(), jobs);
        explorer.open_a_small_tree();
        Ok(Self { explorer, args, notes, text_has_focus: false, text: Scroll::default() })
    }

    fn title(&self) -> String {
        let tree = self.explorer.tree();
        let [x, y] = [(&tree.root.x, tree.negative[0]), (&tree.root.y, tree.negative[1])].map(
            |(value, negative)| {
                format!("{}{}", if negative { "-" } else { "" }, tree.scheme.radix.brief(value, 13))
            },
        );
        let cutoff = if tree.scheme.cutoff > 1 {
            format!(", cutoff {}", tree.scheme.cutoff)
        } else {
            String::new()
        };
        format!(
            "{}  {x} × {y}  ({}{cutoff})",
            tree.scheme.splitting.title(),
            counted(tree.root.size, tree.scheme.radix.unit())
        )
    }
}

fn flipped(scheme: Scheme) -> Scheme {
    Scheme {
        splitting: if scheme.splitting == Splitting::Naive {
            Splitting::Karatsuba
        } else {
            Splitting::Naive
        },
        ..scheme
    }
}

fn next_algorithm(scheme: Scheme) -> Scheme {
    let splitting = match scheme.splitting {
        Splitting::Naive => Splitting::Karatsuba,
        Splitting::Toom(8) => Splitting::Naive,
        other => Splitting::Toom(other.parts() + 1),
    };
    Scheme { splitting, ..scheme }
}

impl Controls for TreeScreen {
    type Action = Action;

    fn table(&self) -> Vec<Binding<Action>> {
        let mut table = vec![
            bind(FORWARD, Action::Play(Moment::next), "the next event, in the order of execution")
                .hint("run"),
            bind(BACK, Action::Play(Moment::previous), "the event before"),
            bind(
                &[Char('s')],
                Action::Play(|moment, tree| Some(moment.over(tree))),
                "step over this call's whole subtree",
            ),
            bind(
                &[Char('u')],
                Action::Play(|moment, _| Some(moment.out())),
                "step out to the caller's return",
            ),
            bind(&[KeyCode::Enter], Action::Descend, "open the call, and go into it").hint("go in"),
            bind(&[Char('x')], Action::Fold, "open or close the call"),
            bind(&[Char('f')], Action::Change(flipped), "flip between naive and Karatsuba")
                .hint("flip"),
            bind(&[Char('v')], Action::View, "the drawing, or the table by level").hint("view"),
            bind(&[Char('a')], Action::Change(next_algorithm), "next algorithm, up to Toom-8"),
            bind(
                &[Char('r')],
                Action::Change(|scheme| Scheme { radix: following(scheme.radix), ..scheme }),
                "radix 10 or 2",
            ),
            bind(
                &[Char('<'), Char(',')],
                Action::Change(|scheme| Scheme { cutoff: (scheme.cutoff / 2).max(1), ..scheme }),
                "halve or double the cutoff",
            ),
            bind(
                &[Char('>'), Char('.')],
                Action::Change(|scheme| Scheme {
                    cutoff: (2 * scheme.cutoff.min(1 << 30)),
                    ..scheme
                }),
                "halve or double the cutoff",
            ),
            bind(
                &[KeyCode::Tab, KeyCode::BackTab],
                Action::Focus,
                "move the focus between the outline and the call",
            ),
        ];
        if !self.explorer.path().is_empty() {
            table.insert(
                5,
                bind(&[KeyCode::Esc], Action::Ascend, "close the call, and select its caller")
                    .hint("up"),
            );
        }
        table.extend(movement(Action::Move, "select a call, or scroll"));
        table
    }

    fn act(&mut self, action: Action) -> Reply {
        self.notes.clear();
        match action {
            Action::Move(movement) if self.text_has_focus || self.args.view == TreeView::Levels => {
                self.text.slide(movement)
            }
            Action::Move(movement) => self.explorer.go(movement),
            Action::Play(step) => self.explorer.play(step),
            Action::Descend => self.explorer.descend(),
            Action::Ascend => self.explorer.ascend(),
            Action::Fold => self.explorer.fold(),
            Action::Focus => self.text_has_focus ^= true,
            Action::Change(change) => self.explorer.change(change(self.explorer.tree().scheme)),
            Action::View => {
                (self.args.view, self.text) = (following(self.args.view), Scroll::default())
            }
        }
        Reply::Done
    }
}

impl Screen for TreeScreen {
    fn draw(&self, area: Rect, ui: &mut Surface) {
        let explorer = &self.explorer;
        if self.args.view == TreeView::Levels {
            let inner = ui.pane(area, &self.title(), false);
            return levels::draw(inner, ui, explorer.tree(), &self.text);
        }
        let upper = area.height.saturating_sub(12).min(area.height / 2).clamp(7, 16);
        let [top, bottom] =
            area.layout(&Layout::vertical([Constraint::Length(upper), Constraint::Fill(1)]));
        let inner = ui.pane(top, &self.title(), false);
        let sentence =
            if self.notes.is_empty() { explorer.sentence() } else { self.notes.join(". ") };
        let inner = if inner.height > 5 {
            ui.sentence(inner, &sentence)
        } else {
            ui.footnote(top, &sentence);
            inner
        };
        drawing::draw(inner, ui, explorer);

        let beside = if area.width >= 130 { 44 } else { 0 };
        let [left, right, table] = bottom.layout(&Layout::horizontal([
            Constraint::Fill(5),
            Constraint::Fill(6),
            Constraint::Length(beside),
        ]));
        [left, right]
            .into_iter()
            .enumerate()
            .for_each(|(index, pane)| ui.on(pane, Target::Pane(index)));
        let inner = ui.pane(left, "Calls", !self.text_has_focus);
        outline::draw(inner, ui, explorer, true);
        let size =
            counted(explorer.tree().size_at(explorer.path()), explorer.tree().scheme.radix.unit());
        let inner = ui.pane(
            right,
            &format!("Inside {}: {size}", describe(explorer.path())),
            self.text_has_focus,
        );
        let lines = call::lines(explorer, inner);
        if lines.len() > inner.height.into() && !self.text_has_focus {
            ui.footnote(right, "Tab ↓ for more");
        }
        self.text.draw(inner, ui, lines);
        if beside > 0 {
            let inner = ui.pane(table, "By level", false);
            levels::draw(inner, ui, explorer.tree(), &Scroll::default());
        }
    }

    fn form(&self) -> Form {
        const OPERAND: &str = "a whole number or expression, 0x…, 0b…, @PATH, or random:DIGITS";
        let scheme = self.explorer.tree().scheme;
        Form::for_command("tree")
            .field("x", "", &self.args.x, OPERAND)
            .field("y", "", &self.args.y, OPERAND)
            .field(
                "algorithm",
                "--algorithm",
                scheme.splitting,
                "naive, karatsuba, or toom3 to toom8",
            )
            .field("radix", "--radix", name_of(&scheme.radix), "10 or 2")
            .field(
                "cutoff",
                "--cutoff",
                scheme.cutoff,
                "a call of this many digits or fewer is a leaf",
            )
            .keeping(format!("--view={}", name_of(&self.args.view)))
    }

    fn click(&mut self, target: &Target) {
        match target {
            Target::Pane(index) => self.text_has_focus = *index == 1,
            Target::Call(path) => self.explorer.pick(path),
            _ => {}
        }
    }

    fn can_advance(&self) -> Option<bool> {
        Some(
            self.explorer.moment().is_some_and(|moment| *moment != Moment::new(&[], Phase::Return)),
        )
    }

    fn rewind(&mut self) {
        self.explorer.rewind();
    }
}
