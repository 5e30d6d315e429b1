//! Running an expression in `f64`.

use super::Expression;
use super::program::{Binary, Operation};

impl Expression {
    /// The value with no error bound: for drawing curves, never for digits.
    pub fn rough(&self, x: f64) -> f64 {
        let mut stack: Vec<f64> = Vec::new();
        for operation in self.operations() {
            let mut pop = || stack.pop().expect("the parser supplies every operand");
            let value = match operation {
                Operation::Number(literal) => literal.rough,
                Operation::X => x,
                Operation::Constant(constant) => constant.rough(),
                Operation::Negate => -pop(),
                Operation::Function(function) => (function.rough)(pop()),
                Operation::Binary(operator) => {
                    let right = pop();
                    let left = pop();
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
        stack.pop().expect("the parser leaves one value")
    }
}
