//! The Tree screen.
//!
//! ```text
//! ╭ the drawn tree ──────────────────────────────╮     `v` swaps the rest for the table by level,
//! ╰──────────────────────────────────────────────╯     which a wide terminal also shows beside
//! ╭ the outline ────────╮╭ the selected call ────╮     the call
//! ╰─────────────────────╯╰───────────────────────╯
//! ```

use crossterm::event::KeyCode::{self, Char};
use ratatui::layout::{Constraint, Layout, Rect};

use super::explorer::Explorer;
use super::request::{TreeRequest, TreeView, retype, text_of};
use super::{call, drawing, levels, outline};
use crate::error::Result;
use crate::explore::choice::Choice;
use crate::explore::glossary::{self, Term};
use crate::explore::tree::{Moment, Radix, Scheme, Splitting, Tree};
use crate::explore::why::Topic;
use crate::screens::values::positive_count;
use crate::view::form::{FormBuilder, optional};
use crate::view::keys::{BACK, Binding, FORWARD, LESS, MORE, Move, bind, movement, up_and_down};
use crate::view::screen::{Controls, Form, Open, Reply, Screen, Why};
use crate::view::{Jobs, Scroll, Surface, Target, Task, split_at_head, wrapped};

const OUTLINE_PANE: usize = 0;
const CALL_PANE: usize = 1;
/// The rows in which two levels can be drawn below the root.
const DRAWING_ROWS: usize = 5;

pub struct TreeScreen {
    /// Its scheme is the one that the keys have turned to, which the explorer may not have yet.
    request: TreeRequest,
    jobs: Jobs,
    explorer: Explorer,
    /// The same product under that scheme, where making it takes time.
    next_tree: Task<Tree>,
    /// Lines of a file that were skipped.
    notes: Vec<String>,
    /// Whether the keys scroll the call instead of moving through the outline.
    call_has_focus: bool,
    text: Scroll,
}

pub enum Action {
    Play(fn(&Moment, &Tree) -> Option<Moment>),
    Move(Move),
    Select(Move),
    Descend,
    Ascend,
    Fold,
    Focus,
    Change(fn(&mut Scheme)),
    View,
}

impl Open for TreeScreen {
    const TITLE: &str = "Tree";

    type Request = TreeRequest;

    fn open(request: TreeRequest, jobs: &Jobs) -> Result<Self> {
        let (tree, notes) = request.tree()?;
        let mut explorer = Explorer::new(tree, request.path.clone(), jobs);
        explorer.open_a_small_tree();
        Ok(Self {
            request,
            jobs: jobs.clone(),
            explorer,
            next_tree: Task::new(jobs),
            notes,
            call_has_focus: false,
            text: Scroll::default(),
        })
    }
}

impl TreeScreen {
    fn change(&mut self, change: fn(&mut Scheme)) {
        change(&mut self.request.scheme);
        let scheme = self.request.scheme;
        let tree = self.explorer.tree().clone();
        if tree.changes_quickly_to(scheme) {
            self.next_tree.stop();
            self.show(tree.with_scheme(scheme));
        } else {
            self.next_tree.start("counting digits", move |_| Ok(tree.with_scheme(scheme)));
        }
    }

    fn show(&mut self, tree: Tree) {
        self.explorer = Explorer::new(tree, Vec::new(), &self.jobs);
    }

    fn draw_tree(&self, area: Rect, ui: &mut Surface) {
        let mut inner = ui.pane(area, &self.explorer.tree().title(), false);
        let sentence = self.explorer.sentence();
        let fits_border = sentence.chars().count() + 4 < area.width.into();
        if fits_border && inner.height < 12 {
            ui.footnote(area, &sentence);
        } else {
            inner = ui.sentence(inner, &sentence);
        }
        if let Some(remark) = self.explorer.remark()
            && usize::from(inner.height) >= DRAWING_ROWS + wrapped(&remark, inner.width).len()
        {
            inner = ui.sentence(inner, &remark);
        }
        drawing::draw(inner, ui, &self.explorer);
    }

    /// The table by level, under the drawing if it leaves room for that.
    fn draw_levels(&self, area: Rect, ui: &mut Surface) {
        let tree = self.explorer.tree();
        let mut inner = ui.pane(area, &tree.title(), false);
        let spare = usize::from(inner.height).saturating_sub(levels::height(inner, tree) + 1);
        if spare >= DRAWING_ROWS {
            let [above, rest] = split_at_head(inner, spare);
            drawing::draw(above, ui, &self.explorer);
            [_, inner] = split_at_head(rest, 1);
        }
        levels::draw(inner, ui, tree, &self.text);
    }

    fn draw_call(&self, area: Rect, ui: &mut Surface) {
        let title = self.explorer.tree().call_title(self.explorer.path());
        let inner = ui.pane(area, &title, self.call_has_focus);
        let lines = call::lines(&self.explorer, inner);
        if lines.len() > inner.height.into() && !self.call_has_focus {
            ui.footnote(area, "Tab ↓ for more");
        }
        self.text.draw(inner, ui, lines);
    }
}

fn flip(scheme: &mut Scheme) {
    let is_naive = scheme.splitting == Splitting::Naive;
    scheme.splitting = if is_naive { Splitting::Karatsuba } else { Splitting::Naive };
}

fn next_algorithm(scheme: &mut Scheme) {
    scheme.splitting = scheme.splitting.following();
}

fn next_radix(scheme: &mut Scheme) {
    scheme.radix = scheme.radix.following();
}

fn halve_cutoff(scheme: &mut Scheme) {
    scheme.cutoff = (scheme.cutoff / 2).max(1);
}

fn double_cutoff(scheme: &mut Scheme) {
    scheme.cutoff = 2 * scheme.cutoff.min(1 << 30);
}

impl Controls for TreeScreen {
    type Action = Action;

    fn table(&self) -> Vec<Binding<Action>> {
        use Action::{Change, Play};
        let over = Play(|moment, tree| Some(moment.over(tree)));
        let out = Play(|moment, _| Some(moment.out()));
        let mut table = vec![
            bind(FORWARD, Play(Moment::next), "the next event, in the order of execution")
                .hint("run"),
            bind(BACK, Play(Moment::previous), "the event before"),
            bind(&[Char('s')], over, "step over this call's whole subtree"),
            bind(&[Char('u')], out, "step out to the caller's return"),
            bind(&[KeyCode::Enter], Action::Descend, "open the call, and go into it").hint("go in"),
        ];
        if !self.explorer.path().is_empty() {
            let help = "close the call, and select its caller";
            table.push(bind(&[KeyCode::Esc], Action::Ascend, help).hint("up"));
        }
        let focus_help = "move the focus between the outline and the call";
        table.extend([
            bind(&[Char('x')], Action::Fold, "open or close the call"),
            bind(&[Char('f')], Change(flip), "flip between naive and Karatsuba").hint("flip"),
            bind(&[Char('v')], Action::View, "the drawing, or the table by level").hint("view"),
            bind(&[Char('a')], Change(next_algorithm), "next algorithm, up to Toom-8"),
            bind(&[Char('r')], Change(next_radix), "radix 10 or 2"),
            bind(LESS, Change(halve_cutoff), "halve or double the cutoff"),
            bind(MORE, Change(double_cutoff), "halve or double the cutoff"),
            bind(&[KeyCode::Tab, KeyCode::BackTab], Action::Focus, focus_help),
        ]);
        table.extend(movement(Action::Move, "select a call, or scroll"));
        table
    }

    fn table_under_pages(&self) -> Vec<Binding<Action>> {
        let mut changes = self.table();
        changes.retain(|key| matches!(key.action, Action::Change(_)));
        let help = "take the numbers from another call";
        let changes = changes.into_iter().map(|key| Binding { hint: None, ..key });
        up_and_down(Action::Select, help, "call").into_iter().chain(changes).collect()
    }

    fn act(&mut self, action: Action) -> Reply {
        let scrolls = self.call_has_focus || self.request.view == TreeView::Levels;
        match action {
            Action::Move(movement) if scrolls => self.text.slide(movement),
            Action::Move(movement) | Action::Select(movement) => self.explorer.go(movement),
            Action::Play(step) => self.explorer.play(step),
            Action::Descend => self.explorer.descend(),
            Action::Ascend => self.explorer.ascend(),
            Action::Fold => self.explorer.fold(),
            Action::Focus => self.call_has_focus = !self.call_has_focus,
            Action::Change(change) => self.change(change),
            Action::View => {
                self.request.view = self.request.view.following();
                self.text = Scroll::default();
            }
        }
        Reply::Done
    }
}

impl Screen for TreeScreen {
    fn draw(&self, area: Rect, ui: &mut Surface) {
        let tree = self.explorer.tree();
        if self.request.view == TreeView::Levels {
            return self.draw_levels(area, ui);
        }
        let lower = (area.height / 2).clamp(9, 17);
        let upper = area.height.saturating_sub(lower).max(7);
        let [top, bottom] = split_at_head(area, upper.into());
        self.draw_tree(top, ui);

        let is_wide = area.width >= 130;
        let levels_width = if is_wide { 44 } else { 0 };
        let call_width = (area.width - levels_width) / 2 + 4;
        let [left, middle, right] = bottom.layout(&Layout::horizontal([
            Constraint::Fill(1),
            Constraint::Length(call_width.max(40)),
            Constraint::Length(levels_width),
        ]));
        ui.on(left, Target::Pane(OUTLINE_PANE));
        ui.on(middle, Target::Pane(CALL_PANE));
        let inner = ui.pane(left, "Calls", !self.call_has_focus);
        outline::draw(inner, ui, &self.explorer, true);
        self.draw_call(middle, ui);
        if is_wide {
            let inner = ui.pane(right, "By level", false);
            levels::draw(inner, ui, tree, &Scroll::default());
        }
    }

    /// The drawing stands for the outline, whose selection it shows.
    fn draw_one_pane(&self, area: Rect, ui: &mut Surface) {
        match self.request.view {
            TreeView::Levels => self.draw_levels(area, ui),
            _ if self.call_has_focus => self.draw_call(area, ui),
            _ => self.draw_tree(area, ui),
        }
    }

    fn why(&self) -> Why {
        let tree = self.explorer.tree().clone();
        let path = self.explorer.path().to_vec();
        let counts = self.request.view == TreeView::Levels && tree.topic() == Topic::Karatsuba;
        Why::new(if counts { Topic::Calls } else { tree.topic() }, move || Ok(tree.why(&path)))
    }

    fn edition(&self) -> usize {
        self.explorer.tree().scheme.radix as usize
    }

    fn glossary(&self) -> Vec<&'static Term> {
        glossary::TREE.iter().collect()
    }

    fn form(&self) -> Form {
        const OPERAND_HINT: &str =
            "a whole number or expression, 0x…, 0b…, @PATH, or random:DIGITS";
        const CUTOFF_HINT: &str = "a call of this many digits or fewer is a leaf";
        let TreeRequest { x, y, scheme, .. } = &self.request;
        let request = TreeRequest { path: Vec::new(), ..self.request.clone() };
        let mut form = FormBuilder::<Self>::new(request);
        form.field("x", text_of(x), OPERAND_HINT, |request, text| retype(&mut request.x, text));
        form.field("y", text_of(y), OPERAND_HINT, |request, text| retype(&mut request.y, text));
        form.field("algorithm", scheme.splitting, &Splitting::alternatives(), |request, text| {
            let splitting = optional(text, Splitting::named)?;
            request.scheme.splitting = splitting.unwrap_or(Scheme::default().splitting);
            Ok(())
        });
        form.field("radix", scheme.radix.name(), &Radix::alternatives(), |request, text| {
            request.scheme.radix = optional(text, Radix::named)?.unwrap_or(Scheme::default().radix);
            Ok(())
        });
        form.field("cutoff", scheme.cutoff, CUTOFF_HINT, |request, text| {
            let cutoff = optional(text, positive_count)?;
            request.scheme.cutoff = cutoff.unwrap_or(Scheme::default().cutoff);
            Ok(())
        });
        form.finish()
    }

    fn notes(&self) -> Vec<String> {
        self.notes.clone()
    }

    fn poll(&mut self) -> Result<()> {
        if let Some(tree) = self.next_tree.take() {
            self.show(tree?);
        }
        Ok(())
    }

    fn click(&mut self, target: &Target) {
        match target {
            Target::Pane(pane) => self.call_has_focus = *pane == CALL_PANE,
            Target::Call(path) => self.explorer.pick(path),
            _ => {}
        }
    }

    fn can_advance(&self) -> Option<bool> {
        Some(*self.explorer.now() != Moment::last())
    }

    fn rewind(&mut self) {
        self.explorer.rewind();
    }

    fn revert(&mut self) {
        self.next_tree.stop();
        self.request.scheme = self.explorer.tree().scheme;
    }
}
