//! The designs that `arith` uses, read from its own functions and constants.

use num_traits::One;

use super::design::{Design, Kind, Modulus, Shifts, Source};
use super::layer::Layer;
use crate::arith::multiply::{furer, ntt, schonhage_strassen};
use crate::arith::{LIMB_DIGITS, Natural};
use crate::explore::tree::Radix;

/// Absent where the algorithm does not make the product in one transform.
pub fn design(kind: Kind, x: &Natural, y: &Natural) -> Option<Design> {
    let design = |piece, length, moduli| Design {
        kind,
        source: Source::Engine,
        radix: Radix::Ten,
        piece,
        length,
        moduli,
        shifts: None,
        weight: 0,
        layers: Layer::plain(length),
    };
    if x.len() == 0 || y.len() == 0 {
        return None;
    }
    Some(match kind {
        Kind::Ntt => {
            let length = ntt::length_of(x, y)?;
            let modulus =
                |[prime, root]: [u64; 2]| Modulus { value: prime.into(), root: root.into() };
            design(LIMB_DIGITS, length, ntt::primes_and_roots(length).map(modulus).into())
        }
        Kind::SchonhageStrassen => {
            let cut = schonhage_strassen::first_cut(x, y)?;
            let places = cut.inner_limbs * LIMB_DIGITS;
            let weight = places / cut.count;
            let modulus = Modulus {
                value: Radix::Ten.to_the(places) + Natural::one(),
                root: Radix::Ten.to_the(2 * weight),
            };
            Design {
                shifts: Some(Shifts { base: 10, places }),
                weight,
                ..design(cut.piece_limbs * LIMB_DIGITS, cut.count, vec![modulus])
            }
        }
        Kind::Furer => {
            let length = furer::length_of(x, y)?;
            let modulus =
                Modulus { value: furer::PRIME.into(), root: furer::root_of_unity(length).into() };
            Design {
                shifts: Some(Shifts { base: furer::RADIX as u64, places: furer::DIGITS }),
                layers: Layer::gathered(length, furer::CHEAP_ORDER),
                ..design(LIMB_DIGITS / 2, length, vec![modulus])
            }
        }
    })
}
