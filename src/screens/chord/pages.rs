//! A page of the explanation, under as many of the pages before it as there is room for.

use ratatui::layout::Rect;

use crate::explore::working::Page;
use crate::view::{Scroll, Surface, Typesetter, theme};

pub fn draw(area: Rect, ui: &mut Surface, pages: &[Page], index: usize, scroll: &Scroll) {
    let page = &pages[index];
    let title = format!("Why, {} of {}: {}", index + 1, pages.len(), page.title);
    let inner = ui.pane(area, &title, false);
    ui.footnote(area, if index + 1 < pages.len() { "→ next   ← back" } else { "← back" });
    let height = usize::from(inner.height);
    let tight = Typesetter::for_page(inner);
    let mut lines = tight.airy().lines(&page.working);
    if lines.len() > height {
        lines = tight.lines(&page.working);
    }
    for earlier in pages[..index].iter().rev() {
        let mut above = tight.lines(&earlier.working);
        above.push(theme::faint("─".repeat(inner.width.into())).into());
        if above.len() + lines.len() > height {
            break;
        }
        lines.splice(..0, above);
    }
    scroll.draw(inner, ui, lines);
}
