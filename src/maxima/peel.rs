//! What a point's neighbours in the columns dominate.

use super::Maxima;
use crate::auto::{Peelable, Round, copies};
use crate::collections::bits::{self, WORD, low_bits};
use crate::simd::*;

impl Peelable for Maxima {
    /// Only x counts for the order: of neighbours that share it, one hides the other or they are equal.
    #[inline(always)]
    fn peel<S: Simd>(points: &Columns<'_, S>, keep_ties: bool, kept: &mut Marked) -> Round {
        if is_staircase(points) {
            kept.fill(points.len());
            return Round { falls: 0, is_last: true };
        }
        kept.resize(points.len());
        let (words, mut falls, mut hidden_by_next) = (kept.words_mut(), 0, 0);
        let (mut dominated, mut strictly, mut rising_copies, mut falling_copies) = (0, 0, 0, 0);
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
                dominated |= is_covered ^ covers;
                strictly |= is_covered & !(not_left | not_lower) | covers & !(not_right | not_higher);
                rising_copies |= giving_way & is_junior;
                falling_copies |= giving_way & !is_junior;
                falls += (not_right & !not_left).count_ones() as usize;
            },
        );
        if falls == 0 && strictly != 0 {
            // Rounding makes only ties. This is noise, which may hide points far away.
            unmark_lower(points, kept);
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
        kept.fill(points.len());
        unmark_lower(points, kept);
        points.retain(kept);
        false
    }
}

/// Whether each step goes down to the right. That takes a quarter of a round's time, and fails early.
#[inline(always)]
fn is_staircase<S: Simd>(points: &Columns<'_, S>) -> bool {
    let (simd, (xs, ys, _)) = (points.simd(), points.slices());
    let Some(last) = xs.len().checked_sub(width::<S>() + 1) else { return false };
    for at in vectors::<S>(xs.len() - 1).map(|at| at.min(last)) {
        let (point, next) = (Lanes::load(simd, xs, ys, at), Lanes::load(simd, xs, ys, at + 1));
        if !(point.x.simd_lt(next.x) & point.y.simd_gt(next.y)).all_true() {
            return false;
        }
    }
    true
}

/// Of points in order, unmarks each that is lower than a later one.
#[inline(always)]
fn unmark_lower<S: Simd>(points: &Columns<'_, S>, kept: &mut Marked) {
    let lowest = splat(points.simd(), f64::NEG_INFINITY);
    let (words, mut highest) = (kept.words_mut(), lowest);
    points.test(
        #[inline(always)]
        |window| {
            let heights = window.points().y;
            let greatest = greatest_onwards::<S>(heights.is_nan().select(lowest, heights));
            let bar = greater::<S>(greatest, highest);
            highest = greater::<S>(highest, splat(points.simd(), greatest[0]));
            [heights.simd_ge(bar).to_bitmask()]
        },
        #[inline(always)]
        |number, [is_highest]| words[number] &= is_highest,
    );
}
