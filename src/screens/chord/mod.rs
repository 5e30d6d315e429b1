//! `radicand chord`.

mod arguments;
mod pages;
mod request;
mod screen;

pub use arguments::ChordArguments;
