//! The arguments of `catalan`.

use clap::Args;

use super::print::print;
use super::screen::{CatalanRequest, CatalanScreen, USUAL_PAIRS};
use crate::error::Result;
use crate::explore::catalan::Balanced;
use crate::print::{Format, Output};
use crate::screens::tab::ScreenArguments;
use crate::screens::values::{by, count};

const EXAMPLES: &str = "\
Examples:
  radicand catalan 4 --list
  radicand catalan --split '(())()'";

/// The Catalan numbers and the balanced strings that they count
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct CatalanArguments {
    /// The number of pairs of brackets [default: 3, or those of --split]
    #[arg(value_parser = by(count), allow_negative_numbers = true)]
    n: Option<usize>,
    /// Print every balanced string, one a line
    #[arg(long)]
    list: bool,
    /// Split this balanced string as (alpha)beta
    #[arg(long, value_name = "STRING")]
    split: Option<String>,
}

impl ScreenArguments for CatalanArguments {
    const COMMAND: &str = "catalan";
    const FORMATS: &[Format] = &[Format::Text, Format::Json];

    type Screen = CatalanScreen;

    fn request(&self) -> Result<CatalanRequest> {
        Ok(match &self.split {
            Some(text) => CatalanRequest::String(Balanced::parse(text)?),
            None => CatalanRequest::Pairs(self.n.unwrap_or(USUAL_PAIRS)),
        })
    }

    fn print(&self, format: Format, out: &mut Output) -> Result<()> {
        match self.request()? {
            CatalanRequest::Pairs(n) => print(n, None, self.list, format, out),
            CatalanRequest::String(string) => {
                print(self.n.unwrap_or(string.pairs()), Some(&string), self.list, format, out)
            }
        }
    }
}
