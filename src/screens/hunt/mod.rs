//! `radicand hunt`.

mod arguments;
mod form;
mod fraction;
mod panes;
mod print;
mod request;
mod screen;

pub use arguments::HuntArguments;
pub use print::findings_json;
pub use request::{HuntRequest, Quarry};
pub use screen::HuntScreen;
