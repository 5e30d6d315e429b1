//! Changing the circle a notch at a time.

use super::problem::{Chord, ChordSettings};
use crate::arith::Float;
use crate::error::Result;
use crate::explore::notation::leading;
use crate::real::Expression;

/// The most places that doubling goes up to.
const MOST_PLACES: usize = 10_000_000;

#[derive(Clone, Copy)]
pub enum Turn {
    /// By this power of ten.
    ScaleDiameter(i64),
    /// Up or down by one, in the place after the leading one.
    NudgeDiameter(i32),
    /// Up or down by one, in the leading place.
    NudgeHeight(i32),
    HalvePlaces,
    DoublePlaces,
}

#[derive(Clone)]
pub struct Dials {
    diameter: Dial,
    height: Dial,
    places: usize,
}

#[derive(Clone)]
struct Dial {
    typed: Expression,
    /// The leading digits of what was typed.
    start: Float,
    value: Float,
}

impl Dials {
    pub fn of(chord: &Chord) -> Self {
        let radius = &chord.lengths.radius;
        Self {
            diameter: Dial::new(&chord.settings.diameter, &radius.plus(radius)),
            height: Dial::new(&chord.settings.height, &chord.lengths.height),
            places: chord.decimals(),
        }
    }

    pub fn turn(&mut self, turn: Turn) {
        match turn {
            Turn::ScaleDiameter(power) => self.diameter.scale(power),
            Turn::NudgeDiameter(by) => self.diameter.nudge(by, 1),
            Turn::NudgeHeight(by) => self.height.nudge(by, 0),
            Turn::HalvePlaces => self.places = (self.places / 2).max(1),
            Turn::DoublePlaces => {
                self.places = (2 * self.places).clamp(1, MOST_PLACES.max(self.places));
            }
        }
    }

    pub fn settings(&self) -> Result<ChordSettings> {
        Ok(ChordSettings {
            diameter: self.diameter.expression()?,
            height: self.height.expression()?,
            decimals: self.places,
        })
    }
}

impl Dial {
    fn new(typed: &Expression, value: &Float) -> Self {
        let start = value.rounded_to(29 - value.decade());
        Self { typed: typed.clone(), value: start.clone(), start }
    }

    fn scale(&mut self, power: i64) {
        self.value = self.value.times(&Float::decimal(1.into(), power));
    }

    /// Moves by one, `finer` places after the leading one, and never down to zero.
    fn nudge(&mut self, by: i32, finer: i64) {
        let decade = self.value.decade();
        let is_round = self.value.cmp_abs(&Float::decimal(1.into(), decade)).is_eq();
        let place = decade - finer - i64::from(by < 0 && is_round);
        self.value = self.value.plus(&Float::decimal(by.into(), place)).rounded_to(-place).abs();
    }

    /// As a person would type it: `1e12`, `1.1e12`, `25`. A length that was not turned keeps its
    /// text, which may be exact where its digits are not.
    fn expression(&self) -> Result<Expression> {
        if self.value.cmp_abs(&self.start).is_eq() {
            return Ok(self.typed.clone());
        }
        let decade = self.value.decade();
        if decade < 5 {
            return Expression::constant(&leading(&self.value, 40));
        }
        let mantissa = self.value.times(&Float::decimal(1.into(), -decade));
        Expression::constant(&format!("{}e{decade}", leading(&mantissa, 40)))
    }
}
