//! The table that tells the filter which points lie inside a known hull.

use super::ConvexHull;
use super::fence::Corners;
use crate::auto::{Filterable, Post, Slabs, slabs_at};
use crate::chain::{LOWER, Side, UPPER, framed};
use crate::geometry::{Coord, Item, Point, max_of, min_of};
use crate::simd::*;

impl Filterable for ConvexHull {
    type Slabs<T: Coord> = InnerSlabs<T>;
    type Ties = Corners;

    fn ties(posts: &[Post], keep_ties: bool) -> Option<Corners> {
        if keep_ties { None } else { Corners::new(posts) }
    }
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
                let (low, high) = (max_of(bottom, next_bottom), min_of(top, next_top));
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
        let mut per_width = (right.x - left.x).recip();
        move |position| {
            while right.x <= position {
                (left, right) = (right, vertices.next().expect("a vertex in the last slab"));
                per_width = (right.x - left.x).recip();
            }
            left.y + (right.y - left.y) * ((position - left.x) * per_width)
        }
    }
}

/// Two zeros make an entry that hides nothing.
fn entry(low: f64, high: f64) -> u64 {
    high.to_bits() & !0xffff_ffff | low.to_bits() >> 32
}
