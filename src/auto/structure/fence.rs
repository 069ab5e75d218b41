//! Tests points against a few guides, with no table.

use crate::auto::marks::Marks;
use crate::collections::bits::WORD;
use crate::geometry::{Coord, Point, View};
use crate::simd::*;

/// A guide, less an exact origin.
#[derive(Clone, Copy, Default)]
pub struct Post {
    pub point: Point<f64>,
    /// Whether the pass has left it behind, so that its copies are juniors and may be hidden too.
    pub is_passed: bool,
}

pub trait Fence: Copy {
    /// An unacceptable point is never hidden.
    fn hides<S: Simd>(&self, points: Lanes<S>) -> Mask<S>;

    /// Unmarks each point that it hides, and returns how many are left.
    #[inline(never)]
    fn test_points<T: Coord>(
        &self,
        level: Level,
        view: &View<'_, T>,
        origin: Point<T>,
        marks: &mut Marks<&mut [u64]>,
    ) -> usize {
        dispatch!(level, simd => {
            let (reader, fence, first) = (Reader::new(simd, view, origin), *self, marks.index_at(0));
            align_spills();
            for (number, word) in marks.words.iter_mut().enumerate().filter(|(_, word)| **word != 0) {
                let (start, mut hidden) = (first + WORD * number, 0);
                reader.for_each_in_word(
                    start,
                    #[inline(always)]
                    |at, points| hidden |= fence.hides(points).to_bitmask() << at,
                );
                *word &= !hidden;
            }
            marks.count()
        })
    }
}
