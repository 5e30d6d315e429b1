//! Timing, shared by the benchmarks.

use std::hint::black_box;
use std::time::Instant;

/// The median seconds of each contestant. They take turns, so that a busy moment of the machine
/// falls on all alike. Each gets at least one turn, and turns go on for about `budget` seconds.
pub fn race(budget: f64, contestants: &mut [impl FnMut()]) -> Vec<f64> {
    let mut samples = vec![Vec::new(); contestants.len()];
    let start = Instant::now();
    while samples[0].is_empty() || start.elapsed().as_secs_f64() < budget {
        for (contestant, samples) in contestants.iter_mut().zip(&mut samples) {
            // A turn is a few calls in a row, as in a real computation, with the caches warm.
            let turn = Instant::now();
            while samples.is_empty() || turn.elapsed().as_secs_f64() < budget / 100.0 {
                samples.push(seconds(&mut *contestant));
            }
        }
    }
    samples.into_iter().map(median).collect()
}

pub fn seconds<T>(work: impl FnOnce() -> T) -> f64 {
    let start = Instant::now();
    black_box(work());
    start.elapsed().as_secs_f64()
}

pub fn median(mut samples: Vec<f64>) -> f64 {
    samples.sort_by(f64::total_cmp);
    samples[samples.len() / 2]
}

/// To three significant digits, in a unit that suits it.
pub fn time(seconds: f64) -> String {
    let (value, unit) = if seconds >= 1.0 {
        (seconds, "s")
    } else if seconds >= 1e-3 {
        (seconds * 1e3, "ms")
    } else {
        (seconds * 1e6, "µs")
    };
    let decimals = 2usize.saturating_sub(value.log10() as usize);
    format!("{value:.decimals$} {unit}")
}

/// Starts a Markdown table.
pub fn header(title: &str, columns: &[&str]) {
    println!("\n{title}\n");
    println!("| {} |", columns.join(" | "));
    println!("|{}", "---|".repeat(columns.len()));
}

pub fn row(cells: &[String]) {
    println!("| {} |", cells.join(" | "));
}

/// Whether a part of a benchmark was asked for: by its name after `--`, or by no name at all.
pub fn is_wanted(part: &str) -> bool {
    let names: Vec<String> =
        std::env::args().skip(1).filter(|word| word.starts_with(char::is_alphabetic)).collect();
    names.is_empty() || names.iter().any(|name| name == part)
}

/// Decimal digits that are the same at every run.
pub fn digits(count: usize, seed: u64) -> String {
    let mut random = fastrand::Rng::with_seed(seed);
    std::iter::once('7').chain((1..count).map(|_| random.digit(10))).collect()
}
