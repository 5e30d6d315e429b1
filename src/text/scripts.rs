//! Raised and lowered digits.

use std::fmt::Display;

const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
const SUBSCRIPTS: [char; 10] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'];

pub fn superscript(number: impl Display) -> String {
    restyled(number, &SUPERSCRIPTS, '⁻')
}

pub fn subscript(number: impl Display) -> String {
    restyled(number, &SUBSCRIPTS, '₋')
}

fn restyled(number: impl Display, digits: &[char; 10], minus: char) -> String {
    let restyle = |character: char| match character.to_digit(10) {
        Some(digit) => digits[digit as usize],
        None => minus,
    };
    number.to_string().chars().map(restyle).collect()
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
    let value = digits.iter().position(|&digit| digit == character)?;
    char::from_digit(value as u32, 10)
}

/// The plain character for any raised one, digit or not.
pub fn raised(character: char) -> Option<char> {
    match character {
        '⁻' => Some('-'),
        '⁺' => Some('+'),
        'ⁿ' => Some('n'),
        _ => from_superscript(character),
    }
}

/// The same for a lowered one.
pub fn lowered(character: char) -> Option<char> {
    match character {
        '₋' => Some('-'),
        '₊' => Some('+'),
        'ᵢ' => Some('i'),
        'ₖ' => Some('k'),
        'ₙ' => Some('n'),
        _ => from_subscript(character),
    }
}
