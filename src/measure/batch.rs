//! The measures of many hulls, or of many pairs of them, on threads.

use super::Table;
use super::overlap::Room;
use super::ring::Ring;
use crate::auto::{JOBS_PER_THREAD, Work, threads_for};
use crate::chain::{Task, unusable};
use crate::error::Result;
use crate::geometry::{Coord, Point, View};
use crate::system::memory::{self, Grow};
use crate::system::threads;
use std::ops::Range;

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
        gather(view, indices, start..end, &mut corners)?;
        table.push(&mut corners);
    }
    Ok(())
}

/// The hulls are as for `measure_each`, and each pair is the numbers of two of them.
pub fn measure_pairs<T: Coord>(
    task: &Task,
    view: &View<'_, T>,
    indices: Option<&[usize]>,
    offsets: &[usize],
    pairs: &[[usize; 2]],
    mut table: Table<'_>,
) -> Result<()> {
    let places = offsets[0]..offsets[offsets.len() - 1];
    let mut corners = memory::with_large_capacity(places.len())?;
    gather(view, indices, places, &mut corners)?;
    let ring = |hull: usize| Ring(&corners[offsets[hull] - offsets[0]..offsets[hull + 1] - offsets[0]]);
    let work =
        pairs.as_flattened().iter().fold(0, |work: usize, &hull| work.saturating_add(ring(hull).len()));
    let threads = threads_for(task, Work::Batch, work);
    let shares = pairs.chunks(pairs.len().div_ceil(threads * JOBS_PER_THREAD).max(1));
    let mut jobs = memory::collect(shares.map(|pairs| (pairs, table.split_off(pairs.len()))))?;
    threads::for_each(threads, &mut jobs, |(pairs, table)| {
        let mut room = Room::new();
        pairs.iter().try_for_each(|pair| table.push_pair(pair.map(ring), &mut room))
    })
}

/// Appends the points at those places.
#[inline(always)]
fn gather<T: Coord>(
    view: &View<'_, T>,
    indices: Option<&[usize]>,
    places: Range<usize>,
    corners: &mut Vec<Point<T>>,
) -> Result<()> {
    corners.try_reserve(places.len())?;
    for at in places {
        let item = view.item(indices.map_or(at, |indices| indices[at]));
        if !item.point.is_finite() {
            return Err(unusable(item, None));
        }
        corners.push(item.point);
    }
    Ok(())
}
