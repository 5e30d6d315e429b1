//! `radicand tree`.

mod arguments;
mod call;
mod drawing;
mod explorer;
mod levels;
mod outline;
mod print;
mod request;
mod screen;

pub use arguments::TreeArguments;
pub use call::draw_compact;
pub use explorer::Explorer;
pub use request::TreeRequest;
pub use screen::TreeScreen;
