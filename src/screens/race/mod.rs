//! `radicand race`.

mod arguments;
mod print;
mod screen;

pub use arguments::RaceArguments;
