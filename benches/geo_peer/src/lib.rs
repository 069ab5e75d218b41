//! The `geo` crate's hull, with the calling convention of `peers.cpp`.

use geo::Coord;
use geo::convex_hull::quick_hull;

/// # Safety
/// `offsets` holds `sets + 1` ascending entries, and `xy` as many points as the last of them says.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn time_geo(xy: *const [f64; 2], offsets: *const usize, sets: usize) -> f64 {
    // SAFETY: the caller's promise.
    let (offsets, points) = unsafe {
        (std::slice::from_raw_parts(offsets, sets + 1), std::slice::from_raw_parts(xy, *offsets.add(sets)))
    };
    let mut points: Vec<Coord> = points.iter().map(|&point| point.into()).collect();
    let start = std::time::Instant::now();
    for &[first, end] in offsets.array_windows() {
        std::hint::black_box(quick_hull(&mut points[first..end]));
    }
    start.elapsed().as_secs_f64()
}
