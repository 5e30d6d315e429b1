//! What the timings show: exponents, crossovers, and tables of them.

use super::{Entrant, Race, Ratios, SMALLEST};
use crate::arith::Algorithm;
use crate::explore::figures::compact;
use crate::text::commas;

/// The exponent is fitted over sizes within this factor of the largest, where overheads matter least.
const FITTED_RANGE: usize = 40;

/// `winner` is faster than `loser` at every size raced from `digits` on.
pub struct Crossover {
    pub winner: Algorithm,
    pub loser: Algorithm,
    pub digits: usize,
}

impl Race {
    /// Where each algorithm overtakes the schoolbook, and the one before it in the field.
    pub fn crossovers(&self) -> Vec<Crossover> {
        let pairs = (2..self.entrants.len()).flat_map(|index| [(index, 0), (index, index - 1)]);
        let crossover = |(winner, loser): (usize, usize)| {
            let (winner, loser) = (&self.entrants[winner], &self.entrants[loser]);
            let shared = winner.points.len().min(loser.points.len());
            let first_win = (0..shared)
                .rfind(|&index| winner.points[index].1 >= loser.points[index].1)
                .map_or(0, |index| index + 1);
            (first_win + 1 < shared).then(|| Crossover {
                winner: winner.algorithm,
                loser: loser.algorithm,
                digits: winner.points[first_win].0,
            })
        };
        pairs.filter_map(crossover).collect()
    }

    /// A header, and a row for each entrant.
    pub fn standings(&self, full_names: bool) -> Vec<[String; 4]> {
        let row = |entrant: &Entrant| {
            let theory =
                if entrant.theory == 1.0 { "1+".into() } else { format!("{:.3}", entrant.theory) };
            let fitted = entrant.exponent().map_or("-".into(), |exponent| format!("{exponent:.2}"));
            [name(entrant.algorithm, full_names).into(), entrant.recurrence.into(), theory, fitted]
        };
        [["", "T(n)", "n^", "fit"].map(String::from)]
            .into_iter()
            .chain(self.entrants.iter().map(row))
            .collect()
    }

    /// A header, and for each faster method the digits from which it wins.
    pub fn crossover_table(&self, full_names: bool) -> Vec<[String; 3]> {
        let crossovers = self.crossovers();
        let row = |pair: &[Entrant]| {
            let (winner, rival) = (pair[1].algorithm, pair[0].algorithm);
            let at = |loser: Algorithm| {
                crossovers
                    .iter()
                    .find(|c| c.winner == winner && c.loser == loser)
                    .map(|c| format!("at {}", compact(c.digits as f64)))
            };
            let second = at(rival).map(|at| format!("{} {at}", name(rival, false)));
            [
                name(winner, full_names).into(),
                at(Algorithm::Schoolbook).unwrap_or("not yet".into()),
                second.unwrap_or_default(),
            ]
        };
        [["overtakes", "schoolbook", "and"].map(String::from)]
            .into_iter()
            .chain(self.entrants[1..].windows(2).map(row))
            .collect()
    }

    /// A header, and a row for each size.
    pub fn ratio_table(&self) -> Vec<[String; 5]> {
        let row = |first: String, [a, b, c, d]: [String; 4]| [first, a, b, c, d];
        let rows = self.ratios.iter().map(|ratios| {
            row(commas(ratios.digits), ratios.products.map(|ratio| format!("{ratio:.1}")))
        });
        [row("digits".into(), Ratios::NAMES.map(String::from))].into_iter().chain(rows).collect()
    }

    pub fn largest(&self) -> usize {
        self.entrants
            .iter()
            .filter_map(|entrant| entrant.points.last())
            .map(|point| point.0)
            .max()
            .unwrap_or(SMALLEST)
    }

    /// log* of the sizes raced, and what that means for Fürer's method.
    pub fn log_star_sentence(&self) -> String {
        let range = format!(
            "{} at {SMALLEST} digits, {} at {}",
            log_star(SMALLEST as f64),
            log_star(self.largest() as f64),
            compact(self.largest() as f64)
        );
        format!(
            "log* n is {range}. Fürer's fixed prime shows the mechanism, not the bound: it loses to ntt at every size."
        )
    }
}

impl Entrant {
    /// The least-squares slope of log time against log size.
    pub fn exponent(&self) -> Option<f64> {
        let largest = self.points.last()?.0;
        let fitted = self.points.iter().filter(|(digits, _)| digits * FITTED_RANGE >= largest);
        let logs: Vec<(f64, f64)> =
            fitted.map(|&(digits, seconds)| ((digits as f64).ln(), seconds.ln())).collect();
        let mean = logs.iter().map(|point| point.0).sum::<f64>() / logs.len() as f64;
        let moment = |of: fn(&(f64, f64)) -> f64| {
            logs.iter().map(|point| (point.0 - mean) * of(point)).sum::<f64>()
        };
        (logs.len() >= 3).then(|| moment(|point| point.1) / moment(|point| point.0))
    }
}

/// The algorithm's name or, where room is short, its initials.
pub fn name(algorithm: Algorithm, in_full: bool) -> &'static str {
    if in_full { algorithm.name() } else { algorithm.short_name() }
}

/// How often lg must be applied to reach 1 or less.
fn log_star(n: f64) -> usize {
    std::iter::successors(Some(n), |n| Some(n.log2())).take_while(|&n| n > 1.0).count()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn fits_and_crossovers_of_known_curves() {
        let mut race = Race::new();
        for (entrant, scale) in race.entrants.iter_mut().zip([1.0, 2.0, 50.0]) {
            entrant.points = (7..24)
                .map(|power| (1 << power, scale * 2f64.powf(entrant.theory * f64::from(power))))
                .collect();
            assert!((entrant.exponent().unwrap() - entrant.theory).abs() < 1e-9);
        }
        // 50·n^1.585 = n² at n = 12,400.
        let crossovers = race.crossovers();
        assert!(matches!(
            crossovers[..1],
            [Crossover {
                winner: Algorithm::Karatsuba,
                loser: Algorithm::Schoolbook,
                digits: 16_384
            }]
        ));
        assert_eq!([1.0, 2.0, 16.0, 65_536.0, 65_537.0].map(log_star), [0, 1, 3, 4, 5]);
    }
}
