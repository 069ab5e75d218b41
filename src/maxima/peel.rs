//! What a point's neighbours in the columns dominate.

use super::Maxima;
use crate::auto::{Peelable, Round, copies};
use crate::collections::bits::{self, WORD, low_bits};
use crate::simd::*;

impl Peelable for Maxima {
    /// Only x counts for the order: of neighbours that share it, one hides the other or they are equal.
    #[inline(always)]
    fn peel<S: Simd>(points: &Columns<'_, S>, keep_ties: bool, _: bool, kept: &mut Marked) -> Round {
        if rises_strictly(points) {
            mark_highest(
                points,
                kept,
                #[inline(always)]
                |height, later| height.simd_gt(later),
            );
            // The last point is a member even if it is infinitely low.
            bits::fill(kept.words_mut(), points.len() - 1..points.len(), true);
            return Round { falls: 0, is_last: true };
        }
        let (mut falls, mut hidden_by_next) = (0, 0);
        let (mut dominated, mut strictly, mut rising_copies, mut falling_copies) = (0, 0, 0, 0);
        points.mark_by_words(
            [&mut *kept],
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
                let kept = low_bits(points.len() - WORD * number) & !(hidden | hides >> 1 | hidden_by_next);
                hidden_by_next = hides << (WORD - 1);
                dominated |= is_covered ^ covers;
                strictly |= is_covered & !(not_left | not_lower) | covers & !(not_right | not_higher);
                rising_copies |= giving_way & is_junior;
                falling_copies |= giving_way & !is_junior;
                falls += (not_right & !not_left).count_ones() as usize;
                [kept]
            },
        );
        if falls == 0 && strictly != 0 {
            // Rounding makes only ties. This is noise, which may hide points far away.
            let mut highest = Marked::new();
            mark_highest(
                points,
                &mut highest,
                #[inline(always)]
                |height, later| height.simd_ge(later),
            );
            kept.keep_only(&highest);
        }
        if keep_ties && dominated != 0 {
            // A neighbour hides only the nearest of some copies, and the rest would take a round each.
            let words = kept.words_mut();
            copies(points, &mut Marked::new()).for_each(|group| {
                if !(bits::contains(words, group.start) && bits::contains(words, group.end - 1)) {
                    bits::fill(words, group, false);
                }
            });
        }
        // Dropping copies brings no new neighbours together, and leaves one if their tags all rise or all fall.
        Round { falls, is_last: falls == 0 && dominated == 0 && (rising_copies == 0 || falling_copies == 0) }
    }

    #[inline(always)]
    fn sweep<S: Simd>(points: &mut Columns<'_, S>, _: bool, kept: &mut Marked) -> bool {
        points.retain(kept);
        mark_highest(
            points,
            kept,
            #[inline(always)]
            |height, later| height.simd_ge(later),
        );
        points.retain(kept);
        false
    }
}

#[inline(always)]
fn rises_strictly<S: Simd>(points: &Columns<'_, S>) -> bool {
    let (simd, (xs, ..)) = (points.simd(), points.slices());
    let Some(last) = xs.len().checked_sub(width::<S>() + 1) else { return xs.is_sorted_by(|a, b| a < b) };
    for at in vectors::<S>(xs.len() - 1).map(|at| at.min(last)) {
        if !load(simd, xs, at).simd_lt(load(simd, xs, at + 1)).all_true() {
            return false;
        }
    }
    true
}

/// Of points in order, marks each whose height `passes` the greatest after it.
#[inline(always)]
fn mark_highest<S: Simd>(
    points: &Columns<'_, S>,
    kept: &mut Marked,
    passes: impl Fn(Vector<S>, Vector<S>) -> Mask<S>,
) {
    let lowest = splat(points.simd(), f64::NEG_INFINITY);
    let mut highest = lowest;
    points.mark(
        kept,
        #[inline(always)]
        |window| {
            let [_, (point, _), (next, _)] = window.with_neighbours();
            let greatest = greatest_onwards::<S>(greater::<S>(next.y, lowest));
            let later = greater::<S>(greatest, highest);
            highest = greater::<S>(highest, splat(points.simd(), greatest[0]));
            passes(point.y, later).to_bitmask()
        },
    );
}
