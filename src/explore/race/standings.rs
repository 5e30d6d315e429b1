//! What the timings of the products show: curves, exponents and crossovers.

use super::results::{Entrant, Race, Timing};
use super::rules::SMALLEST;
use crate::arith::Algorithm;
use crate::explore::figure::{Axis, Figure, point};
use crate::explore::notation::{compact, duration};
use crate::explore::working::{Align, Meaning, Table, Working};
use crate::text::counted;

/// `winner` is faster than `loser` at every size raced from `digits` on.
pub struct Crossover {
    pub winner: Algorithm,
    pub loser: Algorithm,
    pub digits: usize,
}

impl Entrant {
    /// The size from which it beat `rival` every time, if it did so at least twice.
    fn overtakes(&self, rival: &Self) -> Option<usize> {
        let meetings = self.timings.iter().zip(&rival.timings);
        let streak = meetings.rev().take_while(|(own, other)| own.seconds < other.seconds);
        let (earlier_wins, (first_win, _)) = streak.enumerate().last()?;
        (earlier_wins > 0).then_some(first_win.digits)
    }

    fn name(&self, in_full: bool) -> &'static str {
        if in_full { self.algorithm.name() } else { self.algorithm.short_name() }
    }
}

impl Race {
    /// Each entrant that should be faster than the schoolbook, with the one before it in the field.
    fn challengers(&self) -> impl Iterator<Item = (&Entrant, &Entrant)> {
        self.entrants[1..].array_windows().map(|[before, entrant]| (entrant, before))
    }

    fn schoolbook(&self) -> &Entrant {
        &self.entrants[0]
    }

    /// Where each algorithm overtakes the schoolbook, and the one before it in the field.
    pub fn crossovers(&self) -> Vec<Crossover> {
        let mut crossovers = Vec::new();
        for (entrant, before) in self.challengers() {
            for rival in [self.schoolbook(), before] {
                if let Some(digits) = entrant.overtakes(rival) {
                    let winner = entrant.algorithm;
                    crossovers.push(Crossover { winner, loser: rival.algorithm, digits });
                }
            }
        }
        crossovers
    }

    /// Time against size, log-log. The curves have names if there is room, and else numbers.
    pub fn figure(&self, has_names: bool) -> Figure {
        let log = |timing: &Timing| point((timing.digits as f64).log10(), timing.seconds.log10());
        let times = || self.entrants.iter().flat_map(|entrant| &entrant.timings).map(|t| log(t).y);
        let shortest = times().fold(-6.0, f64::min);
        let longest = times().fold(-3.0, f64::max);
        let largest = (self.largest() as f64).log10();
        let mut figure = Figure::new(
            Axis::logarithmic("digits", (SMALLEST as f64).log10(), largest + 0.3, compact),
            Axis::logarithmic("", shortest, longest + 0.2, duration),
        );
        for (place, entrant) in self.entrants.iter().enumerate() {
            let curve = figure.curve(entrant.timings.iter().map(log), Meaning::Rival(place));
            curve.label =
                if has_names { entrant.name(false).into() } else { (place + 1).to_string() };
        }
        figure
    }

    /// The exponents and the crossovers, with the entrants numbered as in [`Race::figure`].
    pub fn standings(&self, full_names: bool, has_gaps: bool) -> Working {
        let mut working = Working::default();
        for table in [self.exponent_table(full_names, true), self.crossover_table(full_names)] {
            working.table(table);
            if has_gaps {
                working.gap();
            }
        }
        working.prose(self.log_star_sentence());
        working
    }

    /// Everything that the race has shown.
    pub fn report(&self) -> Working {
        let mut working = Working::default();
        for table in [self.exponent_table(true, false), self.crossover_table(true)] {
            working.table(table);
            working.gap();
        }
        working.prose(self.log_star_sentence());
        working.gap();
        working.prose("Division and the square root, in products of the same size:");
        working.table(self.ratio_table());
        working
    }

    fn exponent_table(&self, full_names: bool, is_numbered: bool) -> Table {
        let mut table = Table::new(&[
            ("", Align::Left),
            ("T(n)", Align::Left),
            ("n^", Align::Right),
            ("fit", Align::Right),
        ]);
        for (place, entrant) in self.entrants.iter().enumerate() {
            let number = if is_numbered { format!("{} ", place + 1) } else { String::new() };
            let row = table.push([
                number + entrant.name(full_names),
                entrant.recurrence.into(),
                if entrant.theory == 1.0 { "1+".into() } else { format!("{:.3}", entrant.theory) },
                entrant.exponent().map_or("-".into(), |exponent| format!("{exponent:.2}")),
            ]);
            row.meaning = Meaning::Rival(place);
        }
        table
    }

    /// For each faster method, the digits from which it wins.
    fn crossover_table(&self, full_names: bool) -> Table {
        let headings = ["overtakes", "schoolbook", "and"];
        let mut table = Table::new(&headings.map(|heading| (heading, Align::Left)));
        let at = |digits: usize| format!("at {}", compact(digits as f64));
        for (entrant, before) in self.challengers() {
            let second = match entrant.overtakes(before) {
                Some(digits) => format!("{} {}", before.name(false), at(digits)),
                None => String::new(),
            };
            let first = entrant.overtakes(self.schoolbook()).map_or("not yet".into(), at);
            table.push([entrant.name(full_names).into(), first, second]);
        }
        table
    }

    /// log* of the sizes raced, and what that means for Fürer's method.
    fn log_star_sentence(&self) -> String {
        let mut sentence = format!("log* n is {} at {SMALLEST} digits", log_star(SMALLEST as f64));
        if self.largest() > SMALLEST {
            let largest = self.largest() as f64;
            sentence += &format!(", {} at {}", log_star(largest), compact(largest));
        }
        let record = self.furers_record();
        format!("{sentence}. Fürer's fixed prime shows the mechanism, not the bound{record}.")
    }

    /// How it has done against `ntt`, as the end of a sentence.
    fn furers_record(&self) -> String {
        let timings = |algorithm: Algorithm| {
            let entrants = self.entrants.iter();
            let own = entrants.filter(move |entrant| entrant.algorithm == algorithm);
            own.flat_map(|entrant| &entrant.timings)
        };
        let meetings = || timings(Algorithm::Furer).zip(timings(Algorithm::Ntt));
        let wins = meetings().filter(|(furer, ntt)| furer.seconds < ntt.seconds).count();
        match (wins, meetings().count()) {
            (_, 0) => String::new(),
            (0, _) => ": it lost to ntt at every size raced".into(),
            (_, sizes) => format!("; it beat ntt at {wins} of {}", counted(sizes, "size")),
        }
    }
}

/// How often lg must be applied to reach 1 or less.
fn log_star(mut n: f64) -> usize {
    let mut count = 0;
    while n > 1.0 {
        n = n.log2();
        count += 1;
    }
    count
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn fits_and_crossovers_of_known_curves() {
        let mut race = Race::new();
        for (entrant, scale) in race.entrants.iter_mut().zip([1.0, 2.0, 50.0]) {
            for power in 7..24 {
                let seconds = scale * 2f64.powf(entrant.theory * f64::from(power));
                entrant.timings.push(Timing { digits: 1 << power, seconds });
            }
            assert!((entrant.exponent().unwrap() - entrant.theory).abs() < 1e-9);
        }
        // 50·n^1.585 = n² at n = 12,400.
        let first = &race.crossovers()[0];
        assert_eq!((first.winner, first.loser), (Algorithm::Karatsuba, Algorithm::Schoolbook));
        assert_eq!(first.digits, 16_384);
        assert_eq!([1.0, 2.0, 16.0, 65_536.0, 65_537.0].map(log_star), [0, 1, 3, 4, 5]);
    }

    #[test]
    fn furer_is_said_to_lose_only_where_it_did() {
        let mut race = Race::new();
        assert!(race.log_star_sentence().ends_with("not the bound."));
        for (furers_seconds, ending) in [(2.0, "every size raced."), (0.5, "at 1 of 2 sizes.")] {
            for entrant in &mut race.entrants {
                let is_furer = entrant.algorithm == Algorithm::Furer;
                let seconds = if is_furer { furers_seconds } else { 1.0 };
                entrant.timings.push(Timing { digits: SMALLEST, seconds });
            }
            assert!(race.log_star_sentence().ends_with(ending));
        }
    }

    #[test]
    fn every_entrant_has_its_curve_however_many_there_are() {
        let mut race = Race::new();
        race.entrants.extend(Race::new().entrants);
        assert_eq!(race.figure(true).curves.len(), race.entrants.len());
    }
}
