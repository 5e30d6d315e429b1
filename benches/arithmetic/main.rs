//! radicand beside GMP, malachite and num-bigint:
//! `cargo bench --features peers --bench arithmetic`.
//!
//! After `--`, `process` or `operations` picks one part, and a number sets the largest power of
//! ten.

#[path = "../common/mod.rs"]
mod common;
mod operations;
mod peers;
mod processes;

use common::is_wanted;

fn main() {
    let number = std::env::args().find_map(|word| word.parse().ok());
    if let Ok(peer) = std::env::var(processes::PEER) {
        return processes::print_root_as(&peer, number.expect("a count of decimals"));
    }
    let largest = number.unwrap_or(8);
    if is_wanted("process") {
        processes::root_of_two(largest);
        processes::other_numbers();
    }
    if is_wanted("operations") {
        operations::table(largest.min(7));
    }
}
