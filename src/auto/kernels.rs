//! The vector kernels that differ between hulls and fronts.

use super::small::SmallSet;
use super::structure::Slabs;
use crate::auto::sort::MOST_RANKED;
use crate::chain::{Shape, Side, Task};
use crate::geometry::{Coord, Item, Point};
use crate::simd::*;

pub trait Kernels: Shape {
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
