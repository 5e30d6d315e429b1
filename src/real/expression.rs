//! An expression: its text, and the program that the text was parsed to.

use std::sync::Arc;

use super::functions::sqrt::SQRT;
use super::parser;
use super::program::{Binary, Instruction, Operation, start_of_last_value};
use crate::error::{Error, Result};
use crate::text::{printable, shortened};

#[derive(Clone, Debug)]
pub struct Expression {
    pub(super) text: Arc<str>,
    pub(super) program: Arc<[Instruction]>,
    pub(super) binding: Precedence,
}

/// How tightly a text holds together, loosest first. It decides on brackets when texts are joined.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Precedence {
    /// Whatever a person typed, which always gets brackets.
    Typed,
    Sum,
    Product,
    Power,
    Atom,
}

impl Expression {
    /// An expression or an equation that may use x. A leading `f(x) =` is passed over.
    pub fn with_x(text: &str) -> Result<Self> {
        let start = match text.split_once('=') {
            Some((name, _)) if name.trim() == "f(x)" => name.len() + 1,
            _ => 0,
        };
        let program = parser::parse(text, start)?.into();
        let expression = Self { text: text.into(), program, binding: Precedence::Typed };
        if let Some(offset) = expression.offset_of(&Operation::Binary(Binary::Equate))
            && !expression.has_x()
        {
            return Err(Error::input("an equation needs an x to solve for").at(text, offset));
        }
        Ok(expression)
    }

    /// An expression that has one value.
    pub fn constant(text: &str) -> Result<Self> {
        let expression = Self::with_x(text)?;
        if let Some(offset) = expression.offset_of(&Operation::X) {
            let error = Error::input("x has no value here; only `newton` solves for x");
            return Err(error.at(text, offset));
        }
        Ok(expression)
    }

    /// The whole of what was typed, also for a part of it.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The text for a heading: short, safe to print, and with `sqrt(2)` as √2.
    pub fn title(&self) -> String {
        let text = printable(&shortened(self.text.trim(), 60));
        if let Some(rest) = text.strip_prefix("sqrt(")
            && let Some(radicand) = rest.strip_suffix(')')
            && radicand.bytes().all(|byte| byte.is_ascii_digit())
        {
            return format!("√{radicand}");
        }
        text.replace("sqrt(", "√(")
    }

    pub(super) fn operations(&self) -> impl Iterator<Item = &Operation> {
        self.program.iter().map(|instruction| &instruction.operation)
    }

    fn offset_of(&self, operation: &Operation) -> Option<usize> {
        let first = self.program.iter().find(|instruction| instruction.operation == *operation)?;
        Some(first.offset)
    }

    pub fn has_x(&self) -> bool {
        self.offset_of(&Operation::X).is_some()
    }

    /// Whether it calls a function that falls under the lower limit of digits.
    pub fn has_limited_function(&self) -> bool {
        self.operations()
            .any(|operation| matches!(operation, Operation::Function(called) if called.is_limited))
    }

    /// A, if this is `sqrt(A)`.
    pub fn as_square_root(&self) -> Option<Self> {
        let radicand = self.operands_of(&Operation::Function(&SQRT))?;
        Some(self.part(radicand))
    }

    /// A and B, if this is `A/B`.
    pub fn as_quotient(&self) -> Option<(Self, Self)> {
        let operands = self.operands_of(&Operation::Binary(Binary::Divide))?;
        let (dividend, divisor) = operands.split_at(start_of_last_value(operands));
        Some((self.part(dividend), self.part(divisor)))
    }

    /// All that comes before the last operation, if that is `outermost`.
    fn operands_of(&self, outermost: &Operation) -> Option<&[Instruction]> {
        let (last, operands) = self.program.split_last()?;
        (last.operation == *outermost).then_some(operands)
    }

    fn part(&self, program: &[Instruction]) -> Self {
        Self { text: self.text.clone(), program: program.into(), binding: Precedence::Typed }
    }
}
