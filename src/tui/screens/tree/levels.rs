//! The calls and the work at each level, which add up to the recurrence.

use ratatui::layout::Rect;
use ratatui::text::{Line, Span};

use crate::explore::figures::compact;
use crate::explore::tree::{Level, Splitting, Tree};
use crate::text::commas;
use crate::tui::theme;
use crate::tui::widgets::{Scroll, Surface, bar, table, wrapped};

fn compact_if_long(count: u128) -> String {
    if count < 10_000_000_000 { commas(count) } else { compact(count as f64) }
}

pub fn draw(area: Rect, ui: &mut Surface, tree: &Tree, scroll: &Scroll) {
    let (levels, splitting) = (tree.levels(), tree.scheme.splitting);
    let total = |of: fn(&Level) -> u128| levels.iter().map(of).sum::<u128>();
    let recurrence = format!(
        "T(n) = {} grows as n^{:.3}; a leaf costs n².",
        splitting.recurrence(),
        splitting.exponent()
    );
    let text: Vec<_> = [tree.sentence(), recurrence]
        .iter()
        .flat_map(|sentence| wrapped(sentence, area.width))
        .collect();
    let is_narrow = usize::from(area.width) < 3 * commas(total(|level| level.work)).len() + 16;
    let count = |count: u128| if is_narrow { compact(count as f64) } else { commas(count) };
    // Only Karatsuba's levels have the same sizes as naive's.
    let naive = tree.scheme.naive().levels(tree.root.size);
    let is_compared = splitting == Splitting::Karatsuba && area.width >= 70;
    let beside = |text: String| if is_compared { text } else { String::new() };
    let row = |(depth, level): (usize, &Level)| {
        let smallest = if level.smallest < level.largest && !is_narrow {
            format!("{}–", commas(level.smallest))
        } else {
            String::new()
        };
        let rival = naive.get(depth).map_or(0, |level| level.calls);
        [
            depth.to_string(),
            beside(compact_if_long(rival)),
            count(level.calls),
            smallest + &count(level.largest as u128),
            count(level.work),
        ]
    };
    let mut rows = vec![[
        "level".into(),
        beside("naive's calls".into()),
        "calls".into(),
        "size n".into(),
        "work".into(),
    ]];
    rows.extend(levels.iter().enumerate().map(row));
    let rivals = beside(compact_if_long(naive.iter().map(|level| level.calls).sum()));
    rows.push([
        "total".into(),
        rivals,
        count(total(|level| level.calls)),
        String::new(),
        count(total(|level| level.work)),
    ]);

    let mut lines = table(">>>>>", &rows);
    let most = levels.iter().map(|level| level.work).max().unwrap_or(1) as f64;
    for (line, level) in lines[1..].iter_mut().zip(&levels) {
        let room = usize::from(area.width).saturating_sub(line.width() + 1);
        line.push_span(Span::styled(
            format!(" {}", bar(level.work as f64 / most, room)),
            theme::MIDDLE,
        ));
    }
    // The total stays in view while the levels scroll.
    let total = lines.pop().unwrap_or_default().style(theme::STRONG);
    let height = (lines.len() as u16).min(area.height.saturating_sub(1 + text.len() as u16).max(2));
    scroll.draw(Rect { height: height.min(area.height), ..area }, ui, lines);
    let gap = (usize::from(area.height) > usize::from(height) + 1 + text.len()).then(Line::default);
    ui.lines(
        Rect { y: area.y + height, height: area.height.saturating_sub(height), ..area },
        [total].into_iter().chain(gap).chain(text),
    );
}
