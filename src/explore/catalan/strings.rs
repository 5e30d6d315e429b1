//! Balanced strings, in the recurrence's order: (α)β by the size of α, then by α, then by β.

use num_traits::Zero;

use crate::arith::Natural;
use crate::error::{Error, Result};

/// A string of brackets that is balanced.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Balanced(String);

impl Balanced {
    /// Spaces are ignored. An error marks the place where the string stops being balanced.
    pub fn parse(text: &str) -> Result<Self> {
        let mut open = Vec::new();
        for (offset, character) in
            text.char_indices().filter(|(_, character)| !character.is_whitespace())
        {
            let cause = match character {
                '(' => {
                    open.push(offset);
                    continue;
                }
                ')' if open.pop().is_some() => continue,
                ')' => "not balanced: this bracket closes nothing",
                _ => "only ( and ) may stand in the string",
            };
            return Err(Error::input(cause).at(text, offset));
        }
        match open.last() {
            Some(&offset) => {
                Err(Error::input("not balanced: this bracket is never closed").at(text, offset))
            }
            None => Ok(Self(text.split_whitespace().collect())),
        }
    }

    pub fn first(pairs: usize) -> Self {
        Self("()".repeat(pairs))
    }

    pub fn text(&self) -> &str {
        &self.0
    }

    pub fn pairs(&self) -> usize {
        self.0.len() / 2
    }

    /// The height of the mountain path after each bracket.
    pub fn heights(&self) -> impl Iterator<Item = usize> + '_ {
        heights(&self.0)
    }

    /// α and β; the empty string has none.
    pub fn split(&self) -> Option<(&str, &str)> {
        split(&self.0)
    }

    /// The string after this one. The last (α)β in it whose β is not empty moves a pair from β to
    /// α, and everything from there on starts afresh.
    pub fn successor(&self) -> Option<Self> {
        let bytes = self.0.as_bytes();
        let (mut open, mut last) = (Vec::new(), None);
        for (index, &bracket) in bytes.iter().enumerate() {
            if bracket == b'(' {
                open.push(index);
            } else if let Some(start) = open.pop().filter(|_| bytes.get(index + 1) == Some(&b'(')) {
                last = last.max(Some((start, index)));
            }
        }
        let (start, close) = last?;
        let mut next =
            format!("{}({})", &self.0[..start], "()".repeat((close - start).div_ceil(2)));
        // What remains is a β for each enclosing bracket. The first of them has lost a pair.
        let (mut depth, mut spare) = (0, true);
        for &bracket in &bytes[close + 1..] {
            match bracket {
                b'(' if std::mem::take(&mut spare) => depth += 1,
                b'(' => {
                    depth += 1;
                    next += "()";
                }
                _ if depth > 0 => depth -= 1,
                _ => next.push(')'),
            }
        }
        Some(Self(next))
    }
}

fn heights(text: &str) -> impl Iterator<Item = usize> + '_ {
    text.bytes().scan(0, |height, bracket| {
        *height = if bracket == b'(' { *height + 1 } else { *height - 1 };
        Some(*height)
    })
}

fn split(text: &str) -> Option<(&str, &str)> {
    let close = heights(text).position(|height| height == 0)?;
    Some((&text[1..close], &text[close + 1..]))
}

/// Goes from a string's place in the order to the string, and back.
pub struct Ranking {
    pairs: usize,
    catalan: Vec<Natural>,
}

impl Ranking {
    pub fn new(pairs: usize) -> Self {
        Self { pairs, catalan: super::up_to(pairs) }
    }

    /// C_k, for a k up to the number of pairs.
    pub fn count(&self, k: usize) -> &Natural {
        &self.catalan[k]
    }

    /// How many strings of `pairs` have an α of k pairs.
    fn group_size(&self, pairs: usize, k: usize) -> Natural {
        &self.catalan[k] * &self.catalan[pairs - 1 - k]
    }

    fn start_of(&self, pairs: usize, k: usize) -> Natural {
        (0..k).map(|smaller| self.group_size(pairs, smaller)).sum()
    }

    /// The rank of the first string whose α has k pairs.
    pub fn group_start(&self, k: usize) -> Natural {
        self.start_of(self.pairs, k)
    }

    /// For a rank below C_n.
    pub fn string(&self, rank: &Natural) -> Balanced {
        let mut text = String::new();
        self.write(self.pairs, rank.clone(), &mut text);
        Balanced(text)
    }

    fn write(&self, mut pairs: usize, mut rank: Natural, text: &mut String) {
        while pairs > 0 {
            let mut k = 0;
            while let Some(rest) =
                num_traits::CheckedSub::checked_sub(&rank, &self.group_size(pairs, k))
            {
                (rank, k) = (rest, k + 1);
            }
            pairs -= k + 1;
            let (of_alpha, of_beta) = rank.div_rem(&self.catalan[pairs]);
            text.push('(');
            self.write(k, of_alpha, text);
            text.push(')');
            rank = of_beta;
        }
    }

    pub fn rank(&self, string: &Balanced) -> Natural {
        self.rank_of(string.text())
    }

    fn rank_of(&self, text: &str) -> Natural {
        let Some((alpha, beta)) = split(text) else { return Natural::zero() };
        self.start_of(text.len() / 2, alpha.len() / 2)
            + self.rank_of(alpha) * &self.catalan[beta.len() / 2]
            + self.rank_of(beta)
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;

    #[test]
    fn the_strings_are_distinct_balanced_and_as_many_as_they_should_be() {
        for (n, count) in [1, 1, 2, 5, 14, 42, 132, 429, 1430, 4862, 16796].into_iter().enumerate()
        {
            let strings: Vec<_> =
                std::iter::successors(Some(Balanced::first(n)), Balanced::successor).collect();
            assert_eq!(
                (strings.len(), strings.iter().collect::<HashSet<_>>().len()),
                (count, count)
            );
            let ranking = Ranking::new(n);
            for (rank, string) in strings.iter().enumerate() {
                assert!(Balanced::parse(string.text()).is_ok() && string.pairs() == n);
                assert!(
                    ranking.string(&rank.into()) == *string && ranking.rank(string) == rank.into()
                );
            }
        }
    }

    #[test]
    fn splits_and_faults() {
        assert_eq!(Balanced::parse("(()) ()").unwrap().split(), Some(("()", "()")));
        for (text, offset) in [("())(", 2), ("(()(", 3), ("(a)", 1)] {
            assert_eq!(Balanced::parse(text).unwrap_err().place().unwrap().offset, offset);
        }
    }
}
