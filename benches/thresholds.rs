//! The sweep behind each threshold: `cargo bench --features internals --bench thresholds`.
//!
//! Each cell is a time over that of the first method in its row. A threshold belongs where a
//! column falls below 1 for good, or below the column before it.

mod common;

use std::hint::black_box;

use common::{digits, header, is_wanted, race, row, time};
use radicand::internals::rivals;
use radicand::{Algorithm, Natural};

type Method<'a> = (&'a str, &'a dyn Fn(&Natural, &Natural) -> Natural);

fn sweep(title: &str, sizes: &[usize], shape: fn(usize) -> [usize; 2], methods: &[Method]) {
    header(
        title,
        &["limbs"].into_iter().chain(methods.iter().map(|method| method.0)).collect::<Vec<_>>(),
    );
    for &limbs in sizes {
        let [x, y] =
            shape(limbs).map(|limbs| digits(18 * limbs, limbs as u64).parse().expect("digits"));
        let mut runs: Vec<_> =
            methods.iter().map(|method| || drop(black_box(method.1(&x, &y)))).collect();
        let times =
            race(0.3, &mut runs.iter_mut().map(|run| run as &mut dyn FnMut()).collect::<Vec<_>>());
        let ratios = times[1..].iter().map(|seconds| format!("{:.2}", seconds / times[0]));
        row(&[limbs.to_string(), time(times[0])].into_iter().chain(ratios).collect::<Vec<_>>());
    }
}

fn main() {
    let by = |algorithm| move |x: &Natural, y: &Natural| x.multiply_with(y, algorithm);
    let (schoolbook, toom3, ntt, auto) =
        (by(Algorithm::Schoolbook), by(Algorithm::Toom3), by(Algorithm::Ntt), by(Algorithm::Auto));
    if is_wanted("products") {
        let methods: [Method; 5] = [
            ("schoolbook", &schoolbook),
            ("one Karatsuba split", &rivals::one_karatsuba_split),
            ("toom3", &toom3),
            ("ntt", &ntt),
            ("auto", &auto),
        ];
        sweep(
            "Equal lengths",
            &[16, 24, 32, 40, 48, 56, 64, 72, 80, 96, 112, 128, 144, 192, 256],
            |n| [n, n],
            &methods,
        );
        sweep(
            "Against 4000 limbs",
            &[8, 16, 24, 32, 48, 64, 96, 128],
            |n| [4000, n],
            &[methods[0], methods[3], methods[4]],
        );
    }
    if is_wanted("portable") {
        let methods: [Method; 2] = [
            ("karatsuba", &by(Algorithm::Karatsuba)),
            ("portable transform", &rivals::portable_transform),
        ];
        sweep(
            "Without vectors",
            &[128, 256, 384, 512, 768, 1024, 2048, 4096],
            |n| [n, n],
            &methods,
        );
    }
    if is_wanted("division") {
        let methods: [Method; 2] = [
            ("long division", &|a, b| rivals::long_division(a, b).0),
            ("Newton", &|a, b| rivals::newton_division(a, b).0),
        ];
        sweep("2n by n", &[4, 8, 12, 16, 20, 24, 32, 48, 64], |n| [2 * n, n], &methods);
    }
}
