//! A stop added to the end of a tour.

use super::stops::Tour;
use crate::error::{Error, Result};
use crate::text::{printable, wrapping};

const WIDTH: usize = 90;

/// As it was typed.
pub struct NewStop {
    pub heading: String,
    pub text: String,
    /// Empty if it has none.
    pub answer: String,
    pub command: String,
}

impl NewStop {
    /// `source` with this stop after its own, at their level. It may be empty, or only a beginning.
    pub fn appended_to(&self, source: &str) -> Result<String> {
        let source = if source.trim().is_empty() { "# Tour\n" } else { source };
        let is_beginning = source.starts_with('#') && !source.contains("radicand");
        let before = match Tour::parse(source) {
            Err(_) if is_beginning => 0,
            tour => tour.map_err(|error| error.about("it is no tour that opens"))?.stops.len(),
        };
        let line_end = if source.contains("\r\n") { "\r\n" } else { "\n" };
        let gap = if source.ends_with(['\n', '\r']) { "\n" } else { "\n\n" };
        let at_level = |level| {
            source.to_string()
                + &format!("{gap}{}", self.in_markdown(level)).replace('\n', line_end)
        };
        let has_one_more =
            |text: &String| Tour::parse(text).is_ok_and(|tour| tour.stops.len() == before + 1);
        let appended = [2, 3, 1, 4, 5, 6].into_iter().map(at_level).find(has_one_more);
        appended.ok_or_else(|| {
            Error::input(
                "a stop at its end would not be read as one; look for an open fence or comment",
            )
        })
    }

    fn in_markdown(&self, level: usize) -> String {
        let mut paragraphs = vec![format!("{} {}", "#".repeat(level), literal(&self.heading))];
        paragraphs.extend((!self.text.is_empty()).then(|| paragraph(&literal(&self.text))));
        paragraphs.push(format!("    {}", self.command));
        paragraphs.extend(
            (!self.answer.is_empty())
                .then(|| paragraph(&format!("**Answer:** {}", literal(&self.answer)))),
        );
        paragraphs.join("\n\n") + "\n"
    }
}

fn literal(text: &str) -> String {
    crate::print::markdown::text(&printable(text))
}

/// In lines of which none starts like a list, a rule or a command.
fn paragraph(text: &str) -> String {
    let options = wrapping(WIDTH).break_words(false);
    let guarded = |line: &str| {
        let after_number = line.trim_start_matches(|one: char| one.is_ascii_digit());
        let is_numbered = after_number.len() < line.len()
            && matches!(after_number.split(' ').next(), Some("." | ")"));
        match line.strip_prefix("radicand") {
            Some(rest) => format!("&#114;adicand{rest}"),
            None if is_numbered => {
                format!("{}\\{after_number}", &line[..line.len() - after_number.len()])
            }
            None if line.starts_with(['-', '+', '=']) => format!("\\{line}"),
            None => line.into(),
        }
    };
    Vec::from_iter(textwrap::wrap(text, options).iter().map(|line| guarded(line))).join("\n")
}
