//! The live hull. The work is in `live`.

use super::arguments;
use super::guard::guard;
use super::live::{self, Object, with_live};
use super::types::*;
use crate::ConvexHull;
use libc::{c_int, c_void, size_t};

/// The hull of a stream of points: always what synhull_hull would give on all of them. Its memory
/// follows the hull and the largest chunk. A call that fails leaves it as it was. Calls that take it
/// as const may run on many threads at once, but not beside one that changes it.
pub struct synhull_live_hull {
    _opaque: (),
}

/// Stores a new, empty hull, or NULL after an error. `scalar` is the type that it holds, and of
/// every `void *` pair below: F64, which also takes F32 and I32 points, or I64. Of the options it
/// takes CLOCKWISE, SKIP_NAN and threads.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_live_hull_new(
    scalar: u32,
    options: *const synhull_options,
    hull: *mut *mut synhull_live_hull,
) -> synhull_status {
    // SAFETY: the header's rules.
    unsafe { live::new::<ConvexHull>(scalar, options, hull.cast()) }
}

/// Releases the hull. Does nothing for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_live_hull_free(hull: *mut synhull_live_hull) {
    // SAFETY: the header's rules.
    unsafe { arguments::release(hull.cast::<Object<ConvexHull>>()) }
}

/// Appends points to the stream.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_live_hull_add(
    hull: *mut synhull_live_hull,
    points: *const synhull_points,
) -> synhull_status {
    // SAFETY: the header's rules.
    unsafe { live::add::<ConvexHull>(hull.cast(), points) }
}

/// Appends the one point at `xy`. Unless `kept` is NULL, it gets 1 if the point is now a member, else
/// 0. Takes O(log h) comparisons amortised, and fewer the nearer the point lands to the last.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_live_hull_add_point(
    hull: *mut synhull_live_hull,
    xy: *const c_void,
    kept: *mut c_int,
) -> synhull_status {
    // SAFETY: the header's rules.
    unsafe { live::add_point::<ConvexHull>(hull.cast(), xy, kept) }
}

/// Appends the whole stream of another hull of the same scalar. The time goes by the other's size,
/// and by the vertices that it hides.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_live_hull_absorb(
    hull: *mut synhull_live_hull,
    other: *const synhull_live_hull,
) -> synhull_status {
    // SAFETY: the header's rules.
    unsafe { live::absorb::<ConvexHull>(hull.cast(), other.cast()) }
}

/// As synhull_live_hull_absorb, for another that was saved or lives in another process: takes its
/// members, a different position for each, and the number of points that it has seen.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_live_hull_absorb_members(
    hull: *mut synhull_live_hull,
    points: *const synhull_points,
    positions: *const u64,
    seen: u64,
) -> synhull_status {
    // SAFETY: the header's rules.
    unsafe { live::absorb_members::<ConvexHull>(hull.cast(), points, positions, seen) }
}

/// Stores the number of members, and of points in the stream, skipped ones included.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_live_hull_count(
    hull: *const synhull_live_hull,
    members: *mut size_t,
    seen: *mut u64,
) -> synhull_status {
    // SAFETY: the header's rules.
    unsafe { live::count::<ConvexHull>(hull.cast(), members, seen) }
}

/// Lists the members as synhull_hull would: x and y, interleaved, to `xy`, and positions in the stream
/// to `positions`. Either may be NULL. `capacity` and `length` count points.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_live_hull_read(
    hull: *const synhull_live_hull,
    xy: *mut c_void,
    positions: *mut u64,
    capacity: size_t,
    length: *mut size_t,
) -> synhull_status {
    // SAFETY: the header's rules.
    unsafe { live::read::<ConvexHull>(hull.cast(), xy, positions, capacity, length) }
}

/// Stores for each point SYNHULL_OUTSIDE, SYNHULL_BOUNDARY or SYNHULL_INSIDE, exactly, in O(log h)
/// each. A point that is skipped for NaN is outside.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_live_hull_locate(
    hull: *const synhull_live_hull,
    points: *const synhull_points,
    locations: *mut u8,
) -> synhull_status {
    // SAFETY: the header's rules.
    unsafe { live::locate::<ConvexHull>(hull.cast(), points, locations) }
}

/// Finds the vertex furthest in the direction of an x and a y, exactly, in O(log h); of several, the
/// least (x, y). Stores it as synhull_live_hull_read does. An empty hull gives zeros and the position
/// (uint64_t)-1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_live_hull_extreme(
    hull: *const synhull_live_hull,
    direction: *const c_void,
    xy: *mut c_void,
    position: *mut u64,
) -> synhull_status {
    // SAFETY: the header's rules.
    guard(|| unsafe {
        with_live!(live::shared::<ConvexHull>(hull.cast())?, hull => {
            let none = crate::Member { point: Default::default(), position: u64::MAX };
            live::write_members(&[hull.extreme(live::pair(direction, "direction")?)?.unwrap_or(none)], xy, position)
        })
    })
}

/// The size of a hull; all zero for an empty one. Each figure is within 8 units in its last place,
/// however thin the hull and however far from the origin. The diameter's ends and the rectangle are
/// chosen exactly.
#[repr(C)]
#[derive(Default)]
pub struct synhull_measures {
    /// The area.
    pub area: f64,
    /// The length of the boundary. For two points, twice their distance.
    pub perimeter: f64,
    /// The greatest distance between two points.
    pub diameter: f64,
    /// The least distance between two parallel lines that enclose the hull.
    pub width: f64,
    /// The area of the smallest enclosing rectangle.
    pub rectangle_area: f64,
    /// Its corners' x and y, counter-clockwise, each within 8 units in the last place of the larger of
    /// the coordinate and the diameter. For one or two points, the corners are those points.
    pub rectangle: [[f64; 2]; 4],
    /// Two vertices a diameter apart, by their places in what synhull_live_hull_read lists.
    pub diameter_ends: [size_t; 2],
}

/// Measures the hull in O(h).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_live_hull_measure(
    hull: *const synhull_live_hull,
    measures: *mut synhull_measures,
) -> synhull_status {
    // SAFETY: the header's rules.
    guard(|| unsafe {
        let measures = arguments::result(measures, synhull_measures::default(), "measures")?;
        let crate::Measures {
            area,
            perimeter,
            diameter,
            width,
            rectangle_area,
            rectangle,
            diameter_ends,
            ..
        } = with_live!(live::shared::<ConvexHull>(hull.cast())?, hull => hull.measure()?);
        *measures =
            synhull_measures { area, perimeter, diameter, width, rectangle_area, rectangle, diameter_ends };
        Ok(())
    })
}
