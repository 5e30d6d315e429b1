//! Making a screen's form, in which each field sets its own part of a request.

use std::sync::Arc;

use super::screen::{Form, FormField, Open, Opener};
use crate::error::{Error, Result};

/// A field shows at most so many digits of a number that was computed, and not typed.
pub const EDITABLE_DIGITS: usize = 10_000;

/// Refuses a computed number that is too long to be spelled in a command.
pub fn check_spelled(digits: usize) -> Result<()> {
    let message = "these digits were computed, and are too many for a command";
    if digits <= EDITABLE_DIGITS { Ok(()) } else { Err(Error::input(message)) }
}

/// Reads the trimmed text of one field into the request.
type Setter<S> = fn(&mut <S as Open>::Request, &str) -> Result<()>;

pub struct FormBuilder<S: Open> {
    /// Whatever has no field stays as it is here.
    request: S::Request,
    fields: Vec<FormField>,
    setters: Vec<Setter<S>>,
}

impl<S: Open> FormBuilder<S> {
    pub fn new(request: S::Request) -> Self {
        Self { request, fields: Vec::new(), setters: Vec::new() }
    }

    pub fn field(&mut self, label: &'static str, text: impl ToString, hint: &str, set: Setter<S>) {
        self.fields.push(FormField { label, text: text.to_string(), hint: hint.into() });
        self.setters.push(set);
    }

    pub fn finish(self) -> Form {
        let Self { request, fields, setters } = self;
        let labels: Vec<&str> = fields.iter().map(|field| field.label).collect();
        let read = Arc::new(move |texts: &[String]| {
            let mut request = request.clone();
            for ((set, label), text) in setters.iter().zip(&labels).zip(texts) {
                set(&mut request, text.trim()).map_err(|error| error.in_field(label))?;
            }
            Ok(request)
        });
        // A pasted number may be long, so the fields are read on the worker.
        let submit = move |texts: Vec<String>| {
            let read = read.clone();
            Opener::after::<S>(move || read(&texts))
        };
        Form { fields, submit: Box::new(submit) }
    }
}

/// The text of a field, or its default if it was left empty.
pub fn or<'a>(text: &'a str, default: &'a str) -> &'a str {
    if text.is_empty() { default } else { text }
}

/// The value of a field that may be left empty.
pub fn optional<T>(text: &str, read: impl FnOnce(&str) -> Result<T>) -> Result<Option<T>> {
    if text.is_empty() { Ok(None) } else { read(text).map(Some) }
}

/// An optional value as the text of a field.
pub fn or_blank(value: Option<impl ToString>) -> String {
    value.map(|value| value.to_string()).unwrap_or_default()
}
