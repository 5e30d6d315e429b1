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

use std::collections::VecDeque;

use super::lexer::{self, Lexeme, Token};
use super::program::{Binary, Instruction, Operation};
use crate::error::{Error, Result};
use crate::limits::BRACKET_DEPTH;

/// Bounds the recursion that needs no brackets, as in `2^2^2^…`, and with it the stack.
const NESTING: usize = 3 * BRACKET_DEPTH;

pub fn parse(text: &str, start: usize) -> Result<Vec<Instruction>> {
    let ahead = lexer::lexemes(text, start)?.into();
    let mut parser = Parser { text, ahead, program: Vec::new(), brackets: 0, nesting: 0 };
    if *parser.peek() == Token::End {
        let message = "there is nothing here; type a number or an expression, such as sqrt(2)";
        return parser.fail(start, message);
    }
    parser.equation()?;
    match parser.peek() {
        Token::End => Ok(parser.program),
        Token::Close(_) => parser.fail(parser.offset(), "this bracket closes nothing"),
        _ => parser.fail(parser.offset(), "an equation has only one '='"),
    }
}

struct Parser<'a> {
    text: &'a str,
    ahead: VecDeque<Lexeme>,
    program: Vec<Instruction>,
    /// How many brackets are open.
    brackets: usize,
    /// How many calls of [`Parser::signed`] are under way. Every recursion passes through it.
    nesting: usize,
}

impl Parser<'_> {
    fn peek(&self) -> &Token {
        self.ahead.front().map_or(&Token::End, |lexeme| &lexeme.token)
    }

    /// Where the next token starts.
    fn offset(&self) -> usize {
        self.ahead.front().map_or(self.text.len(), |lexeme| lexeme.offset)
    }

    fn take(&mut self) -> Lexeme {
        self.ahead.pop_front().unwrap_or(Lexeme { token: Token::End, offset: self.text.len() })
    }

    fn emit(&mut self, operation: Operation, offset: usize) {
        self.program.push(Instruction { operation, offset });
    }

    fn fail<T>(&self, offset: usize, message: impl AsRef<str>) -> Result<T> {
        Err(Error::input(message).at(self.text, offset))
    }

    /// Takes an operator, then its right operand.
    fn infix(&mut self, operator: Binary, operand: fn(&mut Self) -> Result<()>) -> Result<()> {
        let offset = self.take().offset;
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

    fn equation(&mut self) -> Result<()> {
        self.sum()?;
        if *self.peek() == Token::Equals {
            self.infix(Binary::Equate, Self::sum)?;
        }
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
                    return self.fail(self.offset(), "an operator is missing before this number");
                }
                _ => return Ok(()),
            }
        }
    }

    fn signed(&mut self) -> Result<()> {
        let offset = self.offset();
        self.nesting += 1;
        if self.nesting > NESTING {
            let message = format!(
                "this is nested too deeply; the limit is {BRACKET_DEPTH} levels of brackets, \
                 or {NESTING} with powers and functions"
            );
            return self.fail(offset, message);
        }
        let mut is_negative = false;
        while matches!(self.peek(), Token::Plus | Token::Minus) {
            if self.take().token == Token::Minus {
                is_negative = !is_negative;
            }
        }
        self.power()?;
        if is_negative {
            self.emit(Operation::Negate, offset);
        }
        self.nesting -= 1;
        Ok(())
    }

    fn power(&mut self) -> Result<()> {
        self.atom()?;
        if *self.peek() == Token::Caret {
            self.infix(Binary::Power, Self::signed)?;
        }
        Ok(())
    }

    fn atom(&mut self) -> Result<()> {
        let Lexeme { token, offset } = self.take();
        let operation = match token {
            Token::Number(literal) => Operation::Number(literal),
            Token::X => Operation::X,
            Token::Constant(constant) => Operation::Constant(constant),
            Token::Open(closer) => return self.bracketed(closer, offset),
            Token::Function(function) | Token::Radical(function)
                if matches!(self.peek(), Token::Open(_)) =>
            {
                self.atom()?;
                Operation::Function(function)
            }
            // `√2x` is √2 times x.
            Token::Radical(function) => {
                self.signed()?;
                Operation::Function(function)
            }
            // `sin 2x` is sin(2x).
            Token::Function(function) => {
                self.signed()?;
                while matches!(self.peek(), Token::X | Token::Constant(_)) {
                    self.juxtaposed()?;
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
        let next = self.take();
        match next.token {
            Token::Close(found) if found == closer => Ok(()),
            Token::End => self.fail(offset, "this bracket is never closed"),
            _ => self.fail(next.offset, format!("a '{closer}' should stand here")),
        }
    }
}
