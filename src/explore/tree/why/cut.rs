//! A call cut into parts, which the pages take their numbers from.

use crate::arith::Integer;
use crate::explore::tree::node::{Node, Split};
use crate::explore::tree::path::{caller, describe};
use crate::explore::tree::product::Tree;
use crate::explore::tree::radix::Radix;
use crate::explore::tree::scheme::Scheme;
use crate::explore::tree::splitting::Splitting;

pub struct Cut<'a> {
    pub tree: &'a Tree,
    pub node: Node,
    pub split: Split,
    /// What a page has to say first about its numbers, if anything.
    pub remark: String,
}

impl<'a> Cut<'a> {
    /// The call at `path`, or its caller if it is a leaf. A number that is too short to have all
    /// its parts is padded with zeros.
    pub fn new(tree: &'a Tree, path: &[usize], splitting: Splitting) -> Self {
        let path = if tree.is_leaf(path) { caller(path) } else { path };
        let node = tree.node(path);
        let node = node.as_new_root(node.size.max(splitting.parts()));
        let scheme = Scheme { splitting, cutoff: 1, ..tree.scheme };
        let split = node.take_apart(scheme).expect("it is longer than the cutoff");
        let mut remark = String::new();
        if !path.is_empty() {
            remark += &format!(" This is {}.", describe(path));
        } else if tree.x_is_negative || tree.y_is_negative {
            remark += " The signs are set aside, and put back at the end.";
        }
        if scheme.radix == Radix::Two {
            remark += " The cut is between bits, but the numbers are written in decimal here.";
        }
        Self { tree, node, split, remark }
    }

    /// The radix to the power of `parts` parts: `10²`.
    pub fn shift(&self, parts: usize) -> String {
        self.tree.scheme.radix.power(parts * self.split.m)
    }

    /// The product of child `index`.
    pub fn product(&self, index: usize) -> &Integer {
        &self.split.children[index].product
    }
}
