//! What a point's neighbours in the columns dominate.

use super::Maxima;
use crate::auto::{Peelable, copies};
use crate::collections::bits::{self, WORD, low_bits};
use crate::simd::*;

impl Peelable for Maxima {
    /// Only x counts for the order: of neighbours that share it, one hides the other or they are equal.
    #[inline(always)]
    fn peel<S: Simd>(points: &Columns<'_, S>, keep_ties: bool, kept: &mut Marked) -> usize {
        kept.resize(points.len());
        let (words, mut falls, mut hidden_by_next) = (kept.words_mut(), 0, 0);
        points.test(
            #[inline(always)]
            |window| {
                let [(before, before_tags), (point, tags), _] = window.with_neighbours();
                [
                    before.x.simd_ge(point.x).to_bitmask(),
                    before.x.simd_le(point.x).to_bitmask(),
                    before.y.simd_ge(point.y).to_bitmask(),
                    before.y.simd_le(point.y).to_bitmask(),
                    is_less::<S>(before_tags, tags).to_bitmask(),
                ]
            },
            #[inline(always)]
            |number, [not_right, not_left, not_higher, not_lower, is_junior]| {
                let (is_covered, covers) = (not_right & not_higher, not_left & not_lower);
                let copies = is_covered & covers;
                let giving_way = if keep_ties { 0 } else { copies };
                let hidden = is_covered ^ copies | giving_way & is_junior;
                let hides = covers ^ copies | giving_way & !is_junior;
                words[number] =
                    low_bits(points.len() - WORD * number) & !(hidden | hides >> 1 | hidden_by_next);
                hidden_by_next = hides << (WORD - 1);
                falls += (not_right & !not_left).count_ones() as usize;
            },
        );
        if keep_ties && bits::count(kept.words()) < points.len() {
            // A neighbour hides only the nearest of some copies, and the rest would take a round each.
            let words = kept.words_mut();
            copies(points, &mut Marked::new()).for_each(|group| {
                if !(bits::contains(words, group.start) && bits::contains(words, group.end - 1)) {
                    bits::fill(words, group, false);
                }
            });
        }
        falls
    }

    /// Keeps each point that is as high as all after it.
    #[inline(always)]
    fn sweep<S: Simd>(points: &mut Columns<'_, S>, _: bool, kept: &mut Marked) -> bool {
        let lowest = Vector::<S>::splat(points.simd(), f64::NEG_INFINITY);
        let mut highest = lowest;
        points.mark(
            kept,
            #[inline(always)]
            |window| {
                let heights = window.points().y;
                let greatest = greatest_onwards::<S>(heights.is_nan().select(lowest, heights));
                let bar = greatest.max(highest);
                highest = highest.max(greatest[0]);
                heights.simd_ge(bar).to_bitmask()
            },
        );
        points.retain(kept);
        false
    }
}
