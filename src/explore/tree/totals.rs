//! The calls and the work at each level, which add up to the recurrence.

use std::cmp::Ordering;

use super::product::Tree;
use super::scheme::Level;
use super::splitting::Splitting;
use crate::explore::notation::compact;
use crate::explore::working::{Align, Bar, Meaning, Table, Working};
use crate::text::{commas, counted};

impl Tree {
    /// The totals, beside what naive splitting would have cost.
    pub fn sentence(&self) -> String {
        let size = self.root.size;
        let leaves = self.scheme.leaves(size);
        let naive = self.scheme.naive().leaves(size);
        let calls = counted(self.scheme.calls(size), "call");
        let noun = if leaves == 1 { "leaf" } else { "leaves" };
        let totals = format!("{calls} and {} {noun}", commas(leaves));
        let square = (size as u128).pow(2);
        let padded = if self.scheme.cutoff == 1 && naive != square {
            format!(" (n² is {}; uneven halves are padded)", commas(square))
        } else {
            String::new()
        };
        let naives = format!("naive's {}", commas(naive));
        match leaves.cmp(&naive) {
            Ordering::Less if padded.is_empty() => {
                format!("{totals}: {} fewer than {naives}.", commas(naive - leaves))
            }
            Ordering::Less => format!("{totals}, to {naives}{padded}."),
            Ordering::Greater => {
                format!("{totals}: more than {naives}, as the operands are too short to gain.")
            }
            Ordering::Equal if size <= 1 => format!("{totals}: there is nothing to split."),
            Ordering::Equal if leaves == 1 => format!("{totals}: the root is within the cutoff."),
            Ordering::Equal if self.scheme.splitting != Splitting::Naive => {
                format!("{totals}: just as many as naive's.")
            }
            Ordering::Equal => format!("{totals}: splitting alone saves nothing{padded}."),
        }
    }

    /// What the table by level comes to.
    pub fn growth(&self) -> Working {
        let splitting = self.scheme.splitting;
        let mut working = Working::of_prose(self.sentence());
        working.prose(format!(
            "T(n) = {} grows as n^{:.3}; a leaf costs n².",
            splitting.recurrence(),
            splitting.exponent()
        ));
        working
    }

    /// A row for each level, with its work as a bar, and a last row of totals.
    pub fn level_table(&self, width: usize) -> Table {
        let levels = self.levels();
        let all_calls = self.scheme.calls(self.root.size);
        let all_work: u128 = levels.iter().map(|level| level.work).sum();
        let most_work = levels.iter().map(|level| level.work).max().unwrap_or(1);
        let is_narrow = width < 3 * commas(all_work).len() + 16;
        let count = |count: u128| if is_narrow { compact(count as f64) } else { commas(count) };
        let sizes = |level: &Level| {
            let largest = count(level.largest as u128);
            if level.smallest < level.largest && !is_narrow {
                format!("{}–{largest}", commas(level.smallest))
            } else {
                largest
            }
        };
        // Only Karatsuba's levels have the same sizes as naive's.
        let is_compared = self.scheme.splitting == Splitting::Karatsuba && width >= 70;
        let naive = self.scheme.naive().levels(self.root.size);
        let naive_calls = |calls: u128| match calls {
            _ if !is_compared => String::new(),
            ..10_000_000_000 => commas(calls),
            _ => compact(calls as f64),
        };

        let rival = if is_compared { "naive's calls" } else { "" };
        let headings = ["level", rival, "calls", "size n", "work"];
        let mut table = Table::new(&headings.map(|heading| (heading, Align::Right)));
        for (depth, level) in levels.iter().enumerate() {
            let row = table.push([
                depth.to_string(),
                naive_calls(naive.get(depth).map_or(0, |level| level.calls)),
                count(level.calls),
                sizes(level),
                count(level.work),
            ]);
            let share = level.work as f64 / most_work as f64;
            row.bar = Some(Bar { share, meaning: Meaning::Middle });
        }
        let totals = table.push([
            "total".into(),
            naive_calls(naive.iter().map(|level| level.calls).sum()),
            count(all_calls),
            String::new(),
            count(all_work),
        ]);
        totals.meaning = Meaning::Strong;
        table
    }
}
