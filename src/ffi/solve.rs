//! Hulls and fronts of points.

use super::arguments::{self, Flagged};
use super::guard::guard;
use super::types::*;
use crate::collections::groups::group;
use crate::system::c_types::size_t;
use crate::{ConvexHull, Kind, Maxima, Points, Solver};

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
    unsafe { solve_xy(Solver::hull, xy, count, indices, capacity, length) }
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
    unsafe { solve_xy(Solver::maxima, xy, count, indices, capacity, length) }
}

/// synhull_hull for each of `sets` sets, as if asked for alone. Set g is the points from offsets[g]
/// to before offsets[g + 1], and its result is indices[index_offsets[g]] to before
/// indices[index_offsets[g + 1]], as indices into `points`. Both offset arrays hold sets + 1 entries.
/// Offsets must not decrease or pass the count; points outside them are not read. After
/// ERROR_CAPACITY, index_offsets is complete, and its last entry is the capacity needed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_hull_batch(
    points: *const synhull_points,
    offsets: *const size_t,
    sets: size_t,
    options: *const synhull_options,
    indices: *mut size_t,
    capacity: size_t,
    index_offsets: *mut size_t,
) -> synhull_status {
    // SAFETY: the header's rules.
    unsafe { batch::<ConvexHull>(points, offsets, sets, options, indices, capacity, index_offsets) }
}

/// synhull_maxima for each of `sets` sets, in the manner of synhull_hull_batch.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_maxima_batch(
    points: *const synhull_points,
    offsets: *const size_t,
    sets: size_t,
    options: *const synhull_options,
    indices: *mut size_t,
    capacity: size_t,
    index_offsets: *mut size_t,
) -> synhull_status {
    // SAFETY: the header's rules.
    unsafe { batch::<Maxima>(points, offsets, sets, options, indices, capacity, index_offsets) }
}

/// Prepares a batch from one label for each of `count` points, in any order. `rows` gets each number
/// below `count` once, by ascending label and then number. `offsets` gets where each label's rows start,
/// and then `count`; `length` is the number of labels plus 1, so a capacity of count + 1 suffices. Copy
/// the points in the order of `rows`, and index i of a result stands for the point rows[i].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_group(
    labels: *const i64,
    count: size_t,
    rows: *mut size_t,
    offsets: *mut size_t,
    capacity: size_t,
    length: *mut size_t,
) -> synhull_status {
    // SAFETY: the header's rules.
    guard(move || unsafe {
        let length = arguments::result(length, 0, "length")?;
        let (labels, rows) =
            (arguments::input(labels, count, "labels")?, arguments::output(rows, count, "rows")?);
        arguments::deliver(group(labels, rows)?.into_iter(), (offsets, capacity, "offsets"), length)
    })
}

/// One hull of `chains` polygonal chains that the caller vouches are simple, such as valid polygon
/// rings, closed or not. The offsets are as for synhull_hull_batch. Takes the flags of synhull_hull.
/// The method AUTO solves them as one set, and finds their order by itself. SYNERGISTIC takes each in
/// linear time, untested, and merges their hulls by Quick Union; then, if a chain touches or crosses
/// itself, the answer may be wrong or ERROR_SEQUENCE. Other methods are refused.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_hull_chains(
    points: *const synhull_points,
    offsets: *const size_t,
    chains: size_t,
    options: *const synhull_options,
    indices: *mut size_t,
    capacity: size_t,
    length: *mut size_t,
) -> synhull_status {
    // SAFETY: the header's rules.
    guard(move || unsafe {
        let length = arguments::result(length, 0, "length")?;
        let (points, solver) = (arguments::points(points)?, arguments::solver::<ConvexHull>(options)?);
        let offsets = arguments::offsets(offsets, chains)?;
        let indices = arguments::output(indices, capacity.min(points.len().max(1)), "indices")?;
        arguments::store_length(solver.solve_chains_into(points, offsets, indices), length)
    })
}

/// Non-dominated sorting, in O(n log n): stores one rank for each point. The front has rank 0, the
/// front of the rest rank 1, and so on; equal points share a rank. Takes MINIMIZE_X, MINIMIZE_Y, and
/// SKIP_NAN, under which a point with a NaN gets (size_t)-1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_pareto_ranks(
    points: *const synhull_points,
    options: *const synhull_options,
    ranks: *mut size_t,
) -> synhull_status {
    // SAFETY: the header's rules.
    guard(move || unsafe {
        let (points, solver) = (arguments::points(points)?, arguments::solver::<Maxima>(options)?);
        Ok(solver.ranks_into(points, arguments::output(ranks, points.len(), "ranks")?)?)
    })
}

unsafe fn batch<P: Flagged>(
    points: *const synhull_points,
    offsets: *const usize,
    sets: usize,
    options: *const synhull_options,
    indices: *mut usize,
    capacity: usize,
    index_offsets: *mut usize,
) -> synhull_status {
    // SAFETY: the header's rules.
    guard(move || unsafe {
        let (points, solver) = (arguments::points(points)?, arguments::solver::<P>(options)?);
        let offsets = arguments::offsets(offsets, sets)?;
        let indices = arguments::output(indices, capacity.min(points.len().max(1)), "indices")?;
        let index_offsets = arguments::output(index_offsets, offsets.len(), "index_offsets")?;
        Ok(solver.solve_batch_into(points, offsets, indices, index_offsets).map(drop)?)
    })
}

unsafe fn solve_xy<P: Kind>(
    solver: impl Fn() -> Solver<P>,
    xy: *const f64,
    count: usize,
    indices: *mut usize,
    capacity: usize,
    length: *mut usize,
) -> synhull_status {
    // SAFETY: the header's rules.
    guard(move || unsafe {
        let length = arguments::result(length, 0, "length")?;
        let points =
            Points::from_raw_parts(xy, xy.wrapping_add(1), count, [size_of::<[f64; 2]>() as isize; 2])?;
        let indices = arguments::output(indices, capacity.min(count.max(1)), "indices")?;
        arguments::store_length(solver().solve_doubles_into(points, indices), length)
    })
}

unsafe fn solve<P: Flagged>(
    points: *const synhull_points,
    options: *const synhull_options,
    indices: *mut usize,
    capacity: usize,
    length: *mut usize,
) -> synhull_status {
    // SAFETY: the header's rules.
    guard(move || unsafe {
        let length = arguments::result(length, 0, "length")?;
        let (points, solver) = (arguments::read_points(points)?, arguments::read_solver::<P>(options)?);
        let indices = arguments::output(indices, capacity.min(points.len().max(1)), "indices")?;
        arguments::store_length(solver.solve_into(points, indices), length)
    })
}
