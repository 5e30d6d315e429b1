//! The same few operations on each library's natural numbers.

use std::fmt::Display;
use std::str::FromStr;

use malachite_base::num::arithmetic::traits::{DivRem, FloorSqrt, Pow};
use rug::Complete;

use crate::common::time;

pub type Gmp = rug::Integer;
pub type Malachite = malachite_nz::natural::Natural;
pub type NumBigint = num_bigint::BigUint;

/// The cells of the three peers: each time with its ratio to ours, and a dash for one that sat out.
pub fn peer_cells(ours: f64, theirs: &[f64]) -> Vec<String> {
    let mut cells = vec!["-".to_string(); 3];
    for (cell, &seconds) in cells.iter_mut().zip(theirs) {
        *cell = format!("{} ({:.1}×)", time(seconds), seconds / ours);
    }
    cells
}

pub trait Number: Display + FromStr {
    fn times(&self, other: &Self) -> Self;
    fn divided(&self, other: &Self) -> (Self, Self);
    fn root(&self) -> Self;
    fn power_of_ten(exponent: u32) -> Self;

    fn parse(digits: &str) -> Self {
        let Ok(number) = digits.parse() else { panic!("these are not decimal digits") };
        number
    }
}

impl Number for radicand::Natural {
    fn times(&self, other: &Self) -> Self {
        self * other
    }

    fn divided(&self, other: &Self) -> (Self, Self) {
        self.div_rem(other)
    }

    fn root(&self) -> Self {
        self.isqrt()
    }

    fn power_of_ten(exponent: u32) -> Self {
        num_traits::Pow::pow(Self::from(10u32), exponent)
    }
}

impl Number for Gmp {
    fn times(&self, other: &Self) -> Self {
        (self * other).complete()
    }

    fn divided(&self, other: &Self) -> (Self, Self) {
        self.div_rem_ref(other).complete()
    }

    fn root(&self) -> Self {
        self.sqrt_ref().complete()
    }

    fn power_of_ten(exponent: u32) -> Self {
        rug::ops::Pow::pow(Self::from(10u32), exponent)
    }
}

impl Number for Malachite {
    fn times(&self, other: &Self) -> Self {
        self * other
    }

    fn divided(&self, other: &Self) -> (Self, Self) {
        self.div_rem(other)
    }

    fn root(&self) -> Self {
        self.floor_sqrt()
    }

    fn power_of_ten(exponent: u32) -> Self {
        Self::from(10u32).pow(u64::from(exponent))
    }
}

impl Number for NumBigint {
    fn times(&self, other: &Self) -> Self {
        self * other
    }

    fn divided(&self, other: &Self) -> (Self, Self) {
        num_integer::Integer::div_rem(self, other)
    }

    fn root(&self) -> Self {
        self.sqrt()
    }

    fn power_of_ten(exponent: u32) -> Self {
        num_traits::Pow::pow(Self::from(10u32), exponent)
    }
}
