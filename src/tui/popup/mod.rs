//! What opens over a screen and takes the keys until it closes.

mod editor;
mod examples;
mod frame;
mod help;
mod kinds;
mod reply;

pub use editor::Editor;
pub use examples::Examples;
pub use help::Help;
pub use kinds::Popup;
pub use reply::PopupReply;
