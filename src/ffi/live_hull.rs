//! The live hull. The work is in `live`.

use super::arguments;
use super::guard::guard;
use super::live::{self, Object, with_live};
use super::measure::{synhull_column, table};
use super::types::*;
use crate::measure::Subject;
use crate::system::c_types::{c_int, c_void, size_t};
use crate::{ConvexHull, Error};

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

/// Stores for each point its distance from the hull, in O(log h) each and within 8 units in its last
/// place: 0 inside and on the boundary, exactly. An empty hull gives infinity, and a skipped point NaN.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_live_hull_distances(
    hull: *const synhull_live_hull,
    points: *const synhull_points,
    distances: *mut f64,
) -> synhull_status {
    // SAFETY: the header's rules.
    guard(|| unsafe {
        let points = arguments::points(points)?;
        let distances = arguments::output(distances, points.len(), "distances")?;
        with_live!(live::shared::<ConvexHull>(hull.cast())?, hull => Ok(hull.distances_into(points, distances)?))
    })
}

/// Stores for each point its signed distance, and the x and y of the hull's nearest point. Either array may
/// be NULL. The distance is that of synhull_live_hull_distances, but inside it is minus that from the boundary,
/// and takes O(h). Its sign is exact. The nearest point takes O(log h), and is the point itself if that is
/// inside. It is as accurate as a measure, and NaN for an empty hull or a skipped point.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_live_hull_nearest(
    hull: *const synhull_live_hull,
    points: *const synhull_points,
    signed_distances: *mut f64,
    xy: *mut f64,
) -> synhull_status {
    // SAFETY: the header's rules.
    guard(|| unsafe {
        let points = arguments::points(points)?;
        with_live!(live::shared::<ConvexHull>(hull.cast())?, hull => {
            if !signed_distances.is_null() {
                hull.signed_distances_into(points, arguments::output(signed_distances, points.len(), "signed_distances")?)?;
            }
            if !xy.is_null() {
                hull.nearest_into(points, arguments::output(xy.cast(), points.len(), "xy")?)?;
            }
            Ok(())
        })
    })
}

/// Stores the x and y of the corners of what two hulls of one scalar share, in time linear in theirs. Hulls
/// that touch share one point, or a segment's two. Each corner is rounded, as a measure of the smaller hull is,
/// and the result is the hull of those, listed as the first is. `capacity` and `length` count corners; the two
/// hulls' members together always suffice.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_live_hull_intersection(
    hull: *const synhull_live_hull,
    other: *const synhull_live_hull,
    xy: *mut f64,
    capacity: size_t,
    length: *mut size_t,
) -> synhull_status {
    // SAFETY: the header's rules.
    guard(|| unsafe {
        let length = arguments::result(length, 0, "length")?;
        let corners = match (live::shared::<ConvexHull>(hull.cast())?, live::shared(other.cast())?) {
            (Object::Doubles(hull), Object::Doubles(other)) => hull.intersection(other),
            (Object::Integers(hull), Object::Integers(other)) if !cfg!(synhull_npm) => {
                hull.intersection(other)
            }
            _ => Err(Error::Argument("the two objects hold different scalars")),
        }?;
        arguments::deliver(corners.into_iter(), (xy.cast(), capacity, "xy"), length)
    })
}

/// Stores a, b and c for the edge from each member to the next: (a, b) is its outward unit normal, and
/// a x + b y + c is 0 on it. Each is within 8 units in its last place. Two members have two edges, which
/// do not enclose them, and fewer have none. `capacity` and `length` count edges.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_live_hull_equations(
    hull: *const synhull_live_hull,
    equations: *mut f64,
    capacity: size_t,
    length: *mut size_t,
) -> synhull_status {
    // SAFETY: the header's rules.
    guard(|| unsafe {
        let length = arguments::result(length, 0, "length")?;
        let found = with_live!(live::shared::<ConvexHull>(hull.cast())?, hull => hull.equations()?);
        arguments::deliver(found.into_iter(), (equations.cast(), capacity, "equations"), length)
    })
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

/// The size of a hull, as the measures of these names give it. All zero for an empty one.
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
    /// Its corners' x and y, counter-clockwise.
    pub rectangle: [[f64; 2]; 4],
    /// Two vertices exactly a diameter apart, by their places in what synhull_live_hull_read lists.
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

/// Fills the columns with the measures of this one hull, as synhull_measure_hulls would, in O(h).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_live_hull_measure_columns(
    hull: *const synhull_live_hull,
    columns: *const synhull_column,
    column_count: size_t,
) -> synhull_status {
    // SAFETY: the header's rules.
    guard(|| unsafe {
        let table = table(Subject::Hull, columns, column_count, 1)?;
        with_live!(live::shared::<ConvexHull>(hull.cast())?, hull => Ok(hull.measure_into(table)?))
    })
}
