//! The cost of a computation in machine-word multiplications. Unlike its time, that is the same at
//! every run.

use std::cell::Cell;

thread_local! {
    static PRODUCTS: Cell<u64> = const { Cell::new(0) };
}

/// Adds to this thread's tally of machine-word multiplications.
pub fn tally(products: usize) {
    add(products as u64);
}

fn add(products: u64) {
    PRODUCTS.set(PRODUCTS.get().wrapping_add(products));
}

/// Runs `work` and counts the machine-word multiplications of its big products.
pub fn counted<T>(work: impl FnOnce() -> T) -> (T, u64) {
    let before = PRODUCTS.get();
    let value = work();
    (value, PRODUCTS.get().wrapping_sub(before))
}

/// A value made for another thread, with the cost that belongs on that thread's tally.
pub(super) struct Billed<T> {
    value: T,
    products: u64,
}

impl<T> Billed<T> {
    /// Runs `work`, and leaves this thread's tally as it was.
    pub fn run(work: impl FnOnce() -> T) -> Self {
        let own = PRODUCTS.replace(0);
        let value = work();
        Self { value, products: PRODUCTS.replace(own) }
    }

    /// Takes the value, and puts its cost on this thread's tally.
    pub fn accept(self) -> T {
        add(self.products);
        self.value
    }
}
