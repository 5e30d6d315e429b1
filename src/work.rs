//! Progress, cancellation and cost counting for long computations.
//!
//! `a * b` has no argument for a token and no error to return, so the running [`Job`] is a
//! thread-local. A cancelled job unwinds from its next [`checkpoint`] back to [`Job::run`].

use std::cell::{Cell, RefCell};
use std::panic::{self, AssertUnwindSafe};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};

/// A handle on one computation, shared by the thread that runs it and the one that watches.
#[derive(Clone, Default)]
pub struct Job(Arc<Shared>);

#[derive(Default)]
struct Shared {
    cancelled: AtomicBool,
    /// The bits of an `f64`. Those of non-negative numbers are ordered as the numbers are.
    progress: AtomicU64,
}

/// The job that a thread works for, and the part of its progress bar that the thread fills.
#[derive(Clone, Default)]
struct Context {
    job: Option<Job>,
    start: f64,
    width: f64,
    /// How many equal parts of the stage [`next_part`] has run.
    parts_done: usize,
}

struct Cancelled;

thread_local! {
    static CONTEXT: RefCell<Context> = RefCell::default();
    static PRODUCTS: Cell<u64> = const { Cell::new(0) };
}

impl Job {
    /// Runs `work` as this job. `None` means that it was cancelled.
    pub fn run<T>(&self, work: impl FnOnce() -> T) -> Option<T> {
        let context = Context { job: Some(self.clone()), width: 1.0, ..Context::default() };
        match panic::catch_unwind(AssertUnwindSafe(|| within(context, work))) {
            Ok(value) => Some(value),
            Err(payload) if payload.is::<Cancelled>() => None,
            Err(payload) => panic::resume_unwind(payload),
        }
    }

    /// Makes the job stop at its next checkpoint.
    pub fn cancel(&self) {
        self.0.cancelled.store(true, Relaxed);
    }

    /// Whether it has been told to stop.
    pub fn is_cancelled(&self) -> bool {
        self.0.cancelled.load(Relaxed)
    }

    /// How much is done, from 0 to 1. It never falls.
    pub fn progress(&self) -> f64 {
        f64::from_bits(self.0.progress.load(Relaxed))
    }
}

fn within<T>(context: Context, work: impl FnOnce() -> T) -> T {
    struct Restore(Context);
    impl Drop for Restore {
        fn drop(&mut self) {
            CONTEXT.set(std::mem::take(&mut self.0));
        }
    }
    let _restore = Restore(CONTEXT.replace(context));
    work()
}

/// Leaves the computation if its job was cancelled. Long loops call this every few milliseconds.
pub fn checkpoint() {
    if CONTEXT.with_borrow(|context| context.job.as_ref().is_some_and(Job::is_cancelled)) {
        panic::resume_unwind(Box::new(Cancelled));
    }
}

/// Says that `fraction` of the current stage is done. It is also a checkpoint.
pub fn report(fraction: f64) {
    CONTEXT.with_borrow(|context| {
        if let Some(job) = &context.job {
            let done = context.start + context.width * fraction.clamp(0.0, 1.0);
            job.0.progress.fetch_max(done.to_bits(), Relaxed);
        }
    });
    checkpoint();
}

/// Runs `work` as the part of the current stage between two fractions.
pub fn stage<T>(from: f64, to: f64, work: impl FnOnce() -> T) -> T {
    let Context { job, start, width, .. } = CONTEXT.with_borrow(Clone::clone);
    let inner =
        Context { job, start: start + width * from, width: width * (to - from), parts_done: 0 };
    let value = within(inner, work);
    report(to);
    value
}

/// Runs `work` as the next of `parts` equal parts of the current stage, as a recursion has them.
pub fn next_part<T>(parts: usize, work: impl FnOnce() -> T) -> T {
    const VISIBLE: f64 = 1e-3;
    let claim = |context: &mut Context| {
        context.parts_done += 1;
        (context.width > VISIBLE).then_some(context.parts_done.min(parts) as f64 / parts as f64)
    };
    match CONTEXT.with_borrow_mut(claim) {
        Some(to) => stage(to - 1.0 / parts as f64, to, work),
        None => work(),
    }
}

/// Runs `work` without moving the progress bar.
pub fn unreported<T>(work: impl FnOnce() -> T) -> T {
    stage(0.0, 0.0, work)
}

/// Runs `work` on a thread of the pool for another thread, and returns its tally with its value.
fn on_behalf<T>(context: Context, work: impl FnOnce() -> T) -> (T, u64) {
    let own = PRODUCTS.replace(0);
    let value = within(context, work);
    (value, PRODUCTS.replace(own))
}

fn collect<T>((value, products): (T, u64)) -> T {
    PRODUCTS.set(PRODUCTS.get().wrapping_add(products));
    value
}

/// Runs both closures for the current job: side by side if `parallel` and [`pooled`], else in turn.
pub fn join<A: Send, B: Send>(
    parallel: bool,
    left: impl FnOnce() -> A + Send,
    right: impl FnOnce() -> B + Send,
) -> (A, B) {
    if !parallel || rayon::current_thread_index().is_none() {
        return (left(), right());
    }
    checkpoint();
    let context = CONTEXT.with_borrow(|context| Context { width: 0.0, ..context.clone() });
    let (left, right) =
        rayon::join(|| on_behalf(context.clone(), left), || on_behalf(context.clone(), right));
    (collect(left), collect(right))
}

/// Runs `work` inside the thread pool if it is `long`. Getting in and out wakes sleeping threads,
/// which takes as long as a product of a thousand limbs; a join within the pool is far cheaper.
pub fn pooled<T: Send>(long: bool, work: impl FnOnce() -> T + Send) -> T {
    if !long || rayon::current_thread_index().is_some() {
        return work();
    }
    let context = CONTEXT.with_borrow(Clone::clone);
    collect(rayon::scope(|_| on_behalf(context, work)))
}

/// Takes each item and visits it, side by side if `parallel` and [`pooled`].
pub fn each<T: Send>(items: &mut [Option<T>], parallel: bool, visit: &(impl Fn(T) + Sync)) {
    if let [item] = items {
        return item.take().into_iter().for_each(visit);
    }
    let (left, right) = items.split_at_mut(items.len() / 2);
    join(parallel, || each(left, parallel, visit), || each(right, parallel, visit));
}

/// Calls `fill(offset, piece)` on pieces that cover `items`, in parallel if [`pooled`].
/// Every offset is a multiple of `grain`.
pub fn in_pieces<T: Send>(items: &mut [T], grain: usize, fill: &(impl Fn(usize, &mut [T]) + Sync)) {
    fn halve<T: Send>(
        offset: usize,
        items: &mut [T],
        grain: usize,
        fill: &(impl Fn(usize, &mut [T]) + Sync),
    ) {
        if items.len() < 2 * grain {
            return fill(offset, items);
        }
        let middle = items.len() / grain / 2 * grain;
        let (low, high) = items.split_at_mut(middle);
        join(
            true,
            || halve(offset, low, grain, fill),
            || halve(offset + middle, high, grain, fill),
        );
    }
    halve(0, items, grain, fill);
}

/// Adds to this thread's tally of machine-word multiplications.
pub fn tally(products: usize) {
    PRODUCTS.set(PRODUCTS.get().wrapping_add(products as u64));
}

/// Runs `work` and counts the machine-word multiplications of its big products.
pub fn counted<T>(work: impl FnOnce() -> T) -> (T, u64) {
    let before = PRODUCTS.get();
    let value = work();
    (value, PRODUCTS.get().wrapping_sub(before))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn cancellation_reaches_the_pool() {
        let job = Job::default();
        let outcome = job.run(|| {
            pooled(true, || {
                join(
                    true,
                    || job.cancel(),
                    || {
                        while !job.is_cancelled() {
                            std::thread::yield_now();
                        }
                        checkpoint();
                    },
                )
            })
        });
        assert!(outcome.is_none());
        checkpoint();
    }

    #[test]
    fn stages_nest_and_progress_never_falls() {
        let job = Job::default();
        job.run(|| {
            stage(0.5, 1.0, || {
                report(0.5);
                report(0.1);
                unreported(|| report(1.0));
                next_part(4, || ());
                next_part(4, || ());
                assert_eq!(job.progress(), 0.75);
            });
        });
        assert_eq!(job.progress(), 1.0);
    }
}
