//! A product by a transform, stage by stage: cut, evaluate, multiply, interpolate, carry.
//!
//! A [`Design`] fixes the pieces, the modulus and the network. It is either a small model, chosen
//! to be checked by hand, or the plan that `arith` really uses. A [`Transform`] is a design with
//! its operands, and a [`Trace`] holds its values at the last few stages.

// What is computed.
mod design;
mod engine;
mod layer;
mod model;
mod product;
mod ring;
mod stage;
mod trace;

// What is said and shown of it.
mod butterfly;
mod count;
mod network;
mod questions;
mod table;
mod why;
mod working;

#[cfg(test)]
mod tests;

pub use design::{Kind, Source};
pub use product::Transform;
pub use stage::{Pass, Phase, Stage};
pub use trace::Trace;
pub use why::why;
