//! Tours, and the list of examples, which is written as one. docs/tours.md has the format.

#[cfg(test)]
mod tests;

use std::path::Path;

use crate::args::Request;
use crate::error::{Error, Result};
use crate::input::{self, at_line};
use crate::text::printable;

#[derive(Clone)]
pub struct Tour {
    pub title: String,
    /// Never empty.
    pub stops: Vec<Stop>,
}

#[derive(Clone)]
pub struct Stop {
    pub heading: String,
    pub scene: Scene,
    /// Held back until the reader has had the chance to predict it.
    pub answer: Option<Scene>,
}

/// Some text over a screen.
#[derive(Clone)]
pub struct Scene {
    pub text: String,
    pub setup: Setup,
}

#[derive(Clone)]
pub struct Setup {
    pub request: Request,
    /// The line as it was written, and its number.
    pub command: String,
    pub line: usize,
}

impl Tour {
    pub fn built_in() -> Self {
        Self::parse(include_str!("../../assets/tour.md")).expect("a test parses it")
    }

    pub fn examples() -> Self {
        Self::parse(include_str!("../../assets/examples.md")).expect("a test parses it")
    }

    pub fn load(path: &Path) -> Result<Self> {
        Self::parse(&input::read(path)?).map_err(|error| error.about(input::source_name(path)))
    }

    pub fn parse(text: &str) -> Result<Self> {
        // The shallowest headings mark the stops, except that a lone first one above deeper ones is the title.
        let levels: Vec<usize> = classify(text)
            .filter_map(
                |(_, line)| if let Line::Heading(level, _) = line { Some(level) } else { None },
            )
            .collect();
        let has_title = levels.len() > 1 && levels[1..].iter().all(|&level| level > levels[0]);
        let stop_level = levels.iter().skip(usize::from(has_title)).min().copied();

        let (mut title, mut drafts) = (String::from("Tour"), Vec::<Draft>::new());
        for (number, line) in classify(text) {
            match (line, drafts.last_mut()) {
                (Line::Heading(level, heading), _) if Some(level) == stop_level => {
                    drafts.push(Draft::new(number, heading))
                }
                (Line::Heading(_, heading), None) => title = plain(heading),
                (Line::Heading(_, text) | Line::Text(text), Some(draft)) => draft.add_text(text),
                (Line::Text(_), None) => {}
                (Line::Command(command), Some(draft)) => draft.add_setup(
                    setup(number, command)
                        .map_err(|error| error.about(format!("line {number}")))?,
                )?,
                (Line::Command(_), None) => {
                    return Err(at_line(
                        number,
                        "this line comes before the first stop; start a stop with a `## heading`",
                    ));
                }
                (Line::OtherCode(code), _) => {
                    return Err(at_line(
                        number,
                        format!(
                            "'{}' is not a `radicand ...` line, and a tour runs nothing else",
                            crate::text::shortened(code, 40)
                        ),
                    ));
                }
            }
        }
        if drafts.is_empty() {
            return Err(at_line(1, "the tour has no stops; each starts with a `## heading`"));
        }
        Ok(Self { title, stops: drafts.into_iter().map(Draft::finish).collect::<Result<_>>()? })
    }
}

enum Line<'a> {
    Heading(usize, &'a str),
    Command(&'a str),
    /// In a code block, but no command of ours.
    OtherCode(&'a str),
    Text(&'a str),
}

fn classify(text: &str) -> impl Iterator<Item = (usize, Line<'_>)> {
    let mut fenced = false;
    input::lines(text).filter_map(move |(number, line)| {
        let line = line.trim();
        if line.starts_with("```") || line.starts_with("~~~") {
            fenced = !fenced;
            return None;
        }
        let level = line.bytes().take_while(|&byte| byte == b'#').count();
        let code = line.strip_prefix('`').and_then(|rest| rest.strip_suffix('`')).unwrap_or(line);
        let code = code.strip_prefix("$ ").unwrap_or(code);
        let classified = match code.split_whitespace().next() {
            None => return None,
            Some("radicand") => Line::Command(code),
            Some(_) if fenced && level > 0 => return None,
            Some(_) if fenced => Line::OtherCode(line),
            Some(_) if level > 0 && line[level..].starts_with(char::is_whitespace) => {
                Line::Heading(level, line.trim_matches('#').trim())
            }
            Some(_) => Line::Text(line),
        };
        Some((number, classified))
    })
}

fn setup(line: usize, command: &str) -> Result<Setup> {
    // Word processors curl the quotes.
    let straight =
        command.replace(['“', '”'], "\"").replace(['‘', '’'], "'").replace('\u{a0}', " ");
    let words =
        shlex::split(&straight).ok_or_else(|| Error::input("a quotation mark is never closed"))?;
    let request = Request::from_words(words.get(1..).unwrap_or_default())?;
    if request.reads_standard_input() {
        return Err(Error::input("a tour cannot read standard input"));
    }
    request.check_spelling()?;
    Ok(Setup { request, command: printable(command), line })
}

/// Markdown text without its marks of code and strength.
fn plain(text: &str) -> String {
    printable(&text.replace("**", "").replace('`', ""))
}

/// A stop being read: the text and the line of its question, and then of its answer.
struct Draft {
    line: usize,
    heading: String,
    parts: Vec<(Vec<String>, Option<Setup>)>,
}

impl Draft {
    fn new(line: usize, heading: &str) -> Self {
        Self { line, heading: plain(heading), parts: vec![Default::default()] }
    }

    fn add_text(&mut self, text: &str) {
        let text = plain(text.trim_start_matches("> "));
        if text.starts_with("Answer:") && self.parts.len() == 1 {
            self.parts.push(Default::default());
        }
        self.parts.last_mut().expect("there is always a first part").0.push(text);
    }

    fn add_setup(&mut self, setup: Setup) -> Result<()> {
        let line = setup.line;
        match self.parts.last_mut().expect("there is always a first part").1.replace(setup) {
            Some(first) => Err(at_line(
                line,
                format!("this stop already has its screen, on line {}", first.line),
            )),
            None => Ok(()),
        }
    }

    fn finish(self) -> Result<Stop> {
        let mut parts = self.parts.into_iter().map(|(text, setup)| (text.join(" "), setup));
        let (text, setup) = parts.next().expect("there is always a first part");
        let answer = parts.next();
        let setup = setup.or_else(|| answer.as_ref()?.1.clone());
        let setup = setup.ok_or_else(|| {
            at_line(self.line, format!("the stop '{}' has no `radicand ...` line", self.heading))
        })?;
        let answer =
            answer.map(|(text, own)| Scene { text, setup: own.unwrap_or_else(|| setup.clone()) });
        Ok(Stop { heading: self.heading, scene: Scene { text, setup }, answer })
    }
}
