//! One call: its operands and product and, once opened, how it splits and recombines.

use std::sync::OnceLock;

use num_traits::{Signed, Zero};

use super::{Scheme, Splitting};
use crate::arith::Integer;
use crate::arith::multiply::toom;

/// A call of this size opens in well under a millisecond.
const QUICK_SIZE: usize = 4096;

pub struct Node {
    /// Negative only below a Toom call, at a negative point.
    pub x: Integer,
    pub y: Integer,
    pub product: Integer,
    pub size: usize,
    workings: OnceLock<Workings>,
}

pub struct Workings {
    /// Part i and coefficient i are worth r^(i·m).
    pub m: usize,
    /// The parts of x and of y, lowest first, each with the sign of the whole.
    pub parts: [Vec<Integer>; 2],
    pub children: Vec<Node>,
    /// z₀, z₁, …, made from the children's products.
    pub coefficients: Vec<Integer>,
}

impl Node {
    /// The product comes from the fastest algorithm, so that no subtree has to be walked for it.
    pub(super) fn new(x: Integer, y: Integer, size: usize) -> Self {
        Self { product: &x * &y, x, y, size, workings: OnceLock::new() }
    }

    pub(super) fn unopened(&self, size: usize) -> Self {
        Self {
            x: self.x.clone(),
            y: self.y.clone(),
            product: self.product.clone(),
            size,
            workings: OnceLock::new(),
        }
    }

    /// The workings, which are then kept; `None` for a leaf.
    pub fn open(&self, scheme: Scheme) -> Option<&Workings> {
        if self.workings.get().is_none() {
            // Not `get_or_init`: that would block the drawing thread while a worker computes.
            let _ = self.workings.set(self.work_out(scheme)?);
        }
        self.workings.get()
    }

    pub fn is_quick(&self) -> bool {
        self.size <= QUICK_SIZE
    }

    pub fn open_if_quick(&self, scheme: Scheme) -> Option<&Workings> {
        if self.is_quick() { self.open(scheme) } else { self.workings.get() }
    }

    /// The workings, without keeping them; `None` for a leaf.
    pub fn work_out(&self, scheme: Scheme) -> Option<Workings> {
        let sizes = scheme.child_sizes(self.size);
        if sizes.is_empty() {
            return None;
        }
        let m = scheme.part_length(self.size);
        let [x, y] = [&self.x, &self.y].map(|value| cut(value, m, scheme));
        let pair = |i: usize, j: usize| (x[i].clone(), y[j].clone());
        let operands = match scheme.splitting {
            Splitting::Naive => vec![pair(0, 0), pair(1, 1), pair(0, 1), pair(1, 0)],
            Splitting::Karatsuba => vec![pair(0, 0), pair(1, 1), (&x[0] + &x[1], &y[0] + &y[1])],
            Splitting::Toom(k) => toom::points(k)
                .map(|point| (toom::evaluate(&x, point), toom::evaluate(&y, point)))
                .collect(),
        };
        let children: Vec<Self> =
            operands.into_iter().zip(sizes).map(|((x, y), size)| Self::new(x, y, size)).collect();
        let z = |index: usize| children[index].product.clone();
        let coefficients = match scheme.splitting {
            Splitting::Naive => vec![z(0), z(2) + z(3), z(1)],
            Splitting::Karatsuba => vec![z(0), z(2) - z(0) - z(1), z(1)],
            Splitting::Toom(_) => toom::interpolate((0..children.len()).map(z).collect()),
        };
        Some(Workings { m, parts: [x, y], children, coefficients })
    }
}

/// Parts of m digits, lowest first. The top one takes all that is left, and so any carry.
fn cut(value: &Integer, m: usize, scheme: Scheme) -> Vec<Integer> {
    let mut rest = value.magnitude().clone();
    let mut parts = Vec::new();
    for _ in 1..scheme.splitting.parts() {
        let (high, low) =
            if rest.is_zero() { (rest.clone(), rest) } else { scheme.radix.split(&rest, m) };
        parts.push(low);
        rest = high;
    }
    parts.into_iter().chain([rest]).map(|part| Integer::new(value.is_negative(), part)).collect()
}
