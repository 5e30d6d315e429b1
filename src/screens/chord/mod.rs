//! `radicand chord`.

mod arguments;
mod request;
mod screen;

pub use arguments::ChordArguments;
