//! The last few points of a run that is being followed ahead.

use std::collections::VecDeque;

use crate::arith::Float;
use crate::real::{Ball, Real};

/// The longest cycle that is looked for.
pub const LONGEST_CYCLE: usize = 32;

pub struct Point {
    pub x: Real,
    /// x as a ball, which is quicker to compare than a fraction.
    pub ball: Ball,
    /// From the point before.
    pub stride: Ball,
    /// f at the point before, where the method used it.
    pub value_before: Option<Real>,
}

pub struct Trail {
    /// The newest is first. It is never empty.
    points: VecDeque<Point>,
    /// The i of the newest.
    pub index: usize,
    /// Every step after this one was clearly shorter than the one before it.
    pub closing_from: usize,
}

impl Trail {
    pub fn new(first: Point) -> Self {
        Self { points: VecDeque::from([first]), index: 0, closing_from: 0 }
    }

    pub fn push(&mut self, point: Point) {
        let shrinkage = point.stride.most().log10() - self.last().stride.most().log10();
        if self.index > 0 && shrinkage > -1e-3 {
            self.closing_from = self.index;
        }
        self.index += 1;
        self.points.push_front(point);
        self.points.truncate(LONGEST_CYCLE + 2);
    }

    pub fn last(&self) -> &Point {
        &self.points[0]
    }

    /// The point so many steps before the last.
    pub fn back(&self, steps: usize) -> Option<&Point> {
        self.points.get(steps)
    }

    /// Whether the last twenty steps have each been shorter than the one before.
    pub fn is_closing(&self) -> bool {
        self.index >= self.closing_from + 20
    }

    /// A bound on the length of the last step.
    pub fn stride(&self) -> Float {
        self.last().stride.most()
    }
}
