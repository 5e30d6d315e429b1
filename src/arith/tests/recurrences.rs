//! Each algorithm's counted work against its recurrence. All of them give the same product, so
//! only the count can tell that one does its own work and does not call another.

use fastrand::Rng;

use crate::arith::multiply::thresholds::BASE_CASE;
use crate::arith::{Algorithm, LIMB_DIGITS, Natural};
use crate::work;

fn count(x: &Natural, y: &Natural, algorithm: Algorithm) -> usize {
    let (_, products) = work::counted(|| x.multiply_with(y, algorithm));
    products as usize
}

/// The work of a product of n limbs by n. The limbs are 1, 3, 6, 10, …: so small that no sum of
/// parts carries into a further limb, and rising so that no difference of parts loses one. Every
/// smaller product then has exactly the size that the recurrence gives it.
fn work_at(n: usize, algorithm: Algorithm) -> usize {
    let x = Natural::from_limbs((1..=n as u64).map(|i| i * (i + 1) / 2).collect());
    count(&x, &x.clone(), algorithm)
}

/// Checks T(n) = calls·T(n/parts) through some levels, above a schoolbook product of `leaf` limbs.
fn check_splitting(algorithm: Algorithm, calls: usize, parts: usize, leaf: usize, levels: u32) {
    for level in 0..=levels {
        let n = leaf * parts.pow(level);
        assert_eq!(work_at(n, algorithm), calls.pow(level) * leaf * leaf, "{algorithm} at {n}");
    }
}

#[test]
fn the_schoolbook_multiplies_every_limb_by_every_limb() {
    for n in [1, 16, 100, 1000] {
        assert_eq!(work_at(n, Algorithm::Schoolbook), n * n);
    }
}

#[test]
fn the_naive_split_makes_four_products_of_half_the_size() {
    check_splitting(Algorithm::Naive, 4, 2, BASE_CASE, 5);
}

/// On other products the two count alike, which is the lesson of the naive split.
#[test]
fn only_the_schoolbook_saves_half_of_a_square() {
    let n = 256;
    let x = Natural::from_limbs(vec![1; n]);
    assert_eq!(count(&x, &x, Algorithm::Schoolbook), n * (n + 1) / 2);
    assert_eq!(count(&x, &x, Algorithm::Naive), n * n);
}

#[test]
fn karatsuba_makes_three_products_of_half_the_size() {
    check_splitting(Algorithm::Karatsuba, 3, 2, BASE_CASE, 6);
}

#[test]
fn toom_k_makes_2k_minus_1_products_of_a_kth_of_the_size() {
    for k in 3..=8 {
        let algorithm = format!("toom{k}").parse().unwrap();
        // Toom splits only where the parts are longer than the base case.
        check_splitting(algorithm, 2 * k - 1, k, BASE_CASE + 1, 2);
    }
}

#[test]
fn schonhage_strassen_makes_root_n_products_of_twice_root_n() {
    /// T(n) = K·T(2n/K + 1) with K ≈ √n, where the inner ring is rounded up to a multiple of K.
    fn in_ring(n: usize) -> usize {
        if n <= 4 * BASE_CASE {
            return n * n;
        }
        let pieces = 1 << (n.ilog2() / 2);
        pieces * in_ring((2 * n / pieces + 1).next_multiple_of(pieces))
    }

    let mut random = Rng::with_seed(15);
    // One level of recursion, and then two.
    for n in [128, 512, 2048] {
        let x = Natural::random(n * LIMB_DIGITS, &mut random);
        let y = Natural::random(n * LIMB_DIGITS, &mut random);
        let counted = count(&x, &y, Algorithm::SchonhageStrassen);
        // A residue need not fill its ring.
        let most = in_ring(2 * n);
        assert!((most * 9 / 10..=most).contains(&counted), "{counted} of {most} at {n}");
    }
}

#[test]
fn furer_pays_for_twiddles_once_in_five_levels() {
    /// T(L) = 32·T(L/32) + L real products, and none where the roots of unity are all shifts.
    fn transform(length: usize) -> usize {
        if length <= 32 { 0 } else { 32 * transform(length / 32) + length }
    }

    for n in [8, 16, 256, 512] {
        // The product has 2n limbs, of two pieces each.
        let length = 4 * n;
        // Three transforms; and for each point its root of unity, its product and its scaling.
        let real_products = 3 * transform(length) + 3 * length;
        assert_eq!(work_at(n, Algorithm::Furer), real_products * 16 * 16, "at {n}");
    }
}

#[test]
fn the_ntt_makes_two_transforms_of_half_the_length() {
    /// T(L) = 2·T(L/2) + L/2: one product for each butterfly.
    fn transform(length: usize) -> usize {
        if length == 1 { 0 } else { 2 * transform(length / 2) + length / 2 }
    }

    // The longest runs in the thread pool, from which the count has to come back.
    for n in [8, 128, 2048, 32_768] {
        let length = 2 * n;
        let for_each_prime = 3 * transform(length) + length;
        assert_eq!(work_at(n, Algorithm::Ntt), 3 * for_each_prime, "at {n}");
    }
}
