//! `radicand practice`.

mod arguments;
mod print;
mod scene;
mod screen;

pub use arguments::PracticeArguments;
