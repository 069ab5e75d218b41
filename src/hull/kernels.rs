//! The hull's side of the vector filters.

use super::ConvexHull;
use crate::auto::sort::{MOST_RANKED, rank_sort};
use crate::auto::{Kernels, Slabs, SmallSet, slabs_at};
use crate::chain::{LOWER, Shape, Side, Task, UPPER, framed};
use crate::geometry::{Comparer, Coord, Item, LEFT, Point, Silent};
use crate::simd::*;

impl Kernels for ConvexHull {
    const SMALL_GROUP: usize = 8;

    type Slabs<T: Coord> = InnerSlabs<T>;

    #[inline(always)]
    fn solve_small<'a, T: Coord, S: Simd>(
        simd: S,
        task: &Task,
        set: &SmallSet<T>,
        chains: &'a mut [[Item<T>; MOST_RANKED]; 2],
    ) -> [&'a [Item<T>]; 2] {
        // Polygon rings, the commonest small sets, repeat their first point.
        let len = set.len - usize::from((set.len > 1) & (set.item(0).point == set.item(set.len - 1).point));
        let order = rank_sort(simd, &set.xs, &set.ys, len);
        // A point of the upper chain is as high as all on one side of it. The scan then has little to pop.
        let height = |at: usize| set.ys[usize::from(order[at % MOST_RANKED]) % MOST_RANKED];
        let (places, mut lens) = (records(len, height), [0; 2]);
        for side in [UPPER, LOWER] {
            for place in bits(if task.wants(side) { places[side] } else { 0 }) {
                let place = if side == UPPER { place } else { len - 1 - place };
                chains[side][lens[side] % MOST_RANKED] =
                    framed(set.item(order[place % MOST_RANKED].into()), side);
                lens[side] += 1;
            }
            lens[side] = Self::scan(&Silent, &mut chains[side][..lens[side]], task.keep_ties).end;
        }
        [&chains[UPPER][..lens[UPPER]], &chains[LOWER][..lens[LOWER]]]
    }

    /// Twice the area of its triangle.
    #[inline(always)]
    fn promise<S: Simd>(points: Lanes<S>, left: Lanes<S>, right: Lanes<S>) -> Vector<S> {
        right.minus(left).cross(points.minus(left)).0
    }

    #[inline(always)]
    fn outlive<S: Simd>(
        points: Lanes<S>,
        wanted: Mask<S>,
        is_left: Mask<S>,
        [left, pivot, right]: [Lanes<S>; 3],
        keep_ties: bool,
    ) -> Mask<S> {
        let (above, below) =
            points.sides(Lanes::select(is_left, left, pivot), Lanes::select(is_left, pivot, right), wanted);
        if keep_ties { wanted & !below } else { above }
    }

    /// On each side of their bounding box, the segment between the vertices that touch it.
    fn tie_boxes(vertices: impl Iterator<Item = Point<f64>> + Clone) -> [Bounds; 4] {
        let Bounds { low, high } = Bounds::of(vertices.clone());
        [(Some(low.x), None), (Some(high.x), None), (None, Some(low.y)), (None, Some(high.y))].map(
            |(x, y)| Bounds::of(vertices.clone().filter(|vertex| Some(vertex.x) == x || Some(vertex.y) == y)),
        )
    }

    #[inline(always)]
    fn course<T: Coord>([a, b, c]: [Point<T>; 3]) -> Option<(Side, bool)> {
        let rises = a.x < b.x && b.x < c.x;
        if !(rises || a.x > b.x && b.x > c.x) || !(a.is_finite() && b.is_finite() && c.is_finite()) {
            return None;
        }
        // Both chains run clockwise.
        let turn = Silent.turn(a, b, c);
        let backwards = turn == LEFT;
        turn.is_ne().then_some((if rises == backwards { LOWER } else { UPPER }, backwards))
    }

    #[inline(always)]
    fn keeps_course<S: Simd>(before: Lanes<S>, step: Lanes<S>, (side, backwards): (Side, bool)) -> Mask<S> {
        let sign = |positive| if positive { 1.0 } else { -1.0 };
        let (heading, bend) = (sign((side == LOWER) == backwards), sign(backwards));
        let (cross, error) = before.cross(step);
        (step.x * heading).simd_gt(0.0) & (cross * bend).simd_gt(error)
    }
}

/// Which heights are at least, and which at most, all before them or all after them. The second
/// mask counts from the end.
#[inline(always)]
fn records(len: usize, height: impl Fn(usize) -> f64) -> [u64; 2] {
    let (mut highest, mut lowest) = (0, 0);
    let mut bounds = [(f64::INFINITY, f64::NEG_INFINITY); 2];
    for step in 0..len {
        for (at, (low, high)) in [step, len - 1 - step].into_iter().zip(&mut bounds) {
            let height = height(at);
            highest |= u64::from(height >= *high) << at;
            lowest |= u64::from(height <= *low) << at;
            (*low, *high) =
                (if *low < height { *low } else { height }, if *high > height { *high } else { height });
        }
    }
    [highest, lowest.reverse_bits() >> (64 - len)]
}

/// For each slab, the heights between which it lies strictly inside a known hull.
///
/// Heights are measured from a sheared axis if that flattens the hull, so that thin tilted data does
/// not slip between the slabs' steps. An entry holds the top halves of two `f64`: the high one above the
/// low one.
#[derive(Clone, Copy)]
pub struct InnerSlabs<T> {
    /// The least vertex.
    origin: Point<T>,
    /// Slabs for each unit of x. The hull reaches `OVERHANG` into each end slab.
    scale: f64,
    shear: f64,
}

/// The end slabs hide nothing, so the hull only just enters them. In slabs.
const OVERHANG: f64 = 1.0 / 16.0;

/// Stands for the chain that was not asked for.
const BOUNDLESS: f64 = f64::MAX / 4.0;

/// The margin for each unit of sheared height. Entries keep 20 bits. Rounding in x moves a point by
/// 2^-40 of a slab at most, and `OVERHANG` or more from its ends a convex chain rises by at most 16 times
/// the height in one slab. Interpolation adds a few units of 2^-53.
const ENTRY_MARGIN: f64 = 1.0 / (1 << 18) as f64;

/// The margin for each unit of the terms that shearing subtracts: 32 units of 2^-53, where a point and a
/// vertex together carry fewer than 8.
const SHEAR_MARGIN: f64 = 16.0 * f64::EPSILON;

impl<T: Coord> Slabs<T> for InnerSlabs<T> {
    const CHECKS_LEFT: bool = true;

    fn build(chains: [&[Item<T>]; 2], table: &mut [u64]) -> Self {
        let ascending = |side: Side| {
            let (chain, last) = (chains[side], chains[side].len().wrapping_sub(1));
            (0..chain.len())
                .map(move |at| framed(chain[if side == UPPER { at } else { last - at }], side).point)
        };
        let either = ascending(if chains[UPPER].is_empty() { LOWER } else { UPPER });
        let [origin, greatest] = [either.clone().next(), either.last()].map(|end| end.expect("a chain"));
        let span = greatest.minus(origin);
        let heights = |shear: f64| {
            let vertices = ascending(UPPER).chain(ascending(LOWER)).map(|vertex| vertex.minus(origin));
            let bounds = Bounds::of(vertices.map(|vertex| Point { x: 0.0, y: vertex.y - shear * vertex.x }));
            bounds.high.y - bounds.low.y
        };
        // An upright hull that fills its box is best left so: more blocks then pass as a whole.
        let (upright, slope) = (heights(0.0), span.y / span.x);
        let shear = if slope.is_finite() && 2.0 * heights(slope) < upright { slope } else { 0.0 };
        let slabs = Self { origin, scale: ((table.len() - 2) as f64 + 2.0 * OVERHANG) / span.x, shear };
        let margin = ENTRY_MARGIN * heights(shear)
            + SHEAR_MARGIN * (upright + (shear * span.x).abs())
            + f64::MIN_POSITIVE;

        table.fill(entry(0.0, 0.0));
        if slabs.scale.is_normal() && upright.max(heights(shear)) + margin < BOUNDLESS {
            let (mut tops, mut bottoms) =
                (slabs.outline(ascending(UPPER), BOUNDLESS), slabs.outline(ascending(LOWER), -BOUNDLESS));
            let (mut bottom, mut top) = (bottoms(OVERHANG), tops(OVERHANG));
            for slab in 1..table.len() - 1 {
                let (next_bottom, next_top) = (bottoms(slab as f64 + OVERHANG), tops(slab as f64 + OVERHANG));
                let low = if bottom > next_bottom { bottom } else { next_bottom };
                let high = if top < next_top { top } else { next_top };
                table[slab] = entry(low + margin, high - margin);
                (bottom, top) = (next_bottom, next_top);
            }
        }
        slabs
    }

    #[inline(always)]
    fn origin(&self) -> Point<T> {
        self.origin
    }

    #[inline(always)]
    fn place<S: Simd>(&self, table: &[u64], x: Vector<S>) -> S::u64s {
        slabs_at::<S>(table, x.mul_add(self.scale, 0.5 - OVERHANG))
    }

    #[inline(always)]
    fn hides<S: Simd>(&self, entries: S::u64s, x: Vector<S>, bottom: Vector<S>, top: Vector<S>) -> Mask<S> {
        // Shearing also turns a NaN or infinite x into a height that no slab hides.
        let (bottom, top) = (x.mul_add(-self.shear, bottom), x.mul_add(-self.shear, top));
        bottom.simd_gt(Vector::<S>::from_bits(entries << 32)) & top.simd_lt(Vector::<S>::from_bits(entries))
    }
}

impl<T: Coord> InnerSlabs<T> {
    /// The height of a chain at rising positions that lie strictly between its ends, or `absent`.
    fn outline(self, chain: impl Iterator<Item = Point<T>>, absent: f64) -> impl FnMut(f64) -> f64 {
        let mut vertices = chain.map(move |vertex| {
            let Point { x, y } = vertex.minus(self.origin);
            Point { x: x * self.scale, y: y - self.shear * x }
        });
        let mut left = vertices.next().unwrap_or(Point { x: 0.0, y: absent });
        let mut right = vertices.next().unwrap_or(Point { x: BOUNDLESS, y: absent });
        move |position| {
            while right.x <= position {
                (left, right) = (right, vertices.next().expect("a vertex in the last slab"));
            }
            left.y + (right.y - left.y) * ((position - left.x) / (right.x - left.x))
        }
    }
}

/// Two zeros make an entry that hides nothing.
fn entry(low: f64, high: f64) -> u64 {
    high.to_bits() & !0xffff_ffff | low.to_bits() >> 32
}
