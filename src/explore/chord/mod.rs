//! The chord problem: A and B lie on a circle about C, and BD is perpendicular to CA. How long is AD?
//!
//! AD = r − √(r² − h²) = Σ C_n·h^(2n+2)/(2r)^(2n+1), where h is BD.

mod blocks;
pub mod explanation;
mod floating_point;
#[cfg(test)]
mod tests;

use std::cmp::Ordering;

use num_traits::{One, Zero};

pub use blocks::Blocks;

use self::blocks::terminating;
use super::figures::{ends, leading};
use super::hunt::Stream;
use super::newton::{Carry, Method, Setup};
use crate::arith::Float;
use crate::error::{Error, Result};
use crate::real::{Digits, Expression, Rational, Real};
use crate::text::{commas, counted, shortened, superscript};

pub struct Chord {
    /// As typed.
    pub diameter: String,
    pub height: String,
    pub ad: Digits,
    pub stream: Stream,
    /// The leading digits of r, h and AD.
    pub lengths: Lengths,
    /// Present where the diameter is 10^k and BD's decimals end, so that the terms fall into blocks.
    pub blocks: Option<Blocks>,
    diameter_power: Option<usize>,
    is_exact: bool,
    radius: Expression,
    root: Expression,
}

pub struct Lengths {
    pub radius: Float,
    pub height: Float,
    pub ad: Float,
}

impl Chord {
    pub fn new(diameter: &str, height: &str, decimals: usize) -> Result<Self> {
        let length = |text: &str, name: &str| {
            Expression::constant(text)
                .and_then(|length| length.settled(40))
                .map_err(|error| error.about(name))
        };
        let (d, h) = (length(diameter, "the diameter")?, length(height, "BD")?);
        if d.sign() != Some(Ordering::Greater) {
            return Err(Error::input("the diameter must be more than zero").at(diameter, 0));
        }
        if h.sign() == Some(Ordering::Less) {
            return Err(Error::input("BD is a length, so it cannot be negative").at(height, 0));
        }
        let radius = Expression::constant(&format!("({diameter})/2"))?;
        let r = radius.settled(40)?;
        if Expression::constant(&format!("({diameter})/2 - ({height})"))?.settled(1)?.sign()
            == Some(Ordering::Less)
        {
            let radius = leading(&r.leading(), 16);
            return Err(Error::input(format!(
                "BD cannot be longer than the radius, {radius}: B would be off the circle"
            ))
            .at(height, 0));
        }
        let root = format!("sqrt((({diameter})/2)^2 - ({height})^2)");
        let ad = Expression::constant(&format!("({diameter})/2 - {root}"))?;
        crate::limits::check_digits(decimals as f64)?;
        crate::limits::check_memory(6.0 * decimals as f64)?;
        let (digits, value) = (ad.digits(decimals)?, crate::work::unreported(|| ad.settled(20))?);
        let stream = Stream { note: digits.caveat(), ..Stream::of_decimal("AD", &digits.value) };

        let whole = |value: &Real| {
            value.exact().and_then(Rational::to_whole).map(|whole| whole.into_magnitude())
        };
        let diameter_power = whole(&d).filter(|d| d.is_power_of_ten()).map(|d| d.trailing_zeros());
        let blocks = diameter_power
            .zip(terminating(&h))
            .and_then(|(k, (m, j))| Blocks::new(k as i64, j, m, &stream));
        Ok(Self {
            diameter: diameter.into(),
            height: height.into(),
            ad: digits,
            stream,
            lengths: Lengths { radius: r.leading(), height: h.leading(), ad: value.leading() },
            blocks,
            diameter_power,
            is_exact: value.exact().is_some(),
            radius,
            root: Expression::constant(&root)?,
        })
    }

    pub fn decimals(&self) -> usize {
        self.stream.decimals.len()
    }

    /// `diameter 10¹², BD 1`.
    pub fn title(&self) -> String {
        let typed = |text: &str| shortened(&crate::text::printable(text), 16);
        let diameter = self
            .diameter_power
            .filter(|&power| power > 3)
            .map_or_else(|| typed(&self.diameter), |power| format!("10{}", superscript(power)));
        format!("diameter {diameter}, BD {}", typed(&self.height))
    }

    /// Newton's method for CD = √(r² − h²), starting from r.
    pub fn newton(&self) -> Setup {
        Setup {
            problem: self.root.clone(),
            x0: Some(self.radius.clone()),
            decimals: self.decimals(),
            steps: None,
            method: Method::Newton,
            carry: Carry::Full,
            integer: false,
        }
    }

    /// Why the digits look as they do.
    pub fn sentence(&self) -> String {
        let Lengths { radius, height, ad } = &self.lengths;
        if height.is_zero() {
            return "With BD = 0, B and D both fall on A, so AD is 0.".into();
        }
        if self.is_exact {
            let reason = if ad.cmp_abs(radius).is_eq() {
                "BD is the radius, so D falls on C"
            } else {
                "r² − BD² is a perfect square"
            };
            return format!(
                "{reason}: AD is exactly {}, and the endless series adds up to just that.",
                leading(ad, 14)
            );
        }
        if self.ad.value.scaled.is_zero() {
            return format!(
                "AD is so short that these {} are all zeros.",
                counted(self.decimals(), "place")
            );
        }
        let Some(blocks) = &self.blocks else {
            return match self.diameter_power {
                Some(_) => "BD's decimals go on and on, so each term's do too, and they run through all the later terms.".into(),
                None => "The diameter is not 1, 10, 100, …, so dividing by it is no shift, and it changes the digits of every term.".into(),
            };
        };
        let shift = format!(
            "Each term is shifted by (diameter/BD)² = 10{}, so the stride is {}.",
            superscript(blocks.stride()),
            commas(blocks.stride())
        );
        if blocks.m.is_one() {
            return shift;
        }
        let square = ends(&blocks.m.square(), 12);
        format!(
            "Each term has one more factor BD², so block n holds Cₙ·{square}ⁿ⁺¹, which outgrows its {} sooner.",
            counted(blocks.stride(), "digit")
        )
    }
}
