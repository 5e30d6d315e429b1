//! Running an expression once at one precision, with its derivatives carried along by the chain
//! rule (forward automatic differentiation).

use num_traits::Zero;

use super::expression::{Binary, Constant, Function, Instruction, Literal, Operation};
use super::{Ball, Calculator, Expression, Fault, Rational, Real, constants};
use crate::arith::{Float, LIMB_DIGITS};
use crate::work;

/// A value with its first and second derivatives in x. Those not asked for are left at zero.
#[derive(Clone, Debug)]
pub struct Jet {
    pub value: Real,
    pub slope: Real,
    pub bend: Real,
}

impl Jet {
    fn constant(value: Real) -> Self {
        Self { value, slope: Real::whole(0), bend: Real::whole(0) }
    }

    fn is_constant(&self) -> bool {
        self.slope.is_zero() && self.bend.is_zero()
    }

    fn negated(self) -> Self {
        Self { value: self.value.negated(), slope: self.slope.negated(), bend: self.bend.negated() }
    }
}

impl Expression {
    /// The value at `x` and its first `order` derivatives, of at most two.
    pub fn jet(&self, x: &Real, order: usize, context: &Calculator) -> Result<Jet, Fault> {
        self.run(x, order, context).map_err(|(fault, _)| fault)
    }

    /// A fault comes with its offset in the text.
    pub(super) fn run(
        &self,
        x: &Real,
        order: usize,
        context: &Calculator,
    ) -> Result<Jet, (Fault, usize)> {
        let machine = Machine { context, order };
        let total: f64 =
            self.program.iter().map(|instruction| effort(&instruction.operation)).sum();
        let (mut stack, mut done) = (Vec::new(), 0.0);
        for Instruction { operation, offset } in self.program.iter() {
            let from = done;
            done += effort(operation) / total;
            let jet = work::stage(from, done, || machine.execute(operation, x, &mut stack));
            let checked = jet.and_then(|jet| context.meet_value(&jet.value).map(|()| jet));
            stack.push(checked.map_err(|fault| (fault, *offset))?);
        }
        Ok(stack.pop().expect("the parser leaves one value"))
    }
}

/// A rough share of the time, for the progress bar alone.
fn effort(operation: &Operation) -> f64 {
    match operation {
        Operation::Constant(Constant::Phi) | Operation::Function(Function::Sqrt) => 1.0,
        Operation::Constant(_) | Operation::Function(_) => 20.0,
        Operation::Binary(Binary::Multiply | Binary::Divide | Binary::Power) => 0.3,
        _ => 0.001,
    }
}

struct Machine<'a> {
    context: &'a Calculator,
    order: usize,
}

impl Machine<'_> {
    fn execute(&self, operation: &Operation, x: &Real, stack: &mut Vec<Jet>) -> Result<Jet, Fault> {
        let mut pop = || stack.pop().expect("the parser supplies every operand");
        let precision = self.context.precision;
        Ok(match operation {
            Operation::Number(literal) => Jet::constant(self.literal(literal)?),
            Operation::X => {
                Jet { slope: Real::whole(self.order.min(1)), ..Jet::constant(x.clone()) }
            }
            Operation::Constant(Constant::Pi) => {
                Jet::constant(Real::Ball(constants::pi(precision)))
            }
            Operation::Constant(Constant::E) => Jet::constant(Real::Ball(constants::e(precision))),
            Operation::Constant(Constant::Phi) => {
                Jet::constant(Real::Ball(constants::phi(precision)))
            }
            Operation::Negate => pop().negated(),
            Operation::Function(function) => self.function(*function, &pop())?,
            Operation::Binary(operator) => {
                let (right, left) = (pop(), pop());
                match operator {
                    Binary::Add => self.sum(&left, &right),
                    Binary::Subtract | Binary::Equate => self.sum(&left, &right.negated()),
                    Binary::Multiply => self.product(&left, &right),
                    Binary::Divide => self.quotient(&left, &right)?,
                    Binary::Power => self.power(&left, &right)?,
                }
            }
        })
    }

    fn literal(&self, Literal { digits, exponent, .. }: &Literal) -> Result<Real, Fault> {
        if digits.is_zero() {
            return Ok(Real::whole(0));
        }
        self.context.meet(*exponent as f64)?;
        let limbs = digits.len() as f64 + exponent.unsigned_abs() as f64 / LIMB_DIGITS as f64;
        Ok(if self.context.affords(limbs) {
            Real::Exact(Rational::decimal(digits.clone().into(), *exponent))
        } else {
            Real::Ball(
                Ball::from(Float::decimal(digits.clone().into(), *exponent))
                    .rounded(self.context.precision),
            )
        })
    }

    fn sum(&self, u: &Jet, v: &Jet) -> Jet {
        let add = |a, b| self.context.add(a, b);
        Jet {
            value: add(&u.value, &v.value),
            slope: add(&u.slope, &v.slope),
            bend: add(&u.bend, &v.bend),
        }
    }

    /// The terms of (u·v)″ but u″·v, or zero if no second derivative is wanted.
    fn cross_terms(&self, u_value: &Real, u_slope: &Real, v: &Jet) -> Real {
        if self.order < 2 {
            return Real::whole(0);
        }
        let c = self.context;
        let mixed = c.multiply(u_slope, &v.slope);
        c.add(&c.add(&mixed, &mixed), &c.multiply(u_value, &v.bend))
    }

    fn product(&self, u: &Jet, v: &Jet) -> Jet {
        let c = self.context;
        Jet {
            value: c.multiply(&u.value, &v.value),
            slope: c.add(&c.multiply(&u.slope, &v.value), &c.multiply(&u.value, &v.slope)),
            bend: c.add(&c.multiply(&u.bend, &v.value), &self.cross_terms(&u.value, &u.slope, v)),
        }
    }

    /// From the product rule for u = w·v.
    fn quotient(&self, u: &Jet, v: &Jet) -> Result<Jet, Fault> {
        let c = self.context;
        let value = c.divide(&u.value, &v.value)?;
        let slope = c.divide(&c.subtract(&u.slope, &c.multiply(&value, &v.slope)), &v.value)?;
        let bend =
            c.divide(&c.subtract(&u.bend, &self.cross_terms(&value, &slope, v)), &v.value)?;
        Ok(Jet { value, slope, bend })
    }

    /// g(u), from g's value, its first derivative and a way to get its second.
    fn chain(
        &self,
        u: &Jet,
        value: Real,
        first: &Real,
        second: impl FnOnce() -> Result<Real, Fault>,
    ) -> Result<Jet, Fault> {
        let c = self.context;
        let second = if self.order < 2 { Real::whole(0) } else { second()? };
        let bend = c.add(
            &c.multiply(&c.multiply(&second, &u.slope), &u.slope),
            &c.multiply(first, &u.bend),
        );
        Ok(Jet { value, slope: c.multiply(first, &u.slope), bend })
    }

    fn function(&self, function: Function, u: &Jet) -> Result<Jet, Fault> {
        let (c, one) = (self.context, Real::whole(1));
        if u.is_constant() {
            return c.apply(function, &u.value).map(Jet::constant);
        }
        match function {
            Function::Sqrt | Function::Cbrt => {
                let index = if function == Function::Sqrt { 2 } else { 3 };
                self.power(u, &Jet::constant(c.divide(&one, &Real::whole(index))?))
            }
            Function::Sin | Function::Cos => {
                let (sin, cos) = c.sin_cos(&u.value)?;
                let (value, first) =
                    if function == Function::Sin { (sin, cos) } else { (cos, sin.negated()) };
                self.chain(u, value.clone(), &first, || Ok(value.negated()))
            }
            Function::Exp => {
                let value = c.apply(function, &u.value)?;
                self.chain(u, value.clone(), &value, || Ok(value.clone()))
            }
            Function::Ln => {
                let (value, first) = (c.ln(&u.value)?, c.divide(&one, &u.value)?);
                self.chain(u, value, &first, || Ok(c.multiply(&first, &first).negated()))
            }
            Function::Atan => {
                let first = c.divide(&one, &c.add(&one, &c.multiply(&u.value, &u.value)))?;
                let second = || {
                    Ok(c.multiply(
                        &c.multiply(&first, &first),
                        &c.multiply(&Real::whole(-2), &u.value),
                    ))
                };
                self.chain(u, c.apply(function, &u.value)?, &first, second)
            }
        }
    }

    fn power(&self, u: &Jet, v: &Jet) -> Result<Jet, Fault> {
        let c = self.context;
        if !v.is_constant() {
            return self
                .function(Function::Exp, &self.product(v, &self.function(Function::Ln, u)?));
        }
        let value = c.power(&u.value, &v.value)?;
        if u.is_constant() {
            return Ok(Jet::constant(value));
        }
        // coefficient·u^(v − lowered), which is zero with its coefficient even where the power is not defined.
        let term = |coefficient: &Real, lowered: i32| {
            if coefficient.is_zero() {
                return Ok(Real::whole(0));
            }
            Ok(c.multiply(
                coefficient,
                &c.power(&u.value, &c.subtract(&v.value, &Real::whole(lowered)))?,
            ))
        };
        let falling = c.multiply(&v.value, &c.subtract(&v.value, &Real::whole(1)));
        self.chain(u, value, &term(&v.value, 1)?, || term(&falling, 2))
    }
}
