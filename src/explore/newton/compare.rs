//! The four methods on one problem.

use super::{Carry, Method, Plan, Run, Setup};
use crate::error::Result;

/// Enough for the orders to show, and few enough for bisection to get there.
pub const DECIMALS: usize = 200;

/// A run of each method, in rising order of convergence.
pub fn compare(setup: &Setup) -> Result<Vec<Run>> {
    let run = |method| {
        let setup = Setup {
            method,
            decimals: DECIMALS,
            steps: None,
            carry: Carry::Full,
            integer: false,
            ..setup.clone()
        };
        crate::work::unreported(|| Plan::new(&setup)?.run())
    };
    Method::BY_ORDER.into_iter().map(run).collect()
}

impl Run {
    /// The order over the end of a converged run: how the logarithm of the error grew per step.
    /// Unlike the order from three errors, this is steady under bisection's luck.
    pub fn overall_order(&self) -> Option<f64> {
        let logs: Vec<f64> = (self.steps.iter().filter_map(|step| step.measure.as_ref()))
            .filter(|measure| !measure.is_rounding && !measure.epsilon.is_zero())
            .map(|measure| -measure.epsilon.log10())
            .collect();
        let span = (logs.len() / 8).max(1);
        let (first, last) = (*logs.get(logs.len().checked_sub(span + 1)?)?, *logs.last()?);
        (first > 3.0 && last > first).then(|| (last / first).powf(1.0 / span as f64))
    }
}
