//! A place in a tree: the selected call, the open ones, and the moment of the playback.
//!
//! Moving needs only the tree's shape, so it is instant. The digits follow from a worker.

use std::collections::BTreeSet;

use ratatui::layout::Rect;

use super::{call, outline};
use crate::explore::tree::{Moment, Path, Phase, Scheme, Status, Tree, describe};
use crate::text::commas;
use crate::tui::keys::Move;
use crate::tui::task::{Jobs, Task};
use crate::tui::widgets::{Scroll, Surface};

/// The drawing has labels at most this many levels from the selection.
pub const LABELLED_LEVELS: usize = 3;

pub struct Explorer {
    tree: Tree,
    path: Path,
    opened: BTreeSet<Path>,
    /// Absent until the playback starts; every call then shows as finished.
    moment: Option<Moment>,
    digits: Task<()>,
    pub(super) scroll: Scroll,
}

impl Explorer {
    pub fn new(tree: Tree, path: Path, jobs: &Jobs) -> Self {
        let mut explorer = Self {
            tree,
            path: Vec::new(),
            opened: BTreeSet::from([Vec::new()]),
            moment: None,
            digits: Task::new(jobs),
            scroll: Scroll::default(),
        };
        explorer.select(path);
        explorer
    }

    pub fn tree(&self) -> &Tree {
        &self.tree
    }

    pub fn path(&self) -> &[usize] {
        &self.path
    }

    pub fn moment(&self) -> Option<&Moment> {
        self.moment.as_ref()
    }

    pub fn status(&self, path: &[usize]) -> Status {
        self.moment.as_ref().map_or(Status::Finished, |moment| moment.status(path))
    }

    /// Whether the playback has brought a call as far as `phase`.
    pub fn has_reached(&self, path: &[usize], phase: Phase) -> bool {
        match (&self.moment, self.status(path)) {
            (Some(moment), _) if moment.path == path => moment.phase >= phase,
            (_, Status::Active) => phase <= Phase::Split,
            (_, status) => status == Status::Finished,
        }
    }

    pub fn is_open(&self, path: &[usize]) -> bool {
        self.opened.contains(path) && self.tree.children_at(path) > 0
    }

    /// The calls that the outline lists, in order.
    pub fn rows(&self) -> Vec<Path> {
        let (mut rows, mut waiting) = (Vec::new(), vec![Vec::new()]);
        while let Some(path) = waiting.pop() {
            if self.is_open(&path) {
                waiting.extend(
                    (0..self.tree.children_at(&path))
                        .rev()
                        .map(|index| [&path[..], &[index]].concat()),
                );
            }
            rows.push(path);
        }
        rows
    }

    fn select(&mut self, path: Path) {
        self.opened.extend((0..path.len()).map(|depth| path[..depth].to_vec()));
        self.path = path;
        if self.tree.root.is_quick() {
            return;
        }
        // The selection first, and then the calls that the drawing shows around it.
        let (tree, path) = (self.tree.clone(), self.path.clone());
        self.digits.start("multiplying", move |publish| {
            tree.node(&path).open(tree.scheme);
            publish(());
            let around = tree.node(&path[..path.len().saturating_sub(1)]);
            around
                .open(tree.scheme)
                .iter()
                .flat_map(|workings| &workings.children)
                .for_each(|child| _ = child.open(tree.scheme));
            Ok(())
        });
    }

    pub fn go(&mut self, movement: Move) {
        let mut rows = self.rows();
        let row =
            self.scroll.moved(rows.binary_search(&self.path).unwrap_or(0), rows.len(), movement);
        self.select(rows.swap_remove(row));
    }

    /// A click selects a call, and a second one opens or closes it.
    pub fn pick(&mut self, path: &[usize]) {
        if self.path == path {
            self.fold();
        } else if self.tree.check_path(path).is_ok() {
            self.select(path.into());
        }
    }

    /// Opens the second level too, unless that would make a long list.
    pub fn open_a_small_tree(&mut self) {
        let count = self.tree.children_at(&[]);
        self.opened.extend(
            (0..count).filter(|_| count <= 4 && self.path.is_empty()).map(|index| vec![index]),
        );
    }

    pub fn fold(&mut self) {
        if !self.opened.remove(&self.path) {
            self.opened.insert(self.path.clone());
        }
    }

    pub fn descend(&mut self) {
        if self.tree.children_at(&self.path) > 0 {
            self.select([&self.path[..], &[0]].concat());
        }
    }

    pub fn ascend(&mut self) {
        let caller = self.path[..self.path.len().saturating_sub(1)].to_vec();
        self.opened.retain(|path| path.is_empty() || !path.starts_with(&caller));
        self.select(caller);
    }

    /// The playback starts at the selected call.
    pub fn play(&mut self, step: fn(&Moment, &Tree) -> Option<Moment>) {
        let next =
            self.moment.as_ref().map_or(Some(Moment::new(&self.path, Phase::Descend)), |moment| {
                step(moment, &self.tree)
            });
        if let Some(moment) = next {
            self.opened =
                (moment.phase >= Phase::Split).then(|| moment.path.clone()).into_iter().collect();
            self.select(moment.path.clone());
            self.moment = Some(moment);
        }
    }

    pub fn rewind(&mut self) {
        (self.path, self.moment) = (Vec::new(), None);
        self.play(Moment::next);
    }

    pub fn change(&mut self, scheme: Scheme) {
        (self.tree, self.opened, self.moment) =
            (self.tree.with_scheme(scheme), BTreeSet::from([Vec::new()]), None);
        self.select(Vec::new());
    }

    pub fn sentence(&self) -> String {
        let Some(moment) = &self.moment else { return self.tree.sentence() };
        let (name, children) = (describe(&moment.path), self.tree.children_at(&moment.path));
        let event = match moment.phase {
            Phase::Descend if children == 0 => format!("Descend into {name}, a leaf."),
            Phase::Descend => format!("Descend into {name}."),
            Phase::Split => format!("Split: {name} needs {children} smaller products."),
            Phase::Combine => format!("Combine: {name} shifts and adds its children."),
            Phase::Return => format!("Return: {name} hands back its product."),
        };
        format!(
            "{event} {} of {} calls done.",
            commas(moment.finished_calls(&self.tree)),
            commas(self.tree.scheme.calls(self.tree.root.size))
        )
    }

    /// The outline, and under it as much of the selected call as there is room for.
    pub fn draw_compact(&self, area: Rect, ui: &mut Surface, shows_selection: bool) {
        let room = Rect { height: area.height.saturating_sub(4), ..area };
        let full = call::lines(self, room);
        let lines = if room.height >= 9 && full.len() <= room.height.into() {
            full
        } else {
            call::recombination(self, room)
        };
        let height = (lines.len() as u16).min(room.height);
        outline::draw(Rect { height: area.height - height, ..area }, ui, self, shows_selection);
        let skipped = lines.len() - usize::from(height);
        ui.lines(
            Rect { y: area.bottom() - height, height, ..area },
            lines.into_iter().skip(skipped),
        );
    }
}
