//! A model for each topic: plain data and the sentences that explain it, with no terminal.

pub mod catalan;
pub mod chord;
pub mod figures;
pub mod hunt;
pub mod newton;
pub mod race;
pub mod tree;
