//! The front's side of the vector filters.

use super::Maxima;
use crate::auto::sort::{MOST_RANKED, Places};
use crate::auto::{Kernels, Slabs, SmallSet, slab_at, slabs_at};
use crate::chain::{Shape, Side, Task, UPPER};
use crate::geometry::{Comparer, Coord, Item, Point, Silent};
use crate::simd::*;

impl Kernels for Maxima {
    const SMALL_GROUP: usize = 6;

    type Slabs<T: Coord> = StairSlabs<T>;

    #[inline(always)]
    fn solve_small<'a, T: Coord, S: Simd>(
        simd: S,
        task: &Task,
        set: &SmallSet<T>,
        chains: &'a mut [[Item<T>; MOST_RANKED]; 2],
    ) -> [&'a [Item<T>]; 2] {
        let (xs, ys, front) = (&set.xs, &set.ys, &mut chains[UPPER]);
        let (mut maximal, lowest) = (0, Vector::<S>::splat(simd, f64::NEG_INFINITY));
        // Keep each point that is higher than all that are further right.
        against_all(
            simd,
            xs,
            set.len,
            xs[..set.len].iter().zip(ys),
            lowest,
            #[inline(always)]
            |highest, lanes, &(&x, &y)| lanes.simd_lt(x).select(highest.max(y), highest),
            #[inline(always)]
            |at, highest| maximal |= load(simd, ys, at).simd_gt(highest).to_bitmask() << at,
        );
        let (maximal, mut places, mut has_ties) = (maximal & low_bits(set.len), Places::default(), false);
        for at in bits(maximal) {
            let mut before = 0;
            for others in vectors::<S>(set.len) {
                before |= load(simd, xs, others).simd_lt(xs[at]).to_bitmask() << others;
            }
            let rank = (before & maximal).count_ones() as usize;
            let place = places.claim(rank);
            (front[place % MOST_RANKED], has_ties) = (set.item(at), has_ties | (place != rank));
        }
        let front = &mut front[..maximal.count_ones() as usize];
        let kept = if has_ties { settle_ties(task, front) } else { 0..front.len() };
        [&front[kept], &[]]
    }

    /// The area of its rectangle.
    #[inline(always)]
    fn promise<S: Simd>(points: Lanes<S>, left: Lanes<S>, right: Lanes<S>) -> Vector<S> {
        (points.x - left.x) * (points.y - right.y)
    }

    #[inline(always)]
    fn outlive<S: Simd>(
        points: Lanes<S>,
        wanted: Mask<S>,
        _: Mask<S>,
        [_, pivot, _]: [Lanes<S>; 3],
        keep_ties: bool,
    ) -> Mask<S> {
        let mut alive = points.x.simd_gt(pivot.x) | points.y.simd_gt(pivot.y);
        if keep_ties {
            alive |= points.x.simd_eq(pivot.x) & points.y.simd_eq(pivot.y);
        }
        wanted & alive
    }

    /// What the rightmost and the highest point dominate.
    fn tie_boxes(points: impl Iterator<Item = Point<f64>> + Clone) -> [Bounds; 4] {
        let dominated =
            |point: Option<_>| point.map_or(Bounds::EMPTY, |high| Bounds { low: Bounds::EMPTY.high, high });
        let rightmost = points.clone().max_by(|&a, &b| Silent.order(a, b));
        [rightmost, points.max_by(|a, b| Silent.order(a.transposed(), b.transposed())), None, None]
            .map(dominated)
    }

    #[inline(always)]
    fn course<T: Coord>([a, b, c]: [Point<T>; 3]) -> Option<(Side, bool)> {
        let steps_down = |from: Point<T>, to: Point<T>| (from.x < to.x) & (from.y > to.y);
        let (forwards, backwards) =
            (steps_down(a, b) & steps_down(b, c), steps_down(c, b) & steps_down(b, a));
        (forwards | backwards).then_some((UPPER, backwards))
    }

    #[inline(always)]
    fn keeps_course<S: Simd>(_: Lanes<S>, step: Lanes<S>, (_, backwards): (Side, bool)) -> Mask<S> {
        let heading = if backwards { -1.0 } else { 1.0 };
        (step.x * heading).simd_gt(0.0) & (step.y * heading).simd_lt(0.0)
    }
}

/// For candidates of which some share an x.
#[inline(never)]
fn settle_ties<T: Coord>(task: &Task, candidates: &mut [Item<T>]) -> std::ops::Range<usize> {
    crate::methods::sort_items(&Silent, candidates);
    Maxima::scan(&Silent, candidates, task.keep_ties)
}

/// For each slab, the height of the highest known point in a later slab.
///
/// Points and front go through the same roundings, which never reverse an order. So a point in an
/// earlier slab that comes out lower is strictly dominated, and no margin is needed.
#[derive(Clone, Copy)]
pub struct StairSlabs<T> {
    origin: Point<T>,
    scale: f64,
}

impl<T: Coord> Slabs<T> for StairSlabs<T> {
    const CHECKS_LEFT: bool = false;

    fn build([front, _]: [&[Item<T>]; 2], table: &mut [u64]) -> Self {
        let mut finite = front.iter().map(|item| item.point.x).filter(|x| x.to_f64().is_finite());
        let first = finite.next().unwrap_or_default();
        let width = finite.next_back().map_or(0.0, |last| last.minus(first));
        let scale = ((table.len() - 2) as f64 / width).clamp(f64::MIN_POSITIVE, f64::MAX);
        let slabs = Self { origin: Point { x: first, y: front[0].point.y.exact_origin() }, scale };
        let mut filled = 0;
        for item in front {
            let Point { x, y } = item.point.minus(slabs.origin);
            let slab = slab_at(table, x * scale + 1.0);
            table[filled..slab].fill(y.to_bits());
            filled = slab;
        }
        table[filled..].fill(f64::NEG_INFINITY.to_bits());
        slabs
    }

    #[inline(always)]
    fn origin(&self) -> Point<T> {
        self.origin
    }

    #[inline(always)]
    fn place<S: Simd>(&self, table: &[u64], x: Vector<S>) -> S::u64s {
        slabs_at::<S>(table, x * self.scale + 1.0)
    }

    #[inline(always)]
    fn hides<S: Simd>(&self, entries: S::u64s, x: Vector<S>, _: Vector<S>, top: Vector<S>) -> Mask<S> {
        top.simd_lt(Vector::<S>::from_bits(entries)) & !x.is_nan()
    }
}
