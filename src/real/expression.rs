//! A parsed expression. It is a flat postfix program, so nothing that walks it needs recursion.

use std::f64::consts;
use std::sync::Arc;

use super::parser;
use crate::arith::{Float, Natural};
use crate::error::{Error, Result};
use crate::text::{printable, shortened};

#[derive(Clone, Debug)]
pub struct Expression {
    pub(super) text: Arc<str>,
    pub(super) program: Arc<[Instruction]>,
    pub(super) binding: Binding,
}

/// How tightly a text holds together, loosest first. It decides on brackets when texts are joined.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Binding {
    /// Whatever a person typed, which always gets brackets.
    Typed,
    Sum,
    Product,
    Power,
    Atom,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Instruction {
    pub operation: Operation,
    /// Where in the text a fault of this operation is marked.
    pub offset: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Operation {
    Number(Literal),
    X,
    Constant(Constant),
    Negate,
    Function(Function),
    Binary(Binary),
}

/// `digits`·10^`exponent`.
#[derive(Clone, Debug, PartialEq)]
pub struct Literal {
    pub digits: Natural,
    pub exponent: i64,
    rough: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Constant {
    Pi,
    E,
    Phi,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Function {
    Sqrt,
    Cbrt,
    Exp,
    Ln,
    Sin,
    Cos,
    Atan,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Binary {
    Add,
    Subtract,
    /// `left = right`, whose value is left − right.
    Equate,
    Multiply,
    Divide,
    Power,
}

impl Literal {
    pub fn new(digits: Natural, exponent: i64) -> Self {
        let rough = Float::decimal(digits.clone().into(), exponent).to_f64();
        Self { digits, exponent, rough }
    }
}

impl Expression {
    /// An expression or an equation that may use x. A leading `f(x) =` is passed over.
    pub fn with_x(text: &str) -> Result<Self> {
        let named = text.split_once('=').filter(|(name, _)| name.trim() == "f(x)");
        let program = parser::parse(text, named.map_or(0, |(name, _)| name.len() + 1))?;
        let expression =
            Self { text: text.into(), program: program.into(), binding: Binding::Typed };
        match expression.find(|operation| *operation == Operation::Binary(Binary::Equate)) {
            Some(offset) if !expression.has_x() => {
                Err(Error::input("an equation needs an x to solve for").at(text, offset))
            }
            _ => Ok(expression),
        }
    }

    /// An expression that has one value.
    pub fn constant(text: &str) -> Result<Self> {
        let expression = Self::with_x(text)?;
        match expression.find(|operation| *operation == Operation::X) {
            Some(offset) => {
                Err(Error::input("x has no value here; only `newton` solves for x")
                    .at(text, offset))
            }
            None => Ok(expression),
        }
    }

    /// The whole of what was typed, also for a part of it.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The text for a heading: short, safe to print, and with `sqrt(2)` as √2.
    pub fn title(&self) -> String {
        let text = printable(&shortened(self.text.trim(), 60));
        let inner = text.strip_prefix("sqrt(").and_then(|rest| rest.strip_suffix(')'));
        match inner.filter(|inner| inner.bytes().all(|byte| byte.is_ascii_digit())) {
            Some(inner) => format!("√{inner}"),
            None => text.replace("sqrt(", "√("),
        }
    }

    fn find(&self, wanted: impl Fn(&Operation) -> bool) -> Option<usize> {
        self.program
            .iter()
            .find(|instruction| wanted(&instruction.operation))
            .map(|instruction| instruction.offset)
    }

    pub fn has_x(&self) -> bool {
        self.find(|operation| *operation == Operation::X).is_some()
    }

    /// Whether it calls `exp`, `ln`, `sin`, `cos` or `atan`, which have a lower limit on digits.
    pub fn has_limited_function(&self) -> bool {
        let limited = |function| !matches!(function, Function::Sqrt | Function::Cbrt);
        self.find(
            |operation| matches!(operation, Operation::Function(function) if limited(*function)),
        )
        .is_some()
    }

    /// A bound on the peak memory for each digit of precision.
    pub fn bytes_per_digit(&self) -> f64 {
        let (mut held, mut most_held, mut heaviest) = (0, 0, 0.0f64);
        for Instruction { operation, .. } in self.program.iter() {
            let (change, working) = match operation {
                Operation::Constant(Constant::Pi | Constant::E) => (1, 24.0),
                Operation::Number(_) | Operation::X => (1, 1.5),
                Operation::Constant(Constant::Phi) => (1, 4.0),
                Operation::Negate => (0, 1.5),
                Operation::Function(Function::Sqrt) if self.program.len() == 2 => (0, 4.0),
                Operation::Function(_) => (0, 9.0),
                Operation::Binary(_) => (-1, 9.0),
            };
            held += change;
            (most_held, heaviest) = (most_held.max(held), heaviest.max(working));
        }
        heaviest + 0.5 * f64::from(most_held)
    }

    /// A, if this is `sqrt(A)`.
    pub fn as_square_root(&self) -> Option<Self> {
        let (last, inner) = self.program.split_last()?;
        (last.operation == Operation::Function(Function::Sqrt)).then(|| self.part(inner))
    }

    /// A and B, if this is `A/B`.
    pub fn as_quotient(&self) -> Option<(Self, Self)> {
        let (last, operands) = self.program.split_last()?;
        let mut missing = 1;
        let right_start = operands.iter().rposition(|instruction| {
            missing += match instruction.operation {
                Operation::Binary(_) => 1,
                Operation::Negate | Operation::Function(_) => 0,
                _ => -1,
            };
            missing == 0
        })?;
        let (left, right) = operands.split_at(right_start);
        (last.operation == Operation::Binary(Binary::Divide))
            .then(|| (self.part(left), self.part(right)))
    }

    fn part(&self, program: &[Instruction]) -> Self {
        Self { text: self.text.clone(), program: program.into(), binding: Binding::Typed }
    }

    /// The value in `f64`, with no error bound: for drawing curves, never for digits.
    pub fn rough(&self, x: f64) -> f64 {
        let mut stack: Vec<f64> = Vec::new();
        for Instruction { operation, .. } in self.program.iter() {
            let mut pop = || stack.pop().expect("the parser supplies every operand");
            let value = match operation {
                Operation::Number(literal) => literal.rough,
                Operation::X => x,
                Operation::Constant(Constant::Pi) => consts::PI,
                Operation::Constant(Constant::E) => consts::E,
                Operation::Constant(Constant::Phi) => consts::GOLDEN_RATIO,
                Operation::Negate => -pop(),
                Operation::Function(Function::Sqrt) => pop().sqrt(),
                Operation::Function(Function::Cbrt) => pop().cbrt(),
                Operation::Function(Function::Exp) => pop().exp(),
                Operation::Function(Function::Ln) => pop().ln(),
                Operation::Function(Function::Sin) => pop().sin(),
                Operation::Function(Function::Cos) => pop().cos(),
                Operation::Function(Function::Atan) => pop().atan(),
                Operation::Binary(operator) => {
                    let (right, left) = (pop(), pop());
                    match operator {
                        Binary::Add => left + right,
                        Binary::Subtract | Binary::Equate => left - right,
                        Binary::Multiply => left * right,
                        Binary::Divide => left / right,
                        Binary::Power => left.powf(right),
                    }
                }
            };
            stack.push(value);
        }
        stack[0]
    }
}
