//! The live front. The work is in `live`.

use super::arguments;
use super::guard::guard;
use super::live::{self, Object, with_live};
use super::types::*;
use crate::Maxima;
use crate::system::c_types::{c_int, c_void, size_t};

/// The front of a stream of points, in the manner of synhull_live_hull.
pub struct synhull_live_front {
    _opaque: (),
}

/// As synhull_live_hull_new. Of the options it takes MINIMIZE_X, MINIMIZE_Y, SKIP_NAN and threads.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_live_front_new(
    scalar: u32,
    options: *const synhull_options,
    front: *mut *mut synhull_live_front,
) -> synhull_status {
    // SAFETY: the header's rules.
    unsafe { live::new::<Maxima>(scalar, options, front.cast()) }
}

/// Releases the front. Does nothing for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_live_front_free(front: *mut synhull_live_front) {
    // SAFETY: the header's rules.
    unsafe { arguments::release(front.cast::<Object<Maxima>>()) }
}

/// As synhull_live_hull_add.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_live_front_add(
    front: *mut synhull_live_front,
    points: *const synhull_points,
) -> synhull_status {
    // SAFETY: the header's rules.
    unsafe { live::add::<Maxima>(front.cast(), points) }
}

/// As synhull_live_hull_add_point.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_live_front_add_point(
    front: *mut synhull_live_front,
    xy: *const c_void,
    kept: *mut c_int,
) -> synhull_status {
    // SAFETY: the header's rules.
    unsafe { live::add_point::<Maxima>(front.cast(), xy, kept) }
}

/// As synhull_live_hull_absorb. Both must optimise in the same directions.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_live_front_absorb(
    front: *mut synhull_live_front,
    other: *const synhull_live_front,
) -> synhull_status {
    // SAFETY: the header's rules.
    unsafe { live::absorb::<Maxima>(front.cast(), other.cast()) }
}

/// As synhull_live_hull_absorb_members.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_live_front_absorb_members(
    front: *mut synhull_live_front,
    points: *const synhull_points,
    positions: *const u64,
    seen: u64,
) -> synhull_status {
    // SAFETY: the header's rules.
    unsafe { live::absorb_members::<Maxima>(front.cast(), points, positions, seen) }
}

/// As synhull_live_hull_count.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_live_front_count(
    front: *const synhull_live_front,
    members: *mut size_t,
    seen: *mut u64,
) -> synhull_status {
    // SAFETY: the header's rules.
    unsafe { live::count::<Maxima>(front.cast(), members, seen) }
}

/// As synhull_live_hull_read, in the order of synhull_maxima.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_live_front_read(
    front: *const synhull_live_front,
    xy: *mut c_void,
    positions: *mut u64,
    capacity: size_t,
    length: *mut size_t,
) -> synhull_status {
    // SAFETY: the header's rules.
    unsafe { live::read::<Maxima>(front.cast(), xy, positions, capacity, length) }
}

/// As synhull_live_hull_locate: INSIDE is dominated, BOUNDARY is equal to a member, and OUTSIDE is not
/// dominated.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_live_front_locate(
    front: *const synhull_live_front,
    points: *const synhull_points,
    locations: *mut u8,
) -> synhull_status {
    // SAFETY: the header's rules.
    unsafe { live::locate::<Maxima>(front.cast(), points, locations) }
}

/// Stores the area that the front dominates and that is better on both axes than the x and y at
/// `reference`, in O(h). It is within 4 units in its last place.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_live_front_hypervolume(
    front: *const synhull_live_front,
    reference: *const c_void,
    hypervolume: *mut f64,
) -> synhull_status {
    // SAFETY: the header's rules.
    guard(|| unsafe {
        let hypervolume = arguments::result(hypervolume, 0.0, "hypervolume")?;
        let front = live::shared::<Maxima>(front.cast())?;
        *hypervolume = with_live!(front, front => front.hypervolume(live::pair(reference, "reference")?)?);
        Ok(())
    })
}

/// Stores for each point what it alone would add to that area; 0 if it is skipped. Each takes O(log h),
/// after one pass over the members that the points' best x and best y together dominate. It is within
/// 6 + 2 log2(h) units in its last place.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_live_front_gains(
    front: *const synhull_live_front,
    points: *const synhull_points,
    reference: *const c_void,
    gains: *mut f64,
) -> synhull_status {
    // SAFETY: the header's rules.
    guard(|| unsafe {
        let (front, points) = (live::shared::<Maxima>(front.cast())?, arguments::points(points)?);
        let gains = arguments::output(gains, points.len(), "gains")?;
        with_live!(front, front => Ok(front.gains_into(points, live::pair(reference, "reference")?, gains)?))
    })
}
