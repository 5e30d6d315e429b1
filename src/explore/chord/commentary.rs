//! What is said of a chord's digits, and of Newton's steps towards them.

use num_traits::{One, Zero};

use super::blocks::Blocks;
use super::problem::{Chord, Lengths};
use crate::explore::newton::Run;
use crate::explore::notation::{ends, leading};
use crate::explore::working::{Align, Meaning, Table};
use crate::real::Expression;
use crate::text::{commas, counted, printable, shortened, superscript};

impl Chord {
    pub const NEWTON_TITLE: &str = "Newton for CD = √(r² − BD²)";
    pub const NEWTON_INVITATION: &str = "Press → to find the root step by step from x₀ = r, \
                                         and watch the digits of AD = r − x come right.";

    /// `diameter 10¹², BD 1`.
    pub fn title(&self) -> String {
        let typed = |length: &Expression| shortened(&printable(length.text()), 16);
        let diameter = match self.diameter_power {
            Some(power @ 4..) => format!("10{}", superscript(power)),
            _ => typed(&self.settings.diameter),
        };
        format!("diameter {diameter}, BD {}", typed(&self.settings.height))
    }

    /// `AD = 0.…  2,000 places`.
    pub fn digits_title(&self) -> String {
        let whole = shortened(self.stream.whole.as_deref().unwrap_or("0"), 13);
        format!("AD = {whole}.…  {}", counted(self.decimals(), "place"))
    }

    /// The blocks, if any term can be read in them.
    pub fn readable_blocks(&self) -> Option<&Blocks> {
        self.blocks.as_ref().filter(|blocks| blocks.tiling.intact > 0)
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
            let ad = leading(ad, 14);
            return format!(
                "{reason}: AD is exactly {ad}, and the endless series adds up to just that."
            );
        }
        if self.ad.value.scaled.is_zero() {
            let places = counted(self.decimals(), "place");
            return format!("AD is so short that these {places} are all zeros.");
        }
        match (&self.blocks, self.diameter_power) {
            (Some(blocks), _) => blocks.sentence(),
            (None, Some(_)) => "BD's decimals go on and on, so each term's do too, \
                                and they run through all the later terms."
                .into(),
            (None, None) => "The diameter is not 1, 10, 100, …, so dividing by it is no shift, \
                             and it changes the digits of every term."
                .into(),
        }
    }

    /// For these steps of the run for CD, how much of AD each has right.
    pub fn newton_table(&self, run: &Run, first: usize, last: usize) -> Table {
        let headings = ["step", "decimals", "Cₙ right"];
        let mut table = Table::new(&headings.map(|heading| (heading, Align::Right)));
        for index in first..=last {
            let decimals = run.right_decimals(index);
            let terms = match &self.blocks {
                Some(blocks) => blocks.tiling.intact_within(decimals).to_string(),
                None => "-".into(),
            };
            let row = table.push([index.to_string(), commas(decimals), terms]);
            if index == last {
                row.meaning = Meaning::Right;
            }
        }
        table
    }
}

impl Blocks {
    fn sentence(&self) -> String {
        let stride = self.tiling.stride;
        if self.m.is_one() {
            return format!(
                "Each term is shifted by (diameter/BD)² = 10{}, so the stride is {}.",
                superscript(stride),
                commas(stride)
            );
        }
        format!(
            "Each term has one more factor BD², so block n holds Cₙ·{}ⁿ⁺¹, \
             which outgrows its {} sooner.",
            ends(&self.m.square(), 12),
            counted(stride, "digit")
        )
    }
}
