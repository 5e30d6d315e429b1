//! `radicand chord`.

mod arguments;
mod request;
mod screen;

pub use arguments::ChordArguments;
pub use request::{ChordRequest, USUAL_DECIMALS};
pub use screen::ChordScreen;
