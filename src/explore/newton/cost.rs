//! The work of each step, counted in real runs at full and at doubling precision.

use super::{Carry, Method, Plan, Setup};
use crate::error::Result;
use crate::work;

/// A word holds eighteen digits, so a shorter run would count mostly guard words.
const FEWEST_DECIMALS: usize = 20_000;
/// Enough for any run whose digits double.
const MOST_STEPS: usize = 60;

pub struct Cost {
    pub decimals: usize,
    /// Word multiplications for each step from 1 on.
    pub full: Vec<u64>,
    pub doubling: Vec<u64>,
    /// Whether both runs reached all the decimals.
    pub converged: bool,
}

pub fn cost(setup: &Setup) -> Result<Cost> {
    let decimals = setup.decimals.max(FEWEST_DECIMALS);
    let setup = Setup {
        decimals,
        steps: Some(MOST_STEPS),
        method: Method::Newton,
        integer: false,
        ..setup.clone()
    };
    let plan = Plan { fractions: false, ..work::stage(0.0, 0.1, || Plan::new(&setup))? };
    let mut converged = true;
    let mut count = |carry| -> Result<Vec<u64>> {
        let run = Plan { carry, ..plan.clone() }.start().resume(|run| run.plan.root.is_some())?;
        converged &= run.result().is_some();
        Ok(run.steps[1..].iter().map(|step| step.work).collect())
    };
    let full = work::stage(0.1, 0.9, || count(Carry::Full))?;
    let doubling = count(Carry::Doubling)?;
    Ok(Cost { decimals, full, doubling, converged })
}

/// The whole work in units of the last step's.
pub fn in_last_steps(work: &[u64]) -> f64 {
    work.iter().sum::<u64>() as f64 / work.last().copied().unwrap_or(1).max(1) as f64
}
