//! What opens over a screen and takes the keys until it closes.

mod editor;
mod frame;
mod help;
mod kinds;
mod menu;
mod reply;
mod stops;

pub use editor::Editor;
pub use help::Help;
pub use kinds::Popup;
pub use menu::SaveMenu;
pub use reply::{PopupReply, Saving};
pub use stops::Stops;
