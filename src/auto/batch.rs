//! Many sets in one call, sharing one working memory for each thread.

use super::abreast::{self, WINDOW};
use super::sharing::{JOBS_PER_THREAD, Work, threads_for};
use super::{Problem, Request};
use crate::chain::{Destination, Listed, Output, Task, Writer};
use crate::error::Result;
use crate::geometry::Coord;
use crate::methods::Method;
use crate::simd::dispatch;
use crate::system::memory::{self, Grow};
use crate::system::scratch::Scratch;
use crate::system::threads;

/// Fewer sets are unlikely to fill a vector.
const LEAST_ABREAST: usize = 8;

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
    request: &Request<'_, T>,
    offsets: &[usize],
    ends: &mut [usize],
    output: &mut Output<'_>,
) -> Result<()> {
    let (task, points) = (request.task, offsets[ends.len()] - offsets[0]);
    let threads = threads_for(task, Work::Batch, points);
    let alone = &Task { threads: 1, ..*task };
    if threads == 1 || ends.len() == 1 {
        return solve_in_turn::<P, T>(request, offsets, ends, output);
    }
    let mut jobs = jobs(task, threads, offsets, ends)?;
    let run = |task, job: &mut Job<'_>| {
        let output = &mut Output::Growing(&mut job.indices);
        solve_in_turn::<P, T>(&Request { task, ..*request }, job.offsets, job.ends, output)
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
    request: &Request<'_, T>,
    offsets: &[usize],
    ends: &mut [usize],
    output: &mut Output<'_>,
) -> Result<()> {
    let (Request { method, task, view, .. }, mut scratch) = (request, Scratch::new());
    let goes_abreast = *method == Method::Auto && P::goes_abreast(task) && ends.len() >= LEAST_ABREAST;
    let mut results = memory::filled(Listed::default(), if goes_abreast { WINDOW } else { 0 })?;
    for (window, ends) in ends.chunks_mut(WINDOW).enumerate() {
        let offsets = &offsets[WINDOW * window..][..=ends.len()];
        let results = results.first_chunk_mut().map_or(&[][..], |results| {
            abreast::solve::<P, T>(task, view, offsets, results);
            &results[..ends.len()]
        });
        let mut set = 0;
        while set < ends.len() {
            let solved = results.iter().skip(set).take_while(|result| result.len > 0).count();
            if solved > 0 {
                append(task, &results[set..set + solved], &offsets[set..], &mut ends[set..], output)?;
            } else {
                let request = Request { view: view.slice(offsets[set]..offsets[set + 1]), ..*request };
                let writer = Writer { output, base: offsets[set] };
                super::solve::<P, T>(&request, &mut scratch, Destination::Listing(writer))?;
                ends[set] = output.len();
            }
            set += solved.max(1);
        }
    }
    Ok(())
}

#[inline(never)]
fn append(
    task: &Task,
    results: &[Listed],
    starts: &[usize],
    ends: &mut [usize],
    output: &mut Output<'_>,
) -> Result<()> {
    dispatch!(task.level, _simd => output.append_listed(results, starts, ends))
}

/// Groups the sets into jobs of about one size, or of one set.
fn jobs<'a>(
    task: &Task,
    threads: usize,
    mut offsets: &'a [usize],
    mut ends: &'a mut [usize],
) -> Result<Vec<Job<'a>>> {
    let (share, mut jobs) = ((offsets[ends.len()] - offsets[0]) / threads, Vec::new());
    let large = offsets.array_windows().filter(|[start, end]| end - start > share).count();
    while !ends.is_empty() {
        let sets = offsets[1..].partition_point(|&end| end - offsets[0] <= share / JOBS_PER_THREAD).max(1);
        let (ends, points) =
            (ends.split_off_mut(..sets).expect("an end for each set"), offsets[sets] - offsets[0]);
        // Side by side, the large sets would keep one thread each busy.
        let is_giant = points > share && threads_for(task, Work::Sifting, points) >= large;
        jobs.try_push(Job { offsets: &offsets[..=sets], ends, indices: Vec::new(), is_giant })?;
        offsets = &offsets[sets..];
    }
    Ok(jobs)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::chain::Listing;
    use crate::simd::Level;

    /// The points that one thread must get through if all take the same time.
    fn longest_path(sizes: &[usize], threads: usize) -> usize {
        let task = &Task {
            listing: Listing::Upper,
            keep_ties: false,
            skip_nan: false,
            threads,
            level: Level::chosen(),
        };
        let offsets: Vec<_> = (0..=sizes.len()).map(|set| sizes[..set].iter().sum()).collect();
        let (mut ends, threads) =
            (vec![0; sizes.len()], threads_for(task, Work::Batch, offsets[sizes.len()]));
        let (mut loads, mut in_turn) = (vec![0; threads], 0);
        for job in jobs(task, threads, &offsets, &mut ends).unwrap() {
            let points = job.offsets[job.ends.len()] - job.offsets[0];
            if job.is_giant {
                in_turn += points / threads_for(task, Work::Sifting, points);
            } else {
                *loads.iter_mut().min().unwrap() += points;
            }
        }
        in_turn + loads.into_iter().max().unwrap()
    }

    #[test]
    fn more_threads_never_make_a_batch_serial() {
        assert_eq!(longest_path(&[20_000; 100], 128), 20_000);
        assert_eq!(longest_path(&[200_000; 7], 8), 200_000);
        assert!(longest_path(&[4_000_000, 4_000_000, 1000], 8) <= 1_001_000);
        for sizes in [&[20_000; 100][..], &[200_000; 7], &[600_000; 5], &[300_000, 40_000, 300_000, 9]] {
            let paths: Vec<_> = (1..=128).map(|threads| longest_path(sizes, threads)).collect();
            assert!(
                paths
                    .iter()
                    .enumerate()
                    .all(|(at, &path)| paths[..at].iter().all(|&fewer| path <= 2 * fewer))
            );
        }
    }
}
