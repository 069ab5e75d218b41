//! Orders rows by their labels, keeping the order within each label.

use crate::error::Result;
use crate::system::memory::{self, Grow};

/// Counting pays while there are no more than this many possible labels for each run of equal ones.
const COUNTERS_PER_RUN: u64 = 8;

/// Stores all rows in the order of their labels. Returns where each label's rows start, and then where the last end.
pub fn group(labels: &[i64], rows: &mut [usize]) -> Result<Vec<usize>> {
    let runs = labels.array_windows().filter(|[label, next]| label != next).count() + 1;
    let widen = |(low, high): (i64, i64), &label: &i64| (low.min(label), high.max(label));
    let (low, high) = labels.iter().fold((i64::MAX, i64::MIN), widen);
    if high.abs_diff(low) / COUNTERS_PER_RUN < runs as u64 {
        by_counting(labels, low, high.abs_diff(low) as usize + 1, rows)
    } else {
        by_sorting_runs(labels, runs, rows)
    }
}

fn by_counting(labels: &[i64], low: i64, range: usize, rows: &mut [usize]) -> Result<Vec<usize>> {
    let (mut next, mut offsets, mut end) = (memory::filled(0, range)?, memory::filled(0, 1)?, 0);
    labels.iter().for_each(|label| next[label.abs_diff(low) as usize] += 1);
    for slot in next.iter_mut().filter(|count| **count > 0) {
        end += std::mem::replace(slot, end);
        offsets.try_push(end)?;
    }
    for (row, label) in labels.iter().enumerate() {
        let slot = &mut next[label.abs_diff(low) as usize];
        rows[*slot] = row;
        *slot += 1;
    }
    Ok(offsets)
}

fn by_sorting_runs(labels: &[i64], count: usize, rows: &mut [usize]) -> Result<Vec<usize>> {
    let (mut runs, mut start) = (memory::with_capacity(count)?, 0);
    for run in labels.chunk_by(i64::eq) {
        runs.push((run[0], start, run.len()));
        start += run.len();
    }
    runs.sort_unstable_by_key(|&(label, start, _)| i128::from(label) << 64 | start as i128);
    let (mut offsets, mut end) = (memory::filled(0, 1)?, 0);
    for group in runs.chunk_by(|a, b| a.0 == b.0) {
        for &(_, start, len) in group {
            rows[end..end + len].iter_mut().zip(start..).for_each(|(slot, row)| *slot = row);
            end += len;
        }
        offsets.try_push(end)?;
    }
    Ok(offsets)
}
