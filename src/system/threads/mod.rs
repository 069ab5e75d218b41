//! Threads that live for one call. A thread that cannot start leaves its work to the others.
//!
//! `std::thread` aborts when one of its own allocations fails, so each system has its own `run_together`. That
//! runs a body, which must not unwind, on the caller's thread and on as many of the helpers as will start.

mod lock;

cfg_select! {
    unix => {
        mod posix;
        use posix::run_together;
    }
    windows => {
        mod windows;
        use windows::run_together;
    }
    _ => {
        fn run_together(_helpers: usize, body: &(dyn Fn() + Sync)) {
            body();
        }
    }
}

use crate::error::Result;
use lock::Lock;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

/// More threads than this only queue for memory.
pub const MOST_THREADS: usize = 128;

/// Runs `work` on every job, on at most `threads` threads counting the caller's. Fails if any job does.
pub fn for_each<J: Send>(
    threads: usize,
    jobs: &mut [J],
    work: impl Fn(&mut J) -> Result<()> + Sync,
) -> Result<()> {
    share_out(threads, jobs, &work)
}

/// Takes the work by reference, so that its code is not copied into both paths.
#[inline(never)]
fn share_out<J: Send>(
    threads: usize,
    jobs: &mut [J],
    work: &(dyn Fn(&mut J) -> Result<()> + Sync),
) -> Result<()> {
    let helpers = threads.min(jobs.len()).min(MOST_THREADS).saturating_sub(1);
    if helpers == 0 {
        return jobs.iter_mut().try_for_each(work);
    }
    let queue = Lock::new(jobs.iter_mut());
    let (outcome, panic) = (Lock::new(Ok(())), Lock::new(None));
    let drain = || std::iter::from_fn(|| queue.with(Iterator::next)).try_for_each(work);
    run_together(helpers, &|| match catch_unwind(AssertUnwindSafe(drain)) {
        Ok(Ok(())) => {}
        Ok(error) => outcome.with(|outcome| *outcome = error),
        Err(payload) => drop(panic.with(|panic| panic.replace(payload))),
    });
    if let Some(payload) = panic.with(Option::take) {
        resume_unwind(payload);
    }
    outcome.with(|outcome| *outcome)
}
