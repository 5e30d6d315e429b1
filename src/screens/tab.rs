//! A row of the table of screens.

use clap::{ArgMatches, Args, Command};

use crate::error::{Error, Result};
use crate::print::{Format, Output};
use crate::view::screen::{Open, Opener};

/// The arguments of a command that opens a screen. Its doc comment is the command's help.
pub trait ScreenArguments: Args {
    const COMMAND: &str;
    /// What it can be printed as.
    const FORMATS: &[Format];

    type Screen: Open;

    /// Finds the mistakes that show without computing anything or reading a file.
    fn request(&self) -> Result<<Self::Screen as Open>::Request>;

    fn print(&self, format: Format, out: &mut Output) -> Result<()>;

    fn reads_standard_input(&self) -> bool {
        false
    }
}

/// [`ScreenArguments`] without their type. Each function takes what clap has matched.
pub struct Tab {
    pub title: &'static str,
    pub formats: &'static [Format],
    pub command: fn() -> Command,
    pub name: &'static str,
    pub opener: fn(&ArgMatches) -> Result<Opener>,
    pub print: fn(&ArgMatches, Format, &mut Output) -> Result<()>,
    pub reads_standard_input: fn(&ArgMatches) -> bool,
}

impl Tab {
    pub const fn of<A: ScreenArguments>() -> Self {
        Self {
            title: A::Screen::TITLE,
            formats: A::FORMATS,
            command: || A::augment_args(Command::new(A::COMMAND)),
            name: A::COMMAND,
            opener: |matches| Ok(Opener::of::<A::Screen>(read::<A>(matches)?.request()?)),
            print: |matches, format, out| read::<A>(matches)?.print(format, out),
            reads_standard_input: |matches| {
                read::<A>(matches).is_ok_and(|arguments| arguments.reads_standard_input())
            },
        }
    }

    /// What the command means when it is given alone: the course's own example.
    pub fn default_arguments(&self) -> ArgMatches {
        (self.command)().try_get_matches_from([self.name]).expect("every argument has a default")
    }

    pub fn default_opener(&self) -> Opener {
        (self.opener)(&self.default_arguments()).expect("the defaults are well formed")
    }
}

fn read<A: Args>(matches: &ArgMatches) -> Result<A> {
    A::from_arg_matches(matches).map_err(|error| Error::input(error.to_string()))
}
