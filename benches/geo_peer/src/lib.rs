//! The peers in Rust, with the calling convention of `peers.cpp`: the `geo` crate's hull, and hand-written code.

mod by_hand;

use by_hand::Point;
use geo::Coord;
use geo::convex_hull::quick_hull;
use std::hint::black_box;

/// # Safety
/// `offsets` holds `sets + 1` ascending entries, and `xy` as many points as the last of them says.
unsafe fn time_sets<P: From<Point>>(
    xy: *const Point,
    offsets: *const usize,
    sets: usize,
    mut solve: impl FnMut(&mut [P]),
) -> f64 {
    // SAFETY: the caller's promise.
    let (offsets, points) = unsafe {
        (std::slice::from_raw_parts(offsets, sets + 1), std::slice::from_raw_parts(xy, *offsets.add(sets)))
    };
    let mut points: Vec<P> = points.iter().map(|&point| point.into()).collect();
    let start = std::time::Instant::now();
    offsets.array_windows().for_each(|&[first, end]| solve(&mut points[first..end]));
    start.elapsed().as_secs_f64()
}

/// # Safety
/// As for `time_sets`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn time_geo(xy: *const Point, offsets: *const usize, sets: usize) -> f64 {
    // SAFETY: the caller's promise.
    unsafe { time_sets(xy, offsets, sets, |points: &mut [Coord]| _ = black_box(quick_hull(points))) }
}

/// Takes hulls the first way or the second, and fronts the third or the fourth.
///
/// # Safety
/// As for `time_sets`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn time_by_hand(
    way: usize,
    xy: *const Point,
    offsets: *const usize,
    sets: usize,
) -> f64 {
    use by_hand::*;
    let (solve, mut result) =
        ([hull_by_sorting, hull_by_dividing, front_by_sorting, front_by_pruning][way], Vec::new());
    // SAFETY: the caller's promise.
    unsafe {
        time_sets(xy, offsets, sets, |points| {
            result.clear();
            solve(points, black_box(&mut result));
        })
    }
}
