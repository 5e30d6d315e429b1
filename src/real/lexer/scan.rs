//! The first character of a token tells its kind.

use super::cursor::Lexer;
use super::token::Lexeme;
use crate::error::Result;
use crate::text::from_superscript;

pub fn lexemes(text: &str) -> Result<Vec<Lexeme>> {
    let mut lexer = Lexer { text, at: 0, lexemes: Vec::new() };
    while let Some(character) = lexer.rest().chars().next() {
        match character {
            '0'..='9' | '.' => lexer.number()?,
            'a'..='z' | 'A'..='Z' => lexer.word()?,
            '\\' => lexer.command()?,
            _ if character == '⁻' || from_superscript(character).is_some() => lexer.raised()?,
            _ if is_blank(character) => lexer.at += character.len_utf8(),
            '$' if text.trim().starts_with('$') && text.trim().ends_with('$') => lexer.at += 1,
            _ => lexer.symbol(character)?,
        }
    }
    Ok(lexer.lexemes)
}

/// Pasted text may bring along a byte-order mark or a space of no width.
fn is_blank(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{feff}' | '\u{200b}')
}
