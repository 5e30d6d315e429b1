//! What a key in a pop-up comes to.

use crate::view::screen::{Opener, Prompt};

pub enum PopupReply {
    Stay,
    Close,
    Quit,
    Example(Opener),
    /// Of the tour.
    Stop(usize),
    Submit(Opener),
    Answer(Prompt, String),
}
