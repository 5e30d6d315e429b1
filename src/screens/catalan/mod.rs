//! `radicand catalan`.

mod arguments;
mod browser;
mod pictures;
mod print;
mod screen;

pub use arguments::CatalanArguments;
pub use screen::{CatalanRequest, CatalanScreen, Strings};
