//! Solves a set that fits in the cache, without allocating.
//!
//! As in Quickhull, the point that hides the most splits a group in two and hides a part of it. Here that
//! point is picked by a rounded area, so it is only a good guess. What it hides is decided exactly,
//! the survivors come out in order, and an exact scan of them has the last word.

use super::group::Group;
use crate::auto::Kernels;
use crate::auto::sort::rank_sort;
use crate::chain::{Baseline, LOWER, Task, UPPER};
use crate::error::Result;
use crate::geometry::{Coord, Item, Point, Silent, View};
use crate::methods::sort_and_scan;
use crate::simd::*;
use std::marker::PhantomData;
use std::ops::Range;

/// In a smaller set the inner box holds too few points to pay for itself.
const LEAST_BOXED: usize = 48;
/// Each level of `split` takes 2 KiB of the 64 KiB of stack that a call may use.
const MOST_DEPTH: u32 = 14;

/// Working memory for `prune`.
pub struct Room<'a, T> {
    pub columns: &'a mut [f64],
    pub chains: &'a mut [Item<T>],
}

impl<T> Room<'_, T> {
    /// The lengths of `columns` and `chains` that a set of `count` points needs.
    pub const fn needs(count: usize) -> (usize, usize) {
        (6 * stride(count) + MOST_LANES, count + 4)
    }
}

/// The length of a column: whole cache lines, with room for a vector after the last point.
const fn stride(count: usize) -> usize {
    count.next_multiple_of(MOST_LANES) + MOST_LANES
}

/// The chains of the view's points, each item's index being its position in the view.
#[inline]
pub fn prune<'a, P: Kernels, T: Coord>(
    task: &Task,
    view: &View<'_, T>,
    Room { columns, chains }: Room<'a, T>,
) -> Result<[&'a mut [Item<T>]; 2]> {
    let ranges = dispatch!(task.level, simd => prune_in_lanes::<P, T, _>(simd, task, view, columns, chains))?;
    let ranges = ranges.map_or_else(|| sort_and_scan::<P, T>(&Silent, task, view, chains), Ok)?;
    let ranges = ranges.map(|range| if range.is_empty() { 0..0 } else { range });
    Ok(chains.get_disjoint_mut(ranges).expect("chains that do not overlap"))
}

/// Gives `None` for integers too far apart to be held in `f64` lanes, and where lanes are only emulated,
/// which is no faster than sorting.
#[inline(always)]
fn prune_in_lanes<P: Kernels, T: Coord, S: Simd>(
    simd: S,
    task: &Task,
    view: &View<'_, T>,
    columns: &mut [f64],
    chains: &mut [Item<T>],
) -> Result<Option<[Range<usize>; 2]>> {
    if view.len() == 0 || simd.level().is_fallback() {
        return Ok(None);
    }
    let (stride, misalignment) =
        (stride(view.len()), columns.as_ptr().addr() / size_of::<f64>() % MOST_LANES);
    let (first, second) = columns[MOST_LANES - misalignment..].split_at_mut(3 * stride);
    let (mut group, spare) = (Group::new(first, stride), Group::new(second, stride));
    let origin = view.get(0).exact_origin();
    let extent = copy_to_columns(simd, view, origin, group.xs, group.ys);
    if !extent.is_exact::<T>() {
        return Ok(None);
    }
    group.number(simd, view.len());
    let Bounds { low, high } = if extent.is_finite() { extent.bounds() } else { group.admit::<P>(task)? };
    if group.len == 0 {
        return Ok(Some([0..0, 0..0]));
    }
    let depth = (2 * group.len.ilog2()).min(MOST_DEPTH);
    let mut pruner =
        Pruner::<P, T, S> { simd, keep_ties: task.keep_ties, origin, chains, len: 0, shape: PhantomData };
    if P::TWO_SIDED {
        if group.len >= LEAST_BOXED {
            group.drop_inner_box(simd, Bounds { low, high });
        }
        return Ok(Some(pruner.solve_both_sides(task, group, spare, [low.x, high.x], depth)));
    }
    pruner.descend(group, spare, [Point { x: low.x, y: high.y }, Point { x: high.x, y: low.y }], depth);
    Ok(Some([pruner.scan_from(0), 0..0]))
}

struct Pruner<'a, P, T, S> {
    simd: S,
    keep_ties: bool,
    /// What was subtracted from the points in the columns.
    origin: Point<T>,
    /// The candidates so far are `chains[..len]`.
    chains: &'a mut [Item<T>],
    len: usize,
    shape: PhantomData<P>,
}

impl<P: Kernels, T: Coord, S: Simd> Pruner<'_, P, T, S> {
    #[inline(always)]
    fn solve_both_sides(
        &mut self,
        task: &Task,
        mut lower: Group<'_>,
        mut upper: Group<'_>,
        [least_x, greatest_x]: [f64; 2],
        depth: u32,
    ) -> [Range<usize>; 2] {
        let simd = self.simd;
        let unfit = Vector::<S>::splat(simd, f64::NEG_INFINITY);
        let least = lower.best(
            simd,
            #[inline(always)]
            |points| points.x.simd_eq(least_x).select(-points.y, unfit),
        );
        let greatest = lower.best(
            simd,
            #[inline(always)]
            |points| points.x.simd_eq(greatest_x).select(points.y, unfit),
        );
        let ends = [least, greatest].map(|end| end.expect("a point on each bound"));
        let baseline = Baseline::new(&Silent, task, ends, (0..lower.len).map(|at| lower.item(at).point));
        let (from, to) = (Lanes::splat(simd, ends[0].point), Lanes::splat(simd, ends[1].point));
        let on_line = baseline.destination(std::cmp::Ordering::Equal);
        lower.divide(
            simd,
            &mut upper,
            #[inline(always)]
            |points, _, wanted| {
                let (above, below) = points.sides(from, to, wanted);
                match on_line {
                    None => (above, below),
                    Some(UPPER) => (wanted & !below, below),
                    Some(_) => (above, wanted & !above),
                }
            },
        );
        let mut ranges = [0..0, 0..0];
        if task.wants(UPPER) {
            ranges[UPPER] = self.solve_side(upper.reborrow(), lower.after(), baseline.ends(UPPER), depth);
        }
        if task.wants(LOWER) {
            lower.rotate(simd);
            (self.origin, upper.len) = (self.origin.rotated(), 0);
            ranges[LOWER] = self.solve_side(lower, upper, baseline.ends(LOWER), depth);
        }
        ranges
    }

    #[inline(always)]
    fn solve_side(
        &mut self,
        group: Group<'_>,
        spare: Group<'_>,
        [first, last]: [Item<f64>; 2],
        depth: u32,
    ) -> Range<usize> {
        let start = self.len;
        self.push(first);
        self.descend(group, spare, [first.point, last.point], depth);
        self.push(last);
        self.scan_from(start)
    }

    /// Appends, in order, the points of the group that may be on the chain between its two `ends`.
    #[inline(always)]
    fn descend(&mut self, group: Group<'_>, spare: Group<'_>, ends: [Point<f64>; 2], depth: u32) {
        match group.len {
            0 => {}
            len if len <= P::SMALL_GROUP => self.append_small(&group),
            _ => self.split(group, spare, ends, depth),
        }
    }

    #[inline(never)]
    fn split(
        &mut self,
        mut right: Group<'_>,
        mut left: Group<'_>,
        [first, last]: [Point<f64>; 2],
        depth: u32,
    ) {
        let (simd, keep_ties) = (self.simd, self.keep_ties);
        vectorized!(simd, {
            let (from, to) = (Lanes::splat(simd, first), Lanes::splat(simd, last));
            let pivot = right.best(
                simd,
                #[inline(always)]
                |points| P::promise(points, from, to),
            );
            let Some(pivot) = pivot.filter(|_| depth > 0) else { return self.append_large(&right) };
            let middle = Lanes::splat(simd, pivot.point);
            right.divide(
                simd,
                &mut left,
                #[inline(always)]
                |points, tags, wanted| {
                    let (is_left, wanted) =
                        (points.precedes(middle), wanted & tags.simd_ne(pivot.index as f64));
                    let alive = P::outlive(points, wanted, is_left, [from, middle, to], keep_ties);
                    (alive & is_left, alive & !is_left)
                },
            );
            self.descend(left.reborrow(), right.after(), [first, pivot.point], depth - 1);
            self.push(pivot);
            left.len = 0;
            self.descend(right, left, [pivot.point, last], depth - 1);
        });
    }

    #[inline(always)]
    fn append_small(&mut self, group: &Group<'_>) {
        let order = rank_sort(self.simd, group.xs, group.ys, group.len);
        for (to, &from) in order[..group.len].iter().enumerate() {
            self.chains[self.len + to] = self.restore(group.item(from.into()));
        }
        self.len += group.len;
    }

    /// For groups that the pivots fail to divide.
    #[cold]
    fn append_large(&mut self, group: &Group<'_>) {
        let start = self.len;
        (0..group.len).for_each(|at| self.push(group.item(at)));
        crate::methods::sort_items(&Silent, &mut self.chains[start..self.len]);
    }

    #[inline(always)]
    fn push(&mut self, item: Item<f64>) {
        self.chains[self.len] = self.restore(item);
        self.len += 1;
    }

    #[inline(always)]
    fn restore(&self, Item { point, index }: Item<f64>) -> Item<T> {
        Item { point: Point::restore(point, self.origin), index }
    }

    #[inline(always)]
    fn scan_from(&mut self, start: usize) -> Range<usize> {
        let chain = P::scan(&Silent, &mut self.chains[start..self.len], self.keep_ties);
        start + chain.start..start + chain.end
    }
}
