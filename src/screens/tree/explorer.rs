//! A place in a tree: the selected call, the open ones, and the moment of the playback.
//!
//! Moving needs only the tree's shape, so it is instant. The digits follow from a worker.

use std::collections::BTreeSet;

use crate::explore::tree::path::{caller, child};
use crate::explore::tree::{CallPath, Moment, Phase, Tree};
use crate::view::keys::Move;
use crate::view::{Jobs, Scroll, Task};

pub struct Explorer {
    tree: Tree,
    path: CallPath,
    opened: BTreeSet<CallPath>,
    /// Until the playback starts it is the last, so that every call shows as finished.
    now: Moment,
    has_played: bool,
    digits: Task<()>,
    pub(super) scroll: Scroll,
}

impl Explorer {
    pub fn new(tree: Tree, path: CallPath, jobs: &Jobs) -> Self {
        let mut explorer = Self {
            tree,
            path: Vec::new(),
            opened: BTreeSet::from([Vec::new()]),
            now: Moment::last(),
            has_played: false,
            digits: Task::new(jobs),
            scroll: Scroll::default(),
        };
        explorer.select(path);
        explorer
    }

    pub fn tree(&self) -> &Tree {
        &self.tree
    }

    /// The selected call.
    pub fn path(&self) -> &[usize] {
        &self.path
    }

    pub fn now(&self) -> &Moment {
        &self.now
    }

    pub fn is_open(&self, path: &[usize]) -> bool {
        self.opened.contains(path) && !self.tree.is_leaf(path)
    }

    /// The calls that the outline lists, in order.
    pub fn rows(&self) -> Vec<CallPath> {
        let mut rows = Vec::new();
        let mut waiting = vec![Vec::new()];
        while let Some(path) = waiting.pop() {
            if self.is_open(&path) {
                let children = 0..self.tree.children_at(&path);
                waiting.extend(children.rev().map(|index| child(&path, index)));
            }
            rows.push(path);
        }
        rows
    }

    fn select(&mut self, path: CallPath) {
        for depth in 0..path.len() {
            self.opened.insert(path[..depth].to_vec());
        }
        self.path = path.clone();
        if self.tree.root.is_quick() {
            return;
        }
        // The selection first, and then the calls that the drawing shows around it.
        let tree = self.tree.clone();
        self.digits.start("multiplying", move |publish| {
            tree.node(&path).open(tree.scheme);
            publish(());
            if let Some(split) = tree.node(caller(&path)).open(tree.scheme) {
                for sibling in &split.children {
                    sibling.open(tree.scheme);
                }
            }
            Ok(())
        });
    }

    pub fn go(&mut self, movement: Move) {
        let mut rows = self.rows();
        let selected = rows.binary_search(&self.path).unwrap_or(0);
        let row = self.scroll.moved(selected, rows.len(), movement);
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
        if count <= 4 && self.path.is_empty() {
            self.opened.extend((0..count).map(|index| vec![index]));
        }
    }

    pub fn fold(&mut self) {
        if !self.opened.remove(&self.path) {
            self.opened.insert(self.path.clone());
        }
    }

    pub fn descend(&mut self) {
        if !self.tree.is_leaf(&self.path) {
            self.select(child(&self.path, 0));
        }
    }

    pub fn ascend(&mut self) {
        let caller = caller(&self.path).to_vec();
        self.opened.retain(|path| path.is_empty() || !path.starts_with(&caller));
        self.select(caller);
    }

    /// The playback starts at the selected call.
    pub fn play(&mut self, step: fn(&Moment, &Tree) -> Option<Moment>) {
        if !self.has_played {
            self.go_to(Moment::new(&self.path, Phase::Descend));
        } else if let Some(moment) = step(&self.now, &self.tree) {
            self.go_to(moment);
        }
    }

    pub fn rewind(&mut self) {
        self.go_to(Moment::new(&[], Phase::Descend));
    }

    fn go_to(&mut self, moment: Moment) {
        self.opened.clear();
        if moment.phase >= Phase::Split {
            self.opened.insert(moment.path.clone());
        }
        self.select(moment.path.clone());
        self.now = moment;
        self.has_played = true;
    }

    /// Stands at a moment of the playback, with this call selected.
    pub fn watch(&mut self, call: &[usize], moment: Moment) {
        self.go_to(moment);
        self.opened = BTreeSet::from([call.into()]);
        self.select(call.into());
    }

    /// None during the playback, which may not have come to that leaf.
    pub fn remark(&self) -> Option<String> {
        if self.now == Moment::last() { self.tree.remark_on_carries() } else { None }
    }

    pub fn sentence(&self) -> String {
        if self.has_played { self.now.sentence(&self.tree) } else { self.tree.sentence() }
    }
}
