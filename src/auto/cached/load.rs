//! Copies points to columns, less an origin that keeps integers exact, and checks them.

use crate::auto::marks::Marks;
use crate::chain::{Shape, Task};
use crate::collections::bits::{WORD, bits};
use crate::error::Result;
use crate::geometry::{Coord, Item, Point, View};
use crate::simd::*;

/// Fewer marks in a word are fetched one by one.
const LEAST_DENSE: u32 = 12;

/// Which points of a view to take.
#[derive(Clone, Copy)]
pub enum Source<'a, T> {
    All,
    Marked(Marks<&'a [u64]>),
    /// Copies that have been made and checked already.
    Items(&'a [Item<T>]),
}

impl<T: Coord> Source<'_, T> {
    #[inline(always)]
    pub fn count(&self, view: &View<'_, T>) -> usize {
        match self {
            Self::All => view.len(),
            Self::Marked(marks) => marks.count(),
            Self::Items(items) => items.len(),
        }
    }

    #[inline(always)]
    pub fn prospect(&self, count: usize) -> Prospect {
        match self {
            Self::Marked(marks) if 2 * count > WORD * marks.words.len() => Prospect::Stretch,
            Self::Items(_) => Prospect::Outline,
            _ => Prospect::Unknown,
        }
    }
}

/// What the pass over a large set has learnt of some points.
#[derive(Clone, Copy, PartialEq)]
pub enum Prospect {
    Unknown,
    /// It failed to drop most of their neighbours, so they lie along an outline.
    Stretch,
    /// They have been through every other way to drop points.
    Outline,
}

/// Also finds their bounds, in place, since each copy of them would wait for the one before.
#[inline(always)]
pub fn load<P: Shape, T: Coord, S: Simd>(
    task: &Task,
    view: &View<'_, T>,
    source: Source<'_, T>,
    columns: &mut Columns<'_, S>,
    bounds: &mut Bounds,
) -> Result<()> {
    let is_finite = match source {
        Source::All if copy_all(view, columns, bounds) => return Ok(()),
        Source::All => false,
        Source::Marked(marks) => copy_marked(view, marks, columns),
        Source::Items(items) => copy_items(items, columns),
    };
    if !is_finite {
        admit::<P, S>(task, columns)?;
    }
    *bounds = columns.bounds();
    Ok(())
}

/// Returns whether all are finite for certain. Only then are the bounds right.
#[inline(always)]
fn copy_all<T: Coord, S: Simd>(
    view: &View<'_, T>,
    columns: &mut Columns<'_, S>,
    bounds: &mut Bounds,
) -> bool {
    if view.len() == 0 {
        return true;
    }
    vectorized!(columns.simd(), {
        let (reader, mut extent) =
            (Reader::new(columns.simd(), view, view.get(0).exact_origin()), Extent::empty(columns.simd()));
        columns.fill_from(
            &reader,
            #[inline(always)]
            |points| extent.include(points),
        );
        *bounds = extent.bounds();
        extent.is_finite()
    })
}

/// Returns whether all are finite for certain.
#[inline(never)]
fn copy_marked<T: Coord, S: Simd>(
    view: &View<'_, T>,
    marks: Marks<&[u64]>,
    columns: &mut Columns<'_, S>,
) -> bool {
    let Some((start, word)) = marks.occupied().next() else { return true };
    let (simd, origin) =
        (columns.simd(), view.get(start.wrapping_add(word.trailing_zeros() as usize)).exact_origin());
    vectorized!(simd, {
        let (reader, mut extent) = (Reader::new(simd, view, origin), Extent::empty(simd));
        columns.refill(
            0,
            #[inline(always)]
            |tail| {
                for (start, word) in marks.occupied() {
                    if word.count_ones() < LEAST_DENSE || start.saturating_add(WORD) > view.len() {
                        for bit in bits(word) {
                            let item = less(view.item(start.wrapping_add(bit)), origin);
                            extent.include(Lanes::splat(simd, item.point));
                            tail.push(item);
                        }
                        continue;
                    }
                    reader.for_each_in_word(
                        start,
                        #[inline(always)]
                        |at, points| {
                            extent.include(points);
                            match word {
                                u64::MAX => tail.push_vector(points, lane_tags(simd, start + at)),
                                _ => tail.push_lanes(points, lane_tags(simd, start + at), word >> at),
                            }
                        },
                    );
                }
            },
        );
        extent.is_finite()
    })
}

#[inline(never)]
fn copy_items<T: Coord, S: Simd>(items: &[Item<T>], columns: &mut Columns<'_, S>) -> bool {
    /// In items.
    const PREFETCHED: usize = 128;
    let origin = items.first().map_or_else(Point::default, |item| item.point.exact_origin());
    columns.refill(0, |tail| {
        for item in items {
            prefetch(std::ptr::from_ref(item).wrapping_add(PREFETCHED));
            tail.push(less(*item, origin));
        }
    });
    true
}

#[inline(always)]
fn less<T: Coord>(Item { point, index }: Item<T>, origin: Point<T>) -> Item<f64> {
    Item { point: point.minus(origin), index }
}

/// Checks each point, and leaves out those to be skipped.
#[cold]
#[inline(never)]
fn admit<P: Shape, S: Simd>(task: &Task, columns: &mut Columns<'_, S>) -> Result<()> {
    let mut len = 0;
    for at in 0..columns.len() {
        let item = columns.item(at);
        if task.admits::<P, f64>(item)? {
            columns.set(len, item);
            len += 1;
        }
    }
    columns.truncate(len);
    Ok(())
}
