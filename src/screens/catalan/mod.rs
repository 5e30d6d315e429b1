//! `radicand catalan`.

mod arguments;
mod browser;
mod mountain;
mod print;
mod screen;

pub use arguments::CatalanArguments;
