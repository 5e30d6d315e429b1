//! A whole number as an argument: an expression, `@PATH`, or `random:N`.

use std::path::Path;

use super::{digit_file, read, source_name};
use crate::arith::{Integer, Natural};
use crate::error::{Error, Result};
use crate::limits;
use crate::real::Expression;

pub struct Operand {
    pub value: Integer,
    /// What to tell the user, if lines of a file were skipped.
    pub note: Option<String>,
}

enum Source<'a> {
    File(&'a Path),
    Random { digits: usize },
    Expression(Expression),
}

fn source(text: &str) -> Result<Source<'_>> {
    let text = text.trim();
    if let Some(path) = text.strip_prefix('@').or((text == "-").then_some(text)) {
        return Ok(Source::File(Path::new(path)));
    }
    match text.strip_prefix("random:") {
        Some(count) => Ok(Source::Random { digits: crate::real::count(count)? }),
        None => Expression::constant(text).map(Source::Expression),
    }
}

/// Checks the spelling alone.
pub fn check_operand(text: &str) -> Result<()> {
    source(text).map(drop)
}

/// Random operands differ from one another, and are the same from run to run.
pub fn operands<const N: usize>(texts: [&str; N]) -> Result<[Operand; N]> {
    let sources: Vec<Source> = texts.into_iter().map(source).collect::<Result<_>>()?;
    let mut random = fastrand::Rng::with_seed(6006);
    let read = |source| match source {
        Source::File(path) => from_file(path),
        Source::Expression(expression) => Ok(Operand { value: expression.whole()?, note: None }),
        Source::Random { digits } => {
            limits::check_digits(digits as f64)?;
            limits::check_memory(digits as f64)?;
            Ok(Operand { value: Natural::random(digits, &mut random).into(), note: None })
        }
    };
    let mut operands =
        crate::work::unreported(|| sources.into_iter().map(read).collect::<Result<Vec<_>>>())?
            .into_iter();
    Ok(std::array::from_fn(|_| operands.next().expect("one for each text")))
}

fn from_file(path: &Path) -> Result<Operand> {
    let (text, name) = (read(path)?, source_name(path));
    let bare = text.trim().trim_start_matches('-');
    if ["0x", "0X", "0b", "0B"].iter().any(|prefix| bare.starts_with(prefix)) {
        let joined: String = text.split_whitespace().collect();
        let value = Expression::constant(&joined)
            .and_then(|number| number.whole())
            .map_err(|error| error.about(name))?;
        return Ok(Operand { value, note: None });
    }
    let file = digit_file::parse(&text).map_err(|error| error.about(&name))?;
    let (whole, fraction) = file.digits.split_at(file.point.unwrap_or(file.digits.len()));
    let is_thousands =
        file.has_comma && fraction.len() == 3 && (1..=3).contains(&whole.len()) && whole[0] != b'0';
    if !is_thousands && fraction.iter().any(|&digit| digit != b'0') {
        return Err(
            Error::input("a whole number is needed here, and this one has decimals").about(name)
        );
    }
    let magnitude = Natural::from_digits(if is_thousands { &file.digits } else { whole });
    let note = (!file.skipped.is_empty()).then(|| format!("{name}: {}", file.summary()));
    Ok(Operand { value: Integer::new(file.is_negative, magnitude), note })
}
