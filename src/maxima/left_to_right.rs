//! The paper's Left-to-Right merge: a sweep with the heads of the slices in a heap.

use crate::chain::{Slice, Way};
use crate::collections::heap;
use crate::collections::search::{gallop, gallop_from};
use crate::error::Result;
use crate::geometry::{Comparer, Coord, Point};
use crate::system::memory::Grow;
use crate::union::{Evidence, Spot, Union, Vertex};

#[derive(Clone, Copy)]
pub struct Head<T> {
    /// The first point of the slice.
    point: Point<T>,
    slice: Slice,
    /// How many points went with the last head that was dropped. A slice that runs beneath the front
    /// tends to lose as many again.
    stride: usize,
}

impl<T: Coord> Head<T> {
    #[inline(always)]
    fn of(union: &Union<'_, T>, slice: Slice, stride: usize) -> Option<Self> {
        (!slice.is_empty()).then(|| Self { point: union.point(&slice, slice.start), slice, stride })
    }

    #[inline(always)]
    fn vertex(&self) -> Vertex<T> {
        Vertex { point: self.point, spot: Spot { sequence: self.slice.sequence, position: self.slice.start } }
    }
}

/// Head order: the greater y, then the greater x, then the senior.
#[inline(always)]
pub fn leads<T: Coord>(union: &Union<'_, T>, a: &Vertex<T>, b: &Vertex<T>) -> bool {
    if a.point.y != b.point.y {
        return union.recorder.compare(a.point.y, b.point.y).is_gt();
    }
    union.recorder.compare(a.point.x, b.point.x).then_with(|| union.seniority(b.spot, a.spot)).is_gt()
}

pub fn sweep<T: Coord>(union: &mut Union<'_, T>, slices: &[Slice], heads: &mut Vec<Head<T>>) -> Result<()> {
    heads.try_extend(slices.iter().filter_map(|&slice| Head::of(union, slice, 0)))?;
    heap::build(heads, &|a, b| leads(union, &a.vertex(), &b.vertex()));
    // The leading head is maximal. Its slice stays out of the heap for as long as it supplies the output.
    let mut leader = pop(union, heads);
    while let Some(Head { mut slice, .. }) = leader {
        let sequence = union.sequences[slice.sequence];
        let (mut block, mut count) = (Slice { end: slice.start, ..slice }, 1);
        while count > 0 {
            if !union.spend(1) {
                return Ok(());
            }
            block.end += slice.take(Way::Right, count).len();
            drop_dominated_heads(union, heads, union.first(&block, Way::Left));
            count = heads.first().map_or(slice.len(), |rival| {
                gallop(slice.len(), |step| {
                    union.recorder.compare(sequence.point(slice.start + step).y, rival.point.y).is_gt()
                })
            });
        }
        union.emit(block)?;
        leader = match Head::of(union, slice, 0) {
            None => pop(union, heads),
            Some(head) if leads(union, &head.vertex(), &heads[0].vertex()) => Some(head),
            Some(head) => Some(replace_top(union, heads, Some(head))),
        };
    }
    Ok(())
}

/// Drops points from the top of the heap for as long as the last output dominates them.
#[inline(always)]
fn drop_dominated_heads<T: Coord>(union: &Union<'_, T>, heads: &mut Vec<Head<T>>, last: Vertex<T>) {
    let is_dominated = |point: Point<T>| union.recorder.compare(point.x, last.point.x).is_le();
    while let Some(&Head { mut slice, stride, .. }) = heads.first().filter(|head| is_dominated(head.point)) {
        let sequence = &union.sequences[slice.sequence];
        let stride =
            gallop_from(stride, slice.len() - 1, |step| is_dominated(sequence.point(slice.start + 1 + step)));
        union.recorder.note(slice.take(Way::Right, 1 + stride), || Evidence::Dominated(last.spot));
        sequence.prefetch(slice.start + stride);
        sequence.prefetch(slice.start + stride + 4);
        replace_top(union, heads, Head::of(union, slice, stride));
    }
}

fn pop<T: Coord>(union: &Union<'_, T>, heads: &mut Vec<Head<T>>) -> Option<Head<T>> {
    (!heads.is_empty()).then(|| replace_top(union, heads, None))
}

#[inline(always)]
fn replace_top<T: Coord>(union: &Union<'_, T>, heads: &mut Vec<Head<T>>, head: Option<Head<T>>) -> Head<T> {
    let top = match head {
        Some(head) => std::mem::replace(&mut heads[0], head),
        None => heads.swap_remove(0),
    };
    heap::sift_down(heads, 0, &|a, b| leads(union, &a.vertex(), &b.vertex()));
    top
}
