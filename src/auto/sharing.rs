//! How many threads a piece of work gets.

use crate::chain::Task;
use crate::system::threads::MOST_THREADS;

/// The time for a point varies tenfold with the size of its set, so threads draw small jobs from a batch's queue.
pub const JOBS_PER_THREAD: usize = 16;

#[derive(Clone, Copy)]
pub enum Work {
    /// The pass over a large set.
    Sifting,
    /// Dealing points into buckets, and solving those.
    Sorting,
    /// Writing out the indices of a result.
    Listing,
    Batch,
}

/// As many of the allowed threads as these points keep busy.
pub fn threads_for(task: &Task, work: Work, points: usize) -> usize {
    // A thread takes about 30 µs to start.
    let least_share = match work {
        // About 0.5 ns a point.
        Work::Sifting | Work::Listing => 1 << 18,
        // About 10 ns a point, but each thread is started three times.
        Work::Sorting => 1 << 15,
        // Small sets take 5 to 10 ns a point.
        Work::Batch => 1 << 14,
    };
    task.threads.min(points / least_share).clamp(1, MOST_THREADS)
}
