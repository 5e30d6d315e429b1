//! The program: arguments in, then a screen or printed output, and an exit status.

mod arithmetic;
mod catalan;
mod hunt;
mod newton;
mod output;
mod progress;
mod race;
mod tree;

use std::ffi::OsString;
use std::io::{self, IsTerminal, Write};
use std::process::ExitCode;

use clap::{CommandFactory, Parser};

use self::output::Output;
use crate::args::{Cli, Command, Format, Request, name_of};
use crate::error::{Error, Kind, Result, write_failure};
use crate::tour::Tour;
use crate::tui::{self, Start};

/// Runs the `radicand` program on its arguments, of which the first is its own name.
///
/// The status is 0 on success, 2 for bad input or usage, and 1 for any other failure.
///
/// ```
/// let status = radicand::run(["radicand", "multiply", "1234", "5678"]);
/// assert_eq!(status, std::process::ExitCode::SUCCESS);
/// ```
pub fn run(arguments: impl IntoIterator<Item = impl Into<OsString> + Clone>) -> ExitCode {
    let (outcome, ascii) = match Cli::try_parse_from(arguments) {
        Ok(cli) => (dispatch(&cli), cli.ascii),
        Err(usage) if usage.use_stderr() => {
            // If standard error is gone too, the status is all that can be told.
            let _ = usage.print();
            return ExitCode::from(2);
        }
        Err(help) => (help.print().map_err(write_failure), false),
    };
    match outcome {
        Err(error) if error.kind() != Kind::ClosedPipe => {
            output::tell(&error.to_string(), ascii);
            ExitCode::from(if error.kind() == Kind::Input { 2 } else { 1 })
        }
        _ => ExitCode::SUCCESS,
    }
}

fn dispatch(cli: &Cli) -> Result<()> {
    let Some(command) = &cli.command else {
        return dispatch(&Cli {
            command: Some(Command::Screen(Request::default_for("overview"))),
            ..*cli
        });
    };
    let interactive = cli.format.is_none()
        && io::stdout().is_terminal()
        && std::env::var_os("TERM").is_none_or(|term| term != "dumb");
    let options = tui::Options::new(cli.ascii, !cli.no_mouse);
    let format = cli.format.unwrap_or(Format::Text);
    check_format(command, format)?;
    let out = &mut Output::new(Box::new(io::stdout()), cli.ascii);
    match command {
        Command::Screen(request) if interactive => {
            return tui::run(Start::Screen(request.clone()), options);
        }
        Command::Screen(Request::Overview(args)) => newton::print(&args.newton(), format, out),
        Command::Screen(Request::Newton(args)) => newton::print(args, format, out),
        Command::Screen(Request::Tree(args)) => tree::print(args, format, out),
        Command::Screen(Request::Hunt(args)) => hunt::print(args, format, out),
        Command::Screen(Request::Chord(args)) => hunt::print_chord(args, format, out),
        Command::Screen(Request::Catalan(args)) => catalan::print(args, format, out),
        Command::Screen(Request::Race(args)) => race::print(args, format, out),
        Command::Tour { file } => {
            let tour = file.as_deref().map_or_else(|| Ok(Tour::built_in()), Tour::load)?;
            if interactive {
                return tui::run(Start::Tour(tour), options);
            } else {
                print_tour(&tour, out)
            }
        }
        Command::Digits(args) => arithmetic::digits(args, out),
        Command::Multiply { x, y, algorithm } => arithmetic::multiply([x, y], *algorithm, out),
        Command::Divide { a, b } => arithmetic::divide([a, b], out),
        Command::Isqrt { a } => arithmetic::isqrt(a, out),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(*shell, &mut Cli::command(), "radicand", &mut script);
            out.write_all(&script).map_err(write_failure)
        }
        Command::Man => print_manual(out).map_err(write_failure),
    }?;
    out.flush().map_err(write_failure)
}

fn check_format(command: &Command, format: Format) -> Result<()> {
    let suited: &[Format] = match command {
        Command::Screen(Request::Tree(_)) => &[Format::Text, Format::Json, Format::Dot],
        Command::Screen(Request::Chord(_) | Request::Catalan(_)) => &[Format::Text, Format::Json],
        Command::Screen(_) => &[Format::Text, Format::Json, Format::Csv],
        _ => &[Format::Text],
    };
    if suited.contains(&format) {
        return Ok(());
    }
    let names: Vec<String> = suited.iter().map(name_of).collect();
    Err(Error::input(format!(
        "--format {} does not suit this command, which has: {}",
        name_of(&format),
        names.join(", ")
    )))
}

fn print_tour(tour: &Tour, out: &mut Output) -> Result<()> {
    out.line(&tour.title)?;
    for (number, stop) in (1..).zip(&tour.stops) {
        out.line(format!("\n{number}. {}", stop.heading))?;
        for scene in [&stop.scene].into_iter().chain(&stop.answer) {
            out.line(format!(
                "\n{}\n\n    {}",
                textwrap::fill(&scene.text, 78),
                scene.setup.command
            ))?;
        }
    }
    Ok(())
}

/// One page, with a section for each command's own arguments.
fn print_manual(out: &mut Output) -> io::Result<()> {
    let manual = clap_mangen::Man::new(Cli::command());
    manual.render_title(out)?;
    manual.render_name_section(out)?;
    manual.render_synopsis_section(out)?;
    manual.render_options_section(out)?;
    for command in Cli::command().get_subcommands().filter(|command| command.get_name() != "help") {
        let (name, about) =
            (command.get_name(), command.get_about().map(ToString::to_string).unwrap_or_default());
        let mut section = Vec::new();
        clap_mangen::Man::new(command.clone().disable_help_flag(true))
            .render_options_section(&mut section)?;
        let section = String::from_utf8_lossy(&section);
        let options = section.split_once(".SH OPTIONS\n").map_or("", |(_, options)| options);
        write!(out, ".SH \"RADICAND {}\"\n{about}.\n{options}", name.to_uppercase())?;
    }
    manual.render_extra_section(out)
}
