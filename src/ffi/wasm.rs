//! What only JavaScript needs: an allocator, since it has no other way to the module's memory, and calls that link
//! nothing but the default method. Not part of the C interface.

use super::arguments::{self, Flagged};
use super::guard::guard;
use super::types::*;
use crate::{ConvexHull, Kind, Maxima};
use std::alloc::Layout;

/// Never empty, and aligned for any scalar.
fn layout(bytes: usize) -> Option<Layout> {
    Layout::from_size_align(bytes.max(1), align_of::<u64>()).ok()
}

/// Null if the memory cannot grow by that much.
#[unsafe(no_mangle)]
pub extern "C" fn synhull_allocate(bytes: usize) -> *mut u8 {
    // SAFETY: the layout's size is not zero.
    layout(bytes).map_or(std::ptr::null_mut(), |layout| unsafe { std::alloc::alloc(layout) })
}

/// Takes a block from `synhull_allocate`, with the size that was asked for.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_deallocate(block: *mut u8, bytes: usize) {
    if let Some(layout) = layout(bytes) {
        // SAFETY: the caller's promise.
        unsafe { std::alloc::dealloc(block, layout) };
    }
}

/// `synhull_hull` for doubles and the default method.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_core_hull(
    points: *const synhull_points,
    options: *const synhull_options,
    indices: *mut usize,
    capacity: usize,
    length: *mut usize,
) -> synhull_status {
    // SAFETY: the header's rules.
    unsafe { solve::<ConvexHull>(points, options, indices, capacity, length) }
}

/// `synhull_maxima` for doubles and the default method. The capacity must hold the whole front, even under CONVEX.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_core_maxima(
    points: *const synhull_points,
    options: *const synhull_options,
    indices: *mut usize,
    capacity: usize,
    length: *mut usize,
) -> synhull_status {
    // SAFETY: the header's rules.
    unsafe { solve::<Maxima>(points, options, indices, capacity, length) }
}

unsafe fn solve<P: Flagged + Kind>(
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
        let indices = arguments::output(indices, capacity, "indices")?;
        arguments::store_length(solver.solve_doubles_into(points, indices), length)
    })
}
