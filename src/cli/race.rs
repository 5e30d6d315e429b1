//! `race`, printed.

use serde_json::json;

use super::output::Output;
use super::progress::with_progress;
use crate::args::{Format, RaceArgs};
use crate::error::Result;
use crate::explore::race::{Crossover, Entrant, Race, Ratios};

pub fn print(args: &RaceArgs, format: Format, out: &mut Output) -> Result<()> {
    let rules = args.rules()?;
    let race = with_progress(|| Race::run(rules, |_| {}));
    match format {
        Format::Json => {
            let entrant = |entrant: &Entrant| {
                let points: Vec<_> = entrant
                    .points
                    .iter()
                    .map(|(digits, seconds)| json!({"digits": digits, "seconds": seconds}))
                    .collect();
                json!({"name": entrant.algorithm.name(), "exponent": entrant.exponent(), "theory": entrant.theory, "points": points})
            };
            let crossover = |c: &Crossover| json!({"winner": c.winner.name(), "loser": c.loser.name(), "digits": c.digits});
            let ratios = |Ratios { digits, products: p }: &Ratios| json!({"digits": digits, "division": p[0], "root": p[1], "division_full_precision": p[2], "root_full_precision": p[3]});
            out.json(&json!({
                "algorithms": race.entrants.iter().map(entrant).collect::<Vec<_>>(),
                "crossovers": race.crossovers().iter().map(crossover).collect::<Vec<_>>(),
                "in_products": race.ratios.iter().map(ratios).collect::<Vec<_>>(),
            }))
        }
        Format::Csv => {
            let points = race.entrants.iter().flat_map(|entrant| {
                entrant.points.iter().map(|point| {
                    [entrant.algorithm.to_string(), point.0.to_string(), format!("{:e}", point.1)]
                })
            });
            out.csv(["algorithm", "digits", "seconds"], points)
        }
        _ => {
            out.table("<<>>", &race.standings(true))?;
            out.line("")?;
            out.table("<<<", &race.crossover_table(true))?;
            out.line(format!(
                "\n{}\n\nDivision and the square root, in products of the same size:",
                textwrap::fill(&race.log_star_sentence(), 78)
            ))?;
            out.table(">>>>>", &race.ratio_table())
        }
    }
}
