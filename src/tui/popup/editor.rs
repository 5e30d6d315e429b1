//! Text fields: those of a screen's form, or one for a prompt.

use crossterm::event::{KeyCode, KeyEvent};
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::Line;

use super::frame::{frame, inner_width};
use super::reply::{PopupReply, Saving};
use crate::error::Error;
use crate::view::screen::{Form, FormField, Opener, Prompt};
use crate::view::{Surface, Target, TextLine, marker, theme, wrapped};

const LABEL_WIDTH: usize = 11;

pub struct Editor {
    title: &'static str,
    purpose: Purpose,
    fields: Vec<TextField>,
    focus: usize,
    error: Option<Error>,
    is_submitted: bool,
    /// Whether it waits for leave to replace a file.
    is_confirming: bool,
}

enum Purpose {
    Open(Box<dyn Fn(Vec<String>) -> Opener>),
    Answer(Prompt),
    Save(Saving),
}

/// A field, and what has been typed in it.
struct TextField {
    label: &'static str,
    input: TextLine,
    hint: String,
}

impl Editor {
    pub fn of_form(form: Form) -> Self {
        Self::new("Edit", Purpose::Open(form.submit), form.fields)
    }

    pub fn asking(prompt: Prompt) -> Self {
        let Prompt { title, label, hint } = prompt;
        let field = FormField { label, text: String::new(), hint: hint.into() };
        Self::new(title, Purpose::Answer(prompt), vec![field])
    }

    /// The focus starts on this field.
    pub fn saving(
        title: &'static str,
        saving: Saving,
        fields: Vec<FormField>,
        focus: usize,
    ) -> Self {
        Self { focus, ..Self::new(title, Purpose::Save(saving), fields) }
    }

    pub fn confirm(&mut self) {
        self.is_confirming = true;
        self.focus = 0;
    }

    fn new(title: &'static str, purpose: Purpose, fields: Vec<FormField>) -> Self {
        let field = |FormField { label, text, hint }| TextField {
            label,
            input: TextLine::new(&text),
            hint,
        };
        let fields = fields.into_iter().map(field).collect();
        Self {
            title,
            purpose,
            fields,
            focus: 0,
            error: None,
            is_submitted: false,
            is_confirming: false,
        }
    }

    /// Whether a screen is being made from what it holds now.
    pub fn is_submitted(&self) -> bool {
        self.is_submitted
    }

    pub fn key(&mut self, key: KeyEvent) -> PopupReply {
        let count = self.fields.len();
        if std::mem::take(&mut self.is_confirming) {
            return if key.code == KeyCode::Char('y') {
                self.submit(true)
            } else {
                PopupReply::Stay
            };
        }
        match key.code {
            KeyCode::Esc => return PopupReply::Close,
            KeyCode::Enter => return self.submit(false),
            KeyCode::Tab | KeyCode::Down => self.focus = (self.focus + 1) % count,
            KeyCode::BackTab | KeyCode::Up => self.focus = (self.focus + count - 1) % count,
            _ => {
                if self.fields[self.focus].input.key(key) {
                    self.is_submitted = false;
                }
            }
        }
        PopupReply::Stay
    }

    pub fn click(&mut self, row: usize) -> PopupReply {
        self.focus = row;
        PopupReply::Stay
    }

    pub fn paste(&mut self, text: &str) {
        self.fields[self.focus].input.paste(text);
    }

    fn submit(&mut self, may_replace: bool) -> PopupReply {
        let mut texts = self.fields.iter().map(|field| field.input.text().to_string());
        match &self.purpose {
            Purpose::Answer(prompt) => {
                PopupReply::Answer(*prompt, texts.next().unwrap_or_default())
            }
            Purpose::Save(saving) => {
                self.error = None;
                PopupReply::Save {
                    saving: *saving,
                    texts: texts.map(|text| text.trim().into()).collect(),
                    may_replace,
                }
            }
            Purpose::Open(submit) => {
                self.is_submitted = true;
                self.error = None;
                PopupReply::Submit(submit(texts.collect()))
            }
        }
    }

    /// Shows the error, with the cursor at its place. What was typed stays.
    pub fn reject(&mut self, error: Error) {
        // A fault that shows only in computing knows no field, but it does know its text.
        let has_the_place = |field: &TextField| {
            error.place().is_some_and(|place| place.text.trim() == field.input.text().trim())
        };
        let culprit = match error.field() {
            Some(label) => self.fields.iter().position(|field| field.label == label),
            None => self.fields.iter().position(has_the_place),
        };
        if let Some(index) = culprit {
            self.focus = index;
            let field = &mut self.fields[index];
            if let Some(place) = error.place()
                && has_the_place(field)
            {
                field.input.place_cursor(place.text[..place.offset].chars().count());
            }
        }
        self.error = Some(error);
        self.is_submitted = false;
    }

    pub fn draw(&self, area: Rect, ui: &mut Surface) {
        let width = inner_width(area);
        let styled = |text: &str, style: Style| {
            wrapped(text, width).into_iter().map(move |line| line.style(style))
        };
        let mut lines = Vec::new();
        for (index, field) in self.fields.iter().enumerate() {
            lines.push(field.line(index == self.focus, width));
        }
        lines.push(Line::default());
        lines.extend(styled(&self.fields[self.focus].hint, Style::new()));
        if self.is_confirming {
            let question = "That file exists. Press y to replace it, or any other key to keep it.";
            lines.extend(styled(question, theme::WRONG));
        }
        if let Some(error) = &self.error {
            lines.extend(styled(error.message(), theme::WRONG).take(4));
            if let Some(place) = error.place() {
                lines
                    .extend(place.marked(usize::from(width / 2).saturating_sub(5)).map(Line::from));
            }
        }
        let next = if self.fields.len() > 1 { "Tab next   " } else { "" };
        let verb = if let Purpose::Save(_) = self.purpose { "save" } else { "apply" };
        let keys = format!("{next}Ctrl-U clear   Enter {verb}   Esc cancel");
        let inner = frame(area, ui, lines.len(), self.title, &keys);
        ui.lines(inner, lines);
        for row in 0..self.fields.len() {
            ui.on_row(inner, row, Target::Row(row));
        }
    }
}

impl TextField {
    fn line(&self, is_focused: bool, width: u16) -> Line<'static> {
        let label = theme::strong(format!(" {:<LABEL_WIDTH$}", self.label));
        let mut line = Line::from(vec![marker(is_focused), label]);
        line.extend(
            self.input.spans(is_focused, usize::from(width).saturating_sub(LABEL_WIDTH + 3)),
        );
        line
    }
}
