//! Vector code: choosing an instruction set, loading any layout into lanes, and exact turns in lanes.
//!
//! Kernels are generic over `Simd` and marked `#[inline(always)]`, so that each is compiled once for
//! every instruction set, inside the function that `dispatch!` or `Simd::vectorize` enables it for.

mod intrinsics;
mod lanes;
mod level;
mod reader;
mod turns;

pub use fearless_simd::prelude::*;
pub use intrinsics::{gather_wrapping, prefetch};
pub use lanes::{
    Bounds, Extent, Lanes, MOST_LANES, Mask, ROUND_TO_INTEGER, Vector, against_all, bits, lane_numbers, load,
    low_bits, vectors, width,
};
pub use level::Level;
pub(crate) use level::{dispatch, vectorized};
pub use reader::{Reader, copy_to_columns};
