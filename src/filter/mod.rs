//! Structure: drops the points that cannot be in the result, with vector code.
//!
//! A filter may keep too much but never too little, so rounding here costs time and not answers.

mod group;
mod pass;
mod prune;
mod runs;
mod sieve;
mod small;
mod span;
mod ties;

pub use prune::{Room, prune};
pub use runs::Run;
pub use sieve::{Sieve, Sifted};
pub use small::{SmallSet, solve_small_sets};
pub use span::for_each_survivor;

use crate::chain::{Shape, Side, Task};
use crate::geometry::{Coord, Item, Point};
use crate::simd::*;
use crate::sort::MOST_RANKED;

/// The vector kernels that differ between hulls and fronts.
pub trait Filterable: Shape {
    /// `prune` sorts a group of at most this many points rather than divide it.
    const SMALL_GROUP: usize;

    type Slabs<T: Coord>: Slabs<T>;

    /// The chains of a small set.
    fn solve_small<'a, T: Coord, S: Simd>(
        simd: S,
        task: &Task,
        set: &SmallSet<T>,
        chains: &'a mut [[Item<T>; MOST_RANKED]; 2],
    ) -> [&'a [Item<T>]; 2];

    /// How much each point between `left` and `right` would hide as the pivot, roughly.
    fn promise<S: Simd>(points: Lanes<S>, left: Lanes<S>, right: Lanes<S>) -> Vector<S>;

    /// Which `wanted` points the pivot leaves in play. They all lie between `left` and `right`, and
    /// `is_left` marks those before the pivot.
    fn outlive<S: Simd>(
        points: Lanes<S>,
        wanted: Mask<S>,
        is_left: Mask<S>,
        left_pivot_right: [Lanes<S>; 3],
        keep_ties: bool,
    ) -> Mask<S>;

    /// Closed boxes whose points are hidden by these, or equal to one.
    fn tie_boxes(vertices: impl Iterator<Item = Point<f64>> + Clone) -> [Bounds; 4];

    /// If these consecutive points form a strict chain: its side, and whether they go backwards along it.
    fn course<T: Coord>(points: [Point<T>; 3]) -> Option<(Side, bool)>;

    /// Where a step keeps to this `course` for certain, given that the step before it did.
    fn keeps_course<S: Simd>(before: Lanes<S>, step: Lanes<S>, course: (Side, bool)) -> Mask<S>;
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
    (positions.max(0.0).min((table.len() - 1) as f64) + ROUND_TO_INTEGER).to_bits()
}
