//! From a Markdown file to a tour.

use std::path::Path;

use super::markdown::{self, Mark, MarkdownLine, plain};
use super::stops::{Cue, Scene, Stop, Tour};
use crate::args::screen_from_words;
use crate::error::{Error, Result};
use crate::explore::exercise::Accepted;
use crate::input::{self, at_line};
use crate::screens::values::positive_count;
use crate::text::{printable, shortened};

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
        let lines = markdown::lines(text);
        let has_chapters =
            lines.iter().any(|(_, line)| matches!(line, MarkdownLine::Mark(Mark::Chapters)));
        let chapter_level = top_level(&lines).filter(|_| has_chapters);
        let stop_level = top_level(&lines).map(|level| level + usize::from(has_chapters));
        let mut chapter = String::new();
        let mut title = String::from("Tour");
        let mut drafts: Vec<StopDraft> = Vec::new();
        for (number, line) in lines {
            match (line, drafts.last_mut()) {
                (MarkdownLine::Heading { level, text }, _) if Some(level) == stop_level => {
                    drafts.push(StopDraft::new(number, &chapter, text));
                }
                (MarkdownLine::Heading { level, text }, _) if Some(level) == chapter_level => {
                    chapter = plain(text);
                }
                (MarkdownLine::Mark(mark), Some(draft)) => {
                    draft.add_mark(mark).map_err(|error| error.about(format!("line {number}")))?;
                }
                (MarkdownLine::Heading { text, .. }, None) => title = plain(text),
                (MarkdownLine::Heading { text, .. } | MarkdownLine::Text(text), Some(draft)) => {
                    draft.add_text(text);
                }
                (MarkdownLine::Text(_) | MarkdownLine::Mark(_), None) => {}
                (MarkdownLine::Command(command), Some(draft)) => {
                    let cue = cue(number, command);
                    draft.add_cue(cue.map_err(|error| error.about(format!("line {number}")))?)?;
                }
                (MarkdownLine::Command(_), None) => {
                    let message =
                        "this line comes before the first stop; start a stop with a `## heading`";
                    return Err(at_line(number, message));
                }
                (MarkdownLine::OtherCode(code), _) => {
                    let message = format!(
                        "'{}' is not a `radicand ...` line, and a tour runs nothing else",
                        shortened(code, 40)
                    );
                    return Err(at_line(number, message));
                }
            }
        }
        if drafts.is_empty() {
            return Err(at_line(1, "the tour has no stops; each starts with a `## heading`"));
        }
        let stops = drafts.into_iter().map(StopDraft::finish).collect::<Result<_>>()?;
        Ok(Self { title, stops })
    }
}

/// The level of the shallowest headings, except that a lone first one above deeper ones is the
/// title. They mark the chapters if there are any, and else the stops.
fn top_level(lines: &[(usize, MarkdownLine)]) -> Option<usize> {
    let mut levels = lines.iter().filter_map(|(_, line)| match line {
        MarkdownLine::Heading { level, .. } => Some(*level),
        _ => None,
    });
    let first = levels.next()?;
    Some(levels.min().unwrap_or(first))
}

fn cue(line_number: usize, command: &str) -> Result<Cue> {
    // Word processors curl the quotes.
    let straight =
        command.replace(['“', '”'], "\"").replace(['‘', '’'], "'").replace('\u{a0}', " ");
    let words =
        shlex::split(&straight).ok_or_else(|| Error::input("a quotation mark is never closed"))?;
    let screen = screen_from_words(words.get(1..).unwrap_or_default())?;
    if screen.reads_standard_input() {
        return Err(Error::input("a tour cannot read standard input"));
    }
    Ok(Cue { opener: screen.opener()?, command: printable(command), line_number })
}

/// A stop being read.
struct StopDraft {
    line_number: usize,
    chapter: String,
    heading: String,
    is_detour: bool,
    accepted: Option<Accepted>,
    question: SceneDraft,
    answer: Option<SceneDraft>,
}

#[derive(Default)]
struct SceneDraft {
    lines: Vec<String>,
    cue: Option<Cue>,
    pages: Option<usize>,
}

impl StopDraft {
    fn new(line_number: usize, chapter: &str, heading: &str) -> Self {
        Self {
            line_number,
            chapter: chapter.into(),
            heading: plain(heading),
            is_detour: false,
            accepted: None,
            question: SceneDraft::default(),
            answer: None,
        }
    }

    fn add_mark(&mut self, mark: Mark) -> Result<()> {
        match mark {
            Mark::Chapters => {}
            Mark::Detour => self.is_detour = true,
            Mark::Pages(count) => {
                self.scene().pages =
                    Some(positive_count(count).map_err(|error| error.about("pages"))?)
            }
            Mark::Accept(answers) => {
                self.accepted =
                    Some(Accepted::parse(answers).map_err(|error| error.about("accept"))?)
            }
        }
        Ok(())
    }

    /// The scene that is being read.
    fn scene(&mut self) -> &mut SceneDraft {
        self.answer.as_mut().unwrap_or(&mut self.question)
    }

    fn add_text(&mut self, text: &str) {
        let text = plain(text.trim_start_matches("> "));
        if text.starts_with("Answer:") && self.answer.is_none() {
            self.answer = Some(SceneDraft::default());
        }
        self.scene().lines.push(text);
    }

    fn add_cue(&mut self, cue: Cue) -> Result<()> {
        let scene = self.scene();
        if let Some(first) = &scene.cue {
            let message =
                format!("this stop already has its screen, on line {}", first.line_number);
            return Err(at_line(cue.line_number, message));
        }
        scene.cue = Some(cue);
        Ok(())
    }

    /// A scene without a cue of its own has the other's.
    fn finish(mut self) -> Result<Stop> {
        if let Some(accepted) = self.accepted.as_ref().filter(|_| self.answer.is_none()) {
            self.add_text(&format!("Answer: {}.", accepted.first()));
        }
        let answers_cue = self.answer.as_ref().and_then(|answer| answer.cue.clone());
        let Some(cue) = self.question.cue.or(answers_cue) else {
            let message = format!("the stop '{}' has no `radicand ...` line", self.heading);
            return Err(at_line(self.line_number, message));
        };
        let answer = self.answer.map(|answer| Scene {
            text: answer.lines.join(" "),
            cue: answer.cue.unwrap_or_else(|| cue.clone()),
            pages: answer.pages,
        });
        let scene = Scene { text: self.question.lines.join(" "), cue, pages: self.question.pages };
        Ok(Stop {
            chapter: self.chapter,
            heading: self.heading,
            is_detour: self.is_detour,
            accepted: self.accepted,
            scene,
            answer,
        })
    }
}
