//! Long numbers in a few characters. Only the digits that are shown get converted.

use num_traits::Signed;

use crate::arith::{Float, Integer, Natural};
use crate::text::commas;

/// Four significant digits, rounded: `-2.929e-1`. For errors and rates, never for digits.
pub fn scientific(value: &Float) -> String {
    if value.is_zero() {
        return "0".into();
    }
    let rounded = value.truncated(2).rounded_to(3 - value.decade());
    let digits = rounded.digits_from(rounded.decade(), 4);
    format!("{}{}.{}e{}", sign(value), &digits[..1], &digits[1..], rounded.decade())
}

fn sign(value: &Float) -> &'static str {
    if value.is_negative() { "-" } else { "" }
}

/// The leading digits in about `width` characters, truncated, with `…` if more follow.
pub fn leading(value: &Float, width: usize) -> String {
    let (decade, sign) = (value.decade(), sign(value));
    let room = width.saturating_sub(sign.len()).max(4);
    let plain = decade >= -4 && decade < room as i64;
    let (point, exponent) = if plain { (0, String::new()) } else { (decade, format!("e{decade}")) };
    let whole = value.digits_from(decade.max(point), (decade - point).max(0) as usize + 1);
    let decimals = value.digits_below(point);
    let room = room.saturating_sub(whole.len() + exponent.len() + 1);
    let shown = if decimals <= room {
        decimals
    } else {
        room.saturating_sub(1).max((point - decade).max(0) as usize)
    };
    let fraction = if shown == 0 {
        String::new()
    } else {
        format!(".{}", value.digits_from(point - 1, shown))
    };
    format!("{sign}{whole}{fraction}{}{exponent}", if shown < decimals { "…" } else { "" })
}

/// Both ends of a whole number in at most `width` characters: `12345…67890`.
pub fn ends(value: &Natural, width: usize) -> String {
    let count = value.digit_count();
    if count <= width.max(3) {
        return value.to_digits();
    }
    let (head, tail) = (width.max(3) / 2, (width.max(3) - 1) / 2);
    format!("{}…{}", value.digits_between(count - head, count), value.digits_between(0, tail))
}

pub fn signed_ends(value: &Integer, width: usize) -> String {
    if value.is_negative() {
        format!("-{}", ends(value.magnitude(), width.saturating_sub(1)))
    } else {
        ends(value.magnitude(), width)
    }
}

/// As [`ends`], and with its length if any of it is hidden.
pub fn ends_and_length(value: &Natural, width: usize) -> String {
    if value.digit_count() <= width {
        return value.to_digits();
    }
    let length = format!(" ({} digits)", commas(value.digit_count()));
    ends(value, width.saturating_sub(length.len()).max(7)) + &length
}

/// A count in at most five characters: `950`, `12k`, `3.4M`.
pub fn compact(count: f64) -> String {
    let thousands = if count < 1000.0 { 0 } else { count.log10() as usize / 3 };
    let scaled = count / 1000f64.powi(thousands as i32);
    match ["", "k", "M", "G", "T"].get(thousands) {
        Some(unit) if scaled < 9.95 && (scaled - scaled.round()).abs() >= 0.05 => {
            format!("{scaled:.1}{unit}")
        }
        Some(unit) => format!("{scaled:.0}{unit}"),
        None => format!("{count:.0e}"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn short_forms() {
        let number = |digits: i64, exponent| Float::decimal(digits.into(), exponent);
        assert_eq!(scientific(&number(-292_893, -6)), "-2.929e-1");
        assert_eq!(scientific(&number(999_996, -400)), "1.000e-394");
        for (value, expected) in [
            (number(15, -1), "1.5"),
            (number(0, 0), "0"),
            (number(5, 3), "5000"),
            (number(1_999_999_999_999, -12), "1.9999999…"),
            (number(-123, -5), "-0.00123"),
            (number(123_456_789, -40), "1.234…e-32"),
            (number(4, 30), "4e30"),
        ] {
            assert_eq!(leading(&value, 10), expected);
        }
        assert_eq!(ends(&Natural::from(1_234_567_890u64), 7), "123…890");
        assert_eq!([950.0, 12_345.0, 3.4e6, 1e3].map(compact), ["950", "12k", "3.4M", "1k"]);
    }
}
