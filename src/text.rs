//! Small pieces of wording that every layer uses.

use std::fmt::Display;

const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
const SUBSCRIPTS: [char; 10] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'];

/// `text` with nothing in it that a terminal would obey.
pub fn printable(text: &str) -> String {
    let safe = |character: char| match character {
        '\t' | '\n' | '\r' => ' ',
        '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => '?',
        _ if character.is_control() => '?',
        _ => character,
    };
    text.chars().map(safe).collect()
}

/// A count with its thousands set off: 1,000,000.
pub fn commas(count: impl Display) -> String {
    let digits = count.to_string();
    let groups: Vec<_> = digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy).collect();
    groups.join(",")
}

/// "1 digit", "2,000 digits".
pub fn counted(count: impl Display, noun: &str) -> String {
    let count = commas(count);
    format!("{count} {noun}{}", if count == "1" { "" } else { "s" })
}

pub fn superscript(number: impl Display) -> String {
    restyle(number, &SUPERSCRIPTS, '⁻')
}

pub fn subscript(number: impl Display) -> String {
    restyle(number, &SUBSCRIPTS, '₋')
}

fn restyle(number: impl Display, digits: &[char; 10], minus: char) -> String {
    number
        .to_string()
        .chars()
        .map(|c| c.to_digit(10).map_or(minus, |digit| digits[digit as usize]))
        .collect()
}

/// The plain digit for a raised one.
pub fn from_superscript(character: char) -> Option<char> {
    plain_digit(character, &SUPERSCRIPTS)
}

/// The plain digit for a lowered one.
fn from_subscript(character: char) -> Option<char> {
    plain_digit(character, &SUBSCRIPTS)
}

fn plain_digit(character: char, digits: &[char; 10]) -> Option<char> {
    digits.iter().position(|&digit| digit == character).map(|digit| char::from(b'0' + digit as u8))
}

/// A stand-in of ASCII characters for one that is not ASCII.
fn ascii_for(character: char) -> &'static str {
    match character {
        '√' => "sqrt",
        '∛' => "cbrt",
        'ε' => "eps",
        'α' => "alpha",
        'β' => "beta",
        'γ' => "gamma",
        'π' => "pi",
        'φ' | 'ϕ' => "phi",
        '∞' => "inf",
        'ö' => "o",
        'ü' | 'µ' => "u",
        'ᵢ' => "_i",
        'ₙ' => "n",
        'ₖ' => "k",
        '→' => "->",
        '←' => "<-",
        '≤' => "<=",
        '≥' => ">=",
        '±' => "+-",
        '≈' | '…' => "~",
        '″' => "''",
        '′' => "'",
        '×' | '·' | '●' | '•' | '\u{2801}'..='\u{28ff}' => "*",
        '÷' => "/",
        '−' | '–' | '—' | '─' | '₋' => "-",
        '₊' | '╭' | '╮' | '╰' | '╯' | '┬' | '┴' | '┼' => "+",
        '│' | '├' => "|",
        '▸' | '›' => ">",
        '▾' | '↓' => "v",
        '↑' | '▲' => "^",
        '⌊' => "[",
        '⌋' => "]",
        '○' => "o",
        '░' => ".",
        '\u{2580}'..='\u{259f}' => "#",
        '\u{2800}' | '\u{a0}' => " ",
        _ => "?",
    }
}

/// The ASCII for `character`, given the one before it: a run of raised characters gets one caret.
pub fn to_ascii(previous: char, character: char) -> String {
    let lowered = |c: char| {
        from_superscript(c).or_else(|| {
            "⁻⁺ⁿ".chars().zip("-+n".chars()).find(|pair| pair.0 == c).map(|pair| pair.1)
        })
    };
    match (lowered(character), from_subscript(character)) {
        _ if character.is_ascii() => character.into(),
        (Some(plain), _) if lowered(previous).is_none() => format!("^{plain}"),
        (Some(plain), _) | (_, Some(plain)) => plain.into(),
        _ => ascii_for(character).into(),
    }
}

pub fn ascii(text: &str) -> String {
    let previous = std::iter::once(' ').chain(text.chars());
    previous.zip(text.chars()).map(|(previous, character)| to_ascii(previous, character)).collect()
}

/// Rows as lines, with each column aligned to the right if its place in `alignment` holds `>`.
pub fn columns<const N: usize>(alignment: &str, rows: &[[String; N]]) -> Vec<String> {
    let widths: [usize; N] = std::array::from_fn(|column| {
        rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0)
    });
    let line = |row: &[String; N]| {
        let cells = row.iter().zip(widths).zip(alignment.chars());
        let padded = cells.map(|((cell, width), side)| {
            if side == '>' { format!("{cell:>width$}") } else { format!("{cell:<width$}") }
        });
        padded.collect::<Vec<_>>().join("  ").trim_end().to_string()
    };
    rows.iter().map(line).collect()
}

/// `text` in at most `width` characters, with its middle left out if need be.
pub fn shortened(text: &str, width: usize) -> String {
    if text.chars().nth(width).is_none() {
        return text.into();
    }
    let mut tail: Vec<char> = text.chars().rev().take(width.saturating_sub(1) / 2).collect();
    tail.push('…');
    text.chars().take(width / 2).chain(tail.into_iter().rev()).collect()
}
