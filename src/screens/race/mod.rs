//! `radicand race`.

mod arguments;
mod panes;
mod print;
mod screen;

pub use arguments::RaceArguments;
