//! What makes a chain a hull's, or a front.

use crate::collections::search::gallop_from;
use crate::geometry::{Comparer, Coord, Item, Point};
use std::ops::Range;

/// Which chain of a hull. A front has only `UPPER`.
pub type Side = usize;
pub const UPPER: Side = 0;
pub const LOWER: Side = 1;

/// Both chains of a result, of which those not wanted are empty.
pub type Chains<T> = [Vec<Item<T>>; 2];

/// The item as that side's chain sees it. Doing this twice undoes it.
#[inline(always)]
pub fn framed<T: Coord, I>(item: Item<T, I>, side: Side) -> Item<T, I> {
    if side == LOWER { item.rotated() } else { item }
}

pub trait Shape: 'static {
    const TWO_SIDED: bool;

    /// Whether the point has a meaning in this problem.
    fn accepts<T: Coord>(point: Point<T>) -> bool;

    /// Where a point stands, given the last vertex that is not greater than it and the first that is.
    fn placement<T: Coord>(
        comparer: &impl Comparer,
        neighbours: [Option<Point<T>>; 2],
        point: Point<T>,
    ) -> Placement;

    /// Whether `point` is left out of a chain in which it lies between two different points. It may have
    /// none `before` it.
    fn hides<T: Coord>(before: Option<Point<T>>, point: Point<T>, after: Point<T>, keep_ties: bool) -> bool;

    /// Reduces items sorted by `Comparer::order` to their chain, in place, and returns where it lies.
    /// Copies that are kept stay in their order.
    fn scan<T: Coord>(comparer: &impl Comparer, sorted: &mut [Item<T>], keep_ties: bool) -> Range<usize>;
}

/// Where a point stands in relation to a chain, from the innermost to the outermost.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Placement {
    Hidden,
    OnEdge,
    /// It equals a vertex.
    Copy,
    Exposed,
}

/// Searches from `finger`, and leaves there the number of vertices that are not greater than the point.
#[inline]
pub fn locate<P: Shape, T: Coord>(
    comparer: &impl Comparer,
    chain: &[Item<T>],
    finger: &mut usize,
    point: Point<T>,
) -> Placement {
    *finger = gallop_from(*finger, chain.len(), |at| comparer.order(chain[at].point, point).is_le());
    P::placement(
        comparer,
        [finger.wrapping_sub(1), *finger].map(|at| chain.get(at).map(|vertex| vertex.point)),
        point,
    )
}
