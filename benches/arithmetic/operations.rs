//! Single operations in memory: a product of n by n digits, a division of 2n by n, and the root
//! of 2n.

use std::hint::black_box;
use std::rc::Rc;

use radicand::Natural;

use crate::common::{digits, header, race, row, time};
use crate::peers::{Gmp, Malachite, NumBigint, Number, peer_cells};

const SIZES: [usize; 7] = [1000, 10_000, 100_000, 300_000, 1_000_000, 3_000_000, 10_000_000];
/// Beyond these digits, num-bigint would take up the whole budget.
const NUM_BIGINT_LONGEST: usize = 100_000;
const OPERATIONS: [&str; 3] = ["product", "division", "root"];

struct Operands<N> {
    x: N,
    y: N,
    twice_as_long: N,
}

/// One library's contestants, in the order of [`OPERATIONS`].
fn contestants<N: Number + 'static>(n: usize) -> [Box<dyn FnMut()>; 3] {
    let operands = Rc::new(Operands {
        x: N::parse(&digits(n, 1)),
        y: N::parse(&digits(n, 2)),
        twice_as_long: N::parse(&digits(2 * n, 3)),
    });
    let contestant = |operation: fn(&Operands<N>)| -> Box<dyn FnMut()> {
        let operands = operands.clone();
        Box::new(move || operation(&operands))
    };
    [
        contestant(|operands| drop(black_box(operands.x.times(&operands.y)))),
        contestant(|operands| drop(black_box(operands.twice_as_long.divided(&operands.x)))),
        contestant(|operands| drop(black_box(operands.twice_as_long.root()))),
    ]
}

pub fn table(largest: u32) {
    header(
        "One operation, in memory",
        &["n", "operation", "radicand", "in products", "GMP", "malachite", "num-bigint"],
    );
    for n in SIZES.into_iter().filter(|&n| n <= 10usize.pow(largest)) {
        let mut all = Vec::new();
        all.extend(contestants::<Natural>(n));
        all.extend(contestants::<Gmp>(n));
        all.extend(contestants::<Malachite>(n));
        if n <= NUM_BIGINT_LONGEST {
            all.extend(contestants::<NumBigint>(n));
        }
        let budget = if n > 1_000_000 { 12.0 } else { 4.0 };
        let times = race(budget, &mut all);

        let (ours, peers) = times.split_at(OPERATIONS.len());
        let product = ours[0];
        for (index, name) in OPERATIONS.into_iter().enumerate() {
            let seconds = ours[index];
            let theirs: Vec<f64> = peers.chunks(OPERATIONS.len()).map(|peer| peer[index]).collect();
            let in_products = format!("{:.2}", seconds / product);
            let mut cells = vec![format!("{n:e}"), name.into(), time(seconds), in_products];
            cells.extend(peer_cells(seconds, &theirs));
            row(&cells);
        }
    }
}
