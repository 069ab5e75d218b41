//! Drops points that tie with the chains along an axis, which the strict table of slabs cannot hide.
//! Grids, counts and constant columns are full of them.

use super::slabs::Filterable;
use crate::collections::bits::WORD;
use crate::geometry::{Coord, Point, View};
use crate::simd::*;

/// Closed boxes in which no point that is yet to come can be in a strict result.
#[derive(Clone, Copy)]
pub struct TieBoxes<T> {
    /// An exact origin, which the boxes are measured from.
    origin: Point<T>,
    boxes: [Bounds; 4],
}

impl<T: Coord> TieBoxes<T> {
    /// From points that the pass has reached, so that none has a senior copy still to come.
    pub fn new<P: Filterable>(passed: impl Iterator<Item = Point<T>> + Clone) -> Self {
        let origin = passed.clone().next().unwrap_or_default().exact_origin();
        let offsets = passed.map(|point| point.minus(origin));
        Self {
            origin,
            boxes: P::tie_boxes(offsets.filter(|offset| T::is_exact(offset.x) && T::is_exact(offset.y))),
        }
    }

    /// Which points of the block at `start` lie in a box.
    #[inline(never)]
    pub fn test(&self, level: Level, view: &View<'_, T>, start: usize) -> u64 {
        dispatch!(level, simd => self.test_in_lanes(simd, view, start))
    }

    #[inline(always)]
    fn test_in_lanes<S: Simd>(&self, simd: S, view: &View<'_, T>, start: usize) -> u64 {
        let ([mut xs, mut ys], mut tied) = ([[0.0; WORD]; 2], 0);
        copy_to_columns(simd, &view.slice(start..start + WORD), self.origin, &mut xs, &mut ys);
        for Bounds { low, high } in self.boxes {
            for at in vectors::<S>(WORD) {
                let Lanes { x, y } = Lanes::load(simd, &xs, &ys, at);
                tied |= (x.simd_ge(low.x) & x.simd_le(high.x) & y.simd_ge(low.y) & y.simd_le(high.y))
                    .to_bitmask()
                    << at;
            }
            if tied == u64::MAX {
                break;
            }
        }
        tied
    }
}
