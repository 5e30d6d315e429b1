//! Whole numbers of any size on decimal limbs, and the algorithms on them.

mod decimal;
pub mod divide;
mod float;
mod integer;
mod limbs;
pub mod multiply;
mod natural;
mod operators;
mod radix;
pub mod reciprocal;
pub mod sqrt;
#[cfg(test)]
pub mod tests;

pub use float::Float;
pub use integer::Integer;
pub use limbs::LIMB_DIGITS;
pub use multiply::Algorithm;
pub use natural::Natural;
pub use radix::ParseNumberError;
