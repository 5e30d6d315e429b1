//! The pieces that all screens draw with.

mod column_sum;
mod digit_view;
mod plot;
mod scroll;
mod surface;

pub use column_sum::{Addend, column_sum};
pub use digit_view::{DigitView, Marks, Source};
pub use plot::{Axis, Curve, Plot};
pub use scroll::Scroll;
pub use surface::{Surface, Target, bar, marker, table, wrapped};
