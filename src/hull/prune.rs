//! Drops the inside of a quadrilateral.

use super::ConvexHull;
use crate::auto::{PROBES, Prunable, best_by, is_cloud, leaps};
use crate::geometry::{Point, max_of, min_of};
use crate::simd::*;

impl Prunable for ConvexHull {
    /// In each quadrant around the middle, the corner is the point that spans the largest rectangle with it.
    /// Neither the scale of an axis nor a far outlier changes that choice.
    #[inline(always)]
    fn mark_exposed<S: Simd>(points: &Columns<'_, S>, kept: &mut Marked) -> bool {
        let ((xs, ys, _), simd, shear) = (points.slices(), points.simd(), shear(points));
        if !is_cloud(
            points,
            #[inline(always)]
            |offsets| offsets.x.mul_add(-shear, offsets.y),
        ) && !is_ragged(xs, ys)
        {
            return false;
        }
        let x = rough_median(xs.len(), |at| xs[at]);
        let middle = Point { x, y: rough_median(xs.len(), |at| ys[at] - shear * (xs[at] - x)) };
        let (origin, zero) = (Lanes::splat(simd, middle), splat(simd, 0.0));
        let corners = best_by(
            points,
            #[inline(always)]
            |points| {
                let Lanes { x, y } = points.minus(origin);
                let height = x.mul_add(-shear, y);
                let (east, west) = (greater::<S>(x, zero) * height, lesser::<S>(x, zero) * height);
                [east, -west, west, -east]
            },
        );
        let bounds = points.bounds();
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

/// Whether points in order bend both ways even when seen from afar, as a coast does. Many then lie deep inside.
#[inline(always)]
fn is_ragged(xs: &[f64], ys: &[f64]) -> bool {
    const SAMPLE: usize = 12;
    let point = |nth: usize| Point { x: xs[nth * (xs.len() / SAMPLE)], y: ys[nth * (xs.len() / SAMPLE)] };
    let turns_left = |nth: usize| {
        let (before, after) = (point(nth).minus(point(nth - 1)), point(nth + 1).minus(point(nth)));
        before.x * after.y > before.y * after.x
    };
    // In a smaller set, peeling alone is as fast.
    xs.len() >= 128
        && (2..SAMPLE - 3).contains(&(1..SAMPLE - 1).map(|nth| usize::from(turns_left(nth))).sum())
}

/// The slope along which the points lie, if they are a thin band, and else 0.
#[inline(always)]
fn shear<S: Simd>(points: &Columns<'_, S>) -> f64 {
    let (zero, distance) = (splat(points.simd(), 0.0), points.len() / 2);
    let (mut run, mut rise, mut thickness) = (zero, zero, zero);
    for at in vectors::<S>(PROBES) {
        let Lanes { x, y } = leaps(points, at, distance);
        (run, rise) = (run + x.abs(), rise + x.simd_lt(0.0).select(-y, y));
    }
    let (rise, slope) = (rise.reduce_sum(), rise.reduce_sum() / run.reduce_sum());
    for at in vectors::<S>(PROBES) {
        let Lanes { x, y } = leaps(points, at, distance);
        thickness += x.mul_add(-slope, y).abs();
    }
    if 2.0 * thickness.reduce_sum() < rise.abs() { slope } else { 0.0 }
}

/// The median of three medians of three.
#[inline(always)]
fn rough_median(len: usize, value: impl Fn(usize) -> f64) -> f64 {
    let median = |a, b, c| max_of(min_of(a, b), min_of(max_of(a, b), c));
    let third = |first: usize| median(value(first), value(first + len / 3), value(first + len / 3 * 2));
    median(third(0), third(len / 9), third(len / 9 * 2))
}
