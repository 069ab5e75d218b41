//! Copies points to columns, less an origin that keeps integers exact, and checks them.

use crate::auto::marks::Marks;
use crate::chain::{Shape, Task};
use crate::collections::bits::{self, WORD, bits};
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
    /// Copies that have been made already.
    Items(&'a [Item<T>]),
}

impl<T: Coord> Source<'_, T> {
    #[inline(always)]
    pub fn count(&self, view: &View<'_, T>) -> usize {
        match self {
            Self::All => view.len(),
            Self::Marked(marks) => bits::count(marks.words),
            Self::Items(items) => items.len(),
        }
    }
}

/// Returns the bounds of the points that take part, unless there are none.
#[inline(always)]
pub fn load<P: Shape, T: Coord, S: Simd>(
    simd: S,
    task: &Task,
    view: &View<'_, T>,
    source: Source<'_, T>,
    columns: &mut Columns<'_, S>,
) -> Result<Option<Bounds>> {
    match source {
        Source::All => copy_all(simd, view, columns),
        Source::Marked(marks) => copy_marked(simd, view, marks, columns),
        Source::Items(items) => copy_items(items, columns),
    }
    let (xs, ys, _) = columns.slices();
    let extent = Extent::of(simd, xs, ys);
    if extent.is_finite() {
        Ok((!xs.is_empty()).then_some(extent.bounds()))
    } else {
        admit::<P, S>(task, columns)
    }
}

#[inline(never)]
fn copy_all<T: Coord, S: Simd>(simd: S, view: &View<'_, T>, columns: &mut Columns<'_, S>) {
    if view.len() == 0 {
        return;
    }
    vectorized!(simd, {
        let reader = Reader::new(simd, view, view.get(0).exact_origin());
        columns.refill(
            0,
            #[inline(always)]
            |tail| {
                reader.for_each(
                    0,
                    view.len(),
                    #[inline(always)]
                    |at, points| {
                        tail.truncate(at);
                        tail.push_vector(points, at);
                    },
                );
                tail.truncate(view.len());
            },
        );
    });
}

#[inline(never)]
fn copy_marked<T: Coord, S: Simd>(
    simd: S,
    view: &View<'_, T>,
    marks: Marks<&[u64]>,
    columns: &mut Columns<'_, S>,
) {
    let Some((start, word)) = marks.occupied().next() else { return };
    let origin = view.get(start.wrapping_add(word.trailing_zeros() as usize)).exact_origin();
    vectorized!(simd, {
        let reader = Reader::new(simd, view, origin);
        columns.refill(
            0,
            #[inline(always)]
            |tail| {
                for (start, word) in marks.occupied() {
                    if word.count_ones() < LEAST_DENSE
                        || start > view.len().saturating_sub(WORD)
                        || view.len() < WORD
                    {
                        for bit in bits(word) {
                            tail.push(less(view.item(start.wrapping_add(bit)), origin));
                        }
                        continue;
                    }
                    reader.prefetch_after(start);
                    reader.for_each(
                        start,
                        WORD,
                        #[inline(always)]
                        |at, points| match word {
                            u64::MAX => tail.push_vector(points, start + at),
                            _ => tail.push_lanes(points, lane_tags(simd, start + at), word >> at),
                        },
                    );
                }
            },
        );
    });
}

#[inline(never)]
fn copy_items<T: Coord, S: Simd>(items: &[Item<T>], columns: &mut Columns<'_, S>) {
    let Some(origin) = items.first().map(|item| item.point.exact_origin()) else { return };
    columns.refill(0, |tail| {
        for item in items {
            prefetch(std::ptr::from_ref(item).wrapping_add(128));
            tail.push(less(*item, origin));
        }
    });
}

#[inline(always)]
fn less<T: Coord>(Item { point, index }: Item<T>, origin: Point<T>) -> Item<f64> {
    Item { point: point.minus(origin), index }
}

/// Checks each point, and leaves out those to be skipped.
#[cold]
#[inline(never)]
fn admit<P: Shape, S: Simd>(task: &Task, columns: &mut Columns<'_, S>) -> Result<Option<Bounds>> {
    let (mut bounds, mut len) = (Bounds::EMPTY, 0);
    for at in 0..columns.len() {
        let item = columns.item(at);
        if task.admits::<P, f64>(item)? {
            columns.set(len, item);
            bounds.include(item.point);
            len += 1;
        }
    }
    columns.truncate(len);
    Ok((len > 0).then_some(bounds))
}
