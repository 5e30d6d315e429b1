//! The selected call, in as many lines as there is room for.

use ratatui::layout::Rect;
use ratatui::text::Line;

use super::explorer::Explorer;
use super::outline;
use crate::explore::tree::CallWorking;
use crate::explore::working::Working;
use crate::view::{Surface, Typesetter, split_at_foot};

/// All of the call: its split, its children's products, and their recombination.
pub fn lines(explorer: &Explorer, area: Rect) -> Vec<Line<'static>> {
    let (mut working, mut children, recombination) = match selected(explorer, area) {
        CallWorking::Leaf(working) => return typeset(&working, area),
        CallWorking::Split { operands, children, recombination } => {
            (operands, children, recombination)
        }
    };
    // The outline has the children too, so they give way if that lets the sum show whole.
    let height_of = |working: &Working| Typesetter::for_pane(area).unruled().lines(working).len();
    let needed = height_of(&working) + height_of(&recombination);
    if let Some(room) = usize::from(area.height).checked_sub(needed)
        && explorer.tree().scheme.splitting.parts() == 2
    {
        children.passages.drain(..children.passages.len().saturating_sub(room));
    }
    working.append(children);
    working.append(recombination);
    typeset(&working, area)
}

/// The outline, and under it the selected call, or the end of it.
pub fn draw_compact(area: Rect, ui: &mut Surface, explorer: &Explorer, shows_selection: bool) {
    let room = Rect { height: area.height.saturating_sub(4), ..area };
    let mut shown = lines(explorer, room);
    if let CallWorking::Split { recombination, .. } = selected(explorer, room)
        && (room.height < 9 || shown.len() > room.height.into())
    {
        shown = typeset(&recombination, room);
    }
    shown.drain(..shown.len().saturating_sub(room.height.into()));
    let [above, below] = split_at_foot(area, shown.len());
    outline::draw(above, ui, explorer, shows_selection);
    ui.lines(below, shown);
}

fn selected(explorer: &Explorer, area: Rect) -> CallWorking {
    let working = explorer.tree().call_working(explorer.path(), explorer.now(), area.width.into());
    working.unwrap_or_else(|| CallWorking::Leaf(Working::of_prose("Working…")))
}

/// The rule under the addends is the first thing that a small pane can spare.
fn typeset(working: &Working, area: Rect) -> Vec<Line<'static>> {
    let typesetter = Typesetter::for_pane(area);
    let lines = typesetter.lines(working);
    if lines.len() <= area.height.into() { lines } else { typesetter.unruled().lines(working) }
}
