//! As much of Markdown as a tour needs: what each line is.

use crate::input;
use crate::text::printable;

pub enum MarkdownLine<'a> {
    Heading {
        level: usize,
        text: &'a str,
    },
    Command(&'a str),
    /// In a code block, but no command of ours.
    OtherCode(&'a str),
    Mark(Mark<'a>),
    Text(&'a str),
}

/// A comment on a line of its own that tells the tour something. Any other comment is text.
#[derive(Clone, Copy, PartialEq)]
pub enum Mark<'a> {
    Chapters,
    Detour,
    Pages(&'a str),
    Accept(&'a str),
}

impl<'a> Mark<'a> {
    fn of(line: &'a str) -> Option<Self> {
        match line.strip_prefix("<!--")?.strip_suffix("-->")?.trim() {
            "chapters" => Some(Self::Chapters),
            "detour" => Some(Self::Detour),
            other => match other.split_once(':')? {
                ("pages", count) => Some(Self::Pages(count.trim())),
                ("accept", answers) => Some(Self::Accept(answers.trim())),
                _ => None,
            },
        }
    }
}

/// With their numbers, and without blank lines, fences, and comments within fences.
pub fn lines(text: &str) -> Vec<(usize, MarkdownLine<'_>)> {
    let mut lines = Vec::new();
    let mut is_fenced = false;
    for (number, line) in input::lines(text) {
        let line = line.trim();
        if line.starts_with("```") || line.starts_with("~~~") {
            is_fenced = !is_fenced;
        } else if let Some(classified) = classify(line, is_fenced) {
            lines.push((number, classified));
        }
    }
    lines
}

fn classify(line: &str, is_fenced: bool) -> Option<MarkdownLine<'_>> {
    let level = line.bytes().take_while(|&byte| byte == b'#').count();
    let code = line.strip_prefix('`').and_then(|rest| rest.strip_suffix('`')).unwrap_or(line);
    let code = code.strip_prefix("$ ").unwrap_or(code);
    if code.split_whitespace().next()? == "radicand" {
        Some(MarkdownLine::Command(code))
    } else if is_fenced {
        (level == 0).then_some(MarkdownLine::OtherCode(line))
    } else if level > 0 && line[level..].starts_with(char::is_whitespace) {
        Some(MarkdownLine::Heading { level, text: line.trim_matches('#').trim() })
    } else {
        Some(Mark::of(line).map_or(MarkdownLine::Text(line), MarkdownLine::Mark))
    }
}

/// Text without its marks of code and strength.
pub fn plain(text: &str) -> String {
    printable(&text.replace("**", "").replace('`', ""))
}
