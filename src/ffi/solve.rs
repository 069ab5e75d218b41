//! Hulls and fronts of points.

use super::arguments::{self, Flagged};
use super::guard::guard;
use super::types::*;
use crate::{ConvexHull, Maxima};
use libc::size_t;

/// The convex hull: its corners, counter-clockwise with y up, starting at the least (x, y), the ring
/// not closed. No points give 0 indices, one distinct point gives 1, and collinear points give their
/// 2 ends, least first. Takes the flags for hulls and SKIP_NAN; `options` may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_hull(
    points: *const synhull_points,
    options: *const synhull_options,
    indices: *mut size_t,
    capacity: size_t,
    length: *mut size_t,
) -> synhull_status {
    // SAFETY: the header's rules.
    unsafe { solve::<ConvexHull>(points, options, indices, capacity, length) }
}

/// The maxima set, or Pareto front: the points that no other distinct point equals or betters on
/// both axes, in ascending x whichever way each axis is optimised. Infinities are ordinary values.
/// Takes the flags for maxima and SKIP_NAN; `options` may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_maxima(
    points: *const synhull_points,
    options: *const synhull_options,
    indices: *mut size_t,
    capacity: size_t,
    length: *mut size_t,
) -> synhull_status {
    // SAFETY: the header's rules.
    unsafe { solve::<Maxima>(points, options, indices, capacity, length) }
}

/// synhull_hull for `count` points held as x0, y0, x1, y1 and so on, with default options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_hull_xy(
    xy: *const f64,
    count: size_t,
    indices: *mut size_t,
    capacity: size_t,
    length: *mut size_t,
) -> synhull_status {
    // SAFETY: the header's rules.
    unsafe { solve::<ConvexHull>(&interleaved(xy, count), std::ptr::null(), indices, capacity, length) }
}

/// synhull_maxima for `count` points held as x0, y0, x1, y1 and so on, with default options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_maxima_xy(
    xy: *const f64,
    count: size_t,
    indices: *mut size_t,
    capacity: size_t,
    length: *mut size_t,
) -> synhull_status {
    // SAFETY: the header's rules.
    unsafe { solve::<Maxima>(&interleaved(xy, count), std::ptr::null(), indices, capacity, length) }
}

fn interleaved(xy: *const f64, count: usize) -> synhull_points {
    let stride = size_of::<[f64; 2]>() as isize;
    synhull_points {
        x: xy.cast(),
        y: xy.wrapping_add(1).cast(),
        count,
        x_stride: stride,
        y_stride: stride,
        scalar: SYNHULL_F64,
    }
}

unsafe fn solve<P: Flagged>(
    points: *const synhull_points,
    options: *const synhull_options,
    indices: *mut usize,
    capacity: usize,
    length: *mut usize,
) -> synhull_status {
    // SAFETY: the header's rules.
    guard(|| unsafe {
        let length = arguments::result(length, 0, "length")?;
        let (points, solver) = (arguments::points(points)?, arguments::solver::<P>(options)?);
        let indices = arguments::output(indices, capacity.min(points.len().max(1)), "indices")?;
        arguments::store_length(solver.solve_into(points, indices), length)
    })
}
