//! `files/tour.md` uses every feature of the released format, and still opens whole.
//!
//! `files/tour-printed.txt` is what the released program read in it.

use crate::program;

/// The text on one line, since where it is wrapped is no promise.
fn unwrapped(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

enum Part {
    /// The title, or the heading of a stop.
    Heading(String),
    Text(String),
    Command(String),
}

fn recorded_parts() -> Vec<Part> {
    let mut parts = Vec::new();
    for block in program::read("files/tour-printed.txt").split("\n\n") {
        let words = unwrapped(block);
        if parts.is_empty() {
            parts.push(Part::Heading(words));
        } else if block.starts_with(' ') {
            parts.push(Part::Command(words));
        } else if let Some((number, heading)) = words.split_once(". ")
            && number.parse::<usize>().is_ok()
        {
            parts.push(Part::Heading(heading.into()));
        } else {
            parts.push(Part::Text(words));
        }
    }
    parts
}

#[test]
fn every_heading_text_and_command_is_printed_in_order() {
    let printed = unwrapped(&program::printed("radicand tour tour.md"));
    let mut rest = printed.as_str();
    for Part::Heading(words) | Part::Text(words) | Part::Command(words) in recorded_parts() {
        let Some((_, after)) = rest.split_once(&words) else {
            panic!("{words:?} is missing from what is left of the tour: {rest:?}");
        };
        rest = after;
    }
}

#[test]
fn every_command_still_runs() {
    for part in recorded_parts() {
        if let Part::Command(line) = part {
            assert!(!program::printed(&line).is_empty(), "{line}");
        }
    }
}

#[cfg(unix)]
#[test]
fn a_terminal_shows_the_stops_one_by_one_and_holds_answers_back() {
    use std::io::{Read, Write};
    use std::sync::mpsc;
    use std::time::{Duration, Instant};

    use portable_pty::{CommandBuilder, PtySize, native_pty_system};

    // Large enough that the long text needs no second part.
    let size = PtySize { rows: 50, cols: 160, ..PtySize::default() };
    let pty = native_pty_system().openpty(size).unwrap();
    let mut command = CommandBuilder::new(program::PROGRAM);
    command.args(["tour", "tour.md"]);
    command.cwd(program::path("files"));
    command.env("TERM", "xterm-256color");
    command.env("LC_ALL", "C.UTF-8");
    let mut child = pty.slave.spawn_command(command).unwrap();
    let mut keyboard = pty.master.take_writer().unwrap();

    // Reading has no time limit of its own, so a thread does it, and the test waits on a channel.
    let mut reader = pty.master.try_clone_reader().unwrap();
    let (sender, output) = mpsc::channel();
    std::thread::spawn(move || {
        let mut chunk = [0; 4096];
        while let Ok(count @ 1..) = reader.read(&mut chunk) {
            if sender.send(chunk[..count].to_vec()).is_err() {
                break;
            }
        }
    });

    let mut emulator =
        vt100::Parser::new(size.rows.try_into().unwrap(), size.cols.try_into().unwrap(), 0);
    let deadline = Instant::now() + Duration::from_secs(60);
    let mut heading = String::new();
    for part in recorded_parts() {
        let text = match part {
            Part::Heading(words) => {
                heading = words;
                continue;
            }
            Part::Text(words) => words,
            Part::Command(_) => continue,
        };
        // Only the start, since the rest may be wrapped.
        let start: String = text.chars().take(30).collect();
        let mut screen = emulator.screen().contents();
        assert!(!screen.contains(&start), "{start:?} shows too early in\n{screen}");
        if !screen.is_empty() {
            keyboard.write_all(b"]").unwrap();
        }
        while !(screen.contains(&heading) && screen.contains(&start)) {
            let patience = deadline.saturating_duration_since(Instant::now());
            let Ok(chunk) = output.recv_timeout(patience) else {
                panic!("no {start:?} under {heading:?} in\n{screen}");
            };
            emulator.process(&chunk);
            screen = emulator.screen().contents();
        }
    }
    child.kill().unwrap();
    child.wait().unwrap();
}
