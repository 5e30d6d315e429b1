//! What a key in a pop-up comes to.

use crate::print::Format;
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
    Choose(Saving),
    /// With the text of each field, the file's name first.
    Save {
        saving: Saving,
        texts: Vec<String>,
        may_replace: bool,
    },
}

/// What `S` can write to a file.
#[derive(Clone, Copy)]
pub enum Saving {
    Picture { is_one_pane: bool },
    Table(Format),
    Stop,
}
