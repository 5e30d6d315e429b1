//! The arguments of each screen, and the model that they ask for.

use std::path::PathBuf;
use std::sync::Arc;

use clap::{Args, Subcommand, ValueEnum};

use super::{count, not_a_flag, positive_count};
use crate::arith::Integer;
use crate::error::{Error, Result};
use crate::explore::catalan::strings::Balanced;
use crate::explore::chord::Chord;
use crate::explore::hunt::{Hunt, Sequence, Stream};
use crate::explore::newton::{Carry, Method, Setup};
use crate::explore::race::Rules;
use crate::explore::tree::{Path, Radix, Scheme, Splitting, Tree};
use crate::input::{self, b_file};
use crate::real::Expression;
use crate::work;

/// AD in the course's chord problem.
pub const CHORD: &str = "500000000000-sqrt(500000000000^2-1)";

#[derive(Clone, PartialEq, Subcommand)]
pub enum Request {
    /// Newton's method, its products and its digits, side by side (what `radicand` alone opens)
    Overview(OverviewArgs),
    /// Step through Newton's method
    #[command(
        after_help = "Examples:\n  radicand newton 'sqrt(2)' -d 1000\n  radicand newton 65536/5 --integer\n  radicand newton 'x^3 - 2x + 2' --x0 0 --format json"
    )]
    Newton(NewtonArgs),
    /// Show the recursion tree of a product
    #[command(
        after_help = "Examples:\n  radicand tree 1234 5678 --algorithm naive\n  radicand tree random:1e6 random:1e6 --path 2.0.1 --depth 1"
    )]
    Tree(TreeArgs),
    /// Hunt digits for the Catalan numbers and other sequences
    #[command(
        after_help = "Examples:\n  radicand hunt '1/(10^30 - 10^20 - 10^10 - 1)'\n  radicand hunt --file pi.txt --find 999999"
    )]
    Hunt(HuntArgs),
    /// The chord of a huge circle, whose answer holds the Catalan numbers
    #[command(after_help = "Example:\n  radicand chord --diameter 1e6 --height 2 -d 200")]
    Chord(ChordArgs),
    /// The Catalan numbers and the balanced strings that they count
    #[command(
        after_help = "Examples:\n  radicand catalan 4 --list\n  radicand catalan --split '(())()'"
    )]
    Catalan(CatalanArgs),
    /// Time the multiplication algorithms on this machine
    Race(RaceArgs),
}

impl Request {
    /// Finds the mistakes that show without computing anything or reading a file.
    pub fn check_spelling(&self) -> Result<()> {
        let constant = |text: &String| Expression::constant(text).map(drop);
        match self {
            Self::Overview(args) => args.newton().setup().map(drop),
            Self::Newton(args) => args.setup().map(drop),
            Self::Tree(args) => input::check_operand(&args.x).and(input::check_operand(&args.y)),
            Self::Hunt(args) => args
                .expression
                .iter()
                .filter(|_| args.source_file().is_none())
                .try_for_each(constant)
                .and(args.sequence.iter().try_for_each(|name| Sequence::named(name).map(drop))),
            Self::Chord(args) => constant(&args.diameter).and(constant(&args.height)),
            Self::Catalan(args) => args.subject().map(drop),
            Self::Race(args) => args.rules().map(drop),
        }
    }

    /// Whether opening it reads standard input.
    pub fn reads_standard_input(&self) -> bool {
        match self {
            Self::Tree(tree) => {
                [&tree.x, &tree.y].iter().any(|operand| matches!(operand.trim(), "-" | "@-"))
            }
            Self::Hunt(hunt) => [hunt.source_file(), hunt.b_file.as_deref()]
                .into_iter()
                .flatten()
                .any(|path| path == "-"),
            _ => false,
        }
    }
}

#[derive(Args, Clone, PartialEq)]
pub struct OverviewArgs {
    /// sqrt(A), R/b, or an expression or equation in x
    #[arg(default_value = "sqrt(2)", allow_hyphen_values = true, value_parser = not_a_flag)]
    pub problem: String,
    /// The first guess
    #[arg(long, value_name = "X", allow_hyphen_values = true)]
    pub x0: Option<String>,
    /// Decimals after the point
    #[arg(short, long, default_value = "2000", value_name = "N", value_parser = count)]
    pub digits: usize,
    /// Start on the chord problem
    #[arg(long)]
    pub chord: bool,
    /// Open at this step
    #[arg(long, default_value = "3", value_name = "I", value_parser = count)]
    pub step: usize,
}

impl OverviewArgs {
    /// The Newton run that the overview follows.
    pub fn newton(&self) -> NewtonArgs {
        let (problem, x0) = if self.chord {
            ("sqrt(500000000000^2-1)".into(), Some("500000000000".into()))
        } else {
            (self.problem.clone(), self.x0.clone())
        };
        NewtonArgs {
            problem,
            x0,
            digits: Some(self.digits),
            steps: None,
            integer: false,
            method: Method::Newton,
            precision: Carry::Full,
            step: self.step,
            view: NewtonView::Steps,
        }
    }
}

#[derive(Args, Clone, PartialEq)]
pub struct NewtonArgs {
    /// sqrt(A), R/b with R a power of 2 or 10, or an expression or equation in x
    #[arg(default_value = "sqrt(2)", allow_hyphen_values = true, value_parser = not_a_flag)]
    pub problem: String,
    /// The first guess [default: a root's leading digit, R over the nearest power of two, or 1]
    #[arg(long, value_name = "X", allow_hyphen_values = true)]
    pub x0: Option<String>,
    /// Decimals after the point [default: 100]; with --integer, scales the answer by 10^N
    #[arg(short, long, value_name = "N", value_parser = count, allow_hyphen_values = true)]
    pub digits: Option<usize>,
    /// Take at most this many steps [default: 1000, or 100 if no root is found]
    #[arg(long, value_name = "N", value_parser = count)]
    pub steps: Option<usize>,
    /// Work in whole numbers, with floors
    #[arg(long)]
    pub integer: bool,
    /// How the next iterate is found
    #[arg(long, default_value = "newton")]
    pub method: Method,
    /// How many digits each of Newton's steps carries
    #[arg(long, default_value = "full")]
    pub precision: Carry,
    /// Open the screen at this step
    #[arg(long, default_value = "0", value_name = "I", value_parser = count)]
    pub step: usize,
    /// Open the screen on this view
    #[arg(long, default_value = "steps")]
    pub view: NewtonView,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum NewtonView {
    Steps,
    Digits,
    Compare,
    Cost,
}

impl NewtonArgs {
    pub fn setup(&self) -> Result<Setup> {
        Ok(Setup {
            problem: Expression::with_x(&self.problem)?,
            x0: self
                .x0
                .as_deref()
                .map(Expression::constant)
                .transpose()
                .map_err(|error| error.about("x0"))?,
            decimals: self.digits.unwrap_or(if self.integer { 0 } else { 100 }),
            steps: self.steps,
            method: self.method,
            carry: self.precision,
            integer: self.integer,
        })
    }
}

#[derive(Args, Clone, PartialEq)]
pub struct TreeArgs {
    /// A whole number: an expression, 0x..., 0b..., @PATH or random:DIGITS
    #[arg(default_value = "1234", allow_hyphen_values = true, value_parser = not_a_flag)]
    pub x: String,
    /// Another
    #[arg(default_value = "5678", allow_hyphen_values = true, value_parser = not_a_flag)]
    pub y: String,
    /// karatsuba, naive, or toom3 to toom8
    #[arg(long, default_value = "karatsuba", value_name = "NAME")]
    pub algorithm: Splitting,
    /// The radix in which the operands are split and shown
    #[arg(long, default_value = "10")]
    pub radix: Radix,
    /// A call of this many digits or fewer is a leaf
    #[arg(long, default_value = "1", value_name = "N", value_parser = positive_count)]
    pub cutoff: usize,
    /// Print at most this many levels below the first call printed
    #[arg(long, value_name = "N", value_parser = count)]
    pub depth: Option<usize>,
    /// Start at the call with these child indices, such as 2.0.1
    #[arg(long, default_value = "", hide_default_value = true, value_parser = path)]
    pub path: Path,
    /// Open the screen on this view
    #[arg(long, default_value = "drawing")]
    pub view: TreeView,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum TreeView {
    Drawing,
    Levels,
}

fn path(text: &str) -> Result<Path, &'static str> {
    let indices = text.split('.').filter(|_| !text.is_empty()).map(str::parse);
    indices
        .collect::<Result<_, _>>()
        .map_err(|_| "a path is child indices with points between them, such as 2.0.1")
}

impl TreeArgs {
    /// Karatsuba's tree for these operands.
    pub fn of(operands: [&Integer; 2]) -> Self {
        let ([x, y], Scheme { splitting, radix, cutoff }) =
            (operands.map(Integer::to_string), Scheme::default());
        Self {
            x,
            y,
            algorithm: splitting,
            radix,
            cutoff,
            depth: None,
            path: Vec::new(),
            view: TreeView::Drawing,
        }
    }

    /// The tree, and what the user should know about files that were read for it.
    pub fn tree(&self) -> Result<(Tree, Vec<String>)> {
        let [x, y] = input::operands([&self.x, &self.y])?;
        let tree = Tree::new(
            Scheme { splitting: self.algorithm, radix: self.radix, cutoff: self.cutoff },
            &x.value,
            &y.value,
        )?;
        tree.check_path(&self.path)?;
        Ok((tree, [x.note, y.note].into_iter().flatten().collect()))
    }
}

#[derive(Args, Clone, Default, PartialEq)]
pub struct HuntArgs {
    /// The number whose decimals are scanned, or @PATH [default: AD in the chord problem]
    #[arg(value_name = "EXPR", allow_hyphen_values = true, value_parser = not_a_flag, conflicts_with = "file")]
    pub expression: Option<String>,
    /// Scan the digits in this file; - is standard input
    #[arg(long, value_name = "PATH")]
    pub file: Option<PathBuf>,
    /// Decimals to scan [default: 2000, or all of a file]
    #[arg(short, long, value_name = "N", value_parser = count, allow_hyphen_values = true)]
    pub digits: Option<usize>,
    /// Look only for catalan, fibonacci, naturals, powers-of-two, motzkin, central-binomial, schroder or delannoy
    #[arg(long, value_name = "NAME", conflicts_with = "b_file")]
    pub sequence: Option<String>,
    /// Look only for the sequence in this OEIS b-file
    #[arg(long, value_name = "PATH")]
    pub b_file: Option<PathBuf>,
    /// Also find every place where these digits stand
    #[arg(long, value_name = "DIGITS", value_parser = |text: &str| needle(text).map_err(|error| error.message().to_string()))]
    pub find: Option<String>,
    /// Open the screen on this view
    #[arg(long, default_value = "findings")]
    pub view: HuntView,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, ValueEnum)]
pub enum HuntView {
    #[default]
    Findings,
    Statistics,
}

/// Digits to search for, which may have been copied with their spaces.
pub fn needle(text: &str) -> Result<String> {
    match text.find(|character: char| !character.is_ascii_digit() && !character.is_whitespace()) {
        None if !text.trim().is_empty() => Ok(text.split_whitespace().collect()),
        stray => {
            Err(Error::input("type the digits to look for, 0 to 9 only")
                .at(text, stray.unwrap_or(0)))
        }
    }
}

impl HuntArgs {
    /// `@PATH` in place of the expression is another way to write `--file`.
    fn source_file(&self) -> Option<&std::path::Path> {
        self.file.as_deref().or_else(|| Some(self.expression.as_ref()?.strip_prefix('@')?.as_ref()))
    }

    fn number(&self) -> Result<Expression> {
        let text = self.expression.as_deref().unwrap_or(CHORD);
        let is_file = || std::path::Path::new(text).is_file();
        Expression::constant(text).map_err(|error| {
            if is_file() {
                Error::input(format!("to scan this file, write --file {text} or @{text}"))
            } else {
                error
            }
        })
    }

    pub fn hunt(&self) -> Result<Hunt> {
        let only = match (&self.sequence, &self.b_file) {
            (Some(name), _) => Some(Sequence::named(name)?),
            (_, Some(path)) => {
                Some(Sequence::Listed(input::short_name(path), Arc::new(b_file::load(path)?)))
            }
            _ => None,
        };
        let stream = work::stage(0.0, 0.6, || match self.source_file() {
            Some(path) => Stream::of_file(path, self.digits),
            None => Stream::of_expression(&self.number()?, self.digits.unwrap_or(2000)),
        })?;
        Ok(work::stage(0.6, 1.0, || Hunt::new(stream, only)))
    }
}

#[derive(Args, Clone, PartialEq)]
pub struct ChordArgs {
    /// The circle's diameter
    #[arg(long, default_value = "1e12", value_name = "D", allow_hyphen_values = true)]
    pub diameter: String,
    /// The length of the perpendicular BD
    #[arg(long, default_value = "1", value_name = "H", allow_hyphen_values = true)]
    pub height: String,
    /// Decimals of AD
    #[arg(short, long, default_value = "2000", value_name = "N", value_parser = count, allow_hyphen_values = true)]
    pub digits: usize,
    /// Open the screen on this view
    #[arg(long, default_value = "digits")]
    pub view: ChordView,
    /// Open the screen at this Newton step, or at this page of the explanation, counting from 0
    #[arg(long, value_name = "I", value_parser = count)]
    pub step: Option<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum ChordView {
    Digits,
    Why,
    F64,
}

impl ChordArgs {
    pub fn chord(&self) -> Result<Chord> {
        Chord::new(&self.diameter, &self.height, self.digits)
    }
}

#[derive(Args, Clone, PartialEq)]
pub struct CatalanArgs {
    /// The number of pairs of brackets [default: 3, or those of --split]
    #[arg(value_parser = count, allow_negative_numbers = true)]
    pub n: Option<usize>,
    /// Print every balanced string, one a line
    #[arg(long)]
    pub list: bool,
    /// Split this balanced string as (alpha)beta
    #[arg(long, value_name = "STRING")]
    pub split: Option<String>,
}

impl CatalanArgs {
    /// n, and the string to split.
    pub fn subject(&self) -> Result<(usize, Option<Balanced>)> {
        let string = self.split.as_deref().map(Balanced::parse).transpose()?;
        Ok((self.n.or(string.as_ref().map(Balanced::pairs)).unwrap_or(3), string))
    }
}

#[derive(Args, Clone, PartialEq)]
pub struct RaceArgs {
    /// The longest operands to time
    #[arg(long, default_value = "1e7", value_name = "N", value_parser = count)]
    pub max_digits: usize,
    /// The time budget
    #[arg(long, default_value = "10", value_name = "S", allow_negative_numbers = true)]
    pub seconds: f64,
    /// Open the screen on this view
    #[arg(long, default_value = "products")]
    pub view: RaceView,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum RaceView {
    Products,
    Division,
}

impl RaceArgs {
    pub fn rules(&self) -> Result<Rules> {
        Rules::new(self.max_digits, self.seconds)
    }
}
