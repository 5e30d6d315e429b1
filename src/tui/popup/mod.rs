//! What opens over a screen and takes the keys until it closes.

mod editor;
mod frame;
mod help;
mod kinds;
mod reply;
mod stops;

pub use editor::Editor;
pub use help::Help;
pub use kinds::Popup;
pub use reply::PopupReply;
pub use stops::Stops;
