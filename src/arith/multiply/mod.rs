//! Products: a file for each algorithm, and in [`algorithm`] the table of them all.

mod algorithm;
mod auto;
mod blocks;
mod factor;
pub mod furer;
pub mod karatsuba;
mod naive;
pub mod ntt;
mod residual;
pub mod schonhage_strassen;
mod schoolbook;
pub(super) mod thresholds;
pub mod toom;

pub use algorithm::{Algorithm, ParseAlgorithmError};
pub use auto::is_one_transform;
pub use factor::Factor;
pub(super) use residual::{scaled_square_residual, square_residual};
pub use thresholds::POOLED_LIMBS;
