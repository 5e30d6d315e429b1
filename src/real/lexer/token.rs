//! The words of an expression.

use crate::real::constants::Constant;
use crate::real::functions::Function;
use crate::real::program::Literal;

#[derive(Clone, Debug, PartialEq)]
pub enum Token {
    Number(Literal),
    /// The unknown, or a second one.
    Letter(char),
    Constant(Constant),
    Function(&'static Function),
    /// `√` or `∛`, which takes only the factor next to it.
    Radical(&'static Function),
    /// The same for `∜`.
    FourthRoot,
    /// `\sqrt`, before its index in square brackets.
    IndexedRoot,
    /// `\frac`.
    Fraction,
    Plus,
    Minus,
    Times,
    Over,
    Caret,
    Equals,
    Factorial,
    Degree,
    Bar,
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
