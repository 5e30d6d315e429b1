//! The recursion tree of a product, computed a node at a time as it is looked at.
//!
//! A call's size is *nominal*: its children's sizes depend on its own size alone, and a carry stays
//! in the high part. So the [`Scheme`] knows the whole shape, and every count, without any digits.

mod node;
mod playback;
mod scheme;
#[cfg(test)]
mod tests;

use std::cmp::Ordering;
use std::sync::Arc;

use num_traits::Signed;

pub use node::{Node, Workings};
pub use playback::{Moment, Phase, Status};
pub use scheme::{Level, Radix, Scheme, Splitting};

use crate::arith::Integer;
use crate::error::{Error, Result};
use crate::limits;
use crate::text::{commas, counted};

/// Child indices from the root down.
pub type Path = Vec<usize>;

#[derive(Clone)]
pub struct Tree {
    pub scheme: Scheme,
    /// The product of the magnitudes.
    pub root: Arc<Node>,
    /// Whether each operand was negative.
    pub negative: [bool; 2],
}

impl Tree {
    pub fn new(scheme: Scheme, x: &Integer, y: &Integer) -> Result<Self> {
        let digits = (x.magnitude().digit_count() + y.magnitude().digit_count()) as f64;
        limits::check_digits(digits - 1.0)?;
        limits::check_memory(16.0 * digits)?;
        let size = scheme.size_of([x, y]);
        Ok(Self {
            scheme,
            root: Arc::new(Node::new(x.abs(), y.abs(), size)),
            negative: [x, y].map(Signed::is_negative),
        })
    }

    /// The same product under another scheme.
    pub fn with_scheme(&self, scheme: Scheme) -> Self {
        Self {
            scheme,
            root: Arc::new(self.root.unopened(scheme.size_of([&self.root.x, &self.root.y]))),
            negative: self.negative,
        }
    }

    pub fn operands(&self) -> [Integer; 2] {
        [(&self.root.x, self.negative[0]), (&self.root.y, self.negative[1])]
            .map(|(value, negative)| Integer::new(negative, value.magnitude().clone()))
    }

    pub fn product(&self) -> Integer {
        Integer::new(self.negative[0] != self.negative[1], self.root.product.magnitude().clone())
    }

    /// The size of the call at a valid path.
    pub fn size_at(&self, path: &[usize]) -> usize {
        path.iter().fold(self.root.size, |size, &index| self.scheme.child_sizes(size)[index])
    }

    pub fn children_at(&self, path: &[usize]) -> usize {
        self.scheme.child_sizes(self.size_at(path)).len()
    }

    pub fn check_path(&self, path: &[usize]) -> Result<()> {
        for (depth, &index) in path.iter().enumerate() {
            let at = describe(&path[..depth]);
            match self.children_at(&path[..depth]) {
                0 => {
                    return Err(Error::input(format!(
                        "--path goes past a leaf: {at} has no children"
                    )));
                }
                count if index >= count => {
                    return Err(Error::input(format!(
                        "--path has no child {index}: {at} has children 0 to {}",
                        count - 1
                    )));
                }
                _ => {}
            }
        }
        Ok(())
    }

    /// The call at a valid path, computing whatever lies on the way.
    pub fn node(&self, path: &[usize]) -> &Node {
        path.iter().fold(&self.root, |node, &index| {
            &node.open(self.scheme).expect("a valid path").children[index]
        })
    }

    /// The call at a valid path, if reaching it takes no time.
    pub fn ready_node(&self, path: &[usize]) -> Option<&Node> {
        path.iter().try_fold(&*self.root, |node, &index| {
            Some(&node.open_if_quick(self.scheme)?.children[index])
        })
    }

    /// The totals, beside what naive splitting would have cost.
    pub fn sentence(&self) -> String {
        let (scheme, size) = (self.scheme, self.root.size);
        let (leaves, naive) = (scheme.leaves(size), scheme.naive().leaves(size));
        let totals = format!(
            "{} and {} {}",
            counted(scheme.calls(size), "call"),
            commas(leaves),
            if leaves == 1 { "leaf" } else { "leaves" }
        );
        let square = (size as u128).pow(2);
        let padded = if scheme.cutoff == 1 && naive != square {
            format!(" (n² is {}; uneven halves are padded)", commas(square))
        } else {
            String::new()
        };
        match leaves.cmp(&naive) {
            Ordering::Less if padded.is_empty() => format!(
                "{totals}: {} fewer than naive's {}.",
                commas(naive - leaves),
                commas(naive)
            ),
            Ordering::Less => format!("{totals}, to naive's {}{padded}.", commas(naive)),
            Ordering::Greater => format!(
                "{totals}: more than naive's {}, as the operands are too short to gain.",
                commas(naive)
            ),
            Ordering::Equal if leaves == 1 => format!("{totals}: there is nothing to split."),
            Ordering::Equal => format!("{totals}: splitting alone saves nothing{padded}."),
        }
    }

    pub fn levels(&self) -> Vec<Level> {
        self.scheme.levels(self.root.size)
    }
}

/// `2.0.1`, as `--path` takes it.
pub fn dotted(path: &[usize]) -> String {
    path.iter().map(usize::to_string).collect::<Vec<_>>().join(".")
}

pub fn describe(path: &[usize]) -> String {
    if path.is_empty() { "the root".into() } else { format!("call {}", dotted(path)) }
}
