//! The arguments behind a tree, in the numbers of the selected call.

mod calls;
mod contents;
mod cut;
mod interpolation;
mod karatsuba;
mod toom;
