//! The table against which the pass tests points.

use super::fence::{Fence, Post};
use crate::auto::cached::Divisible;
use crate::geometry::{Coord, Item, Point};
use crate::simd::*;

/// What the filter needs to know of a problem.
pub trait Filterable: Divisible {
    type Slabs<T: Coord>: Slabs<T>;
    type Ties: Fence;

    /// A fence that also hides ties with the bounding box of these posts, which the strict table cannot. Grids,
    /// counts and constant columns are full of them.
    fn ties(posts: &[Post], keep_ties: bool) -> Option<Self::Ties>;
}

/// A table that cuts the x-axis into slabs and knows, for each, a range of heights that is surely hidden.
pub trait Slabs<T>: Copy {
    /// Fills `table`, whose length is a power of two, from chains of which at least one is not empty.
    fn build(chains: [&[Item<T>]; 2], table: &mut [u64]) -> Self;

    /// Whether a box can be hidden on its right side and yet not on its left.
    const CHECKS_LEFT: bool;

    /// What the reader must subtract from each point.
    fn origin(&self) -> Point<T>;

    /// The slab of each x, as `slabs_at` gives it.
    fn place<S: Simd>(&self, table: &[u64], x: Vector<S>) -> S::u64s;

    /// Where the entry of its slab strictly hides the vertical segment at `x`. An unacceptable point
    /// is never hidden.
    fn hides<S: Simd>(&self, entries: S::u64s, x: Vector<S>, bottom: Vector<S>, top: Vector<S>) -> Mask<S>;
}

/// The slab nearest to `position`, or the end slab if it lies beyond. Never falls as `position` rises.
#[inline(always)]
pub fn slab_at(table: &[u64], position: f64) -> usize {
    (position.clamp(0.0, (table.len() - 1) as f64) + ROUND_TO_INTEGER).to_bits() as u32 as usize
}

/// `slab_at` in each lane, but for high bits that `gather_wrapping` ignores. NaN gets any slab.
#[inline(always)]
pub fn slabs_at<S: Simd>(table: &[u64], positions: Vector<S>) -> S::u64s {
    let (first, last) = (splat(positions.token(), 0.0), splat(positions.token(), (table.len() - 1) as f64));
    (lesser::<S>(greater::<S>(positions, first), last) + ROUND_TO_INTEGER).to_bits()
}
