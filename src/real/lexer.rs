//! From what people type or paste to tokens.

use num_traits::Num;

use super::constants::Constant;
use super::functions::{self, Function, SPELLINGS};
use super::program::Literal;
use crate::arith::Natural;
use crate::error::{Error, Result};
use crate::limits;
use crate::text::{from_superscript, listed, shortened};

#[derive(Clone, Debug, PartialEq)]
pub enum Token {
    Number(Literal),
    X,
    Constant(Constant),
    Function(&'static Function),
    /// `√` or `∛`, which takes only the factor next to it.
    Radical(&'static Function),
    Plus,
    Minus,
    Times,
    Over,
    Caret,
    Equals,
    /// With the bracket that must close it.
    Open(char),
    Close(char),
    End,
}

/// A token, and the byte of the text at which it starts.
pub struct Lexeme {
    pub token: Token,
    pub offset: usize,
}

/// The names that are not those of functions.
const VALUE_NAMES: [(&str, Token); 4] = [
    ("pi", Token::Constant(Constant::Pi)),
    ("e", Token::Constant(Constant::E)),
    ("phi", Token::Constant(Constant::Phi)),
    ("x", Token::X),
];

/// The tokens of `text` from byte `start` on.
pub fn lexemes(text: &str, start: usize) -> Result<Vec<Lexeme>> {
    let mut lexer = Lexer { text, at: start, lexemes: Vec::new() };
    while let Some(character) = lexer.rest().chars().next() {
        match character {
            '0'..='9' | '.' => lexer.number()?,
            'a'..='z' | 'A'..='Z' => lexer.word()?,
            _ if character == '⁻' || from_superscript(character).is_some() => lexer.raised()?,
            _ if is_blank(character) => lexer.at += character.len_utf8(),
            _ => lexer.symbol(character)?,
        }
    }
    Ok(lexer.lexemes)
}

/// Pasted text may bring along a byte-order mark or a space of no width.
fn is_blank(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{feff}' | '\u{200b}')
}

/// The longest name that `letters` starts with, so that `exp` is not e·x·p.
fn leading_name(letters: &str) -> Option<(&'static str, Token)> {
    let function_names = SPELLINGS.iter().flat_map(|spelling| {
        spelling.names.iter().map(|&name| (name, Token::Function(spelling.function)))
    });
    function_names
        .chain(VALUE_NAMES)
        .filter(|(name, _)| letters.starts_with(name))
        .max_by_key(|(name, _)| name.len())
}

fn unknown_name(word: &str) -> String {
    let known = listed(functions::names().chain(VALUE_NAMES.map(|(name, _)| name)), "and");
    format!("unknown name '{}'; the names are {known}", shortened(word, 20))
}

struct Lexer<'a> {
    text: &'a str,
    at: usize,
    lexemes: Vec<Lexeme>,
}

impl<'a> Lexer<'a> {
    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn push(&mut self, token: Token, offset: usize) {
        self.lexemes.push(Lexeme { token, offset });
    }

    fn fail<T>(&self, offset: usize, message: impl AsRef<str>) -> Result<T> {
        Err(Error::input(message).at(self.text, offset))
    }

    fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let length = rest.find(|character| !wanted(character)).unwrap_or(rest.len());
        self.at += length;
        &rest[..length]
    }

    /// Steps over one of `marks` if a digit of the radix follows it.
    fn take_before_digit(&mut self, marks: &[&'static str], radix: u32) -> Option<&'static str> {
        for mark in marks {
            if let Some(after) = self.rest().strip_prefix(mark)
                && after.starts_with(|character: char| character.is_digit(radix))
            {
                self.at += mark.len();
                return Some(mark);
            }
        }
        None
    }

    fn symbol(&mut self, character: char) -> Result<()> {
        let start = self.at;
        self.at += character.len_utf8();
        let token = match character {
            '*' if self.rest().starts_with('*') => {
                self.at += 1;
                Token::Caret
            }
            '+' => Token::Plus,
            '-' | '−' | '–' => Token::Minus,
            '*' | '×' | '·' | '⋅' | '∗' => Token::Times,
            '/' | '÷' | '∕' | '⁄' => Token::Over,
            '^' => Token::Caret,
            '=' => Token::Equals,
            '(' => Token::Open(')'),
            '[' => Token::Open(']'),
            '{' => Token::Open('}'),
            ')' | ']' | '}' => Token::Close(character),
            'π' => Token::Constant(Constant::Pi),
            'φ' | 'ϕ' => Token::Constant(Constant::Phi),
            ',' => {
                let message =
                    "a comma only groups thousands; for a decimal comma, write a point, as in 1.5";
                return self.fail(start, message);
            }
            _ => match SPELLINGS.iter().find(|spelling| spelling.radical == Some(character)) {
                Some(spelling) => Token::Radical(spelling.function),
                None => {
                    let message = format!("{character:?} has no meaning in an expression");
                    return self.fail(start, message);
                }
            },
        };
        self.push(token, start);
        Ok(())
    }

    /// One name, or several run together, as in `2pix`.
    fn word(&mut self) -> Result<()> {
        let start = self.at;
        let word = self.take_while(|letter| letter.is_ascii_alphabetic()).to_ascii_lowercase();
        let mut done = 0;
        while done < word.len() {
            let Some((name, token)) = leading_name(&word[done..]) else {
                return self.fail(start, unknown_name(&word));
            };
            self.push(token, start + done);
            done += name.len();
        }
        Ok(())
    }

    /// `²` or `⁻¹²`.
    fn raised(&mut self) -> Result<()> {
        let start = self.at;
        self.push(Token::Caret, start);
        for _ in self.take_while(|character| character == '⁻').chars() {
            self.push(Token::Minus, start);
        }
        let raised = self.take_while(|character| from_superscript(character).is_some());
        let digits: String = raised.chars().filter_map(from_superscript).collect();
        if digits.is_empty() {
            return self.fail(start, "a raised minus needs raised digits after it");
        }
        let exponent = Literal::new(Natural::from_digits(digits.as_bytes()), 0);
        self.push(Token::Number(exponent), start);
        Ok(())
    }

    fn number(&mut self) -> Result<()> {
        let start = self.at;
        let literal = if self.take_before_digit(&["0x", "0X"], 16).is_some() {
            self.whole_in_radix(16)
        } else if self.take_before_digit(&["0b", "0B"], 2).is_some() {
            self.whole_in_radix(2)
        } else {
            self.decimal()?
        };
        if self.rest().starts_with(|next: char| next == '.' || next.is_ascii_digit()) {
            return self.fail(self.at, "this cannot be part of the number before it");
        }
        self.push(Token::Number(literal), start);
        Ok(())
    }

    /// Digits, which underscores or the thin spaces of typeset numbers may separate.
    fn digits(&mut self, radix: u32) -> String {
        const SEPARATORS: [&str; 3] = ["_", "\u{2009}", "\u{202f}"];
        let is_digit = |character: char| character.is_digit(radix);
        let mut digits = self.take_while(is_digit).to_string();
        while !digits.is_empty() && self.take_before_digit(&SEPARATORS, radix).is_some() {
            digits += self.take_while(is_digit);
        }
        digits
    }

    fn whole_in_radix(&mut self, radix: u32) -> Literal {
        let value = Natural::from_str_radix(&self.digits(radix), radix);
        Literal::new(value.expect("digits of the radix"), 0)
    }

    /// `1,234.5e-6`.
    fn decimal(&mut self) -> Result<Literal> {
        let start = self.at;
        let mut digits = self.whole_part()?;
        let whole_length = digits.len();
        if self.rest().starts_with('.') {
            self.at += 1;
            digits += &self.digits(10);
        }
        if digits.is_empty() {
            return self.fail(start, "a point needs a digit beside it");
        }
        let decimals = (digits.len() - whole_length) as i64;
        let exponent = self.exponent().map_err(|error| error.at(self.text, start))?;
        Ok(Literal::new(Natural::from_digits(digits.as_bytes()), exponent - decimals))
    }

    /// The digits before the point, in which commas may set off thousands.
    fn whole_part(&mut self) -> Result<String> {
        let mut digits = self.digits(10);
        let may_group = digits.len() <= 3 && !digits.starts_with('0');
        while self.take_before_digit(&[","], 10).is_some() {
            let comma = self.at - 1;
            let group = self.digits(10);
            if group.len() != 3 || !may_group {
                let message = "this looks like a decimal comma; write a point, as in 1.5 \
                               (commas only group thousands)";
                return self.fail(comma, message);
            }
            digits += &group;
        }
        Ok(digits)
    }

    /// The −6 of `1e-6`, or 0 if there is none: an `e` with no digit after it is the constant.
    fn exponent(&mut self) -> Result<i64> {
        const MARKS: [&str; 8] = ["e", "E", "e+", "E+", "e-", "E-", "e−", "E−"];
        let Some(mark) = self.take_before_digit(&MARKS, 10) else { return Ok(0) };
        let size: u32 = self.digits(10).parse().map_err(|_| limits::too_many_digits())?;
        Ok(if mark.ends_with(['-', '−']) { -i64::from(size) } else { size.into() })
    }
}
