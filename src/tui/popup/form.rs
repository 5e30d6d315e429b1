//! Text fields. A screen's form becomes a command line, so it is checked exactly as one is.

use crossterm::event::{Event, KeyCode, KeyEvent};
use ratatui::layout::Rect;
use ratatui::text::{Line, Span};
use tui_input::Input;
use tui_input::backend::crossterm::EventHandler;

use super::{Verdict, frame, inner_width};
use crate::args::Request;
use crate::error::Error;
use crate::text::{commas, printable};
use crate::tui::screen::Question;
use crate::tui::theme;
use crate::tui::widgets::{Surface, Target, marker, wrapped};

const LABEL_WIDTH: usize = 11;

pub struct Form {
    title: &'static str,
    purpose: Purpose,
    fields: Vec<Field>,
    focus: usize,
    error: Option<Error>,
    is_submitted: bool,
}

enum Purpose {
    /// The command, and the flags that have no field.
    Open(Vec<String>),
    Answer(Question),
}

struct Field {
    label: &'static str,
    /// Empty for a positional argument.
    flag: &'static str,
    input: Input,
    hint: &'static str,
}

impl Form {
    fn new(title: &'static str, purpose: Purpose) -> Self {
        Self { title, purpose, fields: Vec::new(), focus: 0, error: None, is_submitted: false }
    }

    pub fn for_command(command: &str) -> Self {
        Self::new("Edit", Purpose::Open(vec![command.into()]))
    }

    pub fn asking(question: Question) -> Self {
        let (title, label, hint) = match question {
            Question::Digits => (
                "Search",
                "digits",
                "such as 999999; n and N then go to the next and previous match",
            ),
            Question::Position => {
                ("Go to", "position", "counting from 1 after the point; 1e6 and 1,000 work too")
            }
            Question::Brackets => ("Split a string", "string", "brackets, such as (()())()"),
        };
        Self::new(title, Purpose::Answer(question)).field(label, "", "", hint)
    }

    /// A field that is left empty takes its argument's default.
    pub fn field(
        mut self,
        label: &'static str,
        flag: &'static str,
        value: impl ToString,
        hint: &'static str,
    ) -> Self {
        self.fields.push(Field {
            label,
            flag,
            input: Input::new(printable(&value.to_string())),
            hint,
        });
        self
    }

    /// Passes an argument on without showing it.
    pub fn keeping(mut self, argument: impl Into<Option<String>>) -> Self {
        if let Purpose::Open(words) = &mut self.purpose {
            words.extend(argument.into());
        }
        self
    }

    pub fn is_submitted(&self) -> bool {
        self.is_submitted
    }

    pub fn key(&mut self, key: KeyEvent) -> Verdict {
        let count = self.fields.len();
        match key.code {
            KeyCode::Esc => return Verdict::Close,
            KeyCode::Enter => return self.submit(),
            KeyCode::Tab | KeyCode::Down => self.focus = (self.focus + 1) % count,
            KeyCode::BackTab | KeyCode::Up => self.focus = (self.focus + count - 1) % count,
            _ => {
                let change = self.fields[self.focus].input.handle_event(&Event::Key(key));
                self.is_submitted &= !change.is_some_and(|change| change.value);
            }
        }
        Verdict::Stay
    }

    pub fn click(&mut self, row: usize) -> Verdict {
        self.focus = row;
        Verdict::Stay
    }

    /// Line breaks are dropped, so that a wrapped number arrives whole.
    pub fn paste(&mut self, text: &str) {
        let input = &mut self.fields[self.focus].input;
        let text =
            printable(&text.replace("\\\n", "").replace("\\\r", "").replace(['\r', '\n'], ""));
        let split = input
            .value()
            .char_indices()
            .nth(input.cursor())
            .map_or(input.value().len(), |(index, _)| index);
        let cursor = input.cursor() + text.chars().count();
        *input = Input::new([&input.value()[..split], &text, &input.value()[split..]].concat())
            .with_cursor(cursor);
    }

    fn submit(&mut self) -> Verdict {
        let mut words = match &self.purpose {
            Purpose::Answer(question) => {
                return Verdict::Answer(*question, self.fields[0].input.value().into());
            }
            Purpose::Open(words) => words.clone(),
        };
        let (positional, flagged): (Vec<&Field>, Vec<&Field>) =
            self.fields.iter().partition(|field| field.flag.is_empty());
        let is_filled = |field: &&&Field| !field.input.value().trim().is_empty();
        words.extend(
            flagged
                .iter()
                .filter(is_filled)
                .map(|field| format!("{}={}", field.flag, field.input.value().trim())),
        );
        words.push("--".into());
        words.extend(
            positional
                .iter()
                .filter(|field| positional.len() > 1 || is_filled(field))
                .map(|field| field.input.value().trim().to_string()),
        );
        match Request::from_words(&words) {
            Ok(request) => {
                (self.is_submitted, self.error) = (true, None);
                Verdict::Submit(request)
            }
            Err(error) => {
                self.reject(error);
                Verdict::Stay
            }
        }
    }

    /// Shows the error, with the cursor at its place. What was typed stays.
    pub fn reject(&mut self, error: Error) {
        let is_culprit = |field: &Field| match error.place() {
            Some(place) => field.input.value().trim() == place.text.trim(),
            None => !field.flag.is_empty() && error.message().contains(field.flag),
        };
        if let Some(index) = self.fields.iter().position(is_culprit) {
            let input = &mut self.fields[index].input;
            let cursor = error
                .place()
                .map_or(input.cursor(), |place| place.text[..place.offset].chars().count());
            (*input, self.focus) = (std::mem::take(input).with_cursor(cursor), index);
        }
        (self.error, self.is_submitted) = (Some(error), false);
    }

    pub fn draw(&self, area: Rect, ui: &mut Surface) {
        let width = inner_width(area);
        let mut lines: Vec<Line> = self
            .fields
            .iter()
            .enumerate()
            .map(|(index, field)| field.line(index == self.focus, width))
            .collect();
        lines.push(Line::default());
        lines.extend(
            wrapped(self.fields[self.focus].hint, width)
                .into_iter()
                .map(|line| line.style(theme::FAINT)),
        );
        if let Some(error) = &self.error {
            lines.extend(
                wrapped(error.message(), width)
                    .into_iter()
                    .take(4)
                    .map(|line| line.style(theme::WRONG)),
            );
            lines.extend(
                error
                    .place()
                    .into_iter()
                    .flat_map(|place| place.marked(usize::from(width / 2).saturating_sub(5)))
                    .map(Line::from),
            );
        }
        let keys = if self.fields.len() > 1 {
            "Tab next   Ctrl-U clear   Enter apply   Esc cancel"
        } else {
            "Ctrl-U clear   Enter apply   Esc cancel"
        };
        let inner = frame(area, ui, lines.len(), self.title, keys);
        ui.lines(inner, lines);
        (0..self.fields.len()).for_each(|row| ui.on_row(inner, row, Target::Row(row)));
    }
}

impl Field {
    /// The part of the value around the cursor, and its length if some is hidden.
    fn line(&self, is_focused: bool, width: u16) -> Line<'_> {
        let (value, room) =
            (self.input.value(), usize::from(width).saturating_sub(LABEL_WIDTH + 3));
        let length = value.chars().count();
        let note = if length >= room { format!(" ({})", commas(length)) } else { String::new() };
        let room = room.saturating_sub(note.len());
        let cursor = if is_focused { self.input.cursor() } else { 0 };
        let start = cursor.saturating_sub(room / 2).min((length + 1).saturating_sub(room));
        let mut visible = value.chars().chain([' ']).skip(start).take(room);
        let mut take = |count: usize| visible.by_ref().take(count).collect::<String>();
        let (before, under, after) = (take(cursor - start), take(1), take(room));
        let under = if is_focused { theme::selected(under) } else { under.into() };
        Line::from(vec![
            marker(is_focused),
            theme::strong(format!(" {:<LABEL_WIDTH$}", self.label)),
            Span::from(before),
            under,
            after.into(),
            theme::faint(note),
        ])
    }
}
