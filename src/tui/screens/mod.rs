//! A screen for each tab.

mod catalan;
mod chord;
mod hunt;
mod newton;
mod overview;
mod race;
mod tree;

use super::screen::Screen;
use super::task::Jobs;
use crate::args::Request;
use crate::error::Result;

/// In lower case, each is the command that opens it.
pub const TABS: [&str; 7] = ["Overview", "Newton", "Tree", "Hunt", "Chord", "Catalan", "Race"];

pub fn tab_of(request: &Request) -> usize {
    match request {
        Request::Overview(_) => 0,
        Request::Newton(_) => 1,
        Request::Tree(_) => 2,
        Request::Hunt(_) => 3,
        Request::Chord(_) => 4,
        Request::Catalan(_) => 5,
        Request::Race(_) => 6,
    }
}

pub fn open(request: Request, jobs: &Jobs) -> Result<Box<dyn Screen>> {
    Ok(match request {
        Request::Overview(args) => Box::new(overview::Overview::open(args, jobs)?),
        Request::Newton(args) => Box::new(newton::NewtonScreen::open(args, jobs)?),
        Request::Tree(args) => Box::new(tree::TreeScreen::open(args, jobs)?),
        Request::Hunt(args) => Box::new(hunt::HuntScreen::open(args, jobs)?),
        Request::Chord(args) => Box::new(chord::ChordScreen::open(args, jobs)?),
        Request::Catalan(args) => Box::new(catalan::CatalanScreen::open(&args)?),
        Request::Race(args) => Box::new(race::RaceScreen::open(args, jobs)?),
    })
}

/// An optional argument as the text of a field.
fn or_blank(value: Option<impl ToString>) -> String {
    value.map(|value| value.to_string()).unwrap_or_default()
}
