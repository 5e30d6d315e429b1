//! A place among a tree's calls, as options.

use std::collections::BTreeSet;

use clap::Args;

use crate::error::{Error, Result};
use crate::explore::choice::Choice;
use crate::explore::tree::{CallPath, Moment, Phase, Tree, path};
use crate::screens::values::{PLACE, by};
use crate::text::Words;

#[derive(Args, Clone, Default)]
#[command(about = None, long_about = None)]
pub struct Selection {
    /// Start at the call with these child indices, such as 2.0.1
    #[arg(long, help_heading = PLACE, default_value = "", hide_default_value = true)]
    #[arg(value_parser = by(path::parse))]
    pub path: CallPath,
    /// The calls that are open, such as root,2,2.0, or none
    #[arg(long, help_heading = PLACE, value_name = "CALLS", value_parser = by(read_calls))]
    pub open: Option<BTreeSet<CallPath>>,
    /// Where the playback stands: a call, and descend, split, combine or return, as in 2.0:split
    #[arg(long, help_heading = PLACE, value_name = "CALL:EVENT", value_parser = by(read_moment))]
    pub moment: Option<Moment>,
}

fn read_calls(text: &str) -> Result<BTreeSet<CallPath>> {
    text.split(',').filter(|&call| call != "none").map(path::parse).collect()
}

fn read_moment(text: &str) -> Result<Moment> {
    let (call, event) = text.split_once(':').unwrap_or((text, "descend"));
    Ok(Moment::new(&path::parse(call)?, Phase::named(event)?))
}

impl Selection {
    pub fn check(&self, tree: &Tree) -> Result<()> {
        tree.check_path(&self.path).map_err(|error| error.about("--path"))?;
        let Some(Moment { path, phase }) = &self.moment else { return Ok(()) };
        tree.check_path(path).map_err(|error| error.about("--moment"))?;
        if tree.is_leaf(path) && matches!(phase, Phase::Split | Phase::Combine) {
            return Err(Error::input("--moment: a leaf has only descend and return"));
        }
        Ok(())
    }

    pub fn options(&self) -> Words {
        let listed = |calls: &BTreeSet<CallPath>| match Vec::from_iter(
            calls.iter().map(|call| path::spell(call)),
        ) {
            calls if calls.is_empty() => "none".into(),
            calls => calls.join(","),
        };
        let spelled =
            |moment: &Moment| format!("{}:{}", path::spell(&moment.path), moment.phase.name());
        let mut words = Words::default();
        words.unusual("--path", path::spell(&self.path), path::spell(&[]));
        words.optional("--open", self.open.as_ref().map(listed));
        words.optional("--moment", self.moment.as_ref().map(spelled));
        words
    }
}
