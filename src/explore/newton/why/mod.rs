//! The arguments behind a run, in its own numbers.

mod contents;
mod digits;
mod division;
mod example;
mod failure;
mod floors;
mod rivals;
mod sketch;
mod square_root;
mod tangent;
mod taylor;
