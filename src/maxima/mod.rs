//! What is particular to the maxima set, or Pareto front.

mod abreast;
mod convex;
mod divide;
mod follow;
mod left_to_right;
mod methods;
mod peel;
mod ranks;
mod slabs;
mod staircase;
mod union;

pub use convex::keep_convex;
pub use ranks::{for_each_ranked, ranks};

use crate::chain::{Placement, Shape};
use crate::geometry::{Comparer, Coord, Item, Point};
use std::ops::Range;

/// Marks a [`Solver`](crate::Solver) of maxima sets, or Pareto fronts.
#[derive(Clone, Copy, Debug)]
pub enum Maxima {}

impl Shape for Maxima {
    const TWO_SIDED: bool = false;

    #[inline(always)]
    fn accepts<T: Coord>(point: Point<T>) -> bool {
        !point.has_nan()
    }

    #[inline(always)]
    fn placement<T: Coord>(
        comparer: &impl Comparer,
        [before, after]: [Option<Point<T>>; 2],
        point: Point<T>,
    ) -> Placement {
        if after.is_some_and(|after| comparer.compare(after.y, point.y).is_ge()) {
            Placement::Hidden
        } else if before.is_some_and(|before| comparer.is_same(before, point)) {
            Placement::Copy
        } else {
            Placement::Exposed
        }
    }

    #[inline(always)]
    fn hides<T: Coord>(_: Option<Point<T>>, point: Point<T>, after: Point<T>, _: bool) -> bool {
        after.y >= point.y && after != point
    }

    /// From the right, a point is maximal if it is higher than all before.
    #[inline(always)]
    fn scan<T: Coord>(comparer: &impl Comparer, sorted: &mut [Item<T>], keep_ties: bool) -> Range<usize> {
        let mut start = sorted.len().saturating_sub(1);
        for next in (0..start).rev() {
            let (item, highest) = (sorted[next], sorted[start]);
            let height = comparer.compare(item.point.y, highest.point.y);
            let is_copy = height.is_eq() && comparer.compare(item.point.x, highest.point.x).is_eq();
            if height.is_gt() || is_copy && keep_ties {
                start -= 1;
                sorted[start] = item;
            } else if is_copy {
                sorted[start] = highest.or_senior(item);
            }
        }
        start..sorted.len()
    }
}
