//! The sweep behind each threshold: `cargo bench --features internals --bench thresholds`.
//!
//! Each cell is a time over that of the first method in its row. A threshold belongs where a
//! column falls below 1 for good, or below the column before it.

mod common;

use std::hint::black_box;

use common::{digits, header, is_wanted, race, row, time};
use radicand::internals::rivals;
use radicand::{Algorithm, Natural};

/// One way to do the operation of a table, and the heading of its column.
struct Method {
    name: &'static str,
    run: fn(&Natural, &Natural) -> Natural,
}

const SCHOOLBOOK: Method =
    Method { name: "schoolbook", run: |x, y| x.multiply_with(y, Algorithm::Schoolbook) };
const ONE_SPLIT: Method = Method { name: "one Karatsuba split", run: rivals::one_karatsuba_split };
const KARATSUBA: Method =
    Method { name: "karatsuba", run: |x, y| x.multiply_with(y, Algorithm::Karatsuba) };
const TOOM3: Method = Method { name: "toom3", run: |x, y| x.multiply_with(y, Algorithm::Toom3) };
const NTT: Method = Method { name: "ntt", run: |x, y| x.multiply_with(y, Algorithm::Ntt) };
const PORTABLE: Method = Method { name: "portable transform", run: rivals::portable_transform };
const AUTO: Method = Method { name: "auto", run: |x, y| x * y };
const LONG_DIVISION: Method = Method { name: "long division", run: rivals::long_division };
const NEWTON: Method = Method { name: "Newton", run: rivals::newton_division };

fn main() {
    if is_wanted("products") {
        let sizes = [16, 24, 32, 40, 48, 56, 64, 72, 80, 96, 112, 128, 144, 192, 256];
        sweep("Equal lengths", &sizes, |n| n, &[SCHOOLBOOK, ONE_SPLIT, TOOM3, NTT, AUTO]);
        let sizes = [8, 16, 24, 32, 48, 64, 96, 128];
        sweep("Against 4000 limbs", &sizes, |_| 4000, &[SCHOOLBOOK, NTT, AUTO]);
    }
    if is_wanted("portable") {
        let sizes = [128, 256, 384, 512, 768, 1024, 2048, 4096];
        sweep("Without vectors", &sizes, |n| n, &[KARATSUBA, PORTABLE]);
    }
    if is_wanted("division") {
        let sizes = [4, 8, 12, 16, 20, 24, 32, 48, 64];
        sweep("2n by n", &sizes, |n| 2 * n, &[LONG_DIVISION, NEWTON]);
    }
}

/// Prints a table with a row for each size n. The operands have `first_limbs(n)` and n limbs.
fn sweep(title: &str, sizes: &[usize], first_limbs: fn(usize) -> usize, methods: &[Method]) {
    let mut columns = vec!["limbs"];
    columns.extend(methods.iter().map(|method| method.name));
    header(title, &columns);
    for &n in sizes {
        let x = operand(first_limbs(n));
        let y = operand(n);
        let mut runs: Vec<_> =
            methods.iter().map(|method| || drop(black_box((method.run)(&x, &y)))).collect();
        let times = race(0.3, &mut runs);

        let mut cells = vec![n.to_string(), time(times[0])];
        for seconds in &times[1..] {
            cells.push(format!("{:.2}", seconds / times[0]));
        }
        row(&cells);
    }
}

fn operand(limbs: usize) -> Natural {
    digits(18 * limbs, limbs as u64).parse().expect("digits")
}
