//! A model for each topic: all the mathematics and all the sentences, as plain data.
//!
//! A model takes typed settings, and hands what it has to say to the views as a
//! [`working`] or a [`figure`]. It knows no terminal, no file and no flag.

pub mod basins;
pub mod catalan;
pub mod choice;
pub mod chord;
pub mod exercise;
pub mod figure;
pub mod glossary;
pub mod hunt;
pub mod newton;
pub mod notation;
pub mod overview;
pub mod practice;
pub mod race;
pub mod transform;
pub mod tree;
pub mod why;
pub mod working;
