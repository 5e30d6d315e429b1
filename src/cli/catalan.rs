//! `catalan`, printed.

use serde::Serialize;

use super::output::{Output, Shown, Streamed};
use super::progress::with_progress;
use crate::args::{CatalanArgs, Format};
use crate::arith::Natural;
use crate::error::{Error, Result};
use crate::explore::catalan::strings::Balanced;
use crate::explore::catalan::{catalan, up_to};
use crate::limits;

/// The recurrence is spelled out up to this n, where it still fits a few lines.
const SPELLED_OUT: usize = 12;

#[derive(Serialize)]
struct Report<'a, Strings> {
    n: usize,
    count: Shown<Natural>,
    #[serde(skip_serializing_if = "Option::is_none")]
    strings: Option<Strings>,
    #[serde(skip_serializing_if = "Option::is_none")]
    alpha: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    beta: Option<&'a str>,
}

pub fn print(args: &CatalanArgs, format: Format, out: &mut Output) -> Result<()> {
    let (n, string) = args.subject()?;
    let split = string
        .as_ref()
        .map(|string| {
            string.split().ok_or_else(|| {
                Error::input("the empty string is balanced, and is the one that has no split")
            })
        })
        .transpose()?;
    let strings = || {
        std::iter::successors(Some(Balanced::first(n)), Balanced::successor)
            .map(|string| string.text().to_string())
    };
    if args.list {
        limits::check_digits(2.0 * n as f64)?;
        limits::check_memory(16.0 * n as f64)?;
    }
    if format == Format::Json {
        let (count, (alpha, beta)) = (Shown(with_progress(|| catalan(n))?), split.unzip());
        return out.json(&Report {
            n,
            count,
            strings: args.list.then_some(Streamed(strings)),
            alpha,
            beta,
        });
    }
    if let Some((alpha, beta)) = split {
        out.line(format!("alpha: {alpha}\nbeta: {beta}"))?;
    }
    if args.list {
        return strings().try_for_each(|string| out.line(string));
    }
    if split.is_some() {
        return Ok(());
    }
    out.line(format!("C_{n} = {}", with_progress(|| catalan(n))?))?;
    if (1..=SPELLED_OUT).contains(&n) {
        let c = up_to(n);
        let products: Vec<String> = (0..n).map(|k| format!("{}·{}", c[k], c[n - 1 - k])).collect();
        out.line(format!("{} = {}", " ".repeat(format!("C_{n}").len()), products.join(" + ")))?;
    }
    Ok(())
}
