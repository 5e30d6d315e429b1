//! `tree`, printed. Calls are made as they are written, and none is kept.

use serde::ser::SerializeMap;
use serde::{Serialize, Serializer};

use super::output::{Output, Shown};
use super::progress::with_progress;
use crate::args::{Format, TreeArgs};
use crate::arith::Integer;
use crate::error::{Error, Result};
use crate::explore::tree::{Node, Scheme, Tree};
use crate::limits::PRINTED_NODES;
use crate::text::commas;

/// Characters for a number in a label; text and JSON give every digit of the product.
const LABEL_WIDTH: usize = 40;

/// A call and as many levels below it as `depth` allows.
#[derive(Clone, Copy)]
struct Subtree<'a> {
    node: &'a Node,
    /// x, y and their product. At the root they have the signs that the calls leave out.
    values: [&'a Integer; 3],
    scheme: Scheme,
    depth: usize,
}

impl<'a> Subtree<'a> {
    fn children(self) -> Vec<Node> {
        (self.depth > 0)
            .then(|| self.node.work_out(self.scheme))
            .flatten()
            .map_or_else(Vec::new, |workings| workings.children)
    }

    fn below<'b>(self, node: &'b Node) -> Subtree<'b> {
        Subtree {
            node,
            values: [&node.x, &node.y, &node.product],
            scheme: self.scheme,
            depth: self.depth - 1,
        }
    }

    fn spelled(self) -> [String; 3] {
        self.values.map(|value| self.scheme.radix.brief(value, LABEL_WIDTH))
    }
}

impl Serialize for Subtree<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        for (name, value) in ["x", "y", "product"].into_iter().zip(self.values) {
            map.serialize_entry(name, &Shown(value))?;
        }
        map.serialize_entry("size", &self.node.size)?;
        map.serialize_entry(
            "children",
            &self.children().iter().map(|child| self.below(child)).collect::<Vec<_>>(),
        )?;
        map.end()
    }
}

#[derive(Serialize)]
struct Report<'a> {
    product: Shown<&'a Integer>,
    calls: Shown<u128>,
    leaves: Shown<u128>,
    root: Subtree<'a>,
}

pub fn print(args: &TreeArgs, format: Format, out: &mut Output) -> Result<()> {
    let (tree, notes) = with_progress(|| args.tree())?;
    out.note(notes);
    let (scheme, depth) = (tree.scheme, args.depth.unwrap_or(usize::MAX));
    check_size(&tree, &args.path, depth)?;
    let (node, [x, y], product) =
        (with_progress(|| tree.node(&args.path)), tree.operands(), tree.product());
    let values =
        if args.path.is_empty() { [&x, &y, &product] } else { [&node.x, &node.y, &node.product] };
    let root = Subtree { node, values, scheme, depth };
    let (calls, leaves) = (scheme.calls(tree.root.size), scheme.leaves(tree.root.size));
    match format {
        Format::Json => out.json(&Report {
            product: Shown(&product),
            calls: Shown(calls),
            leaves: Shown(leaves),
            root,
        }),
        Format::Dot => {
            out.line("digraph calls {\n  graph [ordering=out];\n  node [shape=box, style=rounded, fontname=\"monospace\"];")?;
            print_dot(root, "n", out)?;
            out.line("}")
        }
        _ => {
            print_outline(root, "", "", out)?;
            out.line(format!("\nproduct: {product}\n{}", tree.sentence()))
        }
    }
}

fn check_size(tree: &Tree, path: &[usize], depth: usize) -> Result<()> {
    let mut printed = 0;
    for (level, calls) in
        tree.scheme.levels(tree.size_at(path)).iter().enumerate().take(depth.saturating_add(1))
    {
        printed += calls.calls;
        if printed > PRINTED_NODES {
            return Err(Error::input(format!(
                "the limit is 10^6 ({}) tree nodes printed; ask for --depth {} or less",
                commas(PRINTED_NODES),
                level - 1
            )));
        }
    }
    Ok(())
}

fn print_outline(subtree: Subtree, lead: &str, indent: &str, out: &mut Output) -> Result<()> {
    let [x, y, product] = subtree.spelled();
    out.line(format!("{lead}{x} × {y} = {product}"))?;
    let children = subtree.children();
    for (index, child) in children.iter().enumerate() {
        let (branch, bar) =
            if index + 1 == children.len() { ("╰─", "   ") } else { ("├─", "│  ") };
        let lead = format!("{indent}{branch} {:<4} ", subtree.scheme.splitting.role(index));
        print_outline(subtree.below(child), &lead, &format!("{indent}{bar}"), out)?;
    }
    Ok(())
}

/// Labels are made of digits and our own words only, so nothing in them needs escaping.
fn print_dot(subtree: Subtree, name: &str, out: &mut Output) -> Result<()> {
    let [x, y, product] = subtree.spelled();
    out.line(format!("  {name} [label=\"{x} × {y}\\n= {product}\"];"))?;
    for (index, child) in subtree.children().iter().enumerate() {
        let child_name = format!("{name}_{index}");
        out.line(format!(
            "  {name} -> {child_name} [label=\"{}\"];",
            crate::text::ascii(&subtree.scheme.splitting.role(index))
        ))?;
        print_dot(subtree.below(child), &child_name, out)?;
    }
    Ok(())
}
