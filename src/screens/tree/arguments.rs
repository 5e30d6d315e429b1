//! The arguments of `tree`.

use clap::Args;

use super::print::print;
use super::request::{TreeRequest, TreeView};
use super::screen::TreeScreen;
use crate::error::Result;
use crate::explore::tree::{CallPath, Radix, Scheme, Splitting, path};
use crate::explore::why::Book;
use crate::input::Operand;
use crate::print::{Format, Output, with_progress};
use crate::screens::tab::ScreenArguments;
use crate::screens::values::{by, choice, count, not_a_flag, positive_count, view};

const EXAMPLES: &str = "\
Examples:
  radicand tree 1234 5678 --algorithm naive
  radicand tree random:1e6 random:1e6 --path 2.0.1 --depth 1";

/// Show the recursion tree of a product
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct TreeArguments {
    /// A whole number: an expression, 0x..., 0b..., @PATH or random:DIGITS
    #[arg(default_value = "1234", allow_hyphen_values = true, value_parser = not_a_flag)]
    x: String,
    /// Another
    #[arg(default_value = "5678", allow_hyphen_values = true, value_parser = not_a_flag)]
    y: String,
    #[arg(help = Splitting::alternatives())]
    #[arg(long, default_value = "karatsuba", value_name = "NAME")]
    #[arg(value_parser = by(Splitting::named))]
    algorithm: Splitting,
    /// The radix in which the operands are split and shown
    #[arg(long, default_value = "10", value_parser = choice::<Radix>())]
    radix: Radix,
    /// A call of this many digits or fewer is a leaf
    #[arg(long, default_value = "1", value_name = "N", value_parser = by(positive_count))]
    cutoff: usize,
    /// Print at most this many levels below the first call printed
    #[arg(long, value_name = "N", value_parser = by(count))]
    depth: Option<usize>,
    /// Start at the call with these child indices, such as 2.0.1
    #[arg(long, default_value = "", hide_default_value = true, value_parser = by(path::parse))]
    path: CallPath,
    /// Open the screen on this view
    #[arg(long, default_value = "drawing", value_parser = view::<TreeView>())]
    view: TreeView,
}

impl ScreenArguments for TreeArguments {
    const COMMAND: &str = "tree";
    const FORMATS: &[Format] = &[Format::Text, Format::Json, Format::Dot];

    type Screen = TreeScreen;

    fn request(&self) -> Result<TreeRequest> {
        Ok(TreeRequest {
            x: Operand::parse(&self.x)?,
            y: Operand::parse(&self.y)?,
            scheme: Scheme { splitting: self.algorithm, radix: self.radix, cutoff: self.cutoff },
            path: self.path.clone(),
            view: self.view,
            letters: ['x', 'y'],
        })
    }

    fn why(&self, out: &mut Output) -> Result<Book> {
        let request = self.request()?;
        let (tree, notes) = with_progress(|| request.tree())?;
        out.notes(notes);
        Ok(with_progress(|| tree.why(&request.path)))
    }

    fn print(&self, format: Format, out: &mut Output) -> Result<()> {
        print(&self.request()?, self.depth.unwrap_or(usize::MAX), format, out)
    }

    fn reads_standard_input(&self) -> bool {
        self.request().is_ok_and(|request| {
            request.x.reads_standard_input() || request.y.reads_standard_input()
        })
    }
}
