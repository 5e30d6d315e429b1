//! A line of text whose parts have a meaning.

use std::fmt;

/// What a piece of a working or of a figure stands for. Each view gives a meaning one look.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Meaning {
    #[default]
    Plain,
    /// May be skipped: a remark, a guide line, or digits that are not right yet.
    Aside,
    /// What the eye should find first, such as an answer.
    Strong,
    /// Digits that are right, or the root itself.
    Right,
    /// An answer that is not right.
    Wrong,
    /// The high half of a number, and the first of two things that belong together.
    High,
    /// The low half, and the second of the two.
    Low,
    /// What lies between the halves, or mixes them.
    Middle,
    /// One of several rivals, by its place among them.
    Rival(usize),
}

impl Meaning {
    pub fn of(self, text: impl Into<String>) -> Part {
        Part { text: text.into(), meaning: self }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Part {
    pub text: String,
    pub meaning: Meaning,
}

#[derive(Clone, Debug, Default)]
pub struct Phrase {
    pub parts: Vec<Part>,
}

impl Phrase {
    pub fn push(&mut self, more: impl Into<Phrase>) {
        self.parts.extend(more.into().parts);
    }

    /// This phrase, and then `more`.
    pub fn then(mut self, more: impl Into<Phrase>) -> Self {
        self.push(more);
        self
    }

    /// In characters.
    pub fn width(&self) -> usize {
        self.parts.iter().map(|part| part.text.chars().count()).sum()
    }

    /// The characters in this range, with their meanings.
    pub fn slice(&self, range: std::ops::Range<usize>) -> Self {
        let mut parts = Vec::new();
        let mut start = 0;
        for part in &self.parts {
            let characters = part.text.chars().take(range.end.saturating_sub(start));
            let text: String = characters.skip(range.start.saturating_sub(start)).collect();
            parts.push(part.meaning.of(text));
            start += part.text.chars().count();
        }
        Self { parts }
    }

    /// As much of its end as fits `width`, after a `…` if that is not all of it.
    pub fn ending(self, width: usize) -> Self {
        let length = self.width();
        if length <= width {
            return self;
        }
        Meaning::Aside.of("…").then(self.slice(length + 1 - width..length))
    }
}

impl Part {
    /// This part, and then `more`.
    pub fn then(self, more: impl Into<Phrase>) -> Phrase {
        Phrase::from(self).then(more)
    }
}

impl From<Part> for Phrase {
    fn from(part: Part) -> Self {
        Self { parts: vec![part] }
    }
}

impl From<String> for Phrase {
    fn from(text: String) -> Self {
        Meaning::Plain.of(text).into()
    }
}

impl From<&str> for Phrase {
    fn from(text: &str) -> Self {
        Meaning::Plain.of(text).into()
    }
}

impl fmt::Display for Phrase {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        for part in &self.parts {
            formatter.write_str(&part.text)?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_slice_counts_characters_and_keeps_meanings() {
        let phrase = Meaning::High.of("x₁·").then(Meaning::Low.of("y₀ = 7"));
        let slice = phrase.slice(1..5);
        assert_eq!(slice.to_string(), "₁·y₀");
        assert_eq!(slice.parts[1].text, "y₀");
        assert_eq!(slice.parts[1].meaning, Meaning::Low);
        assert_eq!(phrase.slice(7..99).to_string(), " 7");
    }
}
