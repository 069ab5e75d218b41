//! Drops the inside of a quadrilateral.

use super::ConvexHull;
use crate::auto::{Prunable, best_by};
use crate::geometry::Point;
use crate::simd::*;

impl Prunable for ConvexHull {
    /// In each quadrant around the middle, the corner is the point that spans the largest rectangle with it.
    /// Neither the scale of an axis nor a far outlier changes that choice.
    #[inline(always)]
    fn mark_exposed<S: Simd>(points: &Columns<'_, S>, bounds: Bounds, kept: &mut Marked) -> bool {
        let ((xs, ys, _), simd) = (points.slices(), points.simd());
        let middle = Point { x: rough_median(xs), y: rough_median(ys) };
        let origin = Lanes::splat(simd, middle);
        let corners = best_by(
            points,
            #[inline(always)]
            |points| {
                let Lanes { x, y } = points.minus(origin);
                let (east, west) = (x.max(0.0) * y, x.min(0.0) * y);
                [east, -west, west, -east]
            },
        );
        let bounds = Bounds { low: bounds.low.minus(middle), high: bounds.high.minus(middle) };
        let Some(polygon) = Polygon::new(corners, middle, bounds) else { return false };
        points.mark(
            kept,
            #[inline(always)]
            |window| !polygon.encloses(window.points().minus(origin)).to_bitmask(),
        );
        true
    }
}

/// The median of three medians of three.
#[inline(always)]
fn rough_median(values: &[f64]) -> f64 {
    let (least, greatest) =
        (|a: f64, b: f64| if a < b { a } else { b }, |a: f64, b: f64| if a > b { a } else { b });
    let median = |a, b, c| greatest(least(a, b), least(greatest(a, b), c));
    let third = |first: usize| {
        median(values[first], values[first + values.len() / 3], values[first + values.len() / 3 * 2])
    };
    median(third(0), third(values.len() / 9), third(values.len() / 9 * 2))
}
