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
mod turns;
mod vector;

pub use columns::{Columns, MOST_IN_COLUMNS, Marked, Tail, Window, words_for_columns};
pub use extent::{Bounds, Extent};
pub use fearless_simd::prelude::*;
pub use intrinsics::{gather_wrapping, prefetch};
pub use lanes::Lanes;
pub use level::{Level, is_emulated};
pub(crate) use level::{dispatch, vectorized};
pub use network::{network_length, sort_keys};
pub use polygon::Polygon;
pub use reader::{Reader, copy_to_columns, prefetch_points};
pub use turns::Grid;
pub use vector::{
    MOST_LANES, Mask, ROUND_TO_INTEGER, Tags, Vector, against_all, blend, greater, greatest_onwards, is_less,
    lane_count, lane_tags, lesser, load, splat, vectors, width,
};
