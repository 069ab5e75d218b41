//! What one call asks for.

use super::{LOWER, Listing, Shape, Side, UPPER};
use crate::error::{Error, Result};
use crate::geometry::{Comparer, Coord, Item, Silent};
use crate::simd::Level;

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

    /// Empties a chain that is not wanted.
    #[inline(always)]
    pub fn wanted<'a>(&self, [upper, lower]: [&'a [u64]; 2]) -> [&'a [u64]; 2] {
        [if self.wants(UPPER) { upper } else { &[] }, if self.wants(LOWER) { lower } else { &[] }]
    }

    pub fn sides(&self) -> impl Iterator<Item = Side> {
        [UPPER, LOWER].into_iter().filter(|&side| self.wants(side))
    }

    /// The order of equal points in a chain. Copies that are kept must be listed in ascending index, even
    /// where their chain is listed backwards; otherwise the senior comes first.
    #[inline(always)]
    pub fn order_copies(&self, a: usize, b: usize) -> std::cmp::Ordering {
        if self.reverses_copies() { b.cmp(&a) } else { a.cmp(&b) }
    }

    /// The order of items in a chain.
    #[inline(always)]
    pub fn order<T: Coord>(&self, a: &Item<T>, b: &Item<T>) -> std::cmp::Ordering {
        Silent.order(a.point, b.point).then_with(|| self.order_copies(a.index, b.index))
    }

    #[inline(always)]
    pub fn keeps_copies(&self) -> bool {
        self.keep_ties && matches!(self.listing, Listing::Front { .. })
    }

    #[inline(always)]
    pub fn reverses_copies(&self) -> bool {
        self.keep_ties && matches!(self.listing, Listing::Front { minimize: [true, _] })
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
