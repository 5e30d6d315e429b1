//! The basins view of the Newton screen.

mod backdrop;
mod keys;
mod panes;
mod state;

pub use keys::{BasinsAction, bindings};
pub use panes::{draw, draw_picture};
pub use state::{Basins, Outlook};
