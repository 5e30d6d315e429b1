//! Reading what users bring: files of digits, b-files and integer operands.

pub mod b_file;
pub mod decode;
pub mod digit_file;
mod layout;
mod line;
mod operand;
#[cfg(test)]
mod tests;

pub use decode::{at_line, lines, read, short_name, source_name};
pub use operand::{check_operand, operands};
