//! The program: arguments in, then a screen or printed output, and an exit status.

mod arithmetic;
mod dispatch;
mod documents;

pub use dispatch::run;
