use std::collections::HashSet;

use super::*;

#[test]
fn the_strings_are_distinct_balanced_and_as_many_as_they_should_be() {
    for (n, count) in [1, 1, 2, 5, 14, 42, 132, 429, 1430, 4862, 16796].into_iter().enumerate() {
        let strings: Vec<_> =
            std::iter::successors(Some(Balanced::first(n)), Balanced::successor).collect();
        assert_eq!(strings.len(), count);
        let distinct: HashSet<_> = strings.iter().collect();
        assert_eq!(distinct.len(), count);
        let ranking = Ranking::new(n);
        for (rank, string) in strings.iter().enumerate() {
            assert!(Balanced::parse(string.text()).is_ok());
            assert_eq!(string.pairs(), n);
            assert_eq!(ranking.string(&rank.into()), *string);
            assert_eq!(ranking.rank(string), rank.into());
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
