//! Which letter of a text is its unknown.

use super::constants::Constant;
use super::lexer::{Lexeme, Token};
use crate::error::{Error, Result};

/// Returns it, if there is one. A name for the function is taken off, as in `f(x) =` and `y =`.
pub fn settle(text: &str, lexemes: &mut Vec<Lexeme>) -> Result<Option<char>> {
    let is_equation = lexemes.iter().any(|lexeme| lexeme.token == Token::Equals);
    lexemes.drain(..length_of_name(lexemes));
    let mut letters = lexemes.iter().filter_map(|lexeme| match lexeme.token {
        Token::Letter(letter) => Some((letter, lexeme.offset)),
        _ => None,
    });
    let Some((unknown, _)) = letters.next() else {
        return Ok(if is_equation { capital_e(text, lexemes) } else { None });
    };
    match letters.find(|&(letter, _)| letter != unknown) {
        Some((other, offset)) => {
            let message =
                format!("there can be only one unknown, and this has both {unknown} and {other}");
            Err(Error::input(message).at(text, offset))
        }
        None => Ok(Some(unknown)),
    }
}

/// In `y = cos y`, and in `x(x) = 2`, the left side is no name.
fn length_of_name(lexemes: &[Lexeme]) -> usize {
    let tokens: Vec<&Token> = lexemes.iter().map(|lexeme| &lexeme.token).collect();
    let is_letter = |token: &&Token| matches!(token, Token::Letter(_));
    match &tokens[..] {
        [
            name @ Token::Letter(_),
            Token::Open(_),
            letter @ Token::Letter(_),
            Token::Close(_),
            Token::Equals,
            ..,
        ] if name != letter => 5,
        [name @ Token::Letter('y' | 'f'), Token::Equals, rest @ ..]
            if !rest.contains(name) && rest.iter().any(is_letter) =>
        {
            2
        }
        _ => 0,
    }
}

/// An equation needs an unknown, so without any other it is the E of Kepler's `E - 0.5 sin E = 1`.
fn capital_e(text: &str, lexemes: &mut [Lexeme]) -> Option<char> {
    let mut unknown = None;
    for Lexeme { token, offset } in lexemes {
        if *token == Token::Constant(Constant::E) && text[*offset..].starts_with('E') {
            *token = Token::Letter('E');
            unknown = Some('E');
        }
    }
    unknown
}
