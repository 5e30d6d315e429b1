//! The arguments of `practice`.

use clap::Args;

use super::print::print;
use super::screen::{PracticeScreen, USUAL_COUNT, read_count, read_seed};
use crate::error::Result;
use crate::explore::practice::{Drill, Sheet, Topic};
use crate::explore::why::Book;
use crate::print::{Format, Output};
use crate::screens::tab::ScreenArguments;
use crate::screens::values::{by, choice};

const EXAMPLES: &str = "\
Examples:
  radicand practice karatsuba
  radicand practice --seed 7 --count 10 --format latex > sheet.tex";

/// Do fresh problems by hand and have them checked, or print a worksheet
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct PracticeArguments {
    /// What to practise [default: all the topics, mixed]
    #[arg(value_parser = choice::<Topic>())]
    topic: Option<Topic>,
    /// The same seed always gives the same problems [default: a new one each time]
    #[arg(long, value_name = "N", value_parser = by(read_seed), allow_negative_numbers = true)]
    seed: Option<u64>,
    /// How many problems, from 1 to 1000
    #[arg(long, default_value_t = USUAL_COUNT, value_name = "N", value_parser = by(read_count))]
    #[arg(allow_negative_numbers = true)]
    count: usize,
}

impl ScreenArguments for PracticeArguments {
    const COMMAND: &str = "practice";
    const FORMATS: &[Format] = &[Format::Text, Format::Json, Format::Markdown, Format::Latex];

    type Screen = PracticeScreen;

    fn request(&self) -> Result<Sheet> {
        let seed = self.seed.unwrap_or_else(Sheet::fresh_seed);
        Ok(Sheet { seed, topic: self.topic, count: self.count })
    }

    fn why(&self, _: &mut Output) -> Result<Book> {
        Ok(Drill::rules())
    }

    fn print(&self, format: Format, out: &mut Output) -> Result<()> {
        print(self.request()?, format, out)
    }
}
