//! An expression as it was understood, written out from its program with brackets where they
//! matter.

use super::constants::Constant;
use super::expression::{Expression, Precedence};
use super::functions::{self, Function};
use super::program::{Binary, Literal, Operation};
use crate::text::{shortened, superscript};

/// A number with more digits is given by its ends.
const LONGEST_NUMBER: usize = 40;
/// No heading shows more, and keeping each part to this keeps a long expression quick.
const LONGEST_PART: usize = 200;

struct Written {
    text: String,
    binding: Precedence,
}

impl Written {
    fn new(text: String, binding: Precedence) -> Self {
        Self { text: shortened(&text, LONGEST_PART), binding }
    }

    /// In brackets unless it holds together as tightly as its place needs.
    fn within(&self, needed: Precedence) -> String {
        if self.binding >= needed { self.text.clone() } else { format!("({})", self.text) }
    }
}

impl Expression {
    /// For a heading.
    pub fn title(&self) -> String {
        shortened(&self.written(Binary::Equate), 60)
    }

    /// The same, with `left = right` as the function left − right.
    pub fn as_function(&self) -> String {
        shortened(&self.written(Binary::Subtract), 60)
    }

    /// `equals` is what is written for the sign of an equation.
    fn written(&self, equals: Binary) -> String {
        let mut stack: Vec<Written> = Vec::new();
        for operation in self.operations() {
            let mut pop = || stack.pop().expect("the parser supplies every operand");
            let atom = |text: String| Written::new(text, Precedence::Atom);
            let written = match operation {
                Operation::Number(literal) => number(literal),
                Operation::X => atom(self.unknown().into()),
                Operation::Constant(Constant::Pi) => atom("π".into()),
                Operation::Constant(Constant::E) => atom("e".into()),
                Operation::Constant(Constant::Phi) => atom("φ".into()),
                Operation::Negate => Written::new(
                    format!("−{}", pop().within(Precedence::Quotient)),
                    Precedence::Sum,
                ),
                Operation::Function(function) => call(function, &pop()),
                Operation::Binary(operator) => match (*operator, pop(), pop()) {
                    (Binary::Equate, right, left)
                        if equals == Binary::Subtract && right.text == "0" =>
                    {
                        left
                    }
                    (Binary::Equate, right, left) => binary(equals, &left, &right),
                    (operator, right, left) => binary(operator, &left, &right),
                },
            };
            stack.push(written);
        }
        stack.pop().expect("the parser leaves one value").text
    }
}

fn number(Literal { digits, exponent, .. }: &Literal) -> Written {
    let (length, places) = (digits.digit_count(), exponent.unsigned_abs() as usize);
    let has_point = *exponent < 0 && places <= length + 5;
    let length = if has_point { length.max(places + 1) } else { length };
    let spelled = |low: usize, high: usize| match high - low {
        ..=LONGEST_NUMBER => digits.digits_between(low, high),
        _ => format!(
            "{}…{}",
            digits.digits_between(high - 15, high),
            digits.digits_between(low, low + 15)
        ),
    };
    match exponent {
        0 => Written::new(spelled(0, length), Precedence::Atom),
        _ if has_point => Written::new(
            format!("{}.{}", spelled(places, length), spelled(0, places)),
            Precedence::Atom,
        ),
        _ => Written::new(format!("{}e{exponent}", spelled(0, length)), Precedence::Power),
    }
}

fn call(function: &'static Function, argument: &Written) -> Written {
    let bare = argument.within(Precedence::Atom);
    let spelling = functions::SPELLINGS.iter().find(|spelling| spelling.function == function);
    match spelling.map(|spelling| (spelling.name(), spelling.radical)) {
        Some(("abs", _)) => Written::new(format!("|{}|", argument.text), Precedence::Atom),
        Some((_, Some(radical))) => Written::new(format!("{radical}{bare}"), Precedence::Power),
        Some((name, _)) => Written::new(format!("{name}({})", argument.text), Precedence::Power),
        None if *function == functions::degrees::DEGREES => {
            Written::new(format!("{bare}°"), Precedence::Power)
        }
        None => Written::new(format!("{bare}!"), Precedence::Power),
    }
}

fn binary(operator: Binary, left: &Written, right: &Written) -> Written {
    use Precedence::{Atom, Power, Product, Quotient, Sum, Typed};
    match operator {
        Binary::Equate => Written::new(format!("{} = {}", left.text, right.text), Typed),
        Binary::Add => Written::new(format!("{} + {}", left.text, right.within(Quotient)), Sum),
        Binary::Subtract => {
            Written::new(format!("{} − {}", left.text, right.within(Quotient)), Sum)
        }
        Binary::Divide => {
            Written::new(format!("{}/{}", left.within(Product), right.within(Power)), Quotient)
        }
        Binary::Multiply => {
            let (first, second) = (left.within(Product), right.within(Power));
            // 2x and 2√2 need no sign, but 2e would start an exponent.
            let is_number = first.chars().all(|one| one.is_ascii_digit() || one == '.');
            let is_symbol =
                second.starts_with(|one: char| one.is_alphabetic() || "√∛".contains(one));
            let is_short = !second.starts_with(['e', 'E'])
                && !second.chars().nth(1).is_some_and(char::is_alphabetic);
            let sign = if is_number && first != "0" && is_symbol && is_short { "" } else { "·" };
            Written::new(format!("{first}{sign}{second}"), Product)
        }
        Binary::Power => match right.text.parse::<u32>().ok() {
            Some(whole) => Written::new(left.within(Atom) + &superscript(whole), Power),
            None => {
                let power = format!("{}^{}", left.within(Atom), right.within(Atom));
                Written::new(power, Power)
            }
        },
    }
}
