//! From tokens to a postfix program, by recursive descent.
//!
//! ```text
//! equation = sum ["=" sum]
//! sum      = product {("+" | "-") product}
//! product  = signed {("*" | "/") signed | power}     side by side means times
//! signed   = {"+" | "-"} power
//! power    = postfix ["^" signed]
//! postfix  = atom {"!" | "°"}
//! atom     = number | name | "(" sum ")" | "|" sum "|" | "\frac" atom atom
//!          | function ["^" atom] ("(" sum ")" | signed)
//! ```

use std::collections::VecDeque;

use super::functions::{self, Function};
use super::lexer::{Lexeme, Token};
use super::misreading::Misreading;
use super::program::{Binary, Instruction, Literal, Operation, start_of_last_value};
use crate::error::{Error, Result};
use crate::limits::BRACKET_DEPTH;

/// Bounds the recursion that needs no brackets, as in `2^2^2^…`, and with it the stack.
const NESTING: usize = 3 * BRACKET_DEPTH;

/// The program, and the places where its writer may have meant another.
pub fn parse(text: &str, lexemes: Vec<Lexeme>) -> Result<(Vec<Instruction>, Vec<Misreading>)> {
    let mut parser = Parser { text, ahead: lexemes.into(), ..Parser::default() };
    if *parser.peek() == Token::End {
        let message = "there is nothing here; type a number or an expression, such as sqrt(2)";
        return parser.fail(0, message);
    }
    parser.equation()?;
    match parser.peek() {
        Token::End => Ok((parser.program, parser.misreadings)),
        Token::Close(_) => parser.fail(parser.offset(), "this bracket closes nothing"),
        _ => parser.fail(parser.offset(), "an equation has only one '='"),
    }
}

#[derive(Default)]
struct Parser<'a> {
    text: &'a str,
    ahead: VecDeque<Lexeme>,
    program: Vec<Instruction>,
    /// How many brackets are open.
    brackets: usize,
    /// Whether the innermost is a bar, which the next bar after a value closes.
    is_within_bars: bool,
    /// How many calls of [`Parser::deeper`] are under way. Every recursion passes through it.
    nesting: usize,
    /// The end of the last factor, if a reader might take what follows to belong to it.
    loose_end: Option<LooseEnd>,
    misreadings: Vec<Misreading>,
}

/// Something without brackets that starts at `start`, and whose last part starts at `last`.
#[derive(Clone, Copy)]
struct LooseEnd {
    kind: Loose,
    start: usize,
    last: usize,
}

#[derive(Clone, Copy, PartialEq)]
enum Loose {
    Exponent,
    /// The 1 of `x^1/2`.
    ExponentOne,
    Divisor,
    Radicand,
    Argument,
    Decimals,
    Whole,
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

    fn emit_whole(&mut self, value: u32, offset: usize) {
        self.emit(Operation::Number(Literal::new(value.into(), 0)), offset);
    }

    /// Whether the last value that was parsed depends on the unknown.
    fn has_unknown(&self) -> bool {
        self.program[start_of_last_value(&self.program)..]
            .iter()
            .any(|step| step.operation == Operation::X)
    }

    fn deeper(&mut self, parse: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        self.nesting += 1;
        if self.nesting > NESTING {
            let message = format!(
                "this is nested too deeply; the limit is {BRACKET_DEPTH} levels of brackets, \
                 or {NESTING} with powers and functions"
            );
            return self.fail(self.offset(), message);
        }
        parse(self)?;
        self.nesting -= 1;
        Ok(())
    }

    /// Takes a factor that has no operator before it.
    fn juxtaposed(&mut self) -> Result<()> {
        let offset = self.offset();
        let is_tight = !self.text[..offset].ends_with(char::is_whitespace);
        let is_open = matches!(self.peek(), Token::Open(_));
        let is_function = matches!(self.peek(), Token::Function(_));
        let mut next = self
            .ahead
            .iter()
            .map(|lexeme| &lexeme.token)
            .filter(|token| !matches!(token, Token::Open(_)));
        let is_before_fraction =
            matches!([next.next(), next.next()], [Some(Token::Fraction), Some(Token::Number(_))]);
        let loose = self.loose_end.take().filter(|loose| match loose.kind {
            Loose::Exponent | Loose::ExponentOne | Loose::Radicand => is_tight && !is_function,
            Loose::Divisor => is_tight,
            Loose::Argument | Loose::Decimals => is_tight && is_open,
            Loose::Whole => is_before_fraction,
        });
        self.power()?;
        self.emit(Operation::Binary(Binary::Multiply), offset);
        if let Some(LooseEnd { kind, start, last }) = loose {
            let end = self.offset();
            self.misreadings.push(match kind {
                Loose::Whole => Misreading::Mixed { start, next: offset, end },
                Loose::Decimals => Misreading::Repeating { start, next: offset, end },
                _ => Misreading::Outside { start, last, next: offset, end },
            });
        }
        Ok(())
    }

    /// Takes a slash and a divisor. `start` is that of the dividend's last factor.
    fn quotient(&mut self, start: usize) -> Result<()> {
        let next = self.offset();
        let is_by_number =
            matches!(self.ahead.get(1), Some(Lexeme { token: Token::Number(_), .. }));
        let loose = self
            .loose_end
            .take()
            .filter(|loose| matches!(loose.kind, Loose::Argument | Loose::ExponentOne));
        let last = self.ahead.get(1).map_or(next, |lexeme| lexeme.offset);
        self.infix(Binary::Divide, Self::signed)?;
        if let Some(LooseEnd { start, last, .. }) = loose.filter(|_| is_by_number) {
            self.misreadings.push(Misreading::Outside { start, last, next, end: self.offset() });
        }
        // The slash of ½ has no place of its own.
        self.loose_end = (last > next).then_some(LooseEnd { kind: Loose::Divisor, start, last });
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
        let mut start = self.offset();
        self.signed()?;
        loop {
            match self.peek() {
                Token::Times => {
                    start = self.ahead.get(1).map_or(start, |lexeme| lexeme.offset);
                    self.infix(Binary::Multiply, Self::signed)?;
                }
                Token::Over => self.quotient(start)?,
                Token::Bar if self.is_within_bars => return Ok(()),
                Token::Number(_) => {
                    return self.fail(self.offset(), "an operator is missing before this number");
                }
                Token::Plus | Token::Minus | Token::Equals | Token::Close(_) | Token::End => {
                    return Ok(());
                }
                _ => self.juxtaposed()?,
            }
        }
    }

    fn signed(&mut self) -> Result<()> {
        let offset = self.offset();
        let mut is_negative = false;
        while matches!(self.peek(), Token::Plus | Token::Minus) {
            if self.take().token == Token::Minus {
                is_negative = !is_negative;
            }
        }
        self.deeper(Self::power)?;
        if is_negative {
            self.emit(Operation::Negate, offset);
        }
        Ok(())
    }

    fn power(&mut self) -> Result<()> {
        let start = self.offset();
        self.postfix()?;
        if *self.peek() != Token::Caret {
            return Ok(());
        }
        let (caret, has_unknown) = (self.offset(), self.has_unknown());
        let last = self.ahead.get(1).map_or(caret, |lexeme| lexeme.offset);
        self.infix(Binary::Power, Self::signed)?;
        let exponent = self.text[last..self.offset().max(last)].trim();
        let is_bare = last > caret && !exponent.ends_with([')', ']', '}']);
        // Nobody means more than the square in x^2(x + 1), nor in e^x(x + 1).
        let kind = match exponent {
            "1" => Some(Loose::ExponentOne),
            _ if has_unknown
                || exponent.ends_with('x') && matches!(self.peek(), Token::Open(_)) =>
            {
                None
            }
            _ => Some(Loose::Exponent),
        };
        self.loose_end = kind.filter(|_| is_bare).map(|kind| LooseEnd { kind, start, last });
        Ok(())
    }

    fn postfix(&mut self) -> Result<()> {
        self.atom()?;
        while matches!(self.peek(), Token::Factorial | Token::Degree) {
            let Lexeme { token, offset } = self.take();
            self.loose_end = None;
            match token {
                Token::Degree => {
                    self.emit(Operation::Function(&functions::degrees::DEGREES), offset)
                }
                _ if self.has_unknown() => {
                    return self
                        .fail(offset, "n! is for whole numbers, so it cannot hold the unknown");
                }
                _ => self.emit(Operation::Function(&functions::factorial::FACTORIAL), offset),
            }
        }
        Ok(())
    }

    fn atom(&mut self) -> Result<()> {
        let Lexeme { token, offset } = self.take();
        let mut loose_end = None;
        match token {
            Token::Number(literal) => {
                let has_point = self.text[offset..self.offset()].contains('.');
                let kind = if has_point { Loose::Decimals } else { Loose::Whole };
                loose_end = Some(LooseEnd { kind, start: offset, last: offset });
                self.emit(Operation::Number(literal), offset);
            }
            Token::Letter(_) => self.emit(Operation::X, offset),
            Token::Constant(constant) => self.emit(Operation::Constant(constant), offset),
            Token::Open(closer) => self.bracketed(Token::Close(closer), offset)?,
            Token::Bar => {
                self.bracketed(Token::Bar, offset)?;
                self.emit(Operation::Function(&functions::abs::ABS), offset);
            }
            Token::Fraction => {
                self.deeper(Self::atom)?;
                self.deeper(Self::atom)?;
                self.emit(Operation::Binary(Binary::Divide), offset);
            }
            Token::Function(function) => return self.call(function, offset),
            Token::Radical(_) | Token::FourthRoot | Token::IndexedRoot => {
                return self.root(token, offset);
            }
            Token::End => {
                return self.fail(offset, "the expression ends where a number should follow");
            }
            _ => return self.fail(offset, "a number should stand here"),
        }
        self.loose_end = loose_end;
        Ok(())
    }

    /// `√2x` is √2 times x.
    fn root(&mut self, sign: Token, start: usize) -> Result<()> {
        let mut index = Vec::new();
        if sign == Token::IndexedRoot {
            self.atom()?;
            index = self.program.split_off(start_of_last_value(&self.program));
        }
        let last = self.offset();
        let is_bare = !matches!(self.peek(), Token::Open(_));
        if is_bare {
            self.signed()?
        } else {
            self.atom()?
        }
        self.loose_end = is_bare.then_some(LooseEnd { kind: Loose::Radicand, start, last });
        if let Token::Radical(function) = sign {
            self.emit(Operation::Function(function), start);
            return Ok(());
        }
        self.emit_whole(1, start);
        if index.is_empty() {
            self.emit_whole(4, start);
        }
        self.program.extend(index);
        self.emit(Operation::Binary(Binary::Divide), start);
        self.emit(Operation::Binary(Binary::Power), start);
        Ok(())
    }

    /// `sin 2x` is sin(2x), and `sin^2 x` is (sin x)².
    fn call(&mut self, function: &'static Function, start: usize) -> Result<()> {
        let caret = self.offset();
        let mut exponent = Vec::new();
        if *self.peek() == Token::Caret {
            self.take();
            let inside = self.ahead.iter().find(|lexeme| !matches!(lexeme.token, Token::Open(_)));
            if inside.is_some_and(|lexeme| lexeme.token == Token::Minus) {
                let message = "this may mean the inverse or the reciprocal; write asin, acos or \
                     atan, or divide 1 by it";
                return self.fail(caret, message);
            }
            self.deeper(Self::atom)?;
            exponent = self.program.split_off(start_of_last_value(&self.program));
        }
        let last = self.offset();
        if matches!(self.peek(), Token::Open(_)) {
            self.atom()?;
        } else {
            self.signed()?;
            let next = self.offset();
            while matches!(self.peek(), Token::Letter(_) | Token::Constant(_)) {
                self.juxtaposed()?;
            }
            if functions::is_root(function) && self.offset() > next {
                self.misreadings.push(Misreading::Inside { start, last, next, end: self.offset() });
            }
            self.loose_end = Some(LooseEnd { kind: Loose::Argument, start, last });
        }
        self.emit(Operation::Function(function), start);
        if !exponent.is_empty() {
            self.program.extend(exponent);
            self.emit(Operation::Binary(Binary::Power), caret);
        }
        Ok(())
    }

    fn bracketed(&mut self, closer: Token, offset: usize) -> Result<()> {
        self.brackets += 1;
        if self.brackets > BRACKET_DEPTH {
            return self.fail(offset, format!("the limit is {BRACKET_DEPTH} levels of brackets"));
        }
        let was_within_bars = std::mem::replace(&mut self.is_within_bars, closer == Token::Bar);
        self.sum()?;
        self.is_within_bars = was_within_bars;
        self.brackets -= 1;
        let next = self.take();
        let sign = if let Token::Close(sign) = closer { sign } else { '|' };
        match next.token {
            found if found == closer => Ok(()),
            Token::End => self.fail(offset, "this bracket is never closed"),
            _ => self.fail(next.offset, format!("a '{sign}' should stand here")),
        }
    }
}
