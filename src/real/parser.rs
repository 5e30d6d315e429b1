//! From tokens to a postfix program, by recursive descent.
//!
//! ```text
//! equation = sum ["=" sum]
//! sum      = product {("+" | "-") product}
//! product  = signed {("*" | "/") signed | power}     side by side means times
//! signed   = {"+" | "-"} power
//! power    = atom ["^" signed]
//! atom     = number | name | "(" sum ")" | function "(" sum ")" | function signed
//! ```

use std::iter::Peekable;

use super::expression::{Binary, Instruction, Operation};
use super::lexer::{self, Token};
use crate::error::{Error, Result};
use crate::limits::BRACKET_DEPTH;

/// Bounds the recursion that needs no brackets, as in `2^2^2^…`, and with it the stack.
const NESTING: usize = 3 * BRACKET_DEPTH;

pub fn parse(text: &str, start: usize) -> Result<Vec<Instruction>> {
    let tokens = lexer::tokens(text, start)?.into_iter().peekable();
    let mut parser = Parser { text, tokens, program: Vec::new(), brackets: 0, nesting: 0 };
    if *parser.peek() == Token::End {
        return parser
            .fail(start, "there is nothing here; type a number or an expression, such as sqrt(2)");
    }
    parser.sum()?;
    if *parser.peek() == Token::Equals {
        let (_, offset) = parser.next();
        parser.sum()?;
        parser.emit(Operation::Binary(Binary::Equate), offset);
    }
    match parser.next() {
        (Token::End, _) => Ok(parser.program),
        (Token::Close(_), offset) => parser.fail(offset, "this bracket closes nothing"),
        (_, offset) => parser.fail(offset, "an equation has only one '='"),
    }
}

struct Parser<'a> {
    text: &'a str,
    tokens: Peekable<std::vec::IntoIter<(Token, usize)>>,
    program: Vec<Instruction>,
    brackets: usize,
    nesting: usize,
}

impl Parser<'_> {
    fn peek(&mut self) -> &Token {
        self.tokens.peek().map_or(&Token::End, |(token, _)| token)
    }

    fn offset(&mut self) -> usize {
        self.tokens.peek().map_or(self.text.len(), |&(_, offset)| offset)
    }

    fn next(&mut self) -> (Token, usize) {
        self.tokens.next().unwrap_or((Token::End, self.text.len()))
    }

    fn emit(&mut self, operation: Operation, offset: usize) {
        self.program.push(Instruction { operation, offset });
    }

    fn fail<T>(&self, offset: usize, message: impl AsRef<str>) -> Result<T> {
        Err(Error::input(message).at(self.text, offset))
    }

    /// Takes an operator, then its right operand.
    fn infix(&mut self, operator: Binary, operand: fn(&mut Self) -> Result<()>) -> Result<()> {
        let (_, offset) = self.next();
        operand(self)?;
        self.emit(Operation::Binary(operator), offset);
        Ok(())
    }

    /// Takes a factor that has no operator before it.
    fn juxtaposed(&mut self) -> Result<()> {
        let offset = self.offset();
        self.power()?;
        self.emit(Operation::Binary(Binary::Multiply), offset);
        Ok(())
    }

    fn sum(&mut self) -> Result<()> {
        self.product()?;
        loop {
            match self.peek() {
                Token::Plus => self.infix(Binary::Add, Self::product)?,
                Token::Minus => self.infix(Binary::Subtract, Self::product)?,
                _ => return Ok(()),
            }
        }
    }

    fn product(&mut self) -> Result<()> {
        self.signed()?;
        loop {
            match self.peek() {
                Token::Times => self.infix(Binary::Multiply, Self::signed)?,
                Token::Over => self.infix(Binary::Divide, Self::signed)?,
                Token::X
                | Token::Constant(_)
                | Token::Function(_)
                | Token::Radical(_)
                | Token::Open(_) => self.juxtaposed()?,
                Token::Number(_) => {
                    let offset = self.offset();
                    return self.fail(offset, "an operator is missing before this number");
                }
                _ => return Ok(()),
            }
        }
    }

    fn signed(&mut self) -> Result<()> {
        let offset = self.offset();
        self.nesting += 1;
        if self.nesting > NESTING {
            return self.fail(offset, format!("this is nested too deeply; the limit is {BRACKET_DEPTH} levels of brackets, or {NESTING} with powers and functions"));
        }
        let mut negative = false;
        while matches!(self.peek(), Token::Plus | Token::Minus) {
            negative ^= self.next().0 == Token::Minus;
        }
        self.power()?;
        if negative {
            self.emit(Operation::Negate, offset);
        }
        self.nesting -= 1;
        Ok(())
    }

    fn power(&mut self) -> Result<()> {
        self.atom()?;
        if *self.peek() == Token::Caret { self.infix(Binary::Power, Self::signed) } else { Ok(()) }
    }

    fn atom(&mut self) -> Result<()> {
        let (token, offset) = self.next();
        let operation = match token {
            Token::Number(literal) => Operation::Number(literal),
            Token::X => Operation::X,
            Token::Constant(constant) => Operation::Constant(constant),
            Token::Open(closer) => return self.bracketed(closer, offset),
            Token::Function(function) | Token::Radical(function) => {
                if matches!(self.peek(), Token::Open(_)) {
                    self.atom()?;
                } else {
                    self.signed()?;
                    // `sin 2x` is sin(2x), but `√2x` is √2 times x.
                    while matches!(token, Token::Function(_))
                        && matches!(self.peek(), Token::X | Token::Constant(_))
                    {
                        self.juxtaposed()?;
                    }
                }
                Operation::Function(function)
            }
            Token::End => {
                return self.fail(offset, "the expression ends where a number should follow");
            }
            _ => return self.fail(offset, "a number should stand here"),
        };
        self.emit(operation, offset);
        Ok(())
    }

    fn bracketed(&mut self, closer: char, offset: usize) -> Result<()> {
        self.brackets += 1;
        if self.brackets > BRACKET_DEPTH {
            return self.fail(offset, format!("the limit is {BRACKET_DEPTH} levels of brackets"));
        }
        self.sum()?;
        self.brackets -= 1;
        match self.next() {
            (Token::Close(found), _) if found == closer => Ok(()),
            (Token::End, _) => self.fail(offset, "this bracket is never closed"),
            (_, offset) => self.fail(offset, format!("a '{closer}' should stand here")),
        }
    }
}
