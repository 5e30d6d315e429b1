//! The same few operations on each library's natural numbers.

use std::fmt::Display;

use malachite_base::num::arithmetic::traits::{DivRem, FloorSqrt, Pow};
use rug::Complete;

pub trait Number: Display + Sized {
    fn parse(digits: &str) -> Self;
    fn times(&self, other: &Self) -> Self;
    fn divided(&self, other: &Self) -> (Self, Self);
    fn root(&self) -> Self;
    fn power_of_ten(exponent: u32) -> Self;
}

macro_rules! number {
    ($number:ty, $times:expr, $divided:expr, $root:expr, $power:expr) => {
        impl Number for $number {
            fn parse(digits: &str) -> Self {
                digits.parse().expect("decimal digits")
            }
            fn times(&self, other: &Self) -> Self {
                ($times as fn(&Self, &Self) -> Self)(self, other)
            }
            fn divided(&self, other: &Self) -> (Self, Self) {
                ($divided as fn(&Self, &Self) -> (Self, Self))(self, other)
            }
            fn root(&self) -> Self {
                ($root as fn(&Self) -> Self)(self)
            }
            fn power_of_ten(exponent: u32) -> Self {
                ($power as fn(Self, u32) -> Self)(Self::from(10u32), exponent)
            }
        }
    };
}

pub type Gmp = rug::Integer;
pub type Malachite = malachite_nz::natural::Natural;
pub type NumBigint = num_bigint::BigUint;

number!(radicand::Natural, |x, y| x * y, Self::div_rem, Self::isqrt, num_traits::Pow::pow);
number!(
    Gmp,
    |x, y| (x * y).complete(),
    |a, b| a.div_rem_ref(b).complete(),
    |a| a.sqrt_ref().complete(),
    rug::ops::Pow::pow
);
number!(Malachite, |x, y| x * y, |a, b| a.div_rem(b), |a| a.floor_sqrt(), |ten, n| ten
    .pow(u64::from(n)));
number!(NumBigint, |x, y| x * y, num_integer::Integer::div_rem, Self::sqrt, num_traits::Pow::pow);
