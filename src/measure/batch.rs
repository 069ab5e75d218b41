//! The measures of many hulls, on threads.

use super::Table;
use crate::auto::{JOBS_PER_THREAD, Work, threads_for};
use crate::chain::{Task, unusable};
use crate::error::Result;
use crate::geometry::{Coord, View};
use crate::system::memory::Grow;
use crate::system::threads;

/// Hull `g` is the points at `indices[offsets[g]..offsets[g + 1]]`, or without `indices` at those positions themselves.
pub fn measure_each<T: Coord>(
    task: &Task,
    view: &View<'_, T>,
    indices: Option<&[usize]>,
    mut offsets: &[usize],
    mut table: Table<'_>,
) -> Result<()> {
    let corners = offsets[offsets.len() - 1] - offsets[0];
    let threads = threads_for(task, Work::Batch, corners);
    if threads == 1 {
        return measure_in_turn(view, indices, offsets, &mut table);
    }
    let (share, mut jobs) = (corners / threads / JOBS_PER_THREAD, Vec::new());
    while offsets.len() > 1 {
        let sets = offsets[1..].partition_point(|&end| end - offsets[0] <= share).max(1);
        jobs.try_push((&offsets[..=sets], table.split_off(sets)))?;
        offsets = &offsets[sets..];
    }
    threads::for_each(threads, &mut jobs, |(offsets, table)| measure_in_turn(view, indices, offsets, table))
}

#[inline(never)]
fn measure_in_turn<T: Coord>(
    view: &View<'_, T>,
    indices: Option<&[usize]>,
    offsets: &[usize],
    table: &mut Table<'_>,
) -> Result<()> {
    let mut corners = Vec::new();
    for &[start, end] in offsets.array_windows() {
        corners.clear();
        corners.try_reserve(end - start)?;
        for at in start..end {
            let item = view.item(indices.map_or(at, |indices| indices[at]));
            if !item.point.is_finite() {
                return Err(unusable(item, None));
            }
            corners.push(item.point);
        }
        table.push(&mut corners);
    }
    Ok(())
}
