//! Many sets in one call, sharing one working memory for each thread.

use super::sharing::{Work, threads_for};
use super::small::solve_small_sets;
use super::{Problem, Request};
use crate::auto::sort::MOST_RANKED;
use crate::chain::{Destination, Output, Task, Writer};
use crate::error::Result;
use crate::geometry::{Coord, View};
use crate::methods::Method;
use crate::system::memory::Grow;
use crate::system::scratch::Scratch;
use crate::system::threads;

/// The time for a point varies tenfold with the size of its set, so threads draw small jobs from a queue.
const JOBS_PER_THREAD: usize = 16;

/// Consecutive sets, solved by one thread.
struct Job<'a> {
    offsets: &'a [usize],
    /// Where each set's result ends, counted at first from the start of the job's own.
    ends: &'a mut [usize],
    indices: Vec<usize>,
    /// Whether it is one set so large that all threads should share it.
    is_giant: bool,
}

/// Appends each set's result to `output`, and stores where it ends. The offsets have been checked.
pub fn solve<P: Problem, T: Coord>(
    method: Method,
    task: &Task,
    view: &View<'_, T>,
    offsets: &[usize],
    ends: &mut [usize],
    output: &mut Output<'_>,
) -> Result<()> {
    let points = offsets[ends.len()] - offsets[0];
    let threads = threads_for(task, Work::Batch, points);
    let alone = &Task { threads: 1, ..*task };
    if threads == 1 || ends.len() == 1 {
        return solve_in_turn::<P, T>(method, task, view, offsets, ends, output);
    }
    let mut jobs = jobs(offsets, ends, points / (threads * JOBS_PER_THREAD), points / threads)?;
    let run = |task, job: &mut Job<'_>| {
        solve_in_turn::<P, T>(
            method,
            task,
            view,
            job.offsets,
            job.ends,
            &mut Output::Growing(&mut job.indices),
        )
    };
    threads::for_each(threads, &mut jobs, |job| if job.is_giant { Ok(()) } else { run(alone, job) })?;
    for mut job in jobs {
        if job.is_giant {
            run(task, &mut job)?;
        }
        job.ends.iter_mut().for_each(|end| *end += output.len());
        if let Some(slots) = output.claim(job.indices.len())? {
            slots.copy_from_slice(&job.indices);
        }
    }
    Ok(())
}

#[inline(never)]
fn solve_in_turn<P: Problem, T: Coord>(
    method: Method,
    task: &Task,
    view: &View<'_, T>,
    offsets: &[usize],
    ends: &mut [usize],
    output: &mut Output<'_>,
) -> Result<()> {
    let (mut scratch, mut set) = (Scratch::new(), 0);
    while set < ends.len() {
        if method == Method::Auto && offsets[set + 1] - offsets[set] <= MOST_RANKED {
            set += solve_small_sets::<P, T>(task, view, &offsets[set..], &mut ends[set..], output)?;
        }
        if let [start, end, ..] = offsets[set..] {
            let (view, writer) = (view.slice(start..end), Writer { output, base: start });
            super::solve::<P, T>(
                &Request { method, task, view, known: None },
                &mut scratch,
                Destination::Listing(writer),
            )?;
            ends[set] = output.len();
            set += 1;
        }
    }
    Ok(())
}

/// Groups the sets into jobs of at most `usual` points, or of one set.
fn jobs<'a>(
    mut offsets: &'a [usize],
    mut ends: &'a mut [usize],
    usual: usize,
    giant: usize,
) -> Result<Vec<Job<'a>>> {
    let mut jobs = Vec::new();
    while !ends.is_empty() {
        let sets = offsets[1..].partition_point(|&end| end - offsets[0] <= usual).max(1);
        let (ends, is_giant) =
            (ends.split_off_mut(..sets).expect("an end for each set"), offsets[sets] - offsets[0] > giant);
        jobs.try_push(Job { offsets: &offsets[..=sets], ends, indices: Vec::new(), is_giant })?;
        offsets = &offsets[sets..];
    }
    Ok(jobs)
}
