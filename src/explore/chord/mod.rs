//! The chord problem: A and B lie on a circle about C, and BD is perpendicular to CA. How long is AD?
//!
//! AD = r − √(r² − h²) = Σ C_n·h^(2n+2)/(2r)^(2n+1), where h is BD.

pub mod explanation;
#[cfg(test)]
mod tests;

use std::cmp::Ordering;

use num_traits::{One, Pow, Zero};

use super::figures::{ends, leading, scientific};
use super::hunt::{Sequence, Stream};
use super::newton::{Carry, Method, Setup};
use crate::arith::{Float, Natural};
use crate::error::{Error, Result};
use crate::real::{Context, Digits, Expression, Rational, Real};
use crate::text::{commas, counted, shortened, subscript, superscript};

/// Terms are worked out this far for display; no screen has room for their digits beyond it.
const MOST_TERMS: usize = 2000;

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

pub struct FloatingPoint {
    pub steps: [String; 4],
    pub remarks: [String; 3],
}

/// With a diameter of 10^k and BD = m/10^j, term n is C_n·m^(2n+2), and it ends at decimal
/// k·(2n + 1) + j·(2n + 2).
pub struct Blocks {
    first_end: usize,
    stride: usize,
    m: Natural,
    /// Up to the first that is longer than a block, unless the digits end first.
    pub terms: Vec<Natural>,
    /// How many stand unchanged in the digits.
    pub intact: usize,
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
        let diameter_power = whole(&d)
            .filter(|d| d.div_pow10(d.trailing_zeros()).is_one())
            .map(|d| d.trailing_zeros());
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

    /// What `f64` makes of the same formula.
    pub fn in_floating_point(&self) -> FloatingPoint {
        let (r, h) = (self.lengths.radius.to_f64(), self.lengths.height.to_f64());
        let (square, under) = (r * r, r * r - h * h);
        let (ad, stable) = (r - under.sqrt(), h * h / (r + under.sqrt()));
        let truth = &self.lengths.ad;
        let right = |value: f64| {
            let error = Context::new(2).divide(
                &Real::Ball(Float::from_f64(value).minus(truth).into()),
                &Real::Ball(truth.clone().into()),
            );
            error.map_or(16, |error| (-error.log10()).clamp(0.0, 16.0) as usize)
        };
        let why = match square {
            _ if !square.is_normal() => "r² is outside the range of an f64 altogether.".into(),
            _ if under == square && h > 0.0 => format!(
                "Near r², neighbouring f64 values are {:.1e} apart, so taking off BD² changes nothing.",
                square.next_up() - square
            ),
            _ if right(ad) < 14 => format!(
                "r and the root share their first {}, and subtracting cancels those, leaving few of the 16.",
                counted((r.log10() - truth.log10()).max(0.0) as usize, "digit")
            ),
            _ => "BD is not tiny beside r, so little cancels and f64 does well, for its 16 digits."
                .into(),
        };
        let steps = [
            format!("r²          = {square:e}"),
            format!("r² − BD²    = {under:e}"),
            format!("its root    = {:e}", under.sqrt()),
            format!("r − root    = {}", if ad == 0.0 { "0".into() } else { format!("{ad:e}") }),
        ];
        let remarks = [
            format!(
                "The true AD is about {}, so f64 has {} right.",
                scientific(truth),
                counted(right(ad), "digit")
            ),
            why,
            format!(
                "BD²/(r + root) avoids the subtraction and gives {stable:e}, but still only 16 digits."
            ),
        ];
        FloatingPoint { steps, remarks }
    }
}

/// m and j, if the length is m/10^j with a short j and an m that does not end in 0.
fn terminating(length: &Real) -> Option<(Natural, i64)> {
    let fraction = length.exact().filter(|_| !length.is_zero())?;
    let scaled = fraction.times(&Natural::pow10(60).into()).to_whole()?.into_magnitude();
    let zeros = scaled.trailing_zeros();
    Some((scaled.div_pow10(zeros), 60 - zeros as i64))
}

impl Blocks {
    fn new(k: i64, j: i64, m: Natural, stream: &Stream) -> Option<Self> {
        // Where the first term would end before the point, BD keeps its zeros.
        let (m, j) =
            if k + 2 * j > 0 { (m, j) } else { (m.mul_pow10(j.unsigned_abs() as usize), 0) };
        let (first_end, stride) = ((k + 2 * j) as usize, 2 * (k + j) as usize);
        let mut blocks =
            (stride > 0).then_some(Self { first_end, stride, m, terms: Vec::new(), intact: 0 })?;
        let mut fits = true;
        let wanted = (stream.decimals.len() / blocks.stride() + 2).min(MOST_TERMS);
        let terms: Vec<Natural> = blocks
            .series(0)
            .take_while(|term| std::mem::replace(&mut fits, term.digit_count() <= blocks.stride()))
            .take(wanted)
            .collect();
        let stands = |(n, term): &(usize, &Natural)| {
            let block = stream
                .decimals
                .get(blocks.end_of(*n).saturating_sub(blocks.stride())..blocks.end_of(*n));
            block.is_some_and(|block| Natural::from_digits(block) == **term)
        };
        blocks.intact = terms.iter().enumerate().take_while(stands).count();
        Some(Self { terms, ..blocks })
    }

    pub fn stride(&self) -> usize {
        self.stride
    }

    /// The position of the last digit of block n.
    pub fn end_of(&self, n: usize) -> usize {
        self.first_end + n * self.stride
    }

    /// The terms from n on.
    pub fn series(&self, n: usize) -> impl Iterator<Item = Natural> + use<> {
        let square = self.m.square();
        let mut factor = (&square).pow(n as u32);
        Sequence::catalan_terms(n).map(move |catalan| {
            factor *= &square;
            catalan * &factor
        })
    }

    /// `C₅`, or `C₅·4⁶` where BD is not 1.
    pub fn label(&self, n: usize) -> String {
        let scale = if self.m.is_one() {
            String::new()
        } else {
            format!("·{}{}", ends(&self.m.square(), 5), superscript(n + 1))
        };
        format!("C{}{scale}", subscript(n))
    }

    /// The first block that a carry will damage, from the terms' lengths alone: the one before the
    /// first term that is longer than a block.
    pub fn predicted_damage(&self) -> Option<usize> {
        Some(
            self.terms
                .iter()
                .position(|term| term.digit_count() > self.stride())?
                .saturating_sub(1),
        )
    }

    /// How many intact terms lie within the first `decimals`.
    pub fn within(&self, decimals: usize) -> usize {
        (0..self.intact).take_while(|&n| self.end_of(n) <= decimals).count()
    }
}
