//! Merges of hulls and of fronts.

use super::arguments::{self, Flagged};
use super::guard::guard;
use super::types::*;
use crate::system::c_types::size_t;
use crate::{Block, ConvexHull, Maxima};

/// Consecutive points of one part.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct synhull_block {
    /// The part's position among the parts.
    pub part: size_t,
    /// Counted from that part's first point.
    pub start: size_t,
    /// The number of points.
    pub length: size_t,
}

impl From<Block> for synhull_block {
    fn from(Block { part, start, length }: Block) -> Self {
        Self { part, start, length }
    }
}

impl From<synhull_block> for Block {
    fn from(synhull_block { part, start, length }: synhull_block) -> Self {
        Self { part, start, length }
    }
}

/// Merges hulls. Each part is the points that synhull_hull lists under the same flags, and may be
/// empty. The result is that of synhull_hull on the parts laid end to end, as the fewest blocks.
/// `capacity` and `length` count blocks; the sum of the parts' counts always suffices.
///
/// Parts are checked in linear time (ERROR_COORDINATE, ERROR_SEQUENCE) unless TRUST_INPUT is set.
/// Mixed scalars, KEEP_COLLINEAR and SKIP_NAN are refused. The method is AUTO, or SYNERGISTIC for
/// Quick Union itself.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_merge_hulls(
    parts: *const synhull_points,
    part_count: size_t,
    options: *const synhull_options,
    blocks: *mut synhull_block,
    capacity: size_t,
    length: *mut size_t,
) -> synhull_status {
    // SAFETY: the header's rules.
    unsafe { merge::<ConvexHull>(parts, part_count, options, blocks, capacity, length) }
}

/// Merges fronts, in the manner of synhull_merge_hulls. KEEP_DUPLICATES is refused. The method may
/// also be LEFT_TO_RIGHT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_merge_maxima(
    parts: *const synhull_points,
    part_count: size_t,
    options: *const synhull_options,
    blocks: *mut synhull_block,
    capacity: size_t,
    length: *mut size_t,
) -> synhull_status {
    // SAFETY: the header's rules.
    unsafe { merge::<Maxima>(parts, part_count, options, blocks, capacity, length) }
}

unsafe fn merge<P: Flagged>(
    parts: *const synhull_points,
    part_count: usize,
    options: *const synhull_options,
    blocks: *mut synhull_block,
    capacity: usize,
    length: *mut usize,
) -> synhull_status {
    // SAFETY: the header's rules.
    guard(|| unsafe {
        let length = arguments::result(length, 0, "length")?;
        let merged = arguments::solver::<P>(options)?.merge(&arguments::parts(parts, part_count)?)?;
        arguments::deliver(merged.into_iter().map(Into::into), (blocks, capacity, "blocks"), length)
    })
}
