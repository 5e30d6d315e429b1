//! From what people type or paste to tokens.

use num_traits::Num;

use super::expression::{Constant, Function, Literal};
use crate::arith::Natural;
use crate::error::{Error, Result};
use crate::limits;
use crate::text::{from_superscript, shortened};

#[derive(Clone, Debug, PartialEq)]
pub enum Token {
    Number(Literal),
    X,
    Constant(Constant),
    Function(Function),
    /// `√` or `∛`, which takes only the factor next to it.
    Radical(Function),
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

/// Longer names come before their prefixes.
const NAMES: [(&str, Token); 12] = [
    ("arctan", Token::Function(Function::Atan)),
    ("sqrt", Token::Function(Function::Sqrt)),
    ("cbrt", Token::Function(Function::Cbrt)),
    ("atan", Token::Function(Function::Atan)),
    ("exp", Token::Function(Function::Exp)),
    ("sin", Token::Function(Function::Sin)),
    ("cos", Token::Function(Function::Cos)),
    ("phi", Token::Constant(Constant::Phi)),
    ("ln", Token::Function(Function::Ln)),
    ("pi", Token::Constant(Constant::Pi)),
    ("e", Token::Constant(Constant::E)),
    ("x", Token::X),
];

/// The tokens of `text` from byte `start` on, with their offsets. The last is [`Token::End`].
pub fn tokens(text: &str, start: usize) -> Result<Vec<(Token, usize)>> {
    let mut lexer = Lexer { text, at: start, tokens: Vec::new() };
    while let Some(character) = lexer.rest().chars().next() {
        lexer.token(character)?;
    }
    lexer.tokens.push((Token::End, text.len()));
    Ok(lexer.tokens)
}

struct Lexer<'a> {
    text: &'a str,
    at: usize,
    tokens: Vec<(Token, usize)>,
}

impl<'a> Lexer<'a> {
    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn fail<T>(&self, offset: usize, message: impl AsRef<str>) -> Result<T> {
        Err(Error::input(message).at(self.text, offset))
    }

    fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let taken = &rest[..rest.find(|character| !wanted(character)).unwrap_or(rest.len())];
        self.at += taken.len();
        taken
    }

    /// Steps over one of `marks` if a digit of the radix follows it.
    fn take_before_digit(&mut self, marks: &[&str], radix: u32) -> Option<&'a str> {
        let rest = self.rest();
        let leads = |mark: &&&str| {
            rest.strip_prefix(**mark)
                .is_some_and(|after| after.starts_with(|c: char| c.is_digit(radix)))
        };
        let taken = &rest[..marks.iter().find(leads)?.len()];
        self.at += taken.len();
        Some(taken)
    }

    fn token(&mut self, character: char) -> Result<()> {
        let start = self.at;
        let token = match character {
            '0'..='9' | '.' => return self.number(),
            'a'..='z' | 'A'..='Z' => return self.word(),
            _ if character == '⁻' || from_superscript(character).is_some() => {
                return self.raised();
            }
            _ if character.is_whitespace() || matches!(character, '\u{feff}' | '\u{200b}') => None,
            '*' if self.rest().starts_with("**") => {
                self.at += 1;
                Some(Token::Caret)
            }
            '+' => Some(Token::Plus),
            '-' | '−' | '–' => Some(Token::Minus),
            '*' | '×' | '·' | '⋅' | '∗' => Some(Token::Times),
            '/' | '÷' | '∕' | '⁄' => Some(Token::Over),
            '^' => Some(Token::Caret),
            '=' => Some(Token::Equals),
            '(' => Some(Token::Open(')')),
            '[' => Some(Token::Open(']')),
            '{' => Some(Token::Open('}')),
            ')' | ']' | '}' => Some(Token::Close(character)),
            '√' => Some(Token::Radical(Function::Sqrt)),
            '∛' => Some(Token::Radical(Function::Cbrt)),
            'π' => Some(Token::Constant(Constant::Pi)),
            'φ' | 'ϕ' => Some(Token::Constant(Constant::Phi)),
            ',' => {
                return self.fail(
                    start,
                    "a comma only groups thousands; for a decimal comma, write a point, as in 1.5",
                );
            }
            _ => return self.fail(start, format!("{character:?} has no meaning in an expression")),
        };
        self.at += character.len_utf8();
        self.tokens.extend(token.map(|token| (token, start)));
        Ok(())
    }

    /// One name, or several run together, as in `2pix`.
    fn word(&mut self) -> Result<()> {
        let start = self.at;
        let word =
            self.take_while(|character| character.is_ascii_alphabetic()).to_ascii_lowercase();
        let mut done = 0;
        while done < word.len() {
            let Some((name, token)) =
                NAMES.into_iter().find(|(name, _)| word[done..].starts_with(name))
            else {
                let known = "sqrt, cbrt, exp, ln, sin, cos, atan, pi, e, phi and x";
                return self.fail(
                    start,
                    format!("unknown name '{}'; the names are {known}", shortened(&word, 20)),
                );
            };
            self.tokens.push((token, start + done));
            done += name.len();
        }
        Ok(())
    }

    /// `²` or `⁻¹²`.
    fn raised(&mut self) -> Result<()> {
        let start = self.at;
        self.tokens.push((Token::Caret, start));
        for _ in self.take_while(|character| character == '⁻').chars() {
            self.tokens.push((Token::Minus, start));
        }
        let raised = self.take_while(|character| from_superscript(character).is_some());
        let digits: String = raised.chars().filter_map(from_superscript).collect();
        if digits.is_empty() {
            return self.fail(start, "a raised minus needs raised digits after it");
        }
        self.tokens
            .push((Token::Number(Literal::new(Natural::from_digits(digits.as_bytes()), 0)), start));
        Ok(())
    }

    fn number(&mut self) -> Result<()> {
        let start = self.at;
        let radix = [(["0x", "0X"], 16), (["0b", "0B"], 2)]
            .into_iter()
            .find(|(marks, radix)| self.take_before_digit(marks, *radix).is_some());
        let literal = match radix {
            Some((_, radix)) => {
                let digits = self.digits(radix);
                Literal::new(
                    Natural::from_str_radix(&digits, radix).expect("digits of the radix"),
                    0,
                )
            }
            None => self.decimal()?,
        };
        if self.rest().starts_with(|character: char| character == '.' || character.is_ascii_digit())
        {
            return self.fail(self.at, "this cannot be part of the number before it");
        }
        self.tokens.push((Token::Number(literal), start));
        Ok(())
    }

    /// Digits, which underscores or the thin spaces of typeset numbers may separate.
    fn digits(&mut self, radix: u32) -> String {
        let mut digits = String::new();
        loop {
            digits += self.take_while(|character| character.is_digit(radix));
            if digits.is_empty()
                || self.take_before_digit(&["_", "\u{2009}", "\u{202f}"], radix).is_none()
            {
                return digits;
            }
        }
    }

    fn decimal(&mut self) -> Result<Literal> {
        let start = self.at;
        let mut digits = self.digits(10);
        let may_group = digits.len() <= 3 && !digits.starts_with('0');
        while self.take_before_digit(&[","], 10).is_some() {
            let comma = self.at - 1;
            let group = self.digits(10);
            if group.len() != 3 || !may_group {
                return self.fail(comma, "this looks like a decimal comma; write a point, as in 1.5 (commas only group thousands)");
            }
            digits += &group;
        }
        let whole = digits.len();
        if self.rest().starts_with('.') {
            self.at += 1;
            digits += &self.digits(10);
        }
        if digits.is_empty() {
            return self.fail(start, "a point needs a digit beside it");
        }
        let mut exponent = whole as i64 - digits.len() as i64;
        if let Some(mark) =
            self.take_before_digit(&["e", "E", "e+", "E+", "e-", "E-", "e−", "E−"], 10)
        {
            let size = self
                .digits(10)
                .parse::<u32>()
                .map_err(|_| limits::too_many_digits().at(self.text, start))?;
            exponent += if mark.ends_with(['-', '−']) { -i64::from(size) } else { size.into() };
        }
        Ok(Literal::new(Natural::from_digits(digits.as_bytes()), exponent))
    }
}
