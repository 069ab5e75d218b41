//! Drops the inside of a quadrilateral that is fitted to the points. That serves where the ends of the bounding box do
//! not: a thin tilted band, or a cloud that fills the box.

use crate::geometry::{Coord, Point};
use crate::simd::*;

/// The low bits of a score, which give way to a place.
const PLACE: u64 = MOST_IN_COLUMNS as u64 - 1;

/// Marks the points that are not surely inside. They must be at least a vector's worth.
#[inline(never)]
pub fn mark_exposed<S: Simd>(points: &Columns<'_, S>, bounds: &Bounds, exposed: &mut Marked) {
    vectorized!(points.simd(), {
        // Measured from the middle, rounding is small beside the band's width.
        let (middle, places) = corners(points);
        let (corners, bounds) = (
            places.map(|place| points.item(place).point),
            Bounds { low: bounds.low.minus(middle), high: bounds.high.minus(middle) },
        );
        mark_outside(points, Polygon::new(corners, middle, bounds), middle, exposed);
    });
}

/// As `mark_exposed`, for points that were rounded when the first was taken from them. `exactly` gives one by its tag.
#[inline(always)]
pub fn mark_exposed_if_rounded<T: Coord, S: Simd>(
    points: &Columns<'_, S>,
    bounds: Bounds,
    exactly: impl Fn(usize) -> Point<T>,
    exposed: &mut Marked,
) {
    let exactly = |place: usize| exactly(points.item(place).index);
    mark_outside(
        points,
        Polygon::new(corners(points).1.map(exactly), exactly(0), bounds),
        Point::default(),
        exposed,
    );
}

#[inline(always)]
fn mark_outside<S: Simd>(
    points: &Columns<'_, S>,
    polygon: Option<Polygon<4>>,
    origin: Point<f64>,
    outside: &mut Marked,
) {
    let origin = Lanes::splat(points.simd(), origin);
    points.mark(
        outside,
        #[inline(always)]
        |window| match &polygon {
            Some(polygon) => !polygon.encloses(window.points().minus(origin)).to_bitmask(),
            None => u64::MAX,
        },
    );
}

/// The middle of the band, and counter-clockwise the places of the points that span about the largest parallelogram
/// with it in each quadrant. Any others would be as sound.
#[inline(always)]
fn corners<S: Simd>(points: &Columns<'_, S>) -> (Point<f64>, [usize; 4]) {
    let ((xs, ys, _), simd, (middle, slope)) = (points.slices(), points.simd(), fit(points));
    let (origin, zero) = (Lanes::splat(simd, middle), splat(simd, 0.0));
    let (mut best, mut places) = ([splat(simd, f64::NEG_INFINITY); 4], lane_tags(simd, 0));
    for (xs, ys) in xs.chunks_exact(width::<S>()).zip(ys.chunks_exact(width::<S>())) {
        let Lanes { x, y } = Lanes::load(simd, xs, ys, 0).minus(origin);
        let height = x.mul_add(-slope, y);
        let (east, west) = (greater::<S>(x, zero) * height, lesser::<S>(x, zero) * height);
        for (best, area) in best.iter_mut().zip([east, -west, west, -east]) {
            *best = greater::<S>(*best, Vector::<S>::from_bits(area.to_bits() & !PLACE | places));
        }
        places += width::<S>() as u64;
    }
    let mut found = [0; 4];
    for (place, best) in found.iter_mut().zip(best) {
        *place = ((best.reduce_max().to_bits() & PLACE) as usize).min(xs.len() - 1);
    }
    (middle, found)
}

/// The mean of a sample, and the slope of its line of least squares.
#[inline(always)]
fn fit<S: Simd>(points: &Columns<'_, S>) -> (Point<f64>, f64) {
    let (sample, zero) = (points.sample(), splat(points.simd(), 0.0));
    let ([mut x, mut y, mut xx, mut xy], share) = ([zero; 4], 1.0 / (Sample::<S>::LEN * width::<S>()) as f64);
    for nth in 0..Sample::<S>::LEN {
        (x, y) = (x + sample.get(nth).x, y + sample.get(nth).y);
    }
    let mean = Point { x: x.reduce_sum(), y: y.reduce_sum() }.scaled(share);
    for nth in 0..Sample::<S>::LEN {
        let Lanes { x, y } = sample.get(nth).minus(Lanes::splat(points.simd(), mean));
        (xx, xy) = (xx + x * x, xy + x * y);
    }
    let slope = xy.reduce_sum() / xx.reduce_sum();
    (mean, if slope.is_finite() { slope } else { 0.0 })
}
