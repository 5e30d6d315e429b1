//! A progress bar on standard error, for work that takes long enough to need one.

use std::io::IsTerminal;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};

use crate::work::Job;

const PATIENCE: Duration = Duration::from_millis(300);
const REDRAW: Duration = Duration::from_millis(100);
const TICKS: u64 = 1000;

pub fn with_progress<T>(work: impl FnOnce() -> T) -> T {
    if !std::io::stderr().is_terminal() {
        return work();
    }
    let mut value = None;
    under_bar(Box::new(|| value = Some(work())));
    value.expect("the work has run")
}

fn under_bar(work: Box<dyn FnOnce() + '_>) {
    let job = &Job::default();
    std::thread::scope(|scope| {
        // Dropping the sender at the end of this closure is the signal to stop.
        let (_running, finished) = mpsc::channel::<()>();
        scope.spawn(move || {
            let goes_on = |wait| finished.recv_timeout(wait) == Err(RecvTimeoutError::Timeout);
            if goes_on(PATIENCE) {
                let style = ProgressStyle::with_template("[{bar:40}] {percent}% {elapsed}")
                    .expect("a valid template");
                let bar = ProgressBar::new(TICKS).with_style(style.progress_chars("=> "));
                while goes_on(REDRAW) {
                    bar.set_position((job.progress() * TICKS as f64) as u64);
                }
                bar.finish_and_clear();
            }
        });
        job.run(work).expect("nothing cancels this job; Ctrl-C ends the process")
    })
}
