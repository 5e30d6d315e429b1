//! The lecture's root and reciprocal: against their proofs, and the tuned forms against them.

use fastrand::Rng;
use num_traits::One;

use super::awkward;
use crate::arith::{Float, Integer, Natural, reciprocal, sqrt};

#[test]
fn the_plain_root_is_found_from_any_guess() {
    for a in 0..150u32 {
        for guess in 1..40u32 {
            let root = sqrt::plain::root(&a.into(), guess.into());
            assert_eq!(root, a.isqrt().into(), "√{a} from {guess}");
        }
    }
}

#[test]
fn the_root_of_99_swings_between_9_and_10() {
    let a = Natural::from(99u32);
    assert_eq!(sqrt::plain::step(&a, &9u32.into()).next, 10u32.into());

    let down = sqrt::plain::step(&a, &10u32.into());
    assert_eq!(down.quotient, 9u32.into());
    assert_eq!(down.remainder, 9u32.into());
    assert!(down.sum_is_odd);
    assert_eq!(down.next, 9u32.into());
}

#[test]
fn the_plain_reciprocal_is_found_from_any_guess_below_twice_it() {
    for r in [1, 10, 64, 100] {
        for b in 1..30 {
            for guess in 1..220 {
                let found = reciprocal::plain::reciprocal(&r.into(), &b.into(), guess.into());
                match found {
                    Some(found) => assert_eq!(found, (r / b).into(), "{r}/{b} from {guess}"),
                    None => assert!(b * guess >= 2 * r, "{r}/{b} from {guess}"),
                }
            }
        }
    }
}

#[test]
fn a_fifth_of_65536_ends_one_too_high() {
    let r = Integer::from(65_536);
    let b = Integer::from(5);
    let mut x = Integer::from(16_384);
    for expected in [12_288, 13_056, 13_107, 13_108, 13_108] {
        x = reciprocal::plain::step(&r, &b, &x).next;
        assert_eq!(x, expected.into());
    }
    assert_eq!(reciprocal::plain::answer(&r, &b, &x), Some(13_107.into()));
}

#[test]
fn the_tuned_root_agrees_with_the_plain_one() {
    let mut random = Rng::with_seed(13);
    for length in (1..30).chain([100, 301]) {
        let a = awkward(length, &mut random);
        let guess = Natural::pow10(a.digit_count() / 2);
        assert_eq!(a.isqrt(), sqrt::plain::root(&a, guess), "{length} limbs");
    }
}

#[test]
fn the_tuned_reciprocal_agrees_with_the_plain_one() {
    let mut random = Rng::with_seed(14);
    for precision in (2..60).chain([100, 301]) {
        let b = awkward(random.usize(1..100), &mut random);
        // R/b is at most B^(precision − 1), so the tuned form's error is far below a unit of it.
        let shift = b.len() + precision - 2;
        let r = Natural::one().shifted_up(shift);
        let guess = Natural::pow10((r.digit_count() - 1).saturating_sub(b.digit_count()));

        let y = reciprocal::tuned::reciprocal(&Float::new(b.clone(), 0), precision);
        let tuned = y.mantissa_at(-(shift as i64));
        let plain = reciprocal::plain::reciprocal(&r.into(), &b.into(), guess.into()).unwrap();
        assert!(*(tuned - plain).magnitude() <= Natural::one(), "precision {precision}");
    }
}
