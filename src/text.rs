//! Small pieces of wording that every layer uses.

use std::fmt::Display;

const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
const SUBSCRIPTS: [char; 10] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'];

/// `text` with nothing in it that a terminal would obey.
pub fn printable(text: &str) -> String {
    let safe = |character: char| match character {
        '\t' | '\n' | '\r' => ' ',
        '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => '?',
        _ if character.is_control() => '?',
        _ => character,
    };
    text.chars().map(safe).collect()
}

/// A count with its thousands set off: 1,000,000.
pub fn commas(count: impl Display) -> String {
    let digits = count.to_string();
    let groups: Vec<_> = digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy).collect();
    groups.join(",")
}

/// "1 digit", "2,000 digits".
pub fn counted(count: impl Display, noun: &str) -> String {
    let count = commas(count);
    format!("{count} {noun}{}", if count == "1" { "" } else { "s" })
}

pub fn superscript(number: impl Display) -> String {
    restyle(number, &SUPERSCRIPTS, '⁻')
}

pub fn subscript(number: impl Display) -> String {
    restyle(number, &SUBSCRIPTS, '₋')
}

fn restyle(number: impl Display, digits: &[char; 10], minus: char) -> String {
    number
        .to_string()
        .chars()
        .map(|c| c.to_digit(10).map_or(minus, |digit| digits[digit as usize]))
        .collect()
}

/// The plain digit for a raised one.
pub fn from_superscript(character: char) -> Option<char> {
    plain_digit(character, &SUPERSCRIPTS)
}

/// The plain digit for a lowered one.
pub fn from_subscript(character: char) -> Option<char> {
    plain_digit(character, &SUBSCRIPTS)
}

fn plain_digit(character: char, digits: &[char; 10]) -> Option<char> {
    digits.iter().position(|&digit| digit == character).map(|digit| char::from(b'0' + digit as u8))
}

/// `text` in at most `width` characters, with its middle left out if need be.
pub fn shortened(text: &str, width: usize) -> String {
    if text.chars().nth(width).is_none() {
        return text.into();
    }
    let mut tail: Vec<char> = text.chars().rev().take(width.saturating_sub(1) / 2).collect();
    tail.push('…');
    text.chars().take(width / 2).chain(tail.into_iter().rev()).collect()
}
