//! The calls in execution order. A moment is a path and a phase, so any moment of any tree is
//! reached without passing through the ones before it.

use super::{Path, Tree};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Phase {
    /// The call has just been made.
    Descend,
    Split,
    /// All its children have returned.
    Combine,
    Return,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Moment {
    pub path: Path,
    pub phase: Phase,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Waiting,
    Active,
    Finished,
}

impl Moment {
    pub fn new(path: &[usize], phase: Phase) -> Self {
        Self { path: path.into(), phase }
    }

    fn child(&self, index: usize, phase: Phase) -> Self {
        Self { path: [&self.path[..], &[index]].concat(), phase }
    }

    pub fn next(&self, tree: &Tree) -> Option<Self> {
        Some(match self.phase {
            Phase::Descend if tree.children_at(&self.path) > 0 => {
                Self::new(&self.path, Phase::Split)
            }
            Phase::Split => self.child(0, Phase::Descend),
            Phase::Descend | Phase::Combine => Self::new(&self.path, Phase::Return),
            Phase::Return => {
                let (index, parent) = self.path.split_last()?;
                let parent = Self::new(parent, Phase::Combine);
                if index + 1 < tree.children_at(&parent.path) {
                    parent.child(index + 1, Phase::Descend)
                } else {
                    parent
                }
            }
        })
    }

    pub fn previous(&self, tree: &Tree) -> Option<Self> {
        let children = tree.children_at(&self.path);
        Some(match self.phase {
            Phase::Return if children > 0 => Self::new(&self.path, Phase::Combine),
            Phase::Combine => self.child(children - 1, Phase::Return),
            Phase::Return | Phase::Split => Self::new(&self.path, Phase::Descend),
            Phase::Descend => {
                let (index, parent) = self.path.split_last()?;
                let parent = Self::new(parent, Phase::Split);
                index
                    .checked_sub(1)
                    .map_or(parent.clone(), |index| parent.child(index, Phase::Return))
            }
        })
    }

    /// The return of this call or, from a return, of the next one: a whole subtree at once.
    pub fn over(&self, tree: &Tree) -> Self {
        let next = self.next(tree).filter(|_| self.phase == Phase::Return);
        Self::new(&next.as_ref().unwrap_or(self).path, Phase::Return)
    }

    /// The return of the caller.
    pub fn out(&self) -> Self {
        Self::new(&self.path[..self.path.len().saturating_sub(1)], Phase::Return)
    }

    pub fn status(&self, path: &[usize]) -> Status {
        match (self.path.starts_with(path), path.starts_with(&self.path)) {
            (true, true) if self.phase == Phase::Return => Status::Finished,
            (true, _) => Status::Active,
            (_, true) if self.phase >= Phase::Combine => Status::Finished,
            _ if path < &self.path[..] => Status::Finished,
            _ => Status::Waiting,
        }
    }

    pub fn finished_calls(&self, tree: &Tree) -> u128 {
        let calls = |size: &usize| tree.scheme.calls(*size);
        let elders = |depth: usize| {
            tree.scheme.child_sizes(tree.size_at(&self.path[..depth]))[..self.path[depth]]
                .iter()
                .map(calls)
                .sum::<u128>()
        };
        let own = match self.phase {
            Phase::Descend | Phase::Split => 0,
            Phase::Combine => calls(&tree.size_at(&self.path)) - 1,
            Phase::Return => calls(&tree.size_at(&self.path)),
        };
        (0..self.path.len()).map(elders).sum::<u128>() + own
    }
}
