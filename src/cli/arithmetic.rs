//! `digits`, `multiply`, `divide` and `isqrt`.

use num_traits::{Signed, Zero};

use super::output::{Destination, Output};
use super::progress::with_progress;
use crate::args::DigitsArgs;
use crate::arith::{Algorithm, Integer};
use crate::error::{Error, Result};
use crate::real::{Decimal, Expression};
use crate::{input, limits};

/// Decimals converted at a time. A chunk stays in the cache, and fits a pipe, so that the reader
/// takes one while the next is made.
const CHUNK: usize = 1 << 16;
const TWO_THREADS: usize = 32 * CHUNK;

pub fn digits(args: &DigitsArgs, out: &mut Output) -> Result<()> {
    let expression = Expression::constant(&args.expression)?;
    let destination =
        args.output.as_deref().filter(|path| *path != "-").map(Destination::new).transpose()?;
    let digits = with_progress(|| expression.digits(args.at.unwrap_or(args.digits)))?;
    out.note(digits.caveat());
    let print = |out: &mut Output| match args.at {
        Some(position) => out.line(digits.value.decimals_from(position - 1, 1)),
        None => print_decimal(&digits.value, args.group, out),
    };
    match destination {
        Some(destination) => destination.write(print),
        None => print(out),
    }
}

pub fn print_decimal(value: &Decimal, group: Option<usize>, out: &mut Output) -> Result<()> {
    out.text(&value.whole_part())?;
    let chunk = CHUNK.next_multiple_of(group.unwrap_or(1).min(value.decimals.max(1)));
    let mut chunks = (0..value.decimals)
        .step_by(chunk)
        .map(|skipped| (skipped, value.decimals_from(skipped, chunk)));
    let print = |(skipped, decimals): (usize, String)| {
        let size = group.unwrap_or(chunk);
        (0..decimals.len()).step_by(size).try_for_each(|start| {
            let separator = if group.is_some() { " " } else { "" };
            out.text(if skipped + start == 0 { "." } else { separator })?;
            out.text(&decimals[start..decimals.len().min(start + size)])
        })
    };
    if value.decimals < TWO_THREADS {
        chunks.try_for_each(print)?;
    } else {
        // One thread converts while the other writes. If writing fails, the closed channel stops it.
        let (sender, converted) = std::sync::mpsc::sync_channel(8);
        std::thread::scope(|scope| {
            scope.spawn(move || chunks.try_for_each(|chunk| sender.send(chunk)).is_ok());
            converted.into_iter().try_for_each(print)
        })?;
    }
    out.text("\n")
}

fn operands<const N: usize>(texts: [&str; N], out: &Output) -> Result<[Integer; N]> {
    let operands = with_progress(|| input::operands(texts))?;
    Ok(operands.map(|operand| {
        out.note(operand.note);
        operand.value
    }))
}

fn length(value: &Integer) -> f64 {
    value.magnitude().digit_count() as f64
}

pub fn multiply(texts: [&str; 2], algorithm: Algorithm, out: &mut Output) -> Result<()> {
    let [x, y] = operands(texts, out)?;
    limits::check_digits(length(&x) + length(&y) - 1.0)?;
    limits::check_memory(algorithm.bytes_per_digit() * (length(&x) + length(&y)))?;
    out.line(with_progress(|| x.multiply_with(&y, algorithm)))
}

pub fn divide(texts: [&str; 2], out: &mut Output) -> Result<()> {
    let [a, b] = operands(texts, out)?;
    if b.is_zero() {
        return Err(Error::input("division by zero"));
    }
    limits::check_memory(6.0 * length(&a))?;
    let (quotient, remainder) = with_progress(|| a.div_rem(&b));
    out.line(quotient)?;
    out.line(remainder)
}

pub fn isqrt(text: &str, out: &mut Output) -> Result<()> {
    let [a] = operands([text], out)?;
    if a.is_negative() {
        return Err(Error::input("a negative number has no real square root"));
    }
    limits::check_memory(5.0 * length(&a))?;
    out.line(with_progress(|| a.magnitude().isqrt()))
}
