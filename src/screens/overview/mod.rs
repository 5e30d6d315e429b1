//! `radicand overview`, which `radicand` alone opens too.

mod arguments;
mod screen;

pub use arguments::OverviewArguments;
