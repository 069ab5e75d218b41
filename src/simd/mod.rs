//! Vector code: choosing an instruction set, loading any layout into lanes, and exact turns in lanes.
//!
//! Kernels are generic over `Simd` and marked `#[inline(always)]`, so that each is compiled once for
//! every instruction set, inside the function that `dispatch!` or `Simd::vectorize` enables it for.

mod columns;
mod extent;
mod intrinsics;
mod lanes;
mod level;
mod network;
mod polygon;
mod reader;
mod record;
mod turns;
mod vector;

pub use columns::{Columns, MOST_IN_COLUMNS, Marked, Room, Sample, Tail, Window};
pub use extent::{Bounds, Extent};
pub use fearless_simd::prelude::*;
pub use intrinsics::{align_spills, gather_wrapping, prefetch};
pub use lanes::Lanes;
pub use level::{Level, is_emulated};
pub(crate) use level::{dispatch, vectorized};
pub use network::{network_length, sort_keys};
pub use polygon::Polygon;
pub use reader::Reader;
pub use record::Record;
pub use turns::Grid;
pub use vector::{
    MOST_LANES, Mask, ROUND_TO_INTEGER, Tags, Vector, blend, greater, greatest_onwards, has_sign, is_less,
    lane_tags, lesser, load, splat, vectors, width, without,
};

/// A call, since each copy of this loop takes half a kilobyte.
#[inline(never)]
pub fn count_bits(words: &[u64]) -> usize {
    dispatch!(Level::chosen(), _simd => words.iter().map(|word| word.count_ones() as usize).sum())
}
