//! `radicand overview`, which `radicand` alone opens too.

mod arguments;
mod product;
mod screen;

pub use arguments::OverviewArguments;
