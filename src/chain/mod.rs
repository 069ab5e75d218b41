//! The one form that every result takes inside the library: a chain, ascending by x and then y.
//!
//! A front is one chain, with both axes maximised. A hull is two: the upper chain, which turns right
//! from the least point to the greatest, and the lower chain, which is the upper chain of the points
//! rotated by half a circle. So each algorithm is written for an upper chain alone.

mod baseline;
mod listing;
mod output;
mod sequence;

pub use baseline::Baseline;
pub use listing::{Chain, Listing};
pub use output::{Output, Writer};
pub use sequence::{Blocks, Sequence, Slice, Way};

use crate::error::{Error, Result};
use crate::geometry::search::gallop_from;
use crate::geometry::{Coord, Item, Judge, Point};
use crate::simd::Level;
use std::ops::Range;

/// Which chain of a hull. A front has only `UPPER`.
pub type Side = usize;
pub const UPPER: Side = 0;
pub const LOWER: Side = 1;

/// The item as that side's chain sees it. Doing this twice undoes it.
#[inline(always)]
pub fn framed<T: Coord>(item: Item<T>, side: Side) -> Item<T> {
    if side == LOWER { item.rotated() } else { item }
}

/// What makes a chain a hull's, or a front.
pub trait Shape: 'static {
    const TWO_SIDED: bool;

    /// Whether the point has a meaning in this problem.
    fn accepts<T: Coord>(point: Point<T>) -> bool;

    /// Where a point stands, given the last vertex that is not greater than it and the first that is.
    fn standing<T: Coord>(judge: &impl Judge, neighbours: [Option<Point<T>>; 2], point: Point<T>)
    -> Standing;

    /// Reduces items sorted by `Judge::order` to their chain, in place, and returns where it lies.
    /// Where copies of a point are kept, they must come in ascending index.
    fn scan<T: Coord>(judge: &impl Judge, sorted: &mut [Item<T>], keep_ties: bool) -> Range<usize>;
}

/// Where a point stands in relation to a chain, from the innermost to the outermost.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Standing {
    Hidden,
    OnEdge,
    /// It equals a vertex.
    Copy,
    Exposed,
}

/// Searches from `finger`, and leaves there the number of vertices that are not greater than the point.
#[inline]
pub fn locate<P: Shape, T: Coord>(
    judge: &impl Judge,
    chain: &[Item<T>],
    finger: &mut usize,
    point: Point<T>,
) -> Standing {
    *finger = gallop_from(*finger, chain.len(), |at| judge.order(chain[at].point, point).is_le());
    P::standing(
        judge,
        [finger.wrapping_sub(1), *finger].map(|at| chain.get(at).map(|vertex| vertex.point)),
        point,
    )
}

/// What one call asks for.
#[derive(Clone, Copy, Debug)]
pub struct Task {
    pub listing: Listing,
    /// Keep a hull's collinear points, or a front's duplicates.
    pub keep_ties: bool,
    pub skip_nan: bool,
    pub threads: usize,
    pub level: Level,
}

impl Task {
    #[inline(always)]
    pub fn wants(&self, side: Side) -> bool {
        self.listing.sides()[side]
    }

    pub fn sides(&self) -> impl Iterator<Item = Side> {
        [UPPER, LOWER].into_iter().filter(|&side| self.wants(side))
    }

    /// Whether the item takes part; `false` means that it is skipped.
    #[inline(always)]
    pub fn admits<P: Shape, T: Coord>(&self, item: Item<T>) -> Result<bool> {
        if P::accepts(item.point) {
            Ok(true)
        } else if self.skip_nan && item.point.has_nan() {
            Ok(false)
        } else {
            Err(unusable(item, None))
        }
    }
}

/// The error for a point that its problem does not accept.
#[cold]
pub fn unusable<T: Coord>(Item { point, index }: Item<T>, part: Option<usize>) -> Error {
    if point.has_nan() { Error::NotANumber { part, index } } else { Error::Infinite { part, index } }
}
