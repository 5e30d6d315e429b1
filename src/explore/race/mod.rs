//! The algorithms timed on this machine at growing sizes, within a budget.

mod full_precision;
mod standings;

use std::hint::black_box;
use std::time::{Duration, Instant};

use fastrand::Rng;

pub use standings::{Crossover, name};

use crate::arith::{Algorithm, Natural};
use crate::error::{Error, Result};
use crate::{limits, work};

pub const SMALLEST: usize = 100;
/// The share of the budget that goes to the products; the rest goes to division and roots.
const PRODUCTS_SHARE: f64 = 0.8;

#[derive(Clone)]
pub struct Race {
    pub entrants: Vec<Entrant>,
    pub ratios: Vec<Ratios>,
}

#[derive(Clone)]
pub struct Entrant {
    pub algorithm: Algorithm,
    pub recurrence: &'static str,
    pub theory: f64,
    /// Digits and seconds. All entrants start at the same size and take the same steps.
    pub points: Vec<(usize, f64)>,
}

/// Times as multiples of one product of this size, in the order of [`Ratios::NAMES`].
#[derive(Clone)]
pub struct Ratios {
    pub digits: usize,
    pub products: [f64; 4],
}

impl Ratios {
    pub const NAMES: [&str; 4] =
        ["division, doubling", "root, doubling", "division, full", "root, full"];
}

#[derive(Clone, Copy)]
pub struct Rules {
    max_digits: usize,
    budget: Duration,
}

impl Rules {
    pub fn new(max_digits: usize, seconds: f64) -> Result<Self> {
        limits::check_digits(2.0 * max_digits as f64)?;
        if max_digits < SMALLEST {
            return Err(Error::input(format!(
                "--max-digits must be at least {SMALLEST}, where the race starts"
            )));
        }
        if !(seconds > 0.0 && seconds <= 86_400.0) {
            return Err(Error::input("--seconds must be more than 0, and at most a day"));
        }
        Ok(Self { max_digits, budget: Duration::from_secs_f64(seconds) })
    }

    /// Each size is `growth` times the one before.
    fn sizes(self, first: usize, growth: f64) -> impl Iterator<Item = usize> {
        (0..)
            .map(move |step| (first as f64 * growth.powi(step)).round() as usize)
            .take_while(move |&digits| digits <= self.max_digits)
    }

    /// The least time of several runs, repeated for a small part of the budget.
    fn time<T>(self, operation: impl Fn() -> T) -> f64 {
        let (start, patience) =
            (Instant::now(), (self.budget / 1500).min(Duration::from_millis(15)));
        let (mut best, mut batch, mut laps) = (f64::INFINITY, 1, 0);
        // A single lap may have met a stall of the machine, so it stands alone only if it was long.
        while start.elapsed() < patience
            || laps == 0
            || laps < 3 && start.elapsed() < self.budget / 150
        {
            laps += 1;
            let lap = Instant::now();
            work::unreported(|| (0..batch).for_each(|_| drop(black_box(operation()))));
            let seconds = lap.elapsed().as_secs_f64().max(1e-9);
            best = best.min(seconds / f64::from(batch));
            batch *= if seconds < 1e-4 { 2 } else { 1 };
        }
        best
    }
}

impl Race {
    pub fn new() -> Self {
        let mut entrants = Vec::new();
        for (algorithm, entry) in Algorithm::race_field() {
            entrants.push(Entrant {
                algorithm,
                recurrence: entry.recurrence,
                theory: entry.exponent,
                points: Vec::new(),
            });
        }
        Self { entrants, ratios: Vec::new() }
    }

    /// Calls `watch` as each point arrives.
    pub fn run(rules: Rules, mut watch: impl FnMut(&Self)) -> Self {
        let (start, mut race, mut random) = (Instant::now(), Self::new(), Rng::with_seed(1));
        let spent = || start.elapsed().as_secs_f64() / rules.budget.as_secs_f64();
        let mut operands = |digits| [(); 2].map(|()| Natural::random(digits, &mut random));
        for (round, digits) in rules.sizes(SMALLEST, std::f64::consts::SQRT_2).enumerate() {
            // An entrant drops out when its next run, at worst twice as long, would take more than
            // a third of its share. Its runs form a geometric series, so they fit the share.
            let share = rules.budget.as_secs_f64() * PRODUCTS_SHARE / race.entrants.len() as f64;
            let goes_on = |entrant: &Entrant| {
                let has_memory = || {
                    limits::check_memory(2.0 * digits as f64 * entrant.algorithm.bytes_per_digit())
                        .is_ok()
                };
                entrant.points.len() == round
                    && entrant.points.last().is_none_or(|&(_, seconds)| {
                        2.0 * seconds < share / 3.0 && spent() < PRODUCTS_SHARE
                    })
                    && has_memory()
            };
            let running: Vec<usize> =
                (0..race.entrants.len()).filter(|&index| goes_on(&race.entrants[index])).collect();
            if running.is_empty() {
                break;
            }
            let [x, y] = operands(digits);
            for index in running {
                let entrant = &mut race.entrants[index];
                entrant
                    .points
                    .push((digits, rules.time(|| x.multiply_with(&y, entrant.algorithm))));
                work::report(spent());
                watch(&race);
            }
        }
        let mut last_round = 0.0;
        for digits in rules.sizes(rules.max_digits.min(16_000), 2.0) {
            let before = spent();
            if !race.ratios.is_empty()
                && (before + 2.5 * last_round > 1.0
                    || limits::check_memory(16.0 * digits as f64).is_err())
            {
                break;
            }
            let [x, y] = operands(digits);
            let double = &x * &y + &y;
            // Inside the pool, every size and every operation has both cores alike.
            let (product, times) = work::pooled(true, || {
                let quick = [rules.time(|| double.div_rem(&x)), rules.time(|| double.isqrt())];
                let product = rules.time(|| &x * &y);
                (
                    product,
                    [
                        quick[0],
                        quick[1],
                        rules.time(|| full_precision::quotient(&double, &x)),
                        rules.time(|| full_precision::root(&double)),
                    ],
                )
            });
            race.ratios.push(Ratios { digits, products: times.map(|seconds| seconds / product) });
            last_round = spent() - before;
            work::report(spent());
            watch(&race);
        }
        race
    }
}
