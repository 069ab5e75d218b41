//! What is particular to the convex hull.

mod abreast;
mod band;
mod bridge;
mod chords;
mod divide;
mod fence;
mod follow;
mod halves;
mod jarvis;
mod layers;
mod march;
mod melkman;
mod methods;
mod peel;
mod sides;
mod simplicity;
mod slabs;
mod union;

pub use layers::layers;
pub use methods::solve_chains;

use crate::chain::{Placement, Shape};
use crate::geometry::{Comparer, Coord, Item, LEFT, Point, RIGHT, Silent};
use std::ops::Range;

/// Marks a [`Solver`](crate::Solver) of convex hulls.
#[derive(Clone, Copy, Debug)]
pub enum ConvexHull {}

impl Shape for ConvexHull {
    const TWO_SIDED: bool = true;

    #[inline(always)]
    fn accepts<T: Coord>(point: Point<T>) -> bool {
        point.is_finite()
    }

    #[inline(always)]
    fn placement<T: Coord>(
        comparer: &impl Comparer,
        neighbours: [Option<Point<T>>; 2],
        point: Point<T>,
    ) -> Placement {
        match neighbours {
            [Some(before), _] if comparer.is_same(before, point) => Placement::Copy,
            // A table, because queries turn either way at random.
            [Some(before), Some(after)] => [Placement::Exposed, Placement::OnEdge, Placement::Hidden]
                [(comparer.turn(before, point, after) as i8 - RIGHT as i8) as usize],
            _ => Placement::Exposed,
        }
    }

    #[inline(always)]
    fn hides<T: Coord>(before: Option<Point<T>>, point: Point<T>, after: Point<T>, keep_ties: bool) -> bool {
        before.is_some_and(|before| is_hiding_turn(Silent.turn(before, point, after), keep_ties))
    }

    /// Andrew's monotone chain.
    #[inline(always)]
    fn scan<T: Coord>(comparer: &impl Comparer, sorted: &mut [Item<T>], keep_ties: bool) -> Range<usize> {
        let hides = |turn| is_hiding_turn(turn, keep_ties);
        let Some(&Item { point: mut top, .. }) = sorted.first() else { return 0..0 };
        let mut len = 1;
        for next in 1..sorted.len() {
            let item = sorted[next];
            if comparer.is_same(top, item.point) {
                sorted[len - 1] = sorted[len - 1].or_senior(item);
                continue;
            }
            while len >= 2 && hides(comparer.turn(sorted[len - 2].point, top, item.point)) {
                len -= 1;
                top = sorted[len - 1].point;
            }
            (sorted[len], top) = (item, item.point);
            len += 1;
        }
        0..len
    }
}

#[inline(always)]
fn is_hiding_turn(turn: std::cmp::Ordering, keep_ties: bool) -> bool {
    if keep_ties { turn == LEFT } else { turn != RIGHT }
}
