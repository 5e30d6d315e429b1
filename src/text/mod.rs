//! Small pieces of text that every layer uses.

mod ascii;
mod scripts;
mod wording;
mod words;

pub use ascii::{ascii, to_ascii};
pub use scripts::{from_subscript, from_superscript, lowered, raised, subscript, superscript};
pub use wording::{commas, counted, listed, printable, shortened, wrapping};
pub use words::Words;
