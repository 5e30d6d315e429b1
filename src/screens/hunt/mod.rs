//! `radicand hunt`.

mod arguments;
mod panes;
mod print;
mod request;
mod screen;

pub use arguments::HuntArguments;
pub use print::findings_json;
pub use request::{HuntRequest, Quarry};
pub use screen::HuntScreen;
