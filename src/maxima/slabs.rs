//! The table that tells the filter which points a known front dominates.

use super::Maxima;
use crate::auto::{Filterable, Slabs, slab_at, slabs_at};
use crate::geometry::{Comparer, Coord, Item, Point, Silent};
use crate::simd::*;

impl Filterable for Maxima {
    type Slabs<T: Coord> = StairSlabs<T>;

    /// What the rightmost and the highest point dominate.
    fn tie_boxes(points: impl Iterator<Item = Point<f64>> + Clone) -> [Bounds; 4] {
        let dominated =
            |point: Option<_>| point.map_or(Bounds::EMPTY, |high| Bounds { low: Bounds::EMPTY.high, high });
        let rightmost = points.clone().max_by(|&a, &b| Silent.order(a, b));
        [rightmost, points.max_by(|a, b| Silent.order(a.transposed(), b.transposed())), None, None]
            .map(dominated)
    }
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
