//! The one error type: a message for a person, and whose fault it was.

use std::fmt;
use std::io;

use unicode_width::UnicodeWidthStr;

use crate::text::printable;

pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why there is no answer. Its `Display` form names the cause and marks the place in the input.
#[derive(Clone, Debug)]
pub struct Error {
    kind: Kind,
    message: String,
    place: Option<Box<Place>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// What was asked cannot be done as written.
    Input,
    /// The machine could not do it.
    System,
    /// The reader of the output has gone, which is no fault at all.
    ClosedPipe,
}

/// A byte offset in something that the user typed.
#[derive(Clone, Debug)]
pub struct Place {
    pub text: String,
    pub offset: usize,
}

impl Error {
    pub(crate) fn input(message: impl AsRef<str>) -> Self {
        Self { kind: Kind::Input, message: printable(message.as_ref()), place: None }
    }

    pub(crate) fn system(message: impl AsRef<str>) -> Self {
        Self { kind: Kind::System, ..Self::input(message) }
    }

    pub(crate) fn at(self, text: &str, offset: usize) -> Self {
        Self { place: Some(Box::new(Place { text: text.into(), offset })), ..self }
    }

    /// Says what the message is about, such as a file or an argument.
    pub(crate) fn about(self, subject: impl fmt::Display) -> Self {
        Self { message: printable(&format!("{subject}: {}", self.message)), ..self }
    }

    /// The cause, as one line.
    pub fn message(&self) -> &str {
        &self.message
    }

    pub(crate) fn kind(&self) -> Kind {
        self.kind
    }

    pub(crate) fn place(&self) -> Option<&Place> {
        self.place.as_deref()
    }
}

impl Place {
    /// The text around the place, and a line with a mark under it.
    pub fn marked(&self, context: usize) -> [String; 2] {
        let (before, after) = self.text.split_at(self.offset);
        let start = before.char_indices().rev().nth(context).map_or(0, |(index, _)| index);
        let end = after.char_indices().nth(context).map_or(after.len(), |(index, _)| index);
        let cut = |was_cut| if was_cut { "..." } else { "" };
        let lead = printable(&format!("{}{}", cut(start > 0), &before[start..]));
        let mark = format!("{}^", " ".repeat(lead.width()));
        [lead + &printable(&after[..end]) + cut(end < after.len()), mark]
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.message)?;
        self.place
            .iter()
            .flat_map(|place| place.marked(36))
            .try_for_each(|line| write!(formatter, "\n  {line}"))
    }
}

impl std::error::Error for Error {}

/// For failures to write. A failure to read is reported where the path is known.
pub fn write_failure(error: io::Error) -> Error {
    let kind =
        if error.kind() == io::ErrorKind::BrokenPipe { Kind::ClosedPipe } else { Kind::System };
    Error { kind, ..Error::system(format!("cannot write the output: {error}")) }
}
