//! From chains to the order in which the caller wants a result listed.

use super::{LOWER, Side, UPPER};
use crate::collections::search::gallop;
use crate::geometry::{Comparer, Coord, Item, Point, Silent};
use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Listing {
    Counterclockwise,
    Clockwise,
    Upper,
    Lower,
    Front { minimize: [bool; 2] },
}

/// Read access to a finished chain.
pub trait Chain<T> {
    fn len(&self) -> usize;
    fn point(&self, position: usize) -> Point<T>;
}

impl<T: Coord, I> Chain<T> for &[Item<T, I>] {
    #[inline(always)]
    fn len(&self) -> usize {
        <[Item<T, I>]>::len(self)
    }

    #[inline(always)]
    fn point(&self, position: usize) -> Point<T> {
        self[position].point
    }
}

/// Consecutive positions of one chain, to be listed forwards or backwards.
pub struct Stretch {
    pub side: Side,
    pub positions: Range<usize>,
    pub backwards: bool,
}

impl Listing {
    /// Which chains the listing needs, by `Side`.
    #[inline(always)]
    pub fn sides(self) -> [bool; 2] {
        [self != Self::Lower, !matches!(self, Self::Upper | Self::Front { .. })]
    }

    /// The axes to reflect so that both are maximised.
    #[inline(always)]
    pub fn mirror(self) -> [bool; 2] {
        if let Self::Front { minimize } = self { minimize } else { [false; 2] }
    }

    pub fn is_ring(self) -> bool {
        self.sides() == [true; 2]
    }

    /// Whether the listing runs against the direction of its chains.
    #[inline(always)]
    pub fn is_backwards(self) -> bool {
        matches!(self, Self::Counterclockwise | Self::Lower | Self::Front { minimize: [true, _] })
    }

    /// The result as two stretches, of which the second may be empty.
    #[inline(always)]
    pub fn stretches<T: Coord>(self, chains: &[impl Chain<T>; 2], keep_ties: bool) -> [Stretch; 2] {
        let backwards = self.is_backwards();
        let stretch = |side, positions| Stretch { side, positions, backwards };
        let alone = |first| [first, stretch(UPPER, 0..0)];
        let (upper, lower) = (chains[UPPER].len(), chains[LOWER].len());
        match self {
            Self::Front { .. } => alone(stretch(UPPER, 0..upper)),
            Self::Upper => alone(stretch(UPPER, vertical_lead(&chains[UPPER])..upper)),
            Self::Lower => alone(stretch(LOWER, vertical_lead(&chains[LOWER])..lower)),
            _ if upper <= 1 || lower <= 1 || keep_ties && chains.iter().all(is_flat) => {
                alone(Stretch { side: UPPER, positions: 0..upper, backwards: false })
            }
            Self::Clockwise => [stretch(UPPER, 0..upper - 1), stretch(LOWER, 0..lower - 1)],
            Self::Counterclockwise => [stretch(LOWER, 1..lower), stretch(UPPER, 1..upper)],
        }
    }
}

/// How many points lie below the top of the vertical edge that a chain may begin with.
#[inline(never)]
fn vertical_lead<T: Coord>(chain: &impl Chain<T>) -> usize {
    gallop(chain.len().saturating_sub(1), |at| chain.point(at + 1).x == chain.point(0).x)
}

#[inline(never)]
fn is_flat<T: Coord>(chain: &impl Chain<T>) -> bool {
    Silent.turn(chain.point(0), chain.point(1), chain.point(chain.len() - 1)).is_eq()
}
