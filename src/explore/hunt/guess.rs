//! Guessing a recurrence from terms.
//!
//! For each order and degree, simplest first, the unknown coefficients solve a linear system. That
//! is solved modulo a prime, the solution is lifted to small fractions, and the result must then
//! predict, in exact arithmetic, terms that the system never saw.

use super::modular::{self, PRIME};
use super::recurrence::{Recurrence, leading_sign};
use crate::arith::Integer;

const MOST_UNKNOWNS: usize = 30;
const HIGHEST_DEGREE: usize = 4;
/// Terms beyond those used in the fit that a recurrence must get right.
const CONFIRMATIONS: usize = 4;

pub struct Guess {
    pub recurrence: Recurrence,
    /// The first terms, which the recurrence does not itself produce.
    pub first: Vec<Integer>,
}

/// A recurrence that looks back `order` terms, with polynomials of this degree.
#[derive(Clone, Copy)]
struct Ansatz {
    order: usize,
    degree: usize,
}

impl Ansatz {
    fn unknowns(self) -> usize {
        (self.order + 1) * (self.degree + 1)
    }

    /// All that this many terms can both fit and confirm, simplest first.
    fn all_for(terms: usize) -> Vec<Self> {
        let mut all = Vec::new();
        for order in 1..MOST_UNKNOWNS {
            for degree in 0..=HIGHEST_DEGREE {
                let ansatz = Self { order, degree };
                let terms_needed = order + ansatz.unknowns() + CONFIRMATIONS;
                if ansatz.unknowns() <= MOST_UNKNOWNS && terms_needed <= terms {
                    all.push(ansatz);
                }
            }
        }
        all.sort_by_key(|ansatz| (ansatz.unknowns(), ansatz.degree));
        all
    }
}

/// The simplest recurrence that the terms obey.
pub fn guess(terms: &[Integer]) -> Option<Guess> {
    let residues: Vec<u64> = terms.iter().map(residue).collect();
    for ansatz in Ansatz::all_for(terms.len()) {
        let Some(recurrence) = fit(&residues, ansatz) else { continue };
        let is_missed = |n: usize| recurrence.next(n, &terms[..n]).as_ref() != Some(&terms[n]);
        // p₀ may vanish at a small n, where the term must then be given.
        let given = match (ansatz.order..terms.len()).rfind(|&n| is_missed(n)) {
            Some(last_missed) => last_missed + 1,
            None => ansatz.order,
        };
        if given <= ansatz.order + 2 {
            return Some(Guess { recurrence, first: terms[..given].to_vec() });
        }
    }
    None
}

fn residue(term: &Integer) -> u64 {
    let (_, remainder) = term.magnitude().clone().div_rem_word(PRIME);
    remainder
}

/// Solves Σ c(j, k)·n^k·a(n − j) = 0 on as many values of n as there are unknowns.
fn fit(residues: &[u64], ansatz: Ansatz) -> Option<Recurrence> {
    let Ansatz { order, degree } = ansatz;
    let mut equations = Vec::new();
    for n in order..order + ansatz.unknowns() {
        let mut equation = Vec::with_capacity(ansatz.unknowns());
        for j in 0..=order {
            for k in 0..=degree {
                equation.push(modular::times((n as u64).pow(k as u32), residues[n - j]));
            }
        }
        equations.push(equation);
    }
    let coefficients = modular::lift(&modular::null_vector(equations)?)?;

    // p₀ is made to lead with a plus, and the others change sides.
    let sign = leading_sign(&coefficients[..=degree]);
    if sign == 0 {
        return None;
    }
    let mut polynomials = Vec::new();
    for (j, polynomial) in coefficients.chunks(degree + 1).enumerate() {
        let factor = if j == 0 { sign } else { -sign };
        polynomials.push(polynomial.iter().map(|coefficient| coefficient * factor).collect());
    }
    Some(Recurrence::new(polynomials))
}
