//! The command line. Its requests also describe screens to the edit form, the examples and tours.

mod request;

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand, ValueEnum};

pub use request::*;

use crate::arith::Algorithm;
use crate::error::{Error, Result};

const EXAMPLES: &str = "\
Examples:
  radicand                                the explorer; ? lists its keys
  radicand tour                           a guided tour of ten minutes
  radicand digits 'sqrt(2)' -d 1e6        a million digits
  radicand newton 'cos(x) = x' --x0 1     Newton's method on your own equation
  radicand tree 1234 5678 --format dot    Karatsuba's calls, for Graphviz
  radicand hunt --file digits.txt         sequences hidden in a file of digits

A command that has a screen opens it on a terminal, and prints when piped or given --format.";

/// See how a computer finds a million digits of a number
#[derive(Parser)]
#[command(name = "radicand", version, after_help = EXAMPLES, max_term_width = 100)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Option<Command>,
    /// Print in this format instead of opening a screen
    #[arg(long, global = true, help_heading = "Output")]
    pub format: Option<Format>,
    /// Write nothing but ASCII
    #[arg(long, global = true, help_heading = "Output")]
    pub ascii: bool,
    /// Leave the mouse to the terminal, for selecting text
    #[arg(long, global = true, help_heading = "Output")]
    pub no_mouse: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Format {
    Text,
    Json,
    Csv,
    Dot,
}

#[derive(Subcommand)]
pub enum Command {
    #[command(flatten)]
    Screen(Request),
    /// Take the guided tour, or one that a teacher wrote
    Tour {
        /// A tour in Markdown [default: the built-in one]
        file: Option<PathBuf>,
    },
    /// Print the digits of an expression, truncated, and every one right
    #[command(
        after_help = "Examples:\n  radicand digits pi -d 1e6 -o pi.txt\n  radicand digits 'sqrt(2)' --at 1,000,000"
    )]
    Digits(DigitsArgs),
    /// Print a product of whole numbers
    #[command(after_help = "Example:\n  radicand multiply 2^4096-1 @factor.txt --algorithm toom3")]
    Multiply {
        /// A whole number: an expression, 0x..., 0b..., @PATH or random:DIGITS
        #[arg(default_value = "1234", allow_hyphen_values = true, value_parser = not_a_flag)]
        x: String,
        /// Another
        #[arg(default_value = "5678", allow_hyphen_values = true, value_parser = not_a_flag)]
        y: String,
        /// The algorithm that does the work
        #[arg(long, default_value = "auto", value_name = "NAME", value_parser = algorithms())]
        algorithm: Algorithm,
    },
    /// Print a quotient, truncated toward zero, and then the remainder
    Divide {
        /// The dividend: an expression, 0x..., 0b..., @PATH or random:DIGITS
        #[arg(default_value = "65536", allow_hyphen_values = true, value_parser = not_a_flag)]
        a: String,
        /// The divisor
        #[arg(default_value = "5", allow_hyphen_values = true, value_parser = not_a_flag)]
        b: String,
    },
    /// Print the floor of a square root
    Isqrt {
        /// The radicand: an expression, 0x..., 0b..., @PATH or random:DIGITS
        #[arg(default_value = "2e20", allow_hyphen_values = true, value_parser = not_a_flag)]
        a: String,
    },
    /// Print completions for a shell
    Completions {
        /// The shell
        #[arg(default_value = "bash")]
        shell: clap_complete::Shell,
    },
    /// Print the manual page
    Man,
}

#[derive(Args)]
pub struct DigitsArgs {
    /// Such as sqrt(2), 2^(1/5), 4atan(1) or 1/7
    #[arg(default_value = "sqrt(2)", value_name = "EXPR", allow_hyphen_values = true, value_parser = not_a_flag)]
    pub expression: String,
    /// Decimals after the point
    #[arg(short, long, default_value = "10", value_name = "N", value_parser = count, allow_hyphen_values = true)]
    pub digits: usize,
    /// Print only the decimal at this position, counting from 1
    #[arg(long, value_name = "P", value_parser = positive_count)]
    pub at: Option<usize>,
    /// Put a space after every G decimals
    #[arg(long, value_name = "G", value_parser = positive_count)]
    pub group: Option<usize>,
    /// Write to this file, which is replaced only once the result is complete
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
}

fn algorithms() -> impl TypedValueParser<Value = Algorithm> {
    PossibleValuesParser::new(Algorithm::ALL.iter().map(|algorithm| algorithm.name()))
        .try_map(|name| name.parse::<Algorithm>())
}

fn count(text: &str) -> Result<usize, String> {
    crate::real::count(text).map_err(|error| error.message().into())
}

fn positive_count(text: &str) -> Result<usize, String> {
    Some(count(text)?).filter(|&count| count > 0).ok_or_else(|| "it must be at least 1".into())
}

/// An operand may start with a minus sign, so a mistyped flag would otherwise pass for one.
fn not_a_flag(text: &str) -> Result<String, &'static str> {
    match text.strip_prefix("--") {
        Some(name) if name.starts_with(char::is_alphabetic) => {
            Err("this command has no such option")
        }
        _ => Ok(text.into()),
    }
}

impl Request {
    /// The screen that these words, which follow `radicand`, open. Nothing else can be asked for.
    pub fn from_words(words: &[String]) -> Result<Self> {
        let cli =
            Cli::try_parse_from(["radicand"].into_iter().chain(words.iter().map(String::as_str)))
                .map_err(|error| {
                let text = error.to_string();
                let cause =
                    text.strip_prefix("error: ").and_then(|cause| cause.split("\n\n").next());
                Error::input(
                    cause
                        .unwrap_or("this opens no screen")
                        .split_whitespace()
                        .collect::<Vec<_>>()
                        .join(" "),
                )
            })?;
        match cli.command {
            _ if cli.format.is_some() => {
                Err(Error::input("--format prints, and only a screen can be opened here"))
            }
            None => Ok(Self::default_for("overview")),
            Some(Command::Screen(request)) => Ok(request),
            Some(_) => Err(Error::input(
                "only overview, newton, tree, hunt, chord, catalan and race can be opened here",
            )),
        }
    }

    /// The course's own example for one of the screens' commands.
    pub fn default_for(command: &str) -> Self {
        Self::from_words(&[command.into()]).expect("every argument has a default")
    }
}

/// The name of a choice on the command line.
pub fn name_of(choice: &impl ValueEnum) -> String {
    choice.to_possible_value().expect("no choice is hidden").get_name().into()
}
