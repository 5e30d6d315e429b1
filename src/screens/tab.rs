//! A row of the table of screens.

use clap::{Arg, ArgMatches, Args, Command};
use serde_json::json;

use super::values::{WHY, by, positive_count};
use crate::error::{Error, Result};
use crate::explore::why::Book;
use crate::print::{Format, Output};
use crate::view::screen::{Open, Opener, Pages};

/// The arguments of a command that opens a screen. Its doc comment is the command's help.
pub trait ScreenArguments: Args {
    const COMMAND: &str;
    /// What it can be printed as.
    const FORMATS: &[Format];

    type Screen: Open;

    /// Finds the mistakes that show without computing anything or reading a file.
    fn request(&self) -> Result<<Self::Screen as Open>::Request>;

    fn print(&self, format: Format, out: &mut Output) -> Result<()>;

    /// The pages of `--view why`. Any notes go to `out`.
    fn why(&self, out: &mut Output) -> Result<Book>;

    /// Where the pages open without `--page`.
    fn pages(&self) -> Pages {
        Pages::OnTopic
    }

    /// What is printed after the pages.
    fn print_with_why(&self, format: Format, out: &mut Output) -> Result<()> {
        if format == Format::Json { out.json(&json!({})) } else { Ok(()) }
    }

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
            command: || A::augment_args(Command::new(A::COMMAND)).arg(page_argument()),
            name: A::COMMAND,
            opener: opener::<A>,
            print: print::<A>,
            reads_standard_input: |matches| {
                read::<A>(matches).is_ok_and(|arguments| arguments.reads_standard_input())
            },
        }
    }

    /// What the command means when it is given alone: the course's own example.
    pub fn default_arguments(&self) -> ArgMatches {
        (self.command)().try_get_matches_from([self.name]).expect("every argument has a default")
    }

    /// It asks nothing yet, or the keys of the other tabs would be typed as an answer.
    pub fn default_opener(&self) -> Opener {
        let mut opener =
            (self.opener)(&self.default_arguments()).expect("the defaults are well formed");
        opener.asks = false;
        opener
    }
}

fn page_argument() -> Arg {
    let help = "Open or print this page of --view why, counting from 1";
    Arg::new("page").long("page").value_name("N").value_parser(by(positive_count)).help(help)
}

/// The page that was asked for, counting from 0.
fn page(matches: &ArgMatches) -> Option<usize> {
    matches.get_one::<usize>("page").map(|number| number - 1)
}

/// `--page` asks for the pages too, over whatever view is named.
fn wants_pages(matches: &ArgMatches) -> bool {
    let mut views = matches.try_get_raw("view").into_iter().flatten().flatten();
    page(matches).is_some() || views.any(|view| view == WHY)
}

fn opener<A: ScreenArguments>(matches: &ArgMatches) -> Result<Opener> {
    let arguments = read::<A>(matches)?;
    let mut opener = Opener::of::<A::Screen>(arguments.request()?);
    opener.pages = wants_pages(matches).then(|| page(matches).map_or(arguments.pages(), Pages::At));
    Ok(opener)
}

fn print<A: ScreenArguments>(matches: &ArgMatches, format: Format, out: &mut Output) -> Result<()> {
    let arguments = read::<A>(matches)?;
    if !wants_pages(matches) {
        return arguments.print(format, out);
    }
    if !matches!(format, Format::Text | Format::Json) {
        return Err(Error::input("the pages of --view why print as text or json"));
    }
    let pages = arguments.why(out)?.pages;
    let chosen = page(matches).map_or(0..pages.len(), |page| page..page + 1);
    if chosen.end > pages.len() {
        return Err(Error::input(format!("--page: there are pages 1 to {} here", pages.len())));
    }
    for index in chosen {
        out.page(index + 1, &pages[index], format)?;
    }
    arguments.print_with_why(format, out)
}

fn read<A: Args>(matches: &ArgMatches) -> Result<A> {
    A::from_arg_matches(matches).map_err(|error| Error::input(error.to_string()))
}
