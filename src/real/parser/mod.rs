//! From tokens to a postfix program, by recursive descent.
//!
//! ```text
//! equation = sum ["=" sum]
//! sum      = product {("+" | "-") product}
//! product  = signed {("*" | "/") signed | power}     side by side means times
//! signed   = {"+" | "-"} power
//! power    = postfix ["^" signed]
//! postfix  = atom {"!" | "°"}
//! atom     = number | name | "(" sum ")" | "|" sum "|" | "\frac" atom atom
//!          | function ["^" atom] ("(" sum ")" | signed)
//! ```

mod atoms;
mod operators;
mod state;

pub use operators::parse;
